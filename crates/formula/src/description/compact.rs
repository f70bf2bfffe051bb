//! The compact form: the clauses of (D6) or (D7) for tiles with the same neighbours, merged.
//!
//! With E and C the conjunctions of all Expected and all Candidate variables, each clause is
//! equivalent to X_t ∧ Y_u → E ∨ C, and so a class of tiles needs only
//! (⋁ X_t) ∧ (⋁ Y_u) → E ∨ C. The manual's page on the formula has the proof.

use std::ops::Range;

use itertools::{Itertools, chain};
use rustc_hash::FxHashMap;
use wmcode::{Axis, Code, Role};

use super::{Domain, Expr, Index, Item, Stem, T, Visit};
use crate::Form;

/// With one tile there is nothing to merge.
pub(super) fn applies(code: Code<'_>, form: Form) -> bool {
    form == Form::Compact && code.system().tile_count() > 1
}

/// Ascending numbers, as the fewest ranges.
fn runs(numbers: impl IntoIterator<Item = usize>) -> Vec<Range<usize>> {
    let join = |a: Range<usize>, b: Range<usize>| {
        if a.end == b.start { Ok(a.start..b.end) } else { Err((a, b)) }
    };
    numbers.into_iter().map(|n| n..n + 1).coalesce(join).collect()
}

/// All else in the formula takes about as many bytes as this many mentions of each tile.
const MENTIONS: usize = 256;

/// Tiles u that may follow the same tiles have one colour. In a tileset, that is their west or
/// south colour.
struct Colours {
    /// The tiles of each colour. Colours are numbered as the classes first allow them, and the
    /// tiles that follow nothing come last.
    tiles: Vec<Vec<usize>>,
    /// For each class, the colours that it allows, ascending.
    allowed: Vec<Vec<usize>>,
}

impl Colours {
    /// None if they are not worth naming. They are if each class allows at most one, as in a
    /// tileset, or if listing each class's forbidden tiles would be most of the formula.
    fn of(code: Code<'_>, axis: Axis) -> Option<Self> {
        let (classes, count) = (code.system().relation(axis).classes(), code.system().tile_count());
        // Each class splits every part of T into the tiles that it allows and the others.
        let (mut part, mut newest) = (vec![0; count], 0);
        for class in classes {
            let mut split: FxHashMap<usize, usize> = FxHashMap::default();
            for u in class.successors().iter().map(|u| u.index()) {
                part[u] = *split.entry(part[u]).or_insert_with(|| {
                    newest += 1;
                    newest
                });
            }
        }
        let mut numbers: FxHashMap<usize, usize> = FxHashMap::default();
        let mut colour = |u: usize| {
            let next = numbers.len();
            *numbers.entry(part[u]).or_insert(next)
        };
        let allowed = classes
            .iter()
            .map(|class| class.successors().iter().map(|u| colour(u.index())).sorted().dedup())
            .map(Vec::from_iter)
            .collect_vec();
        let mut tiles: Vec<Vec<usize>> = Vec::new();
        for (u, c) in (0..count).map(colour).enumerate() {
            tiles.resize(tiles.len().max(c + 1), Vec::new());
            tiles[c].push(u);
        }

        let is_matching = allowed.iter().all(|colours| colours.len() <= 1);
        let listed: usize = classes.iter().map(|class| count - class.successors().len()).sum();
        let named: usize = allowed.iter().flat_map(|colours| gaps(colours)).map(|r| r.len()).sum();
        (is_matching || listed > named + MENTIONS * count).then_some(Self { tiles, allowed })
    }

    /// The disjunction of the Y_u that a class forbids. It must forbid at least one.
    fn forbidden(&self, class: usize, axis: Axis) -> Expr {
        let at = |stem: Stem, c: usize| Expr::Name(stem, Some(Index::Number(c)));
        let (allowed, count) = (&self.allowed[class], self.tiles.len());
        let (Some(&first), Some(&last)) = (allowed.first(), allowed.last()) else {
            return at(Stem::ColourPrefix(axis), count - 1);
        };
        let before = (first > 0).then(|| at(Stem::ColourPrefix(axis), first - 1));
        let between = gaps(allowed).flatten().map(|c| at(Stem::Colour(axis), c));
        let after = (last + 1 < count).then(|| at(Stem::ColourSuffix(axis), last + 1));
        Expr::Or(chain![before, between, after].collect())
    }
}

/// The numbers that lie between ascending numbers.
fn gaps(numbers: &[usize]) -> impl Iterator<Item = Range<usize>> {
    numbers.windows(2).map(|pair| pair[0] + 1..pair[1])
}

pub(super) fn definitions(code: Code<'_>, axis: Axis, visit: Visit<'_>) {
    let Some(Colours { tiles: colours, .. }) = Colours::of(code, axis) else { return };
    let side = axis.pick("west", "south");
    visit(Item::Section(
        None,
        format!("Definitions. For each {side} colour: its tiles, prefixes and suffixes."),
    ));
    let last = colours.len() - 1;
    let [colour, prefix, suffix] = [Stem::Colour, Stem::ColourPrefix, Stem::ColourSuffix]
        .map(|stem| move |index: Index| Expr::Name(stem(axis), Some(index)));
    let mut define =
        |name: Expr, body: Expr, domain: Domain| visit(Item::Definition { name, body, domain });
    for (c, tiles) in colours.into_iter().enumerate() {
        define(colour(Index::Number(c)), Expr::AnyOf(Stem::Y(axis), runs(tiles)), Domain::Once);
    }
    define(prefix(Index::Number(0)), colour(Index::Number(0)), Domain::Once);
    define(prefix(T), Expr::Or(vec![prefix(Index::T(-1)), colour(T)]), Domain::Up(1..last + 1));
    define(suffix(Index::Number(last)), colour(Index::Number(last)), Domain::Once);
    define(suffix(T), Expr::Or(vec![colour(T), suffix(Index::T(1))]), Domain::Down(1..last));
}

pub(super) fn clauses(code: Code<'_>, axis: Axis, visit: Visit<'_>) {
    let (relation, colours) = (code.system().relation(axis), Colours::of(code, axis));
    let all = |family: Role<()>| Expr::Name(Stem::All(family), None);
    for (number, class) in relation.classes().iter().enumerate() {
        if class.successors().len() == code.system().tile_count() {
            continue;
        }
        let ys = match &colours {
            Some(colours) => colours.forbidden(number, axis),
            None => {
                Expr::AnyOf(Stem::Y(axis), relation.forbidden_after(class.members()[0]).collect())
            }
        };
        let xs = Expr::AnyOf(Stem::X(axis), runs(class.members().iter().map(|t| t.index())));
        let consequent =
            Expr::Or(vec![all(Role::Expected(axis, ())), all(Role::Candidate(axis, ()))]);
        visit(Item::Clause {
            body: Expr::And(vec![xs, ys]).implies(consequent),
            domain: Domain::Once,
        });
    }
}
