//! Finds the form in which the numbers of a problem were typed, so that results can keep it.

use itertools::Itertools;
use num_traits::ToPrimitive;

use crate::input::source::Sum;
use crate::problem::Problem;
use crate::problem::keys::{BLOCK, Key, Layout, SAMPLES, SOURCE, TEXT};
use crate::text::{Form, Numerals, Style};

/// Longer data is not read a second time for the sake of its form.
const LONGEST_READ: usize = 20_000;

impl Style {
    /// This style for showing `problem` and its solution to a reader.
    pub fn for_problem(self, problem: &Problem) -> Style {
        self.with_typed(problem.numerals()).with_letters(problem.letters().unwrap_or_default())
    }
}

impl Problem {
    /// The form of its main data.
    pub fn numerals(&self) -> Numerals {
        *self.numerals.get_or_init(|| self.find_numerals())
    }

    /// The form that the numbers of one key were typed in: fractions, or else decimals.
    pub fn form_of(&self, key: &Key) -> Form {
        let text = self.typed(key);
        let has_fractions = text.contains('/') || text.contains("frac");
        Form::Typed(if has_fractions { fractions(&denominators(text)) } else { Numerals::Decimals })
    }

    /// Formulas in a parameter give numbers in the form of its value.
    fn find_numerals(&self) -> Numerals {
        let Ok(Some(parameter)) = self.parameter() else { return self.typed_numerals() };
        match self.in_figures().typed_numerals() {
            _ if parameter.is_decimal => Numerals::Decimals,
            Numerals::Over(_) => Numerals::Fractions,
            other => other,
        }
    }

    fn typed_numerals(&self) -> Numerals {
        let holds_data = |key: &Key| match key.layout {
            Layout::Samples | Layout::Transitions(_) | Layout::JointTable | Layout::Outcomes => true,
            // A margin or a threshold is an option, and says nothing of the data.
            Layout::Number | Layout::WholeNumbers => self.method.inputs[0].is(key),
            _ => key.is(&SOURCE) || key.is(&TEXT),
        };
        let Some((key, text)) = self.entries().find(|(key, _)| holds_data(key)) else { return Numerals::Plain };
        let is_source = [SOURCE.name, TEXT.name, SAMPLES.name].contains(&key.name) && text.len() <= LONGEST_READ;
        let sum = is_source.then(|| self.typed_source().ok()).flatten().map(|typed| typed.sum);
        // The probability of a block of k symbols is over the k-th power.
        let block = self.typed(&BLOCK).trim().parse().unwrap_or(1);
        let over = |common: u64| common.checked_pow(block).map_or(Numerals::Fractions, Numerals::Over);
        match (sum, denominators(text)) {
            (Some(Sum::Counts(total)), _) => match total.to_u64() {
                Some(total) if block == 1 => Numerals::Counts(total),
                total => total.map_or(Numerals::Fractions, over),
            },
            _ if [TEXT.name, SAMPLES.name].contains(&key.name) => Numerals::Fractions,
            (_, denominators) if denominators.is_empty() && has_decimals(text) => Numerals::Decimals,
            (_, denominators) => match fractions(&denominators) {
                Numerals::Over(common) => over(common),
                other => other,
            },
        }
    }
}

/// Several fractions with one denominator were put over it on purpose.
fn fractions(denominators: &[u64]) -> Numerals {
    match denominators {
        [first, _, ..] if denominators.iter().all_equal() => Numerals::Over(*first),
        _ => Numerals::Fractions,
    }
}

/// The denominators of the fractions written `a/b` or `\frac{a}{b}`.
fn denominators(text: &str) -> Vec<u64> {
    let after_bars = text.split('/').skip(1).chain(text.split("}{").skip(1));
    let leading_number =
        |after: &str| after.trim_start().split(|glyph: char| !glyph.is_ascii_digit()).next()?.parse().ok();
    after_bars.filter_map(leading_number).filter(|&denominator| denominator > 0).collect()
}

fn has_decimals(text: &str) -> bool {
    let is_decimal = |(before, mark, after): (char, char, char)| {
        after.is_ascii_digit() && (mark == '.' || (mark == ',' && before == '0'))
    };
    let has_mark = text.contains('.') || text.contains(',');
    text.contains('%') || (has_mark && " ".chars().chain(text.chars()).tuple_windows().any(is_decimal))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::testing::problem;
    use crate::text::Text;

    #[test]
    fn the_form_of_the_data_is_found() {
        for (keys, numerals) in [
            (&[("source", "a=0.43 b=0.57")][..], Numerals::Decimals),
            (&[("source", "a=0,25 b=0,75")], Numerals::Decimals),
            (&[("source", "25% 75%")], Numerals::Decimals),
            (&[("source", "1/2 1/4 1/4")], Numerals::Fractions),
            (&[("source", "27/64 33/64 4/64")], Numerals::Over(64)),
            (&[("source", "3/4 1/4"), ("block", "3")], Numerals::Over(64)),
            (&[("source", "a=10 b=5 c=5")], Numerals::Counts(20)),
            (&[("text", "1/2 0.5")], Numerals::Counts(7)),
        ] {
            assert_eq!(problem("huffman", keys).numerals(), numerals, "{keys:?}");
        }
    }

    #[test]
    fn each_key_is_shown_as_it_was_typed() {
        let problem = problem("typical", &[("source", "2/8 6/8"), ("delta", "0.25")]);
        let style = Style::default().for_problem(&problem);
        let quarter = |name| Text::number(ratio(1, 4), problem.form_of(problem.method.key(name).unwrap()));
        assert_eq!(style.string(&quarter("source")), "2/8");
        assert_eq!(style.string(&quarter("delta")), "0.25");
    }

    #[test]
    fn an_edit_changes_the_form() {
        let mut problem = problem("huffman", &[("source", "0.5 0.5")]);
        assert_eq!(problem.numerals(), Numerals::Decimals);
        problem.set(&SOURCE, "1 2");
        assert_eq!(problem.numerals(), Numerals::Counts(3));
    }
}
