//! Units of size, rate and time at the end of an answer whose question does not declare its unit: `1,8 kbit/s`.

/// What a prefix may multiply. Each may also be plural.
const UNITS: [&str; 7] = ["b", "bit", "bp", "byte", "o", "octet", "symbole"];
/// Each unit of time, with the factor that makes seconds of it.
const TIMES: [(&str, &[&str]); 6] =
    [("s", &[]), ("sec", &[]), ("ms", &["×10^-3"]), ("min", &["×60"]), ("mn", &["×60"]), ("h", &["×3600"])];

/// Each prefix with the factors that it may stand for. A longer one comes before those that start it.
const PREFIXES: [(&str, &[&str]); 10] = [
    ("kilo", &["×10^3", "×1024"]),
    ("mega", &["×10^6", "×1024^2"]),
    ("méga", &["×10^6", "×1024^2"]),
    ("giga", &["×10^9", "×1024^3"]),
    ("ki", &["×1024"]),
    ("mi", &["×1024^2"]),
    ("gi", &["×1024^3"]),
    ("k", &["×10^3", "×1024"]),
    ("m", &["×10^6", "×1024^2"]),
    ("g", &["×10^9", "×1024^3"]),
];

/// The answer with its prefix spelt as each factor that it may be, then without its unit. Empty if it has no such unit.
pub fn respellings(text: &str) -> Vec<String> {
    let text = text.trim().trim_end_matches('.');
    let number = text.trim_end_matches(|glyph: char| glyph.is_alphabetic() || glyph == '/');
    let unit = text[number.len()..].split('/').next().unwrap_or_default().to_lowercase();
    let number = number.trim_end();
    if !number.ends_with(|last: char| last.is_ascii_digit()) {
        return Vec::new();
    }
    let is_unit = |word: &str| UNITS.contains(&word.strip_suffix('s').unwrap_or(word));
    let prefixed = PREFIXES.iter().find(|(prefix, _)| unit.strip_prefix(prefix).is_some_and(is_unit));
    match prefixed.or_else(|| TIMES.iter().find(|(time, _)| *time == unit)) {
        Some((_, factors)) => factors.iter().chain(&[""]).map(|factor| format!("{number}{factor}")).collect(),
        None if unit == "o" => vec![number.into()],
        None => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::respellings;

    #[test]
    fn a_prefix_is_a_factor_or_the_unit_of_the_question() {
        assert_eq!(respellings("1,8 kbit/s"), ["1,8×10^3", "1,8×1024", "1,8"]);
        assert_eq!(respellings("2 MiB"), ["2×1024^2", "2"]);
        assert_eq!(respellings("142.9 s."), ["142.9"]);
        assert_eq!(respellings("198 ms"), ["198×10^-3", "198"]);
        assert_eq!(respellings("3 mots"), [""; 0]);
    }
}
