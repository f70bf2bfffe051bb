//! What to write in place of something that the text syntax does not have.

const CONNECTIVES: &str =
    "write `~` for not, `&` for and, `|` for or, `->` for implies and `<->` for iff";

pub(super) const NO_QUANTIFIERS: &str =
    "only propositional formulas are read; to speak of every proposition, write just a variable";

pub(super) const SEVERAL_FORMULAS: &str = "only one formula is read, so give several to separate commands, or join them with `&` or in a sequent such as `A, B |- C`";

pub(super) const NO_ARGUMENTS: &str =
    "a variable has no arguments, so write `p_x` for `p(x)`, and `~p` for `not(p)`";

pub(super) const INDICES: &str =
    "write an index as in `p_{i,j}` or `p^{n}`, with no braces inside it, and `&` for and";

/// For a word, a sign or a LaTeX command that has no meaning where it stands.
pub(super) fn instead_of(spelling: &str) -> &'static str {
    match spelling {
        "\\bigvee" | "⋁" => "write the disjunction out, as in `p_1 | p_2 | p_3`",
        "\\bigwedge" | "⋀" => "write the conjunction out, as in `p_1 & p_2 & p_3`",
        "\\dots" | "\\ldots" | "\\cdots" | "…" | "⋯" | "..." => {
            "write out all that the dots stand for"
        }
        "\\forall" | "\\exists" | "∀" | "∃" => NO_QUANTIFIERS,
        "\\Box" | "\\Diamond" | "\\square" | "\\lozenge" | "□" | "◻" | "◇" | "◊" | "[]" | "<>" => {
            "modal operators are not read; write a formula with `~`, `&`, `|` and `->` alone"
        }
        "\\frac" | "\\dfrac" | "\\infer" | "/" => {
            "a rule is not read; to ask whether its premise implies its conclusion, write `A -> B`"
        }
        "⊢" | "|-" | "\\vdash" => {
            "a sequent has one such sign, outside all brackets; write `->` for any other"
        }
        "\\models" | "\\vDash" | "\\Vdash" | "⊨" | "⊩" | "|=" => {
            "write a sequent as `A, B |- C`"
        }
        "," => "a comma only parts the formulas of a sequent; elsewhere write `&` or `|`",
        ":" => "write formulas without names or types, as in `A, B |- C`",
        "\\{" | "\\langle" | "⟨" | "⟦" => "write `(` and `)`, or `[` and `]`, around a formula",
        _ if super::token::is_font(spelling) => "write one name in a font, as in `\\mathsf{p}`",
        _ => CONNECTIVES,
    }
}
