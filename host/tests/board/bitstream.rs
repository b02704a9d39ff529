use crate::rig::Desk;

fn assert_meets_timing(flags: &str, clock_mhz: f64, error_ppm: f64) {
    let desk = Desk::new();
    let report = desk.json(&format!("build --out out {flags}"));
    println!("{flags}: {report}");
    assert!(
        report["fmax_mhz"].as_f64().unwrap() >= clock_mhz,
        "{report}"
    );
    assert!(
        (report["clock_error_ppm"].as_f64().unwrap() - error_ppm).abs() < 0.1,
        "{report}"
    );
    let path = desk.path(report["bitstream"].as_str().unwrap());
    let bitstream = std::fs::read(&path).unwrap();
    let preamble: &[u8] = match path.extension().unwrap().to_str().unwrap() {
        "bin" => &[0x7E, 0xAA, 0x99, 0x7E],
        "bit" => &[0xFF, 0xFF, 0xBD, 0xB3],
        _ => b"1010010111000011",
    };
    let mut words = bitstream[..1024].windows(preamble.len());
    assert!(bitstream.len() > 100_000 && words.any(|word| word == preamble));
}

#[test]
fn the_icebreaker_meets_its_timing() {
    assert_meets_timing("--board icebreaker", 28.224, -3507.7);
}

#[test]
#[ignore = "long: .ci/run and make test-long"]
fn long_the_cu_meets_its_timing() {
    assert_meets_timing("--link uart", 56.448, -47.6);
}

#[test]
#[ignore = "long: .ci/run and make test-long"]
fn long_a_gowin_chip_meets_its_timing() {
    assert_meets_timing("--board tang-nano-9k", 27.0, 0.0);
}

#[test]
#[ignore = "long: .ci/run and make test-long"]
fn long_an_ecp5_meets_its_timing() {
    assert_meets_timing("--board ulx3s-12f", 25.0, 0.0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_every_other_dac_gateware_meets_its_timing() {
    for (board, clock_mhz) in [
        ("cu", 50.0),
        ("cu-v2", 50.0),
        ("icebreaker", 12.0),
        ("ulx3s-25f", 25.0),
        ("ulx3s-45f", 25.0),
        ("ulx3s-85f", 25.0),
        ("tang-nano-20k", 27.0),
    ] {
        assert_meets_timing(&format!("--board {board} --gateware dac"), clock_mhz, 0.0);
    }
}

#[test]
#[ignore = "long: make test-long"]
fn long_every_other_bitstream_meets_its_timing() {
    assert_meets_timing("--link fifo", 56.448, -47.6);
    assert_meets_timing("--output rz --pins 8", 56.448, -47.6);
    assert_meets_timing("--board cu-v2 --rate 2.8224M --channels 6", 56.448, -47.6);
    assert_meets_timing(
        "--board cu-v2 --link fifo --rate 14.112M --oscillator",
        56.448,
        0.0,
    );
    assert_meets_timing("--board icebreaker --link fifo --oscillator", 28.224, 0.0);
}

#[test]
fn a_missing_tool_a_failing_one_and_missed_timing_each_fail_the_build() {
    let desk = Desk::new();
    let build =
        |tools: &[(&str, &str)]| desk.with_tools("build --board icebreaker --out out", tools);
    desk.refuses(build(&[]), 1, &["apt-get install yosys"]);
    desk.refuses(
        build(&[("yosys", "echo out of cells; exit 3")]),
        1,
        &["`yosys` failed", "out of cells"],
    );
    let slow = r#"echo '{"fmax": {"c": {"achieved": 20}}, "utilization":
        {"ICESTORM_LC": {"used": 1}, "ICESTORM_RAM": {"used": 1}}}' > report.json"#;
    desk.refuses(
        build(&[("yosys", ""), ("nextpnr-ice40", slow)]),
        1,
        &["timing fails", "20.00", "28.224"],
    );
}
