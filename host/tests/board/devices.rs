//! The commands that look for hardware. None of these tests lets them reach a real board.

use crate::rig::Desk;

#[test]
fn a_missing_board_gets_the_next_step() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.refuses(
        desk.command("play in.wav --device ft232h:none"),
        1,
        &["no ft232h:none is found", "--device sim"],
    );
    desk.refuses(
        desk.command("record out.wsd --seconds 1 --device ./none"),
        1,
        &["./none", "onebit devices"],
    );
    desk.refuses(
        desk.command("play in.wav --device in.wav"),
        1,
        &["cannot open in.wav"],
    );
    desk.refuses(
        desk.command("flash --device none"),
        1,
        &["no none is found", "onebit devices"],
    );
    let devices = desk.json("devices");
    assert_eq!(
        devices["devices"].as_array().unwrap().last().unwrap()["name"],
        "sim"
    );
}

#[test]
fn flash_hands_a_bitstream_and_nothing_else_to_iceprog() {
    let desk = Desk::new();
    std::fs::write(desk.path("a.bin"), b"\xFF\0\0\xFF\x7E\xAA\x99\x7E-rest\n").unwrap();
    std::fs::write(desk.path("b.bin"), "text").unwrap();
    let iceprog = [(
        "iceprog",
        r#"[ "$1" = --help ] && exit 1; read -r bits < "$3"; echo "$1 $2 ${bits#*-}" > "$0.log""#,
    )];
    let mut flash = desk.with_tools("flash a.bin --device i:1:2 --json", &iceprog);
    let output = flash.output().unwrap();
    assert!(output.status.success());
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["bytes"], 14);
    assert_eq!(
        std::fs::read_to_string(desk.path("iceprog.log")).unwrap(),
        "-d i:1:2 rest\n"
    );
    desk.refuses(
        desk.with_tools("flash b.bin --device i:1:2", &[]),
        1,
        &["not an iCE40 bitstream"],
    );
    let failing = [("iceprog", "echo no flash answers; exit 2")];
    desk.refuses(
        desk.with_tools("flash a.bin --device i:1:2", &failing),
        1,
        &["no flash answers", "doctor"],
    );
}

#[test]
fn doctor_names_the_package_of_each_missing_tool() {
    let desk = Desk::new();
    let output = desk
        .with_tools("doctor", &[("yosys", "")])
        .output()
        .unwrap();
    let report = String::from_utf8(output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(
        report.contains("ok    yosys") && report.contains("apt-get install fpga-icestorm"),
        "{report}"
    );
    assert!(
        desk.run("doctor --udev-rule")
            .contains(r#"ATTRS{idVendor}=="0403""#)
    );
}

#[test]
fn the_man_page_and_the_completions_know_every_command() {
    let desk = Desk::new();
    for text in [
        desk.run("man"),
        desk.run("completions bash"),
        desk.run("completions fish"),
    ] {
        assert!(
            ["verify", "extract", "gapless"]
                .iter()
                .all(|word| text.contains(word))
        );
    }
}
