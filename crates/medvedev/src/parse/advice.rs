//! What to write in place of something that the text syntax does not have.

use super::name::continues_word;
use super::token::is_font;

const NO_RULES: &str =
    "a rule is not read; to ask whether its premise implies its conclusion, write `A -> B`";

const CONNECTIVES: &str =
    "write `~` for not, `&` for and, `|` for or, `->` for implies and `<->` for iff";

pub(super) const NO_QUANTIFIERS: &str =
    "only propositional formulas are read; to speak of every proposition, write just a variable";

pub(super) const SEVERAL_FORMULAS: &str = "only one formula is read, so give several to separate commands, or join them with `&` or in a sequent such as `A, B |- C`";

pub(super) const INDICES: &str =
    "write an index as in `p_{i,j}` or `p^{n}`, with no braces inside it, and `&` for and";

/// Whether a word is what some notation calls a connective.
pub(super) fn is_connective(word: &str) -> bool {
    let words = "not neg and conj or disj im imp impl implies iff equiv";
    words.split(' ').any(|it| it.eq_ignore_ascii_case(word))
}

/// For a word, a sign or a LaTeX command that has no meaning between these two texts. Advice that
/// does not fit is worse than none.
pub(super) fn instead_of(before: &str, spelling: &str, after: &str) -> Option<&'static str> {
    let mut words_before = before.trim_end().rsplit(|c| !continues_word(c));
    let name_before = words_before.next().filter(|name| !name.is_empty());
    let follows_operand = name_before.is_some() || before.trim_end().ends_with([')', ']', '}']);
    let opens = |c: char| c.is_alphanumeric() || "([{~¬!\\⊤⊥".contains(c);
    let has_operand = after.trim_start().starts_with(opens);
    Some(match spelling {
        "\\bigvee" | "⋁" => "write the disjunction out, as in `p_1 | p_2 | p_3`",
        "\\bigwedge" | "⋀" => "write the conjunction out, as in `p_1 & p_2 & p_3`",
        "\\dots" | "\\ldots" | "\\cdots" | "…" | "⋯" | "..." => {
            "write out all that the dots stand for"
        }
        "\\forall" | "\\exists" | "∀" | "∃" => NO_QUANTIFIERS,
        // There Coq's `<>` is an inequation.
        "<>" if follows_operand => return None,
        "\\Box" | "\\Diamond" | "\\square" | "\\lozenge" | "□" | "◻" | "◇" | "◊" | "[]" | "<>" => {
            "modal operators are not read; write a formula with `~`, `&`, `|` and `->` alone"
        }
        "⊢" | "|-" | ":|-:" | "\\vdash" => {
            "a sequent has one such sign, outside all brackets; write `->` for any other"
        }
        "\\models" | "\\vDash" | "\\Vdash" | "⊨" | "⊩" | "|=" => {
            "write a sequent as `A, B |- C`"
        }
        "(" | "[" if before.ends_with(continues_word) => return arguments(name_before?, after),
        _ if name_before.is_some_and(is_connective) => CONNECTIVES,
        _ if !has_operand => return None,
        "\\frac" | "\\dfrac" | "\\infer" => NO_RULES,
        "/" if follows_operand => NO_RULES,
        "," if follows_operand => {
            "a comma only parts the formulas of a sequent; elsewhere write `&` or `|`"
        }
        ":" if name_before.is_some() => "write formulas without names or types, as in `A, B |- C`",
        "/" | "," | ":" | "(" | ")" | "[" | "]" | "{" | "}" | ";" | "$" | "$$" => return None,
        "\\{" | "\\langle" | "⟨" | "⟦" => "write `(` and `)`, or `[` and `]`, around a formula",
        _ if is_font(spelling) => "write one name in a font, as in `\\mathsf{p}`",
        _ => CONNECTIVES,
    })
}

/// For a name that touches a bracket. `inside` is all the text after that.
fn arguments(name: &str, inside: &str) -> Option<&'static str> {
    let first = inside.split([')', ']']).next()?;
    if is_connective(name) || first.rsplit('(').skip(1).any(is_connective) {
        return Some("connectives go between their arguments, as in `p & q -> ~r`");
    }
    let are_terms = first.chars().all(|c| continues_word(c) || ", (".contains(c));
    are_terms.then_some("a variable has no arguments, so write `p_x` for `p(x)`")
}
