//! The choice of an instance of su that a Kripke model refutes.
//!
//! Two worlds Y and Z suggest one: p is the conjunction of what Y forces, r is the disjunction of the
//! other subformulas, and q and s are the same for Z. It fails at a world X below both that sees
//! nothing like a union of Y and Z.
//!
//! Most such unions are missing only by chance, and their instances just make the next model larger.
//! So we look for a union that is *impossible*: what X had to force proves the premise of the instance.

use itertools::Itertools;

use super::Stop;
use super::fewest::fewest;
use super::kripke::{Kripke, Worlds};
use super::literal::{Id, Lit};
use super::meaning::polarities;
use super::names::{Names, Shape};
use super::union::{Letter, Part, failing_worlds, instance};
use super::worlds::{Found, Search};
use crate::turn::Turn;

/// The work of setting up one name for a new search.
const NAME: usize = 10;

/// An instance, with no more parts than it needs. A smaller one rules out more models.
#[derive(Clone)]
pub(super) struct Choice {
    pub(super) parts: Vec<Part>,
    /// Its union is possible. It is asked for in the hope that a union with that one is impossible.
    pub(super) is_tentative: bool,
}

/// An instance, and the last world X at which it fails.
struct Failure {
    parts: Vec<Part>,
    world: usize,
}

pub(super) struct Chooser<'a> {
    model: &'a Kripke,
    names: &'a Names,
    /// The subformulas of the goal, the likeliest parts first.
    subformulas: Vec<Id>,
    /// The worlds that force each of them, by its name.
    forcing: Vec<Worlds>,
    turn: &'a Turn,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(model: &'a Kripke, names: &'a Names, goal: Id, turn: &'a Turn) -> Self {
        // A premise is proved from hypotheses, so those come first. Outer formulas come before inner
        // ones, so that an axiom with long formulas for its variables is as easy as the axiom itself.
        let literals = polarities(names, [goal.no()]);
        let literals = literals.into_iter().sorted_by_key(|&literal| literal.is_negated());
        let subformulas = literals.map(Lit::id).unique().collect();
        let forcing = (0..=goal.index()).map(|index| model.forcing(Id::at(index))).collect();
        Self { model, names, subformulas, forcing, turn }
    }

    /// `None` if no union is missing.
    pub(super) fn choose(&self) -> Result<Option<Choice>, Stop> {
        let mut first = None;
        for [y, z] in self.lowest_first().array_combinations() {
            let Some(Failure { parts, world }) = self.suggested(y, z)? else { continue };
            // A world just below the two is their union, which mostly saves the search for one.
            let has_room = self.model.has_room(self.names, world, [y, z]);
            if !has_room && self.is_impossible(&parts, world)? {
                // The first test is the cheap one, and the second implies it.
                let parts = fewest(&parts, |parts| {
                    Ok(self.failing(parts)?[world] && self.is_impossible(parts, world)?)
                })?;
                return Ok(Some(Choice { parts, is_tentative: false }));
            }
            first.get_or_insert(Failure { parts, world });
        }
        let Some(Failure { parts, world }) = first else { return Ok(None) };
        let parts = fewest(&parts, |parts| Ok(self.failing(parts)?[world]))?;
        Ok(Some(Choice { parts, is_tentative: true }))
    }

    /// The worlds, by how many subformulas they force. A union comes early, and so is united further.
    fn lowest_first(&self) -> impl Iterator<Item = usize> {
        let forced = |&world: &usize| self.forcing.iter().filter(|worlds| worlds[world]).count();
        // The sort is stable, so no world comes to lie below an earlier one.
        (0..self.model.up.len()).sorted_by_cached_key(forced)
    }

    /// The instance that the worlds `y` and `z` suggest, if it fails.
    fn suggested(&self, y: usize, z: usize) -> Result<Option<Failure>, Stop> {
        // Of two worlds in line, the lower one is the union.
        if self.model.up[y][z] {
            return Ok(None);
        }
        let parts = self.subformulas.iter().flat_map(|&name| {
            let forcing = &self.forcing[name.index()];
            let of_y = if forcing[y] { Letter::P } else { Letter::R };
            let of_z = if forcing[z] { Letter::Q } else { Letter::S };
            [of_y, of_z].map(|letter| Part { letter, name })
        });
        let parts = parts.collect_vec();
        Ok(self.failing(&parts)?.maximum().map(|world| Failure { parts, world }))
    }

    fn failing(&self, parts: &[Part]) -> Result<Worlds, Stop> {
        let worlds = self.model.up.len();
        self.turn.spend((worlds + parts.len()) * worlds.div_ceil(256))?;
        Ok(failing_worlds(parts, self.model, &self.forcing))
    }

    /// Whether what `world` had to force proves the premise of the instance, intuitionistically.
    fn is_impossible(&self, parts: &[Part], world: usize) -> Result<bool, Stop> {
        let mut names = self.names.clone();
        let instance = instance(parts, &mut names);
        let [premise, _] = names.sides(instance);
        let kept = names.conjunction(self.model.kept(world));
        let goal = names.name(Shape::Implies(kept, premise));
        self.turn.spend(NAME * names.formulas.len())?;
        let found = Search::new(names, goal, Vec::new()).run(self.turn)?;
        Ok(matches!(found, Found::Derivation(_)))
    }
}
