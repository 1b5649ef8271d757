//! Problems with a parameter, against the plain problems that they stand for.

use crate::formulas::Solve;
use crate::problem::Solution;
use crate::problem::results::Results;
use crate::testing::{english, problem};
use crate::view::Block;

const P: (&str, &str) = ("vary", "p = 1/4 in (0, 1)");
const N: (&str, &str) = ("vary", "n = 5 in 2..40");

fn values(solution: &Solution) -> Vec<String> {
    solution.values.iter().map(|(_, value)| english(&value.text(99))).collect()
}

#[test]
fn a_problem_is_solved_for_the_given_value() {
    for (method, key, typed, vary, plain) in [
        ("huffman", "source", "a=p b=(1-p)/2 c=?", P, "a=1/4 b=3/8 c=3/8"),
        ("huffman", "source", "p 1-p", P, "1/4 3/4"),
        ("huffman", "source", "p p\nq 1-p", P, "p=1/4 q=3/4"),
        ("huffman", "source", "x p\na p\nb 1 - p", P, "a=1/4 b=3/4"),
        ("huffman", "source", "| x | a | b |\n| p | p | 1-p |", P, "a=1/4 b=3/4"),
        ("huffman", "source", "o p\n1-p p", P, "o=3/4 p=1/4"),
        ("huffman", "source", "m 2\nn n\no 3", N, "m=2 n=5 o=3"),
        ("huffman", "source", "n 1 1", N, "5 1 1"),
        ("huffman", "text", "n p n", N, "n p n"),
        ("markov", "transitions", "1-p p; 1/2 1/2", P, "3/4 1/4; 1/2 1/2"),
        ("joint", "table", "[[p/2, (1-p)/2], [(1-p)/2, p/2]]", P, "1/8 3/8; 3/8 1/8"),
        ("variables", "outcomes", "X Y p\n0 0 p\n1 0 1-p", P, "X Y p\n0 0 1/4\n1 0 3/4"),
        ("kraft", "lengths", "1,n,n+1", N, "1 5 6"),
        ("kraft", "profile", "n:2 6:n", N, "5:2 6:5"),
    ] {
        let varied = problem(method, &[(key, typed), vary])
            .solve()
            .unwrap_or_else(|error| panic!("{typed}: {}", english(&error.message)));
        assert_eq!(values(&varied), values(&problem(method, &[(key, plain)]).solve().unwrap()), "{typed}");
    }
}

#[test]
fn an_error_names_the_value_and_points_at_the_formula() {
    let error = problem("entropy", &[("source", "5p 1-5p"), P]).solve().err().unwrap();
    assert_eq!((error.key, error.span), (Some("source"), Some(3..7)));
    assert!(english(&error.message).starts_with("For p = 1/4"));
}

#[test]
fn a_letter_in_a_formula_suggests_a_parameter() {
    let suggests = |source| {
        let error = problem("entropy", &[("source", source)]).solve().err().unwrap();
        english(&error.message).contains("parameter")
    };
    assert_eq!(["p 1-p", "uniform(n)", "p=1/2 q=1/3", "0.5 0.5z"].map(suggests), [true, true, false, false]);
}

#[test]
fn the_plot_passes_over_the_values_that_give_no_source() {
    let solution = problem("entropy", &[("source", "2p 1-2p"), P, ("plot", "entropy")]).solve().unwrap();
    let blocks = Results(&solution).blocks(solution.working.titles().len() - 1, solution.finished());
    let Block::Plot(plot) = &blocks[1] else { panic!("no plot") };
    let points = plot().series.remove(0).points;
    assert!(points.contains(&(0.25, 1.0)) && points.iter().all(|point| point.0 <= 0.5));
}
