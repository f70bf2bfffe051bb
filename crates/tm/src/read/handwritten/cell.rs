//! A cell of a table: what to write, the move and the next state, as in `1RB` or `(q1, x, R)`.

use itertools::Itertools;
use notation::text::{CLOSERS, OPENERS};

use super::columns::Field;
use super::fields::{movement, split};
use crate::read::token::several_tapes;
use crate::read::{Columns, ReadError, Token};

/// Anything longer is not taken for a cell at first sight. It may be a whole machine.
const LONGEST_JOINED: usize = 12;

fn parted(cell: &str) -> Option<[&str; 3]> {
    // A bracket that closes nothing is part of a name.
    if cell.contains(CLOSERS) && !cell.contains(OPENERS) {
        return cell.split([' ', ',']).filter(|field| !field.is_empty()).collect_array();
    }
    split(cell).filter(|(_, rest)| rest.is_empty()).map(|(fields, _)| fields)
}

/// Write, move and next, if the cell can be read in this order. Where nothing parts them, the
/// symbol and the move are one character each, and the state is the rest.
pub(crate) fn action(cell: &str, columns: Columns) -> Option<[&str; 3]> {
    let fields = parted(cell);
    let has_brackets = cell.contains('(') && cell.contains(')');
    if fields.is_none() && (has_brackets || cell.contains([' ', ',', ';'])) {
        return None;
    }
    let (mut action, mut rest, length) = ([""; 3], cell, cell.chars().count());
    for (number, field) in columns.of_cell().enumerate() {
        let count =
            if field == Field::Next { length.checked_sub(2).filter(|&n| n > 0)? } else { 1 };
        let (piece, after) = rest.split_at(rest.chars().take(count).map(char::len_utf8).sum());
        action[field as usize - Field::Write as usize] = fields.map_or(piece, |all| all[number]);
        rest = after;
    }
    // A bracket that is never closed can only be the symbol.
    let is_open = fields.is_none() && action[2].contains('(');
    movement(action[1]).filter(|_| !is_open).map(|_| action)
}

/// Whether a cell is an action in some order, and is not just a word such as `red` or `END`.
pub(crate) fn is_action(cell: &str) -> bool {
    let is_short = |field: &&str| field.chars().count() == 1;
    if let Some(fields) = parted(cell) {
        let moves = |field: &&str| movement(field).is_some() && !matches!(*field, "-" | "*" | "=");
        return fields.iter().any(moves)
            || cell.contains(',')
                && fields.iter().filter(|f| is_short(f)).count() > 1
                && fields.iter().any(|f| movement(f).is_some());
    }
    let is_word =
        cell.chars().all(char::is_alphabetic) && (cell.len() > 3 || cell == cell.to_uppercase());
    let is_move = |[_, step, _]: [&str; 3]| matches!(step, "L" | "R" | "S" | "N" | "←" | "→");
    matches!(cell.as_bytes(), [b'0'..=b'9', b'l' | b'r', _])
        || !is_word
            && cell.len() <= LONGEST_JOINED
            && Columns::all().filter_map(|order| action(cell, order)).any(is_move)
}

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
