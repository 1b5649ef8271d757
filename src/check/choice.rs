//! Marks a multiple-choice question. A choice is named by its letter, its rank or its text.

use itertools::Itertools;

use super::{Mark, Verdict};
use crate::exact;
use crate::exercise::Choice;
use crate::exercise::choices::{label, letter};
use crate::input::number;
use crate::text::{Lang, Style, Text, glyphs, msg};

/// Words that may stand around letters.
const FILLERS: [&str; 10] =
    ["and", "et", "answer", "answers", "reponse", "reponses", "choice", "choix", "option", "la"];

/// A text without what two ways of typing it may differ by.
fn bare(text: &str) -> String {
    let ascii = glyphs::to_ascii(text);
    ascii.trim().trim_end_matches('.').replace(|glyph: char| glyph.is_whitespace() || glyph == '$', "")
}

/// The text of a choice as it is written and as it is shown, in both languages.
fn spellings(choice: &Choice) -> [String; 4] {
    let shown = |lang| Style { lang, ..Style::default() }.string(&Text::from(&choice.text));
    [choice.text.en.clone(), choice.text.fr.clone(), shown(Lang::En), shown(Lang::Fr)]
}

/// The choice that alone has this text: to the letter, or else in any case, or else as the same number.
fn by_text(choices: &[Choice], typed: &str) -> Option<usize> {
    let only = |matches: &dyn Fn(&str) -> bool| {
        choices.iter().positions(|choice| spellings(choice).iter().any(|text| matches(text))).exactly_one().ok()
    };
    let value_of = |text: &str| number::read(text).ok().map(|number| number.value);
    let (wanted, value) = (bare(typed), value_of(typed));
    only(&|text| bare(text) == wanted).or_else(|| only(&|text| bare(text).eq_ignore_ascii_case(&wanted))).or_else(
        || only(&|text| value_of(text).zip(value.as_ref()).is_some_and(|(own, typed)| exact::equal(&own, typed))),
    )
}

/// The choice with this letter or rank. Among choices that are numbers, a number is never a rank.
fn by_label(choices: &[Choice], word: &str) -> Option<usize> {
    let has_numbers = || choices.iter().any(|choice| bare(&choice.text.en).starts_with(|c: char| c.is_ascii_digit()));
    let by_rank = || word.parse::<usize>().ok().filter(|_| !has_numbers())?.checked_sub(1);
    let by_letter = (0..choices.len()).find(|&place| word.eq_ignore_ascii_case(&letter(place).to_string()));
    by_letter.or_else(by_rank).filter(|&place| place < choices.len())
}

/// `a`, `(a), (c)`, `1 et 3`.
fn by_labels(choices: &[Choice], typed: &str) -> Option<Vec<usize>> {
    let lower = glyphs::to_ascii(typed).to_lowercase();
    let words = lower.trim_end_matches('.').split(|glyph: char| glyph.is_whitespace() || ",;:()[]&".contains(glyph));
    let labels = words.filter(|word| !word.is_empty() && !FILLERS.contains(word));
    let places: Vec<usize> = labels.map(|word| by_label(choices, word)).collect::<Option<_>>()?;
    (!places.is_empty()).then(|| places.into_iter().sorted().dedup().collect())
}

/// `(b) its text`.
fn by_label_and_text(choices: &[Choice], typed: &str) -> Option<usize> {
    let (word, text) = typed.trim_start_matches('(').split_once([')', '.', ':', ' '])?;
    by_label(choices, word).filter(|&place| by_text(choices, text.trim()) == Some(place))
}

/// The places of the choices that an answer names, in order.
pub(crate) fn chosen(choices: &[Choice], typed: &str) -> Result<Vec<usize>, Text> {
    let typed = typed.trim();
    let in_full = by_label_and_text(choices, typed);
    if let Some(place) = in_full.filter(|_| typed.contains(')')) {
        return Ok(vec![place]);
    }
    match (by_text(choices, typed), by_labels(choices, typed)) {
        // A label as it is shown is always a label, so that there is a way to name every choice.
        (_, Some(places)) if typed.starts_with('(') && typed.ends_with(')') && places.len() == 1 => Ok(places),
        (Some(place), Some(places)) if places != [place] => {
            Err(msg::choice_ambiguous(label(place), labels(places.into_iter())))
        }
        (Some(place), _) => Ok(vec![place]),
        (None, Some(places)) => Ok(places),
        (None, None) => in_full
            .map(|place| vec![place])
            .ok_or_else(|| msg::not_a_choice(letter(choices.len().saturating_sub(1)).to_string())),
    }
}

fn labels(places: impl Iterator<Item = usize>) -> Text {
    Text::list(places.map(label), ", ")
}

/// Some choices as they could be typed: one with its text, several by their labels.
fn written(choices: &[Choice], places: &[usize]) -> Text {
    match *places {
        [place] => choices[place].listed(place),
        _ => labels(places.iter().copied()),
    }
}

fn right_places(choices: &[Choice]) -> Vec<usize> {
    choices.iter().positions(|choice| choice.correct).collect()
}

/// The right answer.
pub(super) fn model(choices: &[Choice]) -> Text {
    written(choices, &right_places(choices))
}

/// Whether more than one choice must be named.
pub(crate) fn takes_several(choices: &[Choice]) -> bool {
    right_places(choices).len() > 1
}

/// How to type an answer.
pub(super) fn form(choices: &[Choice]) -> Text {
    if takes_several(choices) { msg::form_choices() } else { msg::form_choice() }
}

/// The mark of an answer. A wrong one is told only about the wrong choices that it names.
pub(super) fn mark(choices: &[Choice], answer: Option<&str>) -> Mark {
    let places = match answer.filter(|text| !text.trim().is_empty()).map(|text| chosen(choices, text)) {
        None => return Mark::plain(Verdict::Missing, None),
        Some(Err(why)) => return Mark::plain(Verdict::Unreadable, Some(why)),
        Some(Ok(places)) => places,
    };
    let reasons = |places: &[usize]| Text::list(places.iter().map(|&place| choices[place].explained(place)), " ");
    let wrong = places.iter().copied().filter(|&place| !choices[place].correct).collect_vec();
    let (verdict, feedback) = if places == right_places(choices) {
        (Verdict::Correct, reasons(&places))
    } else if places.len() > 1 && !takes_several(choices) {
        (Verdict::Wrong, msg::only_one_choice())
    } else if wrong.is_empty() {
        (Verdict::Wrong, msg::choices_incomplete())
    } else {
        (Verdict::Wrong, reasons(&wrong))
    };
    Mark { read_as: Some(written(choices, &places)), ..Mark::plain(verdict, Some(feedback)) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::english;
    use crate::text::Prose;

    /// A star marks a right choice.
    fn offer(texts: &[&str]) -> Vec<Choice> {
        let choice = |text: &&str| Choice {
            text: Prose::same(text.trim_start_matches('*')),
            correct: text.starts_with('*'),
            reason: Some(Prose::same(&format!("Because of {text}."))),
        };
        texts.iter().map(choice).collect()
    }

    fn verdicts(choices: &[Choice], expected: Verdict, answers: &[&str]) {
        for answer in answers {
            assert_eq!(mark(choices, Some(answer)).verdict, expected, "{answer}");
        }
    }

    #[test]
    fn a_choice_is_named_by_its_letter_its_rank_or_its_text() {
        let choices = offer(&["It is singular.", "*$K <= 1$", "Préfixe"]);
        let model = english(&model(&choices));
        verdicts(&choices, Verdict::Correct, &["b", "B", "(b)", "b)", "2", "réponse b", "K <= 1", "K ≤ 1", &model]);
        verdicts(&choices, Verdict::Wrong, &["a", "3", "it is singular", "prefixe", "a b"]);
        verdicts(&choices, Verdict::Unreadable, &["d", "0", "4", "1.2", "no idea", "a) K <= 1", "not b", "()"]);
        verdicts(&choices, Verdict::Missing, &[" "]);
    }

    #[test]
    fn a_text_is_never_taken_for_a_label() {
        let numbers = offer(&["2", "*1", "1/2"]);
        verdicts(&numbers, Verdict::Correct, &["1", "b", "1.0"]);
        verdicts(&numbers, Verdict::Wrong, &["2", "0,5"]);
        verdicts(&numbers, Verdict::Unreadable, &["3"]);
        let symbols = offer(&["b", "*a", "c"]);
        verdicts(&symbols, Verdict::Unreadable, &["a", "b"]);
        verdicts(&symbols, Verdict::Correct, &["(b)", "(b) a"]);
    }

    #[test]
    fn several_right_choices_must_all_be_named() {
        let choices = offer(&["*one", "two", "*three"]);
        verdicts(&choices, Verdict::Correct, &["a c", "c, a", "1 et 3", &english(&model(&choices))]);
        verdicts(&choices, Verdict::Wrong, &["a", "a b c"]);
        let feedback = english(&mark(&choices, Some("a b")).feedback.unwrap());
        assert_eq!(feedback, "(b) is wrong. Because of two.");
    }
}
