//! Writes sources and codes, which are both lists of named values.

use itertools::Itertools;

use super::content::{self, Names, Spelling};
use super::dice::Dice;
use super::notation::{Grid, Notation, transposed};
use super::{Meaning, Sample, levelled, shares};

/// One quantity for every symbol.
struct Column {
    heading: &'static str,
    cells: Vec<String>,
    total: Option<String>,
}

/// The symbols of a list, and their family.
struct Symbols {
    family: Names,
    names: Vec<String>,
}

impl Symbols {
    fn any(dice: &mut Dice) -> Symbols {
        let family = Names::any(dice);
        Symbols { family, names: family.draw(dice.between(3, 6), dice) }
    }

    fn meaning(&self, values: Vec<Vec<String>>) -> Meaning {
        Meaning { names: Some(levelled(&self.names)), columns: None, values }
    }
}

pub fn source(dice: &mut Dice) -> Sample {
    let symbols = Symbols::any(dice);
    let notation = Notation::any(dice);
    let form = dice.between(1, 10);
    let spelling = match form {
        1 | 2 => dice.pick(&[Spelling::Counts, Spelling::Decimals("."), Spelling::Fractions]),
        3 | 4 => Notation::Spaced.spelling(dice),
        _ => notation.spelling(dice),
    };
    let weights = spelling.weights(symbols.names.len(), dice);
    let values = weight_column(&weights, spelling, dice);
    let mut meaning = symbols.meaning(shares(std::slice::from_ref(&weights)));
    let text = match form {
        1 => {
            meaning.names = None;
            bare(&values.cells, "p", dice)
        }
        2 => literal(&symbols, &values.cells, dice),
        3 | 4 => pairs(&symbols, &values.cells, "P", dice),
        _ => {
            let mut columns = vec![values];
            if dice.one_in(4) {
                columns.push(beside_weights(&weights, spelling, notation, dice));
            }
            table(&symbols, &columns, notation, dice)
        }
    };
    Sample { text, meaning }
}

pub fn code(dice: &mut Dice) -> Sample {
    let symbols = Symbols::any(dice);
    let words = content::words(symbols.names.len(), dice);
    let quoted: Vec<String> = words.iter().map(|word| format!("'{word}'")).collect();
    let mut meaning = symbols.meaning(vec![words.clone()]);
    let text = match dice.between(1, 10) {
        1 => {
            meaning.names = None;
            bare(dice.pick(&[&words, &quoted]), "C", dice)
        }
        2 => literal(&symbols, &quoted, dice),
        3 | 4 => pairs(&symbols, &words, "C", dice),
        _ => {
            let notation = Notation::any(dice);
            table(&symbols, &code_columns(&words, notation, dice), notation, dice)
        }
    };
    Sample { text, meaning }
}

fn weight_column(weights: &[usize], spelling: Spelling, dice: &mut Dice) -> Column {
    let total = weights.iter().sum();
    let headings: &[&str] = match spelling.is_whole() {
        true => &["count", "Effectif", "n", "Occurrences"],
        false => &["p", "p(x)", "Probabilité", "probability", "Fréquence"],
    };
    Column {
        heading: dice.pick(headings),
        cells: weights.iter().map(|weight| spelling.write(*weight, total)).collect(),
        total: Some(spelling.write(total, total)),
    }
}

/// A column that a table of weights may have too: their rounded shares, or codewords.
fn beside_weights(weights: &[usize], spelling: Spelling, notation: Notation, dice: &mut Dice) -> Column {
    if !spelling.is_whole() {
        return Column {
            heading: dice.pick(&["code", "codeword"]),
            cells: content::words(weights.len(), dice),
            total: None,
        };
    }
    let total: usize = weights.iter().sum();
    let sign = if notation == Notation::Tabular { "\\%" } else { "%" };
    let share = |weight: &usize| {
        let thousandths = (2000 * weight + total) / (2 * total);
        format!("{}.{}{sign}", thousandths / 10, thousandths % 10)
    };
    let heading = dice.pick(&["share", "Pourcentage"]);
    Column { heading, cells: weights.iter().map(share).collect(), total: Some(format!("100{sign}")) }
}

/// The words, perhaps after probabilities and before lengths.
fn code_columns(words: &[String], notation: Notation, dice: &mut Dice) -> Vec<Column> {
    let mut columns = Vec::new();
    if dice.one_in(4) {
        let spelling = dice.pick(&[Spelling::Decimals("."), Spelling::Fractions]);
        columns.push(Column { total: None, ..weight_column(&spelling.weights(words.len(), dice), spelling, dice) });
    }
    let headings = ["code", "word", "Mot", "C(x)", "f(x)", "Code 2", "mot de code"];
    let heading = dice.pick(if notation == Notation::Spaced { &headings[..5] } else { &headings });
    columns.push(Column { heading, cells: words.to_vec(), total: None });
    if dice.one_in(5) {
        let cells = words.iter().map(|word| word.len().to_string()).collect();
        columns.push(Column { heading: dice.pick(&["length", "Longueur", "l"]), cells, total: None });
    }
    columns
}

fn table(symbols: &Symbols, columns: &[Column], notation: Notation, dice: &mut Dice) -> String {
    // Only a header tells which of several columns of numbers is which.
    let has_header = symbols.family == Names::Numbers || columns.len() > 1 || !dice.one_in(3);
    let mut grid = Grid::new();
    if has_header {
        let corner = dice.pick(&["symbol", "Symbole", "x", "Lettre", "outcome", "Valeur"]);
        grid.push([corner].into_iter().chain(columns.iter().map(|column| column.heading)).map(String::from).collect());
    }
    for (index, name) in symbols.names.iter().enumerate() {
        let cells = columns.iter().map(|column| column.cells[index].clone());
        grid.push([notation.symbol(name)].into_iter().chain(cells).collect());
    }
    let totals: Option<Vec<String>> = columns.iter().map(|column| column.total.clone()).collect();
    if let Some(totals) = totals.filter(|_| dice.one_in(3)) {
        let labels = ["Total", "TOTAL", "Somme", "Sum", "Σ", "Total général"];
        let label = dice.pick(if notation == Notation::Spaced { &labels[..5] } else { &labels });
        grid.push([label.to_string()].into_iter().chain(totals).collect());
    }
    let fits_in_a_row = notation != Notation::Spaced || symbols.family != Names::Phrases;
    if fits_in_a_row && dice.one_in(3) {
        grid = transposed(&grid);
    }
    notation.write(&grid, dice)
}

/// Values with no names: `p = (1/2, 1/4, 1/4)`.
fn bare(values: &[String], name: &str, dice: &mut Dice) -> String {
    let shapes = [
        ("", " ", ""),
        ("", ", ", ""),
        ("", " ; ", ""),
        ("", "\n", ""),
        ("", "\t", ""),
        ("[", ", ", "]"),
        ("[", " ", "];"),
        ("(", ", ", ")"),
        ("{", ", ", "}"),
        ("$\\{", ", ", "\\}$"),
        ("np.array([", ", ", "])"),
    ];
    let (opening, between, closing) = dice.pick(&shapes);
    let label = if !opening.is_empty() && dice.one_in(2) { format!("{name} = ") } else { String::new() };
    format!("{label}{opening}{}{closing}", values.join(between))
}

/// A dictionary or a list of pairs, as Python and JSON write them.
fn literal(symbols: &Symbols, values: &[String], dice: &mut Dice) -> String {
    let quote = if symbols.family == Names::Numbers { "" } else { dice.pick(&["'", "\""]) };
    let (whole, entry) = dice.pick(&[
        ("{@}", "<: >"),
        ("data = {@}", "<: >"),
        ("{\n    @\n}", "<: >"),
        ("Counter({@})", "<: >"),
        ("[@]", "(<, >)"),
        ("[@]", "[<, >]"),
    ]);
    // Lists of lists of numbers are a matrix.
    let entry = if quote.is_empty() && entry.starts_with('[') { "(<, >)" } else { entry };
    let write =
        |(name, value): (&String, &String)| entry.replace('<', &format!("{quote}{name}{quote}")).replace('>', value);
    let between = if whole.contains('\n') { ",\n    " } else { ", " };
    whole.replace('@', &symbols.names.iter().zip(values).map(write).join(between))
}

/// Each name with its value: `a = 1/2`, `P(a) = 1/2`, `a → 0`.
fn pairs(symbols: &Symbols, values: &[String], function: &str, dice: &mut Dice) -> String {
    let sign = dice.pick(&["=", " = ", ": ", " : ", " -> ", " → "]);
    let is_call = sign.contains('=') && symbols.family != Names::Characters && dice.one_in(3);
    let betweens = [", ", " ; ", "\n", "\n", " "];
    let between = dice.pick(if sign == "=" && symbols.family != Names::Phrases { &betweens } else { &betweens[..4] });
    let bullet =
        if between == "\n" && symbols.family != Names::Numbers { dice.pick(&["", "", "- ", "• "]) } else { "" };
    let write = |(name, value): (&String, &String)| match name.as_str() {
        " " | "," => format!("{bullet}\"{name}\"{sign}{value}"),
        _ if is_call => format!("{bullet}{function}({name}){sign}{value}"),
        _ => format!("{bullet}{name}{sign}{value}"),
    };
    symbols.names.iter().zip(values).map(write).join(between)
}
