//! Reads a law by its name: `uniform(52)`, `bernoulli(1/3)`, `binomial(4, 0.5)`, `geometric(1/4)`.

use std::ops::Range;

use num_traits::{Signed, Zero};

use super::{Error, Result, names, number, quoted};
use crate::exact::Rational;
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::laws::{Geometric, Law};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Name {
    Uniform,
    Bernoulli,
    Binomial,
    Geometric,
}

impl Name {
    fn of(word: &str) -> Option<Name> {
        match names::folded(word).as_str() {
            "uniform" | "uniforme" => Some(Name::Uniform),
            "bernoulli" | "bernouilli" => Some(Name::Bernoulli),
            "binomial" | "binomiale" => Some(Name::Binomial),
            "geometric" | "geometrique" => Some(Name::Geometric),
            _ => None,
        }
    }

    fn usage(self) -> Text {
        match self {
            Name::Uniform => msg::usage_uniform(),
            Name::Bernoulli => msg::usage_bernoulli(),
            Name::Binomial => msg::usage_binomial(),
            Name::Geometric => msg::usage_geometric(),
        }
    }
}

/// The name of a law and what follows it.
struct Call<'a> {
    name: Name,
    text: &'a str,
    /// Where the opening bracket is.
    bracket: usize,
}

/// The finite law that `text` names; `None` if it names no law. Arguments are formulas.
pub fn read(text: &str) -> Result<Option<Law>> {
    let Some(call) = Call::find(text) else { return Ok(None) };
    let inside = call.inside()?;
    Ok(Some(match call.name {
        Name::Uniform => {
            Law::Uniform { count: call.argument(inside, |text| number::bounded(text, 1, Limit::Symbols))? }
        }
        Name::Bernoulli => Law::Binomial { trials: 1, success: call.argument(inside, probability)? },
        Name::Binomial => {
            // The number of trials is whole, so the first comma is no decimal mark.
            let comma = call.first_outside_brackets(inside.clone(), &[',', ';']).ok_or_else(|| call.misuse())?;
            let trials = call.argument(inside.start..comma, |text| number::bounded(text, 0, Limit::Trials))?;
            Law::Binomial { trials, success: call.argument(comma + 1..inside.end, probability)? }
        }
        Name::Geometric => return Err(Error::at(0..text.len(), msg::geometric_elsewhere())),
    }))
}

/// Whether `text` starts with the name of a law.
pub fn is_named(text: &str) -> bool {
    Call::find(text).is_some()
}

/// The geometric law, if that is what `text` names.
pub fn geometric(text: &str) -> Result<Option<Geometric>> {
    let Some(call) = Call::find(text).filter(|call| call.name == Name::Geometric) else { return Ok(None) };
    let positive = |text: &str| match probability(text)? {
        success if success.is_zero() => Err(msg::geometric_never_ends().into()),
        success => Ok(success),
    };
    Ok(Some(Geometric { success: call.argument(call.inside()?, positive)? }))
}

fn probability(text: &str) -> Result<Rational> {
    let value = number::rational(text)?;
    if value.is_negative() || value.numer() > value.denom() {
        return Err(msg::law_probability(quoted(text)).into());
    }
    Ok(value)
}

impl<'a> Call<'a> {
    /// The name may follow that of a variable: `X ~ uniform(6)`.
    fn find(text: &'a str) -> Option<Call<'a>> {
        let bracket = text.find('(')?;
        let word = text[..bracket].rsplit(['~', '∼']).next()?.trim();
        Some(Call { name: Name::of(Some(word).filter(|word| word.len() < 20)?)?, text, bracket })
    }

    fn misuse(&self) -> Error {
        Error::at(0..self.text.len(), self.name.usage())
    }

    /// What the brackets hold. Nothing may follow them.
    fn inside(&self) -> Result<Range<usize>> {
        let start = self.bracket + 1;
        let end = self.first_outside_brackets(start..self.text.len(), &[')']);
        let end = end.filter(|end| self.text[end + 1..].trim().is_empty()).ok_or_else(|| self.misuse())?;
        Ok(start..end)
    }

    fn first_outside_brackets(&self, span: Range<usize>, wanted: &[char]) -> Option<usize> {
        let mut depth = 0usize;
        for (offset, glyph) in self.text[span.clone()].char_indices() {
            match glyph {
                _ if depth == 0 && wanted.contains(&glyph) => return Some(span.start + offset),
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        None
    }

    /// Reads one argument, which may be named: `p = 1/2`.
    fn argument<T>(&self, span: Range<usize>, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let typed = self.text[span.clone()].trim();
        let named = typed.split_once('=').filter(|(name, _)| matches!(name.trim(), "n" | "N" | "p"));
        let formula = named.map_or(typed, |(_, formula)| formula.trim());
        if formula.is_empty() || formula.contains("..") || self.first_outside_brackets(span.clone(), &[';']).is_some() {
            return Err(self.misuse());
        }
        read(formula).map_err(|error| error.within(span))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::testing::english;

    #[test]
    fn arguments_are_formulas_in_either_language() {
        for text in ["binomial(4, 1/2)", "Binomiale(4 ; 0,5)", "binomial(4,0,5)", "X ~ binomial (n=C(4,1), p=50%)\n"] {
            assert_eq!(read(text).unwrap(), Some(Law::Binomial { trials: 4, success: ratio(1, 2) }), "{text}");
        }
        assert_eq!(read("uniform(C(5, 2))").unwrap(), Some(Law::Uniform { count: 10 }));
        assert_eq!(geometric("géométrique(0,25)").unwrap(), Some(Geometric { success: ratio(1, 4) }));
        assert_eq!(read("p(a) = 1").unwrap(), None);
    }

    #[test]
    fn each_misuse_is_named() {
        for (text, said) in [
            ("uniform()", "uniform(n)"),
            ("uniform(3", "uniform(n)"),
            ("uniform(3) 1/2", "uniform(n)"),
            ("uniform(10^9)", "the limit is"),
            ("binomial(4)", "binomial(n, p)"),
            ("binomial(5000, 1/2)", "trials"),
            ("bernoulli(3/2)", "between 0 and 1"),
            ("geometric(1/2)", "infinitely many"),
        ] {
            let message = english(&read(text).unwrap_err().message);
            assert!(message.contains(said), "{text}: {message}");
        }
        assert!(english(&geometric("geometric(0)").unwrap_err().message).contains("never"));
    }
}
