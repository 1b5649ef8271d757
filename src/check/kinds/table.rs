//! Tables of numbers. Feedback names the first wrong cell.

use itertools::Itertools;

use super::number::Quantity;
use crate::check::asked::Asked;
use crate::input::Result;
use crate::input::answer::cells::{Axes, Cells, layouts};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};

/// Rows, and cells of a row, that are shown back to the student.
const MOST_SHOWN: usize = 12;

/// A student's table. A cell that they call undefined has no number.
#[derive(Clone, Debug)]
pub struct Table {
    rows: Vec<Vec<Option<Quantity>>>,
}

impl Table {
    /// Every reading of a table.
    pub fn readings(text: &str, asked: &Asked) -> Result<Vec<Table>> {
        let axes = Axes { rows: &asked.solution.setting.entry_names, columns: &asked.solution.setting.column_names };
        let number = |cell: &Option<String>| cell.as_ref().map(|text| Quantity::read(text, Kind::Number)).transpose();
        let read = |cells: &Cells| -> Result<Table> {
            Ok(Table { rows: cells.iter().map(|row| row.iter().map(number).collect()).collect::<Result<_>>()? })
        };
        let (tables, errors): (Vec<_>, Vec<_>) = layouts(text, axes)?.iter().map(read).partition_result();
        errors.into_iter().next().filter(|_| tables.is_empty()).map_or(Ok(tables), Err)
    }

    /// The table in the shape of a solution's value.
    pub fn value(&self) -> Value {
        let cell = |cell: &Option<Quantity>| cell.as_ref().map_or(Value::Null, |number| number.real().into());
        Value::list(self.rows.iter().map(|row| Value::list(row.iter().map(cell))))
    }

    /// How it was understood.
    pub fn shown(&self) -> Text {
        let cell = |cell: &Option<Quantity>| cell.as_ref().map_or("?".into(), Quantity::shown);
        Text::some(self.rows.iter().map(|row| Text::some(row.iter().map(cell), " ", MOST_SHOWN)), "; ", MOST_SHOWN)
    }

    /// Judges it against `expected`. An undefined row or column may hold anything, or be left out.
    pub fn judge(&self, asked: &Asked, expected: &Value) -> Judged {
        let right: Vec<Vec<&Value>> = expected.items().into_iter().map(Value::items).collect();
        let (height, width) = (right.len(), right.first().map_or(0, Vec::len));
        let is_defined = |x: usize, y: usize| right[x][y].real().is_some();
        let rows = lines(height, self.rows.len(), |x| (0..width).any(|y| is_defined(x, y)));
        let columns = lines(width, self.rows.first().map_or(0, Vec::len), |y| (0..height).any(|x| is_defined(x, y)));
        let (Some(rows), Some(columns)) = (rows, columns) else {
            return Verdict::Wrong.because(msg::table_has_shape(height, width));
        };
        let mut faults = Vec::new();
        for (row, &x) in self.rows.iter().zip(&rows) {
            for (cell, &y) in row.iter().zip(&columns) {
                let judged = match (cell, right[x][y].real()) {
                    (_, None) => CORRECT,
                    (None, Some(_)) => Verdict::Wrong.because(msg::cell_has_a_value()),
                    (Some(number), Some(target)) => number.judge(&target, Kind::Number, asked.digits),
                };
                faults.extend((!judged.is_correct()).then_some(WrongCell { x, y, judged }));
            }
        }
        first_of_worst(faults, asked)
    }
}

/// A cell that is not correct.
struct WrongCell {
    x: usize,
    y: usize,
    judged: Judged,
}

/// Which of `count` lines the `given` ones are: all of them, or those that are defined.
fn lines(count: usize, given: usize, is_defined: impl Fn(usize) -> bool) -> Option<Vec<usize>> {
    let lines = (0..count).filter(|&line| given == count || is_defined(line)).collect_vec();
    (lines.len() == given).then_some(lines)
}

fn first_of_worst(faults: Vec<WrongCell>, asked: &Asked) -> Judged {
    let Some(verdict) = faults.iter().map(|fault| fault.judged.verdict).max() else { return CORRECT };
    let mut worst = faults.into_iter().filter(|fault| fault.judged.verdict == verdict);
    let Some(WrongCell { x, y, judged }) = worst.next() else { return CORRECT };
    let name = |names: &[String], place: usize| names.get(place).map_or_else(|| (place + 1).into(), Text::symbol);
    let cell =
        msg::cell_at(name(&asked.solution.setting.entry_names, x), name(&asked.solution.setting.column_names, y));
    let others = worst.count();
    verdict
        .because(msg::labelled(cell, Text::list(judged.feedback, " ")))
        .and((others > 0).then(|| msg::other_cells_too(others)))
}

#[cfg(test)]
mod tests {
    use crate::check::Verdict::*;
    use crate::check::{Marker, Verdict};
    use crate::exercise::Question;
    use crate::testing::{english, problem};

    const TABLE: &str = "1/4 1/4 1/12; 1/3 0 1/12";

    /// The verdict and the feedback of the last of some answers.
    fn marked(table: &str, answers: &[(&str, &str)]) -> (Verdict, String) {
        let problem = problem("joint", &[("table", table)]);
        let marker =
            Marker::new(answers.iter().map(|(ask, _)| Question::about(&problem, ask)).collect(), None).unwrap();
        let mark =
            marker.mark(&answers.iter().map(|(_, text)| Some(*text)).collect::<Vec<_>>()).pop().flatten().unwrap();
        (mark.verdict, mark.feedback.as_ref().map(english).unwrap_or_default())
    }

    #[test]
    fn a_table_is_right_in_any_layout() {
        for text in [
            TABLE,
            "0,25 0,25 0,0833\n0,333 0 0,0833",
            "[[1/4, 1/4, 1/12], [1/3, 0, 1/12]]",
            "1/4 1/4 1/12 1/3 0 1/12",
            "X\\Y y3 y1 y2\nx2 1/12 1/3 0\nx1 1/12 1/4 1/4",
            "Y\\X x1 x2\ny1 1/4 1/3\ny2 1/4 0\ny3 1/12 1/12",
            "1/4 1/4 1/12 7/12\n1/3 0 1/12 5/12\n7/12 1/4 1/6 1",
            "\\begin{pmatrix} 1/4 & 1/4 & 1/12 \\\\ 1/3 & 0 & 1/12 \\end{pmatrix}",
        ] {
            assert_eq!(marked(TABLE, &[("joint_table", text)]), (Correct, String::new()), "{text}");
        }
    }

    #[test]
    fn a_fault_is_named() {
        for (ask, text, feedback) in [
            ("joint_table", "1/4 1/4 1/12; 1/3 1/9 1/12", "Row x2, column y2"),
            ("joint_table", "1/4 1/3; 1/4 0; 1/12 1/12", "transposed"),
            ("joint_table", "1/4 1/4; 1/3 0", "2 × 3"),
            ("y_given_x_table", TABLE, "joint distribution"),
            ("marginal_y", "7/12 1/4 1/2", "y3"),
        ] {
            let (verdict, said) = marked(TABLE, &[(ask, text)]);
            assert!(verdict == Wrong && said.contains(feedback), "{text}: {said}");
        }
    }

    #[test]
    fn an_undefined_row_may_hold_anything_or_be_left_out() {
        for text in ["1/4 3/4; ? ?", "1/4 3/4; - -", "1/4 3/4; 0 0", "1/4 3/4"] {
            assert_eq!(marked("1 3; 0 0", &[("y_given_x_table", text)]).0, Correct, "{text}");
        }
        assert_eq!(marked("1 3; 0 0", &[("y_given_x_table", "? ?; ? ?")]).0, Wrong);
    }

    #[test]
    fn a_wrong_table_is_followed_through() {
        let wrong = ("joint_table", "1/4 1/4 1/4; 1/8 0 1/8");
        for next in [("marginal_x", "3/4 1/4"), ("y_given_x_table", "1/3 1/3 1/3; 1/2 0 1/2"), ("entropy_x", "0.811")] {
            assert_eq!(marked(TABLE, &[wrong, next]).0, Follows, "{next:?}");
        }
    }
}
