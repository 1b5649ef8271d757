//! Any source, code or matrix, in any layout, reads back the same or is refused, and never as another.

mod content;
mod dice;
mod lists;
mod matrices;
mod notation;

use num_bigint::BigUint;
use unicode_normalization::UnicodeNormalization;

use self::dice::Dice;
use super::{Result, code, matrix, source};
use crate::exact::{Rational, ratio};
use crate::input::WrongSum;
use crate::testing::{english, seeded};

/// How many layouts in a hundred must be read rather than refused.
const LEAST_READ: usize = 97;
/// How many failures of each sort are shown.
const SHOWN: usize = 25;

/// What a text means.
#[derive(Debug, Default, PartialEq)]
struct Meaning {
    /// The symbols, or the labels of the rows, if the text has them.
    names: Option<Vec<String>>,
    /// The labels of the columns of a matrix.
    columns: Option<Vec<String>>,
    /// Probabilities or words, row by row.
    values: Vec<Vec<String>>,
}

/// A text and what it was written to mean.
struct Sample {
    text: String,
    meaning: Meaning,
}

/// Weights as the fractions of their total.
fn shares<T: Clone + Into<BigUint>>(rows: &[Vec<T>]) -> Vec<Vec<String>> {
    let total: BigUint = rows.iter().flatten().cloned().map(Into::into).sum();
    let share = |weight: &T| -> Rational { ratio(weight.clone().into(), total.clone()) };
    rows.iter().map(|row| row.iter().map(|weight| share(weight).to_string()).collect()).collect()
}

/// Names with one spelling for `x₁`, `x_1` and `x1`.
fn levelled(names: &[String]) -> Vec<String> {
    names.iter().map(|name| name.nfkc().filter(|glyph| *glyph != '_').collect()).collect()
}

fn assert_read_back(write: fn(&mut Dice) -> Sample, read: fn(&str) -> Result<Meaning>) {
    let count = seeded(1_000).cases as usize;
    let (mut misread, mut refused) = (Vec::new(), Vec::new());
    for seed in 0..count {
        let Sample { text, meaning } = write(&mut Dice::new(seed as u64));
        match read(&text) {
            Ok(read) if read == meaning => {}
            Ok(read) => misread.push((text, format!("{read:?}"))),
            Err(error) => refused.push((text, english(&error.message))),
        }
    }
    assert!(
        misread.is_empty() && (count - refused.len()) * 100 >= count * LEAST_READ,
        "of {count} layouts, {} were misread:\n{}and {} refused:\n{}",
        misread.len(),
        shortest(&misread),
        refused.len(),
        shortest(&refused),
    );
}

fn shortest(failures: &[(String, String)]) -> String {
    let mut sorted: Vec<_> = failures.iter().collect();
    sorted.sort_by_key(|(text, _)| text.len());
    sorted.iter().take(SHOWN).map(|(text, result)| format!("{text:?} gave {result:.150}\n")).collect()
}

#[test]
fn a_source_reads_back_the_same() {
    assert_read_back(lists::source, |text| {
        let typed = source::read(text, WrongSum::Refuse)?;
        let names = typed.named.then(|| levelled(&typed.source.symbols));
        Ok(Meaning { names, columns: None, values: shares(&[typed.source.weights]) })
    });
}

#[test]
fn a_code_reads_back_the_same() {
    assert_read_back(lists::code, |text| {
        let (names, code) = code::read(text, 2)?;
        Ok(Meaning { names: names.as_deref().map(levelled), columns: None, values: vec![code.words] })
    });
}

#[test]
fn a_matrix_reads_back_the_same() {
    assert_read_back(matrices::joint, |text| {
        let matrix = matrix::joint(text, WrongSum::Refuse)?;
        Ok(Meaning {
            names: matrix.row_names.as_deref().map(levelled),
            columns: matrix.column_names.as_deref().map(levelled),
            values: shares(&matrix.rows),
        })
    });
}
