//! The search for a Kripke model, world by world, after Claessen and Rosén.
//!
//! The solver proposes a world. Each a → b that must fail there needs a successor that keeps what
//! must hold, has a and lacks b. If there is none, the implication rule gives a clause that reasons
//! the proposal out. So the search ends in a derivation or in a model.
//!
//! The solver's assumptions are what must hold along the path from the root to the current world.

use std::iter::once;

use itertools::Itertools;

use super::kripke::{Kripke, World};
use super::literal::Id;
use super::meaning::{Needs, define, needs, polarities};
use super::names::Names;
use super::solver::{Reason, Solver, StepId};
use super::trim::{trimmed, used, used_steps};
use super::{Derivation, Stop};
use crate::turn::Turn;

pub(super) enum Found {
    /// The step whose clause is the goal.
    Derivation(StepId),
    /// A finished world that forces the instances of su, and not the goal.
    Model(usize),
}

/// A world that is being looked for.
struct Request {
    /// The implication that it is to refute for the world below. The root has none.
    refutes: Option<Id>,
    /// How many of the assumptions are those of the world below.
    inherited: usize,
    /// It is to force this many of the assumptions, and not `fails`.
    asked: usize,
    fails: Id,
    /// How many of the finished worlds are known not to serve.
    tried: usize,
    proposal: Option<Proposal>,
}

/// A world that the solver has proposed. It is finished once no implication is open.
struct Proposal {
    /// The implications that must fail, and that no successor refutes so far.
    open: Vec<Id>,
    successors: Vec<usize>,
    /// How many of the finished worlds have been tried as successors.
    tried: usize,
}

/// Whether a goal follows intuitionistically from some instances of su.
pub(super) struct Search {
    pub(super) names: Names,
    goal: Id,
    instances: Vec<Id>,
    solver: Solver,
    /// The finished worlds. Each comes after its successors.
    worlds: Vec<World>,
}

impl Search {
    pub(super) fn new(names: Names, goal: Id, instances: Vec<Id>) -> Self {
        let mut solver = Solver::new(names.formulas.len());
        let roots = once(goal.no()).chain(instances.iter().map(|name| name.yes()));
        // In this order, the clauses of a formula lie in memory beside those of its operands.
        for literal in polarities(&names, roots).into_iter().sorted_by_key(|l| l.id()) {
            define(literal, &names, &mut solver);
        }
        for &instance in &instances {
            solver.add(vec![instance.yes()], Reason::Union(instance));
        }
        Self { names, goal, instances, solver, worlds: Vec::new() }
    }

    pub(super) fn steps(&self) -> usize {
        self.solver.steps.len() - 1
    }

    /// The derivation that ends in this step.
    pub(super) fn derivation(&self, last: StepId) -> Derivation {
        trimmed(&self.names.formulas, self.goal, &self.solver.steps, last)
    }

    /// The places among the instances of those that this step rests on.
    pub(super) fn instances_used(&self, last: StepId) -> impl Iterator<Item = usize> {
        let uses = used_steps(&self.solver.steps, last);
        let reasons = used(&self.solver.steps, &uses).map(|step| &step.reason).collect_vec();
        self.instances.iter().positions(move |&name| reasons.contains(&&Reason::Union(name)))
    }

    /// The model that has this root.
    pub(super) fn model(&self, root: usize, turn: &Turn) -> Result<Kripke, Stop> {
        Kripke::above(root, &self.worlds, turn)
    }

    /// If the turn ends, the clauses and the finished worlds remain for the next call.
    pub(super) fn run(&mut self, turn: &Turn) -> Result<Found, Stop> {
        let mut path = vec![self.root()];
        loop {
            let mut request = path.pop().expect("the root is the last to end");
            if let Some(world) = self.serving(&mut request) {
                if path.is_empty() {
                    return Ok(Found::Model(world));
                }
                // The world below will adopt it.
                self.solver.retract(request.inherited);
            } else if let Some(proposal) = &mut request.proposal {
                let successor = self.advance(proposal, turn)?;
                path.extend(once(request).chain(successor));
            } else if let Some(denial) = self.solve(&request, turn)? {
                let (Some(below), Some(name)) = (path.last_mut(), request.refutes) else {
                    return Ok(Found::Derivation(denial));
                };
                below.proposal = None;
                self.discharge(name, denial);
            } else {
                request.proposal = self.propose(request.asked, turn)?;
                path.push(request);
            }
        }
    }

    fn root(&mut self) -> Request {
        self.solver.retract(0);
        self.instances.iter().for_each(|&instance| self.solver.assume(instance.yes()));
        let (asked, fails) = (self.instances.len(), self.goal);
        Request { refutes: None, inherited: 0, asked, fails, tried: 0, proposal: None }
    }

    /// What must hold along the path.
    fn kept(&self) -> impl DoubleEndedIterator<Item = Id> + ExactSizeIterator + Clone {
        self.solver.assumptions().iter().map(|literal| literal.id())
    }

    /// A finished world that is all that was asked for.
    fn serving(&self, request: &mut Request) -> Option<usize> {
        let asked = self.kept().take(request.asked);
        let serves =
            |world: &World| !world.forces(request.fails) && world.forces_all(asked.clone());
        let mut untried = request.tried..self.worlds.len();
        request.tried = self.worlds.len();
        untried.find(|&world| serves(&self.worlds[world]))
    }

    /// Leaves the solver with a model of the request, or else gives a step that denies it.
    fn solve(&mut self, request: &Request, turn: &Turn) -> Result<Option<StepId>, Stop> {
        self.solver.retract(request.asked);
        self.solver.assume(request.fails.no());
        self.solver.solve(request.inherited, turn)
    }

    /// Makes a proposal of the solver's model, unless unit propagation alone reasons it out.
    fn propose(&mut self, asked: usize, turn: &Turn) -> Result<Option<Proposal>, Stop> {
        let Needs { kept, open } = needs(&self.names, &self.solver);
        self.solver.retract(asked);
        kept.into_iter().for_each(|name| self.solver.assume(name.yes()));
        let mut proposal = Proposal { open, successors: Vec::new(), tried: 0 };
        self.adopt(&mut proposal);
        let is_ruled_out = self.probe(&proposal.open, turn)?;
        Ok((!is_ruled_out).then_some(proposal))
    }

    /// *Failed-literal probing*: discharges each a → b for which a and the failure of b contradict
    /// the assumptions at once, and tells whether there was one.
    ///
    /// A successor costs a whole model, so none is looked for until all have passed this cheap test.
    fn probe(&mut self, open: &[Id], turn: &Turn) -> Result<bool, Stop> {
        let kept = self.solver.assumptions().len();
        let mut denials = Vec::new();
        // In this order, an antecedent is propagated once for all the implications that have it.
        for &name in open.iter().sorted_unstable_by_key(|&&name| self.names.sides(name)) {
            let [a, b] = self.names.sides(name);
            if self.solver.assumptions().get(kept) != Some(&a.yes()) {
                self.solver.retract(kept);
                self.solver.assume(a.yes());
            }
            self.solver.assume(b.no());
            denials.extend(self.solver.probe(kept, turn)?.map(|denial| (name, denial)));
            self.solver.retract(kept + 1);
        }
        self.solver.retract(kept);
        denials.iter().for_each(|&(name, denial)| self.discharge(name, denial));
        Ok(!denials.is_empty())
    }

    /// Takes as a successor each finished world that can be one, and that refutes an open implication.
    fn adopt(&self, proposal: &mut Proposal) {
        for (index, world) in self.worlds.iter().enumerate().skip(proposal.tried) {
            let helps = || proposal.open.iter().any(|&name| !world.forces(name));
            if world.forces_all(self.kept()) && helps() {
                proposal.open.retain(|&name| world.forces(name));
                proposal.successors.push(index);
            }
        }
        proposal.tried = self.worlds.len();
    }

    /// Asks for the next successor that a proposal lacks, or else finishes its world.
    fn advance(&mut self, proposal: &mut Proposal, turn: &Turn) -> Result<Option<Request>, Stop> {
        self.adopt(proposal);
        let Some(&name) = proposal.open.last() else {
            turn.spend((self.names.formulas.len() + self.worlds.len()) / 8)?;
            let world =
                World::new(&self.names, self.kept(), proposal.successors.clone(), &self.worlds);
            self.solver.memory += world.bytes();
            self.worlds.push(world);
            return Ok(None);
        };
        let [a, b] = self.names.sides(name);
        let inherited = self.solver.assumptions().len();
        self.solver.assume(a.yes());
        Ok(Some(Request {
            refutes: Some(name),
            inherited,
            asked: inherited + 1,
            fails: b,
            // If one of these served, it would have been adopted.
            tried: self.worlds.len(),
            proposal: None,
        }))
    }

    /// The implication rule.
    fn discharge(&mut self, name: Id, from: StepId) {
        let [a, b] = self.names.sides(name);
        let context =
            self.solver.clause(from).iter().copied().filter(|&l| l != a.no() && l != b.yes());
        let clause = context.chain([name.yes()]).collect();
        self.solver.add(clause, Reason::Implication { name, from });
    }
}
