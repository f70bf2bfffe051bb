//! What has a meaning in the text of a formula, but may not be what its author meant.

/// A warning about the text of a formula.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Doubt {
    #[error("`{0}` is read as a variable; for a constant, write `$true` or `$false`")]
    LikeAConstant(String),
    #[error("`{0}` is read as a constant, although the countermodel lists it as a variable")]
    ListedConstant(String),
    #[error("`{0}` and `{1}` are read as two different variables")]
    TwoSpellings(String, String),
    #[error("`~` is read as a negation, although in LaTeX it is a space")]
    TildeInLatex,
    #[error(
        "`->` is applied before `<->`, as in Lean, but Coq does the opposite; add parentheses to say which is meant"
    )]
    ArrowsUnbracketed,
    #[error(
        "there is a negated conjecture and no conjecture, so the problem is read as: the premises imply $false"
    )]
    NoConjecture,
    #[error(
        "TPTP asks for parentheses here; without them, `&` is applied first, then `|`, then `=>` from the right, and then `<=>`"
    )]
    TptpUnbracketed,
}

pub(super) fn is_like_a_constant(name: &str) -> bool {
    const WORDS: [&str; 12] = [
        "true", "false", "top", "bot", "bottom", "verum", "falsum", "truth", "falsity", "absurd",
        "tt", "ff",
    ];
    matches!(name, "T" | "F") || WORDS.iter().any(|word| word.eq_ignore_ascii_case(name))
}
