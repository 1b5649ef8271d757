//! Every cell gets its role, and what is passed over is named.

use super::{Values, read_list};
use crate::input::testing::{assert_all, code, source, table};
use crate::input::{WrongSum, matrix, source as sources};
use crate::testing::english;

#[test]
fn headers_totals_and_extra_columns_are_told_from_data() {
    let forms = [
        "u\t3\nv\t1\nGrand total\t4",
        "u 3\nv 1\nEnsemble 4",
        "Σ;4\nu;3\nv;1",
        "u=3, v=1, total=4",
        "name,share,comment\nu,0.75,seen\nv,0.25,seen",
        ",symbol,count\n0,u,3\n1,v,1",
        "u 0.75 1\nv 0.25 2",
        "x;longueur;p;code\nu;1;0,75;0\nv;2;0,25;10",
        "x\tcount\nu\t30.0\nv\t10.0",
        "u\t1,500\nv\t500",
        "u=3,000,000 v=1,000,000",
        "u 1 500\nv 500",
        "x;Part (%)\nu;75,0\nv;25,00",
        "x u v\nf(x) 3 1",
        "| x | u | v | Total |\n|-|-|-|-|\n| n | 3 | 1 | 4 |",
    ];
    assert_all(source, &forms.map(|form| (form, "u=3/4 v=1/4")));
    assert_all(
        source,
        &[
            ("x;Part (%)\nu;87,5\nv;12,5", "u=7/8 v=1/8"),
            ("x\tn\tshare\nu\t2,000\t66.7%\nv\t1,000\t33.3%", "u=2/3 v=1/3"),
            ("x\tn\tshare\nu\t1,000\t66.7%\nv\t500\t33.3%", "u=2/3 v=1/3"),
            ("x;%;p\nu;87,125;0,87\nv;12,875;0,13", "u=697/800 v=103/800"),
            ("x\tn\tPourcentage\nu\t2,000\t66.7%\nv\t1,000\t33.3%", "u=2/3 v=1/3"),
            ("Exercise 3\nsun 3\nrain 1", "sun=3/4 rain=1/4"),
            ("Exercice 4\nsoleil 3\npluie 1\nTotal 4", "soleil=3/4 pluie=1/4"),
            ("Exercise 1\nSleep 3", "Exercise=1/4 Sleep=3/4"),
            ("symbol,-1,0,1,Grand total\ncount,2,1,1,4\nshare,50%,25%,25%,100%", "-1=1/2 0=1/4 1=1/4"),
            ("Dé 1 2 3\nLancers 6 1 1", "1=3/4 2=1/8 3=1/8"),
            ("the 6\nof 1\nall 1", "the=3/4 of=1/8 all=1/8"),
            ("name\tcount\nfog\t\nsnow\t3\nhail\t1", "!“fog” has no value"),
            ("fog;\nsnow;3\nhail;1", "!“fog” has no value"),
            ("u;1\nv;2;3\nw;4", "!“3”"),
            ("u\t1.500\nv\t500", "!thousands"),
            ("Letter\t1990\nu\t3\nv\t1", "!could be a header"),
            ("u;1\nv;1\nSous-total;2\nw;1\nTotal;3", "!subtotal"),
        ],
    );
}

#[test]
fn codes_have_labels_too() {
    assert_all(
        code,
        &[
            ("x u v w\nCode 2 1 01 00", "uvw 1,01,00"),
            ("Données du problème\nSymbole 1 2 3\nC(x) 01 00 1\nl 2 2 1", "123 01,00,1"),
            ("00\t1\n01\t01\n10\t00", "000110 1,01,00"),
            ("symbole\tp\tmot\nu\t0,5\t1\nv\t0,5\t0", "uv 1,0"),
            ("x;Code 1;Code 2\nu;0;1\nv;1;0", "!ambiguous"),
            ("00 1\n01 01\n10 001", "!ambiguous"),
        ],
    );
}

#[test]
fn margins_and_variables_are_found() {
    let forms = [
        ";u;v;Grand total\na;1;1;2\nb;2;0;2\nGrand total;3;1;4",
        "\tu\tv\t\na\t1\t1\t2\nb\t2\t0\t2\n\t3\t1\t",
        "u v\na 1 1 2\nb 2 0 2\n3 1 4",
        "1 1 2\n2 0 2\n3 1 4",
        "X\\Y u v p(x)\na 1/4 1/4 1/2\nb 1/2 0 1/2\np(y) 3/4 1/4 1",
        "Y\\X 0 1\n0 1 2\n1 1 0",
        "X=0 X=1\nY=0 1 2\nY=1 1 0",
        "\tY=0\tY=1\nX=0\t1\t1\nX=1\t2\t0",
        "X \\ Y 0 1\n0 1 1\n1 2 0",
        "         no rain  rain\nno wind  1  1\nwind     2  0",
        "Y  0  1\nX\n0  1  1\n1  2  0",
    ];
    assert_all(table, &forms.map(|form| (form, "[[1, 1], [2, 0]]")));
    assert_all(
        table,
        &[
            ("1/16 1/16 1/8\n1/16 1/16 1/8\n1/8 1/8 1/4", "[[1, 1, 2], [1, 1, 2], [2, 2, 4]]"),
            (";u;v;Total\na;1;1;3\nb;2;0;2", "!not the sums"),
            (";u;v\na;1;\nb;2;0", "!empty"),
        ],
    );
}

#[test]
fn what_is_passed_over_is_named() {
    let notes =
        sources::read("Weather\nkind,count,remark\nfog,3,rare\nsun,1,new\nTotal,4,", WrongSum::Refuse).unwrap().notes;
    let notes: String = notes.iter().map(english).collect();
    for part in ["Weather", "kind count remark", "Not used: “remark”", "“Total 4”", "fog=3 sun=1"] {
        assert!(notes.contains(part), "{part} in {notes}");
    }
    assert!(sources::read("u=3 v=1", WrongSum::Refuse).unwrap().notes.is_empty());
    assert_eq!(matrix::joint("1 1 2\n2 0 2\n3 1 4", WrongSum::Refuse).unwrap().notes.len(), 2);
}

#[test]
fn rescaling_is_not_advised_after_a_likely_misreading() {
    assert!(source("0.5 0.25 0.2").contains("--normalize"));
    for text in ["1,3\n2,1", "1 0.5 2 0.25 3 0.25"] {
        assert!(source(text).contains("was read as") && !source(text).contains("--normalize"), "{}", source(text));
    }
}

#[test]
fn lengths_lose_their_unit_and_are_found_among_other_columns() {
    for text in ["u: 1 bit, v: 3 bits", "x p l\nu 0.9 1\nv 0.1 3", "l(u) = 1 ; l (v) = 3", "1,3"] {
        let texts =
            |reading: &super::Reading| Ok(reading.entries.iter().map(|entry| entry.value.text.to_string()).collect());
        let lengths: Vec<String> = read_list(text, Values::Wholes, &[], texts).unwrap().value;
        assert_eq!(lengths, ["1", "3"], "{text}");
    }
}
