//! Names: of symbols as they are typed and printed, and of methods and keys as they are misspelt.

use super::encoding::clean;
use crate::text::{Text, glyphs, msg};

/// A name in lower case, without accents and with `_` between its words, for comparing.
pub fn folded(name: &str) -> String {
    glyphs::to_ascii(name.trim()).to_lowercase().replace(['-', ' '], "_")
}

/// "Did you mean …?" when one of `known` is close to `typed`, else a list of them.
pub fn suggestion<S: AsRef<str>>(typed: &str, known: impl IntoIterator<Item = S>) -> Text {
    let typed: String = folded(typed).chars().take(80).collect();
    let known: Vec<S> = known.into_iter().take(1000).collect();
    let scored = known.iter().map(|name| (strsim::damerau_levenshtein(&typed, &folded(name.as_ref())), name.as_ref()));
    let inside = || known.iter().map(AsRef::as_ref).find(|name| typed.len() > 2 && folded(name).contains(&typed));
    let close = scored.min().filter(|&(distance, _)| distance < typed.len() && distance <= (typed.len() / 3).max(2));
    match close.map(|(_, name)| name).or_else(inside) {
        Some(name) => msg::did_you_mean(name),
        None => msg::choose_among(Text::some(known.iter().map(AsRef::as_ref), ", ", 30)),
    }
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

/// The symbol that an unquoted name stands for: `a` in `p(a)`, `P(X = a)`, `p_{a}` or `φ(a)`.
pub fn symbol(typed: &str) -> String {
    let mut name = undecorated(typed);
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return name.into();
    }
    let functions = ["p", "P", "q", "Q", "Pr", "c", "C", "l", "L", "n", "I", "φ", "\\varphi", "\\phi", "\\Pr"];
    let argument = |function: &&str| {
        let rest = name.strip_prefix(function)?;
        let inside =
            rest.strip_prefix(['(', '[']).or_else(|| rest.strip_prefix("_{"))?.strip_suffix([')', ']', '}'])?;
        Some(inside.split_once('=').map_or(inside, |(_, value)| value).trim()).filter(|inside| !inside.is_empty())
    };
    let indexed =
        || name.strip_prefix("p_").filter(|index| index.chars().count() == 1 && index.chars().all(char::is_alphabetic));
    if let Some(inner) = functions.iter().find_map(argument).or_else(indexed) {
        let unquoted =
            inner.strip_prefix(['"', '\'', '“', '‘']).and_then(|rest| rest.strip_suffix(['"', '\'', '”', '’']));
        name = unquoted.filter(|inside| !inside.is_empty()).unwrap_or(undecorated(inner));
    }
    match name.split_once("_{").and_then(|(stem, index)| Some((stem, index.strip_suffix('}')?))) {
        Some((stem, index)) => clean(&format!("{stem}_{index}")),
        None => clean(&name.replace('␣', " ")),
    }
}

/// A symbol written so that it reads back as itself.
pub fn typeable(symbol: &str) -> String {
    if symbol.chars().all(char::is_alphanumeric) && !symbol.is_empty() && !matches!(symbol, "et" | "and") {
        return symbol.into();
    }
    format!("\"{}\"", glyphs::visible(&symbol.replace('\\', "\\\\").replace('"', "\\\"")))
}
