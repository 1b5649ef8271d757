//! Answers that give no value: "there is none", and "no idea".

use crate::input::Result;
use crate::input::answer::claim::{self, Read, Said};
use crate::input::answer::grammar::{self, Layout, Link, Statement};
use crate::input::answer::token::{self, has_any, has_figure, leaves};
use crate::input::answer::vocabulary::Class;
use crate::text::msg;

const EMPTY_SIGNS: [&str; 9] = ["", "∅", "-", "—", "ε", "()", "{}", "[]", "n/a"];
/// A longer text says something.
const LONGEST: usize = 2_000;

/// Refuses "no idea" and its like, which are neither "no" nor "none".
pub fn refuse_abstention(text: &str) -> Result<()> {
    let abstains = |tokens: Vec<_>| !has_figure(&tokens) && has_any(&tokens, &[Class::Abstention]);
    if text.len() <= LONGEST && token::cut(text).is_ok_and(abstains) {
        Err(msg::not_an_answer().into())
    } else {
        Ok(())
    }
}

/// How an answer says that there is none.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Denial {
    /// "None", "il n'y en a pas".
    Outright,
    /// After other things, which may themselves be what is asked: "17/16 > 1, so there is no code".
    Concluded,
}

/// Reads "none", "impossible" and their like.
pub fn read(text: &str) -> Option<Read<Denial>> {
    let bare = text.trim().trim_end_matches('.').trim_matches(['"', '\'']);
    if EMPTY_SIGNS.contains(&bare.to_lowercase().as_str()) {
        return Some(Read { value: Denial::Outright, remark: None });
    }
    let statements = (text.len() <= LONGEST).then(|| grammar::statements(text, Layout::Value).ok())??;
    let denial =
        |statement: &Statement| if denies(statement) { Ok(Said::bare(())) } else { Err(msg::no_claim().into()) };
    let read = claim::find(&statements, None, denial).ok()?.agreed(|(), ()| true).ok()?;
    let (before, after) = statements.split_at(statements.iter().position(denies)?);
    let is_value = |statement: &Statement| statement.tokens.iter().all(token::Token::is_figure);
    if after.iter().take_while(|statement| statement.link != Link::Because).any(is_value) {
        return None;
    }
    // In "010, no prefix", the digits are the answer.
    if after[0].link != Link::So && before.iter().any(is_value) {
        return None;
    }
    let denial = if before.is_empty() { Denial::Outright } else { Denial::Concluded };
    Some(read.map(|()| denial))
}

fn denies(statement: &Statement) -> bool {
    let mut telling = leaves(&statement.tokens);
    telling.retain(|token| token.is_sign("∅") || token.is_figure() || token.key().is_some());
    telling.retain(|word| !word.is_any(&[Class::Filler, Class::Hedge, Class::Thing]));
    matches!(telling[..], [word] if word.is(Class::Nothing) || word.is_sign("∅"))
}
