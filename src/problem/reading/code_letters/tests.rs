//! Codes in their own letters, from what is typed to what is shown and marked.

use crate::check::Verdict::*;
use crate::check::{Marker, Verdict};
use crate::document::SolutionReport;
use crate::exercise::drill::Asking;
use crate::exercise::{Exercise, Question};
use crate::formulas::Solve;
use crate::problem::Problem;
use crate::render::Format;
use crate::testing::{english, problem};
use crate::text::Style;

fn compass() -> Problem {
    problem("huffman", &[("source", "0.4 0.2 0.2 0.1 0.05 0.03 0.02"), ("letters", "N E S W"), ("message", "agd")])
}

fn written(problem: Problem, format: Format) -> String {
    let (solution, mut out) = (problem.solve().unwrap(), Vec::new());
    let report = SolutionReport { exercise: &Exercise::bare(problem), solution: &solution, steps: true };
    assert!(report.write(format, Style::default(), false, &mut out).is_ok());
    String::from_utf8(out).unwrap()
}

fn verdict(problem: &Problem, name: &str, answer: &str) -> (Verdict, String) {
    let marker = Marker::new(vec![Question::about(problem, name)], None).unwrap();
    let mark = marker.mark(&[Some(answer)]).remove(0).unwrap();
    (mark.verdict, mark.feedback.as_ref().map(english).unwrap_or_default())
}

#[test]
fn every_format_writes_the_letters() {
    for format in [Format::Text, Format::Json, Format::Csv, Format::Markdown, Format::Latex, Format::Dot, Format::Svg] {
        let written = written(compass(), format);
        assert!(written.contains("WW") && written.contains("WN"), "{written}");
    }
    assert!(written(compass(), Format::Json).contains(r#""encoded":"NWWWN""#));
}

#[test]
fn the_letters_set_the_radix_and_must_agree_with_it() {
    assert_eq!(compass().radix().unwrap(), 4);
    for (method, radix) in [("huffman", &[("radix", "2")][..]), ("fano", &[])] {
        let keys = [&[("source", "1 2 3"), ("letters", "x y z")], radix].concat();
        assert_eq!(problem(method, &keys).solve().err().unwrap().key, Some("letters"));
    }
}

#[test]
fn answers_and_feedback_are_in_letters() {
    assert_eq!(verdict(&compass(), "code", "W S E NN NE NS NW").0, Correct);
    assert_eq!(verdict(&compass(), "encoded", "N WW WN").0, Correct);
    let (clash, feedback) = verdict(&compass(), "code", "N E W WN WE WS WW");
    assert!(clash == Wrong && feedback.contains("WN (d)"), "{feedback}");
    let (stray, feedback) = verdict(&compass(), "code", "N E S ON OE OS OO");
    assert!(stray == Unreadable && feedback.contains("“O” is not a letter"), "{feedback}");
}

#[test]
fn morse_code_is_ambiguous() {
    let morse = problem("classify", &[("code", "e=. t=- a=.-"), ("letters", ". -"), ("decode", ".-")]);
    assert!(written(morse.clone(), Format::Json).contains(r#""witness":".-""#));
    for (name, answer) in
        [("witness", "..-"), ("parses", "a ; e t"), ("parses", ".- ; .|-"), ("uniquely_decodable", "no")]
    {
        assert_eq!(verdict(&morse, name, answer).0, Correct, "{answer}");
    }
}

#[test]
fn every_model_answer_is_right_in_any_letters() {
    for letters in ["a b", ". -", "1 0", "↑ ↓"] {
        let coded = problem("huffman", &[("source", "a=4 b=2 c=1 d=1"), ("message", "abd"), ("letters", letters)]);
        for problem in [coded, problem("kraft", &[("lengths", "1 2 3"), ("letters", letters)])] {
            let marker = Marker::of(&Exercise::bare(problem.clone()), Asking::Everything).unwrap();
            for (index, question) in marker.questions.iter().enumerate() {
                let model = english(&marker.model(index, usize::MAX).unwrap());
                assert_eq!(verdict(&problem, &question.ask, &model).0, Correct, "{letters}: {model}");
            }
        }
    }
}
