//! A formula as it was understood, in the notation that every output can write.

use super::literal::Literal;
use super::tree::{Expr, Function, Link, Node, Operator};
use crate::text::{Form, Numerals, Text, formula};

/// Entries of a list that are shown before an ellipsis.
const MOST_ENTRIES_SHOWN: usize = 16;

/// How tightly a formula holds together; a looser one than its place allows gets brackets.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Residue,
    Sum,
    Product,
    Power,
    Atom,
}

/// Gives the text that stands for a part of a formula, if it is not to be shown as typed.
type Fill<'a> = &'a dyn Fn(&Expr) -> Option<Text>;

impl Expr {
    /// The formula with every product marked, and with the brackets that its reading implies.
    pub fn text(&self) -> Text {
        self.text_with(&|_| None)
    }

    /// The same, with what `fill` gives in place of a name or of a call to the scope.
    pub fn text_with(&self, fill: Fill) -> Text {
        match &self.node {
            Node::Number(literal) => number(literal),
            Node::Euler => formula!("e"),
            Node::Name(name) => fill(self).unwrap_or_else(|| Text::variable(name)),
            Node::Label(label) => Text::symbol(label),
            Node::Applied(call) => fill(self).unwrap_or_else(|| {
                formula!("{}({})", Text::variable(&call.function), call.arguments.trim().to_string())
            }),
            Node::Negative(inner) => Text::Join(vec![Text::notation("−"), inner.at_least(Binding::Product, fill)]),
            Node::Percent(inner) => formula!("{} %", inner.at_least(Binding::Atom, fill)),
            Node::Chain(first, links) => self.chain(first, links, fill),
            Node::Power(base, exponent) => {
                formula!("{}^{}", base.at_least(Binding::Atom, fill), exponent.text_with(fill))
            }
            Node::Call(function, arguments) => call(*function, arguments, fill),
        }
    }

    /// Whether it is one number that is written with a stroke.
    fn is_fraction(&self) -> bool {
        matches!(&self.node, Node::Number(literal) if !literal.value.is_integer() && literal.precision.is_none())
    }

    fn binding(&self) -> Binding {
        match &self.node {
            Node::Chain(_, links)
                if links.iter().any(|link| matches!(link.operator, Operator::Plus | Operator::Minus)) =>
            {
                Binding::Sum
            }
            Node::Chain(_, links) if links.iter().all(|link| link.operator == Operator::Modulo) => Binding::Residue,
            Node::Negative(_) => Binding::Sum,
            Node::Chain(..) | Node::Percent(_) => Binding::Product,
            _ if self.is_fraction() => Binding::Product,
            Node::Power(..) | Node::Call(Function::Root | Function::Factorial, _) => Binding::Power,
            _ => Binding::Atom,
        }
    }

    fn at_least(&self, binding: Binding, fill: Fill) -> Text {
        if self.binding() >= binding { self.text_with(fill) } else { self.text_with(fill).bracketed() }
    }

    /// A flat list, since a long sum would nest too deeply.
    fn chain(&self, first: &Expr, links: &[Link], fill: Fill) -> Text {
        let leads_with_sign = matches!(first.node, Node::Negative(_));
        let is_divided = links.first().is_some_and(|link| matches!(link.operator, Operator::Over));
        let mut parts = vec![match &first.node {
            // With 1/3 for p, `p/2` is not to read `1/3/2`.
            _ if is_divided && first.is_fraction() => first.text_with(fill).bracketed(),
            Node::Negative(size) if is_divided && size.is_fraction() => {
                Text::Join(vec![Text::notation("−"), size.text_with(fill).bracketed()])
            }
            _ if leads_with_sign => first.text_with(fill),
            _ if self.binding() == Binding::Residue => first.at_least(Binding::Product, fill),
            _ => first.at_least(self.binding(), fill),
        }];
        for Link { operator, operand } in links {
            let (sign, binding) = match operator {
                Operator::Plus => (" + ", Binding::Product),
                Operator::Minus => (" − ", Binding::Product),
                Operator::Times | Operator::Beside => ("·", Binding::Power),
                Operator::Over => ("/", Binding::Power),
                Operator::Modulo => (" mod ", Binding::Power),
                Operator::Xor => (" ⊕ ", Binding::Power),
                Operator::And => (" ∧ ", Binding::Power),
                Operator::Or => (" ∨ ", Binding::Power),
                Operator::Relation(sign) => {
                    parts.extend([formula!(" {} ", sign.to_string()), operand.text_with(fill)]);
                    continue;
                }
            };
            parts.extend([Text::notation(sign), operand.at_least(binding, fill)]);
        }
        Text::Join(parts)
    }
}

fn number(literal: &Literal) -> Text {
    let form = if literal.precision.is_some() { Form::Natural } else { Form::Exact };
    Text::number(&literal.value, form).typed(Numerals::Plain)
}

fn call(function: Function, arguments: &[Expr], fill: Fill) -> Text {
    let first = || arguments.first().map_or(Text::EMPTY, |argument| argument.text_with(fill));
    let all = || Text::list(arguments.iter().map(|argument| argument.text_with(fill)), "; ");
    match (function, arguments.get(1)) {
        (Function::Root, None) => formula!("√({})", first()),
        (Function::Root, Some(degree)) => formula!("({})^(1/{})", first(), degree.at_least(Binding::Atom, fill)),
        (Function::Log, None) => formula!("log₂({})", first()),
        (Function::Log, Some(base)) => formula!("log_{}({})", base.text_with(fill), first()),
        (Function::Exp, _) => formula!("exp({})", first()),
        (Function::Ln, _) => formula!("ln({})", first()),
        (Function::Ceil, _) => formula!("⌈{}⌉", first()),
        (Function::Floor, _) => formula!("⌊{}⌋", first()),
        (Function::Abs, _) => formula!("abs({})", first()),
        (Function::Min, _) => formula!("min({})", all()),
        (Function::Max, _) => formula!("max({})", all()),
        (Function::Sum, _) => formula!("sum({})", all()),
        (Function::Entries, _) => entries(arguments, fill),
        (Function::Factorial, _) => {
            formula!("{}!", arguments.first().map_or(Text::EMPTY, |count| count.at_least(Binding::Atom, fill)))
        }
        (Function::Binomial, _) => formula!("C({})", all()),
        (Function::Entropy, _) => formula!("H({})", all()),
        (Function::BinaryEntropy, _) => formula!("h({})", first()),
        (Function::Not, _) => formula!("¬({})", first()),
        (Function::Among, _) => {
            let members = arguments.iter().skip(1).map(|member| member.text_with(fill));
            formula!("{} ∈ {{}}", first(), Text::list(members, "; "))
        }
        (Function::Range, _) => Text::list(arguments.iter().map(|end| end.text_with(fill)), "…"),
    }
}

/// The name of a list, or the first of its numbers where those are filled in.
fn entries(entries: &[Expr], fill: Fill) -> Text {
    let numbers: Vec<Text> = entries.iter().map_while(fill).collect();
    match entries.first().and_then(|first| first.name()?.rsplit_once('[')) {
        Some((list, _)) if numbers.len() < entries.len() => Text::variable(list),
        _ => Text::some(numbers, "; ", MOST_ENTRIES_SHOWN),
    }
}

#[cfg(test)]
mod tests {
    use crate::input::{formula::parse, number};
    use crate::testing::english;

    #[test]
    fn a_formula_is_shown_as_it_was_understood_and_reads_back_the_same() {
        for (typed, shown) in [
            ("1/2 log2(3)", "1/2·log₂(3)"),
            ("2 - (3/4 - 0,25)", "2 − (3/4 − 0.25)"),
            (r"\frac{1}{2 \cdot 3}", "1/(2·3)"),
            ("(1/2)^-3", "(1/2)⁻³"),
            ("8^(1/3) + sqrt(2)", "8^(1/3) + √(2)"),
            ("ceil(log(9, 3)) * abs(-2)", "⌈log₃(9)⌉·abs(−2)"),
            ("2 (3 + 4 mod 5) + (7 mod 4)", "2·((3 + 4) mod 5) + (7 mod 4)"),
            ("(7 mod 4) * somme(1, 2)", "(7 mod 4)·sum(1; 2)"),
            ("C(5, 2) / 3!", "C(5; 2)/3!"),
        ] {
            assert_eq!(english(&parse(typed, &[]).unwrap().text()), shown);
            assert_eq!(number::read(shown).unwrap().value, number::read(typed).unwrap().value, "{shown}");
        }
    }

    #[test]
    fn a_fraction_in_place_of_a_name_stays_one_number() {
        for (typed, shown) in [
            ("-p/2 log2(p/2)", "−(1/3)/2·log₂((1/3)/2)"),
            ("2/p + p^2", "2/(1/3) + (1/3)²"),
            ("1 - p/p", "1 − (1/3)/(1/3)"),
        ] {
            let figures = parse(typed, &["p"]).unwrap().substituted("p", &crate::exact::ratio(1, 3));
            assert_eq!(english(&figures.text()), shown);
        }
    }
}
