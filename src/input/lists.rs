//! Lists of whole numbers, tuples such as `(0, a)`, intervals, and yes or no.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::code::after_label;
use super::number::{self, Number, is_digits};
use super::roles::{Entry, Noted};
use super::sentence::{self, Data, Proof};
use super::shape::{Values, Wanted, quotation};
use super::{Error, Result, names, quoted, roles};
use crate::exact;
use crate::limits::Limit;
use crate::text::{Text, msg};

/// Reads whole numbers apart by spaces, commas, dashes or bars, with the place of each.
pub fn naturals(text: &str) -> Result<Vec<(BigUint, Range<usize>)>> {
    let body = &text[after_label(text)..];
    let apart = |glyph: char| glyph.is_whitespace() || ",;|&'\"‘’“”«»()[]{}<>$\\`\u{200b}".contains(glyph);
    let mut numbers = Vec::new();
    for piece in body
        .trim_end()
        .trim_end_matches('.')
        .split(apart)
        .filter(|piece| !["", "-", "–"].contains(piece) && !is_conjunction(piece))
    {
        let dashed = piece.starts_with(|first: char| first.is_ascii_digit()) && !piece.contains(['^', 'e']);
        for part in piece.split(|glyph| dashed && "-–−".contains(glyph)).filter(|part| !part.is_empty()) {
            let start = part.as_ptr() as usize - text.as_ptr() as usize;
            let span = start..start + part.len();
            numbers.push((number::natural(part).map_err(|error| error.within(span.clone()))?, span));
            Limit::Message.check(numbers.len())?;
        }
    }
    if numbers.is_empty() { Err(msg::empty_list().into()) } else { Ok(numbers) }
}

/// Reads indices; one too large for any dictionary becomes the largest index there is.
pub fn indices(text: &str) -> Result<Vec<(usize, Range<usize>)>> {
    Ok(naturals(text)?.into_iter().map(|(index, span)| (index.to_usize().unwrap_or(usize::MAX), span)).collect())
}

/// Reads word lengths, and their symbols if they are named.
pub fn lengths(text: &str) -> Result<(Option<Vec<String>>, Vec<usize>)> {
    Ok(listed_lengths(text)?.value)
}

/// Word lengths, after their symbols if they are named.
type Lengths = Noted<(Option<Vec<String>>, Vec<usize>)>;

impl Data for Lengths {
    fn proof(&self) -> Proof {
        if self.count() < 2 { Proof::Nothing } else { Proof::Wholes }
    }

    fn count(&self) -> usize {
        self.value.1.len()
    }

    fn symbols(&self) -> &[String] {
        self.value.0.as_deref().unwrap_or_default()
    }

    fn notes(&mut self) -> &mut Vec<Text> {
        &mut self.notes
    }
}

/// Reads the lengths of a problem, even within a sentence.
pub(crate) fn given_lengths(text: &str) -> Result<Lengths> {
    sentence::read(text, Wanted::List(Values::Wholes), listed_lengths)
}

fn listed_lengths(text: &str) -> Result<Lengths> {
    let text = with_tight_functions(text);
    let length = |text: &str| number::bounded(text, 1, Limit::CodeLength);
    let is_dashed = text.contains(['-', '–']) && !text.contains(|glyph: char| glyph.is_alphabetic() || glyph == '>');
    if is_dashed {
        let mut lengths = Vec::new();
        for (_, span) in naturals(&text)? {
            lengths.push(length(&text[span.clone()]).map_err(|error| error.within(span))?);
        }
        return Ok(Noted { value: (None, lengths), notes: Vec::new() });
    }
    roles::read_list(&text, Values::Wholes, &[], |reading| {
        let lengths = reading.entries.iter().map(|entry| entry.read(length)).collect::<Result<Vec<_>>>()?;
        if lengths.is_empty() { Err(msg::empty_list().into()) } else { Ok((reading.symbols()?, lengths)) }
    })
}

/// The text of each of `count` numbers, with their symbols if they are named; `check` refuses what is no number.
pub fn number_texts(
    text: &str,
    count: usize,
    check: impl Fn(&str) -> Result<()>,
) -> Result<(Option<Vec<String>>, Vec<String>)> {
    let read = roles::read_list(text, Values::Numbers, &[], |reading| {
        let texts: Vec<String> = reading.entries.iter().map(|entry| entry.value.text.to_string()).collect();
        for text in texts.iter() {
            check(text)?;
        }
        let names = reading.symbols()?;
        if names.is_none() && texts.len() != count {
            return Err(msg::row_mismatch(count, texts.len()).into());
        }
        Ok((names, texts))
    });
    Ok(read?.value)
}

/// `l (b)` written as `l(b)`, the space going before it so that the offsets hold.
fn with_tight_functions(text: &str) -> String {
    let mut tight = text.to_string();
    for (at, _) in text.match_indices(" (") {
        let letter = text[..at].chars().next_back().filter(|letter| "lLnℓ".contains(*letter));
        let Some(letter) = letter else { continue };
        let start = at - letter.len_utf8();
        if !text[..start].ends_with(char::is_alphanumeric) {
            tight.replace_range(start..=at, &format!(" {letter}"));
        }
    }
    tight
}

/// Reads `length:count` pairs as the list of all their lengths.
pub fn profile(text: &str) -> Result<Vec<usize>> {
    let read = roles::read_list(text, Values::Wholes, &[], |reading| match &reading.entries[..] {
        [length, count] if length.name.is_none() => all_lengths(&[Entry::new(Some(&length.value), &count.value)]),
        entries => all_lengths(entries),
    })?;
    Ok(read.value)
}

/// The length that names each entry, as many times as its value says.
fn all_lengths(entries: &[Entry]) -> Result<Vec<usize>> {
    let mut lengths = Vec::new();
    for entry in entries {
        let Some(name) = &entry.name else { return Err(Error::at(entry.value.span.clone(), msg::not_a_profile())) };
        let length =
            number::bounded(&name.text, 1, Limit::CodeLength).map_err(|error| error.within(name.span.clone()))?;
        let count = entry.read(|count| number::bounded(count, 0, Limit::Symbols))?;
        lengths.resize(lengths.len() + count, length);
        Limit::Symbols.check(lengths.len())?;
    }
    if lengths.is_empty() { Err(msg::not_a_profile().into()) } else { Ok(lengths) }
}

/// Some whole numbers and a symbol, which the last tuple of a list may lack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuple {
    pub numbers: Vec<usize>,
    pub symbol: Option<String>,
}

/// Reads tuples of `numbers` numbers and a symbol: `(0,p) (1,a) (2,)`, `<1, 4, b>`, JSON, or `0p 1a`.
pub fn tuples(text: &str, numbers: usize) -> Result<Vec<(Tuple, Range<usize>)>> {
    let mut rest = text[after_label(text)..].trim_end();
    let end = rest.as_ptr() as usize - text.as_ptr() as usize + rest.len();
    let mut tuples = Vec::new();
    loop {
        rest = rest.trim_start_matches(|glyph: char| glyph.is_whitespace() || ",;)]}>⟩".contains(glyph));
        if rest.is_empty() {
            return if tuples.is_empty() { Err(msg::empty_list().into()) } else { Ok(tuples) };
        }
        let start = end - rest.len();
        let example = if numbers == 1 { "(1, a)" } else { "(1, 4, a)" };
        let unreadable = Error::at(
            start..start + rest.chars().next().map_or(0, char::len_utf8),
            msg::not_a_tuple(tuples.len() + 1, example),
        );
        let tuple = tuple(&mut rest, numbers).ok_or(unreadable)?;
        tuples.push((tuple, start..end - rest.len()));
        Limit::Message.check(tuples.len())?;
    }
}

fn tuple(rest: &mut &str, count: usize) -> Option<Tuple> {
    let inside = rest.trim_start_matches(|glyph: char| glyph.is_whitespace() || "([{<⟨".contains(glyph));
    let bracketed = inside.len() < rest.len();
    *rest = inside;
    let skip_separator = |rest: &mut &str| {
        *rest = rest.trim_start_matches(' ').strip_prefix([',', ';', '\t']).unwrap_or(rest).trim_start_matches(' ')
    };
    // Runs are also written symbol first: (a, 3).
    let mut symbol = None;
    if count == 1 && !rest.starts_with(|first: char| first.is_ascii_digit()) {
        symbol = tuple_symbol(rest, bracketed)?;
        skip_separator(rest);
    }
    let mut numbers = Vec::new();
    for _ in 0..count {
        let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        numbers.push(is_digits(digits).then(|| digits.parse().unwrap_or(usize::MAX))?);
        *rest = after;
        if symbol.is_none() {
            skip_separator(rest);
        }
    }
    if symbol.is_none() {
        symbol = tuple_symbol(rest, bracketed)?;
    }
    if bracketed {
        *rest = rest.trim_start().strip_prefix([')', ']', '}', '>', '⟩'])?;
    }
    Some(Tuple { numbers, symbol })
}

/// The symbol at the start of `rest`: `Some(None)` when the tuple says it has none.
fn tuple_symbol(rest: &mut &str, bracketed: bool) -> Option<Option<String>> {
    if let Some((symbol, length)) = quotation(rest) {
        *rest = &rest[length..];
        return Some(Some(symbol).filter(|symbol| !symbol.is_empty()));
    }
    if let Some(after) = ["null", "None", "EOF", "∅"].iter().find_map(|nothing| rest.strip_prefix(nothing)) {
        *rest = after;
        return Some(None);
    }
    let Some((_, symbol)) =
        super::message::characters(&rest[..rest.char_indices().nth(16).map_or(rest.len(), |(end, _)| end)]).next()
    else {
        return (!bracketed).then_some(None);
    };
    if bracketed && ")]}>⟩".contains(symbol) {
        return Some(None);
    }
    *rest = &rest[symbol.len()..];
    Some(Some(symbol.replace('␣', " ")))
}

/// Reads the two ends of `[0.36, 0.48)`, `[0,36 ; 0,48[` or `[0,1[`.
pub fn interval(text: &str) -> Result<(Number, Number)> {
    let plain = text.replace("\\left", "").replace("\\right", "").replace('$', "").replace("<=", "≤");
    // 0.36 ≤ x < 0.48
    let plain = match plain.split(['≤', '<', '⩽']).collect::<Vec<_>>()[..] {
        [low, _, high] => format!("{low};{high}"),
        _ => plain,
    };
    let inside = plain[after_label(&plain)..]
        .trim()
        .trim_start_matches(['[', ']', '('])
        .trim_end_matches(['[', ']', ')', '.'])
        .trim();
    let separator = [";", "..", ", ", " ", ","].into_iter().find(|separator| inside.contains(separator)).unwrap_or(";");
    let halves =
        inside.match_indices(separator).take(8).map(|(at, _)| (&inside[..at], &inside[at + separator.len()..]));
    let ends = halves.filter_map(|(low, high)| number::read(low).ok().zip(number::read(high).ok()));
    let mut sensible = ends
        .filter(|(low, high)| exact::compare(&low.value, &high.value).is_lt() && high.value <= num_traits::One::one());
    match (sensible.next(), sensible.next()) {
        (Some(ends), None) => Ok(ends),
        _ => Err(msg::not_an_interval(quoted(text)).into()),
    }
}

/// Reads yes or no in either language.
pub fn yes_or_no(text: &str) -> Result<bool> {
    match names::folded(text.trim_matches(|glyph: char| !glyph.is_alphanumeric())).as_str() {
        "yes" | "y" | "oui" | "o" | "true" | "vrai" => Ok(true),
        "no" | "n" | "non" | "false" | "faux" => Ok(false),
        _ => Err(msg::not_yes_or_no(quoted(text)).into()),
    }
}

/// The strings and numbers of a list such as `ab=4, "a " -> 5`, whatever stands between them.
pub fn pieces(text: &str) -> Result<Vec<String>> {
    let apart = |glyph: char| glyph.is_whitespace() || ",;=:|→↦⇒(){}[]<>⟨⟩&".contains(glyph);
    let (mut pieces, mut rest) = (Vec::new(), text.trim_start_matches(apart));
    while !rest.is_empty() {
        let (piece, length) = quotation(rest).unwrap_or_else(|| {
            let word = &rest[..rest.find(apart).unwrap_or(rest.len())];
            let is_arrow = rest[word.len()..].starts_with('>');
            let word = word.strip_suffix('-').filter(|_| is_arrow).unwrap_or(word);
            (word.replace('␣', " "), word.len())
        });
        pieces.extend((length > 0).then_some(piece));
        Limit::Message.check(pieces.len() / 2)?;
        rest = rest[length..].trim_start_matches("->").trim_start_matches(apart);
    }
    Ok(pieces)
}

/// The pieces on each line of a list or a table, without its rules and its LaTeX.
pub fn rows(text: &str) -> Result<Vec<Vec<String>>> {
    let is_rule = |line: &str| line.contains("--") && line.chars().all(|glyph| "|-:+ ".contains(glyph));
    let is_latex = text.contains("\\begin{");
    let text = if is_latex { text.replace("\\\\", "\n").replace("\\hline", "").replace('$', "") } else { text.into() };
    let is_frame = |line: &str| is_rule(line) || (is_latex && (line.contains("\\begin{") || line.contains("\\end{")));
    let rows = text.lines().filter(|line| !is_frame(line)).map(pieces).collect::<Result<Vec<_>>>()?;
    Ok(rows.into_iter().filter(|row| !row.is_empty()).collect())
}

/// Whether a word only leads to the next item of a list.
pub fn is_conjunction(word: &str) -> bool {
    ["et", "and", "puis", "then", "enfin", "finally", "ensuite"].contains(&word)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::input::code;

    #[test]
    fn lists_tuples_and_intervals_take_any_usual_form() {
        for text in ["1 1 24", "1-1-24", "Ti = ‘1, 1, 24’.", "[1;1;24]", "1, 1 et 24", "1 – 1 – 24", "1\u{a0}1\n24"]
        {
            assert_eq!(indices(text).unwrap().iter().map(|index| index.0).collect::<Vec<_>>(), [1, 1, 24], "{text}");
        }
        assert!(indices("1 -2").is_err());
        for text in ["(0,p) (1,\" \") (2,)", "[[0, \"p\"], [1, \" \"], [2, null]]", "0p 1␣ 2", "<0;p><1;␣><2;∅>"]
        {
            let read: Vec<_> =
                tuples(text, 1).unwrap().into_iter().map(|(tuple, _)| (tuple.numbers[0], tuple.symbol)).collect();
            assert_eq!(read, [(0, Some("p".into())), (1, Some(" ".into())), (2, None)], "{text}");
        }
        for (text, low, high) in [
            ("[0,1[", 0, 100),
            ("[0.36, 0.48)", 36, 48),
            ("[0,36 ; 0,48[", 36, 48),
            ("[0,36,0,48[", 36, 48),
            ("0 0,6", 0, 60),
        ] {
            let ends = interval(text).unwrap();
            assert_eq!((ends.0.value, ends.1.value), (ratio(low, 100), ratio(high, 100)), "{text}");
        }
        assert_eq!(lengths("2,2,3").unwrap().1, [2, 2, 3]);
        assert_eq!(profile("3:2, 4:1").unwrap(), [3, 3, 4]);
        assert_eq!(profile("(3, 2)").unwrap(), [3, 3]);
        assert_eq!(code::digits("Tc = '1011 0011_01'", 2).unwrap(), "1011001101");
        assert_eq!(code::expansion("0{,}0\\overline{01}", 2).unwrap(), ("0".into(), "01".into()));
    }
}
