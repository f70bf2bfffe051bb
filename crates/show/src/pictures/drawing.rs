//! Shapes on a plane whose y grows downward. The unit is a pixel of the SVG.

use super::palette::{Colour, INK};
use super::text;

pub(super) type Point = [f32; 2];

/// Left, top, width, height.
pub(super) type Rectangle = [f32; 4];

/// A colour and a width.
#[derive(Clone, Copy)]
pub(super) struct Stroke(pub(super) Colour, pub(super) f32);

pub(super) enum Shape {
    /// Many rectangles of one colour, with no outline.
    Area(Vec<Rectangle>, Colour),
    Polygon(Vec<Point>, Colour, Stroke),
    Segments(Vec<[Point; 2]>, Stroke),
    Label(Point, Label),
    Part(Point, Drawing),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Font {
    Prose,
    /// Monospaced, for a user's names.
    Name,
    /// A role's name, with its subscripts and superscripts.
    Role,
    /// Our own LaTeX for mathematics. Only a drawing for TikZ has it.
    Mathematics,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text, centred vertically on its point.
pub(super) struct Label {
    /// It has been through [`text::printable`].
    pub(super) text: String,
    pub(super) size: f32,
    pub(super) font: Font,
    pub(super) anchor: Anchor,
    pub(super) colour: Colour,
    /// It reads upward.
    pub(super) turned: bool,
}

impl Label {
    pub(super) fn prose(text: &str, size: f32) -> Self {
        let text = text::printable(text);
        Self { text, size, font: Font::Prose, anchor: Anchor::Middle, colour: INK, turned: false }
    }

    pub(super) fn role(name: &str, size: f32) -> Self {
        Self { font: Font::Role, ..Self::prose(name, size) }
    }

    pub(super) fn mathematics(latex: &str, size: f32) -> Self {
        Self { font: Font::Mathematics, ..Self::prose(latex, size) }
    }

    /// A name that is shrunk a little, and then cut, to fit in `room`.
    pub(super) fn name(name: &str, size: f32, room: f32) -> Self {
        let name = text::printable(name);
        let fitting = (room / text::width(&name, 1.0) * 2.0).floor() / 2.0;
        let size = fitting.clamp(size.min(8.0), size);
        Self { font: Font::Name, ..Self::prose(&text::fitted(&name, size, room), size) }
    }

    pub(super) fn start(self) -> Self {
        Self { anchor: Anchor::Start, ..self }
    }

    pub(super) fn end(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    pub(super) fn turned(self) -> Self {
        Self { turned: true, ..self }
    }

    pub(super) fn colour(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }
}

pub(crate) struct Drawing {
    pub(super) width: f32,
    pub(super) height: f32,
    /// What the report's script and style sheet know this part by.
    pub(super) class: Option<&'static str>,
    pub(super) opacity: Option<f32>,
    pub(super) shapes: Vec<Shape>,
}

impl Drawing {
    pub(super) fn new(width: f32, height: f32) -> Self {
        Self { width, height, class: None, opacity: None, shapes: Vec::new() }
    }

    pub(super) fn class(self, class: &'static str) -> Self {
        Self { class: Some(class), ..self }
    }

    pub(super) fn rectangle(&mut self, [x, y, w, h]: Rectangle, fill: Colour, stroke: Stroke) {
        let corners = vec![[x, y], [x + w, y], [x + w, y + h], [x, y + h]];
        self.shapes.push(Shape::Polygon(corners, fill, stroke));
    }

    pub(super) fn segments(&mut self, all: impl IntoIterator<Item = [Point; 2]>, stroke: Stroke) {
        let all = Vec::from_iter(all);
        if !all.is_empty() {
            self.shapes.push(Shape::Segments(all, stroke));
        }
    }

    pub(super) fn label(&mut self, at: Point, label: Label) {
        self.shapes.push(Shape::Label(at, label));
    }

    pub(super) fn place(&mut self, at: Point, part: Self) {
        self.shapes.push(Shape::Part(at, part));
    }

    /// Grows downward by `part`.
    pub(super) fn append(&mut self, left: f32, part: Self) {
        let top = self.height;
        self.height += part.height;
        self.place([left, top], part);
    }

    /// Grows downward by `parts`, which are set like words in lines.
    pub(super) fn flow(&mut self, parts: impl IntoIterator<Item = Self>, gap: Point) {
        let (mut left, mut top) = (0.0, self.height);
        for part in parts {
            if left > 0.0 && left + part.width > self.width {
                (left, top) = (0.0, self.height);
            }
            self.height = self.height.max(top + part.height + gap[1]);
            let at = [left, top];
            left += part.width + gap[0];
            self.place(at, part);
        }
    }

    /// Grows downward by a few lines of wrapped text.
    pub(super) fn paragraph(&mut self, words: &str, size: f32, colour: Colour) {
        let leading = (size * 1.45).round();
        for line in text::wrapped(words, size, self.width, 4) {
            let label = Label::prose(&line, size).start().colour(colour);
            self.label([0.0, self.height + leading / 2.0], label);
            self.height += leading;
        }
    }
}

/// A coordinate, without the noise of floating point.
pub(super) fn rounded(x: f32) -> f32 {
    (x * 10.0).round() / 10.0 + 0.0
}
