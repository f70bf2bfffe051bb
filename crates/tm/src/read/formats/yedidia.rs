//! Adam Yedidia's `.tm2` and `.tm4`: `name:`, and under it lines `read -> next; move; write`.

use std::collections::HashSet;

use itertools::Itertools;

use crate::read::token::{SEVERAL, is_number, set_once};
use crate::read::{Advice, Claim, Draft, Format, Line, ReadOptions, Reading, Result, Source};

/// The two alphabets, each with its blank first.
const TM2: &[&str] = &["a", "b"];
const TM4: &[&str] = &["_", "1", "H", "E"];

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    let has_count = source.code().next().and_then(state_count).is_some();
    let is_rule = |line: &str| rule_fields(line).is_some();
    // Other programs open with the number of states too.
    let is_certain = has_count && (source.code().any(is_rule) || source.code().nth(2).is_none());
    Claim::new(is_certain, source.is_mostly(is_rule))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let lines = source.text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut lines = lines.skip_while(|line| line.starts_with('#'));
    let Some((header, stated)) = lines.next().and_then(|it| Some((it, state_count(it)?))) else {
        let message = "the first line must give the number of states, as in `States: 3`";
        return Err(source.fault(message));
    };
    source.check_rule_count(lines.clone().filter(|line| rule_fields(line).is_some()))?;
    let first_read = lines.clone().find_map(rule_fields).map(|[read, ..]| read);
    let alphabet = if first_read.is_some_and(|read| TM4.contains(&read)) { TM4 } else { TM2 };
    let mut draft = Draft::over(source, options, alphabet);
    for line in lines {
        if let Some([read, next, step, write]) =
            rule_fields(line).map(|all| all.map(|it| source.token(it)))
        {
            let orphan = || source.error(line, "a line `name:` must come before the rules");
            let state = draft.states.last().ok_or_else(orphan)?.clone();
            let fields = [state, read.among(alphabet)?, write.among(alphabet)?, step, next];
            draft.lines.push(Line::new(fields, ["L", "R", "-"], source.place(line))?);
        } else if state_count(line).is_some() {
            return Err(source.error(line, SEVERAL));
        } else {
            let words =
                line.strip_suffix(':').unwrap_or_default().split_whitespace().take(3).collect_vec();
            let (["START", name] | [name]) = words[..] else {
                return Err(source.error(
                    line,
                    "expected `name:`, `START name:` or `read -> next; move; write`",
                ));
            };
            draft.states.push(source.token(name));
            if words.len() == 2 {
                set_once(&mut draft.start, source.token(name), "two states are marked START")?;
            }
        }
    }
    draft.check_declared(&["HALT", "ERROR", "ACCEPT", "REJECT"])?;
    if draft.start.is_none() && options.start.is_none() {
        return Err(source.error(header, "no state is marked START").advise(Advice::Start));
    }

    // The format lists every rule, and a file that was cut short would halt in silence.
    if stated.parse() != Ok(draft.states.len()) {
        let message = format!("this count is wrong: there are {} states", draft.states.len());
        draft.warnings.push(source.error(header, message));
    }
    let keys: HashSet<_> = draft.lines.iter().map(|it| (&*it.state.text, &*it.read.text)).collect();
    for state in &draft.states {
        if let Some(read) = alphabet.iter().find(|&&read| !keys.contains(&(&*state.text, read))) {
            let gap = format!("the state {state} has no rule for {read:?}");
            draft
                .warnings
                .push(state.error(gap + ", so the machine halts there; is a line missing?"));
        }
    }
    draft.finish(Format::Yedidia)
}

/// The numeral in `States: N`.
fn state_count(line: &str) -> Option<&str> {
    line.strip_prefix("States:").map(str::trim).filter(|count| is_number(count))
}

/// Read, next, move and write.
fn rule_fields(line: &str) -> Option<[&str; 4]> {
    let (read, action) = line.split_once("->")?;
    let (next, movement, write) = action.split(';').collect_tuple()?;
    Some([read, next, movement, write].map(str::trim))
}
