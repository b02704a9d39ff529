//! `onebit devices`.

use anyhow::Result;

use crate::cli::console;

/// List what --device can name
#[derive(clap::Args)]
pub struct Args {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let list = crate::device::list();
    console::show(args.json, list.to_json(), &list);
    if list.devices.iter().all(|device| device.link.is_none()) {
        console::note(
            "no board is found on USB; plug one in, and run `onebit doctor` if it does not appear",
        );
    }
    Ok(())
}
