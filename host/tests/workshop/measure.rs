//! `onebit measure`.

use serde_json::Value;

use crate::Folder;

const LOOP: &str = "measure loop.sv --clock 3M";
/// Plain Verilog with a name that SystemVerilog reserves, two outputs, and one that is markup.
const PAIR: &str = "module pair(input c, input [11:0] v, input \\<img/src=x> , output [3:2] both);
    reg [12:0] bit = 0;
    always @(posedge c) bit <= bit[11:0] + v;
    assign both = {bit[12], 1'b0};
endmodule\n";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("loop.sv", include_str!("inputs/loop.sv"));
    folder.write("pair.v", PAIR);
    folder
}

#[track_caller]
fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    let value = value.as_f64().unwrap();
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not {expected} ± {tolerance}"
    );
}

#[test]
fn a_strangers_loop_measures_as_theory_says_with_no_flag_but_the_clock() {
    let folder = folder();
    let text = folder.succeed(LOOP);
    assert!(
        text.contains("clock=iClk reset=!i_res enable=clk_en sample=din pin=dac_out"),
        "{text}"
    );
    let (figures, said) = folder.json(LOOP);
    assert!(
        said.contains("held low: fault") && !said.contains("warning"),
        "{said}"
    );
    // The loop gives 71.7 dB at 2.8224 MHz, and 15 dB more for each doubling.
    assert_near(&figures["sinad_db"], 73.0, 1.0);
    assert_near(&figures["level_db"], -6.0, 0.01);
    assert_near(&figures["dc"], 0.0, 1e-5);
    assert_near(&figures["band_hz"][0], 20.0, 0.0);

    let short = |flags: &str| folder.json(&format!("{LOOP} --seconds 0.1 {flags}")).0;
    assert_near(&short("--level -20dB")["level_db"], -20.0, 0.01);
    assert_near(&short("--enable-every 2")["sinad_db"], 58.0, 1.5);
    assert_near(&short("--skew 10ns")["sinad_db"], 43.2, 1.0);
    // Held samples have an image at 7 kHz, a seventh as large as the tone, and another at 9.
    assert_near(&short("--pcm-rate 8k")["spur_hz"], 7e3, 1.0);
}

#[test]
fn the_wrong_sign_is_pointed_out() {
    let folder = folder();
    let said = |flags: &str| folder.json(&format!("{LOOP} --seconds 0.05 {flags}")).1;
    assert!(said("--set fault=1").contains("add --unsigned"));
    assert!(said("--unsigned").contains("leave out --unsigned"));
    assert_eq!(said("--set fault=3'b001 --unsigned"), "");
}

#[test]
fn an_output_without_the_tone_is_a_failure() {
    let folder = folder();
    for (flags, why) in [
        ("--set fault=2 --seconds 0.05", "stuck: it never changes"),
        ("--set fault=3 --seconds 0.05", "lacks the 1 kHz tone"),
        // So late that the meter's window would hide it.
        ("--set fault=4", "stuck for 27 ms"),
        (
            "--set fault=6 --seconds 0.05",
            "loop.sv:28: Verilog $finish",
        ),
        ("--port reset=i_res --seconds 0.05", "stuck"),
    ] {
        folder.refuse(&format!("{LOOP} {flags}"), 1, why);
    }
    let output = folder.run(&format!("{LOOP} --set fault=3 --seconds 0.05 --json"));
    let figures: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(figures["sinad_db"].is_null() && figures["passed"] == false);
    let (_, said) = folder.json(&format!("{LOOP} --set fault=5 --seconds 0.05"));
    assert!(said.contains("<b>hello"), "{said}");
}

#[test]
fn a_missed_requirement_fails_the_call_and_its_test_case() {
    let folder = folder();
    let gate = format!(
        "{LOOP} --seconds 0.05 --require sinad>=70 --require dc<0.001 --require recovery<=5ms"
    );
    folder.succeed(&gate);
    folder.refuse(
        &format!("{gate} --require thd_db<-150 --junit out.xml"),
        1,
        "loop: thd<-150 is missed",
    );
    let xml = folder.read("out.xml");
    assert!(xml.contains(r#"tests="5" failures="1""#), "{xml}");
    assert!(
        xml.contains(r#"name="thd&lt;-150"><failure"#)
            && xml.contains(r#"name="sinad&gt;=70"></testcase>"#)
    );
}

#[test]
fn a_wrong_call_is_told_the_way_out() {
    let folder = folder();
    folder.write(
        "broken.v",
        "module broken(input a);\n  wire = 1;\nendmodule\n",
    );
    for (arguments, code, message) in [
        (
            "pair.v",
            2,
            "add --port clock=c or the like. Its ports are: input c, input [11:0] v",
        ),
        ("pair.v --port clock=c", 2, "add --port pin=NAME"),
        ("pair.v --port clock=v", 2, "cannot be the clock"),
        (
            "pair.v --port pin=both[1]",
            2,
            "no part of the port output [3:2] both",
        ),
        ("loop.sv --top dac", 2, "the files hold: loop, bench"),
        ("loop.sv --set fault=8", 2, "fits the input [2:0] fault"),
        ("loop.sv --set mute=1", 2, "no port `mute`"),
        (
            "loop.sv --parameter WIDTH=3",
            2,
            "no design has a parameter `WIDTH`",
        ),
        (
            "loop.sv --parameter SHIFT=1;ls",
            2,
            "a number or a plain word",
        ),
        ("loop.sv --require enob>3", 2, "the figures are sinad"),
        ("loop.sv --level 3", 2, "--level lies between"),
        ("loop.sv --report a.pdf", 2, ".html"),
        ("broken.v", 1, "broken.v:2"),
        ("none.v", 1, "cannot read none.v"),
    ] {
        folder.refuse(&format!("measure {arguments} --clock 3M"), code, message);
    }
}

/// Two designs on one page.
fn data_sheet(folder: &Folder) -> Value {
    let designs = "loop.sv pair.v --top loop --top pair,2M,unsigned --parameter SHIFT=1";
    let flags = "--port clock=c --port pin=both[3] --seconds 0.1 --report out.html";
    folder
        .json(&format!("measure {designs} --clock 1M {flags}"))
        .0
}

#[test]
fn a_data_sheet_has_every_part_and_keeps_names_as_text() {
    let folder = folder();
    let figures = data_sheet(&folder);
    assert_near(&figures["designs"][0]["level_db"], -12.02, 0.05);
    assert_near(&figures["designs"][1]["cells"], 16.0, 6.0);
    let [first, second] = [0, 1].map(|at| figures["designs"][at]["sinad_db"].as_f64().unwrap());
    assert_near(&figures["sinad_db"], first.min(second), 0.0);
    let page = folder.read("out.html");
    assert_eq!(page.matches("<svg").count(), 7);
    assert!(page.contains("&lt;img/src=x&gt;=0") && !page.contains("<img"));
    assert!(
        page.contains("<pre>onebit measure loop.sv pair.v") && page.contains(" 'pin=both[3]' ")
    );

    folder.succeed("tone <i>.wav --seconds 0.1");
    folder.succeed("analyze <i>.wav --report a.html");
    let page = folder.read("a.html");
    assert!(page.contains("<h1>&lt;i&gt;.wav") && page.contains("<svg") && !page.contains("<i>"));
    folder.succeed("design --modulator order2 --rate dsd64 --report d.html");
    assert_eq!(folder.read("d.html").matches("<svg").count(), 3);
}

#[test]
#[ignore = "long: make test-long"]
fn long_a_browser_shows_the_data_sheet_and_makes_no_element_of_a_name() {
    let folder = folder();
    data_sheet(&folder);
    let mut flags = "--headless --disable-background-networking --user-data-dir=profile".to_owned();
    // Chromium's sandbox does not start as root.
    if folder.tool("id", "-u").trim() == "0" {
        flags += " --no-sandbox";
    }
    let dom = folder.tool("chromium", &format!("{flags} --dump-dom out.html"));
    assert_eq!(dom.matches("</svg>").count(), 7);
    assert_eq!(dom.matches("<path clip-path").count(), 14);
    assert!(dom.contains("&lt;img/src=x&gt;") && !dom.contains("<img"));
}

/// Exports a core, and measures it with nothing but its clock.
fn ours(core: &str, options: &str, clock: &str) -> Value {
    let folder = Folder::new();
    folder.succeed(&format!("verilog {core} {options} --out ."));
    let files = format!("onebit_{core}.v onebit_{core}_tb.v");
    let (figures, said) = folder.json(&format!("measure {files} --clock {clock} --seconds 0.06"));
    assert!(!said.contains("warning"), "{said}");
    assert_near(&figures["tone_hz"], 1e3, 0.01);
    figures
}

#[test]
fn our_own_cores_need_only_their_clock() {
    let modulator = ours("modulator", "--clocks-per-sample 4", "28.224M");
    assert!(
        modulator["sinad_db"].as_f64().unwrap() > 175.0,
        "{modulator}"
    );
    let dac = ours(
        "dac",
        "--clock 12M --channels 3 --pins 2 --pcm-rate 44.1k",
        "12M",
    );
    assert!(dac["sinad_db"].as_f64().unwrap() > 115.0, "{dac}");
    assert_near(&dac["pcm_rate"], 44_100.0, 1.0);
}

#[test]
#[ignore = "long: make test-long"]
fn long_every_kind_of_our_dac_needs_only_its_clock() {
    for (options, clock, least) in [
        ("--input i2s", "12M", 109.0),
        ("--input spdif", "24M", 109.0),
        ("--output bridge", "24M", 109.0),
        ("--output nrz --channels 8 --pins 8", "12M", 109.0),
    ] {
        let dac = ours("dac", &format!("--clock {clock} {options}"), clock);
        assert!(
            dac["sinad_db"].as_f64().unwrap() > least,
            "{options}: {dac}"
        );
    }
}
