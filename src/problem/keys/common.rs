//! The keys that several methods share. A key of one method is declared beside that method.

use super::key::{Holds, Key, Layout, TransitionsOf};
use super::statement::Word;
use crate::input::message::is_spelt;
use crate::input::names;
use crate::problem::Problem;
use crate::text::{Text, msg};
use crate::theory::source::Source;

/// The symbols and their probabilities.
pub static SOURCE: Key = Key::new("source", msg::key_source, msg::help_source, Holds::Source)
    .laid_out(Layout::Law)
    .instead_of(&["text", "samples"]);
/// A text whose characters give the source.
pub static TEXT: Key = Key::new("text", msg::key_text, msg::help_text, Holds::Verbatim)
    .instead_of(&["samples"])
    .stated_as(|_| msg::data_text());
/// Numbers or words whose occurrences give the source.
pub static SAMPLES: Key =
    Key::new("samples", msg::key_samples, msg::help_samples, Holds::Text).laid_out(Layout::Samples);
/// Names for the symbols of an unnamed source.
pub static ALPHABET: Key = Key::new("alphabet", msg::key_alphabet, msg::help_alphabet, Holds::Text)
    .laid_out(Layout::Symbols)
    .with_words(&[Word::value("bytes octets", msg::option_bytes, msg::data_bytes)]);
/// Whether to rescale a sum other than 1.
pub static NORMALIZE: Key = Key::new("normalize", msg::key_normalize, msg::help_normalize, Holds::Flag)
    .stated_by(|problem| problem.normalizes().is_ok_and(|rescales| rescales).then(msg::data_rescaled));
/// The number of digits of a code.
pub static RADIX: Key =
    Key::new("radix", msg::key_radix, msg::help_radix, Holds::Whole(2)).or("2").stated_as(|_| msg::data_radix());
/// The alphabet of a code, which sets its radix.
pub static LETTERS: Key = Key::new("letters", msg::key_letters, msg::help_letters, Holds::Text);
/// The size of an uncoded symbol.
pub static SYMBOL_BITS: Key = Key::new("symbol_bits", msg::key_symbol_bits, msg::help_symbol_bits, Holds::Whole(1))
    .stated_as(|_| msg::data_symbol_bits());
/// Source symbols per codeword.
pub static BLOCK: Key =
    Key::new("block", msg::key_block, msg::help_block, Holds::Whole(1)).or("1").stated_as(|_| msg::data_block());
/// A message to encode.
pub static MESSAGE: Key = Key::new("message", msg::key_message, msg::help_message, Holds::Verbatim).quotable();
/// The same for a coder that works in one direction, whereas a symbol code can encode and decode at once.
pub static MESSAGE_TO_CODE: Key = MESSAGE.adapted().instead_of(&["decode"]).suggesting(sample_message);
/// Digits to decode.
pub static DECODE: Key =
    Key::new("decode", msg::key_decode, msg::help_decode, Holds::Text).stated_as(|_| msg::data_received()).quotable();
/// Which of the codes that ties allow.
pub static VARIANT: Key = Key::new("variant", msg::key_variant, msg::help_variant, Holds::Whole(1))
    .stated_by(|problem| Some(msg::data_variant(names::folded(problem.typed(&VARIANT)))));
/// A second distribution over the same symbols.
pub static AGAINST: Key = Key::new("against", msg::key_against, msg::help_against, Holds::Source).laid_out(Layout::Law);
/// The probabilities of the next symbol, one row per symbol.
pub static TRANSITIONS: Key = Key::new("transitions", msg::key_transitions, msg::help_transitions, Holds::Text)
    .laid_out(Layout::Transitions(TransitionsOf::Memory));
/// A number of symbols or of digits.
pub static LENGTH: Key = Key::new("length", msg::key_length, msg::help_length, Holds::Whole(1))
    .stated_as(|_| msg::data_sequence_length("k"));
/// The number of symbols to decode.
pub static MESSAGE_LENGTH: Key = LENGTH.adapted().stated_as(|_| msg::data_message_length());
/// Named formulas over the values of a method.
pub static LET: Key = Key::new("let", msg::key_let, msg::help_let, Holds::Text);
/// A parameter that the other keys may use.
pub static VARY: Key = Key::new("vary", msg::key_vary, msg::help_vary, Holds::Text).stated_by(range_of_parameter);
/// The values to plot against that parameter.
pub static PLOT: Key = Key::new("plot", msg::key_plot, msg::help_plot, Holds::Text);

/// The keys that every method takes without listing them.
pub static COMMON: &[&Key] = &[&LET, &VARY, &PLOT];

fn range_of_parameter(problem: &Problem) -> Option<Text> {
    let parameter = problem.parameter().ok()??;
    Some(msg::data_varies(parameter.letter(), parameter.interval.text(), parameter.equal_to(&parameter.value)))
}

/// A short message in the first possible symbols of a source.
fn sample_message(source: &Source) -> String {
    let possible = source.symbols.iter().zip(&source.weights).filter(|(_, weight)| weight.bits() > 0);
    let symbols: Vec<&str> = possible.map(|(symbol, _)| symbol.as_str()).take(3).collect();
    let message = [0, 1, 2, 0, 0].map(|place| symbols[place % symbols.len()]);
    message.join(if is_spelt(&source.symbols) { "" } else { " " })
}
