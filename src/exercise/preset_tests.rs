//! What every preset must keep to.

use itertools::Itertools;

use super::contents::{by_chapter, contents};
use super::library::presets;
use super::{Exercise, load};
use crate::text::{Lang, Prose, Style, Text};

/// The problems and questions of the first release, each exercise under a line `## id`.
const RELEASED: &str = include_str!("../../tests/stored/ca5b7c8/presets.txt");

/// Saved progress and answer files name exercises and questions by their ids.
#[test]
fn released_exercises_keep_their_ids_and_their_problems() {
    let presets = presets();
    let released = RELEASED.split("\n## ").skip(1).map(|part| part.split_once('\n').unwrap()).collect_vec();
    assert_eq!(released.len(), 47);
    for (id, text) in released {
        // These two now state the first index that they took by default.
        let stated = if matches!(id, "gharbi/digram" | "gharbi/lzw") { "first_index = 1\n" } else { "" };
        let then = load(id, &text.replacen("[problem]\n", &format!("[problem]\n{stated}"), 1)).unwrap();
        let now = presets.iter().find(|file| file.id == id).expect(id).open().expect(id);
        assert_eq!(now.problem, then.problem, "{id}");
        assert!(now.questions.len() >= then.questions.len(), "{id}");
        for (now, then) in now.questions.iter().zip(&then.questions) {
            assert_eq!((&now.id, &now.ask, &now.problem), (&then.id, &then.ask, &then.problem), "{id}");
        }
    }
}

#[test]
fn each_preset_has_a_place_and_a_number_of_its_own() {
    for chapter in by_chapter(&contents(presets())) {
        let orders = chapter.iter().map(|listed| listed.exercise.as_ref().ok().and_then(|exercise| exercise.order));
        assert!(orders.map(|order| order.expect("an order")).all_unique(), "{}", chapter[0].id);
        assert!(
            chapter.iter().map(|listed| listed.number.as_ref().expect(&listed.id)).all_unique(),
            "{}",
            chapter[0].id
        );
    }
}

/// Everything that an exercise says in words.
fn prose(exercise: &Exercise) -> Vec<&Prose> {
    let mut all = exercise.title.iter().chain(&exercise.statement).collect_vec();
    for question in &exercise.questions {
        all.extend(question.prompt.iter().chain(&question.hints).chain(&question.erratum).chain(&question.solution));
        all.extend(question.choices.iter().flat_map(super::Choice::prose));
    }
    all
}

/// A formula that cannot be read keeps its `$` signs on screen, and one written without them is not typeset.
#[test]
fn presets_write_their_mathematics_as_formulas_in_both_languages() {
    for file in presets() {
        for prose in prose(&file.open().expect(&file.id)) {
            for (lang, written) in [(Lang::En, &prose.en), (Lang::Fr, &prose.fr)] {
                let shown = Style { lang, ..Style::default() }.string(&Text::from(prose));
                assert!(!shown.contains('$'), "{}: {shown}", file.id);
                let words: String = written.split('$').step_by(2).collect();
                assert!(!words.contains(['^', '₂', '⌈', 'Σ', '≤', '≥', '≈']), "{}: {written}", file.id);
            }
        }
    }
}
