//! What each release promised: programs written against it work, and files written by it open.
//!
//! A release has a folder here. Its `.txt` files list what was [observed](observe) of its command,
//! one fact a line, and today's command must show all of those and may show more. `files/` has
//! what it wrote, and `api.rs` uses each of its documented Rust items, so it only has to compile.
//!
//! To add release N, run these at its commit, and then add a `mod` below and its name to `RELEASES`:
//!
//! ```text
//! RELEASE=N cargo test --workspace --test released -- --ignored --exact record
//! RUSTC_BOOTSTRAP=1 RUSTDOCFLAGS='-Zunstable-options --output-format json' cargo doc --workspace --lib --no-deps
//! tools/released_api.py target/doc/onebit{_dsp,_formats,_audio,_hdl,_sim,}.json > host/tests/released/N/api.rs
//! ```

mod observe;
mod samples;

#[rustfmt::skip]
#[allow(warnings, clippy::all, reason = "it is generated, and never run")]
#[path = "0.1.0/api.rs"]
mod api_0_1_0;

use std::fs;
use std::path::{Path, PathBuf};

use observe::{Facts, Program};

const RELEASES: [&str; 1] = ["0.1.0"];

type Observer = fn(&Program) -> Facts;
const COMMANDS: (&str, Observer) = ("commands.txt", observe::commands);
const KEYS: (&str, Observer) = ("keys.txt", observe::keys);
const PORTS: (&str, Observer) = ("ports.txt", observe::ports);
const BUILD: (&str, Observer) = ("build.txt", observe::build);
const FILES: (&str, Observer) = ("files.txt", observe::files);

fn folder_of(release: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/released")
        .join(release)
}

fn assert_kept((list, observer): (&str, Observer)) {
    for release in RELEASES {
        let folder = folder_of(release);
        let today = observer(&Program::new(env!("CARGO_BIN_EXE_onebit").into(), &folder));
        let released = fs::read_to_string(folder.join(list)).unwrap();
        // A key that was null has no type on record, and may have any today.
        let untyped = today
            .iter()
            .filter_map(|fact| Some(fact.split_once(" is a")?.0));
        let kept: Vec<_> = today.iter().map(String::as_str).chain(untyped).collect();
        let lost: Vec<_> = released
            .lines()
            .filter(|fact| !kept.contains(fact))
            .collect();
        assert!(
            !released.is_empty() && lost.is_empty(),
            "lost since {release}: {lost:#?}"
        );
    }
}

#[test]
fn commands_flags_and_their_values_stay() {
    assert_kept(COMMANDS);
}

#[test]
fn json_keys_and_their_types_stay() {
    assert_kept(KEYS);
}

#[test]
fn the_cores_keep_their_ports() {
    assert_kept(PORTS);
}

#[test]
fn stored_files_open_whole() {
    assert_kept(FILES);
}

#[test]
#[ignore = "long: make test-long"]
fn long_a_build_keeps_its_keys_and_ports() {
    assert_kept(BUILD);
}

/// Records `ONEBIT`, or else the command of this checkout, as the release `RELEASE`.
#[test]
#[ignore = "it writes a new release's folder"]
fn record() {
    let Ok(release) = std::env::var("RELEASE") else {
        panic!("set RELEASE to the name of the release to record");
    };
    let (folder, own) = (folder_of(&release), env!("CARGO_BIN_EXE_onebit"));
    let binary = PathBuf::from(std::env::var_os("ONEBIT").unwrap_or(own.into()));
    fs::create_dir_all(&folder).unwrap();
    fs::create_dir(folder.join("files")).expect("a release is recorded once");
    samples::write(
        &Program::new(binary.clone(), &folder),
        &folder.join("files"),
    );
    for (list, observer) in [COMMANDS, KEYS, PORTS, BUILD, FILES] {
        let facts = observer(&Program::new(binary.clone(), &folder));
        let lines: String = facts.into_iter().map(|fact| fact + "\n").collect();
        fs::write(folder.join(list), lines).unwrap();
    }
}
