//! The grammar of an answer, whatever its kind.
//!
//! ```text
//! answer    = statement (link statement)*
//! link      = line end | "." | "," | ";" | "and" | "so" | "because" | "or"
//! statement = numbering? label? term (relation term)* aside*
//! label     = name (":" | "=" | "is")
//! relation  = "=" | "≈" | "→" | ":" | "is" | "<" | "≤" | ">" | "≥" | "≠"
//! aside     = "(" words ")"
//! ```
//!
//! A line that ends or starts with an operator or a relation goes on. In a list, commas, semicolons, "and" and line ends
//! stand between items, and end a statement only before a heading.

use super::token::{self, Kind, Token, has_figure, leaves};
use super::vocabulary::Class;
use crate::input::Result;
use crate::text::msg;

/// No answer has more statements, or more terms in one.
pub const MOST_PARTS: usize = 300;
/// No label has more tokens.
const LONGEST_LABEL: usize = 16;

/// How a statement is tied to the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// By punctuation, by "and", or by nothing.
    Next,
    So,
    Because,
    Or,
}

/// What stands between two terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equals,
    /// A verb, after which words speak of the value: "2.25 is wrong".
    Is,
    Colon,
    Arrow,
    /// One of `< ≤ > ≥ ≠`.
    Compares(char),
}

impl Relation {
    /// The relation that a token stands for.
    pub fn of(token: &Token) -> Option<Relation> {
        Some(match token.kind {
            Kind::Sign('=' | '≈' | '∈') => Relation::Equals,
            Kind::Sign(':') => Relation::Colon,
            Kind::Sign('→') => Relation::Arrow,
            Kind::Sign(sign @ ('<' | '≤' | '>' | '≥' | '≠')) => Relation::Compares(sign),
            _ if token.is(Class::Equals) => Relation::Equals,
            _ if token.is(Class::Copula) => Relation::Is,
            _ if token.is(Class::Less) => Relation::Compares('<'),
            _ if token.is(Class::Greater) => Relation::Compares('>'),
            _ => return None,
        })
    }
}

/// Tokens between two relations.
#[derive(Clone, Copy, Debug)]
pub struct Term<'a> {
    /// The relation before it; the first has none.
    pub relation: Option<Relation>,
    pub tokens: &'a [Token],
}

/// The terms of some tokens. An empty one is kept only beside a comparison, where it is a missing side.
pub fn terms(tokens: &[Token]) -> Vec<Term<'_>> {
    let relations = [None].into_iter().chain(tokens.iter().filter_map(Relation::of).map(Some));
    let pieces = tokens.split(|token| Relation::of(token).is_some());
    let terms = relations.zip(pieces).map(|(relation, tokens)| Term { relation, tokens });
    terms.filter(|term| !term.tokens.is_empty() || matches!(term.relation, Some(Relation::Compares(_)))).collect()
}

/// The name that opens some tokens, and what is said of it.
pub fn label(tokens: &[Token]) -> (&[Token], &[Token]) {
    let mut relations =
        tokens.iter().take(LONGEST_LABEL).enumerate().filter_map(|(at, token)| Some((at, Relation::of(token)?)));
    let Some((at, relation)) = relations.next().filter(|_| tokens[0].key().is_some()) else { return (&[], tokens) };
    let (name, rest) = (&tokens[..at], &tokens[at + 1..]);
    let is_name = match relation {
        _ if name.is_empty() || name.iter().any(|token| token.is_sign("\n")) => false,
        Relation::Colon => true,
        Relation::Compares(_) => false,
        _ if name[0].is(Class::Function) => !has_figure(name),
        // In "the string 010 is ambiguous" and "we get 57/25 = 2.28", the value comes first.
        _ => {
            !has_figure(name)
                || has_figure(rest) && !(name[0].is_prose() && name.iter().any(|token| token.is_sign(".,/")))
        }
    };
    if is_name { (name, rest) } else { (&[], tokens) }
}

/// One thing that an answer says.
#[derive(Clone, Debug)]
pub struct Statement {
    pub link: Link,
    /// The line of the answer that it starts on, from 1.
    pub line: usize,
    /// Its label, terms and relations.
    pub tokens: Vec<Token>,
    /// What stood in brackets of their own among those.
    pub asides: Vec<Vec<Token>>,
}

impl Statement {
    /// Its text, without its asides.
    pub fn written(&self) -> String {
        token::written(&self.tokens)
    }
}

/// What commas and line ends do.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    /// They end a statement.
    Value,
    /// The same, unless they stand between two numbers.
    Pair,
    /// They stand between items, unless a label follows that this function takes for a heading.
    List(&'a dyn Fn(&[Token]) -> bool),
}

/// The statements of an answer.
pub fn statements(text: &str, layout: Layout) -> Result<Vec<Statement>> {
    let tokens = with_relations_out_of_brackets(token::cut(text)?);
    let first = Statement { link: Link::Next, line: 1, tokens: Vec::new(), asides: Vec::new() };
    let mut parser = Parser { layout, done: Vec::new(), current: first, offered: Vec::new(), line: 1 };
    let is_one_line = !text.trim().contains('\n');
    let mut at = 0;
    while at < tokens.len() {
        let starts_line = at == 0 || tokens[at - 1].is_sign("\n");
        if starts_line && (is_one_line || !matches!(layout, Layout::List(_))) {
            at += numbering(&tokens[at..]);
        }
        parser.take(&tokens[at], &tokens[at + 1..]);
        if parser.done.len() > MOST_PARTS {
            return Err(msg::answer_too_long().into());
        }
        at += 1;
    }
    parser.end(Link::Next);
    Ok(parser.done)
}

/// `7/8 (< 1)` as `7/8 < 1`.
fn with_relations_out_of_brackets(tokens: Vec<Token>) -> Vec<Token> {
    let goes_on = |inside: &[Token]| inside.first().and_then(Relation::of).is_some_and(|first| first != Relation::Is);
    let opened = |token: Token| match token.kind {
        Kind::Group(inside) if goes_on(&inside) => inside,
        _ => vec![token],
    };
    tokens.into_iter().flat_map(opened).collect()
}

/// How many tokens the `a)`, `2.` or bullet before a line has.
fn numbering(tokens: &[Token]) -> usize {
    match tokens {
        [bullet, next, ..]
            if bullet.is_sign("•*-") && next.key().is_some() && !next.is(Class::Function) && !next.gap.is_empty() =>
        {
            1
        }
        [mark, sign, next, rest @ ..] if mark.text.len() <= 2 && sign.gap.is_empty() && !next.gap.is_empty() => {
            // `2. 25` may be one number, badly typed, and `4. This follows` a number and a sentence.
            let is_new_number = match next.is_figure() {
                true => rest.first().is_some_and(|after| after.is_sign(".,/") || after.is_figure()),
                false => {
                    !next.is_prose()
                        || rest.is_empty()
                        || has_figure(label(&tokens[2..]).1) && !label(&tokens[2..]).0.is_empty()
                }
            };
            let is_rank = (mark.is_figure() && mark.text != "0"
                || mark.key().is_some() && mark.text.len() == 1 && next.is_figure())
                && sign.is_sign(".")
                && is_new_number;
            if is_rank || sign.is_sign(")") { 2 } else { 0 }
        }
        _ => 0,
    }
}

struct Parser<'a> {
    layout: Layout<'a>,
    done: Vec<Statement>,
    current: Statement,
    /// Other answers that the current statement offers in brackets.
    offered: Vec<Vec<Token>>,
    line: usize,
}

impl Parser<'_> {
    fn take(&mut self, token: &Token, after: &[Token]) {
        if matches!(self.layout, Layout::Pair) && token.is(Class::High) && self.follows_figure() {
            self.end(Link::Next);
        }
        if self.current.tokens.is_empty() {
            self.current.line = self.line;
        }
        self.line += token.text.matches('\n').count();
        let is_value = !matches!(self.layout, Layout::List(_));
        match (self.link(token, after), token.inside()) {
            (Some(link), _) => {
                self.current.tokens.extend(token.is_sign("…").then(|| token.clone()));
                self.end(link)
            }
            (_, Some([or, rest @ ..])) if or.is(Class::Or) => self.offered.push(rest.to_vec()),
            (_, Some(inside)) if is_value && self.is_aside(token, inside) => self.current.asides.push(inside.to_vec()),
            _ if token.is_sign("\n") && (is_value || self.goes_on(after)) => {}
            _ => self.current.tokens.push(token.clone()),
        }
    }

    fn end(&mut self, next: Link) {
        let fresh = Statement { link: next, line: self.line, tokens: Vec::new(), asides: Vec::new() };
        let mut ended = std::mem::replace(&mut self.current, fresh);
        let has_factorial = ended.tokens.windows(2).any(|pair| pair[0].is_sign("!") && !pair[1].is_sign("!."));
        while ended.tokens.pop_if(|last| last.is_sign(".?,;\n") || last.is_sign("!") && !has_factorial).is_some() {}
        let line = ended.line;
        if !ended.tokens.is_empty() {
            self.done.push(ended);
        } else if next == Link::Next {
            // In ", so" and "or, say,", the word is the link.
            self.current = ended;
        }
        let offered = self.offered.drain(..).filter(|tokens| !tokens.is_empty());
        self.done.extend(offered.map(|tokens| Statement { link: Link::Or, line, tokens, asides: Vec::new() }));
    }

    /// Whether a line is continued by the next one.
    fn goes_on(&self, after: &[Token]) -> bool {
        // A label with nothing after it is a row left blank, if the next line is a row too.
        let is_before_row = numbering(after) > 0
            || after.first().is_some_and(|next| next.key().is_some()) && !label(after).0.is_empty();
        let is_open = |last: &Token| {
            last.is_sign("+×*·≈")
                || last.is_sign("=:") && !is_before_row
                || last.is_sign("-−") && !matches!(self.layout, Layout::List(_))
        };
        let subtracts =
            matches!(after, [minus, next, ..] if minus.is_sign("-−") && (next.is_figure() || next.is(Class::Function)));
        let is_in_sum = self
            .current
            .tokens
            .iter()
            .rev()
            .take_while(|token| Relation::of(token).is_none())
            .any(|token| token.is(Class::Function));
        self.current.tokens.last().is_some_and(is_open)
            || after.first().is_some_and(|next| next.is_sign("+=≈"))
            || subtracts && is_in_sum
    }

    /// The link that a token is, if it is one here.
    fn link(&self, token: &Token, after: &[Token]) -> Option<Link> {
        let (before, next) = (&self.current.tokens, after.first());
        let is_before_prose =
            next.is_some_and(|next| next.is_prose() && !next.gap.is_empty() && Relation::of(next).is_none());
        let is_value = !matches!(self.layout, Layout::List(_));
        Some(match token.kind {
            _ if token.is(Class::So) || token.is_sign("⇒") => Link::So,
            _ if token.is(Class::Because) || token.is(Class::With) && !before.is_empty() => Link::Because,
            _ if token.is(Class::With) && self.done.last().is_some_and(|last| last.line == self.line) => Link::Because,
            _ if token.is(Class::Or) => Link::Or,
            _ if token.is(Class::Equals)
                && before.is_empty()
                && !self.done.is_empty()
                && self.current.link == Link::Next =>
            {
                Link::So
            }
            Kind::Sign('∈') if before.last().is_some_and(Token::is_figure) => Link::Because,
            Kind::Sign('.' | '!' | '?' | '…')
                if next.is_some_and(|next| next.key().is_some() && !next.gap.is_empty()) =>
            {
                let takes_back =
                    !is_value && matches!(after, [no, comma, ..] if no.is(Class::No) && comma.is_sign(","));
                if takes_back { Link::Or } else { Link::Next }
            }
            Kind::Sign('\n') if self.goes_on(after) => return None,
            Kind::Sign(',') if is_inside_number(before, token, next) => return None,
            Kind::Sign(',' | ';' | '\n') if self.ends_statement(token, after) => Link::Next,
            _ if token.is(Class::And) && self.ends_statement(token, after) && !awaits_other_end(before) => Link::Next,
            Kind::Sign('→') if is_value && is_before_prose && has_figure(before) => Link::So,
            Kind::Sign('-' | '–' | '—') if is_value && is_before_prose && !token.gap.is_empty() => Link::Next,
            Kind::Sign(':')
                if is_value && (before.first()?.is_figure() || before.iter().any(|token| token.is_sign("=≈"))) =>
            {
                if lists_figures(after) {
                    Link::Because
                } else {
                    is_before_prose.then_some(Link::Next)?
                }
            }
            _ => return None,
        })
    }

    fn follows_figure(&self) -> bool {
        self.current.tokens.last().is_some_and(Token::is_figure)
    }

    fn ends_statement(&self, token: &Token, after: &[Token]) -> bool {
        match self.layout {
            Layout::Value => true,
            Layout::Pair => {
                token.is_sign("\n") || !(self.follows_figure() && after.first().is_some_and(Token::is_figure))
            }
            Layout::List(is_heading) => !after.is_empty() && is_heading(label(after).0),
        }
    }

    /// Whether brackets hold words, an equation or a list of their own, and so are no part of a term.
    fn is_aside(&self, group: &Token, inside: &[Token]) -> bool {
        let Some(last) =
            self.current.tokens.last().filter(|last| !matches!(last.kind, Kind::Sign(sign) if !"%…".contains(sign)))
        else {
            return false;
        };
        let words = leaves(inside);
        let has_prose = words.iter().any(|word| word.is_prose());
        let has_letters_apart =
            inside.windows(2).any(|pair| pair.iter().all(|word| word.key().is_some() && !word.is(Class::Function)));
        let is_other = inside.iter().any(|token| Relation::of(token).is_some())
            || matches!(inside, [sign] if sign.is_sign("%"))
            || has_figure(&self.current.tokens) && !last.is(Class::Function) && lists_figures(inside);
        has_prose && (last.is_figure() || !group.gap.is_empty())
            || !group.gap.is_empty() && (is_other || has_letters_apart)
    }
}

/// Whether a comma is a decimal mark: `0,25`, `0,(01)`.
fn is_inside_number(before: &[Token], comma: &Token, next: Option<&Token>) -> bool {
    let follows_digit = before.last().is_some_and(|last| last.text.ends_with(char::is_numeric)) && comma.gap.is_empty();
    follows_digit
        && next.is_some_and(|next| next.gap.is_empty() && (next.is_figure() || next.text.starts_with(['(', '\\'])))
}

/// Whether some tokens are like "between 2", whose "and" is still to come.
fn awaits_other_end(before: &[Token]) -> bool {
    let last_link = before.iter().rev().take(LONGEST_LABEL).find(|token| token.is_any(&[Class::From, Class::And]));
    last_link.is_some_and(|word| word.is(Class::Changing))
}

/// Whether a line starts with several codewords, as after a count: `2 : 110, 111`.
fn lists_figures(tokens: &[Token]) -> bool {
    let line = tokens.iter().take_while(|token| !token.is_sign("\n."));
    let items: Vec<&Token> = line.filter(|token| !token.is_sign(",;") && !token.is(Class::And)).collect();
    let is_word = |item: &&Token| item.text.len() > 1 && item.text.bytes().all(|digit| b"012".contains(&digit));
    items.len() > 1 && items.iter().all(is_word) && !items[1].gap.is_empty()
}
