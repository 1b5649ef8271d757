//! The rules of `docs/marking.md`, case by case.

use super::*;

#[test]
fn numbers_are_judged_by_their_digits() {
    assert_each(
        "huffman",
        SIX,
        &[
            ("entropy", "H(X) ≈ 2,248 bits/symbole", Correct, ""),
            ("entropy", "2.247", Correct, ""),
            ("entropy", "$H \\approx 2{,}25$", Correct, ""),
            ("entropy", "2.2", Close, "3 significant"),
            ("entropy", "2.251", Close, "0.5 %"),
            ("entropy", "2.26", Wrong, "too large"),
            ("entropy", "2.25 nats", Close, "bit"),
            ("entropy", "1.558", Wrong, "nats"),
            ("entropy", "0.677", Wrong, "log₁₀"),
            ("entropy", "-2.25", Wrong, "sign"),
            ("entropy", "2.25 or 3.1", Unreadable, ""),
            ("entropy", "inf", Wrong, "finite"),
            ("entropy", " ", Missing, ""),
            ("mean_length", "L = 57/25 = 2.3", Correct, ""),
            ("mean_length", "57/25 = 3", Close, "ends the line"),
            ("mean_length", "3", Wrong, "plain average"),
            ("efficiency", "98.6", Correct, ""),
            ("efficiency", "0.986", Correct, ""),
            ("redundancy", "98.6 %", Wrong, "1 minus"),
            ("redundancy", "0", Wrong, ""),
            ("lengths.e", "4", Correct, ""),
            ("lengths.e", "4.01", Wrong, "exact"),
        ],
    );
    assert_each(
        "entropy",
        &[("source", "a=1/2 b=1/2 c=0")],
        &[
            ("information", "I(a) = 1 bit, I(b) = 1 bit, I(c) = ∞", Correct, ""),
            ("information", "1 2 inf", Wrong, "b:"),
        ],
    );
}

#[test]
fn codes_get_evidence() {
    assert_each(
        "huffman",
        SIX,
        &[
            ("code", "0 01 110 101 1110 1111", Wrong, "0 (a)"),
            ("code", "100 0 101 110 1110 1111", Wrong, "a (0.43) lies deeper in the tree than b (0.17)"),
            ("code", "0 100 101 110 1110 11110", Wrong, "word of f could be shorter"),
            ("code", "0 100 110 101 1110 1111", Correct, "no run"),
            ("code", "0 100 101", Unreadable, ""),
            ("lengths", "1 2 2 3 4 4", Wrong, "Kraft"),
        ],
    );
    assert_each(
        "huffman",
        &[("source", "4 3 2 1"), ("radix", "3")],
        &[("code", "0 10 11 12", Wrong, "dummy"), ("code", "2 0 12 10", Correct, "")],
    );
    assert_each(
        "huffman",
        &[("source", "a=1/2 b=0 c=1/2")],
        &[("code", "1 0", Correct, ""), ("code", "a=1 b=00 c=0", Correct, "")],
    );
    assert_each(
        "fano",
        &[("source", "15 7 6 6 5")],
        &[("code", "0 100 101 110 111", Wrong, "The first bit separates a")],
    );
    assert_each("shannon", SIX, &[("lengths", "1 2 2 3 3 4", Wrong, "rounded down")]);
    assert_each(
        "shannon",
        &[("source", "2 1 1")],
        &[("code", "0 11 10", Correct, ""), ("code", "1 00 01", Close, "other words")],
    );
    assert_each("sfe", SIX, &[("code", "00 100 101 1100 1110 11111", Wrong, "+1")]);
    assert_each("fixed", &[("source", "1 1 1")], &[("code", "11 01 00", Correct, ""), ("code", "0 10 11", Wrong, "")]);
    assert_each("kraft", &[("lengths", "1 1 2")], &[("code", "none", Correct, ""), ("code", "0 1 10", Wrong, "")]);
    assert_each(
        "kraft",
        &[("lengths", "2 1 2")],
        &[("code", "00 1 01", Correct, ""), ("code", "0 10 11", Close, ""), ("code", "aucun", Wrong, "")],
    );
}

#[test]
fn an_error_is_followed_through() {
    let answers = [
        ("code", "00 01 100 101 110 111"),
        ("entropy", "2.25"),
        ("mean_length", "2.4"),
        ("efficiency", "93.75 %"),
        ("redundancy", "6.25 %"),
    ];
    assert_eq!(verdicts("huffman", SIX, &answers), [Wrong, Correct, Follows, Follows, Follows]);
    assert_eq!(verdicts("huffman", SIX, &[("entropy", "1.9"), ("efficiency", "0.833")]), [Wrong, Follows]);
    assert_eq!(verdicts("huffman", SIX, &[("entropy", "1.9"), ("efficiency", "0.5")]), [Wrong, Wrong]);
    let joint = [("entropy_y", "0.5"), ("joint_entropy", "2"), ("x_given_y", "1.5")];
    assert_eq!(verdicts("joint", &[("table", "1/4 1/4; 1/4 1/4")], &joint), [Wrong, Correct, Follows]);
    let keys = [("source", "2 1 1"), ("message", "abc")];
    assert_eq!(verdicts("huffman", &keys, &[("code", "1 00 01"), ("encoded", "1 00 01")]), [Correct, Correct]);
    assert_eq!(verdicts("huffman", &keys, &[("code", "1 00 01"), ("encoded", "0 10 11")]), [Correct, Wrong]);
    let arithmetic = [("source", "0.6 0.2 0.2"), ("message", "ab")];
    assert_eq!(
        verdicts("arithmetic", &arithmetic, &[("low", "0.6"), ("high", "0.72"), ("tag", "0.7")]),
        [Wrong, Follows, Follows]
    );
}

#[test]
fn expansions_are_judged_by_what_they_denote() {
    let sixth: Keys = &[("value", "1/6")];
    assert_each(
        "dyadic",
        sixth,
        &[
            ("expansion", "0.0(01)", Correct, ""),
            ("expansion", "1/6 = 0,001(0101)", Correct, ""),
            ("expansion", "0.00(10)", Correct, ""),
            ("expansion", "0.0(10)", Wrong, "number 2"),
            ("expansion", "0.00101", Wrong, "goes on"),
            ("period", "1010", Correct, ""),
            ("period", "011", Wrong, ""),
            ("preperiod", "", Wrong, "later"),
        ],
    );
    assert_eq!(verdicts("dyadic", sixth, &[("preperiod", "00"), ("period", "10")]), [Correct, Correct]);
    assert_eq!(verdicts("dyadic", sixth, &[("preperiod", "0"), ("period", "10")]), [Correct, Wrong]);
    assert_each(
        "dyadic",
        &[("value", "3/8")],
        &[
            ("expansion", "0.010(1)", Correct, ""),
            ("expansion", "0.0110(0)", Correct, ""),
            ("period", "none", Correct, ""),
        ],
    );
}

#[test]
fn intervals_need_the_digits_that_tell_their_ends_apart() {
    assert_each(
        "arithmetic",
        &[("source", "0.6 0.2 0.2"), ("message", "abcaa")],
        &[
            ("high", "0.465", Correct, ""),
            ("interval", "[0,456 ; 0,46464[", Correct, ""),
            ("interval", "[0.456, 0.47)", Wrong, "Upper end"),
            ("tag", "01110101", Correct, ""),
            ("tag", "0.01110101", Correct, ""),
            ("tag", "0.45", Wrong, "below"),
            ("tag", "1.5", Wrong, "above"),
            ("codeword", "0111010", Wrong, "one bit short"),
        ],
    );
    assert_each(
        "arithmetic",
        &[("source", "0.9 0.1"), ("message", "abbbbb")],
        &[("low", "0.900", Close, "apart"), ("low", "0.898", Wrong, "")],
    );
}

#[test]
fn lists_name_the_first_item_astray() {
    assert_each(
        "lzw",
        &[("message", "aabaacaacba")],
        &[
            ("indices", "2 2 3 5 4 8 7", Wrong, "off by one"),
            ("indices", "1 1 2 4 3 7", Wrong, "last index"),
            ("indices", "1 1 2 1 3 7 6", Wrong, "number 4"),
            ("dictionary", "1:a 2:b 3:c 4:aa 5:ab 6:ba 7:aac 8:ca 9:aacb", Correct, ""),
            ("dictionary", "aa, ab, ba, aac, ca, aacb", Correct, ""),
            ("dictionary", "aa=4 ab=5 bb=6", Wrong, "number 3"),
        ],
    );
    assert_each(
        "lzw",
        &[("decode", "1 2 3"), ("alphabet", "a b")],
        &[("decoded", "a b ab", Correct, ""), ("decoded", "ABAB", Correct, ""), ("decoded", "abba", Wrong, "number 3")],
    );
    assert_each(
        "lz78",
        &[("message", "aba")],
        &[("tokens", "(0,a)(0,b)(1,)", Correct, ""), ("tokens", "(0,a)(0,b)(0,a)", Close, "")],
    );
    assert_each(
        "lz77",
        &[("message", "abacad")],
        &[
            ("tokens", "(0,0,a) (0,0,b) (2,1,c) (4,1,d)", Close, "nearest"),
            ("tokens", "(0,0,a) (0,0,b) (2,1,c) (3,1,d)", Wrong, "number 4"),
        ],
    );
    assert_each(
        "classify",
        &[("code", "a=0 b=01 c=10"), ("decode", "010")],
        &[
            ("parses", "ba ou ac", Correct, ""),
            ("parses", "(a,c) (b,a)", Correct, ""),
            ("parses", "ac", Wrong, "one more"),
            ("parses", "ac; ab", Wrong, "001"),
            ("witness", "010 = 0|10 = 01|0", Correct, ""),
            ("prefix", "non, car 0 commence 01", Correct, ""),
            ("prefix", "yes or no", Unreadable, ""),
        ],
    );
}

#[test]
fn evidence_does_not_answer_an_open_question() {
    let code: Keys = &[("code", "a=0 b=01 c=10")];
    let feedback = |answers: Keys| english(marks("classify", code, answers)[0].feedback.as_ref().unwrap());
    assert!(feedback(&[("uniquely_decodable", "yes")]).contains("010"));
    assert!(!feedback(&[("uniquely_decodable", "yes"), ("witness", "0")]).contains("010"));
}

#[test]
fn a_misprint_is_named() {
    let mut named = 0;
    for question in presets().iter().flat_map(|file| file.open().ok().unwrap().questions) {
        let (Some(printed), Some(_), false) = (question.printed.clone(), &question.erratum, question.is_proof()) else {
            continue;
        };
        let mark = Marker::new(vec![question], None).unwrap().mark(&[Some(&printed)]).remove(0).unwrap();
        assert!(english(&mark.feedback.unwrap()).contains("misprint"), "{printed}");
        named += 1;
    }
    assert!(named > 0);
}

#[test]
fn any_tunstall_dictionary_that_ties_allow_is_right() {
    assert_each(
        "tunstall",
        &[("source", "2 2 1"), ("length", "3")],
        &[
            ("code", "aa=000 ab=001 ac=010 ba=011 bb=100 bc=101 c=111", Correct, ""),
            ("code", "aa=000 ab=001 ac=010 b=011 ca=100 cb=101 cc=111", Wrong, "c (0.2)"),
            ("code", "aa=000 ab=001 ac=010 b=011 c=100", Wrong, "to spare"),
            ("code", "aa=000 ac=010 ba=011 bb=100 bc=101 c=111", Wrong, "“ab”"),
            ("code", "aa=000 ab=001 ac=010 ba=011 bb=100 bc=101", Wrong, "“c”"),
            ("code", "a=000 ab=001", Wrong, "is a prefix of"),
            ("rate", "0.6", Wrong, "symbols per bit"),
        ],
    );
    let tied = [("source", "1 1 1"), ("length", "3")];
    assert_each("tunstall", &tied, &[("code", "a=000 ba=001 bb=010 bc=011 ca=100 cb=101 cc=110", Correct, "")]);
    assert_each(
        "integer",
        &[("decode", "010 00101")],
        &[("decoded", "2, 5", Correct, ""), ("decoded", "2 4", Wrong, "position 2")],
    );
}

#[test]
fn the_interval_of_a_long_message_is_judged_on_a_small_stack() {
    let message = "abacabad".repeat(1500);
    let marker = marker(
        "arithmetic",
        &[("source", "0.4 0.3 0.2 0.1"), ("message", &message)],
        &["low", "high", "tag", "shortest"],
    );
    let word = english(&marker.model(3, usize::MAX).unwrap());
    let marks = marker.mark(&[Some("1"), Some("0.5"), Some(&word), Some(&word)]);
    assert_eq!(marks.iter().flatten().map(|mark| mark.verdict).collect_vec(), [Wrong, Wrong, Correct, Correct]);
}

#[test]
fn answers_are_read_as_students_write_them() {
    let right = |method, keys: Keys, answers: Keys| {
        assert_each(method, keys, &answers.iter().map(|&(name, answer)| (name, answer, Correct, "")).collect_vec());
    };
    right(
        "huffman",
        SIX,
        &[
            ("code", "0-100-101-110-1110-1111"),
            ("code", "C = {0, 100, 101, 110, 1110, 1111}"),
            ("code", "a : 0\nb : 1 00\nc : 101\nd : 110\ne : 11 10\nf : 11 11"),
            ("lengths", "1, 3, 3, 3, 4 et 4 bits"),
            ("entropy", "“2,247 7 b/s”"),
            ("efficiency", "98,6 pour cent"),
            ("kraft_sum", "K = 1 ≤ 1"),
            ("dummies", "aucune"),
        ],
    );
    let intervals = [("interval", "0,36 ≤ x < 0,48"), ("interval", "$\\left[0.36, 0.48\\right)$")];
    right("arithmetic", &[("source", "0.6 0.2 0.2"), ("message", "ab")], &intervals);
    right("dyadic", &[("value", "1/6")], &[("expansion", "0.00\u{305}1\u{305}"), ("expansion", "0.0\\overline{01}")]);
    right(
        "classify",
        &[("code", "0 01 10")],
        &[("prefix", "non préfixe"), ("witness", "010 (ac ou ba)"), ("complete", "yes, K = 1")],
    );
    right("lzw", &[("message", "aab")], &[("indices", "<1, 1 et 2>")]);
}

#[test]
fn a_long_chain_is_judged_by_its_end_and_zero_decimals_do_not_multiply_a_count() {
    let chain = |start: &str, end: &str| format!("{}{end}", start.repeat(15));
    assert_each(
        "huffman",
        SIX,
        &[
            ("mean_length", &chain("L = ", "2.28"), Correct, ""),
            ("mean_length", &chain("2.28 = ", "3"), Close, "ends the line"),
            ("lengths.e", "4.000", Correct, ""),
        ],
    );
    assert_each("kraft", &[("lengths", "1"), ("spare", "11")], &[("spare", "1,024", Correct, "")]);
}
