//! What a sheet and its key say, and what they keep back.

use super::{Shows, answer_file, as_document};
use crate::check::Marker;
use crate::exercise::contents::contents;
use crate::exercise::drill::{Asking, Drill};
use crate::exercise::{Exercise, library, load};
use crate::methods;
use crate::render::Format;
use crate::text::{Lang, Medium, Style};

fn solved(exercises: impl IntoIterator<Item = Exercise>) -> Vec<(Exercise, Marker)> {
    let with_marker = |exercise| (Marker::of(&exercise, Asking::Usual).ok().unwrap(), exercise);
    exercises.into_iter().map(with_marker).map(|(marker, exercise)| (exercise, marker)).collect()
}

/// The presets whose ids start in one of these ways.
fn presets(starts: &[&str]) -> Vec<(Exercise, Marker)> {
    let files = library::presets().into_iter().filter(|file| starts.iter().any(|start| file.id.starts_with(start)));
    solved(contents(files.collect()).into_iter().map(|listed| listed.exercise.unwrap()))
}

fn printed(exercises: &[(Exercise, Marker)], shows: Shows, lang: Lang) -> String {
    let (mut bytes, style) = (Vec::new(), Style { lang, medium: Medium::Paper, ..Style::default() });
    Format::Text.write_document(as_document(None, exercises, shows), style, false, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn sheet(starts: &[&str]) -> String {
    printed(&presets(starts), Shows::Questions, Lang::En)
}

const QUIZ: &str = r#"
title = "Weather"
reference = "Week 3"
statement = "A station reports the weather."
[problem]
method = "huffman"
source = "sun=0.5 cloud=0.25 rain=0.25"
labels = "heavy"
[[question]]
ask = "code"
points = 2.5
[[question]]
ask = "mean_length"
digits = 2
[[question]]
id = "fano"
ask = "code"
problem = { method = "fano", source = "x=1/3 y=1/3 z=1/3" }
[[question]]
id = "kind"
prompt = "What kind of code is it?"
choices = [{ text = "Prefix", correct = true, reason = "Its words are leaves." }, { text = "Singular" }]
[[question]]
ask = "proof"
prompt = "Why is it optimal?"
solution = "It reaches the entropy."
"#;

#[test]
fn a_sheet_its_key_and_its_answer_file() {
    let quiz = solved([load("week3/weather", QUIZ).unwrap()]);
    insta::assert_snapshot!("sheet", printed(&quiz, Shows::Questions, Lang::En));
    insta::assert_snapshot!("key_in_french", printed(&quiz, Shows::Answers, Lang::Fr));
    insta::assert_snapshot!("blank", answer_file::blank(None, &quiz, Style::default()));
}

#[test]
fn each_work_is_cited_once() {
    let chapter = sheet(&["typical/"]);
    assert_eq!(chapter.matches("Suites typiques et compression").count(), 1);
    assert!(chapter.contains("In the handout: lemma 2.3.3"));
    let mixed = sheet(&["gharbi/", "sendrier/shannon"]);
    assert!(mixed.contains("Exercises 2 to 8: A. Hacine") && mixed.contains("Exercise 1: N. Sendrier"));
}

#[test]
fn data_are_said_once_and_never_as_typed() {
    assert!(sheet(&["gharbi/two-codes"]).contains("The data are those of question 2."));
    assert_eq!(sheet(&["sendrier/expansions"]).matches("0.625").count(), 1);
    let all = sheet(&[""]);
    for shorthand in ["uniform(", "geometric(", "a=0", "20 ; 20", "order typed", "symbol_bits", "1..4", " · "] {
        assert!(!all.contains(shorthand), "{shorthand}");
    }
}

#[test]
fn a_drill_states_every_convention_that_its_answers_need() {
    let drill = |id| printed(&solved([Drill::named(id).unwrap().exercise().unwrap()]), Shows::Questions, Lang::En);
    assert!(drill("drill/lzw/1/2").contains("the dictionary starts with a, b, in this order; indices start at 1"));
    assert!(drill("drill/fano/1/2").contains("the later one is taken; the upper group gets 0."));
}

#[test]
fn the_key_of_every_method_answers_every_question() {
    for &method in methods::ALL {
        let drill = solved([Drill { method, level: 2, seed: 3 }.exercise().unwrap()]);
        let key = printed(&drill, Shows::Answers, Lang::En);
        assert!(!key.contains("without a model answer") && !key.contains("the key "), "{key}");
        assert!(!printed(&drill, Shows::Questions, Lang::En).contains("Answer"), "{}", method.name);
    }
}

#[test]
fn a_key_writes_each_answer_in_the_form_that_was_asked() {
    let starts = ["more/lzss", "more/noisy-channel", "more/in-terms-of-n", "td2/ambiguous"];
    let key = printed(&presets(&starts), Shows::Answers, Lang::En);
    for answer in ["Answer: b a n (2,3) (6,3) d (7,3)", "1/24  7/24", "Answer: log₂(n)", "Answer: no — 010 reads as"]
    {
        assert!(key.contains(answer), "{answer} is not in {key}");
    }
}
