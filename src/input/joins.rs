//! Puts back together the numbers that spaces and decimal commas cut apart.

use super::lexer::Item;
use super::number::{is_digits, looks_numeric};

const OPERATORS: [char; 7] = ['/', '^', '*', '×', '·', '⁄', '÷'];

fn is_name(items: &[Item], index: usize) -> bool {
    items.get(index + 1).is_some_and(|next| next.gap.assign)
}

/// Joins each item to the one before it wherever `glue` gives the text to put between them.
fn join<'a>(items: &[Item<'a>], glue: impl Fn(&Item, usize) -> Option<&'static str>) -> Vec<Item<'a>> {
    let mut joined: Vec<Item> = Vec::with_capacity(items.len());
    for (index, item) in items.iter().enumerate() {
        let last = joined.last_mut().filter(|last| !last.quoted && !item.quoted);
        match last.and_then(|last| Some((glue(last, index)?, last))) {
            Some((glue, last)) => last.absorb(glue, item),
            None => joined.push(item.clone()),
        }
    }
    joined
}

/// Turns `et` and `and` after a value into a separator.
pub fn drop_conjunctions(items: &mut Vec<Item>) {
    let is_conjunction = |item: &Item| {
        ["et", "and", "\\text{ et }", "\\text{ and }"].iter().any(|word| item.text.eq_ignore_ascii_case(word))
    };
    // In "le 3 et 2", names and values alternate and "et" is a symbol.
    let alternates =
        items.len() > 2 && items.iter().enumerate().all(|(index, item)| looks_numeric(&item.text) == (index % 2 == 1));
    let dropped: Vec<usize> = (1..items.len().saturating_sub(1))
        .filter(|&index| {
            let item = &items[index];
            let after_value = || looks_numeric(&items[index - 1].text) || ["%", "?"].contains(&&*items[index - 1].text);
            is_conjunction(item)
                && !alternates
                && !item.quoted
                && !item.gap.line
                && !is_name(items, index)
                && after_value()
        })
        .collect();
    dropped.iter().for_each(|&index| items[index + 1].gap.cell = true);
    let mut indices = 0..;
    items.retain(|_| indices.next().is_some_and(|index| dropped.binary_search(&index).is_err()));
}

/// Closes `25 %`, `1 / 2`, `2 ^ -1`, `0. 25`, and thousands that cannot be two numbers.
pub fn spaced_numbers<'a>(items: &[Item<'a>]) -> Vec<Item<'a>> {
    let only_thin = items.iter().skip(1).all(|item| item.gap.thin && item.gap.is_blank() && !item.gap.space);
    join(items, |last, index| {
        let item = &items[index];
        if !item.gap.is_blank() || !looks_numeric(&last.text) {
            return None;
        }
        let operator = last.text.ends_with(OPERATORS) || last.text.ends_with("^-") || last.text == "0.";
        let sign = item.text.starts_with(OPERATORS) || ["%", "\\%", "\\times", "\\cdot"].contains(&&*item.text);
        let named = is_name(items, index) && !last.gap.assign;
        let thin = item.gap.thin && !item.gap.space && !only_thin;
        let thousands = is_group(last, item) && (thin || item.text.starts_with('0'));
        let decimals = thin
            && is_digits(&item.text)
            && item.text.len() < 3
            && last.text.split_once('.').is_some_and(|(_, after)| after.len() % 3 == 0);
        let command = last.text.ends_with("\\times") || last.text.ends_with("\\cdot");
        (!named && (operator || sign || thousands || decimals || command)).then_some("")
    })
}

/// Whether `item` could be the next three digits of `last`.
fn is_group(last: &Item, item: &Item) -> bool {
    let digits = item.text.bytes().take_while(u8::is_ascii_digit).count();
    digits == 3 && !item.text[3..].starts_with('.') && last.text.ends_with(|end: char| end.is_ascii_digit())
}

/// Reads every group of three digits after a space as thousands.
pub fn thousands<'a>(items: &[Item<'a>]) -> Vec<Item<'a>> {
    join(items, |last, index| {
        (items[index].gap.is_blank() && is_digits(&last.text) && is_group(last, &items[index])).then_some("")
    })
}

fn can_be_units(item: &Item) -> bool {
    item.text.ends_with(|end: char| end.is_ascii_digit())
        && looks_numeric(&item.text)
        && !item.text.contains(['.', ',', '/', '^', 'e', 'E'])
}

fn can_be_decimals(item: &Item) -> bool {
    let tail = item.text.trim_start_matches(|digit: char| digit.is_ascii_digit());
    tail.len() < item.text.len()
        && (tail.is_empty() || tail == "." || tail.starts_with(['%', 'e', 'E', '×', '·', '*', '\\', 'x']))
}

/// Reads the commas between digits as decimal marks, where they pair up.
pub fn decimal_commas<'a>(items: &[Item<'a>]) -> Vec<Item<'a>> {
    let numbered = items.len() > 1 && items[1].gap.assign && is_digits(&items[0].text);
    let mut is_decimals = vec![false; items.len()];
    let mut end = 0;
    for run in items.chunk_by(|before, item| item.gap.is_tight_comma() && can_be_units(before) && can_be_decimals(item))
    {
        let start = end;
        end += run.len();
        // In "1=5,2=3" the digits before the sign are the next symbol.
        let length = run.len() - usize::from(is_name(items, end - 1) && (numbered || run.len() % 2 == 1));
        if length.is_multiple_of(2) {
            (start + 1..start + length).step_by(2).for_each(|index| is_decimals[index] = true);
        }
    }
    join(items, |_, index| is_decimals[index].then_some(","))
}

/// Also reads `0, 25` and `12, 5 %` as one number.
pub fn spaced_commas<'a>(items: &[Item<'a>]) -> Vec<Item<'a>> {
    join(items, |last, index| {
        let item = &items[index];
        let likely = last.text == "0" || (is_digits(&last.text) && item.text.ends_with('%'));
        (item.gap.is_comma() && likely && can_be_decimals(item) && !item.text.contains(',') && !is_name(items, index))
            .then_some(",")
    })
}
