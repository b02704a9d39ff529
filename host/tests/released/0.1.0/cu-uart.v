module onebit_board (
    input wire crystal,
    input wire oscillator,
    input wire button_n,
    output wire led_0,
    output wire led_1,
    output wire led_2,
    output wire led_3,
    output wire led_4,
    output wire led_5,
    output wire led_6,
    output wire led_7,
    input wire uart_rx,
    output wire uart_tx,
    inout wire fifo_data_0,
    inout wire fifo_data_1,
    inout wire fifo_data_2,
    inout wire fifo_data_3,
    inout wire fifo_data_4,
    inout wire fifo_data_5,
    inout wire fifo_data_6,
    inout wire fifo_data_7,
    input wire fifo_rxf_n,
    input wire fifo_txe_n,
    output wire fifo_rd_n,
    output wire fifo_wr_n,
    output wire pdm_0,
    output wire pdm_1,
    output wire bit_clock,
    output wire playing,
    input wire comparator_0,
    input wire comparator_1,
    output wire feedback_0,
    output wire feedback_1,
    output wire mic_clock_0,
    input wire mic_data_0
);
    wire system_clock;
    wire system_locked;
    wire timer_reset;
    reg [1:0] timer_may_run;
    reg [8:0] timer_clocks;
    reg receiver_level;
    reg receiver_last_level;
    reg [11:0] receiver_phase;
    wire [12:0] receiver_next_phase;
    reg [3:0] receiver_bits_left;
    reg [7:0] receiver_shift;
    reg [7:0] receiver_held;
    reg receiver_holding;
    localparam [12:0] RECEIVER_STEP = 13'd871;
    localparam [11:0] RECEIVER_FIRST_PHASE = 12'hb67;
    wire transmitter_bytes_ready;
    wire transmitter_line;
    reg [12:0] transmitter_phase;
    reg [3:0] transmitter_bits_left;
    reg [8:0] transmitter_shift;
    localparam [12:0] TRANSMITTER_STEP = 13'd871;
    wire engine_control_samples_valid;
    wire [1:0] engine_control_settings_play;
    wire [3:0] engine_control_settings_play_channels;
    wire [1:0] engine_control_settings_record;
    wire engine_control_settings_microphones;
    wire engine_control_gap;
    wire engine_control_deframer_bytes_ready;
    wire engine_control_deframer_has_work_enable;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC = 4'd0;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC_END = 4'd1;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_KIND = 4'd2;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_SESSION = 4'd3;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_LOW = 4'd4;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_HIGH = 4'd5;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_LOW = 4'd6;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_HIGH = 4'd7;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD = 4'd8;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_CRC = 4'd9;
    localparam [3:0] ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT = 4'd10;
    reg [3:0] engine_control_deframer_state;
    reg [7:0] engine_control_deframer_frame_kind;
    reg [7:0] engine_control_deframer_frame_session;
    reg [15:0] engine_control_deframer_frame_number;
    reg [8:0] engine_control_deframer_left;
    reg [7:0] engine_control_deframer_held;
    reg engine_control_deframer_holding;
    reg engine_control_deframer_passed;
    reg engine_control_deframer_failed;
    reg [31:0] engine_control_deframer_crc_remainder;
    localparam [31:0] ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL = 32'hedb88320;
    localparam [7:0] ENGINE_CONTROL_DEFRAMER_SYNC = 8'd254;
    localparam [7:0] ENGINE_CONTROL_DEFRAMER_SYNC_END = 8'd1;
    localparam [31:0] ENGINE_CONTROL_DEFRAMER_RESIDUE = 32'hdebb20e3;
    reg [7:0] engine_control_recent_0;
    reg [7:0] engine_control_recent_1;
    reg [7:0] engine_control_recent_2;
    reg [7:0] engine_control_recent_3;
    reg [7:0] engine_control_recent_4;
    reg [7:0] engine_control_recent_5;
    reg [7:0] engine_control_recent_6;
    reg [7:0] engine_control_setup_0;
    reg [7:0] engine_control_setup_1;
    reg [7:0] engine_control_setup_2;
    reg [7:0] engine_control_setup_3;
    reg [7:0] engine_control_setup_4;
    reg [7:0] engine_control_setup_5;
    reg [7:0] engine_control_setup_6;
    reg [7:0] engine_control_current_session;
    reg [15:0] engine_control_last_number;
    reg engine_control_in_session;
    reg engine_control_in_order;
    reg engine_control_is_repeat;
    reg engine_control_for_fifo;
    reg engine_control_is_setup;
    reg engine_control_end_seen;
    reg engine_control_began;
    reg engine_control_restarting;
    wire engine_control_begins_session;
    localparam [7:0] ENGINE_CONTROL_SETUP_KIND = 8'd1;
    localparam [7:0] ENGINE_CONTROL_SAMPLES_KIND = 8'd2;
    localparam [7:0] ENGINE_CONTROL_END_KIND = 8'd3;
    localparam [1:0] ENGINE_CONTROL_PLAY_OFF = 2'd0;
    localparam [7:0] ENGINE_CONTROL_IDLE_DIVIDER = 8'd8;
    wire engine_player_underrun;
    reg engine_player_overload;
    wire engine_player_fifo_write_ready;
    reg engine_player_fifo_read_ready;
    wire [15:0] engine_player_fifo_level;
    wire [12:0] engine_player_fifo_memory_read_address;
    reg [7:0] engine_player_fifo_memory_read_data;
    wire [12:0] engine_player_fifo_memory_write_address;
    wire engine_player_fifo_memory_write_enable;
    reg [15:0] engine_player_fifo_written;
    reg [15:0] engine_player_fifo_committed;
    reg [15:0] engine_player_fifo_taken;
    reg engine_player_fifo_fetched;
    localparam [15:0] ENGINE_PLAYER_FIFO_CAPACITY = 16'h2000;
    localparam [15:0] ENGINE_PLAYER_FIFO_POSITION_MASK = 16'h3fff;
    reg engine_player_gate_is_open;
    reg engine_player_has_enough;
    reg engine_player_is_pcm;
    reg engine_player_deserializer_bytes_valid;
    wire engine_player_deserializer_bytes_ready;
    wire [1:0] engine_player_deserializer_pdm;
    wire engine_player_deserializer_valid;
    reg [7:0] engine_player_deserializer_waiting_0;
    reg [7:0] engine_player_deserializer_waiting_1;
    reg [7:0] engine_player_deserializer_shifting_0;
    reg [7:0] engine_player_deserializer_shifting_1;
    reg [3:0] engine_player_deserializer_next_channel;
    reg engine_player_deserializer_cycle_is_whole;
    reg [2:0] engine_player_deserializer_bits_left;
    reg engine_player_deserializer_playing;
    reg engine_player_deserializer_stepped;
    wire [14:0] engine_player_deserializer_top_bits;
    localparam [3:0] ENGINE_PLAYER_DESERIALIZER_WIDTH = 4'd2;
    localparam [7:0] ENGINE_PLAYER_DESERIALIZER_SILENCE = 8'd105;
    wire engine_player_pcm_0_bytes_valid;
    wire engine_player_pcm_0_bytes_ready;
    wire [15:0] engine_player_pcm_0_pdm;
    wire engine_player_pcm_0_overload;
    wire engine_player_pcm_0_each_byte_enable;
    wire engine_player_pcm_0_each_sample_enable;
    reg [23:0] engine_player_pcm_0_gathering_0;
    reg [23:0] engine_player_pcm_0_gathering_1;
    reg [1:0] engine_player_pcm_0_next_byte;
    reg [3:0] engine_player_pcm_0_next_channel;
    reg engine_player_pcm_0_cycle_is_whole;
    reg [1:0] engine_player_pcm_0_quarter;
    reg engine_player_pcm_0_interpolates;
    wire engine_player_pcm_0_interpolators_0_pcm_ready;
    wire engine_player_pcm_0_interpolators_0_each_input_enable;
    wire engine_player_pcm_0_interpolators_0_each_output_enable;
    reg signed [23:0] engine_player_pcm_0_interpolators_0_delays_0;
    reg signed [24:0] engine_player_pcm_0_interpolators_0_delays_1;
    reg signed [25:0] engine_player_pcm_0_interpolators_0_delays_2;
    reg signed [24:0] engine_player_pcm_0_interpolators_0_combs_0;
    reg signed [25:0] engine_player_pcm_0_interpolators_0_combs_1;
    reg signed [26:0] engine_player_pcm_0_interpolators_0_combs_2;
    reg signed [32:0] engine_player_pcm_0_interpolators_0_integrators_0;
    reg signed [37:0] engine_player_pcm_0_interpolators_0_integrators_1;
    reg signed [42:0] engine_player_pcm_0_interpolators_0_integrators_2;
    reg [8:0] engine_player_pcm_0_interpolators_0_phase;
    reg engine_player_pcm_0_interpolators_0_hungry;
    reg engine_player_pcm_0_interpolators_0_stepped;
    wire engine_player_pcm_0_interpolators_0_steps;
    localparam [8:0] ENGINE_PLAYER_PCM_0_INTERPOLATORS_0_LAST_PHASE = 9'd79;
    wire engine_player_pcm_0_interpolators_1_pcm_ready;
    wire engine_player_pcm_0_interpolators_1_each_input_enable;
    wire engine_player_pcm_0_interpolators_1_each_output_enable;
    reg signed [23:0] engine_player_pcm_0_interpolators_1_delays_0;
    reg signed [24:0] engine_player_pcm_0_interpolators_1_delays_1;
    reg signed [25:0] engine_player_pcm_0_interpolators_1_delays_2;
    reg signed [24:0] engine_player_pcm_0_interpolators_1_combs_0;
    reg signed [25:0] engine_player_pcm_0_interpolators_1_combs_1;
    reg signed [26:0] engine_player_pcm_0_interpolators_1_combs_2;
    reg signed [32:0] engine_player_pcm_0_interpolators_1_integrators_0;
    reg signed [37:0] engine_player_pcm_0_interpolators_1_integrators_1;
    reg signed [42:0] engine_player_pcm_0_interpolators_1_integrators_2;
    reg [8:0] engine_player_pcm_0_interpolators_1_phase;
    reg engine_player_pcm_0_interpolators_1_hungry;
    wire engine_player_pcm_0_interpolators_1_steps;
    localparam [8:0] ENGINE_PLAYER_PCM_0_INTERPOLATORS_1_LAST_PHASE = 9'd79;
    reg signed [31:0] engine_player_pcm_0_doubled_0;
    reg signed [31:0] engine_player_pcm_0_doubled_1;
    reg [5:0] engine_player_pcm_0_to_skip;
    reg engine_player_pcm_0_modulates;
    wire engine_player_pcm_0_modulators_0_valid;
    wire engine_player_pcm_0_modulators_0_overload;
    wire engine_player_pcm_0_modulators_0_step_enable;
    reg signed [36:0] engine_player_pcm_0_modulators_0_stage_0_register;
    reg signed [29:0] engine_player_pcm_0_modulators_0_stage_1_register;
    reg signed [25:0] engine_player_pcm_0_modulators_0_stage_2_register;
    reg signed [22:0] engine_player_pcm_0_modulators_0_stage_3_register;
    reg signed [20:0] engine_player_pcm_0_modulators_0_stage_4_register;
    reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_0_register;
    reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_1_register;
    reg signed [10:0] engine_player_pcm_0_modulators_0_stage_4_early_add_2_register;
    wire engine_player_pcm_0_modulators_0_stage_4_early_turns_0_enable;
    wire engine_player_pcm_0_modulators_0_stage_4_early_turns_1_enable;
    reg signed [17:0] engine_player_pcm_0_modulators_0_stage_5_register;
    reg signed [13:0] engine_player_pcm_0_modulators_0_stage_6_register;
    reg signed [11:0] engine_player_pcm_0_modulators_0_stage_6_early_add_0_register;
    reg signed [5:0] engine_player_pcm_0_modulators_0_stage_6_early_add_1_register;
    wire engine_player_pcm_0_modulators_0_stage_6_early_turns_0_enable;
    wire engine_player_pcm_0_modulators_0_stage_6_early_turns_1_enable;
    reg signed [10:0] engine_player_pcm_0_modulators_0_stage_7_register;
    reg signed [13:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register;
    reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register;
    reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register;
    reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register;
    reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register;
    reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register;
    reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register;
    wire engine_player_pcm_0_modulators_0_quantiser_sum_turns_0_enable;
    wire engine_player_pcm_0_modulators_0_quantiser_sum_turns_1_enable;
    wire engine_player_pcm_0_modulators_0_quantiser_sum_turns_2_enable;
    reg engine_player_pcm_0_modulators_0_decided;
    reg [7:0] engine_player_pcm_0_modulators_0_stepped;
    reg engine_player_pcm_0_modulators_0_cleared;
    wire engine_player_pcm_0_modulators_1_valid;
    wire engine_player_pcm_0_modulators_1_overload;
    wire engine_player_pcm_0_modulators_1_step_enable;
    reg signed [36:0] engine_player_pcm_0_modulators_1_stage_0_register;
    reg signed [29:0] engine_player_pcm_0_modulators_1_stage_1_register;
    reg signed [25:0] engine_player_pcm_0_modulators_1_stage_2_register;
    reg signed [22:0] engine_player_pcm_0_modulators_1_stage_3_register;
    reg signed [20:0] engine_player_pcm_0_modulators_1_stage_4_register;
    reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_0_register;
    reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_1_register;
    reg signed [10:0] engine_player_pcm_0_modulators_1_stage_4_early_add_2_register;
    wire engine_player_pcm_0_modulators_1_stage_4_early_turns_0_enable;
    wire engine_player_pcm_0_modulators_1_stage_4_early_turns_1_enable;
    reg signed [17:0] engine_player_pcm_0_modulators_1_stage_5_register;
    reg signed [13:0] engine_player_pcm_0_modulators_1_stage_6_register;
    reg signed [11:0] engine_player_pcm_0_modulators_1_stage_6_early_add_0_register;
    reg signed [5:0] engine_player_pcm_0_modulators_1_stage_6_early_add_1_register;
    wire engine_player_pcm_0_modulators_1_stage_6_early_turns_0_enable;
    wire engine_player_pcm_0_modulators_1_stage_6_early_turns_1_enable;
    reg signed [10:0] engine_player_pcm_0_modulators_1_stage_7_register;
    reg signed [13:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register;
    reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register;
    reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register;
    reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register;
    reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register;
    reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register;
    reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register;
    wire engine_player_pcm_0_modulators_1_quantiser_sum_turns_0_enable;
    wire engine_player_pcm_0_modulators_1_quantiser_sum_turns_1_enable;
    wire engine_player_pcm_0_modulators_1_quantiser_sum_turns_2_enable;
    reg engine_player_pcm_0_modulators_1_decided;
    reg [7:0] engine_player_pcm_0_modulators_1_stepped;
    reg engine_player_pcm_0_modulators_1_cleared;
    wire engine_player_pcm_0_takes;
    localparam [3:0] ENGINE_PLAYER_PCM_0_WIDTH = 4'd2;
    reg [15:0] engine_player_stage_sample;
    reg engine_player_stage_valid;
    wire engine_player_stage_starved;
    reg [7:0] engine_player_stage_clocks_left;
    reg engine_player_stage_ticking;
    reg engine_player_stage_second_half;
    reg [2:0] engine_player_stage_silence_index;
    reg engine_player_stage_silent_bit;
    reg [15:0] engine_player_stage_waiting;
    reg engine_player_stage_is_waiting;
    reg [15:0] engine_player_stage_pins;
    reg engine_player_stage_pins_are_stream;
    reg engine_player_stage_pins_are_new;
    wire engine_player_stage_accounts_enable;
    reg [31:0] engine_player_stage_count;
    reg [31:0] engine_player_stage_pin_crc_remainder;
    localparam [31:0] ENGINE_PLAYER_STAGE_PIN_CRC_POLYNOMIAL = 32'hedb88320;
    wire [15:0] engine_player_stage_next_pins;
    localparam [7:0] ENGINE_PLAYER_STAGE_SILENCE = 8'd105;
    localparam [1:0] ENGINE_PLAYER_PCM_MODE = 2'd2;
    wire engine_recorder_0_recording;
    reg [7:0] engine_recorder_0_clocks_left;
    reg engine_recorder_0_ticking;
    reg engine_recorder_0_takes_bits;
    reg engine_recorder_0_takes_pcm;
    reg engine_recorder_0_is_fast;
    wire engine_recorder_0_while_recording_enable;
    wire engine_recorder_0_while_pcm_enable;
    reg [1:0] engine_recorder_0_adc_feedback;
    wire [5:0] engine_recorder_0_adc_mic_half_period;
    reg [1:0] engine_recorder_0_adc_decision;
    reg engine_recorder_0_adc_sampled;
    reg [5:0] engine_recorder_0_adc_mic_count;
    reg engine_recorder_0_adc_mic_level;
    reg engine_recorder_0_adc_mic_left;
    reg [1:0] engine_recorder_0_adc_mic_pair;
    wire engine_recorder_0_interleaver_bytes_valid;
    reg [7:0] engine_recorder_0_interleaver_gathering_0;
    reg [7:0] engine_recorder_0_interleaver_gathering_1;
    reg [7:0] engine_recorder_0_interleaver_leaving_0;
    reg [7:0] engine_recorder_0_interleaver_leaving_1;
    reg [2:0] engine_recorder_0_interleaver_bits_gathered;
    reg engine_recorder_0_interleaver_cycle_is_whole;
    reg [3:0] engine_recorder_0_interleaver_bytes_left;
    localparam [23:0] ENGINE_RECORDER_0_DECIMATOR_CIC_WEIGHT_AT_44K1 = 24'd2;
    localparam [23:0] ENGINE_RECORDER_0_DECIMATOR_CIC_WEIGHT_AT_48K = 24'd32;
    localparam [23:0] ENGINE_RECORDER_0_DECIMATOR_CIC_NEGATIVE_WEIGHT_AT_44K1 = 24'hfffffe;
    localparam [23:0] ENGINE_RECORDER_0_DECIMATOR_CIC_NEGATIVE_WEIGHT_AT_48K = 24'hffffe0;
    reg [1:0] engine_recorder_0_decimator_cic_held;
    reg engine_recorder_0_decimator_cic_again;
    reg [4:0] engine_recorder_0_decimator_cic_integrating;
    reg [23:0] engine_recorder_0_decimator_cic_left_0;
    reg [23:0] engine_recorder_0_decimator_cic_left_1;
    reg [23:0] engine_recorder_0_decimator_cic_left_2;
    reg [23:0] engine_recorder_0_decimator_cic_left_3;
    reg [23:0] engine_recorder_0_decimator_cic_right_0;
    reg [23:0] engine_recorder_0_decimator_cic_right_1;
    reg [23:0] engine_recorder_0_decimator_cic_right_2;
    reg [23:0] engine_recorder_0_decimator_cic_right_3;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_FIRST_GAP_AT_44K1 = 6'd18;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_FIRST_GAP_AT_48K = 6'd19;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_GAP_AT_44K1 = 6'd39;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_GAP_AT_48K = 6'd20;
    reg [5:0] engine_recorder_0_decimator_cic_divider_remaining;
    reg [23:0] engine_recorder_0_decimator_cic_waiting_right;
    reg engine_recorder_0_decimator_cic_right_is_due;
    reg [23:0] engine_recorder_0_decimator_cic_combs_0_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_0_inverse_before_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_0_difference;
    reg engine_recorder_0_decimator_cic_combs_0_done;
    reg [23:0] engine_recorder_0_decimator_cic_combs_1_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_1_inverse_before_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_1_difference;
    reg engine_recorder_0_decimator_cic_combs_1_done;
    reg [23:0] engine_recorder_0_decimator_cic_combs_2_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_2_inverse_before_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_2_difference;
    reg engine_recorder_0_decimator_cic_combs_2_done;
    reg [23:0] engine_recorder_0_decimator_cic_combs_3_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_3_inverse_before_last;
    reg [23:0] engine_recorder_0_decimator_cic_combs_3_difference;
    reg engine_recorder_0_decimator_cic_combs_3_done;
    wire [7:0] engine_recorder_0_decimator_first_ring_read_address;
    reg [23:0] engine_recorder_0_decimator_first_ring_read_data;
    reg [7:0] engine_recorder_0_decimator_first_head;
    reg engine_recorder_0_decimator_first_ring_is_full;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_FIRST_GAP_AT_44K1 = 6'd3;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_FIRST_GAP_AT_48K = 6'd3;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_GAP_AT_44K1 = 6'd3;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_GAP_AT_48K = 6'd6;
    reg [5:0] engine_recorder_0_decimator_first_divider_remaining;
    reg [7:0] engine_recorder_0_decimator_first_newest;
    wire [8:0] engine_recorder_0_decimator_first_program_address;
    reg [7:0] engine_recorder_0_decimator_first_program_data;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_FIRST_STEP_AT_44K1 = 10'd0;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_FIRST_STEP_AT_48K = 10'd172;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_STEP_AT_44K1 = 10'd171;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_STEP_AT_48K = 10'd417;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_TAP_AT_44K1 = 8'd31;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_TAP_AT_48K = 8'd53;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_FIRST_HALVE = 8'd127;
    reg [9:0] engine_recorder_0_decimator_first_step;
    reg engine_recorder_0_decimator_first_mirrored;
    reg [6:0] engine_recorder_0_decimator_first_running;
    reg [2:0] engine_recorder_0_decimator_first_adding;
    reg [2:0] engine_recorder_0_decimator_first_subtracting;
    reg [3:0] engine_recorder_0_decimator_first_halving;
    reg signed [7:0] engine_recorder_0_decimator_first_age;
    reg signed [8:0] engine_recorder_0_decimator_first_position;
    reg engine_recorder_0_decimator_first_stored;
    reg signed [23:0] engine_recorder_0_decimator_first_operand;
    reg engine_recorder_0_decimator_first_carry;
    reg signed [32:0] engine_recorder_0_decimator_first_sum;
    reg [23:0] engine_recorder_0_decimator_first_saturated;
    reg engine_recorder_0_decimator_first_done;
    wire [8:0] engine_recorder_0_decimator_second_ring_read_address;
    reg [23:0] engine_recorder_0_decimator_second_ring_read_data;
    reg [8:0] engine_recorder_0_decimator_second_head;
    reg engine_recorder_0_decimator_second_ring_is_full;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_FIRST_GAP_AT_44K1 = 6'd1;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_FIRST_GAP_AT_48K = 6'd1;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_GAP_AT_44K1 = 6'd1;
    localparam [5:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_GAP_AT_48K = 6'd1;
    reg [5:0] engine_recorder_0_decimator_second_divider_remaining;
    reg [8:0] engine_recorder_0_decimator_second_newest;
    wire [8:0] engine_recorder_0_decimator_second_program_address;
    reg [7:0] engine_recorder_0_decimator_second_program_data;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_FIRST_STEP_AT_44K1 = 10'd0;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_FIRST_STEP_AT_48K = 10'd614;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_STEP_AT_44K1 = 10'd613;
    localparam [9:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_STEP_AT_48K = 10'h3fd;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_TAP_AT_44K1 = 8'd183;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_TAP_AT_48K = 8'd107;
    localparam [7:0] ENGINE_RECORDER_0_DECIMATOR_SECOND_HALVE = 8'd127;
    reg [9:0] engine_recorder_0_decimator_second_step;
    reg engine_recorder_0_decimator_second_mirrored;
    reg [6:0] engine_recorder_0_decimator_second_running;
    reg [2:0] engine_recorder_0_decimator_second_adding;
    reg [2:0] engine_recorder_0_decimator_second_subtracting;
    reg [3:0] engine_recorder_0_decimator_second_halving;
    reg signed [8:0] engine_recorder_0_decimator_second_age;
    reg signed [9:0] engine_recorder_0_decimator_second_position;
    reg engine_recorder_0_decimator_second_stored;
    reg signed [23:0] engine_recorder_0_decimator_second_operand;
    reg engine_recorder_0_decimator_second_carry;
    reg signed [32:0] engine_recorder_0_decimator_second_sum;
    reg [23:0] engine_recorder_0_decimator_second_saturated;
    reg engine_recorder_0_decimator_second_done;
    reg [23:0] engine_recorder_0_decimator_left;
    reg engine_recorder_0_decimator_has_left;
    reg [47:0] engine_recorder_0_decimator_frame;
    reg engine_recorder_0_decimator_has_frame;
    reg [2:0] engine_recorder_0_pcm_byte;
    reg [7:0] engine_recorder_0_queue_samples_data;
    reg engine_recorder_0_queue_samples_valid;
    wire engine_recorder_0_queue_overrun;
    reg [7:0] engine_recorder_0_queue_fifo_write_data;
    reg engine_recorder_0_queue_fifo_write_valid;
    wire engine_recorder_0_queue_fifo_write_ready;
    wire [11:0] engine_recorder_0_queue_fifo_memory_read_address;
    reg [7:0] engine_recorder_0_queue_fifo_memory_read_data;
    wire [11:0] engine_recorder_0_queue_fifo_memory_write_address;
    wire engine_recorder_0_queue_fifo_memory_write_enable;
    reg [15:0] engine_recorder_0_queue_fifo_written;
    reg [15:0] engine_recorder_0_queue_fifo_committed;
    reg [15:0] engine_recorder_0_queue_fifo_taken;
    reg engine_recorder_0_queue_fifo_fetched;
    localparam [15:0] ENGINE_RECORDER_0_QUEUE_FIFO_CAPACITY = 16'h1000;
    localparam [15:0] ENGINE_RECORDER_0_QUEUE_FIFO_POSITION_MASK = 16'h1fff;
    reg [31:0] engine_recorder_0_queue_number;
    reg [8:0] engine_recorder_0_queue_index;
    reg engine_recorder_0_queue_in_samples;
    reg engine_recorder_0_queue_is_whole;
    reg engine_recorder_0_queue_is_spoiled;
    localparam [8:0] ENGINE_RECORDER_0_QUEUE_NUMBER_END = 9'd3;
    localparam [8:0] ENGINE_RECORDER_0_QUEUE_BLOCK_END = 9'd507;
    localparam [1:0] ENGINE_RECORDER_0_BITS_MODE = 2'd1;
    localparam [1:0] ENGINE_RECORDER_0_PCM_44K1_MODE = 2'd2;
    localparam [1:0] ENGINE_RECORDER_0_PCM_48K_MODE = 2'd3;
    localparam [5:0] ENGINE_RECORDER_0_MIC_HALF_PERIOD = 6'd12;
    wire engine_reporter_had_error;
    reg [1:0] engine_reporter_counters_0_history;
    reg [15:0] engine_reporter_counters_0_rises;
    reg engine_reporter_counters_0_has_risen;
    reg [1:0] engine_reporter_counters_1_history;
    reg [15:0] engine_reporter_counters_1_rises;
    reg engine_reporter_counters_1_has_risen;
    reg [1:0] engine_reporter_counters_2_history;
    reg [15:0] engine_reporter_counters_2_rises;
    reg engine_reporter_counters_2_has_risen;
    reg [1:0] engine_reporter_counters_3_history;
    reg [15:0] engine_reporter_counters_3_rises;
    reg engine_reporter_counters_3_has_risen;
    reg [1:0] engine_reporter_counters_4_history;
    reg [15:0] engine_reporter_counters_4_rises;
    wire engine_reporter_byte_taken_enable;
    reg [15:0] engine_reporter_snapshot_0;
    reg [15:0] engine_reporter_snapshot_1;
    reg [15:0] engine_reporter_snapshot_2;
    reg [15:0] engine_reporter_snapshot_3;
    reg [15:0] engine_reporter_snapshot_4;
    reg [15:0] engine_reporter_snapshot_5;
    reg [15:0] engine_reporter_snapshot_6;
    reg [15:0] engine_reporter_snapshot_7;
    reg [15:0] engine_reporter_snapshot_8;
    reg [15:0] engine_reporter_snapshot_9;
    reg [15:0] engine_reporter_snapshot_10;
    reg [13:0] engine_reporter_timer;
    reg engine_reporter_is_due;
    reg engine_reporter_sending;
    reg [5:0] engine_reporter_index;
    reg engine_reporter_past_identity;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_0 = 8'd1;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_1 = 8'd1;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_2 = 8'd2;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_3 = 8'd2;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_4 = 8'd2;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_5 = 8'd0;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_6 = 8'd4;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_7 = 8'd0;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_8 = 8'd32;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_9 = 8'd0;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_10 = 8'd84;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_11 = 8'd93;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_12 = 8'd3;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_13 = 8'd128;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_14 = 8'd79;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_15 = 8'd18;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_16 = 8'd0;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_17 = 8'd128;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_18 = 8'd170;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_19 = 8'd107;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_20 = 8'd0;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_21 = 8'd79;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_22 = 8'd110;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_23 = 8'd198;
    localparam [7:0] ENGINE_REPORTER_IDENTITY_24 = 8'd73;
    localparam [5:0] ENGINE_REPORTER_IDENTITY_END = 6'd24;
    localparam [5:0] ENGINE_REPORTER_STATUS_END = 6'd46;
    reg engine_framer_status_ready;
    reg engine_framer_has_work_enable;
    localparam [1:0] ENGINE_FRAMER_SENDING_NOTHING = 2'd0;
    localparam [1:0] ENGINE_FRAMER_SENDING_HEADER = 2'd1;
    localparam [1:0] ENGINE_FRAMER_SENDING_PAYLOAD = 2'd2;
    localparam [1:0] ENGINE_FRAMER_SENDING_CRC = 2'd3;
    reg [1:0] engine_framer_state;
    reg engine_framer_is_status;
    reg [15:0] engine_framer_number;
    reg [2:0] engine_framer_index;
    reg [8:0] engine_framer_payload_left;
    reg [7:0] engine_framer_held;
    reg engine_framer_holding;
    reg engine_framer_unchecked;
    reg [31:0] engine_framer_crc_remainder;
    localparam [31:0] ENGINE_FRAMER_CRC_POLYNOMIAL = 32'hedb88320;
    localparam [7:0] ENGINE_FRAMER_SYNC = 8'd254;
    localparam [7:0] ENGINE_FRAMER_SYNC_END = 8'd1;
    localparam [7:0] ENGINE_FRAMER_STATUS_KIND = 8'd5;
    localparam [7:0] ENGINE_FRAMER_RECORDED_KIND = 8'd6;
    localparam [8:0] ENGINE_FRAMER_STATUS_BYTES = 9'd47;
    localparam [8:0] ENGINE_FRAMER_RECORDED_BYTES = 9'd508;
    wire button_pad_value;
    wire led_pads_0_value;
    wire led_pads_0_pin;
    wire led_pads_1_value;
    wire led_pads_1_pin;
    wire led_pads_2_value;
    wire led_pads_2_pin;
    wire led_pads_3_value;
    wire led_pads_3_pin;
    wire led_pads_4_value;
    wire led_pads_4_pin;
    wire led_pads_5_value;
    wire led_pads_5_pin;
    wire led_pads_6_value;
    wire led_pads_6_pin;
    wire led_pads_7_value;
    wire led_pads_7_pin;
    wire rx_pad_value;
    wire tx_pad_pin;
    wire rd_pad_value;
    wire rd_pad_pin;
    wire wr_pad_value;
    wire wr_pad_pin;
    wire pdm_pads_0_value;
    wire pdm_pads_0_pin;
    wire pdm_pads_1_value;
    wire pdm_pads_1_pin;
    wire bit_clock_pad_pin;
    wire playing_pad_pin;
    wire comparator_pads_0_value;
    wire comparator_pads_1_value;
    wire feedback_pads_0_value;
    wire feedback_pads_0_pin;
    wire feedback_pads_1_value;
    wire feedback_pads_1_pin;
    wire mic_clock_pads_0_pin;
    wire mic_data_pads_0_value;
    wire [7:0] lamps;
    wire [1:0] comparators;
    wire engine_player_pcm_0_overload_1;
    wire [7:0] engine_player_stage_silent_bit_term;
    wire [31:0] engine_recorder_0_queue_fifo_write_data_term;
    wire [47:0] engine_recorder_0_queue_samples_data_term;

    // ---- onebit_board ----
    assign led_0 = led_pads_0_pin;
    assign led_1 = led_pads_1_pin;
    assign led_2 = led_pads_2_pin;
    assign led_3 = led_pads_3_pin;
    assign led_4 = led_pads_4_pin;
    assign led_5 = led_pads_5_pin;
    assign led_6 = led_pads_6_pin;
    assign led_7 = led_pads_7_pin;
    assign uart_tx = tx_pad_pin;
    assign fifo_rd_n = rd_pad_pin;
    assign fifo_wr_n = wr_pad_pin;
    assign pdm_0 = pdm_pads_0_pin;
    assign pdm_1 = pdm_pads_1_pin;
    assign bit_clock = bit_clock_pad_pin;
    assign playing = playing_pad_pin;
    assign feedback_0 = feedback_pads_0_pin;
    assign feedback_1 = feedback_pads_1_pin;
    assign mic_clock_0 = mic_clock_pads_0_pin;
    assign lamps = {3'd0, engine_recorder_0_recording, engine_reporter_had_error, engine_reporter_counters_0_has_risen, engine_player_stage_pins_are_stream, ~timer_reset};
    assign comparators = {comparator_pads_1_value, comparator_pads_0_value};

    // ---- all registers ----
    always @(posedge system_clock) begin
        begin
            if (~timer_may_run[1]) timer_clocks <= 9'd0;
            else if (timer_reset) timer_clocks <= timer_clocks + 9'd1;
        end
        timer_may_run <= {timer_may_run[0], system_locked & button_pad_value};
        begin
            if (receiver_bits_left == 4'd0) receiver_phase <= RECEIVER_FIRST_PHASE;
            else receiver_phase <= receiver_next_phase[11:0];
        end
        begin
            if (transmitter_bytes_ready & engine_framer_holding) transmitter_shift <= {engine_framer_held, 1'b0};
            else if (transmitter_phase[12] & (transmitter_bits_left != 4'd0)) transmitter_shift <= {1'b1, transmitter_shift[8:1]};
            if (timer_reset) transmitter_shift <= 9'd511;
        end
        begin
            if (transmitter_bytes_ready & engine_framer_holding) transmitter_bits_left <= 4'd9;
            else if (transmitter_phase[12] & (transmitter_bits_left != 4'd0)) transmitter_bits_left <= transmitter_bits_left - 4'd1;
            if (timer_reset) transmitter_bits_left <= 4'd0;
        end
        begin
            if (timer_reset) transmitter_phase <= 13'd0;
            else transmitter_phase <= {1'b0, transmitter_phase[11:0]} + TRANSMITTER_STEP;
        end
        begin
            if (timer_reset) engine_control_setup_0 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_0 <= engine_control_recent_0;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_0 <= engine_control_recent_1;
        end
        begin
            if (timer_reset) engine_control_setup_2 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_2 <= engine_control_recent_2;
        end
        begin
            if (timer_reset) engine_control_setup_3 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_3 <= engine_control_recent_3;
        end
        begin
            if (timer_reset) engine_control_setup_6 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_6 <= engine_control_recent_6;
        end
        begin
            if (engine_control_restarting | engine_player_underrun) engine_player_gate_is_open <= 1'b0;
            else if (engine_player_has_enough | engine_control_end_seen) engine_player_gate_is_open <= 1'b1;
        end
        begin
            if (engine_control_begins_session) engine_control_end_seen <= 1'b0;
            else if (engine_control_deframer_passed & engine_control_in_session) begin
                if (engine_control_deframer_frame_kind == ENGINE_CONTROL_END_KIND) engine_control_end_seen <= 1'b1;
            end
            if (timer_reset) engine_control_end_seen <= 1'b0;
        end
        engine_player_has_enough <= (|(engine_player_fifo_level & 16'hf800)) & ~engine_control_restarting;
        begin
            if (engine_player_stage_ticking) begin
                if (engine_player_deserializer_bits_left == 3'd0) engine_player_deserializer_playing <= engine_player_deserializer_cycle_is_whole;
            end
            if (engine_control_restarting) engine_player_deserializer_playing <= 1'b0;
        end
        engine_player_deserializer_stepped <= engine_player_stage_ticking;
        engine_player_stage_second_half <= engine_player_stage_clocks_left <= {1'b0, engine_control_setup_1[7:1]};
        begin
            if (engine_player_stage_ticking) engine_player_stage_pins_are_stream <= engine_player_stage_is_waiting;
            if (engine_control_restarting) engine_player_stage_pins_are_stream <= 1'b0;
        end
        if (engine_recorder_0_while_pcm_enable) begin : engine_recorder_0_while_pcm
            reg engine_recorder_0_decimator_cic_divider_event;
            reg engine_recorder_0_decimator_cic_divider_picked;
            reg engine_recorder_0_decimator_cic_result_valid;
            reg [23:0] engine_recorder_0_decimator_cic_result;
            reg engine_recorder_0_decimator_output_48k;
            reg [23:0] engine_recorder_0_decimator_cic_negative_weight_value;
            reg [23:0] engine_recorder_0_decimator_cic_weight_value;
            reg [23:0] engine_recorder_0_decimator_cic_right_input;
            reg [23:0] engine_recorder_0_decimator_cic_left_input;
            reg [2:0] engine_recorder_0_pcm_byte_next;
            reg engine_recorder_0_decimator_pcm_ready;
            reg engine_recorder_0_decimator_has_frame_next;
            reg [47:0] engine_recorder_0_decimator_frame_next;
            reg engine_recorder_0_decimator_has_left_next;
            reg [23:0] engine_recorder_0_decimator_left_next;
            reg engine_recorder_0_decimator_second_done_next;
            reg [9:0] engine_recorder_0_decimator_second_excess;
            reg [23:0] engine_recorder_0_decimator_second_saturated_next;
            reg signed [32:0] engine_recorder_0_decimator_second_sum_next;
            reg engine_recorder_0_decimator_second_carry_next;
            reg signed [23:0] engine_recorder_0_decimator_second_operand_next;
            reg engine_recorder_0_decimator_second_stored_next;
            reg signed [9:0] engine_recorder_0_decimator_second_position_next;
            reg [7:0] engine_recorder_0_decimator_second_last_tap_value;
            reg signed [8:0] engine_recorder_0_decimator_second_age_next;
            reg engine_recorder_0_decimator_second_is_tap;
            reg [3:0] engine_recorder_0_decimator_second_halving_next;
            reg [2:0] engine_recorder_0_decimator_second_subtracting_next;
            reg [2:0] engine_recorder_0_decimator_second_adding_next;
            reg [9:0] engine_recorder_0_decimator_second_last_step_value;
            reg engine_recorder_0_decimator_second_divider_event;
            reg engine_recorder_0_decimator_second_divider_picked;
            reg [6:0] engine_recorder_0_decimator_second_running_next;
            reg engine_recorder_0_decimator_second_mirrored_next;
            reg [9:0] engine_recorder_0_decimator_second_first_step_value;
            reg [9:0] engine_recorder_0_decimator_second_step_next;
            reg [8:0] engine_recorder_0_decimator_second_newest_next;
            reg [5:0] engine_recorder_0_decimator_second_divider_gap_value;
            reg [5:0] engine_recorder_0_decimator_second_divider_first_gap_value;
            reg [5:0] engine_recorder_0_decimator_second_divider_remaining_next;
            reg engine_recorder_0_decimator_second_ring_is_full_next;
            reg [8:0] engine_recorder_0_decimator_second_head_next;
            reg engine_recorder_0_decimator_first_done_next;
            reg [9:0] engine_recorder_0_decimator_first_excess;
            reg [23:0] engine_recorder_0_decimator_first_saturated_next;
            reg signed [32:0] engine_recorder_0_decimator_first_sum_next;
            reg engine_recorder_0_decimator_first_carry_next;
            reg signed [23:0] engine_recorder_0_decimator_first_operand_next;
            reg engine_recorder_0_decimator_first_stored_next;
            reg signed [8:0] engine_recorder_0_decimator_first_position_next;
            reg [7:0] engine_recorder_0_decimator_first_last_tap_value;
            reg signed [7:0] engine_recorder_0_decimator_first_age_next;
            reg engine_recorder_0_decimator_first_is_tap;
            reg [3:0] engine_recorder_0_decimator_first_halving_next;
            reg [2:0] engine_recorder_0_decimator_first_subtracting_next;
            reg [2:0] engine_recorder_0_decimator_first_adding_next;
            reg [9:0] engine_recorder_0_decimator_first_last_step_value;
            reg engine_recorder_0_decimator_first_divider_event;
            reg engine_recorder_0_decimator_first_divider_picked;
            reg [6:0] engine_recorder_0_decimator_first_running_next;
            reg engine_recorder_0_decimator_first_mirrored_next;
            reg [9:0] engine_recorder_0_decimator_first_first_step_value;
            reg [9:0] engine_recorder_0_decimator_first_step_next;
            reg [7:0] engine_recorder_0_decimator_first_newest_next;
            reg [5:0] engine_recorder_0_decimator_first_divider_gap_value;
            reg [5:0] engine_recorder_0_decimator_first_divider_first_gap_value;
            reg [5:0] engine_recorder_0_decimator_first_divider_remaining_next;
            reg engine_recorder_0_decimator_first_ring_is_full_next;
            reg [7:0] engine_recorder_0_decimator_first_head_next;
            reg engine_recorder_0_decimator_cic_combs_3_sample_valid;
            reg engine_recorder_0_decimator_cic_combs_3_done_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_3_sample;
            reg [23:0] engine_recorder_0_decimator_cic_combs_3_difference_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_3_inverse_before_last_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_3_last_next;
            reg engine_recorder_0_decimator_cic_combs_2_sample_valid;
            reg engine_recorder_0_decimator_cic_combs_2_done_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_2_sample;
            reg [23:0] engine_recorder_0_decimator_cic_combs_2_difference_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_2_inverse_before_last_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_2_last_next;
            reg engine_recorder_0_decimator_cic_combs_1_sample_valid;
            reg engine_recorder_0_decimator_cic_combs_1_done_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_1_sample;
            reg [23:0] engine_recorder_0_decimator_cic_combs_1_difference_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_1_inverse_before_last_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_1_last_next;
            reg engine_recorder_0_decimator_cic_combs_0_sample_valid;
            reg engine_recorder_0_decimator_cic_combs_0_done_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_0_sample;
            reg [23:0] engine_recorder_0_decimator_cic_combs_0_difference_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_0_inverse_before_last_next;
            reg [23:0] engine_recorder_0_decimator_cic_combs_0_last_next;
            reg engine_recorder_0_decimator_cic_right_is_due_next;
            reg [5:0] engine_recorder_0_decimator_cic_divider_gap_value;
            reg [5:0] engine_recorder_0_decimator_cic_divider_first_gap_value;
            reg [5:0] engine_recorder_0_decimator_cic_divider_remaining_next;
            reg [23:0] engine_recorder_0_decimator_cic_right_3_next;
            reg [23:0] engine_recorder_0_decimator_cic_right_2_next;
            reg [23:0] engine_recorder_0_decimator_cic_right_1_next;
            reg [23:0] engine_recorder_0_decimator_cic_right_0_next;
            reg [23:0] engine_recorder_0_decimator_cic_left_3_next;
            reg [23:0] engine_recorder_0_decimator_cic_left_2_next;
            reg [23:0] engine_recorder_0_decimator_cic_left_1_next;
            reg [23:0] engine_recorder_0_decimator_cic_left_0_next;
            reg engine_recorder_0_decimator_bits_valid;
            reg [4:0] engine_recorder_0_decimator_cic_integrating_next;
            reg engine_recorder_0_decimator_cic_again_next;
            reg [1:0] engine_recorder_0_decimator_cic_held_next;
            engine_recorder_0_decimator_cic_divider_event = engine_recorder_0_decimator_cic_integrating[4];
            engine_recorder_0_decimator_cic_divider_picked = engine_recorder_0_decimator_cic_divider_event & ~(|(engine_recorder_0_decimator_cic_divider_remaining));
            engine_recorder_0_decimator_cic_result_valid = engine_recorder_0_decimator_cic_divider_picked | engine_recorder_0_decimator_cic_right_is_due;
            begin
                if (engine_recorder_0_decimator_cic_right_is_due) engine_recorder_0_decimator_cic_result = engine_recorder_0_decimator_cic_waiting_right;
                else engine_recorder_0_decimator_cic_result = engine_recorder_0_decimator_cic_left_3;
            end
            engine_recorder_0_decimator_output_48k = engine_control_settings_record[0] == 1'b1;
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_cic_negative_weight_value = ENGINE_RECORDER_0_DECIMATOR_CIC_NEGATIVE_WEIGHT_AT_48K;
                else engine_recorder_0_decimator_cic_negative_weight_value = ENGINE_RECORDER_0_DECIMATOR_CIC_NEGATIVE_WEIGHT_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_cic_weight_value = ENGINE_RECORDER_0_DECIMATOR_CIC_WEIGHT_AT_48K;
                else engine_recorder_0_decimator_cic_weight_value = ENGINE_RECORDER_0_DECIMATOR_CIC_WEIGHT_AT_44K1;
            end
            begin
                if (~engine_recorder_0_decimator_cic_held[1]) engine_recorder_0_decimator_cic_right_input = engine_recorder_0_decimator_cic_negative_weight_value;
                else engine_recorder_0_decimator_cic_right_input = engine_recorder_0_decimator_cic_weight_value;
            end
            begin
                if (~engine_recorder_0_decimator_cic_held[0]) engine_recorder_0_decimator_cic_left_input = engine_recorder_0_decimator_cic_negative_weight_value;
                else engine_recorder_0_decimator_cic_left_input = engine_recorder_0_decimator_cic_weight_value;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_pcm_byte_next = 3'd0;
                else if (engine_recorder_0_decimator_has_frame & engine_recorder_0_queue_in_samples) begin
                    if (engine_recorder_0_pcm_byte == 3'd5) engine_recorder_0_pcm_byte_next = 3'd0;
                    else engine_recorder_0_pcm_byte_next = engine_recorder_0_pcm_byte + 3'd1;
                end
                else engine_recorder_0_pcm_byte_next = engine_recorder_0_pcm_byte;
            end
            engine_recorder_0_decimator_pcm_ready = engine_recorder_0_queue_in_samples & (engine_recorder_0_pcm_byte == 3'd5);
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_has_frame_next = 1'b0;
                else begin
                    engine_recorder_0_decimator_has_frame_next = engine_recorder_0_decimator_has_frame;
                    if (engine_recorder_0_decimator_pcm_ready) engine_recorder_0_decimator_has_frame_next = 1'b0;
                    if (engine_recorder_0_decimator_second_done) begin
                        if (engine_recorder_0_decimator_has_left) begin
                            if (~engine_recorder_0_decimator_has_frame) engine_recorder_0_decimator_has_frame_next = 1'b1;
                        end
                    end
                end
            end
            begin
                engine_recorder_0_decimator_frame_next = engine_recorder_0_decimator_frame;
                if (engine_recorder_0_decimator_second_done) begin
                    if (engine_recorder_0_decimator_has_left) begin
                        if (~engine_recorder_0_decimator_has_frame) engine_recorder_0_decimator_frame_next = {24'd0, engine_recorder_0_decimator_left} | {engine_recorder_0_decimator_second_saturated, 24'd0};
                    end
                end
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_has_left_next = 1'b0;
                else if (engine_recorder_0_decimator_second_done) engine_recorder_0_decimator_has_left_next = ~engine_recorder_0_decimator_has_left;
                else engine_recorder_0_decimator_has_left_next = engine_recorder_0_decimator_has_left;
            end
            begin
                engine_recorder_0_decimator_left_next = engine_recorder_0_decimator_left;
                if (engine_recorder_0_decimator_second_done) begin
                    if (~engine_recorder_0_decimator_has_left) engine_recorder_0_decimator_left_next = engine_recorder_0_decimator_second_saturated;
                end
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_second_done_next = 1'b0;
                else engine_recorder_0_decimator_second_done_next = engine_recorder_0_decimator_second_running[6:5] == 2'd2;
            end
            engine_recorder_0_decimator_second_excess = engine_recorder_0_decimator_second_sum[32:23];
            begin
                if ((|(engine_recorder_0_decimator_second_excess)) & ~(&(engine_recorder_0_decimator_second_excess))) begin
                    if (engine_recorder_0_decimator_second_excess[9]) engine_recorder_0_decimator_second_saturated_next = 24'h800000;
                    else engine_recorder_0_decimator_second_saturated_next = 24'h7fffff;
                end
                else engine_recorder_0_decimator_second_saturated_next = engine_recorder_0_decimator_second_sum[23:0];
            end
            begin
                if (~engine_recorder_0_decimator_second_running[5]) engine_recorder_0_decimator_second_sum_next = 33'h80000;
                else if (engine_recorder_0_decimator_second_halving[3]) engine_recorder_0_decimator_second_sum_next = {engine_recorder_0_decimator_second_sum[32], engine_recorder_0_decimator_second_sum[32:1]};
                else engine_recorder_0_decimator_second_sum_next = engine_recorder_0_decimator_second_sum + {{9{engine_recorder_0_decimator_second_operand[23]}}, engine_recorder_0_decimator_second_operand} + {32'd0, engine_recorder_0_decimator_second_carry};
            end
            begin
                engine_recorder_0_decimator_second_carry_next = 1'b0;
                if (engine_recorder_0_decimator_second_adding[2] & engine_recorder_0_decimator_second_stored) begin
                    if (engine_recorder_0_decimator_second_subtracting[2]) engine_recorder_0_decimator_second_carry_next = 1'b1;
                end
            end
            begin
                if (engine_recorder_0_decimator_second_adding[2] & engine_recorder_0_decimator_second_stored) begin
                    if (engine_recorder_0_decimator_second_subtracting[2]) engine_recorder_0_decimator_second_operand_next = ~engine_recorder_0_decimator_second_ring_read_data;
                    else engine_recorder_0_decimator_second_operand_next = engine_recorder_0_decimator_second_ring_read_data;
                end
                else engine_recorder_0_decimator_second_operand_next = 24'd0;
            end
            engine_recorder_0_decimator_second_stored_next = engine_recorder_0_decimator_second_ring_is_full | ($signed(engine_recorder_0_decimator_second_position) >= $signed(10'd0));
            engine_recorder_0_decimator_second_position_next = 10'd0 - {engine_recorder_0_decimator_second_age, 1'b0} + {1'b0, engine_recorder_0_decimator_second_newest};
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_second_last_tap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_TAP_AT_48K;
                else engine_recorder_0_decimator_second_last_tap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_TAP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_second_mirrored) engine_recorder_0_decimator_second_age_next = {1'b0, engine_recorder_0_decimator_second_last_tap_value - (engine_recorder_0_decimator_second_program_data & 8'd127)};
                else engine_recorder_0_decimator_second_age_next = {1'b0, engine_recorder_0_decimator_second_program_data & 8'd127};
            end
            engine_recorder_0_decimator_second_is_tap = engine_recorder_0_decimator_second_program_data != ENGINE_RECORDER_0_DECIMATOR_SECOND_HALVE;
            engine_recorder_0_decimator_second_halving_next = {engine_recorder_0_decimator_second_halving[2:0], engine_recorder_0_decimator_second_mirrored & ~engine_recorder_0_decimator_second_is_tap};
            engine_recorder_0_decimator_second_subtracting_next = {engine_recorder_0_decimator_second_subtracting[1:0], engine_recorder_0_decimator_second_program_data[7]};
            engine_recorder_0_decimator_second_adding_next = {engine_recorder_0_decimator_second_adding[1:0], engine_recorder_0_decimator_second_running[1] & engine_recorder_0_decimator_second_is_tap};
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_second_last_step_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_STEP_AT_48K;
                else engine_recorder_0_decimator_second_last_step_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_LAST_STEP_AT_44K1;
            end
            engine_recorder_0_decimator_second_divider_event = engine_recorder_0_decimator_first_done & engine_recorder_0_decimator_second_head[0];
            engine_recorder_0_decimator_second_divider_picked = engine_recorder_0_decimator_second_divider_event & ~(|(engine_recorder_0_decimator_second_divider_remaining));
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_second_running_next = 7'd0;
                else if (engine_recorder_0_decimator_second_divider_picked) engine_recorder_0_decimator_second_running_next = 7'd1;
                else if (engine_recorder_0_decimator_second_done & ~engine_recorder_0_decimator_second_newest[0]) engine_recorder_0_decimator_second_running_next = 7'd1;
                else engine_recorder_0_decimator_second_running_next = {engine_recorder_0_decimator_second_running[5:0], engine_recorder_0_decimator_second_running[0] & (engine_recorder_0_decimator_second_step != engine_recorder_0_decimator_second_last_step_value)};
            end
            engine_recorder_0_decimator_second_mirrored_next = engine_recorder_0_decimator_second_step[0];
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_second_first_step_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_FIRST_STEP_AT_48K;
                else engine_recorder_0_decimator_second_first_step_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_FIRST_STEP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_second_running[0]) engine_recorder_0_decimator_second_step_next = engine_recorder_0_decimator_second_step + 10'd1;
                else engine_recorder_0_decimator_second_step_next = engine_recorder_0_decimator_second_first_step_value;
            end
            begin
                if (engine_recorder_0_decimator_second_divider_picked) engine_recorder_0_decimator_second_newest_next = {engine_recorder_0_decimator_second_head[8:1], 1'b0};
                else if (engine_recorder_0_decimator_second_done & ~engine_recorder_0_decimator_second_newest[0]) engine_recorder_0_decimator_second_newest_next = {engine_recorder_0_decimator_second_newest[8:1], 1'b1};
                else engine_recorder_0_decimator_second_newest_next = engine_recorder_0_decimator_second_newest;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_second_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_GAP_AT_48K;
                else engine_recorder_0_decimator_second_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_GAP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_second_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_FIRST_GAP_AT_48K;
                else engine_recorder_0_decimator_second_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_SECOND_DIVIDER_FIRST_GAP_AT_44K1;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_second_divider_remaining_next = engine_recorder_0_decimator_second_divider_first_gap_value;
                else if (engine_recorder_0_decimator_second_divider_picked) engine_recorder_0_decimator_second_divider_remaining_next = engine_recorder_0_decimator_second_divider_gap_value;
                else if (engine_recorder_0_decimator_second_divider_event) engine_recorder_0_decimator_second_divider_remaining_next = engine_recorder_0_decimator_second_divider_remaining - 6'd1;
                else engine_recorder_0_decimator_second_divider_remaining_next = engine_recorder_0_decimator_second_divider_remaining;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_second_ring_is_full_next = 1'b0;
                else engine_recorder_0_decimator_second_ring_is_full_next = engine_recorder_0_decimator_second_ring_is_full | (&(engine_recorder_0_decimator_second_head));
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_second_head_next = 9'd0;
                else if (engine_recorder_0_decimator_first_done) engine_recorder_0_decimator_second_head_next = engine_recorder_0_decimator_second_head + 9'd1;
                else engine_recorder_0_decimator_second_head_next = engine_recorder_0_decimator_second_head;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_first_done_next = 1'b0;
                else engine_recorder_0_decimator_first_done_next = engine_recorder_0_decimator_first_running[6:5] == 2'd2;
            end
            engine_recorder_0_decimator_first_excess = engine_recorder_0_decimator_first_sum[32:23];
            begin
                if ((|(engine_recorder_0_decimator_first_excess)) & ~(&(engine_recorder_0_decimator_first_excess))) begin
                    if (engine_recorder_0_decimator_first_excess[9]) engine_recorder_0_decimator_first_saturated_next = 24'h800000;
                    else engine_recorder_0_decimator_first_saturated_next = 24'h7fffff;
                end
                else engine_recorder_0_decimator_first_saturated_next = engine_recorder_0_decimator_first_sum[23:0];
            end
            begin
                if (~engine_recorder_0_decimator_first_running[5]) engine_recorder_0_decimator_first_sum_next = 33'h80000;
                else if (engine_recorder_0_decimator_first_halving[3]) engine_recorder_0_decimator_first_sum_next = {engine_recorder_0_decimator_first_sum[32], engine_recorder_0_decimator_first_sum[32:1]};
                else engine_recorder_0_decimator_first_sum_next = engine_recorder_0_decimator_first_sum + {{9{engine_recorder_0_decimator_first_operand[23]}}, engine_recorder_0_decimator_first_operand} + {32'd0, engine_recorder_0_decimator_first_carry};
            end
            begin
                engine_recorder_0_decimator_first_carry_next = 1'b0;
                if (engine_recorder_0_decimator_first_adding[2] & engine_recorder_0_decimator_first_stored) begin
                    if (engine_recorder_0_decimator_first_subtracting[2]) engine_recorder_0_decimator_first_carry_next = 1'b1;
                end
            end
            begin
                if (engine_recorder_0_decimator_first_adding[2] & engine_recorder_0_decimator_first_stored) begin
                    if (engine_recorder_0_decimator_first_subtracting[2]) engine_recorder_0_decimator_first_operand_next = ~engine_recorder_0_decimator_first_ring_read_data;
                    else engine_recorder_0_decimator_first_operand_next = engine_recorder_0_decimator_first_ring_read_data;
                end
                else engine_recorder_0_decimator_first_operand_next = 24'd0;
            end
            engine_recorder_0_decimator_first_stored_next = engine_recorder_0_decimator_first_ring_is_full | ($signed(engine_recorder_0_decimator_first_position) >= $signed(9'd0));
            engine_recorder_0_decimator_first_position_next = 9'd0 - {engine_recorder_0_decimator_first_age, 1'b0} + {1'b0, engine_recorder_0_decimator_first_newest};
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_first_last_tap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_TAP_AT_48K;
                else engine_recorder_0_decimator_first_last_tap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_TAP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_first_mirrored) engine_recorder_0_decimator_first_age_next = engine_recorder_0_decimator_first_last_tap_value - (engine_recorder_0_decimator_first_program_data & 8'd127);
                else engine_recorder_0_decimator_first_age_next = engine_recorder_0_decimator_first_program_data & 8'd127;
            end
            engine_recorder_0_decimator_first_is_tap = engine_recorder_0_decimator_first_program_data != ENGINE_RECORDER_0_DECIMATOR_FIRST_HALVE;
            engine_recorder_0_decimator_first_halving_next = {engine_recorder_0_decimator_first_halving[2:0], engine_recorder_0_decimator_first_mirrored & ~engine_recorder_0_decimator_first_is_tap};
            engine_recorder_0_decimator_first_subtracting_next = {engine_recorder_0_decimator_first_subtracting[1:0], engine_recorder_0_decimator_first_program_data[7]};
            engine_recorder_0_decimator_first_adding_next = {engine_recorder_0_decimator_first_adding[1:0], engine_recorder_0_decimator_first_running[1] & engine_recorder_0_decimator_first_is_tap};
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_first_last_step_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_STEP_AT_48K;
                else engine_recorder_0_decimator_first_last_step_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_LAST_STEP_AT_44K1;
            end
            engine_recorder_0_decimator_first_divider_event = engine_recorder_0_decimator_cic_combs_3_done & engine_recorder_0_decimator_first_head[0];
            engine_recorder_0_decimator_first_divider_picked = engine_recorder_0_decimator_first_divider_event & ~(|(engine_recorder_0_decimator_first_divider_remaining));
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_first_running_next = 7'd0;
                else if (engine_recorder_0_decimator_first_divider_picked) engine_recorder_0_decimator_first_running_next = 7'd1;
                else if (engine_recorder_0_decimator_first_done & ~engine_recorder_0_decimator_first_newest[0]) engine_recorder_0_decimator_first_running_next = 7'd1;
                else engine_recorder_0_decimator_first_running_next = {engine_recorder_0_decimator_first_running[5:0], engine_recorder_0_decimator_first_running[0] & (engine_recorder_0_decimator_first_step != engine_recorder_0_decimator_first_last_step_value)};
            end
            engine_recorder_0_decimator_first_mirrored_next = engine_recorder_0_decimator_first_step[0];
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_first_first_step_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_FIRST_STEP_AT_48K;
                else engine_recorder_0_decimator_first_first_step_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_FIRST_STEP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_first_running[0]) engine_recorder_0_decimator_first_step_next = engine_recorder_0_decimator_first_step + 10'd1;
                else engine_recorder_0_decimator_first_step_next = engine_recorder_0_decimator_first_first_step_value;
            end
            begin
                if (engine_recorder_0_decimator_first_divider_picked) engine_recorder_0_decimator_first_newest_next = {engine_recorder_0_decimator_first_head[7:1], 1'b0};
                else if (engine_recorder_0_decimator_first_done & ~engine_recorder_0_decimator_first_newest[0]) engine_recorder_0_decimator_first_newest_next = {engine_recorder_0_decimator_first_newest[7:1], 1'b1};
                else engine_recorder_0_decimator_first_newest_next = engine_recorder_0_decimator_first_newest;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_first_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_GAP_AT_48K;
                else engine_recorder_0_decimator_first_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_GAP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_first_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_FIRST_GAP_AT_48K;
                else engine_recorder_0_decimator_first_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_FIRST_DIVIDER_FIRST_GAP_AT_44K1;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_first_divider_remaining_next = engine_recorder_0_decimator_first_divider_first_gap_value;
                else if (engine_recorder_0_decimator_first_divider_picked) engine_recorder_0_decimator_first_divider_remaining_next = engine_recorder_0_decimator_first_divider_gap_value;
                else if (engine_recorder_0_decimator_first_divider_event) engine_recorder_0_decimator_first_divider_remaining_next = engine_recorder_0_decimator_first_divider_remaining - 6'd1;
                else engine_recorder_0_decimator_first_divider_remaining_next = engine_recorder_0_decimator_first_divider_remaining;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_first_ring_is_full_next = 1'b0;
                else engine_recorder_0_decimator_first_ring_is_full_next = engine_recorder_0_decimator_first_ring_is_full | (&(engine_recorder_0_decimator_first_head));
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_first_head_next = 8'd0;
                else if (engine_recorder_0_decimator_cic_combs_3_done) engine_recorder_0_decimator_first_head_next = engine_recorder_0_decimator_first_head + 8'd1;
                else engine_recorder_0_decimator_first_head_next = engine_recorder_0_decimator_first_head;
            end
            engine_recorder_0_decimator_cic_combs_3_sample_valid = engine_recorder_0_decimator_cic_combs_2_done;
            engine_recorder_0_decimator_cic_combs_3_done_next = engine_recorder_0_decimator_cic_combs_3_sample_valid & ~engine_control_restarting;
            engine_recorder_0_decimator_cic_combs_3_sample = engine_recorder_0_decimator_cic_combs_2_difference;
            engine_recorder_0_decimator_cic_combs_3_difference_next = engine_recorder_0_decimator_cic_combs_3_sample - ~engine_recorder_0_decimator_cic_combs_3_inverse_before_last;
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_3_inverse_before_last_next = 24'hffffff;
                else if (engine_recorder_0_decimator_cic_combs_3_sample_valid) engine_recorder_0_decimator_cic_combs_3_inverse_before_last_next = ~engine_recorder_0_decimator_cic_combs_3_last;
                else engine_recorder_0_decimator_cic_combs_3_inverse_before_last_next = engine_recorder_0_decimator_cic_combs_3_inverse_before_last;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_3_last_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_combs_3_sample_valid) engine_recorder_0_decimator_cic_combs_3_last_next = engine_recorder_0_decimator_cic_combs_3_sample;
                else engine_recorder_0_decimator_cic_combs_3_last_next = engine_recorder_0_decimator_cic_combs_3_last;
            end
            engine_recorder_0_decimator_cic_combs_2_sample_valid = engine_recorder_0_decimator_cic_combs_1_done;
            engine_recorder_0_decimator_cic_combs_2_done_next = engine_recorder_0_decimator_cic_combs_2_sample_valid & ~engine_control_restarting;
            engine_recorder_0_decimator_cic_combs_2_sample = engine_recorder_0_decimator_cic_combs_1_difference;
            engine_recorder_0_decimator_cic_combs_2_difference_next = engine_recorder_0_decimator_cic_combs_2_sample - ~engine_recorder_0_decimator_cic_combs_2_inverse_before_last;
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_2_inverse_before_last_next = 24'hffffff;
                else if (engine_recorder_0_decimator_cic_combs_2_sample_valid) engine_recorder_0_decimator_cic_combs_2_inverse_before_last_next = ~engine_recorder_0_decimator_cic_combs_2_last;
                else engine_recorder_0_decimator_cic_combs_2_inverse_before_last_next = engine_recorder_0_decimator_cic_combs_2_inverse_before_last;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_2_last_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_combs_2_sample_valid) engine_recorder_0_decimator_cic_combs_2_last_next = engine_recorder_0_decimator_cic_combs_2_sample;
                else engine_recorder_0_decimator_cic_combs_2_last_next = engine_recorder_0_decimator_cic_combs_2_last;
            end
            engine_recorder_0_decimator_cic_combs_1_sample_valid = engine_recorder_0_decimator_cic_combs_0_done;
            engine_recorder_0_decimator_cic_combs_1_done_next = engine_recorder_0_decimator_cic_combs_1_sample_valid & ~engine_control_restarting;
            engine_recorder_0_decimator_cic_combs_1_sample = engine_recorder_0_decimator_cic_combs_0_difference;
            engine_recorder_0_decimator_cic_combs_1_difference_next = engine_recorder_0_decimator_cic_combs_1_sample - ~engine_recorder_0_decimator_cic_combs_1_inverse_before_last;
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_1_inverse_before_last_next = 24'hffffff;
                else if (engine_recorder_0_decimator_cic_combs_1_sample_valid) engine_recorder_0_decimator_cic_combs_1_inverse_before_last_next = ~engine_recorder_0_decimator_cic_combs_1_last;
                else engine_recorder_0_decimator_cic_combs_1_inverse_before_last_next = engine_recorder_0_decimator_cic_combs_1_inverse_before_last;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_1_last_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_combs_1_sample_valid) engine_recorder_0_decimator_cic_combs_1_last_next = engine_recorder_0_decimator_cic_combs_1_sample;
                else engine_recorder_0_decimator_cic_combs_1_last_next = engine_recorder_0_decimator_cic_combs_1_last;
            end
            engine_recorder_0_decimator_cic_combs_0_sample_valid = engine_recorder_0_decimator_cic_result_valid;
            engine_recorder_0_decimator_cic_combs_0_done_next = engine_recorder_0_decimator_cic_combs_0_sample_valid & ~engine_control_restarting;
            engine_recorder_0_decimator_cic_combs_0_sample = engine_recorder_0_decimator_cic_result;
            engine_recorder_0_decimator_cic_combs_0_difference_next = engine_recorder_0_decimator_cic_combs_0_sample - ~engine_recorder_0_decimator_cic_combs_0_inverse_before_last;
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_0_inverse_before_last_next = 24'hffffff;
                else if (engine_recorder_0_decimator_cic_combs_0_sample_valid) engine_recorder_0_decimator_cic_combs_0_inverse_before_last_next = ~engine_recorder_0_decimator_cic_combs_0_last;
                else engine_recorder_0_decimator_cic_combs_0_inverse_before_last_next = engine_recorder_0_decimator_cic_combs_0_inverse_before_last;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_combs_0_last_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_combs_0_sample_valid) engine_recorder_0_decimator_cic_combs_0_last_next = engine_recorder_0_decimator_cic_combs_0_sample;
                else engine_recorder_0_decimator_cic_combs_0_last_next = engine_recorder_0_decimator_cic_combs_0_last;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_right_is_due_next = 1'b0;
                else engine_recorder_0_decimator_cic_right_is_due_next = engine_recorder_0_decimator_cic_divider_picked;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_cic_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_GAP_AT_48K;
                else engine_recorder_0_decimator_cic_divider_gap_value = ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_GAP_AT_44K1;
            end
            begin
                if (engine_recorder_0_decimator_output_48k) engine_recorder_0_decimator_cic_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_FIRST_GAP_AT_48K;
                else engine_recorder_0_decimator_cic_divider_first_gap_value = ENGINE_RECORDER_0_DECIMATOR_CIC_DIVIDER_FIRST_GAP_AT_44K1;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_divider_remaining_next = engine_recorder_0_decimator_cic_divider_first_gap_value;
                else if (engine_recorder_0_decimator_cic_divider_picked) engine_recorder_0_decimator_cic_divider_remaining_next = engine_recorder_0_decimator_cic_divider_gap_value;
                else if (engine_recorder_0_decimator_cic_divider_event) engine_recorder_0_decimator_cic_divider_remaining_next = engine_recorder_0_decimator_cic_divider_remaining - 6'd1;
                else engine_recorder_0_decimator_cic_divider_remaining_next = engine_recorder_0_decimator_cic_divider_remaining;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_right_3_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[3]) engine_recorder_0_decimator_cic_right_3_next = engine_recorder_0_decimator_cic_right_3 + engine_recorder_0_decimator_cic_right_2;
                else engine_recorder_0_decimator_cic_right_3_next = engine_recorder_0_decimator_cic_right_3;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_right_2_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[2]) engine_recorder_0_decimator_cic_right_2_next = engine_recorder_0_decimator_cic_right_2 + engine_recorder_0_decimator_cic_right_1;
                else engine_recorder_0_decimator_cic_right_2_next = engine_recorder_0_decimator_cic_right_2;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_right_1_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[1]) engine_recorder_0_decimator_cic_right_1_next = engine_recorder_0_decimator_cic_right_1 + engine_recorder_0_decimator_cic_right_0;
                else engine_recorder_0_decimator_cic_right_1_next = engine_recorder_0_decimator_cic_right_1;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_right_0_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[0]) engine_recorder_0_decimator_cic_right_0_next = engine_recorder_0_decimator_cic_right_0 + engine_recorder_0_decimator_cic_right_input;
                else engine_recorder_0_decimator_cic_right_0_next = engine_recorder_0_decimator_cic_right_0;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_left_3_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[3]) engine_recorder_0_decimator_cic_left_3_next = engine_recorder_0_decimator_cic_left_3 + engine_recorder_0_decimator_cic_left_2;
                else engine_recorder_0_decimator_cic_left_3_next = engine_recorder_0_decimator_cic_left_3;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_left_2_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[2]) engine_recorder_0_decimator_cic_left_2_next = engine_recorder_0_decimator_cic_left_2 + engine_recorder_0_decimator_cic_left_1;
                else engine_recorder_0_decimator_cic_left_2_next = engine_recorder_0_decimator_cic_left_2;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_left_1_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[1]) engine_recorder_0_decimator_cic_left_1_next = engine_recorder_0_decimator_cic_left_1 + engine_recorder_0_decimator_cic_left_0;
                else engine_recorder_0_decimator_cic_left_1_next = engine_recorder_0_decimator_cic_left_1;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_left_0_next = 24'd0;
                else if (engine_recorder_0_decimator_cic_integrating[0]) engine_recorder_0_decimator_cic_left_0_next = engine_recorder_0_decimator_cic_left_0 + engine_recorder_0_decimator_cic_left_input;
                else engine_recorder_0_decimator_cic_left_0_next = engine_recorder_0_decimator_cic_left_0;
            end
            engine_recorder_0_decimator_bits_valid = engine_recorder_0_adc_sampled & engine_recorder_0_takes_pcm;
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_integrating_next = 5'd0;
                else engine_recorder_0_decimator_cic_integrating_next = {engine_recorder_0_decimator_cic_integrating[3:0], engine_recorder_0_decimator_bits_valid | engine_recorder_0_decimator_cic_again};
            end
            begin
                if (engine_control_restarting) engine_recorder_0_decimator_cic_again_next = 1'b0;
                else engine_recorder_0_decimator_cic_again_next = engine_recorder_0_decimator_bits_valid & ~engine_recorder_0_is_fast;
            end
            begin
                if (engine_recorder_0_decimator_bits_valid) engine_recorder_0_decimator_cic_held_next = engine_recorder_0_adc_decision;
                else engine_recorder_0_decimator_cic_held_next = engine_recorder_0_decimator_cic_held;
            end
            engine_recorder_0_decimator_cic_held <= engine_recorder_0_decimator_cic_held_next;
            engine_recorder_0_decimator_cic_again <= engine_recorder_0_decimator_cic_again_next;
            engine_recorder_0_decimator_cic_integrating <= engine_recorder_0_decimator_cic_integrating_next;
            engine_recorder_0_decimator_cic_left_0 <= engine_recorder_0_decimator_cic_left_0_next;
            engine_recorder_0_decimator_cic_left_1 <= engine_recorder_0_decimator_cic_left_1_next;
            engine_recorder_0_decimator_cic_left_2 <= engine_recorder_0_decimator_cic_left_2_next;
            engine_recorder_0_decimator_cic_left_3 <= engine_recorder_0_decimator_cic_left_3_next;
            engine_recorder_0_decimator_cic_right_0 <= engine_recorder_0_decimator_cic_right_0_next;
            engine_recorder_0_decimator_cic_right_1 <= engine_recorder_0_decimator_cic_right_1_next;
            engine_recorder_0_decimator_cic_right_2 <= engine_recorder_0_decimator_cic_right_2_next;
            engine_recorder_0_decimator_cic_right_3 <= engine_recorder_0_decimator_cic_right_3_next;
            engine_recorder_0_decimator_cic_divider_remaining <= engine_recorder_0_decimator_cic_divider_remaining_next;
            engine_recorder_0_decimator_cic_waiting_right <= engine_recorder_0_decimator_cic_right_3;
            engine_recorder_0_decimator_cic_right_is_due <= engine_recorder_0_decimator_cic_right_is_due_next;
            engine_recorder_0_decimator_cic_combs_0_last <= engine_recorder_0_decimator_cic_combs_0_last_next;
            engine_recorder_0_decimator_cic_combs_0_inverse_before_last <= engine_recorder_0_decimator_cic_combs_0_inverse_before_last_next;
            engine_recorder_0_decimator_cic_combs_0_difference <= engine_recorder_0_decimator_cic_combs_0_difference_next;
            engine_recorder_0_decimator_cic_combs_0_done <= engine_recorder_0_decimator_cic_combs_0_done_next;
            engine_recorder_0_decimator_cic_combs_1_last <= engine_recorder_0_decimator_cic_combs_1_last_next;
            engine_recorder_0_decimator_cic_combs_1_inverse_before_last <= engine_recorder_0_decimator_cic_combs_1_inverse_before_last_next;
            engine_recorder_0_decimator_cic_combs_1_difference <= engine_recorder_0_decimator_cic_combs_1_difference_next;
            engine_recorder_0_decimator_cic_combs_1_done <= engine_recorder_0_decimator_cic_combs_1_done_next;
            engine_recorder_0_decimator_cic_combs_2_last <= engine_recorder_0_decimator_cic_combs_2_last_next;
            engine_recorder_0_decimator_cic_combs_2_inverse_before_last <= engine_recorder_0_decimator_cic_combs_2_inverse_before_last_next;
            engine_recorder_0_decimator_cic_combs_2_difference <= engine_recorder_0_decimator_cic_combs_2_difference_next;
            engine_recorder_0_decimator_cic_combs_2_done <= engine_recorder_0_decimator_cic_combs_2_done_next;
            engine_recorder_0_decimator_cic_combs_3_last <= engine_recorder_0_decimator_cic_combs_3_last_next;
            engine_recorder_0_decimator_cic_combs_3_inverse_before_last <= engine_recorder_0_decimator_cic_combs_3_inverse_before_last_next;
            engine_recorder_0_decimator_cic_combs_3_difference <= engine_recorder_0_decimator_cic_combs_3_difference_next;
            engine_recorder_0_decimator_cic_combs_3_done <= engine_recorder_0_decimator_cic_combs_3_done_next;
            engine_recorder_0_decimator_first_head <= engine_recorder_0_decimator_first_head_next;
            engine_recorder_0_decimator_first_ring_is_full <= engine_recorder_0_decimator_first_ring_is_full_next;
            engine_recorder_0_decimator_first_divider_remaining <= engine_recorder_0_decimator_first_divider_remaining_next;
            engine_recorder_0_decimator_first_newest <= engine_recorder_0_decimator_first_newest_next;
            engine_recorder_0_decimator_first_step <= engine_recorder_0_decimator_first_step_next;
            engine_recorder_0_decimator_first_mirrored <= engine_recorder_0_decimator_first_mirrored_next;
            engine_recorder_0_decimator_first_running <= engine_recorder_0_decimator_first_running_next;
            engine_recorder_0_decimator_first_adding <= engine_recorder_0_decimator_first_adding_next;
            engine_recorder_0_decimator_first_subtracting <= engine_recorder_0_decimator_first_subtracting_next;
            engine_recorder_0_decimator_first_halving <= engine_recorder_0_decimator_first_halving_next;
            engine_recorder_0_decimator_first_age <= engine_recorder_0_decimator_first_age_next;
            engine_recorder_0_decimator_first_position <= engine_recorder_0_decimator_first_position_next;
            engine_recorder_0_decimator_first_stored <= engine_recorder_0_decimator_first_stored_next;
            engine_recorder_0_decimator_first_operand <= engine_recorder_0_decimator_first_operand_next;
            engine_recorder_0_decimator_first_carry <= engine_recorder_0_decimator_first_carry_next;
            engine_recorder_0_decimator_first_sum <= engine_recorder_0_decimator_first_sum_next;
            engine_recorder_0_decimator_first_saturated <= engine_recorder_0_decimator_first_saturated_next;
            engine_recorder_0_decimator_first_done <= engine_recorder_0_decimator_first_done_next;
            engine_recorder_0_decimator_second_head <= engine_recorder_0_decimator_second_head_next;
            engine_recorder_0_decimator_second_ring_is_full <= engine_recorder_0_decimator_second_ring_is_full_next;
            engine_recorder_0_decimator_second_divider_remaining <= engine_recorder_0_decimator_second_divider_remaining_next;
            engine_recorder_0_decimator_second_newest <= engine_recorder_0_decimator_second_newest_next;
            engine_recorder_0_decimator_second_step <= engine_recorder_0_decimator_second_step_next;
            engine_recorder_0_decimator_second_mirrored <= engine_recorder_0_decimator_second_mirrored_next;
            engine_recorder_0_decimator_second_running <= engine_recorder_0_decimator_second_running_next;
            engine_recorder_0_decimator_second_adding <= engine_recorder_0_decimator_second_adding_next;
            engine_recorder_0_decimator_second_subtracting <= engine_recorder_0_decimator_second_subtracting_next;
            engine_recorder_0_decimator_second_halving <= engine_recorder_0_decimator_second_halving_next;
            engine_recorder_0_decimator_second_age <= engine_recorder_0_decimator_second_age_next;
            engine_recorder_0_decimator_second_position <= engine_recorder_0_decimator_second_position_next;
            engine_recorder_0_decimator_second_stored <= engine_recorder_0_decimator_second_stored_next;
            engine_recorder_0_decimator_second_operand <= engine_recorder_0_decimator_second_operand_next;
            engine_recorder_0_decimator_second_carry <= engine_recorder_0_decimator_second_carry_next;
            engine_recorder_0_decimator_second_sum <= engine_recorder_0_decimator_second_sum_next;
            engine_recorder_0_decimator_second_saturated <= engine_recorder_0_decimator_second_saturated_next;
            engine_recorder_0_decimator_second_done <= engine_recorder_0_decimator_second_done_next;
            engine_recorder_0_decimator_left <= engine_recorder_0_decimator_left_next;
            engine_recorder_0_decimator_has_left <= engine_recorder_0_decimator_has_left_next;
            engine_recorder_0_decimator_frame <= engine_recorder_0_decimator_frame_next;
            engine_recorder_0_decimator_has_frame <= engine_recorder_0_decimator_has_frame_next;
            engine_recorder_0_pcm_byte <= engine_recorder_0_pcm_byte_next;
        end
        begin
            if (engine_reporter_counters_0_history == 2'd1) engine_reporter_counters_0_has_risen <= 1'b1;
            if (engine_control_restarting) engine_reporter_counters_0_has_risen <= 1'b0;
        end
        begin
            if (engine_reporter_counters_1_history == 2'd1) engine_reporter_counters_1_has_risen <= 1'b1;
            if (engine_control_restarting) engine_reporter_counters_1_has_risen <= 1'b0;
        end
        begin
            if (engine_reporter_counters_2_history == 2'd1) engine_reporter_counters_2_has_risen <= 1'b1;
            if (engine_control_restarting) engine_reporter_counters_2_has_risen <= 1'b0;
        end
        begin
            if (engine_reporter_counters_3_history == 2'd1) engine_reporter_counters_3_has_risen <= 1'b1;
            if (engine_control_restarting) engine_reporter_counters_3_has_risen <= 1'b0;
        end
        if (engine_recorder_0_while_recording_enable) begin : engine_recorder_0_while_recording
            reg engine_framer_recorded_ready;
            reg engine_recorder_0_queue_is_spoiled_next;
            reg engine_recorder_0_queue_is_whole_next;
            reg engine_recorder_0_queue_in_samples_next;
            reg [8:0] engine_recorder_0_queue_index_next;
            reg [31:0] engine_recorder_0_queue_number_next;
            reg engine_recorder_0_queue_fifo_fetched_next;
            reg [15:0] engine_recorder_0_queue_fifo_taken_next;
            reg engine_recorder_0_queue_fifo_commit;
            reg [15:0] engine_recorder_0_queue_fifo_committed_next;
            reg [15:0] engine_recorder_0_queue_fifo_written_next;
            reg [3:0] engine_control_settings_record_channels;
            reg [3:0] engine_recorder_0_interleaver_bytes_left_next;
            reg engine_recorder_0_interleaver_enable;
            reg engine_recorder_0_interleaver_cycle_is_whole_next;
            reg [2:0] engine_recorder_0_interleaver_bits_gathered_next;
            reg [7:0] engine_recorder_0_interleaver_leaving_1_next;
            reg [7:0] engine_recorder_0_interleaver_leaving_0_next;
            reg [7:0] engine_recorder_0_interleaver_gathering_1_next;
            reg [7:0] engine_recorder_0_interleaver_gathering_0_next;
            begin
                engine_framer_recorded_ready = 1'b0;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_PAYLOAD: engine_framer_recorded_ready = ~engine_framer_is_status;
                        default: ;
                    endcase
                end
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_is_spoiled_next = 1'b0;
                else if (engine_recorder_0_queue_is_whole) engine_recorder_0_queue_is_spoiled_next = 1'b0;
                else if (engine_recorder_0_queue_samples_valid | ~engine_recorder_0_queue_in_samples) engine_recorder_0_queue_is_spoiled_next = engine_recorder_0_queue_is_spoiled | ~engine_recorder_0_queue_fifo_write_ready;
                else engine_recorder_0_queue_is_spoiled_next = engine_recorder_0_queue_is_spoiled;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_is_whole_next = 1'b0;
                else if (engine_recorder_0_queue_is_whole) engine_recorder_0_queue_is_whole_next = 1'b0;
                else begin
                    engine_recorder_0_queue_is_whole_next = engine_recorder_0_queue_is_whole;
                    if (engine_recorder_0_queue_samples_valid | ~engine_recorder_0_queue_in_samples) begin
                        if (engine_recorder_0_queue_index == ENGINE_RECORDER_0_QUEUE_BLOCK_END) engine_recorder_0_queue_is_whole_next = 1'b1;
                    end
                end
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_in_samples_next = 1'b0;
                else begin
                    engine_recorder_0_queue_in_samples_next = engine_recorder_0_queue_in_samples;
                    if (~engine_recorder_0_queue_is_whole) begin
                        if (engine_recorder_0_queue_samples_valid | ~engine_recorder_0_queue_in_samples) begin
                            if (engine_recorder_0_queue_index == ENGINE_RECORDER_0_QUEUE_NUMBER_END) engine_recorder_0_queue_in_samples_next = 1'b1;
                            if (engine_recorder_0_queue_index == ENGINE_RECORDER_0_QUEUE_BLOCK_END) engine_recorder_0_queue_in_samples_next = 1'b0;
                        end
                    end
                end
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_index_next = 9'd0;
                else if (engine_recorder_0_queue_is_whole) engine_recorder_0_queue_index_next = 9'd0;
                else if (engine_recorder_0_queue_samples_valid | ~engine_recorder_0_queue_in_samples) engine_recorder_0_queue_index_next = engine_recorder_0_queue_index + 9'd1;
                else engine_recorder_0_queue_index_next = engine_recorder_0_queue_index;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_number_next = 32'd0;
                else if (engine_recorder_0_queue_is_whole) engine_recorder_0_queue_number_next = engine_recorder_0_queue_number + 32'd1;
                else engine_recorder_0_queue_number_next = engine_recorder_0_queue_number;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_fifo_fetched_next = 1'b0;
                else if (engine_recorder_0_queue_fifo_fetched & engine_framer_recorded_ready) engine_recorder_0_queue_fifo_fetched_next = 1'b0;
                else engine_recorder_0_queue_fifo_fetched_next = engine_recorder_0_queue_fifo_committed != engine_recorder_0_queue_fifo_taken;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_fifo_taken_next = 16'd0;
                else if (engine_recorder_0_queue_fifo_fetched & engine_framer_recorded_ready) engine_recorder_0_queue_fifo_taken_next = engine_recorder_0_queue_fifo_taken + 16'd1;
                else engine_recorder_0_queue_fifo_taken_next = engine_recorder_0_queue_fifo_taken;
            end
            engine_recorder_0_queue_fifo_commit = engine_recorder_0_queue_is_whole & ~engine_recorder_0_queue_is_spoiled;
            begin
                if (engine_control_restarting) engine_recorder_0_queue_fifo_committed_next = 16'd0;
                else if (engine_recorder_0_queue_fifo_commit) engine_recorder_0_queue_fifo_committed_next = engine_recorder_0_queue_fifo_written;
                else engine_recorder_0_queue_fifo_committed_next = engine_recorder_0_queue_fifo_committed;
            end
            begin
                if (engine_control_restarting) engine_recorder_0_queue_fifo_written_next = 16'd0;
                else if (engine_recorder_0_queue_overrun) engine_recorder_0_queue_fifo_written_next = engine_recorder_0_queue_fifo_committed;
                else if (engine_recorder_0_queue_fifo_write_valid & engine_recorder_0_queue_fifo_write_ready) engine_recorder_0_queue_fifo_written_next = engine_recorder_0_queue_fifo_written + 16'd1;
                else engine_recorder_0_queue_fifo_written_next = engine_recorder_0_queue_fifo_written;
            end
            engine_control_settings_record_channels = engine_control_setup_5[3:0];
            begin
                if (engine_control_restarting) engine_recorder_0_interleaver_bytes_left_next = 4'd0;
                else if (engine_recorder_0_interleaver_cycle_is_whole & ~engine_recorder_0_interleaver_bytes_valid) engine_recorder_0_interleaver_bytes_left_next = engine_control_settings_record_channels;
                else if (engine_recorder_0_interleaver_bytes_valid & engine_recorder_0_queue_in_samples) engine_recorder_0_interleaver_bytes_left_next = engine_recorder_0_interleaver_bytes_left - 4'd1;
                else engine_recorder_0_interleaver_bytes_left_next = engine_recorder_0_interleaver_bytes_left;
            end
            engine_recorder_0_interleaver_enable = engine_recorder_0_adc_sampled & engine_recorder_0_takes_bits;
            begin
                if (engine_control_restarting) engine_recorder_0_interleaver_cycle_is_whole_next = 1'b0;
                else engine_recorder_0_interleaver_cycle_is_whole_next = engine_recorder_0_interleaver_enable & (engine_recorder_0_interleaver_bits_gathered == 3'd7);
            end
            begin
                if (engine_control_restarting) engine_recorder_0_interleaver_bits_gathered_next = 3'd0;
                else engine_recorder_0_interleaver_bits_gathered_next = engine_recorder_0_interleaver_bits_gathered + {2'd0, engine_recorder_0_interleaver_enable};
            end
            begin
                if (engine_recorder_0_interleaver_cycle_is_whole & ~engine_recorder_0_interleaver_bytes_valid) engine_recorder_0_interleaver_leaving_1_next = engine_recorder_0_interleaver_gathering_1;
                else engine_recorder_0_interleaver_leaving_1_next = engine_recorder_0_interleaver_leaving_1;
            end
            begin
                if (engine_recorder_0_interleaver_bytes_valid & engine_recorder_0_queue_in_samples) engine_recorder_0_interleaver_leaving_0_next = engine_recorder_0_interleaver_leaving_1;
                else if (engine_recorder_0_interleaver_cycle_is_whole & ~engine_recorder_0_interleaver_bytes_valid) engine_recorder_0_interleaver_leaving_0_next = engine_recorder_0_interleaver_gathering_0;
                else engine_recorder_0_interleaver_leaving_0_next = engine_recorder_0_interleaver_leaving_0;
            end
            begin
                if (engine_recorder_0_interleaver_enable) engine_recorder_0_interleaver_gathering_1_next = {engine_recorder_0_interleaver_gathering_1[6:0], engine_recorder_0_adc_decision[1]};
                else engine_recorder_0_interleaver_gathering_1_next = engine_recorder_0_interleaver_gathering_1;
            end
            begin
                if (engine_recorder_0_interleaver_enable) engine_recorder_0_interleaver_gathering_0_next = {engine_recorder_0_interleaver_gathering_0[6:0], engine_recorder_0_adc_decision[0]};
                else engine_recorder_0_interleaver_gathering_0_next = engine_recorder_0_interleaver_gathering_0;
            end
            engine_recorder_0_interleaver_gathering_0 <= engine_recorder_0_interleaver_gathering_0_next;
            engine_recorder_0_interleaver_gathering_1 <= engine_recorder_0_interleaver_gathering_1_next;
            engine_recorder_0_interleaver_leaving_0 <= engine_recorder_0_interleaver_leaving_0_next;
            engine_recorder_0_interleaver_leaving_1 <= engine_recorder_0_interleaver_leaving_1_next;
            engine_recorder_0_interleaver_bits_gathered <= engine_recorder_0_interleaver_bits_gathered_next;
            engine_recorder_0_interleaver_cycle_is_whole <= engine_recorder_0_interleaver_cycle_is_whole_next;
            engine_recorder_0_interleaver_bytes_left <= engine_recorder_0_interleaver_bytes_left_next;
            engine_recorder_0_queue_fifo_written <= engine_recorder_0_queue_fifo_written_next;
            engine_recorder_0_queue_fifo_committed <= engine_recorder_0_queue_fifo_committed_next;
            engine_recorder_0_queue_fifo_taken <= engine_recorder_0_queue_fifo_taken_next;
            engine_recorder_0_queue_fifo_fetched <= engine_recorder_0_queue_fifo_fetched_next;
            engine_recorder_0_queue_number <= engine_recorder_0_queue_number_next;
            engine_recorder_0_queue_index <= engine_recorder_0_queue_index_next;
            engine_recorder_0_queue_in_samples <= engine_recorder_0_queue_in_samples_next;
            engine_recorder_0_queue_is_whole <= engine_recorder_0_queue_is_whole_next;
            engine_recorder_0_queue_is_spoiled <= engine_recorder_0_queue_is_spoiled_next;
        end
        begin
            if (timer_reset) engine_control_setup_5 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_5 <= engine_control_recent_5;
        end
        if (engine_control_restarting) begin : engine_recorder_0_in_reset
            reg engine_recorder_0_is_fast_next;
            reg engine_recorder_0_takes_pcm_next;
            reg engine_recorder_0_takes_bits_next;
            engine_recorder_0_is_fast_next = engine_control_setup_4 == 8'd4;
            engine_recorder_0_takes_pcm_next = (engine_control_settings_record == ENGINE_RECORDER_0_PCM_44K1_MODE) | (engine_control_settings_record == ENGINE_RECORDER_0_PCM_48K_MODE);
            engine_recorder_0_takes_bits_next = engine_control_settings_record == ENGINE_RECORDER_0_BITS_MODE;
            engine_recorder_0_takes_bits <= engine_recorder_0_takes_bits_next;
            engine_recorder_0_takes_pcm <= engine_recorder_0_takes_pcm_next;
            engine_recorder_0_is_fast <= engine_recorder_0_is_fast_next;
        end
        begin
            if (engine_recorder_0_ticking) begin
                if (engine_control_settings_microphones) engine_recorder_0_adc_decision <= engine_recorder_0_adc_mic_pair;
                else engine_recorder_0_adc_decision <= comparators;
            end
            if (timer_reset) engine_recorder_0_adc_decision <= 2'd0;
        end
        begin
            if (timer_reset) engine_recorder_0_adc_sampled <= 1'b0;
            else engine_recorder_0_adc_sampled <= engine_recorder_0_ticking;
        end
        engine_recorder_0_ticking <= engine_recorder_0_clocks_left == 8'd1;
        begin
            if (engine_recorder_0_clocks_left == 8'd1) engine_recorder_0_clocks_left <= engine_control_setup_4;
            else engine_recorder_0_clocks_left <= engine_recorder_0_clocks_left - 8'd1;
        end
        begin
            if (timer_reset) engine_control_setup_4 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_4 <= engine_control_recent_4;
            if (timer_reset) engine_control_setup_4 <= ENGINE_CONTROL_IDLE_DIVIDER;
        end
        begin
            if (engine_recorder_0_adc_mic_count >= engine_recorder_0_adc_mic_half_period) begin
                if (engine_recorder_0_adc_mic_level) engine_recorder_0_adc_mic_pair <= {mic_data_pads_0_value, engine_recorder_0_adc_mic_left};
            end
            if (timer_reset) engine_recorder_0_adc_mic_pair <= 2'd0;
        end
        begin
            if (engine_recorder_0_adc_mic_count >= engine_recorder_0_adc_mic_half_period) begin
                if (~engine_recorder_0_adc_mic_level) engine_recorder_0_adc_mic_left <= mic_data_pads_0_value;
            end
        end
        begin
            if (engine_recorder_0_adc_mic_count >= engine_recorder_0_adc_mic_half_period) engine_recorder_0_adc_mic_level <= ~engine_recorder_0_adc_mic_level & engine_control_settings_microphones;
            if (timer_reset) engine_recorder_0_adc_mic_level <= 1'b0;
        end
        begin
            if (timer_reset) engine_recorder_0_adc_mic_count <= 6'd1;
            else if (engine_recorder_0_adc_mic_count >= engine_recorder_0_adc_mic_half_period) engine_recorder_0_adc_mic_count <= 6'd1;
            else engine_recorder_0_adc_mic_count <= engine_recorder_0_adc_mic_count + 6'd1;
        end
        if (engine_framer_has_work_enable) begin : engine_framer_has_work
            reg [15:0] engine_framer_crc_data;
            reg [31:0] engine_framer_crc_feedback_7;
            reg [31:0] engine_framer_crc_step_14;
            reg [31:0] engine_framer_crc_feedback_6;
            reg [31:0] engine_framer_crc_step_13;
            reg [31:0] engine_framer_crc_step_12;
            reg [31:0] engine_framer_crc_feedback_5;
            reg [31:0] engine_framer_crc_step_11;
            reg [31:0] engine_framer_crc_step_10;
            reg [31:0] engine_framer_crc_feedback_4;
            reg [31:0] engine_framer_crc_step_9;
            reg [31:0] engine_framer_crc_step_8;
            reg [31:0] engine_framer_crc_feedback_3;
            reg [31:0] engine_framer_crc_step_7;
            reg [31:0] engine_framer_crc_step_6;
            reg [31:0] engine_framer_crc_feedback_2;
            reg [31:0] engine_framer_crc_step_5;
            reg [31:0] engine_framer_crc_step_4;
            reg [31:0] engine_framer_crc_feedback_1;
            reg [31:0] engine_framer_crc_step_3;
            reg [31:0] engine_framer_crc_step_1;
            reg [31:0] engine_framer_crc_step_2;
            reg [31:0] engine_framer_crc_feedback;
            reg [31:0] engine_framer_crc_step;
            reg engine_framer_crc_clear;
            reg [31:0] engine_framer_crc_remainder_next;
            reg engine_framer_unchecked_next;
            reg engine_framer_holding_next;
            reg [7:0] engine_reporter_status_data;
            reg [7:0] engine_framer_held_next;
            reg [8:0] engine_framer_payload_left_next;
            reg [2:0] engine_framer_index_next;
            reg [15:0] engine_framer_number_next;
            reg engine_framer_is_status_next;
            reg [1:0] engine_framer_state_next;
            engine_framer_crc_data = {8'd0, engine_framer_held};
            begin
                if (engine_framer_crc_remainder[0] ^ engine_framer_crc_data[0]) engine_framer_crc_feedback_7 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_7 = 32'd0;
            end
            engine_framer_crc_step_14 = {1'b0, engine_framer_crc_remainder[31:1]} ^ engine_framer_crc_feedback_7;
            begin
                if (engine_framer_crc_step_14[0] ^ engine_framer_crc_data[1]) engine_framer_crc_feedback_6 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_6 = 32'd0;
            end
            engine_framer_crc_step_13 = {1'b0, engine_framer_crc_remainder[31:1]} ^ engine_framer_crc_feedback_7;
            engine_framer_crc_step_12 = {1'b0, engine_framer_crc_step_13[31:1]} ^ engine_framer_crc_feedback_6;
            begin
                if (engine_framer_crc_step_12[0] ^ engine_framer_crc_data[2]) engine_framer_crc_feedback_5 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_5 = 32'd0;
            end
            engine_framer_crc_step_11 = {1'b0, engine_framer_crc_step_13[31:1]} ^ engine_framer_crc_feedback_6;
            engine_framer_crc_step_10 = {1'b0, engine_framer_crc_step_11[31:1]} ^ engine_framer_crc_feedback_5;
            begin
                if (engine_framer_crc_step_10[0] ^ engine_framer_crc_data[3]) engine_framer_crc_feedback_4 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_4 = 32'd0;
            end
            engine_framer_crc_step_9 = {1'b0, engine_framer_crc_step_11[31:1]} ^ engine_framer_crc_feedback_5;
            engine_framer_crc_step_8 = {1'b0, engine_framer_crc_step_9[31:1]} ^ engine_framer_crc_feedback_4;
            begin
                if (engine_framer_crc_step_8[0] ^ engine_framer_crc_data[4]) engine_framer_crc_feedback_3 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_3 = 32'd0;
            end
            engine_framer_crc_step_7 = {1'b0, engine_framer_crc_step_9[31:1]} ^ engine_framer_crc_feedback_4;
            engine_framer_crc_step_6 = {1'b0, engine_framer_crc_step_7[31:1]} ^ engine_framer_crc_feedback_3;
            begin
                if (engine_framer_crc_step_6[0] ^ engine_framer_crc_data[5]) engine_framer_crc_feedback_2 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_2 = 32'd0;
            end
            engine_framer_crc_step_5 = {1'b0, engine_framer_crc_step_7[31:1]} ^ engine_framer_crc_feedback_3;
            engine_framer_crc_step_4 = {1'b0, engine_framer_crc_step_5[31:1]} ^ engine_framer_crc_feedback_2;
            begin
                if (engine_framer_crc_step_4[0] ^ engine_framer_crc_data[6]) engine_framer_crc_feedback_1 = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback_1 = 32'd0;
            end
            engine_framer_crc_step_3 = {1'b0, engine_framer_crc_step_5[31:1]} ^ engine_framer_crc_feedback_2;
            engine_framer_crc_step_1 = {1'b0, engine_framer_crc_step_3[31:1]} ^ engine_framer_crc_feedback_1;
            engine_framer_crc_step_2 = {1'b0, engine_framer_crc_step_3[31:1]} ^ engine_framer_crc_feedback_1;
            begin
                if (engine_framer_crc_step_2[0] ^ engine_framer_crc_data[7]) engine_framer_crc_feedback = ENGINE_FRAMER_CRC_POLYNOMIAL;
                else engine_framer_crc_feedback = 32'd0;
            end
            engine_framer_crc_step = {1'b0, engine_framer_crc_step_1[31:1]} ^ engine_framer_crc_feedback;
            engine_framer_crc_clear = engine_framer_state == ENGINE_FRAMER_SENDING_NOTHING;
            begin
                if (engine_framer_crc_clear) engine_framer_crc_remainder_next = 32'hffffffff;
                else if (engine_framer_unchecked) engine_framer_crc_remainder_next = engine_framer_crc_step;
                else engine_framer_crc_remainder_next = engine_framer_crc_remainder;
            end
            begin
                engine_framer_unchecked_next = 1'b0;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_HEADER: engine_framer_unchecked_next = (|({1'b0, engine_framer_index[2:1]}));
                        ENGINE_FRAMER_SENDING_PAYLOAD: begin
                            if ((engine_reporter_sending & engine_framer_is_status) | (engine_recorder_0_queue_fifo_fetched & ~engine_framer_is_status)) engine_framer_unchecked_next = 1'b1;
                        end
                        default: ;
                    endcase
                end
            end
            begin
                if (engine_control_restarting) engine_framer_holding_next = 1'b0;
                else if (engine_framer_holding) engine_framer_holding_next = ~transmitter_bytes_ready;
                else begin
                    engine_framer_holding_next = engine_framer_holding;
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_NOTHING: ;
                        ENGINE_FRAMER_SENDING_HEADER: engine_framer_holding_next = 1'b1;
                        ENGINE_FRAMER_SENDING_PAYLOAD: begin
                            if ((engine_reporter_sending & engine_framer_is_status) | (engine_recorder_0_queue_fifo_fetched & ~engine_framer_is_status)) engine_framer_holding_next = 1'b1;
                        end
                        default: engine_framer_holding_next = 1'b1;
                    endcase
                end
            end
            begin
                if (engine_reporter_index == 6'd24) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_24;
                else if (engine_reporter_index == 6'd23) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_23;
                else if (engine_reporter_index == 6'd22) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_22;
                else if (engine_reporter_index == 6'd21) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_21;
                else if (engine_reporter_index == 6'd20) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_20;
                else if (engine_reporter_index == 6'd19) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_19;
                else if (engine_reporter_index == 6'd18) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_18;
                else if (engine_reporter_index == 6'd17) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_17;
                else if (engine_reporter_index == 6'd16) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_16;
                else if (engine_reporter_index == 6'd15) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_15;
                else if (engine_reporter_index == 6'd14) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_14;
                else if (engine_reporter_index == 6'd13) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_13;
                else if (engine_reporter_index == 6'd12) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_12;
                else if (engine_reporter_index == 6'd11) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_11;
                else if (engine_reporter_index == 6'd10) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_10;
                else if (engine_reporter_index == 6'd9) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_9;
                else if (engine_reporter_index == 6'd8) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_8;
                else if (engine_reporter_index == 6'd7) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_7;
                else if (engine_reporter_index == 6'd6) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_6;
                else if (engine_reporter_index == 6'd5) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_5;
                else if (engine_reporter_index == 6'd4) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_4;
                else if (engine_reporter_index == 6'd3) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_3;
                else if (engine_reporter_index == 6'd2) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_2;
                else if (engine_reporter_index == 6'd1) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_1;
                else if (engine_reporter_index == 6'd0) engine_reporter_status_data = ENGINE_REPORTER_IDENTITY_0;
                else engine_reporter_status_data = engine_reporter_snapshot_0[7:0];
            end
            begin
                engine_framer_held_next = engine_framer_held;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_NOTHING: ;
                        ENGINE_FRAMER_SENDING_HEADER: begin
                            case (engine_framer_index)
                                3'd0: engine_framer_held_next = ENGINE_FRAMER_SYNC;
                                3'd1: engine_framer_held_next = ENGINE_FRAMER_SYNC_END;
                                3'd2: begin
                                    if (engine_framer_is_status) engine_framer_held_next = ENGINE_FRAMER_STATUS_KIND;
                                    else engine_framer_held_next = ENGINE_FRAMER_RECORDED_KIND;
                                end
                                3'd3: engine_framer_held_next = engine_control_current_session;
                                3'd4: engine_framer_held_next = engine_framer_number[7:0];
                                3'd5: engine_framer_held_next = engine_framer_number[15:8];
                                3'd6: engine_framer_held_next = engine_framer_payload_left[7:0];
                                default: engine_framer_held_next = {7'd0, engine_framer_payload_left[8]};
                            endcase
                        end
                        ENGINE_FRAMER_SENDING_PAYLOAD: begin
                            if (engine_framer_is_status) engine_framer_held_next = engine_reporter_status_data;
                            else engine_framer_held_next = engine_recorder_0_queue_fifo_memory_read_data;
                        end
                        default: begin
                            case (engine_framer_index)
                                3'd0: engine_framer_held_next = ~engine_framer_crc_remainder[7:0];
                                3'd1: engine_framer_held_next = ~engine_framer_crc_remainder[15:8];
                                3'd2: engine_framer_held_next = ~engine_framer_crc_remainder[23:16];
                                default: engine_framer_held_next = ~engine_framer_crc_remainder[31:24];
                            endcase
                        end
                    endcase
                end
            end
            begin
                engine_framer_payload_left_next = engine_framer_payload_left;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_NOTHING: begin
                            if (engine_reporter_sending) engine_framer_payload_left_next = ENGINE_FRAMER_STATUS_BYTES;
                            else engine_framer_payload_left_next = ENGINE_FRAMER_RECORDED_BYTES;
                        end
                        ENGINE_FRAMER_SENDING_PAYLOAD: begin
                            if ((engine_reporter_sending & engine_framer_is_status) | (engine_recorder_0_queue_fifo_fetched & ~engine_framer_is_status)) engine_framer_payload_left_next = engine_framer_payload_left - 9'd1;
                        end
                        default: ;
                    endcase
                end
            end
            begin
                engine_framer_index_next = engine_framer_index;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_NOTHING: engine_framer_index_next = 3'd0;
                        ENGINE_FRAMER_SENDING_HEADER: engine_framer_index_next = engine_framer_index + 3'd1;
                        ENGINE_FRAMER_SENDING_PAYLOAD: ;
                        default: engine_framer_index_next = engine_framer_index + 3'd1;
                    endcase
                end
            end
            begin
                if (engine_control_restarting) engine_framer_number_next = 16'd0;
                else begin
                    engine_framer_number_next = engine_framer_number;
                    if (~engine_framer_holding) begin
                        case (engine_framer_state)
                            ENGINE_FRAMER_SENDING_NOTHING: ;
                            ENGINE_FRAMER_SENDING_HEADER: ;
                            ENGINE_FRAMER_SENDING_PAYLOAD: ;
                            default: begin
                                case (engine_framer_index)
                                    3'd0: ;
                                    3'd1: ;
                                    3'd2: ;
                                    default: engine_framer_number_next = engine_framer_number + 16'd1;
                                endcase
                            end
                        endcase
                    end
                end
            end
            begin
                engine_framer_is_status_next = engine_framer_is_status;
                if (~engine_framer_holding) begin
                    case (engine_framer_state)
                        ENGINE_FRAMER_SENDING_NOTHING: engine_framer_is_status_next = engine_reporter_sending;
                        default: ;
                    endcase
                end
            end
            begin
                if (engine_control_restarting) engine_framer_state_next = ENGINE_FRAMER_SENDING_NOTHING;
                else begin
                    engine_framer_state_next = engine_framer_state;
                    if (~engine_framer_holding) begin
                        case (engine_framer_state)
                            ENGINE_FRAMER_SENDING_NOTHING: begin
                                if (engine_reporter_sending | engine_recorder_0_queue_fifo_fetched) engine_framer_state_next = ENGINE_FRAMER_SENDING_HEADER;
                            end
                            ENGINE_FRAMER_SENDING_HEADER: begin
                                case (engine_framer_index)
                                    3'd0: ;
                                    3'd1: ;
                                    3'd2: ;
                                    3'd3: ;
                                    3'd4: ;
                                    3'd5: ;
                                    3'd6: ;
                                    default: engine_framer_state_next = ENGINE_FRAMER_SENDING_PAYLOAD;
                                endcase
                            end
                            ENGINE_FRAMER_SENDING_PAYLOAD: begin
                                if ((engine_reporter_sending & engine_framer_is_status) | (engine_recorder_0_queue_fifo_fetched & ~engine_framer_is_status)) begin
                                    if (engine_framer_payload_left == 9'd1) engine_framer_state_next = ENGINE_FRAMER_SENDING_CRC;
                                end
                            end
                            default: begin
                                case (engine_framer_index)
                                    3'd0: ;
                                    3'd1: ;
                                    3'd2: ;
                                    default: engine_framer_state_next = ENGINE_FRAMER_SENDING_NOTHING;
                                endcase
                            end
                        endcase
                    end
                end
            end
            engine_framer_state <= engine_framer_state_next;
            engine_framer_is_status <= engine_framer_is_status_next;
            engine_framer_number <= engine_framer_number_next;
            engine_framer_index <= engine_framer_index_next;
            engine_framer_payload_left <= engine_framer_payload_left_next;
            engine_framer_held <= engine_framer_held_next;
            engine_framer_holding <= engine_framer_holding_next;
            engine_framer_unchecked <= engine_framer_unchecked_next;
            engine_framer_crc_remainder <= engine_framer_crc_remainder_next;
        end
        if (engine_reporter_byte_taken_enable) begin : engine_reporter_byte_taken
            reg engine_reporter_past_identity_next;
            reg [5:0] engine_reporter_index_next;
            reg [15:0] engine_reporter_snapshot_10_next;
            reg [15:0] engine_reporter_snapshot_9_next;
            reg [15:0] engine_reporter_snapshot_8_next;
            reg [15:0] engine_reporter_snapshot_7_next;
            reg [15:0] engine_reporter_snapshot_6_next;
            reg [15:0] engine_reporter_snapshot_5_next;
            reg [15:0] engine_reporter_snapshot_4_next;
            reg [15:0] engine_reporter_snapshot_3_next;
            reg [15:0] engine_reporter_snapshot_2_next;
            reg [15:0] engine_reporter_snapshot_1_next;
            reg [15:0] engine_reporter_snapshot_0_next;
            begin
                if (engine_control_restarting) engine_reporter_past_identity_next = 1'b0;
                else if (engine_reporter_index == ENGINE_REPORTER_STATUS_END) engine_reporter_past_identity_next = 1'b0;
                else if (engine_reporter_index == ENGINE_REPORTER_IDENTITY_END) engine_reporter_past_identity_next = 1'b1;
                else engine_reporter_past_identity_next = engine_reporter_past_identity;
            end
            begin
                if (engine_control_restarting) engine_reporter_index_next = 6'd0;
                else if (engine_reporter_index == ENGINE_REPORTER_STATUS_END) engine_reporter_index_next = 6'd0;
                else engine_reporter_index_next = engine_reporter_index + 6'd1;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_10_next = {8'd0, engine_reporter_snapshot_10[15:8]};
                else engine_reporter_snapshot_10_next = engine_player_stage_pin_crc_remainder[31:16];
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_9_next = {engine_reporter_snapshot_10[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_9[15:8]};
                else engine_reporter_snapshot_9_next = engine_player_stage_pin_crc_remainder[15:0];
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_8_next = {engine_reporter_snapshot_9[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_8[15:8]};
                else engine_reporter_snapshot_8_next = engine_player_stage_count[31:16];
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_7_next = {engine_reporter_snapshot_8[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_7[15:8]};
                else engine_reporter_snapshot_7_next = engine_player_stage_count[15:0];
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_6_next = {engine_reporter_snapshot_7[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_6[15:8]};
                else engine_reporter_snapshot_6_next = engine_reporter_counters_4_rises;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_5_next = {engine_reporter_snapshot_6[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_5[15:8]};
                else engine_reporter_snapshot_5_next = engine_reporter_counters_3_rises;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_4_next = {engine_reporter_snapshot_5[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_4[15:8]};
                else engine_reporter_snapshot_4_next = engine_reporter_counters_2_rises;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_3_next = {engine_reporter_snapshot_4[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_3[15:8]};
                else engine_reporter_snapshot_3_next = engine_reporter_counters_1_rises;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_2_next = {engine_reporter_snapshot_3[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_2[15:8]};
                else engine_reporter_snapshot_2_next = engine_reporter_counters_0_rises;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_1_next = {engine_reporter_snapshot_2[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_1[15:8]};
                else engine_reporter_snapshot_1_next = engine_player_fifo_level;
            end
            begin
                if (engine_reporter_past_identity) engine_reporter_snapshot_0_next = {engine_reporter_snapshot_1[7:0], 8'd0} | {8'd0, engine_reporter_snapshot_0[15:8]};
                else engine_reporter_snapshot_0_next = engine_control_last_number;
            end
            engine_reporter_snapshot_0 <= engine_reporter_snapshot_0_next;
            engine_reporter_snapshot_1 <= engine_reporter_snapshot_1_next;
            engine_reporter_snapshot_2 <= engine_reporter_snapshot_2_next;
            engine_reporter_snapshot_3 <= engine_reporter_snapshot_3_next;
            engine_reporter_snapshot_4 <= engine_reporter_snapshot_4_next;
            engine_reporter_snapshot_5 <= engine_reporter_snapshot_5_next;
            engine_reporter_snapshot_6 <= engine_reporter_snapshot_6_next;
            engine_reporter_snapshot_7 <= engine_reporter_snapshot_7_next;
            engine_reporter_snapshot_8 <= engine_reporter_snapshot_8_next;
            engine_reporter_snapshot_9 <= engine_reporter_snapshot_9_next;
            engine_reporter_snapshot_10 <= engine_reporter_snapshot_10_next;
            engine_reporter_index <= engine_reporter_index_next;
            engine_reporter_past_identity <= engine_reporter_past_identity_next;
        end
        if (engine_player_stage_accounts_enable) begin : engine_player_stage_accounts
            reg [15:0] engine_player_stage_stream_bits;
            reg [31:0] engine_player_stage_pin_crc_feedback_1;
            reg [31:0] engine_player_stage_pin_crc_step_1;
            reg [31:0] engine_player_stage_pin_crc_step_2;
            reg [31:0] engine_player_stage_pin_crc_feedback;
            reg [31:0] engine_player_stage_pin_crc_step;
            reg engine_player_stage_pin_crc_enable;
            reg [31:0] engine_player_stage_pin_crc_remainder_next;
            reg [31:0] engine_player_stage_count_next;
            engine_player_stage_stream_bits = {14'd0, engine_player_stage_pins[1] & (4'd1 < engine_control_settings_play_channels), engine_player_stage_pins[0] & (4'd0 < engine_control_settings_play_channels)};
            begin
                if (engine_player_stage_pin_crc_remainder[0] ^ engine_player_stage_stream_bits[0]) engine_player_stage_pin_crc_feedback_1 = ENGINE_PLAYER_STAGE_PIN_CRC_POLYNOMIAL;
                else engine_player_stage_pin_crc_feedback_1 = 32'd0;
            end
            engine_player_stage_pin_crc_step_1 = {1'b0, engine_player_stage_pin_crc_remainder[31:1]} ^ engine_player_stage_pin_crc_feedback_1;
            engine_player_stage_pin_crc_step_2 = {1'b0, engine_player_stage_pin_crc_remainder[31:1]} ^ engine_player_stage_pin_crc_feedback_1;
            begin
                if (engine_player_stage_pin_crc_step_2[0] ^ engine_player_stage_stream_bits[1]) engine_player_stage_pin_crc_feedback = ENGINE_PLAYER_STAGE_PIN_CRC_POLYNOMIAL;
                else engine_player_stage_pin_crc_feedback = 32'd0;
            end
            engine_player_stage_pin_crc_step = {1'b0, engine_player_stage_pin_crc_step_1[31:1]} ^ engine_player_stage_pin_crc_feedback;
            engine_player_stage_pin_crc_enable = 1'b1;
            begin
                if (engine_control_restarting) engine_player_stage_pin_crc_remainder_next = 32'hffffffff;
                else if (engine_player_stage_pin_crc_enable) engine_player_stage_pin_crc_remainder_next = engine_player_stage_pin_crc_step;
                else engine_player_stage_pin_crc_remainder_next = engine_player_stage_pin_crc_remainder;
            end
            begin
                if (engine_control_restarting) engine_player_stage_count_next = 32'd0;
                else engine_player_stage_count_next = engine_player_stage_count + 32'd1;
            end
            engine_player_stage_count <= engine_player_stage_count_next;
            engine_player_stage_pin_crc_remainder <= engine_player_stage_pin_crc_remainder_next;
        end
        begin
            if (engine_player_stage_ticking) engine_player_stage_pins <= engine_player_stage_next_pins;
        end
        begin
            if (engine_player_stage_ticking) engine_player_stage_silent_bit <= engine_player_stage_silent_bit_term[0];
        end
        begin
            if (engine_player_stage_ticking) engine_player_stage_silence_index <= engine_player_stage_silence_index - 3'd1;
        end
        begin
            if (engine_player_stage_valid) engine_player_stage_waiting <= engine_player_stage_sample;
        end
        begin
            if (engine_player_stage_ticking) begin
                if (engine_player_deserializer_bits_left != 3'd0) engine_player_deserializer_shifting_0 <= {engine_player_deserializer_shifting_0[6:0], 1'b0};
                else if (engine_player_deserializer_cycle_is_whole) engine_player_deserializer_shifting_0 <= engine_player_deserializer_waiting_0;
                else engine_player_deserializer_shifting_0 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
            end
            if (engine_control_restarting) engine_player_deserializer_shifting_0 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
        end
        begin
            if (engine_player_deserializer_bytes_valid & engine_player_deserializer_bytes_ready & (engine_player_deserializer_next_channel == 4'd1)) engine_player_deserializer_waiting_0 <= engine_player_fifo_memory_read_data;
            if (engine_control_restarting) engine_player_deserializer_waiting_0 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
        end
        begin
            if (engine_player_stage_ticking) begin
                if (engine_player_deserializer_bits_left != 3'd0) engine_player_deserializer_shifting_1 <= {engine_player_deserializer_shifting_1[6:0], 1'b0};
                else if (engine_player_deserializer_cycle_is_whole) engine_player_deserializer_shifting_1 <= engine_player_deserializer_waiting_1;
                else engine_player_deserializer_shifting_1 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
            end
            if (engine_control_restarting) engine_player_deserializer_shifting_1 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
        end
        begin
            if (engine_player_deserializer_bytes_valid & engine_player_deserializer_bytes_ready & (engine_player_deserializer_next_channel == 4'd2)) engine_player_deserializer_waiting_1 <= engine_player_fifo_memory_read_data;
            if (engine_control_restarting) engine_player_deserializer_waiting_1 <= ENGINE_PLAYER_DESERIALIZER_SILENCE;
        end
        begin
            if (engine_player_stage_ticking) begin
                if (engine_player_deserializer_bits_left == 3'd0) engine_player_deserializer_cycle_is_whole <= 1'b0;
            end
            if (engine_player_deserializer_bytes_valid & engine_player_deserializer_bytes_ready) begin
                if ((engine_player_deserializer_next_channel == engine_control_settings_play_channels) | (engine_player_deserializer_next_channel == ENGINE_PLAYER_DESERIALIZER_WIDTH)) engine_player_deserializer_cycle_is_whole <= 1'b1;
            end
            if (engine_control_restarting) engine_player_deserializer_cycle_is_whole <= 1'b0;
        end
        begin
            if (engine_player_deserializer_bytes_valid & engine_player_deserializer_bytes_ready) begin
                engine_player_deserializer_next_channel <= engine_player_deserializer_next_channel + 4'd1;
                if ((engine_player_deserializer_next_channel == engine_control_settings_play_channels) | (engine_player_deserializer_next_channel == ENGINE_PLAYER_DESERIALIZER_WIDTH)) engine_player_deserializer_next_channel <= 4'd1;
            end
            if (engine_control_restarting) engine_player_deserializer_next_channel <= 4'd1;
        end
        begin
            if (engine_player_stage_ticking) engine_player_deserializer_bits_left <= engine_player_deserializer_bits_left - 3'd1;
            if (engine_control_restarting) engine_player_deserializer_bits_left <= 3'd0;
        end
        begin
            if (engine_control_restarting) engine_player_stage_pins_are_new <= 1'b0;
            else engine_player_stage_pins_are_new <= engine_player_stage_ticking & engine_player_stage_is_waiting;
        end
        begin
            if (engine_player_stage_ticking) engine_player_stage_is_waiting <= 1'b0;
            if (engine_player_stage_valid) engine_player_stage_is_waiting <= 1'b1;
            if (engine_control_restarting) engine_player_stage_is_waiting <= 1'b0;
        end
        engine_player_stage_ticking <= engine_player_stage_clocks_left == 8'd1;
        begin
            if (engine_player_stage_clocks_left == 8'd1) engine_player_stage_clocks_left <= engine_control_setup_1;
            else engine_player_stage_clocks_left <= engine_player_stage_clocks_left - 8'd1;
        end
        begin
            if (engine_reporter_counters_0_history == 2'd1) engine_reporter_counters_0_rises <= engine_reporter_counters_0_rises + 16'd1;
            if (engine_control_restarting) engine_reporter_counters_0_rises <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_counters_0_history <= 2'd0;
            else engine_reporter_counters_0_history <= {engine_reporter_counters_0_history[0], engine_player_underrun};
        end
        begin
            if (engine_reporter_counters_1_history == 2'd1) engine_reporter_counters_1_rises <= engine_reporter_counters_1_rises + 16'd1;
            if (engine_control_restarting) engine_reporter_counters_1_rises <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_counters_1_history <= 2'd0;
            else engine_reporter_counters_1_history <= {engine_reporter_counters_1_history[0], engine_recorder_0_queue_overrun};
        end
        begin
            if (engine_reporter_counters_2_history == 2'd1) engine_reporter_counters_2_rises <= engine_reporter_counters_2_rises + 16'd1;
            if (engine_control_restarting) engine_reporter_counters_2_rises <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_counters_2_history <= 2'd0;
            else engine_reporter_counters_2_history <= {engine_reporter_counters_2_history[0], engine_control_deframer_failed};
        end
        begin
            if (engine_reporter_counters_3_history == 2'd1) engine_reporter_counters_3_rises <= engine_reporter_counters_3_rises + 16'd1;
            if (engine_control_restarting) engine_reporter_counters_3_rises <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_counters_3_history <= 2'd0;
            else engine_reporter_counters_3_history <= {engine_reporter_counters_3_history[0], engine_control_gap};
        end
        begin
            if (engine_reporter_counters_4_history == 2'd1) engine_reporter_counters_4_rises <= engine_reporter_counters_4_rises + 16'd1;
            if (engine_control_restarting) engine_reporter_counters_4_rises <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_counters_4_history <= 2'd0;
            else engine_reporter_counters_4_history <= {engine_reporter_counters_4_history[0], engine_player_overload};
        end
        engine_player_is_pcm <= engine_control_settings_play == ENGINE_PLAYER_PCM_MODE;
        begin
            if (engine_reporter_is_due) engine_reporter_sending <= 1'b1;
            if (engine_reporter_index == ENGINE_REPORTER_STATUS_END) begin
                if (engine_framer_status_ready) engine_reporter_sending <= 1'b0;
            end
            if (engine_control_restarting) engine_reporter_sending <= 1'b0;
        end
        begin
            if (engine_control_restarting) engine_reporter_is_due <= 1'b0;
            else engine_reporter_is_due <= engine_reporter_timer == 14'd0;
        end
        begin
            if (engine_control_restarting) engine_reporter_timer <= 14'd0;
            else engine_reporter_timer <= engine_reporter_timer + 14'd1;
        end
        if (engine_player_pcm_0_interpolators_1_each_input_enable) begin : engine_player_pcm_0_interpolators_1_each_input
            reg signed [26:0] engine_player_pcm_0_interpolators_1_combs_2_next;
            reg signed [25:0] engine_player_pcm_0_interpolators_1_combs_1_next;
            reg signed [23:0] engine_player_pcm_0_interpolators_1_comb_inputs_0;
            reg signed [24:0] engine_player_pcm_0_interpolators_1_combs_0_next;
            reg signed [25:0] engine_player_pcm_0_interpolators_1_delays_2_next;
            reg signed [24:0] engine_player_pcm_0_interpolators_1_delays_1_next;
            reg signed [23:0] engine_player_pcm_0_interpolators_1_delays_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_combs_2_next = 27'd0;
                else engine_player_pcm_0_interpolators_1_combs_2_next = {engine_player_pcm_0_interpolators_1_combs_1[25], engine_player_pcm_0_interpolators_1_combs_1} - {engine_player_pcm_0_interpolators_1_delays_2[25], engine_player_pcm_0_interpolators_1_delays_2};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_combs_1_next = 26'd0;
                else engine_player_pcm_0_interpolators_1_combs_1_next = {engine_player_pcm_0_interpolators_1_combs_0[24], engine_player_pcm_0_interpolators_1_combs_0} - {engine_player_pcm_0_interpolators_1_delays_1[24], engine_player_pcm_0_interpolators_1_delays_1};
            end
            engine_player_pcm_0_interpolators_1_comb_inputs_0 = engine_player_pcm_0_gathering_1;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_combs_0_next = 25'd0;
                else engine_player_pcm_0_interpolators_1_combs_0_next = {engine_player_pcm_0_interpolators_1_comb_inputs_0[23], engine_player_pcm_0_interpolators_1_comb_inputs_0} - {engine_player_pcm_0_interpolators_1_delays_0[23], engine_player_pcm_0_interpolators_1_delays_0};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_delays_2_next = 26'd0;
                else engine_player_pcm_0_interpolators_1_delays_2_next = engine_player_pcm_0_interpolators_1_combs_1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_delays_1_next = 25'd0;
                else engine_player_pcm_0_interpolators_1_delays_1_next = engine_player_pcm_0_interpolators_1_combs_0;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_delays_0_next = 24'd0;
                else engine_player_pcm_0_interpolators_1_delays_0_next = engine_player_pcm_0_interpolators_1_comb_inputs_0;
            end
            engine_player_pcm_0_interpolators_1_delays_0 <= engine_player_pcm_0_interpolators_1_delays_0_next;
            engine_player_pcm_0_interpolators_1_delays_1 <= engine_player_pcm_0_interpolators_1_delays_1_next;
            engine_player_pcm_0_interpolators_1_delays_2 <= engine_player_pcm_0_interpolators_1_delays_2_next;
            engine_player_pcm_0_interpolators_1_combs_0 <= engine_player_pcm_0_interpolators_1_combs_0_next;
            engine_player_pcm_0_interpolators_1_combs_1 <= engine_player_pcm_0_interpolators_1_combs_1_next;
            engine_player_pcm_0_interpolators_1_combs_2 <= engine_player_pcm_0_interpolators_1_combs_2_next;
        end
        if (engine_player_pcm_0_modulators_0_stage_4_early_turns_1_enable) begin : engine_player_pcm_0_modulators_0_stage_4_early_turns_1
            reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_0_now;
            reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_0_register_next;
            engine_player_pcm_0_modulators_0_stage_4_early_add_0_now = engine_player_pcm_0_modulators_0_stage_4_early_add_1_register - {{8{engine_player_pcm_0_modulators_0_stage_4_early_add_2_register[10]}}, engine_player_pcm_0_modulators_0_stage_4_early_add_2_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_stage_4_early_add_0_register_next = 19'd0;
                else engine_player_pcm_0_modulators_0_stage_4_early_add_0_register_next = engine_player_pcm_0_modulators_0_stage_4_early_add_0_now;
            end
            engine_player_pcm_0_modulators_0_stage_4_early_add_0_register <= engine_player_pcm_0_modulators_0_stage_4_early_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_0_stage_4_early_turns_0_enable) begin : engine_player_pcm_0_modulators_0_stage_4_early_turns_0
            reg signed [8:0] engine_player_pcm_0_modulators_0_stage_4_early_node_6;
            reg signed [9:0] engine_player_pcm_0_modulators_0_stage_4_early_node_5;
            reg signed [12:0] engine_player_pcm_0_modulators_0_stage_4_early_node_4;
            reg signed [17:0] engine_player_pcm_0_modulators_0_stage_4_early_node_3;
            reg signed [10:0] engine_player_pcm_0_modulators_0_stage_4_early_add_2_now;
            reg signed [10:0] engine_player_pcm_0_modulators_0_stage_4_early_add_2_register_next;
            reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_1_now;
            reg signed [18:0] engine_player_pcm_0_modulators_0_stage_4_early_add_1_register_next;
            engine_player_pcm_0_modulators_0_stage_4_early_node_6 = engine_player_pcm_0_modulators_0_stage_5_register[17:9];
            engine_player_pcm_0_modulators_0_stage_4_early_node_5 = engine_player_pcm_0_modulators_0_stage_5_register[17:8];
            engine_player_pcm_0_modulators_0_stage_4_early_node_4 = engine_player_pcm_0_modulators_0_stage_5_register[17:5];
            engine_player_pcm_0_modulators_0_stage_4_early_node_3 = engine_player_pcm_0_modulators_0_stage_3_register[22:5];
            engine_player_pcm_0_modulators_0_stage_4_early_add_2_now = (({engine_player_pcm_0_modulators_0_stage_4_early_node_5[9], engine_player_pcm_0_modulators_0_stage_4_early_node_5} & 11'd511) + ({{2{engine_player_pcm_0_modulators_0_stage_4_early_node_6[8]}}, engine_player_pcm_0_modulators_0_stage_4_early_node_6} & 11'd511)) | {engine_player_pcm_0_modulators_0_stage_4_early_node_5[9], 9'd0, 1'b0};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_stage_4_early_add_2_register_next = 11'd0;
                else engine_player_pcm_0_modulators_0_stage_4_early_add_2_register_next = engine_player_pcm_0_modulators_0_stage_4_early_add_2_now;
            end
            engine_player_pcm_0_modulators_0_stage_4_early_add_1_now = {engine_player_pcm_0_modulators_0_stage_4_early_node_3[17], engine_player_pcm_0_modulators_0_stage_4_early_node_3} - {{6{engine_player_pcm_0_modulators_0_stage_4_early_node_4[12]}}, engine_player_pcm_0_modulators_0_stage_4_early_node_4};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_stage_4_early_add_1_register_next = 19'd0;
                else engine_player_pcm_0_modulators_0_stage_4_early_add_1_register_next = engine_player_pcm_0_modulators_0_stage_4_early_add_1_now;
            end
            engine_player_pcm_0_modulators_0_stage_4_early_add_1_register <= engine_player_pcm_0_modulators_0_stage_4_early_add_1_register_next;
            engine_player_pcm_0_modulators_0_stage_4_early_add_2_register <= engine_player_pcm_0_modulators_0_stage_4_early_add_2_register_next;
        end
        if (engine_player_pcm_0_modulators_0_stage_6_early_turns_1_enable) begin : engine_player_pcm_0_modulators_0_stage_6_early_turns_1
            reg signed [10:0] engine_player_pcm_0_modulators_0_stage_6_early_node_2;
            reg signed [11:0] engine_player_pcm_0_modulators_0_stage_6_early_add_0_now;
            reg signed [11:0] engine_player_pcm_0_modulators_0_stage_6_early_add_0_register_next;
            engine_player_pcm_0_modulators_0_stage_6_early_node_2 = engine_player_pcm_0_modulators_0_stage_5_register[17:7];
            engine_player_pcm_0_modulators_0_stage_6_early_add_0_now = {engine_player_pcm_0_modulators_0_stage_6_early_node_2[10], engine_player_pcm_0_modulators_0_stage_6_early_node_2} - {{6{engine_player_pcm_0_modulators_0_stage_6_early_add_1_register[5]}}, engine_player_pcm_0_modulators_0_stage_6_early_add_1_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_stage_6_early_add_0_register_next = 12'd0;
                else engine_player_pcm_0_modulators_0_stage_6_early_add_0_register_next = engine_player_pcm_0_modulators_0_stage_6_early_add_0_now;
            end
            engine_player_pcm_0_modulators_0_stage_6_early_add_0_register <= engine_player_pcm_0_modulators_0_stage_6_early_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_0_stage_6_early_turns_0_enable) begin : engine_player_pcm_0_modulators_0_stage_6_early_turns_0
            reg signed [3:0] engine_player_pcm_0_modulators_0_stage_6_early_node_4;
            reg signed [4:0] engine_player_pcm_0_modulators_0_stage_6_early_node_3;
            reg signed [5:0] engine_player_pcm_0_modulators_0_stage_6_early_add_1_now;
            reg signed [5:0] engine_player_pcm_0_modulators_0_stage_6_early_add_1_register_next;
            engine_player_pcm_0_modulators_0_stage_6_early_node_4 = engine_player_pcm_0_modulators_0_stage_7_register[10:7];
            engine_player_pcm_0_modulators_0_stage_6_early_node_3 = engine_player_pcm_0_modulators_0_stage_7_register[10:6];
            engine_player_pcm_0_modulators_0_stage_6_early_add_1_now = (({engine_player_pcm_0_modulators_0_stage_6_early_node_3[4], engine_player_pcm_0_modulators_0_stage_6_early_node_3} & 6'd15) + ({{2{engine_player_pcm_0_modulators_0_stage_6_early_node_4[3]}}, engine_player_pcm_0_modulators_0_stage_6_early_node_4} & 6'd15)) | {engine_player_pcm_0_modulators_0_stage_6_early_node_3[4], 4'd0, 1'b0};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_stage_6_early_add_1_register_next = 6'd0;
                else engine_player_pcm_0_modulators_0_stage_6_early_add_1_register_next = engine_player_pcm_0_modulators_0_stage_6_early_add_1_now;
            end
            engine_player_pcm_0_modulators_0_stage_6_early_add_1_register <= engine_player_pcm_0_modulators_0_stage_6_early_add_1_register_next;
        end
        if (engine_player_pcm_0_modulators_0_quantiser_sum_turns_2_enable) begin : engine_player_pcm_0_modulators_0_quantiser_sum_turns_2
            reg signed [13:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_0_now;
            reg signed [13:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_0_now = {engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register[12], engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register} + {engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register[12], engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register_next = 14'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_0_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_0_quantiser_sum_turns_1_enable) begin : engine_player_pcm_0_modulators_0_quantiser_sum_turns_1
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_2_now;
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register_next;
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_1_now;
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_2_now = {engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register[11], engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register} + {engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register[11], engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register_next = 13'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_2_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_1_now = engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register + {{2{engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register[10]}}, engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register_next = 13'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_1_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register_next;
        end
        if (engine_player_pcm_0_modulators_0_quantiser_sum_turns_0_enable) begin : engine_player_pcm_0_modulators_0_quantiser_sum_turns_0
            reg signed [8:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_24;
            reg signed [7:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_23;
            reg signed [7:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_22;
            reg signed [7:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_21;
            reg signed [8:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_20;
            reg signed [8:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_19;
            reg signed [9:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_18;
            reg signed [9:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_17;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_16;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_15;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_14;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_13;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_node_12;
            reg signed [9:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_11_now;
            reg signed [8:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_10_now;
            reg signed [9:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_9_now;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_8_now;
            reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_7_now;
            reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_6_now;
            reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register_next;
            reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_5_now;
            reg signed [11:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register_next;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_4_now;
            reg signed [10:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register_next;
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_3_now;
            reg signed [12:0] engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_node_24 = engine_player_pcm_0_modulators_0_stage_1_register[29:21];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_23 = engine_player_pcm_0_modulators_0_stage_7_register[10:3];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_22 = engine_player_pcm_0_modulators_0_stage_4_register[20:13];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_21 = engine_player_pcm_0_modulators_0_stage_0_register[36:29];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_20 = engine_player_pcm_0_modulators_0_stage_3_register[22:14];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_19 = engine_player_pcm_0_modulators_0_stage_2_register[25:17];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_18 = engine_player_pcm_0_modulators_0_stage_6_register[13:4];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_17 = engine_player_pcm_0_modulators_0_stage_0_register[36:27];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_16 = engine_player_pcm_0_modulators_0_stage_5_register[17:7];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_15 = engine_player_pcm_0_modulators_0_stage_4_register[20:10];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_14 = engine_player_pcm_0_modulators_0_stage_3_register[22:12];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_13 = engine_player_pcm_0_modulators_0_stage_2_register[25:15];
            engine_player_pcm_0_modulators_0_quantiser_sum_node_12 = engine_player_pcm_0_modulators_0_stage_1_register[29:19];
            engine_player_pcm_0_modulators_0_quantiser_sum_add_11_now = {{2{engine_player_pcm_0_modulators_0_quantiser_sum_node_23[7]}}, engine_player_pcm_0_modulators_0_quantiser_sum_node_23} - {engine_player_pcm_0_modulators_0_quantiser_sum_node_24[8], engine_player_pcm_0_modulators_0_quantiser_sum_node_24};
            engine_player_pcm_0_modulators_0_quantiser_sum_add_10_now = {engine_player_pcm_0_modulators_0_quantiser_sum_node_21[7], engine_player_pcm_0_modulators_0_quantiser_sum_node_21} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_22[7], engine_player_pcm_0_modulators_0_quantiser_sum_node_22};
            engine_player_pcm_0_modulators_0_quantiser_sum_add_9_now = {engine_player_pcm_0_modulators_0_quantiser_sum_node_19[8], engine_player_pcm_0_modulators_0_quantiser_sum_node_19} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_20[8], engine_player_pcm_0_modulators_0_quantiser_sum_node_20};
            engine_player_pcm_0_modulators_0_quantiser_sum_add_8_now = {engine_player_pcm_0_modulators_0_quantiser_sum_node_17[9], engine_player_pcm_0_modulators_0_quantiser_sum_node_17} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_18[9], engine_player_pcm_0_modulators_0_quantiser_sum_node_18};
            engine_player_pcm_0_modulators_0_quantiser_sum_add_7_now = {engine_player_pcm_0_modulators_0_quantiser_sum_node_15[10], engine_player_pcm_0_modulators_0_quantiser_sum_node_15} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_16[10], engine_player_pcm_0_modulators_0_quantiser_sum_node_16};
            engine_player_pcm_0_modulators_0_quantiser_sum_add_6_now = {engine_player_pcm_0_modulators_0_quantiser_sum_node_13[10], engine_player_pcm_0_modulators_0_quantiser_sum_node_13} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_14[10], engine_player_pcm_0_modulators_0_quantiser_sum_node_14};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register_next = 12'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_6_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_5_now = {{2{engine_player_pcm_0_modulators_0_quantiser_sum_add_11_now[9]}}, engine_player_pcm_0_modulators_0_quantiser_sum_add_11_now} + {engine_player_pcm_0_modulators_0_quantiser_sum_node_12[10], engine_player_pcm_0_modulators_0_quantiser_sum_node_12};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register_next = 12'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_5_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_4_now = {engine_player_pcm_0_modulators_0_quantiser_sum_add_9_now[9], engine_player_pcm_0_modulators_0_quantiser_sum_add_9_now} + {{2{engine_player_pcm_0_modulators_0_quantiser_sum_add_10_now[8]}}, engine_player_pcm_0_modulators_0_quantiser_sum_add_10_now};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register_next = 11'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_4_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_3_now = {engine_player_pcm_0_modulators_0_quantiser_sum_add_7_now[11], engine_player_pcm_0_modulators_0_quantiser_sum_add_7_now} + {{2{engine_player_pcm_0_modulators_0_quantiser_sum_add_8_now[10]}}, engine_player_pcm_0_modulators_0_quantiser_sum_add_8_now};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register_next = 13'd0;
                else engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register_next = engine_player_pcm_0_modulators_0_quantiser_sum_add_3_now;
            end
            engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register_next;
            engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register <= engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register_next;
        end
        if (engine_player_pcm_0_modulators_0_step_enable) begin : engine_player_pcm_0_modulators_0_step
            reg engine_player_pcm_0_modulators_0_stage_7_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_6_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_5_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_4_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_3_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_2_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_1_out_of_range;
            reg engine_player_pcm_0_modulators_0_stage_0_out_of_range;
            reg engine_player_pcm_0_modulators_0_overloaded;
            reg engine_player_pcm_0_modulators_0_cleared_next;
            reg signed [31:0] engine_player_pcm_0_modulators_0_sample;
            reg signed [14:0] engine_player_pcm_0_modulators_0_quantiser_total;
            reg engine_player_pcm_0_modulators_0_quantiser_decision;
            reg engine_player_pcm_0_modulators_0_decided_next;
            reg signed [32:0] engine_player_pcm_0_modulators_0_quantiser_error_fraction;
            reg signed [1:0] engine_player_pcm_0_modulators_0_quantiser_error_whole;
            reg signed [33:0] engine_player_pcm_0_modulators_0_quantiser_error;
            reg signed [6:0] engine_player_pcm_0_modulators_0_stage_7_early_node_0;
            reg signed [10:0] engine_player_pcm_0_modulators_0_stage_7_register_next;
            reg signed [13:0] engine_player_pcm_0_modulators_0_stage_6_register_next;
            reg signed [13:0] engine_player_pcm_0_modulators_0_stage_5_early_node_0;
            reg signed [17:0] engine_player_pcm_0_modulators_0_stage_5_register_next;
            reg signed [20:0] engine_player_pcm_0_modulators_0_stage_4_register_next;
            reg signed [19:0] engine_player_pcm_0_modulators_0_stage_3_early_node_0;
            reg signed [22:0] engine_player_pcm_0_modulators_0_stage_3_register_next;
            reg signed [22:0] engine_player_pcm_0_modulators_0_stage_2_early_node_0;
            reg signed [25:0] engine_player_pcm_0_modulators_0_stage_2_register_next;
            reg signed [27:0] engine_player_pcm_0_modulators_0_stage_1_early_node_0;
            reg signed [29:0] engine_player_pcm_0_modulators_0_stage_1_register_next;
            reg signed [36:0] engine_player_pcm_0_modulators_0_stage_0_early_node_0;
            reg signed [36:0] engine_player_pcm_0_modulators_0_stage_0_before;
            reg signed [36:0] engine_player_pcm_0_modulators_0_stage_0_register_next;
            engine_player_pcm_0_modulators_0_stage_7_out_of_range = engine_player_pcm_0_modulators_0_stage_7_register[9] ^ engine_player_pcm_0_modulators_0_stage_7_register[10];
            engine_player_pcm_0_modulators_0_stage_6_out_of_range = engine_player_pcm_0_modulators_0_stage_6_register[12] ^ engine_player_pcm_0_modulators_0_stage_6_register[13];
            engine_player_pcm_0_modulators_0_stage_5_out_of_range = engine_player_pcm_0_modulators_0_stage_5_register[16] ^ engine_player_pcm_0_modulators_0_stage_5_register[17];
            engine_player_pcm_0_modulators_0_stage_4_out_of_range = engine_player_pcm_0_modulators_0_stage_4_register[19] ^ engine_player_pcm_0_modulators_0_stage_4_register[20];
            engine_player_pcm_0_modulators_0_stage_3_out_of_range = engine_player_pcm_0_modulators_0_stage_3_register[21] ^ engine_player_pcm_0_modulators_0_stage_3_register[22];
            engine_player_pcm_0_modulators_0_stage_2_out_of_range = engine_player_pcm_0_modulators_0_stage_2_register[24] ^ engine_player_pcm_0_modulators_0_stage_2_register[25];
            engine_player_pcm_0_modulators_0_stage_1_out_of_range = engine_player_pcm_0_modulators_0_stage_1_register[28] ^ engine_player_pcm_0_modulators_0_stage_1_register[29];
            engine_player_pcm_0_modulators_0_stage_0_out_of_range = engine_player_pcm_0_modulators_0_stage_0_register[35] ^ engine_player_pcm_0_modulators_0_stage_0_register[36];
            begin
                if (engine_player_pcm_0_modulators_0_stage_7_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_6_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_5_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_4_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_3_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_2_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_1_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_0_stage_0_out_of_range) engine_player_pcm_0_modulators_0_overloaded = 1'b1;
                else engine_player_pcm_0_modulators_0_overloaded = 1'b0;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_cleared_next = 1'b0;
                else engine_player_pcm_0_modulators_0_cleared_next = engine_player_pcm_0_modulators_0_overloaded;
            end
            engine_player_pcm_0_modulators_0_sample = engine_player_pcm_0_doubled_0;
            engine_player_pcm_0_modulators_0_quantiser_total = {engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register[13], engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register} + {{9{engine_player_pcm_0_modulators_0_sample[31]}}, engine_player_pcm_0_modulators_0_sample[31:26]};
            engine_player_pcm_0_modulators_0_quantiser_decision = ~engine_player_pcm_0_modulators_0_quantiser_total[14];
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_0_decided_next = 1'b0;
                else engine_player_pcm_0_modulators_0_decided_next = engine_player_pcm_0_modulators_0_quantiser_decision;
            end
            engine_player_pcm_0_modulators_0_quantiser_error_fraction = {engine_player_pcm_0_modulators_0_sample[31], engine_player_pcm_0_modulators_0_sample} & 33'hffffffff;
            engine_player_pcm_0_modulators_0_quantiser_error_whole = {engine_player_pcm_0_modulators_0_quantiser_decision, ~engine_player_pcm_0_modulators_0_sample[31]};
            engine_player_pcm_0_modulators_0_quantiser_error = {engine_player_pcm_0_modulators_0_quantiser_error_whole, 32'd0} | {engine_player_pcm_0_modulators_0_quantiser_error_fraction[32], engine_player_pcm_0_modulators_0_quantiser_error_fraction};
            engine_player_pcm_0_modulators_0_stage_7_early_node_0 = engine_player_pcm_0_modulators_0_stage_6_register[13:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_7_register_next = 11'd0;
                else engine_player_pcm_0_modulators_0_stage_7_register_next = engine_player_pcm_0_modulators_0_stage_7_register + {{4{engine_player_pcm_0_modulators_0_stage_7_early_node_0[6]}}, engine_player_pcm_0_modulators_0_stage_7_early_node_0};
            end
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_6_register_next = 14'd0;
                else engine_player_pcm_0_modulators_0_stage_6_register_next = engine_player_pcm_0_modulators_0_stage_6_register + {{2{engine_player_pcm_0_modulators_0_stage_6_early_add_0_register[11]}}, engine_player_pcm_0_modulators_0_stage_6_early_add_0_register};
            end
            engine_player_pcm_0_modulators_0_stage_5_early_node_0 = engine_player_pcm_0_modulators_0_stage_4_register[20:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_5_register_next = 18'd0;
                else engine_player_pcm_0_modulators_0_stage_5_register_next = engine_player_pcm_0_modulators_0_stage_5_register + {{4{engine_player_pcm_0_modulators_0_stage_5_early_node_0[13]}}, engine_player_pcm_0_modulators_0_stage_5_early_node_0};
            end
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_4_register_next = 21'd0;
                else engine_player_pcm_0_modulators_0_stage_4_register_next = engine_player_pcm_0_modulators_0_stage_4_register + {{2{engine_player_pcm_0_modulators_0_stage_4_early_add_0_register[18]}}, engine_player_pcm_0_modulators_0_stage_4_early_add_0_register};
            end
            engine_player_pcm_0_modulators_0_stage_3_early_node_0 = engine_player_pcm_0_modulators_0_stage_2_register[25:6];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_3_register_next = 23'd0;
                else engine_player_pcm_0_modulators_0_stage_3_register_next = engine_player_pcm_0_modulators_0_stage_3_register + {{3{engine_player_pcm_0_modulators_0_stage_3_early_node_0[19]}}, engine_player_pcm_0_modulators_0_stage_3_early_node_0};
            end
            engine_player_pcm_0_modulators_0_stage_2_early_node_0 = engine_player_pcm_0_modulators_0_stage_1_register[29:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_2_register_next = 26'd0;
                else engine_player_pcm_0_modulators_0_stage_2_register_next = engine_player_pcm_0_modulators_0_stage_2_register + {{3{engine_player_pcm_0_modulators_0_stage_2_early_node_0[22]}}, engine_player_pcm_0_modulators_0_stage_2_early_node_0};
            end
            engine_player_pcm_0_modulators_0_stage_1_early_node_0 = engine_player_pcm_0_modulators_0_stage_0_register[36:9];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_1_register_next = 30'd0;
                else engine_player_pcm_0_modulators_0_stage_1_register_next = engine_player_pcm_0_modulators_0_stage_1_register + {{2{engine_player_pcm_0_modulators_0_stage_1_early_node_0[27]}}, engine_player_pcm_0_modulators_0_stage_1_early_node_0};
            end
            engine_player_pcm_0_modulators_0_stage_0_early_node_0 = engine_player_pcm_0_modulators_0_stage_0_register;
            engine_player_pcm_0_modulators_0_stage_0_before = {{3{engine_player_pcm_0_modulators_0_quantiser_error[33]}}, engine_player_pcm_0_modulators_0_quantiser_error};
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_0_overloaded) engine_player_pcm_0_modulators_0_stage_0_register_next = 37'd0;
                else engine_player_pcm_0_modulators_0_stage_0_register_next = engine_player_pcm_0_modulators_0_stage_0_early_node_0 + engine_player_pcm_0_modulators_0_stage_0_before;
            end
            engine_player_pcm_0_modulators_0_stage_0_register <= engine_player_pcm_0_modulators_0_stage_0_register_next;
            engine_player_pcm_0_modulators_0_stage_1_register <= engine_player_pcm_0_modulators_0_stage_1_register_next;
            engine_player_pcm_0_modulators_0_stage_2_register <= engine_player_pcm_0_modulators_0_stage_2_register_next;
            engine_player_pcm_0_modulators_0_stage_3_register <= engine_player_pcm_0_modulators_0_stage_3_register_next;
            engine_player_pcm_0_modulators_0_stage_4_register <= engine_player_pcm_0_modulators_0_stage_4_register_next;
            engine_player_pcm_0_modulators_0_stage_5_register <= engine_player_pcm_0_modulators_0_stage_5_register_next;
            engine_player_pcm_0_modulators_0_stage_6_register <= engine_player_pcm_0_modulators_0_stage_6_register_next;
            engine_player_pcm_0_modulators_0_stage_7_register <= engine_player_pcm_0_modulators_0_stage_7_register_next;
            engine_player_pcm_0_modulators_0_decided <= engine_player_pcm_0_modulators_0_decided_next;
            engine_player_pcm_0_modulators_0_cleared <= engine_player_pcm_0_modulators_0_cleared_next;
        end
        begin
            if (engine_control_restarting) engine_player_pcm_0_modulators_0_stepped <= 8'd0;
            else engine_player_pcm_0_modulators_0_stepped <= {engine_player_pcm_0_modulators_0_stepped[6:0], engine_player_pcm_0_modulates};
        end
        if (engine_player_pcm_0_modulators_1_stage_4_early_turns_1_enable) begin : engine_player_pcm_0_modulators_1_stage_4_early_turns_1
            reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_0_now;
            reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_0_register_next;
            engine_player_pcm_0_modulators_1_stage_4_early_add_0_now = engine_player_pcm_0_modulators_1_stage_4_early_add_1_register - {{8{engine_player_pcm_0_modulators_1_stage_4_early_add_2_register[10]}}, engine_player_pcm_0_modulators_1_stage_4_early_add_2_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_stage_4_early_add_0_register_next = 19'd0;
                else engine_player_pcm_0_modulators_1_stage_4_early_add_0_register_next = engine_player_pcm_0_modulators_1_stage_4_early_add_0_now;
            end
            engine_player_pcm_0_modulators_1_stage_4_early_add_0_register <= engine_player_pcm_0_modulators_1_stage_4_early_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_1_stage_4_early_turns_0_enable) begin : engine_player_pcm_0_modulators_1_stage_4_early_turns_0
            reg signed [8:0] engine_player_pcm_0_modulators_1_stage_4_early_node_6;
            reg signed [9:0] engine_player_pcm_0_modulators_1_stage_4_early_node_5;
            reg signed [12:0] engine_player_pcm_0_modulators_1_stage_4_early_node_4;
            reg signed [17:0] engine_player_pcm_0_modulators_1_stage_4_early_node_3;
            reg signed [10:0] engine_player_pcm_0_modulators_1_stage_4_early_add_2_now;
            reg signed [10:0] engine_player_pcm_0_modulators_1_stage_4_early_add_2_register_next;
            reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_1_now;
            reg signed [18:0] engine_player_pcm_0_modulators_1_stage_4_early_add_1_register_next;
            engine_player_pcm_0_modulators_1_stage_4_early_node_6 = engine_player_pcm_0_modulators_1_stage_5_register[17:9];
            engine_player_pcm_0_modulators_1_stage_4_early_node_5 = engine_player_pcm_0_modulators_1_stage_5_register[17:8];
            engine_player_pcm_0_modulators_1_stage_4_early_node_4 = engine_player_pcm_0_modulators_1_stage_5_register[17:5];
            engine_player_pcm_0_modulators_1_stage_4_early_node_3 = engine_player_pcm_0_modulators_1_stage_3_register[22:5];
            engine_player_pcm_0_modulators_1_stage_4_early_add_2_now = (({engine_player_pcm_0_modulators_1_stage_4_early_node_5[9], engine_player_pcm_0_modulators_1_stage_4_early_node_5} & 11'd511) + ({{2{engine_player_pcm_0_modulators_1_stage_4_early_node_6[8]}}, engine_player_pcm_0_modulators_1_stage_4_early_node_6} & 11'd511)) | {engine_player_pcm_0_modulators_1_stage_4_early_node_5[9], 9'd0, 1'b0};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_stage_4_early_add_2_register_next = 11'd0;
                else engine_player_pcm_0_modulators_1_stage_4_early_add_2_register_next = engine_player_pcm_0_modulators_1_stage_4_early_add_2_now;
            end
            engine_player_pcm_0_modulators_1_stage_4_early_add_1_now = {engine_player_pcm_0_modulators_1_stage_4_early_node_3[17], engine_player_pcm_0_modulators_1_stage_4_early_node_3} - {{6{engine_player_pcm_0_modulators_1_stage_4_early_node_4[12]}}, engine_player_pcm_0_modulators_1_stage_4_early_node_4};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_stage_4_early_add_1_register_next = 19'd0;
                else engine_player_pcm_0_modulators_1_stage_4_early_add_1_register_next = engine_player_pcm_0_modulators_1_stage_4_early_add_1_now;
            end
            engine_player_pcm_0_modulators_1_stage_4_early_add_1_register <= engine_player_pcm_0_modulators_1_stage_4_early_add_1_register_next;
            engine_player_pcm_0_modulators_1_stage_4_early_add_2_register <= engine_player_pcm_0_modulators_1_stage_4_early_add_2_register_next;
        end
        if (engine_player_pcm_0_modulators_1_stage_6_early_turns_1_enable) begin : engine_player_pcm_0_modulators_1_stage_6_early_turns_1
            reg signed [10:0] engine_player_pcm_0_modulators_1_stage_6_early_node_2;
            reg signed [11:0] engine_player_pcm_0_modulators_1_stage_6_early_add_0_now;
            reg signed [11:0] engine_player_pcm_0_modulators_1_stage_6_early_add_0_register_next;
            engine_player_pcm_0_modulators_1_stage_6_early_node_2 = engine_player_pcm_0_modulators_1_stage_5_register[17:7];
            engine_player_pcm_0_modulators_1_stage_6_early_add_0_now = {engine_player_pcm_0_modulators_1_stage_6_early_node_2[10], engine_player_pcm_0_modulators_1_stage_6_early_node_2} - {{6{engine_player_pcm_0_modulators_1_stage_6_early_add_1_register[5]}}, engine_player_pcm_0_modulators_1_stage_6_early_add_1_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_stage_6_early_add_0_register_next = 12'd0;
                else engine_player_pcm_0_modulators_1_stage_6_early_add_0_register_next = engine_player_pcm_0_modulators_1_stage_6_early_add_0_now;
            end
            engine_player_pcm_0_modulators_1_stage_6_early_add_0_register <= engine_player_pcm_0_modulators_1_stage_6_early_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_1_stage_6_early_turns_0_enable) begin : engine_player_pcm_0_modulators_1_stage_6_early_turns_0
            reg signed [3:0] engine_player_pcm_0_modulators_1_stage_6_early_node_4;
            reg signed [4:0] engine_player_pcm_0_modulators_1_stage_6_early_node_3;
            reg signed [5:0] engine_player_pcm_0_modulators_1_stage_6_early_add_1_now;
            reg signed [5:0] engine_player_pcm_0_modulators_1_stage_6_early_add_1_register_next;
            engine_player_pcm_0_modulators_1_stage_6_early_node_4 = engine_player_pcm_0_modulators_1_stage_7_register[10:7];
            engine_player_pcm_0_modulators_1_stage_6_early_node_3 = engine_player_pcm_0_modulators_1_stage_7_register[10:6];
            engine_player_pcm_0_modulators_1_stage_6_early_add_1_now = (({engine_player_pcm_0_modulators_1_stage_6_early_node_3[4], engine_player_pcm_0_modulators_1_stage_6_early_node_3} & 6'd15) + ({{2{engine_player_pcm_0_modulators_1_stage_6_early_node_4[3]}}, engine_player_pcm_0_modulators_1_stage_6_early_node_4} & 6'd15)) | {engine_player_pcm_0_modulators_1_stage_6_early_node_3[4], 4'd0, 1'b0};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_stage_6_early_add_1_register_next = 6'd0;
                else engine_player_pcm_0_modulators_1_stage_6_early_add_1_register_next = engine_player_pcm_0_modulators_1_stage_6_early_add_1_now;
            end
            engine_player_pcm_0_modulators_1_stage_6_early_add_1_register <= engine_player_pcm_0_modulators_1_stage_6_early_add_1_register_next;
        end
        if (engine_player_pcm_0_modulators_1_quantiser_sum_turns_2_enable) begin : engine_player_pcm_0_modulators_1_quantiser_sum_turns_2
            reg signed [13:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_0_now;
            reg signed [13:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_0_now = {engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register[12], engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register} + {engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register[12], engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register_next = 14'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_0_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register_next;
        end
        if (engine_player_pcm_0_modulators_1_quantiser_sum_turns_1_enable) begin : engine_player_pcm_0_modulators_1_quantiser_sum_turns_1
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_2_now;
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register_next;
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_1_now;
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_2_now = {engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register[11], engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register} + {engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register[11], engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register_next = 13'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_2_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_1_now = engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register + {{2{engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register[10]}}, engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register_next = 13'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_1_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register_next;
        end
        if (engine_player_pcm_0_modulators_1_quantiser_sum_turns_0_enable) begin : engine_player_pcm_0_modulators_1_quantiser_sum_turns_0
            reg signed [8:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_24;
            reg signed [7:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_23;
            reg signed [7:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_22;
            reg signed [7:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_21;
            reg signed [8:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_20;
            reg signed [8:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_19;
            reg signed [9:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_18;
            reg signed [9:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_17;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_16;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_15;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_14;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_13;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_node_12;
            reg signed [9:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_11_now;
            reg signed [8:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_10_now;
            reg signed [9:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_9_now;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_8_now;
            reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_7_now;
            reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_6_now;
            reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register_next;
            reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_5_now;
            reg signed [11:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register_next;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_4_now;
            reg signed [10:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register_next;
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_3_now;
            reg signed [12:0] engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_node_24 = engine_player_pcm_0_modulators_1_stage_1_register[29:21];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_23 = engine_player_pcm_0_modulators_1_stage_7_register[10:3];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_22 = engine_player_pcm_0_modulators_1_stage_4_register[20:13];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_21 = engine_player_pcm_0_modulators_1_stage_0_register[36:29];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_20 = engine_player_pcm_0_modulators_1_stage_3_register[22:14];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_19 = engine_player_pcm_0_modulators_1_stage_2_register[25:17];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_18 = engine_player_pcm_0_modulators_1_stage_6_register[13:4];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_17 = engine_player_pcm_0_modulators_1_stage_0_register[36:27];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_16 = engine_player_pcm_0_modulators_1_stage_5_register[17:7];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_15 = engine_player_pcm_0_modulators_1_stage_4_register[20:10];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_14 = engine_player_pcm_0_modulators_1_stage_3_register[22:12];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_13 = engine_player_pcm_0_modulators_1_stage_2_register[25:15];
            engine_player_pcm_0_modulators_1_quantiser_sum_node_12 = engine_player_pcm_0_modulators_1_stage_1_register[29:19];
            engine_player_pcm_0_modulators_1_quantiser_sum_add_11_now = {{2{engine_player_pcm_0_modulators_1_quantiser_sum_node_23[7]}}, engine_player_pcm_0_modulators_1_quantiser_sum_node_23} - {engine_player_pcm_0_modulators_1_quantiser_sum_node_24[8], engine_player_pcm_0_modulators_1_quantiser_sum_node_24};
            engine_player_pcm_0_modulators_1_quantiser_sum_add_10_now = {engine_player_pcm_0_modulators_1_quantiser_sum_node_21[7], engine_player_pcm_0_modulators_1_quantiser_sum_node_21} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_22[7], engine_player_pcm_0_modulators_1_quantiser_sum_node_22};
            engine_player_pcm_0_modulators_1_quantiser_sum_add_9_now = {engine_player_pcm_0_modulators_1_quantiser_sum_node_19[8], engine_player_pcm_0_modulators_1_quantiser_sum_node_19} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_20[8], engine_player_pcm_0_modulators_1_quantiser_sum_node_20};
            engine_player_pcm_0_modulators_1_quantiser_sum_add_8_now = {engine_player_pcm_0_modulators_1_quantiser_sum_node_17[9], engine_player_pcm_0_modulators_1_quantiser_sum_node_17} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_18[9], engine_player_pcm_0_modulators_1_quantiser_sum_node_18};
            engine_player_pcm_0_modulators_1_quantiser_sum_add_7_now = {engine_player_pcm_0_modulators_1_quantiser_sum_node_15[10], engine_player_pcm_0_modulators_1_quantiser_sum_node_15} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_16[10], engine_player_pcm_0_modulators_1_quantiser_sum_node_16};
            engine_player_pcm_0_modulators_1_quantiser_sum_add_6_now = {engine_player_pcm_0_modulators_1_quantiser_sum_node_13[10], engine_player_pcm_0_modulators_1_quantiser_sum_node_13} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_14[10], engine_player_pcm_0_modulators_1_quantiser_sum_node_14};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register_next = 12'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_6_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_5_now = {{2{engine_player_pcm_0_modulators_1_quantiser_sum_add_11_now[9]}}, engine_player_pcm_0_modulators_1_quantiser_sum_add_11_now} + {engine_player_pcm_0_modulators_1_quantiser_sum_node_12[10], engine_player_pcm_0_modulators_1_quantiser_sum_node_12};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register_next = 12'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_5_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_4_now = {engine_player_pcm_0_modulators_1_quantiser_sum_add_9_now[9], engine_player_pcm_0_modulators_1_quantiser_sum_add_9_now} + {{2{engine_player_pcm_0_modulators_1_quantiser_sum_add_10_now[8]}}, engine_player_pcm_0_modulators_1_quantiser_sum_add_10_now};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register_next = 11'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_4_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_3_now = {engine_player_pcm_0_modulators_1_quantiser_sum_add_7_now[11], engine_player_pcm_0_modulators_1_quantiser_sum_add_7_now} + {{2{engine_player_pcm_0_modulators_1_quantiser_sum_add_8_now[10]}}, engine_player_pcm_0_modulators_1_quantiser_sum_add_8_now};
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register_next = 13'd0;
                else engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register_next = engine_player_pcm_0_modulators_1_quantiser_sum_add_3_now;
            end
            engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register_next;
            engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register <= engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register_next;
        end
        if (engine_player_pcm_0_modulators_1_step_enable) begin : engine_player_pcm_0_modulators_1_step
            reg engine_player_pcm_0_modulators_1_stage_7_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_6_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_5_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_4_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_3_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_2_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_1_out_of_range;
            reg engine_player_pcm_0_modulators_1_stage_0_out_of_range;
            reg engine_player_pcm_0_modulators_1_overloaded;
            reg engine_player_pcm_0_modulators_1_cleared_next;
            reg signed [31:0] engine_player_pcm_0_modulators_1_sample;
            reg signed [14:0] engine_player_pcm_0_modulators_1_quantiser_total;
            reg engine_player_pcm_0_modulators_1_quantiser_decision;
            reg engine_player_pcm_0_modulators_1_decided_next;
            reg signed [32:0] engine_player_pcm_0_modulators_1_quantiser_error_fraction;
            reg signed [1:0] engine_player_pcm_0_modulators_1_quantiser_error_whole;
            reg signed [33:0] engine_player_pcm_0_modulators_1_quantiser_error;
            reg signed [6:0] engine_player_pcm_0_modulators_1_stage_7_early_node_0;
            reg signed [10:0] engine_player_pcm_0_modulators_1_stage_7_register_next;
            reg signed [13:0] engine_player_pcm_0_modulators_1_stage_6_register_next;
            reg signed [13:0] engine_player_pcm_0_modulators_1_stage_5_early_node_0;
            reg signed [17:0] engine_player_pcm_0_modulators_1_stage_5_register_next;
            reg signed [20:0] engine_player_pcm_0_modulators_1_stage_4_register_next;
            reg signed [19:0] engine_player_pcm_0_modulators_1_stage_3_early_node_0;
            reg signed [22:0] engine_player_pcm_0_modulators_1_stage_3_register_next;
            reg signed [22:0] engine_player_pcm_0_modulators_1_stage_2_early_node_0;
            reg signed [25:0] engine_player_pcm_0_modulators_1_stage_2_register_next;
            reg signed [27:0] engine_player_pcm_0_modulators_1_stage_1_early_node_0;
            reg signed [29:0] engine_player_pcm_0_modulators_1_stage_1_register_next;
            reg signed [36:0] engine_player_pcm_0_modulators_1_stage_0_early_node_0;
            reg signed [36:0] engine_player_pcm_0_modulators_1_stage_0_before;
            reg signed [36:0] engine_player_pcm_0_modulators_1_stage_0_register_next;
            engine_player_pcm_0_modulators_1_stage_7_out_of_range = engine_player_pcm_0_modulators_1_stage_7_register[9] ^ engine_player_pcm_0_modulators_1_stage_7_register[10];
            engine_player_pcm_0_modulators_1_stage_6_out_of_range = engine_player_pcm_0_modulators_1_stage_6_register[12] ^ engine_player_pcm_0_modulators_1_stage_6_register[13];
            engine_player_pcm_0_modulators_1_stage_5_out_of_range = engine_player_pcm_0_modulators_1_stage_5_register[16] ^ engine_player_pcm_0_modulators_1_stage_5_register[17];
            engine_player_pcm_0_modulators_1_stage_4_out_of_range = engine_player_pcm_0_modulators_1_stage_4_register[19] ^ engine_player_pcm_0_modulators_1_stage_4_register[20];
            engine_player_pcm_0_modulators_1_stage_3_out_of_range = engine_player_pcm_0_modulators_1_stage_3_register[21] ^ engine_player_pcm_0_modulators_1_stage_3_register[22];
            engine_player_pcm_0_modulators_1_stage_2_out_of_range = engine_player_pcm_0_modulators_1_stage_2_register[24] ^ engine_player_pcm_0_modulators_1_stage_2_register[25];
            engine_player_pcm_0_modulators_1_stage_1_out_of_range = engine_player_pcm_0_modulators_1_stage_1_register[28] ^ engine_player_pcm_0_modulators_1_stage_1_register[29];
            engine_player_pcm_0_modulators_1_stage_0_out_of_range = engine_player_pcm_0_modulators_1_stage_0_register[35] ^ engine_player_pcm_0_modulators_1_stage_0_register[36];
            begin
                if (engine_player_pcm_0_modulators_1_stage_7_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_6_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_5_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_4_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_3_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_2_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_1_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else if (engine_player_pcm_0_modulators_1_stage_0_out_of_range) engine_player_pcm_0_modulators_1_overloaded = 1'b1;
                else engine_player_pcm_0_modulators_1_overloaded = 1'b0;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_cleared_next = 1'b0;
                else engine_player_pcm_0_modulators_1_cleared_next = engine_player_pcm_0_modulators_1_overloaded;
            end
            engine_player_pcm_0_modulators_1_sample = engine_player_pcm_0_doubled_1;
            engine_player_pcm_0_modulators_1_quantiser_total = {engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register[13], engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register} + {{9{engine_player_pcm_0_modulators_1_sample[31]}}, engine_player_pcm_0_modulators_1_sample[31:26]};
            engine_player_pcm_0_modulators_1_quantiser_decision = ~engine_player_pcm_0_modulators_1_quantiser_total[14];
            begin
                if (engine_control_restarting) engine_player_pcm_0_modulators_1_decided_next = 1'b0;
                else engine_player_pcm_0_modulators_1_decided_next = engine_player_pcm_0_modulators_1_quantiser_decision;
            end
            engine_player_pcm_0_modulators_1_quantiser_error_fraction = {engine_player_pcm_0_modulators_1_sample[31], engine_player_pcm_0_modulators_1_sample} & 33'hffffffff;
            engine_player_pcm_0_modulators_1_quantiser_error_whole = {engine_player_pcm_0_modulators_1_quantiser_decision, ~engine_player_pcm_0_modulators_1_sample[31]};
            engine_player_pcm_0_modulators_1_quantiser_error = {engine_player_pcm_0_modulators_1_quantiser_error_whole, 32'd0} | {engine_player_pcm_0_modulators_1_quantiser_error_fraction[32], engine_player_pcm_0_modulators_1_quantiser_error_fraction};
            engine_player_pcm_0_modulators_1_stage_7_early_node_0 = engine_player_pcm_0_modulators_1_stage_6_register[13:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_7_register_next = 11'd0;
                else engine_player_pcm_0_modulators_1_stage_7_register_next = engine_player_pcm_0_modulators_1_stage_7_register + {{4{engine_player_pcm_0_modulators_1_stage_7_early_node_0[6]}}, engine_player_pcm_0_modulators_1_stage_7_early_node_0};
            end
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_6_register_next = 14'd0;
                else engine_player_pcm_0_modulators_1_stage_6_register_next = engine_player_pcm_0_modulators_1_stage_6_register + {{2{engine_player_pcm_0_modulators_1_stage_6_early_add_0_register[11]}}, engine_player_pcm_0_modulators_1_stage_6_early_add_0_register};
            end
            engine_player_pcm_0_modulators_1_stage_5_early_node_0 = engine_player_pcm_0_modulators_1_stage_4_register[20:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_5_register_next = 18'd0;
                else engine_player_pcm_0_modulators_1_stage_5_register_next = engine_player_pcm_0_modulators_1_stage_5_register + {{4{engine_player_pcm_0_modulators_1_stage_5_early_node_0[13]}}, engine_player_pcm_0_modulators_1_stage_5_early_node_0};
            end
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_4_register_next = 21'd0;
                else engine_player_pcm_0_modulators_1_stage_4_register_next = engine_player_pcm_0_modulators_1_stage_4_register + {{2{engine_player_pcm_0_modulators_1_stage_4_early_add_0_register[18]}}, engine_player_pcm_0_modulators_1_stage_4_early_add_0_register};
            end
            engine_player_pcm_0_modulators_1_stage_3_early_node_0 = engine_player_pcm_0_modulators_1_stage_2_register[25:6];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_3_register_next = 23'd0;
                else engine_player_pcm_0_modulators_1_stage_3_register_next = engine_player_pcm_0_modulators_1_stage_3_register + {{3{engine_player_pcm_0_modulators_1_stage_3_early_node_0[19]}}, engine_player_pcm_0_modulators_1_stage_3_early_node_0};
            end
            engine_player_pcm_0_modulators_1_stage_2_early_node_0 = engine_player_pcm_0_modulators_1_stage_1_register[29:7];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_2_register_next = 26'd0;
                else engine_player_pcm_0_modulators_1_stage_2_register_next = engine_player_pcm_0_modulators_1_stage_2_register + {{3{engine_player_pcm_0_modulators_1_stage_2_early_node_0[22]}}, engine_player_pcm_0_modulators_1_stage_2_early_node_0};
            end
            engine_player_pcm_0_modulators_1_stage_1_early_node_0 = engine_player_pcm_0_modulators_1_stage_0_register[36:9];
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_1_register_next = 30'd0;
                else engine_player_pcm_0_modulators_1_stage_1_register_next = engine_player_pcm_0_modulators_1_stage_1_register + {{2{engine_player_pcm_0_modulators_1_stage_1_early_node_0[27]}}, engine_player_pcm_0_modulators_1_stage_1_early_node_0};
            end
            engine_player_pcm_0_modulators_1_stage_0_early_node_0 = engine_player_pcm_0_modulators_1_stage_0_register;
            engine_player_pcm_0_modulators_1_stage_0_before = {{3{engine_player_pcm_0_modulators_1_quantiser_error[33]}}, engine_player_pcm_0_modulators_1_quantiser_error};
            begin
                if (engine_control_restarting | engine_player_pcm_0_modulators_1_overloaded) engine_player_pcm_0_modulators_1_stage_0_register_next = 37'd0;
                else engine_player_pcm_0_modulators_1_stage_0_register_next = engine_player_pcm_0_modulators_1_stage_0_early_node_0 + engine_player_pcm_0_modulators_1_stage_0_before;
            end
            engine_player_pcm_0_modulators_1_stage_0_register <= engine_player_pcm_0_modulators_1_stage_0_register_next;
            engine_player_pcm_0_modulators_1_stage_1_register <= engine_player_pcm_0_modulators_1_stage_1_register_next;
            engine_player_pcm_0_modulators_1_stage_2_register <= engine_player_pcm_0_modulators_1_stage_2_register_next;
            engine_player_pcm_0_modulators_1_stage_3_register <= engine_player_pcm_0_modulators_1_stage_3_register_next;
            engine_player_pcm_0_modulators_1_stage_4_register <= engine_player_pcm_0_modulators_1_stage_4_register_next;
            engine_player_pcm_0_modulators_1_stage_5_register <= engine_player_pcm_0_modulators_1_stage_5_register_next;
            engine_player_pcm_0_modulators_1_stage_6_register <= engine_player_pcm_0_modulators_1_stage_6_register_next;
            engine_player_pcm_0_modulators_1_stage_7_register <= engine_player_pcm_0_modulators_1_stage_7_register_next;
            engine_player_pcm_0_modulators_1_decided <= engine_player_pcm_0_modulators_1_decided_next;
            engine_player_pcm_0_modulators_1_cleared <= engine_player_pcm_0_modulators_1_cleared_next;
        end
        begin
            if (engine_control_restarting) engine_player_pcm_0_modulators_1_stepped <= 8'd0;
            else engine_player_pcm_0_modulators_1_stepped <= {engine_player_pcm_0_modulators_1_stepped[6:0], engine_player_pcm_0_modulates};
        end
        begin
            if (engine_control_restarting) engine_player_pcm_0_modulates <= 1'b0;
            else engine_player_pcm_0_modulates <= engine_player_pcm_0_interpolators_0_stepped & (engine_player_pcm_0_to_skip == 6'd0);
        end
        if (engine_player_pcm_0_each_sample_enable) begin : engine_player_pcm_0_each_sample
            reg [5:0] engine_player_pcm_0_to_skip_next;
            reg signed [31:0] engine_player_pcm_0_interpolators_1_sample;
            reg signed [31:0] engine_player_pcm_0_doubled_1_next;
            reg signed [31:0] engine_player_pcm_0_interpolators_0_sample;
            reg signed [31:0] engine_player_pcm_0_doubled_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_to_skip_next = 6'd0;
                else if (engine_player_pcm_0_to_skip == 6'd0) engine_player_pcm_0_to_skip_next = engine_control_setup_1[7:2] - 6'd1;
                else engine_player_pcm_0_to_skip_next = engine_player_pcm_0_to_skip - 6'd1;
            end
            engine_player_pcm_0_interpolators_1_sample = engine_player_pcm_0_interpolators_1_integrators_2[42:11];
            begin
                if (engine_player_pcm_0_interpolators_1_sample[31] == engine_player_pcm_0_interpolators_1_sample[30]) engine_player_pcm_0_doubled_1_next = {engine_player_pcm_0_interpolators_1_sample[30:0], 1'b0};
                else if (engine_player_pcm_0_interpolators_1_sample[31]) engine_player_pcm_0_doubled_1_next = 32'h80000000;
                else engine_player_pcm_0_doubled_1_next = 32'h7fffffff;
            end
            engine_player_pcm_0_interpolators_0_sample = engine_player_pcm_0_interpolators_0_integrators_2[42:11];
            begin
                if (engine_player_pcm_0_interpolators_0_sample[31] == engine_player_pcm_0_interpolators_0_sample[30]) engine_player_pcm_0_doubled_0_next = {engine_player_pcm_0_interpolators_0_sample[30:0], 1'b0};
                else if (engine_player_pcm_0_interpolators_0_sample[31]) engine_player_pcm_0_doubled_0_next = 32'h80000000;
                else engine_player_pcm_0_doubled_0_next = 32'h7fffffff;
            end
            engine_player_pcm_0_doubled_0 <= engine_player_pcm_0_doubled_0_next;
            engine_player_pcm_0_doubled_1 <= engine_player_pcm_0_doubled_1_next;
            engine_player_pcm_0_to_skip <= engine_player_pcm_0_to_skip_next;
        end
        begin
            if (timer_reset) engine_control_setup_1 <= 8'd0;
            else if (engine_control_begins_session) engine_control_setup_1 <= engine_control_recent_1;
            if (timer_reset) engine_control_setup_1 <= ENGINE_CONTROL_IDLE_DIVIDER;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_1 <= engine_control_recent_2;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_2 <= engine_control_recent_3;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_3 <= engine_control_recent_4;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_4 <= engine_control_recent_5;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_5 <= engine_control_recent_6;
        end
        begin
            if (engine_control_deframer_holding) engine_control_recent_6 <= engine_control_deframer_held;
        end
        if (engine_player_pcm_0_interpolators_0_each_output_enable) begin : engine_player_pcm_0_interpolators_0_each_output
            reg engine_player_pcm_0_interpolators_0_hungry_next;
            reg [8:0] engine_player_pcm_0_interpolators_0_phase_next;
            reg signed [42:0] engine_player_pcm_0_interpolators_0_integrators_2_next;
            reg signed [37:0] engine_player_pcm_0_interpolators_0_integrators_1_next;
            reg signed [32:0] engine_player_pcm_0_interpolators_0_integrators_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_hungry_next = 1'b1;
                else engine_player_pcm_0_interpolators_0_hungry_next = engine_player_pcm_0_interpolators_0_phase == 9'd1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_phase_next = 9'd0;
                else if (engine_player_pcm_0_interpolators_0_hungry) engine_player_pcm_0_interpolators_0_phase_next = ENGINE_PLAYER_PCM_0_INTERPOLATORS_0_LAST_PHASE;
                else engine_player_pcm_0_interpolators_0_phase_next = engine_player_pcm_0_interpolators_0_phase - 9'd1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_integrators_2_next = 43'd0;
                else engine_player_pcm_0_interpolators_0_integrators_2_next = engine_player_pcm_0_interpolators_0_integrators_2 + {{5{engine_player_pcm_0_interpolators_0_integrators_1[37]}}, engine_player_pcm_0_interpolators_0_integrators_1};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_integrators_1_next = 38'd0;
                else engine_player_pcm_0_interpolators_0_integrators_1_next = engine_player_pcm_0_interpolators_0_integrators_1 + {{5{engine_player_pcm_0_interpolators_0_integrators_0[32]}}, engine_player_pcm_0_interpolators_0_integrators_0};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_integrators_0_next = 33'd0;
                else engine_player_pcm_0_interpolators_0_integrators_0_next = engine_player_pcm_0_interpolators_0_integrators_0 + {{6{engine_player_pcm_0_interpolators_0_combs_2[26]}}, engine_player_pcm_0_interpolators_0_combs_2};
            end
            engine_player_pcm_0_interpolators_0_integrators_0 <= engine_player_pcm_0_interpolators_0_integrators_0_next;
            engine_player_pcm_0_interpolators_0_integrators_1 <= engine_player_pcm_0_interpolators_0_integrators_1_next;
            engine_player_pcm_0_interpolators_0_integrators_2 <= engine_player_pcm_0_interpolators_0_integrators_2_next;
            engine_player_pcm_0_interpolators_0_phase <= engine_player_pcm_0_interpolators_0_phase_next;
            engine_player_pcm_0_interpolators_0_hungry <= engine_player_pcm_0_interpolators_0_hungry_next;
        end
        if (engine_player_pcm_0_interpolators_0_each_input_enable) begin : engine_player_pcm_0_interpolators_0_each_input
            reg signed [26:0] engine_player_pcm_0_interpolators_0_combs_2_next;
            reg signed [25:0] engine_player_pcm_0_interpolators_0_combs_1_next;
            reg signed [23:0] engine_player_pcm_0_interpolators_0_comb_inputs_0;
            reg signed [24:0] engine_player_pcm_0_interpolators_0_combs_0_next;
            reg signed [25:0] engine_player_pcm_0_interpolators_0_delays_2_next;
            reg signed [24:0] engine_player_pcm_0_interpolators_0_delays_1_next;
            reg signed [23:0] engine_player_pcm_0_interpolators_0_delays_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_combs_2_next = 27'd0;
                else engine_player_pcm_0_interpolators_0_combs_2_next = {engine_player_pcm_0_interpolators_0_combs_1[25], engine_player_pcm_0_interpolators_0_combs_1} - {engine_player_pcm_0_interpolators_0_delays_2[25], engine_player_pcm_0_interpolators_0_delays_2};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_combs_1_next = 26'd0;
                else engine_player_pcm_0_interpolators_0_combs_1_next = {engine_player_pcm_0_interpolators_0_combs_0[24], engine_player_pcm_0_interpolators_0_combs_0} - {engine_player_pcm_0_interpolators_0_delays_1[24], engine_player_pcm_0_interpolators_0_delays_1};
            end
            engine_player_pcm_0_interpolators_0_comb_inputs_0 = engine_player_pcm_0_gathering_0;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_combs_0_next = 25'd0;
                else engine_player_pcm_0_interpolators_0_combs_0_next = {engine_player_pcm_0_interpolators_0_comb_inputs_0[23], engine_player_pcm_0_interpolators_0_comb_inputs_0} - {engine_player_pcm_0_interpolators_0_delays_0[23], engine_player_pcm_0_interpolators_0_delays_0};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_delays_2_next = 26'd0;
                else engine_player_pcm_0_interpolators_0_delays_2_next = engine_player_pcm_0_interpolators_0_combs_1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_delays_1_next = 25'd0;
                else engine_player_pcm_0_interpolators_0_delays_1_next = engine_player_pcm_0_interpolators_0_combs_0;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_0_delays_0_next = 24'd0;
                else engine_player_pcm_0_interpolators_0_delays_0_next = engine_player_pcm_0_interpolators_0_comb_inputs_0;
            end
            engine_player_pcm_0_interpolators_0_delays_0 <= engine_player_pcm_0_interpolators_0_delays_0_next;
            engine_player_pcm_0_interpolators_0_delays_1 <= engine_player_pcm_0_interpolators_0_delays_1_next;
            engine_player_pcm_0_interpolators_0_delays_2 <= engine_player_pcm_0_interpolators_0_delays_2_next;
            engine_player_pcm_0_interpolators_0_combs_0 <= engine_player_pcm_0_interpolators_0_combs_0_next;
            engine_player_pcm_0_interpolators_0_combs_1 <= engine_player_pcm_0_interpolators_0_combs_1_next;
            engine_player_pcm_0_interpolators_0_combs_2 <= engine_player_pcm_0_interpolators_0_combs_2_next;
        end
        begin
            if (engine_control_restarting) engine_player_pcm_0_interpolators_0_stepped <= 1'b0;
            else engine_player_pcm_0_interpolators_0_stepped <= engine_player_pcm_0_interpolators_0_steps;
        end
        if (engine_player_pcm_0_interpolators_1_each_output_enable) begin : engine_player_pcm_0_interpolators_1_each_output
            reg engine_player_pcm_0_interpolators_1_hungry_next;
            reg [8:0] engine_player_pcm_0_interpolators_1_phase_next;
            reg signed [42:0] engine_player_pcm_0_interpolators_1_integrators_2_next;
            reg signed [37:0] engine_player_pcm_0_interpolators_1_integrators_1_next;
            reg signed [32:0] engine_player_pcm_0_interpolators_1_integrators_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_hungry_next = 1'b1;
                else engine_player_pcm_0_interpolators_1_hungry_next = engine_player_pcm_0_interpolators_1_phase == 9'd1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_phase_next = 9'd0;
                else if (engine_player_pcm_0_interpolators_1_hungry) engine_player_pcm_0_interpolators_1_phase_next = ENGINE_PLAYER_PCM_0_INTERPOLATORS_1_LAST_PHASE;
                else engine_player_pcm_0_interpolators_1_phase_next = engine_player_pcm_0_interpolators_1_phase - 9'd1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_integrators_2_next = 43'd0;
                else engine_player_pcm_0_interpolators_1_integrators_2_next = engine_player_pcm_0_interpolators_1_integrators_2 + {{5{engine_player_pcm_0_interpolators_1_integrators_1[37]}}, engine_player_pcm_0_interpolators_1_integrators_1};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_integrators_1_next = 38'd0;
                else engine_player_pcm_0_interpolators_1_integrators_1_next = engine_player_pcm_0_interpolators_1_integrators_1 + {{5{engine_player_pcm_0_interpolators_1_integrators_0[32]}}, engine_player_pcm_0_interpolators_1_integrators_0};
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_interpolators_1_integrators_0_next = 33'd0;
                else engine_player_pcm_0_interpolators_1_integrators_0_next = engine_player_pcm_0_interpolators_1_integrators_0 + {{6{engine_player_pcm_0_interpolators_1_combs_2[26]}}, engine_player_pcm_0_interpolators_1_combs_2};
            end
            engine_player_pcm_0_interpolators_1_integrators_0 <= engine_player_pcm_0_interpolators_1_integrators_0_next;
            engine_player_pcm_0_interpolators_1_integrators_1 <= engine_player_pcm_0_interpolators_1_integrators_1_next;
            engine_player_pcm_0_interpolators_1_integrators_2 <= engine_player_pcm_0_interpolators_1_integrators_2_next;
            engine_player_pcm_0_interpolators_1_phase <= engine_player_pcm_0_interpolators_1_phase_next;
            engine_player_pcm_0_interpolators_1_hungry <= engine_player_pcm_0_interpolators_1_hungry_next;
        end
        begin
            if (engine_player_pcm_0_interpolators_0_pcm_ready) engine_player_pcm_0_cycle_is_whole <= 1'b0;
            if (engine_player_pcm_0_next_byte == 2'd2) begin
                if ((engine_player_pcm_0_next_channel == engine_control_settings_play_channels) | (engine_player_pcm_0_next_channel == ENGINE_PLAYER_PCM_0_WIDTH)) begin
                    if (engine_player_pcm_0_takes) engine_player_pcm_0_cycle_is_whole <= 1'b1;
                end
            end
            if (engine_control_restarting) engine_player_pcm_0_cycle_is_whole <= 1'b0;
        end
        if (engine_player_pcm_0_each_byte_enable) begin : engine_player_pcm_0_each_byte
            reg [3:0] engine_player_pcm_0_next_channel_next;
            reg [1:0] engine_player_pcm_0_next_byte_next;
            reg [23:0] engine_player_pcm_0_gathering_1_next;
            reg [23:0] engine_player_pcm_0_gathering_0_next;
            begin
                if (engine_control_restarting) engine_player_pcm_0_next_channel_next = 4'd1;
                else if (engine_player_pcm_0_next_byte == 2'd2) begin
                    if ((engine_player_pcm_0_next_channel == engine_control_settings_play_channels) | (engine_player_pcm_0_next_channel == ENGINE_PLAYER_PCM_0_WIDTH)) engine_player_pcm_0_next_channel_next = 4'd1;
                    else engine_player_pcm_0_next_channel_next = engine_player_pcm_0_next_channel + 4'd1;
                end
                else engine_player_pcm_0_next_channel_next = engine_player_pcm_0_next_channel;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_next_byte_next = 2'd0;
                else if (engine_player_pcm_0_next_byte == 2'd2) engine_player_pcm_0_next_byte_next = 2'd0;
                else engine_player_pcm_0_next_byte_next = engine_player_pcm_0_next_byte + 2'd1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_gathering_1_next = 24'd0;
                else if (engine_player_pcm_0_next_channel == 4'd2) engine_player_pcm_0_gathering_1_next = {engine_player_fifo_memory_read_data, 16'd0} | {8'd0, engine_player_pcm_0_gathering_1[23:8]};
                else engine_player_pcm_0_gathering_1_next = engine_player_pcm_0_gathering_1;
            end
            begin
                if (engine_control_restarting) engine_player_pcm_0_gathering_0_next = 24'd0;
                else if (engine_player_pcm_0_next_channel == 4'd1) engine_player_pcm_0_gathering_0_next = {engine_player_fifo_memory_read_data, 16'd0} | {8'd0, engine_player_pcm_0_gathering_0[23:8]};
                else engine_player_pcm_0_gathering_0_next = engine_player_pcm_0_gathering_0;
            end
            engine_player_pcm_0_gathering_0 <= engine_player_pcm_0_gathering_0_next;
            engine_player_pcm_0_gathering_1 <= engine_player_pcm_0_gathering_1_next;
            engine_player_pcm_0_next_byte <= engine_player_pcm_0_next_byte_next;
            engine_player_pcm_0_next_channel <= engine_player_pcm_0_next_channel_next;
        end
        engine_player_pcm_0_interpolates <= engine_player_pcm_0_quarter == 2'd3;
        begin
            if (engine_control_restarting) engine_player_pcm_0_quarter <= 2'd0;
            else engine_player_pcm_0_quarter <= engine_player_pcm_0_quarter + 2'd1;
        end
        begin
            if (~(receiver_bits_left == 4'd0)) begin
                if (receiver_next_phase[12]) begin
                    if ((receiver_bits_left == 4'd1) & receiver_level) receiver_held <= receiver_shift;
                end
            end
        end
        begin
            if (~(receiver_bits_left == 4'd0)) begin
                if (receiver_next_phase[12]) receiver_shift <= {receiver_level, receiver_shift[7:1]};
            end
        end
        begin
            if (engine_control_begins_session) engine_control_last_number <= engine_control_deframer_frame_number;
            else if (engine_control_deframer_passed & engine_control_in_session) engine_control_last_number <= engine_control_deframer_frame_number;
            if (timer_reset) engine_control_last_number <= 16'd0;
        end
        if (receiver_holding) begin : engine_control_each_byte
            reg engine_control_is_setup_next;
            reg engine_control_for_fifo_next;
            reg engine_control_is_repeat_next;
            reg engine_control_in_order_next;
            reg engine_control_in_session_next;
            engine_control_is_setup_next = engine_control_deframer_frame_kind == ENGINE_CONTROL_SETUP_KIND;
            engine_control_for_fifo_next = engine_control_in_session & (engine_control_deframer_frame_kind == ENGINE_CONTROL_SAMPLES_KIND) & (engine_control_settings_play != ENGINE_CONTROL_PLAY_OFF);
            engine_control_is_repeat_next = engine_control_in_session & (engine_control_deframer_frame_number == engine_control_last_number);
            engine_control_in_order_next = engine_control_deframer_frame_number == (engine_control_last_number + 16'd1);
            engine_control_in_session_next = engine_control_deframer_frame_session == engine_control_current_session;
            engine_control_in_session <= engine_control_in_session_next;
            engine_control_in_order <= engine_control_in_order_next;
            engine_control_is_repeat <= engine_control_is_repeat_next;
            engine_control_for_fifo <= engine_control_for_fifo_next;
            engine_control_is_setup <= engine_control_is_setup_next;
        end
        begin
            if (engine_control_begins_session) engine_control_current_session <= engine_control_deframer_frame_session;
            if (timer_reset) engine_control_current_session <= 8'd0;
        end
        begin
            if (engine_control_deframer_failed) engine_player_fifo_written <= engine_player_fifo_committed;
            else if (engine_control_samples_valid & engine_player_fifo_write_ready) engine_player_fifo_written <= engine_player_fifo_written + 16'd1;
            if (engine_control_restarting) engine_player_fifo_written <= 16'd0;
        end
        begin
            if (engine_control_restarting) engine_player_fifo_fetched <= 1'b0;
            else if (engine_player_fifo_fetched & engine_player_fifo_read_ready) engine_player_fifo_fetched <= 1'b0;
            else engine_player_fifo_fetched <= engine_player_fifo_committed != engine_player_fifo_taken;
        end
        begin
            if (engine_control_deframer_passed) engine_player_fifo_committed <= engine_player_fifo_written;
            if (engine_control_restarting) engine_player_fifo_committed <= 16'd0;
        end
        if (engine_control_deframer_has_work_enable) begin : engine_control_deframer_has_work
            reg [15:0] engine_control_deframer_crc_data;
            reg [31:0] engine_control_deframer_crc_feedback_7;
            reg [31:0] engine_control_deframer_crc_step_14;
            reg [31:0] engine_control_deframer_crc_feedback_6;
            reg [31:0] engine_control_deframer_crc_step_13;
            reg [31:0] engine_control_deframer_crc_step_12;
            reg [31:0] engine_control_deframer_crc_feedback_5;
            reg [31:0] engine_control_deframer_crc_step_11;
            reg [31:0] engine_control_deframer_crc_step_10;
            reg [31:0] engine_control_deframer_crc_feedback_4;
            reg [31:0] engine_control_deframer_crc_step_9;
            reg [31:0] engine_control_deframer_crc_step_8;
            reg [31:0] engine_control_deframer_crc_feedback_3;
            reg [31:0] engine_control_deframer_crc_step_7;
            reg [31:0] engine_control_deframer_crc_step_6;
            reg [31:0] engine_control_deframer_crc_feedback_2;
            reg [31:0] engine_control_deframer_crc_step_5;
            reg [31:0] engine_control_deframer_crc_step_4;
            reg [31:0] engine_control_deframer_crc_feedback_1;
            reg [31:0] engine_control_deframer_crc_step_3;
            reg [31:0] engine_control_deframer_crc_step_1;
            reg [31:0] engine_control_deframer_crc_step_2;
            reg engine_control_deframer_takes;
            reg [31:0] engine_control_deframer_crc_feedback;
            reg [31:0] engine_control_deframer_crc_step;
            reg engine_control_deframer_crc_clear;
            reg [31:0] engine_control_deframer_crc_remainder_next;
            reg engine_control_deframer_failed_next;
            reg engine_control_deframer_passed_next;
            reg engine_control_deframer_payload_ready;
            reg engine_control_deframer_holding_next;
            reg [7:0] engine_control_deframer_held_next;
            reg [8:0] engine_control_deframer_left_next;
            reg [15:0] engine_control_deframer_frame_number_next;
            reg [7:0] engine_control_deframer_frame_session_next;
            reg [7:0] engine_control_deframer_frame_kind_next;
            reg [3:0] engine_control_deframer_state_next;
            engine_control_deframer_crc_data = {8'd0, receiver_held};
            begin
                if (engine_control_deframer_crc_remainder[0] ^ engine_control_deframer_crc_data[0]) engine_control_deframer_crc_feedback_7 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_7 = 32'd0;
            end
            engine_control_deframer_crc_step_14 = {1'b0, engine_control_deframer_crc_remainder[31:1]} ^ engine_control_deframer_crc_feedback_7;
            begin
                if (engine_control_deframer_crc_step_14[0] ^ engine_control_deframer_crc_data[1]) engine_control_deframer_crc_feedback_6 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_6 = 32'd0;
            end
            engine_control_deframer_crc_step_13 = {1'b0, engine_control_deframer_crc_remainder[31:1]} ^ engine_control_deframer_crc_feedback_7;
            engine_control_deframer_crc_step_12 = {1'b0, engine_control_deframer_crc_step_13[31:1]} ^ engine_control_deframer_crc_feedback_6;
            begin
                if (engine_control_deframer_crc_step_12[0] ^ engine_control_deframer_crc_data[2]) engine_control_deframer_crc_feedback_5 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_5 = 32'd0;
            end
            engine_control_deframer_crc_step_11 = {1'b0, engine_control_deframer_crc_step_13[31:1]} ^ engine_control_deframer_crc_feedback_6;
            engine_control_deframer_crc_step_10 = {1'b0, engine_control_deframer_crc_step_11[31:1]} ^ engine_control_deframer_crc_feedback_5;
            begin
                if (engine_control_deframer_crc_step_10[0] ^ engine_control_deframer_crc_data[3]) engine_control_deframer_crc_feedback_4 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_4 = 32'd0;
            end
            engine_control_deframer_crc_step_9 = {1'b0, engine_control_deframer_crc_step_11[31:1]} ^ engine_control_deframer_crc_feedback_5;
            engine_control_deframer_crc_step_8 = {1'b0, engine_control_deframer_crc_step_9[31:1]} ^ engine_control_deframer_crc_feedback_4;
            begin
                if (engine_control_deframer_crc_step_8[0] ^ engine_control_deframer_crc_data[4]) engine_control_deframer_crc_feedback_3 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_3 = 32'd0;
            end
            engine_control_deframer_crc_step_7 = {1'b0, engine_control_deframer_crc_step_9[31:1]} ^ engine_control_deframer_crc_feedback_4;
            engine_control_deframer_crc_step_6 = {1'b0, engine_control_deframer_crc_step_7[31:1]} ^ engine_control_deframer_crc_feedback_3;
            begin
                if (engine_control_deframer_crc_step_6[0] ^ engine_control_deframer_crc_data[5]) engine_control_deframer_crc_feedback_2 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_2 = 32'd0;
            end
            engine_control_deframer_crc_step_5 = {1'b0, engine_control_deframer_crc_step_7[31:1]} ^ engine_control_deframer_crc_feedback_3;
            engine_control_deframer_crc_step_4 = {1'b0, engine_control_deframer_crc_step_5[31:1]} ^ engine_control_deframer_crc_feedback_2;
            begin
                if (engine_control_deframer_crc_step_4[0] ^ engine_control_deframer_crc_data[6]) engine_control_deframer_crc_feedback_1 = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback_1 = 32'd0;
            end
            engine_control_deframer_crc_step_3 = {1'b0, engine_control_deframer_crc_step_5[31:1]} ^ engine_control_deframer_crc_feedback_2;
            engine_control_deframer_crc_step_1 = {1'b0, engine_control_deframer_crc_step_3[31:1]} ^ engine_control_deframer_crc_feedback_1;
            engine_control_deframer_crc_step_2 = {1'b0, engine_control_deframer_crc_step_3[31:1]} ^ engine_control_deframer_crc_feedback_1;
            engine_control_deframer_takes = receiver_holding & engine_control_deframer_bytes_ready;
            begin
                if (engine_control_deframer_crc_step_2[0] ^ engine_control_deframer_crc_data[7]) engine_control_deframer_crc_feedback = ENGINE_CONTROL_DEFRAMER_CRC_POLYNOMIAL;
                else engine_control_deframer_crc_feedback = 32'd0;
            end
            engine_control_deframer_crc_step = {1'b0, engine_control_deframer_crc_step_1[31:1]} ^ engine_control_deframer_crc_feedback;
            engine_control_deframer_crc_clear = engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC_END;
            begin
                if (engine_control_deframer_crc_clear) engine_control_deframer_crc_remainder_next = 32'hffffffff;
                else if (engine_control_deframer_takes) engine_control_deframer_crc_remainder_next = engine_control_deframer_crc_step;
                else engine_control_deframer_crc_remainder_next = engine_control_deframer_crc_remainder;
            end
            begin
                if (timer_reset) engine_control_deframer_failed_next = 1'b0;
                else begin
                    engine_control_deframer_failed_next = 1'b0;
                    if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                        case (engine_control_deframer_state)
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_HIGH: begin
                                if ((|({1'b0, receiver_held[7:1]}))) engine_control_deframer_failed_next = 1'b1;
                            end
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT: engine_control_deframer_failed_next = engine_control_deframer_crc_remainder != ENGINE_CONTROL_DEFRAMER_RESIDUE;
                            default: ;
                        endcase
                    end
                end
            end
            begin
                if (timer_reset) engine_control_deframer_passed_next = 1'b0;
                else begin
                    engine_control_deframer_passed_next = 1'b0;
                    if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                        case (engine_control_deframer_state)
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT: engine_control_deframer_passed_next = engine_control_deframer_crc_remainder == ENGINE_CONTROL_DEFRAMER_RESIDUE;
                            default: ;
                        endcase
                    end
                end
            end
            engine_control_deframer_payload_ready = engine_player_fifo_write_ready | ~engine_control_for_fifo;
            begin
                if (timer_reset) engine_control_deframer_holding_next = 1'b0;
                else begin
                    engine_control_deframer_holding_next = engine_control_deframer_holding;
                    if (engine_control_deframer_payload_ready) engine_control_deframer_holding_next = 1'b0;
                    if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                        case (engine_control_deframer_state)
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD: engine_control_deframer_holding_next = engine_control_deframer_left != 9'd0;
                            default: ;
                        endcase
                    end
                end
            end
            begin
                engine_control_deframer_held_next = engine_control_deframer_held;
                if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                    case (engine_control_deframer_state)
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD: engine_control_deframer_held_next = receiver_held;
                        default: ;
                    endcase
                end
            end
            begin
                engine_control_deframer_left_next = engine_control_deframer_left;
                if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                    case (engine_control_deframer_state)
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_LOW: engine_control_deframer_left_next = {1'b0, receiver_held};
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_HIGH: engine_control_deframer_left_next = {receiver_held[0], engine_control_deframer_left[7:0]};
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD: begin
                            if (engine_control_deframer_left == 9'd0) engine_control_deframer_left_next = 9'd2;
                            else engine_control_deframer_left_next = engine_control_deframer_left - 9'd1;
                        end
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_CRC: engine_control_deframer_left_next = engine_control_deframer_left - 9'd1;
                        default: ;
                    endcase
                end
            end
            begin
                engine_control_deframer_frame_number_next = engine_control_deframer_frame_number;
                if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                    case (engine_control_deframer_state)
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_LOW: engine_control_deframer_frame_number_next = {8'd0, receiver_held};
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_HIGH: engine_control_deframer_frame_number_next = {receiver_held, 8'd0} | (engine_control_deframer_frame_number & 16'd255);
                        default: ;
                    endcase
                end
            end
            begin
                engine_control_deframer_frame_session_next = engine_control_deframer_frame_session;
                if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                    case (engine_control_deframer_state)
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_SESSION: engine_control_deframer_frame_session_next = receiver_held;
                        default: ;
                    endcase
                end
            end
            begin
                engine_control_deframer_frame_kind_next = engine_control_deframer_frame_kind;
                if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                    case (engine_control_deframer_state)
                        ENGINE_CONTROL_DEFRAMER_EXPECTING_KIND: engine_control_deframer_frame_kind_next = receiver_held;
                        default: ;
                    endcase
                end
            end
            begin
                if (timer_reset) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC;
                else begin
                    engine_control_deframer_state_next = engine_control_deframer_state;
                    if (engine_control_deframer_takes | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT)) begin
                        case (engine_control_deframer_state)
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC_END: begin
                                if (receiver_held == ENGINE_CONTROL_DEFRAMER_SYNC_END) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_KIND;
                                else if (receiver_held != ENGINE_CONTROL_DEFRAMER_SYNC) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC;
                            end
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_KIND: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SESSION;
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_SESSION: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_LOW;
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_LOW: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_HIGH;
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_SEQUENCE_HIGH: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_LOW;
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_LOW: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_HIGH;
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_LENGTH_HIGH: begin
                                if ((|({1'b0, receiver_held[7:1]}))) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC;
                                else engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD;
                            end
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_PAYLOAD: begin
                                if (engine_control_deframer_left == 9'd0) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_CRC;
                            end
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_CRC: begin
                                if (engine_control_deframer_left == 9'd0) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT;
                            end
                            ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT: engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC;
                            default: begin
                                if (receiver_held == ENGINE_CONTROL_DEFRAMER_SYNC) engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC_END;
                                else engine_control_deframer_state_next = ENGINE_CONTROL_DEFRAMER_EXPECTING_SYNC;
                            end
                        endcase
                    end
                end
            end
            engine_control_deframer_state <= engine_control_deframer_state_next;
            engine_control_deframer_frame_kind <= engine_control_deframer_frame_kind_next;
            engine_control_deframer_frame_session <= engine_control_deframer_frame_session_next;
            engine_control_deframer_frame_number <= engine_control_deframer_frame_number_next;
            engine_control_deframer_left <= engine_control_deframer_left_next;
            engine_control_deframer_held <= engine_control_deframer_held_next;
            engine_control_deframer_holding <= engine_control_deframer_holding_next;
            engine_control_deframer_passed <= engine_control_deframer_passed_next;
            engine_control_deframer_failed <= engine_control_deframer_failed_next;
            engine_control_deframer_crc_remainder <= engine_control_deframer_crc_remainder_next;
        end
        begin
            if (engine_control_deframer_bytes_ready) receiver_holding <= 1'b0;
            if (~(receiver_bits_left == 4'd0)) begin
                if (receiver_next_phase[12]) begin
                    if ((receiver_bits_left == 4'd1) & receiver_level) receiver_holding <= 1'b1;
                end
            end
            if (timer_reset) receiver_holding <= 1'b0;
        end
        begin
            if (receiver_bits_left == 4'd0) begin
                if (receiver_last_level & ~receiver_level) receiver_bits_left <= 4'd10;
            end
            else if (receiver_next_phase[12]) receiver_bits_left <= receiver_bits_left - 4'd1;
            if (timer_reset) receiver_bits_left <= 4'd0;
        end
        receiver_last_level <= receiver_level;
        receiver_level <= rx_pad_value;
        begin
            if (engine_player_fifo_fetched & engine_player_fifo_read_ready) engine_player_fifo_taken <= engine_player_fifo_taken + 16'd1;
            if (engine_control_restarting) engine_player_fifo_taken <= 16'd0;
        end
        engine_control_restarting <= engine_control_begins_session | engine_control_began | timer_reset;
        engine_control_began <= engine_control_begins_session;
    end

    // ---- bit_clock_pad ----
    SB_IO #(.PIN_TYPE(6'b0101_01)) bit_clock_pad_instance (.PACKAGE_PIN(bit_clock_pad_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(engine_player_stage_second_half));

    // ---- button_pad ----
    SB_IO #(.PIN_TYPE(6'b0000_00), .PULLUP(1'b1)) button_pad_instance (.PACKAGE_PIN(button_n), .INPUT_CLK(system_clock), .D_IN_0(button_pad_value));

    // ---- comparator_pads_0 ----
    SB_IO #(.PIN_TYPE(6'b0000_00), .IO_STANDARD("SB_LVDS_INPUT")) comparator_pads_0_instance (.PACKAGE_PIN(comparator_0), .INPUT_CLK(system_clock), .D_IN_0(comparator_pads_0_value));

    // ---- comparator_pads_1 ----
    SB_IO #(.PIN_TYPE(6'b0000_00), .IO_STANDARD("SB_LVDS_INPUT")) comparator_pads_1_instance (.PACKAGE_PIN(comparator_1), .INPUT_CLK(system_clock), .D_IN_0(comparator_pads_1_value));

    // ---- engine_control ----
    assign engine_control_samples_valid = engine_control_deframer_holding & engine_control_for_fifo;
    assign engine_control_settings_play = engine_control_setup_0[1:0];
    assign engine_control_settings_play_channels = engine_control_setup_2[3:0];
    assign engine_control_settings_record = engine_control_setup_3[1:0];
    assign engine_control_settings_microphones = engine_control_setup_6[0];
    assign engine_control_gap = engine_control_deframer_passed & engine_control_in_session & ~engine_control_in_order & ~engine_control_is_setup;
    assign engine_control_begins_session = engine_control_deframer_passed & engine_control_is_setup & ~engine_control_is_repeat;

    // ---- engine_control_deframer ----
    assign engine_control_deframer_bytes_ready = ~engine_control_deframer_holding & (engine_control_deframer_state != ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT);

    // ---- engine_control_deframer_has_work ----
    assign engine_control_deframer_has_work_enable = receiver_holding | engine_control_deframer_holding | (engine_control_deframer_state == ENGINE_CONTROL_DEFRAMER_EXPECTING_VERDICT) | engine_control_deframer_passed | engine_control_deframer_failed | timer_reset;

    // ---- engine_framer ----
    always @* begin
        engine_framer_status_ready = 1'b0;
        if (~engine_framer_holding) begin
            case (engine_framer_state)
                ENGINE_FRAMER_SENDING_PAYLOAD: engine_framer_status_ready = engine_framer_is_status;
                default: ;
            endcase
        end
    end

    // ---- engine_framer_has_work ----
    always @* begin
        if (engine_control_restarting) engine_framer_has_work_enable = 1'b1;
        else if (engine_framer_holding) engine_framer_has_work_enable = transmitter_bytes_ready | engine_framer_unchecked;
        else engine_framer_has_work_enable = engine_reporter_sending | engine_recorder_0_queue_fifo_fetched | (engine_framer_state != ENGINE_FRAMER_SENDING_NOTHING);
    end

    // ---- engine_player ----
    assign engine_player_underrun = engine_player_stage_starved & ~engine_control_end_seen;
    always @* begin
        if (engine_player_is_pcm) engine_player_overload = engine_player_pcm_0_overload;
        else engine_player_overload = 1'b0;
    end

    // ---- engine_player_deserializer ----
    always @* begin
        if (engine_player_is_pcm) engine_player_deserializer_bytes_valid = 1'b0;
        else engine_player_deserializer_bytes_valid = engine_player_fifo_fetched & engine_player_gate_is_open;
    end
    assign engine_player_deserializer_bytes_ready = ~engine_player_deserializer_cycle_is_whole;
    assign engine_player_deserializer_pdm = engine_player_deserializer_top_bits[1:0];
    assign engine_player_deserializer_valid = engine_player_deserializer_stepped & engine_player_deserializer_playing;
    assign engine_player_deserializer_top_bits = {13'd0, engine_player_deserializer_shifting_1[7], engine_player_deserializer_shifting_0[7]};

    // ---- engine_player_fifo ----
    assign engine_player_fifo_write_ready = ((engine_player_fifo_written ^ engine_player_fifo_taken) & ENGINE_PLAYER_FIFO_POSITION_MASK) != ENGINE_PLAYER_FIFO_CAPACITY;
    always @* begin
        if (engine_player_is_pcm) engine_player_fifo_read_ready = engine_player_pcm_0_bytes_ready & engine_player_gate_is_open;
        else engine_player_fifo_read_ready = engine_player_deserializer_bytes_ready & engine_player_gate_is_open;
    end
    assign engine_player_fifo_level = engine_player_fifo_committed - engine_player_fifo_taken;

    // ---- engine_player_fifo_memory ----
    assign engine_player_fifo_memory_read_address = engine_player_fifo_taken[12:0];
    reg[7:0] engine_player_fifo_memory_mem[8191:0];
    always @(posedge system_clock) begin
       engine_player_fifo_memory_read_data <= engine_player_fifo_memory_mem[engine_player_fifo_memory_read_address];
    end
    always @(posedge system_clock) begin
       if (engine_player_fifo_memory_write_enable) begin
          engine_player_fifo_memory_mem[engine_player_fifo_memory_write_address] <= engine_control_deframer_held;
       end
    end
    assign engine_player_fifo_memory_write_address = engine_player_fifo_written[12:0];
    assign engine_player_fifo_memory_write_enable = engine_control_samples_valid & engine_player_fifo_write_ready;

    // ---- engine_player_pcm_0 ----
    assign engine_player_pcm_0_bytes_valid = engine_player_fifo_fetched & engine_player_gate_is_open & engine_player_is_pcm;
    assign engine_player_pcm_0_bytes_ready = ~engine_player_pcm_0_cycle_is_whole;
    assign engine_player_pcm_0_pdm = {14'd0, engine_player_pcm_0_modulators_1_decided, engine_player_pcm_0_modulators_0_decided};
    assign engine_player_pcm_0_overload = engine_player_pcm_0_overload_1 | engine_player_pcm_0_modulators_1_overload;
    assign engine_player_pcm_0_takes = engine_player_pcm_0_bytes_valid & engine_player_pcm_0_bytes_ready;
    assign engine_player_pcm_0_overload_1 = 1'b0 | engine_player_pcm_0_modulators_0_overload;

    // ---- engine_player_pcm_0_each_byte ----
    assign engine_player_pcm_0_each_byte_enable = engine_player_pcm_0_takes | engine_control_restarting;

    // ---- engine_player_pcm_0_each_sample ----
    assign engine_player_pcm_0_each_sample_enable = engine_player_pcm_0_interpolators_0_stepped | engine_control_restarting;

    // ---- engine_player_pcm_0_interpolators_0 ----
    assign engine_player_pcm_0_interpolators_0_pcm_ready = engine_player_pcm_0_interpolates & engine_player_pcm_0_interpolators_0_hungry;
    assign engine_player_pcm_0_interpolators_0_steps = engine_player_pcm_0_interpolates & (~engine_player_pcm_0_interpolators_0_hungry | engine_player_pcm_0_cycle_is_whole);

    // ---- engine_player_pcm_0_interpolators_0_each_input ----
    assign engine_player_pcm_0_interpolators_0_each_input_enable = (engine_player_pcm_0_interpolators_0_pcm_ready & engine_player_pcm_0_cycle_is_whole) | engine_control_restarting;

    // ---- engine_player_pcm_0_interpolators_0_each_output ----
    assign engine_player_pcm_0_interpolators_0_each_output_enable = engine_player_pcm_0_interpolators_0_steps | engine_control_restarting;

    // ---- engine_player_pcm_0_interpolators_1 ----
    assign engine_player_pcm_0_interpolators_1_pcm_ready = engine_player_pcm_0_interpolates & engine_player_pcm_0_interpolators_1_hungry;
    assign engine_player_pcm_0_interpolators_1_steps = engine_player_pcm_0_interpolates & (~engine_player_pcm_0_interpolators_1_hungry | engine_player_pcm_0_cycle_is_whole);

    // ---- engine_player_pcm_0_interpolators_1_each_input ----
    assign engine_player_pcm_0_interpolators_1_each_input_enable = (engine_player_pcm_0_interpolators_1_pcm_ready & engine_player_pcm_0_cycle_is_whole) | engine_control_restarting;

    // ---- engine_player_pcm_0_interpolators_1_each_output ----
    assign engine_player_pcm_0_interpolators_1_each_output_enable = engine_player_pcm_0_interpolators_1_steps | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0 ----
    assign engine_player_pcm_0_modulators_0_valid = engine_player_pcm_0_modulators_0_stepped[0];
    assign engine_player_pcm_0_modulators_0_overload = engine_player_pcm_0_modulators_0_cleared & engine_player_pcm_0_modulators_0_valid;

    // ---- engine_player_pcm_0_modulators_0_quantiser_sum_turns_0 ----
    assign engine_player_pcm_0_modulators_0_quantiser_sum_turns_0_enable = engine_player_pcm_0_modulators_0_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_quantiser_sum_turns_1 ----
    assign engine_player_pcm_0_modulators_0_quantiser_sum_turns_1_enable = engine_player_pcm_0_modulators_0_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_quantiser_sum_turns_2 ----
    assign engine_player_pcm_0_modulators_0_quantiser_sum_turns_2_enable = engine_player_pcm_0_modulators_0_stepped[2] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_stage_4_early_turns_0 ----
    assign engine_player_pcm_0_modulators_0_stage_4_early_turns_0_enable = engine_player_pcm_0_modulators_0_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_stage_4_early_turns_1 ----
    assign engine_player_pcm_0_modulators_0_stage_4_early_turns_1_enable = engine_player_pcm_0_modulators_0_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_stage_6_early_turns_0 ----
    assign engine_player_pcm_0_modulators_0_stage_6_early_turns_0_enable = engine_player_pcm_0_modulators_0_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_stage_6_early_turns_1 ----
    assign engine_player_pcm_0_modulators_0_stage_6_early_turns_1_enable = engine_player_pcm_0_modulators_0_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_0_step ----
    assign engine_player_pcm_0_modulators_0_step_enable = engine_player_pcm_0_modulates | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1 ----
    assign engine_player_pcm_0_modulators_1_valid = engine_player_pcm_0_modulators_1_stepped[0];
    assign engine_player_pcm_0_modulators_1_overload = engine_player_pcm_0_modulators_1_cleared & engine_player_pcm_0_modulators_1_valid;

    // ---- engine_player_pcm_0_modulators_1_quantiser_sum_turns_0 ----
    assign engine_player_pcm_0_modulators_1_quantiser_sum_turns_0_enable = engine_player_pcm_0_modulators_1_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_quantiser_sum_turns_1 ----
    assign engine_player_pcm_0_modulators_1_quantiser_sum_turns_1_enable = engine_player_pcm_0_modulators_1_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_quantiser_sum_turns_2 ----
    assign engine_player_pcm_0_modulators_1_quantiser_sum_turns_2_enable = engine_player_pcm_0_modulators_1_stepped[2] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_stage_4_early_turns_0 ----
    assign engine_player_pcm_0_modulators_1_stage_4_early_turns_0_enable = engine_player_pcm_0_modulators_1_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_stage_4_early_turns_1 ----
    assign engine_player_pcm_0_modulators_1_stage_4_early_turns_1_enable = engine_player_pcm_0_modulators_1_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_stage_6_early_turns_0 ----
    assign engine_player_pcm_0_modulators_1_stage_6_early_turns_0_enable = engine_player_pcm_0_modulators_1_stepped[0] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_stage_6_early_turns_1 ----
    assign engine_player_pcm_0_modulators_1_stage_6_early_turns_1_enable = engine_player_pcm_0_modulators_1_stepped[1] | engine_control_restarting;

    // ---- engine_player_pcm_0_modulators_1_step ----
    assign engine_player_pcm_0_modulators_1_step_enable = engine_player_pcm_0_modulates | engine_control_restarting;

    // ---- engine_player_stage ----
    always @* begin
        if (engine_player_is_pcm) engine_player_stage_sample = engine_player_pcm_0_pdm;
        else engine_player_stage_sample = {14'd0, engine_player_deserializer_pdm};
    end
    always @* begin
        if (engine_player_is_pcm) engine_player_stage_valid = engine_player_pcm_0_modulators_0_valid;
        else engine_player_stage_valid = engine_player_deserializer_valid;
    end
    assign engine_player_stage_starved = engine_player_stage_ticking & engine_player_stage_pins_are_stream & ~engine_player_stage_is_waiting;
    assign engine_player_stage_next_pins = {14'd0, (engine_player_stage_is_waiting & (4'd1 < engine_control_settings_play_channels) & engine_player_stage_waiting[1]) | (~(engine_player_stage_is_waiting & (4'd1 < engine_control_settings_play_channels)) & engine_player_stage_silent_bit), (engine_player_stage_is_waiting & (4'd0 < engine_control_settings_play_channels) & engine_player_stage_waiting[0]) | (~(engine_player_stage_is_waiting & (4'd0 < engine_control_settings_play_channels)) & engine_player_stage_silent_bit)};
    assign engine_player_stage_silent_bit_term = ENGINE_PLAYER_STAGE_SILENCE >> engine_player_stage_silence_index;

    // ---- engine_player_stage_accounts ----
    assign engine_player_stage_accounts_enable = engine_player_stage_pins_are_new | engine_control_restarting;

    // ---- engine_recorder_0 ----
    assign engine_recorder_0_recording = engine_recorder_0_takes_bits | engine_recorder_0_takes_pcm;

    // ---- engine_recorder_0_adc ----
    always @* begin
        engine_recorder_0_adc_feedback = ~engine_recorder_0_adc_decision;
        if (engine_recorder_0_ticking) begin
            if (~engine_control_settings_microphones) engine_recorder_0_adc_feedback = ~comparators;
        end
    end
    assign engine_recorder_0_adc_mic_half_period = ENGINE_RECORDER_0_MIC_HALF_PERIOD;

    // ---- engine_recorder_0_decimator_first_program ----
    assign engine_recorder_0_decimator_first_program_address = engine_recorder_0_decimator_first_step[9:1];
    reg[7:0] engine_recorder_0_decimator_first_program_mem [511:0];
    initial begin
    engine_recorder_0_decimator_first_program_mem[9'b0] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10] = 8'h0;
    engine_recorder_0_decimator_first_program_mem[9'b11] = 8'h2;
    engine_recorder_0_decimator_first_program_mem[9'b100] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b110] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b111] = 8'h5;
    engine_recorder_0_decimator_first_program_mem[9'b1000] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1001] = 8'h0;
    engine_recorder_0_decimator_first_program_mem[9'b1010] = 8'h2;
    engine_recorder_0_decimator_first_program_mem[9'b1011] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b1100] = 8'h7;
    engine_recorder_0_decimator_first_program_mem[9'b1101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1110] = 8'h1;
    engine_recorder_0_decimator_first_program_mem[9'b1111] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b10000] = 8'h8;
    engine_recorder_0_decimator_first_program_mem[9'b10001] = 8'h9;
    engine_recorder_0_decimator_first_program_mem[9'b10010] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10011] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b10100] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b10101] = 8'h85;
    engine_recorder_0_decimator_first_program_mem[9'b10110] = 8'h8a;
    engine_recorder_0_decimator_first_program_mem[9'b10111] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11000] = 8'h0;
    engine_recorder_0_decimator_first_program_mem[9'b11001] = 8'h1;
    engine_recorder_0_decimator_first_program_mem[9'b11010] = 8'h2;
    engine_recorder_0_decimator_first_program_mem[9'b11011] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b11100] = 8'h87;
    engine_recorder_0_decimator_first_program_mem[9'b11101] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b11110] = 8'h9;
    engine_recorder_0_decimator_first_program_mem[9'b11111] = 8'hb;
    engine_recorder_0_decimator_first_program_mem[9'b100000] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b100001] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b100010] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b100011] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b100100] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b100101] = 8'h1;
    engine_recorder_0_decimator_first_program_mem[9'b100110] = 8'h82;
    engine_recorder_0_decimator_first_program_mem[9'b100111] = 8'h5;
    engine_recorder_0_decimator_first_program_mem[9'b101000] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b101001] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b101010] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b101011] = 8'h8b;
    engine_recorder_0_decimator_first_program_mem[9'b101100] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b101101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b101110] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b101111] = 8'h8d;
    engine_recorder_0_decimator_first_program_mem[9'b110000] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b110001] = 8'h2;
    engine_recorder_0_decimator_first_program_mem[9'b110010] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b110011] = 8'h85;
    engine_recorder_0_decimator_first_program_mem[9'b110100] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b110101] = 8'h9;
    engine_recorder_0_decimator_first_program_mem[9'b110110] = 8'h8a;
    engine_recorder_0_decimator_first_program_mem[9'b110111] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b111000] = 8'h3;
    engine_recorder_0_decimator_first_program_mem[9'b111001] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b111010] = 8'h8c;
    engine_recorder_0_decimator_first_program_mem[9'b111011] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b111100] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b111101] = 8'h7;
    engine_recorder_0_decimator_first_program_mem[9'b111110] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b111111] = 8'hd;
    engine_recorder_0_decimator_first_program_mem[9'b1000000] = 8'h8e;
    engine_recorder_0_decimator_first_program_mem[9'b1000001] = 8'hf;
    engine_recorder_0_decimator_first_program_mem[9'b1000010] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1000011] = 8'h8a;
    engine_recorder_0_decimator_first_program_mem[9'b1000100] = 8'h8c;
    engine_recorder_0_decimator_first_program_mem[9'b1000101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1000110] = 8'h87;
    engine_recorder_0_decimator_first_program_mem[9'b1000111] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b1001000] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b1001001] = 8'hb;
    engine_recorder_0_decimator_first_program_mem[9'b1001010] = 8'he;
    engine_recorder_0_decimator_first_program_mem[9'b1001011] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1001100] = 8'h8d;
    engine_recorder_0_decimator_first_program_mem[9'b1001101] = 8'hf;
    engine_recorder_0_decimator_first_program_mem[9'b1001110] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1001111] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b1010000] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1010001] = 8'hd;
    engine_recorder_0_decimator_first_program_mem[9'b1010010] = 8'he;
    engine_recorder_0_decimator_first_program_mem[9'b1010011] = 8'hf;
    engine_recorder_0_decimator_first_program_mem[9'b1010100] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1010101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1010110] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1010111] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1011000] = 8'h0;
    engine_recorder_0_decimator_first_program_mem[9'b1011001] = 8'h81;
    engine_recorder_0_decimator_first_program_mem[9'b1011010] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b1011011] = 8'h7;
    engine_recorder_0_decimator_first_program_mem[9'b1011100] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1011101] = 8'h83;
    engine_recorder_0_decimator_first_program_mem[9'b1011110] = 8'h8a;
    engine_recorder_0_decimator_first_program_mem[9'b1011111] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1100000] = 8'h7;
    engine_recorder_0_decimator_first_program_mem[9'b1100001] = 8'h8;
    engine_recorder_0_decimator_first_program_mem[9'b1100010] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b1100011] = 8'h8b;
    engine_recorder_0_decimator_first_program_mem[9'b1100100] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b1100101] = 8'h8d;
    engine_recorder_0_decimator_first_program_mem[9'b1100110] = 8'h8e;
    engine_recorder_0_decimator_first_program_mem[9'b1100111] = 8'h10;
    engine_recorder_0_decimator_first_program_mem[9'b1101000] = 8'h12;
    engine_recorder_0_decimator_first_program_mem[9'b1101001] = 8'h94;
    engine_recorder_0_decimator_first_program_mem[9'b1101010] = 8'h16;
    engine_recorder_0_decimator_first_program_mem[9'b1101011] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1101100] = 8'h0;
    engine_recorder_0_decimator_first_program_mem[9'b1101101] = 8'h81;
    engine_recorder_0_decimator_first_program_mem[9'b1101110] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b1101111] = 8'h5;
    engine_recorder_0_decimator_first_program_mem[9'b1110000] = 8'h17;
    engine_recorder_0_decimator_first_program_mem[9'b1110001] = 8'h98;
    engine_recorder_0_decimator_first_program_mem[9'b1110010] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b1110011] = 8'h82;
    engine_recorder_0_decimator_first_program_mem[9'b1110100] = 8'h3;
    engine_recorder_0_decimator_first_program_mem[9'b1110101] = 8'h86;
    engine_recorder_0_decimator_first_program_mem[9'b1110110] = 8'h7;
    engine_recorder_0_decimator_first_program_mem[9'b1110111] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b1111000] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b1111001] = 8'hb;
    engine_recorder_0_decimator_first_program_mem[9'b1111010] = 8'h8c;
    engine_recorder_0_decimator_first_program_mem[9'b1111011] = 8'hd;
    engine_recorder_0_decimator_first_program_mem[9'b1111100] = 8'hf;
    engine_recorder_0_decimator_first_program_mem[9'b1111101] = 8'h10;
    engine_recorder_0_decimator_first_program_mem[9'b1111110] = 8'h91;
    engine_recorder_0_decimator_first_program_mem[9'b1111111] = 8'h12;
    engine_recorder_0_decimator_first_program_mem[9'b10000000] = 8'h99;
    engine_recorder_0_decimator_first_program_mem[9'b10000001] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10000010] = 8'h1;
    engine_recorder_0_decimator_first_program_mem[9'b10000011] = 8'h84;
    engine_recorder_0_decimator_first_program_mem[9'b10000100] = 8'h85;
    engine_recorder_0_decimator_first_program_mem[9'b10000101] = 8'he;
    engine_recorder_0_decimator_first_program_mem[9'b10000110] = 8'h14;
    engine_recorder_0_decimator_first_program_mem[9'b10000111] = 8'h97;
    engine_recorder_0_decimator_first_program_mem[9'b10001000] = 8'h98;
    engine_recorder_0_decimator_first_program_mem[9'b10001001] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10001010] = 8'h2;
    engine_recorder_0_decimator_first_program_mem[9'b10001011] = 8'h3;
    engine_recorder_0_decimator_first_program_mem[9'b10001100] = 8'h6;
    engine_recorder_0_decimator_first_program_mem[9'b10001101] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b10001110] = 8'ha;
    engine_recorder_0_decimator_first_program_mem[9'b10001111] = 8'hb;
    engine_recorder_0_decimator_first_program_mem[9'b10010000] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b10010001] = 8'h8f;
    engine_recorder_0_decimator_first_program_mem[9'b10010010] = 8'h11;
    engine_recorder_0_decimator_first_program_mem[9'b10010011] = 8'h13;
    engine_recorder_0_decimator_first_program_mem[9'b10010100] = 8'h96;
    engine_recorder_0_decimator_first_program_mem[9'b10010101] = 8'h99;
    engine_recorder_0_decimator_first_program_mem[9'b10010110] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10010111] = 8'h4;
    engine_recorder_0_decimator_first_program_mem[9'b10011000] = 8'h5;
    engine_recorder_0_decimator_first_program_mem[9'b10011001] = 8'h87;
    engine_recorder_0_decimator_first_program_mem[9'b10011010] = 8'h8;
    engine_recorder_0_decimator_first_program_mem[9'b10011011] = 8'h8d;
    engine_recorder_0_decimator_first_program_mem[9'b10011100] = 8'h10;
    engine_recorder_0_decimator_first_program_mem[9'b10011101] = 8'h15;
    engine_recorder_0_decimator_first_program_mem[9'b10011110] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10011111] = 8'h9;
    engine_recorder_0_decimator_first_program_mem[9'b10100000] = 8'h8b;
    engine_recorder_0_decimator_first_program_mem[9'b10100001] = 8'hf;
    engine_recorder_0_decimator_first_program_mem[9'b10100010] = 8'h98;
    engine_recorder_0_decimator_first_program_mem[9'b10100011] = 8'h19;
    engine_recorder_0_decimator_first_program_mem[9'b10100100] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10100101] = 8'h88;
    engine_recorder_0_decimator_first_program_mem[9'b10100110] = 8'ha;
    engine_recorder_0_decimator_first_program_mem[9'b10100111] = 8'hd;
    engine_recorder_0_decimator_first_program_mem[9'b10101000] = 8'h15;
    engine_recorder_0_decimator_first_program_mem[9'b10101001] = 8'h16;
    engine_recorder_0_decimator_first_program_mem[9'b10101010] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10101011] = 8'h89;
    engine_recorder_0_decimator_first_program_mem[9'b10101100] = 8'hc;
    engine_recorder_0_decimator_first_program_mem[9'b10101101] = 8'h10;
    engine_recorder_0_decimator_first_program_mem[9'b10101110] = 8'h91;
    engine_recorder_0_decimator_first_program_mem[9'b10101111] = 8'h94;
    engine_recorder_0_decimator_first_program_mem[9'b10110000] = 8'h18;
    engine_recorder_0_decimator_first_program_mem[9'b10110001] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10110010] = 8'h8a;
    engine_recorder_0_decimator_first_program_mem[9'b10110011] = 8'h8b;
    engine_recorder_0_decimator_first_program_mem[9'b10110100] = 8'h12;
    engine_recorder_0_decimator_first_program_mem[9'b10110101] = 8'h93;
    engine_recorder_0_decimator_first_program_mem[9'b10110110] = 8'h96;
    engine_recorder_0_decimator_first_program_mem[9'b10110111] = 8'h9a;
    engine_recorder_0_decimator_first_program_mem[9'b10111000] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b10111001] = 8'h8c;
    engine_recorder_0_decimator_first_program_mem[9'b10111010] = 8'h8d;
    engine_recorder_0_decimator_first_program_mem[9'b10111011] = 8'h8e;
    engine_recorder_0_decimator_first_program_mem[9'b10111100] = 8'h8f;
    engine_recorder_0_decimator_first_program_mem[9'b10111101] = 8'h90;
    engine_recorder_0_decimator_first_program_mem[9'b10111110] = 8'h94;
    engine_recorder_0_decimator_first_program_mem[9'b10111111] = 8'h97;
    engine_recorder_0_decimator_first_program_mem[9'b11000000] = 8'h19;
    engine_recorder_0_decimator_first_program_mem[9'b11000001] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11000010] = 8'h13;
    engine_recorder_0_decimator_first_program_mem[9'b11000011] = 8'h96;
    engine_recorder_0_decimator_first_program_mem[9'b11000100] = 8'h1a;
    engine_recorder_0_decimator_first_program_mem[9'b11000101] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11000110] = 8'h14;
    engine_recorder_0_decimator_first_program_mem[9'b11000111] = 8'h15;
    engine_recorder_0_decimator_first_program_mem[9'b11001000] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11001001] = 8'h16;
    engine_recorder_0_decimator_first_program_mem[9'b11001010] = 8'h17;
    engine_recorder_0_decimator_first_program_mem[9'b11001011] = 8'h18;
    engine_recorder_0_decimator_first_program_mem[9'b11001100] = 8'h19;
    engine_recorder_0_decimator_first_program_mem[9'b11001101] = 8'h1a;
    engine_recorder_0_decimator_first_program_mem[9'b11001110] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11001111] = 8'h7f;
    engine_recorder_0_decimator_first_program_mem[9'b11010000] = 8'h7f;
    end
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       engine_recorder_0_decimator_first_program_data <= engine_recorder_0_decimator_first_program_mem[engine_recorder_0_decimator_first_program_address];
    end

    // ---- engine_recorder_0_decimator_first_ring ----
    assign engine_recorder_0_decimator_first_ring_read_address = engine_recorder_0_decimator_first_position[7:0];
    reg[23:0] engine_recorder_0_decimator_first_ring_mem[255:0];
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       engine_recorder_0_decimator_first_ring_read_data <= engine_recorder_0_decimator_first_ring_mem[engine_recorder_0_decimator_first_ring_read_address];
    end
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       if (engine_recorder_0_decimator_cic_combs_3_done) begin
          engine_recorder_0_decimator_first_ring_mem[engine_recorder_0_decimator_first_head] <= engine_recorder_0_decimator_cic_combs_3_difference;
       end
    end

    // ---- engine_recorder_0_decimator_second_program ----
    assign engine_recorder_0_decimator_second_program_address = engine_recorder_0_decimator_second_step[9:1];
    reg[7:0] engine_recorder_0_decimator_second_program_mem [511:0];
    initial begin
    engine_recorder_0_decimator_second_program_mem[9'b0] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b1] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b10] = 8'h80;
    engine_recorder_0_decimator_second_program_mem[9'b11] = 8'h1;
    engine_recorder_0_decimator_second_program_mem[9'b100] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b101] = 8'h82;
    engine_recorder_0_decimator_second_program_mem[9'b110] = 8'h3;
    engine_recorder_0_decimator_second_program_mem[9'b111] = 8'h85;
    engine_recorder_0_decimator_second_program_mem[9'b1000] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b1001] = 8'h0;
    engine_recorder_0_decimator_second_program_mem[9'b1010] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b1011] = 8'h17;
    engine_recorder_0_decimator_second_program_mem[9'b1100] = 8'h24;
    engine_recorder_0_decimator_second_program_mem[9'b1101] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b1110] = 8'h3a;
    engine_recorder_0_decimator_second_program_mem[9'b1111] = 8'h3e;
    engine_recorder_0_decimator_second_program_mem[9'b10000] = 8'h42;
    engine_recorder_0_decimator_second_program_mem[9'b10001] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b10010] = 8'h1;
    engine_recorder_0_decimator_second_program_mem[9'b10011] = 8'h84;
    engine_recorder_0_decimator_second_program_mem[9'b10100] = 8'h8a;
    engine_recorder_0_decimator_second_program_mem[9'b10101] = 8'h8b;
    engine_recorder_0_decimator_second_program_mem[9'b10110] = 8'h8d;
    engine_recorder_0_decimator_second_program_mem[9'b10111] = 8'h8f;
    engine_recorder_0_decimator_second_program_mem[9'b11000] = 8'h96;
    engine_recorder_0_decimator_second_program_mem[9'b11001] = 8'h98;
    engine_recorder_0_decimator_second_program_mem[9'b11010] = 8'h9b;
    engine_recorder_0_decimator_second_program_mem[9'b11011] = 8'h21;
    engine_recorder_0_decimator_second_program_mem[9'b11100] = 8'h28;
    engine_recorder_0_decimator_second_program_mem[9'b11101] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b11110] = 8'h2a;
    engine_recorder_0_decimator_second_program_mem[9'b11111] = 8'h2f;
    engine_recorder_0_decimator_second_program_mem[9'b100000] = 8'h31;
    engine_recorder_0_decimator_second_program_mem[9'b100001] = 8'h32;
    engine_recorder_0_decimator_second_program_mem[9'b100010] = 8'h3c;
    engine_recorder_0_decimator_second_program_mem[9'b100011] = 8'h3d;
    engine_recorder_0_decimator_second_program_mem[9'b100100] = 8'hc1;
    engine_recorder_0_decimator_second_program_mem[9'b100101] = 8'h44;
    engine_recorder_0_decimator_second_program_mem[9'b100110] = 8'h45;
    engine_recorder_0_decimator_second_program_mem[9'b100111] = 8'h4b;
    engine_recorder_0_decimator_second_program_mem[9'b101000] = 8'h51;
    engine_recorder_0_decimator_second_program_mem[9'b101001] = 8'hd2;
    engine_recorder_0_decimator_second_program_mem[9'b101010] = 8'h54;
    engine_recorder_0_decimator_second_program_mem[9'b101011] = 8'h55;
    engine_recorder_0_decimator_second_program_mem[9'b101100] = 8'hd6;
    engine_recorder_0_decimator_second_program_mem[9'b101101] = 8'h58;
    engine_recorder_0_decimator_second_program_mem[9'b101110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b101111] = 8'h0;
    engine_recorder_0_decimator_second_program_mem[9'b110000] = 8'h86;
    engine_recorder_0_decimator_second_program_mem[9'b110001] = 8'h8c;
    engine_recorder_0_decimator_second_program_mem[9'b110010] = 8'h8e;
    engine_recorder_0_decimator_second_program_mem[9'b110011] = 8'h11;
    engine_recorder_0_decimator_second_program_mem[9'b110100] = 8'h12;
    engine_recorder_0_decimator_second_program_mem[9'b110101] = 8'h17;
    engine_recorder_0_decimator_second_program_mem[9'b110110] = 8'h19;
    engine_recorder_0_decimator_second_program_mem[9'b110111] = 8'h1a;
    engine_recorder_0_decimator_second_program_mem[9'b111000] = 8'h1c;
    engine_recorder_0_decimator_second_program_mem[9'b111001] = 8'h1e;
    engine_recorder_0_decimator_second_program_mem[9'b111010] = 8'ha0;
    engine_recorder_0_decimator_second_program_mem[9'b111011] = 8'h22;
    engine_recorder_0_decimator_second_program_mem[9'b111100] = 8'ha5;
    engine_recorder_0_decimator_second_program_mem[9'b111101] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b111110] = 8'h2b;
    engine_recorder_0_decimator_second_program_mem[9'b111111] = 8'h2d;
    engine_recorder_0_decimator_second_program_mem[9'b1000000] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b1000001] = 8'h35;
    engine_recorder_0_decimator_second_program_mem[9'b1000010] = 8'hb7;
    engine_recorder_0_decimator_second_program_mem[9'b1000011] = 8'hbf;
    engine_recorder_0_decimator_second_program_mem[9'b1000100] = 8'hc9;
    engine_recorder_0_decimator_second_program_mem[9'b1000101] = 8'h4a;
    engine_recorder_0_decimator_second_program_mem[9'b1000110] = 8'hcd;
    engine_recorder_0_decimator_second_program_mem[9'b1000111] = 8'hce;
    engine_recorder_0_decimator_second_program_mem[9'b1001000] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b1001001] = 8'h81;
    engine_recorder_0_decimator_second_program_mem[9'b1001010] = 8'h2;
    engine_recorder_0_decimator_second_program_mem[9'b1001011] = 8'h7;
    engine_recorder_0_decimator_second_program_mem[9'b1001100] = 8'hb;
    engine_recorder_0_decimator_second_program_mem[9'b1001101] = 8'h8f;
    engine_recorder_0_decimator_second_program_mem[9'b1001110] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b1001111] = 8'h14;
    engine_recorder_0_decimator_second_program_mem[9'b1010000] = 8'h96;
    engine_recorder_0_decimator_second_program_mem[9'b1010001] = 8'h18;
    engine_recorder_0_decimator_second_program_mem[9'b1010010] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b1010011] = 8'h23;
    engine_recorder_0_decimator_second_program_mem[9'b1010100] = 8'h24;
    engine_recorder_0_decimator_second_program_mem[9'b1010101] = 8'ha7;
    engine_recorder_0_decimator_second_program_mem[9'b1010110] = 8'ha9;
    engine_recorder_0_decimator_second_program_mem[9'b1010111] = 8'haa;
    engine_recorder_0_decimator_second_program_mem[9'b1011000] = 8'h2c;
    engine_recorder_0_decimator_second_program_mem[9'b1011001] = 8'hae;
    engine_recorder_0_decimator_second_program_mem[9'b1011010] = 8'haf;
    engine_recorder_0_decimator_second_program_mem[9'b1011011] = 8'h31;
    engine_recorder_0_decimator_second_program_mem[9'b1011100] = 8'hb2;
    engine_recorder_0_decimator_second_program_mem[9'b1011101] = 8'h34;
    engine_recorder_0_decimator_second_program_mem[9'b1011110] = 8'hb6;
    engine_recorder_0_decimator_second_program_mem[9'b1011111] = 8'hb9;
    engine_recorder_0_decimator_second_program_mem[9'b1100000] = 8'h3d;
    engine_recorder_0_decimator_second_program_mem[9'b1100001] = 8'hbe;
    engine_recorder_0_decimator_second_program_mem[9'b1100010] = 8'h40;
    engine_recorder_0_decimator_second_program_mem[9'b1100011] = 8'h41;
    engine_recorder_0_decimator_second_program_mem[9'b1100100] = 8'h42;
    engine_recorder_0_decimator_second_program_mem[9'b1100101] = 8'h44;
    engine_recorder_0_decimator_second_program_mem[9'b1100110] = 8'h45;
    engine_recorder_0_decimator_second_program_mem[9'b1100111] = 8'h46;
    engine_recorder_0_decimator_second_program_mem[9'b1101000] = 8'hc7;
    engine_recorder_0_decimator_second_program_mem[9'b1101001] = 8'h4b;
    engine_recorder_0_decimator_second_program_mem[9'b1101010] = 8'hcc;
    engine_recorder_0_decimator_second_program_mem[9'b1101011] = 8'hcf;
    engine_recorder_0_decimator_second_program_mem[9'b1101100] = 8'hd4;
    engine_recorder_0_decimator_second_program_mem[9'b1101101] = 8'hd5;
    engine_recorder_0_decimator_second_program_mem[9'b1101110] = 8'hd9;
    engine_recorder_0_decimator_second_program_mem[9'b1101111] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b1110000] = 8'h80;
    engine_recorder_0_decimator_second_program_mem[9'b1110001] = 8'h88;
    engine_recorder_0_decimator_second_program_mem[9'b1110010] = 8'h12;
    engine_recorder_0_decimator_second_program_mem[9'b1110011] = 8'h15;
    engine_recorder_0_decimator_second_program_mem[9'b1110100] = 8'h19;
    engine_recorder_0_decimator_second_program_mem[9'b1110101] = 8'h25;
    engine_recorder_0_decimator_second_program_mem[9'b1110110] = 8'ha8;
    engine_recorder_0_decimator_second_program_mem[9'b1110111] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b1111000] = 8'h30;
    engine_recorder_0_decimator_second_program_mem[9'b1111001] = 8'hb5;
    engine_recorder_0_decimator_second_program_mem[9'b1111010] = 8'h43;
    engine_recorder_0_decimator_second_program_mem[9'b1111011] = 8'h49;
    engine_recorder_0_decimator_second_program_mem[9'b1111100] = 8'h50;
    engine_recorder_0_decimator_second_program_mem[9'b1111101] = 8'hd2;
    engine_recorder_0_decimator_second_program_mem[9'b1111110] = 8'h53;
    engine_recorder_0_decimator_second_program_mem[9'b1111111] = 8'hd7;
    engine_recorder_0_decimator_second_program_mem[9'b10000000] = 8'h58;
    engine_recorder_0_decimator_second_program_mem[9'b10000001] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b10000010] = 8'h81;
    engine_recorder_0_decimator_second_program_mem[9'b10000011] = 8'h83;
    engine_recorder_0_decimator_second_program_mem[9'b10000100] = 8'h4;
    engine_recorder_0_decimator_second_program_mem[9'b10000101] = 8'h6;
    engine_recorder_0_decimator_second_program_mem[9'b10000110] = 8'h87;
    engine_recorder_0_decimator_second_program_mem[9'b10000111] = 8'h9;
    engine_recorder_0_decimator_second_program_mem[9'b10001000] = 8'ha;
    engine_recorder_0_decimator_second_program_mem[9'b10001001] = 8'h8b;
    engine_recorder_0_decimator_second_program_mem[9'b10001010] = 8'h8c;
    engine_recorder_0_decimator_second_program_mem[9'b10001011] = 8'hd;
    engine_recorder_0_decimator_second_program_mem[9'b10001100] = 8'h13;
    engine_recorder_0_decimator_second_program_mem[9'b10001101] = 8'h14;
    engine_recorder_0_decimator_second_program_mem[9'b10001110] = 8'h96;
    engine_recorder_0_decimator_second_program_mem[9'b10001111] = 8'h18;
    engine_recorder_0_decimator_second_program_mem[9'b10010000] = 8'h9d;
    engine_recorder_0_decimator_second_program_mem[9'b10010001] = 8'h1e;
    engine_recorder_0_decimator_second_program_mem[9'b10010010] = 8'h21;
    engine_recorder_0_decimator_second_program_mem[9'b10010011] = 8'ha3;
    engine_recorder_0_decimator_second_program_mem[9'b10010100] = 8'ha4;
    engine_recorder_0_decimator_second_program_mem[9'b10010101] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b10010110] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b10010111] = 8'h31;
    engine_recorder_0_decimator_second_program_mem[9'b10011000] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b10011001] = 8'hb4;
    engine_recorder_0_decimator_second_program_mem[9'b10011010] = 8'h36;
    engine_recorder_0_decimator_second_program_mem[9'b10011011] = 8'hb8;
    engine_recorder_0_decimator_second_program_mem[9'b10011100] = 8'hba;
    engine_recorder_0_decimator_second_program_mem[9'b10011101] = 8'hbb;
    engine_recorder_0_decimator_second_program_mem[9'b10011110] = 8'h41;
    engine_recorder_0_decimator_second_program_mem[9'b10011111] = 8'hc2;
    engine_recorder_0_decimator_second_program_mem[9'b10100000] = 8'hc4;
    engine_recorder_0_decimator_second_program_mem[9'b10100001] = 8'hc6;
    engine_recorder_0_decimator_second_program_mem[9'b10100010] = 8'hca;
    engine_recorder_0_decimator_second_program_mem[9'b10100011] = 8'hd5;
    engine_recorder_0_decimator_second_program_mem[9'b10100100] = 8'h56;
    engine_recorder_0_decimator_second_program_mem[9'b10100101] = 8'hd9;
    engine_recorder_0_decimator_second_program_mem[9'b10100110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b10100111] = 8'h82;
    engine_recorder_0_decimator_second_program_mem[9'b10101000] = 8'h5;
    engine_recorder_0_decimator_second_program_mem[9'b10101001] = 8'he;
    engine_recorder_0_decimator_second_program_mem[9'b10101010] = 8'h90;
    engine_recorder_0_decimator_second_program_mem[9'b10101011] = 8'h12;
    engine_recorder_0_decimator_second_program_mem[9'b10101100] = 8'h95;
    engine_recorder_0_decimator_second_program_mem[9'b10101101] = 8'h17;
    engine_recorder_0_decimator_second_program_mem[9'b10101110] = 8'h1a;
    engine_recorder_0_decimator_second_program_mem[9'b10101111] = 8'h9c;
    engine_recorder_0_decimator_second_program_mem[9'b10110000] = 8'h9f;
    engine_recorder_0_decimator_second_program_mem[9'b10110001] = 8'ha2;
    engine_recorder_0_decimator_second_program_mem[9'b10110010] = 8'haa;
    engine_recorder_0_decimator_second_program_mem[9'b10110011] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b10110100] = 8'h2e;
    engine_recorder_0_decimator_second_program_mem[9'b10110101] = 8'h2f;
    engine_recorder_0_decimator_second_program_mem[9'b10110110] = 8'hb2;
    engine_recorder_0_decimator_second_program_mem[9'b10110111] = 8'h35;
    engine_recorder_0_decimator_second_program_mem[9'b10111000] = 8'h37;
    engine_recorder_0_decimator_second_program_mem[9'b10111001] = 8'hbc;
    engine_recorder_0_decimator_second_program_mem[9'b10111010] = 8'hbd;
    engine_recorder_0_decimator_second_program_mem[9'b10111011] = 8'hbe;
    engine_recorder_0_decimator_second_program_mem[9'b10111100] = 8'h43;
    engine_recorder_0_decimator_second_program_mem[9'b10111101] = 8'hc7;
    engine_recorder_0_decimator_second_program_mem[9'b10111110] = 8'h49;
    engine_recorder_0_decimator_second_program_mem[9'b10111111] = 8'h4d;
    engine_recorder_0_decimator_second_program_mem[9'b11000000] = 8'h5b;
    engine_recorder_0_decimator_second_program_mem[9'b11000001] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b11000010] = 8'h94;
    engine_recorder_0_decimator_second_program_mem[9'b11000011] = 8'h16;
    engine_recorder_0_decimator_second_program_mem[9'b11000100] = 8'h98;
    engine_recorder_0_decimator_second_program_mem[9'b11000101] = 8'h99;
    engine_recorder_0_decimator_second_program_mem[9'b11000110] = 8'h1b;
    engine_recorder_0_decimator_second_program_mem[9'b11000111] = 8'h9d;
    engine_recorder_0_decimator_second_program_mem[9'b11001000] = 8'h24;
    engine_recorder_0_decimator_second_program_mem[9'b11001001] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b11001010] = 8'hac;
    engine_recorder_0_decimator_second_program_mem[9'b11001011] = 8'had;
    engine_recorder_0_decimator_second_program_mem[9'b11001100] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b11001101] = 8'h34;
    engine_recorder_0_decimator_second_program_mem[9'b11001110] = 8'hb6;
    engine_recorder_0_decimator_second_program_mem[9'b11001111] = 8'h38;
    engine_recorder_0_decimator_second_program_mem[9'b11010000] = 8'h39;
    engine_recorder_0_decimator_second_program_mem[9'b11010001] = 8'hbf;
    engine_recorder_0_decimator_second_program_mem[9'b11010010] = 8'h40;
    engine_recorder_0_decimator_second_program_mem[9'b11010011] = 8'h42;
    engine_recorder_0_decimator_second_program_mem[9'b11010100] = 8'h44;
    engine_recorder_0_decimator_second_program_mem[9'b11010101] = 8'hc8;
    engine_recorder_0_decimator_second_program_mem[9'b11010110] = 8'h4a;
    engine_recorder_0_decimator_second_program_mem[9'b11010111] = 8'hcc;
    engine_recorder_0_decimator_second_program_mem[9'b11011000] = 8'hd2;
    engine_recorder_0_decimator_second_program_mem[9'b11011001] = 8'h56;
    engine_recorder_0_decimator_second_program_mem[9'b11011010] = 8'hd7;
    engine_recorder_0_decimator_second_program_mem[9'b11011011] = 8'hd9;
    engine_recorder_0_decimator_second_program_mem[9'b11011100] = 8'h5a;
    engine_recorder_0_decimator_second_program_mem[9'b11011101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b11011110] = 8'h1f;
    engine_recorder_0_decimator_second_program_mem[9'b11011111] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b11100000] = 8'h23;
    engine_recorder_0_decimator_second_program_mem[9'b11100001] = 8'ha5;
    engine_recorder_0_decimator_second_program_mem[9'b11100010] = 8'h27;
    engine_recorder_0_decimator_second_program_mem[9'b11100011] = 8'h28;
    engine_recorder_0_decimator_second_program_mem[9'b11100100] = 8'ha9;
    engine_recorder_0_decimator_second_program_mem[9'b11100101] = 8'haa;
    engine_recorder_0_decimator_second_program_mem[9'b11100110] = 8'h2b;
    engine_recorder_0_decimator_second_program_mem[9'b11100111] = 8'h35;
    engine_recorder_0_decimator_second_program_mem[9'b11101000] = 8'h3b;
    engine_recorder_0_decimator_second_program_mem[9'b11101001] = 8'hbe;
    engine_recorder_0_decimator_second_program_mem[9'b11101010] = 8'h41;
    engine_recorder_0_decimator_second_program_mem[9'b11101011] = 8'hc6;
    engine_recorder_0_decimator_second_program_mem[9'b11101100] = 8'h4d;
    engine_recorder_0_decimator_second_program_mem[9'b11101101] = 8'hce;
    engine_recorder_0_decimator_second_program_mem[9'b11101110] = 8'h53;
    engine_recorder_0_decimator_second_program_mem[9'b11101111] = 8'h5b;
    engine_recorder_0_decimator_second_program_mem[9'b11110000] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b11110001] = 8'h2c;
    engine_recorder_0_decimator_second_program_mem[9'b11110010] = 8'hae;
    engine_recorder_0_decimator_second_program_mem[9'b11110011] = 8'h30;
    engine_recorder_0_decimator_second_program_mem[9'b11110100] = 8'hb2;
    engine_recorder_0_decimator_second_program_mem[9'b11110101] = 8'h34;
    engine_recorder_0_decimator_second_program_mem[9'b11110110] = 8'hb6;
    engine_recorder_0_decimator_second_program_mem[9'b11110111] = 8'hb7;
    engine_recorder_0_decimator_second_program_mem[9'b11111000] = 8'h38;
    engine_recorder_0_decimator_second_program_mem[9'b11111001] = 8'h39;
    engine_recorder_0_decimator_second_program_mem[9'b11111010] = 8'hba;
    engine_recorder_0_decimator_second_program_mem[9'b11111011] = 8'h3c;
    engine_recorder_0_decimator_second_program_mem[9'b11111100] = 8'h43;
    engine_recorder_0_decimator_second_program_mem[9'b11111101] = 8'hc4;
    engine_recorder_0_decimator_second_program_mem[9'b11111110] = 8'hc5;
    engine_recorder_0_decimator_second_program_mem[9'b11111111] = 8'h47;
    engine_recorder_0_decimator_second_program_mem[9'b100000000] = 8'hc9;
    engine_recorder_0_decimator_second_program_mem[9'b100000001] = 8'hca;
    engine_recorder_0_decimator_second_program_mem[9'b100000010] = 8'h4b;
    engine_recorder_0_decimator_second_program_mem[9'b100000011] = 8'h50;
    engine_recorder_0_decimator_second_program_mem[9'b100000100] = 8'h51;
    engine_recorder_0_decimator_second_program_mem[9'b100000101] = 8'h52;
    engine_recorder_0_decimator_second_program_mem[9'b100000110] = 8'h54;
    engine_recorder_0_decimator_second_program_mem[9'b100000111] = 8'h55;
    engine_recorder_0_decimator_second_program_mem[9'b100001000] = 8'hd9;
    engine_recorder_0_decimator_second_program_mem[9'b100001001] = 8'hda;
    engine_recorder_0_decimator_second_program_mem[9'b100001010] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100001011] = 8'hbb;
    engine_recorder_0_decimator_second_program_mem[9'b100001100] = 8'h3d;
    engine_recorder_0_decimator_second_program_mem[9'b100001101] = 8'hbf;
    engine_recorder_0_decimator_second_program_mem[9'b100001110] = 8'h41;
    engine_recorder_0_decimator_second_program_mem[9'b100001111] = 8'h46;
    engine_recorder_0_decimator_second_program_mem[9'b100010000] = 8'hc8;
    engine_recorder_0_decimator_second_program_mem[9'b100010001] = 8'h4d;
    engine_recorder_0_decimator_second_program_mem[9'b100010010] = 8'hce;
    engine_recorder_0_decimator_second_program_mem[9'b100010011] = 8'hcf;
    engine_recorder_0_decimator_second_program_mem[9'b100010100] = 8'hd6;
    engine_recorder_0_decimator_second_program_mem[9'b100010101] = 8'hdb;
    engine_recorder_0_decimator_second_program_mem[9'b100010110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100010111] = 8'hc3;
    engine_recorder_0_decimator_second_program_mem[9'b100011000] = 8'h45;
    engine_recorder_0_decimator_second_program_mem[9'b100011001] = 8'hc7;
    engine_recorder_0_decimator_second_program_mem[9'b100011010] = 8'h49;
    engine_recorder_0_decimator_second_program_mem[9'b100011011] = 8'h4a;
    engine_recorder_0_decimator_second_program_mem[9'b100011100] = 8'hcb;
    engine_recorder_0_decimator_second_program_mem[9'b100011101] = 8'hcc;
    engine_recorder_0_decimator_second_program_mem[9'b100011110] = 8'h54;
    engine_recorder_0_decimator_second_program_mem[9'b100011111] = 8'hd5;
    engine_recorder_0_decimator_second_program_mem[9'b100100000] = 8'hd8;
    engine_recorder_0_decimator_second_program_mem[9'b100100001] = 8'hda;
    engine_recorder_0_decimator_second_program_mem[9'b100100010] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100100011] = 8'h4e;
    engine_recorder_0_decimator_second_program_mem[9'b100100100] = 8'hd0;
    engine_recorder_0_decimator_second_program_mem[9'b100100101] = 8'h52;
    engine_recorder_0_decimator_second_program_mem[9'b100100110] = 8'h57;
    engine_recorder_0_decimator_second_program_mem[9'b100100111] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100101000] = 8'hd4;
    engine_recorder_0_decimator_second_program_mem[9'b100101001] = 8'h56;
    engine_recorder_0_decimator_second_program_mem[9'b100101010] = 8'hd8;
    engine_recorder_0_decimator_second_program_mem[9'b100101011] = 8'hd9;
    engine_recorder_0_decimator_second_program_mem[9'b100101100] = 8'hda;
    engine_recorder_0_decimator_second_program_mem[9'b100101101] = 8'hdb;
    engine_recorder_0_decimator_second_program_mem[9'b100101110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100101111] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100110000] = 8'h5a;
    engine_recorder_0_decimator_second_program_mem[9'b100110001] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100110010] = 8'h5b;
    engine_recorder_0_decimator_second_program_mem[9'b100110011] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100110100] = 8'h80;
    engine_recorder_0_decimator_second_program_mem[9'b100110101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100110110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100110111] = 8'h80;
    engine_recorder_0_decimator_second_program_mem[9'b100111000] = 8'h1;
    engine_recorder_0_decimator_second_program_mem[9'b100111001] = 8'h3;
    engine_recorder_0_decimator_second_program_mem[9'b100111010] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100111011] = 8'h4;
    engine_recorder_0_decimator_second_program_mem[9'b100111100] = 8'h86;
    engine_recorder_0_decimator_second_program_mem[9'b100111101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b100111110] = 8'h82;
    engine_recorder_0_decimator_second_program_mem[9'b100111111] = 8'h5;
    engine_recorder_0_decimator_second_program_mem[9'b101000000] = 8'h7;
    engine_recorder_0_decimator_second_program_mem[9'b101000001] = 8'h88;
    engine_recorder_0_decimator_second_program_mem[9'b101000010] = 8'h89;
    engine_recorder_0_decimator_second_program_mem[9'b101000011] = 8'ha;
    engine_recorder_0_decimator_second_program_mem[9'b101000100] = 8'h92;
    engine_recorder_0_decimator_second_program_mem[9'b101000101] = 8'h16;
    engine_recorder_0_decimator_second_program_mem[9'b101000110] = 8'h97;
    engine_recorder_0_decimator_second_program_mem[9'b101000111] = 8'h98;
    engine_recorder_0_decimator_second_program_mem[9'b101001000] = 8'h99;
    engine_recorder_0_decimator_second_program_mem[9'b101001001] = 8'h9c;
    engine_recorder_0_decimator_second_program_mem[9'b101001010] = 8'h1f;
    engine_recorder_0_decimator_second_program_mem[9'b101001011] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b101001100] = 8'h27;
    engine_recorder_0_decimator_second_program_mem[9'b101001101] = 8'ha8;
    engine_recorder_0_decimator_second_program_mem[9'b101001110] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b101001111] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b101010000] = 8'h0;
    engine_recorder_0_decimator_second_program_mem[9'b101010001] = 8'h1;
    engine_recorder_0_decimator_second_program_mem[9'b101010010] = 8'h83;
    engine_recorder_0_decimator_second_program_mem[9'b101010011] = 8'h8b;
    engine_recorder_0_decimator_second_program_mem[9'b101010100] = 8'hd;
    engine_recorder_0_decimator_second_program_mem[9'b101010101] = 8'he;
    engine_recorder_0_decimator_second_program_mem[9'b101010110] = 8'h10;
    engine_recorder_0_decimator_second_program_mem[9'b101010111] = 8'h11;
    engine_recorder_0_decimator_second_program_mem[9'b101011000] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b101011001] = 8'h94;
    engine_recorder_0_decimator_second_program_mem[9'b101011010] = 8'h1e;
    engine_recorder_0_decimator_second_program_mem[9'b101011011] = 8'ha0;
    engine_recorder_0_decimator_second_program_mem[9'b101011100] = 8'h23;
    engine_recorder_0_decimator_second_program_mem[9'b101011101] = 8'h25;
    engine_recorder_0_decimator_second_program_mem[9'b101011110] = 8'haa;
    engine_recorder_0_decimator_second_program_mem[9'b101011111] = 8'h2d;
    engine_recorder_0_decimator_second_program_mem[9'b101100000] = 8'h2e;
    engine_recorder_0_decimator_second_program_mem[9'b101100001] = 8'hb2;
    engine_recorder_0_decimator_second_program_mem[9'b101100010] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b101100011] = 8'h84;
    engine_recorder_0_decimator_second_program_mem[9'b101100100] = 8'h86;
    engine_recorder_0_decimator_second_program_mem[9'b101100101] = 8'h7;
    engine_recorder_0_decimator_second_program_mem[9'b101100110] = 8'h8a;
    engine_recorder_0_decimator_second_program_mem[9'b101100111] = 8'h12;
    engine_recorder_0_decimator_second_program_mem[9'b101101000] = 8'h9b;
    engine_recorder_0_decimator_second_program_mem[9'b101101001] = 8'h9c;
    engine_recorder_0_decimator_second_program_mem[9'b101101010] = 8'h1d;
    engine_recorder_0_decimator_second_program_mem[9'b101101011] = 8'h1f;
    engine_recorder_0_decimator_second_program_mem[9'b101101100] = 8'ha4;
    engine_recorder_0_decimator_second_program_mem[9'b101101101] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b101101110] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b101101111] = 8'h2f;
    engine_recorder_0_decimator_second_program_mem[9'b101110000] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b101110001] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b101110010] = 8'h1;
    engine_recorder_0_decimator_second_program_mem[9'b101110011] = 8'h82;
    engine_recorder_0_decimator_second_program_mem[9'b101110100] = 8'h83;
    engine_recorder_0_decimator_second_program_mem[9'b101110101] = 8'h8d;
    engine_recorder_0_decimator_second_program_mem[9'b101110110] = 8'h8f;
    engine_recorder_0_decimator_second_program_mem[9'b101110111] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b101111000] = 8'h15;
    engine_recorder_0_decimator_second_program_mem[9'b101111001] = 8'h9a;
    engine_recorder_0_decimator_second_program_mem[9'b101111010] = 8'h9e;
    engine_recorder_0_decimator_second_program_mem[9'b101111011] = 8'h20;
    engine_recorder_0_decimator_second_program_mem[9'b101111100] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b101111101] = 8'ha2;
    engine_recorder_0_decimator_second_program_mem[9'b101111110] = 8'ha3;
    engine_recorder_0_decimator_second_program_mem[9'b101111111] = 8'ha5;
    engine_recorder_0_decimator_second_program_mem[9'b110000000] = 8'ha7;
    engine_recorder_0_decimator_second_program_mem[9'b110000001] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b110000010] = 8'h2c;
    engine_recorder_0_decimator_second_program_mem[9'b110000011] = 8'h2e;
    engine_recorder_0_decimator_second_program_mem[9'b110000100] = 8'hb1;
    engine_recorder_0_decimator_second_program_mem[9'b110000101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b110000110] = 8'h86;
    engine_recorder_0_decimator_second_program_mem[9'b110000111] = 8'h7;
    engine_recorder_0_decimator_second_program_mem[9'b110001000] = 8'h89;
    engine_recorder_0_decimator_second_program_mem[9'b110001001] = 8'ha;
    engine_recorder_0_decimator_second_program_mem[9'b110001010] = 8'h8e;
    engine_recorder_0_decimator_second_program_mem[9'b110001011] = 8'h91;
    engine_recorder_0_decimator_second_program_mem[9'b110001100] = 8'h12;
    engine_recorder_0_decimator_second_program_mem[9'b110001101] = 8'h94;
    engine_recorder_0_decimator_second_program_mem[9'b110001110] = 8'h97;
    engine_recorder_0_decimator_second_program_mem[9'b110001111] = 8'h1b;
    engine_recorder_0_decimator_second_program_mem[9'b110010000] = 8'h9d;
    engine_recorder_0_decimator_second_program_mem[9'b110010001] = 8'h2a;
    engine_recorder_0_decimator_second_program_mem[9'b110010010] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b110010011] = 8'h2d;
    engine_recorder_0_decimator_second_program_mem[9'b110010100] = 8'h30;
    engine_recorder_0_decimator_second_program_mem[9'b110010101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b110010110] = 8'h2;
    engine_recorder_0_decimator_second_program_mem[9'b110010111] = 8'h3;
    engine_recorder_0_decimator_second_program_mem[9'b110011000] = 8'h85;
    engine_recorder_0_decimator_second_program_mem[9'b110011001] = 8'h8;
    engine_recorder_0_decimator_second_program_mem[9'b110011010] = 8'hd;
    engine_recorder_0_decimator_second_program_mem[9'b110011011] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b110011100] = 8'h96;
    engine_recorder_0_decimator_second_program_mem[9'b110011101] = 8'h9c;
    engine_recorder_0_decimator_second_program_mem[9'b110011110] = 8'ha0;
    engine_recorder_0_decimator_second_program_mem[9'b110011111] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b110100000] = 8'h24;
    engine_recorder_0_decimator_second_program_mem[9'b110100001] = 8'ha6;
    engine_recorder_0_decimator_second_program_mem[9'b110100010] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b110100011] = 8'hb1;
    engine_recorder_0_decimator_second_program_mem[9'b110100100] = 8'h33;
    engine_recorder_0_decimator_second_program_mem[9'b110100101] = 8'h34;
    engine_recorder_0_decimator_second_program_mem[9'b110100110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b110100111] = 8'h8a;
    engine_recorder_0_decimator_second_program_mem[9'b110101000] = 8'hc;
    engine_recorder_0_decimator_second_program_mem[9'b110101001] = 8'h8e;
    engine_recorder_0_decimator_second_program_mem[9'b110101010] = 8'h8f;
    engine_recorder_0_decimator_second_program_mem[9'b110101011] = 8'h10;
    engine_recorder_0_decimator_second_program_mem[9'b110101100] = 8'h92;
    engine_recorder_0_decimator_second_program_mem[9'b110101101] = 8'h95;
    engine_recorder_0_decimator_second_program_mem[9'b110101110] = 8'h17;
    engine_recorder_0_decimator_second_program_mem[9'b110101111] = 8'h18;
    engine_recorder_0_decimator_second_program_mem[9'b110110000] = 8'h99;
    engine_recorder_0_decimator_second_program_mem[9'b110110001] = 8'h1a;
    engine_recorder_0_decimator_second_program_mem[9'b110110010] = 8'h9f;
    engine_recorder_0_decimator_second_program_mem[9'b110110011] = 8'ha3;
    engine_recorder_0_decimator_second_program_mem[9'b110110100] = 8'h25;
    engine_recorder_0_decimator_second_program_mem[9'b110110101] = 8'ha7;
    engine_recorder_0_decimator_second_program_mem[9'b110110110] = 8'h28;
    engine_recorder_0_decimator_second_program_mem[9'b110110111] = 8'h2c;
    engine_recorder_0_decimator_second_program_mem[9'b110111000] = 8'h2d;
    engine_recorder_0_decimator_second_program_mem[9'b110111001] = 8'hb0;
    engine_recorder_0_decimator_second_program_mem[9'b110111010] = 8'h32;
    engine_recorder_0_decimator_second_program_mem[9'b110111011] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b110111100] = 8'h11;
    engine_recorder_0_decimator_second_program_mem[9'b110111101] = 8'h93;
    engine_recorder_0_decimator_second_program_mem[9'b110111110] = 8'h16;
    engine_recorder_0_decimator_second_program_mem[9'b110111111] = 8'h9b;
    engine_recorder_0_decimator_second_program_mem[9'b111000000] = 8'h1c;
    engine_recorder_0_decimator_second_program_mem[9'b111000001] = 8'h21;
    engine_recorder_0_decimator_second_program_mem[9'b111000010] = 8'h24;
    engine_recorder_0_decimator_second_program_mem[9'b111000011] = 8'h26;
    engine_recorder_0_decimator_second_program_mem[9'b111000100] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b111000101] = 8'h2a;
    engine_recorder_0_decimator_second_program_mem[9'b111000110] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b111000111] = 8'h2f;
    engine_recorder_0_decimator_second_program_mem[9'b111001000] = 8'h31;
    engine_recorder_0_decimator_second_program_mem[9'b111001001] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b111001010] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111001011] = 8'h15;
    engine_recorder_0_decimator_second_program_mem[9'b111001100] = 8'h97;
    engine_recorder_0_decimator_second_program_mem[9'b111001101] = 8'h98;
    engine_recorder_0_decimator_second_program_mem[9'b111001110] = 8'h19;
    engine_recorder_0_decimator_second_program_mem[9'b111001111] = 8'h1a;
    engine_recorder_0_decimator_second_program_mem[9'b111010000] = 8'h1f;
    engine_recorder_0_decimator_second_program_mem[9'b111010001] = 8'ha3;
    engine_recorder_0_decimator_second_program_mem[9'b111010010] = 8'h27;
    engine_recorder_0_decimator_second_program_mem[9'b111010011] = 8'h28;
    engine_recorder_0_decimator_second_program_mem[9'b111010100] = 8'had;
    engine_recorder_0_decimator_second_program_mem[9'b111010101] = 8'hb0;
    engine_recorder_0_decimator_second_program_mem[9'b111010110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111010111] = 8'h9c;
    engine_recorder_0_decimator_second_program_mem[9'b111011000] = 8'h1e;
    engine_recorder_0_decimator_second_program_mem[9'b111011001] = 8'ha0;
    engine_recorder_0_decimator_second_program_mem[9'b111011010] = 8'ha1;
    engine_recorder_0_decimator_second_program_mem[9'b111011011] = 8'h22;
    engine_recorder_0_decimator_second_program_mem[9'b111011100] = 8'ha4;
    engine_recorder_0_decimator_second_program_mem[9'b111011101] = 8'h29;
    engine_recorder_0_decimator_second_program_mem[9'b111011110] = 8'hab;
    engine_recorder_0_decimator_second_program_mem[9'b111011111] = 8'hac;
    engine_recorder_0_decimator_second_program_mem[9'b111100000] = 8'hae;
    engine_recorder_0_decimator_second_program_mem[9'b111100001] = 8'h2f;
    engine_recorder_0_decimator_second_program_mem[9'b111100010] = 8'h31;
    engine_recorder_0_decimator_second_program_mem[9'b111100011] = 8'h32;
    engine_recorder_0_decimator_second_program_mem[9'b111100100] = 8'hb4;
    engine_recorder_0_decimator_second_program_mem[9'b111100101] = 8'h35;
    engine_recorder_0_decimator_second_program_mem[9'b111100110] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111100111] = 8'h23;
    engine_recorder_0_decimator_second_program_mem[9'b111101000] = 8'ha5;
    engine_recorder_0_decimator_second_program_mem[9'b111101001] = 8'h27;
    engine_recorder_0_decimator_second_program_mem[9'b111101010] = 8'haa;
    engine_recorder_0_decimator_second_program_mem[9'b111101011] = 8'had;
    engine_recorder_0_decimator_second_program_mem[9'b111101100] = 8'h33;
    engine_recorder_0_decimator_second_program_mem[9'b111101101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111101110] = 8'ha9;
    engine_recorder_0_decimator_second_program_mem[9'b111101111] = 8'h2b;
    engine_recorder_0_decimator_second_program_mem[9'b111110000] = 8'h2c;
    engine_recorder_0_decimator_second_program_mem[9'b111110001] = 8'hae;
    engine_recorder_0_decimator_second_program_mem[9'b111110010] = 8'h32;
    engine_recorder_0_decimator_second_program_mem[9'b111110011] = 8'h35;
    engine_recorder_0_decimator_second_program_mem[9'b111110100] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111110101] = 8'h30;
    engine_recorder_0_decimator_second_program_mem[9'b111110110] = 8'hb3;
    engine_recorder_0_decimator_second_program_mem[9'b111110111] = 8'hb4;
    engine_recorder_0_decimator_second_program_mem[9'b111111000] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111111001] = 8'hb2;
    engine_recorder_0_decimator_second_program_mem[9'b111111010] = 8'hb5;
    engine_recorder_0_decimator_second_program_mem[9'b111111011] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111111100] = 8'h34;
    engine_recorder_0_decimator_second_program_mem[9'b111111101] = 8'h7f;
    engine_recorder_0_decimator_second_program_mem[9'b111111110] = 8'h35;
    end
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       engine_recorder_0_decimator_second_program_data <= engine_recorder_0_decimator_second_program_mem[engine_recorder_0_decimator_second_program_address];
    end

    // ---- engine_recorder_0_decimator_second_ring ----
    assign engine_recorder_0_decimator_second_ring_read_address = engine_recorder_0_decimator_second_position[8:0];
    reg[23:0] engine_recorder_0_decimator_second_ring_mem[511:0];
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       engine_recorder_0_decimator_second_ring_read_data <= engine_recorder_0_decimator_second_ring_mem[engine_recorder_0_decimator_second_ring_read_address];
    end
    always @(posedge system_clock) if (engine_recorder_0_while_pcm_enable) begin
       if (engine_recorder_0_decimator_first_done) begin
          engine_recorder_0_decimator_second_ring_mem[engine_recorder_0_decimator_second_head] <= engine_recorder_0_decimator_first_saturated;
       end
    end

    // ---- engine_recorder_0_interleaver ----
    assign engine_recorder_0_interleaver_bytes_valid = engine_recorder_0_interleaver_bytes_left != 4'd0;

    // ---- engine_recorder_0_queue ----
    always @* begin
        if (engine_recorder_0_takes_pcm) engine_recorder_0_queue_samples_data = engine_recorder_0_queue_samples_data_term[7:0];
        else engine_recorder_0_queue_samples_data = engine_recorder_0_interleaver_leaving_0;
    end
    always @* begin
        if (engine_recorder_0_takes_pcm) engine_recorder_0_queue_samples_valid = engine_recorder_0_decimator_has_frame;
        else engine_recorder_0_queue_samples_valid = engine_recorder_0_interleaver_bytes_valid;
    end
    assign engine_recorder_0_queue_overrun = engine_recorder_0_queue_is_whole & engine_recorder_0_queue_is_spoiled;
    assign engine_recorder_0_queue_samples_data_term = engine_recorder_0_decimator_frame >> {engine_recorder_0_pcm_byte, 3'd0};

    // ---- engine_recorder_0_queue_fifo ----
    always @* begin
        if (engine_recorder_0_queue_in_samples) engine_recorder_0_queue_fifo_write_data = engine_recorder_0_queue_samples_data;
        else engine_recorder_0_queue_fifo_write_data = engine_recorder_0_queue_fifo_write_data_term[7:0];
    end
    always @* begin
        if (engine_recorder_0_queue_in_samples) engine_recorder_0_queue_fifo_write_valid = engine_recorder_0_queue_samples_valid;
        else engine_recorder_0_queue_fifo_write_valid = ~engine_recorder_0_queue_is_whole;
    end
    assign engine_recorder_0_queue_fifo_write_ready = ((engine_recorder_0_queue_fifo_written ^ engine_recorder_0_queue_fifo_taken) & ENGINE_RECORDER_0_QUEUE_FIFO_POSITION_MASK) != ENGINE_RECORDER_0_QUEUE_FIFO_CAPACITY;
    assign engine_recorder_0_queue_fifo_write_data_term = engine_recorder_0_queue_number >> {engine_recorder_0_queue_index[5:0] & 6'd3, 3'd0};

    // ---- engine_recorder_0_queue_fifo_memory ----
    assign engine_recorder_0_queue_fifo_memory_read_address = engine_recorder_0_queue_fifo_taken[11:0];
    reg[7:0] engine_recorder_0_queue_fifo_memory_mem[4095:0];
    always @(posedge system_clock) if (engine_recorder_0_while_recording_enable) begin
       engine_recorder_0_queue_fifo_memory_read_data <= engine_recorder_0_queue_fifo_memory_mem[engine_recorder_0_queue_fifo_memory_read_address];
    end
    always @(posedge system_clock) if (engine_recorder_0_while_recording_enable) begin
       if (engine_recorder_0_queue_fifo_memory_write_enable) begin
          engine_recorder_0_queue_fifo_memory_mem[engine_recorder_0_queue_fifo_memory_write_address] <= engine_recorder_0_queue_fifo_write_data;
       end
    end
    assign engine_recorder_0_queue_fifo_memory_write_address = engine_recorder_0_queue_fifo_written[11:0];
    assign engine_recorder_0_queue_fifo_memory_write_enable = engine_recorder_0_queue_fifo_write_valid & engine_recorder_0_queue_fifo_write_ready;

    // ---- engine_recorder_0_while_pcm ----
    assign engine_recorder_0_while_pcm_enable = engine_recorder_0_takes_pcm | engine_control_restarting;

    // ---- engine_recorder_0_while_recording ----
    assign engine_recorder_0_while_recording_enable = engine_recorder_0_recording | engine_control_restarting;

    // ---- engine_reporter ----
    assign engine_reporter_had_error = engine_reporter_counters_1_has_risen | engine_reporter_counters_2_has_risen | engine_reporter_counters_3_has_risen;

    // ---- engine_reporter_byte_taken ----
    assign engine_reporter_byte_taken_enable = (engine_reporter_sending & engine_framer_status_ready) | engine_control_restarting;

    // ---- feedback_pads_0 ----
    assign feedback_pads_0_value = engine_recorder_0_adc_feedback[0];
    SB_IO #(.PIN_TYPE(6'b0101_01)) feedback_pads_0_instance (.PACKAGE_PIN(feedback_pads_0_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(feedback_pads_0_value));

    // ---- feedback_pads_1 ----
    assign feedback_pads_1_value = engine_recorder_0_adc_feedback[1];
    SB_IO #(.PIN_TYPE(6'b0101_01)) feedback_pads_1_instance (.PACKAGE_PIN(feedback_pads_1_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(feedback_pads_1_value));

    // ---- led_pads_0 ----
    assign led_pads_0_value = lamps[0];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_0_instance (.PACKAGE_PIN(led_pads_0_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_0_value));

    // ---- led_pads_1 ----
    assign led_pads_1_value = lamps[1];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_1_instance (.PACKAGE_PIN(led_pads_1_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_1_value));

    // ---- led_pads_2 ----
    assign led_pads_2_value = lamps[2];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_2_instance (.PACKAGE_PIN(led_pads_2_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_2_value));

    // ---- led_pads_3 ----
    assign led_pads_3_value = lamps[3];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_3_instance (.PACKAGE_PIN(led_pads_3_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_3_value));

    // ---- led_pads_4 ----
    assign led_pads_4_value = lamps[4];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_4_instance (.PACKAGE_PIN(led_pads_4_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_4_value));

    // ---- led_pads_5 ----
    assign led_pads_5_value = lamps[5];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_5_instance (.PACKAGE_PIN(led_pads_5_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_5_value));

    // ---- led_pads_6 ----
    assign led_pads_6_value = lamps[6];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_6_instance (.PACKAGE_PIN(led_pads_6_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_6_value));

    // ---- led_pads_7 ----
    assign led_pads_7_value = lamps[7];
    SB_IO #(.PIN_TYPE(6'b0101_01)) led_pads_7_instance (.PACKAGE_PIN(led_pads_7_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(led_pads_7_value));

    // ---- mic_clock_pads_0 ----
    SB_IO #(.PIN_TYPE(6'b0101_01)) mic_clock_pads_0_instance (.PACKAGE_PIN(mic_clock_pads_0_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(engine_recorder_0_adc_mic_level));

    // ---- mic_data_pads_0 ----
    SB_IO #(.PIN_TYPE(6'b0000_00)) mic_data_pads_0_instance (.PACKAGE_PIN(mic_data_0), .INPUT_CLK(system_clock), .D_IN_0(mic_data_pads_0_value));

    // ---- pdm_pads_0 ----
    assign pdm_pads_0_value = engine_player_stage_pins[0];
    SB_IO #(.PIN_TYPE(6'b0101_01)) pdm_pads_0_instance (.PACKAGE_PIN(pdm_pads_0_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(pdm_pads_0_value));

    // ---- pdm_pads_1 ----
    assign pdm_pads_1_value = engine_player_stage_pins[1];
    SB_IO #(.PIN_TYPE(6'b0101_01)) pdm_pads_1_instance (.PACKAGE_PIN(pdm_pads_1_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(pdm_pads_1_value));

    // ---- playing_pad ----
    SB_IO #(.PIN_TYPE(6'b0101_01)) playing_pad_instance (.PACKAGE_PIN(playing_pad_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(engine_player_stage_pins_are_stream));

    // ---- rd_pad ----
    assign rd_pad_value = 1'b1;
    SB_IO #(.PIN_TYPE(6'b0101_01)) rd_pad_instance (.PACKAGE_PIN(rd_pad_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(rd_pad_value));

    // ---- receiver ----
    assign receiver_next_phase = {1'b0, receiver_phase} + RECEIVER_STEP;

    // ---- rx_pad ----
    SB_IO #(.PIN_TYPE(6'b0000_00), .PULLUP(1'b1)) rx_pad_instance (.PACKAGE_PIN(uart_rx), .INPUT_CLK(system_clock), .D_IN_0(rx_pad_value));

    // ---- system ----
    wire system_instance_0_out, system_instance_0_lock;
    SB_PLL40_PAD #(.FEEDBACK_PATH("SIMPLE"), .DIVR(4'd1), .DIVF(7'd16), .DIVQ(3'd3), .FILTER_RANGE(3'd4)) system_instance_0 (.PACKAGEPIN(crystal), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTCORE(system_instance_0_out), .LOCK(system_instance_0_lock));
    wire system_instance_1_out, system_instance_1_lock;
    SB_PLL40_CORE #(.FEEDBACK_PATH("SIMPLE"), .DIVR(4'd1), .DIVF(7'd16), .DIVQ(3'd4), .FILTER_RANGE(3'd4)) system_instance_1 (.REFERENCECLK(system_instance_0_out), .RESETB(system_instance_0_lock), .BYPASS(1'b0), .PLLOUTCORE(system_instance_1_out), .LOCK(system_instance_1_lock));
    assign system_clock = system_instance_1_out;
    assign system_locked = system_instance_1_lock;

    // ---- timer ----
    assign timer_reset = ~timer_clocks[8];

    // ---- transmitter ----
    assign transmitter_bytes_ready = transmitter_phase[12] & (transmitter_bits_left == 4'd0);
    assign transmitter_line = transmitter_shift[0];

    // ---- tx_pad ----
    SB_IO #(.PIN_TYPE(6'b0101_01)) tx_pad_instance (.PACKAGE_PIN(tx_pad_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(transmitter_line));

    // ---- wr_pad ----
    assign wr_pad_value = 1'b1;
    SB_IO #(.PIN_TYPE(6'b0101_01)) wr_pad_instance (.PACKAGE_PIN(wr_pad_pin), .OUTPUT_CLK(system_clock), .D_OUT_0(wr_pad_value));

    `ifndef ONEBIT_RANDOM_START
    initial begin
        timer_may_run = 0;
        timer_clocks = 0;
        receiver_level = 0;
        receiver_last_level = 0;
        receiver_phase = 0;
        receiver_bits_left = 0;
        receiver_shift = 0;
        receiver_held = 0;
        receiver_holding = 0;
        transmitter_phase = 0;
        transmitter_bits_left = 0;
        transmitter_shift = 0;
        engine_control_deframer_state = 0;
        engine_control_deframer_frame_kind = 0;
        engine_control_deframer_frame_session = 0;
        engine_control_deframer_frame_number = 0;
        engine_control_deframer_left = 0;
        engine_control_deframer_held = 0;
        engine_control_deframer_holding = 0;
        engine_control_deframer_passed = 0;
        engine_control_deframer_failed = 0;
        engine_control_deframer_crc_remainder = 0;
        engine_control_recent_0 = 0;
        engine_control_recent_1 = 0;
        engine_control_recent_2 = 0;
        engine_control_recent_3 = 0;
        engine_control_recent_4 = 0;
        engine_control_recent_5 = 0;
        engine_control_recent_6 = 0;
        engine_control_setup_0 = 0;
        engine_control_setup_1 = 0;
        engine_control_setup_2 = 0;
        engine_control_setup_3 = 0;
        engine_control_setup_4 = 0;
        engine_control_setup_5 = 0;
        engine_control_setup_6 = 0;
        engine_control_current_session = 0;
        engine_control_last_number = 0;
        engine_control_in_session = 0;
        engine_control_in_order = 0;
        engine_control_is_repeat = 0;
        engine_control_for_fifo = 0;
        engine_control_is_setup = 0;
        engine_control_end_seen = 0;
        engine_control_began = 0;
        engine_control_restarting = 0;
        engine_player_fifo_written = 0;
        engine_player_fifo_committed = 0;
        engine_player_fifo_taken = 0;
        engine_player_fifo_fetched = 0;
        engine_player_gate_is_open = 0;
        engine_player_has_enough = 0;
        engine_player_is_pcm = 0;
        engine_player_deserializer_waiting_0 = 0;
        engine_player_deserializer_waiting_1 = 0;
        engine_player_deserializer_shifting_0 = 0;
        engine_player_deserializer_shifting_1 = 0;
        engine_player_deserializer_next_channel = 0;
        engine_player_deserializer_cycle_is_whole = 0;
        engine_player_deserializer_bits_left = 0;
        engine_player_deserializer_playing = 0;
        engine_player_deserializer_stepped = 0;
        engine_player_pcm_0_gathering_0 = 0;
        engine_player_pcm_0_gathering_1 = 0;
        engine_player_pcm_0_next_byte = 0;
        engine_player_pcm_0_next_channel = 0;
        engine_player_pcm_0_cycle_is_whole = 0;
        engine_player_pcm_0_quarter = 0;
        engine_player_pcm_0_interpolates = 0;
        engine_player_pcm_0_interpolators_0_delays_0 = 0;
        engine_player_pcm_0_interpolators_0_delays_1 = 0;
        engine_player_pcm_0_interpolators_0_delays_2 = 0;
        engine_player_pcm_0_interpolators_0_combs_0 = 0;
        engine_player_pcm_0_interpolators_0_combs_1 = 0;
        engine_player_pcm_0_interpolators_0_combs_2 = 0;
        engine_player_pcm_0_interpolators_0_integrators_0 = 0;
        engine_player_pcm_0_interpolators_0_integrators_1 = 0;
        engine_player_pcm_0_interpolators_0_integrators_2 = 0;
        engine_player_pcm_0_interpolators_0_phase = 0;
        engine_player_pcm_0_interpolators_0_hungry = 0;
        engine_player_pcm_0_interpolators_0_stepped = 0;
        engine_player_pcm_0_interpolators_1_delays_0 = 0;
        engine_player_pcm_0_interpolators_1_delays_1 = 0;
        engine_player_pcm_0_interpolators_1_delays_2 = 0;
        engine_player_pcm_0_interpolators_1_combs_0 = 0;
        engine_player_pcm_0_interpolators_1_combs_1 = 0;
        engine_player_pcm_0_interpolators_1_combs_2 = 0;
        engine_player_pcm_0_interpolators_1_integrators_0 = 0;
        engine_player_pcm_0_interpolators_1_integrators_1 = 0;
        engine_player_pcm_0_interpolators_1_integrators_2 = 0;
        engine_player_pcm_0_interpolators_1_phase = 0;
        engine_player_pcm_0_interpolators_1_hungry = 0;
        engine_player_pcm_0_doubled_0 = 0;
        engine_player_pcm_0_doubled_1 = 0;
        engine_player_pcm_0_to_skip = 0;
        engine_player_pcm_0_modulates = 0;
        engine_player_pcm_0_modulators_0_stage_0_register = 0;
        engine_player_pcm_0_modulators_0_stage_1_register = 0;
        engine_player_pcm_0_modulators_0_stage_2_register = 0;
        engine_player_pcm_0_modulators_0_stage_3_register = 0;
        engine_player_pcm_0_modulators_0_stage_4_register = 0;
        engine_player_pcm_0_modulators_0_stage_4_early_add_0_register = 0;
        engine_player_pcm_0_modulators_0_stage_4_early_add_1_register = 0;
        engine_player_pcm_0_modulators_0_stage_4_early_add_2_register = 0;
        engine_player_pcm_0_modulators_0_stage_5_register = 0;
        engine_player_pcm_0_modulators_0_stage_6_register = 0;
        engine_player_pcm_0_modulators_0_stage_6_early_add_0_register = 0;
        engine_player_pcm_0_modulators_0_stage_6_early_add_1_register = 0;
        engine_player_pcm_0_modulators_0_stage_7_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_0_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_1_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_2_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_3_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_4_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_5_register = 0;
        engine_player_pcm_0_modulators_0_quantiser_sum_add_6_register = 0;
        engine_player_pcm_0_modulators_0_decided = 0;
        engine_player_pcm_0_modulators_0_stepped = 0;
        engine_player_pcm_0_modulators_0_cleared = 0;
        engine_player_pcm_0_modulators_1_stage_0_register = 0;
        engine_player_pcm_0_modulators_1_stage_1_register = 0;
        engine_player_pcm_0_modulators_1_stage_2_register = 0;
        engine_player_pcm_0_modulators_1_stage_3_register = 0;
        engine_player_pcm_0_modulators_1_stage_4_register = 0;
        engine_player_pcm_0_modulators_1_stage_4_early_add_0_register = 0;
        engine_player_pcm_0_modulators_1_stage_4_early_add_1_register = 0;
        engine_player_pcm_0_modulators_1_stage_4_early_add_2_register = 0;
        engine_player_pcm_0_modulators_1_stage_5_register = 0;
        engine_player_pcm_0_modulators_1_stage_6_register = 0;
        engine_player_pcm_0_modulators_1_stage_6_early_add_0_register = 0;
        engine_player_pcm_0_modulators_1_stage_6_early_add_1_register = 0;
        engine_player_pcm_0_modulators_1_stage_7_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_0_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_1_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_2_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_3_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_4_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_5_register = 0;
        engine_player_pcm_0_modulators_1_quantiser_sum_add_6_register = 0;
        engine_player_pcm_0_modulators_1_decided = 0;
        engine_player_pcm_0_modulators_1_stepped = 0;
        engine_player_pcm_0_modulators_1_cleared = 0;
        engine_player_stage_clocks_left = 0;
        engine_player_stage_ticking = 0;
        engine_player_stage_second_half = 0;
        engine_player_stage_silence_index = 0;
        engine_player_stage_silent_bit = 0;
        engine_player_stage_waiting = 0;
        engine_player_stage_is_waiting = 0;
        engine_player_stage_pins = 0;
        engine_player_stage_pins_are_stream = 0;
        engine_player_stage_pins_are_new = 0;
        engine_player_stage_count = 0;
        engine_player_stage_pin_crc_remainder = 0;
        engine_recorder_0_clocks_left = 0;
        engine_recorder_0_ticking = 0;
        engine_recorder_0_takes_bits = 0;
        engine_recorder_0_takes_pcm = 0;
        engine_recorder_0_is_fast = 0;
        engine_recorder_0_adc_decision = 0;
        engine_recorder_0_adc_sampled = 0;
        engine_recorder_0_adc_mic_count = 0;
        engine_recorder_0_adc_mic_level = 0;
        engine_recorder_0_adc_mic_left = 0;
        engine_recorder_0_adc_mic_pair = 0;
        engine_recorder_0_interleaver_gathering_0 = 0;
        engine_recorder_0_interleaver_gathering_1 = 0;
        engine_recorder_0_interleaver_leaving_0 = 0;
        engine_recorder_0_interleaver_leaving_1 = 0;
        engine_recorder_0_interleaver_bits_gathered = 0;
        engine_recorder_0_interleaver_cycle_is_whole = 0;
        engine_recorder_0_interleaver_bytes_left = 0;
        engine_recorder_0_decimator_cic_held = 0;
        engine_recorder_0_decimator_cic_again = 0;
        engine_recorder_0_decimator_cic_integrating = 0;
        engine_recorder_0_decimator_cic_left_0 = 0;
        engine_recorder_0_decimator_cic_left_1 = 0;
        engine_recorder_0_decimator_cic_left_2 = 0;
        engine_recorder_0_decimator_cic_left_3 = 0;
        engine_recorder_0_decimator_cic_right_0 = 0;
        engine_recorder_0_decimator_cic_right_1 = 0;
        engine_recorder_0_decimator_cic_right_2 = 0;
        engine_recorder_0_decimator_cic_right_3 = 0;
        engine_recorder_0_decimator_cic_divider_remaining = 0;
        engine_recorder_0_decimator_cic_waiting_right = 0;
        engine_recorder_0_decimator_cic_right_is_due = 0;
        engine_recorder_0_decimator_cic_combs_0_last = 0;
        engine_recorder_0_decimator_cic_combs_0_inverse_before_last = 0;
        engine_recorder_0_decimator_cic_combs_0_difference = 0;
        engine_recorder_0_decimator_cic_combs_0_done = 0;
        engine_recorder_0_decimator_cic_combs_1_last = 0;
        engine_recorder_0_decimator_cic_combs_1_inverse_before_last = 0;
        engine_recorder_0_decimator_cic_combs_1_difference = 0;
        engine_recorder_0_decimator_cic_combs_1_done = 0;
        engine_recorder_0_decimator_cic_combs_2_last = 0;
        engine_recorder_0_decimator_cic_combs_2_inverse_before_last = 0;
        engine_recorder_0_decimator_cic_combs_2_difference = 0;
        engine_recorder_0_decimator_cic_combs_2_done = 0;
        engine_recorder_0_decimator_cic_combs_3_last = 0;
        engine_recorder_0_decimator_cic_combs_3_inverse_before_last = 0;
        engine_recorder_0_decimator_cic_combs_3_difference = 0;
        engine_recorder_0_decimator_cic_combs_3_done = 0;
        engine_recorder_0_decimator_first_head = 0;
        engine_recorder_0_decimator_first_ring_is_full = 0;
        engine_recorder_0_decimator_first_divider_remaining = 0;
        engine_recorder_0_decimator_first_newest = 0;
        engine_recorder_0_decimator_first_step = 0;
        engine_recorder_0_decimator_first_mirrored = 0;
        engine_recorder_0_decimator_first_running = 0;
        engine_recorder_0_decimator_first_adding = 0;
        engine_recorder_0_decimator_first_subtracting = 0;
        engine_recorder_0_decimator_first_halving = 0;
        engine_recorder_0_decimator_first_age = 0;
        engine_recorder_0_decimator_first_position = 0;
        engine_recorder_0_decimator_first_stored = 0;
        engine_recorder_0_decimator_first_operand = 0;
        engine_recorder_0_decimator_first_carry = 0;
        engine_recorder_0_decimator_first_sum = 0;
        engine_recorder_0_decimator_first_saturated = 0;
        engine_recorder_0_decimator_first_done = 0;
        engine_recorder_0_decimator_second_head = 0;
        engine_recorder_0_decimator_second_ring_is_full = 0;
        engine_recorder_0_decimator_second_divider_remaining = 0;
        engine_recorder_0_decimator_second_newest = 0;
        engine_recorder_0_decimator_second_step = 0;
        engine_recorder_0_decimator_second_mirrored = 0;
        engine_recorder_0_decimator_second_running = 0;
        engine_recorder_0_decimator_second_adding = 0;
        engine_recorder_0_decimator_second_subtracting = 0;
        engine_recorder_0_decimator_second_halving = 0;
        engine_recorder_0_decimator_second_age = 0;
        engine_recorder_0_decimator_second_position = 0;
        engine_recorder_0_decimator_second_stored = 0;
        engine_recorder_0_decimator_second_operand = 0;
        engine_recorder_0_decimator_second_carry = 0;
        engine_recorder_0_decimator_second_sum = 0;
        engine_recorder_0_decimator_second_saturated = 0;
        engine_recorder_0_decimator_second_done = 0;
        engine_recorder_0_decimator_left = 0;
        engine_recorder_0_decimator_has_left = 0;
        engine_recorder_0_decimator_frame = 0;
        engine_recorder_0_decimator_has_frame = 0;
        engine_recorder_0_pcm_byte = 0;
        engine_recorder_0_queue_fifo_written = 0;
        engine_recorder_0_queue_fifo_committed = 0;
        engine_recorder_0_queue_fifo_taken = 0;
        engine_recorder_0_queue_fifo_fetched = 0;
        engine_recorder_0_queue_number = 0;
        engine_recorder_0_queue_index = 0;
        engine_recorder_0_queue_in_samples = 0;
        engine_recorder_0_queue_is_whole = 0;
        engine_recorder_0_queue_is_spoiled = 0;
        engine_reporter_counters_0_history = 0;
        engine_reporter_counters_0_rises = 0;
        engine_reporter_counters_0_has_risen = 0;
        engine_reporter_counters_1_history = 0;
        engine_reporter_counters_1_rises = 0;
        engine_reporter_counters_1_has_risen = 0;
        engine_reporter_counters_2_history = 0;
        engine_reporter_counters_2_rises = 0;
        engine_reporter_counters_2_has_risen = 0;
        engine_reporter_counters_3_history = 0;
        engine_reporter_counters_3_rises = 0;
        engine_reporter_counters_3_has_risen = 0;
        engine_reporter_counters_4_history = 0;
        engine_reporter_counters_4_rises = 0;
        engine_reporter_snapshot_0 = 0;
        engine_reporter_snapshot_1 = 0;
        engine_reporter_snapshot_2 = 0;
        engine_reporter_snapshot_3 = 0;
        engine_reporter_snapshot_4 = 0;
        engine_reporter_snapshot_5 = 0;
        engine_reporter_snapshot_6 = 0;
        engine_reporter_snapshot_7 = 0;
        engine_reporter_snapshot_8 = 0;
        engine_reporter_snapshot_9 = 0;
        engine_reporter_snapshot_10 = 0;
        engine_reporter_timer = 0;
        engine_reporter_is_due = 0;
        engine_reporter_sending = 0;
        engine_reporter_index = 0;
        engine_reporter_past_identity = 0;
        engine_framer_state = 0;
        engine_framer_is_status = 0;
        engine_framer_number = 0;
        engine_framer_index = 0;
        engine_framer_payload_left = 0;
        engine_framer_held = 0;
        engine_framer_holding = 0;
        engine_framer_unchecked = 0;
        engine_framer_crc_remainder = 0;
    end
    `endif

    wire unused = &{1'b0,
        oscillator,
        fifo_rxf_n,
        fifo_txe_n,
        engine_control_setup_0[7:2],
        engine_control_setup_2[7:4],
        engine_control_setup_3[7:2],
        engine_control_setup_5[7:4],
        engine_control_setup_6[7:1],
        engine_player_deserializer_top_bits[14:2],
        engine_player_pcm_0_modulators_0_stepped[7],
        engine_player_pcm_0_modulators_1_stepped[7],
        engine_player_stage_waiting[15:2],
        engine_player_stage_pins[15:2],
        engine_player_stage_silent_bit_term[7:1],
        engine_recorder_0_queue_fifo_write_data_term[31:8],
        engine_recorder_0_queue_samples_data_term[47:8]};
endmodule
