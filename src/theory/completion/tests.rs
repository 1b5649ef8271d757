//! The survey of a partial code, against trying every word.

use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::exact::digit_char;
use crate::testing::seeded;
use crate::theory::code::Code;
use crate::theory::huffman_shape::against_code;

fn partial(radix: u32, patterns: &str, more: usize) -> Partial {
    Partial { radix, patterns: patterns.split(' ').map(Into::into).collect(), more }
}

fn words_of_length(length: usize, radix: u32) -> Vec<String> {
    let digits = (0..length).map(|_| (0..radix as usize).map(digit_char));
    digits.multi_cartesian_product().map(String::from_iter).collect()
}

fn is_free(word: &str, code: &[String]) -> bool {
    code.iter().all(|other| !other.starts_with(word) && !word.starts_with(other))
}

/// Each code with one more word, of those that `candidates` gives for it.
fn extended(codes: Vec<Vec<String>>, candidates: impl Fn(&[String]) -> Vec<String>) -> Vec<Vec<String>> {
    let extensions = |code: Vec<String>| {
        let free = candidates(&code).into_iter().filter(|word| is_free(word, &code));
        free.map(|word| [code.clone(), vec![word]].concat()).collect_vec()
    };
    codes.into_iter().flat_map(extensions).collect()
}

/// Compares with every completion whose further words have at most `longest` digits.
fn assert_as_brute_force(partial: &Partial, longest: usize) {
    let (radix, given) = (partial.radix, partial.patterns.len());
    let filled = partial.patterns.iter().fold(vec![Vec::new()], |codes, pattern| {
        let mut fitting = words_of_length(pattern.len(), radix);
        fitting.retain(|word| departure(word, pattern).is_none());
        extended(codes, |_| fitting.clone())
    });
    let filled = filled.into_iter().map(|code| code.into_iter().sorted().collect_vec()).unique().collect_vec();
    let all = (1..=longest).flat_map(|length| words_of_length(length, radix)).collect_vec();
    let after_last = |code: &[String]| all.iter().filter(|&word| Some(word) > code[given..].last()).cloned().collect();
    let completions = (0..partial.more).fold(filled.clone(), |codes, _| extended(codes, after_last));

    let survey = partial.survey(Some(2)).unwrap();
    let free = |code: &Vec<String>| all.iter().filter(|word| is_free(word, code)).map(String::len).collect_vec();
    assert_eq!(survey.shortest_free.map(|word| word.len()), filled.iter().flat_map(free).min(), "{partial:?}");
    let spare = filled.iter().map(|code| free(code).into_iter().filter(|&length| length == 2).count()).max();
    assert_eq!(survey.spare, spare.unwrap_or(0).into(), "{partial:?}");
    let least = completions.iter().map(|code| total_length(code)).min();
    assert_eq!(survey.completion.as_deref().map(total_length), least, "{partial:?}");
    assert_eq!(partial.can_be_completed(), Ok(least.is_some()), "{partial:?}");
    let is_huffman = |words: Vec<String>| against_code(&Code { radix, words }).is_none();
    assert_eq!(survey.huffman_possible, completions.into_iter().any(is_huffman), "{partial:?}");
    if let Some(words) = survey.completion {
        let fits =
            |(word, pattern): (&String, &String)| word.len() == pattern.len() && departure(word, pattern).is_none();
        assert!(words.len() == given + partial.more && words.iter().zip(&partial.patterns).all(fits), "{partial:?}");
        assert_eq!(Code { radix, words }.prefix_pair(), None, "{partial:?}");
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn binary_codes(patterns in prop::collection::vec("[01?]{2,3}|[01?]{1,3}", 1..5), more in 0..4usize) {
        assert_as_brute_force(&Partial { radix: 2, patterns, more }, 3 + more.saturating_sub(1));
    }

    #[test]
    fn ternary_codes(patterns in prop::collection::vec("[012?]{1,2}", 1..5), more in 0..3usize) {
        assert_as_brute_force(&Partial { radix: 3, patterns, more }, 3);
    }

    #[test]
    fn codes_of_four_digits(open in prop::collection::vec("[23?][0123?]", 1..4), more in 0..2usize) {
        let patterns = ["0", "1", "20", "21", "30"].map(String::from).into_iter().chain(open).collect();
        assert_as_brute_force(&Partial { radix: 4, patterns, more }, 3);
    }
}

#[test]
fn the_shortest_free_word_need_not_be_among_the_cheapest() {
    let survey = partial(2, "00 010 11", 3).survey(None).unwrap();
    assert_eq!(survey.shortest_free.as_deref(), Some("10"));
    assert_eq!(survey.completion.unwrap()[3..], ["011", "100", "101"]);
}

#[test]
fn fixed_words_can_block_lengths_that_kraft_allows() {
    assert_eq!(partial(2, "00 10 ?", 0).can_be_completed(), Ok(false));
}

#[test]
fn a_hopeless_search_is_refused_and_an_easy_completion_is_not() {
    // Thirty-three words for the thirty-two that end in 0.
    let crowded = Partial { radix: 2, patterns: vec!["?????0".into(); 33], more: 0 };
    assert_eq!(crowded.survey(None).err(), Some(Limit::Completion));
    let roomy = Partial { patterns: vec!["???????0".into(); 40], ..crowded }.survey(None).unwrap();
    assert!(roomy.is_cut_short && roomy.completion.is_some());
}
