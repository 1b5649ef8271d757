//! The sentence that asks for a value, in drills and on a problem that comes without questions.

use super::Question;
use crate::formulas::Solve;
use crate::formulas::Stated;
use crate::input::number::is_digits;
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};

/// The wording of a question that has no prompt.
pub(super) fn of(question: &Question) -> Text {
    let (name, entry) = question.target();
    if let Some(sentence) = question.problem.question_on_formula(name) {
        return sentence;
    }
    let Ok(spec) = question.problem.value(name) else { return msg::ask_proof() };
    let is_phrase = |entry: &str| {
        let solution = question.problem.solve().ok();
        let dictionary = solution.as_ref().and_then(|solution| solution.value(name));
        matches!(dictionary, Some(Value::Map(entries)) if entries.iter().any(|(phrase, _)| &**phrase == entry))
    };
    let sentence = match entry {
        Some(index) if spec.kind == Kind::Entries && is_digits(index) && !is_phrase(index) => {
            Some(msg::ask_entry_at(index))
        }
        Some(rank) if matches!(spec.kind, Kind::Indices | Kind::Numbers | Kind::States) => {
            Some(msg::ask_item_at(rank, (spec.label)()))
        }
        Some(entry) => spec.entry_question.map(|ask| ask(Text::symbol(entry))),
        None => spec.question.map(|ask| ask(&question.problem)),
    };
    sentence.unwrap_or_else(|| msg::ask_value(question.label()))
}
#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use crate::exercise::Question;
    use crate::methods;
    use crate::problem::Problem;
    use crate::problem::values::Kind;
    use crate::testing::problem;
    use crate::text::Prose;

    #[test]
    fn every_value_of_every_method_is_asked_in_a_sentence_of_its_own() {
        for method in methods::ALL {
            let (problem, mut sentences) = (Problem::example(method), Vec::new());
            for spec in method.values {
                let has_entries = matches!(spec.kind, Kind::Code | Kind::Lengths | Kind::Entries | Kind::Each(_));
                let entry = has_entries.then(|| spec.entry_question.map(|ask| ask("a".into())));
                for text in [spec.question.map(|ask| ask(&problem))].into_iter().chain(entry) {
                    let Prose { en, fr } = Prose::of(&text.unwrap_or_else(|| panic!("{} {}", method.name, spec.name)));
                    sentences.extend([en, fr]);
                }
            }
            for sentence in &sentences {
                let is_whole = sentence.starts_with(char::is_uppercase) && sentence.ends_with(['?', '.']);
                assert!(is_whole && sentence.split(' ').count() >= 4 && !sentence.contains(':'), "{sentence}");
            }
            assert_eq!(sentences.iter().duplicates().next(), None, "{}", method.name);
        }
    }

    #[test]
    fn a_sentence_names_the_figures_that_it_depends_on() {
        let wording = |problem: Problem, ask| Prose::of(&Question::about(&problem, ask).wording());
        assert_eq!(wording(problem("classify", &[]), "prefix").fr, "Ce code est-il préfixe ?");
        assert_eq!(wording(problem("huffman", &[]), "code.b").en, "What is the codeword of b?");
        assert!(wording(problem("kraft", &[("spare", "5")]), "spare").en.contains("words of length 5"));
        assert!(wording(problem("dyadic", &[("radix", "3")]), "period").en.starts_with("In radix 3"));
    }
}
