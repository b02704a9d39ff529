//! `design`, `verilog`, `measure` and the captures, as a user runs them.

mod captures;
mod decimator;
mod design;
mod exchange;
mod measure;
mod verilog;

use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// An empty folder to run commands in.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn run(&self, arguments: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_onebit"));
        command
            .args(arguments.split(' '))
            .current_dir(&self.0)
            .output()
            .unwrap()
    }

    /// The standard output of a command that must succeed.
    fn succeed(&self, arguments: &str) -> String {
        let output = self.run(arguments);
        assert!(
            output.status.success(),
            "{arguments}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    /// The JSON of a command that must succeed, and what it says on stderr.
    fn json(&self, arguments: &str) -> (serde_json::Value, String) {
        let output = self.run(&format!("{arguments} --json"));
        let said = String::from_utf8_lossy(&output.stderr).into_owned();
        assert!(output.status.success(), "{arguments}: {said}");
        (serde_json::from_slice(&output.stdout).unwrap(), said)
    }

    /// The standard output of another program, which must succeed.
    fn tool(&self, program: &'static str, arguments: &str) -> String {
        let output =
            onebit_hdl::tool::Tool::new(program, program).run(self.0.path(), arguments.split(' '));
        output
            .unwrap_or_else(|error| panic!("{error}; `scripts/setup.sh long` installs every tool"))
    }

    /// Checks a command's exit code and a part of its message.
    fn refuse(&self, arguments: &str, code: i32, expected: &str) {
        let output = self.run(arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(code), "{arguments}: {message}");
        assert!(message.contains(expected), "{arguments}: {message}");
    }
}
