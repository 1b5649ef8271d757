//! Lists as students write them: no form of a right one is wrong, and no form of a wrong one is correct.

use proptest::prelude::*;

use super::*;
use crate::problem::values::Value;
use crate::testing::seeded;

fn assert_all(method: &str, keys: Keys, name: &str, verdict: Verdict, answers: &[&str]) {
    assert_each(method, keys, &answers.iter().map(|answer| (name, *answer, verdict, "")).collect_vec());
}

#[test]
fn a_message_may_stand_beside_what_it_was_decoded_from() {
    let keys: Keys = &[("code", "a=0 b=10 c=11"), ("decode", "10011")];
    let right = [
        "b puis a puis c",
        "b, a and c.",
        "Bac",
        "m = « bac »",
        "10011 = 10|0|11 = bac",
        "bac (10 0 11)",
        "10 0 11 : b a c",
        "10 → b, 0 → a, 11 → c",
        "b (10) a (0) c (11)",
        "(b)(a)(c)",
        "bac (3 symboles)",
        "Le message décodé est bac",
        "The message is bac, because 10 is b",
        "message : b-a-c",
        "10|0|11 donc b suivi de a + c",
        "bac, 3 lettres",
    ];
    assert_all("classify", keys, "decoded", Correct, &right);
    assert_all("classify", keys, "decoded", Wrong, &["bad", "10011 = baa", "10 → b, 0 → a", "bacc (4 lettres)"]);
    assert_all(
        "classify",
        keys,
        "decoded",
        Unreadable,
        &["bab ou bac", "bab = bac", "bac (bab)", "bac. Non, bab", "pas bac", "10011"],
    );
}

#[test]
fn long_names_digits_and_spaces_are_symbols_too() {
    let indexed: Keys = &[("code", "x1=0 x2=10 x3=11"), ("decode", "10011")];
    assert_all("classify", indexed, "decoded", Correct, &["x2x1x3", "x₂ x₁ x₃", "X_2, X_1 et X_3", "10|0|11 = x2x1x3"]);
    assert_all("classify", indexed, "decoded", Wrong, &["x2x1x1", "x2 x1 x4"]);
    let bits: Keys = &[("decode", "(0,1) (0,0) (1,1)")];
    assert_all("lz78", bits, "decoded", Correct, &["1011", "1|0|11", "(0,1)(0,0)(1,1) = 1 0 11"]);
    let words: Keys = &[("decode", "(0,l) (0,a) (0,␣) (1,a)")];
    assert_all("lz78", words, "decoded", Correct, &["la la", "la␣la", "la_la", "\"la la\"", "l | a | ␣ | la"]);
    assert_all("lz78", words, "decoded", Wrong, &["lala"]);
    let bytes: Keys = &[("alphabet", "bytes"), ("decode", "72 105 32 256")];
    assert_all("lzw", bytes, "decoded", Correct, &["Hi Hi", "message = \"Hi Hi\""]);
}

const LZW: Keys = &[("message", "babaab")];

#[test]
fn indices_may_stand_beside_their_phrases() {
    let right = [
        "2 puis 1 puis 3 puis 4",
        "b|a|ba|ab = 2 1 3 4",
        "babaab -> 2, 1, 3, 4",
        "b→2, a→1, ba→3, ab→4",
        "2 (b) 1 (a) 3 (ba) 4 (ab)",
        "phrase\tb\ta\tba\tab\nindice\t2\t1\t3\t4",
        "(2) (1) (3) (4)",
        "2 1 3 4 (4 indices)",
        "On émet 2 1 3 4",
        "2/1/3/4 soit 4 indices",
    ];
    assert_all("lzw", LZW, "indices", Correct, &right);
    assert_all("lzw", LZW, "indices", Unreadable, &["2 1 3 3 ou 2 1 3 4", "2 1 3 3 = 2 1 3 4", "2 1 3 4 (4)"]);
}

#[test]
fn entries_keep_the_indices_that_were_given() {
    let right = [
        "3 ba 4 ab 5 baa",
        "ab=4, ba=3 et baa=5",
        "(ba, 3) (ab, 4) (baa, 5)",
        "D = {a: 1, b: 2, ba: 3, ab: 4, baa: 5}",
        "n° | mot\n3 | ba\n4 | ab\n5 | baa",
        "entry ba ab baa\nindex 3 4 5",
        "3. ba\n4. ab\n5. baa",
        "nouvelles entrées : ba, ab, baa.",
        "BA=3 AB=4 BAA=5",
        "nouvelle entrée\tba\tab\tbaa\nson indice\t3\t4\t5",
        "lu\témis\tajout\tindice\nb\t2\tba\t3\na\t1\tab\t4\nba\t3\tbaa\t5\nab\t4",
        "3-ba 4-ab 5-baa",
    ];
    assert_all("lzw", LZW, "dictionary", Correct, &right);
    assert_all(
        "lzw",
        LZW,
        "dictionary",
        Wrong,
        &["ba 7 ab 8 baa 9", "(ba,5) (ab,5) (baa,5)", "ba=4 ab=3 baa=5", "ab ba baa"],
    );
    assert_all("lzw", LZW, "dictionary", Unreadable, &["ba 3 ab baa 5"]);
    let indexed: Keys = &[("alphabet", "x1=0 x2=1"), ("message", "x2x1x2")];
    assert_all("lzw", indexed, "dictionary", Correct, &["x2x1=2 x1x2=3", "2: x2 x1, 3: x1 x2"]);
}

#[test]
fn tokens_are_read_in_every_usual_layout() {
    let keys: Keys = &[("message", "abbaab")];
    let right = [
        "1:(0,a) 2:(0,b) 3:(2,a) 4:(1,b)",
        "1) (0,a)\n2) (0,b)\n3) (2,a)\n4) (1,b)",
        "a → (0,a), b → (0,b), ba → (2,a) et ab → (1,b)",
        "a|b|ba|ab = (0;a)(0;b)(2;a)(1;b)",
        "<0,C(a)> <0,C(b)> <2,C(a)> <1,C(b)>",
        "(∅,A) (∅,B) (2,A) (1,B).",
        "(00,a) (00,b) (10,a) (01,b)",
        "n\tphrase\tjeton\n1\ta\t(0,a)\n2\tb\t(0,b)\n3\tba\t(2,a)\n4\tab\t(1,b)",
        "| index | symbol |\n|---|---|\n| 0 | a |\n| 0 | b |\n| 2 | a |\n| 1 | b |",
        "$\\langle 0,a\\rangle \\langle 0,b\\rangle \\langle 2,a\\rangle \\langle 1,b\\rangle$",
        "0a|0b|2a et 1b",
        "(0,a)(0,b)(2,a)(1,b) (4 jetons)",
    ];
    assert_all("lz78", keys, "tokens", Correct, &right);
    assert_all("lz78", keys, "tokens", Wrong, &["(0,a)(0,b)(2,a)(1,c)", "(00,a) (00,b) (11,a) (01,b)"]);
    assert_all("lz78", keys, "tokens", Unreadable, &["(0,a)(0,b)(2,a)(1,b) ou (2,b)"]);
    let unfinished = ["(0,a)(1,ε)", "(0,a)(1,-)", "(0,a)(1)", "(0,a)(1,fin)", "(0,a)(1,EOF)"];
    assert_all("lz78", &[("message", "aa")], "tokens", Correct, &unfinished);
    assert_all("rle", &[("message", "000011")], "tokens", Correct, &["(4,0) et (2,1)", "(0,4) (1,2)"]);
}

#[test]
fn a_default_that_was_not_stated_makes_an_answer_close() {
    let (message, long) = (("message", "aaaaaaaaaaaab"), "(0,0,a) (1,11,b)");
    assert_each("lz77", &[message], &[("tokens", long, Close, "lookahead = 13")]);
    assert_each("lz77", &[message, ("lookahead", "8")], &[("tokens", long, Wrong, "")]);
    assert_each(
        "lz77",
        &[("message", "ababab")],
        &[
            ("tokens", "(0,0,a) (0,0,b) (2,4,∅)", Close, "end of the message"),
            ("tokens", "(0,0,a) (0,0,b) (3,2,b)", Close, "length before"),
            ("tokens", "(0,0,a) (0,0,b) (2,2,a) (0,0,b)", Wrong, ""),
        ],
    );
    assert_each(
        "lzw",
        LZW,
        &[
            ("indices", "1 0 2 3", Close, "first_index = 0"),
            ("dictionary", "ba=2 ab=3 baa=4", Close, "first_index = 0"),
            ("indices", "1 2 3 4", Close, "first appear"),
            ("indices", "98 97 256 257", Close, "alphabet = bytes"),
        ],
    );
    assert_each("lzw", &[LZW[0], ("alphabet", "a=1 b=2")], &[("indices", "1 0 2 3", Wrong, "off by one")]);
}

#[test]
fn readings_are_given_as_symbols_or_as_words() {
    let keys: Keys = &[("code", "a=1 b=10 c=01"), ("decode", "101")];
    let right = [
        "1|01 et 10|1",
        "1 01, 10 1",
        "101 = 1|01 = 10|1",
        "ac (1|01) and ba (10|1)",
        "1.01 = ac ; 10.1 = ba",
        "a puis c ou b puis a",
        "Deux lectures : AC, BA.",
        "1) ac\n2) ba",
        "{ac, ba}",
    ];
    assert_all("classify", keys, "parses", Correct, &right);
    assert_all("classify", keys, "parses", Wrong, &["1|01", "ac ; ac", "ac, ba, bc"]);
}

#[test]
fn values_by_symbol_keep_their_units_and_their_working() {
    let keys: Keys = &[("source", "x1=1/2 x2=1/4 x3=1/4")];
    let codes = ["X1=0 X2=10 X3=11", "x₁ → 0, x₂ → 10 et x₃ → 11", "x_1 (0,5) : 0\nx_2 (0,25) : 10\nx_3 (0,25) : 11"];
    assert_all("huffman", keys, "code", Correct, &codes);
    let lengths = [
        "1 pour x1, 2 pour x2 et x3",
        "x1: 1 bit, x2: 2 bits, x3: 2 bits",
        "l1 = 1, l2 = l3 = 2",
        "l (x1) = 1 ; l(x2) = 2 ; l(x3) = 2",
    ];
    assert_all("huffman", keys, "lengths", Correct, &lengths);
    let information = ["I(x1) = log2(2) = 1 bit, I(x2) = I(x3) = 2 bits", "1 bit, 2 bits et 2 bits"];
    assert_all("entropy", keys, "information", Correct, &information);
    let chain: Keys = &[("transitions", "1/2 1/2; 1/4 3/4")];
    assert_all(
        "markov",
        chain,
        "stationary",
        Correct,
        &["πb = 2/3 ≈ 0,667 et πa = 1/3", "π = (1/3, 2/3) ≈ (0.333, 0.667)", "π2 = 2/3, π1 = 1/3", "pi_a=1/3 pi_b=2/3"],
    );
    assert_all("markov", chain, "stationary", Wrong, &["πb = 1/3, πa = 2/3"]);
    let numbers: Keys = &[("decode", "01000101")];
    assert_all("integer", numbers, "decoded", Correct, &["010|00101 = 2, 5", "010 → 2, 00101 → 5", "2 puis 5"]);
}

/// The items of a list, each as its fields: a symbol, an index, a token, or an entry and its index.
fn fields_of(value: &Value) -> Vec<Vec<String>> {
    let text = |value: &Value| english(&value.text(usize::MAX));
    match value {
        Value::Symbols(message) => message.chars().map(|symbol| vec![symbol.into()]).collect(),
        Value::Map(entries) => entries.iter().map(|(name, entry)| vec![name.to_string(), text(entry)]).collect(),
        list => list.items().into_iter().map(|item| item.items().into_iter().map(text).collect()).collect(),
    }
}

/// Changes one field so that no convention makes the list right.
fn spoil(field: &mut String) {
    *field = match field.parse::<usize>() {
        Ok(number) => (number + 20).to_string(),
        Err(_) if field.ends_with('a') => format!("{}b", &field[..field.len() - 1]),
        Err(_) => field.chars().dropping_back(1).chain(['a']).collect(),
    };
}

const LISTS: [(&str, &str); 5] =
    [("lzw", "indices"), ("lzw", "dictionary"), ("lz78", "tokens"), ("lz77", "tokens"), ("lzw", "decoded")];
const ITEMS: [[&str; 3]; 5] = [["(", ",", ")"], ["<", ", ", ">"], ["(", " ; ", ")"], ["[", ",", "]"], ["", "\t", ""]];
const BETWEEN: [&str; 7] = [" ", ", ", " ; ", "\n", " | ", " puis ", " and "];
const BEFORE: [&str; 6] = ["", "", "Réponse : ", "T = ", "The answer is ", "On obtient "];
const AFTER: [&str; 6] =
    ["", "", ".", " (voir le tableau)", " because the rule says so", ", car on lit de gauche à droite"];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_layout_turns_a_verdict(
        message in "ab[abc]{3,12}",
        (method, name) in prop::sample::select(&LISTS[..]),
        [open, inside, close] in prop::sample::select(&ITEMS[..]),
        between in prop::sample::select(&BETWEEN[..]),
        before in prop::sample::select(&BEFORE[..]),
        after in prop::sample::select(&AFTER[..]),
        fault in prop::option::of(any::<prop::sample::Index>()),
    ) {
        let marker = marker(method, &[("message", &message)], &[name]);
        let mut items = fields_of(marker.asked(0).unwrap().value);
        if let Some(fault) = fault {
            let mut fields = items.iter_mut().flatten().collect_vec();
            let place = fault.index(fields.len());
            spoil(fields[place]);
        }
        let item = |fields: &Vec<String>| match &fields[..] {
            [alone] => alone.clone(),
            _ => format!("{open}{}{close}", fields.join(inside)),
        };
        let text = format!("{before}{}{after}", items.iter().map(item).join(between));
        let verdict = verdict(&marker, 0, &text);
        let fair: &[Verdict] = match (fault, open) {
            (Some(_), _) => &[Wrong, Unreadable],
            (None, "") => &[Correct, Unreadable],
            (None, _) => &[Correct],
        };
        prop_assert!(fair.contains(&verdict), "{method} {message} {name} = {text:?}: {verdict:?}");
    }
}
