//! Takes off what an encoder put before and after the audio.

#[derive(Clone, Copy, Default)]
pub struct Trim {
    /// Samples of each channel that are still to be dropped at the start.
    pub skip: u64,
    /// Samples of each channel that are still to come. Only an exact count may stand here.
    pub keep: Option<u64>,
}

impl Trim {
    pub fn apply(&mut self, block: &mut Vec<f64>, channels: usize) {
        let frames = (block.len() / channels) as u64;
        let skipped = self.skip.min(frames);
        let kept = self.keep.unwrap_or(u64::MAX).min(frames - skipped);
        self.skip -= skipped;
        self.keep = self.keep.map(|keep| keep - kept);
        block.drain(..skipped as usize * channels);
        block.truncate(kept as usize * channels);
    }
}
