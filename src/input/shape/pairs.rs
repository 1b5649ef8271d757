//! Names and values with a sign between them: `a=1/2 b=c=1/4`, `New York: 3`, `a (0,43) → 0`.

use super::cell::is_unit;
use super::tokens::{Gap, Token, cells, lines};
use super::{Cell, Grid, Notation, Values};
use crate::input::number::is_digits;
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// Reads pairs, after any lines that have none.
pub fn read<'a>(words: &[Token<'a>], values: Values) -> Result<Grid<'a>> {
    let mut grid = Grid { notation: Notation::Pairs, ..Grid::default() };
    let gives_value = |line: &[Token]| {
        let is_one_pair = line.len() == 2 && line[1].before == Gap::Equals;
        is_one_pair || line.iter().any(|word| word.before.is_sign() && values.claims(&word.cell))
    };
    let mut start = 0;
    if lines(words).any(gives_value) {
        for line in lines(words).take_while(|line| !gives_value(line)) {
            grid.titles.push(cells(line));
            start += line.len();
        }
    }
    let lead_in = lead_in(&words[start..], values);
    if lead_in > 0 {
        grid.titles.push(cells(&words[start..start + lead_in]));
    }
    let words = without_asides(&words[start + lead_in..], values, &mut grid);
    for phrase in words.chunk_by(|_, word| word.before.is_blank() || word.before.is_sign()) {
        read_phrase(phrase, values, &mut grid)?;
    }
    Ok(grid)
}

/// How many words come before the first name in `Source : a=2 b=1` or `Soit a=2, b=1`.
fn lead_in(words: &[Token], values: Values) -> usize {
    let Some(sign) = words.iter().position(|word| word.before.is_sign()) else { return 0 };
    let is_named =
        words.get(sign + 1).is_some_and(|next| next.before == Gap::Equals) && !values.claims(&words[sign].cell);
    if words[sign].before == Gap::Colon && is_named {
        return sign;
    }
    let is_short = |name: &Token| name.cell.letters() == 1 || name.cell.text.ends_with(')');
    let mut names = words.windows(2).filter(|pair| pair[1].before.is_sign()).map(|pair| &pair[0]);
    let is_prose = sign > 1 && words[..sign - 1].iter().all(|word| word.cell.letters() > 1);
    let others_are_alone = words
        .windows(3)
        .skip(sign - 1)
        .all(|three| !three[2].before.is_sign() || !three[1].before.is_blank() || values.claims(&three[0].cell));
    if is_prose && others_are_alone && names.all(is_short) { sign - 1 } else { 0 }
}

/// Sets apart what stands in brackets after a name or a value.
fn without_asides<'a>(words: &[Token<'a>], values: Values, grid: &mut Grid<'a>) -> Vec<Token<'a>> {
    let mut kept: Vec<Token> = Vec::with_capacity(words.len());
    for (index, word) in words.iter().enumerate() {
        let ends_name = words.get(index + 1).is_some_and(|next| next.before.is_sign());
        let follows_value = kept.last().is_some_and(|last| values.claims(&last.cell));
        if word.inside.is_some() && index > 0 && word.before.is_blank() && (ends_name || follows_value) {
            grid.asides.push(word.cell.clone());
        } else {
            kept.push(word.clone());
        }
    }
    kept
}

/// Reads the pairs between two separators.
fn read_phrase<'a>(phrase: &[Token<'a>], values: Values, grid: &mut Grid<'a>) -> Result<()> {
    let mut rest = phrase;
    while !rest.is_empty() {
        let Some(sign) = rest.iter().skip(1).position(|word| word.before.is_sign()).map(|index| index + 1) else {
            return read_unsigned(rest, values, grid);
        };
        let mut terms = vec![term(&rest[..sign])];
        let mut end = sign;
        while rest.get(end).is_some_and(|word| word.before.is_sign()) {
            let length = term_length(&rest[end..], values);
            terms.push(term(&rest[end..end + length]));
            end += length;
        }
        if sign > 1 {
            // Only separators can show where a name of several words starts and its pair ends.
            let is_whole_phrase = rest.len() == phrase.len() && end == rest.len();
            if !is_whole_phrase || !is_long_name(&rest[..sign], values) {
                let (unsigned, named) = rest.split_at(sign - 1);
                read_unsigned(unsigned, values, grid)?;
                rest = named;
                continue;
            }
            grid.rearranged = true;
        }
        push_chain(terms, values, grid);
        rest = &rest[end..];
    }
    Ok(())
}

/// One or more words as one cell.
fn term<'a>(words: &[Token<'a>]) -> Cell<'a> {
    let mut term = words[0].cell.clone();
    for word in &words[1..] {
        term.absorb(" ", &word.cell);
    }
    term
}

/// Whether several words can be one name: `ciel clair`, `Face 2`, but not `a b` or `a 1 b`.
fn is_long_name(words: &[Token], values: Values) -> bool {
    let numbers = words.iter().filter(|word| values.claims(&word.cell)).count();
    let is_numbered = numbers == 1 && is_digits(&words[words.len() - 1].cell.text);
    (numbers == 0 || is_numbered)
        && words.iter().any(|word| word.cell.letters() > 1)
        && !words.iter().any(|word| word.cell.quoted)
}

/// How many words make the term that starts `words`: `2 500`, `1 0 1`, `3 bits`, `1 - 1/4`.
fn term_length(words: &[Token], values: Values) -> usize {
    let is_operator = |word: &Token| !word.cell.quoted && ["+", "-", "−"].contains(&&*word.cell.text);
    let continues = |&index: &usize| {
        let (last, word) = (&words[index - 1], &words[index]);
        let is_name = words.get(index + 1).is_some_and(|next| next.before.is_sign());
        if !word.before.is_blank() || !values.claims(&words[0].cell) {
            return false;
        }
        if let Values::Words(_) = values {
            return !is_name && values.claims(&word.cell);
        }
        let is_group = is_digits(&word.cell.text) && (word.cell.text.len() == 3 || last.cell.text.contains(['.', ',']));
        is_operator(last) || (!is_name && (is_group || is_unit(&word.cell.text) || is_operator(word)))
    };
    1 + (1..words.len()).take_while(continues).count()
}

/// In `b = c = 1/4 = 0.25`, the terms before the first value are names and those after it restate it.
fn push_chain<'a>(terms: Vec<Cell<'a>>, values: Values, grid: &mut Grid<'a>) {
    let first_value = terms.iter().position(|term| !term.quoted && values.claims(term));
    let (names, stated) = terms.split_at(first_value.filter(|&index| index > 0).unwrap_or(terms.len() - 1));
    for name in names {
        grid.rows.push(std::iter::once(name).chain(stated).cloned().collect());
    }
}

/// Reads `a 0.5` among pairs that have a sign; anything else is left over.
fn read_unsigned<'a>(words: &[Token<'a>], values: Values, grid: &mut Grid<'a>) -> Result<()> {
    for pair in words.chunks(2) {
        let first = &pair[0].cell;
        if values.claims(first) {
            return Err(Error::at(first.span.clone(), msg::no_symbol(quoted(&first.text))));
        }
        if !pair.get(1).is_some_and(|second| values.claims(&second.cell)) {
            return Err(Error::at(first.span.clone(), msg::no_value(quoted(&first.text))));
        }
        grid.rows.push(cells(pair));
    }
    Ok(())
}
