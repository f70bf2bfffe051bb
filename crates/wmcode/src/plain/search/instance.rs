//! The realizations with at most k sets of each Mid-role, as a SAT instance.
//!
//! Each Mid-role has k names for sets. The solver chooses which names are used, a response for each
//! demanded pair of those, and which points each set omits.

use batsat::{BasicCallbacks, BasicSolver, Lit, SolverInterface, SolverOpts, lbool};
use fixedbitset::FixedBitSet;
use itertools::{Itertools, chain, iproduct};
use rustc_hash::FxHashMap;

use super::Row;
use super::budget::{Budget, Pause};
use crate::Level;
use crate::plain::{Code, Realization, RoleId};

/// The most literals in the clauses of one instance.
const MAX_LITERALS: u64 = 20_000_000;

/// The work of one decision of the solver.
const DECISION: u64 = 16;

/// A name for a set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Name {
    role: RoleId,
    copy: usize,
}

/// The point of the Max-role `chi` that `owner` omits, so that no set of another role lies inside it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Marker {
    owner: Name,
    chi: RoleId,
}

/// What a variable says.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Claim {
    Used(Name),
    Omits(Name, Marker),
}

pub(super) struct Instance<'a> {
    code: &'a Code,
    table: &'a [Row],
    copies: usize,
    budget: Budget,
    solver: BasicSolver,
    variables: FxHashMap<Claim, Lit>,
    /// By their Max-role. Only a set that could contain one of another role needs any.
    markers: Vec<Vec<Marker>>,
    /// The Mid-roles, and then the demanded pairs of names, whose clauses are still to be added.
    roles: std::vec::IntoIter<RoleId>,
    pairs: std::ops::Range<u64>,
    literals: u64,
}

impl<'a> Instance<'a> {
    pub(super) fn new(code: &'a Code, table: &'a [Row], copies: usize, budget: &Budget) -> Self {
        let (mut callbacks, turn) = (BasicCallbacks::new(), budget.clone());
        callbacks.set_stop(move || turn.spend(DECISION).is_err());
        Self {
            code,
            table,
            copies,
            budget: budget.clone(),
            solver: BasicSolver::new(SolverOpts::default(), callbacks),
            variables: FxHashMap::default(),
            markers: vec![Vec::new(); code.roles().len()],
            roles: code.on_level(Level::Mid).collect_vec().into_iter(),
            pairs: 0..table.len() as u64 * (copies as u64).pow(2),
            literals: 0,
        }
    }

    /// A realization, or none if there is none with so few sets.
    pub(super) fn solve(&mut self) -> Result<Option<Realization>, Pause> {
        loop {
            let before = self.literals;
            if let Some(role) = self.roles.next() {
                self.require_h1(role);
            } else if let Some(pair) = self.pairs.next() {
                self.require_h2(pair);
            } else {
                break;
            }
            if self.literals > MAX_LITERALS {
                return Err(Pause::Over);
            }
            self.budget.spend(self.literals - before)?;
        }
        match self.solver.solve_limited(&[]) {
            answer if answer == lbool::TRUE => Ok(Some(self.decode())),
            answer if answer == lbool::FALSE => Ok(None),
            _ => Err(Pause::Turn),
        }
    }

    fn names(&self, role: RoleId) -> impl Iterator<Item = Name> + Clone + use<> {
        (0..self.copies).map(move |copy| Name { role, copy })
    }

    fn claim(&mut self, claim: Claim) -> Lit {
        *self
            .variables
            .entry(claim)
            .or_insert_with(|| Lit::new(self.solver.new_var_default(), true))
    }

    fn add(&mut self, mut clause: Vec<Lit>) {
        self.literals += clause.len() as u64;
        self.solver.add_clause_reuse(&mut clause);
    }

    /// The role has a set, and its sets contain none of another Mid-role.
    fn require_h1(&mut self, role: RoleId) {
        // Names are used in their order, which spares the solver their permutations.
        let used = self.names(role).map(|name| self.claim(Claim::Used(name))).collect_vec();
        self.add(vec![used[0]]);
        used.windows(2).for_each(|pair| self.add(vec![!pair[1], pair[0]]));

        let code = self.code;
        let could_fit = |&inner: &RoleId| {
            inner != role && code.support(inner).iter().all(|&chi| code.is_below(role, chi))
        };
        let inner_roles = code.on_level(Level::Mid).filter(could_fit).collect_vec();
        let chis = inner_roles.iter().flat_map(|&inner| code.support(inner)).unique().collect_vec();
        for owner in self.names(role) {
            for &&chi in &chis {
                self.markers[chi.0].push(Marker { owner, chi });
                let omits = self.claim(Claim::Omits(owner, Marker { owner, chi }));
                self.add(vec![omits]);
            }
            for inner in inner_roles.iter().flat_map(|&inner| self.names(inner)).collect_vec() {
                let has = |&chi: &RoleId| !self.claim(Claim::Omits(inner, Marker { owner, chi }));
                let has_one = code.support(inner.role).iter().map(has).collect();
                self.add(has_one);
            }
        }
    }

    /// The pair with this number has a response, if both its names are used.
    fn require_h2(&mut self, pair: u64) {
        let (code, copies) = (self.code, self.copies as u64);
        let Row { demand, responses } = &self.table[(pair / copies / copies) as usize];
        if responses == &[RoleId::ROOT] {
            return;
        }
        let x = Name { role: demand[0], copy: (pair / copies % copies) as usize };
        let y = Name { role: demand[1], copy: (pair % copies) as usize };
        let mut has_response = vec![!self.claim(Claim::Used(x)), !self.claim(Claim::Used(y))];
        for z in responses.iter().flat_map(|&role| self.names(role)).collect_vec() {
            let responds = Lit::new(self.solver.new_var_default(), true);
            has_response.push(responds);
            let used = self.claim(Claim::Used(z));
            self.add(vec![!responds, used]);
            let markers = code.support(z.role).iter().flat_map(|chi| &self.markers[chi.0]);
            for marker in markers.copied().collect_vec() {
                // Z omits the point, or else X or Y has it.
                let mut clause = vec![!responds, self.claim(Claim::Omits(z, marker))];
                for input in [x, y].into_iter().filter(|it| code.is_below(it.role, marker.chi)) {
                    clause.push(!self.claim(Claim::Omits(input, marker)));
                }
                self.add(clause);
            }
            if self.literals > MAX_LITERALS {
                return;
            }
        }
        self.add(has_response);
    }

    fn holds(&self, claim: Claim) -> bool {
        self.variables.get(&claim).is_some_and(|&it| self.solver.value_lit(it) == lbool::TRUE)
    }

    /// The sets of the solution. The points of each Max-role stand together, as a block.
    fn decode(&self) -> Realization {
        enum Point {
            Marker(Marker),
            /// Two of these in a block keep a set from being a singleton.
            InEverySet,
            /// This keeps a set from being the carrier.
            InNoSet,
        }
        let code = self.code;
        let block = |chi: RoleId| {
            let markers = self.markers[chi.0].iter().map(|&marker| Point::Marker(marker));
            let spare = [Point::InEverySet, Point::InEverySet, Point::InNoSet];
            markers.chain(spare).map(move |point| (chi, point))
        };
        let points = code.on_level(Level::Max).flat_map(block).collect_vec();
        let set_of = |members: &mut dyn Iterator<Item = usize>| {
            let mut set = FixedBitSet::with_capacity(points.len());
            set.extend(members);
            set
        };
        let members = |name: Name| {
            set_of(&mut points.iter().positions(|(chi, point)| {
                code.is_below(name.role, *chi)
                    && match *point {
                        Point::Marker(marker) => !self.holds(Claim::Omits(name, marker)),
                        Point::InEverySet => true,
                        Point::InNoSet => false,
                    }
            }))
        };
        let used = |role| self.names(role).filter(|&name| self.holds(Claim::Used(name)));

        let carrier = (set_of(&mut (0..points.len())), RoleId::ROOT);
        // Where the root is the admissible role, the union itself is the response.
        let unions = (self.table.iter().filter(|row| row.responses == [RoleId::ROOT]))
            .flat_map(|row| iproduct!(used(row.demand[0]), used(row.demand[1])))
            .map(|(x, y)| (&members(x) | &members(y), RoleId::ROOT));
        let named = code.on_level(Level::Mid).flat_map(used).map(|name| (members(name), name.role));
        let singletons =
            points.iter().enumerate().map(|(k, &(chi, _))| (set_of(&mut (k..=k)), chi));
        let sets = chain![[carrier], unions, named, singletons].collect();
        Realization { points: points.len(), sets }
    }
}
