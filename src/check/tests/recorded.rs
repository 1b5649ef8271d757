//! Runs the cases of `tests/answers`.
//!
//! A case has a `problem`, then lists of answers under `value.verdict`. An answer is a text, or a pair of a text and
//! of words that its English feedback must hold.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use toml_edit::DocumentMut;

use super::*;
use crate::testing::{SCRAPS, seeded};

/// One answer, and what it deserves.
struct Recorded {
    marker: Arc<Marker>,
    text: String,
    verdict: String,
    words: String,
}

fn recorded() -> Vec<Recorded> {
    let mut recorded = Vec::new();
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/answers"))
        .unwrap()
        .map(|file| file.unwrap().path())
        .sorted()
    {
        let document: DocumentMut = std::fs::read_to_string(file).unwrap().parse().unwrap();
        for case in document["case"].as_array_of_tables().unwrap() {
            let keys =
                case["problem"].as_inline_table().unwrap().iter().map(|(key, text)| (key, text.as_str().unwrap()));
            let (method, keys): (Vec<_>, Vec<_>) = keys.partition(|(key, _)| *key == "method");
            for (name, verdicts) in case.iter().filter(|(name, _)| *name != "problem") {
                let marker = Arc::new(marker(method[0].1, &keys, &[name]));
                for (verdict, answers) in verdicts.as_table_like().unwrap().iter() {
                    recorded.extend(answers.as_array().unwrap().iter().map(|answer| {
                        let part = |place| answer.as_array().and_then(|pair| pair.get(place)?.as_str());
                        let (text, words) =
                            (answer.as_str().or(part(0)).unwrap().into(), part(1).unwrap_or_default().into());
                        Recorded { marker: marker.clone(), text, verdict: verdict.into(), words }
                    }));
                }
            }
        }
    }
    assert!(!recorded.is_empty());
    recorded
}

#[test]
fn every_recorded_answer_gets_its_verdict() {
    let fault = |Recorded { marker, text, verdict, words }| {
        let mark = marker.mark(&[Some(&text)]).remove(0).unwrap();
        let (name, feedback) = (&marker.questions[0].id, mark.feedback.as_ref().map(english).unwrap_or_default());
        (mark.verdict.name() != verdict || !feedback.contains(&words))
            .then(|| format!("{name} = {text:?} should be {verdict}, and is {:?}: {feedback}", mark.verdict))
    };
    let faults = recorded().into_iter().filter_map(fault).collect_vec();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn no_splice_of_answers_causes_a_panic() {
    let recorded = recorded();
    proptest!(seeded(200), |(picks in any::<[Index; 4]>(), scrap in select(SCRAPS))| {
        let (one, other) = (picks[0].get(&recorded), picks[1].get(&recorded));
        let cut = |text: &str, pick: &Index| pick.index(text.chars().count() + 1);
        let start: String = one.text.chars().take(cut(&one.text, &picks[2])).collect();
        let end: String = other.text.chars().skip(cut(&other.text, &picks[3])).collect();
        for answer in [format!("{start}{end}"), format!("{start}{scrap}{end}")] {
            for marker in [&one.marker, &other.marker] {
                let is_missing = verdict(marker, 0, &answer) == Missing;
                prop_assert!(!is_missing || answer.trim().is_empty());
            }
        }
    });
}
