//! Every method works out every number, and what it writes is true.

use crate::formulas::Solve;
use itertools::Itertools;
use num_traits::Signed;

use super::*;
use crate::exact::ratio;
use crate::input::number;
use crate::methods;
use crate::problem::Problem;
use crate::problem::dice::{Dice, LEVELS};
use crate::testing::{english, problem};
use crate::text::{Lang, Style};

/// The example and some drills of each method, and the keys that those leave out.
fn problems() -> Vec<Problem> {
    let drills = itertools::iproduct!(methods::ALL, 1..=LEVELS, 0..3)
        .map(|(method, level, seed)| Problem::with(method, (method.drill)(&mut Dice::new(seed, level))).unwrap());
    let others = [
        problem("huffman", &[("source", "0.4 0.3 0.2 0.1"), ("radix", "3"), ("block", "2"), ("message", "abca")]),
        problem("shannon", &[("source", "1")]),
        problem("entropy", &[("source", "a=1/2 b=1/3 c=1/6 d=0"), ("partition", "a | b c")]),
        problem("classify", &[("code", "0 01 11"), ("source", "0.5 0.3 0.2"), ("message", "abc")]),
        problem("typical", &[("source", "3/4 1/4"), ("against", "uniform"), ("length", "6"), ("delta", "0.3")]),
        problem("typical", &[("source", "0.7 0.3"), ("length", "1"), ("delta", "0.01")]),
        problem("arithmetic", &[("source", "1/2 1/2"), ("transitions", "1/4 3/4; 2/3 1/3"), ("message", "abba")]),
        problem("lzw", &[("message", "abababbaba"), ("width", "growing")]),
        problem("lzw", &[("message", "aaaa")]),
        problem("rle", &[("message", "aaaa")]),
        problem("dyadic", &[("decode", "0.0(01)")]),
    ];
    methods::ALL.iter().map(|method| Problem::example(method)).chain(drills).chain(others).collect()
}

fn lines(blocks: Vec<Block>) -> Vec<String> {
    blocks.into_iter().filter_map(Block::into_line).map(|line| english(&line)).collect()
}

#[test]
fn every_number_is_worked_out_and_its_figures_come_to_it() {
    let (precise, mut evaluated) = (Style { digits: 30, ..Style::default() }, Vec::new());
    for problem in problems() {
        let solution = problem.solve().unwrap();
        for entry in
            Results(&solution).entries().filter(|entry| !matches!(entry.spec.kind, Kind::Numbers | Kind::States))
        {
            let Some(value) = entry.value.fraction() else { continue };
            let worked = entry.worked.unwrap_or_else(|| panic!("{} is not worked out in {problem:?}", entry.spec.name));
            let stages = worked.figures(&solution.values).iter().map(|stage| (stage, precise.string(&stage.text())));
            for (stage, written) in stages.filter(|(_, written)| !written.contains('…')) {
                let read = number::read(&written).unwrap_or_else(|_| panic!("{written} cannot be read"));
                let tolerance = if read.exact && !stage.is_rounded() { ratio(0, 1) } else { ratio(1, 10u64.pow(15)) };
                assert!((read.value - &value).abs() <= tolerance, "{}: {written} in {problem:?}", entry.spec.name);
                if !entry.is_formula {
                    let meant = stage.value().unwrap_or_else(|| panic!("{written} has no value")).near().unwrap();
                    assert!((meant - &value).abs() <= ratio(1, 10u64.pow(15)), "the tree of {written} in {problem:?}");
                }
                evaluated.push(problem.method.name);
            }
        }
    }
    let without_figures = methods::ALL.iter().map(|method| method.name).filter(|name| !evaluated.contains(name));
    assert_eq!(without_figures.collect_vec(), ["dyadic"], "its one number is explained in a sentence");
}

#[test]
fn the_results_stand_in_one_view_and_wait_for_the_last_step() {
    for problem in problems() {
        let solution = problem.solve().unwrap();
        let (working, end) = (&solution.working, crate::view::Focus { working: true, ..solution.finished() });
        let views = (0..working.titles().len()).filter(|&view| working.blocks(view, end).iter().any(Block::is_results));
        assert_eq!(views.collect_vec(), [Results(&solution).view()], "{problem:?}");
        if working.steps() > 0 {
            assert_eq!(
                lines(Results(&solution).worked_out(Focus { step: 0, ..end })),
                [english(&msg::results_later())]
            );
        }
    }
}

#[test]
fn no_result_stands_twice_and_no_equation_repeats_itself() {
    for problem in problems() {
        let solution = problem.solve().unwrap();
        let end = solution.finished();
        let names = Results(&solution).entries().map(|entry| english(&entry.spec.title()));
        assert_eq!(names.duplicates().collect_vec(), [""; 0], "{problem:?}");
        let brief = lines(Results(&solution).in_brief(end)).into_iter().filter(|line| !line.is_empty());
        assert_eq!(brief.duplicates().collect_vec(), [""; 0], "{problem:?}");
        for block in Results(&solution).worked_out(end) {
            let Block::Equation(equation) = block else { continue };
            let chain = english(&equation.inline());
            let sides = chain.split(['=', '≈']).map(str::trim).collect_vec();
            assert!(equation.sides.is_empty() || sides.iter().all_unique(), "{chain} in {problem:?}");
        }
    }
}

#[test]
fn no_figure_is_computed_until_the_results_are_opened() {
    for problem in problems() {
        let solution = problem.solve().unwrap();
        Results(&solution).blocks(Results(&solution).view(), solution.finished());
        assert!(solution.presentation.worked.iter().all(|(_, worked)| !worked.is_open()), "{problem:?}");
    }
}

#[test]
fn a_negative_term_is_taken_away_and_exact_terms_are_rounded_with_the_others() {
    let solution = problem("divergence", &[("source", "3/4 1/4"), ("against", "uniform")]).solve().unwrap();
    let worked = lines(Results(&solution).worked_out(solution.finished())).join("\n");
    assert!(worked.contains("≈ 0.4387 − 0.2500") && worked.contains("≈ −0.2925 + 0.5000"), "{worked}");
}

#[test]
fn an_expansion_has_a_comma_in_french() {
    let solution = problem("dyadic", &[("value", "1/6")]).solve().unwrap();
    let first = Results(&solution).in_brief(solution.finished()).remove(0).into_line().unwrap();
    let french = Style { lang: Lang::Fr, ..Style::default() }.string(&first);
    assert!(french.ends_with("0,0(01)") && english(&first).ends_with("0.0(01)"), "{french}");
}

#[test]
fn a_code_is_summed_up_in_three_measures_and_a_bound() {
    let solution = problem("huffman", &[("source", "1/2 1/4 1/4")]).solve().unwrap();
    let brief = lines(Results(&solution).in_brief(solution.finished()));
    let starts = ["H = −Σ p·log₂p = 3/2", "L = Σ p·l = 3/2", "η = H/L = 100 %", "H ≤ L < H + 1  ✓"];
    assert!(brief.iter().zip(starts).all(|(line, start)| line.starts_with(start)), "{brief:?}");
    assert_eq!(brief.len(), starts.len(), "{brief:?}");
}

#[test]
fn the_sums_of_a_large_source_stay_short() {
    let solution = problem("huffman", &[("source", &(1..=2000).join(" "))]).solve().unwrap();
    let worked = lines(Results(&solution).worked_out(solution.finished()));
    assert!(worked.iter().any(|line| line.starts_with("H = ") && line.contains(" − … − ")), "{worked:?}");
    assert!(worked.iter().all(|line| line.len() < 800), "{worked:?}");
}
