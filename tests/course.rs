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

#[test]
fn the_classes_of_codes() {
    assert_solves("td2/ambiguous", "uniquely_decodable: false; witness: 010; parses: a c b a; kraft_sum: 1");
    assert_solves("td2/not-instantaneous", "prefix: false; uniquely_decodable: true; decoded: ba");
    assert_solves("td2/equivalent-prefix", "complete: true; equivalent_code: 00 01 100 101 110 1110 1111");
    assert_solves("td2/spare-words", "spare: 4; kraft_sum: 7/8");
    assert_solves("td2/compass-points", "exists: true; kraft_sum: 31/32");
    assert_solves("typical/decode", "decoded: 134213; mean_length: 7/4; optimal: true");
    assert_solves("typical/three-codes", "non_singular: true; parses: 1 4 3 1 2");
    assert_solves("gharbi/two-codes", "entropy: 1.8782; mean_length: 189/100; efficiency: 0.9938");
    assert_solves("classify --code '0 1 01' --source '1 1 1'", "uniquely_decodable: false; efficiency: 1.1887");
    assert_solves("classify --code '01 01'", "non_singular: false; witness: 01");
    assert_solves("kraft --lengths '1 2 2 200'", "exists: false; code: null");
    assert!(run("solve td2/ambiguous").out.contains("prefix: no\n  0 (a) is a prefix of 01 (b)"));
}

#[test]
fn the_coders_of_whole_messages() {
    assert_solves("gharbi/arithmetic", "low: 57/125; high: 1452/3125; midpoint: 2877/6250; codeword: 01110101");
    assert_solves("gharbi/arithmetic --source '.2 .4 .4'", "interval: 11/125 279/3125");
    assert_solves("gharbi/arithmetic --decode 0b0.01110101 --stop c", "decoded: abc");
    assert_solves("arithmetic --source '1 1' --transitions '1/4 3/4; 1 0' --message aba", "low: 1/8; high: 1/2");
    assert_solves("gharbi/digram", "indices: 6 5 7 8 6 5 1; encoded_length: 21; original_length: 33; gain_ratio: 4/11");
    assert_solves("gharbi/digram --decode '101 100 110 111 101 100 000'", "decoded: abracadabra");
    assert_solves("gharbi/lzw", "indices: 1 1 2 4 3 7 6; dictionary: 4 5 6 7 8 9");
    assert_solves("gharbi/lzw --width growing", "encoded: 00000010110101100101");
    assert_solves("lzw --alphabet 'a b c' --width growing --decode 00000010110101100101", "decoded: aabaacaacba");
    assert_solves("lzw --alphabet bytes --decode '195 169 256'", "decoded: éé");
    assert_solves("lz78 --decode '(0,p) (0,a) (1,a) (0,y) (2,)'", "decoded: papaya");
    assert_solves("lz77 --message aaaaab", "tokens: 0 0 a 1 4 b");
    run("solve lzw --alphabet 'a b' --decode '1 2 9'").refused("Index 9, at position 3");
    run("solve lz77 --decode '(0,0,a) (2,1,b)'").refused("position 2");
}

#[test]
fn information_and_long_sequences() {
    assert_solves("typical/axioms", "group_entropy: 0.8113; within_entropy: 0.9387; entropy: 7/4");
    assert_solves("typical/joint", "entropy_x: 1; y_given_x: 1/2; mutual_information: 0.3113; independent: false");
    assert_solves("joint --source '1 1' --transitions '1/3 2/3; 1/3 2/3'", "mutual_information: 0; independent: true");
    assert_solves("divergence --source '.3 .3 .4' --against '.5 .5 0'", "divergence: inf; reverse_divergence: 0.7370");
    assert_solves("markov --transitions '1/2 1/2; 1 0'", "stationary: 2/3 1/3; entropy_rate: 2/3");
    assert_solves("typical/typical-set", "size: 41; probability: 592/729; upper_bound: 729/8; lower_bound: 37/2");
    assert_solves("typical/lossy", "size: 5; bits: 3; rate: 3/4");
    assert_solves("typical/stein", "beta_lower: 5/12; beta_upper: 1/2; exponent_lower: 1/3");
    assert_solves("lossy --source '1 1' --length 1000 --epsilon 1/2", "bits: 999");
}

#[test]
fn canonical_codes_memory_and_large_alphabets() {
    assert_solves("truncated/canonical", "code: 1110 00 1111 01 10 110");
    assert_solves("kraft --lengths 'a=3 b=2 c=2 d=3 e=2'", "code: 110 00 01 111 10");
    assert_solves("huffman --source '1 1 1 1 1' --labels canonical", "code: 00 01 10 110 111");
    assert_solves("sendrier/arithmetic-memory", "width: 1/24; low: 7/12; codeword: 100110");
    assert_solves("sendrier/arithmetic-memory --message baab", "codeword: 110001");
    assert_solves("sendrier/large-alphabets", "rank: 11; start: 89401/1000000; word: 367; letter: 830");

    // The formulas of that exercise agree with the whole table.
    let weights: Vec<String> = (1..=1000).map(|letter| format!("x{letter}={}", 2 * letter - 1)).collect();
    let answers = "--answer code.x300=000101101111 --answer code.x830=10110000001";
    let marks = run(&format!("check sfe --source '{}' {answers}", weights.join(" "))).out;
    assert!(marks.contains("2 of 2 correct"), "{marks}");
}

#[test]
fn a_double_of_exactly_one_gives_the_bit_one() {
    assert_solves("td2/one-eleventh --value 3/8 --length 4", "digits: 0110");
    assert!(run("solve td2/one-eleventh").out.contains("must be A < 1"));
}
