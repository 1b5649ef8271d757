//! Tunstall's variable-to-fixed code.

mod by_hand;
mod marking;

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Itertools;
use num_traits::CheckedDiv;

use crate::exact::{LogSum, Real, digit_char, ratio, whole, width_for, word};
use crate::input::{Result, message, number};
use crate::limits::Limit;
use crate::methods::shared::entropy_slips;
use crate::methods::shared::symbol_codes::Blocks;
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::*;
use crate::problem::sizes::{Coded, Compression};
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Board, Chapter, Family, Method, Problem, Route, Solution, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::source::Source;
use crate::theory::tunstall::{self, Phrase};
use crate::view::tree::{Leaf, Tree};
use crate::view::{BLANK, Block, Focus};

/// Larger dictionaries are neither drawn nor redrawn at each step.
const MOST_DRAWN: usize = 1024;
/// Letters of a phrase shown in a sentence.
const LONGEST_SHOWN: usize = 40;

values! {
    PHRASEBOOK = "code", value_code, "", Phrasebook, define_phrasebook,
        asked(|_| msg::ask_tunstall_code()).entry_asked(msg::ask_word_of);
    PHRASES = "phrases", value_phrases, "", Count, define_phrases,
        asked(|_| msg::ask_phrases());
    PHRASE_LENGTH = "mean_phrase_length", value_phrase_length, "", Number, define_mean_phrase_length,
        asked(|_| msg::ask_mean_phrase_length());
}

static WORD_BITS: Key = LENGTH
    .adapted()
    .stated_as(|_| msg::data_word_bits())
    .suggesting(|source| (width_for(source.len(), 2) + 1).max(3).to_string());

/// What `kraftbench solve tunstall` runs.
pub static METHOD: Method = Method {
    name: "tunstall",
    family: Family::Others,
    title: msg::method_tunstall,
    about: msg::about_tunstall,
    inputs: &[&SOURCE],
    options: &[&WORD_BITS, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS],
    values: &[
        &PHRASEBOOK,
        &PHRASES,
        &PHRASE_LENGTH,
        &RATE,
        &ENTROPY,
        &EFFICIENCY,
        &ORIGINAL_LENGTH,
        &COMPRESSION_RATIO,
        &GAIN_RATIO,
    ],
    asks: &["phrases", "code", "mean_phrase_length", "rate"],
    example: &[("source", "a=0.8 b=0.1 c=0.1"), ("length", "3")],
    solve,
    drill: |dice| {
        let (letters, length) = dice.by_level([(2, "2"), (3, "3"), (2, "3")]);
        vec![("source", dice.letters(letters, 10)), ("length", length.into())]
    },
};

/// A source with its Tunstall dictionary.
pub struct Dictionary {
    /// The source, without its impossible letters.
    pub source: Arc<Source>,
    /// Bits per word.
    pub length: usize,
    /// The phrases that were extended, in order.
    pub extended: Vec<Phrase>,
    /// The phrases that have a word.
    pub leaves: Vec<Phrase>,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let blocks = Blocks::new(typed.source, 1, &mut solution.commentary.notes)?.sized(typed.sum, problem)?;
    solution.compression = Some(Compression::new(blocks.baseline(2), blocks.counted, Coded::PerSymbol(&RATE)));
    let Blocks { source, entropy, .. } = blocks;
    if source.len() < 2 {
        return Err(msg::tunstall_needs_two().into());
    }
    let (length, extended) = problem.required(&LENGTH, |text| {
        let length = number::bounded(text, 1, Limit::CodeLength)?;
        Limit::Symbols.check(1u64 << length.min(32))?;
        if 1 << length < source.len() {
            return Err(msg::too_few_words(length, 1usize << length, source.len()).into());
        }
        Ok((length, tunstall::extended(&source, 1 << length)?))
    })?;
    let dictionary = Arc::new(Dictionary { leaves: tunstall::leaves(&source, &extended), source, length, extended });
    let mean = tunstall::mean_length(&dictionary.source, &dictionary.extended);
    let rate = whole(length) / &mean;
    solution.commentary.state(msg::convention_tunstall());
    solution.put(&PHRASEBOOK, dictionary.code(&dictionary.leaves));
    solution.put(&PHRASES, dictionary.leaves.len());
    solution.put(&PHRASE_LENGTH, &mean);
    solution.lead(&ENTROPY, entropy.clone());
    solution.lead(&RATE, &rate);
    solution.lead(&EFFICIENCY, Real::from(LogSum::times(&entropy, &rate.recip())));
    solution.pitfalls.formula(&RATE, &[&PHRASE_LENGTH], move |mean| whole(length).checked_div(&mean[0]));
    solution.pitfalls.formula(&EFFICIENCY, &[&ENTROPY, &RATE], |given| given[0].checked_div(&given[1]));

    solution.pitfalls.slip(&RATE, msg::slip_rate_upside_down(), move || Some(rate.recip().into()));
    entropy_slips::record(&mut solution, &ENTROPY, dictionary.source.clone());
    let letters: usize = dictionary.leaves.iter().map(|leaf| leaf.letters.len()).sum();
    let unweighted = ratio(letters, dictionary.leaves.len());
    solution.pitfalls.slip(&PHRASE_LENGTH, msg::slip_unweighted(), move || Some((&unweighted).into()));
    solution.pitfalls.slip(&PHRASES, msg::slip_words_not_phrases(), move || Some((1usize << length).into()));
    work_out(&mut solution, dictionary.clone());
    solution.marking.judge = dictionary.clone();
    Ok(solution.shown_by(dictionary))
}

/// From the size of the dictionary to the efficiency.
fn work_out(solution: &mut Solution, dictionary: Arc<Dictionary>) {
    let (letters, extensions, length) = (dictionary.source.len(), dictionary.extended.len(), dictionary.length);
    let phrases = move |_: &Values| vec![figures!("{} + {}·({} − 1)", letters, extensions, letters)];
    let phrases = Worked::new(formula!("N + e·(N − 1)"), phrases);
    solution.presentation.work_out(&PHRASES, phrases.remarking(msg::worked_extensions(letters, extensions)));
    solution.presentation.work_out(&ENTROPY, sums::entropy(dictionary.source.clone()));
    let mean = Worked::new(formula!("Σ p·n"), move |_| {
        let term = |leaf: &Phrase| figures!("{}·{}", leaf.probability(), leaf.letters.len());
        vec![Figures::sum(dictionary.leaves.len(), |leaf| term(&dictionary.leaves[leaf]))]
    });
    let mean = mean.named(formula!("M")).counting(Unit::Symbols);
    solution.presentation.work_out(&PHRASE_LENGTH, mean.remarking(msg::worked_phrase_lengths()));
    let rate = move |known: &Values| vec![figures!("{}/{}", length, known.figures(&PHRASE_LENGTH))];
    let rate = Worked::new(formula!("l/M"), rate).counting(Unit::Bits);
    solution.presentation.work_out(&RATE, rate.remarking(msg::worked_word_length(length)));
    let efficiency = |known: &Values| vec![figures!("{}/{}", known.figures(&ENTROPY), known.figures(&RATE))];
    solution.presentation.work_out(&EFFICIENCY, Worked::new(formula!("H/R"), efficiency));
}

impl Dictionary {
    /// A phrase as it is written.
    pub fn name(&self, phrase: &Phrase) -> String {
        message::write(&phrase.letters, &self.source.symbols)
    }

    /// A phrase and its probability.
    pub fn described(&self, phrase: &Phrase) -> Text {
        formula!(
            "{} ({})",
            Text::excerpt(&self.name(phrase), LONGEST_SHOWN),
            Text::number(phrase.probability(), Form::Natural)
        )
    }

    /// Some phrases, numbered in binary.
    pub fn code(&self, leaves: &[Phrase]) -> Value {
        let words = (0..leaves.len()).map(|number| Value::Digits(word(&number.into(), 2, self.length)));
        Value::map(leaves.iter().map(|leaf| self.name(leaf)).zip(words))
    }

    /// The tree of some phrases, whose branches are letters.
    pub fn tree(&self, leaves: &[Phrase], lit: Option<usize>) -> Block<'static> {
        let symbols = &self.source.symbols;
        if symbols.len() > 36 || leaves.len() > MOST_DRAWN {
            return Block::Line(msg::tree_too_large());
        }
        let words: Vec<String> =
            leaves.iter().map(|leaf| leaf.letters.iter().map(|&letter| digit_char(letter)).collect()).collect();
        let leaf =
            |(row, word): (usize, _)| Leaf { word, label: Text::symbol(self.name(&leaves[row])), items: row..row + 1 };
        let mut tree =
            Tree::of_words(symbols.len() as u32, words.iter().map(String::as_str).enumerate().map(leaf).collect());
        tree.weigh(|row| leaves[row].probability(), |sum| Text::number(sum, Form::Natural));
        // The branches spell the phrase; its word is its number, known once the dictionary is full.
        tree.hide_words();
        for row in (0..leaves.len()).filter(|_| leaves.len() == self.leaves.len()) {
            if let Some(node) = tree.node_of(row) {
                tree.nodes[node].word = word(&row.into(), 2, self.length);
            }
        }
        if let Some(letters) = symbols
            .iter()
            .map(|symbol| {
                symbol.chars().exactly_one().ok().filter(|letter| letter.is_alphanumeric() && letter.len_utf8() < 3)
            })
            .collect::<Option<Vec<char>>>()
        {
            tree.nodes
                .iter_mut()
                .for_each(|node| node.digit = node.digit.and_then(|digit| Some(letters[digit.to_digit(36)? as usize])));
        }
        let lit = lit.and_then(|row| tree.node_of(row));
        Block::Tree(Cow::Owned(tree), lit)
    }

    /// Why a phrase is extended, when it is the `done`-th.
    pub fn extension_reason(&self, phrase: &Phrase, done: usize) -> Text {
        msg::step_tunstall(
            self.described(phrase),
            self.source.len() + done * (self.source.len() - 1),
            1usize << self.length,
        )
    }
}

impl Working for Arc<Dictionary> {
    fn titles(&self) -> Vec<Text> {
        vec![msg::key_dictionary(), msg::view_tree()]
    }

    fn outline(&self) -> Vec<Chapter> {
        vec![Chapter::Steps, Chapter::View(1), Chapter::View(0)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let is_whole = focus.step >= self.steps() || self.leaves.len() > MOST_DRAWN;
        let leaves = if is_whole {
            Cow::Borrowed(&self.leaves[..])
        } else {
            Cow::Owned(tunstall::leaves(&self.source, &self.extended[..focus.step]))
        };
        if view == 1 {
            return vec![self.tree(&leaves, focus.selected)];
        }
        let table = Block::table(
            vec![msg::column_phrase(), formula!("p"), msg::column_word()],
            leaves.len(),
            focus.selected,
            move |row| {
                let (name, probability) =
                    (self.name(&leaves[row]), Text::number(leaves[row].probability(), Form::Natural));
                let name = if self.source.symbols.iter().take(256).any(|symbol| symbol.contains(' ')) {
                    Text::symbol(name)
                } else {
                    name.into()
                };
                [name, probability]
                    .into_iter()
                    .chain(is_whole.then(|| Text::from(word(&row.into(), 2, self.length)).toned(Tone::Word)))
                    .collect()
            },
        );
        vec![table, BLANK, Block::Results]
    }

    fn steps(&self) -> usize {
        self.extended.len()
    }

    fn reason(&self, done: usize) -> Text {
        done.checked_sub(1).map_or_else(msg::about_tunstall, |step| self.extension_reason(&self.extended[step], done))
    }

    fn board(&self) -> Option<Box<dyn Board>> {
        Some(Box::new(by_hand::Extensions::new(self.clone())))
    }

    fn leaves(&self) -> usize {
        self.leaves.len()
    }

    fn route(&self) -> Route {
        Route::Tree
    }

    fn items(&self) -> usize {
        self.leaves.len()
    }
}
