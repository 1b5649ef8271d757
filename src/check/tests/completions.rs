//! Every valid completion of a code is correct, and any other is told why not.

use super::*;

const OPEN: Keys = &[("known", "?? 0?? 01? 1? ??")];
const THREE_MORE: Keys = &[("known", "00 010 11"), ("more", "3")];

#[test]
fn a_completion_is_correct_exactly_when_it_fits_and_is_prefix() {
    let marker = marker("kraft", &[("known", "a=?0 b=0?? c=??")], &["completion"]);
    let words = (2..=3).flat_map(|length| (0..1 << length).map(move |bits| format!("{bits:0length$b}"))).collect_vec();
    for (a, b, c) in itertools::iproduct!(&words[..5], &words, &words[..5]) {
        let fits = a.len() == 2 && a.ends_with('0') && b.len() == 3 && b.starts_with('0') && c.len() == 2;
        let is_valid = fits && a != c && !b.starts_with(a) && !b.starts_with(c);
        assert_eq!(verdict(&marker, 0, &format!("{a} {b} {c}")) == Correct, is_valid, "{a} {b} {c}");
    }
}

#[test]
fn a_wrong_completion_is_told_why() {
    let cases = [
        ("completion", "11 011 010 10 00", Correct, ""),
        ("completion", "00 010 011 10 10", Wrong, "both have the word 10"),
        ("completion", "00 110 011 10 11", Wrong, "Digit 1 of the word of b"),
        ("completion", "00 010 011 10 110", Wrong, "must have 2 digits"),
        ("completion", "00 010", Unreadable, "2 words"),
        ("completion", "none", Wrong, "does exist"),
        ("completion.a", "11", Correct, ""),
        ("completion.a", "01", Wrong, "no longer fit"),
    ];
    assert_each("kraft", OPEN, &cases);
    assert_each("kraft", &[("known", "00 10 ?")], &[("completion", "impossible", Correct, "")]);
    assert_eq!(verdicts("kraft", OPEN, &[("completion.a", "00"), ("completion.e", "00")]), [Wrong, Wrong]);
}

#[test]
fn added_words_come_alone_or_with_the_others() {
    let cases = [
        ("completion", "011 100 101", Correct, ""),
        ("completion", "d=101 e=100 f=011", Correct, ""),
        ("completion", "00 010 011 100 101 11", Correct, ""),
        ("completion", "10 0110 0111", Correct, "shorter"),
        ("completion", "10 011 101", Wrong, "is a prefix of"),
        ("least_total", "9 bits", Correct, ""),
        ("least_total", "16", Wrong, "only the added"),
        ("shortest_free", "10", Correct, ""),
        ("shortest_free", "011", Wrong, "shorter"),
        ("shortest_free", "01", Wrong, "prefix of 010"),
        ("shortest_free", "110", Wrong, "starts with 11"),
    ];
    assert_each("kraft", THREE_MORE, &cases);
    assert_each("kraft", &[("known", "00 11")], &[("shortest_free", "10", Correct, "")]);
}

#[test]
fn huffman_codes_and_suffix_codes_are_recognised() {
    let cases = [
        ("huffman_possible", "yes", Wrong, "prefix code is not enough"),
        ("huffman_possible", "not a Huffman code", Correct, ""),
        ("suffix", "no", Correct, ""),
    ];
    assert_each("classify", &[("code", "00 01 10 110")], &cases);
    assert_each("kraft", &[("lengths", "1 1 2 2"), ("radix", "3")], &[("huffman_possible", "no", Wrong, "dummy")]);
}
