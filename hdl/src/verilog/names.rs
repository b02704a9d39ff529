//! Legal and unique Verilog identifiers.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::Error;

/// SystemVerilog's keywords, which Verilator reserves in `.v` files too.
const KEYWORDS: &str = "accept_on alias always always_comb always_ff always_latch and assert \
    assign assume automatic before begin bind bins binsof bit break buf bufif0 bufif1 byte case \
    casex casez cell chandle checker class clocking cmos config const constraint context continue \
    cover covergroup coverpoint cross deassign default defparam design disable dist do edge else \
    end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup \
    endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify \
    endtable endtask enum event eventually expect export extends extern final first_match for \
    force foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff \
    ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input \
    inside instance int integer interconnect interface intersect join join_any join_none large \
    let liblist library local localparam logic longint macromodule mailbox matches medium modport \
    module nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or \
    output package packed parameter pmos posedge primitive priority process program property \
    protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc \
    randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return \
    rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with \
    scalared semaphore sequence shortint shortreal showcancelled signed small soft solve specify \
    specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on \
    sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 \
    tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until \
    until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 \
    while wildcard wire with within wor xnor xor";

fn is_keyword(name: &str) -> bool {
    static ALL: LazyLock<HashSet<&str>> = LazyLock::new(|| KEYWORDS.split_whitespace().collect());
    ALL.contains(name)
}

/// Refuses a name that cannot stand for a module or a port.
pub fn check(name: &str) -> Result<(), Error> {
    let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !plain || !name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
        let rule = "a name has only letters, digits and `_`, and does not start with a digit";
        return Err(Error::new(name, rule));
    }
    if is_keyword(name) {
        return Err(Error::new(name, "the name is a Verilog keyword"));
    }
    Ok(())
}

/// `fifo` and `bytes$valid` as `fifo_bytes_valid`.
pub fn join(path: &str, name: &str) -> String {
    let joined = format!("{path}_{name}").replace('$', "_");
    joined.trim_matches('_').to_owned()
}

/// `SendHeader` as `send_header`.
pub fn snake_case(camel: &str) -> String {
    let marked = camel.chars().map(|letter| match letter.is_uppercase() {
        true => format!("_{}", letter.to_lowercase()),
        false => letter.to_string(),
    });
    join("", &marked.collect::<String>())
}

/// The identifiers that a module has given out.
#[derive(Default)]
pub struct Names(HashSet<String>);

impl Names {
    /// `wish`, with a number after it if it is taken.
    pub fn claim(&mut self, wish: &str) -> String {
        let mut name = wish.to_owned();
        let mut number = 0;
        while is_keyword(&name) || !self.0.insert(name.clone()) {
            number += 1;
            name = format!("{wish}_{number}");
        }
        name
    }
}
