//! The words by which titles, headers and totals are known, in English and French.

use crate::input::names::{folded, undecorated};
use crate::input::shape::{Cell, Values};

const TITLES: &[&str] = &[
    "exercice",
    "exercise",
    "exo",
    "table",
    "tab",
    "tableau",
    "source",
    "question",
    "td",
    "exemple",
    "example",
    "figure",
    "chapitre",
    "chapter",
    "loi",
    "distribution",
];
/// A word that ends in `*` stands for all that start with it.
const SYMBOL_HEADS: &[&str] = &[
    "symb*",
    "lettre*",
    "letter*",
    "char",
    "chars",
    "character*",
    "caract*",
    "alphabet",
    "message*",
    "x_i",
    "xi",
    "valeur*",
    "value*",
    "outcome*",
    "issue",
    "issues",
];
const WEIGHT_HEADS: &[&str] = &[
    "prob*",
    "p(*",
    "pr(*",
    "p_i",
    "pi",
    "p_k",
    "freq*",
    "count*",
    "effectif*",
    "occur*",
    "poids",
    "weight*",
    "nombre",
    "nb",
    "n_i",
    "pourcent*",
    "percent*",
    "%",
];
const LENGTH_HEADS: &[&str] = &["long*", "length*", "len", "l", "l(*", "l_i", "li", "\\ell*", "taille*"];
const WORD_HEADS: &[&str] = &["code*", "word*", "mot", "mots", "c(*", "c_i", "\\varphi*", "phi*"];
/// Columns that are worked out from the probabilities.
const DERIVED_HEADS: &[&str] = &["info*", "cumul*", "log*", "i(*", "rang", "rank"];
const TOTALS: &[&str] = &["total", "totals", "totale", "totaux", "somme", "sum", "\\sum", "\\sigma"];
const LOOSE_TOTALS: &[&str] = &["ensemble", "all", "overall", "tous", "toutes", "tout", "margin*", "marge*"];
/// What a spreadsheet leaves where it could not compute a value, beside `#DIV/0!` and its like.
const FAILURES: &[&str] =
    &["nan", "inf", "infinity", "-inf", "-infinity", "n/a", "na", "null", "none", "error", "erreur"];

/// The words of a cell, in lower case and without accents.
fn words(cell: &Cell) -> Vec<String> {
    if cell.text.len() > 80 || cell.text.starts_with(|first: char| first.is_ascii_digit()) {
        return Vec::new();
    }
    let pieces = undecorated(&cell.text).split([' ', '-', '\u{a0}']).filter(|word| !word.is_empty());
    pieces.map(|word| folded(word.trim_matches(['.', ':', '$', '*'])).replace(['{', '}'], "")).collect()
}

fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|known| known.strip_suffix('*').map_or(word == *known, |start| word.starts_with(start)))
}

fn starts_with(cell: &Cell, list: &[&str]) -> bool {
    words(cell).first().is_some_and(|word| is_among(word, list))
}

fn mentions(cell: &Cell, list: &[&str]) -> bool {
    words(cell).iter().any(|word| is_among(word, list))
}

/// Whether a cell starts like the title of an exercise or a table.
pub fn is_title(cell: &Cell) -> bool {
    starts_with(cell, TITLES)
}

/// Whether some words are a phrase, and not one label each.
pub fn is_prose(line: &[Cell]) -> bool {
    let is_link = |word: &Cell| ["de", "du", "des", "sur", "pour", "of", "for", "with"].contains(&&*word.text);
    let is_long = |word: &Cell| word.letters() > 3;
    line.len() > 2 && is_long(&line[0]) && is_long(&line[line.len() - 1]) && line.iter().any(is_link)
}

/// Whether a cell says that symbols follow.
pub fn heads_symbols(cell: &Cell) -> bool {
    starts_with(cell, SYMBOL_HEADS)
}

/// Whether a cell says that values of this kind follow.
pub fn heads(cell: &Cell, values: Values) -> bool {
    match values {
        Values::Numbers => {
            let is_p = ["p", "P", "pᵢ"].contains(&undecorated(&cell.text));
            (is_p || starts_with(cell, WEIGHT_HEADS)) && !mentions(cell, DERIVED_HEADS)
        }
        Values::Wholes => starts_with(cell, LENGTH_HEADS),
        Values::Words(_) => starts_with(cell, WORD_HEADS) && !mentions(cell, LENGTH_HEADS),
    }
}

/// Whether a cell says that values of any kind follow.
pub fn heads_values(cell: &Cell) -> bool {
    [Values::Numbers, Values::Wholes, Values::Words(2)].iter().any(|&values| heads(cell, values))
        || mentions(cell, DERIVED_HEADS)
}

/// Whether a cell can head a column: a word for one, a variable, or a function such as `f(x)`.
pub fn is_head(cell: &Cell) -> bool {
    let text = undecorated(&cell.text);
    let is_function = ["(x)", "(X)", "(s)", "(u)", "_i", "_k", "_i)", "ᵢ"].iter().any(|end| text.ends_with(end));
    is_function
        || ["x", "X", "u", "U", "s", "S", "n", "i", "k"].contains(&text)
        || heads_symbols(cell)
        || heads_values(cell)
}

/// Whether a label can only be that of a total.
pub fn is_total(cell: &Cell) -> bool {
    ["Σ", "∑"].contains(&undecorated(&cell.text)) || mentions(cell, TOTALS)
}

/// Whether a label is that of a total when the arithmetic agrees.
pub fn may_be_total(cell: &Cell) -> bool {
    let is_long_enough = cell.text.len() > 1 && cell.text.bytes().filter(|byte| !byte.is_ascii_digit()).count() > 1;
    cell.text.is_empty() || (is_long_enough && (is_total(cell) || mentions(cell, LOOSE_TOTALS)))
}

/// Whether a cell is what a spreadsheet leaves in place of a value.
pub fn is_failure(cell: &Cell) -> bool {
    FAILURES.iter().any(|word| cell.text.eq_ignore_ascii_case(word))
        || (cell.text.starts_with('#') && cell.text.len() > 3)
}
