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
