//! The temporary files that exist, which are removed when a signal ends the program.

use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

/// One is created, renamed or removed only under this lock, so a signal misses none.
pub(super) fn parts() -> MutexGuard<'static, Vec<TempPath>> {
    static PARTS: Mutex<Vec<TempPath>> = Mutex::new(Vec::new());
    PARTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on, a signal that ends the program removes the temporary files first.
#[cfg(unix)]
pub(super) fn watch_signals() {
    static WATCHING: std::sync::Once = std::sync::Once::new();
    // Without a watcher the output is still right, so a failure here stops nothing.
    WATCHING.call_once(|| drop(start_watching()));
}

#[cfg(unix)]
fn start_watching() -> std::io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([0; 0])?;
    let handle = signals.handle();
    // The thread comes first: a signal that is caught with nobody waiting would be lost.
    std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
        for signal in signals.forever() {
            let mut parts = parts();
            parts.clear();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    // Where the system does not tell, a hang-up may be ignored.
    let ignored = ignored_signals().unwrap_or(1 << (SIGHUP - 1));
    [SIGHUP, SIGINT, SIGQUIT, SIGTERM]
        .into_iter()
        .filter(|signal| ignored >> (signal - 1) & 1 == 0)
        .try_for_each(|signal| handle.add_signal(signal))
}

/// The mask of the signals that we were told to ignore, as by `nohup`, and must not die of. Only
/// Linux tells that to safe code.
#[cfg(unix)]
fn ignored_signals() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u64::from_str_radix(mask.trim(), 16).ok()
}
