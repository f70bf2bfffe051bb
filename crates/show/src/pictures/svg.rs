//! A drawing as SVG. Every element has an end tag, so the same markup is XML and HTML.

use itertools::Itertools;
use maud::{Markup, html};

use super::drawing::{Anchor, Drawing, Font, Label, Point, Shape, Stroke, rounded};
use super::palette::PAPER;
use super::text::{Script, printable, scripts};

pub(super) fn document(page: &Drawing, title: &str, about: &[String]) -> String {
    let about = about.iter().map(|line| printable(line)).join("\n");
    format!("{}\n", page.svg(title, Some(&about)).into_string().replace("</g>", "</g>\n"))
}

impl Drawing {
    /// An `svg` element with a title and an opaque background.
    pub(crate) fn svg(&self, title: &str, description: Option<&str>) -> Markup {
        let [width, height] = [self.width, self.height].map(f32::ceil);
        html! {
            svg xmlns="http://www.w3.org/2000/svg" role="img" width=(width) height=(height)
                viewBox={"0 0 " (width) " " (height)} font-family="sans-serif" {
                title { (printable(title)) }
                @if let Some(description) = description { desc { (description) } }
                rect width=(width) height=(height) fill=(PAPER) {}
                @for shape in &self.shapes { (element(shape)) }
            }
        }
    }
}

fn point([x, y]: Point) -> String {
    format!("{},{}", rounded(x), rounded(y))
}

fn element(shape: &Shape) -> Markup {
    match shape {
        Shape::Area(rectangles, fill) => {
            let path = rectangles.iter().format_with("", |&[x, y, w, h], show| {
                let (w, h) = (rounded(w), rounded(h));
                show(&format_args!("M{}h{w}v{h}h-{w}z", point([x, y])))
            });
            html! { path d=(path) fill=(fill) shape-rendering="crispEdges" {} }
        }
        Shape::Polygon(corners, fill, Stroke(colour, width)) => html! {
            polygon points=(corners.iter().map(|&corner| point(corner)).join(" "))
                fill=(fill) stroke=(colour) stroke-width=(width) stroke-linejoin="round" {}
        },
        Shape::Segments(segments, Stroke(colour, width)) => {
            let path =
                segments.iter().map(|&[a, b]| format!("M{}L{}", point(a), point(b))).join("");
            html! {
                path d=(path) fill="none" stroke=(colour) stroke-width=(width) stroke-linecap="round" {}
            }
        }
        Shape::Label(at, label) => text(*at, label),
        Shape::Part(at, part) => {
            let shift = (*at != [0.0; 2]).then(|| format!("translate({})", point(*at)));
            html! {
                g class=[part.class] transform=[shift] opacity=[part.opacity] {
                    @for shape in &part.shapes { (element(shape)) }
                }
            }
        }
    }
}

fn text([x, y]: Point, label: &Label) -> Markup {
    let anchor = match label.anchor {
        Anchor::Start => None,
        Anchor::Middle => Some("middle"),
        Anchor::End => Some("end"),
    };
    let turn = label.turned.then(|| format!("rotate(-90,{})", point([x, y])));
    let family = (label.font == Font::Name).then_some("monospace");
    // Not every renderer knows `dominant-baseline`.
    let baseline = rounded(y + 0.35 * label.size);
    html! {
        text x=(rounded(x)) y=(baseline) font-size=(rounded(label.size)) font-family=[family]
            text-anchor=[anchor] fill=(label.colour) transform=[turn] {
            @if label.font == Font::Role { (role(label)) } @else { (label.text) }
        }
    }
}

fn role(label: &Label) -> Markup {
    let mut level = 0.0;
    html! {
        @for (script, piece) in scripts(&label.text) {
            @let (drop, scale) = match script {
                Script::Base => (0.0, 1.0),
                Script::Sub => (0.25, 0.75),
                Script::Super => (-0.4, 0.75),
            };
            @let dy = (drop - std::mem::replace(&mut level, drop)) * label.size;
            tspan dy=(rounded(dy)) font-size=(rounded(scale * label.size)) { (piece) }
        }
    }
}
