//! What follows a source from one method to the next.

use std::collections::HashMap;

use crate::problem::keys::{ALPHABET, BLOCK, Key, LET, MESSAGE, NORMALIZE, SAMPLES, SOURCE, TEXT, VARIANT, VARY};
use crate::problem::values::CODE;
use crate::problem::{Method, Problem};

/// What the methods that were left still hold.
#[derive(Default)]
pub struct CarriedKeys {
    /// What was last typed under each.
    set_aside: HashMap<&'static str, Problem>,
    /// The latest problem that started with a source.
    last_source: Option<Problem>,
    /// What was last put in each method's example to suit the source.
    suggested: HashMap<&'static str, String>,
}

impl CarriedKeys {
    /// Sets `current` aside and gives the problem to show under `method`. `origin` is that of the exercise.
    pub fn switch(&mut self, current: Problem, method: &'static Method, origin: &Problem) -> Problem {
        let own = (method == origin.method).then(|| origin.clone());
        let mut next = self.set_aside.remove(method.name).or(own).unwrap_or_else(|| Problem::example(method));
        if starts_with_source(current.method) {
            self.last_source = Some(current.clone());
        }
        if let Some(holder) = self.last_source.as_ref().filter(|_| starts_with_source(method)) {
            carry_source(holder, &mut next);
            if method != origin.method {
                self.suit_to_source(&mut next);
            }
        }
        if next.typed(&SOURCE) != origin.typed(&SOURCE) {
            next.set(&VARIANT, "");
        }
        self.set_aside.insert(current.method.name, current);
        next
    }

    /// Rewrites what the student never typed, where the example of a method would not go with their source.
    fn suit_to_source(&mut self, next: &mut Problem) {
        let Some((key, text)) = suggestion(next) else { return };
        let example = Problem::example(next.method);
        let untyped = self.suggested.get(next.method.name).map_or(example.typed(key), String::as_str);
        if next.typed(key) == untyped {
            next.set(key, &text);
            self.suggested.insert(next.method.name, text);
        }
    }
}

/// Whether a method is about a source before anything else.
fn starts_with_source(method: &Method) -> bool {
    method.inputs[0].name == SOURCE.name
}

/// Puts the source of `holder` in `next`. Between symbol codes, the block size, the message and formulas follow too.
fn carry_source(holder: &Problem, next: &mut Problem) {
    let alike = next.method.inputs.len() == 1 && holder.method.inputs.len() == 1;
    let carried = holder.under(next.method);
    let follows = |key: &&Key| match key {
        _ if key.is(&BLOCK) || key.is(&MESSAGE) => alike && holder.method.key(key.name).is_ok(),
        _ if key.is(&VARY) => holder.has(key),
        _ if key.is(&LET) => alike && [holder.method, next.method].iter().all(|method| method.value(CODE.name).is_ok()),
        _ => [&SOURCE, &TEXT, &SAMPLES, &ALPHABET, &NORMALIZE].into_iter().any(|of_source| key.is(of_source)),
    };
    for key in next.method.keys().filter(follows) {
        next.set(key, carried.typed(key));
    }
}

/// The key of a method's example that depends on the source, with a text that suits the source of `problem`.
fn suggestion(problem: &Problem) -> Option<(&'static Key, String)> {
    let (key, suggest) = problem.method.keys().find_map(|key| Some((key, key.suggestion?)))?;
    Some((key, suggest(&problem.in_figures().typed_source().ok()?.source)))
}
