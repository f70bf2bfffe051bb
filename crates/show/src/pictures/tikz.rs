//! A drawing as TikZ, in a file that compiles by itself and can also be `\input` into a paper.

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::drawing::{Anchor, Drawing, Font, Label, Point, Shape, Stroke};
use super::latex::{columns, comment, escaped};
use super::palette::Colour;

/// The text width of LaTeX's `article`, less a little for the outermost strokes.
const POINTS_ACROSS: f32 = 340.0;

/// TikZ's parser takes time quadratic in the length of a path.
const PIECES_PER_PATH: usize = 12;

const OPENING: &str = r"% Compile this file with pdflatex, or \input it into a document that has \usepackage{tikz}.
% There it has no heading. To scale it: \resizebox{\linewidth}{!}{\input{FILE}}
\ifdefined\tikzpicture\else
  \documentclass{article}\usepackage{tikz}
  \def\PipelineAlone{\egroup\pdfpagewidth=\dimexpr\wd0+20pt\pdfpageheight=\dimexpr\ht0+20pt
    \hoffset=\dimexpr10pt-1in\voffset=\hoffset\shipout\box0\end{document}}
  \begin{document}\setbox0=\hbox\bgroup
\fi";

const CLOSING: &str = r"\end{tikzpicture}%
\csname\ifdefined\PipelineAlone PipelineAlone\else relax\fi\endcsname";

pub(super) fn document(
    heading: &Drawing,
    figure: &Drawing,
    title: &str,
    about: &[String],
) -> String {
    let unit = (POINTS_ACROSS / figure.width * 1000.0).floor() / 1000.0;
    let mut writer = Writer { unit, colours: Vec::new(), lines: Vec::new() };
    writer.lines.push(r"\ifdefined\PipelineAlone".to_owned());
    writer.drawing([0.0, -heading.height], heading);
    writer.lines.push(r"\fi".to_owned());
    writer.drawing([0.0, 0.0], figure);

    let comments = [title].into_iter().chain(about.iter().map(String::as_str));
    let colours = writer.colours.iter().map(|colour| {
        format!(
            r"\definecolor{{c{:06X}}}{{RGB}}{{{}}}",
            colour.0,
            colour.channels().iter().join(",")
        )
    });
    let options = "x=1pt, y=-1pt, inner sep=0pt, line cap=round, line join=round";
    let mut lines = comments.map(comment).collect_vec();
    lines.extend([OPENING.to_owned(), format!(r"\begin{{tikzpicture}}[{options}]")]);
    lines.extend(colours.chain(writer.lines).chain([CLOSING.to_owned(), String::new()]));
    lines.join("\n")
}

struct Writer {
    /// Points to a pixel.
    unit: f32,
    colours: Vec<Colour>,
    lines: Vec<String>,
}

impl Writer {
    fn colour(&mut self, colour: Colour) -> String {
        if !self.colours.contains(&colour) {
            self.colours.push(colour);
        }
        format!("c{:06X}", colour.0)
    }

    fn stroke(&mut self, Stroke(colour, width): Stroke) -> String {
        format!("draw={}, line width={:.2}pt", self.colour(colour), width * self.unit)
    }

    fn paths(&mut self, options: &str, pieces: impl Iterator<Item = String>) {
        for mut chunk in &pieces.chunks(PIECES_PER_PATH) {
            self.lines.push(format!(r"\path[{options}] {};", chunk.join(" ")));
        }
    }

    fn drawing(&mut self, origin: Point, drawing: &Drawing) {
        let shifted = |[x, y]: Point| [origin[0] + x, origin[1] + y];
        // In points, since a long picture has more pixels than TeX's largest length.
        let unit = self.unit;
        let at = |point: Point| {
            let [x, y] = shifted(point).map(|pixels| pixels * unit);
            format!("({x:.2},{y:.2})")
        };
        if let Some(opacity) = drawing.opacity {
            self.lines.push(format!(r"\begin{{scope}}[opacity={opacity}]"));
        }
        for shape in &drawing.shapes {
            match shape {
                Shape::Area(rectangles, fill) => {
                    let options = format!("fill={}", self.colour(*fill));
                    let piece = |&[x, y, w, h]: &[f32; 4]| {
                        format!("{} rectangle {}", at([x, y]), at([x + w, y + h]))
                    };
                    self.paths(&options, rectangles.iter().map(piece));
                }
                Shape::Polygon(corners, fill, stroke) => {
                    let options = format!("fill={}, {}", self.colour(*fill), self.stroke(*stroke));
                    let path = corners.iter().map(|&corner| at(corner)).join("--") + "--cycle";
                    self.paths(&options, [path].into_iter());
                }
                Shape::Segments(segments, stroke) => {
                    let options = self.stroke(*stroke);
                    self.paths(&options, segments.iter().map(|ends| ends.map(at).join("--")));
                }
                Shape::Label(point, label) => self.label(&at(*point), label),
                Shape::Part(point, part) => self.drawing(shifted(*point), part),
            }
        }
        if drawing.opacity.is_some() {
            self.lines.push(r"\end{scope}".to_owned());
        }
    }

    fn label(&mut self, at: &str, label: &Label) {
        let (text, columns) = match label.font {
            Font::Mathematics => (format!("${}$", label.text), 0),
            Font::Prose | Font::Name | Font::Role => (escaped(&label.text), columns(&label.text)),
        };
        // A character that had to be spelt out must not push its label into the next.
        let squeeze = (label.text.width().max(1) as f32 / columns.max(1) as f32).clamp(0.3, 1.0);
        let scale = label.size * self.unit * squeeze / 9.0;
        let anchor = match label.anchor {
            Anchor::Start => "mid west",
            Anchor::Middle => "mid",
            Anchor::End => "mid east",
        };
        let turn = if label.turned { ", rotate=90" } else { "" };
        let family = if label.font == Font::Name { "tt" } else { "sf" };
        let colour = self.colour(label.colour);
        self.lines.push(format!(
            r"\node[anchor={anchor}, text={colour}, scale={scale:.3}{turn}] at {at} {{\fontsize{{10}}{{12}}\{family}family {text}}};"
        ));
    }
}
