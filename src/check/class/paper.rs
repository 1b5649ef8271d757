//! What one student handed in, sorted by question but not yet marked.

use std::collections::BTreeMap;

use super::Class;
use super::sheet::{Found, Part, Sheet};
use crate::exercise::answers::{self, Content, Entry, Label};
use crate::input::quoted;
use crate::text::{Text, msg};

/// Odd lines of one file that are reported one by one.
const MOST_REMARKS: usize = 20;

/// One answer as it was given.
pub struct Given {
    pub text: String,
    /// Its line in the file; none for a flag.
    line: Option<usize>,
    /// Why it cannot be marked.
    pub doubt: Option<Text>,
}

/// An answer under a name that is nearly a question's.
pub struct Stray {
    pub name: String,
    pub text: String,
    pub why: Text,
}

/// The answers to one exercise.
pub struct Answered {
    pub part: Part,
    /// By the place of their question in its marker.
    pub given: BTreeMap<usize, Given>,
    /// The places of the questions that were set, and so can be missed.
    pub expected: Vec<usize>,
}

/// A student's answers.
pub struct Paper {
    pub(super) student: Vec<String>,
    pub(super) answered: Vec<Answered>,
    pub(super) strays: Vec<Stray>,
    pub(super) remarks: Vec<Text>,
}

impl Paper {
    fn remark(&mut self, entry: &Entry, remark: Text) {
        self.remarks.push(msg::labelled(msg::line_number(entry.line), remark));
    }

    /// Keeps an answer. Of two that differ neither is chosen.
    fn keep(&mut self, part: usize, place: usize, new: Given, entry: &Entry) {
        let given = &mut self.answered[part].given;
        let Some(old) = given.get_mut(&place).filter(|old| !old.text.is_empty()) else {
            given.insert(place, new);
            return;
        };
        let first = old.line.unwrap_or_default();
        if old.text.split_whitespace().eq(new.text.split_whitespace()) {
            self.remark(entry, msg::answer_repeated(first));
        } else if !new.text.is_empty() {
            old.doubt = Some(msg::two_answers(first, entry.line));
            old.text = format!("{}\n{}", old.text, new.text);
            self.remark(entry, msg::answer_contradicts(first));
        }
    }
}

impl Class<'_> {
    fn paper(&self, parts: &[Part], remarks: Vec<Text>) -> Paper {
        let answered = |part: &Part| Answered {
            part: part.clone(),
            given: BTreeMap::new(),
            expected: (0..self.assignments[part.assignment].exercise.questions.len()).collect(),
        };
        Paper { student: Vec::new(), answered: parts.iter().map(answered).collect(), strays: Vec::new(), remarks }
    }

    /// A paper with no answer yet, on the exercises that the teacher set.
    pub fn blank(&self) -> Paper {
        self.paper(&self.as_set(), Vec::new())
    }

    /// Reads the text of an answer file.
    pub fn read(&mut self, text: &str) -> Result<Paper, Text> {
        let chosen = self.choose(text)?;
        let entries = answers::entries(text, &Sheet { parts: &chosen.parts, assignments: &self.assignments })?;
        let mut paper = self.paper(&chosen.parts, chosen.remarks);
        let mut heading = None;
        for entry in &entries {
            match &entry.content {
                Content::Student(name) => {
                    paper.student.extend(Some(name.trim().to_string()).filter(|name| !name.is_empty()))
                }
                Content::Exercise(name) => heading = Some(name.as_str()).filter(|name| !name.is_empty()),
                Content::UnclosedQuote => paper.remark(entry, msg::quote_not_closed()),
                Content::Odd => paper.remark(entry, msg::odd_line(quoted(&entry.typed))),
                Content::Answer { label, text, doubt } => {
                    let given = Given { text: text.clone(), line: Some(entry.line), doubt: doubt.clone() };
                    self.sort(&mut paper, heading, label, given, entry);
                }
            }
        }
        let is_empty = paper.strays.is_empty() && paper.answered.iter().all(|answered| answered.given.is_empty());
        let is_blank_form = entries.iter().any(|entry| matches!(entry.content, Content::Answer { .. }));
        if is_empty && !is_blank_form && entries.iter().any(|entry| matches!(entry.content, Content::Odd)) {
            return Err(msg::no_answer_found());
        }
        paper.remarks.extend(is_empty.then(msg::file_has_no_answer));
        if paper.remarks.len() > MOST_REMARKS + 1 {
            let more = paper.remarks.drain(MOST_REMARKS..).count();
            paper.remarks.push(msg::more_remarks(more));
        }
        Ok(paper)
    }

    /// Puts an answer of a file under its question, or says why it has none.
    fn sort(&mut self, paper: &mut Paper, heading: Option<&str>, label: &Label, given: Given, entry: &Entry) {
        let parts = parts_of(paper);
        let sheet = Sheet { parts: &parts, assignments: &self.assignments };
        // Where nothing is asked, nothing would be missing to show that an answer went astray.
        let asks_nothing = paper.answered.iter().all(|answered| answered.expected.is_empty());
        match sheet.find(heading, label) {
            Ok(found) => {
                let place = self.place(paper, &found, label);
                // An empty word can be an answer, but a number with nothing after it is a form left blank.
                if !(given.text.is_empty() && label.number.is_some() && !entry.typed.contains("\"\"")) {
                    paper.keep(found.part, place, given, entry);
                }
            }
            Err(miss) if miss.is_near || asks_nothing => {
                paper.remark(entry, miss.why.clone());
                paper.strays.push(Stray { name: label.typed.clone(), text: given.text, why: miss.why });
            }
            Err(miss) if label.number.is_some() || parts.len() > 1 || sheet.under(heading).is_none() => {
                paper.remark(entry, miss.why)
            }
            Err(_) => paper.remark(entry, msg::odd_line(quoted(&entry.typed))),
        }
    }

    /// The place of a question in its marker. Who answers by number had the whole sheet.
    fn place(&mut self, paper: &mut Paper, found: &Found, label: &Label) -> usize {
        let answered = &mut paper.answered[found.part];
        let assignment = &mut self.assignments[answered.part.assignment];
        if label.number.is_some() && answered.expected.is_empty() {
            answered.expected = assignment.numbered.clone().iter().map(|question| assignment.place(question)).collect();
        }
        assignment.place(&found.question)
    }

    /// Gives an answer from the command line, in place of any that the paper has.
    pub fn answer(&mut self, paper: &mut Paper, name: &str, text: &str) -> Result<(), Text> {
        let (parts, label) = (parts_of(paper), Label::new(name));
        let sheet = Sheet { parts: &parts, assignments: &self.assignments };
        // In a file, a line that starts with a letter may be working or a symbol, so only here is a letter a name.
        let by_letter =
            || sheet.find(None, &Label::new(self.assignments[parts.first()?.assignment].lettered(name)?)).ok();
        let found = sheet.find(None, &label).or_else(|miss| by_letter().ok_or(miss.why))?;
        let place = self.place(paper, &found, &label);
        paper.answered[found.part].given.insert(place, Given { text: text.into(), line: None, doubt: None });
        Ok(())
    }
}

fn parts_of(paper: &Paper) -> Vec<Part> {
    paper.answered.iter().map(|answered| answered.part.clone()).collect()
}
