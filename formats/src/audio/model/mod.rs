//! The lowest layer: what a file holds, in terms that no format owns.

mod capture;
mod description;
mod error;
mod kinds;
pub mod limits;
mod marks;
mod silence;
pub mod speakers;
mod tags;
pub mod warning;

pub use capture::{Capture, CaptureKind, Edge};
pub use description::Description;
pub use error::{Error, Result};
pub use kinds::{Encoding, Format, Id3Version};
pub use marks::{Mark, MarkKind};
pub use silence::SILENCE;
pub use speakers::{Reorder, Speaker};
pub use tags::{Frame, Picture, Tags};
