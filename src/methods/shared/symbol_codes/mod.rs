//! What the six symbol codes share: reading the problem, measuring the code, and its views.

mod algorithm;
pub mod coded_stream;
pub mod construction;
pub mod declaration;
mod expansions;
pub mod huffman_shape;
mod marking;
mod measures;
pub mod pictures;
mod pitfalls;

mod tables;
mod tied_values;
pub(crate) mod totals;
pub mod valid_codes;
mod views;
pub mod walk;

use std::sync::Arc;

pub use algorithm::{Algorithm, Coded};
use construction::{Construction, Listed};
use num_bigint::BigUint;

pub use views::rate_plot;

use crate::exact::{LogSum, Rational, Real, whole};
use crate::input::source::Sum;
use crate::input::{self, Error, Result, number};
use crate::limits::Limit;
use crate::methods::shared::extension::{self, BLOCK_COUNT, BLOCK_ENTROPY, PROBABILITIES};
use crate::methods::shared::stream::Stream;
use crate::problem::keys::{BLOCK, DECODE, LET, MESSAGE, VARIANT};
use crate::problem::marking::Marking;
use crate::problem::values::*;
use crate::problem::{Problem, Solution, Variants, sums};
use crate::text::{Text, msg};
use crate::theory::code::{Code, Measures, Undecodable};
use crate::theory::source::Source;

/// The most tied codes that can be flipped through.
const MOST_VARIANTS: usize = 100;
/// Tied codes are counted for sources up to this size.
const MOST_SYMBOLS_WITH_VARIANTS: usize = 512;

/// The values that depend only on the lengths of a code.
pub static MEASURES: [&ValueSpec; 8] =
    [&MEAN_LENGTH, &RATE, &EFFICIENCY, &REDUNDANCY, &VARIANCE, &KRAFT_SUM, &GAIN, &GAIN_RATIO];

/// A source ready to be coded.
#[derive(Clone, Debug)]
pub struct Blocks {
    /// The symbols of positive probability.
    pub letters: Arc<Source>,
    /// Their blocks, which get the words.
    pub source: Arc<Source>,
    /// Letters per block.
    pub size: usize,
    /// The entropy per letter.
    pub entropy: LogSum,
    /// Every typed symbol, those of probability 0 included.
    pub typed_symbols: Vec<String>,
    /// The sum of the counts, if the source was given by counts.
    pub(crate) counted: Option<BigUint>,
    /// The bits of an uncoded letter, if the problem states them.
    pub(crate) symbol_bits: Option<usize>,
}

/// A source with its code.
pub struct Coding {
    pub algorithm: &'static dyn Algorithm,
    /// The source.
    pub blocks: Blocks,
    /// The symbols in the order that the algorithm lists them.
    pub order: Vec<usize>,
    pub code: Code,
    /// The message to encode, in blocks.
    pub message: Option<Vec<usize>>,
    /// The digits to decode.
    pub digits: Option<String>,
    /// How fast the source emits, and how much.
    stream: Stream,
    /// The names that the problem defines, which are then not those of values of the code.
    own_names: Vec<String>,
}

impl Coding {
    /// The source in the algorithm's order.
    pub fn listed(&self) -> Listed<'_> {
        Listed { source: &self.blocks.source, order: &self.order }
    }

    /// The symbol on a row.
    pub fn name(&self, row: usize) -> Text {
        self.listed().name(row)
    }

    /// The probability of the symbol on a row.
    pub fn probability(&self, row: usize) -> Rational {
        self.blocks.source.probability(self.order[row])
    }

    /// The word of the symbol on a row.
    pub fn word(&self, row: usize) -> &str {
        &self.code.words[self.order[row]]
    }
}

impl Blocks {
    /// The blocks of `size` letters of a source.
    pub fn new(typed: Source, size: usize, notes: &mut Vec<Text>) -> std::result::Result<Blocks, Limit> {
        let has_impossible = typed.weights.iter().any(num_traits::Zero::is_zero);
        let typed_symbols = if has_impossible && size == 1 { typed.symbols.clone() } else { Vec::new() };
        let (letters, impossible) = typed.without_impossible();
        if !impossible.is_empty() {
            notes.push(msg::impossible_symbols(
                impossible.len(),
                Text::some(impossible.iter().map(Text::symbol), " ", 8),
            ));
        }
        if letters.len() == 1 {
            notes.push(msg::lone_symbol());
        }
        let letters = Arc::new(letters);
        let source = if size == 1 { letters.clone() } else { Arc::new(letters.extension(size)?) };
        Ok(Blocks {
            entropy: letters.entropy(),
            letters,
            source,
            size,
            typed_symbols,
            counted: None,
            symbol_bits: None,
        })
    }

    /// A source taken as it is, for a code that has a word even for the symbols of probability 0.
    pub fn of_every_symbol(source: Source) -> Blocks {
        let source = Arc::new(source);
        let (entropy, letters, typed_symbols) = (source.entropy(), source.clone(), Vec::new());
        Blocks { entropy, letters, source, size: 1, typed_symbols, counted: None, symbol_bits: None }
    }

    /// The same with what sizes are measured by: the `sum` of the source as typed, and the problem's baseline.
    pub(crate) fn sized(self, sum: Sum, problem: &Problem) -> Result<Blocks> {
        let counted = if let Sum::Counts(total) = sum { Some(total) } else { None };
        Ok(Blocks { counted, symbol_bits: problem.symbol_bits()?, ..self })
    }

    /// Reads the source and block size of a problem, and starts its solution.
    pub fn read(problem: &Problem) -> Result<(Solution, Blocks)> {
        let (mut solution, typed) = Solution::of_source(problem)?;
        let blocks = problem.required(&BLOCK, |text| {
            // Even two letters pass the limit on blocks long before the one on lengths.
            let too_many = |error| {
                if typed.source.len() > 1 && number::natural(text).is_ok_and(|size| size.bits() > 5) {
                    Limit::Symbols.into()
                } else {
                    error
                }
            };
            let size = number::bounded(text, 1, Limit::SequenceLength).map_err(too_many)?;
            Ok(Blocks::new(typed.source, size, &mut solution.commentary.notes)?)
        })?;
        if blocks.size > 1 && problem.has(&LET) {
            solution.commentary.notes.push(msg::formulas_on_blocks(blocks.size));
        }
        Ok((solution, blocks.sized(typed.sum, problem)?))
    }

    /// One of [`MEASURES`], for a code with these measures.
    pub fn measure(&self, name: &str, measures: &Measures, radix: u32) -> Option<Real> {
        let rate = &measures.mean / whole(self.size);
        let spent = || LogSum::log2(&whole(radix)).times(&rate);
        Some(match name {
            "mean_length" => (&measures.mean).into(),
            "rate" => (&rate).into(),
            "efficiency" => Real::quotient(&self.entropy, &spent()),
            "redundancy" => Real::quotient(&spent().minus(&self.entropy), &spent()),
            "variance" => (&measures.variance).into(),
            "kraft_sum" => (&measures.kraft).into(),
            "gain" => self.baseline(radix).gain(&rate).times(&whole(self.size)).into(),
            "gain_ratio" => self.baseline(radix).gain_ratio(&rate).into(),
            "excess" => self.excess(&measures.mean, radix).into(),
            _ => return None,
        })
    }

    /// Adds the entropy and every measure of `lengths` to a solution, with how they follow from each other.
    pub fn put_measures(&self, solution: &mut Solution, lengths: &[usize], radix: u32) -> Measures {
        let measures = Measures::new(&self.source, lengths, radix);
        solution.setting.radix = radix;
        solution.lead(&ENTROPY, self.entropy.clone());
        for spec in MEASURES {
            let value = self.measure(spec.name, &measures, radix).map_or(Value::Null, Value::from);
            match spec.name {
                "mean_length" | "efficiency" => solution.lead(spec, value),
                "rate" if self.size > 1 => solution.lead(spec, value),
                _ => solution.put(spec, value),
            }
        }
        self.work_out_measures(solution, lengths, &measures);
        self.put_totals(solution, lengths, &measures.mean);
        self.put_derivations(solution);
        self.put_slips(solution, lengths, &measures);
        self.put_rivals(solution, &measures);
        measures
    }

    /// Reads a message of letters as blocks.
    pub fn read_message(&self, text: &str) -> Result<Vec<usize>> {
        let letters = input::message::read(text, &self.letters.symbols)?;
        if !letters.len().is_multiple_of(self.size) {
            return Err(msg::partial_block(letters.len(), self.size).into());
        }
        Ok(letters
            .chunks(self.size)
            .map(|block| block.iter().fold(0, |index, letter| index * self.letters.len() + letter))
            .collect())
    }

    /// Writes a message of blocks as letters.
    pub fn write_message(&self, blocks: &[usize]) -> String {
        let count = self.letters.len();
        let letters = blocks
            .iter()
            .flat_map(|block| (0..self.size as u32).rev().map(move |place| block / count.pow(place) % count));
        input::message::write(&letters.collect::<Vec<_>>(), &self.letters.symbols)
    }
}

/// The code that `variant` asks for among `all` that ties allow, or else `usual`.
pub fn choose_variant<T: PartialEq>(
    problem: &Problem,
    solution: &mut Solution,
    symbols: usize,
    usual: T,
    all: impl Iterator<Item = T>,
    say: fn(Text) -> Text,
) -> Result<T> {
    let most = if symbols > MOST_SYMBOLS_WITH_VARIANTS { 2 } else { MOST_VARIANTS + 1 };
    let mut all: Vec<T> = all.take(most).collect();
    let count = if all.len() == most { msg::more_than(most - 1) } else { all.len().into() };
    let asked = problem.optional(&VARIANT, |text| number::between(text, 1, all.len()))?;
    if all.len() > 1 {
        let current = asked.or_else(|| all.iter().position(|other| *other == usual).map(|index| index + 1));
        solution.commentary.variants = Some(Variants { current, count: all.len() });
        solution.commentary.notes.push(say(count));
    }
    Ok(asked.map_or(usual, |number| all.swap_remove(number - 1)))
}

/// What an algorithm has made of a source.
pub struct Built {
    pub algorithm: &'static dyn Algorithm,
    /// The symbols in the order that it lists them.
    pub order: Vec<usize>,
    /// Their words, in that order.
    pub words: Vec<String>,
    /// Its steps.
    pub construction: Construction,
}

/// Completes the solution of a symbol code: its values, its message and its views.
pub fn finish(problem: &Problem, mut solution: Solution, blocks: Blocks, built: Built) -> Result<Coded> {
    let Built { algorithm, order, words, construction } = built;
    let radix = problem.radix()?;
    let code = Code::in_order(radix, &order, words);
    let lengths = code.lengths();
    solution.put(&CODE, Value::words(&blocks.source.symbols, &code.words));
    solution.put(&LENGTHS, Value::by_symbol(&blocks.source.symbols, lengths.iter().map(|&length| length.into())));
    let measures = blocks.put_measures(&mut solution, &lengths, radix);
    let stream = Stream::read(problem)?;
    blocks.put_stream(&mut solution, &stream, &code);
    if problem.has(&BLOCK) {
        extension::put(&mut solution, &blocks.source, blocks.size, blocks.letters.len(), &blocks.entropy);
        solution.presentation.given.extend([PROBABILITIES.name, BLOCK_COUNT.name, BLOCK_ENTROPY.name]);
    }
    let bound = blocks.bounds(&measures.mean, radix, algorithm.slack());
    if !bound.holds {
        let is_certain = blocks.letters.len() == 1;
        let why = if is_certain { msg::bound_needs_uncertainty() } else { msg::bound_is_for_good_codes() };
        solution.commentary.notes.push(why);
    }
    solution.presentation.put_bound(bound);
    let message = problem.optional(&MESSAGE, |text| {
        let message = blocks.read_message(text)?;
        put_words(&mut solution, &code, &message)?;
        blocks.measure_message(&mut solution, message.len());
        Ok(message)
    })?;
    let digits = problem.optional(&DECODE, |text| {
        let digits = problem.in_letters(text, |text| input::code::digits(text, radix))?;
        let decoded = code.decode(&digits).map_err(|fault| undecodable(&fault, &digits))?;
        Limit::Message.check(decoded.len() * blocks.size)?;
        solution.put(&DECODED, Value::Symbols(blocks.write_message(&decoded)));
        Ok(digits)
    })?;

    let coding =
        Arc::new(Coding { algorithm, blocks, order, code, message, digits, stream, own_names: problem.own_names() });
    solution.pitfalls.rival_order();
    solution.marking = Marking {
        symbols: coding.blocks.source.symbols.clone(),
        typed_symbols: coding.blocks.typed_symbols.clone(),
        source: Some(coding.blocks.source.clone()),
        judge: coding.clone(),
        ties: coding.clone(),
        ..Marking::default()
    };
    let views = views::Views::new(coding.clone(), construction);
    Ok(Coded { solution: solution.shown_by(views), coding })
}

/// Adds a message as `code` encodes it, and its length.
pub fn put_words(solution: &mut Solution, code: &Code, message: &[usize]) -> Result<()> {
    solution.put_encoded(code.encode(message)?);
    solution.presentation.work_out(&ENCODED, sums::word_by_word(message.iter().map(|&symbol| &code.words[symbol])));
    let (lengths, message) = (code.lengths(), message.to_vec());
    let sent = move || message.iter().map(|&symbol| lengths[symbol]).collect();
    solution.presentation.work_out(&ENCODED_LENGTH, sums::total_length(sent, code.radix));
    Ok(())
}

/// Says where digits stop making sense.
pub fn undecodable(fault: &Undecodable, digits: &str) -> Error {
    Error::from(match *fault {
        Undecodable::NoWord(at) => msg::no_word_at(at + 1, Text::some_digits(&digits[at..], 12)),
        Undecodable::Unfinished(at) => msg::unfinished_word(at + 1, Text::some_digits(&digits[at..], 12)),
    })
}
