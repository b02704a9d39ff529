//! The boards. A new one is an entry here and a file in `constraints/`.

use rust_hdl_bsp_alchitry_cu::pins::CLOCK_SPEED_100MHZ;

use super::clock::{Pll, Recipe};

const OSCILLATOR_HZ: u64 = 22_579_200;

/// What the gateware and the flow need to know of a board.
#[derive(Debug)]
pub struct Board {
    name: &'static str,
    title: &'static str,
    baud: u32,
    has_converters: bool,
    /// How a status names it.
    pub(super) number: u8,
    /// The chip, as nextpnr's arguments.
    pub(super) chip: [&'static str; 3],
    /// Its pins; they also decide how many outputs, inputs and LEDs there are.
    pub(super) constraints: &'static str,
    pub(super) clock_hz: u32,
    /// Clocks to a sample at 14.112 MHz.
    pub(super) min_divider: u8,
    pub(super) from_crystal: Recipe,
    pub(super) from_oscillator: Recipe,
}

const CU: Board = Board {
    name: "cu",
    title: "Alchitry Cu",
    baud: 12_000_000,
    has_converters: true,
    number: 1,
    chip: ["--hx8k", "--package", "cb132"],
    constraints: onebit_constraints::CU_PCF,
    clock_hz: 56_448_000,
    min_divider: 4,
    // One PLL gets no nearer than 56.25 MHz, which is six cents flat. Two go by way of 106.25 MHz.
    from_crystal: Recipe {
        crystal_hz: CLOCK_SPEED_100MHZ,
        on_pll_pin: true,
        plls: &[
            Pll {
                divr: 1,
                divf: 16,
                divq: 3,
                filter_range: 4,
            },
            Pll {
                divr: 1,
                divf: 16,
                divq: 4,
                filter_range: 4,
            },
        ],
    },
    from_oscillator: Recipe {
        crystal_hz: OSCILLATOR_HZ,
        on_pll_pin: false,
        plls: &[Pll {
            divr: 0,
            divf: 39,
            divq: 4,
            filter_range: 2,
        }],
    },
};

const CU_V2: Board = Board {
    name: "cu-v2",
    title: "Alchitry Cu V2",
    number: 2,
    constraints: onebit_constraints::CU_V2_PCF,
    ..CU
};

/// The UP5K is about half as fast as the HX8K, so it gets half the clock.
const ICEBREAKER: Board = Board {
    name: "icebreaker",
    title: "iCEBreaker",
    baud: 8_000_000,
    has_converters: false,
    number: 3,
    chip: ["--up5k", "--package", "sg48"],
    constraints: onebit_constraints::ICEBREAKER_PCF,
    clock_hz: 28_224_000,
    min_divider: 2,
    from_crystal: Recipe {
        crystal_hz: 12_000_000,
        on_pll_pin: true,
        plls: &[Pll {
            divr: 0,
            divf: 74,
            divq: 5,
            filter_range: 1,
        }],
    },
    from_oscillator: Recipe {
        crystal_hz: OSCILLATOR_HZ,
        on_pll_pin: false,
        plls: &[Pll {
            divr: 0,
            divf: 39,
            divq: 5,
            filter_range: 2,
        }],
    },
};

impl Board {
    /// The Alchitry Cu, first version.
    pub const CU: &Self = &CU;
    /// Every board.
    pub const ALL: &[&Self] = &[Self::CU, &CU_V2, &ICEBREAKER];

    /// The board that the command line calls `name`.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().copied().find(|board| board.name == name)
    }

    /// The board that a status calls `number`.
    pub fn numbered(number: u8) -> Option<&'static Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|board| board.number == number)
    }

    /// Its name on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its maker's name for it.
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// The speed of its UART.
    pub fn baud(&self) -> u32 {
        self.baud
    }

    /// Whether its clock is fast enough for a modulator and a decimator.
    pub fn has_converters(&self) -> bool {
        self.has_converters
    }

    pub(super) fn pins_named(&self, prefix: &str) -> usize {
        let pins = self
            .constraints
            .lines()
            .filter(|line| line.starts_with("set_io"));
        pins.filter(|line| line.split_whitespace().any(|word| word.starts_with(prefix)))
            .count()
    }
}

#[cfg(test)]
mod tests {
    use rust_hdl::prelude::{Atom, Constraint};
    use rust_hdl_bsp_alchitry_cu::pins;

    use super::*;

    /// Each pin's name, ball and comment.
    fn pins_of(board: &Board) -> Vec<(&str, &str, &str)> {
        let lines = board
            .constraints
            .lines()
            .filter_map(|line| line.strip_prefix("set_io "));
        let pin = |line: &'static str| {
            let words: Vec<_> = line
                .trim_start_matches("-nowarn")
                .split_whitespace()
                .collect();
            (
                words[0],
                words[1],
                words.get(3).map_or("", |word| word.trim_end_matches(';')),
            )
        };
        lines.map(pin).collect()
    }

    #[test]
    fn the_cu_agrees_with_its_board_support_package() {
        let ours = pins_of(&CU);
        let balls = |prefix| {
            ours.iter()
                .filter(move |pin| pin.0.starts_with(prefix))
                .map(|pin| pin.1)
        };
        let located = |signal: &dyn Atom| -> Vec<String> {
            let ball = |constraint| match constraint {
                Constraint::Location(ball) => Some(ball),
                _ => None,
            };
            signal
                .constraints()
                .into_iter()
                .filter_map(|pin| ball(pin.constraint))
                .collect()
        };
        assert!(balls("crystal").eq(located(&pins::clock())));
        assert!(balls("led_").eq(located(&pins::leds())));
        let on_header_a: Vec<_> = ours.iter().filter(|pin| pin.2.starts_with('A')).collect();
        assert!(on_header_a.len() > 20);
        for (name, ball, header) in on_header_a {
            assert_eq!(pins::map_alchitry_pin_to_cu_pad(header), *ball, "{name}");
        }
    }

    #[test]
    fn every_pll_runs_within_the_data_sheets_limits() {
        for recipe in Board::ALL
            .iter()
            .flat_map(|board| [board.from_crystal, board.from_oscillator])
        {
            for (index, pll) in recipe.plls.iter().enumerate() {
                let input = Recipe {
                    plls: &recipe.plls[..index],
                    ..recipe
                }
                .clock_hz();
                let compared = input / f64::from(pll.divr + 1);
                assert!(
                    (10e6..=133e6).contains(&input) && compared >= 10e6,
                    "{pll:?}"
                );
                assert!(
                    (533e6..=1066e6).contains(&(compared * f64::from(pll.divf + 1))),
                    "{pll:?}"
                );
            }
        }
    }
}
