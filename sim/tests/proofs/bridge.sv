// A bridge's legs, judged at the port alone. Nothing is assumed: no reset, and any contents of every
// register and memory. So from the first clock edge on, whatever came before, these hold.

reg f_clocked = 0;
reg f_was_reset = 0;
reg f_drove_down = 0;
// For each gate, whether it was on in each of the last F_DEAD clocks.
reg [4 * F_DEAD - 1:0] f_past = 0;
reg [3:0] f_recent;
integer f_age;
always @* begin
    f_recent = 0;
    for (f_age = 0; f_age < F_DEAD; f_age = f_age + 1) f_recent = f_recent | f_past[4 * f_age +: 4];
end
always @(posedge clock) begin
    f_clocked <= 1;
    f_was_reset <= reset;
    if (pins_0 == 4'b0110) f_drove_down <= 1;
    f_past <= {f_past, pins_0};
end
wire [3:0] f_busy = pins_0 | f_recent;
always @* if (f_clocked) begin
    // A gate is on only if the other of its leg is off, and has been for the dead time.
    assert(!(pins_0[0] && f_busy[1]) && !(pins_0[1] && f_busy[0]));
    assert(!(pins_0[2] && f_busy[3]) && !(pins_0[3] && f_busy[2]));
    if (f_was_reset) assert(pins_0 == 0);
    cover(pins_0 == 4'b1001 && f_drove_down);
end
