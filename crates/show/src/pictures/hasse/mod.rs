//! A countermodel as a Hasse diagram, with its root at the bottom. It always shows the failure.

mod labels;
mod layout;
mod worlds;

use itertools::Itertools;
use medvedev::{Countermodel, PointSet};

use super::drawing::{Drawing, Stroke};
use super::palette::{MAX, MID, MUTED};
use super::picture::{Medium, Picture};
use crate::words::{counted, cut, grouped};
use labels::{LEADING, Labels};
use layout::Layout;
pub(crate) use worlds::Marks;
use worlds::{Kind, Poset};

/// The least width. In LaTeX it is also the greatest, and a label is then as large as a footnote.
const WIDTH: f32 = 560.0;

const PADDING: [f32; 2] = [14.0, 10.0];

/// For the countermodel of a realization, in which α fails at the set of all points.
pub(crate) fn of_alpha(model: &Countermodel) -> Picture {
    let carrier = PointSet::from_ranges(std::iter::once(0..model.points()));
    picture(model, &Marks::only(carrier), Medium::Svg)
}

pub(crate) fn picture(model: &Countermodel, marks: &Marks, medium: Medium) -> Picture {
    let poset = Poset::new(model, marks);
    // A screen can scroll, so there the levels of a frame stay whole.
    let on_screen = if poset.kind == Kind::Frame { f32::INFINITY } else { medium.width() };
    let (covers, room) = (poset.covers(), medium.pick(on_screen, WIDTH));
    let share = WIDTH / layout::abreast(&layout::levels(&covers)) as f32 - 2.0 * PADDING[0];
    let labels = Labels::new(model, &poset, medium, share);
    let lines = poset.nodes.iter().map(|node| labels.lines(node)).collect_vec();
    let size = |lines: &Vec<labels::Line>| {
        let width = lines.iter().map(|line| line.width).fold(40.0, f32::max);
        [width + PADDING[0], lines.len() as f32 * LEADING + PADDING[1]]
    };
    let layout = Layout::new(&covers, &lines.iter().map(size).collect_vec(), [WIDTH, room]);

    let mut body = Drawing::new(layout.size[0], layout.size[1]);
    body.segments(layout.lines, Stroke(MUTED, 1.0));
    for (node, lines, area) in itertools::izip!(&poset.nodes, lines, layout.boxes) {
        let ([outline, fill], weight) = if node.is_marked { (MAX, 2.5) } else { (MID, 1.0) };
        body.rectangle(area, fill, Stroke(outline, weight));
        let [left, top, width, _] = area;
        for (row, line) in lines.into_iter().enumerate() {
            let y = top + PADDING[1] / 2.0 + (row as f32 + 0.5) * LEADING;
            let label = if line.is_world { line.label.colour(outline) } else { line.label };
            body.label([left + width / 2.0, y], label);
        }
    }
    let title =
        format!("A valuation on the Medvedev frame with {}", counted(model.points(), "point"));
    Picture { title, body, legend: Vec::new(), notes: notes(&poset, marks, labels.lists_failures) }
}

fn notes(poset: &Poset, marks: &Marks, lists_failures: bool) -> Vec<String> {
    let listed = if lists_failures { "fail there; all others hold" } else { "hold there" };
    let boxes = format!("Each box is a world, with the variables that {listed}. Lines lead up to");
    let excerpt = |what: &str| format!("This is an excerpt: {what}. {boxes} its subsets.");
    let count = grouped(poset.nodes.len());
    let reading = match poset.kind {
        Kind::Frame => format!("{boxes} its successors, which are its nonempty subsets."),
        Kind::Merged => format!(
            "Bisimilar worlds, which force the same formulas, are merged. Each box has one or more \
             of the worlds that it stands for, and the variables that {listed}. Lines lead up to its \
             successors."
        ),
        Kind::Excerpt if marks.is_whole => {
            excerpt("only the worlds that the failure needs. By themselves they refute the formula")
        }
        Kind::Excerpt if marks.needed.is_empty() => {
            excerpt("the world where the formula fails, and a few at which variables begin to fail")
        }
        Kind::Excerpt => excerpt(&format!("the first {count} worlds that the failure needs")),
    };
    let world = cut(&marks.named[0].to_string(), 60).into_owned();
    let marking = match marks.needed.is_empty() {
        true => format!("The formula fails at {world}, which has a heavy outline."),
        false => {
            format!("The formula fails at {world}. The worlds that show why have a heavy outline.")
        }
    };
    vec![reading, marking]
}
