//! Cuts a formula into letters, numbers, words and signs.

use super::{Fault, Math};
use crate::text::glyphs::{LOWERED, RAISED, levelled};

const FUNCTIONS: [&str; 15] =
    ["log", "ln", "exp", "abs", "min", "max", "lim", "sup", "inf", "liminf", "limsup", "argmax", "mod", "Pr", "Var"];
/// Any other two letters are a product of variables.
const SHORT_WORDS: [&str; 10] = ["if", "or", "of", "is", "in", "si", "et", "ou", "de", "en"];
const RELATIONS: &str = "=≈≠<>≤≥≪≫∈∉⊂⊆→←↦⇒⇔∼≡";
const TYPED_SIGNS: [(&str, char); 5] = [("<=>", '⇔'), ("<=", '≤'), (">=", '≥'), ("=>", '⇒'), ("->", '→')];
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// How a formula marks the places of its arguments.
#[derive(Clone, Copy)]
pub enum Holes<'a> {
    /// It has none.
    None,
    /// Each `{}` takes the next argument.
    InOrder,
    /// `{name}` takes the argument of that name.
    Named(&'a [&'a str]),
}

/// The tokens of `source`. Brackets, `^` and `_` are still signs; `x²` comes as `x^(2)`.
pub fn tokens(source: &str, holes: Holes) -> Result<Vec<Math>, Fault> {
    let mut scanner = Scanner { rest: source, holes, holes_seen: 0, tokens: Vec::new() };
    while let Some(first) = scanner.rest.chars().next() {
        scanner.token(first)?;
    }
    Ok(scanner.tokens)
}

fn is_latin(glyph: char) -> bool {
    glyph.is_ascii_alphabetic() || (('À'..='ž').contains(&glyph) && glyph.is_alphabetic())
}

struct Scanner<'a> {
    rest: &'a str,
    holes: Holes<'a>,
    holes_seen: usize,
    tokens: Vec<Math>,
}

impl<'a> Scanner<'a> {
    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|glyph| !belongs(glyph)).unwrap_or(self.rest.len()))
    }

    fn token(&mut self, first: char) -> Result<(), Fault> {
        match first {
            '"' => self.quoted()?,
            _ if first.is_ascii_digit() => self.number(),
            _ if is_latin(first) => self.letters(),
            _ if RAISED.contains(first) => self.shifted('^', RAISED)?,
            _ if LOWERED.contains(first) => self.shifted('_', LOWERED)?,
            _ => {
                let token = self.hole().map_or_else(|| self.sign(first), Ok)?;
                self.tokens.push(token);
            }
        }
        Ok(())
    }

    fn quoted(&mut self) -> Result<(), Fault> {
        let (words, rest) = self.rest[1..].split_once('"').ok_or(Fault::Unmatched('"'))?;
        self.tokens.push(Math::Words(words.into()));
        self.rest = rest;
        Ok(())
    }

    fn number(&mut self) {
        let mut number = self.take_while(|glyph| glyph.is_ascii_digit()).to_string();
        // The decimals may be a letter, a hole or a period: `0.w`, `0.(01)`.
        let starts_decimals = |glyph: char| glyph.is_ascii_alphanumeric() || "{(".contains(glyph);
        if self.rest.strip_prefix('.').is_some_and(|after| after.starts_with(starts_decimals)) {
            number += self.take(1);
            number += self.take_while(|glyph| glyph.is_ascii_digit());
        }
        self.tokens.push(Math::Number(number));
    }

    fn letters(&mut self) {
        let run = self.take_while(is_latin);
        let is_long = run.len() > 2 && run.chars().skip(1).any(char::is_lowercase);
        if let Some(name) = FUNCTIONS.into_iter().find(|name| *name == run) {
            self.tokens.push(Math::Function(name));
            if name == "log" && self.rest.starts_with(|glyph: char| glyph.is_ascii_digit()) {
                self.tokens.push(Math::Sign('_'));
            }
        } else if is_long || !run.is_ascii() || SHORT_WORDS.contains(&run) {
            let joined = self.take_while(|glyph| is_latin(glyph) || "-’".contains(glyph));
            self.tokens.push(Math::Words([run, joined].concat()));
        } else {
            self.tokens.extend(run.chars().map(Math::Variable));
        }
    }

    fn shifted(&mut self, mark: char, set: &str) -> Result<(), Fault> {
        let run = self.take_while(|glyph| set.contains(glyph));
        let level: String = run.chars().filter_map(|glyph| levelled(glyph, set)).collect();
        self.tokens.extend([Math::Sign(mark), Math::Sign('(')]);
        self.tokens.extend(tokens(&level, Holes::None)?);
        self.tokens.push(Math::Sign(')'));
        Ok(())
    }

    fn hole(&mut self) -> Option<Math> {
        let (name, rest) = self.rest.strip_prefix('{')?.split_once('}')?;
        let index = match self.holes {
            Holes::InOrder if name.is_empty() => self.holes_seen,
            Holes::Named(names) => names.iter().position(|known| *known == name)?,
            _ => return None,
        };
        self.holes_seen += 1;
        self.rest = rest;
        Some(Math::Hole(index))
    }

    fn sign(&mut self, first: char) -> Result<Math, Fault> {
        if let Some((typed, relation)) = TYPED_SIGNS.into_iter().find(|(typed, _)| self.rest.starts_with(typed)) {
            self.take(typed.len());
            return Ok(Math::Relation(relation));
        }
        if self.rest.starts_with("||") {
            self.take(2);
            return Ok(Math::Sign('‖'));
        }
        self.take(first.len_utf8());
        Ok(match first {
            ' ' | '\u{a0}' | '\u{202f}' => Math::Space,
            '-' => Math::Sign('−'),
            'Σ' | '∑' => Math::Sum('Σ'),
            'Π' | '∏' => Math::Sum('Π'),
            'Α'..='Ω' | 'α'..='ω' | 'ℓ' => Math::Variable(first),
            '\\' | '$' => return Err(Fault::Unknown(first)),
            _ if RELATIONS.contains(first) => Math::Relation(first),
            _ if COMBINING_BARS.contains(&first) => match self.tokens.pop() {
                Some(Math::Variable(letter)) => Math::Barred(letter),
                _ => return Err(Fault::Unknown(first)),
            },
            _ => Math::Sign(first),
        })
    }
}
