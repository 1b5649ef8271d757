//! Sources as people have them: each form gives the clean result, or an error that names the cause.

use super::{Sum, read};
use crate::input::testing::{assert_all, source};
use crate::input::{WrongSum, encoding};
use crate::testing::{english, weights};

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
            ("1e-100001 ?", "!40,000"),
            ("a=log2(3) b=?", "!not a fraction"),
        ],
    );
}

#[test]
fn an_error_points_at_its_place() {
    let text = "é=1/2 b=1/0";
    assert_eq!(&text[read(text, WrongSum::Refuse).unwrap_err().span.unwrap()], "1/0");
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

#[test]
fn a_binomial_coefficient_is_a_value_and_not_a_name() {
    for text in ["C(13,2)/C(52,2) ?", "C(13, 2)/C(52, 2), ?", "a=C(13;2)/C(52;2) b=?"] {
        assert_eq!(read(text, WrongSum::Refuse).unwrap().source.weights, weights(&[1, 16]), "{text}");
    }
    assert_eq!(read("C(4,0) C(4,1) C(4,2)", WrongSum::Refuse).unwrap().sum, Sum::Counts(11u8.into()));
    assert_eq!(read("C(1) 3 C(2) 5", WrongSum::Refuse).unwrap().source.symbols, ["1", "2"]);
}

#[test]
fn intervals_give_their_widths_in_their_order() {
    let forms = [
        "a [0,0.4), b [0.4,0.9), c [0.9,1)",
        "a [0 ; 0,4[ ; b [0,4 ; 0,9[ et c [0,9 ; 1].",
        "a[0,0,4[, b[0,4,0,9[, c[0,9,1[",
        "a: ]0;2/5], b: ]2/5;9/10], c: ]9/10;1]",
        "c -> (0.9, 1], a -> (0, 0.4], b -> (0.4, 0.9]",
        "a = [0, 0.4], b = [0.4, 0.9], c = [0.9, 1]",
        "[0, 0.4) [0.4, 0.9) [0.9, 1)",
        "[0, 0.4) → a, [0.4, 0.9) → b, [0.9, 1) → c",
        "a\tb\tc\n[0, 0.4)\t[0.4, 0.9)\t[0.9, 1)",
        "| Symbol | Interval |\n|---|---|\n| a | [0, 0.4) |\n| \"b\" | [0.4, 0.9) |\n| c | [0.9, 1) |",
    ];
    assert_all(source, &forms.map(|form| (form, "a=2/5 b=1/2 c=1/10")));
    assert_all(
        source,
        &[
            ("a [0,0.25), b [0.25,0.75), c [0.75,1)", "a=1/4 b=1/2 c=1/4"),
            ("1 [0,0.25), 0 [0.25,1)", "1=1/4 0=3/4"),
            ("a [0,0.4), b [0.5,1)", "!gap from 0.4 to 0.5"),
            ("a [0.1,0.4), b [0.4,1)", "!gap from 0 to 0.1"),
            ("a [0,0.4), b [0.4,0.9)", "!gap from 0.9 to 1"),
            ("a [0,0.5), b [0.4,1)", "!overlap"),
            ("a [0.4,0), b [0.4,1)", "!lower end first"),
            ("a [0,0.4), [0.4,0.9), c [0.9,1)", "!one symbol before each"),
            ("a [0,0.4), a [0.4,1)", "!“a”"),
            ("[[0, 0.5], [1, 0.5]]", "0=1/2 1=1/2"),
        ],
    );
}

#[test]
fn classes_with_their_counts_are_not_intervals_of_a_source() {
    for text in ["[0,0.5)\t1\n[0.5,1)\t3", "[0;10[\t[10;20[\n1\t3"] {
        assert!(super::intervals::read(text).is_none(), "{text}");
    }
}
