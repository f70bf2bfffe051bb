//! A run as a space-time diagram. Time runs upward, as in the torus.

use itertools::Itertools;
use tm::{Configuration, Machine, Outcome, Run};

use super::grid::{Grid, window};
use super::picture::Picture;
use super::tape::{Look, RIGHT, Tape};
use crate::words::grouped;

const MAX_STEPS: u64 = 300;
const MAX_CELLS: i64 = 300;

pub(crate) fn picture(machine: &Machine, run: &Run) -> Picture {
    // One period does not look like a cycle.
    let wanted = if let Outcome::NeverHalts(certificate) = run.outcome() {
        run.steps().saturating_add(certificate.period().saturating_mul(2)).max(12)
    } else {
        run.steps()
    };
    let steps = wanted.min(MAX_STEPS);
    let start = Configuration::start(machine);
    let replay = || {
        let mut now = start.clone();
        (0..=steps).map(move |step| {
            if step > 0 {
                now.step(machine.table());
            }
            now.clone()
        })
    };
    let heads = replay().map(|now| now.head()).collect_vec();
    let (low, high) = heads
        .iter()
        .fold((start.head(), start.head()), |(low, high), &head| (low.min(head), high.max(head)));
    let whole = low.min(*start.extent().start()) - 1..high.max(*start.extent().end()) + 2;
    let columns = window(whole.clone(), (low + high) / 2, MAX_CELLS + 4);
    let row = |now: Configuration| {
        let look = |x: i64| match x == now.head() {
            true => Look::Head(now.state(), now.symbol(x)),
            false => Look::Symbol(now.symbol(x)),
        };
        columns.clone().map(look).collect_vec()
    };
    let rows = replay().map(row).collect_vec();

    let mut notes = Vec::new();
    if steps < wanted || matches!(run.outcome(), Outcome::NeverHalts(_)) {
        notes.push(format!("Cropped to the first {steps} steps."));
    }
    if columns != whole {
        let (first, last) = (columns.start, columns.end - 1);
        let all = grouped(whole.end - whole.start - 2);
        notes.push(format!("Cropped to cells {first} to {last}, of {all} in use."));
    }
    let height = (720 / rows.len()).clamp(3, 28);
    let width = (900 / rows[0].len()).clamp(3, (3 * height).clamp(14, 28));
    let grid = Grid { columns, rows: 0..rows.len() as i64, cell: [width as f32, height as f32] };
    let look = |x: i64, step: i64| rows[step as usize][(x - grid.columns.start) as usize];
    let tape = Tape { grid: &grid, table: machine.table(), look };
    let layers = [tape.fills(), grid.ruled(), tape.marks()];
    Picture {
        title: "The run, as a space-time diagram".to_owned(),
        body: grid.framed(layers, ["cell", "step →"], |x| x, RIGHT),
        legend: tape.legend(),
        notes,
    }
}
