//! Lists in brackets, as mathematics, Python, numpy and MATLAB write them, with their nesting.

use super::numbers::{close_commas, close_spaces};
use super::repetition::with_repetitions;
use super::tokens::{Gap, Token, cells, lines};
use super::{Cell, Grid, MOST_CELLS, Notation, Ranked, Row, Values, Wanted, free, transposed};
use crate::input::number::{is_digits, looks_numeric};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::msg;

const ELLIPSES: &[&str] = &["…", "...", "\\dots", "\\ldots", "\\cdots"];

/// The grids that some tokens may be.
pub fn read(tokens: Vec<Token<'_>>, wanted: Wanted) -> Result<Ranked<Grid<'_>>> {
    if tokens.iter().all(|token| token.inside.is_none()) {
        return free::read(tokens, wanted);
    }
    let values = wanted.values();
    let tokens = with_digit_words(with_repetitions(tokens)?, values);
    let lists: Vec<usize> = (0..tokens.len()).filter(|&index| is_list(&tokens, index)).collect();
    let (Some(&first), Some(&last)) = (lists.first(), lists.last()) else {
        return free::read(flattened(tokens), wanted);
    };
    let is_value = |token: &Token| token.inside.is_none() && looks_numeric(&token.cell.text);
    let end = if is_scaled(&tokens[last + 1..]) { last } else { tokens.len() };
    let has_pairs_before =
        tokens[..first.saturating_sub(2)].iter().any(|token| token.before.is_sign() && is_value(token));
    let is_label =
        |index: usize| tokens.get(index + 1).is_some_and(|next| next.before.is_sign() && next.inside.is_some());
    let has_values_outside = has_pairs_before || (first..end).any(|index| is_value(&tokens[index]) && !is_label(index));
    if has_values_outside {
        return free::read(flattened(tokens), wanted);
    }
    let (start, mut ranks) = match lists[..] {
        [only] => (only, read(contents(&tokens[only]), wanted)?),
        _ => several(&tokens, &lists, wanted)?,
    };
    for grid in ranks.iter_mut().flatten() {
        frame(grid, &tokens[..start], &tokens[last + 1..])?;
    }
    Ok(ranks)
}

/// Whether the token at `index` is a list, and not a remark or one value in brackets.
fn is_list(tokens: &[Token], index: usize) -> bool {
    let Some(inside) = &tokens[index].inside else { return false };
    let follows_word = index > 0 && tokens[index].before.is_blank() && tokens[index - 1].inside.is_none();
    let is_one_number = close_commas(&close_spaces(&inside[..inside.len().min(4)])).len() == 1;
    let is_prose = inside.iter().all(|token| token.before.is_blank())
        && inside.iter().any(|token| token.cell.text.starts_with(char::is_alphabetic));
    let is_remark = follows_word && inside[0].inside.is_none() && (is_one_number || is_prose);
    let is_elided = inside.iter().any(|token| ELLIPSES.contains(&&*token.cell.text)) && index + 1 < tokens.len();
    (inside.len() > 1 || inside[0].inside.is_some()) && !is_remark && !is_elided
}

fn is_scaled(after: &[Token]) -> bool {
    after.len() <= 2 && after.first().is_some_and(|first| first.cell.text.starts_with(['/', '*', '×', '.']))
}

/// What a group holds. Of `np.array([1, 2], dtype=float)`, that is the list.
fn contents<'a>(group: &Token<'a>) -> Vec<Token<'a>> {
    let inside = group.inside.as_deref().unwrap_or_default();
    let options = inside.iter().position(|token| token.cell.text == "dtype").unwrap_or(inside.len());
    inside[..options].to_vec()
}

/// What each of the `lists` holds, which must be no deeper than a row of values.
fn rows_of<'a>(tokens: &[Token<'a>], lists: &[usize], values: Values) -> Result<Vec<Vec<Token<'a>>>> {
    let length = |token: &Token| token.inside.as_ref().map_or(1, Vec::len);
    let mut rows: Vec<Vec<Token>> = Vec::with_capacity(lists.len());
    let mut size = 0;
    for &index in lists {
        let row = with_digit_words(with_repetitions(contents(&tokens[index]))?, values);
        size += row.iter().map(length).sum::<usize>();
        if size > MOST_CELLS {
            return Err(Limit::Symbols.into());
        }
        rows.push(match &row[..] {
            [only] if only.inside.is_some() => contents(only),
            _ => row,
        });
    }
    if let Some(deeper) = rows.iter().flatten().find(|token| length(token) > 1) {
        return Err(Error::at(deeper.cell.span.clone(), msg::nested_too_deep()));
    }
    Ok(rows)
}

/// Commas are decimal marks where something else separates, and in `(a,0,5)`.
fn has_decimal_commas(row: &[Token]) -> bool {
    let is_tight = |token: &Token| token.before == Gap::TightComma;
    let is_named_fraction = row.len() == 3 && !looks_numeric(&row[0].cell.text) && row[1].cell.text == "0";
    is_named_fraction || (row.iter().any(is_tight) && !row.iter().skip(1).all(is_tight))
}

/// Several lists are the rows of a table, each after its label if they all have one. Also gives where they start.
fn several<'a>(tokens: &[Token<'a>], lists: &[usize], wanted: Wanted) -> Result<(usize, Ranked<Grid<'a>>)> {
    let is_label = |index: usize| tokens[index].inside.is_none();
    let labelled = lists.iter().all(|&index| index > 0 && is_label(index - 1));
    let start = lists[0] - usize::from(labelled);
    for (index, token) in tokens.iter().enumerate().take(lists[lists.len() - 1]).skip(start) {
        let is_used = lists.binary_search(&index).is_ok() || (labelled && lists.binary_search(&(index + 1)).is_ok());
        if !is_used && token.cell.letters() == 0 {
            return Err(left_over(&token.cell));
        }
    }
    let mut rows = rows_of(tokens, lists, wanted.values())?;
    if rows.iter().flatten().any(|token| token.before.is_sign()) {
        if labelled || wanted == Wanted::Matrix {
            return Err(Error::at(tokens[lists[0]].cell.span.clone(), msg::nested_too_deep()));
        }
        for first in rows.iter_mut().filter_map(|row| row.first_mut()) {
            first.before = Gap::Line;
        }
        return Ok((start, free::read(flattened(rows.concat()), wanted)?));
    }
    let decimal_commas = rows.iter().any(|row| has_decimal_commas(row));
    let mut grid = Grid { notation: Notation::Nested, rearranged: true, ..Grid::default() };
    for (row, &index) in rows.into_iter().zip(lists) {
        let row = match wanted.values() {
            Values::Numbers if decimal_commas => close_commas(&close_spaces(&flattened(row))),
            Values::Numbers => close_spaces(&flattened(row)),
            _ => flattened(row),
        };
        let label = labelled.then(|| tokens[index - 1].cell.clone());
        let row: Row = label.into_iter().chain(cells(&row)).collect();
        grid.rows.extend((!row.is_empty()).then_some(row));
    }
    Ok((start, vec![vec![grid]]))
}

/// Takes in what stands before and after a list: titles, its name, a factor, a sign of transposition.
pub fn frame<'a>(grid: &mut Grid<'a>, before: &[Token<'a>], after: &[Token<'a>]) -> Result<()> {
    let before = close_spaces(before);
    let mut above: Vec<&[Token]> = lines(&before).collect();
    let mut lead = above.pop().unwrap_or_default();
    let mut factors: Vec<Cell> = grid.factor.take().into_iter().collect();
    if let [name @ .., factor] = lead
        && factor.inside.is_none()
        && looks_numeric(&factor.cell.text)
        && (name.is_empty() || factor.before.is_sign())
    {
        let number = factor.cell.text.trim_end_matches("\\cdot").trim_end_matches("\\times");
        factors.push(Cell {
            text: number.trim_end_matches(['*', '×', '·', '.']).to_string().into(),
            ..factor.cell.clone()
        });
        lead = name;
    }
    let has_number = lead.iter().any(|word| word.inside.is_none() && looks_numeric(&word.cell.text));
    above.extend(has_number.then_some(lead));
    grid.titles.splice(0..0, above.into_iter().map(cells));
    let is_caption = |word: &&Token| ["\\caption", "\\label"].iter().any(|start| word.cell.text.starts_with(start));
    let tail = Cell::joined(after.iter().filter(|word| !is_caption(word)).map(|word| &word.cell));
    let operation = tail.text.trim_matches(['.', ' ']);
    if ["'", "T", "^T", "^t", "^{T}", "^\\top", "ᵀ"].contains(&operation) {
        if grid.rows.iter().any(|row| row.len() != grid.rows[0].len()) || grid.notation == Notation::Pairs {
            return Err(left_over(&tail));
        }
        (grid.rows, grid.rearranged) = (transposed(&grid.rows), true);
    } else if operation.starts_with(['/', '*', '×']) {
        factors.push(Cell { text: format!("1{operation}").into(), ..tail.clone() });
    } else if !operation.is_empty() {
        return Err(left_over(&tail));
    }
    grid.factor = factors.pop();
    factors.first().map_or(Ok(()), |second| Err(left_over(second)))
}

fn left_over(cell: &Cell) -> Error {
    Error::at(cell.span.clone(), msg::left_over(quoted(&cell.text)))
}

/// Makes words of groups that are not lists: `l (b)` and `Share (%)` are names, and `(1/2)` is a value.
fn flattened(tokens: Vec<Token<'_>>) -> Vec<Token<'_>> {
    let mut words: Vec<Token> = Vec::with_capacity(tokens.len());
    for mut token in tokens {
        let Some(inside) = &token.inside else {
            words.push(token);
            continue;
        };
        let name = words.last_mut().filter(|last| token.before.is_blank() && !looks_numeric(&last.cell.text));
        match (name, &close_commas(&close_spaces(inside))[..]) {
            (Some(name), [first, ..]) if !looks_numeric(&first.cell.text) && !name.cell.quoted => {
                let glue = if name.cell.text.chars().count() == 1 { "" } else { " " };
                name.cell.absorb(glue, &token.cell);
                continue;
            }
            (_, [only]) => token.cell = only.cell.clone(),
            _ => {}
        }
        words.push(token);
    }
    words
}

/// Makes codewords of `[0], [1, 0], [1, 1]`.
fn with_digit_words(mut tokens: Vec<Token<'_>>, values: Values) -> Vec<Token<'_>> {
    let is_digit = |token: &Token| token.cell.text.len() == 1 && !token.cell.quoted && is_digits(&token.cell.text);
    let is_word = |group: &&Token| !group.cell.text.ends_with('}') && group.inside.iter().flatten().all(is_digit);
    let groups: Vec<&Token> = tokens.iter().filter(|token| token.inside.is_some()).collect();
    let is_remark = |pair: &[Token]| pair[0].inside.is_none() && pair[1].inside.is_some() && pair[1].before.is_blank();
    let is_pair_value = tokens.len() == 2 && tokens[0].inside.is_none() && tokens[1].before.is_comma();
    let are_words = (groups.len() > 1 || is_pair_value) && groups.iter().all(is_word);
    if matches!(values, Values::Words(_)) && are_words && !tokens.windows(2).any(is_remark) {
        for token in &mut tokens {
            if let Some(digits) = token.inside.take() {
                token.cell.text = digits.iter().map(|digit| &*digit.cell.text).collect::<String>().into();
            }
        }
    }
    tokens
}
