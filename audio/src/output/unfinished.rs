//! The list of temporary files, for a program that must end at once.

use std::fs;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Removes the temporary file of every [`Output`](super::Output), for a program that is about to
/// exit without dropping them. No thread can start another until `exit` has returned.
pub fn remove_unfinished<T>(exit: impl FnOnce() -> T) -> T {
    let unfinished = list();
    for path in unfinished.iter() {
        let _ = fs::remove_file(path);
        // Verilator keeps a waveform's names beside it until the end.
        let _ = fs::remove_file(path.with_extension("part.hier"));
    }
    exit()
}

pub(super) fn list() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A temporary file's place in the list.
pub(super) struct Entry(pub PathBuf);

impl Drop for Entry {
    fn drop(&mut self) {
        list().retain(|path| *path != self.0);
    }
}
