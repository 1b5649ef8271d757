//! Lists that give one value to each symbol, however they are laid out.
//!
//! Sources, codes and answers share this reader. Text that can be laid out in several ways gives
//! several readings; the caller says which make sense, and two that do are an error.

use super::lexer::{self, Item};
use super::number::{is_digits, looks_numeric};
use super::{Error, Result, joins, names, quoted, table};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// What the values of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    /// Numbers, in which a comma may be a decimal mark.
    Numbers,
    /// Words of digits in this radix.
    Words(u32),
}

impl Values {
    /// Whether an item is meant as a value, well formed or not.
    pub(super) fn claims(self, item: &Item) -> bool {
        looks_numeric(&item.text) || if self == Values::Numbers { item.text == "?" } else { self.fits(item) }
    }

    /// Whether an item has the form of a value.
    pub(super) fn fits(self, item: &Item) -> bool {
        match self {
            Values::Numbers => self.claims(item),
            Values::Words(radix) => {
                !item.text.is_empty()
                    && names::undecorated(&item.text).chars().all(|digit| digit.is_digit(radix) || digit == ' ')
            }
        }
    }
}

/// One value and the symbol it is for.
#[derive(Clone, Debug)]
pub struct Entry<'a> {
    /// The symbol, if the list names them.
    pub name: Option<Item<'a>>,
    /// The value.
    pub value: Item<'a>,
    /// Other ways of writing it, from a chain such as `a = 1/4 = 0.25`.
    pub restated: Vec<Item<'a>>,
}

impl<'a> Entry<'a> {
    pub(super) fn new(name: Option<&Item<'a>>, value: &Item<'a>) -> Self {
        Entry { name: name.cloned(), value: value.clone(), restated: Vec::new() }
    }

    /// Reads the value, placing any error on it.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        read(&self.value.text).map_err(|error| error.within(self.value.span.clone()))
    }
}

/// One way of reading a list: either all its entries are named, or none is.
#[derive(Clone, Debug, Default)]
pub struct Reading<'a> {
    /// The entries, in typed order.
    pub entries: Vec<Entry<'a>>,
    /// The value of a "total" row.
    pub total: Option<Item<'a>>,
    /// How many bytes at the start were taken for a title or a header.
    pub heading: usize,
}

/// The symbol that an item names.
pub(super) fn symbol_of(item: &Item) -> String {
    if item.quoted {
        super::encoding::clean(&item.text.replace('\r', "\u{e000}")).replace('\u{e000}', "\r")
    } else {
        names::symbol(&item.text)
    }
}

/// The symbols that some items name, which must be distinct.
pub(super) fn distinct_symbols<'a: 'b, 'b>(items: impl Iterator<Item = &'b Item<'a>> + Clone) -> Result<Vec<String>> {
    let symbols: Vec<String> = items.clone().map(symbol_of).collect();
    let mut seen = std::collections::HashSet::with_capacity(symbols.len());
    match symbols.iter().zip(items).find(|(symbol, _)| symbol.is_empty() || !seen.insert(*symbol)) {
        Some((symbol, item)) if symbol.is_empty() => Err(Error::at(item.span.clone(), msg::sign_without_symbol())),
        Some((symbol, item)) => {
            Err(Error::at(item.span.clone(), msg::repeated_symbol(msg::quoted(Text::symbol(symbol)))))
        }
        None => Ok(symbols),
    }
}

impl Reading<'_> {
    /// The names, if the list has any.
    pub fn symbols(&self) -> Result<Option<Vec<String>>> {
        let symbols = distinct_symbols(self.entries.iter().filter_map(|entry| entry.name.as_ref()))?;
        Ok((!symbols.is_empty()).then_some(symbols))
    }

    fn outline(&self) -> Text {
        let entries = self.entries.iter().map(|entry| match &entry.name {
            Some(name) => format!("{}={}", name.text, entry.value.text.replace(',', ".")),
            None => entry.value.text.replace(',', "."),
        });
        msg::quoted(Text::some(entries, " ", 8))
    }
}

/// Every way of reading a list. The first is the one whose errors are reported.
pub struct Readings<'a> {
    list: Vec<Result<Reading<'a>>>,
    /// Whether they are equally likely; otherwise the last that makes sense wins.
    rivals: bool,
}

impl<'a> Readings<'a> {
    /// Finds the readings of `text`.
    pub fn new(text: &'a str, values: Values) -> Result<Self> {
        let mut items = lexer::items(text)?;
        joins::drop_conjunctions(&mut items);
        if items.is_empty() {
            return Ok(Readings { list: vec![Ok(Reading::default())], rivals: true });
        }
        if values != Values::Numbers {
            return Ok(Readings { list: layouts(&items, values), rivals: true });
        }
        let apart = joins::spaced_numbers(&items);
        let gaps = || apart.iter().skip(1).map(|item| item.gap);
        if !gaps().any(|gap| gap.comma) {
            let mut list = layouts(&apart, values);
            if gaps().any(|gap| gap.cell) && !gaps().any(|gap| gap.line || gap.assign) {
                list.extend(layouts(&joins::thousands(&apart), values));
            }
            return Ok(Readings { list, rivals: true });
        }
        let tight = joins::decimal_commas(&apart);
        let loose = joins::spaced_commas(&tight);
        let only_commas = gaps().all(|gap| gap.is_comma() && gap.is_tight_comma() == apart[1].gap.is_tight_comma());
        let all_fractions = tight.iter().all(|item| item.text.starts_with("0,"));
        let has_csv_header = table::rows(&apart)
            .any(|row| row.len() > 1 && row[1].gap.comma && !row.iter().any(|item| values.claims(item)));
        let candidates = match (only_commas, has_csv_header) {
            (true, _) if all_fractions && !loose_sums_to_one(&tight) => vec![&tight],
            (true, _) => vec![&apart, &loose],
            (false, true) => vec![&tight, &apart, &tight],
            (false, false) if loose.len() == tight.len() => vec![&tight],
            (false, false) => vec![&tight, &loose],
        };
        let rivals = only_commas || candidates.len() == 1;
        Ok(Readings { list: candidates.into_iter().flat_map(|items| layouts(items, values)).collect(), rivals })
    }

    /// The likeliest reading.
    pub fn first(&self) -> Result<&Reading<'a>> {
        let reading = self.list[0].as_ref().map_err(Error::clone)?;
        Limit::Symbols.check(reading.entries.len())?;
        Ok(reading)
    }

    /// What `build` makes of the reading that makes sense, or `None` when none does.
    pub fn sensible<T: PartialEq>(&self, build: impl Fn(&Reading<'a>) -> Result<T>) -> Result<Option<T>> {
        let readings = self.list.iter().flatten().filter(|reading| Limit::Symbols.check(reading.entries.len()).is_ok());
        let mut built = readings.filter_map(|reading| Some((build(reading).ok()?, reading)));
        if !self.rivals {
            return Ok(built.next_back().map(|(value, _)| value));
        }
        let Some((value, reading)) = built.next() else { return Ok(None) };
        match built.find(|(other, _)| *other != value) {
            Some((_, other)) => Err(msg::two_readings(reading.outline(), other.outline()).into()),
            None => Ok(Some(value)),
        }
    }

    /// What `build` makes of the reading that makes sense, or its error on the likeliest one.
    pub fn choose<T: PartialEq>(&self, build: impl Fn(&Reading<'a>) -> Result<T>) -> Result<T> {
        let sensible = if self.list.len() > 1 { self.sensible(&build)? } else { None };
        sensible.map_or_else(|| build(self.first()?), Ok)
    }
}

/// `0,5,0,25` is a source with a wrong sum, not four counts; only a right sum leaves a doubt.
fn loose_sums_to_one(items: &[Item]) -> bool {
    let values: Result<Vec<_>> = items.iter().take(1000).map(|item| super::number::rational(&item.text)).collect();
    values.is_ok_and(|values| num_traits::One::is_one(&values.into_iter().sum::<crate::exact::Rational>()))
}

fn layouts<'a>(items: &[Item<'a>], values: Values) -> Vec<Result<Reading<'a>>> {
    if let Some(start) = bracketed_list(items, values) {
        return vec![named_by_label(&items[..start], &items[start..], values)];
    }
    let assigns = items.iter().filter(|item| item.gap.assign).count();
    let start = items.iter().position(|item| item.gap.assign).unwrap_or(0);
    if assigns == 0 || table::has_labelled_rows(items, values) {
        return table::layouts(items, values);
    }
    // "C = 10, 11, 000": one name before several values is the name of the list.
    let is_symbol = start == 1 && items[0].text.len() == 1 && "abdefxyz".contains(&*items[0].text);
    if assigns == 1 && !is_symbol && items.len() > start + 1 && items[start..].iter().all(|item| values.claims(item)) {
        return vec![sequence(&items[start..], values)];
    }
    let start = table::title_length(items, values);
    vec![
        sequence(&items[start..], values)
            .map(|reading| Reading { heading: items[start].span.start * usize::from(start > 0), ..reading }),
    ]
}

/// Where the list starts in `p = {…}`.
fn bracketed_list(items: &[Item], values: Values) -> Option<usize> {
    let start = items.iter().rposition(|item| item.gap.open && item.gap.assign)?;
    let label_has_values = items[..start].iter().any(|item| item.gap.assign && !item.gap.open && values.claims(item));
    (!label_has_values
        && items.len() > start + 1
        && !items[start + 1..].iter().any(|item| item.gap.close && !item.gap.open))
    .then_some(start)
}

/// Reads a list, taking its names from a bracketed group in its label: `(a, b) = (1/4, 3/4)`.
fn named_by_label<'a>(label: &[Item<'a>], list: &[Item<'a>], values: Values) -> Result<Reading<'a>> {
    let mut reading = sequence(list, values)?;
    let mut groups = label.chunk_by(|_, item| !item.gap.open && !item.gap.close).filter(|group| group[0].gap.open);
    let is_ellipsis = |item: &Item| ["…", "...", "\\dots", "\\ldots", "\\cdots"].contains(&&*item.text);
    if let Some(group) = groups.find(|group| group.len() == reading.entries.len() && !group.iter().any(is_ellipsis)) {
        for (entry, name) in reading.entries.iter_mut().zip(group) {
            entry.name.get_or_insert_with(|| name.clone());
        }
    }
    Ok(reading)
}

/// Reads values one after the other, each after its names if it has any.
pub(super) fn sequence<'a>(items: &[Item<'a>], values: Values) -> Result<Reading<'a>> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut chains = items.chunk_by(|_, item| item.gap.assign).peekable();
    while let Some(chain) = chains.next() {
        let first = &chain[0];
        if chain.len() > 1 {
            let restating = (!values.claims(first))
                .then(|| chain.iter().position(|item| !item.quoted && values.claims(item)))
                .flatten();
            let (names, stated) = chain.split_at(restating.unwrap_or(chain.len() - 1));
            entries.extend(
                names.iter().map(|name| Entry { restated: stated[1..].to_vec(), ..Entry::new(Some(name), &stated[0]) }),
            );
            continue;
        }
        let next = chains.peek().map(|chain| &chain[0]).filter(|next| !next.gap.line && values.claims(next));
        let quoted_name = first.quoted && is_digits(&first.text) && next.is_some_and(|next| !next.quoted);
        if !values.claims(first) || quoted_name {
            let value = chains.next_if(|chain| chain.len() == 1 && !chain[0].gap.line && values.claims(&chain[0]));
            let missing = || Error::at(first.span.clone(), msg::no_value(quoted(&first.text)));
            entries.push(Entry::new(Some(first), &value.ok_or_else(missing)?[0]));
            continue;
        }
        match entries.last_mut().filter(|last| last.name.is_some()) {
            Some(last) if first.gap.is_blank() && (values != Values::Numbers || is_digits(&first.text)) => {
                last.value.absorb(" ", first)
            }
            _ => entries.push(Entry::new(None, first)),
        }
    }
    let named = entries.iter().any(|entry| entry.name.is_some());
    match entries.iter().find(|entry| named && entry.name.is_none()) {
        Some(entry) => Err(Error::at(entry.value.span.clone(), msg::no_symbol(quoted(&entry.value.text)))),
        None => Ok(Reading { entries, ..Reading::default() }),
    }
}
