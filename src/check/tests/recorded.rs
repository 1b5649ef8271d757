//! Runs the cases of `tests/answers`.
//!
//! A case has a `problem`, then lists of answers under `value.verdict`. An answer is a text, or a pair of a text and
//! of words that its English feedback must hold.

use toml_edit::{DocumentMut, Table};

use super::*;

/// What goes wrong in one case.
fn faults(case: &Table) -> Vec<String> {
    let keys = case["problem"].as_inline_table().unwrap().iter().map(|(key, text)| (key, text.as_str().unwrap()));
    let (method, keys): (Vec<_>, Vec<_>) = keys.partition(|(key, _)| *key == "method");
    let mut faults = Vec::new();
    for (name, verdicts) in case.iter().filter(|(name, _)| *name != "problem") {
        let marker = marker(method[0].1, &keys, &[name]);
        for (verdict, answers) in verdicts.as_table_like().unwrap().iter() {
            for answer in answers.as_array().unwrap() {
                let part = |place| answer.as_array().and_then(|pair| pair.get(place)?.as_str());
                let (text, words) = (answer.as_str().or(part(0)).unwrap(), part(1).unwrap_or_default());
                let mark = marker.mark(&[Some(text)]).remove(0).unwrap();
                let feedback = mark.feedback.as_ref().map(english).unwrap_or_default();
                if !format!("{:?}", mark.verdict).eq_ignore_ascii_case(verdict) || !feedback.contains(words) {
                    faults
                        .push(format!("{name} = {text:?} should be {verdict}, and is {:?}: {feedback}", mark.verdict));
                }
            }
        }
    }
    faults
}

#[test]
fn every_recorded_answer_gets_its_verdict() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/answers")).unwrap();
    let read = |file: std::fs::DirEntry| std::fs::read_to_string(file.path()).unwrap().parse::<DocumentMut>().unwrap();
    let documents = files.map(|file| read(file.unwrap())).collect_vec();
    let cases = documents.iter().flat_map(|document| document["case"].as_array_of_tables().unwrap()).collect_vec();
    assert!(!cases.is_empty());
    let faults = cases.into_iter().flat_map(faults).collect_vec();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
