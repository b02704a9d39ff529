//! One file a command.

pub mod analyze;
mod boards;
mod build;
pub mod convert;
pub mod design;
mod devices;
mod doctor;
mod flash;
mod info;
mod manual;
pub mod measure;
mod play;
mod record;
mod sdi;
pub mod shared;
mod tone;
pub mod verify;
pub mod verilog;

#[derive(clap::Subcommand)]
pub enum Command {
    Verify(verify::Args),
    Convert(convert::Args),
    Info(info::Args),
    Analyze(analyze::Args),
    Measure(measure::Args),
    Design(design::Args),
    Verilog(verilog::Args),
    Boards(boards::Args),
    Build(build::Args),
    Flash(flash::Args),
    Devices(devices::Args),
    Doctor(doctor::Args),
    Play(play::Args),
    Record(record::Args),
    Sdi(sdi::Args),
    Tone(tone::Args),
    Completions(manual::CompletionsArgs),
    Man(manual::ManArgs),
}

impl Command {
    pub fn run(self) -> anyhow::Result<()> {
        // With no file to remove, Ctrl-C keeps its usual effect, which also ends a shell's loop.
        match &self {
            Self::Info(_)
            | Self::Boards(_)
            | Self::Devices(_)
            | Self::Doctor(_)
            | Self::Flash(_) => {}
            Self::Analyze(args) if args.plot.is_none() && args.report.is_none() => {}
            _ => crate::signals::handle(),
        }
        match self {
            Self::Verify(args) => verify::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Info(args) => info::run(args),
            Self::Analyze(args) => analyze::run(args),
            Self::Measure(args) => measure::run(args),
            Self::Design(args) => design::run(args),
            Self::Verilog(args) => verilog::run(args),
            Self::Boards(args) => boards::run(args),
            Self::Build(args) => build::run(args),
            Self::Flash(args) => flash::run(args),
            Self::Devices(args) => devices::run(args),
            Self::Doctor(args) => doctor::run(args),
            Self::Play(args) => play::run(args),
            Self::Record(args) => record::run(args),
            Self::Sdi(args) => sdi::run(args),
            Self::Tone(args) => tone::run(args),
            Self::Completions(args) => manual::completions(&args),
            Self::Man(_) => manual::man(),
        }
    }
}
