//! Saves on a thread of its own, so that a slow disk never holds the keys up.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Instant;

use super::event::Event;
use crate::store::Folders;
use crate::store::writer::{Save, Writer};
use crate::text::{Text, msg};

/// How many requests were carried out, and why work is still not on disk, if some is not.
struct Receipt(usize, Option<Text>);

/// The link to that thread.
pub struct Saver {
    /// A request with nothing new tries again what failed before.
    requests: Sender<Option<Save>>,
    receipts: Receiver<Receipt>,
    /// Requests sent and not yet carried out.
    waiting: usize,
    /// The fault in the last receipt.
    fault: Option<Text>,
}

impl Saver {
    /// Starts the thread, which reports to `events`.
    pub(super) fn new(folders: Option<Folders>, events: &Sender<Event>) -> Saver {
        let ((requests, queue), (written, receipts), events) = (mpsc::channel(), mpsc::channel(), events.clone());
        std::thread::spawn(move || {
            let (mut writer, mut total) = (Writer::new(folders), 0);
            while let Ok(first) = queue.recv() {
                let batch: Vec<Option<Save>> = [first].into_iter().chain(queue.try_iter()).collect();
                let count = batch.len();
                total += count;
                let outcome = writer.save(batch.into_iter().flatten());
                let receipt = Receipt(count, outcome.fault.clone().filter(|_| writer.holds_work()));
                let _ = events.send(Event::Saved(outcome, total));
                let _ = written.send(receipt);
            }
        });
        Saver { requests, receipts, waiting: 0, fault: None }
    }

    /// Asks for a save.
    pub fn save(&mut self, save: Save) {
        self.request(Some(save));
    }

    fn request(&mut self, request: Option<Save>) {
        self.waiting += usize::from(self.requests.send(request).is_ok());
    }

    /// Waits until everything is written, or until the deadline.
    pub fn wait(&mut self, deadline: Instant) {
        while self.waiting > 0
            && let Ok(Receipt(count, fault)) =
                self.receipts.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        {
            (self.waiting, self.fault) = (self.waiting - count, fault);
        }
    }

    /// Tries once more to write all that is pending, or says why work is lost.
    pub fn finish(mut self, deadline: Instant) -> Result<(), Text> {
        self.request(None);
        self.wait(deadline);
        if self.waiting > 0 { Err(msg::disk_not_answering()) } else { self.fault.map_or(Ok(()), Err) }
    }
}
