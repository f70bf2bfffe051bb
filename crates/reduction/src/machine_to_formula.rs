//! Theorem 6.3: M ↦ D_M ↦ WM(D_M) ↦ α, and α is in ML iff M never halts.

use formula::Alpha;
use jeandel::{Background, Construction, MachineTiles, TooManyTiles};
use tm::Machine;
use wang::{System, Tileset};
use wmcode::Code;

/// Theorem 6.3. The result's [`alpha`](Reduction::alpha) is in ML iff `machine` never halts on its
/// input word. The machine is not run.
pub fn reduce(
    machine: Machine,
    construction: Construction,
    background: Background,
) -> Result<Reduction, TooManyTiles> {
    let normal = machine.normal_form();
    let tiles = MachineTiles::with(construction, normal.padded(), background)?;
    let lead = PADDING + normal.preamble();
    Ok(Reduction::new(Source::Machine(Box::new(Simulation { machine, tiles, lead }))))
}

/// The dummy steps of Theorem 6.1.
const PADDING: u64 = 2;

/// A Wang system D, with its code and its formula. D tiles a torus iff α is not in ML.
///
/// It comes from a machine by [`reduce`], or from a [`Tileset`] or a [`System`] by [`From`].
#[derive(Debug, Clone)]
pub struct Reduction {
    source: Source,
    comments: Vec<String>,
}

#[derive(Debug, Clone)]
enum Source {
    Machine(Box<Simulation>),
    Tileset(Tileset, System),
    System(System),
}

/// A machine, with the tiles D_M that simulate it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Simulation {
    /// The machine as it was given.
    pub machine: Machine,
    /// The tiles of its padded normal form.
    pub tiles: MachineTiles,
    /// The steps that the padded normal form makes before the machine's own first step.
    pub lead: u64,
}

impl From<Tileset> for Reduction {
    fn from(tileset: Tileset) -> Self {
        let system = tileset.system();
        Self::new(Source::Tileset(tileset, system))
    }
}

impl From<System> for Reduction {
    fn from(system: System) -> Self {
        Self::new(Source::System(system))
    }
}

impl Reduction {
    fn new(source: Source) -> Self {
        Self { source, comments: Vec::new() }
    }

    /// With these lines in the opening comment of α. Whatever they hold, they stay a comment.
    #[must_use]
    pub fn with_comments(self, comments: Vec<String>) -> Self {
        Self { comments, ..self }
    }

    /// The lines that were given to [`Self::with_comments`].
    pub fn comments(&self) -> &[String] {
        &self.comments
    }

    /// D (Definition 2.1).
    pub fn system(&self) -> &System {
        match &self.source {
            Source::Machine(simulation) => simulation.tiles.system(),
            Source::Tileset(_, system) | Source::System(system) => system,
        }
    }

    /// WM(D) (Definition 2.3).
    pub fn code(&self) -> Code<'_> {
        Code::new(self.system())
    }

    /// α (§5).
    pub fn alpha(&self) -> Alpha<'_> {
        self.comments.iter().fold(Alpha::new(self.code()), Alpha::comment)
    }

    /// The machine and its tiles, if D comes from a machine.
    pub fn simulation(&self) -> Option<&Simulation> {
        if let Source::Machine(simulation) = &self.source { Some(simulation) } else { None }
    }

    /// The tileset, if D was given as one.
    pub fn tileset(&self) -> Option<&Tileset> {
        if let Source::Tileset(tileset, _) = &self.source { Some(tileset) } else { None }
    }

    /// Whether Theorem 6.1 holds for D only on the assumption that its background is aperiodic.
    pub(crate) fn is_assumed(&self) -> bool {
        self.simulation().is_some_and(|simulation| simulation.tiles.background().is_assumed())
    }
}
