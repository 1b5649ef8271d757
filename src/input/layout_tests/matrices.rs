//! Writes joint distributions.

use itertools::Itertools;

use super::content::{Names, Spelling};
use super::dice::Dice;
use super::notation::{Grid, Notation};
use super::{Meaning, Sample, levelled, shares};

/// A matrix of weights, and how its numbers are written.
struct Weights {
    rows: Vec<Vec<usize>>,
    spelling: Spelling,
}

impl Weights {
    fn any(spelling: Spelling, dice: &mut Dice) -> Weights {
        let (height, width) = (dice.between(2, 4), dice.between(2, 4));
        Weights { rows: spelling.weights(height * width, dice).chunks(width).map(Vec::from).collect(), spelling }
    }

    fn total(&self) -> usize {
        self.rows.iter().flatten().sum()
    }

    fn written(&self, rows: &[Vec<usize>]) -> Grid {
        rows.iter().map(|row| row.iter().map(|weight| self.spelling.write(*weight, self.total())).collect()).collect()
    }

    fn unnamed(&self, text: String) -> Sample {
        Sample { text, meaning: Meaning { values: shares(&self.rows), ..Meaning::default() } }
    }
}

pub fn joint(dice: &mut Dice) -> Sample {
    match dice.between(1, 10) {
        1 | 2 => literal(dice),
        3 => latex(dice),
        4 => {
            let notation = Notation::any(dice);
            // The first row of a Markdown table is its header.
            let notation = if notation == Notation::Markdown { Notation::Spaced } else { notation };
            let weights = Weights::any(notation.spelling(dice), dice);
            weights.unnamed(notation.write(&weights.written(&weights.rows), dice))
        }
        _ => labelled(dice),
    }
}

/// As Python, numpy and MATLAB write matrices.
fn literal(dice: &mut Dice) -> Sample {
    let weights = Weights::any(dice.pick(&[Spelling::Counts, Spelling::Decimals("."), Spelling::Fractions]), dice);
    let (opening, between_cells, between_rows, closing) = dice.pick(&[
        ("[[", ", ", "], [", "]]"),
        ("P = [[", ",", "],[", "]]"),
        ("np.array([[", ", ", "],\n          [", "]])"),
        ("array([[", ", ", "], [", "]])"),
        ("[[", " ", "]\n [", "]]"),
        ("((", ", ", "), (", "))"),
        ("{{", ", ", "}, {", "}}"),
        ("[", " ", "; ", "]"),
        ("P = [", ", ", "; ", "];"),
        ("[", " ", "\n ", "]"),
        ("", " ", " ; ", ""),
    ]);
    let rows = weights.written(&weights.rows).iter().map(|row| row.join(between_cells)).join(between_rows);
    weights.unnamed(format!("{opening}{rows}{closing}"))
}

fn latex(dice: &mut Dice) -> Sample {
    let weights = Weights::any(Notation::Tabular.spelling(dice), dice);
    let name = dice.pick(&["", "P = ", "P_{XY} = ", "p(x,y) = "]);
    let factor =
        if weights.spelling.is_whole() { format!("\\frac{{1}}{{{}}}", weights.total()) } else { String::new() };
    let kind = dice.pick(&["pmatrix", "bmatrix"]);
    let between = dice.pick(&[" \\\\ ", "\\\\", " \\\\\n"]);
    let rows = weights.written(&weights.rows).iter().map(|row| row.join(" & ")).join(between);
    let (opening, closing) = dice.pick(&[("", ""), ("$", "$"), ("\\[ ", " \\]")]);
    weights.unnamed(format!("{opening}{name}{factor}\\begin{{{kind}}} {rows} \\end{{{kind}}}{closing}"))
}

fn labelled(dice: &mut Dice) -> Sample {
    let notation = Notation::any(dice);
    let weights = Weights::any(notation.spelling(dice), dice);
    let mut rows = weights.rows.clone();
    let families = [Names::Letters, Names::Words, Names::Numbers, Names::Indexed, Names::Lowered, Names::Phrases];
    let family = dice.pick(if notation == Notation::Spaced { &families[..5] } else { &families });
    let (mut side, mut top) = (family.draw(rows.len(), dice), family.draw(rows[0].len(), dice));
    let meaning = Meaning { names: Some(levelled(&side)), columns: Some(levelled(&top)), values: shares(&rows) };

    let corners = if notation == Notation::Tabular { ["$X \\backslash Y$", "X/Y"] } else { ["X\\Y", "X/Y"] };
    let needs_corner = family == Names::Numbers && !notation.has_walls();
    let corner = if needs_corner || dice.one_in(2) { dice.pick(&corners) } else { "" };
    let margin = dice.pick(&["Total", "Somme", "Σ"]);
    if dice.one_in(3) {
        rows.iter_mut().for_each(|row| row.push(row.iter().sum()));
        top.push(if dice.one_in(4) { "p(x)" } else { margin }.into());
    }
    if dice.one_in(3) {
        rows.push((0..rows[0].len()).map(|column| rows.iter().map(|row| row[column]).sum()).collect());
        side.push(if top.last().is_some_and(|label| label == "p(x)") { "p(y)" } else { margin }.into());
    }
    let mut grid = weights.written(&rows);
    for (row, label) in grid.iter_mut().zip(side) {
        row.insert(0, label);
    }
    top.insert(0, corner.into());
    grid.insert(0, top);
    Sample { text: notation.write(&grid, dice), meaning }
}
