use onebit::audio::Input;
use onebit::board::{Connection, Feed, Plan, Route, Session, SimulatedLink};
use onebit::verify::{Comparison, Verdict};
use onebit_dsp::convert::Loop;
use onebit_dsp::design::Design;
use onebit_hdl::board::{Board, Gateware, Wire};
use onebit_sim::VirtualBoard;

use crate::rig::{Desk, assert_tones, bits_of, measure};

#[test]
fn a_1_bit_file_reaches_the_pins_unchanged_over_a_link_that_can_carry_it() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.02, 0.9);
    for (rate, link) in [
        (2_822_400, "uart"),
        (7_056_000, "fifo"),
        (14_112_000, "fifo"),
    ] {
        desk.run(&format!("convert in.wav in.wsd --rate {rate} --force"));
        let report = desk.json("verify in.wsd --capture pins.wsd --force");
        assert_eq!(report["link"], link);
        assert_eq!(report["bits_compared"], rate / 50 * 2);
        assert_eq!(
            (&report["mismatches"], &report["underruns"]),
            (&0.into(), &0.into())
        );
        assert!(report["clocks"].as_u64().unwrap() > 56_448_000 / 50);
        assert!(
            bits_of(&desk.path("pins.wsd")) == bits_of(&desk.path("in.wsd")),
            "at {rate} Hz"
        );
    }
}

#[test]
fn pcm_over_the_uart_gives_135_db_on_the_pins() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.07, 1.0);
    let report = desk.json("verify in.wav --rate 14.112M --link uart --capture pins.wsd");
    assert_eq!(report["path"], "modulator");
    assert_eq!(report["bits_compared"], 2 * 987_840);
    assert_eq!(bits_of(&desk.path("pins.wsd")).len(), 2 * 987_840 / 8);
    assert_tones(&measure(&desk.path("pins.wsd"), 0.01), 0.5, 135.0);
}

#[test]
fn a_capture_starts_where_the_file_does() {
    let desk = Desk::new();
    desk.tones("in.wav", 1, 0.01, 0.9);
    desk.run("verify in.wav --capture pins.dsf");
    desk.run("convert in.wav software.dsf --rate 7.056M");
    // Over a half period around a zero crossing, the density of ones tells the time to a microsecond.
    let ones = |name| {
        bits_of(&desk.path(name))[4_190..4_630]
            .iter()
            .map(|byte| byte.count_ones())
            .sum::<u32>()
    };
    assert!(ones("pins.dsf").abs_diff(ones("software.dsf")) <= 4);
}

#[test]
fn six_channels_keep_their_pins() {
    let desk = Desk::new();
    desk.tones("in.wav", 6, 0.005, 0.5);
    desk.run("convert in.wav in.wsd --rate 2.8224M");
    assert!(
        desk.run("verify in.wsd --capture pins.wsd")
            .starts_with("PASS")
    );
    assert!(bits_of(&desk.path("pins.wsd")) == bits_of(&desk.path("in.wsd")));
    assert!(
        desk.run("verify in.wav --rate 2.8224M")
            .contains("ran on the host")
    );
}

#[test]
fn a_cut_off_file_is_verified_as_far_as_it_goes() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.01, 0.5);
    desk.run("convert in.wav in.wsd --rate 2.8224M");
    let whole = std::fs::read(desk.path("in.wsd")).unwrap();
    std::fs::write(desk.path("in.wsd"), &whole[..2048 + 7]).unwrap();
    assert_eq!(desk.json("verify in.wsd")["bits_compared"], 48);
}

#[test]
fn a_waveform_is_written_when_asked_for() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.tones("long.wav", 2, 0.01, 0.5);
    desk.run("verify in.wav --rate 2.8224M --board icebreaker --wave pins.fst");
    let wave = std::fs::read(desk.path("pins.fst")).unwrap();
    assert!(wave.len() > 10_000 && wave.windows(9).any(|text| text == b"fstWriter"));

    // With no room to begin, and with too little to end.
    for kibibytes in [8, 1100] {
        let line = "verify long.wav --rate 2.8224M --board icebreaker --wave cut.fst";
        desk.refuses(desk.limited(line, kibibytes), 1, &["cannot write cut.fst"]);
    }
}

#[test]
fn a_loop_that_did_not_run_on_the_board_does_not_pass_for_checked() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.run("convert in.wav in.wsd");
    let mut unused = desk.command("verify in.wsd --modulator order8");
    let warning = String::from_utf8(unused.output().unwrap().stderr).unwrap();
    assert!(warning.contains("--modulator is not checked"), "{warning}");
    let report = desk.run("verify in.wsd --gain -1");
    assert!(
        report.contains("re-shaped the file on the host"),
        "{report}"
    );
}

#[test]
fn what_cannot_work_is_refused_with_the_way_out() {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.001, 0.5);
    desk.tones("none.wav", 2, 0.0, 0.5);
    desk.run("convert in.wav in.wsd");
    std::fs::write(desk.path("empty.wsd"), "").unwrap();
    std::fs::write(desk.path("text.wsd"), "no audio at all").unwrap();
    for (line, code, words) in [
        (
            "in.wsd --link uart",
            1,
            &["1.764 MB/s", "1.2 MB/s", "--link fifo"][..],
        ),
        ("in.wav --rate 3.072M", 2, &["3.072 MHz", "7.056 MHz"]),
        (
            "in.wav --rate 5.6448M",
            2,
            &["modulator cannot run", "convert"],
        ),
        ("missing.wsd", 1, &["missing.wsd"]),
        ("empty.wsd", 1, &["empty.wsd", "empty"]),
        ("text.wsd", 1, &["text.wsd"]),
        ("none.wav", 1, &["none.wav", "no samples"]),
        ("in.wsd --wave pins.vcd", 2, &[".fst"]),
        ("in.wsd --seconds 0", 2, &["above 0"]),
        (
            "in.wsd --device /dev/null",
            2,
            &["--capture needs the virtual board"],
        ),
    ] {
        desk.refuses(
            desk.command(&format!("verify {line} --capture pins.wsd")),
            code,
            words,
        );
    }
    let mut without_tools = desk.command("verify in.wsd --capture pins.wsd");
    without_tools.env("PATH", desk.path("nowhere"));
    desk.refuses(without_tools, 1, &["apt-get install verilator"]);
}

pub const RATE: u32 = 2_822_400;

/// Verifies two tones on a board whose Verilog has gone through `edit`.
pub fn verify_edited(
    gateware: &Gateware,
    route: Route,
    edit: impl FnOnce(String) -> String,
) -> Verdict {
    let desk = Desk::new();
    desk.tones("in.wav", 2, 0.002, 0.5);
    let board = VirtualBoard::with_source(gateware, |source| source.edited(edit)).unwrap();
    let tap = board.tap();
    let connection = Connection::open(SimulatedLink::new(board)).unwrap();
    let plan = Plan::idle(connection.identity())
        .play(route, RATE, 2)
        .unwrap();
    let mut comparison = Comparison::of_bits(2, u64::MAX, 2);
    if route == Route::Pcm {
        comparison = comparison.through_modulator(&Design::order8(RATE).unwrap(), RATE);
    }
    let input = Input::open(desk.path("in.wav")).unwrap();
    let mut feed = Feed::new(vec![input], route, RATE, 2, Loop::Precise, 0.0).unwrap();
    let mut session = Session::begin(connection, plan).unwrap();
    comparison
        .bit_by_bit(&mut session, &mut feed, &tap, |_, _| Ok(()))
        .unwrap()
}

fn replacing(old: &str, new: &str) -> impl FnOnce(String) -> String {
    move |verilog| {
        assert!(verilog.contains(old), "`{old}` is not in the Verilog");
        verilog.replace(old, new)
    }
}

fn icebreaker() -> Gateware {
    Gateware::new(Board::named("icebreaker").unwrap(), Wire::Uart)
}

#[test]
fn the_icebreaker_passes_until_a_fault_is_planted() {
    let verdict = verify_edited(&icebreaker(), Route::Bits, |verilog| verilog);
    assert!(
        verdict.passed() && verdict.crc_matches && verdict.bits_compared > 11_000,
        "{verdict:?}"
    );
}

#[test]
fn a_reversed_bit_order_is_caught() {
    let byte = "engine_player_fifo_memory_read_data";
    let reversed: Vec<String> = (0..8).map(|bit| format!("{byte}[{bit}]")).collect();
    let (old, new) = (
        format!("<= {byte};"),
        format!("<= {{{}}};", reversed.join(", ")),
    );
    let verdict = verify_edited(&icebreaker(), Route::Bits, replacing(&old, &new));
    assert!(
        verdict.mismatches > 1_000 && !verdict.crc_matches,
        "{verdict:?}"
    );
}

#[test]
fn swapped_channels_are_caught_at_the_pins_where_the_crc_cannot_see_them() {
    let swap = replacing(
        ".pdm_0(pdm[0]), .pdm_1(pdm[1])",
        ".pdm_0(pdm[1]), .pdm_1(pdm[0])",
    );
    let verdict = verify_edited(&icebreaker(), Route::Bits, swap);
    assert!(
        verdict.mismatches > 1_000 && verdict.crc_matches,
        "{verdict:?}"
    );
    let first = verdict.first_mismatch.unwrap();
    assert_eq!(
        (first.channel, first.found),
        (0, first.expected.map(|bit| !bit))
    );
}

#[test]
fn a_changed_coefficient_is_caught() {
    let design = Design::order8(2_822_400).unwrap();
    let gateware = Gateware::new(Board::CU, Wire::Uart).with_modulator(design);
    // Halves one term of one weight, in the second channel's loop only.
    let halve = |verilog: String| {
        let is_term = |line: &&str| {
            line.contains("modulators_1_quantiser_sum_node") && line.contains("stage_3_state[")
        };
        let line = verilog.lines().find(is_term).unwrap();
        let (target, term) = line.trim_end_matches(';').split_once(" = ").unwrap();
        verilog.replace(line, &format!("{target} = $signed({term}) >>> 1;"))
    };
    let verdict = verify_edited(&gateware, Route::Pcm, halve);
    assert!(
        verdict.mismatches > 100 && !verdict.crc_matches,
        "{verdict:?}"
    );
    assert_eq!(verdict.first_mismatch.unwrap().channel, 1);
}

#[test]
fn the_right_bits_at_the_wrong_rate_are_caught() {
    let reload = "stage_clocks_left <= engine_control_setup_1";
    let verdict = verify_edited(
        &icebreaker(),
        Route::Bits,
        replacing(reload, &format!("{reload} + 8'd1")),
    );
    assert!(verdict.mismatches == 0 && !verdict.passed(), "{verdict:?}");
    assert_eq!(verdict.clocks_late as u64, verdict.bits_compared / 2);
}
