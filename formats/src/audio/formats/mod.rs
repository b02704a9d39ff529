//! One module for each format. None of them knows another.

pub mod aiff;
pub mod dsdiff;
pub mod dsf;
pub mod flac;
pub mod wav;
pub mod wsd;
