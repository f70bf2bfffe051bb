//! The evidence for a verdict, and the checker in `coq/Verdict` that each kind goes to.

use std::collections::BTreeSet;

use itertools::Itertools;
use tm::{Automata, Certificate, Side};
use wang::{Axis, TileId, Torus};

use crate::terms::{BY_RUNNING, line, lines};

/// Whether a machine halts on its input word, and how that is known.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fate {
    /// It halts after this many steps of its own.
    Halts(u64),
    /// It is a cycler or a translated cycler.
    Cycle(Certificate),
    /// These automata show that it never halts.
    Automata(Automata),
}

#[derive(Debug, Clone)]
pub(crate) enum Verdict<'a> {
    /// The normal form makes `preamble` steps before the machine's own first step.
    Run {
        fate: Fate,
        preamble: u64,
    },
    Torus(&'a Torus),
    NoStrip {
        axis: Axis,
        thickness: usize,
    },
    AmongCulik(&'a [TileId]),
}

/// A certificate, as Coq is to check it.
pub(crate) struct Check {
    /// The file of its checker.
    pub(crate) module: &'static str,
    /// Defines `certificate`.
    definition: String,
    /// The checker, which takes the machine or system and then the certificate.
    test: &'static str,
    /// The theorem that turns a passed test into `conclusion`.
    theorem: &'static str,
    subject: &'static str,
    conclusion: &'static str,
}

impl Verdict<'_> {
    pub(crate) fn in_ml(&self) -> bool {
        !matches!(self, Self::Run { fate: Fate::Halts(_), .. } | Self::Torus(_))
    }

    /// Whether it speaks of the machine, so that it needs Theorem 6.1 to bear on α.
    pub(crate) fn is_by_reduction(&self) -> bool {
        matches!(self, Self::Run { .. })
    }

    pub(crate) fn check(&self) -> Check {
        match self {
            Self::Run { fate: Fate::Halts(steps), preamble } => Check {
                module: "Run",
                definition: format!(
                    "(* The number of steps after which M halts. *)\n\
                     Definition certificate : N := {}.",
                    u128::from(*preamble) + u128::from(*steps)
                ),
                test: "ends_after",
                theorem: "run_halts",
                subject: "M",
                conclusion: "halts M",
            },
            Self::Run { fate: Fate::Cycle(cycle), preamble } => Check {
                module: "Cycler",
                definition: format!(
                    "(* From the start on, M repeats itself in each period, so many cells further right. *)\n\
                     Definition certificate := {{| Cycler.start := {}; Cycler.period := {}; Cycler.shift := {} |}}.",
                    u128::from(*preamble) + u128::from(cycle.start()),
                    cycle.period(),
                    cycle.shift()
                ),
                test: "repeats",
                theorem: "cycler_never_halts",
                subject: "M",
                conclusion: "~ halts M",
            },
            Self::Run { fate: Fate::Automata(pair), preamble } => Check {
                module: "Automata",
                definition: automata(pair, *preamble),
                test: "separates",
                theorem: "separates_sound",
                subject: "M",
                conclusion: "~ halts M",
            },
            Self::Torus(torus) => Check {
                module: "Torus",
                definition: format!(
                    "(* The rows of a torus, from the bottom. *)\n\
                     Definition certificate : list (list N) := {}.",
                    lines(torus.rows().map(line))
                ),
                test: "fills",
                theorem: "torus_is_tiled",
                subject: "D",
                conclusion: "tiles_torus D",
            },
            Self::NoStrip { axis, thickness } => Check {
                module: "Strip",
                definition: format!(
                    "(* A strip that has no tiling. *)\n\
                     Definition certificate := {{| Strip.along := Role.{}; Strip.thickness := {thickness} |}}.",
                    axis.pick("Horizontal", "Vertical")
                ),
                test: "is_empty",
                theorem: "no_torus",
                subject: "D keys",
                conclusion: "~ tiles_torus D",
            },
            Self::AmongCulik(places) => Check {
                module: "AmongCulik",
                definition: format!(
                    "(* For each tile, the one of Culik's that it stands for. His tiles have no torus. *)\n\
                     Definition certificate : list N := {}.",
                    line(*places)
                ),
                test: "fits",
                theorem: "fits_no_torus",
                subject: "D",
                conclusion: "~ tiles_torus D",
            },
        }
    }
}

impl Check {
    /// The certificate, and the lemma `settled` that it proves.
    pub(crate) fn text(&self) -> String {
        let Self { module, definition, test, theorem, subject, conclusion } = self;
        format!(
            "{definition}\n\n\
             Lemma certificate_passes : {module}.{test} {subject} certificate = true.\n{BY_RUNNING}\n\
             Lemma settled : {conclusion}.\n\
             Proof. exact ({module}.{theorem} {subject} certificate certificate_passes). Qed.\n"
        )
    }
}

fn automata(automata: &Automata, preamble: u64) -> String {
    let side = if automata.side() == Side::Left { "FromLeft" } else { "FromRight" };
    format!(
        "(* Two automata that accept every configuration that leads to a halt, and not the first one. *)\n\
         Definition certificate := {{|\nAutomata.reads_from := Automata.{side};\n\
         Automata.preamble := {preamble};\nAutomata.delta := {};\n\
         Automata.transitions := {};\nAutomata.finals := {} |}}.",
        lines(automata.delta().iter().map(line)),
        lines(automata.transitions().iter().map(|row| line(row.iter().map(bits)))),
        bits(automata.finals())
    )
}

/// A numeral with a bit for each member.
fn bits(set: &BTreeSet<usize>) -> String {
    let digit =
        |place: usize| set.range(4 * place..4 * place + 4).map(|x| 1 << (x % 4)).sum::<u8>();
    let places = (0..=set.last().map_or(0, |last| last / 4)).rev();
    format!("0x{:x}", places.map(digit).format(""))
}
