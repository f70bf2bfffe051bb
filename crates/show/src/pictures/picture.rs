//! A drawing with its title, its legend and its notes.

use super::drawing::{Drawing, Label, Stroke};
use super::palette::{Colour, INK, MUTED};
use super::{svg, text, tikz};

/// The language that a picture is written in. It bounds how much the picture can hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    Svg,
    Tikz,
}

impl Medium {
    pub(super) fn pick<T>(self, svg: T, tikz: T) -> T {
        if self == Self::Svg { svg } else { tikz }
    }

    /// The width to aim for. A page is narrower than a screen.
    pub(super) fn width(self) -> f32 {
        self.pick(1110.0, 690.0)
    }
}

/// An entry of a legend.
pub(crate) struct Key {
    pub(crate) colour: Colour,
    pub(crate) meaning: String,
    /// The class of the layer that it explains, if that can be hidden.
    pub(crate) layer: Option<&'static str>,
}

impl Key {
    pub(super) fn new(colour: Colour, meaning: impl Into<String>) -> Self {
        Self { colour, meaning: meaning.into(), layer: None }
    }
}

pub(crate) struct Picture {
    pub(crate) title: String,
    pub(crate) body: Drawing,
    pub(crate) legend: Vec<Key>,
    /// How to read it, and what was left out.
    pub(crate) notes: Vec<String>,
}

const MARGIN: f32 = 16.0;
const LINE: f32 = 19.0;
const PROSE: f32 = 13.0;

impl Picture {
    /// A whole file, under the lines that say what it is about.
    pub(crate) fn render(self, medium: Medium, about: &[String]) -> String {
        let title = self.title.clone();
        let width = self.body.width.max(560.0);
        let mut heading = Drawing::new(width, 0.0);
        heading.paragraph(&title, 17.0, INK);
        about.iter().for_each(|line| heading.paragraph(line, PROSE, MUTED));
        heading.height += 8.0;
        let figure = self.figure(width);
        match medium {
            Medium::Svg => {
                let mut page = Drawing::new(width + 2.0 * MARGIN, MARGIN);
                page.append(MARGIN, heading);
                page.append(MARGIN, figure);
                page.height += MARGIN;
                svg::document(&page, &title, about)
            }
            Medium::Tikz => tikz::document(&heading, &figure, &title, about),
        }
    }

    /// The body, over its legend and its notes.
    fn figure(self, width: f32) -> Drawing {
        let mut figure = Drawing::new(width, 0.0);
        figure.append(0.0, self.body);
        figure.height += 8.0;
        let key = |key: Key| {
            let mut entry = Drawing::new(20.0 + text::width(&key.meaning, PROSE), LINE);
            entry.rectangle([0.0, 2.0, 14.0, 14.0], key.colour, Stroke(MUTED, 0.7));
            entry.label([20.0, 9.0], Label::prose(&key.meaning, PROSE).start());
            entry
        };
        figure.flow(self.legend.into_iter().map(key), [14.0, 3.0]);
        self.notes.iter().for_each(|note| figure.paragraph(note, PROSE, MUTED));
        figure
    }
}
