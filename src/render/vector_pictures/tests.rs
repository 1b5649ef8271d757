//! The labels of bars and of halvings.

use super::*;
use crate::document::SolutionReport;
use crate::exercise::Exercise;
use crate::formulas::Solve;
use crate::testing::problem;

/// The labels of the first picture that is `wanted`, line by line from the top.
fn labels(method: &str, keys: &[(&str, &str)], wanted: fn(&Block) -> bool) -> Vec<String> {
    let exercise = Exercise::bare(problem(method, keys));
    let solution = exercise.problem.solve().unwrap();
    let report = SolutionReport { exercise: &exercise, solution: &solution, steps: false };
    let block = report.views().flat_map(|(_, blocks)| blocks).find(wanted).unwrap();
    let style = Style::default().for_problem(&exercise.problem);
    let mut labels: Vec<(Point, String)> = Vec::new();
    for shape in VectorPicture::of(&block, style).shapes {
        if let Shape::Label { at: (x, y), text, .. } = shape {
            labels.push(((y, x), style.string(&text)));
        }
    }
    labels.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap());
    let line = |line: &[(Point, String)]| line.iter().map(|label| label.1.as_str()).collect::<Vec<_>>().join(" | ");
    labels.chunk_by(|a, b| a.0.0 == b.0.0).map(line).collect()
}

fn is_bars(block: &Block) -> bool {
    matches!(block, Block::Strips(_))
}

#[test]
fn arithmetic_bars_show_their_inner_boundaries() {
    let lines = labels("arithmetic", &[("source", "a=0.4 b=0.3 c=0.2 d=0.1"), ("message", "ba")], is_bars);
    assert_eq!(lines[0], "0 | 0.4 | 0.7 | 0.9 | 1");
    assert_eq!(lines[2], "0.4 | 0.52 | 0.61 | 0.67 | 0.7");
    assert_eq!(lines[4], "0.4 | 0.448 | 0.484 | 0.508 | 0.52");
}

#[test]
fn a_crowded_bar_keeps_the_boundaries_of_its_lit_part() {
    let source = "a=0.1001 b=0.0999 c=0.1 d=0.1 e=0.1 f=0.1 g=0.1 h=0.1 i=0.1 j=0.1";
    let lines = labels("arithmetic", &[("source", source), ("message", "bc")], is_bars);
    assert_eq!(lines[2], "0.1001 | 0.12008 | 0.13007 | 0.2");
}

#[test]
fn halvings_name_words_and_the_parts_around_them() {
    let lines = labels("classify", &[("code", "a=0 b=100 c=11")], |block| matches!(block, Block::Halvings(..)));
    assert_eq!(lines[1..], ["1 | a  0 | 1", "2 | 10 | c  11", "3 | b  100 | 101"]);
}
