//! Which gateware a board gets, and what its output pins carry.

use std::fmt;

use onebit_dsp::dac::{Output, Plan, Request};
use onebit_formats::link::DAC_RATES_HZ;

use super::{Board, Gateware, STEREO, Wire};

const MOST_PINS: usize = 8;

/// The two gatewares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Plays 1-bit streams and PCM at exact rates, and records. Its clock comes from PLLs.
    Lab,
    /// Plays stereo PCM through the [DAC core](crate::dac), clocked from the crystal.
    Dac,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Lab => "lab",
            Self::Dac => "dac",
        })
    }
}

/// Why a board cannot have that gateware, and what it can have.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(String);

impl Gateware {
    /// As [`new`](Self::new), for either gateware.
    pub fn with_kind(board: &'static Board, wire: Wire, kind: Kind) -> Result<Self, Refusal> {
        let title = board.title();
        if !board.gatewares().contains(&kind) {
            return Err(Refusal(format!(
                "the {title} has no {kind} gateware; it has `--gateware dac`"
            )));
        }
        if kind == Kind::Dac && wire != Wire::Uart {
            return Err(Refusal(
                "the dac gateware listens to the UART only; leave out --link".into(),
            ));
        }
        Ok(Self::of_kind(board, wire, kind))
    }

    /// Sets what the pins carry, and how many each channel has. `None` keeps what is set. Set the
    /// channels first.
    pub fn with_output(self, output: Option<Output>, pins: Option<usize>) -> Result<Self, Refusal> {
        let (output, pins) = (output.unwrap_or(self.output), pins.unwrap_or(self.pins));
        let (title, channels) = (self.board.title(), self.channels);
        let most = (self.board.pins_named("pdm_") / channels).min(MOST_PINS);
        let refusal = match (self.kind, output) {
            (_, Output::Bridge) => Some(
                "no board has a bridge; `onebit verilog dac --output bridge` writes the core for yours".into(),
            ),
            (Kind::Lab, Output::Pwm) => Some(
                "the lab gateware keeps a stream's bits, as nrz or rz; for pwm, add `--gateware dac`".into(),
            ),
            _ if !(1..=most).contains(&pins) => Some(format!(
                "{pins} pins a channel are asked for, and with {channels} channels the {title} has 1 to {most}"
            )),
            (Kind::Dac, _) => self.dac_request().output(output).plan().err().map(|error| error.to_string()),
            _ => None,
        };
        refusal.map_or(
            Ok(Self {
                output,
                pins,
                ..self
            }),
            |why| Err(Refusal(why)),
        )
    }

    /// Which gateware it is.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// What its pins carry.
    pub fn output(&self) -> Output {
        self.output
    }

    /// How many pins each channel has. The port `pdm_N` belongs to channel `N % channels`.
    pub fn pins(&self) -> usize {
        self.pins
    }

    /// The plan of its DAC core; `None` for the lab gateware.
    pub fn dac(&self) -> Option<Plan> {
        (self.kind == Kind::Dac).then(|| self.dac_plan())
    }

    pub(super) fn dac_plan(&self) -> Plan {
        let request = self.dac_request().output(self.output).pins(self.pins);
        request.plan().expect("`with_output` has checked it")
    }

    pub(super) fn dac_request(&self) -> Request {
        let file = self.board.file();
        let [slow, fast] = DAC_RATES_HZ;
        let request = Request::new(file.crystal_hz / file.divider).channels(STEREO);
        request.pcm_rate(fast).slow_pcm_rate(slow)
    }
}
