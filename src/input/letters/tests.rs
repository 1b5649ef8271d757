//! Alphabets, and codes typed in them.

use super::*;
use crate::input::code;
use crate::testing::english;

fn code_in(alphabet: &str, text: &str) -> String {
    let letters = read(alphabet).unwrap();
    match through(letters, text, |digits| code::read(digits, letters.all().len() as u32)) {
        Ok((names, code)) => format!("{} / {}", names.unwrap_or_default().join(" "), code.words.join(" ")),
        Err(error) => english(&error.message),
    }
}

#[test]
fn an_alphabet_is_listed_in_any_usual_way() {
    for text in ["N E S W", "N,E,S,W", "{N, E, S, W}", "NESW", "['N', 'E', 'S', 'W']"] {
        assert_eq!(read(text).unwrap().all(), ['N', 'E', 'S', 'W'], "{text}");
    }
}

#[test]
fn a_faulty_alphabet_is_refused_with_its_reason() {
    let many: String = ('a'..='z').chain('A'..='Z').collect();
    for (text, reason) in
        [("N", "2 to 36"), (&many, "2 to 36"), ("N E N", "twice"), ("dot dash", "one character"), ("= +", "cannot")]
    {
        let message = english(&read(text).unwrap_err().message);
        assert!(message.contains(reason), "{text}: {message}");
    }
}

#[test]
fn names_keep_their_letters_in_every_layout() {
    for text in ["a=a b=ba c=bb", "a -> a, b -> ba, c -> bb", "a a\nb ba\nc bb", "a\tb\tc\na\tba\tbb", "a=A b=BA c=BB"]
    {
        assert_eq!(code_in("a b", text), "a b c / 0 10 11", "{text}");
    }
    assert_eq!(code_in("a b", "a ba bb"), " / 0 10 11");
}

#[test]
fn dots_and_dashes_are_letters_but_an_arrow_is_not() {
    for text in ["e=. t=-. a=--", "e -> ., t -> -., a -> --", "e ·\nt −·\na −−"] {
        assert_eq!(code_in(". -", text), "e t a / 0 10 11", "{text}");
    }
}

#[test]
fn a_stray_character_is_named_and_a_digit_is_never_taken_for_another() {
    assert!(code_in("N E S W", "N EX").contains("“X” is not a letter"));
    assert_eq!(code_in("1 2 3", "1 2 31"), " / 0 1 20");
    assert!(code_in("1 2 3", "0 1 20").contains("“0” is not a letter"));
    assert_eq!(code_in("N E S W", "0 1 30"), " / 0 1 30");
}
