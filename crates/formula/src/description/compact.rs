//! The compact form: the clauses of (D6) or (D7) for tiles with the same neighbours, merged.
//!
//! With E and C the conjunctions of all Expected and all Candidate variables, each clause is
//! equivalent to X_t ∧ Y_u → E ∨ C, and so a class of tiles needs only
//! (⋁ X_t) ∧ (⋁ Y_u) → E ∨ C. The manual's page on the formula has the proof.

use std::ops::Range;

use itertools::Itertools;
use wmcode::{Axis, Code, Role, TileId};

use super::{Domain, Expr, Index, Item, Stem, T, Visit};
use crate::Form;

/// With one tile there is nothing to merge.
pub(super) fn applies(code: Code<'_>, form: Form) -> bool {
    form == Form::Compact && code.system().tile_count() > 1
}

fn runs(tiles: impl IntoIterator<Item = TileId>) -> Vec<Range<usize>> {
    let join = |a: Range<usize>, b: Range<usize>| {
        if a.end == b.start { Ok(a.start..b.end) } else { Err((a, b)) }
    };
    tiles.into_iter().map(|t| t.index()..t.index() + 1).coalesce(join).collect()
}

/// The tiles u by colour, if the relation is a matching of colours: first the successors of each
/// class that has any, then the tiles that follow nothing.
fn colours(code: Code<'_>, axis: Axis) -> Option<Vec<Vec<Range<usize>>>> {
    let lists = || code.system().relation(axis).classes().iter().map(|class| class.successors());
    let mut follows = vec![false; code.system().tile_count()];
    if lists().flatten().any(|u| std::mem::replace(&mut follows[u.index()], true)) {
        return None;
    }
    let others = runs(code.system().tiles().filter(|u| !follows[u.index()]));
    let all = lists().map(|list| runs(list.iter().copied())).chain([others]);
    Some(all.filter(|colour| !colour.is_empty()).collect())
}

pub(super) fn definitions(code: Code<'_>, axis: Axis, visit: Visit<'_>) {
    let Some(colours) = colours(code, axis) else { return };
    let side = axis.pick("west", "south");
    visit(Item::Section(
        side.into(),
        format!("Definitions. For each {side} colour: its tiles, prefixes and suffixes."),
    ));
    let last = colours.len() - 1;
    let [colour, prefix, suffix] = [Stem::Colour, Stem::ColourPrefix, Stem::ColourSuffix]
        .map(|stem| move |index: Index| Expr::Name(stem(axis), Some(index)));
    let mut define =
        |name: Expr, body: Expr, domain: Domain| visit(Item::Definition { name, body, domain });
    for (c, tiles) in colours.into_iter().enumerate() {
        define(colour(Index::Number(c)), Expr::AnyOf(Stem::Y(axis), tiles), Domain::Once);
    }
    define(prefix(Index::Number(0)), colour(Index::Number(0)), Domain::Once);
    define(prefix(T), Expr::Or(vec![prefix(Index::T(-1)), colour(T)]), Domain::Up(1..last + 1));
    define(suffix(Index::Number(last)), colour(Index::Number(last)), Domain::Once);
    define(suffix(T), Expr::Or(vec![colour(T), suffix(Index::T(1))]), Domain::Down(1..last));
}

pub(super) fn clauses(code: Code<'_>, axis: Axis, visit: Visit<'_>) {
    let (relation, colours) =
        (code.system().relation(axis), colours(code, axis).map(|colours| colours.len()));
    let at = |stem: Stem, c: usize| Expr::Name(stem, Some(Index::Number(c)));
    let all = |family: Role<()>| Expr::Name(Stem::All(family), None);
    // The colour that the class allows, if it allows any.
    let mut c = 0;
    for class in relation.classes() {
        let ys = match (colours, class.successors().len()) {
            (_, allowed) if allowed == code.system().tile_count() => None,
            (None, _) => Some(Expr::AnyOf(
                Stem::Y(axis),
                relation.forbidden_after(class.members()[0]).collect(),
            )),
            (Some(count), 0) => Some(at(Stem::ColourPrefix(axis), count - 1)),
            (Some(count), _) => {
                let before = (c > 0).then(|| at(Stem::ColourPrefix(axis), c - 1));
                let after = (c + 1 < count).then(|| at(Stem::ColourSuffix(axis), c + 1));
                Some(Expr::Or(before.into_iter().chain(after).collect()))
            }
        };
        c += usize::from(!class.successors().is_empty());
        let Some(ys) = ys else { continue };
        let xs = Expr::AnyOf(Stem::X(axis), runs(class.members().iter().copied()));
        let consequent =
            Expr::Or(vec![all(Role::Expected(axis, ())), all(Role::Candidate(axis, ()))]);
        visit(Item::Clause {
            body: Expr::And(vec![xs, ys]).implies(consequent),
            domain: Domain::Once,
        });
    }
}
