//! Runs `yosys-smtbmc` with z3 on a core's Verilog and a file of properties.

use onebit_hdl::tool::{Tool, ToolError};
use onebit_hdl::verilog::Module;
use rust_hdl::prelude::Block;

const SMTBMC: Tool = Tool::new("yosys-smtbmc", "yosys");
const Z3: Tool = Tool::new("z3", "z3");

/// z3 has its fast tactics for bit vectors only outside its incremental mode.
const INDUCTION: [&str; 2] = ["-i", "--noincr"];

/// Registers and RAM start with any contents, and the first clock is a reset.
const PRELUDE: &str = "
    reg f_started = 0;
    always @(posedge clock) f_started <= 1;
    always @* if (!f_started) assume(reset);
";

/// A core with properties inside it, where they can name its registers.
pub struct Proof(String);

impl Proof {
    pub fn new(core: &impl Block, properties: &str) -> Self {
        let verilog = Module::new("core", core).unwrap().text().to_owned();
        Self(verilog.replace("endmodule", &format!("{PRELUDE}{properties}\nendmodule")))
    }

    /// With no reset to start from.
    pub fn from_any_state(module: &Module, properties: &str) -> Self {
        Self((module.text()).replace("endmodule", &format!("{properties}\nendmodule")))
    }

    /// The assertions hold in the first `depth` clocks. From any state, that proves for ever those
    /// that look back over fewer.
    pub fn holds_for(self, depth: u32) -> Self {
        self.check(&[], depth).expect("an assertion fails");
        self
    }

    /// The assertions hold for ever: in the first `depth` clocks, and after any `depth` that do.
    pub fn holds_by_induction(self, depth: u32) -> Self {
        self.check(&[], depth + 1).expect("the base case fails");
        self.check(&INDUCTION, depth)
            .expect("the induction step fails");
        self
    }

    /// Narrows the inputs down for the searches that follow, for which any one run is enough.
    pub fn given(self, assumptions: &str) -> Self {
        Self(
            self.0
                .replace("endmodule", &format!("{assumptions}\nendmodule")),
        )
    }

    /// Every cover is reached within `depth` clocks, so the assumptions leave something to prove.
    pub fn covers(self, depth: u32) -> Self {
        let log = self.check(&["-c"], depth).expect("a cover is out of reach");
        assert!(log.contains("Reached cover statement"), "there is no cover");
        self
    }

    /// With `old` in the Verilog changed to `new`, an assertion fails within `depth` clocks.
    pub fn catches(self, old: &str, new: &str, depth: u32) -> Self {
        self.must_fail(old, new, &[], depth)
    }

    /// The same for a fault that lies too many clocks from a reset to search for: the proof breaks.
    pub fn fails_induction_with(self, old: &str, new: &str, depth: u32) -> Self {
        self.must_fail(old, new, &INDUCTION, depth)
    }

    fn must_fail(self, old: &str, new: &str, mode: &[&str], depth: u32) -> Self {
        assert!(self.0.contains(old), "`{old}` is not in:\n{}", self.0);
        let outcome = Self(self.0.replacen(old, new, 1)).check(mode, depth);
        assert!(
            outcome.is_err_and(|log| log.contains("Assert failed")),
            "`{new}` goes unnoticed"
        );
        self
    }

    /// What the solver's run printed, whether it passed or failed.
    fn check(&self, mode: &[&str], depth: u32) -> Result<String, String> {
        let scratch = tempfile::tempdir().unwrap();
        let folder = scratch.path();
        std::fs::write(folder.join("core.sv"), &self.0).unwrap();
        let script = "read_verilog -formal -sv -DONEBIT_RANDOM_START core.sv; prep -nordff -top core; \
            check -assert; delete -output o:*; opt_clean; dffunmap; write_smt2 core.smt2";
        let must =
            |outcome: Result<String, ToolError>| outcome.unwrap_or_else(|error| panic!("{error}"));
        must(Z3.run(folder, ["--version"]));
        must(Tool::YOSYS.run(folder, ["-q", "-p", script]));
        let depth = depth.to_string();
        let arguments = [
            mode,
            &[
                "-s",
                "z3",
                "--unroll",
                "--noprogress",
                "--timeout",
                "900",
                "-t",
                &depth,
                "core.smt2",
            ],
        ]
        .concat();
        match SMTBMC.run(folder, arguments) {
            Err(ToolError::Failed(_, log)) => Err(log),
            outcome => Ok(must(outcome)),
        }
    }
}
