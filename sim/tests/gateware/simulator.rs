//! The state in which a simulation starts.

use onebit_sim::{Simulator, Source};

#[test]
fn inputs_start_at_zero_and_every_kind_of_output_is_driven() {
    let text = "module start (
            input [39:0] given,
            output [39:0] inverse,
            output [7:0] fixed,
            output reg [15:0] preset = 1365
        );
            assign inverse = ~given;
            assign fixed = 105;
        endmodule\n";
    let ports = [("given", 40), ("inverse", 40), ("fixed", 8), ("preset", 16)];
    let widths = ports.map(|(name, width)| (name.to_owned(), width));
    let mut start = Simulator::new(Source::new("start", text.into(), widths.into())).unwrap();
    assert_eq!(
        ports.map(|(name, _)| start.get(name)),
        [0, (1 << 40) - 1, 105, 1365]
    );
}

#[test]
fn a_wide_port_is_driven_and_read_in_fields() {
    let text = "module wide (input [199:0] given, output [199:0] turned);
            assign turned = {given[0], given[199:1]};
        endmodule\n";
    let ports = ["given", "turned"].map(|name| (name.to_owned(), 200));
    let mut wide = Simulator::new(Source::new("wide", text.into(), ports.into())).unwrap();
    wide.set("given", -2);
    assert_eq!(wide.get("turned"), u64::MAX);
    assert_eq!(wide.get_bits("turned", 192..200), 0x7f);
    wide.set_bits("given", 61..125, 0x0123_4567_89ab_cdef_u64);
    assert_eq!(wide.get_bits("turned", 60..124), 0x0123_4567_89ab_cdef);
    assert_eq!(wide.get_bits("turned", 120..128), 0xf0);
    assert_eq!(wide.get_bits("turned", 56..60), 0xf);
}
