//! Saves on a thread of its own, so that a slow disk never holds the keys up.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Instant;

use super::event::Event;
use crate::store::Folders;
use crate::store::writer::{Save, Writer};

/// The link to that thread.
pub struct Saver {
    saves: Sender<Save>,
    receipts: Receiver<usize>,
    /// Saves sent and not yet written.
    waiting: usize,
}

impl Saver {
    /// Starts the thread, which reports to `events`.
    pub(super) fn new(folders: Option<Folders>, events: &Sender<Event>) -> Saver {
        let ((saves, queue), (written, receipts), events) = (mpsc::channel(), mpsc::channel(), events.clone());
        std::thread::spawn(move || {
            let (mut writer, mut total) = (Writer::new(folders), 0);
            while let Ok(first) = queue.recv() {
                let batch: Vec<Save> = [first].into_iter().chain(queue.try_iter()).collect();
                let count = batch.len();
                total += count;
                let _ = events.send(Event::Saved(writer.save(batch), total));
                let _ = written.send(count);
            }
        });
        Saver { saves, receipts, waiting: 0 }
    }

    /// Asks for a save.
    pub fn save(&mut self, save: Save) {
        self.waiting += usize::from(self.saves.send(save).is_ok());
    }

    /// Waits until everything is written, or until the deadline.
    pub fn wait(&mut self, deadline: Instant) {
        while self.waiting > 0
            && let Ok(count) = self.receipts.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        {
            self.waiting -= count;
        }
    }
}
