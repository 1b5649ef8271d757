//! How a classified code is shown: its table, its tree, the test of Sardinas and Patterson, and its readings.

use std::borrow::Cow;

use num_traits::One;

use crate::methods::shared::symbol_codes::pictures::KraftPicture;
use crate::methods::shared::symbol_codes::walk::{Messages, Walk};
use crate::problem::marking::named_code::Named;
use crate::problem::{Chapter, Route, Working};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::code::Code;
use crate::theory::source::Source;
use crate::view::tree::Tree;
use crate::view::{BLANK, Block, Focus};

/// Suffixes named in a sentence.
const MOST_NAMED: usize = 12;

/// A code, and all that was found about it.
pub struct Classified {
    pub symbols: Vec<String>,
    /// Their words.
    pub code: Code,
    /// Their probabilities.
    pub source: Option<Source>,
    /// A prefix code with the same lengths, when this one is not prefix.
    pub equivalent: Option<Code>,
    /// The suffixes of each round of the test.
    pub rounds: Vec<Vec<String>>,
    /// How the test ends.
    pub conclusion: Text,
    /// The readings of the digits to decode.
    pub parses: Option<Vec<Vec<usize>>>,
    /// What is encoded and decoded.
    pub messages: Messages,
    /// The tree of the code.
    pub tree: Tree,
    /// Its Kraft sum.
    pub kraft: KraftPicture,
}

/// Whom a table is for.
enum Audience {
    Readers,
    Scripts,
}

impl Classified {
    fn walk(&self) -> Walk<'_> {
        Walk { symbols: &self.symbols, code: &self.code, messages: &self.messages }
    }

    fn set(&self, round: usize, most: usize) -> Text {
        let suffixes = &self.rounds[round];
        let members = if suffixes.is_empty() {
            "∅".into()
        } else {
            formula!("{{}}", Text::some(suffixes.iter().map(Text::digits), ", ", most))
        };
        formula!("S_{} = {}", round + 1, members)
    }

    /// The words, their probabilities and the equivalent code. Readers also get the terms of the mean length.
    fn table(&self, lit: Option<usize>, audience: Audience) -> Block<'_> {
        let weighted = self.source.as_ref().filter(|_| matches!(audience, Audience::Readers));
        let mut headers = vec![formula!("x"), msg::column_word(), formula!("l")];
        headers.extend(self.source.as_ref().map(|_| formula!("p(x)")));
        headers.extend(weighted.map(|_| formula!("p·l")));
        headers.extend(self.equivalent.as_ref().map(|_| msg::value_equivalent_code()));
        Block::table(headers, self.symbols.len(), lit, move |row| {
            let (word, length) =
                (|code: &Code| Text::digits(&code.words[row]).toned(Tone::Word), self.code.words[row].len());
            let mut cells = vec![Text::symbol(&self.symbols[row]), word(&self.code), length.into()];
            cells.extend(self.source.as_ref().map(|source| source.probability(row).into()));
            cells.extend(weighted.map(|source| {
                let form = Form::multiples_of(&source.share(&One::one()));
                Text::number(source.share(&(&source.weights[row] * length)), form)
            }));
            cells.extend(self.equivalent.as_ref().map(word));
            cells
        })
    }
}

impl Working for Classified {
    fn titles(&self) -> Vec<Text> {
        let mut titles = vec![msg::view_properties(), msg::view_tree(), msg::view_suffixes(), msg::view_kraft()];
        titles.extend(self.parses.as_ref().map(|_| msg::view_readings()));
        titles
    }

    fn outline(&self) -> Vec<Chapter> {
        // The steps are those of the test of Sardinas and Patterson.
        let test = (2..self.titles().len()).map(Chapter::View);
        [Chapter::View(0), Chapter::View(1), Chapter::Steps].into_iter().chain(test).collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.table(focus.selected, Audience::Readers), BLANK, Block::Results],
            1 => {
                let lit = focus.selected.and_then(|item| self.tree.node_of(item));
                self.walk().blocks(focus.step.saturating_sub(self.steps()), Cow::Borrowed(&self.tree), lit)
            }
            2 => {
                let sets = (0..focus.step.min(self.steps())).map(|round| self.set(round, 100));
                let code = formula!("C = {{}}", Text::some(self.code.words.iter().map(Text::digits), ", ", 100));
                let end = (focus.step >= self.steps()).then(|| [Text::EMPTY, self.conclusion.clone()]);
                [code].into_iter().chain(sets).chain(end.into_iter().flatten()).map(Block::Line).collect()
            }
            3 => KraftPicture::blocks(Cow::Borrowed(&self.kraft), focus.selected),
            _ => {
                let (parses, named) =
                    (self.parses.as_deref().unwrap_or_default(), Named { symbols: &self.symbols, code: &self.code });
                let headers = vec![formula!("n"), msg::column_reading(), msg::column_wanted()];
                let row = move |row: usize| {
                    let words =
                        Text::some(parses[row].iter().map(|&symbol| Text::digits(&named.code.words[symbol])), " ", 40);
                    vec![(row + 1).into(), named.reading(&parses[row]), words.toned(Tone::Word)]
                };
                vec![if parses.is_empty() {
                    Block::Line(msg::no_reading())
                } else {
                    Block::table(headers, parses.len(), None, row)
                }]
            }
        }
    }

    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        if view == 0 { vec![self.table(None, Audience::Scripts)] } else { self.blocks(view, focus) }
    }

    fn steps(&self) -> usize {
        self.rounds.len()
    }

    fn message_steps(&self) -> usize {
        self.messages.steps()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        self.walk().symbol_at(done.saturating_sub(self.steps()))
    }

    fn reason(&self, done: usize) -> Text {
        let sentence = match done {
            0 => return msg::start_suffixes(),
            _ if done > self.steps() => return self.walk().reason(done - self.steps()),
            1 => msg::step_first_suffixes(self.set(0, MOST_NAMED)),
            _ => msg::step_next_suffixes(done - 1, self.set(done - 1, MOST_NAMED)),
        };
        if done == self.steps() { formula!("{} {}", sentence, self.conclusion.clone()) } else { sentence }
    }

    fn route(&self) -> Route {
        Route::GivenWords
    }

    fn items(&self) -> usize {
        self.symbols.len()
    }
}
