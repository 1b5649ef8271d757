//! Answer files as students write them.

use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::exercise::drill::{Asking, Drill};
use crate::exercise::{library, load};
use crate::testing::{english, seeded};
use crate::{check::Marker, check::Verdict};

/// Its symbols are named like its questions.
const DIGITS: &str = "[problem]\nmethod = 'huffman'\nsource = '1=1/2 2=1/4 3=1/4'\n";
const LETTERS: &str = "[problem]\nmethod = 'huffman'\nsource = 'a=1/2 b=1/4 c=1/4'\n";
const QUESTIONS: &str = "[[question]]\nask = 'code'\npoints = 2\n[[question]]\nask = 'mean_length'\npoints = 0.1\n\
    [[question]]\nask = 'entropy'\npoints = '1/3'\n";

fn exercise(id: &str, problem: &str) -> Exercise {
    load(id, &format!("{problem}{QUESTIONS}")).unwrap()
}

fn graded(set: &[Exercise], text: &str) -> Result<Grades, String> {
    let library = |id: &str| Drill::named(id)?.exercise().ok();
    let mut class = Class::new(&library);
    set.iter().for_each(|exercise| assert!(class.set(exercise).is_ok()));
    let paper = class.read(text).map_err(|fault| english(&fault))?;
    let share = |typed| Credit::share(Some(typed)).unwrap();
    Ok(class.grade(&paper, &Credit { close: share("50%"), follows: share("1/3") }))
}

/// The sign of each verdict, then the number of remarks.
fn signs(set: &[Exercise], text: &str) -> String {
    let grades = graded(set, text).unwrap();
    let signs = grades.answers.iter().map(|answer| english(&answer.mark.verdict.sign())).join("");
    format!("{signs} {}", grades.remarks.len())
}

fn assert_signs(set: &[Exercise], cases: &[(&str, &str)]) {
    let found = cases.iter().map(|(text, wanted)| (text, wanted, signs(set, text)));
    let wrong: Vec<_> = found.filter(|(_, wanted, found)| found != *wanted).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_usual_layout_is_read() {
    let layouts = [
        "code: a=0 b=10 c=11\nmean length : 1.5\nEntropie : 1,5 bits",
        "1. 0 10 11\n2) 1.5\nQuestion 3 : 1.5",
        "1 = '0 10 11'\n2 = 1.5\n3 = 1.5",
        "1.1 = '0 10 11'\n1.2 = 1.5\n1.3 = 1.5",
        "1.1 0 10 11\n1.2 1.5\n1.3 1.5 bits",
        "code =\na = 0\nb = 10\nc = 11\nmean_length =\n1.5 = 3/2\nentropy =\nH = 1.5",
        "code = a: 0\n\nb: 10\n\nc: 11\n\nQ2 1.5\nQ3\n1.5 bits",
        "Q1 : 0 10 11\nQ2 : longueur moyenne\nL = 1.5\nQ3 : entropie\n1.5",
        "Q1\n0\n10\n11\nQ2\n1.5\nQ3\n1.5",
        "code = \"\"\"\na = 0\nb = 10\nc = 11\n\"\"\"\nmean_length = 1,5\nentropy = 3/2",
        "code = [\n  \"0\",\n  \"10\",\n  \"11\",\n]\nmean_length = 1,5\nentropy = 3/2",
        "mean_length = 1,5\nentropy = 3/2\n[code]\na = \"0\"\nb = \"10\"\nc = \"11\"",
        "# Homework\n## Question 1\n| x | word |\n|---|---|\n| a | 0 |\n| b | 10 |\n| c | 11 |\n## Q2: length\n\n1.5\n## Q3: 1.5",
        "- **Q1:** `0 10 11`\n- **Q2**: 1.5\n- **entropy** = 1.5",
        "1. code = 0 10 11\n2.\nmean_length = 1.5\n3. What is the entropy of the source, in bits?\nAnswer: 1.5",
        "{\n\"code\": \"0 10 11\",\n\"mean_length\": \"1.5\",\n\"entropy\": 1.5\n}",
    ];
    assert_signs(&[exercise("one", LETTERS)], &layouts.map(|text| (text, "✓✓✓ 0")));
}

#[test]
fn an_odd_line_costs_nothing_but_itself() {
    let cases = [
        ("Devoir maison\ngroupe = B2\n1. 0 10 11\nMerci !\n2. 1.5\n3. 1.5\n12/03/2025", "✓✓✓ 4"),
        ("groupe = 'B2'\ncode = '0 10 11'\nentropy = 1.5", "✓–✓ 1"),
        ("code =\nmean_length =\nentropy = 1.5", "––✓ 0"),
        ("code =\nentopy = 1.5", "–––? 1"),
        ("2. 1.5\n3. 1.5\nentropy = 1.5", "–✓✓ 1"),
        ("2. 1.5\n3. 1.5\nentropy = 2", "–✓? 1"),
        ("1. entropy = 1.5\n3. 1.5\n9. 4", "?–✓ 1"),
        ("entropy = \"1.5", "––✓ 1"),
        ("# code = 0 10 11\n# 2. Not an answer\nentropy = 1,5", "––✓ 0"),
        ("code = 0 10 11\nTD 2", "✓–– 1"),
        ("", "––– 1"),
    ];
    assert_signs(&[exercise("one", LETTERS)], &cases);
    assert!(
        graded(&[exercise("one", LETTERS)], "Dear teacher,\nI was ill.").is_err_and(|why| why.contains("No answer"))
    );
}

#[test]
fn symbols_named_like_questions_stay_in_their_code() {
    let cases = [
        ("Q1:\n1 = 0\n2 = 10\n3 = 11\nQ2: 1.5", "✓✓– 0"),
        ("1 = 1 = 0\n2 = 10\n3 = 11\n2 = 1.5\n3 = 1.5", "✓✓✓ 0"),
        ("1 =\n2 = 1.5\n3 = 1.5", "–✓✓ 0"),
    ];
    assert_signs(&[exercise("one", DIGITS)], &cases);
}

#[test]
fn a_sheet_of_several_exercises_is_answered_by_number_or_under_headings() {
    let cases = [
        ("1.3 = 1.5\n2.2 = 1.5", "––✓–✓– 0"),
        ("Exercice 1\n3) 1.5\n## Exercise 2. Digits\n2) 1.5", "––✓–✓– 0"),
        ("exercise = two\n2 = 1.5\nexercise = one\nentropy = 1.5", "––✓–✓– 0"),
        ("exercise = 'two'\nentropy = 1.5", "–––––✓ 0"),
        ("entropy = 1.5\n1.2 = 1.5", "–✓–––– 1"),
        ("exercise = one\n2 = 1.5\nexercise = three\n3 = 1.5", "–✓–––– 2"),
    ];
    assert_signs(&[exercise("one", LETTERS), exercise("two", DIGITS)], &cases);
}

#[test]
fn points_are_exact_and_names_are_kept() {
    let text = "Prénom : Zoé\nNom : N’Diaye\n1. 0 10 110\n2. 1.75\n3. 1.5\nkraft_sum = 7/8";
    let grades = graded(&[exercise("one", LETTERS)], text).unwrap();
    assert_eq!(grades.answers[1].mark.verdict, Verdict::Follows);
    // A third of 1/10, and 1/3.
    assert_eq!([grades.points(), grades.out_of()].map(|points| english(&points.shown())), ["11/30", "73/30"]);
    assert_eq!(grades.student, "Zoé N’Diaye");
    assert!(["-1", "3/2", "half", ""].into_iter().all(|typed| Credit::share(Some(typed)).is_err()));
}

/// The model answers of an exercise, by number.
fn key(exercise: &Exercise, sign: &str) -> String {
    let Ok(marker) = Marker::of(exercise, Asking::Usual) else { panic!("{}", exercise.id) };
    let line = |place| Some(format!("{}{sign} {}\n", place + 1, english(&marker.model(place, usize::MAX)?)));
    format!("exercise = {}\n{}", exercise.id, (0..marker.questions.len()).filter_map(line).join(""))
}

#[test]
fn each_student_is_marked_on_their_own_drill() {
    let drill = |id: &str| Drill::named(id).unwrap().exercise().unwrap();
    let own = drill("drill/huffman/2/17");
    for set in [vec![], vec![drill("drill/huffman/2/1")]] {
        let grades = graded(&set, &key(&own, " =")).unwrap();
        assert_eq!((grades.correct(), grades.remarks.len()), (own.questions.len(), 0));
        assert_eq!(grades.exercises, ["drill/huffman/2/17"]);
        assert!(graded(&set, "exercise = drill/huffman/9/1\n1 = 0").is_err());
    }
    // An easier drill than the one set does not pass unnoticed.
    assert_eq!(graded(&[drill("drill/huffman/3/1")], &key(&own, " =")).unwrap().remarks.len(), 1);
    assert!(graded(&[], "1 = 0").is_err_and(|why| why.contains("exercise")));
}

#[test]
fn the_key_of_every_preset_and_drill_is_correct_without_quotes() {
    let presets = library::presets().into_iter().filter_map(|file| file.open().ok());
    let drills = crate::methods::ALL.iter().map(|&method| Drill { method, level: 2, seed: 3 }.exercise().unwrap());
    let mut faults = Vec::new();
    for exercise in presets.chain(drills) {
        let text = key(&exercise, ")");
        let grades = graded(std::slice::from_ref(&exercise), &text).unwrap();
        if grades.correct() < grades.answers.len() || (!grades.remarks.is_empty() && !grades.answers.is_empty()) {
            faults.push(format!("{text}{}", signs(&[exercise], &text)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_line_above_an_answer_hides_it(lines in "((Q|1|2|\\.|\\)|=|:|é| |\"|\\[|\\||\\*|#|-|→|a|code|nom){0,6}\n){0,5}") {
        let grades = graded(&[exercise("one", LETTERS)], &format!("{lines}\nentropy = 1.5")).unwrap();
        prop_assert_eq!(grades.answers[2].mark.verdict, Verdict::Correct);
    }
}
