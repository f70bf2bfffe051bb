//! Progress on standard error. It is drawn only on a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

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

    pub(crate) fn count(&self, done: u64, total: u64) {
        self.say(|| format!("{}% of {}", done * 100 / total.max(1), crate::output::grouped(total)));
    }
}
