//! The notations in which a grid of cells is written.

use itertools::Itertools;

use super::content::Spelling;
use super::dice::Dice;

/// Rows of cells.
pub type Grid = Vec<Vec<String>>;

/// A way of writing a grid.
#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// A spreadsheet's export, with this between its cells.
    Delimited(&'static str),
    /// One space between cells.
    Spaced,
    /// Columns padded with spaces.
    Aligned,
    Markdown,
    Tabular,
}

impl Notation {
    pub fn any(dice: &mut Dice) -> Notation {
        use Notation::*;
        dice.pick(&[
            Delimited("\t"),
            Delimited("\t"),
            Delimited(","),
            Delimited(";"),
            Spaced,
            Aligned,
            Markdown,
            Tabular,
        ])
    }

    /// Whether a cell can be empty, or hold a space, and still be told from its neighbours.
    pub fn has_walls(self) -> bool {
        !matches!(self, Notation::Spaced | Notation::Aligned)
    }

    /// A spelling of numbers that suits the notation.
    pub fn spelling(self, dice: &mut Dice) -> Spelling {
        use Spelling::*;
        match self {
            Notation::Tabular => dice.pick(&[Counts, Decimals("."), Decimals("{,}"), LatexFractions, Percent("\\%")]),
            _ if self.has_walls() && dice.one_in(8) => Grouped(dice.pick(&[" ", "\u{202f}", "\u{a0}", ","])),
            _ => dice.pick(&[Counts, Counts, Decimals("."), Decimals(","), Fractions, Percent("%"), Percent(" %")]),
        }
    }

    /// A symbol as a cell, which must be seen even if it is a space.
    pub fn symbol(self, name: &str) -> String {
        match (self, name) {
            (Notation::Delimited(_), _) => name.into(),
            (_, " ") => "␣".into(),
            (Notation::Spaced | Notation::Aligned, ",") => "\",\"".into(),
            _ => name.into(),
        }
    }

    pub fn write(self, grid: &Grid, dice: &mut Dice) -> String {
        let table = match self {
            Notation::Delimited(mark) => delimited(grid, mark),
            Notation::Spaced => grid.iter().map(|row| row.join(" ")).join("\n"),
            Notation::Aligned => aligned(grid),
            Notation::Markdown => markdown(grid, dice),
            Notation::Tabular => tabular(grid, dice),
        };
        let title = ["Exercise 3\n", "Table 2: what was observed\n", "Données du problème\n\n", "# My data\n"];
        let title = if dice.one_in(6) { dice.pick(&title) } else { "" };
        format!("{title}{table}{}", dice.pick(&["", "\n"]))
    }
}

pub fn transposed(grid: &Grid) -> Grid {
    (0..grid[0].len()).map(|column| grid.iter().map(|row| row[column].clone()).collect()).collect()
}

fn delimited(grid: &Grid, mark: &str) -> String {
    let field = |cell: &String| if cell.contains(mark) || cell == " " { format!("\"{cell}\"") } else { cell.clone() };
    grid.iter().map(|row| row.iter().map(field).join(mark)).join("\n")
}

fn aligned(grid: &Grid) -> String {
    let width = |column: usize| grid.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let padded = |(column, cell): (usize, &String)| format!("{cell:0$}", width(column));
    grid.iter().map(|row| row.iter().enumerate().map(padded).join("  ").trim_end().to_string()).join("\n")
}

fn markdown(grid: &Grid, dice: &mut Dice) -> String {
    let mut lines: Vec<String> = grid.iter().map(|row| format!("| {} |", row.join(" | "))).collect();
    lines.insert(1, format!("|{}", dice.pick(&["---|", ":-:|", " --- |"]).repeat(grid[0].len())));
    lines.join("\n")
}

fn tabular(grid: &Grid, dice: &mut Dice) -> String {
    let rule = dice.pick(&["", " \\hline"]);
    let field = |cell: &String| if cell.contains(['_', '{', '(']) { format!("${cell}$") } else { cell.clone() };
    let rows = grid.iter().map(|row| format!("{} \\\\{rule}", row.iter().map(field).join(" & "))).join("\n");
    format!("\\begin{{tabular}}{{|{}}}{rule}\n{rows}\n\\end{{tabular}}", "c|".repeat(grid[0].len()))
}
