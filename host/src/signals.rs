//! The process's one handler of Ctrl-C and other requests to end. No job installs it.

use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use onebit_audio::output::remove_unfinished;

/// The exit code of a shell command that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

static STOP_IS_WATCHED: AtomicBool = AtomicBool::new(false);
static STOP: AtomicBool = AtomicBool::new(false);

/// From now on, Ctrl-C sets the flag and leaves it to the caller to stop. A second one still
/// ends the process.
pub fn stop_flag() -> &'static AtomicBool {
    STOP_IS_WATCHED.store(true, Ordering::SeqCst);
    handle();
    &STOP
}

/// From now on, Ctrl-C removes unfinished outputs and ends the process.
pub fn handle() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        #[cfg(unix)]
        let outlives_terminal = unix::ignore(unix::SIGHUP);
        // This fails only in a program that has a handler of its own, which then decides.
        let _ = ctrlc::set_handler(on_interrupt);
        // The handler took the hang-up too, which would undo `nohup`.
        #[cfg(unix)]
        if outlives_terminal {
            unix::ignore(unix::SIGHUP);
        }
        survive_size_limit();
    });
}

/// From now on, a limit on file size fails a write, as a full disk does, and does not kill.
pub fn survive_size_limit() {
    #[cfg(unix)]
    unix::ignore(unix::SIGXFSZ);
}

#[expect(clippy::exit, reason = "the program has asked for it")]
fn on_interrupt() {
    if STOP_IS_WATCHED.load(Ordering::SeqCst) && !STOP.swap(true, Ordering::SeqCst) {
        return;
    }
    remove_unfinished(|| std::process::exit(INTERRUPTED))
}

#[cfg(unix)]
mod unix {
    pub use nix::sys::signal::Signal::{SIGHUP, SIGXFSZ};
    use nix::sys::signal::{SigHandler, Signal, signal};

    /// Ignores a signal, and tells whether it was ignored already.
    pub fn ignore(which: Signal) -> bool {
        // SAFETY: no handler is installed, and the one that comes back is never called.
        let before = unsafe { signal(which, SigHandler::SigIgn) };
        matches!(before, Ok(SigHandler::SigIgn))
    }
}
