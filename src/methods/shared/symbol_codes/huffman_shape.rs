//! Whether some source has a given Huffman code: the source if there is one, and else the reason.

use num_bigint::BigUint;

use crate::exact::ratio;
use crate::problem::Solution;
use crate::problem::marking::named_code::Named;
use crate::problem::values::values;
use crate::text::{Text, formula, msg};
use crate::theory::code::{kraft_sum, profile};
use crate::theory::huffman_shape::{Obstacle, against_code, against_lengths, witness_weight};

/// Probabilities named before an ellipsis.
const MOST_SHOWN: usize = 12;
/// Digits of a node quoted in a sentence.
const LONGEST_QUOTED: usize = 24;

values! {
    pub HUFFMAN_POSSIBLE = "huffman_possible", value_huffman_possible, "", YesNo, define_huffman_possible,
        asked(|_| msg::ask_huffman_possible()).called("huffman possible", "impossible", "could can peut etre be");
}

/// A source whose Huffman code has these lengths.
pub fn witness(symbols: &[String], lengths: &[usize], radix: u32) -> Text {
    let depth = lengths.iter().copied().max().unwrap_or(0);
    let weight = |length| witness_weight(length, depth, radix);
    let total: BigUint = profile(lengths).into_iter().map(|(length, count)| weight(length) * count).sum();
    let entry = |(symbol, &length): (&String, &usize)| {
        formula!("{}={}", Text::symbol(symbol), Text::fraction(ratio(weight(length), total.clone())))
    };
    msg::huffman_witness(Text::some(symbols.iter().zip(lengths).take(MOST_SHOWN + 1).map(entry), " ", MOST_SHOWN))
}

/// What there is to say of some lengths, whether or not they are those of a Huffman code.
fn evidence(obstacle: Option<Obstacle>, symbols: &[String], lengths: &[usize], radix: u32) -> Text {
    let sum = || Text::fraction(kraft_sum(lengths, radix));
    match obstacle {
        None => witness(symbols, lengths, radix),
        Some(Obstacle::Overfull) => msg::kraft_exceeded(sum()),
        Some(Obstacle::NotPrefix) => msg::huffman_is_prefix(),
        Some(Obstacle::Wasteful(_)) if radix == 2 => msg::huffman_is_complete(sum()),
        Some(Obstacle::Wasteful(unused)) => msg::huffman_wastes_less(&unused, radix - 2),
        Some(Obstacle::Scattered(first, second)) => {
            msg::huffman_dummies_together(Text::excerpt(&first, LONGEST_QUOTED), Text::excerpt(&second, LONGEST_QUOTED))
        }
    }
}

/// Adds whether a code is the Huffman code of some source.
pub fn put_huffman_code(solution: &mut Solution, Named { symbols, code }: Named) {
    put_huffman(solution, against_code(code), symbols, &code.lengths());
}

/// Adds whether some Huffman code has these lengths.
pub fn put_huffman_lengths(solution: &mut Solution, symbols: &[String], lengths: &[usize]) {
    put_huffman(solution, against_lengths(lengths, solution.setting.radix), symbols, lengths);
}

fn put_huffman(solution: &mut Solution, obstacle: Option<Obstacle>, symbols: &[String], lengths: &[usize]) {
    let is_only_prefix = matches!(obstacle, Some(Obstacle::Wasteful(_) | Obstacle::Scattered(..)));
    let has_dummies =
        obstacle.is_none() && solution.setting.radix > 2 && kraft_sum(lengths, solution.setting.radix) < ratio(1, 1);
    solution.put(&HUFFMAN_POSSIBLE, obstacle.is_none());
    solution
        .presentation
        .evidence
        .push((HUFFMAN_POSSIBLE.name, evidence(obstacle, symbols, lengths, solution.setting.radix)));
    solution
        .pitfalls
        .slip(&HUFFMAN_POSSIBLE, msg::slip_prefix_is_huffman(), move || is_only_prefix.then_some(true.into()));
    solution
        .pitfalls
        .slip(&HUFFMAN_POSSIBLE, msg::slip_dummies_forgotten(), move || has_dummies.then_some(false.into()));
}
