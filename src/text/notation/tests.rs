//! The notation, read and written on one line.

use include_dir::{Dir, include_dir};

use super::template::tree_of;
use super::*;
use crate::exact::ratio;
use crate::text::{Form, Lang, Prose, Style, Text, formula};

fn shown(prose: &str, lang: Lang, ascii: bool) -> String {
    Style { lang, ascii, ..Style::default() }.string(&Text::from(&Prose::same(prose)))
}

#[test]
fn a_formula_is_written_in_unicode_and_in_ascii() {
    for (source, unicode, ascii) in [
        ("$K = Σ 2^-l <= 1$", "K = Σ 2⁻ˡ ≤ 1", "K = Sum 2^-l <= 1"),
        ("$2^(n(H−δ))$", "2^(n(H−δ))", "2^(n(H-delta))"),
        ("$2ᵏ⁻¹ + 2^-l(x)$", "2ᵏ⁻¹ + 2^(−l(x))", "2^(k-1) + 2^(-l(x))"),
        ("$⌈−log₂p_i⌉$", "⌈−log₂pᵢ⌉", "ceil(-log2 p_i)"),
        ("$H/log_D N$", "H/log_D N", "H/log_D N"),
        ("$|A| ≥ H(X|Y) · √2$", "|A| ≥ H(X|Y) · √2", "|A| >= H(X|Y) * sqrt(2)"),
        ("$Σ_(x∈A) nδ$", "Σ_(x∈A) nδ", "Sum_(x in A) n delta"),
    ] {
        assert_eq!(shown(source, Lang::En, false), unicode);
        assert_eq!(shown(source, Lang::En, true), ascii);
    }
}

#[test]
fn french_has_its_commas_and_its_intervals() {
    for (source, french) in [
        ("$[0.456, 0.46464)$", "[0,456 ; 0,46464["),
        ("$(0, 1]$", "]0 ; 1]"),
        ("$[0 ; 1[$", "[0 ; 1["),
        ("$H(0.25, 0.75) = H(X,Y)$", "H(0,25 ; 0,75) = H(X,Y)"),
        ("$0.w$.", "0,w."),
    ] {
        assert_eq!(shown(source, Lang::Fr, false), french);
    }
}

#[test]
fn a_dollar_that_starts_no_formula_is_shown() {
    for prose in [
        "The end mark is $.",
        "It costs $5, or $6 with tax.",
        "From $5-$6, or 5$-6$, or 5 $ et 6 $.",
        "The symbols are $, # and $.",
        r#"Write "$" for "$", ($) or ($)."#,
        "Encode ab$ab$ and $$.",
    ] {
        assert_eq!(shown(prose, Lang::En, false), prose);
        assert!(faults(prose).is_empty(), "{prose}");
    }
}

#[test]
fn a_faulty_formula_is_shown_as_written_and_reported() {
    let deep = format!("${}x$", "√".repeat(100));
    for (prose, reason) in [("$(a+b$", "no partner"), ("$2^$", "lacks"), (r"$\frac12$", "not part"), (&deep, "deeply")]
    {
        assert_eq!(shown(prose, Lang::En, false), prose);
        assert!(Style::default().string(&faults(prose)[0]).contains(reason), "{prose}");
    }
}

#[test]
fn an_argument_gets_the_brackets_that_it_needs() {
    let third = || Text::number(ratio(1u8, 3u8), Form::Exact);
    let text = formula!("{}^{} + 1/{} + 2^{}·log₂{}", third(), 2usize, third(), third(), third());
    assert_eq!(Style::default().string(&text), "(1/3)² + 1/(1/3) + 2^(1/3)·log₂(1/3)");
}

#[test]
fn a_template_that_only_arranges_is_no_mathematics() {
    for layout in ["{} ({})", "> {}", "{} · {}", "--{}", "Alt-{}", "{} bits", "{}({}{}", "{}. {}"] {
        assert_eq!(tree_of(layout), Ok(None), "{layout}");
    }
}

#[test]
fn every_template_of_the_program_parses() {
    static SOURCES: Dir = include_dir!("$CARGO_MANIFEST_DIR/src");
    let (mut folders, mut formulas) = (vec![&SOURCES], 0);
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        let sources = folder.files().filter_map(|file| file.contents_utf8());
        for call in sources.flat_map(|source| source.split(concat!("formula", "!(")).skip(1)) {
            let Some(literal) = call.trim_start().strip_prefix('"') else { continue };
            let template = literal.split('"').next().unwrap();
            formulas +=
                usize::from(tree_of(template).unwrap_or_else(|fault| panic!("{template}: {fault:?}")).is_some());
        }
    }
    assert!(formulas > 20);
}
