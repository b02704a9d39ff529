//! The cache of Verilator builds.

use std::process::{Command, Stdio};

use crate::rig::Desk;

const CACHE: &str = "a cache, für 音";

fn verify(desk: &Desk) -> Command {
    let mut command = desk.command("verify in.wav --board icebreaker --rate dsd64");
    command.env("ONEBIT_CACHE", CACHE).stdout(Stdio::null());
    command
}

#[test]
fn two_runs_at_once_share_one_build_and_a_third_builds_nothing() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    for mut run in [
        verify(&desk).spawn().unwrap(),
        verify(&desk).spawn().unwrap(),
    ] {
        assert!(run.wait().unwrap().success());
    }
    let contents = || {
        let files = desk.path(CACHE).read_dir().unwrap().map(Result::unwrap);
        let mut files: Vec<_> = files
            .map(|file| (file.path(), file.metadata().unwrap().modified().unwrap()))
            .collect();
        files.sort();
        files
    };
    let built = contents();
    assert_eq!(built.len(), 2, "the runtime and the model: {built:?}");
    assert!(verify(&desk).status().unwrap().success());
    assert_eq!(contents(), built);
}

#[test]
fn damaged_files_are_built_again() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    assert!(verify(&desk).status().unwrap().success());
    let files = || {
        desk.path(CACHE)
            .read_dir()
            .unwrap()
            .map(|file| file.unwrap().path())
    };
    let mut damaged = Vec::new();
    for path in files() {
        let mut bytes = std::fs::read(&path).unwrap();
        // Half a library crashes the program that loads it; one wrong bit may do nothing at first.
        let middle = bytes.len() / 2;
        match path.extension().unwrap().to_str() {
            Some("so") => bytes.truncate(middle),
            _ => bytes[middle] ^= 1,
        }
        std::fs::write(path, &bytes).unwrap();
        damaged.push(bytes);
    }
    assert!(verify(&desk).status().unwrap().success());
    assert_eq!((damaged.len(), files().count()), (2, 2));
    assert!(files().all(|path| !damaged.contains(&std::fs::read(path).unwrap())));
}

#[test]
fn a_failed_compilation_shows_its_cause_and_leaves_no_build() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.with_tools(
        "",
        &[(
            "c++",
            r#"[ "$1" = --version ] || { echo "no room for it" >&2; exit 1; }"#,
        )],
    );
    std::fs::create_dir(desk.path(CACHE)).unwrap();
    let mut command = verify(&desk);
    command.env(
        "PATH",
        format!(
            "{}:{}",
            desk.path("").display(),
            std::env::var("PATH").unwrap()
        ),
    );
    desk.refuses(command, 1, &["`c++` failed", "no room for it"]);
    let mut left = desk
        .path(CACHE)
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().path());
    assert!(left.all(|path| {
        path.extension()
            .is_some_and(|extension| extension == "lock")
    }));
}
