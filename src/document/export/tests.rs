//! Every method can be written in every format.

use crate::document::SolutionReport;
use crate::exercise::Exercise;
use crate::exercise::library::presets;
use crate::formulas::Solve;
use crate::methods;
use crate::problem::Problem;
use crate::render::Format;
use crate::testing::problem;
use crate::text::{Lang, Style};

fn export(exercise: &Exercise, format: Format, lang: Lang) -> String {
    let (solution, mut bytes) = (exercise.problem.solve().unwrap(), Vec::new());
    let written = SolutionReport { exercise, solution: &solution, steps: false }.write(
        format,
        Style { lang, ..Style::default() },
        false,
        &mut bytes,
    );
    assert!(written.is_ok(), "{} has no {format:?}", exercise.problem.method.name);
    String::from_utf8(bytes).unwrap()
}

#[test]
fn every_method_and_preset_has_every_format() {
    let examples = methods::ALL.iter().map(|method| Exercise::bare(Problem::example(method)));
    for exercise in examples.chain(presets().iter().map(|file| file.open().ok().unwrap())) {
        for (format, lang) in itertools::iproduct!(Format::ALL, [Lang::En, Lang::Fr]) {
            // A calculation has nothing to draw.
            if exercise.problem.method.name == "calc" && matches!(format, Format::Dot | Format::Svg) {
                continue;
            }
            let text = export(&exercise, format, lang);
            assert!(!text.is_empty() && !text.contains("NaN"), "{text}");
            match format {
                Format::Latex => {
                    assert!(
                        !text.contains("U+"),
                        "{} lacks a glyph: {:?}",
                        exercise.id,
                        text.lines().find(|line| line.contains("U+"))
                    );
                    let unescaped = text.replace("\\{", "").replace("\\}", "");
                    assert_eq!(unescaped.matches('{').count(), unescaped.matches('}').count(), "{text}");
                }
                Format::Csv => {
                    assert!(csv::Reader::from_reader(text.as_bytes()).records().all(|record| record.is_ok()), "{text}")
                }
                _ => {}
            }
        }
    }
}

#[test]
fn the_symbols_of_users_stay_text() {
    let exercise = Exercise::bare(problem("huffman", &[("source", r#""<b>"=8 "%&_"=4 "|"=2 "\""=1 "=1+1"=1"#)]));
    let cases: [(Format, &[&str], &str); 5] = [
        (Format::Markdown, &["| &lt;b&gt; |", r"| %&amp;\_ |", r"| \| |"], "| <b>"),
        (Format::Latex, &[r"\textless{}b\textgreater{}", r"\%\&\_", r"\textbar{}", r"\textquotedbl{}"], "%&_"),
        (Format::Csv, &["\n'=1+1,", "\n\"\"\"\","], "\n="),
        (Format::Dot, &[r#"label="\"\n"#, "%&amp;_"], "%&_"),
        (Format::Svg, &["&lt;b&gt;", "%&amp;_", "&quot;"], "<b>"),
    ];
    for (format, wanted, unwanted) in cases {
        let text = export(&exercise, format, Lang::En);
        assert!(wanted.iter().all(|piece| text.contains(piece)) && !text.contains(unwanted), "{text}");
    }
}

#[test]
fn exports_of_a_small_code() {
    let exercise = Exercise::bare(problem("shannon", &[("source", "a=1/2 b=1/3 c=1/6")]));
    for format in [Format::Markdown, Format::Latex, Format::Csv, Format::Dot, Format::Svg] {
        insta::assert_snapshot!(format.name(), export(&exercise, format, Lang::En));
    }
}

#[test]
fn formulas_are_columns_of_the_main_table_or_else_its_rows() {
    let csv = |method, keys: &[(&str, &str)]| export(&Exercise::bare(problem(method, keys)), Format::Csv, Lang::En);
    let of_code = csv("huffman", &[("source", "1/2 1/2"), ("let", "bits = 10*L")]);
    assert!(of_code.starts_with("x,p(x),−log₂p,l,word,bits\n") && of_code.ends_with(",10\n"), "{of_code}");
    assert_eq!(csv("calc", &[("let", "third = 1/3")]), "name,formula,exact,decimal\nthird,1/3,1/3,0.3333\n");
}
