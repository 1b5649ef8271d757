//! What can be wrong with the choices of a question.

use crate::check::{Marker, Solved, Verdict};
use crate::exercise::Question;
use crate::exercise::choices::label;
use crate::text::{Style, Text, msg};

/// Choices without a reason and, if the question asks for a value, those that this value contradicts.
pub(super) fn findings(question: &Question, main: Solved) -> Vec<Text> {
    let open = Question { choices: Vec::new(), ..question.clone() };
    let marker = Marker::new(vec![open], Some(main)).ok();
    let mut findings = Vec::new();
    for (place, choice) in question.choices.iter().enumerate() {
        if choice.reason.is_none() {
            findings.push(msg::choice_without_reason(label(place)));
        }
        let typed = Style::default().string(&Text::from(&choice.text));
        let verdict = marker.as_ref().and_then(|marker| marker.mark(&[Some(&typed)]).pop()?).map(|mark| mark.verdict);
        match verdict {
            Some(Verdict::Wrong) if choice.correct => findings.push(msg::right_choice_is_not_the_value(label(place))),
            Some(Verdict::Correct) if !choice.correct => findings.push(msg::wrong_choice_is_the_value(label(place))),
            _ => {}
        }
    }
    findings
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use std::sync::Arc;

    use crate::exercise::load;
    use crate::testing::english;

    #[test]
    fn choices_are_compared_with_the_value_that_is_asked_for() {
        let text = "[problem]\nmethod = 'entropy'\nsource = '2 1 1'\n[[question]]\nask = 'entropy'\n\
                    choices = [{text = '3 bits', correct = true, reason = 'x'}, {text = '1.5 bits'}]";
        let exercise = load("", text).unwrap();
        let solution = Arc::new(exercise.problem.solve().unwrap());
        let findings =
            super::findings(&exercise.questions[0], super::Solved { problem: &exercise.problem, solution: &solution });
        let found: Vec<String> = findings.iter().map(english).collect();
        assert!(found[0].contains("(a) is marked correct") && found[1].contains("(b) has no reason"), "{found:?}");
        assert!(found[2].contains("(b) is not marked correct"), "{found:?}");
    }
}
