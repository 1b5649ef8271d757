use itertools::Itertools;

use super::*;
use crate::exercise::drill::Drill;
use crate::exercise::library::presets;
use crate::problem::methods;
use crate::problem::values::{Kind, Value};
use crate::testing::{english, full_codes, problem};
use crate::text::{Lang, Style};
use Verdict::*;

/// An answer, as it follows from a code.
type View<'a> = &'a dyn Fn(&[String]) -> String;
type Keys<'a> = &'a [(&'a str, &'a str)];

fn marker(method: &str, keys: Keys, names: &[&str]) -> Marker {
    let problem = problem(method, keys);
    Marker::new(names.iter().map(|name| Question::about(&problem, name)).collect()).unwrap()
}

fn marks(method: &str, keys: Keys, answers: Keys) -> Vec<Mark> {
    let marker = marker(method, keys, &answers.iter().map(|(name, _)| *name).collect_vec());
    marker.mark(&answers.iter().map(|(_, answer)| Some(*answer)).collect_vec()).into_iter().flatten().collect()
}

fn verdict(marker: &Marker, question: usize, answer: &str) -> Verdict {
    let mut answers = vec![None; marker.questions.len()];
    answers[question] = Some(answer);
    marker.mark(&answers)[question].as_ref().unwrap().verdict
}

/// Marks each answer alone; its feedback must contain the given words.
fn assert_each(method: &str, keys: Keys, cases: &[(&str, &str, Verdict, &str)]) {
    let faults = cases.iter().filter_map(|&(name, answer, verdict, words)| {
        let mark = marks(method, keys, &[(name, answer)]).remove(0);
        let feedback = mark.feedback.as_ref().map(english).unwrap_or_default();
        (mark.verdict != verdict || !feedback.contains(words))
            .then(|| format!("{name}={answer}: {:?} {feedback}", mark.verdict))
    });
    assert_eq!(faults.collect_vec(), [""; 0]);
}

fn verdicts(method: &str, keys: Keys, answers: Keys) -> Vec<Verdict> {
    marks(method, keys, answers).iter().map(|mark| mark.verdict).collect()
}

const SIX: Keys = &[("source", "0.43 0.17 0.15 0.11 0.09 0.05")];
const TIED: [&[u32]; 8] = [
    &[1, 1],
    &[1, 1, 1],
    &[2, 1, 1, 2],
    &[1, 1, 1, 1, 1],
    &[4, 2, 2, 1, 1],
    &[1, 2, 1, 3, 2],
    &[3, 3, 2, 2, 2],
    &[5, 3, 2, 1, 1],
];

/// Every Fano code, by trying every order, every cut and every labelling.
fn every_fano_code(weights: &[u32], group: &[usize]) -> Vec<Vec<(usize, String)>> {
    if let [symbol] = group {
        return vec![vec![(*symbol, String::new())]];
    }
    let weigh = |side: &[usize]| side.iter().map(|&symbol| weights[symbol]).sum::<u32>();
    let cuts = (1..group.len()).min_set_by_key(|&cut| weigh(&group[..cut]).abs_diff(weigh(&group[cut..])));
    let codes = cuts.into_iter().flat_map(|cut| {
        itertools::iproduct!(
            every_fano_code(weights, &group[..cut]),
            every_fano_code(weights, &group[cut..]),
            [(0, 1), (1, 0)]
        )
    });
    let under = |side: Vec<(usize, String)>, digit: u8| {
        side.into_iter().map(move |(symbol, word)| (symbol, format!("{digit}{word}")))
    };
    codes.map(|(upper, lower, (above, below))| under(upper, above).chain(under(lower, below)).collect()).collect()
}

/// Checks codes, and everything that can be answered without its code, against the list of valid codes.
fn assert_agrees(method: &str, weights: &[u32], valid: &std::collections::HashSet<Vec<String>>) {
    let keys = [("source", &*weights.iter().join(" ")), ("message", "abab")];
    let marker =
        marker(method, &keys, &["code", "lengths", "encoded", "encoded_length", "code.b", "mean_length", "variance"]);
    let total: usize = weights.iter().sum::<u32>() as usize;
    let moment = |code: &[String], power| {
        code.iter().zip(weights).map(|(word, &weight)| word.len().pow(power) * weight as usize).sum::<usize>()
    };
    let views: [View; 7] = [
        &|code| code.join(" "),
        &|code| code.iter().map(String::len).join(" "),
        &|code| code[..2].concat().repeat(2),
        &|code| (code[..2].concat().len() * 2).to_string(),
        &|code| code[1].clone(),
        &|code| format!("{}/{total}", moment(code, 1)),
        &|code| format!("{}/{}", moment(code, 2) * total - moment(code, 1).pow(2), total * total),
    ];
    let codes = full_codes(weights.len());
    for (question, view) in views.iter().enumerate() {
        let right: std::collections::HashSet<String> = valid.iter().map(|code| view(code)).collect();
        for answer in codes.iter().map(|code| view(code)).unique() {
            assert_eq!(
                verdict(&marker, question, &answer) == Correct,
                right.contains(&answer),
                "{method} {weights:?} {question} {answer}"
            );
        }
    }
}

#[test]
fn huffman_verdicts_equal_brute_force() {
    for weights in TIED {
        let cost = |code: &Vec<String>| {
            code.iter().zip(weights).map(|(word, &weight)| word.len() as u32 * weight).sum::<u32>()
        };
        assert_agrees(
            "huffman",
            weights,
            &full_codes(weights.len()).into_iter().min_set_by_key(cost).into_iter().collect(),
        );
    }
}

#[test]
fn fano_verdicts_equal_brute_force() {
    for weights in TIED {
        let orders = (0..weights.len())
            .permutations(weights.len())
            .filter(|order| order.is_sorted_by(|&a, &b| weights[a] >= weights[b]));
        let codes = orders.flat_map(|order| every_fano_code(weights, &order));
        assert_agrees(
            "fano",
            weights,
            &codes.map(|code| code.into_iter().sorted().map(|(_, word)| word).collect()).collect(),
        );
    }
}

#[test]
fn every_full_code_that_is_not_optimal_gets_a_swap() {
    let marker = marker("huffman", &[("source", "5 3 2 2 1")], &["code"]);
    for code in full_codes(5) {
        let mark = marker.mark(&[Some(&code.join(" "))]).remove(0).unwrap();
        assert!(mark.verdict == Correct || english(&mark.feedback.unwrap()).contains("Swapping"), "{code:?}");
    }
}

#[test]
fn equiprobable_symbols_need_no_enumeration() {
    let source = ["1"; 64].join(" ");
    let code = (0..64).map(|word| format!("{:06b}", word * 37 % 64)).join(" ");
    for method in ["huffman", "fano", "shannon"] {
        assert_eq!(verdicts(method, &[("source", &source)], &[("code", &code), ("variance", "0")]), [Correct, Correct]);
        assert_eq!(
            verdicts(method, &[("source", &source)], &[("variance", "1"), ("mean_length", "5")]),
            [Wrong, Wrong]
        );
    }
}

/// An answer that no valid code, rounding or convention makes right.
fn spoilt(marker: &Marker, question: usize, model: &str) -> String {
    let asked = marker.asked(question).unwrap();
    let beyond = |value: &Value| {
        value.fraction().map_or("1".into(), |number| (number.floor().to_integer() * 3u8 + 77u8).to_string())
    };
    match (asked.kind, asked.value) {
        (_, Value::Bool(holds)) => (!holds).to_string(),
        (Kind::Tag | Kind::Share, _) => "-5".into(),
        (_, Value::Quantity(_) | Value::Integer(_)) => beyond(asked.value),
        (Kind::Each(_) | Kind::Lengths, value) => value.items().into_iter().map(beyond).join(" "),
        (Kind::Code, Value::Map(_)) => format!("{model}00"),
        (Kind::Phrasebook, _) => format!("{model}0"),
        (Kind::Indices | Kind::Numbers, _) => format!("{model} 1"),
        (Kind::Expansion, _) => "0.(0010110111)".into(),
        (Kind::Digits | Kind::Shortest | Kind::Message, _) => model.repeat(9),
        _ if model == "∅" => "0110100".into(),
        _ => "none".into(),
    }
}

fn assert_own_answers_pass(id: &str, questions: Vec<Question>, lang: Lang) {
    let marker = Marker::new(questions).unwrap();
    let style = Style { lang, ..Style::default() };
    let models = (0..marker.questions.len())
        .map(|question| marker.model(question, usize::MAX).map(|model| style.string(&model)))
        .collect_vec();
    let together = marker.mark(&models.iter().map(Option::as_deref).collect_vec());
    for (question, (model, mark)) in models.iter().zip(together).enumerate() {
        let (Some(model), Some(mark), ask) = (model, mark, &marker.questions[question].ask) else { continue };
        assert_eq!(mark.verdict, Correct, "{id} {ask} = {model}: {:?}", mark.feedback.as_ref().map(english));
        let spoilt = spoilt(&marker, question, model);
        assert_ne!(verdict(&marker, question, &spoilt), Correct, "{id} {ask} = {spoilt}");
    }
}

#[test]
fn presets_accept_their_own_answers_and_no_spoilt_one() {
    for (file, lang) in presets().iter().cartesian_product([Lang::En, Lang::Fr]) {
        assert_own_answers_pass(&file.id, file.open().ok().unwrap().questions, lang);
    }
}

#[test]
fn drills_accept_their_own_answers_and_no_spoilt_one() {
    for (&method, seed) in methods::ALL.iter().cartesian_product(0..100) {
        let exercise = Drill { method, level: seed as usize % 3 + 1, seed }.exercise().unwrap();
        assert!(!exercise.questions.is_empty(), "{}", exercise.id);
        assert_eq!(crate::exercise::load(&exercise.id, &exercise.to_toml()).ok(), Some(exercise.clone()));
        let every_value = questions_on(&exercise.problem, &exercise.problem.solve().unwrap(), true);
        assert_own_answers_pass(&exercise.id, every_value, if seed % 2 == 0 { Lang::En } else { Lang::Fr });
    }
}

#[test]
fn presets_have_no_lint_finding() {
    assert_eq!(presets().iter().flat_map(lint::findings).map(|finding| english(&finding)).collect_vec(), [""; 0]);
}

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
            ("code", "100 0 101 110 1110 1111", Wrong, "a (0.43) lies deeper than b (0.17)"),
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
    assert_each("fano", &[("source", "15 7 6 6 5")], &[("code", "0 100 101 110 111", Wrong, "Digit 1 parts a")]);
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
        [Wrong, Wrong, Follows]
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
            ("indices", "0 0 1 3 2 6 5", Wrong, "off by one"),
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
        &[("decoded", "a b ab", Correct, ""), ("decoded", "ABAB", Close, ""), ("decoded", "abba", Wrong, "number 3")],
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
        let mark = Marker::new(vec![question]).unwrap().mark(&[Some(&printed)]).remove(0).unwrap();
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
            ("code", "a=000 ab=001", Wrong, "starts"),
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
