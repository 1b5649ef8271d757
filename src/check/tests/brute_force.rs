//! Verdicts against the list of every valid code.

use super::*;
use crate::testing::full_codes;

/// An answer, as it follows from a code.
type View<'a> = &'a dyn Fn(&[String]) -> String;

const TIED: [&[u32]; 8] = [
    &[1, 1],
    &[1, 1, 1],
    &[2, 1, 1, 2],
    &[1, 1, 1, 1, 1],
    &[4, 2, 2, 1, 1],
    &[1, 2, 1, 3, 2],
    &[3, 3, 2, 2, 2],
    &[5, 3, 2, 1, 1],
];

/// Every Fano code, by trying every order, every cut and every labelling.
fn every_fano_code(weights: &[u32], group: &[usize]) -> Vec<Vec<(usize, String)>> {
    if let [symbol] = group {
        return vec![vec![(*symbol, String::new())]];
    }
    let weigh = |side: &[usize]| side.iter().map(|&symbol| weights[symbol]).sum::<u32>();
    let cuts = (1..group.len()).min_set_by_key(|&cut| weigh(&group[..cut]).abs_diff(weigh(&group[cut..])));
    let codes = cuts.into_iter().flat_map(|cut| {
        itertools::iproduct!(
            every_fano_code(weights, &group[..cut]),
            every_fano_code(weights, &group[cut..]),
            [(0, 1), (1, 0)]
        )
    });
    let under = |side: Vec<(usize, String)>, digit: u8| {
        side.into_iter().map(move |(symbol, word)| (symbol, format!("{digit}{word}")))
    };
    codes.map(|(upper, lower, (above, below))| under(upper, above).chain(under(lower, below)).collect()).collect()
}

/// Checks codes, and everything that can be answered without its code, against the list of valid codes.
fn assert_agrees(method: &str, weights: &[u32], valid: &std::collections::HashSet<Vec<String>>) {
    let keys = [("source", &*weights.iter().join(" ")), ("message", "abab")];
    let marker =
        marker(method, &keys, &["code", "lengths", "encoded", "encoded_length", "code.b", "mean_length", "variance"]);
    let total: usize = weights.iter().sum::<u32>() as usize;
    let moment = |code: &[String], power| {
        code.iter().zip(weights).map(|(word, &weight)| word.len().pow(power) * weight as usize).sum::<usize>()
    };
    let views: [View; 7] = [
        &|code| code.join(" "),
        &|code| code.iter().map(String::len).join(" "),
        &|code| code[..2].concat().repeat(2),
        &|code| (code[..2].concat().len() * 2).to_string(),
        &|code| code[1].clone(),
        &|code| format!("{}/{total}", moment(code, 1)),
        &|code| format!("{}/{}", moment(code, 2) * total - moment(code, 1).pow(2), total * total),
    ];
    let codes = full_codes(weights.len());
    for (question, view) in views.iter().enumerate() {
        let right: std::collections::HashSet<String> = valid.iter().map(|code| view(code)).collect();
        for answer in codes.iter().map(|code| view(code)).unique() {
            assert_eq!(
                verdict(&marker, question, &answer) == Correct,
                right.contains(&answer),
                "{method} {weights:?} {question} {answer}"
            );
        }
    }
}

#[test]
fn huffman_verdicts_equal_brute_force() {
    for weights in TIED {
        let cost = |code: &Vec<String>| {
            code.iter().zip(weights).map(|(word, &weight)| word.len() as u32 * weight).sum::<u32>()
        };
        assert_agrees(
            "huffman",
            weights,
            &full_codes(weights.len()).into_iter().min_set_by_key(cost).into_iter().collect(),
        );
    }
}

#[test]
fn fano_verdicts_equal_brute_force() {
    for weights in TIED {
        let orders = (0..weights.len())
            .permutations(weights.len())
            .filter(|order| order.is_sorted_by(|&a, &b| weights[a] >= weights[b]));
        let codes = orders.flat_map(|order| every_fano_code(weights, &order));
        assert_agrees(
            "fano",
            weights,
            &codes.map(|code| code.into_iter().sorted().map(|(_, word)| word).collect()).collect(),
        );
    }
}

#[test]
fn every_full_code_that_is_not_optimal_gets_a_swap() {
    let marker = marker("huffman", &[("source", "5 3 2 2 1")], &["code"]);
    for code in full_codes(5) {
        let mark = marker.mark(&[Some(&code.join(" "))]).remove(0).unwrap();
        assert!(mark.verdict == Correct || english(&mark.feedback.unwrap()).contains("Swapping"), "{code:?}");
    }
}

#[test]
fn equiprobable_symbols_need_no_enumeration() {
    let source = ["1"; 64].join(" ");
    let code = (0..64).map(|word| format!("{:06b}", word * 37 % 64)).join(" ");
    for method in ["huffman", "fano", "shannon"] {
        assert_eq!(verdicts(method, &[("source", &source)], &[("code", &code), ("variance", "0")]), [Correct, Correct]);
        assert_eq!(
            verdicts(method, &[("source", &source)], &[("variance", "2"), ("mean_length", "5")]),
            [Wrong, Wrong]
        );
    }
}
