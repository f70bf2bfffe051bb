//! The limits and the verdicts of a plain code.

use itertools::Itertools;
use reduction::Verdict;
use wmcode::Level;
use wmcode::plain::search::{Limit, Unknown};
use wmcode::plain::{Code, RoleId};

use super::argument;
use super::plain::{counted, grouped};

/// The last of the grounds for "α is in ML".
pub(super) const NO_REALIZATION: &str =
    "The code has no realization, since to suppose one leads to a contradiction.";

/// Some roles, as a set.
pub(crate) fn roles(code: &Code, roles: &[RoleId]) -> String {
    format!("{{{}}}", roles.iter().map(|&role| code.name(role)).format(", "))
}

/// How many roles there are on each level.
pub(crate) fn levels(code: &Code) -> String {
    let [mid, max] = [Level::Mid, Level::Max].map(|level| code.on_level(level).count());
    let (mid, max) = (counted(mid, "Mid-role"), counted(max, "Max-role"));
    format!("{}: the root, {mid}, {max}", grouped(code.roles().len()))
}

/// What a response to `demand` can be.
pub(crate) fn admissible(code: &Code, demand: [RoleId; 2]) -> String {
    match code.admissible(demand)[..] {
        [] => "none, so the code has no realization".to_owned(),
        [RoleId::ROOT] => "{root}, since there is no third Mid-role".to_owned(),
        ref some => roles(code, some),
    }
}

/// What ended the searches, as a clause.
pub(super) fn limit(Unknown { limit, sets, .. }: Unknown) -> String {
    let reached = match limit {
        Limit::Time => "their time limit (--max-time)",
        Limit::Size | _ => "their limits of size",
    };
    let excluded = match sets {
        0 => String::new(),
        _ => {
            format!(", having excluded those with up to {} of each Mid-role", counted(sets, "set"))
        }
    };
    format!("the searches for a realization reached {reached}{excluded}")
}

/// What the check of an argument covered.
pub(super) fn argument_checked(given: usize, responses: usize) -> String {
    let (given, responses) = (counted(given, "set"), counted(responses, "response"));
    format!("there is no realization: {given} and {responses} lead to a contradiction")
}

/// The argument behind a verdict, if it has one.
pub(crate) fn grounds(code: &Code, verdict: &Verdict, all: bool) -> Vec<String> {
    let Verdict::Unrealizable { argument, .. } = verdict else { return Vec::new() };
    argument::lines(code, argument, all)
}
