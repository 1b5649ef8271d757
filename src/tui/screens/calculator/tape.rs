//! What has been calculated, and the names that the next formula may use.

use std::sync::Arc;

use crate::exact::Real;
use crate::formulas::Numbers;
use crate::input::formula::{Bindings, Expr, Node, Scope, parse_in, read};
use crate::input::{Error, Result, definitions, quoted};
use crate::problem::{Method, Solution};
use crate::text::{Form, Numerals, Style, Text, Tone, formula, msg};

/// The name of the last result.
const LAST: &str = "ans";
/// Older lines are forgotten; their names are not.
const MOST_LINES: usize = 200;
/// A line that starts with one of these goes on from the last result.
const CONTINUING: [char; 6] = ['+', '*', '×', '/', '÷', '^'];
/// The fewest decimals of a result that is put in a field rounded.
const INSERTED_DECIMALS: usize = 6;
/// A longer fraction is put in a field as a decimal.
const INSERTED_BITS: u64 = 200;

/// The values of a solution that is in sight.
pub struct ShownValues {
    pub method: &'static Method,
    pub solution: Arc<Solution>,
}

/// One calculation.
pub struct Line {
    /// As it was typed.
    pub typed: String,
    /// As it was understood, with its result.
    pub shown: Text,
    result: Real,
}

/// The calculations of this run.
#[derive(Default)]
pub struct Tape {
    /// The oldest first.
    pub lines: Vec<Line>,
    /// What was being typed when the calculator was closed.
    pub unfinished: String,
    names: Bindings,
}

/// Whether a line starts as `name = …` does.
fn is_naming(typed: &str) -> bool {
    typed.split_once('=').is_some_and(|(name, _)| definitions::is_name(name.trim_end_matches(':').trim()))
}

/// A formula and its result. A lone number is not said twice.
fn equation(formula: &Expr, result: &Real) -> Text {
    let number = |form| Text::Number(result.clone(), form).typed(Numerals::Plain).toned(Tone::Kept);
    if formula.is_lone_number() { number(Form::Alone) } else { formula!("{} {}", formula.text(), number(Form::Full)) }
}

impl Tape {
    /// Works out a formula, or `name = formula; …`. After a fault nothing has changed.
    pub fn enter(&mut self, typed: &str, given: Option<&ShownValues>) -> Result<()> {
        let typed = typed.trim_end().trim_end_matches('=').trim_end();
        let (mut names, mut lines) = (self.names.clone(), Vec::new());
        if is_naming(typed) {
            for definition in definitions::split(typed)? {
                let line = work_out(definition.formula, &mut names, given).map_err(|error| definition.place(error))?;
                bind_last(definition.name, &mut names).map_err(|why| Error::at(definition.name_span.clone(), why))?;
                let shown = Text::list([Text::from(definition.name).toned(Tone::Strong), line.shown], " = ");
                lines.push(Line { typed: format!("{} = {}", definition.name, line.typed), shown, ..line });
            }
        } else if typed.starts_with(CONTINUING) && !self.lines.is_empty() {
            let continued = work_out(&format!("{LAST} {typed}"), &mut names, given);
            lines.push(continued.map_err(|error| Error::from(error.message))?);
        } else {
            lines.push(work_out(typed, &mut names, given)?);
        }
        self.names = names;
        self.lines.extend(lines);
        self.lines.drain(..self.lines.len().saturating_sub(MOST_LINES));
        Ok(())
    }

    /// The last result as it could be typed: exact if it is a fraction, and else to at least `decimals` places.
    pub fn last_as_typed(&self, decimals: usize) -> Option<String> {
        let result = &self.lines.last()?.result;
        let form = match result.rational() {
            Some(exact) if exact.is_integer() => return Some(exact.to_string()),
            Some(exact) if exact.numer().bits() + exact.denom().bits() <= INSERTED_BITS => Form::Natural,
            _ => Form::Decimal,
        };
        let style = Style { digits: decimals.max(INSERTED_DECIMALS), ..Style::default() };
        Some(style.string(&Text::Number(result.clone(), form)))
    }
}

/// Works out one formula, whose value becomes the last result.
fn work_out(typed: &str, names: &mut Bindings, given: Option<&ShownValues>) -> Result<Line> {
    let worked = match given {
        Some(ShownValues { method, solution }) => read(typed, &Numbers::new(method, solution, names, &[]))?,
        None => read(typed, names)?,
    };
    let result = worked.value.real().map_err(|fault| fault.refusal(typed))?;
    names.set(LAST, worked.value);
    Ok(Line { typed: typed.into(), shown: equation(&worked.tree, &result), result })
}

/// Gives a name to the last result, unless formulas would not read it as a name.
fn bind_last(name: &str, names: &mut Bindings) -> std::result::Result<(), Text> {
    if let Some(value) = names.value(LAST) {
        names.set(name, value);
    }
    let is_read = parse_in(name, names).is_ok_and(|tree| matches!(tree.node, Node::Name(_)));
    if is_read { Ok(()) } else { Err(msg::calculator_name_taken(quoted(name))) }
}

#[cfg(test)]
mod tests {
    use super::Tape;
    use crate::testing::english;

    fn after(lines: &[&str]) -> Tape {
        let mut tape = Tape::default();
        lines.iter().for_each(|line| tape.enter(line, None).unwrap());
        tape
    }

    #[test]
    fn results_are_exact_and_can_be_used_again() {
        for (lines, result) in [
            (&["log2(256) ="][..], "8"),
            (&["1/3", "ans + 1/3"], "2/3"),
            (&["0,43 + 0,17", "*2"], "1.2"),
            (&["a = log2(6); b = log2(3)", "a - b"], "1"),
            (&["n = 2", "n = n + 1", "2^n"], "8"),
            (&["log2(3)"], "1.584963"),
            (&["25!"], "15511210043330985984000000"),
        ] {
            assert_eq!(after(lines).last_as_typed(4).unwrap(), result, "{lines:?}");
        }
    }

    #[test]
    fn a_result_is_shown_exact_and_as_a_decimal() {
        assert!(english(&after(&["h(1/4)"]).lines[0].shown).ends_with("= 2 − 3/4·log₂3 ≈ 0.8113"));
    }

    #[test]
    fn a_fault_changes_nothing() {
        let mut tape = after(&["a = 1"]);
        for faulty in ["a = 2; b = 1/0", "entropy", "1 +"] {
            assert!(tape.enter(faulty, None).is_err(), "{faulty}");
        }
        tape.enter("a", None).unwrap();
        assert_eq!(tape.last_as_typed(4).unwrap(), "1");
    }
}
