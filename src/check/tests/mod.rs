//! Helpers for marking, shared by the tests below.

mod brute_force;
mod completions;
mod conventions;
mod lists;
mod own_answers;
mod recorded;
mod rules;
mod wordings;
mod wrappings;

use itertools::Itertools;

use super::*;
use crate::exercise::library::presets;
use crate::testing::{english, problem};
use Verdict::*;

type Keys<'a> = &'a [(&'a str, &'a str)];

fn marker(method: &str, keys: Keys, names: &[&str]) -> Marker {
    let problem = problem(method, keys);
    Marker::new(names.iter().map(|name| Question::about(&problem, name)).collect(), None).unwrap()
}

fn marks(method: &str, keys: Keys, answers: Keys) -> Vec<Mark> {
    let marker = marker(method, keys, &answers.iter().map(|(name, _)| *name).collect_vec());
    marker.mark(&answers.iter().map(|(_, answer)| Some(*answer)).collect_vec()).into_iter().flatten().collect()
}

fn verdict(marker: &Marker, question: usize, answer: &str) -> Verdict {
    let mut answers = vec![None; marker.questions.len()];
    answers[question] = Some(answer);
    marker.mark(&answers)[question].as_ref().unwrap().verdict
}

/// Marks each answer alone; its feedback must contain the given words.
fn assert_each(method: &str, keys: Keys, cases: &[(&str, &str, Verdict, &str)]) {
    let faults = cases.iter().filter_map(|&(name, answer, verdict, words)| {
        let mark = marks(method, keys, &[(name, answer)]).remove(0);
        let feedback = mark.feedback.as_ref().map(english).unwrap_or_default();
        (mark.verdict != verdict || !feedback.contains(words))
            .then(|| format!("{name}={answer}: {:?} {feedback}", mark.verdict))
    });
    assert_eq!(faults.collect_vec(), [""; 0]);
}

fn verdicts(method: &str, keys: Keys, answers: Keys) -> Vec<Verdict> {
    marks(method, keys, answers).iter().map(|mark| mark.verdict).collect()
}

const SIX: Keys = &[("source", "0.43 0.17 0.15 0.11 0.09 0.05")];
