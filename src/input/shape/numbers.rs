//! Puts back together the numbers that spaces and commas cut apart.

use super::tokens::{Gap, Token};
use crate::input::number::{is_digits, looks_numeric};

const OPERATORS: [char; 7] = ['/', '^', '*', '×', '·', '⁄', '÷'];

/// Whether a sign follows the token at `index`.
fn is_name(tokens: &[Token], index: usize) -> bool {
    tokens.get(index + 1).is_some_and(|next| next.before.is_sign())
}

/// Joins each word to the one before it, with `glue`, wherever `continues` says so.
fn join<'a>(tokens: &[Token<'a>], glue: &str, continues: impl Fn(&Token, usize) -> bool) -> Vec<Token<'a>> {
    let is_plain = |token: &Token| !token.cell.quoted && token.inside.is_none();
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        match joined.last_mut() {
            Some(last) if is_plain(last) && is_plain(token) && continues(last, index) => {
                last.cell.absorb(glue, &token.cell)
            }
            _ => joined.push(token.clone()),
        }
    }
    joined
}

/// Closes `25 %`, `1 / 2`, `2 ^ -1`, `0. 25`, and thousands that cannot be two numbers.
pub fn close_spaces<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let only_thin = tokens.iter().all(|token| token.before <= Gap::Thin);
    // Among codewords, a leading zero does not show that three digits belong to the number before.
    let has_codewords = tokens.iter().map(|token| &*token.cell.text).any(|word| {
        let is_padded = word.starts_with('0') && is_digits(word) && word.len() > 3;
        is_padded || ["code", "Code", "mot", "Mot"].iter().any(|start| word.starts_with(start))
    });
    join(tokens, "", |last, index| {
        let (start, next) = (&*last.cell.text, &*tokens[index].cell.text);
        let starts_a_pair = is_name(tokens, index) && !last.before.is_sign();
        if !tokens[index].before.is_blank() || !looks_numeric(start) || starts_a_pair {
            return false;
        }
        let is_unfinished = start.ends_with(OPERATORS)
            || start == "0."
            || ["^-", "\\times", "\\cdot"].iter().any(|end| start.ends_with(end));
        let is_sequel = next.starts_with(OPERATORS) || ["%", "\\%", "\\times", "\\cdot"].contains(&next);
        let thin = tokens[index].before == Gap::Thin && !only_thin;
        let is_padded = next.starts_with('0') && !has_codewords && !start.contains('.');
        let is_thousands = is_group(start, next) && (thin || is_padded);
        let has_grouped_decimals = start.split_once('.').is_some_and(|(_, after)| after.len() % 3 == 0);
        let is_last_decimals = thin && has_grouped_decimals && is_digits(next) && next.len() < 3;
        is_unfinished || is_sequel || is_thousands || is_last_decimals
    })
}

/// Whether `next` could be the next three digits of `start`.
fn is_group(start: &str, next: &str) -> bool {
    let digits = next.bytes().take_while(u8::is_ascii_digit).count();
    digits == 3 && !next[3..].starts_with('.') && start.ends_with(|end: char| end.is_ascii_digit())
}

/// Reads every group of three digits after a space as thousands.
pub fn close_thousands<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    join(tokens, " ", |last, index| {
        let leads = last.cell.text.split(' ').all(|group| is_digits(group) && group.len() <= 3);
        tokens[index].before.is_blank() && leads && is_group(&last.cell.text, &tokens[index].cell.text)
    })
}

/// Whether a comma between these two words could be a decimal mark.
pub fn could_be_decimal(units: &str, decimals: &str) -> bool {
    let tail = decimals.trim_start_matches(|digit: char| digit.is_ascii_digit());
    units.ends_with(|end: char| end.is_ascii_digit())
        && looks_numeric(units)
        && !units.contains(['.', ',', '/', '^', 'e', 'E'])
        && tail.len() < decimals.len()
        && (tail.is_empty() || tail == "." || tail.starts_with(['%', 'e', 'E', '×', '·', '*', '\\', 'x']))
}

/// Takes the commas between digits into numbers: where they pair up, and in `a = 1,234,567`.
pub fn close_commas<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let numbered = is_name(tokens, 0) && is_digits(&tokens[0].cell.text);
    let mut continues = vec![false; tokens.len()];
    let mut end = 0;
    let in_one_run = |last: &Token, next: &Token| {
        next.before == Gap::TightComma && could_be_decimal(&last.cell.text, &next.cell.text)
    };
    for run in tokens.chunk_by(in_one_run) {
        let start = end;
        end += run.len();
        // In "1=5,2=3" the digits before the sign are the next symbol.
        let length = run.len() - usize::from(is_name(tokens, end - 1) && (numbered || run.len() % 2 == 1));
        let one_of_several = start > 0 && !looks_numeric(&tokens[start - 1].cell.text) && tokens.len() > run.len() + 1;
        let in_threes = run[0].cell.text != "0" && run[1..].iter().all(|group| group.cell.text.len() == 3);
        if one_of_several && in_threes && length > 2 && !run[0].before.is_comma() {
            continues[start + 1..start + length].fill(true);
        } else if length.is_multiple_of(2) {
            for index in (start + 1..start + length).step_by(2) {
                continues[index] = true;
            }
        }
    }
    join(tokens, ",", |_, index| continues[index])
}

/// Also reads `0, 25` and `12, 5 %` as one number.
pub fn close_spaced_commas<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    join(tokens, ",", |last, index| {
        let (units, decimals) = (&*last.cell.text, &*tokens[index].cell.text);
        let likely = units == "0" || decimals.ends_with('%');
        tokens[index].before.is_comma() && likely && could_be_decimal(units, decimals) && !is_name(tokens, index)
    })
}
