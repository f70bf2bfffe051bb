//! What the worker tells the page. types.d.ts has the same list.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use maud::{Markup, html};
use serde::Serialize;
use show::input::Placed;
use show::listener::Listener;
use show::status::Stop;
use show::words::safe;
use wasm_bindgen::prelude::wasm_bindgen;
use web_time::Instant;

use crate::examples::Example;

/// The least time between two lines of progress.
const PAUSE: Duration = Duration::from_millis(100);

// These are in worker.js.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = tellNews)]
    fn tell_news(json: &str);

    /// A piece of the file that is being saved.
    #[wasm_bindgen(js_name = tellBytes)]
    pub(crate) fn tell_bytes(bytes: &[u8]);
}

/// The page shows a `text` as text. All `html` comes from maud, which escapes the user's text.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum News<'a> {
    Form {
        html: String,
        examples: &'a [Example],
    },
    /// The content of a file.
    Text {
        text: &'a str,
    },
    /// What the input was taken for.
    Taken {
        text: &'a str,
    },
    /// The commands that ask the same.
    Command {
        html: String,
    },
    /// The stages that can be saved.
    Saves {
        html: String,
    },
    Note {
        text: &'a str,
    },
    Progress {
        text: &'a str,
    },
    /// A document with a `header`, and perhaps a `nav` and a `main`. It replaces any earlier one.
    Answer {
        html: &'a str,
    },
    /// The answer was cut short by a limit, so the commands are of use.
    Limit,
    /// The span counts UTF-16 units, as JavaScript does.
    Error {
        text: &'a str,
        span: Option<[usize; 2]>,
    },
    /// The size of a file that was not written.
    Size {
        text: &'a str,
    },
    /// The name of the file whose bytes have all been told.
    File {
        text: &'a str,
    },
}

impl News<'_> {
    pub(crate) fn tell(&self) {
        tell_news(&serde_json::to_string(self).expect("every key is a string"));
    }
}

/// A message as a terminal would get it, so that no control character can disguise it.
fn printable(message: &str) -> String {
    message.split('\n').map(safe).collect::<Vec<_>>().join("\n")
}

pub(crate) fn tell_error(error: &anyhow::Error, input: &str) {
    let units = |(line, column)| {
        input[..notation::text::offset(input, line, column, |_| 1)].encode_utf16().count()
    };
    let span = error.downcast_ref::<Placed>().and_then(|it| it.span).map(|span| span.map(units));
    News::Error { text: &printable(&Stop::of(error).to_string()), span }.tell();
}

/// The top of an answer, as the report has it. The verdict is the line `strong` of `lines`.
pub(crate) fn header(lines: &[&str], strong: usize, about: &[String]) -> Markup {
    html! {
        header {
            div.verdict {
                @for (number, line) in lines.iter().enumerate() {
                    p { @if number == strong { strong { (safe(line)) } } @else { (safe(line)) } }
                }
            }
            @for line in about { p.muted { (safe(line)) } }
        }
    }
}

/// The listener that tells the page.
pub(crate) struct Page {
    /// What the input is, for an early verdict.
    pub(crate) about: Vec<String>,
    task: Mutex<Task>,
}

struct Task {
    name: String,
    told: Instant,
}

impl Page {
    pub(crate) fn new() -> Self {
        Self {
            about: Vec::new(),
            task: Mutex::new(Task { name: String::new(), told: Instant::now() }),
        }
    }
}

impl Listener for Page {
    fn note(&self, message: &str) {
        News::Note { text: &printable(message) }.tell();
    }

    fn task(&self, name: Option<&str>) {
        let Some(name) = name else { return };
        name.clone_into(&mut self.task.lock().unwrap_or_else(PoisonError::into_inner).name);
        News::Progress { text: name }.tell();
    }

    fn progress(&self, news: &dyn Fn() -> String) {
        let mut task = self.task.lock().unwrap_or_else(PoisonError::into_inner);
        if task.told.elapsed() >= PAUSE {
            task.told = Instant::now();
            News::Progress { text: &format!("{}: {}", task.name, news()) }.tell();
        }
    }

    fn early_verdict(&self, lines: &[String]) {
        let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
        News::Answer { html: &header(&lines, lines.len() - 1, &self.about).into_string() }.tell();
    }
}
