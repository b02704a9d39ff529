//! The DAC's inputs. Each gives frames, and a position that says how far the present one has passed.

mod follower;
mod i2s;
mod pacer;
mod spdif;
mod spdif_cells;
mod tracker;

use rust_hdl::prelude::*;

pub use follower::Follower;
pub use i2s::I2s;
pub use pacer::Pacer;
pub use spdif::Spdif;

/// An input's end of the wires to the converter.
#[derive(LogicInterface, Default)]
#[join = "Demand"]
pub struct Supply {
    /// In frames, with 25 fraction bits.
    pub position: Signal<Out, Bits<32>>,
    /// High in the first clock of a new whole position.
    pub begins: Signal<Out, Bit>,
    /// The frame that begins is a good one.
    pub may_play: Signal<Out, Bit>,
    /// Asks for a fade all the way out.
    pub must_stop: Signal<Out, Bit>,
    /// Such a fade is under way, so the frame must not change.
    pub is_stopping: Signal<In, Bit>,
    /// The filters hold nothing but zeros.
    pub is_silent: Signal<In, Bit>,
}

/// The converter's end of [`Supply`].
#[derive(LogicInterface, Default)]
pub struct Demand {
    pub position: Signal<In, Bits<32>>,
    pub begins: Signal<In, Bit>,
    pub may_play: Signal<In, Bit>,
    pub must_stop: Signal<In, Bit>,
    pub is_stopping: Signal<Out, Bit>,
    pub is_silent: Signal<Out, Bit>,
}

/// What a receiver tells.
#[derive(LogicInterface, Default)]
#[join = "Arrival"]
pub struct Received {
    /// High for one clock, with a frame in `left` and `right`.
    pub arrives: Signal<Out, Bit>,
    pub left: Signal<Out, Bits<24>>,
    pub right: Signal<Out, Bits<24>>,
    /// High for one clock when the signal breaks its format's rules.
    pub fault: Signal<Out, Bit>,
    pub not_audio: Signal<Out, Bit>,
}

/// The follower's end of [`Received`].
#[derive(LogicInterface, Default)]
pub struct Arrival {
    pub arrives: Signal<In, Bit>,
    pub left: Signal<In, Bits<24>>,
    pub right: Signal<In, Bits<24>>,
    pub fault: Signal<In, Bit>,
    pub not_audio: Signal<In, Bit>,
}
