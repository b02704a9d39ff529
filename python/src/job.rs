//! Runs a library call on a thread of its own, while Python's thread waits without the GIL and
//! watches for Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::anyhow;
use onebit::{Event, Monitor};
use pyo3::prelude::*;

use crate::error::Result;

const SIGNAL_CHECK_EVERY: Duration = Duration::from_millis(50);
/// A job that has not stopped by then is in a search or an outside tool. It is left to end by
/// itself, and writes nothing more.
const TIME_TO_STOP: Duration = Duration::from_millis(500);
/// What a main thread has, and the jobs count on.
const STACK_BYTES: usize = 8 << 20;

/// The package's `_call.Call`, which hears a job's warnings and notes.
pub type Call<'a, 'py> = &'a Bound<'py, PyAny>;

enum Message<T> {
    /// A method of the [`Call`], and its argument.
    Tell(&'static str, String),
    Done(Result<T>),
}

pub fn run<T: Send + 'static>(
    call: Call,
    job: impl FnOnce(&Monitor) -> Result<T> + Send + 'static,
) -> Result<T> {
    let (sender, receiver) = mpsc::channel();
    let (teller, stop) = (sender.clone(), Arc::new(AtomicBool::new(false)));
    let is_stopped = Arc::clone(&stop);
    let monitor = Monitor::new(move |event| match event {
        Event::Warning(text) => _ = teller.send(Message::Tell("warn", text.into())),
        Event::Note(text) => _ = teller.send(Message::Tell("note", text.into())),
        _ => {}
    })
    .cancel_when(move || is_stopped.load(Ordering::Relaxed));
    (thread::Builder::new().stack_size(STACK_BYTES))
        .spawn(move || _ = sender.send(Message::Done(job(&monitor))))?;

    // Only the mutex lets a closure without the GIL borrow it.
    let receiver = Mutex::new(receiver);
    wait(call, &receiver).unwrap_or_else(|exception| {
        stop.store(true, Ordering::Relaxed);
        let end = Instant::now() + TIME_TO_STOP;
        let left = || end.saturating_duration_since(Instant::now());
        while let Ok(Message::Tell(..)) = receive(call.py(), &receiver, left()) {}
        Err(exception.into())
    })
}

/// The job's outcome, unless Python raises first.
fn wait<T: Send>(call: Call, receiver: &Mutex<Receiver<Message<T>>>) -> PyResult<Result<T>> {
    loop {
        let message = receive(call.py(), receiver, SIGNAL_CHECK_EVERY);
        // Ctrl-C also kills a job's outside tool, and the error of that is not the news.
        call.py().check_signals()?;
        match message {
            Ok(Message::Done(outcome)) => return Ok(outcome),
            Ok(Message::Tell(method, text)) => _ = call.call_method1(method, (text,))?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                return Ok(Err(
                    anyhow!("the job panicked, which is a fault in onebit").into()
                ));
            }
        }
    }
}

fn receive<T: Send>(
    py: Python,
    receiver: &Mutex<Receiver<T>>,
    patience: Duration,
) -> std::result::Result<T, RecvTimeoutError> {
    py.detach(|| (receiver.lock().unwrap_or_else(PoisonError::into_inner)).recv_timeout(patience))
}
