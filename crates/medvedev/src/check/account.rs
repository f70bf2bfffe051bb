//! Why a formula fails, from the whole formula down to its variables. No verdict rests on this.
//!
//! An implication fails because of one world, and only such worlds are taken up. By themselves they
//! are then a Kripke model that refutes the formula (selective filtration).

use std::sync::atomic::{AtomicU64, Ordering};

use itertools::{Itertools, chain};
use rustc_hash::{FxHashMap, FxHashSet};

use super::failure;
use super::forcing::Forcing;
use super::list::TooLarge;
use super::listing::make_lists;
use super::unions::RecentObstacles;
use crate::decide::{Name, Named, subformulas};
use crate::formula::{Occurrence, Stored};
use crate::{Countermodel, Formula, NodeId, PointSet};

/// The operands in the formula as it was written, and its distinct subformulas.
const MAX_OPERANDS: usize = 200_000;
const MAX_FORMULAS: usize = 10_000;

const MAX_WORLDS: usize = 60;

/// The checker's costly steps and our own. They are counted, so every computer gives one account.
const MAX_WORK: u64 = 300_000;

/// That a subformula holds at a world, or that it fails there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Claim {
    /// A place in [`Account::formulas`], counted from 1.
    pub formula: Name,
    /// A place in [`Account::worlds`].
    pub world: usize,
    /// If not, it fails.
    pub holds: bool,
}

/// A claim, and the claims about its operands from which it follows.
#[derive(Debug, Clone)]
pub struct Inference {
    /// What follows.
    pub claim: Claim,
    /// A chain of ∧ or of ∨ counts as one sign with many operands.
    pub grounds: Vec<Claim>,
}

/// Why a formula fails.
#[derive(Debug, Clone)]
pub struct Account {
    /// The subformulas, with the whole formula last.
    pub formulas: Vec<Named>,
    /// The worlds that the failure needs. The first contains the others, and the formula fails there.
    pub worlds: Vec<PointSet>,
    /// The one for the whole formula, and then those that lead to an implication that fails.
    pub inferences: Vec<Inference>,
    /// If not, a limit was reached. What there is is true, but the failure may need more worlds.
    pub is_whole: bool,
}

impl Account {
    /// For a formula that fails at `world`. `None` if the formula or its lists are too large.
    pub fn new(formula: &Formula, model: &Countermodel, world: PointSet) -> Option<Self> {
        let mut operands = formula.nodes().flat_map(|id| formula.operands(id));
        let formulas = operands.nth(MAX_OPERANDS).is_none().then(|| subformulas(formula));
        let formulas = formulas.filter(|formulas| formulas.len() <= MAX_FORMULAS)?;
        let (graph, nodes) = graph(&formulas);
        let work = AtomicU64::new(0);
        let give_up = || work.fetch_add(1, Ordering::Relaxed) >= MAX_WORK;
        let forcing = make_lists(&graph, model, &nodes, Formula::TRUE, &give_up).ok()?;
        let (worlds, answers) = (vec![world], FxHashMap::default());
        let mut inquiry = Inquiry { formulas: &formulas, nodes, forcing, worlds, answers };

        // What holds must hold at the worlds that are taken up later too, so go on until none is.
        let mut inferences = Vec::new();
        let is_whole = loop {
            let known = inquiry.worlds.len();
            match inquiry.follow(&mut inferences) {
                Ok(()) if inquiry.worlds.len() > known => inferences.clear(),
                ended => break ended.is_ok(),
            }
        };
        let (worlds, inferences) = (inquiry.worlds, telling(&formulas, inferences));
        (!inferences.is_empty()).then_some(Self { formulas, worlds, inferences, is_whole })
    }
}

/// The formula with one node for each name, and those nodes.
fn graph(formulas: &[Named]) -> (Formula, Vec<NodeId>) {
    let (mut graph, mut nodes) = (Formula::new(), Vec::new());
    for named in formulas {
        let node = |name: Name| nodes[name as usize - 1];
        graph.root.node = match *named {
            Named::False => Formula::FALSE,
            Named::Variable(ref name) => graph.push_variable(name),
            Named::And(a, b) => {
                graph.push_and(&[a, b].map(|name| Occurrence { node: node(name), offset: 0 }))
            }
            Named::Or(a, b) => graph.push(Stored::Or(node(a), node(b))),
            Named::Implies(a, b) => graph.push(Stored::Implies(node(a), node(b))),
        };
        nodes.push(graph.root());
    }
    (graph, nodes)
}

/// Drops the inferences that lead to no implication that fails, but for the first.
fn telling(formulas: &[Named], mut inferences: Vec<Inference>) -> Vec<Inference> {
    let mut kept: FxHashSet<Claim> = inferences.iter().take(1).map(|it| it.claim).collect();
    // Operands have smaller names, so grounds come before what follows from them.
    for Inference { claim, grounds } in inferences.iter().sorted_by_key(|it| it.claim.formula) {
        let is_implication = matches!(formulas[claim.formula as usize - 1], Named::Implies(..));
        if (is_implication && !claim.holds) || grounds.iter().any(|ground| kept.contains(ground)) {
            kept.insert(*claim);
        }
    }
    inferences.retain(|it| kept.contains(&it.claim));
    inferences
}

struct Inquiry<'a> {
    formulas: &'a [Named],
    nodes: Vec<NodeId>,
    forcing: Forcing<'a>,
    worlds: Vec<PointSet>,
    /// For a formula and a world: a subset at which it fails, if it fails.
    answers: FxHashMap<(Name, usize), Option<PointSet>>,
}

impl Inquiry<'_> {
    /// Gives the grounds of the failure, then theirs, and so on, depth first.
    fn follow(&mut self, inferences: &mut Vec<Inference>) -> Result<(), TooLarge> {
        let whole = Claim { formula: self.formulas.len() as Name, world: 0, holds: false };
        let (mut stack, mut seen) = (vec![whole], FxHashSet::default());
        while let Some(claim) = stack.pop() {
            if seen.insert(claim) {
                let grounds = self.grounds(claim)?;
                stack.extend(grounds.iter().rev());
                inferences.push(Inference { claim, grounds });
            }
        }
        Ok(())
    }

    fn grounds(&mut self, claim: Claim) -> Result<Vec<Claim>, TooLarge> {
        let Claim { formula, world, holds } = claim;
        let likewise = |formula| Claim { formula, ..claim };
        Ok(match (&self.formulas[formula as usize - 1], holds) {
            (Named::False | Named::Variable(_), _) => Vec::new(),
            (Named::And(..), true) | (Named::Or(..), false) => {
                self.operands(formula)?.into_iter().map(likewise).collect()
            }
            (Named::And(..), false) | (Named::Or(..), true) => {
                let operands = self.operands(formula)?.into_iter().map(likewise);
                self.true_ones(operands)?.into_iter().take(1).collect()
            }
            (&Named::Implies(a, b), false) => {
                let world = self.witness(claim, [a, b])?;
                vec![Claim { formula: a, world, holds: true }, Claim { formula: b, world, holds }]
            }
            (&Named::Implies(_, b), true) if self.is_true(likewise(b))? => vec![likewise(b)],
            // Each subset forces b or fails a. By persistence the outermost of each kind suffice.
            (&Named::Implies(a, b), true) => {
                let inside = self.inside(world);
                let of_b =
                    |holds| inside.iter().map(move |&world| Claim { formula: b, world, holds });
                let (failing, holding) =
                    (self.true_ones(of_b(false))?, self.true_ones(of_b(true))?);
                let failing = self.strongest(&failing).map(|it| Claim { formula: a, ..it });
                chain(failing, self.strongest(&holding)).collect()
            }
        })
    }

    /// A subset that forces a and not b, for the claim that a → b fails. A new one is the last resort.
    fn witness(&mut self, claim: Claim, [a, b]: [Name; 2]) -> Result<usize, TooLarge> {
        for world in chain([claim.world], self.inside(claim.world)) {
            if self.is_true(Claim { formula: a, world, holds: true })?
                && self.is_true(Claim { formula: b, world, holds: false })?
            {
                return Ok(world);
            }
        }
        let found = self.failure(claim.formula, claim.world)?;
        self.worlds.push(found.filter(|_| self.worlds.len() < MAX_WORLDS).ok_or(TooLarge)?);
        Ok(self.worlds.len() - 1)
    }

    /// The worlds so far that are subsets of this one.
    fn inside(&self, world: usize) -> Vec<usize> {
        self.worlds.iter().positions(|other| other.is_subset(&self.worlds[world])).collect()
    }

    /// Of like claims about several worlds, those that follow from no other by persistence.
    fn strongest(&self, claims: &[Claim]) -> impl Iterator<Item = Claim> {
        let follows = |claim: &Claim, from: &Claim| {
            let [small, large] = if claim.holds { [claim, from] } else { [from, claim] };
            claim != from && self.worlds[small.world].is_subset(&self.worlds[large.world])
        };
        claims.iter().filter(move |claim| !claims.iter().any(|from| follows(claim, from))).copied()
    }

    /// The distinct operands of a chain of ∧ or of ∨, from left to right.
    fn operands(&self, whole: Name) -> Result<Vec<Name>, TooLarge> {
        let named = |name: Name| &self.formulas[name as usize - 1];
        let (mut operands, mut stack, mut seen) = (Vec::new(), vec![whole], FxHashSet::default());
        while let Some(name) = stack.pop() {
            self.forcing.go_on()?;
            match (named(whole), named(name)) {
                _ if !seen.insert(name) => {}
                (Named::And(..), &Named::And(a, b)) | (Named::Or(..), &Named::Or(a, b)) => {
                    stack.extend([b, a]);
                }
                _ => operands.push(name),
            }
        }
        Ok(operands)
    }

    fn true_ones(&mut self, claims: impl Iterator<Item = Claim>) -> Result<Vec<Claim>, TooLarge> {
        let if_true = |claim| Ok(self.is_true(claim)?.then_some(claim));
        claims.map(if_true).flatten_ok().collect()
    }

    fn is_true(&mut self, claim: Claim) -> Result<bool, TooLarge> {
        Ok(self.failure(claim.formula, claim.world)?.is_none() == claim.holds)
    }

    fn failure(&mut self, formula: Name, world: usize) -> Result<Option<PointSet>, TooLarge> {
        self.forcing.go_on()?;
        if !self.answers.contains_key(&(formula, world)) {
            let (node, mut obstacles) =
                (self.nodes[formula as usize - 1], RecentObstacles::default());
            let answer = failure(&self.forcing, node, &self.worlds[world], &mut obstacles)?;
            self.answers.insert((formula, world), answer);
        }
        Ok(self.answers[&(formula, world)].clone())
    }
}
