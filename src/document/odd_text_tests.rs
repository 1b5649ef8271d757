//! Whatever users call a symbol, a sheet or a student, every format shows it as it was typed.
//!
//! Each format has a small reader here, which undoes its escapes and blots out whatever would be markup.

use crate::formulas::Solve;
use itertools::Itertools;
use proptest::prelude::*;

use crate::document::SolutionReport;
use crate::exercise::Exercise;
use crate::render::{Format, csv};
use crate::testing::{problem, seeded};
use crate::text::{Lang, Prose, Style, Text, formula, glyphs};
use crate::view::{Block, Document, Equation, Group, Role};

/// What a reader puts in the place of markup.
const BLOT: char = '\0';
const ODD: &[&str] = &[
    "x^-large", "+", "-", "--", "|", "<b>", "</svg>", "<!--", "&amp;", "$", "$x$", "\\", "\\n", "\\input", "#", "1.",
    "a)", "\"", "'", "`", "```", "*", "**", "_", "~", "[a](b)", "{", "}", "%", "=cmd", "@", ";", ",", ":", "010",
    "1/2", "é", "\n", "\t",
];

/// Odd text, with two letters somewhere that nothing else in a document has.
fn odd() -> impl Strategy<Value = String> {
    let scraps = || prop::collection::vec(prop::sample::select(ODD), 0..3).prop_map(|scraps| scraps.concat());
    (scraps(), scraps()).prop_map(|(start, end)| format!("{start}zq{end}"))
}

/// Replaces each escape by its character, and each other `active` character by a blot.
fn unescaped(mut written: &str, escapes: &[(String, String)], active: &str) -> String {
    let mut read = String::new();
    while let Some(glyph) = written.chars().next() {
        let escape = escapes.iter().find(|(escape, _)| written.starts_with(escape));
        match escape {
            Some((_, meant)) => read += meant,
            None => read.push(if active.contains(glyph) { BLOT } else { glyph }),
        }
        written = &written[escape.map_or(glyph.len_utf8(), |(escape, _)| escape.len())..];
    }
    read
}

fn table_of(escapes: &[(&str, &str)], after_backslash: &str) -> Vec<(String, String)> {
    let named = escapes.iter().map(|(escape, meant)| (escape.to_string(), meant.to_string()));
    named.chain(after_backslash.chars().map(|sign| (format!("\\{sign}"), sign.into()))).collect()
}

const ENTITIES: &[(&str, &str)] = &[("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&"), ("&quot;", "\"")];

fn read_markdown(written: &str) -> String {
    let escapes = table_of(ENTITIES, "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");
    let mut fence = None;
    let line = |line: &str| {
        match fence {
            None if line.starts_with("```") => fence = Some(line.trim_end_matches("text").len()),
            Some(length) if line == "`".repeat(length) => fence = None,
            Some(_) => return line.to_string(),
            None => {}
        }
        let line = line.strip_prefix("> ").unwrap_or(line);
        let word = line.split(' ').next().unwrap_or_default();
        let is_counter = word.strip_suffix(['.', ')']).is_some_and(|start| start.len() == 1);
        if is_counter || line.starts_with(['+', '-', '=', ':']) {
            return BLOT.into();
        }
        unescaped(&line.replace("--", "\0"), &escapes, "\\`*_]#|$~^<>&\"'")
    };
    // An escaped hyphen is put aside first, so that it does not pass for half of a dash.
    written.replace("\\-", "\u{1}").lines().map(line).join("\n").replace('\u{1}', "-")
}

fn read_latex(written: &str) -> String {
    let named = [
        ("\\allowbreak{}%\n", ""),
        ("\\textbackslash{}", "\\"),
        ("\\textasciicircum{}", "^"),
        ("\\textasciitilde{}", "~"),
        ("\\textquotedbl{}", "\""),
        ("\\textquotesingle{}", "'"),
        ("\\textasciigrave{}", "`"),
        ("\\textless{}", "<"),
        ("\\textgreater{}", ">"),
        ("\\textbar{}", "|"),
        ("{[}", "["),
        ("{]}", "]"),
        ("{*}", "*"),
        ("-{}", "-"),
        (",{}", ","),
        ("--", "\0"),
    ];
    unescaped(written, &table_of(&named, "#$%&_{}"), "\\#$%&_{}^~")
}

/// The cells of a CSV as a spreadsheet shows them. A formula is a blot, unless it is only a string.
fn read_csv(written: &str, separator: u8) -> String {
    let mut reader = ::csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).delimiter(separator).from_reader(written.as_bytes());
    let shown = |cell: &str| match cell.strip_prefix("=\"").and_then(|string| string.strip_suffix('"')) {
        Some(string) => unescaped(string, &table_of(&[("\"\"", "\"")], ""), "\""),
        None if cell.starts_with(['=', '+', '-', '@']) => BLOT.into(),
        None => cell.into(),
    };
    reader.into_records().map(|record| record.unwrap().iter().map(shown).join("\0")).join("\n")
}

fn strings_of(value: &serde_json::Value) -> String {
    match value {
        serde_json::Value::String(text) => text.clone(),
        serde_json::Value::Array(items) => items.iter().map(strings_of).join("\0"),
        serde_json::Value::Object(entries) => entries.values().map(strings_of).join("\0"),
        _ => String::new(),
    }
}

fn read(format: Format, bytes: Vec<u8>) -> String {
    let written = String::from_utf8(bytes).unwrap();
    match format {
        Format::Text => written,
        Format::Json => strings_of(&serde_json::from_str(&written).unwrap()),
        Format::Markdown => read_markdown(&written),
        Format::Latex => read_latex(&written),
        Format::Csv => read_csv(&written, b','),
        Format::Dot => {
            unescaped(&written.replace("\\\\", "\u{1}"), &table_of(ENTITIES, "\""), "\\\"&").replace('\u{1}', "\\")
        }
        Format::Svg | Format::Html => unescaped(&written, &table_of(ENTITIES, ""), "<>&"),
    }
}

/// A document that has some text in every kind of place.
fn everywhere(typed: &str) -> Document<'static> {
    let (text, cell) = (|| Text::from(typed), Text::from(typed));
    let answer = Group::block(Role::Answer, vec![Block::Line(text())]);
    let blocks = vec![
        Block::Line(text()),
        Block::Line(formula!("p({}) = 1", Text::symbol(typed))),
        Block::Equation(Equation { left: text(), sides: vec![formula!("= {} + 1", Text::symbol(typed))] }),
        Block::Fixed(text()),
        Block::table(vec![text(), "b".into()], 1, None, move |_| vec![cell.clone(), cell.clone()]),
        Group::block(Role::Item { label: "1.".into(), aside: None }, vec![Block::Line(text()), answer]),
    ];
    Document { title: text(), introduction: Vec::new(), sections: vec![(text(), blocks)] }
}

/// Every time the two letters are shown, the whole text is.
#[track_caller]
fn assert_whole(typed: &str, read: &str, format: Format) {
    let (whole, letters) = (read.matches(&*glyphs::visible(typed)).count(), read.matches("zq").count());
    assert!(whole == letters && whole > 0, "{format:?} shows {typed:?} whole {whole} times of {letters}:\n{read}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn odd_titles_and_names_stay_text(typed in odd()) {
        for format in [Format::Text, Format::Markdown, Format::Latex, Format::Html] {
            let mut bytes = Vec::new();
            format.write_document(everywhere(&typed), Style::default(), false, &mut bytes).unwrap();
            assert_whole(&typed, &read(format, bytes), format);
        }
    }

    #[test]
    fn odd_symbols_stay_text(typed in odd().prop_filter("one line", |typed| !typed.contains(['\n', '\t']))) {
        let source = format!("{}=2 b=1 c=1", serde_json::to_string(&typed).unwrap());
        let exercise = Exercise::bare(problem("huffman", &[("source", &source)]));
        let solution = exercise.problem.solve().unwrap();
        for format in Format::ALL {
            let (report, mut bytes) = (SolutionReport { exercise: &exercise, solution: &solution, steps: true }, Vec::new());
            prop_assert!(report.write(format, Style::default(), false, &mut bytes).is_ok());
            let read = read(format, bytes);
            // A picture may cut a long name short, and the data may be quoted as they were typed.
            let times = if matches!(format, Format::Csv | Format::Dot | Format::Svg | Format::Json) { 1 } else { 3 };
            prop_assert!(read.matches(&typed).count() >= times, "{:?} loses {:?}:\n{}", format, typed, read);
        }
    }

    #[test]
    fn odd_names_stay_text_in_a_spreadsheet(typed in odd(), is_french in any::<bool>()) {
        let style = Style { lang: if is_french { Lang::Fr } else { Lang::En }, spreadsheet: true, ..Style::default() };
        let (name, mut bytes) = (glyphs::visible(&typed).into_owned(), Vec::new());
        csv::write_rows([vec![name.clone(), "12".into()]].into_iter(), style, &mut bytes).unwrap();
        let written = String::from_utf8(bytes).unwrap();
        let read = read_csv(written.strip_prefix('\u{feff}').unwrap(), if is_french { b';' } else { b',' });
        prop_assert_eq!(read, format!("{name}{BLOT}12"));
    }
}

#[test]
fn no_line_of_a_statement_starts_a_list_in_markdown() {
    let statement = Block::Line((&Prose::same("zq\n+ zq\n1. zq\na) zq\n# zq\n=== zq")).into());
    let document = Document { title: "T".into(), introduction: vec![statement], sections: Vec::new() };
    let mut bytes = Vec::new();
    Format::Markdown.write_document(document, Style::default(), false, &mut bytes).unwrap();
    assert!(read(Format::Markdown, bytes).ends_with("zq  \n+ zq  \n1. zq  \na) zq  \n# zq  \n=== zq"));
}
