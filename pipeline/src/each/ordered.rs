//! Work on every core, whose results come out in the order of its input.

use std::collections::BTreeMap;
use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

/// No new work is begun while results of this many bytes wait, behind a slow one or a slow reader.
const MOST_WAITING: usize = 32 << 20;

/// Results are passed on in batches, at most this often, which saves a system call for each.
const PAUSE: Duration = Duration::from_millis(2);

/// Tells the workers to stop when it is dropped, be it in a panic.
struct Stop<'a>(&'a AtomicBool);

impl Drop for Stop<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}

/// Gives `work` of each item to `emit`, as soon as all earlier ones are done. `size` is the memory
/// that a result holds. An error from `emit` ends the work.
pub(super) fn map<T, R: Send>(
    items: impl Iterator<Item = T> + Send,
    work: impl Fn(T) -> R + Sync,
    size: impl Fn(&R) -> usize + Sync,
    mut emit: impl FnMut(Vec<R>) -> io::Result<()>,
) -> io::Result<()> {
    // Every result counts for something, or else endless ones could pile up.
    let size = |result: &R| size_of::<(usize, R)>() + size(result);
    let items = Mutex::new(items.fuse().enumerate());
    let (waiting, stopped) = (AtomicUsize::new(0), AtomicBool::new(false));
    let worker = |results: mpsc::Sender<(usize, R)>| {
        // Once one worker is out of items, so are all.
        let _stop = Stop(&stopped);
        while !stopped.load(Relaxed) {
            if waiting.load(Relaxed) > MOST_WAITING {
                thread::sleep(PAUSE);
                continue;
            }
            let next = items.lock().unwrap_or_else(PoisonError::into_inner).next();
            let Some((index, item)) = next else { break };
            let result = work(item);
            waiting.fetch_add(size(&result), Relaxed);
            let _ = results.send((index, result));
        }
    };
    thread::scope(|scope| {
        let _stop = Stop(&stopped);
        let (sender, results) = mpsc::channel();
        let cores = thread::available_parallelism().map_or(1, usize::from);
        for sender in std::iter::repeat_n(sender, cores) {
            thread::Builder::new().spawn_scoped(scope, || worker(sender))?;
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        while let Ok(first) = results.recv() {
            early.extend([first].into_iter().chain(results.try_iter()));
            let batch: Vec<R> = (due..).map_while(|index| early.remove(&index)).collect();
            let bytes = batch.iter().map(&size).sum();
            due += batch.len();
            emit(batch)?;
            waiting.fetch_sub(bytes, Relaxed);
            thread::sleep(PAUSE);
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_that_hold_no_memory_do_not_pile_up_behind_a_slow_reader() {
        let (done, most) = (AtomicUsize::new(0), MOST_WAITING / size_of::<[u8; 4096]>());
        let work = |_| {
            done.fetch_add(1, Relaxed);
            [0_u8; 4096]
        };
        let slow = |_| {
            thread::sleep(Duration::from_millis(300));
            Err(io::ErrorKind::BrokenPipe.into())
        };
        assert!(map(0..4 * most, work, |_| 0, slow).is_err());
        assert!(done.into_inner() < 2 * most);
    }
}
