//! The argument of §3 for one edge of the torus, on the sets of §4. `realization --cell` and the
//! report both show it.

use std::fmt::{self, Display};

use wang::Axis::{self, Horizontal as H, Vertical as V};
use wang::{TileId, Torus};
use wmcode::{Code, Construction, Family, Keyed, Marker, Role, Site, State};

/// The cell in column `i` and row `j`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub i: usize,
    pub j: usize,
}

/// So many columns to the right, and so many rows up.
pub(crate) type Offset = [usize; 2];

impl Place {
    pub(crate) const ORIGIN: Self = Self { i: 0, j: 0 };

    pub(crate) fn moved(self, [right, up]: Offset, torus: &Torus) -> Self {
        Self { i: (self.i + right) % torus.width(), j: (self.j + up) % torus.height() }
    }

    pub(crate) fn tile(self, torus: &Torus) -> TileId {
        torus.tile(self.i, self.j)
    }

    pub(crate) fn site(self) -> Site {
        Site::At(self.i, self.j)
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.i, self.j)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    East,
    North,
    West,
    South,
}

impl Side {
    pub(crate) const ALL: [Self; 4] = [Self::East, Self::North, Self::West, Self::South];
}

impl Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::East => "east",
            Self::North => "north",
            Self::West => "west",
            Self::South => "south",
        })
    }
}

pub(crate) struct Edge {
    pub(crate) side: Side,
    pub(crate) axis: Axis,
    /// The cell on the left and the one on the right, or the lower and the upper one.
    pub(crate) cells: [Place; 2],
    pub(crate) tiles: [TileId; 2],
    /// From the columns and the rows to the Expected and the Candidate, in the order of §3.
    pub(crate) steps: Vec<Step>,
    pub(crate) neighbour: Comparison,
    /// The same Expected, with the Candidates of cells that are not that neighbour.
    pub(crate) others: Vec<Comparison>,
}

/// Two sets whose roles form a demand, and the set that responds to them.
pub(crate) struct Step {
    pub(crate) inputs: [State; 2],
    pub(crate) response: State,
}

/// An Expected set beside a Candidate set.
pub(crate) struct Comparison {
    pub(crate) states: [State; 2],
    pub(crate) roles: [Role; 2],
    /// Where the Candidate comes from.
    pub(crate) site: Site,
    /// Whether their roles form a demand.
    pub(crate) is_demanded: bool,
    /// The two blocks that both have: `next` along the axis, and `same` across it.
    pub(crate) shared: [SharedBlock; 2],
    /// What a search of the sets found in their union.
    pub(crate) response: Option<State>,
}

/// What two sets leave out of a block that both use.
pub(crate) struct SharedBlock {
    pub(crate) chi: Role,
    pub(crate) blocklists: [Vec<Marker>; 2],
    /// The markers that their union lacks.
    pub(crate) lacking: Vec<Marker>,
}

impl Edge {
    /// The edge on one side of the cell `at`.
    pub(crate) fn new(
        code: Code<'_>,
        construction: &Construction<'_>,
        torus: &Torus,
        at: Place,
        side: Side,
    ) -> Self {
        let (axis, first) = match side {
            Side::East => (H, at),
            Side::North => (V, at),
            Side::West => (H, at.moved([torus.width() - 1, 0], torus)),
            Side::South => (V, at.moved([0, torus.height() - 1], torus)),
        };
        let cells = [first, first.moved(ahead(axis, 1), torus)];
        let tiles = cells.map(|cell| cell.tile(torus));

        let elsewhere = compared(axis, torus).into_iter().skip(1);
        let mut sites: Vec<Site> = elsewhere.map(|by| first.moved(by, torus).site()).collect();
        if sites.is_empty() {
            // A seed stands nowhere, so it is never the neighbour.
            sites.push(Site::Seed(tiles[1]));
        }
        let compare = |site: Site| Comparison::new(code, construction, axis, first, site);
        Self {
            side,
            axis,
            cells,
            tiles,
            steps: steps(construction, axis, cells, tiles),
            neighbour: compare(cells[1].site()),
            others: sites.into_iter().map(compare).collect(),
        }
    }

    /// The family that forbids pairs along this axis.
    pub(crate) fn family(&self) -> Family {
        self.axis.pick(Family::D6, Family::D7)
    }

    pub(crate) fn comparisons(&self) -> impl Iterator<Item = &Comparison> {
        [&self.neighbour].into_iter().chain(&self.others)
    }
}

pub(crate) fn ahead(axis: Axis, cells: usize) -> Offset {
    axis.pick([cells, 0], [0, cells])
}

/// Where the cells stand that a cell is compared with: its neighbour, then one that fails the test
/// of the next line, and one that fails the test of the same line. Where a period is 1, such a cell
/// is the neighbour itself, and is left out.
pub(crate) fn compared(axis: Axis, torus: &Torus) -> Vec<Offset> {
    let (neighbour, place) = (ahead(axis, 1), |by| Place::ORIGIN.moved(by, torus));
    let others = [ahead(axis, 2), [1, 1]].into_iter().filter(|&by| place(by) != place(neighbour));
    [neighbour].into_iter().chain(others).collect()
}

fn steps(
    construction: &Construction<'_>,
    a: Axis,
    [first, second]: [Place; 2],
    [t, u]: [TileId; 2],
) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut respond = |x: State, y: State| {
        let response = construction.response(x, y).expect("these are demands of (D1) to (D5)");
        steps.push(Step { inputs: [x, y], response });
        response
    };
    let (column, row) = (|i: usize| State::Position(H, i), |j: usize| State::Position(V, j));

    let cell = respond(column(first.i), row(first.j));
    let source = respond(cell, State::Provider(Keyed::Source(a, t)));
    let separator = respond(State::Position(a, a.pick(first.i, first.j)), State::NotNext(a));
    let step = respond(separator, State::Provider(Keyed::Step(a)));
    respond(source, step);

    respond(separator, State::NotSame(a));
    let neighbour = respond(column(second.i), row(second.j));
    respond(neighbour, State::Provider(Keyed::Candidate(a, u)));
    steps
}

/// The Expected of the cell `first`, and the Candidate of `site`.
pub(crate) fn states(axis: Axis, first: Place, site: Site) -> [State; 2] {
    [State::Expected(axis, first.site()), State::Candidate(axis, site)]
}

impl Comparison {
    fn new(
        code: Code<'_>,
        construction: &Construction<'_>,
        axis: Axis,
        first: Place,
        site: Site,
    ) -> Self {
        let states = states(axis, first, site);
        let roles = states.map(|a| construction.role(a));
        let [t, u] = roles.map(|role| role.tile().expect("both roles name a tile"));
        let shared = [Role::Next(axis), Role::Same(axis.other())];
        Self {
            states,
            roles,
            site,
            is_demanded: !code.system().relation(axis).allows(t, u),
            shared: shared.map(|chi| SharedBlock::new(construction, chi, states)),
            response: construction.find_response(states[0], states[1]),
        }
    }

    /// Whether (H2) fails for these two sets.
    pub(crate) fn is_unmet(&self) -> bool {
        self.is_demanded && self.response.is_none()
    }
}

impl SharedBlock {
    pub(crate) fn new(construction: &Construction<'_>, chi: Role, states: [State; 2]) -> Self {
        let [ours, theirs] = states.map(|a| blocklist(construction, a, chi).unwrap_or_default());
        // Lemma 4.1: the union lacks the markers that are in both blocklists.
        let lacking = ours.iter().copied().filter(|marker| theirs.contains(marker)).collect();
        Self { chi, blocklists: [ours, theirs], lacking }
    }
}

/// B_χ(a), if χ is in the support of a.
pub(crate) fn blocklist(
    construction: &Construction<'_>,
    a: State,
    chi: Role,
) -> Option<Vec<Marker>> {
    construction.blocklists(a).into_iter().find_map(|(block, list)| (block == chi).then_some(list))
}
