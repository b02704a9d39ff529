//! What several formats are built from. It knows the model, and no format.

mod bits;
mod chunks;
mod container;
mod decode;
pub mod end_tags;
mod fields;
pub mod guard;
pub mod id3;
pub mod layout;
pub mod packets;
mod payload;
pub mod pcm;
pub mod pipe;
mod source;
pub mod text;
mod trim;

pub use bits::Bits;
pub use chunks::{Chunks, Claim, Dialect, Id, Outline};
pub use container::{Container, Destination, Extent, Plain};
pub use decode::{Decode, Opened, Samples};
pub use fields::Fields;
pub use payload::Payload;
pub use pcm::{Kind, Word};
pub use source::Source;
pub use trim::Trim;
