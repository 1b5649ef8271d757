//! The properties of a code that the student brings, each "no" with its evidence.

mod views;

use itertools::Itertools;
use num_traits::{One, Zero};

use super::kraft::marking::GivenLengths;
use crate::exact::{Rational, power, ratio};
use crate::input::code::TypedCode;
use crate::input::{self, Error, Result, message};
use crate::limits::Limit;
use crate::methods::shared::stream::{EMITTED, INFORMATION_RATE, SYMBOL_RATE, Stream, TOTAL_INFORMATION};
use crate::methods::shared::symbol_codes::coded_stream::MEAN_LENGTH_OF_STREAM;
use crate::methods::shared::symbol_codes::huffman_shape::HUFFMAN_POSSIBLE;
use crate::methods::shared::symbol_codes::pictures::KraftPicture;
use crate::methods::shared::symbol_codes::undecodable;
use crate::methods::shared::symbol_codes::walk::Messages;
use crate::methods::shared::symbol_codes::{self, Blocks, huffman_shape, totals};
use crate::problem::dice::{Dice, spaced};
use crate::problem::keys::*;
use crate::problem::marking::named_code::Named;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Drawn, Family, Method, Problem, Solution, align, sums};
use crate::text::{Form, Text, formula, msg};
use crate::theory::code::{Code, cost, kraft_sum};
use crate::theory::decodability::{Ending, Lexicon, MOST_PARSES};
use crate::theory::huffman::{Forest, Ties};
use crate::theory::source::{Source, default_names};
use crate::view::tree::Tree;

/// Digits, over all the readings of a string, that are listed.
const MOST_PARSED_DIGITS: usize = 1_000_000;

static WORDS: Key = Key::new("code", msg::key_code, msg::help_code, Holds::Code);

values! {
    FIXED_LENGTH = "fixed_length", value_fixed_length, "", YesNo, define_fixed_length,
        asked(|_| msg::ask_fixed_length()).called("fixe fixed", "variable", "length longueur");
    NON_SINGULAR = "non_singular", value_non_singular, "", YesNo, define_non_singular,
        asked(|_| msg::ask_non_singular()).called("regulier regular nonsingul* injecti*", "singul*", "");
    PREFIX = "prefix", value_prefix, "", YesNo, define_prefix,
        asked(|_| msg::ask_prefix()).called("prefix* instantane* irreductible", "", "free condition");
    SUFFIX = "suffix", value_suffix, "", YesNo, define_suffix,
        asked(|_| msg::ask_suffix()).called("suffix*", "", "free");
    DECODABLE = "uniquely_decodable", value_uniquely_decodable, "", YesNo, define_uniquely_decodable,
        asked(|_| msg::ask_uniquely_decodable())
        .called("decodable dechiffrable decipherable decodage ud unambiguous", "ambigu* indechiffrable undecodable", "unique* facon maniere");
    OPTIMAL = "optimal", value_optimal, "", YesNo, define_optimal,
        asked(|_| msg::ask_optimal()).called("optim*", "suboptimal sous", "");
    WITNESS = "witness", value_witness, "", Witness, define_witness,
        asked(|_| msg::ask_witness());
    EQUIVALENT = "equivalent_code", value_equivalent_code, "", Code, define_equivalent_code,
        asked(|_| msg::ask_equivalent_code()).entry_asked(msg::ask_equivalent_word_of);
    PARSES = "parses", value_parses, "", Parses, define_parses,
        asked(|_| msg::ask_parses());
    MATCHED_SOURCE = "matched_source", value_matched_source, "", Each(&Number), define_matched_source,
        asked(|_| msg::ask_matched_source()).entry_asked(msg::ask_matched_probability).as_fraction();
}

static ENTROPY_OF_STREAM: ValueSpec = ENTROPY.leading_to(&[&INFORMATION_RATE, &TOTAL_INFORMATION]);
static WORD_LENGTHS: ValueSpec = LENGTHS.leading_to(&[&MATCHED_SOURCE]);

/// What `kraftbench solve classify` runs.
pub static METHOD: Method = Method {
    name: "classify",
    family: Family::Studying,
    title: msg::method_classify,
    about: msg::about_classify,
    inputs: &[&WORDS, &SOURCE],
    options: &[&RADIX, &DECODE, &MESSAGE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS, &SYMBOL_RATE, &EMITTED],
    values: &[
        &FIXED_LENGTH,
        &NON_SINGULAR,
        &PREFIX,
        &DECODABLE,
        &COMPLETE,
        &OPTIMAL,
        &KRAFT_SUM,
        &WITNESS,
        &EQUIVALENT,
        &PARSES,
        &DECODED,
        &ENCODED,
        &ENCODED_LENGTH,
        &WORD_LENGTHS,
        &ENTROPY_OF_STREAM,
        &MEAN_LENGTH_OF_STREAM,
        &RATE,
        &EFFICIENCY,
        &REDUNDANCY,
        &VARIANCE,
        &GAIN,
        &GAIN_RATIO,
        &SUFFIX,
        &HUFFMAN_POSSIBLE,
        &ORIGINAL_LENGTH,
        &COMPRESSION_RATIO,
        &COUNTS,
        &TOTAL_LENGTH,
        &EXCESS,
        &HEIGHT,
    ],
    asks: &["prefix", "kraft_sum", "uniquely_decodable", "witness", "parses", "mean_length", "optimal"],
    example: &[("code", "a=0 b=01 c=10")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let mut words = vec![String::new()];
    while words.len() < dice.by_level([3, 4, 6]) {
        let parent = words.remove(dice.between(0, words.len() - 1));
        words.extend(["0", "1"].map(|digit| parent.clone() + digit));
    }
    // Read backwards, a prefix code stays uniquely decodable; one changed word usually spoils that.
    let twist = dice.between(0, 2);
    if twist > 0 {
        words = words.iter().map(|word| word.chars().rev().collect()).collect();
    }
    if twist == 2 {
        let place = dice.between(0, words.len() - 1);
        words[place].insert(0, dice.pick(&['0', '1']));
        words[place].push(dice.pick(&['0', '1']));
        words[place].remove(1);
    }
    dice.shuffle(&mut words);
    let mut keys = vec![("code", spaced(('a'..='z').zip(&words).map(|(name, word)| format!("{name}={word}"))))];
    keys.extend((dice.level == 3).then(|| ("source", dice.letters(words.len(), 20))));
    keys
}

/// What a problem gives.
struct Given {
    symbols: Vec<String>,
    code: Code,
    source: Option<Source>,
}

/// Starts the solution. Of the code and the source, whichever has names lends them to the other.
fn read(problem: &Problem) -> Result<(Solution, Given)> {
    let radix = problem.radix()?;
    let known = problem.has_source().then(|| problem.typed_source().ok()).flatten().filter(|typed| typed.named);
    let known = known.map(|typed| typed.source.symbols).unwrap_or_default();
    let TypedCode { symbols: names, code, notes } =
        problem.required(&WORDS, |text| problem.in_letters(text, |text| input::code::read_for(text, radix, &known)))?;
    let ordered = |symbols: &[String]| {
        let words = align(names.as_deref(), code.words.clone(), symbols).map_err(|error| error.in_key(WORDS.name))?;
        Ok::<_, Error>(Code { radix, words })
    };
    if !problem.has_source() {
        let symbols = problem.optional(&ALPHABET, input::source::several_symbols)?.or(names.clone());
        let symbols = symbols.unwrap_or_else(|| default_names(code.words.len()));
        let code = ordered(&symbols)?;
        let mut solution = Solution::default();
        solution.commentary.notes = notes;
        return Ok((solution, Given { symbols, code, source: None }));
    }
    let (mut solution, typed) = Solution::of_source(problem)?;
    solution.commentary.notes.extend(notes);
    let mut source = typed.source;
    if source.len() > code.words.len() && source.weights.iter().any(Zero::is_zero) {
        source = source.without_impossible().0;
    }
    if source.len() != code.words.len() {
        return Err(Error::from(msg::words_and_symbols(code.words.len(), source.len())).in_key(SOURCE.name));
    }
    if let Some(names) = names.clone().filter(|_| !typed.named) {
        source.symbols = names;
    }
    let (symbols, code) = (source.symbols.clone(), ordered(&source.symbols)?);
    Ok((solution, Given { symbols, code, source: Some(source) }))
}

/// Adds each property, with the evidence against it. `ambiguity` shows two readings of some digits.
fn put_properties(solution: &mut Solution, named: Named, kraft: &Rational, ambiguity: Option<Text>) {
    let (code, lengths) = (named.code, named.code.lengths());
    let uneven = lengths.iter().position(|&length| length != lengths[0]);
    let order = code.dictionary_order();
    let twins = order.iter().tuple_windows().find(|&(&a, &b)| code.words[a] == code.words[b]);
    solution.put_property(&FIXED_LENGTH, uneven.map(|other| msg::lengths_differ(named.word(0), named.word(other))));
    solution.put_property(&NON_SINGULAR, twins.map(|(&a, &b)| named.clash((a, b))));
    solution.put_property(&PREFIX, code.prefix_pair().map(|pair| named.clash(pair)));
    solution.put_property(&SUFFIX, code.suffix_pair().map(|pair| named.shared_end(pair)));
    solution.put_property(&DECODABLE, ambiguity);
    solution.put_property(&COMPLETE, (!kraft.is_one()).then(|| msg::kraft_is_not_one(kraft)));
    huffman_shape::put_huffman_code(solution, named);
    solution.presentation.fold(&[&HUFFMAN_POSSIBLE]);
}

fn put_measures(solution: &mut Solution, blocks: &Blocks, code: &Code, ambiguous: bool) {
    let source = &blocks.source;
    let (lengths, sorted) = (code.lengths(), source.weights_in(&source.sorted()));
    let best = cost(&sorted, &Forest::build(&sorted, code.radix, Ties::High).lengths());
    let longer = (cost(&source.weights, &lengths) > best).then(|| msg::huffman_does_better(source.share(&best)));
    solution.put_property(&OPTIMAL, ambiguous.then(msg::optimal_needs_decodable).or(longer));
    if ambiguous {
        solution.pitfalls.spoils(&OPTIMAL, &DECODABLE);
        solution.commentary.notes.push(msg::measures_need_decodable());
    }
    blocks.put_measures(solution, &lengths, code.radix);
}

/// Adds the law that a complete code fits exactly.
fn put_matched_source(solution: &mut Solution, symbols: &[String], lengths: &[usize]) {
    let radix = solution.setting.radix;
    let share = move |length: usize| Value::from(ratio(1, power(radix, length)));
    solution.put_unlisted(&MATCHED_SOURCE, Value::by_symbol(symbols, lengths.iter().copied().map(share)));
    solution.presentation.work_out(&MATCHED_SOURCE, Worked::in_words(msg::define_matched_source()));
    solution.pitfalls.derive(&MATCHED_SOURCE, &[&LENGTHS], move |given| {
        let of_length = |length: &Value| {
            let length = usize::try_from(length.fraction()?.to_integer()).ok()?;
            (length <= Limit::CodeLength.max()).then(|| share(length))
        };
        given[0].items().into_iter().map(of_length).collect::<Option<_>>().map(Value::List)
    });
}

/// The implications that students take for equivalences, and the reasons that answer two questions at once.
fn put_false_inferences(solution: &mut Solution, code: &Code, kraft: &Rational) {
    let is_within_kraft = *kraft <= Rational::one();
    let is_prefix = code.prefix_pair().is_none();
    solution.pitfalls.slip(&DECODABLE, msg::slip_not_prefix(), move || (!is_prefix).then_some(false.into()));
    solution.pitfalls.slip(&DECODABLE, msg::slip_kraft_suffices(), move || is_within_kraft.then_some(true.into()));
    let is_distinct = code.words.iter().all_unique();
    solution.pitfalls.slip(&DECODABLE, msg::slip_distinct_words(), move || is_distinct.then_some(true.into()));
    solution.pitfalls.slip(&COMPLETE, msg::slip_kraft_below_one(), move || is_within_kraft.then_some(true.into()));
    solution.pitfalls.slip(&SUFFIX, msg::slip_suffix_is_prefix(), move || is_prefix.then_some(true.into()));
    solution.pitfalls.spoils(&DECODABLE, &PREFIX);
    [&PREFIX, &COMPLETE].into_iter().for_each(|told| solution.pitfalls.spoils(&HUFFMAN_POSSIBLE, told));
    if !is_distinct {
        solution.pitfalls.spoils(&PREFIX, &NON_SINGULAR);
        solution.pitfalls.spoils(&SUFFIX, &NON_SINGULAR);
    }
}

fn put_parses(
    problem: &Problem,
    solution: &mut Solution,
    symbols: &[String],
    code: &Code,
) -> Result<Option<Vec<Vec<usize>>>> {
    problem.optional(&DECODE, |text| {
        let digits = problem.in_letters(text, |text| input::code::digits(text, code.radix))?;
        Limit::Expansion.check(digits.len())?;
        let most = MOST_PARSES.min(MOST_PARSED_DIGITS / digits.len().max(1)).max(2);
        let mut parses = Lexicon::new(code).parses(&digits, most + 1)?;
        Limit::Message.check(parses.iter().map(Vec::len).max().unwrap_or(0))?;
        match &parses[..] {
            [] => {
                let place = Lexicon::new(code).fault(&digits).ok().map(|fault| undecodable(&fault, &digits).message);
                solution.commentary.notes.extend([msg::no_reading()].into_iter().chain(place));
            }
            [only] => solution.put(&DECODED, Value::Symbols(message::write(only, symbols))),
            several if several.len() > most => {
                solution.commentary.notes.push(msg::more_readings(most));
                solution.presentation.given.push(PARSES.name);
            }
            _ => {}
        }
        parses.truncate(most);
        let names =
            |parse: &Vec<usize>| Value::list(parse.iter().map(|&symbol| Value::Symbols(symbols[symbol].clone())));
        solution.put(&PARSES, Value::list(parses.iter().map(names)));
        Ok(parses)
    })
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, Given { symbols, code, source }) = read(problem)?;
    (solution.setting.radix, solution.setting.spaced) = (code.radix, !message::is_spelt(&symbols));
    solution.setting.alphabet = symbols.clone();
    let (lengths, named) = (code.lengths(), Named { symbols: &symbols, code: &code });
    let (kraft, witness) = (kraft_sum(&lengths, code.radix), Lexicon::new(&code).witness()?);
    let ambiguity = witness.as_ref().map(|digits| named.two_readings(digits));
    put_properties(&mut solution, named, &kraft, ambiguity.clone());
    solution.presentation.headline =
        vec![PREFIX.brief(&code.prefix_pair().is_none().into()), DECODABLE.brief(&witness.is_none().into())];
    let sized = |source: &Source| Blocks::of_every_symbol(source.clone()).sized(problem.typed_source()?.sum, problem);
    let blocks = source.as_ref().map(sized).transpose()?;
    match &blocks {
        Some(blocks) => {
            put_measures(&mut solution, blocks, &code, witness.is_some());
            blocks.put_stream(&mut solution, &Stream::read(problem)?, &code);
        }
        None => {
            if let Some(key) = [&SYMBOL_RATE, &EMITTED].into_iter().find(|key| problem.has(key)) {
                return Err(Error::from(msg::stream_needs_source(key.mention())).in_key(key.name));
            }
            solution.lead(&KRAFT_SUM, &kraft);
            totals::put_height(&mut solution, &lengths);
            solution.presentation.work_out(&KRAFT_SUM, sums::kraft_sum(lengths.as_slice().into(), code.radix));
        }
    }
    solution.pitfalls.derive(&COMPLETE, &[&KRAFT_SUM], |sum| Some(sum[0].fraction()?.is_one().into()));
    put_false_inferences(&mut solution, &code, &kraft);
    solution.put(&WITNESS, witness.map_or(Value::Null, Value::Digits));
    solution.put(&LENGTHS, Value::by_symbol(&symbols, lengths.iter().map(|&length| length.into())));
    if kraft.is_one() {
        put_matched_source(&mut solution, &symbols, &lengths);
    }
    let equivalent = Code::canonical(&lengths, code.radix);
    solution.put(&EQUIVALENT, equivalent.as_ref().map_or(Value::Null, |code| Value::words(&symbols, &code.words)));
    solution.commentary.notes.extend((kraft > Rational::one()).then(msg::no_equivalent));
    let encoded = problem.optional(&MESSAGE, |text| {
        let message = message::read(text, &symbols)?;
        symbol_codes::put_words(&mut solution, &code, &message)?;
        match &blocks {
            Some(blocks) => blocks.measure_message(&mut solution, message.len()),
            None => totals::measure_without_source(&mut solution, symbols.len(), message.len()),
        }
        Ok(message)
    })?;
    let parses = put_parses(problem, &mut solution, &symbols, &code)?;
    let (rounds, ending) = Lexicon::new(&code).rounds();
    let conclusion = match ending {
        Ending::Word(word) => {
            formula!("{} {}.", msg::suffix_is_word(Text::digits(word)), ambiguity.unwrap_or(Text::EMPTY))
        }
        Ending::Empty => msg::no_suffix_left(),
        Ending::NothingNew => msg::no_new_suffix(),
        Ending::Cut => msg::rounds_cut(),
    };
    solution.marking = GivenLengths { symbols: symbols.clone(), lengths, radix: code.radix }.marking();
    solution.marking.code = Some(code.clone());
    let mut tree = Tree::of_code(&symbols, &code);
    if let Some(source) = &source {
        tree.weigh(|symbol| source.weights[symbol].clone(), |sum| Text::number(source.share(sum), Form::Weight));
    }
    let decoded = parses.iter().flatten().next().filter(|_| code.prefix_pair().is_none());
    Ok(solution.shown_by(views::Classified {
        messages: Messages::new(&code, encoded.unwrap_or_default(), decoded.cloned().unwrap_or_default()),
        tree,
        kraft: KraftPicture::of_code(&symbols, &code),
        equivalent: equivalent.filter(|_| code.prefix_pair().is_some()),
        symbols,
        code,
        source,
        rounds,
        conclusion,
        parses,
    }))
}
