//! The order of the fields in a list of rules, where nothing names it.

use std::collections::HashSet;

use itertools::Itertools;

use crate::read::handwritten::{
    Field, Fields, Label, fit, is_long, is_move, looks_blank, movement,
};
use crate::read::{Advice, Columns, Draft, Result};

/// The columns that can have the moves: not those of the state and the symbol read.
const LAST_THREE: [usize; 3] = [2, 3, 4];

/// The moves are in the column that has most of them, so that a slip is blamed on its own line.
pub(super) struct Moves {
    /// For each column, whether 0 and 1 count as moves in it.
    is_signed: [bool; 5],
    /// For each column, how many rules have a move in it.
    counts: [usize; 5],
    /// The count in the column of the moves.
    pub(super) most: usize,
}

impl Moves {
    pub(super) fn new<'a>(
        rules: impl Iterator<Item = &'a Fields<'a>> + Clone,
        columns: Option<Columns>,
        is_tursi: bool,
    ) -> Self {
        let is_sure = columns.is_some() || is_tursi;
        let has_minus = |at: usize| rules.clone().any(|rule| rule[at].text == "-1");
        let is_signed = std::array::from_fn(|at| is_sure || has_minus(at));
        let count = |at: usize| rules.clone().filter(|it| is_a_move(it, at, &is_signed)).count();
        let counts: [usize; 5] = std::array::from_fn(count);
        let most = match columns {
            Some(columns) => counts[columns.position(Field::Move)],
            None => LAST_THREE.iter().map(|&at| counts[at]).max().unwrap_or(0),
        };
        Self { is_signed, counts, most }
    }

    fn may_be_in(&self, at: usize) -> bool {
        self.counts[at] == self.most
    }

    /// Whether a rule has a move where the others have theirs.
    pub(super) fn has_one(&self, rule: &Fields) -> bool {
        LAST_THREE.iter().any(|&at| self.may_be_in(at) && is_a_move(rule, at, &self.is_signed))
    }
}

fn is_a_move(rule: &Fields, at: usize, is_signed: &[bool; 5]) -> bool {
    let field = &rule[at].text;
    if is_signed[at] { is_move(field) } else { movement(field).is_some() }
}

/// The order that the place of the move and the names that recur allow.
pub(super) fn infer(rules: &[Fields], moves: &Moves, draft: &mut Draft) -> Result<Columns> {
    let column = |at: usize| rules.iter().map(|rule| Label::new(&rule[at].text).name).collect_vec();
    let all @ [states, symbols, ..] = &std::array::from_fn::<_, 5, _>(column);
    if look_exchanged(states, symbols) {
        let message = "the symbol may come before the state here";
        return Err(rules[0][0].error(message).advise(Advice::Columns));
    }
    let pairs = |order: Columns| {
        let [write, next] = [Field::Write, Field::Next].map(|field| order.position(field));
        all[write].iter().zip(&all[next]).map(|(&write, &next)| [write, next])
    };
    let (with_moves, names_fit) = (columns_of_moves(all, moves), fit(states, symbols));
    let fits = |&order: &Columns| {
        with_moves.contains(&order.position(Field::Move)) && pairs(order).all(&names_fit)
    };
    let fitting = Columns::all().filter(fits).collect_vec();
    let place = rules[0][0].place();
    let columns = draft.assume_columns(&fitting, pairs(Columns::USUAL), symbols, place)?;

    let is_arrow = |sign: &&str| matches!(*sign, "->" | "→" | "=");
    if columns.position(Field::Move) == 2 && all[2].iter().all(is_arrow) {
        let message =
            "this sign is read as a move, since a rule has five fields and no other is one";
        draft.causes.push(rules[0][2].error(message).advise(Advice::Columns));
    }
    Ok(columns)
}

/// Exchanging states and symbols throughout fits as well as not, so only their looks can tell.
fn look_exchanged(states: &[&str], symbols: &[&str]) -> bool {
    let states_are_short = !states.iter().any(|name| is_long(name));
    let symbols_are_long = symbols.iter().all(|name| is_long(name));
    states.iter().any(|name| looks_blank(name)) || states_are_short && symbols_are_long
}

/// Beside a column of letters, signs such as `>` that rules read are symbols and no moves.
fn columns_of_moves(all: &[Vec<&str>; 5], moves: &Moves) -> Vec<usize> {
    let mut columns = LAST_THREE.into_iter().filter(|&at| moves.may_be_in(at)).collect_vec();
    let are_letters = |&at: &usize| all[at].iter().all(|it| it.starts_with(char::is_alphabetic));
    if columns.iter().any(are_letters) {
        let read: HashSet<_> = all[1].iter().collect();
        columns.retain(|at| are_letters(at) || !all[*at].iter().any(|name| read.contains(name)));
    }
    columns
}
