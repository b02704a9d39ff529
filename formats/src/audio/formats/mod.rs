//! One module for each format. None of them knows another.

pub mod aiff;
pub mod caf;
pub mod capture;
pub mod dsdiff;
pub mod dsf;
pub mod flac;
pub mod mp3;
pub mod mp4;
pub mod wav;
pub mod wavpack;
pub mod wsd;
