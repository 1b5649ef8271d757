//! Heavy work, off the input thread. A new task cancels the one before it in its queue.

use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::time::Instant;

use super::event::{Event, Finished};
use super::message::{Message, Queue, Task};
use crate::work::{self, Job};

/// Comparing two fractions recurses once per term that their continued fractions share.
const STACK: usize = 32 << 20;

struct Worker {
    tasks: Sender<(Arc<Job>, Task)>,
    current: Option<Arc<Job>>,
    started: Instant,
}

/// One thread per queue.
pub struct Workers([Worker; 3]);

impl Workers {
    /// Starts the threads, which report to `events`.
    pub(super) fn new(events: &Sender<Event>) -> Workers {
        Workers(std::array::from_fn(|_| {
            let (tasks, waiting) = mpsc::channel::<(Arc<Job>, Task)>();
            let events = events.clone();
            let started = std::thread::Builder::new().stack_size(STACK).spawn(move || {
                while let Ok(first) = waiting.recv() {
                    let (job, task) = waiting.try_iter().last().unwrap_or(first);
                    let _ = events.send(Event::Finished(Finished(job.clone(), work::supervise(job, task))));
                }
            });
            started.expect("the workbench cannot work without its threads");
            Worker { tasks, current: None, started: Instant::now() }
        }))
    }

    /// Starts a task.
    pub fn run(&mut self, queue: Queue, task: Task) {
        let (worker, job) = (&mut self.0[queue as usize], Arc::new(Job::default()));
        if let Some(replaced) = worker.current.replace(job.clone()) {
            replaced.cancel();
        }
        worker.started = Instant::now();
        let _ = worker.tasks.send((job, task));
    }

    /// When the task that runs in a queue was started, if one does.
    pub fn running_since(&self, queue: Queue) -> Option<Instant> {
        let worker = &self.0[queue as usize];
        worker.current.as_ref().map(|_| worker.started)
    }

    /// The percentage done of a running task, if there is one.
    pub fn progress(&self) -> Option<usize> {
        self.0.iter().find_map(|worker| Some(worker.current.as_ref()?.percent()))
    }

    /// The outcome of a task, unless a later one has replaced it.
    pub fn accept(&mut self, Finished(job, outcome): Finished) -> Option<Message> {
        self.0.iter_mut().find_map(|worker| worker.current.take_if(|current| Arc::ptr_eq(current, &job)))?;
        Some(outcome.unwrap_or(Message::Failed))
    }
}
