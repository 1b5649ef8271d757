//! Sizes and ratios under each baseline, and how answers about them are marked.

use crate::check::Verdict::*;
use crate::check::{Marker, Verdict};
use crate::exercise::Question;
use crate::formulas::Solve;
use crate::methods;
use crate::problem::Problem;
use crate::problem::keys::SYMBOL_BITS;
use crate::testing::{english, problem};

type Pairs<'a> = &'a [(&'a str, &'a str)];

const CAT: Pairs = &[("text", "le chat lit la table")];
const CAT_IN_BYTES: Pairs = &[("text", "le chat lit la table"), ("symbol_bits", "8")];

fn values(method: &str, keys: Pairs, names: &str) -> String {
    let solution = problem(method, keys).solve().unwrap();
    let value = |name| solution.value(name).map_or("none".into(), |value| english(&value.text(9)));
    names.split(' ').map(value).collect::<Vec<_>>().join(" ")
}

fn marks(keys: Pairs, answers: Pairs) -> Vec<(Verdict, String)> {
    let problem = problem("huffman", keys);
    let marker = Marker::new(answers.iter().map(|(name, _)| Question::about(&problem, name)).collect(), None).unwrap();
    let marks = marker.mark(&answers.iter().map(|(_, answer)| Some(*answer)).collect::<Vec<_>>());
    marks
        .into_iter()
        .flatten()
        .map(|mark| (mark.verdict, mark.feedback.as_ref().map(english).unwrap_or_default()))
        .collect()
}

fn verdicts(keys: Pairs, answers: Pairs) -> Vec<Verdict> {
    marks(keys, answers).into_iter().map(|(verdict, _)| verdict).collect()
}

#[test]
fn the_stated_size_is_the_baseline_of_every_gain() {
    let names = "total_length original_length compression_ratio gain gain_ratio";
    assert_eq!(values("huffman", CAT_IN_BYTES, names), "60 160 3/8 5 5/8");
    assert_eq!(values("huffman", CAT, names), "60 80 3/4 1 1/4");
}

#[test]
fn a_message_is_measured_before_the_counts() {
    let keys = [("source", "a=2 b=1 c=1"), ("message", "bbc"), ("symbol_bits", "8")];
    assert_eq!(values("huffman", &keys, "total_length original_length compression_ratio"), "6 24 1/4");
    let keys = [("code", "a=0 b=10 c=11"), ("message", "abacab"), ("symbol_bits", "8")];
    assert_eq!(values("classify", &keys, "original_length compression_ratio gain_ratio height"), "48 3/16 13/16 2");
}

#[test]
fn probabilities_have_a_ratio_but_no_total() {
    let keys = [("source", "1/2 1/4 1/4"), ("symbol_bits", "6")];
    assert_eq!(
        values("huffman", &keys, "counts total_length original_length compression_ratio excess"),
        "none none none 1/4 0"
    );
}

#[test]
fn digits_and_blocks_are_converted_to_bits_per_symbol() {
    let quaternary = [("source", "1 1 1 1"), ("radix", "4"), ("symbol_bits", "8")];
    assert_eq!(values("huffman", &quaternary, "total_length original_length compression_ratio gain"), "4 32 1/4 6");
    let pairs = [("source", "1/2 1/2"), ("block", "2"), ("symbol_bits", "8")];
    assert_eq!(values("huffman", &pairs, "compression_ratio gain gain_ratio"), "1/8 14 7/8");
}

#[test]
fn a_symbol_in_a_token_takes_the_stated_size() {
    assert_eq!(
        values("rle", &[("message", "aaabbb"), ("symbol_bits", "8")], "original_length encoded_length"),
        "48 20"
    );
    let error = problem("rle", &[("message", "abc"), ("symbol_bits", "1")]).solve().err().unwrap();
    assert_eq!(error.key, Some("symbol_bits"));
}

#[test]
fn every_coder_shows_its_baseline_and_its_two_ratios_add_up_to_one() {
    for method in methods::ALL.iter().filter(|method| method.key("symbol_bits").is_ok() && method.name != "classify") {
        let mut problem = Problem::example(method);
        problem.set(&SYMBOL_BITS, "16");
        let solution = problem.solve().unwrap();
        let share = |name| solution.value(name).unwrap().fraction().unwrap();
        assert_eq!(share("compression_ratio") + share("gain_ratio"), crate::exact::whole(1), "{}", method.name);
        assert!(english(&solution.commentary.convention().unwrap()).contains("16 bits per uncoded"), "{}", method.name);
    }
}

#[test]
fn another_baseline_or_rating_is_close_and_named() {
    for (keys, answer, verdict, words) in [
        (CAT, ("compression_ratio", "37.5 %"), Close, "symbol_bits = 8"),
        (CAT, ("original_length", "160"), Close, "symbol_bits = 8"),
        (CAT_IN_BYTES, ("compression_ratio", "0.75"), Close, "fixed-length"),
        (CAT_IN_BYTES, ("compression_ratio", "2.67"), Close, "original size to the coded"),
        (CAT_IN_BYTES, ("compression_ratio", "62.5 %"), Close, "saved"),
        (CAT_IN_BYTES, ("compression_ratio", "2.67:1"), Close, "original size to the coded"),
        (CAT_IN_BYTES, ("compression_ratio", "3:8"), Correct, ""),
        (CAT_IN_BYTES, ("original_length", "20 bytes"), Correct, ""),
        (CAT_IN_BYTES, ("total_length", "7,5 octets"), Correct, ""),
        (CAT_IN_BYTES, ("total_length", "7.5"), Wrong, "in bytes"),
    ] {
        let (given, feedback) = marks(keys, &[answer]).remove(0);
        assert!(given == verdict && feedback.contains(words), "{answer:?}: {given:?} {feedback}");
    }
}

#[test]
fn the_height_is_that_of_any_valid_code_or_of_ones_own() {
    let tied = [("source", "a=2 b=2 c=1 d=1")];
    for (height, verdict) in [("2", Correct), ("3", Correct), ("4", Wrong)] {
        assert_eq!(verdicts(&tied, &[("height", height)]), [verdict]);
    }
    assert_eq!(verdicts(&tied, &[("code", "0 10 110 111"), ("height", "2")]), [Correct, Wrong]);
}

#[test]
fn a_wrong_code_or_wrong_counts_are_followed_through() {
    let keys = [("text", "aaaabbc"), ("symbol_bits", "8")];
    let after_code = [("code", "a=10 b=0 c=11"), ("total_length", "12"), ("compression_ratio", "12/56")];
    assert_eq!(verdicts(&keys, &after_code), [Wrong, Follows, Follows]);
    let after_counts =
        [("counts", "a=2 b=4 c=2"), ("code", "a=10 b=0 c=11"), ("entropy", "1.5"), ("original_length", "64")];
    assert_eq!(verdicts(&keys, &after_counts), [Wrong, Follows, Follows, Follows]);
    assert_eq!(verdicts(&keys, &[("counts.a", "4"), ("lengths.a", "1")]), [Correct, Correct]);
}

#[test]
fn a_rough_ratio_above_one_is_no_percentage() {
    let unary = problem("integer", &[("scheme", "unary"), ("value", "18"), ("symbol_bits", "8")]);
    let question = Question::about(&unary, "compression_ratio");
    let marker = Marker::new(vec![question], None).unwrap();
    let verdict = |answer| marker.mark(&[Some(answer)]).remove(0).unwrap().verdict;
    assert_eq!(["2,38", "2,4", "2,6"].map(verdict), [Correct, Close, Wrong]);
}
