//! However an answer is dressed, a right value stays right and a wrong one never becomes so.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::testing::seeded;

const LEAD_INS: [&str; 9] =
    ["", "Réponse : ", "Answer: ", "On trouve ", "I get ", "The result is ", "La réponse est ", "Donc ", "So "];
/// `#` stands for a value of the opposite worth, which must not count.
const REMARKS: [&str; 12] = [
    "",
    ".",
    " !",
    " car on ne trouve pas #",
    " because #",
    ", parce que 2^3 = 8",
    " since my neighbour has #",
    " (voir le cours)",
    " (I first found #)",
    ". This follows from the definition.",
    ", donc le cours a raison",
    ", which is not #",
];
const DOUBTS: [&str; 5] = [" ou #", " or #", " (or #)", ", actually #", " or maybe #"];

/// A question, with ways to write its right answer and a wrong one.
struct Sample {
    marker: Marker,
    right: Vec<String>,
    wrong: Vec<String>,
}

/// Each form is filled with the right and the wrong value, whose spellings stand apart by `|`.
fn sample(method: &str, keys: Keys, name: &str, values: [&str; 2], forms: &[&str]) -> Sample {
    let written = |spellings: &str| {
        spellings.split('|').cartesian_product(forms).map(|(value, form)| form.replace('#', value)).collect()
    };
    Sample { marker: marker(method, keys, &[name]), right: written(values[0]), wrong: written(values[1]) }
}

fn samples() -> Vec<Sample> {
    let (code, message): (Keys, Keys) = (&[("code", "0 01 11")], &[("source", "0.6 0.2 0.2"), ("message", "ab")]);
    let bits = ["#", "H = #", "H(X) ≈ # bits", "environ # bit/symbole", "$#$", "# Sh", "H = -Σ p log2 p = #"];
    vec![
        sample("huffman", SIX, "entropy", ["2.25|2,248|2.2477", "2.5|1,558|9/5|2"], &bits),
        sample("huffman", SIX, "mean_length", ["2.28|57/25|57/25 (2,28)", "2.4|12/5 (2.4)"], &["#", "L = # ≥ H"]),
        sample("huffman", SIX, "efficiency", ["98.6 %|0,986|0.9858 soit 98,6 %", "91 %|0.91 (91 %)"], &["#", "η = #"]),
        sample("kraft", &[("lengths", "1 2 3")], "kraft_sum", ["7/8|0,875", "3/4|1/2"], &["#", "K = # ≤ 1", "# (< 1)"]),
        sample("kraft", &[("lengths", "1 2"), ("spare", "4")], "spare", ["4|2^2|quatre", "8|3"], &["#", "# mots"]),
        sample("classify", code, "prefix", ["non|No|faux|not prefix", "oui|Yes|préfixe"], &["#"]),
        sample("classify", code, "non_singular", ["oui|non singulier", "non|singular"], &["#"]),
        sample(
            "dyadic",
            &[("value", "0.3"), ("length", "4")],
            "digits",
            ["0100", "0101|1100"],
            &["#", "0,#", "(0.#)₂"],
        ),
        sample("dyadic", &[("value", "1/6")], "expansion", ["0.0(01)|0,00(10)", "0.(01)|0,0(10)"], &["#", "1/6 = #"]),
        sample("arithmetic", message, "tag", ["0.4|3/8|0,47", "0.5|1/4"], &["#", "x = #", "par exemple #"]),
        sample(
            "arithmetic",
            message,
            "interval",
            ["0.36|9/25", "0.3|1/5"],
            &["[#, 0.48)", "[# ; 0,48[", "entre # et 0,48"],
        ),
    ]
}

#[test]
fn a_wrapping_changes_no_verdict() {
    let samples = samples();
    let picks = (any::<[Index; 3]>(), select(&LEAD_INS[..]), select(&REMARKS[..]), select(&DOUBTS[..]));
    proptest!(seeded(1500), |(([sample, right, wrong], lead_in, remark, doubt) in picks)| {
        let sample = sample.get(&samples);
        let (right, wrong) = (right.get(&sample.right), wrong.get(&sample.wrong));
        let wrapped = |value: &str, after: &str, other: &str| format!("{lead_in}{value}{}", after.replace('#', other));
        let marked = |answer: &str| verdict(&sample.marker, 0, answer);
        let answer = wrapped(right, remark, wrong);
        prop_assert_eq!(marked(&answer), Correct, "{}", answer);
        let answer = wrapped(wrong, remark, right);
        prop_assert_eq!(marked(&answer), Wrong, "{}", answer);
        for answer in [wrapped(right, doubt, wrong), wrapped(wrong, doubt, right)] {
            prop_assert_eq!(marked(&answer), Unreadable, "{}", answer);
        }
    });
}

#[test]
fn no_jumble_of_words_and_signs_causes_a_panic() {
    let pieces: Vec<&str> =
        "0|1|0,|2.25|1/0| | | |(|)| (|[|{|}|\\text{|=|->|→|<|≠|:|,|;|.|…|%|é|₂|∞|-|H|l'|non|ou|car|\
                             soit|est|un|et|entre|bits|nats|0b|\n|\u{305}"
            .split('|')
            .collect();
    let samples = samples();
    proptest!(seeded(1000), |(jumble in prop::collection::vec(select(pieces), 1..9))| {
        let answer = jumble.concat();
        for sample in &samples {
            prop_assert_eq!(verdict(&sample.marker, 0, &answer) == Missing, answer.trim().is_empty());
        }
    });
}
