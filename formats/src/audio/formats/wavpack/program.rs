//! The reference decoder, `wvunpack`, between two pipes.

use std::io::{self, Read};
use std::process::{Child, Command};
use std::thread::{self, JoinHandle};

use crate::audio::model::{Error, Result};
use crate::audio::parts::Source;

/// It is stopped when this is dropped.
pub struct Program {
    child: Child,
    /// Gives the source back once the program takes no more.
    feeder: Option<JoinHandle<(Source, io::Result<u64>)>>,
    listener: Option<JoinHandle<Vec<u8>>>,
}

impl Program {
    /// Starts decoding the blocks in `source`, and gives the raw samples. Only the first block of
    /// a file has its length, so from any other the program must go `blindly`.
    pub fn start(mut source: Source, blindly: bool) -> Result<(Self, Source)> {
        const LONGEST_COMPLAINT: u64 = 400;
        let ((from_us, mut input), (output, samples)) = (io::pipe()?, io::pipe()?);
        let (mut complaints, stderr) = io::pipe()?;
        let child = Command::new("wvunpack")
            .args(["-q", "--raw", "--normalize-floats"])
            .args(blindly.then_some("-b"))
            .args(["-", "-o", "-"])
            .stdin(from_us)
            .stdout(samples)
            .stderr(stderr)
            .spawn()
            .map_err(|cause| {
                Error::Unsupported(format!(
                    "WavPack is decoded by the program `wvunpack`, which cannot be run ({cause}); \
                     install the package `wavpack`, as with `apt install wavpack` or \
                     `brew install wavpack`"
                ))
            })?;
        let mut program = Self {
            child,
            feeder: None,
            listener: None,
        };
        program.feeder = Some(thread::Builder::new().spawn(move || {
            let outcome = io::copy(&mut source, &mut input);
            (source, outcome)
        })?);
        program.listener = Some(thread::Builder::new().spawn(move || {
            let mut text = Vec::new();
            _ = (&mut complaints)
                .take(LONGEST_COMPLAINT)
                .read_to_end(&mut text);
            _ = io::copy(&mut complaints, &mut io::sink());
            text
        })?);
        Ok((program, Source::pipe(output)))
    }

    /// Once the samples have ended: what the program found wrong, if anything.
    pub fn complaint(&mut self) -> Result<Option<String>> {
        let status = self.child.wait()?;
        // A feeder that still waits on a pipe has nothing to tell.
        if let Some(Ok((_, Err(error)))) =
            (self.feeder.take_if(|it| it.is_finished())).map(JoinHandle::join)
            && error.kind() != io::ErrorKind::BrokenPipe
        {
            return Err(error.into());
        }
        let text = self.listener.take().and_then(|it| it.join().ok());
        Ok(text.filter(|_| !status.success()).map(|text| {
            let text = String::from_utf8_lossy(&text);
            let words: Vec<_> = text.split_whitespace().collect();
            format!("wvunpack says \"{}\" ({status})", words.join(" "))
        }))
    }

    /// Stops the program, and gives back the file that it was reading.
    pub fn stop(mut self) -> Option<Source> {
        let feeder = self.feeder.take()?;
        drop(self);
        Some(feeder.join().ok()?.0)
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
