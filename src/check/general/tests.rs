//! Formulas that hold across their range, and formulas that only seem to.

use crate::check::Verdict::{self, *};
use crate::check::{Mark, Marker};
use crate::exercise::Question;
use crate::testing::{english, problem};

type Pairs<'a> = &'a [(&'a str, &'a str)];

const COIN: Pairs = &[("source", "p 1-p"), ("vary", "p = 1/2 in [0, 1]")];
const THREE: Pairs = &[("source", "p (1-p)/2 (1-p)/2"), ("vary", "p = 1/2 in (0, 1]")];

fn marks(method: &str, keys: Pairs, general: bool, answers: Pairs) -> Vec<Mark> {
    let problem = problem(method, keys);
    let questions = answers.iter().map(|(name, _)| Question { general, ..Question::about(&problem, name) });
    let texts: Vec<_> = answers.iter().map(|(_, answer)| Some(*answer)).collect();
    Marker::new(questions.collect(), None).unwrap().mark(&texts).into_iter().flatten().collect()
}

fn assert_each(method: &str, keys: Pairs, name: &str, cases: &[(&str, Verdict)]) {
    for &(answer, verdict) in cases {
        let mark = marks(method, keys, false, &[(name, answer)]).remove(0);
        assert_eq!(mark.verdict, verdict, "{answer}: {:?}", mark.feedback.as_ref().map(english));
    }
}

#[test]
fn the_binary_entropy_is_known_in_any_wording() {
    let cases = [
        ("-p log2(p) - (1-p) log2(1-p)", Correct),
        ("H(p) = -p.log2(p) - (1-p).log2(1-p) bits", Correct),
        ("The entropy is p log(1/p) + (1-p) log(1/(1-p)) bits per symbol", Correct),
        ("-[plog2 p + (1-p)log2(1-p)]", Correct),
        ("h(p) = 1", Correct),
        ("H(p)", Correct),
        ("-p ln p - (1-p) ln(1-p) nats", Correct),
        ("1 bit, car p = 1/2", Correct),
        ("1 for p = 1/2", Correct),
        ("1 for p = 1/3", Unreadable),
        ("4p(1-p)", Wrong),
        ("h(p) or 2p", Unreadable),
        ("-p log p - q log q", Unreadable),
    ];
    assert_each("entropy", COIN, "entropy", &cases);
}

#[test]
fn a_formula_must_hold_on_every_piece() {
    let cases = [
        ("2 - p", Wrong),
        ("min(2 - p, (3 + p)/2)", Correct),
        ("2 - p if p >= 1/3, (3 + p)/2 otherwise", Correct),
        ("(3+p)/2 si p < 1/3 ; 2-p si 1/3 ≤ p ≤ 1", Correct),
        ("2 - p if p > 1/4 else (3 + p)/2", Wrong),
    ];
    assert_each("huffman", THREE, "mean_length", &cases);
    assert_each("huffman", THREE, "efficiency", &[("100 (h(p) + 1 - p)/min(2 - p, (3 + p)/2) %", Correct)]);
}

#[test]
fn feedback_names_a_value_for_which_it_fails() {
    let mark = marks("huffman", THREE, false, &[("mean_length", "2-p")]).remove(0);
    assert_eq!(english(&mark.read_as.unwrap()), "2 − p");
    assert!(english(&mark.feedback.unwrap()).starts_with("For p = 1/4, your formula gives 7/4,"));
}

#[test]
fn lists_and_counts_are_tried_too() {
    let chain = [("transitions", "1-p p; 1/2 1/2"), ("vary", "p = 1/2 in (0, 1)")];
    assert_each("markov", &chain, "stationary", &[("(1/(1+2p), 2p/(1+2p))", Correct), ("1-p p", Wrong)]);
    let integer = [("scheme", "gamma"), ("value", "n"), ("vary", "n = 5 in 1..1000")];
    assert_each("integer", &integer, "encoded_length", &[("2 floor(log2 n) + 1", Correct), ("2⌈log₂n⌉ − 1", Wrong)]);
}

#[test]
fn a_general_question_takes_a_plain_number_only_for_a_constant() {
    let verdict = |name, answer| marks("huffman", THREE, true, &[(name, answer)])[0].verdict;
    assert_eq!([verdict("mean_length", "1.5"), verdict("kraft_sum", "1")], [Wrong, Correct]);
}

#[test]
fn a_wrong_formula_is_followed_through() {
    let answers = [("mean_length", "2-p"), ("efficiency", "(h(p) + 1 - p)/(2-p)")];
    let verdicts: Vec<_> = marks("huffman", THREE, false, &answers).iter().map(|mark| mark.verdict).collect();
    assert_eq!(verdicts, [Wrong, Follows]);
}

#[test]
fn a_spaced_product_is_one_value_where_it_cannot_be_two() {
    let keys = [("table", "p p; 1/2-p 1/2-p"), ("vary", "p = 1/8 in (0, 1/2)")];
    assert_each(
        "joint",
        &keys,
        "marginal_x",
        &[("2 p, 1 - 2 p", Correct), ("2 p ; 1-2p", Correct), ("3 p, 1 - 3 p", Wrong)],
    );
    let keys = [("table", "p^2 p(1-p); p(1-p) (1-p)^2"), ("vary", "p = 1/3 in (0, 1)")];
    assert_each("joint", &keys, "joint_table", &[("p^2, p (1-p); p (1-p), (1-p)^2", Correct)]);
    let keys = [("table", "0 p; 0 1-p"), ("vary", "p = 1/3 in (0, 1)")];
    assert_each("joint", &keys, "joint_table", &[("0 p; 0 1-p", Correct)]);
}

#[test]
fn a_measure_may_use_the_parameter_and_earlier_names() {
    let formulas = "top = n + 1; last = P(A=n); tied = H(A|S=top)";
    let keys = [("draw", "A, B ~ 1..n; S = A + B"), ("vary", "n = 6 in 2..9"), ("let", formulas)];
    assert_each("variables", &keys, "last", &[("1/n", Correct), ("n/36", Wrong)]);
    assert_each("variables", &keys, "tied", &[("log2(n)", Correct)]);
}

#[test]
fn a_formula_that_is_only_near_is_wrong() {
    for range in ["n = 100 in 90..110", "n = 900 in 890..900"] {
        let cases = [("log2(n+1)", Wrong), ("log2(n)", Correct), ("1.4427 ln(n)", Correct)];
        assert_each("entropy", &[("source", "uniform(n)"), ("vary", range)], "entropy", &cases);
    }
}

#[test]
fn a_point_that_cannot_be_worked_out_is_passed_over_but_not_a_missing_case() {
    let keys = [("let", "a = n"), ("vary", "n = 3 in 1..9000")];
    let mark = marks("calc", &keys, false, &[("a", "n!/(n-1)! + 0")]).remove(0);
    assert_eq!(mark.verdict, Correct);
    assert!(english(&mark.feedback.unwrap()).contains("cut short"));
    assert_each("calc", &keys, "a", &[("n if n < 9, n if n > 99", Wrong)]);
}

#[test]
fn the_far_end_is_tried_whatever_it_costs() {
    let keys = [("source", "uniform(n)"), ("vary", "n = 12 in 2..30000")];
    assert_each("entropy", &keys, "entropy", &[("log2(min(n, 29000))", Wrong)]);
}
