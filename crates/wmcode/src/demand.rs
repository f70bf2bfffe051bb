//! Definition 2.3 (3): the demands (D1)-(D7). Proposition 2.9: the table (M1)-(M12).

use std::fmt;

use itertools::Itertools;
use wang::Axis::{self, Horizontal as H, Vertical as V};

use crate::Role::{self, *};
use crate::{Keyed, Level};

/// A family of demands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Family {
    /// Generates the cycles of columns and rows.
    D1,
    /// Puts a cell where a column meets a row.
    D2,
    /// Projects a cell to its sources and candidates.
    D3,
    /// Makes a step from a separator.
    D4,
    /// Moves a source one step on.
    D5,
    /// Forbids the pairs outside H.
    D6,
    /// Forbids the pairs outside V.
    D7,
}

/// What the tiles t and u of a family range over.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Indices {
    /// The family names no tile.
    None,
    /// Each t ∈ T.
    Tiles,
    /// Each (t, u) outside H, or outside V.
    Forbidden(Axis),
}

impl Family {
    /// (D1) to (D7).
    pub const ALL: [Self; 7] =
        [Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7];

    /// What t and u range over in [`Self::pairs`].
    pub fn indices(self) -> Indices {
        match self {
            Self::D1 | Self::D2 | Self::D4 => Indices::None,
            Self::D3 | Self::D5 => Indices::Tiles,
            Self::D6 => Indices::Forbidden(H),
            Self::D7 => Indices::Forbidden(V),
        }
    }

    /// The family's demands for one choice of t and u.
    pub fn pairs<T: Copy>(self, t: T, u: T) -> Vec<[Role<T>; 2]> {
        let both = |pairs: &dyn Fn(Axis) -> Vec<[Role<T>; 2]>| [pairs(H), pairs(V)].concat();
        match self {
            Self::D1 => both(&|a| vec![[Position(a), NotNext(a)], [Separator(a), NotSame(a)]]),
            Self::D2 => vec![[Position(H), Position(V)]],
            Self::D3 => both(&|a| {
                vec![[Cell(t), Key(Keyed::Source(a, t))], [Cell(t), Key(Keyed::Candidate(a, t))]]
            }),
            Self::D4 => both(&|a| vec![[Separator(a), Key(Keyed::Step(a))]]),
            Self::D5 => both(&|a| vec![[Source(a, t), Step(a)]]),
            Self::D6 => vec![[Expected(H, t), Candidate(H, u)]],
            Self::D7 => vec![[Expected(V, t), Candidate(V, u)]],
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl<T: Copy + Eq> Role<T> {
    /// The three checks after Lemma 2.8: whether a response to `demand` could have this role.
    pub fn is_admissible(self, demand: [Self; 2]) -> bool {
        let (own, inputs) = (self.support(), demand.map(Self::support));
        self.level() == Level::Mid
            && !demand.contains(&self)
            && own.iter().all(|chi| inputs.iter().any(|input| input.contains(chi)))
            && inputs.iter().all(|input| own.iter().any(|chi| input.contains(chi)))
    }
}

/// A row of the table in Proposition 2.9, over the tiles `'t'` and `'u'`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct TableRow {
    /// The n of (Mn). The four demands of (D3) share (M6).
    pub number: usize,
    /// The family of the demand.
    pub family: Family,
    /// The demand.
    pub demand: [Role<char>; 2],
    /// The admissible roles. If the demand names no tile, `'t'` here stands for every tile.
    pub responses: Vec<Role<char>>,
}

/// The table (M1)-(M12), computed from the supports.
pub fn response_table() -> Vec<TableRow> {
    let (mut rows, mut number) = (Vec::new(), 0);
    for family in Family::ALL {
        let tiles: &[char] = if family.indices() == Indices::None { &['t'] } else { &['t', 'u'] };
        let roles = Role::FIXED.iter().chain(&Role::FAMILIES).cartesian_product(tiles);
        let roles: Vec<Role<char>> = roles.map(|(role, &tile)| role.with(tile)).unique().collect();
        for (i, demand) in family.pairs('t', 'u').into_iter().enumerate() {
            number += usize::from(i == 0 || family != Family::D3);
            let responses =
                roles.iter().copied().filter(|role| role.is_admissible(demand)).collect();
            rows.push(TableRow { number, family, demand, responses });
        }
    }
    rows
}
