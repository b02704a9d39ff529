//! How a job tells of its progress and its warnings, and learns that it is to stop.

use std::sync::{Arc, Mutex, PoisonError};

use crate::{Error, Result};

/// What a job tells while it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A task has begun or moved on. A batch has several under way at once.
    #[non_exhaustive]
    Progress {
        /// Its name, mostly a file's.
        task: &'a str,
        /// How far it is, in a unit of its own.
        done: u64,
        /// Where it will end, if that is known.
        total: Option<u64>,
    },
    /// The task of this name is over, whether it succeeded or not.
    Over(&'a str),
    /// Something was dropped, guessed or concealed.
    Warning(&'a str),
    /// What the job is about to do, where that takes long or was its own choice.
    Note(&'a str),
}

type Listener = dyn Fn(Event) + Send + Sync;
type Condition = dyn Fn() -> bool + Send + Sync;

/// The caller's ear and hand on a job. The default one hears nothing and never cancels; a job's
/// result holds its warnings all the same.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering};
/// use onebit_audio::{Event, Monitor};
///
/// static STOP: AtomicBool = AtomicBool::new(false);
/// let monitor = Monitor::new(|event| {
///     if let Event::Warning(text) = event {
///         eprintln!("warning: {text}");
///     }
/// })
/// .cancel_when(|| STOP.load(Ordering::Relaxed));
/// ```
#[derive(Clone, Default)]
pub struct Monitor {
    listener: Option<Arc<Listener>>,
    cancel: Option<Arc<Condition>>,
    warnings: Arc<Mutex<Vec<String>>>,
}

impl Monitor {
    /// Gives every event to `listener`, on whichever thread of the job it happens.
    pub fn new(listener: impl Fn(Event) + Send + Sync + 'static) -> Self {
        Self {
            listener: Some(Arc::new(listener)),
            ..Self::default()
        }
    }

    /// Stops the job once `condition` holds. It is asked between blocks of audio.
    pub fn cancel_when(mut self, condition: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        self.cancel = Some(Arc::new(condition));
        self
    }

    /// The same listener and condition, with an empty list of [`warnings`](Self::warnings).
    pub fn for_job(&self) -> Self {
        Self {
            warnings: Arc::default(),
            ..self.clone()
        }
    }

    /// Begins a task, which is over when it is dropped.
    pub fn task(&self, name: impl Into<String>, total: Option<u64>) -> Task<'_> {
        let task = Task {
            monitor: self,
            name: name.into(),
            total,
        };
        task.show(0);
        task
    }

    /// Tells of each of these at once, and keeps them for the result.
    pub fn warn(&self, warnings: impl IntoIterator<Item = String>) {
        for warning in warnings {
            self.tell(Event::Warning(&warning));
            (self.warnings.lock().unwrap_or_else(PoisonError::into_inner)).push(warning);
        }
    }

    /// All that [`warn`](Self::warn) was given, here or on a clone.
    pub fn warnings(&self) -> Vec<String> {
        (self.warnings.lock().unwrap_or_else(PoisonError::into_inner)).clone()
    }

    /// Tells an [`Event::Note`].
    pub fn note(&self, text: &str) {
        self.tell(Event::Note(text));
    }

    /// Whether the job is to stop.
    pub fn is_cancelled(&self) -> bool {
        self.cancel.as_ref().is_some_and(|condition| condition())
    }

    /// Fails with [`Error::Cancelled`] if the job is to stop.
    pub fn check(&self) -> Result<()> {
        match self.is_cancelled() {
            true => Err(Error::Cancelled),
            false => Ok(()),
        }
    }

    fn tell(&self, event: Event) {
        if let Some(listener) = &self.listener {
            listener(event);
        }
    }
}

/// A stretch of work with a progress of its own.
pub struct Task<'a> {
    monitor: &'a Monitor,
    name: String,
    total: Option<u64>,
}

impl Task<'_> {
    /// Tells how far it is, and fails with [`Error::Cancelled`] if the job is to stop.
    pub fn reach(&self, done: u64) -> Result<()> {
        self.show(done);
        self.monitor.check()
    }

    /// Only tells how far it is, for a job that keeps its result when it is stopped.
    pub fn show(&self, done: u64) {
        let (task, total) = (self.name.as_str(), self.total);
        self.monitor.tell(Event::Progress { task, done, total });
    }
}

impl Drop for Task<'_> {
    fn drop(&mut self) {
        self.monitor.tell(Event::Over(&self.name));
    }
}
