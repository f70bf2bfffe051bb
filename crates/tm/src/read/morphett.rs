//! Listings for Anthony Morphett's simulator: a rule a line, as in `0 _ 1 r next`.

use std::collections::HashMap;

use super::ReadOptions;
use super::draft::Draft;
use super::error::{ReadError, Result, Warning};
use super::token::{Line, Source, Token};
use super::word::{Alphabet, characters};
use crate::{Machine, Move, Rule, StateId, SymbolId};

const ANY: &str = "*";
const TAPE_DIRECTIVE: &str = "$INITIAL_TAPE:";

/// A state and a symbol, where `None` stands for `*`.
type Pair = (Option<StateId>, Option<SymbolId>);

pub(super) fn read(source: Source, options: &ReadOptions) -> Result<(Machine, Vec<Warning>)> {
    source.check_rule_count(source.lines(";"))?;
    let mut draft = Draft::new(&Token::given("_"))?;
    let mut lines = Vec::new();
    // States and symbols are numbered as they first come in a rule's key.
    for text in source.lines(";") {
        let line = line(source, text)?;
        pair(&mut draft, &line.state, &line.read)?;
        lines.push(line);
    }
    let mut patterns: HashMap<Pair, (Pair, &Line)> = HashMap::new();
    for line in &lines {
        let key = pair(&mut draft, &line.state, &line.read)?;
        let effect = pair(&mut draft, &line.next, &line.write)?;
        if halts(&line.state.text) {
            let message = format!("this rule never applies, since {} stops the run", line.state);
            draft.warn(message, [line.place.clone()]);
        } else if let Some((_, earlier)) = patterns.insert(key, (effect, line)) {
            let (state, read) = (&line.state, &line.read);
            let message = format!(
                "two rules apply in state {state} to {read}; the last one wins, as in the \
                 simulator's deterministic mode"
            );
            draft.warn(message, [line.place.clone(), earlier.place.clone()]);
        }
    }

    let any_state = lines.iter().any(|line| line.state.text == ANY);
    if !any_state {
        let expected = lines.iter().map(|line| &*line.state.text).chain([ANY]);
        let targets = lines.iter().map(|line| &line.next).filter(|next| !halts(&next.text));
        draft.warn_of_dead_ends(expected, targets, "");
    }
    let start = options.given_start().map_or_else(|| default_start(source, &lines), Ok)?;
    // `*` gives rules to a state 0 that the file never names.
    if any_state && start.text == "0" {
        draft.state(&start)?;
    }
    let any_symbol = lines.iter().any(|line| line.read.text == ANY);
    if let Some(word) = options.given_input().or_else(|| initial_tape(source, &mut draft)) {
        input(&mut draft, &word, if any_symbol { Alphabet::Wild } else { Alphabet::Open })?;
    }

    for state in draft.states() {
        if halts(draft.state_name(state)) {
            continue;
        }
        for read in draft.symbols() {
            let by_precedence =
                [(Some(state), Some(read)), (Some(state), None), (None, Some(read)), (None, None)];
            if let Some(&((next, write), line)) = by_precedence.iter().find_map(|k| patterns.get(k))
            {
                let (write, next) = (write.unwrap_or(read), next.unwrap_or(state));
                draft.rule(state, read, Rule { write, movement: line.movement, next }, None)?;
            }
        }
    }
    draft.finish(&start)
}

fn line<'a>(source: Source<'a>, text: &'a str) -> Result<Line<'a>> {
    let fields: Vec<&str> = text.split_whitespace().take(7).collect();
    let (&[state, read, write, movement, next] | &[state, read, write, movement, next, "!"]) =
        fields.as_slice()
    else {
        let problem = match fields.len() {
            ..5 => "a field is missing",
            _ => "only the breakpoint ! or a comment after ; may follow, and there is one tape",
        };
        let message = format!("a rule has five fields: state, read, write, move, next; {problem}");
        return Err(source.error(text, message));
    };
    Ok(Line {
        state: source.token(state),
        read: source.token(read).one_character()?,
        write: source.token(write).one_character()?,
        movement: match movement {
            "l" | "L" => Move::L,
            "r" | "R" => Move::R,
            ANY => Move::S,
            _ => return Err(source.error(movement, "expected a move: l, r, or * to stay")),
        },
        next: source.token(next),
        place: source.place(text),
    })
}

fn pair(draft: &mut Draft, state: &Token, symbol: &Token) -> Result<Pair> {
    Ok((
        (state.text != ANY).then(|| draft.state(state)).transpose()?,
        (symbol.text != ANY).then(|| draft.symbol(symbol)).transpose()?,
    ))
}

fn halts(state: &str) -> bool {
    state.get(..4).is_some_and(|prefix| prefix.eq_ignore_ascii_case("halt"))
}

/// The simulator starts in `0`, but its page has a box for another start that no file records.
fn default_start(source: Source, lines: &[Line]) -> Result<Token<'static>> {
    if lines.is_empty() {
        return Err(ReadError::new("there are no rules here").at(source.first_line()));
    }
    let mut named = lines.iter().map(|line| &line.state).filter(|state| state.text != ANY);
    match named.clone().next() {
        Some(first) if named.all(|state| state.text != "0") => Err(first.error(format!(
            "the run starts in state \"0\", which has no rules of its own; \
             name the start state with --start, perhaps {first}"
        ))),
        _ => Ok(Token::new("0", lines[0].place.clone())),
    }
}

fn initial_tape<'a>(source: Source<'a>, draft: &mut Draft) -> Option<Token<'a>> {
    let comments = source.0.lines().filter_map(|line| Some(line.split_once(';')?.1));
    let mut words = comments.filter_map(|text| Some(text.split_once(TAPE_DIRECTIVE)?.1.trim()));
    let last = words.next_back()?;
    if let Some(other) = words.find(|&word| word != last) {
        let message = "the file gives several input words; the last one is used".to_owned();
        draft.warn(message, [source.place(last), source.place(other)]);
    }
    Some(source.token(last))
}

fn input(draft: &mut Draft, word: &Token, alphabet: Alphabet) -> Result<()> {
    word.refuse_curly_quotes()?;
    draft.head = word.text.chars().position(|c| c == '*').unwrap_or(0);
    characters(&word.text).filter(|&letter| letter != ANY).try_for_each(|letter| {
        draft.spell(if letter.trim().is_empty() { "_" } else { letter }, word, alphabet)
    })
}
