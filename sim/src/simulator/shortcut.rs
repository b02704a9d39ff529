//! A faster clock edge for a design with one clock: `harness.cpp` calls Verilator's logic for it
//! directly, past the scheduler.
//!
//! That logic is compiled twice: as it is, and for when some signals have their usual values, which
//! lets the compiler drop what is idle. Each edge checks those signals for the next, so no list of them
//! can change a result.

use std::collections::BTreeSet;

/// A signal by its path from the top, and the value that it has in most clocks.
pub type Usual = (&'static str, u32);

const ROOT: &str = "Vmodel___024root___";
const FUNCTIONS: [&str; 2] = ["ico_sequent__TOP__0", "nba_sequent__TOP__0"];

/// The macros for the harness; none, unless Verilator's `code` is of the expected shape.
pub fn macros(top: &str, usual: &[Usual], code: &str) -> String {
    let names: BTreeSet<&str> =
        (code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')).collect();
    let is_scheduled = |name: &&str| {
        ["ico_", "act_", "nba_"]
            .iter()
            .any(|it| name.starts_with(it))
    };
    let functions = names.iter().filter_map(|name| name.strip_prefix(ROOT));
    // Each signal whose edges matter has a copy of its last value.
    let is_copy = |name: &&&str| name.starts_with("__Vtrig") && name.contains("prev");
    let clocks = Vec::from_iter(names.iter().filter(is_copy));
    if !functions.filter(is_scheduled).eq(FUNCTIONS)
        || !matches!(clocks[..], [only] if only.contains("TOP__clock"))
    {
        return String::new();
    }
    // What follows the inputs could change between the check and the edge.
    let start = format!("{ROOT}{}(Vmodel___024root* vlSelf) {{", FUNCTIONS[0]);
    let Some((of_inputs, _)) = code
        .split_once(&start)
        .and_then(|it| it.1.split_once("\n}"))
    else {
        return String::new();
    };
    let signals = usual.iter().filter_map(|(path, value)| {
        let name = format!("{top}.{path}").replace('.', "__DOT__");
        (names.contains(&*name) && !of_inputs.contains(&name))
            .then(|| format!(" X({name}, {value})"))
    });
    format!("#define ONEBIT_USUAL(X){}\n", String::from_iter(signals))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_one_clock_and_signals_that_exist_are_taken() {
        let code = format!(
            "{ROOT}{}(Vmodel___024root* vlSelf) {{ top__DOT__input\n}} {ROOT}{}(top__DOT__a__DOT__b, __Vtrigrprev__TOP__clock);",
            FUNCTIONS[0], FUNCTIONS[1]
        );
        let macros = |more: &str| {
            macros(
                "top",
                &[("a.b", 2), ("gone", 0), ("input", 0)],
                &(code.clone() + more),
            )
        };
        assert_eq!(
            macros(""),
            "#define ONEBIT_USUAL(X) X(top__DOT__a__DOT__b, 2)\n"
        );
        assert_eq!(macros("__Vtrigrprev__TOP__half"), "");
        assert_eq!(macros("Vmodel___024root___nba_comb__TOP__0"), "");
    }
}
