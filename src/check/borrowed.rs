//! Data that a question takes from the answer to an earlier one, and that would give that answer away.

use super::Marker;
use super::asked::Asked;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key};
use crate::problem::reading::as_read::Read;
use crate::problem::values::{Kind, NamedValue, Value};
use crate::text::Style;

/// A key of a question that tells the answer to an earlier question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Borrowed {
    /// The name of the key.
    pub key: &'static str,
    /// The position of the earlier question.
    pub from: usize,
}

/// Whether each word of a key is the right word of its symbol, cut short or carried on.
fn spells_code(problem: &Problem, key: &Key, right: &[NamedValue]) -> bool {
    let Some(read) = problem.as_read(key).filter(|read| read.rows.len() == right.len()) else { return false };
    read.rows.iter().zip(right).all(|(row, in_order)| {
        let (_, right) = right.iter().find(|(symbol, _)| *symbol == row.name).unwrap_or(in_order);
        let (Some(Read::Word(word)), Some(right)) = (row.values.first(), right.string()) else { return false };
        word.starts_with(right) || right.starts_with(word.as_str())
    })
}

fn tells(problem: &Problem, key: &Key, asked: &Asked) -> bool {
    let bare = |text: &str| text.replace(char::is_whitespace, "");
    match (asked.kind, asked.value) {
        (Kind::Code, Value::Map(words)) => key.holds == Holds::Code && spells_code(problem, key, words),
        // A small number is the same by chance more often than not.
        _ if matches!(key.holds, Holds::Whole(_)) || bare(problem.typed(key)).chars().count() < 3 => false,
        _ => bare(&Style::default().string(&asked.model(usize::MAX))) == bare(problem.typed(key)),
    }
}

impl Marker {
    /// The keys that a question adds to the problem of its exercise, `base`, out of earlier answers.
    pub fn borrowed(&self, question: usize, base: &Problem) -> Vec<Borrowed> {
        let problem = &self.questions[question].problem;
        let borrowed = |(key, text): (&'static Key, &str)| {
            let is_told = |&earlier: &usize| {
                let is_given = self.questions[earlier].problem.typed(key) == text;
                !is_given && self.asked(earlier).is_some_and(|asked| tells(problem, key, &asked))
            };
            Some(Borrowed { key: key.name, from: (0..question).rev().find(is_told)? })
        };
        problem.entries().filter(|(key, text)| base.typed(key) != *text).filter_map(borrowed).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Borrowed;
    use crate::check::Marker;
    use crate::exercise::drill::Asking;
    use crate::exercise::load;

    fn borrowed(first: &str, second: &str, keys: &str) -> Vec<Borrowed> {
        let text = format!(
            "[problem]\nmethod = 'shannon'\nsource = 'a=1/2 b=1/4 c=1/4'\nmessage = 'abc'\n\
             [[question]]\nask = '{first}'\n[[question]]\nask = '{second}'\n[question.problem]\n{keys}"
        );
        let exercise = load("test", &text).unwrap();
        Marker::of(&exercise, Asking::Usual).unwrap().borrowed(1, &exercise.problem)
    }

    #[test]
    fn data_made_from_an_earlier_answer_are_found() {
        let code = |words| borrowed("code", "prefix", &format!("method = 'classify'\ncode = '{words}'"));
        assert_eq!(code("c=110 b=100 a=00"), [Borrowed { key: "code", from: 0 }]);
        assert_eq!(code("a=1 b=00 c=01"), []);
        assert_eq!(borrowed("encoded", "decoded", "decode = '0 10 11'"), [Borrowed { key: "decode", from: 0 }]);
        assert_eq!(borrowed("encoded", "decoded", "decode = '11 10 0'"), []);
    }
}
