//! A cell of a table: what to write, the move and the next state, as in `1RB` or `(q1, x, R)`.

use itertools::Itertools;
use notation::text::{CLOSERS, OPENERS};

use super::columns::Field;
use super::fields::{is_halt, movement, split};
use crate::read::token::several_tapes;
use crate::read::{Columns, ReadError, Token};

/// Anything longer is not taken for a cell at first sight. It may be a whole machine.
const LONGEST_JOINED: usize = 12;

/// The three fields of a cell such as `(q1, x, R)`, as they stand.
fn parted(cell: &str) -> Option<[&str; 3]> {
    if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return None;
    }
    // A bracket that closes nothing is part of a name.
    if cell.contains(CLOSERS) && !cell.contains(OPENERS) {
        return cell.split([' ', ',']).filter(|field| !field.is_empty()).collect_array();
    }
    split(cell).filter(|(_, rest)| rest.is_empty()).map(|(fields, _)| fields)
}

/// The same for a cell such as `1RB`, where nothing parts them. The symbol and the move are one
/// character each, and the state is the rest.
fn joined(cell: &str, columns: Columns) -> Option<[&str; 3]> {
    let has_brackets = cell.contains('(') && cell.contains(')');
    if has_brackets || cell.contains([' ', ',', ';']) {
        return None;
    }
    let of_state = cell.chars().count().checked_sub(2).filter(|&length| length > 0)?;
    let (mut pieces, mut rest) = ([""; 3], cell);
    for (piece, field) in pieces.iter_mut().zip(columns.of_cell()) {
        let length = if field == Field::Next { of_state } else { 1 };
        (*piece, rest) = rest.split_at(rest.chars().take(length).map(char::len_utf8).sum());
        // A bracket that is never closed can only be the symbol.
        if field == Field::Next && piece.contains('(') {
            return None;
        }
    }
    Some(pieces)
}

/// Write, move and next, if the cell can be read in this order.
pub(crate) fn action(cell: &str, columns: Columns) -> Option<[&str; 3]> {
    let typed = parted(cell).or_else(|| joined(cell, columns))?;
    let position = |field| columns.of_cell().take_while(|&other| other != field).count();
    let [write, step, next] =
        [Field::Write, Field::Move, Field::Next].map(|it| typed[position(it)]);
    movement(step).map(|_| [write, step, next])
}

/// Whether a cell is an action in some order, and is not just a word such as `red` or `END`.
pub(crate) fn is_action(cell: &str) -> bool {
    match parted(cell) {
        Some(fields) => is_parted_action(cell, fields),
        None => is_joined_action(cell),
    }
}

/// `-`, `*` and `=` are common in other text, so they are moves only among commas and short names.
fn is_parted_action(cell: &str, fields: [&str; 3]) -> bool {
    let short = fields.iter().filter(|field| field.chars().count() == 1).count();
    let signs_are_moves = cell.contains(',') && short > 1;
    let mut moves = fields.into_iter().filter(|field| movement(field).is_some());
    moves.any(|step| signs_are_moves || !matches!(step, "-" | "*" | "="))
}

/// A move in lower case counts only as in `1rb`.
fn is_joined_action(cell: &str) -> bool {
    if matches!(cell.as_bytes(), [b'0'..=b'9', b'l' | b'r', _]) {
        return true;
    }
    let is_word =
        cell.chars().all(char::is_alphabetic) && (cell.len() > 3 || cell == cell.to_uppercase());
    let has_move = |[_, step, _]: [&str; 3]| matches!(step, "L" | "R" | "S" | "N" | "←" | "→");
    let mut actions = Columns::all().filter_map(|order| action(cell, order));
    !is_word && cell.len() <= LONGEST_JOINED && actions.any(has_move)
}

/// Whether the cells of a row are a label, and then actions and halts alone, with at least one action.
pub(crate) fn is_row_of_actions<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut actions = cells.skip(1).filter(|cell| !is_halt(cell)).peekable();
    actions.peek().is_some() && actions.all(is_action)
}

/// Why a cell among actions is not one.
pub(crate) fn unreadable(cell: &Token) -> ReadError {
    let pieces = || {
        cell.text.split([',', ';', '(', ')', '{', '}', ' ', '/']).filter(|piece| !piece.is_empty())
    };
    let moves = pieces()
        .filter(|piece| matches!(*piece, "L" | "R" | "S" | "N") || is_action(piece))
        .count();
    cell.error(match moves {
        2.. if pieces().count() == 1 + 2 * moves => several_tapes(moves),
        2.. => "this cell offers a choice, and nondeterministic machines are not supported".into(),
        _ => format!(
            "expected a cell like the others, such as 1RB or (q1, x, R), or - to halt; found {cell}"
        ),
    })
}
