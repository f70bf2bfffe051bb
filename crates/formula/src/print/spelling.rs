//! Names and connectives in each syntax.

use wmcode::{Axis, Role, TileId};

use super::Printer;
use super::frame::Connectives;
use super::template::{Gap, Number, Piece, Spelling, Template};
use crate::description::{Expr, Index, Stem};
use crate::{Names, Syntax};

/// How tightly an expression holds together: →, ∨, ∧, ¬, a name.
fn rank(expr: &Expr) -> u8 {
    match expr {
        Expr::And(parts) | Expr::Or(parts) if parts.len() == 1 => rank(&parts[0]),
        Expr::AnyOf(_, runs) if matches!(runs.as_slice(), [run] if run.len() == 1) => NAME,
        Expr::Implies(_) => 0,
        Expr::Or(_) | Expr::AnyOf(..) => 1,
        Expr::And(_) | Expr::AllBut(_) => 2,
        Expr::Not(_) => 3,
        Expr::Name(..) => NAME,
    }
}

const NAME: u8 = 4;

/// Stands for the number while a name is put together.
const HOLE: char = '#';

impl Printer<'_> {
    pub(super) fn connectives(&self) -> Connectives {
        self.syntax.connectives()
    }

    /// The place of a family's first variable among all the variables.
    pub(super) fn first_place(&self, family: Role<()>) -> usize {
        self.code.number(family.with(TileId::new(0))).expect("a system has a tile 0")
    }

    pub(super) fn spelling(&self, stem: Stem) -> Spelling {
        let latex = self.syntax == Syntax::Latex;
        let (pattern, base) = match (stem, self.names) {
            (Stem::Variable(family), Names::Numbers) => {
                let base = self.first_place(family);
                let number = family.tile().map_or(base.to_string(), |()| HOLE.to_string());
                (if latex { format!("e_{{{number}}}") } else { format!("e{number}") }, base)
            }
            _ => (if latex { latex_pattern(stem) } else { plain_pattern(stem) }, 0),
        };
        let (before, after) = pattern.split_once(HOLE).unwrap_or((&pattern, ""));
        Spelling { before: before.to_owned(), base, after: after.to_owned() }
    }

    pub(super) fn template(&self, expr: &Expr) -> Template {
        let mut template = Template::default();
        self.expression(expr, &mut template);
        template
    }

    pub(super) fn expression(&self, expr: &Expr, out: &mut Template) {
        let connectives = self.connectives();
        let mut chain = |parts: &[Expr], connective: &str| {
            for (i, part) in parts.iter().enumerate() {
                out.text(if i == 0 { "" } else { connective });
                let needed =
                    if connectives.ranked { rank(part) <= rank(expr) } else { rank(part) < NAME };
                self.bracketed(part, needed && parts.len() > 1, out);
            }
        };
        match expr {
            Expr::And(parts) => chain(parts, connectives.and),
            Expr::Or(parts) => chain(parts, connectives.or),
            Expr::Implies(sides) => chain(sides.as_slice(), connectives.implies),
            Expr::Not(inner) => self.operand(inner, out.text(connectives.not)),
            Expr::Name(stem, index) => {
                let Spelling { before, base, after } = self.spelling(*stem);
                out.text(&before);
                if let Some(index) = index {
                    out.number(base, *index);
                }
                out.text(&after);
            }
            Expr::AllBut(roles) => {
                let gap = |role: &Role<Index>| Gap {
                    place: Number::new(
                        self.first_place(role.family()),
                        role.tile().unwrap_or(Index::Number(0)),
                    ),
                    spelling: self.spelling(Stem::Variable(role.family())),
                    index: role.tile(),
                };
                let mut gaps: Vec<Gap> = roles.iter().map(gap).collect();
                gaps.sort_by_key(|gap| gap.place.offset);
                out.0.push(Piece::AllBut(gaps));
            }
            Expr::AnyOf(stem, runs) => out.0.push(Piece::AnyOf(self.spelling(*stem), runs.clone())),
        }
    }

    /// In parentheses, unless it is a name.
    pub(super) fn operand(&self, expr: &Expr, out: &mut Template) {
        self.bracketed(expr, rank(expr) < NAME, out);
    }

    fn bracketed(&self, expr: &Expr, needed: bool, out: &mut Template) {
        self.expression(expr, out.text(if needed { "(" } else { "" }));
        out.text(if needed { ")" } else { "" });
    }
}

fn letter(axis: Axis) -> char {
    axis.pick('h', 'v')
}

fn side(axis: Axis) -> &'static str {
    axis.pick("west", "south")
}

fn plain_pattern(stem: Stem) -> String {
    match stem {
        Stem::Variable(family) => format!("e_{}", family.with(HOLE)),
        Stem::Prefix(family) => format!("pre_{}", family.with(HOLE)),
        Stem::Suffix(family) => format!("suf_{}", family.with(HOLE)),
        Stem::But(family) => format!("but_{}", family.with(HOLE)),
        Stem::All(family) => format!("all_{}", family.stem()),
        Stem::Rest => format!("rest_{HOLE}"),
        Stem::X(axis) => format!("x_{}_{HOLE}", letter(axis)),
        Stem::Y(axis) => format!("y_{}_{HOLE}", letter(axis)),
        Stem::Colour(axis) => format!("{}_{HOLE}", side(axis)),
        Stem::ColourPrefix(axis) => format!("pre_{}_{HOLE}", side(axis)),
        Stem::ColourSuffix(axis) => format!("suf_{}_{HOLE}", side(axis)),
    }
}

fn latex_pattern(stem: Stem) -> String {
    let part = |family: Role<()>, tiles: &str| format!("N[{}]", family.with(tiles).latex());
    let colour =
        |axis: Axis, relation: &str| format!(r"\mathrm{{{}}}_{{{relation}{HOLE}}}", side(axis));
    match stem {
        Stem::Variable(family) => format!("e_{{{}}}", family.with(HOLE).latex()),
        Stem::Prefix(family) => part(family, &format!(r"\leq {HOLE}")),
        Stem::Suffix(family) => part(family, &format!(r"\geq {HOLE}")),
        Stem::But(family) => part(family, &format!(r"\neq {HOLE}")),
        Stem::All(family) => part(family, "*"),
        Stem::Rest => format!("R_{{{HOLE}}}"),
        Stem::X(axis) => format!("X^{}_{{{HOLE}}}", letter(axis)),
        Stem::Y(axis) => format!("Y^{}_{{{HOLE}}}", letter(axis)),
        Stem::Colour(axis) => colour(axis, ""),
        Stem::ColourPrefix(axis) => colour(axis, r"\leq "),
        Stem::ColourSuffix(axis) => colour(axis, r"\geq "),
    }
}
