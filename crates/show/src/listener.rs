//! What is said beside a result: notes, warnings, and the work in hand.

use reduction::Progress;

use crate::words::{counted, explain, grouped};

/// A front end's ear. It is told things in the order in which they happen, from any thread.
pub trait Listener: Sync {
    /// A note or a warning, of one line or more. It may quote the user's text as it is.
    fn note(&self, message: &str);

    /// The work that begins now, or `None` when it is over. Only one task is in hand at a time.
    fn task(&self, name: Option<&str>);

    /// How far that task has come. This is called often, so it is worded only if it is wanted.
    fn progress(&self, news: &dyn Fn() -> String);

    /// The grounds, and last the verdict, when these are known long before the checks are done.
    fn early_verdict(&self, _lines: &[String]) {}
}

/// A task that is over when this is dropped.
pub struct Task<'a>(&'a dyn Listener);

impl<'a> Task<'a> {
    pub fn new(listener: &'a dyn Listener, name: &str) -> Self {
        listener.task(Some(name));
        Self(listener)
    }
}

impl Drop for Task<'_> {
    fn drop(&mut self) {
        self.0.task(None);
    }
}

/// The callback that passes on how much of a task is done, out of how much.
pub(crate) fn counting(listener: &dyn Listener) -> impl Fn(u64, u64) + Sync {
    |done, total| {
        listener.progress(&|| format!("{}% of {}", done * 100 / total.max(1), grouped(total)));
    }
}

/// The callback that passes on the progress of the reduction, with a task for each stage.
pub(crate) fn stages(listener: &dyn Listener) -> impl Fn(Progress) + Sync {
    |news| match news {
        Progress::Started(stage) => listener.task(Some(explain::stage(stage))),
        Progress::Finished => listener.task(None),
        Progress::Counted(done, total) => counting(listener)(done, total),
        Progress::Searched(round) => listener.progress(&|| {
            let states = counted(round.states, "state");
            format!("{} strips of thickness {}: {states}", round.axis, round.height)
        }),
        _ => {}
    }
}
