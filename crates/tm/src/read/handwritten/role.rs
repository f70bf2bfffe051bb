//! The words that give a name its role, in a note such as `q4 (final)` or a line such as `start: q0`.

use itertools::Itertools;

use crate::read::Advice;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Start,
    Blank,
    Final,
}

impl Role {
    fn named(word: &str) -> Option<Self> {
        let is = |stems: &[&str]| stems.iter().any(|stem| word.starts_with(stem));
        if is(&["start", "init"]) {
            Some(Self::Start)
        } else if is(&["blank"]) {
            Some(Self::Blank)
        } else {
            is(&["final", "accept", "reject", "halt"]).then_some(Self::Final)
        }
    }

    /// The roles that a phrase such as `start state` names, if it says nothing else.
    pub(crate) fn all_in(phrase: &str) -> Option<Vec<Self>> {
        let is_idle =
            |word: &str| matches!(word, "s" | "in" | "state" | "states" | "symbol" | "character");
        let roles = words(phrase).filter(|word| !is_idle(word)).map(|word| Self::named(&word));
        roles.collect::<Option<Vec<Self>>>().filter(|roles| !roles.is_empty())
    }

    pub(crate) fn advice(self) -> Option<Advice> {
        match self {
            Self::Start => Some(Advice::Start),
            Self::Blank => Some(Advice::Blank),
            Self::Final => None,
        }
    }

    pub(crate) fn is_mentioned_in(self, line: &str) -> bool {
        words(line).any(|word| Self::named(&word) == Some(self))
    }
}

fn words(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase)
}

/// A line such as `start state: q0` or `accept = q1, q2`.
pub(crate) struct Declaration<'a> {
    pub(crate) role: Role,
    /// The name, or several with commas between them.
    pub(crate) names: &'a str,
}

impl<'a> Declaration<'a> {
    pub(crate) fn read(line: &'a str) -> Option<Self> {
        let line = line.trim_end_matches([',', ';', '.', '|', ' ', '\t']);
        let splits = [
            line.split_once([':', '=']),
            line.split_once(" is "),
            line.rsplit_once([',', ';', '|', ' ', '\t']),
        ];
        let is_key = |key: &str| key.starts_with(char::is_alphabetic);
        splits.into_iter().flatten().filter(|(key, _)| is_key(key)).find_map(|(key, names)| {
            let role = Role::all_in(key)?.into_iter().exactly_one().ok()?;
            Some(Self { role, names: names.trim() }).filter(|it| !it.names.is_empty())
        })
    }
}
