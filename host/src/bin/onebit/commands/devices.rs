//! `onebit devices`.

use anyhow::Result;
use onebit::{device, terminal};
use serde_json::json;

use super::shared::gateware::wire_name;
use super::shared::target::VIRTUAL;

/// List what --device can name
#[derive(clap::Args)]
pub struct Args {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let found = device::survey();
    let real = found
        .iter()
        .map(|device| (device.name(), wire_name(device.wire()), device.product()));
    let rows = real.chain([(VIRTUAL, "any", "the virtual board")]);
    if args.json {
        let rows = rows
            .map(|(name, link, product)| json!({"name": name, "link": link, "product": product}));
        println!("{:#}", json!({"devices": rows.collect::<Vec<_>>()}));
    } else {
        for (name, link, product) in rows {
            println!(
                "{:<20} {link:<5} {}",
                terminal::escape(name),
                terminal::escape(product)
            );
        }
    }
    if found.is_empty() {
        eprintln!(
            "no board is found on USB; plug one in, and run `onebit doctor` if it does not appear"
        );
    }
    Ok(())
}
