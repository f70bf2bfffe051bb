//! Programs for turingmachinesimulator.com: a header, then two lines a rule.

use std::collections::HashSet;

use itertools::Itertools;

use crate::read::draft::{Spelling, unknown_key};
use crate::read::token::{SEVERAL, distinct, several_tapes};
use crate::read::{
    Advice, Claim, Draft, Format, Line, ReadOptions, Reading, Result, Source, Token,
};

const KEYS: [&str; 3] = ["name", "init", "accept"];

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    let mut lines = source.lines("//");
    // One key, such as `accept:`, is in the layouts of many programs.
    let has_header = lines.clone().filter_map(field).any(|(key, names)| {
        KEYS[1..].contains(&key) && !names.is_empty() && !names.starts_with(['{', '#', '&', '*'])
    });
    let has_move = |line: &&str| {
        line.rsplit_once(',').is_some_and(|(_, last)| matches!(last.trim(), "<" | ">" | "-"))
    };
    let (moves, count) = (lines.clone().filter(has_move).count(), lines.clone().count());
    let is_pair = |line: &str| line.matches(',').count() == 1 && !line.contains([':', '>']);
    Claim::new(has_header && lines.any(is_pair), moves > 0 && (has_header || 3 * moves >= count))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let body = source.lines("//").filter(|line| field(line).is_none());
    source.check_rule_count(body.clone().step_by(2))?;
    let header = source.lines("//").filter_map(|line| Some((field(line)?, source.place(line))));
    let keys = header.clone().map(|((key, _), place)| Token::new(key, place));
    let (known, unknown): (Vec<_>, Vec<_>) = keys.partition(|key| KEYS.contains(&&*key.text));
    distinct(&known, |key| format!("{key} is given twice; {SEVERAL}"))?;
    let value = |wanted: &str| {
        let mut fields = header.clone().map(|(field, _)| field);
        fields.find_map(|(key, value)| (key == wanted && !value.is_empty()).then_some(value))
    };

    let mut draft = Draft {
        name: value("name").map(str::to_owned),
        start: value("init").map(|name| source.token(name)),
        lines: body.collect_vec().chunks(2).map(|pair| rule(source, pair)).try_collect()?,
        blank: Some(Token::given("_")),
        warnings: unknown.iter().map(unknown_key).collect(),
        ..Draft::new(source, options, Spelling::Plain)
    };
    let Some(start) = options.start.clone().or(draft.start.clone()) else {
        let message = "the start state is missing; add a line `init: STATE`";
        return Err(source.fault(message).advise(Advice::Start));
    };
    // An accept state stops nothing, so the list only shows which names are meant.
    let accepting: HashSet<&str> =
        value("accept").unwrap_or_default().split(',').map(str::trim).collect();
    draft.warn_of_dead_ends(|state| accepting.contains(state), " and rejects");
    draft.states.extend(accepting.contains(&*start.text).then_some(start));
    draft.finish(Format::Tmsim)
}

/// The key and the value of a line of the header. Each line of a rule has a comma.
fn field(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    let known = KEYS.into_iter().find(|known| known.eq_ignore_ascii_case(key.trim()));
    Some((known.or((!line.contains(',')).then(|| key.trim()))?, value.trim()))
}

fn rule<'a>(source: Source<'a>, lines: &[&'a str]) -> Result<Line<'a>> {
    let split = |line: &'a str| line.split(',').map(str::trim).take(100).collect::<Vec<_>>();
    let (condition, action) = (split(lines[0]), lines.get(1).map(|line| split(line)));
    let (line, message) = match (condition.as_slice(), action.as_deref()) {
        (&[state, read], Some(&[next, write, step])) => {
            let place = source.place(state).start..source.place(step).end;
            let fields = [state, read, write, step, next].map(|field| source.token(field));
            return Line::new(fields, ["< l L", "> r R", "- s S n N"], place)?.of_characters();
        }
        ([_, _], Some(_)) => (1, "expected the second line of a rule: next,write,move".into()),
        ([_, _], None) => (0, "this rule is missing its second line: next,write,move".into()),
        ([_, reads @ ..], Some(action))
            if reads.len() > 1 && action.len() == 1 + 2 * reads.len() =>
        {
            (0, several_tapes(reads.len()))
        }
        _ => (0, "expected the first line of a rule: state,read".into()),
    };
    Err(source.error(lines[line], message))
}
