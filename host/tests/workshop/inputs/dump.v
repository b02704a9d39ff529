// Plays a stimulus at 3.072 MHz, and saves it as benches do. The inverse shares a wire with it.
`timescale 1ps / 1ps
module tb;
  parameter COUNT = 153600;
  reg stimulus[0:COUNT-1];
  reg clk = 0, pdm, shared;
  integer n, text, signs, runs;
  initial begin
    $readmemb("bits.txt", stimulus);
    text = $fopen("lines.log");
    signs = $fopen("signs.log");
    runs = $fopen("runs.log");
    $dumpfile("tb.vcd");
    $dumpvars(0, tb.clk, tb.pdm, tb.shared);
    for (n = -3; n <= COUNT; n = n + 1) begin
      #162760 clk = 1;
      if (n > 0) $fwrite(signs, "%d\n", pdm ? 1 : -1);
      $fwrite(text, "%b\n", pdm);
      $fwrite(runs, "%b", pdm);
      shared = ~pdm;
      if (n >= 0 && n < COUNT) pdm = stimulus[n];
      #162760 clk = 0;
      shared = pdm;
    end
    $fclose(text);
    $fclose(signs);
    $fclose(runs);
  end
endmodule
