//! Formulas as people write them, with their values or the cause of their refusal.

use super::*;
use crate::exact::{Real, decimal, ratio};
use crate::input::number;
use crate::testing::english;

struct Sample;

const NAMES: &[&str] = &["p", "n", "x", "mean_length", "lengths.d", "entropy"];

impl Scope for Sample {
    fn value(&self, name: &str) -> Option<Value> {
        match name {
            "p" => Some(Value::Fraction(ratio(1, 4))),
            "entropy" => Value::try_from(&Real::log_ratio(&3u8.into(), &1u8.into())).ok(),
            _ => Some(Value::from(name.len() as i32 + 7)),
        }
    }
}

/// A fraction, `~` and nine decimals, or `!` and the refusal.
fn shown(text: &str, names: &[&str]) -> String {
    match parse(text, names).and_then(|formula| evaluate(&formula, text, &Sample)) {
        Ok(Value::Fraction(value)) => value.to_string(),
        Ok(value) => format!("~{}", decimal::fixed(&value.near().unwrap().into(), 9)),
        Err(error) => format!("!{}", english(&error.message)),
    }
}

/// Each case is a result, and formulas that give it. `!cause` is a refusal that mentions the cause.
fn assert_all(names: &[&str], cases: &[(&str, &[&str])]) {
    let mut failures = Vec::new();
    for (wanted, formulas) in cases {
        for formula in *formulas {
            let got = shown(formula, names);
            let is_refused = wanted.strip_prefix('!').is_some_and(|cause| got.starts_with('!') && got.contains(cause));
            if got != *wanted && !is_refused {
                failures.push(format!("{formula:.60} gave {got:.200}, not {wanted}"));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn numbers_are_read_in_every_spelling() {
    assert_all(
        &[],
        &[
            ("1/4", &["0,25", ".25", ",25", "0, 25", "25 %", "25\\,\\%", "$0{,}25$", "2⁻²", "2**-2", "¼", "０.２５"]),
            ("1/4", &["\\frac14", "\\dfrac{1}{4}", "\\frac1{4}", "1 ÷ 4", "2.5E-1", "2,5 x 10^-1", "0.25.", "+1/4"]),
            ("1/16", &["0.062 5", "\\left(\\frac12\\right)^{4}", "25 % × 25 %"]),
            ("1000000", &["1 000 000", "1\\,000\\,000", "1e6"]),
            ("29/4000", &["7.25 10^-3", "7,25.10^-3", "7.25.10⁻³", "7.250 10^{-3}"]),
            ("1/500", &["2.10^-3", "2 10^-3"]),
            ("1/100", &["0.10^2"]),
            ("4/11", &["0,(36)", "0.\\overline{36}", "0.3(63)", "36.(36) %"]),
            ("5/12", &["0.41(6)", "1 - 0.58\\overline{3}"]),
            ("1/3", &["33⅓ %", "100/3 %", "25 %/75 %"]),
            (
                "!not a number",
                &["", "e", "1 1/2", "2\\frac14", "0.5 25", "(1]", "1.2.3", "3 bits", "2e", "3!!", "H(X)"],
            ),
        ],
    );
}

#[test]
fn a_restatement_is_no_product() {
    assert_all(
        &[],
        &[
            ("!product", &["0.2 (20%)", "57/25 (2.28)", "0.25 (1/4)", "0.2(20 %)", "1 - 0.41(6)", "0.2 (20%) (1/5)"]),
            ("!product", &["2 - 3/4 log2(3) (0.811)", "20% (0.2)", "0.125 (2^-3)"]),
            ("3/2", &["0.5 (1+2)", "0.5(1) + 0.25(2) + 0.25(2)", "0.5 (1) + 0.5 (2)", "3(1/2)", "6 (1/2)^2"]),
            ("~1.188721876", &["3/4 log2(3)", "3/4 log₂3", "\\frac34\\log_2 3", "0,75 (log 3)", "0,75.log2(3)"]),
        ],
    );
}

#[test]
fn a_logarithm_takes_a_fraction_written_in_one_piece() {
    assert_all(
        NAMES,
        &[
            ("~-0.415037499", &["log2 3/4", "log₂3/4", "\\log_2 3/4", "log 0.3/0.4", "-log2 4/3", "ln 3/4/ln 2"]),
            ("~0.811278124", &["-1/4 log2 1/4 - 3/4 log2 3/4", "1/4 log2 4 + 3/4 log2 4/3"]),
            ("1", &["log2(8)/3", "log2 8 / 3", "log 3/log 3", "√4/2"]),
            ("-3", &["log2 p/2", "log2 1/n"]),
        ],
    );
}

#[test]
fn a_definition_never_changes_what_a_quotient_meant() {
    let scope = Bindings::default().with("n", 256.into());
    let value = |text| read(text, &scope).map(|worked| worked.value.rational().map(ToString::to_string));
    assert_eq!(value("log2 n/8").unwrap().unwrap(), "1");
    assert_eq!(value("log2 2/8 + 2/8 log2 8/2").unwrap().unwrap(), "-3/2");
    assert_eq!(value("log2 8/3").unwrap_err().span, Some(5..8));
}

#[test]
fn an_entropy_is_a_number() {
    assert_all(&[], &[("3/2", &["H(1/2, 1/4, 1/4)", "H(0,5 ; 0,25 ; 0,25)"]), ("0", &["H(1/5) - h(4/5)"])]);
    assert_all(&[], &[("!not defined", &["H(1/2, 1/4)"])]);
}

#[test]
fn a_point_before_ten_to_a_positive_power_is_refused() {
    assert_all(
        &[],
        &[
            ("!×", &["1.10^2", "1.10³", "2 + 1.10^{8}"]),
            ("3000", &["3.10^3"]),
            ("121/100", &["(1.10)^2", "1.1^2", "1,10^2"]),
        ],
    );
}

#[test]
fn a_power_is_limited_by_its_bits_alone() {
    assert_all(
        &[],
        &[
            ("8813", &["log2(2^8813)", "-log2((1/2)^8813)", "log2(2^8812.5 √2)"]),
            ("1", &["1e2653/10^2653", "(-1)^1000000"]),
            ("!limit", &["2^40001", "2^40001.5^2", "1e20000", "2^(10^30)"]),
        ],
    );
}

#[test]
fn commas_are_decimal_unless_they_separate() {
    assert_all(
        &[],
        &[
            ("2", &["log(9,3)", "log(9, 3)", "log(6,25 ; 2,5)", "log(6,25, 2,5)", "log(6.25,2.5)", "max(1,2)"]),
            ("-2", &["log(0,25)", "log2(0,25)", "log(1-0,75)", "log(1/4,2)", "min(1,-2,3)", "log2 1/4"]),
            ("13983816", &["C(49,6)", "\\binom{49}{6}", "49!/(6!*43!)"]),
            ("!not a number", &["1/2, 1/4", "1/2,1/4", "h(1/4, 3/4)", "h(1/4,3/4)", "(1, 2)"]),
            ("!comma", &["log(2,5)", "min(0,5,0,25)"]),
            ("!arguments", &["C(4)", "min(1)", "log(8, 2, 2)"]),
        ],
    );
}

#[test]
fn rational_results_are_exact() {
    assert_all(
        &[],
        &[
            ("8", &["log2(256)", "LOG2(256)", "2^log2(8)", "sqrt(2)^6", "√2 √32", "16^0,75", "exp(ln 8)", "abs(-8)"]),
            ("2", &["ceil(log(9,3))", "8^(1/3)", "\\sqrt[3]{8}", "ln(9)/ln(3)", "log10(100)", "⌈log₂3⌉", "⌊e⌋"]),
            (
                "1",
                &[
                    "log2(6)-log2(3)",
                    "(1+√2)(√2-1)",
                    "h(1/2)",
                    "0!",
                    "6!/(3!5!)",
                    "66(2! 10!)/12!",
                    "ln(e)",
                    "\\lfloor\\log_2 3\\rfloor",
                    "0^0",
                ],
            ),
            ("2", &["ceil(1+exp(-1000))", "ceil(1 + 2^-900 log2(3))", "max(log2(3), 2, √3)"]),
            ("211", &["sqrt(44521)"]),
            ("-2", &["(-8)^(1/3)", "-2^2/2", "floor(-log2(3))"]),
            ("0", &["h(0)", "h(1)", "C(3, 4)", "ln(1)", "h(1/4) - 2 + 3/4 log2(3)"]),
            ("512", &["2^3^2"]),
        ],
    );
}

#[test]
fn irrational_results_have_their_digits() {
    assert_all(
        &[],
        &[
            ("~0.811278124", &["h(0,25)", "2 - 0,75 ln(3)/ln(2)"]),
            ("~2.718281828", &["exp(1)", "e^1"]),
            ("~0.735758882", &["2e^-1"]),
            ("~1.442695041", &["log2(e)", "1/ln2"]),
            ("~2.665144143", &["2^√2"]),
            ("~2.512106129", &["log2(3)^2"]),
            ("~-1.584962501", &["log(3, 1/2)"]),
            ("~0.301029996", &["log10(2)", "\\log_{10} 2"]),
        ],
    );
}

#[test]
fn names_take_their_values_from_the_scope() {
    assert_all(
        NAMES,
        &[
            ("3/4", &["4p(1-p)", "4 p (1 − p)", "1-p"]),
            ("-1/2", &["p log2(p)", "plog2 p", "p\\log_2 p"]),
            ("2", &["np", "xp", "mean_length - lengths.d"]),
            ("2", &["2^entropy - 1", "log(n+1, 3)"]),
            ("28", &["C(n,2)"]),
            ("!mean_length", &["2 mean_lenght"]),
            ("!“lengths.z”", &["lengths.z"]),
        ],
    );
}

#[test]
fn what_has_no_value_is_refused_at_its_place() {
    assert_all(
        &[],
        &[
            ("!divides by zero", &["1/0", "0^-1", "1/(log2(6)-log2(3)-1)"]),
            ("!not defined", &["log2(0)", "sqrt(-1)", "(1/2)!", "h(2)", "log(2, 1)", "C(-1, 1)"]),
            ("!precisely", &["floor(exp(1000))"]),
        ],
    );
    let text = "½ × log₂(1 − 1) + 3";
    let error = evaluate(&parse(text, &[]).unwrap(), text, &NoNames).unwrap_err();
    assert_eq!(&text[error.span.unwrap()], "log₂(1 − 1)");
}

#[test]
fn what_is_too_large_is_refused() {
    assert_all(
        &[],
        &[
            ("!limit", &["9^999^999", "99999999999!", "C(10^9, 10^8)", "exp(10^9)", "(9^999)^999", "(3^999)^99.5"]),
            ("!limit", &[&"(".repeat(10_000), &"-".repeat(10_000), &"√".repeat(99), &"1".repeat(30_000)]),
            ("!too long to work out", &[&["3000!/2999!"; 1000].join("+"), &["exp(1/3)"; 2000].join("+")]),
            ("5000", &[&["1"; 5000].join("+")]),
        ],
    );
}

#[test]
fn a_decimal_tells_how_precisely_it_was_written() {
    let precision = |text| number::read(text).unwrap().precision.map(|digits| (digits.unit, digits.significant));
    for text in ["0.0114", "1,14.10^-2", "1.14 10⁻²", "1.14e-2", "1,14 %", "-(0.0114)", "11.4 × 10^-1 %"] {
        assert_eq!(precision(text), Some((ratio(1, 10_000), 3)), "{text}");
    }
    for text in ["1/4", "0,(36)", "10^-2", "2 * 3", "¼"] {
        assert_eq!(precision(text), None, "{text}");
    }
}

#[test]
fn remainders_and_sums_are_worked_out() {
    assert_all(
        &[],
        &[
            ("5", &["117 mod 8", "117 modulo 8", "117 (mod 8)", r"117 \bmod 8", "100 + 17 mod 2^3", "-3 mod 8"]),
            ("6", &["sum(1, 2, 3)", "sum(1,2,3)", "somme(0,5 ; 5,5)", "2 sum(3)", "(117 mod 8) + 1"]),
            ("!brackets", &["117 mod 8 + 1"]),
            ("!", &["5 mod 0", "5 mod", "mod 5", "sum()", "sum 3", "sum(0,5)"]),
        ],
    );
}
