//! Judges a student's code, or its lengths, by the property that its method promises.

use super::answer::Answer;
use super::asked::Asked;
use super::{CORRECT, Judged, Verdict, completion};
use crate::problem::Facts;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::prefix_code::{clash, is_permuted, wrong_length};
use crate::text::msg;

/// Judges a code or a list of lengths.
pub fn judge(answer: &Answer, asked: &Asked) -> Judged {
    match (answer, &asked.solution.facts) {
        (Answer::Code(code), Facts::Coding(coding)) => coding.judge_code(code),
        (Answer::Lengths(lengths), Facts::Coding(coding)) => coding.judge_lengths(lengths),
        (Answer::Code(code), Facts::Lengths(symbols, lengths, _)) => with_lengths(Named { symbols, code }, lengths),
        (Answer::Code(code), Facts::Completion(statement)) => completion::judge(statement, code, asked),
        (Answer::Lengths(given), Facts::Lengths(symbols, lengths, _)) => {
            wrong_length(symbols, given, lengths).unwrap_or(CORRECT)
        }
        _ => Verdict::Wrong.because(msg::may_not_exist()),
    }
}

fn with_lengths(named: Named, lengths: &[usize]) -> Judged {
    let given = named.code.lengths();
    match (clash(named), wrong_length(named.symbols, &given, lengths)) {
        (Some(fault), _) => fault,
        (None, Some(fault)) if is_permuted(&given, lengths) => {
            Verdict::Close.because(msg::lengths_permuted()).at(fault.faults)
        }
        (None, fault) => fault.unwrap_or(CORRECT),
    }
}
