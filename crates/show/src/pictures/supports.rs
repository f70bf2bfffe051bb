//! The poset of a plain code, in panels like the paper's support diagrams.

use itertools::Itertools;
use wmcode::Level;
use wmcode::plain::{Code, RoleId};

use super::drawing::{Drawing, Label, Stroke};
use super::palette::{INK, MAX, MID};
use super::picture::{Key, Picture};
use super::text;
use crate::words::{counted, grouped};

const WIDTH: f32 = 480.0;
const BOX: f32 = 28.0;
const GAP: f32 = 14.0;
const FONT: f32 = 13.0;

/// More lines than this cross too often in one panel.
const LINES_IN_A_PANEL: usize = 8;

/// The Mid-roles that are drawn.
const MOST_ROLES: usize = 200;

pub(super) fn title(code: &Code) -> String {
    format!("The role poset: {}", counted(code.roles().len(), "role"))
}

pub(crate) fn note(code: &Code) -> String {
    let cropped = match code.on_level(Level::Mid).count() {
        ..=MOST_ROLES => String::new(),
        all => format!(" Only the first {MOST_ROLES} of the {} Mid-roles are drawn.", grouped(all)),
    };
    format!(
        "A line joins a Mid-role (below) to each Max-role of its support (above). The root lies below \
         every role, and is left out. A name that is repeated is the same role.{cropped}"
    )
}

/// The Mid-roles in their order, with as many in a panel as fit.
pub(crate) fn panels(code: &Code) -> Vec<Drawing> {
    let fits = |mid: &[RoleId]| {
        let lines: usize = mid.iter().map(|&role| code.support(role).len()).sum();
        lines <= LINES_IN_A_PANEL && width(code, mid) <= WIDTH
    };
    let mut groups: Vec<Vec<RoleId>> = Vec::new();
    for role in code.on_level(Level::Mid).take(MOST_ROLES) {
        match groups.last_mut().filter(|last| fits(&[last, &[role][..]].concat())) {
            Some(last) => last.push(role),
            None => groups.push(vec![role]),
        }
    }
    groups.iter().map(|mid| panel(code, mid)).collect()
}

fn above(code: &Code, mid: &[RoleId]) -> Vec<RoleId> {
    mid.iter().flat_map(|&role| code.support(role)).copied().unique().collect()
}

fn box_width(code: &Code, role: RoleId) -> f32 {
    text::width(code.name(role), FONT) + 14.0
}

fn row_width(code: &Code, row: &[RoleId]) -> f32 {
    row.iter().map(|&role| box_width(code, role) + GAP).sum()
}

fn width(code: &Code, mid: &[RoleId]) -> f32 {
    row_width(code, mid).max(row_width(code, &above(code, mid)))
}

fn panel(code: &Code, mid: &[RoleId]) -> Drawing {
    let (width, max) = (width(code, mid).max(WIDTH), above(code, mid));
    let (mut drawing, top, bottom) = (Drawing::new(width, 124.0), 22.0, 98.0);
    // The room that is left over is shared equally.
    let centres = |row: &[RoleId]| {
        let (spare, mut left) = ((width - row_width(code, row)) / row.len() as f32, 0.0);
        let centre = |&role: &RoleId| {
            let room = box_width(code, role) + GAP + spare;
            left += room;
            (role, left - room / 2.0)
        };
        row.iter().map(centre).collect_vec()
    };
    let (lower, upper) = (centres(mid), centres(&max));
    let joined = lower.iter().cartesian_product(&upper).filter(|(a, b)| code.is_below(a.0, b.0));
    let lines =
        joined.map(|(&(_, from), &(_, to))| [[from, bottom - BOX / 2.0], [to, top + BOX / 2.0]]);
    drawing.segments(lines, Stroke(INK, 1.0));
    for (row, y, [outline, fill]) in [(upper, top, MAX), (lower, bottom, MID)] {
        for (role, x) in row {
            let width = box_width(code, role);
            drawing.rectangle(
                [x - width / 2.0, y - BOX / 2.0, width, BOX],
                fill,
                Stroke(outline, 1.2),
            );
            drawing.label([x, y], Label::name(code.name(role), FONT, width));
        }
    }
    drawing
}

pub(crate) fn picture(code: &Code) -> Picture {
    let panels = panels(code);
    let columns = if panels.len() == 1 { WIDTH } else { 2.0 * WIDTH + 30.0 };
    let mut body = Drawing::new(panels.iter().map(|it| it.width).fold(columns, f32::max), 0.0);
    body.flow(panels, [30.0, 14.0]);
    let legend = vec![Key::new(MID[1], "Mid-role"), Key::new(MAX[1], "Max-role")];
    Picture { title: title(code), body, legend, notes: vec![note(code)] }
}
