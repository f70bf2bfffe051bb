//! A valuation on F_n as a Hasse diagram: the root at the bottom, and the singletons on top.

use itertools::{Itertools, chain};
use medvedev::{Countermodel, PointSet};

use super::drawing::{Drawing, Label, Stroke};
use super::palette::{MID, MUTED};
use super::picture::Picture;
use super::text;
use crate::words::{counted, grouped};

/// F_5 has ten worlds abreast.
const MAX_POINTS: u32 = 5;

/// With more variables than this, most hold at most worlds, so those that fail are listed.
const FEW_VARIABLES: usize = 12;

const MAX_LINES: usize = 6;
const SIZE: f32 = 12.0;
const LEADING: f32 = 15.0;

pub(crate) fn picture(model: &Countermodel) -> Picture {
    let n = model.points();
    // A cropped diagram keeps points at which different variables fail.
    let telling = model.variables().filter_map(|(_, fails)| fails.singletons().points().next());
    let count = if n <= MAX_POINTS { n } else { MAX_POINTS - 1 } as usize;
    let points = chain(telling, 0..n).unique().take(count).sorted().collect_vec();
    let (failing, names) =
        (model.failing_variables(), model.variables().map(|v| v.0).collect_vec());
    let lists_failures = names.len() > FEW_VARIABLES;

    let lines = |world: &[u32]| {
        let fails = failing(&PointSet::from_ranges(world.iter().map(|&k| k..k + 1)));
        let listed = (0..names.len()).filter(|v| fails.binary_search(v).is_ok() == lists_failures);
        let mut lines = packed(listed.map(|v| text::name(names[v])).collect());
        if lists_failures && !lines.is_empty() {
            lines.insert(0, "fails:".to_owned());
        }
        lines.insert(0, format!("{{{}}}", world.iter().join(",")));
        lines
    };
    // From the singletons down to the root.
    let levels = (1..=count).map(|size| {
        points.iter().copied().combinations(size).map(|world| (lines(&world), world)).collect_vec()
    });
    let levels = levels.collect_vec();
    let widest = levels.iter().flatten().flat_map(|(lines, _)| lines);
    let pitch = widest.map(|line| text::width(line, SIZE)).fold(40.0, f32::max) + 30.0;
    let abreast = levels.iter().map(Vec::len).max().unwrap_or(1);

    let mut body = Drawing::new((pitch * abreast as f32).max(560.0), 4.0);
    let mut above: Vec<(&[u32], [f32; 2])> = Vec::new();
    for level in &levels {
        let top = body.height + if above.is_empty() { 0.0 } else { 24.0 + 8.0 * count as f32 };
        let height =
            level.iter().map(|(lines, _)| lines.len()).max().unwrap_or(1) as f32 * LEADING + 10.0;
        let mut here = Vec::new();
        for (place, (lines, world)) in level.iter().enumerate() {
            let x = body.width / 2.0 + (place as f32 - (level.len() - 1) as f32 / 2.0) * pitch;
            let covers =
                above.iter().filter(|(subset, _)| subset.iter().all(|k| world.contains(k)));
            body.segments(covers.map(|&(_, foot)| [[x, top], foot]), Stroke(MUTED, 1.0));
            let width = pitch - 16.0;
            body.rectangle([x - width / 2.0, top, width, height], MID[1], Stroke(MID[0], 1.0));
            for (row, line) in lines.iter().enumerate() {
                let label = Label::name(line, SIZE, width);
                let y = top + 5.0 + (row as f32 + 0.5) * LEADING;
                body.label([x, y], if row == 0 { label.colour(MID[0]) } else { label });
            }
            here.push((world.as_slice(), [x, top + height]));
        }
        (above, body.height) = (here, top + height);
    }
    body.height += 4.0;

    let listed = if lists_failures { "fail there; all others hold" } else { "hold there" };
    let mut notes = vec![format!(
        "Each box is a world, with the variables that {listed}. Lines lead up to its successors, \
         which are its nonempty subsets."
    )];
    if count < n as usize {
        let crop = format!(
            "Cropped to the sub-frame on {count} of the {} points. This part alone need not refute \
             the formula.",
            grouped(n)
        );
        notes.insert(0, crop);
    }
    let title = format!("A valuation on the Medvedev frame with {}", counted(n, "point"));
    Picture { title, body, legend: Vec::new(), notes }
}

/// Names in a few short lines.
fn packed(names: Vec<String>) -> Vec<String> {
    let join = |a: (String, usize), b: (String, usize)| match a.0.len() + b.0.len() < 11 {
        true => Ok((format!("{} {}", a.0, b.0), a.1 + b.1)),
        false => Err((a, b)),
    };
    let mut lines = names.into_iter().map(|name| (name, 1)).coalesce(join).collect_vec();
    if lines.len() > MAX_LINES {
        let hidden: usize = lines.drain(MAX_LINES - 1..).map(|(_, count)| count).sum();
        lines.push((format!("and {} more", grouped(hidden)), hidden));
    }
    lines.into_iter().map(|(line, _)| line).collect()
}
