//! What an exported test bench does, in terms of the core's ports.

/// Long enough for every clock to see several edges of every reset.
pub const RESET_CLOCKS: usize = 16;

/// A [`Digest`] is compared once in so many clocks.
pub const DIGEST_CLOCKS: usize = 256;

/// Values for some ports, or for slices such as `data[47:24]`, a row at a time. A value's low bits
/// count, so a negative one may be cast.
pub struct Table {
    pub ports: Vec<String>,
    pub rows: Vec<Vec<u64>>,
}

/// When an input moves on to its next row.
pub enum Pace {
    /// The port is high for one clock in so many, with a new row each time.
    Strobe(&'static str, usize),
    /// The first port offers a row, which the core takes with the second. The next offer comes so
    /// many clocks later; with 1 there is no pause.
    Handshake(&'static str, &'static str, usize),
    /// A new row in every clock.
    EveryClock,
    /// A new row once in so many clocks, and after the last the first again.
    Round(usize),
    /// A new row after each edge at which the Verilog condition holds.
    When(&'static str),
}

/// A running hash of some outputs in every clock, for runs that are too long to list.
pub struct Digest {
    pub ports: Vec<String>,
    pub table: Table,
    hash: u32,
    clocks: usize,
}

impl Digest {
    pub fn of(ports: Vec<String>) -> Self {
        Self {
            ports,
            table: Table::new(["digest[31:0]"], []),
            hash: 0,
            clocks: 0,
        }
    }

    /// Takes the ports' values just before the next edge.
    pub fn clock(&mut self, values: impl Iterator<Item = u32>) {
        self.clocks += 1;
        if self.clocks.is_multiple_of(DIGEST_CLOCKS) {
            self.table.rows.push(vec![self.hash.into()]);
        }
        self.hash = values.fold(self.hash, |hash, value| {
            hash.wrapping_mul(1021).wrapping_add(value)
        });
    }
}

/// One thing that a bench does, from the end of the reset on.
pub enum Step {
    Hold(&'static str, u64),
    Pulse(&'static str, usize),
    Feed(Table, Pace),
    Remember(&'static str),
    /// The outputs must show the next row at each edge where the Verilog condition holds. The cocotb
    /// wrapper translates conditions word by word, so they have spaces and no brackets.
    Expect(Table, &'static str),
    Digest(Digest),
}

/// A clock, its reset, and what happens on its edges.
pub struct Domain {
    pub clock: &'static str,
    pub reset: &'static str,
    pub half_period: u32,
    pub steps: Vec<Step>,
}

/// The test of one mode, which passes when every expected row has come. Inputs that it does not
/// drive are zero.
pub struct Bench {
    /// The mode in a few words, without `"` or `%`.
    pub mode: String,
    pub domains: Vec<Domain>,
}

impl Bench {
    /// A bench on the ports `clock` and `reset`.
    pub fn new(mode: impl Into<String>) -> Self {
        Self {
            mode: mode.into(),
            domains: Vec::new(),
        }
        .domain("clock", "reset", 9)
    }

    /// Starts another clock; the steps that follow happen on its edges. A domain that has no steps
    /// yet is replaced. Two clocks may name the same reset.
    pub fn domain(mut self, clock: &'static str, reset: &'static str, half_period: u32) -> Self {
        self.domains.retain(|domain| !domain.steps.is_empty());
        self.domains.push(Domain {
            clock,
            reset,
            half_period,
            steps: Vec::new(),
        });
        self
    }

    /// Ties an input to a value, during the reset too.
    pub fn hold(self, port: &'static str, value: u64) -> Self {
        self.step(Step::Hold(port, value))
    }

    /// Raises an input for the first clock of every `period`, without end.
    pub fn pulse(self, port: &'static str, period: usize) -> Self {
        self.step(Step::Pulse(port, period))
    }

    /// Drives inputs with one row after another.
    pub fn feed<const N: usize>(
        self,
        ports: [&str; N],
        pace: Pace,
        rows: impl IntoIterator<Item = [u64; N]>,
    ) -> Self {
        self.step(Step::Feed(Table::new(ports, rows), pace))
    }

    /// As [`Self::feed`], for columns that are counted at run time.
    pub fn feed_columns(self, ports: Vec<String>, pace: Pace, rows: Vec<Vec<u64>>) -> Self {
        self.step(Step::Feed(Table { ports, rows }, pace))
    }

    /// Lets later conditions read what a one-bit port was a clock ago, as `PORT_before`.
    pub fn remember(self, port: &'static str) -> Self {
        self.step(Step::Remember(port))
    }

    /// As [`Self::expect`], for columns that are counted at run time.
    pub fn expect_columns(
        self,
        ports: Vec<String>,
        condition: &'static str,
        rows: Vec<Vec<u64>>,
    ) -> Self {
        self.step(Step::Expect(Table { ports, rows }, condition))
    }

    /// Compares outputs in every clock, through their hash.
    pub fn expect_digest(self, digest: Digest) -> Self {
        self.step(Step::Digest(digest))
    }

    /// Compares outputs with the next row whenever `condition`, a Verilog expression, holds.
    pub fn expect<const N: usize>(
        self,
        ports: [&str; N],
        condition: &'static str,
        rows: impl IntoIterator<Item = [u64; N]>,
    ) -> Self {
        self.step(Step::Expect(Table::new(ports, rows), condition))
    }

    fn step(mut self, step: Step) -> Self {
        if let Some(domain) = self.domains.last_mut() {
            domain.steps.push(step);
        }
        self
    }

    /// Every table, in the order of the vector file.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        (self.domains.iter().flat_map(|domain| &domain.steps)).filter_map(|step| match step {
            Step::Feed(table, _) | Step::Expect(table, _) => Some(table),
            Step::Digest(digest) => Some(&digest.table),
            Step::Hold(..) | Step::Pulse(..) | Step::Remember(_) => None,
        })
    }
}

impl Table {
    fn new<const N: usize>(ports: [&str; N], rows: impl IntoIterator<Item = [u64; N]>) -> Self {
        Self {
            ports: ports.map(String::from).into(),
            rows: rows.into_iter().map(Vec::from).collect(),
        }
    }

    /// The words that it takes in the vector file.
    pub fn words(&self) -> usize {
        self.ports.len() * self.rows.len()
    }
}
