//! Running text without brackets: lines of words, which are pairs if signs give them values.

use std::collections::HashMap;

use itertools::Itertools;

use super::tokens::{Gap, Token, cells, lines};
use super::{Grid, Ranked, Values, Wanted, dialects, pairs};
use crate::input::Result;
use crate::input::number::looks_numeric;

/// The grids that some words may be.
pub fn read(tokens: Vec<Token<'_>>, wanted: Wanted) -> Result<Ranked<Grid<'_>>> {
    let tokens = with_events(with_dashes(without_conjunctions(tokens)));
    let mut ranks = Vec::new();
    let mut first_error = None;
    for rank in dialects::of(tokens, wanted) {
        let mut grids = Vec::new();
        for words in rank {
            match grid(&words, wanted) {
                Ok(grid) => grids.push(grid),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
        ranks.extend((!grids.is_empty()).then_some(grids));
    }
    first_error.filter(|_| ranks.is_empty()).map_or(Ok(ranks), Err)
}

fn grid<'a>(words: &[Token<'a>], wanted: Wanted) -> Result<Grid<'a>> {
    let values = wanted.values();
    let signs = |words: &[Token]| words.iter().filter(|word| word.before.is_sign()).count();
    let Some(sign) = words.iter().position(|word| word.before.is_sign()) else { return Ok(table(words)) };
    // "C = 10, 11, 000": one name before several values is the name of the list.
    let is_symbol = sign == 1 && ["a", "b", "d", "e", "f", "x", "y", "z"].contains(&&*words[0].cell.text);
    let is_one_line = lines(words).count() == 1;
    let several = words[sign + 1..].iter().any(|word| values.claims(&word.cell));
    if signs(words) == 1 && several && !(is_symbol && is_one_line) {
        return Ok(named_table(words, sign, values));
    }
    if wanted == Wanted::Matrix {
        return Ok(table(words));
    }
    // "x: a b c" over "p: …" has signs, but they only set off the labels of rows.
    let may_be_rows = !is_one_line && lines(words).all(|line| signs(line) <= 1 && line.len() > 2);
    pairs::read(words, values).or_else(|error| if may_be_rows { Ok(table(words)) } else { Err(error) })
}

/// A table whose only sign, before the word at `sign`, may follow its name.
fn named_table<'a>(words: &[Token<'a>], sign: usize, values: Values) -> Grid<'a> {
    let first_line = lines(words).next().unwrap_or_default();
    if sign >= first_line.len() || !values.claims(&first_line[first_line.len() - 1].cell) {
        return table(words);
    }
    let is_one_word = sign == 1 && !looks_numeric(&words[0].cell.text);
    let titles = if is_one_word { Vec::new() } else { vec![cells(&words[..sign])] };
    Grid { titles, ..table(&words[sign..]) }
}

/// Rows end at line ends. A single line is cut at its strongest separator, if it has weaker ones too.
fn table<'a>(words: &[Token<'a>]) -> Grid<'a> {
    let gaps = || words.iter().skip(1).map(|word| word.before).filter(|gap| !gap.is_sign());
    let strongest = gaps().max().unwrap_or(Gap::Line);
    let is_mixed = gaps().any(|gap| gap.is_blank() || (gap.is_comma() && strongest == Gap::Break));
    let row_end = if is_mixed && !strongest.is_blank() { strongest } else { Gap::Line };
    let rows = words.chunk_by(|_, word| word.before != row_end).map(cells).collect();
    Grid { rows, ..Grid::default() }
}

/// Turns `et` and `and` after a value into a separator.
fn without_conjunctions(tokens: Vec<Token<'_>>) -> Vec<Token<'_>> {
    const CONJUNCTIONS: [&str; 4] = ["et", "and", "\\text{ et }", "\\text{ and }"];
    let is_conjunction = |token: &Token| {
        !token.cell.quoted && CONJUNCTIONS.iter().any(|word| token.cell.text.eq_ignore_ascii_case(word))
    };
    // In "le 3 et 2", names and values alternate and "et" is a symbol.
    let alternates =
        tokens.iter().enumerate().all(|(index, token)| looks_numeric(&token.cell.text) == (index % 2 == 1));
    without_separators(tokens, |last, token, next| {
        let after_value = || looks_numeric(&last.cell.text) || ["%", "?", "bit", "bits"].contains(&&*last.cell.text);
        let separates = is_conjunction(token) && token.before != Gap::Line && !next.before.is_sign() && after_value();
        (separates && !alternates).then_some(Gap::Comma)
    })
}

/// Turns the dash of `a – 0.5` into a sign.
fn with_dashes(tokens: Vec<Token<'_>>) -> Vec<Token<'_>> {
    without_separators(tokens, |last, token, next| {
        let is_dash = !token.cell.quoted && ["-", "–", "—", "--"].contains(&&*token.cell.text);
        let spaced = token.before.is_blank() && next.before.is_blank();
        let after_name = !last.before.is_sign() && !looks_numeric(&last.cell.text);
        (is_dash && spaced && after_name && looks_numeric(&next.cell.text)).then_some(Gap::Colon)
    })
}

/// Replaces by a gap each word for which `gap_for` gives one, from that word and its two neighbours.
fn without_separators<'a>(
    tokens: Vec<Token<'a>>,
    gap_for: impl Fn(&Token, &Token, &Token) -> Option<Gap>,
) -> Vec<Token<'a>> {
    if tokens.iter().tuple_windows().all(|(last, token, next)| gap_for(last, token, next).is_none()) {
        return tokens;
    }
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut rest = tokens.into_iter().peekable();
    while let Some(token) = rest.next() {
        match (kept.last(), rest.peek_mut()) {
            (Some(last), Some(next)) => match gap_for(last, &token, next) {
                Some(gap) => next.before = next.before.max(gap),
                None => kept.push(token),
            },
            _ => kept.push(token),
        }
    }
    kept
}

/// Makes one label of `X=0`, when every `=` follows a variable that takes several values.
fn with_events(tokens: Vec<Token<'_>>) -> Vec<Token<'_>> {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for pair in tokens.windows(2).filter(|pair| pair[1].before == Gap::Equals) {
        *uses.entry(&pair[0].cell.text).or_default() += 1;
        if uses.len() > 2 {
            return tokens;
        }
    }
    let events: usize = uses.values().sum();
    if events == 0 || uses.values().any(|&count| count < 2) || tokens.len() < 3 * events {
        return tokens;
    }
    let mut labelled: Vec<Token> = Vec::with_capacity(tokens.len());
    for token in tokens {
        match labelled.last_mut() {
            Some(variable) if token.before == Gap::Equals => variable.cell.absorb("=", &token.cell),
            _ => labelled.push(token),
        }
    }
    labelled
}
