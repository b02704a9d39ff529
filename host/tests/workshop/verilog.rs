use onebit_hdl::CORES;
use onebit_hdl::tool::{Tool, ToolError};
use serde_json::Value;

use crate::Folder;

const ICARUS: Tool = Tool::new("iverilog", "iverilog");
const VVP: Tool = Tool::new("vvp", "iverilog");

pub fn run(folder: &Folder, tool: Tool, arguments: &str) -> Result<String, ToolError> {
    tool.run(&folder.path(""), arguments.split(' '))
}

pub fn run_bench(folder: &Folder, name: &str) -> Result<String, ToolError> {
    run(
        folder,
        ICARUS,
        &format!("-g2005 -o bench {name}_tb.v {name}.v"),
    )
    .unwrap();
    run(folder, VVP, "bench")
}

#[test]
fn every_core_is_clean_and_passes_its_bench() {
    let folder = Folder::new();
    for core in CORES.iter().map(|core| core.name) {
        let name = format!("onebit_{core}");
        let clock = if core == "dac" { " --clock 12M" } else { "" };
        let report = folder.succeed(&format!("verilog {core} --out . --json{clock}"));
        let report: Value = serde_json::from_str(&report).unwrap();
        let latency = format!("// Latency: {} clock", report["latency_clocks"]);
        let verilog = folder.read(&format!("{name}.v"));
        assert!(verilog.contains(&latency) && verilog.is_ascii(), "{core}");
        for port in report["ports"].as_array().unwrap() {
            assert!(
                port["meaning"].is_string(),
                "the {core}'s sheet lacks {port}"
            );
        }
        run(
            &folder,
            Tool::VERILATOR,
            &format!("--lint-only -Wall {name}.v"),
        )
        .unwrap();
        assert!(
            run_bench(&folder, &name).unwrap().contains("PASS"),
            "{core}"
        );
    }
    // All in one project.
    let files = CORES.iter().map(|core| format!("onebit_{}.v", core.name));
    let check = ["-q", "-e", ".", "-p", "proc; check -assert"].map(String::from);
    Tool::YOSYS
        .run(&folder.path(""), check.into_iter().chain(files))
        .unwrap();
}

#[test]
fn two_modulators_live_in_one_project() {
    let folder = Folder::new();
    folder.succeed("design --order 3 --rate dsd64 --topology cascade --out third.toml");
    folder.succeed(
        "verilog modulator --modulator third.toml --clocks-per-sample 4 --name third --out .",
    );
    folder.succeed("verilog modulator --modulator order2-dither --name second --out .");
    run(&folder, ICARUS, "-o both third.v second.v").unwrap();
    for name in ["third", "second"] {
        run(
            &folder,
            Tool::VERILATOR,
            &format!("--lint-only -Wall {name}.v"),
        )
        .unwrap();
        assert!(run_bench(&folder, name).unwrap().contains("PASS"));
    }
}

#[test]
fn the_bench_fails_when_it_should() {
    let folder = Folder::new();
    folder.succeed("verilog modulator --name m --out .");
    let core = folder.read("m.v");
    let failure = |expected: &str| {
        let message = run_bench(&folder, "m").unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    };
    for (from, to, expected) in [
        (
            "{{9{sample[31]}}, sample[31:26]}",
            "{{10{sample[31]}}, sample[31:27]}",
            "pdm is",
        ),
        (
            "assign overload = cleared",
            "assign overload = 1'b0",
            "overload is 0, not 1",
        ),
        (
            "assign valid = stepped[0]",
            "assign valid = 0",
            "stopped giving output",
        ),
    ] {
        assert!(core.contains(from), "{from}");
        folder.write("m.v", core.replace(from, to));
        failure(expected);
    }
    folder.write("m.v", core);
    std::fs::remove_file(folder.path("m_vectors.hex")).unwrap();
    failure("missing or cut short");
}

#[test]
fn a_fault_in_one_mode_alone_fails_the_bench() {
    let folder = Folder::new();
    for (core, port, stuck, mode) in [
        ("decimator", "input_14m", "1'b0", "14.112 MHz to"),
        ("decimator", "output_48k", "1'b1", "to 44.1 kHz"),
        ("deserializer", "channels", "4'd2", "1 of 2 channels"),
        ("interleaver", "channels", "4'd2", "1 of 2 channels"),
        ("adc", "mic_half_period", "6'd12", "period of 4 clocks"),
        ("embedder", "rate_code", "3'd0", "720p"),
    ] {
        folder.succeed(&format!("verilog {core} --name m --out . --force"));
        let bench = folder.read("m_tb.v");
        let (from, to) = (format!(".{port}({port})"), format!(".{port}({stuck})"));
        folder.write("m_tb.v", bench.replace(&from, &to));
        let message = run_bench(&folder, "m").unwrap_err().to_string();
        assert!(message.contains(mode), "{core}: {message}");
    }
}

#[test]
fn a_refusal_writes_none_of_the_files() {
    let folder = Folder::new();
    folder.write("onebit_modulator_tb.v", "mine");
    folder.write("broken.toml", "version = 1\nrate = fast\n");
    for (arguments, code, expected) in [
        ("--out .", 1, "onebit_modulator_tb.v exists"),
        ("--out new --name a;b", 2, "letters, digits"),
        ("--out new --name wire", 1, "keyword"),
        ("--out new --name pdm", 1, "one of its ports"),
        (
            "--out new --modulator broken.toml",
            1,
            "broken.toml: line 2",
        ),
        ("--out new --clocks-per-sample 0", 2, "from 1 to 255"),
        ("--out new --rate 48k", 2, "a rate of at least 160000 Hz"),
    ] {
        folder.refuse(&format!("verilog modulator {arguments}"), code, expected);
    }
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
    assert_eq!(folder.read("onebit_modulator_tb.v"), "mine");
}

#[test]
fn a_dac_that_cannot_be_had_gets_the_reason_and_the_nearest() {
    let folder = Folder::new();
    for (arguments, expected) in [
        ("", "--clock must be given"),
        ("--clock 8M", "the nearest is 12 MHz"),
        ("--clock 125M", "divided by 2, it gives 62.5 MHz"),
        (
            "--clock 12M --output pwm",
            "24 MHz or more, or the rz output",
        ),
        ("--clock 50M --pins 9", "the nearest is 8"),
        ("--clock 50M --pcm-rate 8k", "the nearest is 32 kHz"),
        ("--clock 12M --pcm-rate 64k", "the nearest rate is 48 kHz"),
        (
            "--clock 25M --input spdif --pcm-rate 96k",
            "35.616 MHz or more",
        ),
        ("--clock 50M --input i2s --channels 6", "the nearest is 2"),
        ("--clock 50M --output bridge --pins 2", "so 4 and not 2"),
        (
            "--clock 50M --output bridge --dead-time 0",
            "one clock, 20.0 ns",
        ),
        (
            "--clock 50M --output bridge --dead-time 1us",
            "the longest is 280 ns",
        ),
        ("--clock 50M --dead-time 20ns", "use the bridge output"),
    ] {
        folder.refuse(
            format!("verilog dac --out new {arguments}").trim_end(),
            2,
            expected,
        );
    }
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 0);
}

#[test]
fn the_dac_s_bench_sees_each_of_six_channels() {
    let folder = Folder::new();
    folder.succeed(
        "verilog dac --clock 12M --pcm-rate 192k --output bridge --channels 6 --name m --out .",
    );
    assert!(run_bench(&folder, "m").unwrap().contains("PASS"));
    let bench = folder.read("m_tb.v");
    let without_the_last = ".pcm_data({24'd0, pcm_data[119:0]})";
    folder.write(
        "m_tb.v",
        bench.replace(".pcm_data(pcm_data)", without_the_last),
    );
    let message = run_bench(&folder, "m").unwrap_err().to_string();
    assert!(message.contains("digest"), "{message}");
}

#[test]
#[ignore = "slow"]
fn long_every_kind_of_dac_is_clean_and_passes_its_bench() {
    let folder = Folder::new();
    for arguments in [
        "--clock 27M --input i2s --pins 3",
        "--clock 12M --input spdif --output nrz --pins 8 --channels 1",
        "--clock 100M --pcm-rate 192k --output rz --pins 4",
    ] {
        folder.succeed(&format!("verilog dac {arguments} --name m --out . --force"));
        run(&folder, Tool::VERILATOR, "--lint-only -Wall m.v").unwrap();
        assert!(
            run_bench(&folder, "m").unwrap().contains("PASS"),
            "{arguments}"
        );
    }
}

/// The frameworks themselves are in the Python package's long tests.
#[test]
fn each_wrapper_is_written_once_and_only_under_a_name_that_its_language_allows() {
    let folder = Folder::new();
    let all = "--wrap cocotb,VHDL,litex --wrap amaranth,fusesoc,vhdl";
    let written = folder.succeed(&format!("verilog adc --name none --out . {all}"));
    let wrappers =
        "./none_pkg.vhd\n./none.core\n./none_amaranth.py\n./none_litex.py\n./test_none.py\n";
    assert!(
        written.ends_with(&format!("vectors.hex\n{wrappers}")),
        "{written}"
    );
    assert!(folder.read("none_litex.py").contains("class NoneCore("));
    for name in ["Signal", "a__b", "a_", "std_logic"] {
        let call = format!("verilog adc --name {name} --wrap vhdl --out refused");
        folder.refuse(&call, 2, "cannot name a component in VHDL");
    }
    assert!(!folder.path("refused").exists());
}
