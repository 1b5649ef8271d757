//! Reads samples: numbers or words in any rows, such as the grey levels of a small image.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

use unicode_normalization::UnicodeNormalization;

use super::netpbm;
use super::number::{self, is_digits};
use super::shape::is_decoration;
use super::source::TypedSource;
use super::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::work::checkpoint;

/// Besides white space and commas, these stand between samples.
const SEPARATORS: [char; 9] = [';', '|', '&', '[', ']', '(', ')', '{', '}'];
const QUOTES: [char; 6] = ['"', '\'', '“', '”', '«', '»'];
/// Lines of words above the numbers are titles, up to this many.
const MOST_TITLES: usize = 5;
/// Longer samples are words, whatever they are made of.
const LONGEST_NUMBER: usize = 40;

/// What a comma between two digits means.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Commas {
    Separate,
    Decimal,
}

/// Counts the samples. Numbers are listed from the smallest up, and words in order of first appearance.
pub fn count(text: &str) -> Result<TypedSource> {
    if netpbm::is_image(text.as_bytes()) {
        let image = netpbm::read(text.as_bytes())?;
        let notes = vec![msg::read_image(image.width, image.height)];
        return Ok(TypedSource { notes, ..TypedSource::counted(image.levels())? });
    }
    let mut notes = Vec::new();
    let (skipped, mut lines): (Vec<&str>, Vec<&str>) = without_name(text).lines().partition(|line| is_decoration(line));
    lines.retain(|line| pieces(line, Commas::Separate).next().is_some());
    let titles: Vec<&str> = lines.drain(..count_titles(&lines)).collect();
    let comments = skipped.into_iter().filter(|line| line.starts_with('#'));
    notes.extend(comments.chain(titles).take(MOST_TITLES).map(|line| msg::samples_passed_over(quoted(line.trim()))));
    let commas = meaning_of_commas(text, &lines)?;
    if commas == Commas::Decimal {
        notes.push(msg::samples_decimal_commas());
    }
    let mut counts = tally(&lines, commas)?;
    let (numbers, words): (Vec<_>, Vec<_>) = counts.iter().partition(|(name, _)| is_number(name));
    let total = |counts: &[&(String, u64)]| counts.iter().map(|(_, count)| count).sum::<u64>();
    if words.is_empty() {
        counts = by_value(counts);
    } else if total(&words) < total(&numbers) {
        notes.push(msg::samples_with_words(Text::some(words.iter().map(|(word, _)| quoted(word)), ", ", 4)));
    }
    Ok(TypedSource { notes, ..TypedSource::counted(counts)? })
}

/// The list itself, in `I = [1 2; 3 4]` or `np.array([1, 2])`.
fn without_name(text: &str) -> &str {
    let Some((before, _)) = text.split_once(['[', '{']) else { return text };
    let name = before.trim();
    let is_name = !name.contains('\n') && name.starts_with(char::is_alphabetic) && name.ends_with(['=', '(']);
    if is_name { &text[before.len()..] } else { text }
}

/// The samples of a line, without the commands of LaTeX.
fn pieces(line: &str, commas: Commas) -> impl Iterator<Item = &str> {
    let is_command = |word: &&str| ["\\begin{", "\\end{", "\\hline"].iter().any(|command| word.starts_with(command));
    let separates = move |glyph| SEPARATORS.contains(&glyph) || (glyph == ',' && commas == Commas::Separate);
    line.split_whitespace()
        .flat_map(|word| word.split("\\\\"))
        .filter(move |word| !is_command(word))
        .flat_map(move |word| word.split(separates))
        .map(|piece| piece.trim_matches(',').trim_matches(QUOTES))
        .filter(|piece| !piece.is_empty())
}

/// How many lines of words stand above lines that hold only numbers, and more of them.
fn count_titles(lines: &[&str]) -> usize {
    let has_word = |line: &&str| !pieces(line, Commas::Separate).all(is_number);
    // A row of numbers with one bad cell is no title.
    let is_mostly_words = |line: &&&str| {
        let (numbers, words): (Vec<_>, Vec<_>) = pieces(line, Commas::Separate).partition(|piece| is_number(piece));
        numbers.len() <= words.len()
    };
    let (titles, rows) = lines.split_at(lines.iter().take(MOST_TITLES).take_while(is_mostly_words).count());
    let size = |lines: &[&str]| lines.iter().flat_map(|line| pieces(line, Commas::Separate)).count();
    let are_titles = !titles.is_empty() && !rows.iter().any(has_word) && size(rows) > size(titles);
    if are_titles { titles.len() } else { 0 }
}

/// `1,2,3` is three samples and `0,5 1,5` two, but lines such as `1,2` can be read either way.
fn meaning_of_commas(text: &str, lines: &[&str]) -> Result<Commas> {
    let chunks = || lines.iter().flat_map(|line| pieces(line, Commas::Decimal));
    let Some(first) = chunks().find(|chunk| chunk.contains(',')) else { return Ok(Commas::Separate) };
    if text.contains(['.', '[']) || !chunks().all(is_number) {
        return Ok(Commas::Separate);
    }
    let has_other_separator = |line: &&str| pieces(line, Commas::Decimal).nth(1).is_some();
    // In `1,2; 3,4`, the semicolon may end a row of two.
    let may_be_pairs = chunks().all(|chunk| chunk.contains(',')) && lines.len() == 1 && text.contains(';');
    if (lines.iter().any(has_other_separator) && !may_be_pairs) || chunks().any(|chunk| !chunk.contains(',')) {
        return Ok(Commas::Decimal);
    }
    let start = first.as_ptr() as usize - text.as_ptr() as usize;
    Err(Error::at(start..start + first.len(), msg::samples_doubtful_comma(quoted(first))))
}

/// Each distinct sample and how often it comes, in order of first appearance.
fn tally(lines: &[&str], commas: Commas) -> Result<Vec<(String, u64)>> {
    let mut places: HashMap<&str, usize> = HashMap::new();
    let mut counts: Vec<(String, u64)> = Vec::new();
    for (row, line) in lines.iter().enumerate() {
        checkpoint(row, lines.len());
        for sample in pieces(line, commas) {
            let place = *places.entry(sample).or_insert(counts.len());
            if place == counts.len() {
                Limit::Symbols.check(place + 1)?;
                counts.push((sample.into(), 0));
            }
            counts[place].1 += 1;
        }
    }
    if counts.is_empty() { Err(msg::empty_samples().into()) } else { Ok(counts) }
}

/// Sorts numbers, and counts `3` and `3.0` together under the shorter spelling.
fn by_value(counts: Vec<(String, u64)>) -> Vec<(String, u64)> {
    let mut merged: BTreeMap<_, (String, u64)> = BTreeMap::new();
    for (name, count) in counts {
        // `01` may be a word of bits, which is not `1`.
        let is_padded = name.len() > 1 && name.starts_with('0') && is_digits(&name);
        let value = number::rational(&in_ascii(&name)).ok().filter(crate::exact::can_be_a_key);
        let spelling = (is_padded || value.is_none()).then(|| name.clone());
        let (shortest, total) = merged.entry((value, spelling)).or_insert_with(|| (name.clone(), 0));
        if name.len() < shortest.len() {
            *shortest = name;
        }
        *total += count;
    }
    merged.into_values().collect()
}

/// Whether a sample is a decimal, with or without a sign and an exponent.
fn is_number(sample: &str) -> bool {
    if sample.len() > LONGEST_NUMBER {
        return false;
    }
    let sample = in_ascii(sample);
    let (decimal, exponent) = sample.split_once(['e', 'E']).unwrap_or((&sample, "0"));
    let [decimal, exponent] = [decimal, exponent].map(|part| part.strip_prefix(['-', '+']).unwrap_or(part));
    decimal.splitn(2, ['.', ',']).all(is_digits) && is_digits(exponent) && exponent.len() <= 2
}

/// A sample with the plain forms of wide digits and of the minus sign.
fn in_ascii(sample: &str) -> Cow<'_, str> {
    if sample.is_ascii() { sample.into() } else { sample.replace('−', "-").nfkc().collect::<String>().into() }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::exact::whole;
    use crate::input::source::Sum;
    use crate::testing::english;

    fn counted(text: &str) -> String {
        let TypedSource { source, sum: Sum::Counts(total), .. } = count(text).unwrap() else { panic!("{text}") };
        let entry =
            |symbol| format!("{}={}", source.symbols[symbol], source.probability(symbol) * whole(total.clone()));
        (0..source.len()).map(entry).join(" ")
    }

    #[test]
    fn the_layout_of_an_image_does_not_change_its_counts() {
        for text in [
            "120 3 3; 7 3 120",
            "120,3,3\n7,3,120\n",
            "\"120\";\"3\";\"3\"\n;;\n\"7\";\"3\";\"120\"",
            "Image 1\n\n120\t3\t3\n7\t3\t120",
            "# grey levels\n| 120 | 3 | 3 |\n|---|---|---|\n| 7 | 3 | 120 |",
            "image = np.array([[120,3],[3,7],[3,120]])",
            "\\begin{pmatrix} 120 & 3 & 3\\\\7 & 3 & 120 \\end{pmatrix}",
            "1.2E+02 3.0 ３; 7 3 120",
            "P2\n3 2 255\n120 3 3 7 3 120",
        ] {
            assert_eq!(counted(text), "3=3 7=1 120=2", "{text}");
        }
    }

    #[test]
    fn numbers_are_sorted_and_words_are_not() {
        assert_eq!(counted("1 -2 0,5 -2 10"), "-2=2 0,5=1 1=1 10=1");
        assert_eq!(counted("10 01 1 01"), "1=1 01=2 10=1");
        assert_eq!(counted("NaN 2 2\n2 2 2\n2 2 2"), "NaN=1 2=8");
        assert_eq!(counted("to be, or not to be"), "to=2 be=2 or=1 not=1");
        assert_eq!(counted("# . #\n. # ."), "#=3 .=3");
        assert_eq!(counted("P1 P2 P1"), "P1=2 P2=1");
    }

    #[test]
    fn what_is_passed_over_or_in_doubt_is_said() {
        let said = |text| count(text).unwrap().notes.iter().map(english).join(" ");
        assert!(said("Image 1\n1 2 3 4").contains("“Image 1”"));
        assert!(said("1 2 3\n4 x 5").contains("“x”"));
        for doubtful in ["1,2\n3,4", "1,2; 3,4"] {
            assert_eq!(count(doubtful).unwrap_err().span, Some(0..3));
        }
        assert!(english(&count(" ; ").unwrap_err().message).contains("no samples"));
    }
}
