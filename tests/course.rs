//! The figures of the course, computed by the real binary.

mod common;

use common::{assert_solves, run};

#[test]
fn the_tables_of_the_symbol_codes() {
    assert_solves("td2/fano-dyadic", "code: 100 00 1100 101 1101 01 1110 1111; mean_length: 11/4; entropy: 11/4");
    assert_solves("td2/fano-ties", "entropy: 2.3842; mean_length: 5/2");
    assert_solves("td2/fano-ties --ties early", "code: 0 100 101 110 1110 11110 11111; mean_length: 49/20");
    assert_solves("td2/eight-letters", "entropy: 2.3448; mean_length: 77/32");
    assert_solves("td2/dichotomy", "code: 0 10 110 111");
    assert_solves(
        "sendrier/huffman",
        "code: 0 100 101 110 1110 1111; entropy: 2.2477; mean_length: 57/25; efficiency: 0.9858",
    );
    assert_solves("sendrier/sfe", "code: 001 1000 1010 11001 11100 111110");
    assert_solves("sendrier/shannon", "code: 00 011 100 1100 1101 11110; kraft_sum: 21/32");
    assert_solves("truncated/five", "code: 00 01 10 110 111; gain: 3/5; gain_ratio: 1/5");
    assert_solves("truncated/seven", "gain: 1/7; gain_ratio: 1/21");
    assert_solves("typical/huffman", "code: 00 01 10 110 111");
    assert_solves("typical/huffman-ternary", "code: 0 1 20 21 220 221; dummies: 1");
    assert_solves("typical/blocks --message aaabba", "rate: 799/1500; encoded_length: 6");
    assert_solves("gharbi/fano", "code: 10 0 110 1110 1111; entropy: 1.9772; efficiency: 0.9886");
    assert_solves("gharbi/huffman", "lengths: 2 1 3 4 4; mean_length: 2");
    assert_solves("gharbi/skewed", "entropy: 0.3825; mean_length: 53/50; efficiency: 0.3609");
    assert_solves("compare --source '43 17 15 11 9 5'", "huffman: 57/25; shannon: 287/100; sfe: 387/100; fixed: 3");
}

#[test]
fn the_expansions() {
    assert_solves("td2/one-eleventh", "period: 0001011101");
    assert_solves("sendrier/expansions", "digits: 0110111000; preperiod: 01");
    assert_solves("sendrier/expansions --value 1/sqrt(2)", "digits: 1011010100; value: 0.7071; period: null");
    assert_solves("dyadic --decode '0.0(01)'", "value: 1/6");
}

#[test]
fn no_float_decides_a_word_or_a_digit() {
    assert_solves("sfe --source '.59 .21 .15 .05'", "code: 01 1011 1110 111110");
    assert_solves("shannon --source '0.50000000000000000001 ?'", "lengths: 1 2");
    assert_solves("huffman --source '1 1 1 1 1 1 1 1 1' --radix 3", "efficiency: 1; redundancy: 0");
    assert_solves("entropy --source '3 1' --digits 30", "entropy: 0.811278124459132863909695792039");
    assert!(run("solve entropy --source '3 1'").out.contains("H = 2 − 3/4·log₂3 ≈ 0.8113"));
}
