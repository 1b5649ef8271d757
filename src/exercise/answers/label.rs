//! What stands at the start of a line of an answer file: a name, a question's number, or a heading.

use crate::input::names::folded;

const QUESTION_WORDS: [&str; 6] = ["question", "q", "qu", "answer", "reponse", "rep"];
const EXERCISE_WORDS: [&str; 4] = ["exercise", "exercice", "exo", "ex"];
const STUDENT_WORDS: [&str; 12] = [
    "name",
    "names",
    "surname",
    "student",
    "author",
    "nom",
    "noms",
    "prenom",
    "etudiant",
    "etudiante",
    "eleve",
    "auteur",
];
/// Words that go with those, as in `first name` and `nom et prénom`.
const LINKING_WORDS: [&str; 11] =
    ["first", "last", "full", "family", "and", "et", "de", "l", "e", "famille", "complet"];
const DETAIL_WORDS: [&str; 16] = [
    "group",
    "groupe",
    "class",
    "classe",
    "date",
    "email",
    "mail",
    "courriel",
    "id",
    "number",
    "numero",
    "matricule",
    "td",
    "title",
    "titre",
    "promo",
];

/// How a line names a question.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    /// As it was written: `entropy`, `Q2`.
    pub typed: String,
    /// The number in it: `2`, or `1.3` for the third question of the first exercise.
    pub number: Option<String>,
}

/// What a line that is no answer tells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Heading {
    /// Whose answers these are.
    Student,
    /// Which exercise they answer.
    Exercise,
    /// The version of the file, or the `[answers]` of TOML.
    Format,
    /// A group, a date, an address.
    Detail,
}

impl Label {
    /// The label that is the whole of `typed`.
    pub fn new(typed: &str) -> Label {
        let typed = typed.trim().trim_matches(['"', '\'']);
        let number = numbered(typed).filter(|found| found.rest.is_empty()).map(|found| found.number);
        Label { typed: typed.into(), number }
    }

    pub(super) fn heading(&self) -> Option<Heading> {
        let name = folded(&self.typed);
        let words = || name.split(|glyph: char| !glyph.is_alphanumeric()).filter(|word| !word.is_empty());
        let is_student = |word: &str| STUDENT_WORDS.contains(&word);
        if EXERCISE_WORDS.contains(&name.as_str()) {
            Some(Heading::Exercise)
        } else if name == "format" || name == "answers" {
            Some(Heading::Format)
        } else if words().any(is_student) && words().all(|word| is_student(word) || LINKING_WORDS.contains(&word)) {
            Some(Heading::Student)
        } else {
            (words().count() <= 3 && words().any(|word| DETAIL_WORDS.contains(&word))).then_some(Heading::Detail)
        }
    }
}

/// What parts a label from its answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sign {
    /// `Q2`, `2)` or `2.`, which can only number a question.
    Numbering,
    /// `=`.
    Equals,
    /// `:` or an arrow.
    Colon,
    /// A dash, a tab, a comma or the bar of a table, which figures are written with too.
    Faint,
    /// Nothing but a space, as in `1.3 yes`.
    Space,
}

/// A line cut after its label.
#[derive(Clone, Debug)]
pub(super) struct Cut {
    pub label: Label,
    pub sign: Sign,
    pub rest: String,
}

impl Cut {
    fn new(label: &str, sign: Sign, rest: &str) -> Cut {
        Cut { label: Label::new(label), sign, rest: rest.trim().into() }
    }

    /// Whether its label could be a decimal number.
    pub fn is_decimal(&self) -> bool {
        self.sign != Sign::Numbering && self.label.number.as_ref().is_some_and(|number| number.contains('.'))
    }
}

/// What follows the first word of `text`, if that is one of `words`.
fn after_word<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    let (word, rest) = text.split_at(text.find(|glyph: char| !glyph.is_alphabetic()).unwrap_or(text.len()));
    let rest = rest.trim_start_matches(['.', '_', '#']).trim_start();
    words.contains(&folded(word).as_str()).then(|| rest.trim_start_matches("n°").trim_start())
}

/// A number such as `2`, `1.3` or `II.6a.2`, and what follows it.
fn leading_number(text: &str) -> Option<(&str, &str)> {
    let end = text.find(|glyph: char| !glyph.is_ascii_alphanumeric() && glyph != '.').unwrap_or(text.len());
    let number = text[..end].trim_end_matches('.');
    let is_digit = |glyph: char| glyph.is_ascii_digit();
    let after_letters = number.trim_start_matches(|glyph: char| glyph.is_ascii_uppercase());
    let is_number = after_letters.strip_prefix('.').unwrap_or(number).starts_with(is_digit);
    is_number.then(|| text.split_at(number.len()))
}

struct Numbered<'a> {
    number: String,
    /// Whether a word such as `Question` announces it.
    is_announced: bool,
    rest: &'a str,
}

/// The number of a question at the start of `text`: `3`, `Q3`, `Exercise 1, question 3`.
fn numbered(text: &str) -> Option<Numbered<'_>> {
    if let Some((exercise, rest)) = after_word(text, &EXERCISE_WORDS).and_then(leading_number) {
        let rest = rest.trim_start_matches([' ', ',', '.', '-', ':']);
        let (question, rest) = leading_number(after_word(rest, &QUESTION_WORDS)?)?;
        return Some(Numbered { number: format!("{exercise}.{question}"), is_announced: true, rest });
    }
    let announced = after_word(text, &QUESTION_WORDS);
    let (number, rest) = leading_number(announced.unwrap_or(text))?;
    Some(Numbered { number: number.into(), is_announced: announced.is_some(), rest })
}

/// What follows `sign`, if a space or the end of the line does.
fn after_spaced<'a>(text: &'a str, signs: &[char]) -> Option<&'a str> {
    text.strip_prefix(signs).filter(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// The sign at the start of `text`, and what follows it.
fn leading_sign(text: &str) -> Option<(Sign, &str)> {
    let bare = text.trim_start();
    if let Some(rest) = [":", "→", "->", "=>"].iter().find_map(|sign| bare.strip_prefix(sign)) {
        return Some((Sign::Colon, rest));
    }
    if let Some(rest) = bare.strip_prefix('=') {
        return Some((Sign::Equals, rest));
    }
    // In `Q2 - 1.5` the dash parts; in `Q2 -1.5` it is a minus.
    let rest = after_spaced(bare, &['-', '–', '—', '/']).or(text.strip_prefix('\t'))?;
    Some((Sign::Faint, rest))
}

fn cut_after_number(line: &str) -> Option<Cut> {
    let text = line.strip_prefix('(').unwrap_or(line);
    let Numbered { number, is_announced, rest } = numbered(text)?;
    let typed = text[..text.len() - rest.len()].to_string();
    let closed = [")", ".)", "°)", " )"].iter().find_map(|close| rest.strip_prefix(close));
    let closed = closed.or_else(|| after_spaced(rest, &['.']));
    let is_spaced = rest.is_empty() || rest.starts_with(char::is_whitespace);
    let (sign, rest) = match (closed, leading_sign(closed.unwrap_or(rest))) {
        (None, _) if text.len() < line.len() => return None,
        (None, Some(signed)) if !is_announced => signed,
        (_, Some((_, rest))) | (Some(rest), None) => (Sign::Numbering, rest),
        (None, None) if is_spaced && is_announced => (Sign::Numbering, rest),
        (None, None) if is_spaced && number.contains('.') => (Sign::Space, rest),
        (None, None) => return None,
    };
    Some(Cut { label: Label { typed, number: Some(number) }, sign, rest: rest.trim().into() })
}

fn cut_after_name(line: &str) -> Option<Cut> {
    let place = line.find(['=', ':', '\t', '→']).into_iter().chain(line.find("->")).min()?;
    let (sign, rest) = leading_sign(&line[place..])?;
    Some(Cut::new(&line[..place], sign, rest))
}

/// `a) yes`, and the rows of a spreadsheet: `code;0 10 11`.
fn cut_after_word(line: &str) -> Option<Cut> {
    let (word, rest) = line.split_once([')', ';', ','])?;
    let is_name = word.starts_with(char::is_alphabetic) && !word.contains([' ', '(']);
    is_name.then(|| Cut::new(word, Sign::Faint, rest))
}

/// A line without the bullet of a list.
pub(super) fn unbulleted(line: &str) -> &str {
    after_spaced(line.trim(), &['-', '*', '•', '>', '–']).unwrap_or(line).trim()
}

/// A line without its bullet, nor the emphasis or the quotes around its first words.
pub(super) fn undressed(line: &str) -> String {
    let line = unbulleted(line);
    let wrapper = ["**", "__", "*", "`", "\""].into_iter().find(|mark| line.starts_with(mark));
    let wrapper = wrapper.filter(|mark| line[mark.len()..].contains(mark));
    wrapper.map_or_else(|| line.into(), |mark| line.replacen(mark, "", 2))
}

/// Every way to read a line as a label and an answer, the likeliest first.
pub(super) fn cuts(line: &str) -> Vec<Cut> {
    let line = undressed(line);
    if let Some((label, rest)) = line.strip_prefix('|').and_then(|row| row.split_once('|')) {
        return vec![Cut::new(undressed(label).trim_end_matches(['.', ')']), Sign::Faint, rest.trim_end_matches('|'))];
    }
    let table = line.strip_prefix('[').and_then(|inside| inside.strip_suffix(']'));
    if let Some(name) = table.filter(|name| name.starts_with(char::is_alphabetic)) {
        return vec![Cut::new(name, Sign::Colon, "")];
    }
    [cut_after_number(&line), cut_after_name(&line), cut_after_word(&line)].into_iter().flatten().collect()
}

/// The number in a title such as `Exercise 2. Fano with ties`.
pub(super) fn exercise_title(line: &str) -> Option<String> {
    let line = undressed(line);
    let (number, _) = leading_number(after_word(&line, &EXERCISE_WORDS)?)?;
    numbered(&line).is_none().then(|| number.into())
}

/// A line without the `Answer:` or the arrow that opens it.
pub(super) fn unannounced(line: &str) -> &str {
    let signed = leading_sign(after_word(line, &QUESTION_WORDS[3..]).unwrap_or(line));
    signed.filter(|(sign, _)| *sign == Sign::Colon).map_or(line, |(_, rest)| rest.trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_found_however_it_is_written() {
        for line in [
            "2. -1,5",
            "2) -1,5",
            "(2) -1,5",
            "2)-1,5",
            "2 = -1,5",
            "2: -1,5",
            "Q2 -1,5",
            "q.2 - -1,5",
            "Question 2\u{a0}: -1,5",
            "Question n°2. -1,5",
            "- **Q2 :** -1,5",
            "Réponse 2 → -1,5",
            "| 2 | -1,5 |",
        ] {
            let cut = cuts(line).remove(0);
            assert_eq!((cut.label.number.as_deref(), cut.rest.as_str()), (Some("2"), "-1,5"), "{line}");
        }
        for (line, number) in [("1.3 yes", "1.3"), ("II.6a.2) yes", "II.6a.2"), ("Exercice 2, question 1 : yes", "2.1")]
        {
            assert_eq!(cuts(line)[0].label.number.as_deref(), Some(number));
        }
    }

    #[test]
    fn figures_are_no_labels() {
        for line in ["1 00 01", "1, 00, 01", "(0, a) (1, b)", "1/2", "0110", "x1 = 0", "[0.25, 0.5]", "2,5 bits"] {
            assert!(cuts(line).iter().all(|cut| cut.label.number.is_none()), "{line}");
        }
    }
}
