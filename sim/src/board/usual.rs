//! The state of the lab gateware in nine clocks of ten, while it plays PCM from the UART.

use crate::simulator::Usual;

pub const WHILE_PLAYING_PCM: &[Usual] = &[
    // The settings.
    ("board.engine_player_is_pcm", 1),
    ("board.engine_player_is_off", 0),
    ("board.engine_control_setup_0", 2),
    ("board.engine_control_setup_6", 0),
    ("board.engine_control_settings_play", 2),
    ("board.engine_control_settings_microphones", 0),
    ("board.engine_player_is_lent", 0),
    ("board.engine_reporter_slowly", 0),
    // Nothing goes wrong.
    ("board.engine_player_underrun", 0),
    ("board.engine_reporter_counters_0_history", 0),
    ("board.engine_reporter_counters_1_history", 0),
    ("board.engine_reporter_counters_2_history", 0),
    ("board.engine_reporter_counters_3_history", 0),
    ("board.engine_reporter_counters_4_history", 0),
    // Nothing is recorded.
    ("board.engine_recorder_0_queue_in_samples", 0),
    ("board.engine_recorder_0_queue_is_whole", 0),
    ("board.engine_recorder_0_interleaver_bytes_left", 0),
    ("board.engine_recorder_0_takes_bits", 0),
    ("board.engine_recorder_0_takes_pcm", 0),
    ("board.engine_recorder_0_while_pcm_enable", 0),
    ("board.engine_recorder_0_while_recording_enable", 0),
    ("board.engine_recorder_0_decimator_fir_0_running", 0),
    ("board.engine_recorder_0_decimator_fir_1_running", 0),
    // The clock has settled, and nothing is reset.
    ("board.system_instance_0.core.settling", 16),
    ("board.system_instance_1.settling", 16),
    ("board.system_instance_0_lock", 1),
    ("board.timer_clocks", 256),
    ("board.timer_may_run", 3),
    ("board.timer_reset", 0),
    ("board.engine_control_restarting", 0),
    ("board.engine_control_begins_session", 0),
    ("board.engine_control_began", 0),
    ("board.system_locked", 1),
    // No byte comes or goes.
    ("board.receiver_holding", 0),
    ("board.engine_control_deframer_holding", 0),
    ("board.engine_control_deframer_has_work_enable", 0),
    ("board.engine_control_deframer_passed", 0),
    ("board.engine_control_deframer_failed", 0),
    ("board.engine_player_samples_valid", 0),
    ("board.engine_framer_has_work_enable", 0),
    ("board.engine_framer_status_ready", 0),
    ("board.engine_reporter_is_due", 0),
    ("board.engine_reporter_byte_taken_enable", 0),
    ("board.engine_player_fifo_commit", 0),
    ("board.engine_player_fifo_discard", 0),
    // The interpolators are between two samples.
    ("board.engine_player_deserializer_bytes_valid", 0),
    ("board.engine_player_pcm_0_each_byte_enable", 0),
    ("board.engine_player_pcm_0_takes", 0),
    ("board.engine_player_pcm_0_interpolators_0_hungry", 0),
    ("board.engine_player_pcm_0_interpolators_1_hungry", 0),
    (
        "board.engine_player_pcm_0_interpolators_0_each_input_enable",
        0,
    ),
    (
        "board.engine_player_pcm_0_interpolators_1_each_input_enable",
        0,
    ),
];

#[cfg(test)]
mod tests {
    use onebit_dsp::design::Design;
    use onebit_hdl::board::{Board, Gateware, Wire};

    /// A name that is gone would cost only speed, and so go unnoticed.
    #[test]
    fn every_signal_is_in_the_gateware() {
        let design = Design::order2(7_056_000).unwrap();
        let gateware = Gateware::new(Board::CU, Wire::Uart).with_modulator(design);
        let module = gateware.module().unwrap();
        let is_part_of_name = |c: char| c.is_alphanumeric() || c == '_';
        for (path, _) in super::WHILE_PLAYING_PCM {
            let mut names = module.text().split(|c| !is_part_of_name(c));
            assert!(
                names.any(|name| Some(name) == path.split('.').nth(1)),
                "{path}"
            );
        }
    }
}
