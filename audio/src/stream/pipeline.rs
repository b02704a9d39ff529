//! Stages that pull pieces of audio from one another, on one thread or several.

use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::thread;

use crate::{Error, Result};

/// Some audio, and whether an input ended there.
#[derive(Default)]
pub struct Piece<B> {
    pub audio: B,
    pub ending: Option<Ending>,
}

/// The end of one input of a list.
pub struct Ending {
    pub name: String,
    /// Samples of each channel from the start of the list, at the rate of the piece's audio.
    /// A filter's delay means that the last of them come in later pieces.
    pub samples: u64,
    /// Whether the list ends here too, with all of its audio delivered.
    pub is_last: bool,
    /// What went wrong after the header.
    pub warnings: Vec<String>,
}

pub trait Stage<B>: Send {
    /// Replaces the piece with the next one. Not to be called after the last ending.
    fn pull(&mut self, piece: &mut Piece<B>) -> Result<()>;

    /// For a reader that stops here: what the current input's ending would tell so far. A stage
    /// on another thread cannot be asked.
    fn cut_short(&mut self) -> Option<Ending> {
        None
    }
}

pub type BoxedStage<B> = Box<dyn Stage<B>>;

/// Pieces that a stage may be ahead of the next one.
const LEAD: usize = 4;

/// A stage that works ahead on a thread of its own, from the first pull until it is dropped.
pub struct Threaded<B> {
    waiting: Option<Worker<B>>,
    full: Receiver<Result<Piece<B>>>,
    /// Buffers go back to be used again.
    spent: Sender<Piece<B>>,
}

struct Worker<B> {
    stage: BoxedStage<B>,
    full: SyncSender<Result<Piece<B>>>,
    spent: Receiver<Piece<B>>,
}

impl<B: Default + Send + 'static> Threaded<B> {
    pub fn new(stage: BoxedStage<B>) -> Self {
        let (full_in, full) = mpsc::sync_channel(LEAD);
        let (spent, spent_out) = mpsc::channel();
        Self {
            waiting: Some(Worker {
                stage,
                full: full_in,
                spent: spent_out,
            }),
            full,
            spent,
        }
    }
}

impl<B: Default> Worker<B> {
    fn run(mut self) {
        loop {
            let mut piece = self.spent.try_recv().unwrap_or_default();
            let outcome = self.stage.pull(&mut piece);
            let is_over = outcome.is_err() || piece.ending.as_ref().is_some_and(|end| end.is_last);
            if self.full.send(outcome.map(|()| piece)).is_err() || is_over {
                return;
            }
        }
    }
}

impl<B: Default + Send + 'static> Stage<B> for Threaded<B> {
    fn pull(&mut self, piece: &mut Piece<B>) -> Result<()> {
        if let Some(worker) = self.waiting.take() {
            thread::Builder::new()
                .spawn(|| worker.run())
                .map_err(|cause| Error::Other(cause.into()))?;
        }
        let next = self
            .full
            .recv()
            .map_err(|_| Error::Other("a converter thread has stopped".into()))??;
        // The worker is gone after the last piece, and needs no more buffers.
        let _ = self.spent.send(std::mem::replace(piece, next));
        Ok(())
    }
}
