//! The boards: those that are built in, and those that a user's file describes.

use std::sync::LazyLock;

use onebit_constraints as files;

use super::Kind;
use super::file::{self, Description, FileError, Programmer, Usb};
use crate::flow::Family;
use crate::tool::Tool;

const BUILT_IN_COUNT: usize = 9;

/// In the order of their numbers, which must not change.
static BUILT_IN: LazyLock<[Description; BUILT_IN_COUNT]> = LazyLock::new(|| {
    let ulx3s = |size| files::ULX3S.replace("85", size);
    [
        files::CU,
        files::CU_V2,
        files::ICEBREAKER,
        &ulx3s("12"),
        &ulx3s("25"),
        &ulx3s("45"),
        files::ULX3S,
        files::TANG_NANO_9K,
        files::TANG_NANO_20K,
    ]
    .map(|text| file::read(text).expect("a built-in board's file is right"))
});

/// What the gateware and the flow need to know of a board.
#[derive(Debug)]
pub struct Board(Source);

#[derive(Debug)]
enum Source {
    BuiltIn(u8),
    File(&'static Description),
}

impl Board {
    /// The Alchitry Cu, first version.
    pub const CU: &Self = Self::ALL[0];
    /// Every board that is built in.
    pub const ALL: &[&Self] = &[
        &Self(Source::BuiltIn(1)),
        &Self(Source::BuiltIn(2)),
        &Self(Source::BuiltIn(3)),
        &Self(Source::BuiltIn(4)),
        &Self(Source::BuiltIn(5)),
        &Self(Source::BuiltIn(6)),
        &Self(Source::BuiltIn(7)),
        &Self(Source::BuiltIn(8)),
        &Self(Source::BuiltIn(9)),
    ];

    /// The board that the command line calls `name`. Plain `ulx3s` is the 85F.
    pub fn named(name: &str) -> Option<&'static Self> {
        let name = if name == "ulx3s" { "ulx3s-85f" } else { name };
        Self::ALL.iter().copied().find(|board| board.name() == name)
    }

    /// The board that a status calls `number`.
    pub fn numbered(number: u8) -> Option<&'static Self> {
        Self::ALL.get(usize::from(number).checked_sub(1)?).copied()
    }

    /// Reads a board file. The board, a few kilobytes, stays in memory until the program ends.
    pub fn from_toml(text: &str) -> Result<&'static Self, FileError> {
        let description = Box::leak(Box::new(file::read(text)?));
        Ok(Box::leak(Box::new(Self(Source::File(description)))))
    }

    /// The text of its board file.
    pub fn toml(&self) -> &'static str {
        &self.file().text
    }

    /// Its name on the command line, and in the names of files.
    pub fn name(&self) -> &'static str {
        &self.file().name
    }

    /// Its maker's name for it.
    pub fn title(&self) -> &'static str {
        &self.file().title
    }

    /// The speed of its UART, with its [usual gateware](Self::gatewares).
    pub fn baud(&self) -> u32 {
        self.baud_with(self.gatewares()[0])
    }

    /// The speed of its UART with this gateware.
    pub fn baud_with(&self, kind: Kind) -> u32 {
        match (&self.file().lab, kind) {
            (Some(lab), Kind::Lab) => lab.baud,
            _ => self.file().baud,
        }
    }

    /// The gatewares that it can have, the usual one first.
    pub fn gatewares(&self) -> &'static [Kind] {
        match self.file().lab {
            Some(_) => &[Kind::Lab, Kind::Dac],
            None => &[Kind::Dac],
        }
    }

    /// Whether its lab gateware is fast enough for a modulator and a decimator.
    pub fn has_converters(&self) -> bool {
        (self.file().lab.as_ref()).is_some_and(|lab| lab.has_converters())
    }

    /// Its chip's family.
    pub fn family(&self) -> Family {
        self.file().chip.family
    }

    /// Its chip, as nextpnr calls it.
    pub fn device(&self) -> &'static str {
        &self.file().chip.device
    }

    /// Whether `other` has the same chip, in the same package.
    pub fn has_chip_of(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.file().chip, &other.file().chip);
        (&ours.device, &ours.variant) == (&theirs.device, &theirs.variant)
    }

    /// How it shows on USB, if its file says.
    pub fn usb(&self) -> Option<&'static Usb> {
        self.file().usb.as_ref()
    }

    /// What writes its flash.
    pub fn programmer(&self) -> &'static Programmer {
        &self.file().programmer
    }

    /// The programs that build for it and flash it.
    pub fn tools(&self) -> [Tool; 4] {
        let [router, packer] = self.family().tools();
        [
            self.family().yosys(),
            router,
            packer,
            self.programmer().tool(),
        ]
    }

    /// How a status names it; 0 is any board from a file.
    pub(super) fn number(&self) -> u8 {
        match self.0 {
            Source::BuiltIn(number) => number,
            Source::File(_) => 0,
        }
    }

    pub(super) fn file(&self) -> &'static Description {
        match self.0 {
            Source::BuiltIn(number) => &BUILT_IN[usize::from(number) - 1],
            Source::File(description) => description,
        }
    }

    pub(super) fn pins_named(&self, prefix: &str) -> usize {
        file::pins_named(&self.file().pins, prefix)
    }
}

#[cfg(test)]
mod tests {
    use rust_hdl::prelude::{Atom, Constraint};
    use rust_hdl_bsp_alchitry_cu::pins;

    use super::*;

    #[test]
    fn the_cu_agrees_with_its_board_support_package() {
        let cu = Board::CU.file();
        let balls = |prefix| {
            let named = cu
                .pins
                .iter()
                .filter(move |pin| pin.port.starts_with(prefix));
            named.map(|pin| pin.site.clone())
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
        assert_eq!(u64::from(cu.crystal_hz), pins::CLOCK_SPEED_100MHZ);
        assert!(balls("crystal").eq(located(&pins::clock())));
        assert!(balls("led_").eq(located(&pins::leds())));
        let mut on_header_a = 0;
        for pin in &cu.pins {
            let line = cu.text.lines().nth(pin.line - 1).unwrap();
            if let Some((_, comment)) = line.split_once("# A") {
                let header = format!("A{}", comment.split(';').next().unwrap());
                assert_eq!(pins::map_alchitry_pin_to_cu_pad(&header), pin.site);
                on_header_a += 1;
            }
        }
        assert!(on_header_a > 20);
    }

    #[test]
    fn each_board_has_its_own_name_and_number() {
        assert_eq!(Board::ALL.len(), BUILT_IN.len());
        for board in Board::ALL {
            assert_eq!(Board::named(board.name()).unwrap().number(), board.number());
            assert_eq!(
                Board::numbered(board.number()).unwrap().name(),
                board.name()
            );
        }
    }
}
