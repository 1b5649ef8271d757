//! The formula of a value with its numbers put in, whether a method or `let` gave it.

use itertools::Itertools;

use crate::check::asked::Asked;
use crate::exact::Rational;
use crate::input::formula::{self, Expr, Function, Node, Operator, Value, apply, operate};
use crate::problem::definitions::name_of;
use crate::problem::figures::Figures;
use crate::text::Text;

/// A formula that can be changed and worked out again.
#[derive(Clone, Debug)]
pub enum Formula {
    /// A datum or a constant.
    Number(Value),
    /// Another value of the problem.
    Input(Value),
    Negative(Box<Formula>),
    /// An operand, then operators of one rank with theirs.
    Chain(Box<Formula>, Vec<(Operator, Formula)>),
    Power(Box<Formula>, Box<Formula>),
    Call(Function, Vec<Formula>),
}

/// One term of the solver's sum.
pub struct Summand {
    /// The symbol that it belongs to.
    pub symbol: Option<String>,
    pub formula: Formula,
    /// How it is written.
    pub text: Text,
}

impl From<i32> for Formula {
    fn from(number: i32) -> Formula {
        Formula::Number(number.into())
    }
}

impl Formula {
    /// The formula of the value that is asked for.
    pub fn of(asked: &Asked) -> Option<Formula> {
        let Some(defined) = asked.solution.formulas.named(asked.name) else {
            let worked = asked.solution.presentation.worked(asked.name)?;
            return Formula::of_figures(worked.figures(&asked.solution.values).first()?);
        };
        Formula::of_tree(&defined.tree, &|mention| {
            let operand = defined.operands.iter().find(|operand| Some(&operand.name) == name_of(mention).as_ref())?;
            let is_value = operand.spec.is_some() && operand.path.is_empty();
            Some(if is_value { Formula::Input } else { Formula::Number }(operand.value.clone()))
        })
    }

    /// A typed formula, whose names `resolve` knows. It may also say what a number stands for.
    pub fn of_tree(tree: &Expr, resolve: &dyn Fn(&Expr) -> Option<Formula>) -> Option<Formula> {
        let part = |part: &Expr| Formula::of_tree(part, resolve);
        Some(match &tree.node {
            Node::Number(literal) => {
                resolve(tree).unwrap_or_else(|| Formula::Number(Value::Fraction(literal.value.clone())))
            }
            Node::Euler => Formula::Call(Function::Exp, vec![1.into()]),
            Node::Name(_) | Node::Applied(_) | Node::Label(_) => resolve(tree)?,
            Node::Negative(inner) => Formula::Negative(part(inner)?.into()),
            Node::Percent(inner) => part(inner)?.then(Operator::Over, 100.into()),
            Node::Chain(first, links) => {
                let links = links.iter().map(|link| Some((link.operator, part(&link.operand)?)));
                Formula::Chain(part(first)?.into(), links.collect::<Option<_>>()?)
            }
            Node::Power(base, exponent) => Formula::Power(part(base)?.into(), part(exponent)?.into()),
            Node::Call(function, arguments) => {
                Formula::Call(*function, arguments.iter().map(part).collect::<Option<_>>()?)
            }
        })
    }

    /// A pattern means what the grammar of typed formulas makes of it.
    pub fn of_figures(figures: &Figures) -> Option<Formula> {
        let all = |parts: &[Figures]| parts.iter().map(Formula::of_figures).collect::<Option<Vec<_>>>();
        match figures {
            Figures::Number(number, _) => Some(Formula::Number(number.try_into().ok()?)),
            Figures::Result(number) => Some(Formula::Input(number.try_into().ok()?)),
            Figures::Pattern(template, parts) => {
                let (parts, between) = (all(parts)?, template.between_holes());
                let names = (0..parts.len()).map(|place| format!("part{place}")).collect_vec();
                let typed: String = between
                    .iter()
                    .map(ToString::to_string)
                    .interleave(names.iter().map(|name| format!("({name})")))
                    .collect();
                let tree = formula::parse(&typed, &names.iter().map(String::as_str).collect_vec()).ok()?;
                Formula::of_tree(&tree, &|name| {
                    parts.get(names.iter().position(|known| Some(known.as_str()) == name.name())?).cloned()
                })
            }
            Figures::Sum(terms) => {
                let signed =
                    terms.iter().map(|term| Some(Formula::of_figures(&term.figures)?.negated_if(term.is_subtracted)));
                Some(Formula::sum(signed.collect::<Option<Vec<_>>>()?))
            }
            Figures::Product(factors, _) => {
                all(factors)?.into_iter().reduce(|product, factor| product.then(Operator::Times, factor))
            }
            Figures::Repeated(times, term) => {
                Some(Formula::of_figures(&(*times).into())?.then(Operator::Times, Formula::of_figures(term)?))
            }
            Figures::Shown { .. } => None,
        }
    }

    /// Some terms added up.
    pub fn sum(terms: impl IntoIterator<Item = Formula>) -> Formula {
        let mut terms = terms.into_iter();
        Formula::Chain(terms.next().unwrap_or(0.into()).into(), terms.map(|term| (Operator::Plus, term)).collect())
    }

    /// This formula, then one more operation.
    pub fn then(self, operator: Operator, operand: Formula) -> Formula {
        Formula::Chain(self.into(), vec![(operator, operand)])
    }

    fn negated_if(self, is_negated: bool) -> Formula {
        if is_negated { Formula::Negative(self.into()) } else { self }
    }

    /// The formulas that it is directly made of.
    pub fn parts_mut(&mut self) -> Vec<&mut Formula> {
        match self {
            Formula::Number(_) | Formula::Input(_) => Vec::new(),
            Formula::Negative(inner) => vec![inner],
            Formula::Chain(first, links) => {
                [&mut **first].into_iter().chain(links.iter_mut().map(|(_, operand)| operand)).collect()
            }
            Formula::Power(base, exponent) => vec![base, exponent],
            Formula::Call(_, arguments) => arguments.iter_mut().collect(),
        }
    }

    /// The other values of the problem that it uses.
    pub fn inputs(mut self) -> Vec<Formula> {
        if matches!(self, Formula::Input(_)) {
            vec![self]
        } else {
            self.parts_mut().into_iter().flat_map(|part| part.clone().inputs()).collect()
        }
    }

    /// What it comes to.
    pub fn value(&self) -> Option<Value> {
        match self {
            Formula::Number(value) | Formula::Input(value) => Some(value.clone()),
            Formula::Negative(inner) => Some(inner.value()?.negated()),
            Formula::Chain(first, links) => links
                .iter()
                .try_fold(first.value()?, |left, (operator, right)| operate(*operator, &left, &right.value()?).ok()),
            Formula::Power(base, exponent) => base.value()?.raised(&exponent.value()?).ok(),
            Formula::Call(function, arguments) => {
                apply(*function, &arguments.iter().map(Formula::value).collect::<Option<Vec<_>>>()?).ok()
            }
        }
    }

    /// The same as a fraction, exact or good to sixty digits.
    pub fn near(&self) -> Option<Rational> {
        self.value()?.near().ok()
    }
}

/// The terms of the value that is asked for, if it is a short sum: one for each symbol where the method has them so.
pub fn summands(asked: &Asked) -> Option<Vec<Summand>> {
    let solution = asked.solution;
    let worked = solution.presentation.worked(asked.name).filter(|_| solution.formulas.named(asked.name).is_none())?;
    let summand = |symbol: Option<&String>, figures: &Figures| {
        Some(Summand { symbol: symbol.cloned(), formula: Formula::of_figures(figures)?, text: figures.text() })
    };
    let terms: Vec<Summand> = if let Some(terms) = worked.by_symbol(&solution.values) {
        let names = [asked.symbols(), &solution.setting.alphabet].into_iter().find(|names| names.len() == terms.len());
        let named = terms
            .iter()
            .enumerate()
            .filter_map(|(place, term)| Some((names.map(|names| &names[place]), term.as_ref()?)));
        named.map(|(symbol, term)| summand(symbol, term)).collect::<Option<_>>()?
    } else {
        let Figures::Sum(terms) = worked.figures(&solution.values).first()? else { return None };
        terms.iter().map(|term| summand(None, &Figures::Sum(vec![term.clone()]))).collect::<Option<_>>()?
    };
    (terms.len() > 1).then_some(terms)
}
