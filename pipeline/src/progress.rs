//! Progress on standard error. It is drawn only on a terminal.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::explain;
use crate::words::{counted, grouped};

/// One line that goes away when it is dropped.
pub(crate) struct Progress(ProgressBar);

impl Progress {
    pub(crate) fn new(task: &str) -> Self {
        let style = ProgressStyle::with_template("{spinner} {prefix} {elapsed} {wide_msg}")
            .expect("a fixed template");
        let bar = ProgressBar::new_spinner().with_style(style).with_prefix(task.to_owned());
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(150));
        }
        Self(bar.with_finish(ProgressFinish::AndClear))
    }

    pub(crate) fn say(&self, message: impl FnOnce() -> String) {
        if !self.0.is_hidden() {
            self.0.set_message(message());
        }
    }

    /// Takes the line away while `write` writes to the terminal.
    pub(crate) fn aside<T>(&self, write: impl FnOnce() -> T) -> T {
        self.0.suspend(write)
    }

    pub(crate) fn count(&self, done: u64, total: u64) {
        self.say(|| format!("{}% of {}", done * 100 / total.max(1), grouped(total)));
    }
}

/// The callback that shows the library's progress, with a line for the stage in hand.
pub(crate) fn shown() -> impl Fn(reduction::Progress) + Sync {
    use reduction::Progress::{Counted, Finished, Searched, Started};
    let line: Mutex<Option<Progress>> = Mutex::default();
    move |news| {
        let mut line = line.lock().unwrap_or_else(PoisonError::into_inner);
        match (news, line.as_ref()) {
            (Started(stage), _) => *line = Some(Progress::new(explain::stage(stage))),
            (Finished, _) => *line = None,
            (Counted(done, total), Some(line)) => line.count(done, total),
            (Searched(round), Some(line)) => line.say(|| {
                let states = counted(round.states, "state");
                format!("{} strips of thickness {}: {states}", round.axis, round.height)
            }),
            _ => {}
        }
    }
}
