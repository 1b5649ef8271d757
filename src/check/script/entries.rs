//! Words and lengths that are asked one by one: together they must belong to one valid code.

use itertools::Itertools;

use super::links::GivenCode;
use super::{Ground, Script};
use crate::check::Verdict;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::limits::Limit;
use crate::problem::marking::OwnCode;
use crate::problem::values::{COUNTS, Kind};
use crate::text::{Text, msg};
use crate::theory::code::Code;

/// Other answers named in a clash, before an ellipsis.
const MOST_NAMED: usize = 4;

/// What one line says of the word of one symbol.
#[derive(Clone, Copy)]
struct Entry<'a> {
    line: usize,
    symbol: usize,
    length: usize,
    word: Option<&'a str>,
}

impl Entry<'_> {
    /// Whether it agrees with all that is known of a code.
    fn belongs_to(&self, own: &OwnCode) -> bool {
        let words = self.word.zip(own.code.as_ref());
        own.lengths[self.symbol] == self.length && words.is_none_or(|(word, code)| code.words[self.symbol] == word)
    }
}

/// Whether a question asks for one word of a code, or for its length.
pub fn is_entry(asked: &Asked) -> bool {
    let is_of_a_word = asked.entry.is_some() && asked.name != COUNTS.name;
    is_of_a_word && !asked.symbols().is_empty() && matches!(asked.kind, Kind::Digits | Kind::Count)
}

/// Whether one valid code has all these entries. A search that gives up counts for the student.
fn hold_together(entries: &[Entry], asked: &Asked) -> bool {
    let words = entries.iter().filter_map(|entry| Some((entry.symbol, entry.word?))).unique().collect_vec();
    let lengths = entries.iter().map(|entry| (entry.symbol, entry.length)).unique().collect_vec();
    if !words.iter().map(|(symbol, _)| symbol).all_unique() || !lengths.iter().map(|(symbol, _)| symbol).all_unique() {
        return false;
    }
    asked.marking().judge.hold_together(&words, &lengths)
}

impl Script<'_> {
    fn entry(&self, line: usize) -> Option<Entry<'_>> {
        let asked = Some(&self.lines[line].asked).filter(|asked| is_entry(asked))?;
        let (length, word) = match self.lines[line].answer.as_ref()? {
            Answer::Digits(word) => (word.len(), Some(word.as_str())),
            answer => {
                let length = answer.value(asked).fraction().filter(|length| length.is_integer())?;
                (usize::try_from(length.to_integer()).ok()?, None)
            }
        };
        let is_length = (1..=Limit::CodeLength.max()).contains(&length);
        is_length.then_some(Entry { line, symbol: asked.entry?, length, word })
    }

    /// Whether a line gives a word, or a length that a word can have.
    pub(super) fn gives_entry(&self, line: usize) -> bool {
        self.entry(line).is_some()
    }

    /// The entries given for the code of a line, its own included.
    fn entries(&self, line: usize) -> Vec<Entry<'_>> {
        let all = (0..self.lines.len()).filter_map(|other| self.entry(other));
        all.filter(|entry| self.share_code(line, entry.line)).collect()
    }

    /// Marks wrong the entries that are each possible, but not together.
    pub(super) fn refuse_clashing_entries(&mut self) {
        let clashes = (0..self.lines.len()).map(|line| self.clashes(line)).collect_vec();
        for (line, others) in clashes.into_iter().enumerate().filter(|(_, others)| !others.is_empty()) {
            let names = Text::some(others.into_iter().map(|other| msg::quoted(self.label(other))), ", ", MOST_NAMED);
            self.lines[line].judged = Verdict::Wrong.because(msg::entries_clash(names));
            self.lines[line].ground = Some(Ground::Clash);
        }
    }

    /// The entries that a line cannot stand with: one by one or, if no two clash, all together.
    fn clashes(&self, line: usize) -> Vec<usize> {
        let is_possible = |entry: &Entry| self.lines[entry.line].judged.is_correct();
        let Some(own) = self.entry(line).filter(is_possible) else { return Vec::new() };
        if let Some(whole) = self.own_code(line).filter(|whole| whole.own.valid && !own.belongs_to(&whole.own)) {
            return whole.lines;
        }
        let (asked, group) =
            (&self.lines[line].asked, self.entries(line).into_iter().filter(is_possible).collect_vec());
        if group.len() < 2 || hold_together(&group, asked) {
            return Vec::new();
        }
        let clash = |one: &Entry, other: &Entry| !hold_together(&[*one, *other], asked);
        let some_pair_clashes = group.iter().array_combinations().any(|[one, other]| clash(one, other));
        let others = group.iter().filter(|other| other.line != line && (!some_pair_clashes || clash(&own, other)));
        others.map(|other| other.line).collect()
    }

    /// The code that the entries make up, for the values that depend on it, if every symbol has one.
    pub(super) fn code_from_entries(&self, line: usize) -> Option<GivenCode> {
        let asked = &self.lines[line].asked;
        let entries = Some(self.entries(line)).filter(|entries| !entries.is_empty() && !is_entry(asked))?;
        let of_symbol = |symbol: usize| {
            entries.iter().filter(|entry| entry.symbol == symbol).min_by_key(|entry| entry.word.is_none())
        };
        let count = self.lines[entries[0].line].asked.symbols().len();
        let chosen: Vec<&Entry> = (0..count).map(of_symbol).collect::<Option<_>>()?;
        let words: Option<Vec<String>> = chosen.iter().map(|entry| entry.word.map(String::from)).collect();
        let own = OwnCode {
            lengths: chosen.iter().map(|entry| entry.length).collect(),
            code: words.map(|words| Code { radix: asked.solution.setting.radix, words }),
            valid: chosen.iter().all(|entry| self.lines[entry.line].judged.is_correct()),
        };
        Some(GivenCode { own, lines: chosen.iter().map(|entry| entry.line).collect() })
    }
}
