//! The working of a formula: as it was understood, then with the numbers put in.

use std::sync::Arc;

use crate::exact::{Real, ratio, whole};
use crate::input::formula::{Expr, Function, Node, Operator};
use crate::problem::definitions::{Formula, name_of};
use crate::problem::figures::Figures;
use crate::problem::results::restates;
use crate::problem::worked::Worked;
use crate::text::{Form, Text, formula};

/// The way to the value of a formula.
pub fn worked(formula: &Arc<Formula>) -> Worked {
    let shared = formula.clone();
    let worked = Worked::new(in_letters(formula), move |_| Vec::from_iter(in_figures(&shared)));
    let worked = worked.named(Text::symbol(formula.spec.name));
    if formula.remarks.is_empty() { worked } else { worked.remarking(Text::list(formula.remarks.clone(), " ; ")) }
}

/// The formula as it was understood, unless that is only its value.
pub fn in_letters(formula: &Formula) -> Option<Text> {
    (!formula.is_given()).then(|| formula.tree.text())
}

/// `bits = 1000·L`.
pub fn stated(formula: &Formula) -> Text {
    formula!("{} = {}", Text::symbol(formula.spec.name), formula.tree.text())
}

/// `bits = 1000·L = 1000·1.9 = 1900`, on one line.
pub fn in_full(formula: &Formula) -> Text {
    let letters = in_letters(formula).map(|letters| formula!("= {}", letters));
    let figures =
        in_figures(formula).filter(|figures| !restates(figures, &formula.result)).map(|figures| figures.related());
    let result = Text::number(formula.result.clone(), Form::Full);
    Text::list([Text::symbol(formula.spec.name)].into_iter().chain(letters).chain(figures).chain([result]), " ")
}

/// The formula with a number for each operand, unless that says nothing new.
fn in_figures(formula: &Formula) -> Option<Figures> {
    if formula.operands.is_empty() || name_of(&formula.tree).is_some() {
        return None;
    }
    let tight = tight_places(&formula.tree);
    let text = formula.tree.text_with(&|mention| {
        let number = number_of(formula, &name_of(mention)?)?;
        let figures = Figures::from(number.clone());
        let is_tight = tight.iter().any(|place| std::ptr::eq(*place, mention));
        Some(if is_tight && may_come_apart(&number, &figures) { figures.text().bracketed() } else { figures.text() })
    });
    let mut numbers = formula.operands.iter().filter_map(|operand| operand.value.real().ok());
    Some(Figures::Shown { text, is_rounded: numbers.any(|number| Figures::from(number).is_rounded()) })
}

fn number_of(formula: &Formula, name: &str) -> Option<Real> {
    formula.operands.iter().find(|operand| operand.name == name)?.value.real().ok()
}

/// The parts that must be read as one block: divisors, and what an exponent, `!` or `%` follows.
fn tight_places(tree: &Expr) -> Vec<&Expr> {
    let own = match &tree.node {
        Node::Chain(_, links) => {
            links.iter().filter(|link| link.operator == Operator::Over).map(|link| &link.operand).collect()
        }
        Node::Power(base, _) | Node::Percent(base) => vec![&**base],
        Node::Call(Function::Factorial, _) => tree.parts(),
        _ => Vec::new(),
    };
    own.into_iter().chain(tree.parts().into_iter().flat_map(tight_places)).collect()
}

/// Whether a number may be written as a fraction, or with a power of ten. A negative one has its brackets already.
fn may_come_apart(number: &Real, figures: &Figures) -> bool {
    let is_plain = if figures.is_rounded() {
        number.compare(&ratio(1, 100)).is_gt() && number.compare(&whole(1u64 << 40)).is_lt()
    } else {
        number.rational().is_some_and(|exact| exact.is_integer())
    };
    !is_plain && number.compare(&whole(0)).is_gt()
}
