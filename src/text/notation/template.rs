//! The template of a `formula!`, which is either mathematics or a mere arrangement of its arguments.

use std::sync::OnceLock;

use super::token::{Holes, tokens};
use super::{Fault, Math, Row, parse};

/// Text whose `{}` take arguments in order. It is parsed once, when it is first shown.
#[derive(Debug)]
pub struct Template {
    source: &'static str,
    is_mathematics: bool,
    tree: OnceLock<Option<Row>>,
    between_holes: OnceLock<Vec<&'static str>>,
}

impl Template {
    /// A template that is not yet parsed.
    pub const fn new(source: &'static str) -> Template {
        Template { source, is_mathematics: false, tree: OnceLock::new(), between_holes: OnceLock::new() }
    }

    /// A template that is mathematics although none of its signs says so.
    pub const fn mathematics(source: &'static str) -> Template {
        Template { source, is_mathematics: true, tree: OnceLock::new(), between_holes: OnceLock::new() }
    }

    /// What is written before, between and after its holes.
    pub fn between_holes(&self) -> &[&'static str] {
        self.between_holes.get_or_init(|| self.source.split("{}").collect())
    }

    /// Its tree, unless it only arranges its arguments, as `{} ({})` does.
    pub fn tree(&self) -> Option<&Row> {
        let parsed =
            || if self.is_mathematics { parse(self.source, Holes::InOrder).ok() } else { tree_of(self.source).ok()? };
        self.tree.get_or_init(parsed).as_ref()
    }
}

pub(super) fn tree_of(source: &str) -> Result<Option<Row>, Fault> {
    let is_mathematics = tokens(source, Holes::InOrder).is_ok_and(|tokens| has_mathematics(&tokens));
    is_mathematics.then(|| parse(source, Holes::InOrder)).transpose()
}

fn has_mathematics(tokens: &[Math]) -> bool {
    tokens.iter().enumerate().any(|(index, token)| {
        let before = index.checked_sub(1).map(|before| &tokens[before]);
        let is_between = tokens[..index].iter().any(|token| *token != Math::Space) && index + 1 < tokens.len();
        match token {
            Math::Variable(_) | Math::Barred(_) | Math::Function(_) | Math::Sum(_) => true,
            Math::Sign('⌈' | '⌊' | '√') => true,
            Math::Sign('[') => tokens[index..].contains(&Math::Sign(',')) && tokens.last() == Some(&Math::Sign(')')),
            Math::Sign('|') => index == 0 && tokens.last() == Some(token),
            Math::Number(number) => number.contains('.'),
            // In front these are pointers, and between spaces a dot or a slash only separates.
            Math::Relation(_) | Math::Sign('+' | '×' | '^') => is_between,
            Math::Sign('·' | '/') => is_between && before != Some(&Math::Space),
            Math::Sign('−') => is_between && before == Some(&Math::Space),
            _ => false,
        }
    })
}
