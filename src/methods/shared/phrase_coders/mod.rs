//! What the coders that work phrase by phrase share: the message with one phrase lit, steps and moves.

pub mod bytes;
pub mod numbering;
pub mod tokens;

use std::ops::Range;

use crate::input::message;
use crate::problem::sizes::Compression;
use crate::problem::values::{DECODED, ENCODED_LENGTH, INDICES, Kind, Value};
use crate::problem::worked::Worked;
use crate::problem::{Chapter, Move, Solution, Working};
use crate::text::{Style, Text, Tone, msg};
use crate::theory::dictionary::Parsing;
use crate::view::{BLANK, Block, Focus, Strip};

/// Symbols of a phrase shown before an ellipsis.
const LONGEST_SHOWN: usize = 40;
/// Phrases shown on screen before the lit one, and after it.
const SHOWN_BEFORE: usize = 30;
const SHOWN_AFTER: usize = 60;
/// Phrases shown in print.
const MOST_PRINTED: usize = 2_000;

/// Phrases on one bar of a diagram.
const PHRASES_PER_BAR: usize = 8;

/// A message cut into phrases, with the names of its symbols.
pub struct Phrases<T> {
    /// The phrases and their tokens.
    pub parsing: Parsing<T>,
    /// Whether the tokens were given and the message is the result.
    pub decoding: bool,
    /// The names of the symbols.
    pub symbols: Vec<String>,
    /// What stands between two symbols.
    pub separator: &'static str,
}

impl<T> Phrases<T> {
    /// Names the symbols of a parsing.
    pub fn new(parsing: Parsing<T>, symbols: Vec<String>, decoding: bool) -> Self {
        Phrases { decoding, ..Phrases::encoded(parsing, symbols) }
    }

    /// The parsing of a message that was given.
    pub fn encoded(parsing: Parsing<T>, symbols: Vec<String>) -> Self {
        Phrases { parsing, decoding: false, separator: message::separator(&symbols), symbols }
    }

    /// The parsing that given tokens stand for.
    pub fn decoded(parsing: Parsing<T>, symbols: Vec<String>) -> Self {
        Phrases { decoding: true, ..Phrases::encoded(parsing, symbols) }
    }

    /// The number of phrases.
    pub fn len(&self) -> usize {
        self.parsing.ends.len()
    }

    /// One symbol.
    pub fn symbol(&self, symbol: usize) -> Text {
        Text::symbol(&self.symbols[symbol])
    }

    /// Part of the message, whole.
    pub fn string(&self, span: Range<usize>) -> String {
        let names: Vec<&str> = self.parsing.message[span].iter().map(|&symbol| self.symbols[symbol].as_str()).collect();
        names.join(self.separator)
    }

    /// Part of the message, cut if it is long.
    pub fn text(&self, span: Range<usize>) -> Text {
        Text::some(self.parsing.message[span].iter().map(|&symbol| self.symbol(symbol)), self.separator, LONGEST_SHOWN)
    }

    /// One phrase.
    pub fn phrase(&self, phrase: usize) -> Text {
        self.text(self.parsing.span(phrase))
    }

    /// The whole message as a value.
    pub fn message(&self) -> Value {
        Value::Symbols(self.string(0..self.parsing.message.len()))
    }
}

/// A coder that makes one step per phrase.
pub trait Coder: Send + Sync + 'static {
    /// What it sends for a phrase.
    type Token;

    /// The message and its tokens.
    fn phrases(&self) -> &Phrases<Self::Token>;

    /// What is sent for a phrase, and how an answer to that is read.
    fn output(&self, phrase: usize) -> (Kind, Value);

    /// The heads of the trace table.
    fn headers(&self) -> Vec<Text>;

    /// One row of the trace.
    fn row(&self, row: usize) -> Vec<Text>;

    /// The rows of the trace after some phrases.
    fn rows(&self, done: usize) -> usize {
        done
    }

    /// The phrase that a row of the trace belongs to.
    fn phrase_on(&self, row: usize) -> usize {
        row
    }

    /// The title of its own view, if it has one.
    fn title(&self) -> Option<Text> {
        None
    }

    /// Its own view after `done` phrases, about the phrase that is `lit`.
    fn picture(&self, _done: usize, _lit: Option<usize>) -> Vec<Block<'_>> {
        Vec::new()
    }

    /// Whether that view tells of one phrase alone, rather than of all those so far.
    fn pictures_one_phrase(&self) -> bool {
        false
    }

    /// The rule, in the direction being worked.
    fn rule(&self) -> Text;

    /// Why a phrase is coded as it is.
    fn step(&self, phrase: usize) -> Text;
}

struct Traced<C>(C);

/// Adds the size in bits of a coded message. Its `symbols` took `width` bits each, unless the problem says otherwise.
pub fn put_sizes(solution: &mut Solution, symbols: usize, width: usize, encoded: usize, counted: Worked) {
    if solution.value(ENCODED_LENGTH.name).is_none() {
        solution.put(&ENCODED_LENGTH, encoded);
    }
    solution.compression = Some(Compression::of_message(symbols, width, &ENCODED_LENGTH).in_sight(counted));
}

/// Finishes the solution of a coder, whose message is a result only when it was decoded.
pub fn traced_by(mut solution: Solution, coder: impl Coder) -> Solution {
    let phrases = coder.phrases();
    solution.setting.spaced = !phrases.separator.is_empty();
    solution.setting.alphabet = phrases.symbols.clone();
    if solution.value(DECODED.name).is_none() {
        solution.put_unless_given(&DECODED, phrases.message(), !phrases.decoding);
    }
    // The line of what is sent and the line of the message give these.
    solution.presentation.fold(&[&INDICES, &DECODED]);
    let tokens = phrases.len();
    solution.pitfalls.slip(&ENCODED_LENGTH, msg::slip_tokens_not_bits(), move || Some(tokens.into()));
    solution.shown_by(Traced(coder))
}

impl<C: Coder> Traced<C> {
    /// The phrases and the outputs, one line each. What the work starts from is shown ahead, faint.
    fn message(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let phrases = self.0.phrases();
        let (first, most) =
            lit.map_or((0, MOST_PRINTED), |lit| (lit.saturating_sub(SHOWN_BEFORE), SHOWN_BEFORE + SHOWN_AFTER));
        let line = |label: Text, separator: &str, piece: &dyn Fn(usize) -> Text, ahead: Option<Text>| {
            let toned = |phrase| piece(phrase).toned(if Some(phrase) == lit { Tone::Kept } else { Tone::Plain });
            let read = (first < done).then(|| Text::some((first..done).map(toned), separator, most));
            let parts =
                (first > 0).then(|| "…".into()).into_iter().chain(read).chain(ahead.map(|rest| rest.toned(Tone::Dim)));
            Block::Line(msg::labelled(label.toned(Tone::Strong), Text::list(parts, separator)))
        };
        let output = |phrase| self.0.output(phrase).1.text(LONGEST_SHOWN);
        let ahead = |wanted: bool| wanted && done < phrases.len();
        let unread = ahead(!phrases.decoding)
            .then(|| phrases.text(phrases.parsing.span(done).start..phrases.parsing.message.len()));
        let waiting = ahead(phrases.decoding).then(|| Text::some((done..phrases.len()).map(output), " ", SHOWN_BEFORE));
        let between = if phrases.separator.is_empty() { " " } else { " | " };
        // In print, what is sent stands among the data or the results.
        if lit.is_none() && done == phrases.len() {
            return vec![
                line(msg::cut_into_phrases(), between, &|phrase| phrases.phrase(phrase), None),
                BLANK,
                Block::Results,
            ];
        }
        vec![
            line(msg::key_message(), between, &|phrase| phrases.phrase(phrase), unread),
            line(msg::sent(), " ", &output, waiting),
            BLANK,
            Block::Results,
        ]
    }
}

impl<C: Coder> Working for Traced<C> {
    fn titles(&self) -> Vec<Text> {
        [msg::view_trace(), msg::view_results()].into_iter().chain(self.0.title()).collect()
    }

    fn outline(&self) -> Vec<Chapter> {
        let own = if self.0.pictures_one_phrase() { Chapter::Aside(2) } else { Chapter::View(2) };
        [Chapter::Steps, Chapter::View(0), Chapter::View(1)].into_iter().chain(self.0.title().map(|_| own)).collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let lit = focus.selected.map(|row| self.0.phrase_on(row).min(focus.step.saturating_sub(1)));
        match view {
            0 => vec![Block::table(self.0.headers(), self.0.rows(focus.step), focus.selected, |row| self.0.row(row))],
            1 => self.message(focus.step, lit),
            _ => self.0.picture(focus.step, lit.filter(|_| focus.step > 0)),
        }
    }

    fn diagram(&self) -> Option<Block<'_>> {
        let (phrases, style) = (self.0.phrases(), Style::default());
        let output = |phrase: usize| style.string(&self.0.output(phrase).1.text(LONGEST_SHOWN));
        let row = |first: usize| {
            let shown = first..phrases.len().min(first + PHRASES_PER_BAR);
            let names: Vec<[String; 2]> =
                shown.map(|phrase| [style.string(&phrases.phrase(phrase)), output(phrase)]).collect();
            let widths: Vec<_> = names
                .iter()
                .map(|[phrase, output]| (phrase.chars().count().max(output.chars().count()) + 2).into())
                .collect();
            [0, 1].map(|line| Strip {
                ends: (line == 0).then_some((Text::EMPTY, Text::EMPTY)),
                ..Strip::shares(&names.iter().map(|pair| pair[line].clone()).collect::<Vec<_>>(), &widths)
            })
        };
        Some(Block::Strips((0..phrases.len().min(MOST_PRINTED)).step_by(PHRASES_PER_BAR).flat_map(row).collect()))
    }

    fn steps(&self) -> usize {
        self.0.phrases().len()
    }

    fn reason(&self, done: usize) -> Text {
        done.checked_sub(1).map_or_else(|| self.0.rule(), |phrase| self.0.step(phrase))
    }

    fn items(&self) -> usize {
        self.0.rows(self.steps())
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        self.0.rows(done).checked_sub(1)
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let phrases = Some(self.0.phrases()).filter(|phrases| done < phrases.len())?;
        let (span, (kind, output), rule) = (phrases.parsing.span(done), self.0.output(done), self.0.rule());
        Some(if phrases.decoding {
            let prompt = msg::ask_phrase(output.text(LONGEST_SHOWN));
            Move { prompt, kind: Kind::Message, value: Value::Symbols(phrases.string(span)), rule }
        } else {
            let prompt = msg::ask_output(phrases.text(span.start..phrases.parsing.message.len()));
            Move { prompt, kind, value: output, rule }
        })
    }
}
