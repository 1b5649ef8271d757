//! Reads codes and strings of digits.

use num_bigint::BigUint;
use num_traits::One;

use super::roles::{Noted, Values, read_list};
use super::sentence::{self, Data, Proof};
use super::shape::Wanted;
use super::{Error, Result, names, number, quoted};
use crate::exact::expansion::evaluate;
use crate::exact::{Rational, in_unit_interval, ratio_over_power};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::code::Code;

/// A code, and what the user should know about how it was read.
#[derive(Clone, Debug)]
pub struct TypedCode {
    /// The symbols, if the text names them.
    pub symbols: Option<Vec<String>>,
    pub code: Code,
    /// What was passed over, and the reading when it is not plain from the text.
    pub notes: Vec<Text>,
}

impl Data for TypedCode {
    fn proof(&self) -> Proof {
        let is_alphabet = self.symbols.is_none() && sentence::is_alphabet(&self.code.words);
        if is_alphabet || self.count() < 2 { Proof::Nothing } else { Proof::Form }
    }

    fn count(&self) -> usize {
        self.code.words.len()
    }

    fn symbols(&self) -> &[String] {
        self.symbols.as_deref().unwrap_or_default()
    }

    fn notes(&mut self) -> &mut Vec<Text> {
        &mut self.notes
    }
}

/// Reads a code, and its symbols if it names them.
pub fn read(text: &str, radix: u32) -> Result<(Option<Vec<String>>, Code)> {
    listed(text, radix, &[]).map(|typed| (typed.symbols, typed.code))
}

/// Reads the code of a problem, even within a sentence. The `known` symbols tell a column of labels from one of words.
pub fn read_for(text: &str, radix: u32, known: &[String]) -> Result<TypedCode> {
    sentence::read(text, Wanted::List(Values::Words(radix)), |text| listed(text, radix, known))
}

fn listed(text: &str, radix: u32, known: &[String]) -> Result<TypedCode> {
    let Noted { value: (symbols, code), notes } = read_list(text, Values::Words(radix), known, |reading| {
        if reading.entries.is_empty() {
            return Err(msg::empty_code().into());
        }
        let mut words = Vec::with_capacity(reading.entries.len());
        for entry in &reading.entries {
            words.push(entry.read(|text| word(text, radix))?);
        }
        Limit::CodeDigits.check(words.iter().map(String::len).sum::<usize>())?;
        Ok((reading.symbols()?, Code { radix, words }))
    })?;
    Ok(TypedCode { symbols, code, notes })
}

/// Reads one codeword.
pub fn word(text: &str, radix: u32) -> Result<String> {
    let word = digits(text, radix)?;
    Limit::CodeLength.check(word.len())?;
    if word.is_empty() { Err(msg::empty_word().into()) } else { Ok(word) }
}

/// Reads digits that may be grouped, quoted or labelled: `Tc = '101 100 110'`.
pub fn digits(text: &str, radix: u32) -> Result<String> {
    let start = after_label(text);
    let body = names::undecorated(text[start..].trim()).trim_end_matches('.');
    let body = body.strip_prefix("0b").filter(|_| radix == 2).unwrap_or(body);
    let offset = body.as_ptr() as usize - text.as_ptr() as usize;
    let mut digits = String::with_capacity(body.len());
    for (index, glyph) in body.char_indices() {
        if glyph.is_digit(radix) {
            digits.push(glyph.to_ascii_lowercase());
        } else if !glyph.is_whitespace() && !"_|,;-·'\"‘’“”«»()[]{}$\u{200b}".contains(glyph) {
            let span = offset + index..offset + index + glyph.len_utf8();
            return Err(Error::at(span, msg::not_a_digit(quoted(&glyph.to_string()), radix)));
        }
    }
    Limit::CodeDigits.check(digits.len())?;
    Ok(digits)
}

/// Where the text starts after a label such as `Ti =` or `code:`.
pub fn after_label(text: &str) -> usize {
    let labelled = text.trim_start().starts_with(char::is_alphabetic);
    text.find(['=', ':']).filter(|&sign| labelled && sign < 40).map_or(0, |sign| sign + 1)
}

/// Puts in brackets the last digits, if each has a bar over it.
fn with_bar_as_brackets(digits: String) -> String {
    // A combining mark, which follows its digit.
    const BAR: char = '\u{305}';
    let first_barred = digits.find(BAR).and_then(|bar| bar.checked_sub(1));
    let Some((before, barred)) = first_barred.and_then(|first| digits.split_at_checked(first)) else { return digits };
    let is_all_barred = barred.matches(char::is_alphanumeric).count() == barred.matches(BAR).count();
    if is_all_barred { format!("{before}({})", barred.replace(BAR, "")) } else { digits }
}

/// Reads an expansion as its preperiod and period: `0.01(10)`, `0,0\overline{01}`, `101`.
pub fn expansion(text: &str, radix: u32) -> Result<(String, String)> {
    let unreadable = || Error::from(msg::not_an_expansion(quoted(text)));
    let body = text[after_label(text)..].replace("\\overline", "").replace("{,}", ".").replace(['$', ' '], "");
    let body = with_bar_as_brackets(body);
    let body = body.trim().trim_end_matches(['₂', '…', '.']).trim_end_matches("_2");
    let body = body.strip_prefix("0b").filter(|_| radix == 2).unwrap_or(body);
    let body = match body.split_once(['.', ',']) {
        Some(("" | "0", fraction)) => fraction,
        Some(_) => return Err(unreadable()),
        None => body,
    };
    let (preperiod, period) = match body.split_once(['(', '[', '{']) {
        Some((before, rest)) => {
            (before, rest.strip_suffix([')', ']', '}']).filter(|period| !period.is_empty()).ok_or_else(unreadable)?)
        }
        None => (body, ""),
    };
    let part = |part: &str| {
        part.chars().all(|digit| digit.is_digit(radix)).then(|| part.to_lowercase()).ok_or_else(unreadable)
    };
    Ok((part(preperiod)?, part(period)?))
}

/// Reads a number of [0, 1): bits (`0111`, `0b0.0111`), a decimal or a fraction.
/// The flag says that it was read as a decimal although it has only the digits 0 and 1.
pub fn unit_number(text: &str) -> Result<(Rational, bool)> {
    let body = text[after_label(text)..].trim();
    let has_point = body.trim_end_matches('.').contains(['.', ',']);
    let (value, doubtful) = match digits(body, 2) {
        Ok(bits) if !has_point && !bits.is_empty() && !body.contains('-') => {
            let numerator = BigUint::parse_bytes(bits.as_bytes(), 2).unwrap_or_default();
            (ratio_over_power(numerator, BigUint::one() << bits.len(), &2u8.into()), false)
        }
        _ if body.starts_with("0b") || body.ends_with('₂') => {
            let (preperiod, period) = expansion(body, 2)?;
            Limit::Message.check(preperiod.len() + period.len()).map_err(|limit| msg::limit_expansion(limit.max()))?;
            (evaluate(&preperiod, &period, 2), false)
        }
        bits => {
            (number::rational(body)?, body.len() > 4 && bits.or_else(|_| digits(&body.replace('.', ""), 2)).is_ok())
        }
    };
    if in_unit_interval(&value) { Ok((value, doubtful)) } else { Err(msg::not_in_unit_interval(quoted(text)).into()) }
}

#[cfg(test)]
mod tests {
    use crate::input::testing::{assert_all, code};

    #[test]
    fn codes_are_typed_like_sources() {
        assert_all(
            code,
            &[
                ("a=0 b=10 c=11", "abc 0,10,11"),
                ("{0, 10, 11}", " 0,10,11"),
                ("0,10,11", " 0,10,11"),
                ("C = 0, 10 et 11.", " 0,10,11"),
                ("a -> 0\nb -> 1 0\nc -> 1 1", "abc 0,10,11"),
                ("$\\{a \\mapsto 0, b \\mapsto 10, c \\mapsto 11\\}$", "abc 0,10,11"),
                ("x p code\na 0.5 0\nb 0.25 10\nc 0.25 11", "abc 0,10,11"),
                ("a b c\n0 10 11", "abc 0,10,11"),
                ("1 0\n2 10\n3 11", "123 0,10,11"),
                ("a 0\nb 10\nc 11", "abc 0,10,11"),
                ("0 10\n110 111", " 0,10,110,111"),
                ("C(a)=‘0’; C(b)=‘10’", "ab 0,10"),
                ("0 12", "!“2” is not a digit"),
            ],
        );
    }
}
