//! Nothing is lost or left half-written, whatever goes wrong.

use std::io::Write;
use std::process::Stdio;
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use super::*;

#[test]
fn a_bad_input_gets_a_clear_error_and_leaves_nothing() {
    let folder = Folder::with_tone();
    fs::write(folder.path("empty.wav"), "").unwrap();
    fs::write(folder.path("text.wav"), "just some text").unwrap();
    fs::write(folder.path("broken.wav"), &folder.bytes("tone.wav")[..60]).unwrap();
    let before = folder.names();
    for (call, words) in [
        ("gone.wav a.wsd", "cannot read gone.wav"),
        (". a.wsd", "it is a folder"),
        ("empty.wav a.wsd", "empty.wav: the file is empty"),
        ("text.wav a.wsd", "text.wav: not an audio file"),
        ("broken.wav a.wsd", "broken.wav: the chunks end at byte"),
        ("tone.wav a.wsd --modulator order9", "order9"),
        ("tone.wav nowhere/a.wsd", "there is no folder nowhere"),
    ] {
        assert_says(&folder.exits(1, &format!("convert {call}")), words);
    }
    assert_eq!(folder.names(), before);
}

#[test]
fn a_damaged_file_is_converted_with_a_warning() {
    let folder = Folder::with_tone();
    folder.convert("tone.wav whole.wsd");
    let (whole, bits) = (folder.bytes("whole.wsd"), folder.bits("whole.wsd"));
    for (bytes, kept, words) in [
        (whole[..12_048].to_vec(), 10_000, "cut off"),
        ([&whole[..], b"junk"].concat(), bits.len(), "4 stray bytes"),
        (
            [&whole[..48], &[0x44, 0, 0, 1], &whole[52..]].concat(),
            bits.len(),
            "reserved bits",
        ),
    ] {
        fs::write(folder.path("odd.wsd"), bytes).unwrap();
        assert_says(&folder.convert("odd.wsd a.dff"), words);
        assert_says(&folder.info("odd.wsd")["warnings"].to_string(), words);
        assert!(folder.bits("a.dff") == bits[..kept]);
    }
}

#[test]
fn an_output_is_replaced_only_by_force() {
    let folder = Folder::with_tone();
    fs::write(folder.path("a.dsf"), "precious").unwrap();
    assert_says(&folder.exits(1, "convert tone.wav a.dsf"), "add --force");
    assert_eq!(folder.bytes("a.dsf"), b"precious");
    folder.exits(0, "convert tone.wav a.dsf --force");
    assert_eq!(folder.info("a.dsf")["format"], "dsf");
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = Folder::with_tone();
    let before = folder.bytes("tone.wav");
    folder.convert("tone.wav tone.flac");
    std::os::unix::fs::symlink("tone.wav", folder.path("link.wav")).unwrap();
    for call in [
        "tone.wav ./tone.wav",
        "link.wav tone.wav",
        "- tone.wav < tone.wav",
        "tone.flac link.wav --out-dir . --to wav",
    ] {
        assert_says(
            &folder.shell(1, &format!("\"$0\" convert --force {call}")),
            "never overwritten",
        );
    }
    assert!(folder.bytes("tone.wav") == before);
}

#[test]
fn a_full_disk_leaves_the_old_output_and_nothing_else() {
    let folder = Folder::with_tone();
    for name in ["a.wsd", "a.dsf", "a.flac"] {
        fs::write(folder.path(name), "old").unwrap();
        let error = folder.shell(
            1,
            &format!("ulimit -f 8; \"$0\" convert tone.wav {name} --force"),
        );
        assert_says(&error, &format!("cannot write {name}"));
        assert_eq!(folder.bytes(name), b"old");
    }
    assert_eq!(folder.names(), ["a.dsf", "a.flac", "a.wsd", "tone.wav"]);
}

#[test]
fn ctrl_c_leaves_nothing() {
    let folder = Folder::with_tone();
    for signal in [Signal::SIGINT, Signal::SIGTERM] {
        let mut command = folder.command(ONEBIT, "convert - a.dsf");
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        // The pipe stays open, so the conversion cannot end by itself.
        let mut pipe = child.stdin.take().unwrap();
        let mut endless = folder.bytes("tone.wav");
        let size = endless.windows(4).position(|id| id == b"data").unwrap() + 4;
        endless[size..size + 4].fill(0xff);
        endless.resize(1 << 19, 0);
        pipe.write_all(&endless).unwrap();
        while folder.names().len() < 2 {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(10));
        }
        kill(Pid::from_raw(child.id() as i32), signal).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!(folder.names(), ["tone.wav"]);
    }
}

#[test]
fn a_batch_ends_whole_when_nobody_reads_what_it_prints() {
    let folder = Folder::with_tone();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = folder.command(ONEBIT, "convert missing.wav tone.wav --out-dir . --to dsf");
    command.stdout(writer.try_clone().unwrap()).stderr(writer);
    assert_eq!(command.status().unwrap().code(), Some(1));
    assert_eq!(folder.names(), ["tone.dsf", "tone.wav"]);
}
