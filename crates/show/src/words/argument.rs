//! The argument that a code has no realization, in words.

use itertools::Itertools;
use wmcode::plain::{Argument, Case, Code, RoleId, Step};

use super::plain::grouped;

/// The lines of an argument that are shown without `--all`.
const SHORT: usize = 80;

/// What the sets of an argument are called. They are numbered from 0.
pub(crate) fn set_name(number: usize) -> String {
    format!("X{}", number + 1)
}

/// An argument that has passed its check. A line is indented by two spaces for each case that it is in.
pub(crate) fn lines(code: &Code, argument: &Argument, all: bool) -> Vec<String> {
    let sets = argument.given.iter().map(|&role| Set { role, within: None }).collect();
    let mut teller = Teller { code, sets, lines: Vec::new() };
    teller
        .say(0, "Suppose that there is a realization. Every role has a set, so take these:".into());
    for (number, &role) in argument.given.iter().enumerate() {
        teller.say(1, format!("{} with the role {}", set_name(number), code.name(role)));
    }
    teller.step(&argument.step, 0);
    let mut lines = teller.lines;
    if !all && lines.len() > SHORT + 1 {
        let hidden = lines.drain(SHORT..).count();
        lines.push(format!(
            "… and {} more lines (`pipeline verify --all` shows them)",
            grouped(hidden)
        ));
    }
    lines
}

struct Set {
    role: RoleId,
    /// The two sets to which it is a response.
    within: Option<[usize; 2]>,
}

struct Teller<'a> {
    code: &'a Code,
    /// Those on the way to the case in hand.
    sets: Vec<Set>,
    lines: Vec<String>,
}

impl Teller<'_> {
    fn say(&mut self, depth: usize, line: String) {
        self.lines.push("  ".repeat(depth) + &line);
    }

    fn step(&mut self, step: &Step, depth: usize) {
        match *step {
            Step::Respond { to, ref cases } => self.respond(to, cases, depth),
            Step::Inside(outer) => self.inside(outer, "Then", depth),
        }
    }

    fn respond(&mut self, to: [usize; 2], cases: &[Case], depth: usize) {
        let (code, z, [x, y]) = (self.code, set_name(self.sets.len()), to.map(set_name));
        let roles = match cases {
            [] => {
                let [lambda, gamma] = to.map(|set| code.name(self.sets[set].role));
                format!("But no role is admissible for {{{lambda}, {gamma}}}")
            }
            _ => format!("Its role is {}", cases.iter().map(|it| code.name(it.role)).join(" or ")),
        };
        self.say(depth, format!("{x} and {y} have a response {z}. {roles}."));
        let is_short = |case: &&Case| matches!(case.step, Step::Inside(_));
        let (short, long): (Vec<_>, Vec<_>) = cases.iter().partition(is_short);
        for case in short.iter().chain(&long) {
            let role = code.name(case.role);
            self.sets.push(Set { role: case.role, within: Some(to) });
            match case.step {
                Step::Inside(outer) => {
                    self.inside(outer, &format!("If it is {role}, then"), depth + 1)
                }
                // A role that is the only one left needs no case of its own.
                Step::Respond { .. } if long.len() == 1 => {
                    if !short.is_empty() {
                        self.say(depth + 1, format!("So {z} has the role {role}."));
                    }
                    self.step(&case.step, depth);
                }
                Step::Respond { .. } => {
                    self.say(depth, format!("Suppose that {z} has the role {role}."));
                    self.step(&case.step, depth + 1);
                }
            }
            self.sets.pop();
        }
    }

    /// That the newest set lies inside `outer`, and why.
    fn inside(&mut self, outer: usize, opening: &str, depth: usize) {
        let (code, inner) = (self.code, self.sets.len() - 1);
        let [z, b] = [inner, outer].map(set_name);
        let role = code.name(self.sets[outer].role);
        self.say(
            depth,
            format!("{opening} {z} lies inside {b}, which has the role {role}. (H1) forbids that."),
        );
        for &chi in code.support(self.sets[inner].role) {
            let unions = std::iter::successors(self.sources(&[inner], chi, outer), |sets| {
                self.sources(sets, chi, outer)
            });
            let chain =
                unions.map(|sets| sets.into_iter().map(set_name).join(" ∪ ")).join(", so in ");
            self.say(
                depth + 1,
                format!("Its points of the role {} lie in {chain}.", code.name(chi)),
            );
        }
    }

    /// Where the points of the role χ in `sets` come from, one response further back. None once they
    /// are known to lie in `outer`.
    fn sources(&self, sets: &[usize], chi: RoleId, outer: usize) -> Option<Vec<usize>> {
        let back = |&set: &usize| match self.sets[set].within {
            Some(pair) if set != outer => pair,
            _ => [set, set],
        };
        let has_such_points = |&set: &usize| self.code.is_below(self.sets[set].role, chi);
        let sources = sets.iter().flat_map(back).filter(has_such_points).sorted().dedup();
        Some(sources.collect_vec()).filter(|sources| sources != sets)
    }
}
