//! Progress reports and cancellation for long computations.
//!
//! Loops call [`checkpoint`]. Under [`supervise`], a cancelled job unwinds from its next
//! checkpoint, so the mathematics needs no error path for it. Elsewhere a checkpoint does nothing.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// The link between a computation and whoever waits for it.
#[derive(Default, Debug)]
pub struct Job {
    cancelled: AtomicBool,
    percent: AtomicUsize,
}

impl Job {
    /// Stops the computation at its next checkpoint.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// How far the current phase has come, from 0 to 100.
    pub fn percent(&self) -> usize {
        self.percent.load(Relaxed)
    }
}

/// Why a supervised computation gave no result.
#[derive(Debug, PartialEq)]
pub enum Stopped {
    /// [`Job::cancel`] was called.
    Cancelled,
    /// It panicked, which is a bug.
    Crashed,
}

thread_local! {
    static CURRENT: RefCell<Option<Arc<Job>>> = const { RefCell::new(None) };
}

/// Reports that `done` of `total` units are finished, and stops here if the job was cancelled.
pub fn checkpoint(done: usize, total: usize) {
    let cancelled = CURRENT.with_borrow(|job| {
        job.as_ref().is_some_and(|job| {
            job.percent.store((done * 100 / total.max(1)).min(100), Relaxed);
            job.cancelled.load(Relaxed)
        })
    });
    if cancelled {
        panic::resume_unwind(Box::new(Stopped::Cancelled));
    }
}

/// Whether this thread is inside [`supervise`], which will catch a panic.
pub fn is_supervised() -> bool {
    CURRENT.with_borrow(Option::is_some)
}

/// Runs `work` on this thread under the control of `job`.
pub fn supervise<T>(job: Arc<Job>, work: impl FnOnce() -> T) -> Result<T, Stopped> {
    CURRENT.set(Some(job));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    CURRENT.set(None);
    outcome.map_err(|cause| cause.downcast().map_or(Stopped::Crashed, |stopped| *stopped))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cancelled_job_stops_at_its_checkpoint() {
        let job = Arc::new(Job::default());
        assert_eq!(supervise(job.clone(), || checkpoint(1, 4)), Ok(()));
        assert_eq!(job.percent(), 25);
        job.cancel();
        assert_eq!(supervise(job, || checkpoint(2, 4)), Err(Stopped::Cancelled));
    }
}
