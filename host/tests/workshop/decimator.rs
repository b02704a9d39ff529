//! `onebit verilog decimator` as a generator.

use onebit_hdl::tool::Tool;
use serde_json::{Value, json};

use crate::Folder;
use crate::verilog::{run, run_bench};

const COMMAND: &str = "verilog decimator --name d --out . --force";

#[test]
fn each_kind_has_its_ports_is_clean_and_passes_its_bench() {
    let folder = Folder::new();
    let stream = "pcm_valid 1 pcm_ready 1 overrun 1";
    for (arguments, ports) in [
        (
            "--rate 768k --pcm-rate 48k --clock 24.576M --channels 3 --stop-band 70dB",
            format!("bits 3 bits_valid 1 pcm_data 72 {stream}"),
        ),
        (
            "--rate 10M --pcm-rate 100k --channels 1 --filter sinc3 --full-scale 100",
            format!("bits 1 bits_valid 1 pcm_data 24 {stream}"),
        ),
        (
            "--rate 1M --pcm-rate 50k --channels 3 --filter sinc3 --input microphones --output i2s",
            "mic_clock 1 mic_data 2 i2s_clock 1 i2s_select 1 i2s_data 2 overrun 1".into(),
        ),
    ] {
        let report = folder.succeed(&format!("{COMMAND} {arguments} --json"));
        let report: Value = serde_json::from_str(&report).unwrap();
        let listed = report["ports"].as_array().unwrap().iter().map(|port| {
            assert!(port["meaning"].is_string(), "{port}");
            format!("{} {}", port["name"].as_str().unwrap(), port["width"])
        });
        assert_eq!(
            Vec::from_iter(listed).join(" "),
            format!("clock 1 reset 1 {ports}")
        );
        run(&folder, Tool::VERILATOR, "--lint-only -Wall d.v").unwrap();
        assert!(run_bench(&folder, "d").unwrap().contains("PASS"));
    }
    // The last bench must notice microphones that are swapped.
    let swapped = folder.read("d.v").replace("mic_data[1]", "mic_data[0]");
    folder.write("d.v", swapped);
    assert!(
        run_bench(&folder, "d")
            .unwrap_err()
            .to_string()
            .contains("i2s_data is")
    );
}

#[test]
fn the_sheet_the_report_and_the_plot_give_the_response() {
    let folder = Folder::new();
    let arguments = "--rate 3.072M --pcm-rate 48k --plot d.svg --json";
    let report: Value =
        serde_json::from_str(&folder.succeed(&format!("{COMMAND} {arguments}"))).unwrap();
    let response = &report["responses"][0];
    assert_eq!(response["passband_hz"], json!([0.0, 19_680.0]));
    assert!(response["alias_db"].as_f64().unwrap() <= -100.0);
    let delay = format!("{:.2}", response["delay_samples"].as_f64().unwrap());
    assert!(
        folder
            .read("d.v")
            .contains(&format!("The delay: {delay} frames"))
    );
    assert!(
        folder
            .read("d.svg")
            .contains(&format!("a delay of {delay} samples"))
    );
}

#[test]
fn a_wrong_request_writes_nothing() {
    let folder = Folder::new();
    for (arguments, expected) in [
        ("--rate 3M --pcm-rate 48k", "2.976 MHz or 3.024 MHz"),
        ("--pcm-rate 48k", "--rate must be given"),
        ("--filter sinc3", "--pcm-rate must be given with --filter"),
        ("--rate 3.072M", "unless --pcm-rate is given"),
        (
            "--rate 1M --pcm-rate 10k --stop-band -100",
            "outside 60 to 140",
        ),
        ("--plot d.jpg", ".png or .svg"),
    ] {
        folder.refuse(&format!("{COMMAND} {arguments}"), 2, expected);
    }
    folder.refuse("verilog adc --plot a.svg --out .", 2, "this core has none");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 0);
    folder.refuse(&format!("{COMMAND} --channels 4"), 0, "changes nothing");
}
