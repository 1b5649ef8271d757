//! The answers that the program prints are correct, and spoilt ones are not.

use super::*;
use crate::exercise::drill::Drill;
use crate::formulas::Solve;
use crate::methods;
use crate::problem::values::{Kind, Value};
use crate::text::{Lang, Style};

/// An answer that no valid code, rounding or convention makes right.
fn spoilt(marker: &Marker, question: usize, model: &str) -> String {
    if let Some(wrong) = marker.questions[question].choices.iter().position(|choice| !choice.correct) {
        return english(&crate::exercise::choices::label(wrong));
    }
    let asked = marker.asked(question).unwrap();
    let beyond = |value: &Value| {
        value.fraction().map_or("1".into(), |number| (number.floor().to_integer() * 3u8 + 77u8).to_string())
    };
    match (asked.kind, asked.value) {
        (_, Value::Bool(holds)) => (!holds).to_string(),
        (Kind::Tag | Kind::Share, _) => "-5".into(),
        (_, Value::Quantity(_) | Value::Integer(_)) => beyond(asked.value),
        (Kind::Each(_) | Kind::Lengths, value) => value.items().into_iter().map(beyond).join(" "),
        (Kind::Table, _) => format!("7{model}"),
        (Kind::Code, Value::Map(_)) => format!("{model}00"),
        (Kind::Phrasebook, _) => format!("{model}0"),
        (Kind::Indices | Kind::Numbers | Kind::States, _) => format!("{model} 1"),
        (Kind::Expansion, _) => "0.(0010110111)".into(),
        (Kind::Digits | Kind::Shortest | Kind::Message, _) => model.repeat(9),
        _ if model == "∅" => "0110100".into(),
        _ => "none".into(),
    }
}

fn assert_own_answers_pass(id: &str, questions: Vec<Question>, lang: Lang) {
    let marker = Marker::new(questions, None).unwrap();
    let style = Style { lang, ..Style::default() };
    let models = (0..marker.questions.len())
        .map(|question| marker.model(question, usize::MAX).map(|model| style.string(&model)))
        .collect_vec();
    let together = marker.mark(&models.iter().map(Option::as_deref).collect_vec());
    for (question, (model, mark)) in models.iter().zip(together).enumerate() {
        let (Some(model), Some(mark), ask) = (model, mark, &marker.questions[question].ask) else { continue };
        assert_eq!(mark.verdict, Correct, "{id} {ask} = {model}: {:?}", mark.feedback.as_ref().map(english));
        let spoilt = spoilt(&marker, question, model);
        assert_ne!(verdict(&marker, question, &spoilt), Correct, "{id} {ask} = {spoilt}");
    }
}

#[test]
fn presets_accept_their_own_answers_and_no_spoilt_one() {
    for (file, lang) in presets().iter().cartesian_product([Lang::En, Lang::Fr]) {
        assert_own_answers_pass(&file.id, file.open().ok().unwrap().questions, lang);
    }
}

#[test]
fn drills_accept_their_own_answers_and_no_spoilt_one() {
    for (&method, seed) in methods::ALL.iter().cartesian_product(0..100) {
        let exercise = Drill { method, level: seed as usize % 3 + 1, seed }.exercise().unwrap();
        assert!(!exercise.questions.is_empty(), "{}", exercise.id);
        assert_eq!(crate::exercise::load(&exercise.id, &exercise.to_toml()).ok(), Some(exercise.clone()));
        let every_value = questions_on(&exercise.problem, &exercise.problem.solve().unwrap(), Asking::Everything);
        assert_own_answers_pass(&exercise.id, every_value, if seed % 2 == 0 { Lang::En } else { Lang::Fr });
    }
}

#[test]
fn presets_have_no_lint_finding() {
    assert_eq!(presets().iter().flat_map(lint::findings).map(|finding| english(&finding)).collect_vec(), [""; 0]);
}
