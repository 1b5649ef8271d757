//! The cells of a CSV that a spreadsheet opens directly: numbers as it reads them, and nothing else converted.

use itertools::Itertools;

use crate::text::Lang;
use crate::text::glyphs::{RAISED, levelled};

/// A spreadsheet rounds a number with more digits.
const MOST_DIGITS: usize = 15;
/// No date, time or amount is longer.
const LONGEST_CONVERTED: usize = 32;
/// Excel takes 255 characters in a string of a formula, and an emoji counts twice.
const LONGEST_STRING: usize = 120;
/// Excel takes 8,192 characters in a formula, and a quotation mark counts twice.
const LONGEST_FORMULA: usize = 3800;

/// What stands between two cells.
pub fn separator(lang: Lang) -> u8 {
    if lang == Lang::Fr { b';' } else { b',' }
}

/// A number as it is shown, cut into what stands before its power of ten, and that power.
pub fn scientific(written: &str) -> Option<(&str, Option<i32>)> {
    let Some((mantissa, raised)) = written.split_once("·10") else { return Some((written, None)) };
    let level: String = raised.chars().map(|glyph| levelled(glyph, RAISED)).collect::<Option<_>>()?;
    Some((mantissa, Some(level.parse().ok()?)))
}

/// A number as a spreadsheet in this language reads it, unless it would show another: `010`, `1/2`, twenty digits.
pub fn number(written: &str, lang: Lang) -> Option<String> {
    let (mantissa, power) = scientific(written).filter(|(_, power)| power.is_none_or(|power| power.abs() < 300))?;
    let exponent = power.map_or_else(String::new, |power| format!("E{power}"));
    let (sign, size) = mantissa.strip_prefix(['-', '−']).map_or(("", mantissa), |size| ("-", size));
    let parts = size.split(['.', ',']).collect_vec();
    let is_digits = |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_kept = parts.len() <= 2
        && parts.iter().all(is_digits)
        && (parts[0] == "0" || !parts[0].starts_with('0'))
        && parts.concat().trim_start_matches('0').len() <= MOST_DIGITS;
    is_kept.then(|| format!("{sign}{}{exponent}", parts.join(if lang == Lang::Fr { "," } else { "." })))
}

/// Text that stays text. What could be taken for a number, a date or a formula is given as `="010"`.
pub fn text(cell: &str) -> String {
    let length = cell.chars().count();
    let is_at_risk = cell.starts_with(|glyph: char| glyph.is_whitespace() || "=+-@#'".contains(glyph))
        || cell.starts_with(|glyph: char| glyph.is_ascii_digit())
        || (length <= LONGEST_CONVERTED && cell.contains(|glyph: char| glyph.is_ascii_digit()))
        || ["true", "false", "vrai", "faux"].contains(&cell.trim().to_lowercase().as_str());
    if !is_at_risk {
        return cell.into();
    }
    if length > LONGEST_FORMULA {
        return format!("'{cell}");
    }
    // A cell of several lines is never read as a formula.
    let glyphs = cell.replace(['\n', '\r'], " ").chars().collect_vec();
    let string = |piece: &[char]| format!("\"{}\"", String::from_iter(piece).replace('"', "\"\""));
    format!("={}", glyphs.chunks(LONGEST_STRING).map(string).join("&"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_left_to_the_spreadsheet_only_if_it_stays_the_same() {
        for (written, read) in [("1.5", "1,5"), ("−0,25", "-0,25"), ("0", "0"), ("1,0000·10⁻⁵", "1,0000E-5")] {
            assert_eq!(number(written, Lang::Fr).as_deref(), Some(read));
        }
        assert_eq!(number("1,5", Lang::En).as_deref(), Some("1.5"));
        for changed in ["010", "1/2", "1111111111111111", "1.2.3", "", "-", "1·10⁴⁰⁰", "≈ 2"] {
            assert_eq!(number(changed, Lang::Fr), None, "{changed}");
        }
    }

    #[test]
    fn text_at_risk_is_a_string() {
        for (cell, written) in [
            ("010", r#"="010""#),
            ("mars 2", r#"="mars 2""#),
            ("VRAI", r#"="VRAI""#),
            (r#"="&A1&""#, r#"="=""&A1&""""#),
            ("mot", "mot"),
            ("", ""),
        ] {
            assert_eq!(text(cell), written);
        }
        assert_eq!(text(&"0".repeat(121)), format!(r#"="{}"&"0""#, "0".repeat(120)));
    }
}
