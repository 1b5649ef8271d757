//! The method's own table, as rows for a student to fill.

use itertools::Itertools;

use super::tree::summands;
use crate::check::asked::Asked;
use crate::problem::values::Kind;

/// A longer table is not filled by hand.
const MOST_ROWS: usize = 40;

/// One row for each term or step, and one for the result; nothing if such working cannot be followed.
pub fn working(asked: &Asked) -> Option<String> {
    let (working, letter) = (&asked.solution.working, asked.spec()?.notation);
    let numbered = |count: usize| (1..=count.min(MOST_ROWS + 1)).map(|step| format!("{step}) ")).collect_vec();
    let each_step_gives = |kind: Kind| working.next_move(0).is_some_and(|step| step.kind == kind);
    let rows = match asked.kind {
        _ if asked.entry.is_some() => return None,
        Kind::Bits | Kind::Number | Kind::Count => {
            let terms = summands(asked)?.into_iter().zip(numbered(MOST_ROWS + 1));
            let rows = terms.map(|(term, number)| {
                term.symbol
                    .filter(|name| name.starts_with(char::is_alphabetic))
                    .map_or(number, |name| format!("{name}: "))
            });
            rows.chain([format!("{} = ", if letter.is_empty() { "total" } else { letter })]).collect_vec()
        }
        Kind::Code if asked.symbols().len() <= MOST_ROWS => {
            working.board().filter(|board| board.announces_code())?;
            numbered(working.steps()).into_iter().chain(["code: ".into()]).collect()
        }
        Kind::Interval if each_step_gives(Kind::Interval) => numbered(working.steps()),
        Kind::Digits => {
            let digits = asked.value.string().filter(|digits| (2..=MOST_ROWS).contains(&digits.len()))?;
            let is_a_step = |done: usize| {
                working.next_move(done).is_some_and(|step| step.value.string() == digits.get(done..=done))
            };
            (0..digits.len()).all(is_a_step).then(|| numbered(digits.len()))?
        }
        // The number of rows would tell where the period ends, or how many phrases there are.
        Kind::Expansion if each_step_gives(Kind::Digits) => numbered(3).into_iter().chain(["x = ".into()]).collect(),
        Kind::Indices | Kind::Tokens(_) if working.next_move(0).is_some() => numbered(3),
        _ => return None,
    };
    (rows.len() <= MOST_ROWS).then(|| rows.join("\n"))
}
