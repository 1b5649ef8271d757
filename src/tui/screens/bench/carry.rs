//! What follows a source from one method to the next.

use crate::exact::width_for;
use crate::input::message::is_spelt;
use crate::problem::keys::{ALPHABET, Key, LENGTH, MESSAGE, NORMALIZE, SOURCE, TEXT};
use crate::problem::{Method, Problem};

/// The symbols of a sample message, by their place in the source.
const SAMPLE: [usize; 5] = [0, 1, 2, 0, 0];

/// Whether a method is about a source before anything else.
pub fn starts_with_source(method: &Method) -> bool {
    method.inputs[0].name == SOURCE.name
}

/// Puts the source of `holder` in `next`. Between symbol codes, the block size and the message follow too.
pub fn source(holder: &Problem, next: &mut Problem) {
    let alike = next.method.inputs.len() == 1 && holder.method.inputs.len() == 1;
    let carried = holder.under(next.method);
    let follows = |key: &&Key| match key.name {
        "block" | "message" => alike && holder.method.key(key.name).is_ok(),
        name => [SOURCE.name, TEXT.name, ALPHABET.name, NORMALIZE.name].contains(&name),
    };
    for key in next.method.keys().filter(follows) {
        next.set(key, carried.typed(key));
    }
}

/// The key of a method's example that depends on the source, with a text that suits the source of `problem`.
pub fn suggestion(problem: &Problem) -> Option<(&'static Key, String)> {
    let needs_message = problem.method.inputs.iter().any(|key| key.name == MESSAGE.name);
    if !needs_message && problem.method.name != "tunstall" {
        return None;
    }
    let source = problem.typed_source().ok()?.source;
    if !needs_message {
        return Some((&LENGTH, (width_for(source.len(), 2) + 1).max(3).to_string()));
    }
    let possible = source.symbols.iter().zip(&source.weights).filter(|(_, weight)| weight.bits() > 0);
    let symbols: Vec<&str> = possible.map(|(symbol, _)| symbol.as_str()).take(SAMPLE.len()).collect();
    let message = SAMPLE.map(|place| symbols[place % symbols.len()]);
    Some((&MESSAGE, message.join(if is_spelt(&source.symbols) { "" } else { " " })))
}
