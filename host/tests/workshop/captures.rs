//! One stream, saved by the real programs in every kind of capture.

use std::fs;
use std::process::Command;

use crate::Folder;

const RATE: &str = "--from-rate 3.072M";
const ANALYZED: &str = "--signal 1 --clock-signal 0";

/// A folder with 50 ms of a second-order loop, as `bits.dsf` and as each kind of stimulus.
fn folder() -> Folder {
    let folder = Folder::new();
    folder.succeed("tone tone.wav --seconds 50ms --channels 1 --rate 48k");
    folder.succeed("convert tone.wav bits.dsf --rate 3.072M --modulator order2");
    for kind in ["txt", "bin", "npy"] {
        folder.succeed(&format!("convert bits.dsf bits.{kind}"));
    }
    folder
}

impl Folder {
    fn python(&self, script: &str) {
        self.write("script.py", script);
        let has_numpy = |python: &&str| {
            let import = Command::new(python).args(["-c", "import numpy"]).output();
            import.is_ok_and(|output| output.status.success())
        };
        let python = ["python3", "/usr/bin/python3"].into_iter().find(has_numpy);
        self.tool(
            python.expect("NumPy is missing; install python3-numpy"),
            "script.py",
        );
    }

    /// The capture's bits as lines of text, and what is said of it.
    fn bits_of(&self, capture: &str) -> (String, String) {
        let (_, said) = self.json(&format!("convert {capture} copy.txt --force"));
        (self.read("copy.txt"), said)
    }

    /// Every bit is there, in silence and at the right rate, and so the SINAD is the same.
    fn holds_the_stream(&self, capture: &str) {
        let (bits, said) = self.bits_of(capture);
        assert!(!said.contains("warning"), "{capture}: {said}");
        let first_channel = bits.lines().map(|line| &line[..1]);
        assert!(first_channel.eq(self.read("bits.txt").lines()), "{capture}");
        assert!(
            bits.lines()
                .all(|line| ["0", "1", "0 1", "1 0"].contains(&line)),
            "{capture}"
        );
        let [own, wanted] =
            [capture, "bits.dsf"].map(|file| self.json(&format!("analyze {file}")).0);
        assert_eq!(own["files"][0]["rate"], 3_072_000, "{capture}");
        assert_eq!(
            own["channels"][0]["sinad_db"],
            wanted["channels"][0]["sinad_db"]
        );
        assert!(own["channels"][0]["sinad_db"].as_f64().unwrap() > 70.0);
    }
}

#[test]
fn icarus_reads_our_stimulus_and_we_read_its_dumps() {
    let folder = folder();
    folder.write("tb.v", include_str!("inputs/dump.v"));
    folder.tool("iverilog", "-o tb tb.v");
    folder.tool("vvp", "tb");
    for text in ["lines.log", "signs.log", "runs.log"] {
        folder.holds_the_stream(&format!("{text} {RATE}"));
    }
    folder.holds_the_stream("tb.vcd --signal pdm");
    folder.holds_the_stream("tb.vcd --signal tb.shared --clock-signal clk --clock-edge both");
    assert!(
        folder
            .bits_of("tb.vcd --signal pdm")
            .1
            .contains("the first 4 samples are unknown")
    );
    let (unclocked, _) = folder.json("info tb.vcd --signal pdm --clock-signal none");
    assert_eq!(unclocked["rate"], 3_072_000);
    folder.refuse(
        "info tb.vcd",
        1,
        "Its signals are: tb.clk, tb.pdm, tb.shared",
    );

    let (_, said) = folder.json("analyze tb.vcd --signal pdm");
    assert!(said.contains("too short for the whole band"), "{said}");
    // As PowerShell's `>` saves what a bench prints.
    let printed =
        format!("\u{feff}VCD info: dumpfile\n{}", folder.read("lines.log")).replace('\n', "\r\n");
    folder.write(
        "shell.txt",
        Vec::from_iter(printed.encode_utf16().flat_map(u16::to_le_bytes)),
    );
    folder.holds_the_stream(&format!("shell.txt {RATE}"));
}

#[test]
fn numpy_and_sigrok_save_the_same_stream() {
    let folder = folder();
    folder.python(include_str!("inputs/arrays.py"));
    for file in "bits.npy bool.npy signs.npy rows.npy columns.npy fortran.npy floats.txt row.txt columns.txt bytes.bin".split(' ') {
        folder.holds_the_stream(&format!("{file} {RATE}"));
    }
    assert_eq!(
        folder.json(&format!("info rows.npy {RATE}")).0["channels"],
        2
    );
    for (file, right, wrong) in [
        ("bits.bin", "packed", "packed-lsb"),
        ("lsb.bin", "packed-lsb", "packed"),
    ] {
        folder.holds_the_stream(&format!("{file} {RATE} --from {right}"));
        let (_, said) = folder.bits_of(&format!("{file} {RATE} --from {wrong}"));
        assert!(
            said.contains(&format!("other bit order; try --from {right}\n")),
            "{said}"
        );
    }
    for (file, least, most) in [("int16.npy", 92.0, 94.0), ("float.npy", 145.0, 160.0)] {
        let figures = &folder.json(&format!("analyze {file} --from-rate 48k")).0["channels"][0];
        assert!((figures["level"].as_f64().unwrap() - 0.5).abs() < 1e-5);
        assert!(
            (least..most).contains(&figures["sinad_db"].as_f64().unwrap()),
            "{figures}"
        );
    }

    let wires = "-I binary:numchannels=2:samplerate=25000000 -i wires.bin";
    folder.tool("sigrok-cli", &format!("{wires} -o wires.sr"));
    folder.tool("sigrok-cli", "-i wires.sr -O vcd -o wires.vcd");
    folder.tool("sigrok-cli", "-i wires.sr -O csv:time=true -o wires.csv");
    for file in ["wires.sr", "wires.vcd", "wires.csv"] {
        folder.holds_the_stream(&format!("{file} {ANALYZED}"));
    }
    folder.holds_the_stream(&format!("wires.sr --signal 1 {RATE}"));
    folder.holds_the_stream(&format!(
        "wires.bin --from bytes --signal D1 --clock-signal D0 {RATE}"
    ));
    folder.write(
        "edges.csv",
        folder.read("edges.csv").replace("Channel ", ""),
    );
    folder.holds_the_stream(&format!("edges.csv {ANALYZED}"));
    folder.write(
        "german.csv",
        folder.read("edges.csv").replace(',', ";").replace('.', ","),
    );
    folder.holds_the_stream(&format!("german.csv {ANALYZED}"));
    assert!(
        folder
            .bits_of("wires.sr --signal 1")
            .1
            .contains("add --clock-signal or --from-rate")
    );
    assert!(
        folder
            .bits_of("wires.sr --signal 1 --from-rate 2.5M")
            .1
            .contains("do not fit the rate")
    );

    let mut archive = fs::read(folder.path("wires.sr")).unwrap();
    archive[2000] ^= 1;
    folder.write("damaged.sr", archive);
    folder.refuse(
        &format!("info damaged.sr {ANALYZED}"),
        1,
        "cut off or corrupt",
    );
}

#[test]
fn stimulus_holds_every_sample_and_no_more() {
    let folder = folder();
    folder.write("odd.txt", "1 0\n1 1\n0 1\n");
    assert_eq!(
        folder.bits_of(&format!("odd.txt {RATE}")).0,
        "1 0\n1 1\n0 1\n"
    );
    folder.succeed(&format!("convert odd.txt odd.npy {RATE}"));
    for kind in ["txt", "npy"] {
        folder.succeed(&format!("convert tone.wav pcm.{kind} --bits 16 --rate 48k"));
    }
    folder.python(
        "import numpy as np
assert np.load('odd.npy').tolist() == [[1, 0], [1, 1], [0, 1]]
assert (np.unpackbits(np.fromfile('bits.bin', np.uint8)) == np.loadtxt('bits.txt')).all()
pcm = np.load('pcm.npy')
assert abs(pcm - 32767 * np.sin(np.arange(2400) * np.pi / 24)).max() < 3
assert [int(word, 2) for word in open('pcm.txt')] == pcm.view(np.uint16).tolist()",
    );
}

#[test]
fn whatever_is_lost_or_unclear_is_said() {
    let folder = Folder::new();
    let vcd = |rises: &[u32], data: &str| {
        let header = "$timescale 1 ns $end $var wire 1 c clk $end $var wire 1 d q $end $enddefinitions $end\n";
        let clock = |(at, level)| format!("#{} 0c {level}d #{at} 1c\n", at - 5);
        header.to_owned() + &String::from_iter(rises.iter().zip(data.chars()).map(clock))
    };
    let steady = [100, 200, 300, 400, 500];
    for (text, flags, bits, warning) in [
        (
            vcd(&steady, "1x011"),
            "",
            "11011",
            "levels are unknown, first at sample 1",
        ),
        (
            vcd(&[100, 200, 300, 900, 1000], "10011"),
            "",
            "10011",
            "gaps, the first of 6 periods",
        ),
        (
            vcd(&[100, 200, 210, 300, 400], "10011"),
            "",
            "10011",
            "glitches",
        ),
        (vcd(&steady, "10011") + "#5", "", "10011", "cut off"),
        (
            vcd(&steady, "10011"),
            " --from-rate 1M",
            "10011",
            "the clock runs at 10000000 Hz",
        ),
        (
            "1\n0\ntb.v:9: $finish\n1\n".into(),
            " --from-rate 1M",
            "101",
            "first line 3",
        ),
        (
            "01\n10\n11\n".into(),
            " --from-rate 1M",
            "011011",
            "add --from-channels 2",
        ),
        (
            "#N/A,1\n0,1\n1,0\n".into(),
            " --from-rate 1M",
            "0110",
            "skipped, first line 1",
        ),
        (
            "Time,q,note\nus,,\n?,1,a\n1,0,a\n2,1,a\n3,1,a\n".into(),
            "",
            "011",
            "no rows of numbers",
        ),
        (
            "1 0\n0 1\n1".into(),
            " --from-rate 1M",
            "1001",
            "the last line is dropped",
        ),
    ] {
        folder.write("capture", &text);
        let (found, said) = folder.bits_of(&format!("capture{flags}"));
        assert!(
            found.replace(['\n', ' '], "") == bits && said.contains(warning),
            "{text}: {found} {said}"
        );
    }
    for (text, flags, error) in [
        ("1\n0\n".into(), "", "add --from-rate"),
        (
            "1,0\n1\n0,1\n1,1\n".into(),
            " --from-rate 1M",
            "in line 2, the 2 columns become 1",
        ),
        (
            "1\n0\n0.5\n1\n".into(),
            " --from-rate 1M",
            "in line 3, `0.5` is neither",
        ),
        (vcd(&steady, "xxxxx"), "", "unknown in every sample"),
        (
            vcd(&steady, "10011"),
            " --signal pdm",
            "no signal `pdm`. Its signals are: clk, q",
        ),
        (
            vcd(&[100, 300, 200, 400], "1001"),
            "",
            "`#195` is no later time",
        ),
        (
            "Time,a\n0.0,1\n0.1,0\n99.5,1\n".into(),
            " --from-rate 1M",
            "stands still is 99",
        ),
    ] {
        folder.write("capture", text);
        folder.refuse(&format!("info capture{flags}"), 1, error);
    }
}

#[test]
#[ignore = "long: make test-long"]
fn long_verilator_and_ghdl_dump_the_same_stream() {
    let folder = folder();
    folder.write("tb.vhd", include_str!("inputs/dump.vhd"));
    folder.tool("ghdl", "-a tb.vhd");
    folder.tool("ghdl", "--elab-run tb --vcd=ghdl.vcd");
    folder.holds_the_stream("ghdl.vcd --signal outputs[2]");

    // Verilator has no unknown level, so the clocks before the stream are zeros.
    folder.write(
        "tb.v",
        include_str!("inputs/dump.v").replace("n = -3", "n = 0"),
    );
    folder.tool("verilator", "--binary --trace -Wno-fatal tb.v");
    let run = Command::new(folder.path("obj_dir/Vtb"))
        .current_dir(&folder.0)
        .output();
    assert!(run.unwrap().status.success());
    assert!(folder.bits_of("tb.vcd --signal pdm").0 == format!("0\n{}", folder.read("bits.txt")));
}

#[test]
#[ignore = "long: make test-long"]
fn long_a_capture_plays_and_verifies() {
    let folder = folder();
    let capture = "bits.txt --from-rate 2.8224M";
    folder.succeed(&format!("verify {capture} --capture pins.dsf"));
    assert!(folder.bits_of("pins.dsf").0 == folder.read("bits.txt"));
    folder.succeed(&format!("play {capture} --device sim"));
}
