//! What has a meaning in the text of a formula, but may not be what its author meant.

use notation::alike;

/// A warning about the text of a formula.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Doubt {
    #[error("`{0}` is read as a variable; for a constant, write `$true` or `$false`")]
    LikeAConstant(String),
    #[error("`{0}` is read as a constant, although the countermodel lists it as a variable")]
    ListedConstant(String),
    #[error("{}", alike::warning([.0, .1], "variables"))]
    TwoSpellings(String, String),
    #[error("`~` is read as a negation, although in LaTeX it is a space")]
    TildeInLatex,
    #[error(
        "`->` is applied before `<->`, as in Lean, but Coq does the opposite; add parentheses to say which is meant"
    )]
    ArrowsUnbracketed,
    #[error("there is no conjecture, so the problem is read as: the premises imply $false")]
    NoConjecture,
    #[error(
        "TPTP asks for parentheses here; without them, `&` is applied first, then `|`, then `=>` from the right, and then `<=>`"
    )]
    TptpUnbracketed,
    #[error(
        "`{}` and `{}` are read as one arrow, which groups to the right; for the other reading, write `{other_reading}`",
        signs[0],
        signs[1]
    )]
    #[non_exhaustive]
    TwoArrows { signs: [String; 2], other_reading: String },
    #[error("braces are read as parentheses, although LaTeX does not print them")]
    UnprintedBraces,
    #[error("`{0}` is dropped as a comment; if it is one, put a space before it")]
    CutOff(String),
    #[error(
        "`{0}` and `{1}` are read as one connective, although some authors use them for two things"
    )]
    TwoSigns(String, String),
    #[error(
        "`|-` is read as the sign of a sequent; for \"or not\", write `| ~`, and for a sequent `|- `"
    )]
    TightTurnstile,
}

pub(super) fn is_like_a_constant(name: &str) -> bool {
    const WORDS: [&str; 12] = [
        "true", "false", "top", "bot", "bottom", "verum", "falsum", "truth", "falsity", "absurd",
        "tt", "ff",
    ];
    matches!(name, "T" | "F") || WORDS.iter().any(|word| word.eq_ignore_ascii_case(name))
}
