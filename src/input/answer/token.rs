//! Cuts an answer into tokens, once. Signs get one spelling, LaTeX and Markdown are taken off, and brackets nest.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::vocabulary::{self, Class};
use crate::input::Result;
use crate::limits::Limit;

/// Other ways to write a sign; the first that fits is taken. Those that stand for nothing are only dress.
#[rustfmt::skip]
const SPELLINGS: &[(&str, &str)] = &[
    ("$", ""), ("`", ""), ("✓", ""), ("✔", ""), ("\\(", ""), ("\\)", ""), ("\\[", ""), ("\\]", ""), ("\\left", ""),
    ("\\right", ""), ("\\\\", "\n"), ("\\\n", "\n"), ("\\,", " "), ("\\;", " "), ("\\ ", " "), ("\\quad", " "),
    ("\\{", "{"), ("\\}", "}"), ("\\%", "%"), ("\\infty", "∞"), ("\\in", "∈"), ("\\eta", "η"), ("\\dots", "…"),
    ("\\ldots", "…"), ("\\cdots", "…"), ("...", "…"), ("{,}", ","), ("\\langle", "⟨"), ("\\rangle", "⟩"),
    ("\\approx", "≈"), ("\\simeq", "≈"), ("\\sim", "≈"), ("≃", "≈"), ("≅", "≈"), ("~=", "≈"), ("~", "≈"), ("=/=", "≠"),
    ("\\neq", "≠"), ("\\ne", "≠"), ("!=", "≠"), ("<>", "≠"), ("\\Rightarrow", "⇒"), ("\\implies", "⇒"), ("<=>", "⇒"),
    ("==>", "⇒"), ("=>", "⇒"), ("\\leqslant", "≤"), ("\\leq", "≤"), ("\\le", "≤"), ("<=", "≤"), ("⩽", "≤"),
    ("\\geqslant", "≥"), ("\\geq", "≥"), ("\\ge", "≥"), (">=", "≥"), ("⩾", "≥"), ("\\rightarrow", "→"), ("\\to", "→"),
    ("\\mapsto", "→"), ("-->", "→"), ("->", "→"), ("↦", "→"), ("⟶", "→"), ("’", "'"),
];
/// LaTeX commands that only change the look of what they hold.
const FONTS: [&str; 7] = ["\\text", "\\mathrm", "\\textbf", "\\mathbf", "\\texttt", "\\mathtt", "\\boxed"];

/// A word, a run of digits, a sign, or brackets with all that they hold.
#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Its plain spelling.
    pub text: String,
    /// What sets it apart from the token before: nothing, a space or a tab.
    pub gap: &'static str,
    /// Its bytes in the answer.
    pub span: Range<usize>,
}

/// The kinds of token.
#[derive(Clone, Debug)]
pub enum Kind {
    Figure,
    /// A word or a known phrase, with its spelling in the vocabulary and its classes there.
    Word(String, Vec<Class>),
    /// Any other character, a line end included.
    Sign(char),
    Group(Vec<Token>),
}

impl Token {
    /// Whether it is a word of this class.
    pub fn is(&self, class: Class) -> bool {
        matches!(&self.kind, Kind::Word(_, classes) if classes.contains(&class))
    }

    /// Whether it is a word of one of these classes.
    pub fn is_any(&self, classes: &[Class]) -> bool {
        classes.iter().any(|&class| self.is(class))
    }

    /// Whether it is one of these signs.
    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }

    /// Whether it is a run of digits.
    pub fn is_figure(&self) -> bool {
        matches!(self.kind, Kind::Figure)
    }

    /// Its spelling in the vocabulary, if it is a word.
    pub fn key(&self) -> Option<&str> {
        if let Kind::Word(key, _) = &self.kind { Some(key) } else { None }
    }

    /// Whether it is a word of a language, and neither a variable nor a function.
    pub fn is_prose(&self) -> bool {
        let is_spelt = |key: &str| key.chars().all(|glyph| glyph.is_alphabetic() || glyph == '-');
        let is_long = |key: &str| key.chars().count() > 1 || key == "à" || self.text.ends_with('\'');
        self.key().is_some_and(|key| is_spelt(key) && is_long(key)) && !self.is(Class::Function)
    }

    /// What it holds, if it is a pair of brackets.
    pub fn inside(&self) -> Option<&[Token]> {
        if let Kind::Group(inside) = &self.kind { Some(inside) } else { None }
    }
}

/// The plain spelling of some tokens.
pub fn written(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [token.gap, &token.text]).collect::<String>().trim().into()
}

/// The tokens in order, without their brackets.
pub fn leaves(tokens: &[Token]) -> Vec<&Token> {
    tokens.iter().flat_map(|token| token.inside().map_or_else(|| vec![token], leaves)).collect()
}

/// Whether there is a figure among some tokens.
pub fn has_figure(tokens: &[Token]) -> bool {
    leaves(tokens).iter().any(|token| token.is_figure())
}

/// Whether there is a word of one of these classes among some tokens.
pub fn has_any(tokens: &[Token], classes: &[Class]) -> bool {
    leaves(tokens).iter().any(|token| token.is_any(classes))
}

/// The tokens of an answer.
pub fn cut(text: &str) -> Result<Vec<Token>> {
    let mut nest = Nest { open: Vec::new(), tokens: Vec::new() };
    let (mut at, mut gap) = (0, "");
    while at < text.len() {
        let (spelling, length) = first_piece(&text[at..], nest.tokens.last().filter(|_| gap.is_empty()));
        match spelling.chars().next() {
            None => {}
            Some('\t') => gap = "\t",
            Some(first) if first.is_whitespace() && first != '\n' => gap = if gap.is_empty() { " " } else { gap },
            Some(first) => {
                let (kind, gap) = (kind_of(spelling, first), std::mem::take(&mut gap));
                nest.push(Token { kind, text: spelling.into(), gap, span: at..at + length }, &text[at + length..]);
                Limit::Nesting.check(nest.open.len())?;
            }
        }
        at += length;
    }
    while !nest.open.is_empty() {
        nest.close(None);
    }
    Ok(nest.tokens)
}

/// The plain spelling of what starts a text, and how long it is as typed.
fn first_piece<'t>(text: &'t str, touching: Option<&Token>) -> (&'t str, usize) {
    // Two stars are emphasis, unless they raise a number to a power.
    let is_exponent =
        |after: &str| touching.is_some() && after.starts_with(|next: char| next.is_numeric() || "(-".contains(next));
    if text.strip_prefix("**").is_some_and(|after| !is_exponent(after)) {
        return ("", 2);
    }
    let is_whole =
        |typed: &str| !(typed.ends_with(char::is_alphabetic) && text[typed.len()..].starts_with(char::is_alphabetic));
    if !text.starts_with(|first: char| first.is_alphanumeric() || first == ' ')
        && let Some((typed, plain)) = SPELLINGS.iter().find(|(typed, _)| text.starts_with(typed) && is_whole(typed))
    {
        return (plain, typed.len());
    }
    let run = |is_part: fn(char) -> bool, from: usize| {
        from + text[from..].find(|glyph| !is_part(glyph)).unwrap_or(text.len() - from)
    };
    let length = match text.chars().next() {
        Some(first) if first.is_numeric() => run(|glyph| glyph.is_numeric() || is_combining_mark(glyph), 0),
        Some(first) if first.is_alphabetic() => phrase_length(text),
        Some('\\') => run(|glyph| glyph.is_ascii_alphabetic(), 1),
        first => first.map_or(0, char::len_utf8),
    };
    (&text[..length], length)
}

fn word_length(text: &str) -> usize {
    let is_part = |glyph: char| glyph.is_alphanumeric() || glyph == '_' || is_combining_mark(glyph);
    text.find(|glyph| !is_part(glyph)).unwrap_or(text.len())
}

/// The key of a word, or of the words of a phrase.
fn key_of(typed: &str) -> String {
    let words: Vec<&str> = typed.split([' ', '\'', '’', '-', '.']).filter(|word| !word.is_empty()).collect();
    if let [word] = words[..] { vocabulary::key(word) } else { vocabulary::fold(&words.join("-")) }
}

/// The length of the longest known phrase that starts a text, or else of its first word.
fn phrase_length(text: &str) -> usize {
    let mut end = word_length(text);
    let mut longest = end;
    while vocabulary::starts_phrase(&vocabulary::fold(&key_of(&text[..end])))
        && let Some(next) =
            text[end..].strip_prefix([' ', '\'', '’', '-', '.']).filter(|next| next.starts_with(char::is_alphabetic))
    {
        end = text.len() - next.len() + word_length(next);
        if !vocabulary::classes(&key_of(&text[..end])).is_empty() {
            longest = end;
        }
    }
    // An elided word keeps its apostrophe, and an abbreviation its last point.
    let (word, after) = text.split_at(longest);
    let is_elided = |rest: &&str| rest.starts_with(char::is_alphabetic);
    let is_abbreviated = |_: &&str| word.contains('.') || ["env", "approx", "cf"].contains(&word);
    let rest = after.strip_prefix(['\'', '’']).filter(is_elided).or(after.strip_prefix('.').filter(is_abbreviated));
    text.len() - rest.unwrap_or(after).len()
}

fn kind_of(spelling: &str, first: char) -> Kind {
    if first.is_numeric() || first == '∞' {
        Kind::Figure
    } else if first.is_alphabetic() || (first == '\\' && spelling.len() > 1) {
        let key = key_of(spelling);
        let classes = if first == '\\' { vec![Class::Function] } else { vocabulary::classes(&key) };
        Kind::Word(key, classes)
    } else {
        Kind::Sign(first)
    }
}

/// Puts tokens into their brackets.
struct Nest {
    /// Each bracket that is open, with the tokens before it.
    open: Vec<(Token, Vec<Token>)>,
    tokens: Vec<Token>,
}

impl Nest {
    /// Any bracket closes any other, and a square one may face either way: `[0, 1)`, `]0 ; 1[`.
    fn push(&mut self, token: Token, after: &str) {
        let starts_value = after.starts_with(|next: char| next.is_alphanumeric() || "[(-\\".contains(next));
        let is_in_square = self.open.last().is_some_and(|(bracket, _)| bracket.is_sign("[]"));
        let ends_value = self.tokens.last().is_some_and(|last| !matches!(last.kind, Kind::Sign(_)));
        if token.is_sign("[") && is_in_square && ends_value && !starts_value
            || token.is_sign(")]}⟩") && !self.open.is_empty()
        {
            self.close(Some(token));
        } else if token.is_sign("([{⟨") || token.is_sign("]") && starts_value {
            self.open.push((token, std::mem::take(&mut self.tokens)));
        } else {
            self.tokens.push(token);
        }
    }

    fn close(&mut self, closing: Option<Token>) {
        let Some((opening, before)) = self.open.pop() else { return };
        let mut inside = std::mem::replace(&mut self.tokens, before);
        if let Some(font) = self.tokens.pop_if(|last| FONTS.contains(&last.text.as_str())) {
            if let Some(first) = inside.first_mut().filter(|first| first.gap.is_empty()) {
                first.gap = font.gap;
            }
            return self.tokens.extend(inside);
        }
        let parts = inside.iter().chain(&closing);
        let span = opening.span.start..parts.clone().last().unwrap_or(&opening).span.end;
        let text = parts.fold(opening.text, |text, part| text + part.gap + &part.text);
        self.tokens.push(Token { kind: Kind::Group(inside), text, gap: opening.gap, span });
    }
}
