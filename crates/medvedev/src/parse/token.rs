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

/// The signs for →, as they look in print. Where an author uses two, the later one here tends to
/// bind more loosely.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Arrow {
    Horseshoe,
    Single,
    LongSingle,
    Double,
    LongDouble,
}

impl Arrow {
    pub(super) fn of(spelling: &str) -> Self {
        match spelling.trim_matches(['{', '}']) {
            "⊃" | "\\supset" => Self::Horseshoe,
            "-->" | "⟶" | "\\longrightarrow" => Self::LongSingle,
            "=>" | "⇒" | "\\Rightarrow" => Self::Double,
            "==>" | "⟹" | "\\Longrightarrow" | "\\implies" => Self::LongDouble,
            _ => Self::Single,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(&'a str),
    Constant(bool),
    Let,
    Not,
    Binary(Binary),
    /// Any other character. LaTeX's ways to open and close a formula are all `$`, and a sign
    /// that is typed in ASCII, such as `|-`, is the character that it imitates.
    Mark(char),
    End,
}

impl Token<'_> {
    pub(super) fn may_start_formula(self) -> bool {
        matches!(
            self,
            Self::Name(_) | Self::Constant(_) | Self::Not | Self::Mark('(' | '[' | '{' | '$' | '⊢')
        )
    }
}

const AND: Token<'static> = Token::Binary(Binary::And);
const OR: Token<'static> = Token::Binary(Binary::Or);
const IMPLIES: Token<'static> = Token::Binary(Binary::Implies);
const IFF: Token<'static> = Token::Binary(Binary::Iff);
pub(super) const TURNSTILE: Token<'static> = Token::Mark('⊢');

/// Longer spellings come before their prefixes, and those that we write come early.
#[rustfmt::skip]
pub(super) const TEXT_SYMBOLS: &[(&str, Token<'static>)] = &[
    ("&&", AND), ("&", AND), ("||", OR), ("|-", TURNSTILE), ("|=", Token::Mark('⊨')), ("|", OR),
    ("->", IMPLIES),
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
    ("[]", Token::Mark('□')), ("<>", Token::Mark('◇')), ("\\{", Token::Mark('⟨')), ("...", Token::Mark('…')),
    (":|-:", TURNSTILE),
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

/// What a LaTeX command stands for, if it starts no name.
pub(super) fn command(spelling: &str) -> Option<Token<'static>> {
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
        "vdash" => TURNSTILE,
        _ => return None,
    })
}

/// The LaTeX command that `text` starts with: a backslash, and then letters or one other character.
pub(super) fn command_at(text: &str) -> Option<&str> {
    let name = text.strip_prefix('\\')?;
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    Some(&text[..1 + letters.max(name.chars().next()?.len_utf8())])
}

/// The Greek letter that a command prints, in lower case.
pub(super) fn greek(command: &str) -> Option<char> {
    let name = command.strip_prefix("\\var").or(command.strip_prefix('\\'))?;
    let mut letters = GREEK.split(' ').zip(GREEK_LETTERS.chars());
    letters.find_map(|(greek, letter)| greek.eq_ignore_ascii_case(name).then_some(letter))
}

pub(super) fn is_font(command: &str) -> bool {
    const FONTS: &str = "mathsf mathrm mathit mathbf mathtt mathcal mathbb mathfrak mathscr \
        boldsymbol text textsf textrm textit textbf texttt";
    FONTS.split(' ').any(|font| command.strip_prefix('\\') == Some(font))
}

/// Whether a LaTeX command only makes a space, or sizes the parenthesis after it.
pub(super) fn is_layout(spelling: &str) -> bool {
    let size = spelling.strip_suffix(['l', 'r']).unwrap_or(spelling);
    matches!(
        &spelling[1..],
        "," | ";" | ":" | "!" | " " | "\\" | "quad" | "qquad" | "left" | "right"
    ) || matches!(size, "\\big" | "\\Big" | "\\bigg" | "\\Bigg")
}
