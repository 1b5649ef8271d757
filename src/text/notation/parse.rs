//! From tokens to the tree: brackets, indices, exponents and fractions.

use super::token::{Holes, tokens};
use super::{Fault, Math, Row};

const DEEPEST: usize = 24;

/// The tree of a formula.
pub fn parse(source: &str, holes: Holes) -> Result<Row, Fault> {
    NotationParser { rest: &tokens(source, holes)?, depth: 0 }.row(None)
}

/// Whether a part multiplies its neighbour when nothing stands between them.
fn is_factor(part: &Math) -> bool {
    !matches!(part, Math::Space | Math::Relation(_) | Math::Sum(_) | Math::Fraction(..) | Math::Sign(_))
        || *part == Math::Sign('!')
}

/// Makes a fraction of each `/` that has factors hard against it on both sides.
fn with_fractions(parts: Row) -> Row {
    let mut row = Row::new();
    let mut parts = parts.into_iter().peekable();
    while let Some(part) = parts.next() {
        let factors =
            if part == Math::Sign('/') { row.iter().rev().take_while(|part| is_factor(part)).count() } else { 0 };
        let Some(first) = parts.next_if(|next| factors > 0 && is_factor(next)) else {
            row.push(part);
            continue;
        };
        // As in typed formulas, `1/2p` is half of p; but `1/p(x)` and `H/log₂3` divide by all that follows.
        let is_whole = matches!(first, Math::Number(_) | Math::Brackets { .. });
        let mut denominator = vec![first];
        denominator.extend(std::iter::from_fn(|| {
            parts.next_if(|next| *next == Math::Sign('!') || (!is_whole && is_factor(next)))
        }));
        let numerator = row.split_off(row.len() - factors);
        row.push(Math::Fraction(numerator, denominator));
    }
    row
}

struct NotationParser<'a> {
    rest: &'a [Math],
    depth: usize,
}

impl NotationParser<'_> {
    fn next_sign(&self) -> Option<char> {
        match self.rest.first() {
            Some(Math::Sign(sign)) => Some(*sign),
            _ => None,
        }
    }

    fn next(&mut self) -> Option<Math> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        Some(first.clone())
    }

    fn eat(&mut self, sign: char) -> bool {
        self.next_sign() == Some(sign) && self.next().is_some()
    }

    /// The parts up to the end, or up to the partner of `open`.
    fn row(&mut self, open: Option<char>) -> Result<Row, Fault> {
        let mut row = Row::new();
        while !self.rest.is_empty() && !open.is_some_and(|open| self.closes(open, &row)) {
            row.push(self.scripted()?);
        }
        Ok(with_fractions(row))
    }

    /// Whether the next sign closes `open`. Only the brackets of an interval may differ.
    fn closes(&self, open: char, inside: &[Math]) -> bool {
        let has = |separator| inside.contains(&Math::Sign(separator));
        match (open, self.next_sign().unwrap_or(' ')) {
            ('(', ')') | ('[', ']') | ('{', '}') | ('⌈', '⌉') | ('⌊', '⌋') | ('|', '|') => true,
            ('[', ')') | ('(', ']') => has(',') || has(';'),
            ('[' | ']', '[') | (']', ']') => has(';'),
            _ => false,
        }
    }

    /// An atom with its index and its exponent.
    fn scripted(&mut self) -> Result<Math, Fault> {
        let mut part = self.atom()?;
        if self.eat('_') {
            part = Math::Index(Box::new(part), self.script('_')?);
        }
        if self.eat('^') {
            part = Math::Power(Box::new(part), self.script('^')?);
        }
        Ok(part)
    }

    /// What follows `_` or `^`: anything in brackets, or one atom. An exponent may be `−l(x)` or `−l_i`.
    fn script(&mut self, mark: char) -> Result<Row, Fault> {
        let mut row = Row::new();
        if self.eat('−') {
            row.push(Math::Sign('−'));
        }
        if matches!(self.rest.first(), None | Some(Math::Space | Math::Relation(_))) {
            return Err(Fault::Incomplete(mark));
        }
        let names_a_value = mark == '^' && matches!(self.rest[0], Math::Variable(_));
        match if names_a_value { self.deeper(Self::scripted)? } else { self.atom()? } {
            Math::Brackets { open: '(' | '{', inside, .. } if row.is_empty() => return Ok(inside),
            part => row.push(part),
        }
        if names_a_value && self.next_sign() == Some('(') {
            row.push(self.atom()?);
        }
        Ok(row)
    }

    fn atom(&mut self) -> Result<Math, Fault> {
        match self.next().ok_or(Fault::Incomplete('√'))? {
            Math::Sign(open @ ('(' | '[' | ']' | '{' | '⌈' | '⌊')) => self.brackets(open),
            Math::Sign('|') if self.bar_has_partner() => self.brackets('|'),
            Math::Sign('√') => Ok(Math::Root(Box::new(self.deeper(Self::atom)?))),
            Math::Sign(close @ (')' | '}' | '⌉' | '⌋')) => Err(Fault::Unmatched(close)),
            Math::Sign(mark @ ('^' | '_')) => Err(Fault::Incomplete(mark)),
            token => Ok(token),
        }
    }

    fn brackets(&mut self, open: char) -> Result<Math, Fault> {
        let inside = self.deeper(|parser| parser.row(Some(open)))?;
        let close = self.next_sign().ok_or(Fault::Unmatched(open))?;
        self.next();
        Ok(Math::Brackets { open, inside, close })
    }

    /// Tells the bars of `|A|` from that of `H(X|Y)`.
    fn bar_has_partner(&self) -> bool {
        let mut depth = 0;
        for token in self.rest {
            match token {
                Math::Sign('|') if depth == 0 => return self.rest[0] != Math::Space,
                Math::Sign(')' | ']' | '}') if depth == 0 => return false,
                Math::Sign('(' | '[' | '{') => depth += 1,
                Math::Sign(')' | ']' | '}') => depth -= 1,
                _ => {}
            }
        }
        false
    }

    fn deeper<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == DEEPEST {
            return Err(Fault::TooDeep);
        }
        self.depth += 1;
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }
}
