//! What the coders that send numbers and a symbol share: reading their tokens, and counting their bits.

use std::ops::Range;

use itertools::Itertools;

use super::{Coder, Phrases};
use crate::input::lists::Tuple;
use crate::input::{Error, Result, lists, message};
use crate::methods::shared::phrase_coders;
use crate::problem::figures::figures;
use crate::problem::keys::MESSAGE;
use crate::problem::values::{Value, ValueSpec, Values, values};
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Convention, Problem, Solution};
use crate::text::{Text, formula, msg};
use crate::theory::dictionary::{Fault, Parsing};

values! {
    pub PAIRS = "tokens", value_tokens, "", Tokens(1), define_pairs,
        asked(|_| msg::ask_pairs());
}

/// Typed tokens, each with its place.
pub type Tuples = Vec<(Tuple, Range<usize>)>;

/// Reads tokens of `count` numbers and a symbol, which only the last may lack.
pub fn read(text: &str, count: usize) -> Result<Tuples> {
    let mut tuples = lists::tuples(text, count)?;
    // A last dash stands for no symbol, unless it is quoted, has nothing to follow, or is a symbol elsewhere.
    if let Some(((last, span), others)) = tuples.split_last_mut()
        && last.symbol.as_deref().is_some_and(|symbol| ["-", "–", "—", "−", "ε", "Ø", "ø"].contains(&symbol))
        && !text[span.clone()].contains(['"', '\'', '“', '‘', '«'])
        && last.numbers[count - 1] > 0
        && others.iter().all(|(other, _)| other.symbol != last.symbol)
    {
        last.symbol = None;
    }
    for (position, (tuple, span)) in (1..).zip(&tuples) {
        if tuple.symbol.is_none() && (position < tuples.len() || tuple.numbers[count - 1] == 0) {
            return Err(Error::at(span.clone(), msg::token_without_symbol(position)));
        }
    }
    Ok(tuples)
}

/// Decodes typed tokens over their own symbols.
///
/// `token` builds one from its parts; `impossible` explains a fault from the token's position and the count of what exists.
pub fn decoded<T>(
    tuples: &Tuples,
    token: impl Fn(&[usize], Option<usize>) -> T,
    decode: impl Fn(&[T]) -> std::result::Result<Parsing<T>, Fault>,
    impossible: impl Fn(usize, usize) -> Text,
) -> Result<Phrases<T>> {
    let symbols: Vec<String> = tuples.iter().filter_map(|(tuple, _)| tuple.symbol.clone()).sorted().dedup().collect();
    let place = |tuple: &Tuple| symbols.binary_search(tuple.symbol.as_ref()?).ok();
    let tokens: Vec<T> = tuples.iter().map(|(tuple, _)| token(&tuple.numbers, place(tuple))).collect();
    let parsing = decode(&tokens).map_err(|fault| match fault {
        Fault::TooLong(limit) => limit.into(),
        Fault::Impossible(position, known) => Error::at(tuples[position].1.clone(), impossible(position + 1, known)),
    })?;
    Ok(Phrases::decoded(parsing, symbols))
}

/// Encodes the message of a problem over its own characters.
pub fn encoded<T>(problem: &Problem, encode: impl Fn(Vec<usize>) -> Parsing<T>) -> Result<Phrases<T>> {
    problem.required(&MESSAGE, |text| {
        let symbols = message::alphabet_of(text)?;
        Ok(Phrases::encoded(encode(message::read(text, &symbols)?), symbols))
    })
}

/// A token as a value.
pub fn token_value<T>(phrases: &Phrases<T>, numbers: &[usize], symbol: Option<usize>) -> Value {
    let symbol = symbol.map_or(Value::Null, |symbol| Value::Symbols(phrases.symbols[symbol].clone()));
    Value::list(numbers.iter().map(|&number| Value::from(number)).chain([symbol]))
}

/// The bits that the tokens of a message take.
pub struct Cost {
    /// Those of one symbol.
    pub symbol_bits: usize,
    /// Those of all the tokens.
    pub total: usize,
    /// The way to the total.
    pub worked: Worked,
    /// The bits of a token, in words.
    pub convention: Convention,
}

impl Cost {
    /// The cost of tokens whose numbers always take `pointer_bits`, and are followed by their symbol.
    pub fn fixed(coder: &impl Coder, pointer_bits: usize, symbol_bits: usize) -> Cost {
        let count = coder.phrases().len();
        let named = sent(coder).filter(|token| !matches!(token.items().last(), Some(Value::Null))).count();
        let bits = move |_: &Values| vec![figures!("{}·{} + {}·{}", count, pointer_bits, named, symbol_bits)];
        let worked = Worked::new(formula!("t·d + s·b"), bits).named(formula!("B")).counting(Unit::Bits);
        Cost {
            symbol_bits,
            total: count * pointer_bits + named * symbol_bits,
            worked: worked.remarking(msg::worked_tokens(count, pointer_bits, named)),
            convention: Convention::reworded(
                msg::convention_token_bits(pointer_bits, symbol_bits),
                [msg::clause_token_bits(pointer_bits, symbol_bits)],
            ),
        }
    }
}

fn sent(coder: &impl Coder) -> impl Iterator<Item = Value> {
    (0..coder.phrases().len()).map(|phrase| coder.output(phrase).1.items()[0].clone())
}

/// Adds the tokens of a coder and their size.
pub fn put_tokens(solution: &mut Solution, coder: &impl Coder, spec: &'static ValueSpec, cost: Cost) {
    let phrases = coder.phrases();
    solution.commentary.state(cost.convention);
    solution.put_unless_given(spec, Value::List(sent(coder).collect()), phrases.decoding);
    solution.presentation.fold(&[spec]);
    phrase_coders::put_sizes(solution, phrases.parsing.message.len(), cost.symbol_bits, cost.total, cost.worked);
}
