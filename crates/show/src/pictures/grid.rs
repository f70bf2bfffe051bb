//! A window of cells (i, j), with j growing upward. Runs and tori are drawn on it.

use std::collections::BTreeMap;
use std::ops::Range;

use itertools::{Itertools, chain, iproduct};

use super::drawing::{Drawing, Label, Point, Rectangle, Shape, Stroke};
use super::palette::{Colour, FAINT, INK, MUTED};

/// The room for the ticks and the name of the vertical axis.
pub(super) const LEFT: f32 = 56.0;

pub(crate) struct Grid {
    pub(crate) columns: Range<i64>,
    pub(crate) rows: Range<i64>,
    /// The width and the height of a cell.
    pub(crate) cell: Point,
}

impl Grid {
    pub(super) fn blank(&self) -> Drawing {
        let [x, y] = self.corner(self.columns.end, self.rows.start - 1);
        Drawing::new(x, y)
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = (i64, i64)> + use<> {
        iproduct!(self.rows.clone(), self.columns.clone()).map(|(j, i)| (i, j))
    }

    pub(super) fn contains(&self, i: i64, j: i64) -> bool {
        self.columns.contains(&i) && self.rows.contains(&j)
    }

    /// The top left of a cell.
    pub(super) fn corner(&self, i: i64, j: i64) -> Point {
        let [w, h] = self.cell;
        [(i - self.columns.start) as f32 * w, (self.rows.end - 1 - j) as f32 * h]
    }

    pub(super) fn centre(&self, i: i64, j: i64) -> Point {
        let [x, y] = self.corner(i, j);
        [x + self.cell[0] / 2.0, y + self.cell[1] / 2.0]
    }

    /// Whether a cell can hold a label.
    pub(super) fn is_roomy(&self) -> bool {
        self.cell.iter().all(|&side| side >= 12.0)
    }

    /// One area for each colour. Neighbours in a row become one rectangle.
    pub(super) fn filled(&self, colour: impl Fn(i64, i64) -> Option<Colour>) -> Drawing {
        let mut areas: BTreeMap<Colour, Vec<Rectangle>> = BTreeMap::new();
        for j in self.rows.clone() {
            let mut i = self.columns.start;
            for (length, fill) in self.columns.clone().map(|i| colour(i, j)).dedup_with_count() {
                if let Some(fill) = fill {
                    let ([x, y], [w, h]) = (self.corner(i, j), self.cell);
                    areas.entry(fill).or_default().push([x, y, length as f32 * w, h]);
                }
                i += length as i64;
            }
        }
        let shapes = areas.into_iter().map(|(fill, area)| Shape::Area(area, fill)).collect();
        Drawing { shapes, ..self.blank() }
    }

    /// The edges between the cells that are `inside` and those of the window that are not.
    pub(super) fn boundary(&self, inside: impl Fn(i64, i64) -> bool) -> Vec<[Point; 2]> {
        let mut edges = Vec::new();
        for (i, j) in self.cells() {
            let differs = |k: i64, l: i64| self.contains(k, l) && inside(k, l) != inside(i, j);
            if differs(i - 1, j) {
                edges.push([self.corner(i, j), self.corner(i, j - 1)]);
            }
            if differs(i, j + 1) {
                edges.push([self.corner(i, j), self.corner(i + 1, j)]);
            }
        }
        edges
    }

    /// Lines between the cells, if there is room for them.
    pub(super) fn ruled(&self) -> Drawing {
        let mut lines = self.blank();
        let (width, height) = (lines.width, lines.height);
        let xs = self.columns.clone().map(|i| self.corner(i, 0)[0]);
        let ys = self.rows.clone().map(|j| self.corner(0, j)[1]);
        let all = chain(xs.map(|x| [[x, 0.0], [x, height]]), ys.map(|y| [[0.0, y], [width, y]]));
        lines.segments(all.filter(|_| self.is_roomy()), Stroke(FAINT, 0.5));
        lines
    }

    /// `layers` in a frame with named axes, and with `right` pixels to spare beside it.
    pub(super) fn framed(
        &self,
        layers: impl IntoIterator<Item = Drawing>,
        [across, up]: [&str; 2],
        column_name: impl Fn(i64) -> i64,
        right: f32,
    ) -> Drawing {
        let mut grid = self.blank().class("grid");
        let (width, height) = (grid.width, grid.height);
        layers.into_iter().for_each(|layer| grid.place([0.0; 2], layer));
        let corners = [[0.0, 0.0], [width, 0.0], [width, height], [0.0, height], [0.0, 0.0]];
        grid.segments(corners.into_iter().tuple_windows().map(|(a, b)| [a, b]), Stroke(INK, 1.0));

        let tick = |number: i64| Label::prose(&number.to_string(), 11.0).colour(MUTED);
        for i in ticks(&self.columns, self.cell[0], 32.0) {
            let x = self.centre(i, 0)[0];
            grid.segments([[[x, height], [x, height + 4.0]]], Stroke(MUTED, 1.0));
            grid.label([x, height + 13.0], tick(column_name(i)));
        }
        for j in ticks(&self.rows, self.cell[1], 20.0) {
            let y = self.centre(0, j)[1];
            grid.segments([[[-4.0, y], [0.0, y]]], Stroke(MUTED, 1.0));
            grid.label([-7.0, y], tick(j).end());
        }
        grid.label([width / 2.0, height + 30.0], Label::prose(across, 12.0));
        grid.label([10.0 - LEFT, height / 2.0], Label::prose(up, 12.0).turned());

        let mut framed = Drawing::new(LEFT + width + right, height + 54.0);
        framed.place([LEFT, 14.0], grid);
        framed
    }
}

/// The multiples of the least round number that keeps ticks `apart`.
fn ticks(range: &Range<i64>, cell: f32, apart: f32) -> impl Iterator<Item = i64> + use<> {
    let step = [1, 2, 5, 10, 20].into_iter().find(|&step| step as f32 * cell >= apart);
    range.clone().filter(move |number| number % step.unwrap_or(50) == 0)
}

/// At most `most` numbers of `whole`, with `middle` as near their middle as can be.
pub(super) fn window(whole: Range<i64>, middle: i64, most: i64) -> Range<i64> {
    let start = (middle - most / 2).min(whole.end - most).max(whole.start);
    start..whole.end.min(start + most)
}
