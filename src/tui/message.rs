//! What a screen asks for. It is the only way in which one screen leads to another.

use std::any::{Any, TypeId};
use std::sync::Arc;

use ratatui::layout::Rect;

use crate::check::Marker;
use crate::check::own_question::Posed;
use crate::exercise::Exercise;
use crate::exercise::notes::Note;
use crate::problem::{Problem, Solution};
use crate::store::saved_work::SavedWork;
use crate::store::search_path::SearchPath;
use crate::text::{Style, Text, Tone};

/// What all screens share.
pub struct Context<'a> {
    /// Language, decimals and character set.
    pub style: &'a mut Style,
    /// What is saved.
    pub work: &'a mut SavedWork,
    /// Where exercises are found.
    pub search_path: &'a mut SearchPath,
    /// The part of the terminal between the header and the key bar.
    pub body: Rect,
    /// Whether another screen lies over this one.
    pub covered: bool,
}

/// A queue of computations in which only the latest matters.
#[derive(Clone, Copy, Debug)]
pub enum Queue {
    /// Solving the problem on screen.
    Solve,
    /// Marking answers.
    Mark,
    /// Writing an export or a copy.
    Export,
}

/// A computation off the input thread.
pub type Task = Box<dyn FnOnce() -> Message + Send>;

/// Makes the bytes of a file, off the input thread.
pub type Content = Arc<dyn Fn() -> Result<Vec<u8>, Text> + Send + Sync>;

/// What a screen does with the result of its task.
pub type Reply = Box<dyn FnOnce(&mut dyn Any, &mut Context) -> Option<Message> + Send>;

/// A request.
pub enum Message {
    /// Several, in this order.
    All(Vec<Message>),
    /// Show this until the next key.
    Tell(Text),
    /// Close the screen on top.
    Close,
    /// Compute something.
    Run(Queue, Task),
    /// Give a result to the screen of this type, if it is still open.
    Reply(TypeId, Reply),
    /// A task has failed.
    Failed,
    /// Put an exercise on the bench.
    Open(Box<Exercise>),
    /// Hide the solution and open the questions on the problem of the bench.
    Practise,
    /// Those questions are solved, or their problem has a fault.
    Questions(Arc<Exercise>, Result<Marker, Text>),
    /// Go back to the bench and show the solution.
    ShowSolution,
    /// Make the construction of this problem by hand.
    ByHand(Problem, Arc<Solution>),
    /// This code was built by hand.
    Built(Text),
    /// Put the result of a calculation in the field that has the keys.
    Insert(String),
    /// Ask which question to add to the problem of the bench.
    OwnQuestion,
    /// Add these questions, and open the first.
    Ask(Posed),
    /// Open the library.
    Library,
    /// Open the note on the open question, or else on the method.
    Notes,
    /// Open this note.
    Note(&'static Note),
    /// Lend the bench to the example of this note.
    Example(&'static Note),
    /// Show the statement of the exercise.
    Statement,
    /// Offer fresh exercises.
    Drills,
    /// Offer the student's answers and, unless it is hidden, the solution in every format.
    Exports,
    /// Ask for the name of a file, and write it.
    Write(FileToWrite),
    /// Make something and put it on the clipboard.
    Copy(Content),
    /// Put this on the clipboard.
    Clipboard(String),
}

/// A file about to be written.
#[derive(Clone)]
pub struct FileToWrite {
    /// The name to propose.
    pub name: String,
    /// Whether that name was found taken; confirming it replaces the file.
    pub taken: bool,
    /// Its bytes.
    pub content: Content,
}

impl Message {
    /// Shows a sentence until the next key.
    pub fn tell(text: Text, tone: Tone) -> Message {
        Message::Tell(text.toned(tone))
    }

    /// Computes something off the input thread.
    pub fn run(queue: Queue, task: impl FnOnce() -> Message + Send + 'static) -> Message {
        Message::Run(queue, Box::new(task))
    }

    /// Ends a task by changing the screen that started it.
    pub fn reply<S: Any>(reply: impl FnOnce(&mut S, &mut Context) -> Option<Message> + Send + 'static) -> Message {
        Message::Reply(TypeId::of::<S>(), Box::new(|screen, context| reply(screen.downcast_mut()?, context)))
    }

    /// This, then another.
    pub fn then(self, next: Message) -> Message {
        Message::All(vec![self, next])
    }
}
