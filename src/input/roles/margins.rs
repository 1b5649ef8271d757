//! The margins of a matrix: a last column or a last row that holds the sums of the others.

use num_bigint::BigUint;
use num_traits::One;

use super::amounts;
use super::rectangle::Rectangle;
use super::vocabulary::{heads_values, is_total, may_be_total};
use crate::input::shape::{Cell, Row, transposed};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// What the numbers of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    /// Of pairs of symbols.
    Joint,
    /// Of a column, given the row.
    Conditional,
}

/// What the label of a last row or column says.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    /// `Total`.
    Total,
    /// `All`, `p(x)`, or a blank among labels.
    Margin,
    /// Any other word, or the table has no labels.
    Silent,
    /// `c` or `x3`, like the labels before it.
    Symbol,
}

impl Label {
    fn of(labels: &Option<Row>) -> Label {
        let Some([.., before, last]) = labels.as_deref() else { return Label::Silent };
        if is_total(last) {
            Label::Total
        } else if last.is_blank() || may_be_total(last) || (is_marginal(last) && !is_marginal(before)) {
            Label::Margin
        } else if last.letters() > 2 && before.letters() <= 2 {
            Label::Silent
        } else {
            Label::Symbol
        }
    }
}

fn is_marginal(label: &Cell) -> bool {
    let is_law = label.text.starts_with(['p', 'P']) && label.text.contains(['_', '(']);
    is_law || (heads_values(label) && label.letters() > 2) || ["px", "py"].contains(&&*label.text.to_lowercase())
}

/// Takes the margins off a table. Those without a label are only looked for in a joint one.
pub fn set_apart(table: &mut Rectangle, law: Law) -> Result<()> {
    let (right, bottom) = (Label::of(&table.column_labels), Label::of(&table.row_labels));
    if right == Label::Symbol && bottom == Label::Symbol {
        return Ok(());
    }
    let is_labelled = |label: Label| matches!(label, Label::Total | Label::Margin);
    let right_holds = ends_with_sums(&table.rows);
    let bottom_holds = ends_with_sums(&transposed(&table.rows));
    let unlabelled =
        law == Law::Joint && table.rows.len() > 2 && table.rows[0].len() > 2 && right_holds && bottom_holds;
    let both = unlabelled && right != Label::Symbol && bottom != Label::Symbol && !sums_to_one(&table.rows);
    let has_right = both || right == Label::Total || (is_labelled(right) && right_holds);
    let has_bottom = both || bottom == Label::Total || (is_labelled(bottom) && bottom_holds);
    // Rounded probabilities need not add up to their margin, and their own sum is checked later.
    let are_counts = table.rows.iter().flatten().all(|cell| amounts::is_count(&cell.text));
    for (labels, is_wrong) in
        [(&table.column_labels, has_right && !right_holds), (&table.row_labels, has_bottom && !bottom_holds)]
    {
        if let Some(label) = labels.iter().flatten().last().filter(|_| is_wrong && are_counts) {
            return Err(Error::at(label.span.clone(), msg::wrong_margin(quoted(&label.text))));
        }
    }
    if has_right {
        for row in table.rows.iter_mut().chain(&mut table.column_labels) {
            row.pop();
        }
        table.notes.push(msg::last_column_is_margin());
    }
    if has_bottom {
        table.rows.pop();
        if let Some(labels) = &mut table.row_labels {
            labels.pop();
        }
        table.notes.push(msg::last_row_is_margin());
    }
    Ok(())
}

/// Whether the last cell of each row is the sum of the others. The last row may leave it blank.
fn ends_with_sums(rows: &[Row]) -> bool {
    let holds = |row: &Row| {
        let weights = amounts::weights(&row.iter().collect::<Vec<_>>()).unwrap_or_default();
        weights.split_last().is_some_and(|(last, others)| !others.is_empty() && *last == others.iter().sum::<BigUint>())
    };
    let Some((last, others)) = rows.split_last() else { return false };
    others.iter().all(holds) && (holds(last) || (!others.is_empty() && last.last().is_some_and(Cell::is_blank)))
}

fn sums_to_one(rows: &[Row]) -> bool {
    amounts::sum(&rows.iter().flatten().collect::<Vec<_>>()).is_some_and(|sum| sum.is_one())
}
