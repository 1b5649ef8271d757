//! Judges a student's code, or its lengths, by the property that its method promises.

use std::collections::HashMap;

use itertools::Itertools;
use num_traits::One;

use super::answer::Answer;
use super::asked::Asked;
use super::{CORRECT, Judged, Verdict, completion};
use crate::exact::Rational;
use crate::problem::Facts;
use crate::problem::marking::named_code::Named;
use crate::problem::methods::{fano, huffman};
use crate::problem::symbol_codes::valid_codes::Valid;
use crate::problem::symbol_codes::{Coding, Family};
use crate::text::{Text, msg};
use crate::theory::code::{Code, kraft_sum};
use crate::theory::decodability::Lexicon;

/// Ambiguous strings are looked for in codes up to this size.
const MOST_WORDS_SEARCHED: usize = 256;

/// Judges a code or a list of lengths.
pub fn judge(answer: &Answer, asked: &Asked) -> Judged {
    match (answer, &asked.solution.facts) {
        (Answer::Code(code), Facts::Coding(coding)) => made_by(coding, code),
        (Answer::Lengths(lengths), Facts::Coding(coding)) => lengths_of(coding, lengths),
        (Answer::Code(code), Facts::Lengths(symbols, lengths, _)) => with_lengths(Named { symbols, code }, lengths),
        (Answer::Code(code), Facts::Completion(statement)) => completion::judge(statement, code, asked),
        (Answer::Lengths(given), Facts::Lengths(symbols, lengths, _)) => {
            same_lengths(symbols, given, lengths).unwrap_or(CORRECT)
        }
        _ => Verdict::Wrong.because(msg::may_not_exist()),
    }
}

/// The fault of a code in which one word starts another.
pub fn clash(named: Named) -> Option<Judged> {
    let (short, long) = named.code.prefix_pair()?;
    let searched = named.code.words.len() <= MOST_WORDS_SEARCHED && named.code.words[short] != named.code.words[long];
    let witness = searched.then(|| Lexicon::new(named.code).witness().ok().flatten()).flatten();
    let judged = Verdict::Wrong.because(msg::not_a_prefix_code(named.clash((short, long))));
    Some(judged.and(witness.map(|digits| msg::and_so(named.two_readings(&digits)))).at([short, long]))
}

/// The fault of lengths that are not the right ones.
fn same_lengths(symbols: &[String], given: &[usize], right: &[usize]) -> Option<Judged> {
    let symbol = given.iter().zip(right).position(|(one, other)| one != other)?;
    let name = Text::symbol(&symbols[symbol]);
    let feedback = if given[symbol] < right[symbol] { msg::word_too_short(name) } else { msg::word_too_long(name) };
    Some(Verdict::Wrong.because(feedback).at([symbol]))
}

fn is_permuted(given: &[usize], right: &[usize]) -> bool {
    given.iter().sorted().eq(right.iter().sorted())
}

fn with_lengths(named: Named, lengths: &[usize]) -> Judged {
    let given = named.code.lengths();
    match (clash(named), same_lengths(named.symbols, &given, lengths)) {
        (Some(fault), _) => fault,
        (None, Some(fault)) if is_permuted(&given, lengths) => {
            Verdict::Close.because(msg::lengths_permuted()).at(fault.faults)
        }
        (None, fault) => fault.unwrap_or(CORRECT),
    }
}

fn made_by(coding: &Coding, code: &Code) -> Judged {
    let (named, lengths) = (Named { symbols: &coding.blocks.source.symbols, code }, code.lengths());
    if let Some(fault) = clash(named) {
        return fault.and(length_slip(coding, &lengths));
    }
    if coding.family == Family::Fano {
        return fano::marking::judge(&coding.blocks.source, code);
    }
    let judged = lengths_of(coding, &lengths);
    match coding.family {
        _ if !judged.is_correct() => judged,
        Family::Huffman => {
            judged.and((!huffman::marking::is_from_a_run(&coding.blocks.source, code)).then(msg::optimal_but_no_run))
        }
        Family::Fano | Family::Fixed => judged,
        Family::Shannon | Family::Elias | Family::Truncated => {
            let (weights, exchangeable) = (&coding.blocks.source.weights, coding.family == Family::Shannon);
            let owners: HashMap<&String, usize> = coding.code.words.iter().zip(0..).collect();
            let fits = |symbol: usize| {
                owners
                    .get(&code.words[symbol])
                    .is_some_and(|&owner| owner == symbol || (exchangeable && weights[owner] == weights[symbol]))
            };
            match coding.order.iter().find(|&&symbol| !fits(symbol)) {
                Some(&symbol) => Verdict::Close.because(msg::other_words(named.word(symbol))).at([symbol]),
                None => CORRECT,
            }
        }
    }
}

/// The named slip that gives these lengths to a Shannon or Shannon-Fano-Elias code.
fn length_slip(coding: &Coding, given: &[usize]) -> Option<Text> {
    let (source, right) = (&coding.blocks.source, coding.code.lengths());
    let extra = match coding.family {
        Family::Shannon => 0,
        Family::Elias => 1,
        _ => return None,
    };
    let is_whole = |symbol: usize| {
        &source.weights[symbol] * crate::exact::power(coding.code.radix, right[symbol] - extra) == source.total
    };
    let all = |length: &dyn Fn(usize) -> usize| {
        given != right && (0..given.len()).all(|symbol| given[symbol] == length(symbol).max(1))
    };
    if extra == 1 && all(&|symbol| right[symbol] - 1) {
        Some(msg::slip_forgot_extra_digit())
    } else if extra == 0 && all(&|symbol| right[symbol] + 1) {
        Some(msg::slip_extra_digit())
    } else {
        all(&|symbol| right[symbol] - usize::from(!is_whole(symbol))).then(msg::slip_floor)
    }
}

fn lengths_of(coding: &Coding, lengths: &[usize]) -> Judged {
    let (symbols, right) = (&coding.blocks.source.symbols, coding.code.lengths());
    let Some(fault) = same_lengths(symbols, lengths, &right) else { return CORRECT };
    let kraft = kraft_sum(lengths, coding.code.radix);
    match coding.family {
        Family::Huffman | Family::Fano if kraft > Rational::one() => {
            Verdict::Wrong.because(msg::lengths_break_kraft(kraft))
        }
        Family::Huffman => huffman::marking::judge(coding, lengths),
        Family::Fano => match Valid::new(coding).has_lengths(&lengths.iter().copied().enumerate().collect_vec()) {
            Some(true) => CORRECT,
            Some(false) => Verdict::Wrong.because(msg::no_fano_code_has_lengths()),
            None => Verdict::Unreadable.because(msg::too_many_ties()),
        },
        Family::Truncated if is_permuted(lengths, &right) => {
            Verdict::Close.because(msg::short_words_come_first()).at(fault.faults)
        }
        _ => fault.and(length_slip(coding, lengths)),
    }
}
