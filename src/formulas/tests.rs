//! Formulas are solved, refused and marked as a student would meet them.

use crate::formulas::Solve;
use crate::problem::results::Results;
use itertools::Itertools;

use crate::check::{Marker, Verdict};
use crate::exercise::drill::Asking;
use crate::exercise::{Exercise, Question};
use crate::problem::Problem;
use crate::testing::{english, problem};
use crate::text::{Form, Text};
use crate::view::Block;

fn huffman(formulas: &str) -> Problem {
    problem("huffman", &[("source", "0.4 0.3 0.2 0.1"), ("let", formulas)])
}

fn calc(formulas: &str) -> Problem {
    problem("calc", &[("let", formulas)])
}

/// The value of each formula: a fraction if it is one, else four decimals.
fn values(problem: &Problem) -> Vec<String> {
    let solution = problem.solve().unwrap();
    let shown = |number: &crate::exact::Real| match number.rational() {
        Some(exact) => exact.to_string(),
        None => english(&Text::number(number.clone(), Form::Decimal)),
    };
    solution.formulas.list.iter().map(|formula| shown(&formula.result)).collect()
}

/// The verdict and the feedback of the last answer.
fn marked(problem: &Problem, answers: &[(&str, &str)]) -> (Verdict, String) {
    let questions = answers.iter().map(|(name, _)| Question::about(problem, name)).collect();
    let texts = answers.iter().map(|(_, text)| Some(*text)).collect_vec();
    let mark = Marker::new(questions, None).ok().unwrap().mark(&texts).pop().flatten().unwrap();
    (mark.verdict, mark.feedback.as_ref().map_or_else(String::new, english))
}

#[test]
fn formulas_use_values_letters_entries_and_earlier_names() {
    let formulas = "bits = 1000*mean_length; bytes = ceil(bits/8)\nextra = lengths.d - lengths.a; gap = L - H";
    assert_eq!(values(&huffman(formulas)), ["1900", "238", "2", "0.0536"]);
    let spaced = problem("huffman", &[("text", "a a+a"), ("let", "n = lengths.\" \" + lengths.'+' + lengths.a")]);
    assert_eq!(values(&spaced), ["5"]);
    assert_eq!(values(&problem("rle", &[("message", "aaabb"), ("let", "n = tokens.2.1")])), ["2"]);
}

#[test]
fn a_name_keeps_its_closed_form_for_later_formulas() {
    assert_eq!(values(&calc("a = log2(3); b = 2^a; r = sqrt(2); s = r^2")), ["1.5850", "3", "1.4142", "2"]);
}

#[test]
fn capital_h_before_a_bracket_is_the_entropy_of_a_law() {
    let formulas = "a = H(1/2, 1/4, 1/4); b = H(0,5); c = H(0,4 ; 0,3 ; 0,2 ; 0,1) - H";
    assert_eq!(values(&huffman(formulas)), ["3/2", "1", "0"]);
}

#[test]
fn a_long_chain_of_sums_of_logarithms_stays_small() {
    let doublings = (1..30).map(|step| format!("a{step} = a{0} + a{0}", step - 1)).join("; ");
    let formulas = format!("a0 = entropy; {doublings}; ratio = a29/a0");
    assert_eq!(values(&huffman(&formulas)).pop(), Some((1 << 29).to_string()));
}

#[test]
fn a_comparison_gives_formulas_and_plots_its_own_values() {
    let keys =
        [("source", "p 1-p"), ("vary", "p = 1/4 in (0, 1)"), ("let", "gap = shannon - huffman"), ("plot", "sfe")];
    assert_eq!(values(&problem("compare", &keys)), ["1/4"]);
}

#[test]
fn short_names_do_not_hide_the_functions() {
    let formulas =
        "h = 2; i = 3h; c = h(1/2); x = ceil(i/4); e = 2x; all = e + x; C = C(4, 2); s = C*e; max = max(s, 1)";
    assert_eq!(values(&calc(formulas)), ["2", "6", "1", "2", "4", "6", "6", "24", "24"]);
}

#[test]
fn each_fault_is_named_at_its_place() {
    for (formulas, place, words) in [
        ("a = 2*mean_lenght", "mean_lenght", "mean_length"),
        ("a = x + 1", "x", "not a name"),
        ("bits = 1; b = bits2", "bits2", "not a name"),
        ("a = 1 - L(0.11)", "0.11", "not a function"),
        ("a = H(1/2, 1/4)", "H(1/2, 1/4)", "not defined"),
        ("a = (1 + 2", "", "not finished"),
        ("a = 2 3", "3", "not expected"),
        ("a = 1; a = 2", "a", "twice"),
        ("entropy = 2", "entropy", "already a value"),
        ("a = e; e = 2", "e", "before it is defined"),
        ("a = 2*code", "code", "not a number"),
        ("a = 2*code.a", "code.a", "not a number"),
        ("a = lengths + 1", "lengths", "lengths.a"),
        ("a = lengths.z", "lengths.z", "a b c d"),
        ("a = entropy.a", "entropy.a", "has none"),
        ("a = encoded_length", "encoded_length", "a message"),
        ("a = 1; b = 3 + 1/(a - 1)", "1/(a - 1)", "zero"),
    ] {
        let error = huffman(formulas).solve().err().unwrap();
        assert_eq!((error.key, &formulas[error.span.unwrap()]), (Some("let"), place));
        assert!(english(&error.message).contains(words), "{}", english(&error.message));
    }
    assert!(calc(&(0..41).map(|n| format!("a{n} = 1")).join(";")).solve().is_err());
}

#[test]
fn the_working_puts_in_the_numbers_and_keeps_a_fraction_whole() {
    let solution = huffman("ratio = 8/mean_length").solve().unwrap();
    let lines = Results(&solution).worked_out(solution.finished()).into_iter().filter_map(Block::into_line);
    let working = lines.map(|line| english(&line)).join("\n");
    assert!(working.contains("ratio = 8/mean_length = 8/(19/10) = 80/19 ≈ 4.2105"), "{working}");
}

#[test]
fn a_problem_without_questions_asks_its_formulas_but_not_its_data() {
    let marker = Marker::of(&Exercise::bare(calc("n = 27; word = ceil(log2(n))")), Asking::Usual).ok().unwrap();
    let wordings = marker.questions.iter().map(|question| english(&question.wording())).collect_vec();
    assert_eq!(wordings, ["Work out word = ⌈log₂(n)⌉, where n = 27."]);
}

#[test]
fn an_error_is_followed_through_formulas_that_were_not_asked() {
    let problem = huffman("bits = 1000*mean_length; bytes = ceil(bits/8); extra = lengths.d - lengths.a");
    assert_eq!(marked(&problem, &[("mean_length", "2.1"), ("bits", "2100")]).0, Verdict::Follows);
    assert_eq!(marked(&problem, &[("mean_length", "2.1"), ("bytes", "263")]).0, Verdict::Follows);
    assert_eq!(marked(&problem, &[("mean_length", "2.1"), ("bytes", "264")]).0, Verdict::Wrong);
    assert_eq!(marked(&problem, &[("lengths", "2 2 2 2"), ("extra", "0")]).0, Verdict::Follows);
    assert_eq!(marked(&problem, &[("lengths.d", "4"), ("extra", "3")]).0, Verdict::Follows);
    assert_eq!(marked(&problem, &[("lengths.d", "4"), ("bits", "2000")]).0, Verdict::Follows);
    assert_eq!(marked(&problem, &[("lengths.d", "2.5"), ("bits", "1800")]).0, Verdict::Wrong);
    assert_eq!(marked(&problem, &[("lengths.d", "3"), ("extra", "3")]).0, Verdict::Wrong);
}

#[test]
fn a_count_worked_out_from_a_rounded_answer_is_correct() {
    let problem = huffman("bytes = ceil(1000*entropy/8)");
    assert_eq!(marked(&problem, &[("entropy", "1.85"), ("bytes", "232")]).0, Verdict::Correct);
    assert_eq!(marked(&problem, &[("bytes", "232")]).0, Verdict::Wrong);
}

#[test]
fn any_valid_code_will_do_unless_the_student_gave_their_own() {
    let problem = problem("huffman", &[("source", "0.4 0.2 0.2 0.1 0.1"), ("let", "gap = lengths.e - lengths.a")]);
    for (answer, verdict) in [("1", Verdict::Correct), ("2", Verdict::Correct), ("3", Verdict::Correct)] {
        assert_eq!(marked(&problem, &[("gap", answer)]).0, verdict, "{answer}");
    }
    assert_eq!(marked(&problem, &[("gap", "4")]).0, Verdict::Wrong);
    assert_eq!(marked(&problem, &[("lengths", "1 3 3 3 3"), ("gap", "2")]).0, Verdict::Correct);
}

#[test]
fn answers_are_read_in_the_forms_that_students_use() {
    let problem = huffman("bits = 1000*L; bytes = ceil(bits/8); saving = 1 - L/8; percent = 100*saving");
    for (name, answer, verdict) in [
        ("bits", "1,900 bits", Verdict::Correct),
        ("bits", "1,9 kbit/s", Verdict::Correct),
        ("bits", "2.9 kbits", Verdict::Wrong),
        ("bytes", "238 octets", Verdict::Correct),
        ("bytes", "237.5", Verdict::Wrong),
        ("saving", "76.25 %", Verdict::Correct),
        ("saving", "76.25", Verdict::Close),
        ("percent", "76.25 %", Verdict::Correct),
        ("percent", "0.7625", Verdict::Close),
    ] {
        assert_eq!(marked(&problem, &[(name, answer)]).0, verdict, "{name} = {answer}");
    }
    let ternary = self::problem("huffman", &[("source", "1 1 1"), ("radix", "3"), ("let", "bits = 10*entropy")]);
    assert_eq!(marked(&ternary, &[("bits", "15.85 bits")]).0, Verdict::Correct);
}

#[test]
fn the_slips_of_a_formula_are_named() {
    let problem = huffman("bytes = ceil(1000*L/8); ratio = 8/L; cards = log2(52)");
    for (name, answer, words) in [
        ("bytes", "237", "rounded down"),
        ("bytes", "1900", "divide by 8"),
        ("ratio", "0.2375", "inverse"),
        ("cards", "3.95", "nats"),
    ] {
        let (verdict, feedback) = marked(&problem, &[(name, answer)]);
        assert!(verdict == Verdict::Wrong && feedback.contains(words), "{name} = {answer}: {feedback}");
    }
}

#[test]
fn a_given_name_serves_in_formulas_and_cannot_be_defined_again() {
    let given = crate::input::formula::Bindings::default().with("n", 5.into());
    let (solution, _) = super::solve_with(&calc("words = 2^n"), &given).unwrap();
    assert_eq!(solution.value("words").unwrap().fraction(), Some(crate::exact::whole(32)));
    assert!(super::solve_with(&calc("n = 3"), &given).is_err());
}

#[test]
fn a_sum_adds_the_entries_of_a_list() {
    let problem = huffman("s = sum(lengths); t = sum(lengths, lengths.a, s) mod 100");
    assert_eq!(values(&problem), ["9", "19"]);
    let solution = problem.solve().unwrap();
    assert_eq!(english(&super::figures::in_full(&solution.formulas.list[0])), "s = sum(lengths) = sum(1; 2; 3; 3) = 9");
    assert!(!solution.formulas.list[1].is_percentage);
    assert_eq!(marked(&problem, &[("s", "9.1")]).0, Verdict::Wrong);
    assert!(english(&huffman("s = sum(code)").solve().err().unwrap().message).contains("numbers alone"));
}

#[test]
fn sum_and_mod_give_way_to_names_once_those_are_defined() {
    assert_eq!(
        values(&calc("sum = 3; mod = 4; a = sum(1 + 1); b = 2 mod + sum; c = 5(mod)")),
        ["3", "4", "6", "11", "20"]
    );
    assert_eq!(values(&calc("m = 2; o = 3; d = 5; a = 2 mod")), ["2", "3", "5", "60"]);
    assert_eq!(values(&huffman("sum = sum(lengths); mod = sum mod 4")), ["9", "1"]);
}
