//! The tokens of both syntaxes, and how each is spelt.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Binary {
    And,
    Or,
    Implies,
    Iff,
    ImpliedBy,
    Xor,
    Nor,
    Nand,
}

impl Binary {
    /// Whether `a self b next c` means the same however it is bracketed.
    pub(super) fn chains_with(self, next: Self) -> bool {
        self == next && matches!(self, Self::And | Self::Or)
    }

    /// No custom says how tightly the connectives bind that only TPTP has.
    pub(super) fn has_precedence(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Implies | Self::Iff)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(&'a str),
    Constant(bool),
    Let,
    Not,
    Binary(Binary),
    /// Any other character. LaTeX's ways to open and close a formula are all `$`.
    Mark(char),
    End,
}

const AND: Token<'static> = Token::Binary(Binary::And);
const OR: Token<'static> = Token::Binary(Binary::Or);
const IMPLIES: Token<'static> = Token::Binary(Binary::Implies);
const IFF: Token<'static> = Token::Binary(Binary::Iff);

/// Longer spellings come before their prefixes, and those that we write come early.
#[rustfmt::skip]
pub(super) const TEXT_SYMBOLS: &[(&str, Token<'static>)] = &[
    ("&&", AND), ("&", AND), ("||", OR), ("|", OR), ("->", IMPLIES),
    ("(", Token::Mark('(')), (")", Token::Mark(')')),
    ("~", Token::Not), ("¬", Token::Not), ("!", Token::Not), ("∼", Token::Not),
    ("∧", AND), ("/\\", AND), ("\\&", AND), ("∨", OR), ("\\/", OR),
    ("=>", IMPLIES), ("-->", IMPLIES), ("==>", IMPLIES),
    ("→", IMPLIES), ("⇒", IMPLIES), ("⟶", IMPLIES), ("⟹", IMPLIES), ("⊃", IMPLIES),
    ("➝", IMPLIES), ("⭢", IMPLIES), ("⋏", AND), ("⋎", OR),
    ("<->", IFF), ("<=>", IFF), ("<-->", IFF), ("<==>", IFF),
    ("↔", IFF), ("⇔", IFF), ("⟷", IFF), ("⟺", IFF), ("≡", IFF),
    ("⊤", Token::Constant(true)), ("⊥", Token::Constant(false)), ("⟂", Token::Constant(false)),
    ("\\(", Token::Mark('$')), ("\\)", Token::Mark('$')),
    ("\\[", Token::Mark('$')), ("\\]", Token::Mark('$')),
];

pub(super) const TPTP_SYMBOLS: &[(&str, Token<'static>)] = &[
    ("(", Token::Mark('(')),
    (")", Token::Mark(')')),
    ("&", AND),
    ("|", OR),
    ("=>", IMPLIES),
    ("<=>", IFF),
    ("<=", Token::Binary(Binary::ImpliedBy)),
    ("<~>", Token::Binary(Binary::Xor)),
    ("~|", Token::Binary(Binary::Nor)),
    ("~&", Token::Binary(Binary::Nand)),
    ("~", Token::Not),
];

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi \
    rho sigma tau upsilon phi chi psi omega";
const GREEK_LETTERS: &str = "αβγδεζηθικλμνξπρστυφχψω";

/// The name as it is usually typed, if that is another text: `φ₁` and `\varphi_1` give `\phi_1`.
pub(super) fn usual_spelling(name: &str) -> Option<String> {
    if name.is_ascii() && !name.starts_with("\\var") {
        return None;
    }
    let mut usual = String::new();
    let mut in_subscript = false;
    for c in name.replace("\\var", "\\").replace('ϕ', "φ").chars() {
        let digit = ('₀'..='₉').zip('0'..='9').find(|&(low, _)| low == c);
        let greek = GREEK_LETTERS.chars().zip(GREEK.split(' ')).find(|&(letter, _)| letter == c);
        match (digit, greek) {
            (Some((_, digit)), _) => {
                usual.extend((!in_subscript).then_some('_').into_iter().chain([digit]))
            }
            (_, Some((_, command))) => usual.extend(["\\", command]),
            _ => usual.push(c),
        }
        in_subscript = digit.is_some();
    }
    (usual != name).then_some(usual)
}

/// What a LaTeX command stands for. A Greek letter is a name.
pub(super) fn command(spelling: &str) -> Option<Token<'_>> {
    Some(match &spelling[1..] {
        "neg" | "lnot" | "sim" => Token::Not,
        "land" | "wedge" => AND,
        "lor" | "vee" => OR,
        "to" | "rightarrow" | "Rightarrow" | "longrightarrow" | "Longrightarrow" | "implies"
        | "supset" => IMPLIES,
        "leftrightarrow" | "Leftrightarrow" | "longleftrightarrow" | "Longleftrightarrow"
        | "iff" | "equiv" => IFF,
        "top" => Token::Constant(true),
        "bot" | "perp" => Token::Constant(false),
        name => {
            let letter = name.strip_prefix("var").unwrap_or(name);
            GREEK.split(' ').find(|greek| greek.eq_ignore_ascii_case(letter))?;
            Token::Name(spelling)
        }
    })
}

/// Whether a LaTeX command only makes a space, or sizes the parenthesis after it.
pub(super) fn is_layout(spelling: &str) -> bool {
    let size = spelling.strip_suffix(['l', 'r']).unwrap_or(spelling);
    matches!(
        &spelling[1..],
        "," | ";" | ":" | "!" | " " | "\\" | "quad" | "qquad" | "left" | "right"
    ) || matches!(size, "\\big" | "\\Big" | "\\bigg" | "\\Bigg")
}
