//! The marks of one student.

use std::borrow::Cow;
use std::io::{self, Write};

use serde_json::{Value, json};

use crate::check::{Mark, Verdict};
use crate::render::csv;
use crate::text::{Style, Text, Tone, formula, msg};
use crate::view::{BLANK, Block};

/// A faulty code is drawn in print when its tree has this many nodes at most.
const MOST_NODES_DRAWN: usize = 80;

/// A mark under the name of its question.
pub type Marked = (String, Mark);

fn correct(marks: &[Marked]) -> usize {
    marks.iter().filter(|(_, mark)| mark.verdict == Verdict::Correct).count()
}

fn string(text: &Option<Text>, style: Style) -> String {
    text.as_ref().map(|text| style.string(text)).unwrap_or_default()
}

/// How an answer was read and what is said of it.
pub fn explanation(mark: &Mark) -> impl Iterator<Item = Text> + use<> {
    mark.read_as.clone().map(|answer| msg::read_as(answer).toned(Tone::Dim)).into_iter().chain(mark.feedback.clone())
}

/// One student's marks, to read.
pub fn one_as_blocks<'a>(marks: &'a [Marked], proofs: &[&str]) -> Vec<Block<'a>> {
    let mut blocks = Vec::new();
    for (name, mark) in marks {
        blocks.push(Block::Line(msg::labelled(Text::from(name).toned(Tone::Strong), mark.verdict.label())));
        blocks.extend(explanation(mark).map(|line| Block::Line(formula!("  {}", line))));
        let tree =
            mark.tree.as_ref().filter(|tree| mark.verdict != Verdict::Correct && tree.nodes.len() <= MOST_NODES_DRAWN);
        blocks.extend(tree.map(|tree| Block::Tree(Cow::Borrowed(tree), None)));
    }
    blocks.extend([BLANK, Block::Line(msg::score(correct(marks), marks.len()).toned(Tone::Strong))]);
    if !proofs.is_empty() {
        blocks.push(Block::Line(msg::proofs_not_marked(Text::list(proofs.iter().copied(), ", "))));
    }
    blocks
}

fn results(marks: &[Marked], style: Style) -> Value {
    let result = |(name, mark): &Marked| json!({"name": name, "verdict": mark.verdict.name(), "read_as": string(&mark.read_as, style), "feedback": string(&mark.feedback, style), "fault": mark.fault});
    marks.iter().map(result).collect()
}

/// One student's marks, as JSON.
pub fn one_as_json(marks: &[Marked], proofs: &[&str], style: Style) -> Value {
    json!({"results": results(marks, style), "correct": correct(marks), "total": marks.len(), "self_marked": proofs})
}

/// One student's marks, a row per answer.
pub fn write_one_as_csv(marks: &[Marked], style: Style, out: &mut dyn Write) -> io::Result<()> {
    let row = |(name, mark): &Marked| {
        vec![
            style.string(&name.into()),
            mark.verdict.name().into(),
            string(&mark.read_as, style),
            string(&mark.feedback, style),
        ]
    };
    let header = ["name", "verdict", "read_as", "feedback"].map(String::from).to_vec();
    csv::write_rows([header].into_iter().chain(marks.iter().map(row)), style, out)
}
