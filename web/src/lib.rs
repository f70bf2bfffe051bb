//! The front end that runs in the page's worker. Like the binary, it turns options into calls of
//! `show`. It keeps nothing between two calls, so the worker can be ended at any time.

mod answer;
mod command;
mod examples;
mod news;
mod options;
mod question;
mod reading;
mod saves;

use show::input::Source;
use show::words::FAULT;
use wasm_bindgen::prelude::wasm_bindgen;

use news::{News, Page};
use question::Question;

/// A panic would otherwise show only as "unreachable".
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        News::Error { text: &format!("error: {FAULT}: {panic}"), span: None }.tell();
    }));
}

/// Tells the controls of the options, and the examples.
#[wasm_bindgen]
pub fn form() {
    News::Form { html: options::controls().into_string(), examples: examples::EXAMPLES }.tell();
}

/// Tells the text of a file, in whatever encoding it has.
#[wasm_bindgen]
pub fn decode(name: String, bytes: Vec<u8>) {
    match Source::decoded(name, bytes, &Page::new()) {
        Ok(source) => News::Text { text: &source.text }.tell(),
        Err(error) => news::tell_error(&error, ""),
    }
}

/// Tells the answer. `question` is the page's form, in JSON.
#[wasm_bindgen]
pub fn answer(question: &str) {
    with_question(question, answer::tell);
}

/// Tells the bytes of a stage, or only their number if they are many and not `is_confirmed`.
#[wasm_bindgen]
pub fn save(question: &str, file: &str, is_confirmed: bool) {
    with_question(question, |question| saves::tell(question, file, is_confirmed));
}

fn with_question(json: &str, work: impl FnOnce(&Question) -> anyhow::Result<()>) {
    let question = serde_json::from_str(json).expect("the page sends its fields as strings");
    if let Err(error) = work(&question) {
        news::tell_error(&error, &question.text);
    }
}
