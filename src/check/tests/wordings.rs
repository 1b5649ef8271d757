//! The rules of `docs/answers.md`, on answers as students word them.

use super::*;

#[test]
fn the_reading_and_the_remark_are_shown() {
    let shown = |answer| english(marks("huffman", SIX, &[("entropy", answer)])[0].read_as.as_ref().unwrap());
    assert_eq!(shown("1,558 nats"), "1.558 nats");
    assert_eq!(shown("2,25 car le cours le dit"), "2.25 (not marked: le cours le dit)");
}

#[test]
fn a_bound_may_be_written_as_an_inequality_that_points_the_right_way() {
    let presets = presets();
    let exercise = presets.iter().filter_map(|file| file.open().ok());
    let question =
        exercise.flat_map(|exercise| exercise.questions).find(|question| question.target().0 == "beta_lower");
    let marker = Marker::new(vec![question.unwrap()], None).unwrap();
    let verdicts = ["β ≥ 5/12", "5/12 ≤ β ≤ 1/2", "β ≤ 5/12", "1/4 ≤ β ≤ 5/12"].map(|text| verdict(&marker, 0, text));
    assert_eq!(verdicts, [Correct, Correct, Unreadable, Wrong]);
}

#[test]
fn a_question_on_a_formula_declares_its_unit() {
    let problem = problem("calc", &[("let", "flow = 4800")]);
    let marker =
        Marker::new(vec![Question { unit: Some("bit/min".into()), ..Question::about(&problem, "flow") }], None)
            .unwrap();
    let right =
        ["4800", "4800 bits", "4,8 kbit/min", "600 octets par minute", "80 bit/s", "80 bps", "10 B/s", "36 ko/h"];
    assert_eq!(right.map(|text| verdict(&marker, 0, text)), [Correct; 8]);
    assert_eq!(
        ["4800 bytes", "4800 bit/s", "4800 kbit/min", "4800 s"].map(|text| verdict(&marker, 0, text)),
        [Close; 4]
    );
    assert_eq!(verdict(&marker, 0, "80 bit/min"), Wrong);
}

#[test]
fn an_answer_far_longer_than_the_model_is_refused() {
    let feedback = |answer: &str| english(marks("huffman", SIX, &[("entropy", answer)])[0].feedback.as_ref().unwrap());
    assert!(feedback(&"1 + ".repeat(1 << 20)).contains("far longer"));
}
