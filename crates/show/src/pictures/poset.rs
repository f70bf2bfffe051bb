//! The role poset P_D, in the panels of the paper's support diagrams. The lines come from `support`.

use itertools::Itertools;
use wang::Axis::{self, Horizontal as H, Vertical as V};
use wmcode::Role::{self, *};
use wmcode::{Code, Keyed};

use super::drawing::{Drawing, Label, Stroke};
use super::palette::{Colour, INK, MAX, MID};
use super::picture::{Key, Picture};
use super::text;
use crate::words::{counted, grouped};

const WIDTH: f32 = 480.0;
const BOX: f32 = 28.0;

/// Some Mid-roles, over the tiles `'t'` and `'u'`, and the Max-roles above them.
pub(crate) struct Panel {
    pub(crate) title: String,
    pub(super) mid: Vec<Role<char>>,
    pub(super) max: Vec<Role<char>>,
}

pub(crate) fn panels() -> Vec<Panel> {
    let panel = |title: String, mid: Vec<Role<char>>| {
        let max = mid.iter().flat_map(|role| role.support()).unique();
        // In a generator the tag stands in the middle, so that no outer line crosses another.
        let is_generator = mid.len() > 2;
        let max = max.sorted_by_key(|chi| is_generator && matches!(chi, Next(_))).collect();
        Panel { title, mid, max }
    };
    let named = |a: Axis, what: &str| format!("{} {what}", a.pick("Horizontal", "Vertical"));
    let generator =
        |a| panel(named(a, "generator"), vec![NotSame(a), Position(a), Separator(a), NotNext(a)]);
    let comparison = |a: Axis| {
        let provided = |what: &str, g: Keyed<char>| {
            panel(named(a, &format!("{what} and its provider")), vec![g.role(), Key(g)])
        };
        [
            provided("source", Keyed::Source(a, 't')),
            provided("step", Keyed::Step(a)),
            panel(named(a, "expected neighbour"), vec![Expected(a, 't')]),
            provided("candidate", Keyed::Candidate(a, 'u')),
        ]
    };
    let cell = panel("Cell".to_owned(), vec![Cell('t')]);
    itertools::chain![[generator(H), generator(V), cell], comparison(H), comparison(V)].collect()
}

impl Panel {
    pub(crate) fn drawing(&self) -> Drawing {
        let mut drawing = Drawing::new(WIDTH, 148.0);
        drawing.label([WIDTH / 2.0, 12.0], Label::prose(&self.title, 14.0));
        let (top, bottom) = (46.0, 122.0);
        let spread = |place: usize, count: usize| WIDTH * (place as f32 + 0.5) / count as f32;
        let max_x = |chi: Role<char>| {
            spread(self.max.iter().take_while(|&&other| other != chi).count(), self.max.len())
        };
        let mid_x = |place: usize| match (self.mid[place], self.mid.len()) {
            (Key(g), _) => max_x(Kappa(g)),
            (_, 2) => WIDTH / 3.0,
            (_, count) => spread(place, count),
        };
        for (place, role) in self.mid.iter().enumerate() {
            let line = |chi| [[mid_x(place), bottom - BOX / 2.0], [max_x(chi), top + BOX / 2.0]];
            drawing.segments(role.support().into_iter().map(line), Stroke(INK, 1.0));
        }
        let mut node = |role: Role<char>, [x, y]: [f32; 2], [outline, fill]: [Colour; 2]| {
            let name = role.paper_name();
            let width = text::width(&name.replace(['^', '_'], ""), 12.5) + 12.0;
            drawing.rectangle(
                [x - width / 2.0, y - BOX / 2.0, width, BOX],
                fill,
                Stroke(outline, 1.2),
            );
            drawing.label([x, y], Label::role(&name, 13.0));
        };
        self.max.iter().for_each(|&chi| node(chi, [max_x(chi), top], MAX));
        self.mid
            .iter()
            .enumerate()
            .for_each(|(place, &role)| node(role, [mid_x(place), bottom], MID));
        drawing
    }
}

pub(super) fn title(code: Code<'_>) -> String {
    format!("The role poset: {}", counted(code.role_count(), "role"))
}

pub(crate) fn note(code: Code<'_>) -> String {
    format!(
        "A line joins a Mid-role (below) to each Max-role of its support (above). The root r lies below \
         every role, and is left out. A name that is repeated is the same role. t and u range over the \
         tiles, of which there are {}.",
        grouped(code.system().tile_count())
    )
}

pub(crate) fn picture(code: Code<'_>) -> Picture {
    let mut body = Drawing::new(2.0 * WIDTH + 30.0, 0.0);
    let mut panels = panels().into_iter().map(|panel| panel.drawing());
    body.flow(panels.by_ref().take(2), [30.0, 14.0]);
    panels.next().into_iter().for_each(|cell| body.append(WIDTH / 2.0 + 15.0, cell));
    body.height += 14.0;
    body.flow(panels, [30.0, 14.0]);
    let legend = vec![Key::new(MID[1], "Mid-role"), Key::new(MAX[1], "Max-role")];
    Picture { title: title(code), body, legend, notes: vec![note(code)] }
}
