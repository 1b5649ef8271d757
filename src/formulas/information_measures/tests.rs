//! Draws and measures against textbook figures and brute force, and one bad input per error.

use crate::formulas::Solve;
use itertools::{Itertools, iproduct};

use crate::exact::{decimal, ratio};
use crate::input::Result;
use crate::problem::Solution;
use crate::problem::dice::Dice;
use crate::testing::{english, problem};

const DICE: &str = "A, B ~ 1..6; S = A + B";

fn solve(key: &str, text: &str, formula: &str) -> Result<Solution> {
    let method = if key == "table" { "joint" } else { "variables" };
    problem(method, &[(key, text), ("let", &format!("r = {formula}"))]).solve()
}

fn shown(key: &str, text: &str, formula: &str, name: &str) -> String {
    let solution =
        solve(key, text, formula).unwrap_or_else(|error| panic!("{text} {formula}: {}", english(&error.message)));
    let value = solution.value(name).unwrap();
    english(&value.items().last().unwrap().text(99))
}

#[test]
fn every_kind_of_law_and_of_function_is_read() {
    for (draw, law) in [
        ("X ~ -1..1", "-1=1/3 0=1/3 1=1/3"),
        ("X ~ {1, …, 3}", "1=1/3 2=1/3 3=1/3"),
        ("X ~ {1, 2, ..., 4}", "1=1/4 2=1/4 3=1/4 4=1/4"),
        ("X ~ {2,1,1}", "1=2/3 2=1/3"),
        ("X ~ {heads, tails}", "heads=1/2 tails=1/2"),
        ("X ~ uniform(2)", "1=1/2 2=1/2"),
        ("X ~ uniform({0, 5})", "0=1/2 5=1/2"),
        ("X ~ Bernoulli(0,25)", "0=3/4 1=1/4"),
        ("X ~ binomial(2, 1/2)", "0=1/4 1=1/2 2=1/4"),
        ("X ~ {-1: 1/4, 1: 3/4}", "-1=1/4 1=3/4"),
        ("X ~ 0=0.25 1=0.75", "0=1/4 1=3/4"),
        ("X ~ 1/4 3/4", "a=1/4 b=3/4"),
        ("N ~ 1..2\nX ~ 1..N", "1=3/4 2=1/4"),
        ("N ~ 0..1; X ~ binomial(N, 1/2)", "0=3/4 1=1/4"),
        ("X, Y ~ 0..1; Z = X + Y mod 2", "0=1/2 1=1/2"),
        ("X, Y ~ 0..1; Z = X + Y (mod 2)", "0=1/2 1=1/2"),
        ("X, Y ~ 0..1; Z = X + Y % 2", "0=1/4 1=1/2 2=1/4"),
        ("X, Y ~ 0..1; Z = 2XY - 1", "-1=3/4 1=1/4"),
        ("X, Y ~ 1..3; Z = |X - Y|", "0=1/3 1=4/9 2=2/9"),
        ("X, Y ~ 1..2; Z = max(X, Y)", "1=1/4 2=3/4"),
        ("X ~ -1..1; Z = X²", "0=1/3 1=2/3"),
        ("X ~ 0..3; Z = floor(X/2) ⊕ (X > 2)", "0=3/4 1=1/4"),
    ] {
        assert_eq!(shown("draw", draw, "1", "laws").replace('−', "-").replace('"', ""), law, "{draw}");
    }
}

#[test]
fn two_dice_have_their_textbook_figures() {
    for (formula, value) in [
        ("P(S=7)", "1/6"),
        ("P(2 < S <= 4)", "5/36"),
        ("P(A=1, B≠1)", "5/36"),
        ("P(A=1 or not B>1)", "11/36"),
        ("P(A in {1, 3..4})", "1/2"),
        ("P(A=6 | S>=11)", "2/3"),
        ("E(S)", "7"),
        ("E(AB)", "49/4"),
        ("E(A | S=3)", "3/2"),
        ("Var(A)", "35/12"),
        ("H(A | S=5)", "2"),
        ("H(S | A, B)", "0"),
        ("H(S mod 2)", "1"),
        ("I(A,B)", "0"),
        ("I(A;B | S=3)", "1"),
        ("I(A>3)", "1"),
        ("I(A;S) - H(S) + H(B)", "0"),
    ] {
        assert_eq!(shown("draw", DICE, formula, "r"), value, "{formula}");
    }
}

#[test]
fn every_notation_has_its_value() {
    let mut failures = Vec::new();
    for block in include_str!("cases.txt").split("\n\n").skip(1) {
        let (draw, cases) = block.split_once('\n').unwrap();
        for (formula, wanted) in cases.lines().map(|line| line.split_once('\t').unwrap()) {
            let solved = problem("variables", &[("draw", draw), ("let", &format!("k = 2; r = {formula}"))]).solve();
            let found = solved.map_or("refused".into(), |solution| {
                let value = solution.value("r").unwrap().real().unwrap();
                value.rational().map_or_else(|| format!("~{}", decimal::fixed(&value, 9)), ToString::to_string)
            });
            failures.extend((found != wanted).then(|| format!("{draw}: {formula} gave {found}, not {wanted}")));
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn outcomes_are_read_in_any_layout() {
    for table in [
        "X Y p\n0 a 1/2\n1 a 1/4\n1 b 1/4",
        "X Y P(x,y); 0 a 0,5; 1 a 0,25; 1 b 0,25",
        "X,Y,count\n0,a,2\n1,a,1\n1,b,1\n0,b,0",
        "| X | Y | p |\n|---|---|---|\n| 0 | a | 50% |\n| 1 | a | 25% |\n| 1 | b | 25% |",
        "X 0 1 1\nY a a b\np 1/2 1/4 1/4",
        "0 a 1/2\n1 a 1/4\n1 b 1/4",
    ] {
        assert_eq!(shown("outcomes", table, "P(X=1 | Y=a)", "r"), "1/3", "{table}");
    }
}

#[test]
fn a_joint_table_is_measured_by_its_labels() {
    assert_eq!(shown("table", "1/4 1/4; 1/2 0", "H(Y|X=x1)", "r"), "1");
    assert_eq!(shown("table", "X\\Y 0 1\n0 1/4 1/4\n2 1/2 0", "E(X) + P(X=Y)", "r"), "5/4");
    for doubtful in ["H(Y|X=1)", "P(X=Y)", "E(X)"] {
        assert!(solve("table", "1/4 1/4; 1/2 0", doubtful).is_err(), "{doubtful}");
    }
}

#[test]
fn an_error_is_at_its_place() {
    for (draw, formula, place) in [
        ("A ~ 1..6; S = A + C", "1", "C"),
        ("A ~ 1..6; A = 2", "1", "A"),
        ("A ~ 1..6; A + 1", "1", "A + 1"),
        ("A ~ 6..1", "1", "6..1"),
        ("A ~ 1 2 3", "1", "1 2 3"),
        ("A ~ bernoulli(3/2)", "1", "3/2"),
        ("A ~ 0..1; B = 1 + 1/A", "1", "1/A"),
        ("A ~ {a, b}; B = A + 1", "1", "A + 1"),
        ("A ~ 0..3; B = A mod 2 + 1", "1", "+"),
        ("A ~ 2..3; B = A^999", "1", "A^999"),
        ("A, B, C ~ 1..100", "1", "1..100"),
        ("A ~ 1..99999999999999999999999", "1", "1..99999999999999999999999"),
        (DICE, "H(AB)", "AB"),
        (DICE, "P(A)", "A"),
        (DICE, "P(A=1|B)", "B"),
        (DICE, "H(A|S=1)", "S=1"),
        (DICE, "I(A;B;S)", "A;B;S"),
    ] {
        let error = solve("draw", draw, formula).err().unwrap_or_else(|| panic!("{draw} {formula}"));
        let text = if error.key == Some("let") { format!("r = {formula}") } else { draw.into() };
        assert_eq!(&text[error.span.unwrap()], place, "{text}: {}", english(&error.message));
    }
}

#[test]
fn measures_agree_with_their_definitions_summed_over_every_outcome() {
    type Function = fn(usize, usize) -> usize;
    let functions: [(&str, Function); 4] = [
        ("X + Y", |x, y| x + y),
        ("X xor Y", |x, y| x ^ y),
        ("X*Y mod 3", |x, y| x * y % 3),
        ("min(X, Y) + (X < Y)", |x, y| x.min(y) + usize::from(x < y)),
    ];
    for (seed, (typed, function)) in iproduct!(0..10, functions) {
        let mut dice = Dice::new(seed, 1);
        let (xs, ys) = (dice.parts(3, 9), dice.parts(4, 7));
        let law =
            |counts: &[usize]| counts.iter().enumerate().map(|(value, count)| format!("{value}={count}")).join(" ");
        let draw = format!("X ~ {}; Y ~ {}; Z = {typed}", law(&xs), law(&ys));
        // Equally likely outcomes, each as often as its weight.
        let all = iproduct!(0..3, 0..4).flat_map(|(x, y)| vec![[x, y, function(x, y)]; xs[x] * ys[y]]).collect_vec();
        let alike = |one: &[usize; 3], on: &[usize]| {
            all.iter().filter(|other| on.iter().all(|&variable| one[variable] == other[variable])).count() as f64
        };
        let mean = |term: &dyn Fn(&[usize; 3]) -> f64| all.iter().map(term).sum::<f64>() / all.len() as f64;
        let measured = |formula| solve("draw", &draw, formula).unwrap().value("r").unwrap().real().unwrap();
        let shared =
            |one: &[usize; 3]| alike(one, &[0, 1]) * alike(one, &[2]) / alike(one, &[0, 2]) / alike(one, &[1, 2]);
        for (formula, expected) in [
            ("H(Z)", mean(&|one| (alike(one, &[]) / alike(one, &[2])).log2())),
            ("H(X,Y|Z)", mean(&|one| (alike(one, &[2]) / alike(one, &[0, 1])).log2())),
            ("I(X;Y|Z)", mean(&|one| shared(one).log2())),
            ("E(Z*X)", mean(&|one| (one[2] * one[0]) as f64)),
        ] {
            assert!((measured(formula).position() - expected).abs() < 1e-9, "{draw}: {formula}");
        }
        let given = all.iter().filter(|[_, y, _]| *y > 0).collect_vec();
        let favourable = given.iter().filter(|[x, _, z]| z > x).count();
        assert_eq!(measured("P(Z > X | Y > 0)").rational(), Some(&ratio(favourable, given.len())), "{draw}");
    }
}
