//! Pieces of markup that several sections use.

use std::fmt::Display;

use maud::{Markup, html};
use wmcode::{Role, State};

use crate::pictures::text::{Script, printable, scripts};
use crate::pictures::{Key, Picture};

/// Labels with their values.
pub(super) fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>) -> Markup {
    html! { dl { @for (label, value) in facts { dt { (label) } dd { (printable(&value)) } } } }
}

/// The legend and the notes are HTML, so that they wrap on a narrow screen.
pub(super) fn caption(legend: &[Key], notes: &[String]) -> Markup {
    html! {
        figcaption {
            ul.legend {
                @for key in legend {
                    li class=[key.layer] { span.swatch style={"background:" (key.colour)} {} (printable(&key.meaning)) }
                }
            }
            p { (printable(&notes.join(" "))) }
        }
    }
}

pub(super) fn figure(picture: &Picture) -> Markup {
    html! {
        figure {
            div.scrolls { (picture.body.svg(&picture.title, None)) }
            (caption(&picture.legend, &picture.notes))
        }
    }
}

/// A name such as `Source^h_t`, with its scripts raised and lowered.
pub(super) fn scripted(name: &str) -> Markup {
    html! {
        @for (script, piece) in scripts(name) {
            @match script {
                Script::Base => (piece),
                Script::Sub => sub { (piece) },
                Script::Super => sup { (piece) },
            }
        }
    }
}

/// A state's name, less its indices.
pub(super) fn stem(state: State) -> String {
    state.to_string().trim_end_matches(|c: char| c == '_' || c.is_numeric()).to_owned()
}

pub(super) fn roles<T: Copy + Eq + Display>(roles: &[Role<T>]) -> Markup {
    html! {
        "{"
        @for (place, role) in roles.iter().enumerate() {
            @if place > 0 { ", " }
            (scripted(&role.paper_name()))
        }
        "}"
    }
}
