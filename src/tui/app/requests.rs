//! Carries out what screens ask for. Only `App` opens and closes them.

use std::any::Any;
use std::sync::Arc;

use super::{App, Effect};
use crate::check::Marker;
use crate::exercise::Exercise;
use crate::exercise::drill::Asking;
use crate::text::{Text, Tone, msg};
use crate::tui::message::{Content, Message, Queue};
use crate::tui::screen::Screen;
use crate::tui::screens::bench::Bench;
use crate::tui::screens::by_hand::ByHand;
use crate::tui::screens::dialog::{self, PageDialog, SaveAsDialog, Topic};
use crate::tui::screens::library::Library;
use crate::tui::screens::practice::Practice;

/// Terminals drop a longer OSC 52 sequence, or freeze on it.
const LARGEST_COPY: usize = 74_000;

fn copy(content: Content) -> Message {
    Message::run(Queue::Export, move || match content() {
        Ok(bytes) if bytes.len() > LARGEST_COPY => Message::tell(msg::too_large_to_copy(), Tone::Warn),
        Ok(bytes) => Message::Clipboard(String::from_utf8_lossy(&bytes).into()),
        Err(fault) => Message::tell(fault, Tone::Bad),
    })
}

impl App {
    /// Carries out a message of a screen or of a task.
    pub fn receive(&mut self, message: Message) {
        match message {
            Message::All(messages) => {
                for message in messages {
                    self.receive(message);
                }
            }
            Message::Tell(text) => self.notice = Some(text),
            Message::Close => drop(self.stack.pop()),
            Message::Run(queue, task) => self.effects.push(Effect::Run(queue, task)),
            Message::Reply(addressee, reply) => {
                let height = self.screens().position(|screen| (screen as &dyn Any).type_id() == addressee);
                if let Some(height) = height {
                    self.update_at(height, |screen, context| reply(screen, context));
                }
            }
            Message::Failed => {
                self.opening = None;
                self.tell(msg::internal_error(), Tone::Bad);
            }
            Message::Open(exercise) => self.open(*exercise),
            Message::Practise => self.open_practice(String::new()),
            Message::Questions(exercise, marker) => self.show_questions(exercise, marker),
            Message::ShowSolution => {
                self.close_example();
                self.stack.clear();
                self.bench.hidden = false;
            }
            Message::ByHand(problem, solution) => match ByHand::new(problem, solution, &self.work.progress) {
                Ok(by_hand) => self.push(by_hand),
                Err(reason) => self.tell(reason, Tone::Warn),
            },
            Message::Built(code) => self.receive(Message::reply(move |practice: &mut Practice, context| {
                practice.take_code(&code, context.work);
                None
            })),
            Message::Insert(result) => self.paste(&result),
            Message::OwnQuestion => self.open_own_question(),
            Message::Ask(posed) => self.ask(posed),
            Message::Library => self.open_library(),
            Message::Notes => self.toggle_notes(),
            Message::Note(note) => self.open_note(note),
            Message::Example(note) => self.open_example(note),
            Message::Statement => {
                let exercise =
                    self.find::<Practice>().map_or(&self.bench.origin, |practice| &practice.exercise).clone();
                self.push(PageDialog::new(Topic::Statement { exercise, hidden: self.bench.hidden }));
            }
            Message::Drills => {
                self.push(dialog::drills(self.bench.problem.method, &self.bench.origin.id, &self.work.progress))
            }
            Message::Exports => {
                let (answers, shown) = (self.answers_file(), (!self.bench.hidden).then(|| self.bench.exercise()));
                self.push(dialog::exports(shown, self.bench.file_stem(), answers, self.style))
            }
            Message::Write(file) => self.push(SaveAsDialog::new(file)),
            Message::Copy(content) => self.receive(copy(content)),
            Message::Clipboard(text) => {
                self.effects.push(Effect::Copy(text));
                self.tell(msg::copied(), Tone::Good);
            }
        }
    }

    /// Puts a screen on top of the others.
    pub(super) fn push(&mut self, screen: impl Screen) {
        self.stack.push(Box::new(screen));
    }

    /// Replaces the exercise, and opens its questions if the student is practising.
    fn open(&mut self, exercise: Exercise) {
        self.close_example();
        let (hidden, practising) = (self.bench.hidden, self.find::<Practice>().is_some());
        (self.bench, self.stack, self.opening) = (Bench::new(exercise), Vec::new(), None);
        self.bench.hidden = hidden;
        self.work.open(self.bench.origin.clone());
        if practising {
            self.open_practice(String::new());
        }
    }

    /// Hides the solution and opens the questions on the problem on screen, at `question` if there is one of that id.
    pub(super) fn open_practice(&mut self, question: String) {
        if self.opening.replace(question).is_some() {
            return;
        }
        self.keep_example();
        self.work.settle();
        self.bench.hidden = true;
        let exercise = self.bench.exercise();
        let added = self.work.progress.asked(&exercise);
        self.receive(Message::run(Queue::Mark, move || {
            let marker =
                Marker::of(&exercise, Asking::Everything).map(|marker| marker.adding(&exercise.problem, &added));
            Message::Questions(exercise, marker.map_err(|failure| failure.error.message))
        }));
    }

    fn show_questions(&mut self, exercise: Arc<Exercise>, marker: Result<Marker, Text>) {
        match (self.opening.take(), marker) {
            (None, _) => {}
            (Some(_), Err(fault)) => self.tell(msg::mend_problem_first(fault), Tone::Bad),
            (Some(wanted), Ok(marker)) => {
                let practice = Practice::new(exercise, marker, &self.work.progress, &wanted);
                self.receive(practice.mark(None));
                // What was opened meanwhile stays on top.
                self.stack.insert(0, Box::new(practice));
            }
        }
    }

    fn open_library(&mut self) {
        self.work.settle();
        match Library::open(&self.search_path, &self.work.progress, &self.work.id()) {
            Ok(library) => self.push(library),
            Err(fault) => self.tell(fault, Tone::Bad),
        }
    }
}
