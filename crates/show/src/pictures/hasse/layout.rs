//! The boxes of a poset in rows, after Sugiyama, Tagawa and Toda: a line that passes a row has a
//! place of its own there, so that it runs behind no box. Rows are ordered by barycentres.

use itertools::{Itertools, chain};

use crate::pictures::drawing::{Point, Rectangle};

/// The room between two boxes, at least and at most.
const GAP: [f32; 2] = [6.0, 16.0];

/// The room for a line that passes a row: where lines leave no choice, and otherwise.
const PASSAGE: [f32; 2] = [3.0, 24.0];

pub(super) struct Layout {
    pub(super) size: Point,
    pub(super) boxes: Vec<Rectangle>,
    pub(super) lines: Vec<[Point; 2]>,
}

#[derive(Clone, Copy)]
struct Place {
    node: usize,
    /// If not, the node is in a lower row, and its lines to higher rows pass here as one.
    is_box: bool,
    x: f32,
}

/// For each node, how many lie above it on the longest way up. Nodes come after their covers.
pub(super) fn levels(covers: &[Vec<usize>]) -> Vec<usize> {
    let mut levels = Vec::new();
    for above in covers {
        levels.push(above.iter().map(|&high| levels[high] + 1).max().unwrap_or(0));
    }
    levels
}

/// The most nodes of one level.
pub(super) fn abreast(levels: &[usize]) -> usize {
    levels.iter().counts().into_values().max().unwrap_or(1)
}

impl Layout {
    /// A level that is wider than `room` takes several rows. The whole is at least `least` wide.
    pub(super) fn new(covers: &[Vec<usize>], sizes: &[Point], [least, room]: [f32; 2]) -> Self {
        let levels = levels(covers);
        let (abreast, widest) =
            (abreast(&levels), sizes.iter().map(|size| size[0]).fold(0.0, f32::max));
        // All boxes are alike if there is room for that.
        let are_alike = (widest + GAP[1]) * abreast as f32 <= room;
        let width = |place: &Place| match (place.is_box, are_alike) {
            (true, true) => widest,
            (true, false) => sizes[place.node][0],
            (false, _) => 0.0,
        };
        let span = |row: &[Place], gap: f32, passage: f32| -> f32 {
            row.iter().map(|place| width(place) + if place.is_box { gap } else { passage }).sum()
        };
        let rows = rows(covers, &levels, |row| span(row, GAP[0], PASSAGE[1]) <= room);
        let across = rows
            .iter()
            .map(|row| span(row, GAP[1], GAP[1]).min(room).max(span(row, GAP[0], PASSAGE[0])));
        let across = across.fold(least, f32::max);
        let rise = if abreast == 1 { 16.0 } else { 24.0 + 8.0 * abreast.min(4) as f32 };

        let (mut boxes, mut lines) = (vec![[0.0; 4]; covers.len()], Vec::new());
        let (mut above, mut foot) = (Vec::<Place>::new(), 4.0);
        for mut row in rows {
            let ends = |place: &Place| {
                let is_end = |high: &&Place| match high.is_box {
                    true => covers[place.node].contains(&high.node),
                    false => high.node == place.node,
                };
                above.iter().filter(is_end).map(|high| high.x).collect_vec()
            };
            // Boxes with nothing above them are spread over the row.
            let pitch = across / row.iter().filter(|place| place.is_box).count() as f32;
            for (index, place) in row.iter_mut().enumerate() {
                place.x = match ends(place) {
                    ends if ends.is_empty() => (index as f32 + 0.5) * pitch,
                    ends => (ends.iter().sum::<f32>() / ends.len() as f32).round(),
                };
            }
            row.sort_by(|a, b| a.x.total_cmp(&b.x));

            let top = foot + if above.is_empty() { 0.0 } else { rise };
            let heights = row.iter().filter(|it| it.is_box).map(|it| sizes[it.node][1]);
            let height = heights.fold(0.0, f32::max);
            let filled: f32 = row.iter().map(width).sum();
            let gap = ((across - filled) / row.len() as f32).min(GAP[1]);
            let mut left = (across - filled - gap * (row.len() - 1) as f32) / 2.0;
            for place in &mut row {
                place.x = left + width(place) / 2.0;
                lines.extend(ends(place).into_iter().map(|x| [[place.x, top], [x, foot]]));
                match place.is_box {
                    true => boxes[place.node] = [left, top, width(place), height],
                    false => lines.push([[place.x, top + height], [place.x, top]]),
                }
                left += width(place) + gap;
            }
            (above, foot) = (row, top + height);
        }
        Self { size: [across, foot + 4.0], boxes, lines }
    }
}

/// From the top down. A row takes nodes of one level for as long as it `fits`.
fn rows(
    covers: &[Vec<usize>],
    levels: &[usize],
    fits: impl Fn(&[Place]) -> bool,
) -> Vec<Vec<Place>> {
    let order = (0..covers.len()).sorted_by_key(|&node| levels[node]).collect_vec();
    let (mut rows, mut start) = (Vec::new(), 0);
    while let Some(&first) = order.get(start) {
        let row = |end: usize| {
            let passes =
                |node: &&usize| covers[**node].iter().any(|it| order[..start].contains(it));
            let boxes = order[start..end].iter().map(|&node| Place { node, is_box: true, x: 0.0 });
            let lines = order[end..].iter().filter(passes);
            chain(boxes, lines.map(|&node| Place { node, is_box: false, x: 0.0 })).collect_vec()
        };
        let can_end = |&end: &usize| levels[order[end - 1]] == levels[first] && fits(&row(end));
        let end = (start + 2..=order.len()).take_while(can_end).last().unwrap_or(start + 1);
        rows.push(row(end));
        start = end;
    }
    rows
}
