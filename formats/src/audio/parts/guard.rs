//! Keeps a panic in another crate's decoder from ending the program: to us it is damage.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Installs a panic hook that is silent when a decoder panics on a damaged file, which a reader
/// survives in any case. All other panics are reported as before.
pub fn hide_decoder_panics() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            // Where panics abort, the report is all that the user gets.
            if !IS_GUARDED.get() || cfg!(panic = "abort") {
                report(panic);
            }
        }));
    });
}

/// What `decode` gives, or nothing if it panics.
pub fn guarded<T>(decode: impl FnOnce() -> T) -> Option<T> {
    let outer = IS_GUARDED.replace(true);
    // A decoder that was stopped halfway can only give wrong samples, or panic again.
    let outcome = panic::catch_unwind(AssertUnwindSafe(decode));
    IS_GUARDED.set(outer);
    outcome.ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_gives_nothing_and_ends_the_guard() {
        assert_eq!(guarded(|| 7), Some(7));
        assert_eq!(guarded(|| -> u8 { panic!("out of range") }), None);
        assert!(!IS_GUARDED.get());
    }
}
