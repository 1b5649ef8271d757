//! A note as blocks, for the screen and for documents, and as JSON.

use serde_json::{Value, json};

use super::problem_blocks;
use crate::exercise::notes::{self, Note};
use crate::text::{Prose, Style, Text, Tone, formula, msg};
use crate::view::{BLANK, Block};

/// The data of an example are cut after this many characters.
const LONGEST_DATA: usize = 200;

/// Whether the idea of a note and its usual mistake are shown. They would answer a question that asks for a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Idea {
    /// They are shown.
    Shown,
    /// A sentence says why they are not.
    Withheld,
}

/// A line that starts and ends with a formula, and is not a sentence, is set off from the margin.
fn paragraph(en: &str, fr: &str) -> Block<'static> {
    let text = Text::from(&Prose { en: en.into(), fr: fr.into() });
    if en.starts_with('$') && en.ends_with('$') {
        Block::Line(formula!("    {}", text.toned(Tone::Word)))
    } else {
        Block::Line(text)
    }
}

fn paragraphs(prose: &Prose) -> Vec<Block<'static>> {
    if prose.en.lines().count() != prose.fr.lines().count() {
        return vec![Block::Line(prose.into())];
    }
    prose.en.lines().zip(prose.fr.lines()).map(|(en, fr)| paragraph(en, fr)).collect()
}

fn part(heading: Text, body: &Prose) -> impl Iterator<Item = Block<'static>> + use<> {
    [BLANK, Block::Line(heading.toned(Tone::Strong))].into_iter().chain(paragraphs(body))
}

/// What a note says, from its references to the data of its example.
pub fn blocks(note: &Note, idea: Idea) -> Vec<Block<'static>> {
    let origin = std::iter::once(note.kind.label()).chain(note.references.as_ref().map(Text::from));
    let mut blocks = vec![Block::Line(Text::list(origin, " – ").toned(Tone::Dim)), BLANK];
    blocks.extend(paragraphs(&note.statement));
    match idea {
        Idea::Shown => {
            let heading = if note.kind.is_proved() { msg::note_proof() } else { msg::note_idea() };
            blocks.extend(part(heading, &note.idea).chain(part(msg::note_mistake(), &note.mistake)));
        }
        Idea::Withheld => blocks.extend([BLANK, Block::Line(msg::idea_withheld().toned(Tone::Dim))]),
    }
    blocks.extend(part(msg::note_example((note.problem.method.title)()), &note.example));
    blocks.extend(problem_blocks(&note.problem, LONGEST_DATA));
    blocks
}

/// The notes to read next and the exercises to try, after a blank line.
fn links(note: &Note) -> Vec<Block<'static>> {
    let related: Vec<Text> = note.see.iter().filter_map(|id| notes::named(id)).map(Note::heading).collect();
    let exercises: Vec<Text> = note.exercise_ids().map(Text::from).collect();
    let lists = [(msg::note_see_also(), related), (msg::note_exercises(), exercises)];
    let lines = lists.into_iter().filter(|(_, items)| !items.is_empty()).map(|(label, items)| {
        Block::Line(msg::labelled(label.toned(Tone::Strong), Text::list(items, msg::note_separator())))
    });
    std::iter::once(BLANK).chain(lines).collect()
}

/// The whole note, with the command that opens its example.
pub fn printed(note: &Note) -> Vec<Block<'static>> {
    let command = formula!("kraftbench open {}", note.as_exercise().id);
    let mut printed = blocks(note, Idea::Shown);
    printed.push(Block::Line(msg::labelled(msg::note_to_open().toned(Tone::Strong), command)));
    printed.extend(links(note));
    printed
}

/// A note as data.
pub fn as_json(note: &Note, style: Style) -> Value {
    let say = |prose: &Prose| style.string(&prose.into());
    let keys = note.problem.entries().map(|(key, text)| (key.name.to_string(), Value::from(text)));
    let method = ("method".to_string(), Value::from(note.problem.method.name));
    json!({
        "id": note.id,
        "kind": note.kind.name(),
        "title": say(&note.title),
        "references": note.references.as_ref().map(say),
        "statement": say(&note.statement),
        "idea": say(&note.idea),
        "mistake": say(&note.mistake),
        "example": say(&note.example),
        "problem": std::iter::once(method).chain(keys).collect::<serde_json::Map<_, _>>(),
        "methods": note.methods,
        "values": note.values,
        "exercises": note.exercise_ids().collect::<Vec<_>>(),
        "see": note.see,
    })
}
