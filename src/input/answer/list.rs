//! Finds a list among the words and the working of one statement.

use itertools::Itertools;

use super::claim::Said;
use super::grammar::{self, MOST_PARTS, Relation, Statement};
use super::names::{Names, Subject};
use super::phrase::{CHANGES, is_harmless_after};
use super::token::{Token, has_any, has_figure, leaves, written};
use super::vocabulary::Class;
use crate::input::Result;

/// A lead-in or a closing remark has at most this many tokens.
const LONGEST_ASIDE: usize = 16;

/// What is known of a list before it is read.
pub struct ListOf<'a> {
    pub names: &'a Names<'a>,
    /// Whether a word can be part of the list, and so is no prose.
    pub is_item: &'a dyn Fn(&str) -> bool,
    /// Whether a part of such a list cannot pass for a whole one, as with a word for each symbol.
    pub is_counted: bool,
}

impl ListOf<'_> {
    fn is_prose(&self, token: &Token) -> bool {
        token.is_prose() && !(self.is_item)(&token.text)
    }

    /// Whether a label names a value, and so is no part of a list.
    pub fn is_heading(&self, label: &[Token]) -> bool {
        let is_plain = label.iter().all(|token| token.inside().is_none()) && !(self.is_item)(&written(label));
        is_plain
            && match self.names.subject(label) {
                Subject::Asked | Subject::Other => true,
                Subject::Akin => label.iter().any(Token::is_prose),
                _ => matches!(label, [word] if self.is_prose(word) && word.text.len() > 3 && !word.is(Class::Space)),
            }
    }

    /// The longest part of a statement that `read` accepts, if all that is left out is a lead-in, working or a remark.
    pub fn find<T>(&self, statement: &Statement, read: impl Fn(&[Token]) -> Result<T>) -> Result<Said<T>> {
        let tokens = &statement.tokens[..];
        let mut error = match read(tokens) {
            Ok(value) => return Ok(Said { subject: self.subject(grammar::label(tokens).0), ..Said::bare(value) }),
            Err(error) => error,
        };
        let ends = self.ends(tokens);
        for line in self.lines_that_may_start(tokens) {
            for (start, &end) in self.starts(&tokens[line..]).into_iter().cartesian_product(&ends) {
                let Some(list) = tokens.get(line + start..end).filter(|list| !list.is_empty()) else { continue };
                let lead = &tokens[line..line + start];
                match read(list) {
                    Ok(value) => {
                        let (subject, is_worked) = (self.subject(lead), line > 0);
                        let unmarked = [&tokens[..line], &tokens[end..]].into_iter().filter(|part| !part.is_empty());
                        let unmarked =
                            unmarked.map(|part| written(part).trim_matches([',', ' ']).replace('\n', " ; ")).collect();
                        return Ok(Said { value, subject, is_worked, unmarked }.among(lead));
                    }
                    // Of a list after a label, it is the fault of the list that helps.
                    Err(own) if line == 0 && start > 0 && end == tokens.len() && has_figure(list) => error = own,
                    Err(_) => {}
                }
            }
        }
        Err(error)
    }

    fn subject(&self, lead: &[Token]) -> Subject {
        let name = lead.split(|token| Relation::of(token).is_some()).next().unwrap_or_default();
        if (self.is_item)(&written(name)) { Subject::Unnamed } else { self.names.subject(name) }
    }

    /// The text of a list, with signs for the words inside it.
    pub fn plain(&self, tokens: &[Token]) -> String {
        let spelt = |token: &'_ Token| match Relation::of(token) {
            _ if !self.is_prose(token) => token.text.clone(),
            Some(Relation::Equals) => "=".into(),
            _ if token.is(Class::And) => "et".into(),
            _ if token.is(Class::Space) && (self.is_item)("␣") => "␣".into(),
            _ => token.text.clone(),
        };
        tokens.iter().map(|token| format!("{}{}", token.gap, spelt(token))).join("").trim().into()
    }

    /// Where a list may start on a line: after each word of a lead-in, after a label, and after its count.
    fn starts(&self, tokens: &[Token]) -> Vec<usize> {
        let is_lead = |(at, token): &(usize, &Token)| {
            let follows_pronoun = *at > 0 && tokens[at - 1].is(Class::Subject) && token.is(Class::Filler);
            let is_word =
                token.key().is_some() && !(self.is_item)(&token.text) && (token.is_prose() || token.is(Class::Filler));
            is_word || follows_pronoun || *at > 0 && token.is_sign(":=")
        };
        let words = tokens.iter().enumerate().take(LONGEST_ASIDE).take_while(is_lead).count();
        let (label, body) = grammar::label(tokens);
        let is_label = !label.is_empty() && !(self.is_item)(&written(label)) && !tokens[label.len()].is_sign("→");
        let is_counted = matches!(tokens, [count, noun, sign, ..] if count.is_figure() && noun.is(Class::Noun) && self.is_prose(noun) && sign.is_sign(":,"));
        let starts = (0..=words)
            .chain(is_counted.then_some(3))
            .chain(is_label.then(|| tokens.len() - body.len()))
            .sorted()
            .dedup();
        starts.filter(|&start| !has_any(&tokens[..start], CHANGES)).collect()
    }

    /// Where a list may end, the latest first: before a count, a hedge, or words in brackets.
    fn ends(&self, tokens: &[Token]) -> Vec<usize> {
        let is_remark = |rest: &[Token]| {
            let is_apart = rest[0].is_sign(",;\n") || rest[0].is(Class::Equals) || rest[0].inside().is_some();
            let all = leaves(rest);
            let words: Vec<Token> =
                all.into_iter().skip_while(|token| token.is_sign(",;\n") || token.is(Class::Equals)).cloned().collect();
            match &words[..] {
                // After a bare comma, `1, 3, 4 bits` is a list with its unit.
                [count, noun, ..] if count.is_figure() => {
                    is_apart && self.is_prose(noun) && noun.is(Class::Noun) && is_harmless_after(&words[1..])
                }
                [first, ..] if matches!(rest, [group] if group.inside().is_some()) => {
                    (self.is_prose(first)
                        || first.is(Class::Filler) && words.get(1).is_some_and(|next| self.is_prose(next)))
                        && !(words.get(1).is_some_and(|next| next.is_sign(",;")) && has_figure(&words))
                }
                [first, ..] if self.is_prose(first) && !first.is(Class::And) => {
                    is_harmless_after(&words)
                        || is_apart && words.len() > 1 && !has_figure(&words) && !has_any(&words, CHANGES)
                }
                _ => false,
            }
        };
        let mut ends = vec![tokens.len()];
        for at in (1..tokens.len()).rev().take(LONGEST_ASIDE) {
            if ends.iter().any(|&end| is_remark(&tokens[at..end])) {
                ends.push(at);
            }
        }
        ends
    }

    /// The lines that a list may start on. Below the first, it must be plain that what is above is working.
    fn lines_that_may_start(&self, tokens: &[Token]) -> Vec<usize> {
        let shape = |tokens: &[Token]| tokens.iter().filter_map(Relation::of).collect_vec();
        let has_relation = |tokens: &[Token]| !shape(tokens).is_empty();
        let is_set_apart = |&start: &usize| {
            let (above, rest) = tokens.split_at(start);
            let last_above = above[..start - 1].rsplit(|token| token.is_sign("\n")).next().unwrap_or_default();
            let (label, body) = grammar::label(rest);
            let is_named = !label.is_empty() && rest[label.len()].is_sign(":=") && !(self.is_item)(&written(label));
            let is_plain = |list: &[Token]| {
                !has_relation(list) && (list.iter().all(|token| token.key().is_none()) || !has_figure(list))
            };
            let is_result = !rest.iter().any(|token| token.is_sign("\n"))
                && is_plain(if is_named && shape(rest) != shape(last_above) { body } else { rest });
            self.is_counted && !has_any(above, &[Class::Negation]) || is_result && has_relation(last_above)
        };
        let below = tokens.iter().positions(|token| token.is_sign("\n")).map(|end| end + 1).take(MOST_PARTS);
        [0].into_iter().chain(below.filter(is_set_apart)).collect()
    }
}
