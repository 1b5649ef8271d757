//! Other books' conventions for the coders: their figures, and the marks of answers that follow them.

use super::*;
use crate::formulas::Solve;

fn solved(method: &str, keys: Keys, name: &str) -> String {
    english(&problem(method, keys).solve().expect(method).value(name).expect(name).text(99))
}

fn refusal(method: &str, keys: Keys) -> String {
    english(&problem(method, keys).solve().err().expect(method).message)
}

#[test]
fn lzw_numbers_its_entries_after_the_listed_and_the_reserved_indices() {
    let gif = [("alphabet", "bytes"), ("reserved", "2")];
    assert_eq!(solved("lzw", &[gif[0], gif[1], ("message", "ABAB")], "indices"), "65 66 258");
    assert_eq!(solved("lzw", &[gif[0], gif[1], ("decode", "65 66 258 260")], "decoded"), "ABABABA");
    assert!(refusal("lzw", &[gif[0], gif[1], ("decode", "65 256")]).contains("reserved"));
    let (codes, width) = (("alphabet", "a=1 c=5"), ("width", "3"));
    assert_eq!(solved("lzw", &[codes, width, ("message", "acacaca")], "dictionary"), "ac=6 ca=7");
    assert_eq!(solved("lzw", &[codes, width, ("message", "acacaca")], "encoded"), "001101110110001");
    assert_eq!(solved("lzw", &[codes, width, ("decode", "001101110110001")], "decoded"), "acacaca");
    assert_each(
        "lzw",
        &[gif[0], ("message", "ABAB")],
        &[("indices", "65 66 258", Close, "reserved = 2"), ("encoded_length", "36", Close, "width = 12")],
    );
    assert_each(
        "lzw",
        &[gif[0], gif[1], ("message", "ABAB")],
        &[("indices", "65 66 256", Wrong, "states reserved = 2"), ("dictionary", "AB=258 BA=259", Correct, "")],
    );
}

#[test]
fn lz78_goes_to_bits_and_back() {
    let (message, growing) = (("message", "1011010100010"), ("width", "growing"));
    assert_eq!(solved("lz78", &[message, growing], "encoded"), "100011101100001000010");
    assert_eq!(solved("lz78", &[growing, ("decode", "1 00 011 101 1000 0100 0010")], "decoded"), message.1);
    assert_eq!(solved("lz78", &[message, ("width", "4")], "encoded_length"), "35");
    assert!(refusal("lz78", &[message, ("width", "2")]).contains("Pair 5 names phrase 4"));
    assert!(refusal("lz78", &[("decode", "100011101")]).contains("width"));
    for letters in [("alphabet", "c b a"), ("symbol_bits", "8")] {
        let bits = solved("lz78", &[("message", "abaca"), growing, letters], "encoded");
        assert_eq!(solved("lz78", &[("decode", &bits), growing, letters], "decoded"), "abaca");
    }
    assert_each(
        "lz78",
        &[message],
        &[
            ("encoded", "100011101100001000010", Close, "width = growing"),
            ("encoded_length", "21", Close, "width = growing"),
            ("dictionary", "1, 0, 11, 01, 010, 00, 10", Correct, ""),
        ],
    );
    let own = [("tokens", "(0,a) (0,b) (2,b)"), ("encoded", "001101")];
    let followed = marks("lz78", &[("message", "abab"), growing], &own).remove(1);
    assert_ne!(followed.verdict, Wrong, "{:?}", followed.feedback.as_ref().map(english));
}

#[test]
fn the_dictionary_of_lz78_is_its_phrases() {
    assert_each(
        "lz78",
        &[("message", "abaab")],
        &[
            ("dictionary", "a | b | aa", Correct, ""),
            ("dictionary", "0:∅ 1:a 2:b 3:aa", Correct, ""),
            ("dictionary", "ε, a, b, aa", Correct, ""),
            ("dictionary", "a b aa b", Close, "unfinished"),
            ("dictionary", "a b ab", Wrong, ""),
        ],
    );
}

#[test]
fn lzss_is_read_in_any_notation_and_its_faults_are_named() {
    let (message, lzss) = (("message", "abcabcabd"), ("form", "lzss"));
    assert_eq!(solved("lz77", &[lzss, ("decode", "a b c (3,5) d")], "decoded"), message.1);
    assert_each(
        "lz77",
        &[message, lzss],
        &[
            ("tokens", "a b c (3,5) d", Correct, ""),
            ("tokens", "(0,a) (0,b) (0,c) (1,3,5) (0,d)", Correct, ""),
            ("tokens", "a b c (5,3) d", Close, "length before"),
            ("tokens", "a b c (3,3) (3,2) d", Wrong, "stop at the end of the window"),
            ("tokens", "(0,0,a) (0,0,b) (0,0,c) (3,5,d)", Wrong, "states form = lzss"),
            ("tokens", "a b c (3,2) (3,3) d", Wrong, "longest match"),
            ("tokens", "a b c (2,5) d", Wrong, "number 4"),
            ("tokens", "I cannot see how", Unreadable, ""),
            ("encoded_length", "20", Correct, ""),
            ("encoded_length", "15", Wrong, "flags"),
        ],
    );
    assert_each("lz77", &[message], &[("tokens", "a b c (3,5) d", Close, "form = lzss")]);
    let message = ("message", "abxabyaba");
    assert_each(
        "lz77",
        &[message, lzss],
        &[
            ("tokens", "a b x (3,2) y (6,2) a", Close, "nearest"),
            ("tokens", "a b x (3,2) y (3,2) (2,1)", Close, "min_match = 1"),
        ],
    );
    assert_each("lz77", &[message, lzss, ("min_match", "3")], &[("tokens", "a b x (3,2) y a b a", Wrong, "too short")]);
}

#[test]
fn a_size_that_was_not_stated_is_shown_and_may_differ() {
    let (message, short) = (("message", "aaaaaaaab"), "(0,0,a) (1,4,a) (1,2,b)");
    assert_each("lz77", &[message], &[("tokens", short, Close, "lookahead = 5")]);
    assert_each("lz77", &[message, ("lookahead", "8")], &[("tokens", short, Wrong, "longest match")]);
    let convention = problem("lz77", &[message]).solve().ok().and_then(|solution| solution.commentary.convention());
    assert!(english(&convention.unwrap()).contains("window 15 · lookahead 8"));
}

#[test]
fn short_literals_go_both_ways() {
    let (alphabet, short) = (("alphabet", "abcdefghijklmnopqrstuvwxyz"), ("literals", "short"));
    let bits = "00000101000100000110001011";
    assert_eq!(solved("adaptive", &[alphabet, short, ("message", "aardv")], "encoded"), bits);
    assert_eq!(solved("adaptive", &[alphabet, short, ("decode", bits)], "decoded"), "aardv");
    assert_each("adaptive", &[alphabet, ("message", "aardv")], &[("encoded", bits, Close, "literals = short")]);
}

#[test]
fn the_limit_on_a_message_counts_characters_and_not_their_bytes() {
    let message = "é".repeat(50_001);
    for (method, sent) in [("adaptive", "encoded"), ("lzw", "indices")] {
        let solve = |key, text: &str| problem(method, &[("alphabet", "bytes"), (key, text)]).solve().ok().unwrap();
        let coded = english(&solve("message", &message).value(sent).unwrap().text(usize::MAX));
        assert!(solve("decode", &coded).value("decoded").unwrap().string() == Some(&message), "{method}");
    }
    assert!(refusal("adaptive", &[("message", &"é".repeat(100_001))]).contains("100,000 symbols"));
}

#[test]
fn a_unary_part_may_repeat_either_digit() {
    let (gamma, six) = (("scheme", "gamma"), ("value", "6"));
    assert_eq!(solved("integer", &[gamma, ("unary", "ones"), ("decode", "11010 0")], "decoded"), "6 1");
    assert_each("integer", &[gamma, six], &[("encoded", "11010", Close, "unary = ones")]);
    assert_each("integer", &[gamma, six, ("unary", "zeros")], &[("encoded", "11010", Wrong, "states unary")]);
    assert_each(
        "integer",
        &[("scheme", "unary"), ("value", "3")],
        &[("encoded", "0001", Close, "unary = zeros"), ("encoded", "110", Close, "start at 1")],
    );
}
