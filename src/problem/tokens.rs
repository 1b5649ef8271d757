//! What the coders that send numbers and a symbol share: reading their tokens, and counting their bits.

use std::ops::Range;

use itertools::Itertools;

use super::keys::{DECODE, MESSAGE};
use super::phrases::{Coder, Phrases};
use super::values::{Value, ValueSpec, values};
use super::worked::{Unit, Worked, figures};
use super::{Problem, Solution};
use crate::exact::width_for;
use crate::input::lists::{self, Tuple};
use crate::input::{Error, Result, message};
use crate::text::{Text, formula, msg};
use crate::theory::dictionary::{Fault, Parsing};

values! {
    pub PAIRS = "tokens", value_tokens, "", Tokens(1), define_pairs;
}

/// Encodes the message of a problem over its own characters, or decodes its tokens of `count` numbers and a symbol.
///
/// `token` builds one from its parts; `impossible` explains a fault from the token's position and the count of what exists.
pub fn parse<T>(
    problem: &Problem,
    count: usize,
    token: impl Fn(&[usize], Option<usize>) -> T,
    encode: impl Fn(Vec<usize>) -> Parsing<T>,
    decode: impl Fn(&[T]) -> std::result::Result<Parsing<T>, Fault>,
    impossible: impl Fn(usize, usize) -> Text,
) -> Result<Phrases<T>> {
    let decoded = problem.optional(&DECODE, |text| {
        let tuples = lists::tuples(text, count)?;
        let symbols: Vec<String> =
            tuples.iter().filter_map(|(tuple, _)| tuple.symbol.clone()).sorted().dedup().collect();
        let is_bare = |(position, (tuple, _)): &(usize, &(Tuple, Range<usize>))| {
            tuple.symbol.is_none() && (position + 1 < tuples.len() || tuple.numbers[count - 1] == 0)
        };
        if let Some((position, (_, span))) = tuples.iter().enumerate().find(is_bare) {
            return Err(Error::at(span.clone(), msg::token_without_symbol(position + 1)));
        }
        let place = |tuple: &Tuple| symbols.binary_search(tuple.symbol.as_ref()?).ok();
        let tokens: Vec<T> = tuples.iter().map(|(tuple, _)| token(&tuple.numbers, place(tuple))).collect();
        let parsing = decode(&tokens).map_err(|fault| match fault {
            Fault::TooLong(limit) => limit.into(),
            Fault::Impossible(position, known) => {
                Error::at(tuples[position].1.clone(), impossible(position + 1, known))
            }
        })?;
        Ok(Phrases::new(parsing, symbols, true))
    })?;
    decoded.map_or_else(
        || {
            problem.required(&MESSAGE, |text| {
                let symbols = message::alphabet_of(text)?;
                Ok(Phrases::new(encode(message::read(text, &symbols)?), symbols, false))
            })
        },
        Ok,
    )
}

/// A token as a value.
pub fn token_value<T>(phrases: &Phrases<T>, numbers: &[usize], symbol: Option<usize>) -> Value {
    let symbol = symbol.map_or(Value::Null, |symbol| Value::Symbols(phrases.symbols[symbol].clone()));
    Value::list(numbers.iter().map(|&number| Value::from(number)).chain([symbol]))
}

/// The solution of a coder whose tokens take `pointer_bits` and then one symbol each.
pub fn finish(
    problem: &Problem,
    coder: impl Coder,
    spec: &'static ValueSpec,
    pointer_bits: usize,
    convention: Text,
) -> Result<Solution> {
    let (phrases, mut solution) = (coder.phrases(), Solution::default());
    let tokens: Vec<Value> = (0..phrases.len()).map(|phrase| coder.output(phrase).1.items()[0].clone()).collect();
    let named = tokens.iter().filter(|token| !matches!(token.items().last(), Some(Value::Null))).count();
    let symbol_bits = problem.literal_bits(phrases.symbols.len())?;
    solution.convention = Some(formula!("{} · {}", convention, msg::convention_token_bits(pointer_bits, symbol_bits)));
    solution.put_unless_given(spec, Value::List(tokens), phrases.decoding);
    solution.fold(&[spec]);
    let count = phrases.len();
    let bits = move |_: &Solution| vec![figures!("{}·{} + {}·{}", count, pointer_bits, named, symbol_bits)];
    let counted = Worked::new(formula!("t·d + s·b"), bits).named(formula!("B")).counting(Unit::Bits);
    let counted = counted.remarking(msg::worked_tokens(count, pointer_bits, named));
    solution.put_sizes(
        phrases.parsing.message.len(),
        width_for(phrases.symbols.len(), 2),
        count * pointer_bits + named * symbol_bits,
        counted,
    );
    Ok(solution.traced_by(coder))
}
