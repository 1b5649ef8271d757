use itertools::Itertools;

use crate::check::Marker;
use crate::exercise::drill::{Asking, Drill};
use crate::exercise::{Exercise, Question, library};
use crate::methods;
use crate::testing::{english, problem};
use crate::text::{Form, Text};

const SOURCE: (&str, &str) = ("source", "a=0.4 b=0.3 c=0.2 d=0.1");

/// The degrees and the working of the first of some questions, while the others are open or not.
fn help(method: &str, keys: &[(&str, &str)], asks: &[&str], are_open: bool) -> (Vec<String>, Vec<String>) {
    let problem = problem(method, keys);
    let marker = Marker::new(asks.iter().map(|ask| Question::about(&problem, ask)).collect(), None).unwrap();
    let help = marker.help(0, &problem);
    let said =
        |offered: Result<Text, usize>| offered.map_or_else(|other| format!("waits for {other}"), |text| english(&text));
    let working = help.working(&|_| are_open).into_iter().filter_map(|block| block.into_line());
    (help.degrees(&|_| are_open).into_iter().map(said).collect(), working.map(|line| english(&line)).collect())
}

#[test]
fn a_sum_is_given_in_letters_in_figures_then_term_by_term() {
    let (degrees, working) = help("entropy", &[("source", "a=0.7 b=0.3")], &["entropy"], true);
    assert_eq!(
        degrees,
        [
            "Formula: H = −Σ p·log₂p",
            "With the numbers: H = −7/10·log₂(7/10) − 3/10·log₂(3/10)",
            "Term 1: −7/10·log₂(7/10) ≈ 0.3602",
            "Term 2: −3/10·log₂(3/10) ≈ 0.5211",
            "Then: H ≈ 0.3602 + 0.5211",
        ]
    );
    assert!(working[0].ends_with("≈ 0.3602 + 0.5211 ≈ 0.8813"), "{working:?}");
    let (_, working) = help("huffman", &[("source", "3 1 1")], &["mean_length"], true);
    assert_eq!(working, ["L = Σ p·l = 3/5·1 + 1/5·2 + 1/5·2 = 3/5 + 2/5 + 2/5 = 7/5 = 1.4"]);
}

#[test]
fn figures_wait_for_the_answers_that_they_use() {
    for (method, keys, asks) in [
        ("huffman", &[SOURCE][..], ["efficiency", "entropy"]),
        ("huffman", &[SOURCE], ["mean_length", "code"]),
        ("huffman", &[("source", "1 1 1 1")], ["efficiency", "mean_length"]),
        ("shannon", &[SOURCE], ["kraft_sum", "lengths"]),
        ("huffman", &[("source", "1 1 1 1"), ("let", "flow = 1000*mean_length")], ["flow", "mean_length"]),
        ("joint", &[("table", "3 7; 6 8")], ["entropy_x", "marginal_x"]),
    ] {
        let (degrees, working) = help(method, keys, &asks, true);
        assert_eq!(degrees[1], "waits for 1", "{asks:?}");
        assert!(working.last().unwrap().contains("question 2"), "{working:?}");
        assert!(help(method, keys, &asks, false).0[1].starts_with("With the numbers"), "{asks:?}");
    }
}

#[test]
fn figures_made_of_the_data_wait_for_nothing() {
    for (method, key, asks) in [
        ("kraft", ("lengths", "1 2 3 3"), ["kraft_sum", "code"]),
        ("huffman", ("source", "1/2 1/4 1/8 1/8"), ["entropy", "code"]),
    ] {
        assert!(help(method, &[key], &asks, true).0.iter().all(|degree| !degree.starts_with("waits")), "{asks:?}");
    }
}

#[test]
fn a_construction_comes_step_by_step_and_stops_short_of_its_end() {
    let (degrees, working) = help("huffman", &[SOURCE], &["code", "lengths", "mean_length"], true);
    assert_eq!((degrees.len(), working.len()), (3, 3));
    assert!(degrees[1].starts_with("Step 1: Merge") && degrees[1] == working[0], "{degrees:?}");
}

#[test]
fn a_step_of_lzw_keeps_its_new_entry_back_while_the_dictionary_is_asked() {
    let step = |are_open| help("lzw", &[("message", "abababa")], &["indices", "dictionary"], are_open).0.remove(1);
    assert_eq!(step(true), "Step 1: What is left to code is abababa. What is sent next? 1");
    assert!(step(false).ends_with("ab becomes entry 3."));
}

#[test]
fn no_help_on_any_exercise_shows_the_decimals_of_an_open_answer() {
    let drill = |(&method, seed)| Drill { method, level: seed as usize + 1, seed }.exercise().unwrap();
    let presets = library::presets().into_iter().map(|file| file.open().unwrap());
    let exercises: Vec<Exercise> = presets.chain(itertools::iproduct!(methods::ALL, 0..2).map(drill)).collect();
    let mut compared = 0;
    for exercise in exercises {
        let marker = Marker::of(&exercise, Asking::Usual).unwrap();
        let decimals = |index: usize| {
            let number = marker.asked(index)?.value.real().filter(|number| number.logs().is_some())?;
            number.rational().is_none().then(|| english(&Text::Number(number, Form::Decimal)))
        };
        for index in 0..marker.questions.len() {
            let help = marker.help(index, &exercise.problem);
            let degrees = help.degrees(&|_| true).into_iter().flatten().map(|text| english(&text)).join("\n");
            let working = help.working(&|_| true).into_iter().filter_map(|block| block.into_line());
            let working = working.map(|line| english(&line)).join("\n");
            for answer in (0..marker.questions.len())
                .filter_map(decimals)
                .filter(|answer| Some(answer) != decimals(index).as_ref())
            {
                assert!(!degrees.contains(&answer) && !working.contains(&answer), "{} {index}: {working}", exercise.id);
                compared += 1;
            }
        }
    }
    assert!(compared > 100, "{compared}");
}
