//! The search for an argument that a code has no realization.
//!
//! It starts with one set of each Mid-role, and gives each demanded pair a response. This is the
//! *restricted chase* of database theory, with a case for each role that a response can have. Cases
//! are tried depth first, with *backjumping*: a response that a contradiction does not use needs no
//! other case, and is left out. The depth of responses is bounded, by *iterative deepening*.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Row;
use super::budget::{Budget, Pause};
use super::sketch::Sketch;
use crate::Level;
use crate::plain::{Argument, Case, Code, RoleId, Step};

/// The most pairs that may wait for a response.
const MAX_PAIRS: usize = 1_000_000;

/// The most steps of an argument, and the most that are nested. Its checker recurses on those.
const MAX_STEPS: usize = 200_000;
const MAX_NESTING: usize = 500;

/// The work of finding what one response would inherit.
const RESPONSE: u64 = 8;

/// Two sets whose roles form the demand of a row.
#[derive(Clone, Copy)]
struct Pair {
    sets: [usize; 2],
    row: usize,
}

/// Pairs in the order in which they arose. Those before `next` have had their turn.
#[derive(Default)]
struct Queue {
    pairs: Vec<Pair>,
    next: usize,
}

/// The state of a queue, to which it can go back.
#[derive(Clone, Copy)]
struct Mark {
    length: usize,
    next: usize,
}

/// A response on the way to the current case. The newest set is that of the last split.
struct Split {
    pair: Pair,
    /// The cases that are closed. The current one has the first role that is not among them.
    closed: Vec<(RoleId, Closed)>,
    marks: [Mark; 2],
}

/// A contradiction, in which sets have their numbers in the sketch.
struct Closed {
    step: Step,
    /// The number that the sketch gave to the response of each step, in the order of a walk.
    named: Vec<usize>,
    /// The sets that it uses and does not name itself.
    uses: BTreeSet<usize>,
    nesting: usize,
}

pub(super) struct Cases<'a> {
    code: &'a Code,
    table: &'a [Row],
    /// For each role, the rows whose demands have it.
    rows: Vec<Vec<usize>>,
    sketch: Sketch<'a>,
    /// The sets before this one have had their pairs queued.
    paired: usize,
    /// The pairs whose response can have only one role come first, as in unit propagation.
    queues: [Queue; 2],
    splits: Vec<Split>,
    depth: usize,
    /// Whether the bound on the depth has kept a pair from its response.
    is_cut: bool,
}

impl<'a> Cases<'a> {
    pub(super) fn new(code: &'a Code, table: &'a [Row]) -> Self {
        Self::to_depth(code, table, 0)
    }

    fn to_depth(code: &'a Code, table: &'a [Row], depth: usize) -> Self {
        let mut rows = vec![Vec::new(); code.roles().len()];
        for (number, row) in table.iter().enumerate() {
            // The root's role rules nothing out.
            if row.responses != [RoleId::ROOT] {
                row.demand.iter().for_each(|role| rows[role.0].push(number));
            }
        }
        let mut sketch = Sketch::new(code);
        for role in code.on_level(Level::Mid) {
            sketch.name(role, None);
        }
        let (queues, splits) = Default::default();
        Self { code, table, rows, sketch, paired: 0, queues, splits, depth, is_cut: false }
    }

    /// Goes on until every case is closed.
    pub(super) fn close(&mut self, budget: &Budget) -> Result<Argument, Pause> {
        loop {
            let mut work = 1;
            if self.paired < self.sketch.len() {
                if let Some(pair) = self.queue_pairs(&mut work)
                    && let Some(closed) = self.go_back(pair)?
                {
                    return Ok(self.argument(closed));
                }
            } else if let Some(pair) = self.queues.iter_mut().find_map(Queue::pop) {
                self.respond(pair, &mut work);
            } else if self.is_cut {
                *self = Self::to_depth(self.code, self.table, self.depth + 1);
            } else {
                // Every pair has a response, so there is a realization.
                return Err(Pause::Over);
            }
            if self.queues.iter().any(|queue| queue.pairs.len() > MAX_PAIRS) {
                return Err(Pause::Over);
            }
            budget.spend(work)?;
        }
    }

    /// The roles that a response to `pair` can have without a clash.
    fn open_roles(&self, pair: Pair) -> impl Iterator<Item = RoleId> {
        let admissible = self.table[pair.row].responses.iter().copied();
        admissible.filter(move |&role| self.sketch.clash(role, pair.sets).is_none())
    }

    /// Queues the pairs of the next set with earlier ones, or returns one that can have no response.
    fn queue_pairs(&mut self, work: &mut u64) -> Option<Pair> {
        let (new, role) = (self.paired, self.sketch.role(self.paired));
        self.paired += 1;
        for &row in &self.rows[role.0] {
            let Row { demand, responses } = &self.table[row];
            let is_first = demand[0] == role;
            let others = self.sketch.with_role(demand[usize::from(is_first)]);
            for &other in others.iter().take_while(|&&other| other < new) {
                let pair = Pair { sets: if is_first { [new, other] } else { [other, new] }, row };
                *work += RESPONSE * responses.len().min(2) as u64;
                match self.open_roles(pair).take(2).count() {
                    0 => return Some(pair),
                    _ if self.sketch.depth(pair.sets) > self.depth => self.is_cut = true,
                    roles => self.queues[roles - 1].pairs.push(pair),
                }
            }
        }
        None
    }

    /// Opens the first case for `pair`, unless it has a response already.
    fn respond(&mut self, pair: Pair, work: &mut u64) {
        let roles = self.open_roles(pair).collect_vec();
        let looks = |&role: &RoleId| 2 * RESPONSE + self.sketch.with_role(role).len() as u64;
        *work += roles.iter().map(looks).sum::<u64>();
        if !roles.iter().any(|&role| self.sketch.is_served(role, pair.sets)) {
            let marks = self.queues.each_ref().map(Queue::mark);
            self.splits.push(Split { pair, closed: Vec::new(), marks });
            self.sketch.name(roles[0], Some(pair.sets));
        }
    }

    /// From a pair that can have no response, back to the last split that has a case to open.
    /// If there is none, returns the whole contradiction.
    fn go_back(&mut self, pair: Pair) -> Result<Option<Closed>, Pause> {
        let mut closed = self.joined(pair, Vec::new())?;
        while let Some(mut split) = self.splits.pop() {
            let response = self.sketch.len() - 1;
            let role = self.sketch.role(response);
            self.sketch.forget();
            if !closed.uses.remove(&response) {
                continue;
            }
            split.closed.push((role, closed));
            let Some(next) = self.open_roles(split.pair).nth(split.closed.len()) else {
                closed = self.joined(split.pair, split.closed)?;
                continue;
            };
            self.queues.iter_mut().zip(split.marks).for_each(|(queue, mark)| queue.reset(mark));
            self.paired = self.sketch.name(next, Some(split.pair.sets));
            self.splits.push(split);
            return Ok(None);
        }
        Ok(Some(closed))
    }

    /// The contradiction from a response to `pair`, given one for each of its open roles.
    fn joined(&self, pair: Pair, open: Vec<(RoleId, Closed)>) -> Result<Closed, Pause> {
        let clash = |&role: &RoleId| {
            Some(Case { role, step: Step::Inside(self.sketch.clash(role, pair.sets)?) })
        };
        // A set that a response lies inside is one that it comes from, so it is used anyway.
        let mut cases = self.table[pair.row].responses.iter().filter_map(clash).collect_vec();
        let (mut named, mut uses) = (vec![self.sketch.len()], BTreeSet::from(pair.sets));
        let mut nesting = 1;
        for (role, closed) in open {
            cases.push(Case { role, step: closed.step });
            named.extend(closed.named);
            uses.extend(closed.uses);
            nesting = nesting.max(1 + closed.nesting);
        }
        if named.len() > MAX_STEPS || nesting > MAX_NESTING {
            return Err(Pause::Over);
        }
        Ok(Closed { step: Step::Respond { to: pair.sets, cases }, named, uses, nesting })
    }

    /// With only the sets that it uses, and so with new numbers.
    fn argument(&self, Closed { mut step, named, uses, .. }: Closed) -> Argument {
        let given = uses.iter().map(|&set| self.sketch.role(set)).collect();
        renumber(&mut step, &mut uses.into_iter().collect(), &mut named.into_iter());
        Argument { given, step }
    }
}

/// `sets` has the old number of each set on the way to `step`, ascending.
fn renumber(step: &mut Step, sets: &mut Vec<usize>, named: &mut impl Iterator<Item = usize>) {
    let new = |old: usize| sets.partition_point(|&set| set < old);
    match step {
        Step::Inside(outer) => *outer = new(*outer),
        Step::Respond { to, cases } => {
            *to = to.map(new);
            sets.extend(named.next());
            cases.iter_mut().for_each(|case| renumber(&mut case.step, sets, named));
            sets.pop();
        }
    }
}

impl Queue {
    fn pop(&mut self) -> Option<Pair> {
        let pair = *self.pairs.get(self.next)?;
        self.next += 1;
        Some(pair)
    }

    fn mark(&self) -> Mark {
        Mark { length: self.pairs.len(), next: self.next }
    }

    fn reset(&mut self, mark: Mark) {
        self.pairs.truncate(mark.length);
        self.next = mark.next;
    }
}
