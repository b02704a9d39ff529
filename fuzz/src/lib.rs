//! What the fuzz targets share. `run.sh` runs them all.

pub mod audio;
pub mod capture;
pub mod checksums;
pub mod seeds;
pub mod signal;

use std::fs;
use std::path::Path;

/// Puts good inputs into a target's corpus, before libFuzzer reads it.
pub fn sow(target: &str, seeds: impl IntoIterator<Item = Vec<u8>>) {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("corpus")
        .join(target);
    fs::create_dir_all(&corpus).unwrap();
    for (number, seed) in seeds.into_iter().enumerate() {
        fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
}
