//! Bars, halvings and charts, as they are drawn.

use itertools::Itertools;

use super::*;
use crate::exact::whole;
use crate::render::line::{Line, width};
use crate::text::plain;
use crate::theory::code::Code;
use crate::view::axis::Axis;
use crate::view::halvings::Halvings;
use crate::view::{Plot, Series, Strip, Stroke};

fn styles() -> [Style; 2] {
    [Style::default(), Style { ascii: true, ..Style::default() }]
}

fn text(lines: &[Line]) -> String {
    lines.iter().map(|line| plain(line)).join("\n")
}

fn in_both_styles(draw: impl Fn(Style) -> Vec<Line>) -> String {
    styles().map(|style| text(&draw(style))).join("\n\n")
}

fn letters(count: usize) -> Vec<String> {
    ('a'..='z').cycle().take(count).map(String::from).collect()
}

fn placed(radix: u32, words: &str) -> Halvings {
    let words: Vec<String> = words.split(' ').map(String::from).collect();
    Halvings::of(&letters(words.len()), &Code { radix, words })
}

fn chart(points: Vec<(f64, f64)>) -> Plot {
    let parabola = (0..=40).map(|x| f64::from(x) / 10.0 - 2.0).map(|x| (x, x * x)).collect();
    let series = vec![
        Series { label: "square".into(), stroke: Stroke::Curve, points: parabola },
        Series { label: "measured".into(), stroke: Stroke::Dots, points },
    ];
    Plot { across: Axis::between("x".into(), whole(-2), whole(2)), up: "y".into(), series }
}

#[test]
fn the_huffman_code_of_the_course_fills_the_interval() {
    let wanted = [
        "l  0              1/2              1",
        "1  │██████ a ██████│       1       │",
        "2  │               │  10   │  11   │",
        "3  │               │█b█│█c█│█d█│111│",
        "4  │               │   │   │   │e│f│",
    ];
    let code = placed(2, "0 100 101 110 1110 1111");
    assert_eq!(text(&halvings(&code, None, Style::default(), halvings::wanted_columns(&code))), wanted.join("\n"));
}

#[test]
fn halvings_show_collisions_free_parts_and_long_words() {
    let codes = [
        placed(2, "0 01 10 10"),
        placed(3, "0 10 11 20"),
        placed(2, "0 10 110 1110 11110 111110 111111"),
        placed(2, "01 10 000000 000001 1100000"),
        placed(36, "0 h z0"),
    ];
    let pictures = codes.map(|code| in_both_styles(|style| halvings(&code, None, style, 40)));
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn nested_intervals_name_each_part_once() {
    let bar = Strip::shares(&letters(3), &[500u32, 499, 1].map(Into::into));
    let bars =
        [Strip { zooms: true, ..bar.lighting(Some(1)) }, Strip { zooms: true, ..bar.lighting(Some(2)) }, bar.clone()];
    insta::assert_snapshot!(in_both_styles(|style| strips(&bars, style, 40)));
}

#[test]
fn a_chart_has_numbers_and_a_name_on_each_axis() {
    let chart = chart(vec![(-1.0, 3.0), (0.0, 2.0), (0.5, f64::NAN), (1.0, 3.0)]);
    insta::assert_snapshot!(in_both_styles(|style| plot(&chart, style, 44, 14)));
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config::with_cases(64))]

    #[test]
    fn every_picture_fits_its_columns(
        words in proptest::collection::vec("[01]{1,7}|1{1,30}0", 1..12),
        radix in proptest::sample::select(&[2, 2, 3, 10, 36][..]),
        heights in proptest::collection::vec(proptest::num::f64::ANY, 0..5),
        columns in 30..140usize,
    ) {
        let names: Vec<String> = ["a", "漢字", "a long name"].iter().cycle().take(words.len()).map(|name| name.to_string()).collect();
        let bar = Strip::shares(&names, &words.iter().map(|word| word.len().pow(3).into()).collect_vec());
        let code = Halvings::of(&names, &Code { radix, words });
        let chart = chart(heights.iter().map(|&height| (height, height)).collect());
        for style in styles() {
            let bars = [Strip { zooms: true, ..bar.lighting(Some(0)) }];
            let lines = [halvings(&code, Some(0), style, columns), strips(&bars, style, columns), plot(&chart, style, columns, columns / 4)].concat();
            assert!(lines.iter().all(|line| width(line) <= columns), "{}", text(&lines));
            assert!(!style.ascii || text(&lines).is_ascii());
        }
    }
}
