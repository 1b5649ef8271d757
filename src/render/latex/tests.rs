//! The order, the wording and the layout of a LaTeX document.

use crate::document::SolutionReport;
use crate::exercise::Exercise;
use crate::formulas::Solve;
use crate::render::Format;
use crate::testing::problem;
use crate::text::{Lang, Style};

fn latex(method: &str, keys: &[(&str, &str)], lang: Lang) -> String {
    let exercise = Exercise::bare(problem(method, keys));
    let (solution, mut bytes) = (exercise.problem.solve().unwrap(), Vec::new());
    let report = SolutionReport { exercise: &exercise, solution: &solution, steps: false };
    assert!(report.write(Format::Latex, Style { lang, ..Style::default() }, false, &mut bytes).is_ok());
    String::from_utf8(bytes).unwrap().split_once("\\begin{document}").unwrap().1.into()
}

fn headings(latex: &str) -> Vec<&str> {
    latex.lines().filter_map(|line| line.strip_prefix("\\subsection*{\\boldmath ")?.strip_suffix('}')).collect()
}

const TIED: (&str, &str) = ("source", "a=0.4 b=0.2 c=0.2 d=0.1 e=0.1");

#[test]
fn the_work_comes_before_the_results() {
    let huffman = latex("huffman", &[TIED], Lang::En);
    assert_eq!(headings(&huffman), ["Steps", "Reduction", "Tree", "Code table", "Kraft sum", "Results"]);
    assert!(huffman.find("\\begin{tabular}") < huffman.find("\\subsection"), "the data are a table");
    let shannon = latex("shannon", &[TIED], Lang::En);
    assert_eq!(headings(&shannon), ["Steps", "Dyadic expansions", "Tree", "Code table", "Kraft sum", "Results"]);
    let arithmetic = latex("arithmetic", &[TIED, ("message", "ab")], Lang::En);
    assert_eq!(headings(&arithmetic), ["Subintervals", "Steps", "Bounds", "Intervals", "Results"]);
}

#[test]
fn a_copy_names_no_flag_and_no_key() {
    for lang in [Lang::En, Lang::Fr] {
        let copy = latex("huffman", &[TIED, ("message", "ab")], lang);
        assert!(["variant", "symbol\\_bits", "touche", " key"].iter().all(|hint| !copy.contains(hint)), "{copy}");
    }
}

#[test]
fn a_long_chain_is_aligned_and_broken_before_a_sign() {
    let copy = latex("entropy", &[("source", "0.21 0.19 0.17 0.13 0.11 0.09 0.07 0.03")], Lang::En);
    assert!(copy.contains("\\begin{align*}\nH &= -\\sum "), "{copy}");
    assert!(copy.contains("\\\\\n&\\qquad - 0."), "{copy}");
}

#[test]
fn splits_are_lines_and_merges_are_brackets() {
    let fano = latex("fano", &[("source", "a=0.5 b=0.3 c=0.2")], Lang::En);
    assert!(fano.contains("\\rulenote{(2) 0.3 against 0.2} \\\\ \\cline{4-4}"), "{fano}");
    let huffman = latex("huffman", &[TIED], Lang::En);
    assert_eq!((huffman.matches("\\mergetop").count(), huffman.matches("\\mergebottom").count()), (4, 4));
}
