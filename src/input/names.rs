//! Names: of symbols as they are typed and printed, and of methods and keys as they are misspelt.

use std::collections::HashMap;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::digit_runs::is_digits;
use super::encoding::clean;
use super::{Result, quoted};
use crate::text::{Text, glyphs, msg};

/// A name in lower case, without accents and with `_` between its words, for comparing.
pub fn folded(name: &str) -> String {
    glyphs::to_ascii(name.trim()).to_lowercase().replace(['-', ' '], "_")
}

/// "Did you mean …?" when one of `known` is close to `typed`, else a list of them.
pub fn suggestion<S: AsRef<str>>(typed: &str, known: impl IntoIterator<Item = S>) -> Text {
    let mut names = Vec::new();
    for name in known.into_iter().take(1000) {
        names.push(name.as_ref().to_string());
    }
    suggestion_among(typed, &names)
}

fn suggestion_among(typed: &str, known: &[String]) -> Text {
    match nearest(typed, known) {
        Some(name) => msg::did_you_mean(name),
        None if known.is_empty() => Text::EMPTY,
        None => msg::choose_among(Text::some(known, ", ", 30)),
    }
}

/// The name that is the fewest edits away from `typed`, if those are few, or else the first that contains it.
fn nearest<'a>(typed: &str, known: &'a [String]) -> Option<&'a String> {
    let typed: String = folded(typed).chars().take(80).collect();
    let (distance, name) = known.iter().map(|name| (strsim::damerau_levenshtein(&typed, &folded(name)), name)).min()?;
    if distance < typed.len() && distance <= (typed.len() / 3).max(2) {
        return Some(name);
    }
    known.iter().find(|name| typed.len() > 2 && folded(name).contains(&typed))
}

/// Takes off Markdown emphasis and LaTeX font commands.
pub fn undecorated(mut text: &str) -> &str {
    let wrappers = [
        ("**", "**"),
        ("`", "`"),
        ("\\text{", "}"),
        ("\\texttt{", "}"),
        ("\\textbf{", "}"),
        ("\\mathbf{", "}"),
        ("\\mathrm{", "}"),
        ("\\mathtt{", "}"),
    ];
    while text.starts_with(['*', '`', '\\']) {
        match wrappers.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close)) {
            Some(inner) if !inner.is_empty() => text = inner,
            _ => break,
        }
    }
    text
}

/// What stands for the symbol in `p(a)`, `P(X = a)` or `p_{a}`.
fn argument(name: &str) -> Option<&str> {
    const FUNCTIONS: [&str; 15] =
        ["p", "P", "q", "Q", "Pr", "c", "C", "l", "L", "n", "I", "φ", "\\varphi", "\\phi", "\\Pr"];
    for function in FUNCTIONS {
        let Some(rest) = name.strip_prefix(function) else { continue };
        let Some(opened) = rest.strip_prefix(['(', '[']).or(rest.strip_prefix("_{")) else { continue };
        let inside = opened.strip_suffix([')', ']', '}'])?;
        let value = inside.split_once('=').map_or(inside, |(_, value)| value).trim();
        return (!value.is_empty()).then_some(value);
    }
    let index = name.strip_prefix("p_")?;
    (index.chars().count() == 1 && index.starts_with(char::is_alphabetic)).then_some(index)
}

/// What stands between quotation marks, if anything does.
fn unquoted(name: &str) -> Option<&str> {
    let inside = name.strip_prefix(['"', '\'', '“', '‘'])?.strip_suffix(['"', '\'', '”', '’'])?;
    (!inside.is_empty()).then_some(inside)
}

/// The symbol that an unquoted name stands for: `a` in `p(a)`, `P(X = a)`, `p_{a}` or `φ(a)`.
pub fn symbol(typed: &str) -> String {
    let mut name = undecorated(typed);
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return name.into();
    }
    if let Some(inner) = argument(name) {
        name = unquoted(inner).unwrap_or(undecorated(inner));
    }
    if let Some((stem, braced)) = name.split_once("_{")
        && let Some(index) = braced.strip_suffix('}')
    {
        return clean(&format!("{stem}_{index}"));
    }
    clean(&name.replace('␣', " "))
}

/// A symbol written so that it reads back as itself.
pub fn typeable(symbol: &str) -> String {
    if symbol.chars().all(char::is_alphanumeric) && !symbol.is_empty() && !matches!(symbol, "et" | "and") {
        return symbol.into();
    }
    format!("\"{}\"", glyphs::visible(&symbol.replace('\\', "\\\\").replace('"', "\\\"")))
}

/// A name with its index on the line: `x1` for `x₁`, `x_1` and `x_{1}`.
pub fn plain(name: &str) -> String {
    name.chars().filter_map(plain_glyph).collect()
}

/// What a character of a name counts as; nothing if it only marks an index.
pub(super) fn plain_glyph(glyph: char) -> Option<char> {
    match glyph {
        '_' | '{' | '}' | '$' => None,
        '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ' | 'ⱼ' => std::iter::once(glyph).nfkc().next(),
        _ => Some(glyph),
    }
}

/// The letters that stand before a symbol to name its probability, length or word: `πa`, `l_a`.
const PREFIXES: [&str; 19] =
    ["\\pi", "\\ell", "\\mu", "pi", "mu", "π", "μ", "ℓ", "φ", "p", "P", "q", "l", "L", "I", "i", "n", "c", "C"];

/// Known symbols, to be found under the other ways of writing them.
pub struct Known<'a> {
    exact: HashMap<&'a str, usize>,
    /// From the strictest spelling to the loosest; one that two symbols share names neither.
    spellings: [HashMap<String, Option<usize>>; 2],
    /// The letters before the index, when all the symbols are like `x1`, `x2`.
    stem: Option<String>,
}

impl<'a> Known<'a> {
    /// Prepares to look among `symbols`.
    pub fn new(symbols: &'a [String]) -> Known<'a> {
        let mut spellings = [HashMap::new(), HashMap::new()];
        for (place, symbol) in symbols.iter().enumerate() {
            for (places, spelling) in spellings.iter_mut().zip(spellings_of(symbol)) {
                places.entry(spelling).and_modify(|shared| *shared = None).or_insert(Some(place));
            }
        }
        let stem_of =
            |symbol: &String| plain(symbol).trim_end_matches(|glyph: char| glyph.is_ascii_digit()).to_string();
        let stem = symbols.iter().map(stem_of).all_equal_value().ok();
        Known { exact: symbols.iter().map(String::as_str).zip(0..).collect(), spellings, stem }
    }

    /// The place of the one symbol that is spelt like `typed`, but for its index or its letter case.
    pub fn spelt(&self, typed: &str) -> Option<usize> {
        if let Some(&place) = self.exact.get(typed) {
            return Some(place);
        }
        let mut tried = self.spellings.iter().zip(spellings_of(typed)).filter(|(_, spelling)| !spelling.is_empty());
        tried.find_map(|(places, spelling)| places.get(&spelling).copied()).flatten()
    }

    /// The place of the one symbol that `typed` names, be it after a prefix: `πa`, `l(a)`, or `p2` for `x2`.
    pub fn named(&self, typed: &str) -> Option<usize> {
        let after = |prefix: &&str| {
            let rest = plain(typed.trim_matches('$').strip_prefix(prefix)?);
            let rest = rest.trim();
            let name = rest.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(rest).trim();
            let by_index = || self.spelt(&format!("{}{name}", self.stem.as_ref().filter(|_| is_digits(name))?));
            self.spelt(name).or_else(by_index)
        };
        let prefixed = || PREFIXES.iter().filter_map(after).all_equal_value().ok();
        self.spelt(typed).or_else(|| self.spelt(&symbol(typed))).or_else(prefixed)
    }
}

fn spellings_of(name: &str) -> [String; 2] {
    let plain = plain(name);
    let lower = plain.to_lowercase();
    [plain, lower]
}

/// Puts `values`, typed for `names`, in the order of `symbols`. Unnamed values keep their order.
pub fn align<T>(names: Option<&[String]>, values: Vec<T>, symbols: &[String]) -> Result<Vec<T>> {
    let Some(names) = names else {
        let fits = values.len() == symbols.len();
        return if fits { Ok(values) } else { Err(msg::row_mismatch(symbols.len(), values.len()).into()) };
    };
    let known = Known::new(symbols);
    let mut ordered: Vec<Option<T>> = symbols.iter().map(|_| None).collect();
    for (name, value) in names.iter().zip(values) {
        let stranger = || msg::not_a_symbol(quoted(name), Text::some(symbols.iter().map(Text::symbol), " ", 12));
        let place = known.named(name).ok_or_else(stranger)?;
        if ordered[place].replace(value).is_some() {
            return Err(msg::symbol_named_twice(quoted(&symbols[place])).into());
        }
    }
    let given =
        |(value, symbol): (Option<T>, &String)| value.ok_or_else(|| msg::symbol_left_out(quoted(symbol)).into());
    ordered.into_iter().zip(symbols).map(given).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn list(names: &str) -> Vec<String> {
        names.split(' ').map(String::from).collect()
    }

    fn find(typed: &str, symbols: &[String]) -> Option<usize> {
        Known::new(symbols).named(typed)
    }

    #[test]
    fn a_symbol_is_found_however_its_index_is_written() {
        for known in ["x1 x2", "x₁ x₂", "x_1 x_2"] {
            for typed in ["x2", "x₂", "x_2", "x_{2}", "$x_2$", "X2", "p(x₂)", "πx2", "l_2", "\\pi_{x_2}"] {
                assert_eq!(find(typed, &list(known)), Some(1), "{typed} in {known}");
            }
        }
    }

    #[test]
    fn a_doubtful_name_is_not_found() {
        assert_eq!(find("A", &list("a A")), Some(1));
        assert_eq!(find("pa", &list("a pa")), Some(1));
        for (typed, known) in [("AB", "ab Ab"), ("x₁", "x1 x_1"), ("pia", "a ia"), ("y1", "x1 x2"), ("$", "_ a")] {
            assert_eq!(find(typed, &list(known)), None, "{typed} in {known}");
        }
    }

    #[test]
    fn each_symbol_is_aligned_once() {
        assert_eq!(align(Some(&list("πB πA")), vec![1, 2], &list("a b")).unwrap(), [2, 1]);
        assert!(align(Some(&list("a A b")), vec![1, 2, 3], &list("a b")).is_err());
    }
}
