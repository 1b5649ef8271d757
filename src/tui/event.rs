//! What wakes the loop.

use std::sync::Arc;

use super::input::Input;
use super::message::Message;
use crate::store::writer::SaveOutcome;
use crate::work::{Job, Stopped};

/// The end of a task.
pub struct Finished(pub Arc<Job>, pub Result<Message, Stopped>);

/// What wakes the loop.
pub enum Event {
    Input(Input),
    Finished(Finished),
    /// How the saves so far went, and how many there were.
    Saved(SaveOutcome, usize),
    Suspend,
    Resumed,
    Resized,
    /// The terminal is gone, or the process was asked to end.
    End,
}
