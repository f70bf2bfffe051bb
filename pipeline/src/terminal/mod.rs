//! Standard error: notes, errors, and a line of progress that is drawn only on a terminal.

use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use show::listener::Listener;
use show::status::{Status, Stop};
use show::words::safe;

pub(crate) struct Terminal;

/// The line of the task in hand. It goes away when it is dropped.
fn line() -> MutexGuard<'static, Option<ProgressBar>> {
    static LINE: Mutex<Option<ProgressBar>> = Mutex::new(None);
    LINE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Listener for Terminal {
    /// If this fails there is nobody left to tell.
    fn note(&self, message: &str) {
        for line in message.split('\n') {
            let _ = writeln!(io::stderr(), "{}", safe(line));
        }
    }

    fn task(&self, name: Option<&str>) {
        *line() = name.and_then(spinner);
    }

    fn progress(&self, news: &dyn Fn() -> String) {
        if let Some(bar) = &*line() {
            bar.set_message(news());
        }
    }
}

/// `None` if it would not be seen.
fn spinner(task: &str) -> Option<ProgressBar> {
    let bar = Some(ProgressBar::new_spinner()).filter(|bar| !bar.is_hidden())?;
    let style = ProgressStyle::with_template("{spinner} {prefix} {elapsed} {wide_msg}")
        .expect("a fixed template");
    let bar = bar.with_style(style).with_prefix(task.to_owned());
    bar.enable_steady_tick(Duration::from_millis(150));
    Some(bar.with_finish(ProgressFinish::AndClear))
}

/// Takes the line of progress away while `write` writes to the terminal.
pub(crate) fn aside<T>(write: impl FnOnce() -> T) -> T {
    let bar = line().clone();
    match bar {
        Some(bar) => bar.suspend(write),
        None => write(),
    }
}

pub(crate) fn exit_code(result: anyhow::Result<Status>) -> ExitCode {
    let status = result.unwrap_or_else(|error| {
        let stop = Stop::of(&error);
        Terminal.note(&stop.to_string());
        stop.status
    });
    ExitCode::from(status as u8)
}
