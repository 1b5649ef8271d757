//! Whether a prefix code is one of Fano's: its splits are looked at from the root down.

use std::collections::VecDeque;

use crate::methods::shared::symbol_codes::Coding;
use crate::methods::shared::symbol_codes::valid_codes::ValidCodes;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::text::{Form, Text, formula, msg};
use crate::theory::code::Code;
use crate::theory::fano::closest_cuts;
use crate::theory::source::{Source, cumulative};

/// Symbols of a side named before an ellipsis.
const MOST_NAMED: usize = 8;

/// Judges a binary prefix code.
pub fn judge(source: &Source, code: &Code) -> Judged {
    let named = |side: &[usize]| {
        let names = Text::some(side.iter().map(|&symbol| Text::symbol(&source.symbols[symbol])), " ", MOST_NAMED);
        let weight = side.iter().map(|&symbol| &source.weights[symbol]).sum();
        formula!("{} ({})", names, Text::number(source.share(&weight), Form::Weight))
    };
    let mut waiting = VecDeque::from([(source.sorted(), 0)]);
    while let Some((group, depth)) = waiting.pop_front() {
        if let [symbol] = group[..] {
            if code.words[symbol].len() > depth.max(1) {
                return Verdict::Wrong.because(msg::alone_already(Text::symbol(&source.symbols[symbol]))).at(group);
            }
            continue;
        }
        let (zeros, ones): (Vec<usize>, Vec<usize>) =
            group.iter().partition(|&&symbol| code.words[symbol].as_bytes()[depth] == b'0');
        if zeros.is_empty() || ones.is_empty() {
            return Verdict::Wrong
                .because(msg::digit_splits_nothing(Text::ordinal(depth + 1), named(&group)))
                .at(group);
        }
        let cuts = closest_cuts(&cumulative(&source.weights_in(&group)), &(0..group.len()));
        let in_order = [(&zeros, &ones), (&ones, &zeros)]
            .into_iter()
            .filter(|(upper, lower)| source.weights[upper[upper.len() - 1]] >= source.weights[lower[0]]);
        let sizes: Vec<usize> = in_order.map(|(upper, _)| upper.len()).collect();
        if !sizes.iter().any(|size| cuts.contains(size)) {
            let say = if sizes.is_empty() { msg::split_breaks_order } else { msg::split_not_closest };
            return Verdict::Wrong.because(say(Text::ordinal(depth + 1), named(&zeros), named(&ones))).at(group);
        }
        waiting.extend([(zeros, depth + 1), (ones, depth + 1)]);
    }
    CORRECT
}

/// Judges lengths that come without their words.
pub fn judge_lengths(coding: &Coding, lengths: &[usize]) -> Judged {
    let by_symbol: Vec<(usize, usize)> = lengths.iter().copied().enumerate().collect();
    match ValidCodes::new(coding).has_lengths(&by_symbol) {
        Some(true) => CORRECT,
        Some(false) => Verdict::Wrong.because(msg::no_fano_code_has_lengths()),
        None => Verdict::Unreadable.because(msg::too_many_ties()),
    }
}
