//! The sections `[usb]` and `[flash]`: how to find a board, and how to write its flash.

use serde::Deserialize;
use toml::Spanned;

use super::{Fault, fault, phrase, word};
use crate::flow::Family;
use crate::tool::Tool;

/// How a board shows on USB.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Usb {
    /// The vendor's number and the product's.
    pub id: (u16, u16),
    /// How its product's name starts, if no other kind of board has that name.
    pub product: Option<String>,
    /// Names that it may have, but other things too.
    pub shared_products: Vec<String>,
}

/// What writes a board's flash.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Programmer {
    /// iceprog.
    Iceprog,
    /// openFPGALoader, with the arguments that name the board or its cable.
    OpenFpgaLoader(Vec<String>),
}

impl Programmer {
    /// The program.
    pub fn tool(&self) -> Tool {
        match self {
            Self::Iceprog => Tool::new("iceprog", "fpga-icestorm"),
            Self::OpenFpgaLoader(_) => Tool::new("openFPGALoader", "openfpgaloader"),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UsbSection {
    id: Spanned<String>,
    product: Option<Spanned<String>>,
    #[serde(default)]
    shared_products: Vec<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FlashSection {
    tool: Spanned<String>,
    board: Option<Spanned<String>>,
    cable: Option<Spanned<String>>,
}

pub fn usb(section: &UsbSection) -> Result<Usb, Fault> {
    let number = |digits| u16::from_str_radix(digits, 16).ok();
    let halves = section.id.get_ref().trim().split_once(':');
    let Some(id) = halves.and_then(|(vendor, product)| number(vendor).zip(number(product))) else {
        return fault(
            &section.id,
            "an id is as `lsusb` shows it, such as \"0403:6010\"",
        );
    };
    Ok(Usb {
        id,
        product: section.product.as_ref().map(phrase).transpose()?,
        shared_products: (section.shared_products.iter().map(phrase)).collect::<Result<_, _>>()?,
    })
}

pub fn read(section: &FlashSection, family: Family) -> Result<Programmer, Fault> {
    let FlashSection { tool, board, cable } = section;
    let mut arguments = Vec::new();
    for (flag, value) in [("--board", board), ("--cable", cable)] {
        if let Some(value) = value {
            arguments.extend([flag.to_owned(), word(value, "-_.")?]);
        }
    }
    match (&*tool.get_ref().trim().to_lowercase(), arguments.is_empty()) {
        ("iceprog", _) if family != Family::Ice40 => fault(
            tool,
            format!("iceprog cannot flash {family} chips; openFPGALoader can"),
        ),
        ("iceprog", true) => Ok(Programmer::Iceprog),
        ("iceprog", false) => fault(tool, "iceprog takes no `board` or `cable`"),
        ("openfpgaloader", false) => Ok(Programmer::OpenFpgaLoader(arguments)),
        ("openfpgaloader", true) => fault(
            tool,
            "openFPGALoader needs a `board` or a `cable`; its --list-boards and --list-cables name them",
        ),
        (other, _) => fault(
            tool,
            format!("the tool {other:?} is not iceprog or openFPGALoader"),
        ),
    }
}
