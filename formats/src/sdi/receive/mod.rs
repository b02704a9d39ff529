//! The demultiplexer: lines in, samples and a report out.

mod deembedder;
mod group;
mod positions;
mod rate_watch;
mod report;
mod rules;
mod sample_clock;
mod span;
mod timeline;

pub use deembedder::Deembedder;
pub use report::{GroupReport, RateChange, Report};
pub use rules::{Breach, Place, Rule};
pub use timeline::Frame;
