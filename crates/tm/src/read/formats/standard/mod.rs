//! bbchallenge's standard text, such as `1RB1LB_1LA1RZ`, and the older spellings of it.

mod find;
mod rows;

pub use find::find_standard;
pub(crate) use find::is_undefined;

use notation::text::Comments;

use crate::Move;
use crate::read::token::is_number;
use crate::read::{
    Claim, Draft, Format, Line, ReadError, ReadOptions, Reading, Result, Source, Token,
};
use crate::write::LETTERS;

const COMMENTS: Comments = Comments::BesideCells;
const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    let is_whole = |line: &str| rows::whole_machine(line).is_some();
    // One cell among other words is no table.
    let is_alone = source.code().nth(1).is_none();
    let has_table = |line: &str| match find_standard(line) {
        Some(place) if is_alone => place.start < 2 || place.len() > 3,
        Some(place) => place.start == 0 && line != "---" && !line.ends_with(':'),
        None => is_alone && (is_number(line) || rows::is_link(line)),
    };
    let machines = source.code().filter(|line| is_whole(line)).take(2).count();
    let is_list = machines > 1 && source.is_mostly(is_whole);
    Claim::new(is_list, machines > 0 || source.is_mostly(has_table))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let rows = rows::rows(source)?;
    let (height, width) = (rows.len(), rows[0].len());
    let whole = |row: &[&str]| source.place(row[0]).start..source.place(row[row.len() - 1]).end;
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        let message = format!(
            "the rows are ragged: the first has {width} cells, and this one has {}",
            row.len()
        );
        return Err(ReadError::new(message).at(whole(row)).at(whole(&rows[0])));
    }
    let mut draft = Draft::over(source, options, &DIGITS[..width]);
    for (number, row) in rows.iter().enumerate() {
        // Enumerations fill the rows that they have not used with `---`. Those are not missed.
        let is_used = !row.iter().all(|cell| is_undefined(cell.as_bytes()));
        draft.states.push(Token::new(letter(number), is_used.then(|| whole(row))));
    }
    let cells = rows.concat();
    // The three orders differ in where the digit stands, so the first defined cell decides.
    let mut defined = cells.iter().filter(|cell| !is_undefined(cell.as_bytes()));
    let digit = defined.find_map(|cell| cell.chars().position(|c| c.is_ascii_digit()));
    let actions: Vec<_> =
        cells.iter().map(|cell| action(source, cell, digit)).collect::<Result<_>>()?;
    // Rows that are run together make too few states, and symbols that nothing writes.
    let is_too_wide = width > 2 && actions.iter().all(|action| action.write < width - 1);
    let cause = if is_too_wide { "; the _ between rows may be missing" } else { "" };
    let mut halt = None;
    draft.lines.reserve(cells.len());
    for (number, (cell, Action { write, movement, row })) in cells.iter().zip(actions).enumerate() {
        let name = row.map_or(if height < LETTERS { "Z" } else { "HALT" }, letter);
        let halts = row.is_none_or(|row| row >= height);
        if halts && !matches!(name, "Z" | "H" | "HALT") {
            let message = format!("there is no row for {name}, so the machine halts there{cause}");
            draft.warnings.push(source.error(cell, message));
        }
        // `---` writes 1 also where the table has no column for it.
        if write >= width && !(write == 1 && halts) {
            let message =
                format!("this cell writes {write}, but the columns are 0 to {}", width - 1);
            return Err(source.error(cell, message));
        }
        let next = if halts { *halt.get_or_insert(name) } else { name };
        let names = [letter(number / width), DIGITS[number % width], DIGITS[write], next];
        let [state, read, write, next] = names.map(Token::given);
        draft.lines.push(Line { state, read, write, movement, next, place: None });
    }
    draft.start = Some(Token::given("A"));
    draft.skipped = source.text.lines().filter(|line| COMMENTS.open(line)).collect();
    draft.options.start = options.start.as_ref().map(|it| it.with(&it.text.to_ascii_uppercase()));
    draft.finish(Format::Standard)
}

fn letter(row: usize) -> &'static str {
    &"ABCDEFGHIJKLMNOPQRSTUVWXYZ"[row..=row]
}

/// What a cell says.
struct Action {
    write: usize,
    movement: Move,
    /// The row of the next state, unless the cell is `---`.
    row: Option<usize>,
}

/// `digit` is the place of the digit in the cells of this table.
fn action(source: Source, cell: &str, digit: Option<usize>) -> Result<Action> {
    let (order, expected) = match digit {
        Some(1) => ([1, 2, 0], "a state's letter, a digit, and L or R, as in C1L"),
        Some(2) => ([2, 1, 0], "a state's letter, L or R, and a digit, as in BR1"),
        _ => ([0, 1, 2], "a digit, L or R, and a state's letter, as in 1RB"),
    };
    match order.map(|at| cell.as_bytes()[at].to_ascii_uppercase()) {
        _ if is_undefined(cell.as_bytes()) => Ok(Action { write: 1, movement: Move::R, row: None }),
        [write @ b'0'..=b'9', step @ (b'L' | b'R'), next @ b'A'..=b'Z'] => {
            let movement = if step == b'L' { Move::L } else { Move::R };
            Ok(Action { write: (write - b'0').into(), movement, row: Some((next - b'A').into()) })
        }
        _ => Err(source.error(cell, format!("a cell is --- or else {expected}"))),
    }
}
