//! The rules of `docs/marking.md`, case by case.

use super::*;

#[test]
fn an_error_is_followed_through() {
    let answers = [
        ("code", "00 01 100 101 110 111"),
        ("entropy", "2.25"),
        ("mean_length", "2.4"),
        ("efficiency", "93.75 %"),
        ("redundancy", "6.25 %"),
    ];
    assert_eq!(verdicts("huffman", SIX, &answers), [Wrong, Correct, Follows, Follows, Follows]);
    assert_eq!(verdicts("huffman", SIX, &[("entropy", "1.9"), ("efficiency", "0.833")]), [Wrong, Follows]);
    assert_eq!(verdicts("huffman", SIX, &[("entropy", "1.9"), ("efficiency", "0.5")]), [Wrong, Wrong]);
    let joint = [("entropy_y", "0.5"), ("joint_entropy", "2"), ("x_given_y", "1.5")];
    assert_eq!(verdicts("joint", &[("table", "1/4 1/4; 1/4 1/4")], &joint), [Wrong, Correct, Follows]);
    let keys = [("source", "2 1 1"), ("message", "abc")];
    assert_eq!(verdicts("huffman", &keys, &[("code", "1 00 01"), ("encoded", "1 00 01")]), [Correct, Correct]);
    assert_eq!(verdicts("huffman", &keys, &[("code", "1 00 01"), ("encoded", "0 10 11")]), [Correct, Wrong]);
    let arithmetic = [("source", "0.6 0.2 0.2"), ("message", "ab")];
    assert_eq!(
        verdicts("arithmetic", &arithmetic, &[("low", "0.6"), ("high", "0.72"), ("tag", "0.7")]),
        [Wrong, Follows, Follows]
    );
}

#[test]
fn expansions_are_judged_by_what_they_denote() {
    let sixth: Keys = &[("value", "1/6")];
    assert_each(
        "dyadic",
        sixth,
        &[
            ("expansion", "0.0(01)", Correct, ""),
            ("expansion", "1/6 = 0,001(0101)", Correct, ""),
            ("expansion", "0.00(10)", Correct, ""),
            ("expansion", "0.0(10)", Wrong, "number 2"),
            ("expansion", "0.00101", Wrong, "goes on"),
            ("period", "1010", Correct, ""),
            ("period", "011", Wrong, ""),
            ("preperiod", "", Wrong, "later"),
        ],
    );
    assert_eq!(verdicts("dyadic", sixth, &[("preperiod", "00"), ("period", "10")]), [Correct, Correct]);
    assert_eq!(verdicts("dyadic", sixth, &[("preperiod", "0"), ("period", "10")]), [Correct, Wrong]);
    assert_each(
        "dyadic",
        &[("value", "3/8")],
        &[
            ("expansion", "0.010(1)", Correct, ""),
            ("expansion", "0.0110(0)", Correct, ""),
            ("period", "none", Correct, ""),
        ],
    );
}

#[test]
fn evidence_does_not_answer_an_open_question() {
    let code: Keys = &[("code", "a=0 b=01 c=10")];
    let feedback = |answers: Keys| english(marks("classify", code, answers)[0].feedback.as_ref().unwrap());
    assert!(feedback(&[("uniquely_decodable", "yes")]).contains("010"));
    assert!(!feedback(&[("uniquely_decodable", "yes"), ("witness", "0")]).contains("010"));
}

#[test]
fn a_misprint_is_named() {
    let mut named = 0;
    for question in presets().iter().flat_map(|file| file.open().ok().unwrap().questions) {
        let (Some(printed), Some(_), false) = (question.printed.clone(), &question.erratum, question.is_proof()) else {
            continue;
        };
        let mark = Marker::new(vec![question], None).unwrap().mark(&[Some(&printed)]).remove(0).unwrap();
        assert!(english(&mark.feedback.unwrap()).contains("misprint"), "{printed}");
        named += 1;
    }
    assert!(named > 0);
}

#[test]
fn the_interval_of_a_long_message_is_judged_on_a_small_stack() {
    let message = "abacabad".repeat(1500);
    let marker = marker(
        "arithmetic",
        &[("source", "0.4 0.3 0.2 0.1"), ("message", &message)],
        &["low", "high", "tag", "shortest"],
    );
    let word = english(&marker.model(3, usize::MAX).unwrap());
    let marks = marker.mark(&[Some("1"), Some("0.5"), Some(&word), Some(&word)]);
    assert_eq!(marks.iter().flatten().map(|mark| mark.verdict).collect_vec(), [Wrong, Wrong, Correct, Correct]);
}
