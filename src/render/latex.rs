//! A whole LaTeX document, for pdflatex with the packages of a basic TeX Live and TikZ.

use std::io::{self, Write};

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::drawing::Drawing;
use super::{Document, latex_math, tikz};
use crate::problem::view::{Block, Table};
use crate::text::glyphs::{LOWERED, RAISED, levelled, spellings};
use crate::text::notation::{Math, Row, linear};
use crate::text::{Lang, Piece, Span, Style, Text, Tone, msg, plain};
use crate::work::checkpoint;

const PREAMBLE: &str = r"\documentclass[a4paper,11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,array,longtable,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex}
\setlength{\LTleft}{0pt}
\renewcommand{\arraystretch}{1.3}
\frenchspacing
\raggedright";
/// Characters across a page of table.
const PAGE_COLUMNS: usize = 78;
/// A column wider than this is wrapped.
const WIDEST_COLUMN: usize = 36;
/// A table with more rows may run over pages.
const LONGEST_UNBROKEN: usize = 24;
/// A line may break after this many characters without a space.
const LONGEST_WORD: usize = 24;
/// A longer part of a formula is set as text, where it can be broken.
const LONGEST_TYPESET: usize = 60;
const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "circ",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "varphi",
    "chi",
    "psi",
    "omega",
];

/// One character as LaTeX. One that pdflatex has no glyph for is given by its code point.
fn glyph(glyph: char, after: Option<char>) -> String {
    match glyph {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{glyph}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '"' => "\\textquotedbl{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        '`' => "\\textasciigrave{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        // After \\ these would be read as its options.
        '[' | '*' => format!("{{{glyph}}}"),
        '-' | ',' if after == Some(glyph) => format!("{glyph}{{}}"),
        '\n' => "\\leavevmode\\newline\n".into(),
        _ if glyph.is_ascii() => glyph.into(),
        _ => match spellings(glyph) {
            Some((_, latex)) => latex.into(),
            None if ('À'..='ž').contains(&glyph) && !"ĦħĸĿŀŉŦŧ".contains(glyph) || "§¿¡£€µ¼¾".contains(glyph) => {
                glyph.into()
            }
            None if ('α'..='ω').contains(&glyph) => {
                format!("\\ensuremath{{\\{}}}", GREEK[glyph as usize - 'α' as usize])
            }
            None => format!("{{[}}U+{:04X}]", u32::from(glyph)),
        },
    }
}

/// Text that LaTeX prints as it is.
pub(super) fn escaped(text: &str) -> String {
    let (mut latex, mut unbroken, mut glyphs) = (String::new(), 0, text.chars().peekable());
    while let Some(next) = glyphs.next() {
        let shifted = [(RAISED, "\\textsuperscript"), (LOWERED, "\\textsubscript")]
            .into_iter()
            .find(|(set, _)| !next.is_ascii() && set.contains(next));
        latex += &match shifted {
            Some((set, command)) => {
                let run = [next].into_iter().chain(std::iter::from_fn(|| glyphs.next_if(|other| set.contains(*other))));
                format!(
                    "{command}{{{}}}",
                    run.filter_map(|glyph| levelled(glyph, set)).collect::<String>().replace('-', "\\ensuremath{-}")
                )
            }
            None => glyph(next, glyphs.peek().copied()),
        };
        unbroken = if next == ' ' { 0 } else { unbroken + 1 };
        if unbroken >= LONGEST_WORD && unbroken % 8 == 0 {
            latex += "\\allowbreak{}%\n";
        }
    }
    latex
}

/// A stretch of a paragraph in one of TeX's two modes.
enum Run {
    Text(Span),
    Math(Row, Tone),
}

/// Sorts the parts of a formula into runs. Words and long numbers leave it, so that lines can break in them.
fn add_formula(row: Row, tone: Tone, runs: &mut Vec<Run>) {
    for part in row {
        let on_one_line = plain(&linear(std::slice::from_ref(&part), tone, false));
        let is_long = on_one_line.chars().count() > LONGEST_TYPESET;
        match (part, runs.last_mut()) {
            (part @ Math::Group(_), Some(Run::Math(open, _)))
                if !is_long && open.last().is_some_and(Math::is_function) =>
            {
                open.push(part)
            }
            (Math::Group(inside), _) => add_formula(inside, tone, runs),
            (Math::Toned(inner_tone, inside), _) => add_formula(inside, inner_tone, runs),
            (Math::Words(_), _) => runs.push(Run::Text(Span::new(on_one_line, tone))),
            _ if is_long => runs.push(Run::Text(Span::new(on_one_line, tone))),
            (part, Some(Run::Math(open, open_tone))) if *open_tone == tone => open.push(part),
            (Math::Space, _) => runs.push(Run::Text(Span::new(" ", tone))),
            (part, _) => runs.push(Run::Math(vec![part], tone)),
        }
    }
}

fn run(run: Run, style: Style) -> String {
    let (latex, tone) = match run {
        Run::Math(row, tone) => {
            let bold = if matches!(tone, Tone::Strong | Tone::Kept) { "\\boldmath" } else { "" };
            let space = if row.last() == Some(&Math::Space) { " " } else { "" };
            (format!("{bold}${}${space}", latex_math::row(&row)), tone)
        }
        Run::Text(Span { text, tone }) => {
            let latex = escaped(&text).replace("   ", "\\quad{}").replace("  ", "\\enspace{} ");
            (if style.lang == Lang::Fr { with_french_spaces(latex) } else { latex }, tone)
        }
    };
    match tone {
        Tone::Strong => format!("\\textbf{{{latex}}}"),
        Tone::Word => format!("\\texttt{{{latex}}}"),
        Tone::Kept => format!("\\textbf{{\\textcolor{{inkAccent}}{{{{}}{latex}}}}}"),
        _ => latex,
    }
}

fn with_french_spaces(latex: String) -> String {
    [" :", " ;", " ?", " !", " \\%", " \\guillemotright"]
        .iter()
        .fold(latex, |latex, sign| latex.replace(sign, &sign.replacen(' ', "~", 1)))
}

/// Text for a paragraph, a cell or a label.
pub(super) fn inline(text: &Text, style: Style) -> String {
    let mut runs = Vec::new();
    for piece in style.pieces(text) {
        match piece.typeset(style) {
            Piece::Words(span) | Piece::Number(span) => runs.push(Run::Text(span)),
            Piece::Math(row, tone) => add_formula(row, tone, &mut runs),
        }
    }
    let joined = runs.into_iter().coalesce(|one, other| match (one, other) {
        (Run::Text(one), Run::Text(other)) if one.tone == other.tone => {
            Ok(Run::Text(Span::new(one.text + &other.text, one.tone)))
        }
        apart => Err(apart),
    });
    let latex: String = joined.map(|piece| run(piece, style)).collect();
    // TeX reads a line at a time, into a buffer of fixed size.
    if latex.len() > 4000 { latex.replace(' ', "\n").replace("\n\n", "\n") } else { latex }
}

/// A table too wide for the page is cut into several, each with the first column.
fn table(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut widths: Vec<usize> = table.headers.iter().map(|header| style.string(header).width()).collect();
    for row in 0..table.rows {
        checkpoint(row, table.rows);
        widths
            .iter_mut()
            .zip(table.marked_row(row))
            .for_each(|(width, cell)| *width = style.string(&cell).width().max(*width));
    }
    let room = |column: &usize| widths[*column].min(WIDEST_COLUMN) + 2;
    let mut parts = vec![vec![0]];
    for column in 1..widths.len() {
        match parts.last_mut() {
            Some(part) if part.iter().map(room).sum::<usize>() + room(&column) <= PAGE_COLUMNS => part.push(column),
            _ => parts.push(vec![0, column]),
        }
    }
    for part in parts {
        // A long table only lines its head up at the first run of pdflatex if every width is given.
        let is_long = table.rows > LONGEST_UNBROKEN || widths.iter().any(|&width| width > WIDEST_COLUMN);
        let sized = |column: &usize| {
            format!(
                ">{{\\raggedright\\arraybackslash}}p{{{:.1}em}}",
                widths[*column].min(WIDEST_COLUMN - 2) as f64 * 0.52 + 0.4
            )
        };
        let layout: String = part.iter().map(|column| if is_long { sized(column) } else { "l".into() }).collect();
        let (environment, head_end) = if is_long { ("longtable", "\n\\endhead") } else { ("tabular", "") };
        let line = |cells: &[Text]| {
            part.iter().map(|&column| cells.get(column).map_or(String::new(), |cell| inline(cell, style))).join(" & ")
        };
        writeln!(
            out,
            "\\begin{{{environment}}}{{{layout}}}\n\\hline\n{} \\\\\n\\hline{head_end}",
            line(&table.headers)
        )?;
        for row in 0..table.rows {
            let cells = table.marked_row(row);
            if part.get(1).is_none_or(|&first| first == 1 || first < cells.len()) {
                writeln!(out, "{} \\\\", line(&cells))?;
            }
            let rule = table.ruling.as_ref().and_then(|ruling| ruling.rule_under(row));
            if let Some(first) = rule.and_then(|rule| part.iter().position(|&column| column >= rule.from_column)) {
                writeln!(out, "\\cline{{{}-{}}}", first + 1, part.len())?;
            }
        }
        writeln!(out, "\\hline\n\\end{{{environment}}}\n\\medskip\n")?;
    }
    Ok(())
}

fn write_blocks(blocks: Vec<Block>, style: Style, out: &mut dyn Write) -> io::Result<()> {
    blocks.iter().try_for_each(|block| match block {
        Block::Line(text) => match inline(text, style) {
            blank if blank.is_empty() => writeln!(out, "\\smallskip\n"),
            paragraph => writeln!(out, "{paragraph}\n"),
        },
        Block::Fixed(text) => {
            let indent = style.string(text).chars().take_while(|&glyph| glyph == ' ').count();
            let line = inline(text, style);
            let line = line.trim_start_matches("\\quad{}").trim_start_matches("\\enspace{}").trim_start();
            writeln!(out, "\\hspace*{{{:.1}em}}{line}\n", indent.min(60) as f64 * 0.4)
        }
        Block::Equation(equation) => writeln!(out, "\\hspace*{{1em}}{}\n", inline(&equation.inline(), style)),
        Block::Table(found) => table(found, style, out),
        _ => {
            let picture = tikz::picture(&Drawing::of(block, style), |label| inline(label, style));
            writeln!(out, "{}\n", picture.unwrap_or_else(|| inline(&msg::picture_too_large(), style)))
        }
    })
}

/// Writes a document.
pub fn write(document: Document, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let style = Style { ascii: false, ..style };
    let heading = |title: &Text| inline(title, style).replace("\\leavevmode\\newline\n", " ");
    writeln!(
        out,
        "{PREAMBLE}\n{}\n\n\\begin{{document}}\n\\section*{{{}}}",
        tikz::colours(),
        heading(&document.title)
    )?;
    write_blocks(document.introduction, style, out)?;
    for (title, blocks) in document.sections {
        writeln!(out, "\\subsection*{{{}}}", heading(&title))?;
        write_blocks(blocks, style.under(&title), out)?;
    }
    writeln!(out, "\\end{{document}}")
}
