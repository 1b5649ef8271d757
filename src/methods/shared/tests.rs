//! The values of a source over time, over many symbols and in blocks.

use crate::formulas::Solve;
use crate::testing::{english, problem};

/// A method, its keys beside the source, a value, and what it comes to.
type Case = (&'static str, &'static [(&'static str, &'static str)], &'static str, &'static str);

const CASES: &[Case] = &[
    ("entropy", &[("symbol_rate", "2000")], "information_rate", "3500"),
    ("entropy", &[("length", "100")], "total_information", "175"),
    ("entropy", &[("block", "2")], "block_entropy", "7/2"),
    ("entropy", &[("block", "3")], "size", "64"),
    ("fixed", &[("symbol_rate", "1/2")], "bit_rate", "1"),
    ("huffman", &[("symbol_rate", "100"), ("radix", "4")], "bit_rate", "200"),
    ("huffman", &[("symbol_rate", "100"), ("block", "2")], "bit_rate", "175"),
    ("shannon", &[("length", "100")], "expected_length", "175"),
    ("fano", &[("length", "100")], "longest_length", "300"),
    ("huffman", &[("length", "5"), ("block", "2")], "longest_length", "18"),
    ("huffman", &[("length", "100")], "original_length", "200"),
    ("huffman", &[("length", "100"), ("symbol_bits", "8")], "saved_length", "625"),
    ("classify", &[("code", "0 100 101 11")], "zero_share", "3/5"),
    ("classify", &[("code", "0 100 101 11")], "matched_source", "a=1/2 b=1/8 c=1/8 d=1/4"),
    ("huffman", &[("symbol_rate", "4"), ("block", "1"), ("let", "bit_rate = 8*L; size = 2*bit_rate")], "size", "28"),
    ("entropy", &[("block", "2"), ("vary", "size = 3 in 1..5"), ("let", "a = 2*size")], "a", "6"),
];

#[test]
fn each_value_is_as_worked_by_hand() {
    for (method, keys, name, expected) in CASES {
        let solution = problem(method, &[&[("source", "1/2 1/4 1/8 1/8")], *keys].concat()).solve().unwrap();
        assert_eq!(english(&solution.value(name).unwrap().text(9)), *expected, "{method} {keys:?}");
    }
}

#[test]
fn a_rate_or_a_length_that_means_nothing_is_refused() {
    for key in [("symbol_rate", "0"), ("symbol_rate", "-3"), ("symbol_rate", "2,000"), ("length", "0")] {
        assert_eq!(problem("entropy", &[("source", "1 1"), key]).solve().err().unwrap().key, Some(key.0));
    }
    assert_eq!(problem("classify", &[("code", "0 1"), ("length", "9")]).solve().err().unwrap().key, Some("length"));
}
