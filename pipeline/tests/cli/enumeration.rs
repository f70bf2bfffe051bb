//! Every machine in tree normal form, from a plain simulator that shares nothing with `tm`.
//!
//! It starts from the table with no rules. Where a run meets an undefined cell, the machine halts,
//! and each way to fill that cell gives a further machine. The first move is to the right, states
//! and symbols appear in order, and one cell always stays undefined.

use itertools::{Itertools, iproduct};

/// The symbol to write, whether to go right, and the next state.
type Cell = Option<(usize, bool, usize)>;

/// More than the busy beaver of any size that is enumerated takes.
const STEPS: usize = 200;

/// Each machine in standard text, with its steps if it halts. Meeting `---` counts as a step.
pub(crate) fn machines(states: usize, symbols: usize) -> Vec<(String, Option<usize>)> {
    let (mut found, mut pending) = (Vec::new(), vec![vec![None; states * symbols]]);
    while let Some(table) = pending.pop() {
        let halt = run(&table, symbols);
        found.push((text(&table, symbols), halt.map(|(_, steps)| steps)));
        let rules = table.iter().flatten().collect_vec();
        let Some((undefined, _)) = halt.filter(|_| rules.len() + 1 < table.len()) else { continue };
        let writes = rules.iter().map(|rule| rule.0).max().unwrap_or(0) + 2;
        let targets = rules.iter().map(|rule| rule.2).max().unwrap_or(0) + 2;
        for rule in iproduct!(0..writes.min(symbols), [true, false], 0..targets.min(states)) {
            if rule.1 || !rules.is_empty() {
                let mut longer = table.clone();
                longer[undefined] = Some(rule);
                pending.push(longer);
            }
        }
    }
    found
}

/// The undefined cell that the run meets, and in which step.
fn run(table: &[Cell], symbols: usize) -> Option<(usize, usize)> {
    let (mut tape, mut head, mut state) = ([0; 2 * STEPS + 1], STEPS, 0);
    for step in 1..=STEPS {
        let cell = state * symbols + tape[head];
        let Some((write, right, next)) = table[cell] else { return Some((cell, step)) };
        tape[head] = write;
        (head, state) = (if right { head + 1 } else { head - 1 }, next);
    }
    None
}

fn text(table: &[Cell], symbols: usize) -> String {
    let cell = |cell: &Cell| match *cell {
        None => "---".to_owned(),
        Some((write, right, next)) => {
            format!("{write}{}{}", if right { 'R' } else { 'L' }, char::from(b'A' + next as u8))
        }
    };
    table.chunks(symbols).map(|row| row.iter().map(cell).join("")).join("_")
}
