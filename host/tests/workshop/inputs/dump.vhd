-- Plays a stimulus at 3.072 MHz, in one bit of a bus.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity tb is
end;

architecture plain of tb is
  signal clk : std_logic := '0';
  signal outputs : std_logic_vector(2 downto 1);
begin
  process
    file stimulus : text open read_mode is "bits.txt";
    variable row : line;
    variable value : bit;
  begin
    loop
      wait for 162760 ps;
      clk <= '1';
      exit when endfile(stimulus);
      readline(stimulus, row);
      read(row, value);
      outputs(2) <= to_stdulogic(value);
      wait for 162760 ps;
      clk <= '0';
    end loop;
    wait;
  end process;
end;
