//! Answers judged together: rounding, follow-through, entries, other codes, conventions and secrets.

use crate::formulas::Solve;
use itertools::Itertools;
use proptest::prelude::*;

use crate::check::Verdict::*;
use crate::check::{Marker, Solved, Verdict, lint};
use crate::exact::{Rational, power_of_ten, ratio, whole};
use crate::exercise::library::presets;
use crate::exercise::{Exercise, Question, load};
use crate::problem::values::{Kind, Value};
use crate::testing::{english, problem, seeded};

type Pairs<'a> = &'a [(&'a str, &'a str)];

/// The verdict and feedback of each answer, given under its question's id.
fn mark(questions: Vec<Question>, answers: Pairs) -> Vec<(Verdict, String)> {
    let position = |id: &str| questions.iter().position(|question| question.id == id).unwrap();
    let places = answers.iter().map(|(id, _)| position(id)).collect_vec();
    let mut script = vec![None; questions.len()];
    places.iter().zip(answers).for_each(|(&place, (_, answer))| script[place] = Some(*answer));
    let marks = Marker::new(questions, None).unwrap().mark(&script);
    let marks = places.iter().map(|&place| marks[place].clone().unwrap());
    marks.map(|mark| (mark.verdict, mark.feedback.as_ref().map(english).unwrap_or_default())).collect()
}

fn on_problem(method: &str, keys: Pairs, answers: Pairs) -> Vec<(Verdict, String)> {
    let problem = problem(method, keys);
    mark(answers.iter().map(|(name, _)| Question::about(&problem, name)).collect(), answers)
}

fn preset(id: &str) -> Exercise {
    presets().iter().find(|file| file.id == id).unwrap().open().ok().unwrap()
}

fn verdicts(marks: Vec<(Verdict, String)>) -> Vec<Verdict> {
    marks.into_iter().map(|(verdict, _)| verdict).collect()
}

#[track_caller]
fn assert_told(method: &str, keys: Pairs, answer: (&str, &str), verdict: Verdict, words: &str) {
    let (given, feedback) = on_problem(method, keys, &[answer]).remove(0);
    assert!(given == verdict && feedback.contains(words), "{answer:?}: {given:?} {feedback}");
}

/// A positive number rounded to some decimals, and as it is typed.
fn rounded(value: &Rational, decimals: usize) -> (Rational, String) {
    let scale = power_of_ten(decimals as i64);
    let units = (value * &scale).round();
    let digits = format!("{:0>width$}", units.to_integer(), width = decimals + 1);
    let (whole_part, fraction) = digits.split_at(digits.len() - decimals);
    (units / scale, format!("{whole_part}.{fraction}"))
}

const FOUR: Pairs = &[("source", "a=0.1 b=0.5 c=0.15 d=0.25")];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_student_who_rounds_at_every_step_is_correct(
        counts in prop::collection::vec(1..60u32, 3..8),
        method in prop::sample::select(&["huffman", "fano", "shannon"][..]),
    ) {
        let keys = [("source", &*counts.iter().join(" "))];
        let solution = problem(method, &keys).solve().unwrap();
        let exact = |name| solution.value(name).and_then(Value::fraction).unwrap();
        let (entropy, mean) = (rounded(&exact("entropy"), 2), rounded(&exact("mean_length"), 2));
        let efficiency = rounded(&(&entropy.0 / &mean.0), 4);
        let redundancy = (whole(1) - &efficiency.0).to_string();
        let script = |efficiency: &str| {
            let answers =
                [("redundancy", &*redundancy), ("efficiency", efficiency), ("entropy", &entropy.1), ("mean_length", &mean.1)];
            verdicts(on_problem(method, &keys, &answers))
        };
        prop_assert_eq!(script(&efficiency.1), [Correct; 4]);
        prop_assert_ne!(script(&rounded(&(&efficiency.0 - ratio(1, 40)), 4).1)[1], Correct);
    }
}

#[test]
fn rounding_is_followed_through_values_that_were_not_asked() {
    let answers = [("entropy", "1.74"), ("redundancy", "0.571 %")];
    assert_eq!(verdicts(on_problem("huffman", FOUR, &answers)), [Correct, Correct]);
    assert_told("huffman", FOUR, answers[1], Wrong, "γ = 1 − η");
    let short = [("entropy", "1.74"), ("redundancy", "0.0057")];
    assert_eq!(verdicts(on_problem("huffman", FOUR, &short)), [Correct, Close]);
    let rough = [("entropy", "1.7"), ("redundancy", "2.86 %")];
    assert_eq!(verdicts(on_problem("huffman", FOUR, &rough)), [Close, Follows]);
}

#[test]
fn rounding_excuses_no_value_of_another_code() {
    let answers = [("code", "00 01 10 110 111"), ("mean_length", "2.2"), ("variance", "1.36")];
    for ties in ["high", "low"] {
        let keys = [("source", "4 2 2 1 1"), ("ties", ties)];
        assert_eq!(verdicts(on_problem("huffman", &keys, &answers)), [Correct, Correct, Wrong]);
    }
}

#[test]
fn answers_carry_over_to_other_questions_on_the_source() {
    let script = |answers: Pairs| verdicts(mark(preset("gharbi/two-codes").questions, answers));
    assert_eq!(script(&[("entropy", "1.88"), ("a_redundancy", "37.33 %")]), [Correct, Correct]);
    assert_eq!(script(&[("entropy", "1.5"), ("a_efficiency", "50 %")]), [Wrong, Follows]);
    assert_eq!(script(&[("b_mean_length", "2.5"), ("a_efficiency", "75.1 %")]), [Wrong, Wrong]);
}

#[test]
fn a_wrong_width_is_followed_to_the_codeword() {
    let answers = [("width", "1/4"), ("low", "0.5"), ("codeword_length", "3"), ("codeword", "101")];
    let marks = on_problem("arithmetic", &[("source", "0.5 0.3 0.2"), ("message", "ba")], &answers);
    assert_eq!(verdicts(marks), [Wrong, Correct, Follows, Follows]);
}

#[test]
fn entries_must_hold_together() {
    let script = |answers: Pairs| verdicts(on_problem("huffman", &[("source", "1 1 1")], answers));
    assert_eq!(script(&[("code.a", "1"), ("code.b", "01")]), [Correct, Correct]);
    assert_eq!(script(&[("code.a", "1"), ("code.b", "10")]), [Wrong, Wrong]);
    assert_eq!(script(&[("lengths.a", "1"), ("code.b", "0"), ("lengths.c", "2")]), [Wrong, Wrong, Correct]);
    assert_eq!(script(&[("lengths.a", "2"), ("lengths.b", "2"), ("lengths.c", "2")]), [Wrong; 3]);
    assert_eq!(script(&[("lengths.a", "1"), ("code.a", "00")]), [Wrong, Wrong]);
    assert_eq!(script(&[("lengths", "1 2 2"), ("code.b", "0")]), [Correct, Wrong]);
    let too_long = [("lengths.a", "1"), ("lengths.b", "2"), ("lengths.c", "4"), ("mean_length", "7/3")];
    assert_eq!(script(&too_long), [Correct, Correct, Wrong, Follows]);
}

#[test]
fn any_word_that_leaves_room_suits_given_lengths() {
    let script = |answers: Pairs| verdicts(on_problem("kraft", &[("lengths", "1 2 2")], answers));
    assert_eq!(script(&[("code.b", "01"), ("code.c", "00")]), [Correct, Correct]);
    assert_eq!(script(&[("code.b", "01"), ("code.c", "10")]), [Wrong, Wrong]);
    assert_eq!(script(&[("code.a", "00")]), [Wrong]);
}

const TWO_CODES: &str = r#"
    problem = { method = "huffman", source = "4 2 2 1 1" }
    question = [
        { id = "one", ask = "code" },
        { id = "one_variance", ask = "variance" },
        { id = "two", ask = "code", differs_from = "one" },
        { id = "two_variance", ask = "variance" },
        { id = "two_mean", ask = "mean_length" },
    ]"#;

#[test]
fn another_code_needs_another_shape() {
    let script = |answers: Pairs| verdicts(mark(load("", TWO_CODES).unwrap().questions, answers));
    let first = ("one", "00 01 10 110 111");
    assert_eq!(script(&[first, ("two", "0 10 110 1110 1111"), ("two_variance", "1.36")]), [Correct; 3]);
    let mirrored = [first, ("two", "11 01 10 000 001"), ("two_variance", "0.16"), ("two_mean", "2.2")];
    assert_eq!(script(&mirrored), [Correct, Wrong, Follows, Correct]);
    assert_eq!(script(&[("one_variance", "1.36"), ("two", first.1)]), [Correct, Correct]);
}

#[test]
fn differs_from_is_saved_and_checked() {
    let exercise = load("", TWO_CODES).unwrap();
    assert_eq!(load("", &exercise.to_toml()).unwrap(), exercise);
    let fault = |from, to| english(&load("", &TWO_CODES.replace(from, to)).unwrap_err()[0].message);
    assert!(fault("from = \"one\"", "from = \"two\"").contains("No earlier question"));
    assert!(fault("from = \"one\"", "from = \"one_variance\"").contains("whole code"));
    let solution = exercise.problem.solve().unwrap().into();
    assert!(
        lint::repeats(
            &exercise.questions[2],
            &exercise.questions,
            Solved { problem: &exercise.problem, solution: &solution }
        )
        .is_some()
    );
}

#[test]
fn other_conventions_are_close_and_named() {
    assert_told("huffman", FOUR, ("code", "0 10 110 111"), Close, "sorted");
    assert_told("huffman", FOUR, ("lengths", "1 2 3 3"), Close, "sorted");
    assert_told("huffman", FOUR, ("code", "a=0 b=10 c=110 d=111"), Wrong, "Swapping");
    assert_told("huffman", FOUR, ("gain_ratio", "1 - 1.75/8"), Close, "8 bits");
    assert_told("huffman", FOUR, ("gain_ratio", "87.5 %"), Close, "coded size to the original");
    assert_told("huffman", FOUR, ("gain_ratio", "1.14"), Close, "original size to the coded");
    assert_told("lz78", &[("message", "abab")], ("original_length", "32"), Close, "8 bits");
    assert_told("integer", &[("value", "9")], ("encoded", "00100001"), Close, "scheme = delta");
    assert_told("integer", &[("value", "9"), ("scheme", "gamma")], ("encoded", "00100001"), Wrong, "states scheme");
}

#[test]
fn slips_are_named() {
    assert_told("huffman", FOUR, ("entropy", "log2(4)"), Wrong, "log₂N");
    assert_told("huffman", FOUR, ("entropy", "2.265"), Wrong, "plain average");
    assert_told("huffman", FOUR, ("entropy", "9.06"), Wrong, "plain sum");
    assert_told("shannon", FOUR, ("entropy", "1.85"), Wrong, "mean length");
    assert_told("shannon", FOUR, ("efficiency", "1.062"), Wrong, "inverse");
    assert_told("huffman", FOUR, ("mean_length", "7"), Wrong, "L = Σ p·l");
    let pair = [("source", "1/2 1/2"), ("against", "1/4 3/4")];
    assert_told("divergence", &pair, ("divergence", "1.21"), Wrong, "cross entropy");
    assert_told("divergence", &pair, ("divergence", "0.189"), Wrong, "swapped");
    assert_told("classify", &[("code", "0 01 11")], ("uniquely_decodable", "no"), Wrong, "not prefix can still");
    assert_told("classify", &[("code", "0 01 10")], ("uniquely_decodable", "yes"), Wrong, "Kraft");
    assert_told("classify", &[("code", "0 10 11")], ("prefix", "no"), Wrong, "prefix of another");
}

#[test]
fn a_slip_does_not_confirm_the_answer_to_an_open_question() {
    let feedback = |mean| on_problem("shannon", FOUR, &[("entropy", "1.85"), ("mean_length", mean)]).remove(0).1;
    assert!(feedback("1.85").contains("mean length"));
    assert!(!feedback("").contains("mean length"));
    let code = [("code", "0 01 11")];
    let feedback =
        |prefix| on_problem("classify", &code, &[("uniquely_decodable", "no"), ("prefix", prefix)]).remove(0).1;
    assert!(feedback("no").contains("not prefix"));
    assert!(!feedback("").contains("prefix"));
}

/// The strings that would tell a student the answer to a question.
fn telltales(marker: &Marker, question: usize) -> Vec<String> {
    let Some(asked) = marker.asked(question) else { return Vec::new() };
    let strings = match asked.kind {
        Kind::YesNo => Vec::new(),
        Kind::Parses => {
            let spaced = |parse: &Value| parse.items().into_iter().filter_map(Value::string).join(" ");
            asked.value.items().into_iter().map(spaced).collect()
        }
        _ => vec![english(&asked.model(usize::MAX)), english(&asked.value.text(usize::MAX))],
    };
    strings.into_iter().filter(|string| string.chars().count() > 2).collect()
}

#[test]
fn no_feedback_on_a_preset_quotes_the_answer_to_an_open_question() {
    let mut sentences = 0;
    for file in presets() {
        let marker = Marker::new(file.open().ok().unwrap().questions, None).unwrap();
        let all = 0..marker.questions.len();
        let models = all.clone().filter_map(|question| marker.model(question, usize::MAX)).map(|model| english(&model));
        let tries = models.chain(["yes", "no", "none"].map(String::from)).unique().collect_vec();
        for (question, answer) in all.clone().cartesian_product(&tries) {
            let script = all.clone().map(|other| (other == question).then_some(answer.as_str())).collect_vec();
            let Some(mark) = marker.mark(&script).remove(question).filter(|mark| mark.verdict != Unreadable) else {
                continue;
            };
            let Some(feedback) = mark.feedback.as_ref().map(english) else { continue };
            let words = |text: &str| format!(" {} ", text.replace(['“', '”', '(', ')', ','], " ").replace(". ", " "));
            for secret in all.clone().filter(|&other| other != question).flat_map(|other| telltales(&marker, other)) {
                let is_told = words(&format!("{feedback} ")).contains(&words(&secret)) && !answer.contains(&secret);
                assert!(!is_told, "{} {}={answer}: {feedback}", file.id, marker.questions[question].id);
            }
            sentences += 1;
        }
    }
    assert!(sentences > 100);
}

#[test]
fn a_correct_witness_is_read_out_only_once_the_readings_are_found() {
    let feedback = |answers: Pairs| mark(preset("td2/ambiguous").questions, answers).remove(0).1;
    assert_eq!(feedback(&[("witness", "010")]), "");
    assert!(feedback(&[("witness", "010"), ("parses", "ac; ba")]).contains("a c"));
}
