//! Why something is not taken as a code.

use notation::Segment;
use notation::header::Mismatch;

use super::code::{MAX_DEMANDS, MAX_ROLES};

/// The most characters in the name of a role or a family.
pub(super) const MAX_NAME: usize = 100;

/// A [`Mistake`], with its place.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{mistake}")]
pub struct CodeError {
    mistake: Mistake,
    path: Vec<Segment>,
}

/// What is wrong with a code.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Mistake {
    #[error("{0}")]
    Header(String),
    #[error(
        "{0:?} cannot be a name; a name has 1 to {MAX_NAME} ASCII letters, digits and underscores, \
         so that every syntax can spell it and no two names collide"
    )]
    Name(String),
    #[error("the role {0} is listed twice, and two roles cannot share the variable e_{0}")]
    RepeatedRole(String),
    #[error("{0:?} is not a level; the levels are root, mid and max")]
    Level(String),
    #[error("the root is called root, no other role is, and it has no support")]
    Root,
    #[error("{0} is given as a Max-role, but only a Mid-role has a support")]
    MaxWithSupport(String),
    #[error(
        "the support of {0} is empty. Theorem 5.8 is false for such a code: α would let a single \
         point have the role {0}, which (H0) forbids for a Mid-role"
    )]
    EmptySupport(String),
    #[error(
        "the Max-role {0} is in no support. Theorem 5.8 is false for such a code: (H1) needs a \
         point of the role {0}, but no clause (O) would ask for one"
    )]
    Unsupported(String),
    #[error("a code needs at least one Mid-role, with its support")]
    NoMidRole,
    #[error(
        "the support of {role} names {named}, which is not a Max-role; a code has only three levels"
    )]
    Support { role: String, named: String },
    #[error("a demand is a pair of roles, but this one has {0}")]
    NoPair(usize),
    #[error("a demand is a pair of Mid-roles, but the code has no role {0}")]
    UnknownRole(String),
    #[error("a demand is a pair of Mid-roles, but {0} is not a Mid-role")]
    NotMid(String),
    #[error("a demand is a pair of different Mid-roles, but this one has {0} twice")]
    SameRole(String),
    #[error("the demand {{{0}, {1}}} is listed before, and not with the same family")]
    TwoFamilies(String, String),
    #[error("the code has no family {name:?}; {}", listed(known))]
    UnknownFamily { name: String, known: Vec<String> },
    /// This is a limit. The code may well be right.
    #[error(
        "a code that is not the code of a Wang system may have {MAX_ROLES} roles and {MAX_DEMANDS} \
         demands, and this one has {roles} and {demands}"
    )]
    TooLarge { roles: usize, demands: u128 },
}

fn listed(families: &[String]) -> String {
    match families {
        [] => "none of its demands is in a family".to_owned(),
        _ => format!("it has {}", families.join(", ")),
    }
}

impl CodeError {
    /// What is wrong.
    pub fn mistake(&self) -> &Mistake {
        &self.mistake
    }

    /// The keys and indices that lead from the top of a [file](super::CodeFile) to the mistake.
    pub fn path(&self) -> &[Segment] {
        &self.path
    }

    /// The same mistake, seen from the struct that holds its place under `key`.
    pub(super) fn under(mut self, key: &str) -> Self {
        self.path.insert(0, Segment::Map { key: key.to_owned() });
        self
    }

    /// The same for a place that is an item of the list under `key`.
    pub(super) fn in_item(mut self, key: &str, index: usize) -> Self {
        self.path.insert(0, Segment::Seq { index });
        self.under(key)
    }
}

impl From<Mistake> for CodeError {
    fn from(mistake: Mistake) -> Self {
        Self { mistake, path: Vec::new() }
    }
}

pub(super) fn in_header(mismatch: Mismatch) -> CodeError {
    CodeError::from(Mistake::Header(mismatch.to_string())).under(mismatch.key())
}
