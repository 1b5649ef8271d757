//! A terminal workbench for source coding, in exact arithmetic.
//!
//! The library has two entry points: [`run`], which is the whole program, and [`solve`].
//! Everything else is private, so that it can change freely.

use crate::formulas::Solve;
mod check;
mod cli;
mod document;
mod exact;
mod exercise;
mod formulas;
#[cfg(test)]
mod fuzz;
mod input;
mod limits;
mod methods;
mod problem;
mod render;

mod store;
#[cfg(test)]
mod testing;
mod text;
mod theory;
mod tui;
mod view;
mod work;

use std::process::ExitCode;

/// Runs the program on the arguments of this process and returns its exit status.
pub fn run() -> ExitCode {
    cli::run(std::env::args_os().collect())
}

/// Solves a problem and returns the JSON that `kraftbench solve --format json` prints.
///
/// `keys` are those of the method, as in an exercise file. `digits` is the number of decimals,
/// 1,000 at most.
///
/// ```
/// let json = kraftbench::solve("huffman", &[("source", "a=1/2 b=1/4 c=1/4")], 4)?;
/// assert!(json.contains(r#""code":{"a":"0","b":"10","c":"11"}"#));
/// # Ok::<(), anyhow::Error>(())
/// ```
///
/// # Errors
///
/// When the input cannot be used; the error says why, in English.
pub fn solve(method: &str, keys: &[(&str, &str)], digits: usize) -> anyhow::Result<String> {
    let style = text::Style { digits, ..text::Style::default() };
    let explain = |error: input::Error| anyhow::anyhow!(style.string(&error.message));
    limits::Limit::Digits.check(digits).map_err(|limit| explain(limit.into()))?;
    let problem = methods::named(method)
        .and_then(|method| problem::Problem::with(method, keys.iter().copied()))
        .map_err(explain)?;
    let solution = problem.solve().map_err(explain)?;
    let mut json = Vec::new();
    document::json::write(
        document::SolutionReport { exercise: &exercise::Exercise::bare(problem), solution: &solution, steps: false },
        style,
        &mut json,
    )?;
    Ok(String::from_utf8(json)?)
}
