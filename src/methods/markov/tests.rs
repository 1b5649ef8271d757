//! A chain from its start, by columns, and with many states.

use crate::formulas::Solve;
use itertools::Itertools;

use super::*;
use crate::problem::dice::Dice;
use crate::testing::{english, problem};

fn value(keys: &[(&str, &str)], name: &str) -> String {
    english(&problem("markov", keys).solve().unwrap().value(name).unwrap().text(99))
}

const CHAIN: (&str, &str) = ("transitions", "1/2 1/2; 1 0");

#[test]
fn the_start_is_a_state_or_a_law() {
    for start in ["a", "1 0", "b=0 a=1", "(1, 0)"] {
        assert_eq!(value(&[CHAIN, ("start", start), ("length", "3")], "distribution"), "5/8 3/8", "{start}");
    }
    assert_eq!(value(&[CHAIN, ("start", "uniform"), ("length", "0")], "distribution"), "1/2 1/2");
    assert_eq!(value(&[CHAIN, ("alphabet", "0 1"), ("start", "1")], "distribution"), "1 0");
    assert_eq!(problem("markov", &[CHAIN, ("start", "c")]).solve().err().unwrap().key, Some("start"));
}

#[test]
fn a_message_comes_after_the_start_which_is_stationary_by_default() {
    assert_eq!(value(&[CHAIN, ("start", "b"), ("message", "aab")], "probability"), "1/4");
    assert_eq!(value(&[CHAIN, ("message", "aab")], "probability"), "1/6");
    assert_eq!(value(&[CHAIN, ("message", "bb")], "probability"), "0");
}

#[test]
fn a_chain_that_does_not_settle_in_one_way_still_goes_on_from_its_start() {
    let ruin = ("transitions", "1 0 0; 1/2 0 1/2; 0 0 1");
    assert_eq!(value(&[ruin, ("start", "b"), ("length", "5")], "distribution"), "1/2 0 1/2");
    assert!(problem("markov", &[ruin, ("length", "5")]).solve().is_err());
}

#[test]
fn columns_are_read_only_when_the_rows_cannot_be() {
    let solution = problem("markov", &[("transitions", "1/2 1; 1/2 0")]).solve().unwrap();
    assert_eq!(solution.commentary.notes.iter().map(english).collect_vec(), [english(&msg::read_by_columns())]);
    assert_eq!(english(&solution.value("stationary").unwrap().text(9)), "2/3 1/3");
    assert!(problem("markov", &[("transitions", "1/4 3/4; 3/4 1/4")]).solve().unwrap().commentary.notes.is_empty());
    assert!(problem("markov", &[("transitions", "1/2 1; 1/4 0")]).solve().is_err());
}

#[test]
fn the_law_of_the_most_states_of_counts_is_stationary() {
    let (mut dice, states) = (Dice::new(1, 1), Limit::States.max());
    let rows = (0..states).map(|_| (0..states).map(|_| dice.between(1, 99)).join(" ")).join("\n");
    let keys = [("transitions", rows.as_str()), ("normalize", "true"), ("length", "1")];
    let solution = problem("markov", &keys).solve().unwrap();
    let [before, after] = ["stationary", "distribution"].map(|name| english(&solution.value(name).unwrap().text(99)));
    assert_eq!(before, after);
}

#[test]
fn too_many_steps_are_refused() {
    let keys = [("transitions", "0.123 0.877; 0.5 0.5"), ("length", "10000")];
    assert_eq!(problem("markov", &keys).solve().err().unwrap().key, Some("length"));
}
