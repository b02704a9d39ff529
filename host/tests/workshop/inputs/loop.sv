// A second-order loop as people write one: a package, lint warnings, and a reset whose name
// hides that it is active low. `fault` breaks it.
package audio;
  typedef logic signed [15:0] sample_t;
endpackage

module loop #(parameter SHIFT = 0) (
    input iClk, i_res, clk_en,
    input [2:0] fault,
    input audio::sample_t din,
    output reg dac_out,
    output reg overflow
);
  reg signed [23:0] first, second;
  reg [31:0] count;
  wire signed [15:0] sample = fault == 1 ? din ^ 16'h8000 : fault == 3 ? 0 : din;
  wire signed [23:0] feedback = second >= 0 ? 32768 : -32768;
  wire signed [23:0] sum = first + (sample >>> SHIFT) - feedback;

  always_ff @(posedge iClk or negedge i_res)
    if (!i_res) {first, second, dac_out, count} <= 0;
    else if (clk_en) begin
      first <= #1 sum;
      second <= second + sum - feedback;
      count <= count + 1;
      dac_out <= second >= 0 || fault == 2 || (fault == 4 && count > 2_200_000);
      if (fault == 5 && count == 9) $display("<b>hello");
      if (fault == 6 && count == 9) $finish;
    end
endmodule

module bench;
  loop dut ();
endmodule
