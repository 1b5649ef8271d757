//! What the tests of the readers share: each reading as a line of text, to compare with a table of cases.

use super::{code, matrix, source};
use crate::input::WrongSum;
use crate::testing::english;

/// The source as `a=1/2 b=1/2`, or its error.
pub(super) fn source(text: &str) -> String {
    match source::read(text, WrongSum::Refuse) {
        Ok(typed) => (0..typed.source.len())
            .map(|at| format!("{}={}", typed.source.symbols[at], typed.source.probability(at)))
            .collect::<Vec<_>>()
            .join(" "),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

/// The binary code as `ab 0,1`, or its error.
pub(super) fn code(text: &str) -> String {
    match code::read(text, 2) {
        Ok((names, code)) => format!("{} {}", names.unwrap_or_default().concat(), code.words.join(",")),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

/// The weights of the joint table, or its error.
pub(super) fn table(text: &str) -> String {
    match matrix::joint(text, WrongSum::Refuse) {
        Ok(matrix) => format!("{:?}", matrix.rows),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

pub(super) fn assert_all<T: AsRef<str>>(read: impl Fn(&str) -> String, cases: &[(T, &str)]) {
    let fails = |(text, wanted): &&(T, &str)| match wanted.strip_prefix('!') {
        Some(cause) => !(read(text.as_ref()).starts_with("error") && read(text.as_ref()).contains(cause)),
        None => read(text.as_ref()) != *wanted,
    };
    let failures: Vec<String> = cases
        .iter()
        .filter(fails)
        .map(|(text, _)| format!("{:?} gave {}", text.as_ref(), read(text.as_ref())))
        .collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}
