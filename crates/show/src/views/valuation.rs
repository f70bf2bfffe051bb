//! A valuation as a table: where each variable holds, and where it fails.

use std::io;

use itertools::{Itertools, chain};
use medvedev::{Countermodel, Failures, PointSet};

use crate::output::Page;
use crate::words::{counted, grouped, packed, visible};

/// Up to this many points, the worlds can be listed.
const SMALL: u32 = 12;

/// The characters of a list in one line.
const COLUMN: usize = 46;

/// Without `--all`: the variables, and the lines of one list.
const VARIABLES: usize = 60;
const LINES: usize = 4;

const HOLDS: &str = "holds at the subsets of any one of";
const FAILS: &str = "fails at the supersets of any one of";

/// A table whose cells are lists of sets, parted by semicolons.
pub(super) fn table(page: &mut Page<'_>, model: &Countermodel) -> io::Result<()> {
    let (n, total) = (model.points(), model.variables().len() as u128);
    page.heading(format_args!(
        "A valuation on F_{n}, whose worlds are the nonempty subsets of {}.",
        PointSet::from_ranges(std::iter::once(0..n))
    ))?;
    page.line("")?;
    if n > SMALL {
        let shown = if page.all { usize::MAX } else { 2 };
        let rows = model.variables().map(|(name, it)| vec![visible(name), failing_sets(it, shown)]);
        page.table_up_to(24, &["variable", FAILS], total, rows)?;
        return page.heading(format_args!("{} in all.", counted(total, "variable")));
    }
    let (shown, lines) = if page.all { (usize::MAX, usize::MAX) } else { (VARIABLES, LINES) };
    let rows = model.variables().take(shown).flat_map(|(name, failures)| {
        let [holds, fails] = borders(n, failures);
        let cells =
            [vec![visible(name)], cell(&holds, "holds", lines), cell(&fails, "fails", lines)];
        let height = cells.iter().map(Vec::len).max().unwrap_or(1);
        (0..height).map(move |row| {
            cells.iter().map(|cell| cell.get(row).cloned().unwrap_or_default()).collect()
        })
    });
    page.table(&["variable", HOLDS, FAILS], rows)?;
    match model.variables().skip(shown).count() {
        0 => Ok(()),
        more => page.line(format_args!("  … and {} more (--all shows them)", grouped(more))),
    }
}

/// A list of sets in at most so many lines.
fn cell(sets: &[PointSet], verb: &str, most: usize) -> Vec<String> {
    let more = |count: String| format!("… and {count} more (--all)");
    let mut lines = packed(sets.iter().map(PointSet::to_string), "; ", COLUMN, most, more);
    let last = lines.pop().unwrap_or_else(|| never(verb));
    chain(lines.into_iter().map(|line| line + ";"), [last]).collect()
}

fn never(verb: &str) -> String {
    format!("(it never {verb})")
}

/// The sets as the countermodel has them: its singletons, and the first `shown` of the others.
fn failing_sets(failures: &Failures, shown: usize) -> String {
    let points = failures.singletons();
    let singletons = match points.len() {
        0 => None,
        1 => Some(points.to_string()),
        _ => Some(format!("{{k}} for k in {points}")),
    };
    let sets = failures.sets().iter().take(shown).map(PointSet::to_string);
    let hidden = failures.sets().len().saturating_sub(shown);
    let more = (hidden > 0).then(|| format!("{} more", grouped(hidden)));
    let list = chain![singletons, sets, more].join("; ");
    if list.is_empty() { never("fails") } else { list }
}

/// The largest worlds of F_n at which a variable holds, and the smallest at which it fails.
fn borders(n: u32, failures: &Failures) -> [Vec<PointSet>; 2] {
    // A world is the bit mask of its points.
    let mask = |set: &PointSet| set.points().map(|k| 1 << k).sum::<usize>();
    let smaller = |x: usize| (0..n).map(move |k| x & !(1 << k)).filter(move |&y| y != x);
    let larger = |x: usize| (0..n).map(move |k| x | 1 << k).filter(move |&y| y != x);
    let mut fails = vec![false; 1 << n];
    failures.singletons().points().for_each(|k| fails[1 << k] = true);
    failures.sets().iter().for_each(|set| fails[mask(set)] = true);
    let worlds = 1..fails.len();
    for x in worlds.clone() {
        fails[x] = fails[x] || smaller(x).any(|y| fails[y]);
    }
    // The empty set is no world.
    fails[0] = false;
    let set =
        |x: usize| PointSet::from_ranges((0..n).filter(|k| x >> k & 1 == 1).map(|k| k..k + 1));
    let largest = worlds.clone().filter(|&x| !fails[x] && larger(x).all(|y| fails[y]));
    let smallest = worlds.filter(|&x| fails[x] && smaller(x).all(|y| !fails[y]));
    [largest.map(set).collect(), smallest.map(set).collect()]
}
