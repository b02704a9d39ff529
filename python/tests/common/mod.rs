//! The package as Python sees it, put together from cargo's own build, with no wheel.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

/// The Python that `scripts/setup.sh` installs, and the folder from which it imports `onebit`.
pub fn python() -> (Command, TempDir) {
    let python = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("python/bin/python");
    assert!(
        python.exists(),
        "there is no {}; `scripts/setup.sh test` installs it",
        python.display()
    );
    let (root, site) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        TempDir::new().unwrap(),
    );
    let package = site.path().join("onebit");
    fs::create_dir(&package).unwrap();
    for entry in root.join("onebit").read_dir().unwrap().flatten() {
        if entry.path().is_file() {
            fs::copy(entry.path(), package.join(entry.file_name())).unwrap();
        }
    }
    let library = format!("{DLL_PREFIX}onebit_native{DLL_SUFFIX}");
    let library = std::env::current_exe().unwrap().with_file_name(library);
    fs::copy(library, package.join("_native.abi3.so")).unwrap();
    let mut command = Command::new(python);
    (command.env("PYTHONPATH", site.path())).current_dir(site.path());
    (command, site)
}
