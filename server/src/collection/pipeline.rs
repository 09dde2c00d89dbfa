//! Works through an input on all cores, and keeps the results in order.

use std::num::NonZero;
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use crate::exchange::{Batch, ReadError, Reader};
use crate::system::HAS_THREADS;

/// Batches that may wait for the sink, for each thread.
const BACKLOG: usize = 4;

/// Whoever waits for an input to be read.
pub trait Watcher: Sync {
    /// By so many bytes, as they are stored.
    fn advance(&self, _bytes: u64) {}

    fn note(&self, _note: String) {}
}

pub struct Unwatched;

impl Watcher for Unwatched {}

/// Gives each batch to `work`, and each result to `sink` on this thread, in input order.
/// Tells the reader's notes under the input's `name`. An error is the sink's, or a [`ReadError`]
/// after all that could be read.
pub fn run<T: Send>(
    reader: &mut Reader,
    name: &str,
    watcher: &dyn Watcher,
    work: impl Fn(Batch) -> T + Sync,
    mut sink: impl FnMut(T) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let mut feed = BatchFeed { reader, watcher, reported: 0, error: None };
    let mut first = feed.next();
    // Most files of a folder are one batch, and not worth a thread.
    let is_alone = !HAS_THREADS || feed.reader.is_finished();
    let mut batches = std::iter::from_fn(|| first.take().or_else(|| feed.next()));
    if is_alone {
        batches.try_for_each(|batch| sink(work(batch)))?;
    } else {
        let threads = thread::available_parallelism().map_or(1, NonZero::get);
        let batches = Mutex::new(batches);
        thread::scope(|scope| {
            let (queue, results) = sync_channel(BACKLOG * threads);
            for queue in std::iter::repeat_n(queue, threads) {
                let (batches, work) = (&batches, &work);
                scope.spawn(move || serve(batches, &queue, work));
            }
            // Returning drops the queue, which stops the workers.
            results.into_iter().map_while(|result| result.recv().ok()).try_for_each(&mut sink)
        })?;
    }
    let objection = feed.reader.objection().map(ToString::to_string);
    for note in objection.into_iter().chain(feed.reader.notes()) {
        watcher.note(format!("{name}: {note}"));
    }
    feed.error.map_or(Ok(()), |error| Err(error.into()))
}

/// Each worker reads its own batches, which are then still in its core's cache.
fn serve<T>(
    batches: &Mutex<impl Iterator<Item = Batch>>,
    queue: &SyncSender<Receiver<T>>,
    work: impl Fn(Batch) -> T,
) -> Option<()> {
    loop {
        let (sender, receiver) = sync_channel(1);
        let mut batches = batches.lock().ok()?;
        let batch = batches.next()?;
        // Taking a place in the queue under the lock is what keeps the order.
        queue.send(receiver).ok()?;
        drop(batches);
        sender.send(work(batch)).ok()?;
    }
}

struct BatchFeed<'a> {
    reader: &'a mut Reader,
    watcher: &'a dyn Watcher,
    reported: u64,
    error: Option<ReadError>,
}

impl BatchFeed<'_> {
    fn next(&mut self) -> Option<Batch> {
        let batch = self.reader.next_batch().map_err(|error| self.error = Some(error));
        let consumed = self.reader.consumed();
        self.watcher.advance(consumed - std::mem::replace(&mut self.reported, consumed));
        batch.ok().flatten()
    }
}
