//! Listings for Anthony Morphett's simulator: a rule a line, as in `0 _ 1 r next`.

use std::collections::HashSet;

use itertools::Itertools;
use notation::text::Comments;

use super::rules::tursi;
use crate::read::draft::{Spelling, unknown_key};
use crate::read::handwritten::{Declaration, Role};
use crate::read::{
    Advice, Claim, Draft, Format, Line, ReadOptions, Reading, Result, Source, Token,
};
use crate::table::is_one_character;

pub(crate) const ANY: &str = "*";
const TAPE_DIRECTIVE: &str = "$INITIAL_TAPE";

/// A listing is also a list of rules, with another start and blank. It is read as a listing if it
/// has what only this simulator has. It may be one if it has a `*`, which a list could have as a symbol
/// or a move, or if the simulator would run it as it stands.
pub(crate) fn claim(source: Source, options: &ReadOptions) -> Claim {
    if options.columns.is_some() || !source.code().any(has_shape) || tursi::has_commands(source) {
        return Claim::Not;
    }
    let mut has_marks = source.text.contains(TAPE_DIRECTIVE);
    let mut has_blank =
        options.blank.is_some() || options.input.iter().any(|it| !it.text.is_empty());
    let (mut has_star, mut has_other_comments) = (false, false);
    for text in source.lines(";") {
        let words = text.split_whitespace().take(6).collect_vec();
        if line(source, text).is_ok() {
            let has_any_state = matches!(words[..], [ANY, ..] | [_, _, _, _, ANY, ..]);
            let has_breakpoint = words.get(5) == Some(&"!");
            has_marks |= has_any_state || has_breakpoint;
            has_star |= words[..5].contains(&ANY);
        } else {
            has_other_comments |= starts_comment(text);
        }
        has_other_comments |= words.get(5).is_some_and(|it| starts_comment(it));
        has_blank |= words.contains(&"_");
    }
    let would_run = has_blank && !has_other_comments && source.is_mostly(has_shape);
    Claim::new(has_marks, has_star || would_run)
}

/// Any other text that can be read as a listing is one, if it is no list of rules.
pub(crate) fn claim_loosely(source: Source, options: &ReadOptions) -> Claim {
    let is_left = options.columns.is_none() && claim(source, options) == Claim::Not;
    Claim::new(false, is_left && read(source, options).is_ok())
}

/// Whether a line is five words, of which the fourth is a move.
pub(crate) fn has_shape(line: &str) -> bool {
    let words = line.split(';').next().unwrap_or(line).split_whitespace().take(7).collect_vec();
    matches!(words[..], [_, _, _, "l" | "r" | "L" | "R" | ANY, _, ref mark @ ..] if matches!(mark, [] | ["!"]))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    source.check_rule_count(source.lines(";"))?;
    let mut draft = Draft::new(source, options, Spelling::Starred);
    [draft.blank, draft.wildcard] = ["_", ANY].map(|name| Some(Token::given(name)));
    for text in source.lines(";") {
        // Other simulators of these listings start a comment with `#` or `//`, but here either
        // may also start the name of a state.
        match line(source, text) {
            Err(_) if starts_comment(text) => draft.skipped.push(text),
            line => draft.lines.push(line?),
        }
    }
    // The simulator starts in `0`, but its page has a box for another start that no file records.
    let first = draft.lines.first().ok_or_else(|| source.lacks("rule"))?;
    let start = Token::new("0", first.place.clone());
    let named = || draft.working().filter(|state| state.text != ANY);
    let lacks_start = options.start.is_none() && named().all(|state| state.text != "0");
    if lacks_start && let Some(first) = named().next() {
        let message = "the run starts in state \"0\", which has no rules of its own; perhaps";
        return Err(first.error(format!("{message} {first} is meant")).advise(Advice::Start));
    } else if named().count() == draft.lines.len() {
        draft.warn_of_dead_ends(|state| state == ANY || halts(state), "");
    } else if options.start.iter().all(|given| given.text == start.text) {
        // `*` gives rules to a state 0 that the file never names.
        draft.states.push(start.clone());
    }
    draft.start = Some(start);
    comments(source, &mut draft);
    draft.finish(Format::Morphett)
}

fn line<'a>(source: Source<'a>, text: &'a str) -> Result<Line<'a>> {
    let mut fields = text.split_whitespace().take(7).collect_vec();
    fields.truncate(5 + fields.iter().skip(5).take_while(|word| !starts_comment(word)).count());
    let Some((fields, [] | ["!"])) = fields.split_first_chunk::<5>() else {
        let problem = match fields.len() {
            ..5 => "a field is missing",
            _ => "only the breakpoint ! or a comment after ; may follow, and there is one tape",
        };
        let message = format!("a rule has five fields: state, read, write, move, next; {problem}");
        return Err(source.error(text, message));
    };
    Line::new(fields.map(|it| source.token(it)), ["l L", "r R", ANY], source.place(text))?
        .of_characters()
}

/// Whether a line starts like a comment, but for `;`.
fn starts_comment(text: &str) -> bool {
    Comments::BesideNames.open(text) && !text.starts_with("#!")
}

pub(crate) fn halts(state: &str) -> bool {
    state.get(..4).is_some_and(|prefix| prefix.eq_ignore_ascii_case("halt"))
}

/// A comment may give the word. One such as `$INITIAL_STATE: a` means nothing to the simulator.
fn comments<'a>(source: Source<'a>, draft: &mut Draft<'a>) {
    let states: HashSet<String> = draft.working().map(|state| state.text.to_string()).collect();
    for comment in source.text.lines().filter_map(|line| Some(line[line.find(';')?..].trim_end())) {
        let key = comment[1..].trim().split([':', ' ', '\t']).next().unwrap_or_default();
        let name = key.strip_prefix('$').unwrap_or_default();
        // The simulator's pattern makes the colon optional.
        if let Some((_, word)) = comment.split_once(TAPE_DIRECTIVE) {
            let word = source.token(word.strip_prefix(':').unwrap_or(word).trim());
            if let Some(other) = draft.word.replace(word.clone()).filter(|it| it.text != word.text)
            {
                let message = "the file gives several input words; the last one is used";
                draft.warnings.push(word.error(message).at(other.place()));
            }
        } else if name.len() > 3 && name.chars().all(|c| c.is_ascii_alphabetic() || c == '_') {
            draft.warnings.push(unknown_key(&source.token(key)));
        } else if let Some(Declaration { role, names }) = Declaration::read(comment[1..].trim()) {
            // The simulator's page has a box for the start, so a comment is all that a file can say.
            let is_other = match role {
                Role::Start => names != "0" && states.contains(names),
                Role::Blank => names != "_" && is_one_character(names),
                Role::Final => false,
            };
            let warning = source.error(comment, "this line is not read, so it sets nothing");
            draft.warnings.extend(is_other.then(|| warning.advise(role.advice())));
        }
    }
}
