//! Random input through the readers, the solvers, the checker and the writers.

use crate::formulas::Solve;
use proptest::prelude::*;

use crate::check::{Marker, lint};
use crate::document::SolutionReport;
use crate::exercise::drill::{Asking, Drill, questions_on};
use crate::exercise::library::{File, presets};
use crate::exercise::{Exercise, answers, load};
use crate::input::{self, WrongSum, formula};
use crate::methods;
use crate::render;
use crate::testing::{SCRAPS, english, seeded};
use crate::text::{Style, glyphs};

/// Where to edit a text, how many characters to remove there, and what to put in.
type Edits = Vec<(usize, usize, &'static str)>;

fn edits(most: usize) -> impl Strategy<Value = Edits> {
    prop::collection::vec(
        (any::<usize>(), prop_oneof![8 => 0..3usize, 1 => Just(40)], prop::sample::select(SCRAPS)),
        1..most,
    )
}

fn edited(text: &str, edits: &Edits) -> String {
    let mut glyphs: Vec<char> = text.chars().collect();
    for (place, removed, scrap) in edits {
        let start = place % (glyphs.len() + 1);
        glyphs.splice(start..glyphs.len().min(start + removed), scrap.chars());
    }
    glyphs.into_iter().collect()
}

fn drill() -> impl Strategy<Value = Exercise> {
    (0..methods::ALL.len(), 1..=3usize, any::<u64>())
        .prop_map(|(method, level, seed)| Drill { method: methods::ALL[method], level, seed }.exercise().unwrap())
}

/// Formulas that are well formed, though many have no value.
fn formulas() -> impl Strategy<Value = String> {
    const NUMBERS: &[&str] = &["0", "1", "2", "3", "0.25", "999", "1e-300", "7.25 10^-3", "⅓", "e", "50 %", "0.(3)"];
    const SHAPES: &[&str] = &[
        "A + B",
        "A − B",
        "A × B",
        "(A)/(B)",
        "(A)^(B)",
        "-(A)",
        "(A)!",
        "√(A)",
        "exp(A)",
        "ln(A)",
        "log₂(A)",
        "log(A ; B)",
        "⌈A⌉",
        "floor(A)",
        "abs(A)",
        "min(A ; B)",
        "C(A ; B)",
        "h(A)",
        "\\frac{A}{B}",
    ];
    prop::sample::select(NUMBERS).prop_map(String::from).prop_recursive(4, 16, 2, |inner| {
        (prop::sample::select(SHAPES), inner.clone(), inner)
            .prop_map(|(shape, first, second)| shape.replace('A', &first).replace('B', &second))
    })
}

/// Text made of scraps alone, or of the few signs that give a table its shape.
fn scraps() -> impl Strategy<Value = String> {
    const SIGNS: &[&str] = &[
        ",", ",", ";", "\t", "|", " ", "  ", "\n", "\n", "\n", "=", "(", ")", "(,)", "\",;\"", "0", "1", "a", "total",
        "p",
    ];
    let of = |pieces| prop::collection::vec(prop::sample::select(pieces), 0..24).prop_map(|scraps| scraps.concat());
    prop_oneof![of(SCRAPS), of(SIGNS)]
}

/// Whether a refusal is safe to show, and points at whole characters of the text.
fn is_sound(error: &input::Error, text: &str) -> bool {
    is_harmless(&english(&error.message)) && error.span.clone().is_none_or(|span| text.get(span).is_some())
}

fn is_harmless(text: &str) -> bool {
    !text.chars().any(|glyph| glyph != '\n' && glyphs::is_hidden(glyph))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_problem_is_solved_or_refused_at_its_place(exercise in drill(), key in any::<usize>(), edits in edits(6)) {
        let mut problem = exercise.problem;
        let keys: Vec<_> = problem.method.inputs.iter().copied().chain(problem.method.keys()).collect();
        let key = keys[key % keys.len()];
        problem.replace(key, &edited(problem.typed(key), &edits), &[]);
        let exercise = Exercise::bare(problem);
        prop_assert_eq!(load("", &exercise.to_toml()).ok().map(|loaded| loaded.problem), Some(exercise.problem.clone()));
        match exercise.problem.solve() {
            Ok(solution) => {
                let mut out = Vec::new();
                let report = SolutionReport { exercise: &exercise, solution: &solution, steps: solution.working.steps() < 40 };
                if solution.working.items() < 300 {
                    for format in render::Format::ALL { let _ = report.write(format, Style::default(), false, &mut out); }
                }
                prop_assert!(is_harmless(&String::from_utf8(out).unwrap()));
            }
            Err(error) => prop_assert!(error.key.is_some() && is_harmless(&english(&error.message))),
        }
    }

    #[test]
    fn a_formula_has_a_value_or_is_refused_at_its_place(formula in formulas(), edits in edits(3), scraps in scraps()) {
        for text in [edited(&formula, &edits), formula, scraps] {
            let tree = formula::parse(&text, &["a", "é", "x1"]);
            if let Err(error) = tree.and_then(|tree| formula::evaluate(&tree, &text, &formula::NoNames)) {
                prop_assert!(is_sound(&error, &text), "{text:?}: {error:?}");
            }
        }
    }

    #[test]
    fn a_formula_less_itself_is_never_far_from_zero(formula in formulas()) {
        if let Ok(difference) = input::number::read(&format!("({formula}) - ({formula})")) {
            prop_assert_eq!(difference.value, crate::exact::whole(0));
        }
    }

    #[test]
    fn scraps_are_read_or_refused_at_their_place(text in scraps()) {
        let errors = [
            input::source::read(&text, WrongSum::Normalize).err(),
            input::code::read(&text, 2).err(),
            input::matrix::joint(&text, WrongSum::Normalize).err(),
            input::matrix::transitions(&text, WrongSum::Refuse).err(),
        ];
        for error in errors.iter().flatten() {
            prop_assert!(is_sound(error, &text), "{error:?}");
        }
    }

    #[test]
    fn any_answers_get_a_verdict(exercise in drill(), edits in edits(4), spoilt in any::<u32>()) {
        let marker = Marker::new(questions_on(&exercise.problem, &exercise.problem.solve().unwrap(), Asking::Everything), None).unwrap();
        let answer = |question: usize| {
            let model = english(&marker.model(question, usize::MAX).unwrap());
            if spoilt >> question & 1 == 1 { edited(&model, &edits) } else { model }
        };
        let answers: Vec<String> = (0..marker.questions.len()).map(answer).collect();
        for mark in marker.mark(&answers.iter().map(|answer| Some(answer.as_str())).collect::<Vec<_>>()) {
            prop_assert!(crate::document::marks::explanation(&mark.unwrap()).all(|line| is_harmless(&english(&line))));
        }
    }

    #[test]
    fn a_damaged_file_gives_findings_or_an_exercise(preset in any::<usize>(), drill in drill(), edits in edits(3)) {
        let presets = presets();
        let text = presets.get(preset % (presets.len() * 4)).map_or_else(|| drill.to_toml(), |file| file.text.clone().unwrap().into());
        let text = edited(&text, &edits);
        let _ = answers::read(&text, &|name| name.len() > 2);
        let file = File { id: "x".into(), name: "x".into(), text: Ok(text.into()) };
        let findings = lint::findings(&file);
        prop_assert!(file.open().is_ok() || !findings.is_empty());
        prop_assert!(findings.iter().all(|finding| is_harmless(&english(finding))));
    }
}

#[test]
fn a_key_that_holds_only_a_byte_order_mark_is_unset() {
    assert_eq!(crate::testing::problem("fano", &[("message", "\u{feff}")]), crate::testing::problem("fano", &[]));
}
