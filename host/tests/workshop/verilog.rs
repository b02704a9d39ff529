use onebit_hdl::CORES;
use onebit_hdl::tool::{Tool, ToolError};
use serde_json::Value;

use crate::Folder;

const ICARUS: Tool = Tool::new("iverilog", "iverilog");
const VVP: Tool = Tool::new("vvp", "iverilog");

fn run(folder: &Folder, tool: Tool, arguments: &str) -> Result<String, ToolError> {
    tool.run(&folder.path(""), arguments.split(' '))
}

fn run_bench(folder: &Folder, name: &str) -> Result<String, ToolError> {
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
