//! Input as people have it: each form gives the clean result, or an error that names the cause.

use super::*;
use crate::exact::ratio;
use crate::testing::english;

/// The source as `a=1/2 b=1/2`, or its error.
pub(super) fn source(text: &str) -> String {
    match source::read(text, false) {
        Ok(typed) => (0..typed.source.len())
            .map(|at| format!("{}={}", typed.source.symbols[at], typed.source.probability(at)))
            .collect::<Vec<_>>()
            .join(" "),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

/// The binary code as `ab 0,1`, or its error.
pub(super) fn code(text: &str) -> String {
    match code::read(text, 2) {
        Ok((names, code)) => format!("{} {}", names.unwrap_or_default().concat(), code.words.join(",")),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

/// The weights of the joint table, or its error.
pub(super) fn table(text: &str) -> String {
    match matrix::joint(text, false) {
        Ok(matrix) => format!("{:?}", matrix.rows),
        Err(error) => format!("error: {}", english(&error.message)),
    }
}

pub(super) fn assert_all<T: AsRef<str>>(read: impl Fn(&str) -> String, cases: &[(T, &str)]) {
    let fails = |(text, wanted): &&(T, &str)| match wanted.strip_prefix('!') {
        Some(cause) => !(read(text.as_ref()).starts_with("error") && read(text.as_ref()).contains(cause)),
        None => read(text.as_ref()) != *wanted,
    };
    let failures: Vec<String> = cases
        .iter()
        .filter(fails)
        .map(|(text, _)| format!("{:?} gave {}", text.as_ref(), read(text.as_ref())))
        .collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn every_way_of_typing_a_source_gives_the_same_one() {
    let forms = [
        "a=1/2 b=1/4 c=1/4",
        "p(a) = 0,5 ; p(b) = 0,25 ; p(c) = 0,25",
        "a: 50%, b: 25 %, c: ?",
        "0.5 0.25 0.25",
        "{0.5, 0.25, 0.25}",
        "0,5, 0,25 et 0,25",
        "2 1 1",
        "2,1,1",
        "2, 1, 1",
        "a = 2^-1, b = c = ¼",
        "a 0.5\nb 0.25\nc 0.25\n",
        "a b c\n.5 .25 .25",
        "0.5,0.25,0.25",
        "1/2,1/4,1/4",
        "a=0,5,b=0,25,c=0,25",
        "50%,25%,25%",
        "a 0.5 b 0.25 c 0.25",
        "a 0.5; b 0.25; c 0.25",
        "a = 1 / 2, b = 1 / 4 and c = 1 / 4.",
        "a=50\u{a0}% b=25\u{202f}% c=2,5e-1",
        "0, 5 ; 0, 25 ; 0, 25",
        "a = 0, 5 b = 0, 25 c = 0. 25",
        "a=2⁻¹ b=2^{−2} c=(1/2)^2",
        "a = 1/2 = 0.5, b = c = 1/4 = 25 %",
        "p = {0.5, 0.25, 0.25}",
        "p = 0.5 0.25 0.25",
        "P = (1/2 ; 1/4 ; 1/4)",
        "$\\mathbf{p} = \\{p(a) = \\frac{1}{2}, p(b) = p(c) = \\frac14\\}$",
        "p = (p_0, \\dots, p_2) = \\{0{,}5, 0{,}25, 0{,}25\\}",
        "A = {a, b, c}, p = {1/2, 1/4, 1/4}",
        "(a, 0.5), (b, 0.25), (c, 0.25)",
        "P(X = a) = 1/2, P(X = b) = 1/4, P(X = c) = 1/4",
        "“a”=0.5 ‘b’=0.25 « c »=0.25",
        "{\"a\": 0.5, \"b\": 0.25, \"c\": 0.25}",
        "a → 0.5, b -> 0.25, c ↦ 0.25",
        "Source : a=2 b=1 c=1",
        "- a = 0.5\n- b = 0.25\n- c = 0.25",
        "a = 2 000, b = 1 000, c = 1 000",
        "2\u{202f}500 1\u{202f}250 1\u{202f}250",
        "0.5\u{a0}0.25\u{a0}0.25",
        "Symbole;Probabilité\na;0,5\nb;0,25\nc;0,25",
        "symbol,count\na,2\nb,1\nc,1",
        "x,p\n\"a\",\"0,5\"\n\"b\",\"0,25\"\n\"c\",\"0,25\"",
        "Exercice 2\n\nLettre\tEffectif\na\t2\n\nb\t1\nc\t1\nTotal\t4",
        "Table 1: a source\nx p(x)\na 1/2\nb 1/4\nc 1/4",
        "a\t2\nb\t1\nc\t1\n\t4",
        "My little source\na=2\nb=1\nc=1",
        "| a | b | c |\n|---|---|---|\n| 1/2 | 1/4 | 1/4 |",
        "x\ta\tb\tc\tTotal\np(x)\t0,5\t0,25\t0,25\t1",
        "x: a b c\np: .5 .25 .25",
        "| **x** | **p** |\n|:-:|--:|\n| a | $0.5$ |\n| b | $0.25$ |\n| c | $0.25$ |",
        "0.5 a\n0.25 b\n0.25 c",
        "\\begin{tabular}{c|ccc}\n$x$ & a & b & c \\\\ \\hline\n$p(x)$ & $\\frac{1}{2}$ & 0.25 & 25\\,\\% \\\\\n\\end{tabular}",
        "symbol count probability\na 2 0.5\nb 1 0.25\nc 1 0.25",
        "a;2;0,5\nb;1;0,25\nc;1;0,25",
        "Probabilities\n0.5\n0.25\n0.25",
        "5×10⁻¹ 25e-2 2,5·10^-1",
        "Symboles;a;b;c\nEffectifs;2;1;1",
        "a;0,5;\nb;0,25;\nc;0,25;\n;;",
        "Source X;;\nSymbole;Proba\na;50 %\nb;25 %\nc;25 %\nSomme;100 %",
    ];
    assert_all(source, &forms.map(|form| (form, "a=1/2 b=1/4 c=1/4")));
}

#[test]
fn odd_symbols_keep_their_names() {
    assert_all(
        source,
        &[
            ("\" \"=3 ␣x=1", " =3/4  x=1/4"),
            ("1=1/2 2=1/2", "1=1/2 2=1/2"),
            ("1=0,5,2=0,5", "1=1/2 2=1/2"),
            ("1=3,2=1", "1=3/4 2=1/4"),
            ("0 0.9\n1 0.1", "0=9/10 1=1/10"),
            ("1 2 3\n.5 .25 .25", "1=1/2 2=1/4 3=1/4"),
            ("1 5\n2 3\n3 2", "1=1/2 2=3/10 3=1/5"),
            ("<b>=1 %&_=1 |=1 \"=1+1\"=1", "<b>=1/4 %&_=1/4 |=1/4 =1+1=1/4"),
            ("le 3 et 1", "le=3/4 et=1/4"),
            ("e\u{301}=1 E=1", "é=1/2 E=1/2"),
            ("table 3\nchair 1", "table=3/4 chair=1/4"),
            ("x 1\np 1", "x=1/2 p=1/2"),
            ("total=1 b=1", "total=1/2 b=1/2"),
            ("x_{1}=1 x₂=1", "x_1=1/2 x₂=1/2"),
            ("new line;1\nspace;3", "new line=1/4 space=3/4"),
            ("x y\n1 3", "x=1/4 y=3/4"),
            ("33⅓% 66⅔%", "a=1/3 b=2/3"),
            ("1,1", "a=1/2 b=1/2"),
            ("0.5 0.25\n0.125 0.125", "a=1/2 b=1/4 c=1/8 d=1/8"),
            ("symbol,count\n1,3\n2,1", "1=3/4 2=1/4"),
            ("?=1 !=1", "?=1/2 !=1/2"),
        ],
    );
}

#[test]
fn a_doubtful_source_is_refused_with_its_cause() {
    assert_all(
        source,
        &[
            ("0,5,0,5", "!“0 5 0 5” or as “0.5 0.5”"),
            ("1 2 3\n4 5 6", "!ambiguous"),
            ("1 500; 2 500", "!ambiguous"),
            ("0,5,0,25", "!3/4"),
            ("0,5", "!1/2 short"),
            ("33,3, 33,3, 33,3", "!999/10"),
            ("a=1 a=2", "!“a” appears twice"),
            ("a=1/0 b=1", "!divides by zero"),
            ("a=-0.5 b=1.5", "!negative"),
            ("a 1\nb\nc 2", "!“b” has no value"),
            ("a\nb 1\nc 2", "!“a” has no value"),
            ("a 1O\nb 1\nc 2", "!“1O”"),
            ("a=1 0.5", "!has no symbol"),
            ("a=\nb=1", "!missing"),
            ("a b c d\n.5 .25 .25", "!4 symbols for 3"),
            ("? ?", "!Only one"),
            ("0.7 0.7 ?", "!Nothing is left"),
            ("0 0", "!Every value is 0"),
            ("a=1/2=0.7 b=1/2", "!not equal"),
            ("a 2\nb 1\nTotal 4", "!total says 4"),
            ("a=1 1/2 b=1", "!no symbol"),
            ("1e-1001 ?", "!1,000"),
            ("a=log2(3) b=?", "!not a fraction"),
        ],
    );
}

#[test]
fn an_error_points_at_its_place() {
    let text = "é=1/2 b=1/0";
    assert_eq!(&text[source::read(text, false).unwrap_err().span.unwrap()], "1/0");
}

#[test]
fn codes_are_typed_like_sources() {
    assert_all(
        code,
        &[
            ("a=0 b=10 c=11", "abc 0,10,11"),
            ("{0, 10, 11}", " 0,10,11"),
            ("0,10,11", " 0,10,11"),
            ("C = 0, 10 et 11.", " 0,10,11"),
            ("a -> 0\nb -> 1 0\nc -> 1 1", "abc 0,10,11"),
            ("$\\{a \\mapsto 0, b \\mapsto 10, c \\mapsto 11\\}$", "abc 0,10,11"),
            ("x p code\na 0.5 0\nb 0.25 10\nc 0.25 11", "abc 0,10,11"),
            ("a b c\n0 10 11", "abc 0,10,11"),
            ("1 0\n2 10\n3 11", "123 0,10,11"),
            ("a 0\nb 10\nc 11", "abc 0,10,11"),
            ("0 10\n110 111", " 0,10,110,111"),
            ("C(a)=‘0’; C(b)=‘10’", "ab 0,10"),
            ("0 12", "!“2” is not a digit"),
        ],
    );
}

#[test]
fn tables_are_read_with_their_labels_and_totals() {
    let forms = [
        "1/4 1/4; 1/2 0",
        "0,25 0,25\n0,5 0",
        "0,25;0,25\n0,5;0",
        "[[0.25, 0.25], [0.5, 0]]",
        "1,1;2,0",
        "X\\Y\t0\t1\n0\t1/4\t1/4\n1\t1/2\t0",
        "\ty1\ty2\tTotal\nx1\t1\t1\t2\nx2\t2\t0\t2\nTotal\t3\t1\t4",
        "Loi conjointe\n| | u | v |\n|---|---|---|\n| a | 25 % | 25 % |\n| b | 50 % | 0 |",
        "\\begin{pmatrix} \\frac14 & \\frac14 \\\\ \\frac12 & 0 \\end{pmatrix}",
        "\t0\t1\n0\t1/4\t1/4\n1\t1/2\t0",
        "1/4 1/4;\n1/2 0",
    ];
    assert_all(table, &forms.map(|form| (form, "[[1, 1], [2, 0]]")));
    assert_all(table, &[("1/4 1/4; 1/2", "!1 value where"), ("0,5 0,25; 0,1 0,1", "!19/20")]);
}

#[test]
fn lists_tuples_and_intervals_take_any_usual_form() {
    for text in ["1 1 24", "1-1-24", "Ti = ‘1, 1, 24’.", "[1;1;24]", "1, 1 et 24", "1 – 1 – 24", "1\u{a0}1\n24"]
    {
        assert_eq!(lists::indices(text).unwrap().iter().map(|index| index.0).collect::<Vec<_>>(), [1, 1, 24], "{text}");
    }
    assert!(lists::indices("1 -2").is_err());
    for text in ["(0,p) (1,\" \") (2,)", "[[0, \"p\"], [1, \" \"], [2, null]]", "0p 1␣ 2", "<0;p><1;␣><2;∅>"] {
        let read: Vec<_> =
            lists::tuples(text, 1).unwrap().into_iter().map(|(tuple, _)| (tuple.numbers[0], tuple.symbol)).collect();
        assert_eq!(read, [(0, Some("p".into())), (1, Some(" ".into())), (2, None)], "{text}");
    }
    for (text, low, high) in [
        ("[0,1[", 0, 100),
        ("[0.36, 0.48)", 36, 48),
        ("[0,36 ; 0,48[", 36, 48),
        ("[0,36,0,48[", 36, 48),
        ("0 0,6", 0, 60),
    ] {
        let ends = lists::interval(text).unwrap();
        assert_eq!((ends.0.value, ends.1.value), (ratio(low, 100), ratio(high, 100)), "{text}");
    }
    assert_eq!(lists::lengths("2,2,3").unwrap().1, [2, 2, 3]);
    assert_eq!(lists::profile("3:2, 4:1").unwrap(), [3, 3, 4]);
    assert_eq!(lists::profile("(3, 2)").unwrap(), [3, 3]);
    assert_eq!(code::digits("Tc = '1011 0011_01'", 2).unwrap(), "1011001101");
    assert_eq!(code::expansion("0{,}0\\overline{01}", 2).unwrap(), ("0".into(), "01".into()));
}

#[test]
fn formulas_are_evaluated() {
    for text in
        ["2 - 3/4 log2(3)", "2 − 3/4·log₂3", "2-\\frac{3}{4}\\log_2 3", "2 - 0,75 ln(3)/ln(2)", "(8 - 3log(3))/4"]
    {
        assert_eq!(
            crate::exact::decimal::fixed(&number::read(text).unwrap().value.into(), 12),
            "0.811278124459",
            "{text}"
        );
    }
    assert_eq!(number::rational_or_root("√2/2").unwrap(), (ratio(1, 2), true));
    assert!(
        number::read(&"(".repeat(10_000)).is_err()
            && number::read("9^999^999").is_err()
            && number::read("0^-1").is_err()
    );
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "é=1\r\nb=2\r";
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let files = [
        marked.clone().into(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, text),
        b"\xe9=1\nb=2\n".to_vec(),
        "e\u{301}=1\nb=2\n".into(),
    ];
    for bytes in files {
        assert_eq!(encoding::decode(&bytes).unwrap(), "é=1\nb=2\n");
    }
}

#[test]
fn what_spreadsheets_add_is_passed_over_and_what_they_break_is_named() {
    assert_all(
        source,
        &[
            ("sep=,\nsymbol,p\nu,0.5\nv,0.5", "u=1/2 v=1/2"),
            ("# Exported: 2016-05-16\nsymbol,p\nu,0.5\nv,0.5", "u=1/2 v=1/2"),
            ("# 3\nv 1", "#=3/4 v=1/4"),
            ("symbol;count\nu;NaN\nv;2\nw;2", "!NaN"),
            ("symbol;count\nu;#DIV/0!\nv;2\nw;2", "!#DIV"),
        ],
    );
    assert!(english(&encoding::decode(b"\xc3\xa9=1 \xff=1").unwrap_err().message).contains("UTF-8"));
    assert_eq!(encoding::decode(b"\xab\xa0\xe9t\xe9\xa0\xbb").unwrap(), "«\u{a0}été\u{a0}»");
}

#[test]
fn a_flood_of_brackets_is_refused() {
    assert_all(source, &[("()".repeat(1_000_000), "!65,536")]);
}
