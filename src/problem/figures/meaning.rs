//! What figures come to. A pattern means what the grammar of typed formulas makes of it.

use super::Figures;
use crate::input::formula::{self, Bindings, Value};

impl Figures {
    /// Their value; none if a part is only shown, or has no value.
    pub fn value(&self) -> Option<Value> {
        match self {
            Figures::Number(number, _) | Figures::Result(number) => number.try_into().ok(),
            Figures::Pattern(template, parts) => {
                let (mut typed, mut names) = (template.between_holes()[0].to_string(), Bindings::default());
                for (place, (part, after)) in parts.iter().zip(&template.between_holes()[1..]).enumerate() {
                    typed += &format!("(part{place}){after}");
                    names.set(&format!("part{place}"), part.value()?);
                }
                Some(formula::read(&typed, &names).ok()?.value)
            }
            Figures::Sum(terms) => terms.iter().try_fold(Value::from(0), |sum, term| {
                let value = term.figures.value()?;
                if term.is_subtracted { sum.minus(&value) } else { sum.plus(&value) }.ok()
            }),
            Figures::Product(factors, _) => {
                factors.iter().try_fold(Value::from(1), |product, factor| product.times(&factor.value()?).ok())
            }
            Figures::Repeated(times, term) => term.value()?.times(&Figures::from(*times).value()?).ok(),
            Figures::Shown { .. } => None,
        }
    }
}
