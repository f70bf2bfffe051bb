//! The theorem for one input, and the verdict, as a proof for Coq to check.

use proof::{Fate, Proof};
use tm::AnyCertificate;

use crate::evidence::Evidence;
use crate::finding::{Finding, Origin, Reason, Unbuilt};
use crate::machine_to_formula::Reduction;

impl Reduction {
    /// That α is in ML iff the machine never halts, or the system tiles no torus. It has no verdict.
    pub fn proof(&self) -> Proof<'_> {
        self.proof_with(None)
    }

    fn proof_with(&self, fate: Option<Fate>) -> Proof<'_> {
        let proof = match (self.simulation(), self.tileset()) {
            (Some(simulation), _) => {
                Proof::of_machine(&simulation.machine, &simulation.tiles, fate)
            }
            (None, Some(tileset)) => Proof::of_tileset(tileset),
            (None, None) => Proof::of_system(self.system()),
        };
        self.comments().iter().fold(proof, Proof::comment)
    }
}

impl Evidence<'_> {
    /// [`Reduction::proof`], with a verdict if Coq has a checker for this finding. A strip that was
    /// too large for our own checker would be too large for Coq's, and gets none.
    pub fn proof(&self) -> Proof<'_> {
        self.reduction.proof_with(match &self.finding {
            Finding::Torus(_, Origin::Run(steps))
            | Finding::Unbuilt(Unbuilt { origin: Origin::Run(steps), .. }) => {
                Some(Fate::Halts(*steps))
            }
            Finding::Torus(torus, _) => return self.reduction.proof().torus(torus),
            Finding::NoTorus(Reason::NeverHalts(certificate)) => match certificate {
                AnyCertificate::Cycle(cycle) => Some(Fate::Cycle(*cycle)),
                AnyCertificate::Automata(automata) => Some(Fate::Automata(automata.clone())),
                _ => None,
            },
            Finding::NoTorus(Reason::NoStrip { axis, thickness, checked: true }) => {
                return self.reduction.proof().no_strip(*axis, *thickness);
            }
            Finding::NoTorus(Reason::Culik { places }) => {
                return self.reduction.proof().among_culik(places);
            }
            Finding::NoTorus(Reason::NoStrip { checked: false, .. })
            | Finding::Unbuilt(_)
            | Finding::Unknown(_) => None,
        })
    }
}
