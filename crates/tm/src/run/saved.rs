//! A certificate of either kind, as it is written and read.

use std::collections::BTreeSet;
use std::fmt;

use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::automata::{Automata, AutomataError, Side};
use super::certificate::{Certificate, CertificateError};
use crate::Machine;

/// A claim that a machine never halts, which holds only if [`check`](Self::check) accepts it.
///
/// With `serde` it is a record, whose `kind` says which other keys it has.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "Record")]
#[non_exhaustive]
pub enum AnyCertificate {
    /// The run repeats itself.
    Cycle(Certificate),
    /// Two automata part the first configuration from all that lead to a halt.
    Automata(Automata),
}

/// Why an [`AnyCertificate`] proves nothing about a machine.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AnyCertificateError {
    /// From [`Certificate::check`].
    #[error(transparent)]
    Cycle(#[from] CertificateError),
    /// From [`Automata::check`].
    #[error(transparent)]
    Automata(#[from] AutomataError),
}

impl AnyCertificate {
    /// Calls the checker of its kind.
    pub fn check(&self, machine: &Machine) -> Result<(), AnyCertificateError> {
        match self {
            Self::Cycle(cycle) => Ok(cycle.check(machine)?),
            Self::Automata(automata) => Ok(automata.check(machine)?),
        }
    }
}

impl fmt::Display for AnyCertificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cycle(cycle) => cycle.fmt(f),
            Self::Automata(automata) => automata.fmt(f),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Cycler,
    TranslatedCycler,
    FiniteAutomata,
}

impl Serialize for AnyCertificate {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Cycle(cycle) => cycle.serialize(serializer),
            Self::Automata(automata) => {
                let mut record = serializer.serialize_struct("Certificate", 5)?;
                record.serialize_field("kind", &Kind::FiniteAutomata)?;
                record.serialize_field("side", &automata.side())?;
                record.serialize_field("delta", automata.delta())?;
                record.serialize_field("transitions", automata.transitions())?;
                record.serialize_field("final", automata.finals())?;
                record.end()
            }
        }
    }
}

/// The keys of all kinds. A tagged enum would lose the places of errors, and RON cannot read one.
#[derive(Deserialize)]
#[serde(rename = "Certificate", deny_unknown_fields, expecting = "a certificate")]
struct Record {
    kind: Kind,
    #[serde(default, deserialize_with = "present")]
    start: Option<u64>,
    #[serde(default, deserialize_with = "present")]
    period: Option<u64>,
    #[serde(default, deserialize_with = "present")]
    shift: Option<i64>,
    #[serde(default, deserialize_with = "present")]
    side: Option<Side>,
    #[serde(default, deserialize_with = "present")]
    delta: Option<Vec<Vec<usize>>>,
    #[serde(default, deserialize_with = "present")]
    transitions: Option<Vec<Vec<BTreeSet<usize>>>>,
    #[serde(default, deserialize_with = "present", rename = "final")]
    finals: Option<BTreeSet<usize>>,
}

/// Reads a value that RON writes without `Some`.
fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

impl TryFrom<Record> for AnyCertificate {
    type Error = &'static str;

    fn try_from(record: Record) -> Result<Self, Self::Error> {
        let Record { kind, start, period, shift, side, delta, transitions, finals } = record;
        match (kind, (start, period, shift), (side, delta, transitions, finals)) {
            (Kind::FiniteAutomata, (None, None, None), (Some(s), Some(d), Some(t), Some(f))) => {
                Ok(Self::Automata(Automata::new(s, d, t, f)))
            }
            (Kind::FiniteAutomata, ..) => Err("a certificate of this kind has the keys `side`, \
                `delta`, `transitions` and `final`, and no others"),
            (_, (Some(start), Some(period), Some(shift)), (None, None, None, None)) => {
                if (kind == Kind::Cycler) != (shift == 0) {
                    return Err("a cycler has the shift 0, and a translated cycler has another");
                }
                Ok(Self::Cycle(Certificate::new(start, period, shift)))
            }
            _ => Err("a certificate of this kind has the keys `start`, `period` and `shift`, \
                and no others"),
        }
    }
}
