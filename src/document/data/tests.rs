//! The data of a problem, as a student reads them.

use super::{Extent, blocks};
use crate::exercise::drill::Drill;
use crate::methods;
use crate::problem::Problem;
use crate::render::text_page::{Room, TextPage};
use crate::testing::problem;
use crate::text::{Lang, Style, plain};

fn shown(problem: &Problem, width: usize) -> Vec<String> {
    let style = Style { lang: Lang::Fr, ..Style::default() };
    let page = TextPage::new(blocks(problem, |_| true, Extent { width, most: 300, style }), style, Room::STREAM);
    page.lines(0..page.height()).iter().map(|line| plain(line).trim().to_string()).collect()
}

#[test]
fn a_source_and_its_code_share_a_table_whatever_their_orders() {
    let problem = problem("classify", &[("code", "v=10 u=0 w=11"), ("source", "u=0.5 v=0.3 w=0.2")]);
    assert_eq!(
        shown(&problem, 80),
        ["symbole      u    v    w", "probabilité  0,5  0,3  0,2", "mot de code  0    10   11"]
    );
}

#[test]
fn a_wide_table_goes_on_below() {
    let lines = shown(&problem("huffman", &[("source", "a=10 b=20 c=30 d=40")]), 22);
    assert_eq!(lines, ["symbole   a   b   c", "effectif  10  20  30", "", "symbole   d", "effectif  40"]);
}

#[test]
fn keys_are_said_in_words() {
    let kraft = shown(&problem("kraft", &[("profile", "1:2 2:4"), ("spare", "4")]), 80);
    assert_eq!(kraft, ["longueur du mot  1  2", "nombre de mots   2  4", "Longueur des mots à ajouter : 4"]);
    let fano = shown(&problem("fano", &[("source", "1 1 1"), ("ties", "early")]), 80);
    assert_eq!(fano[2], "Entre deux coupes aussi équilibrées, on prend la première.");
}

#[test]
fn transitions_are_named_after_their_states() {
    let lines = shown(&problem("markov", &[("transitions", "1/2 1/2; 1 0"), ("alphabet", "u v")]), 80);
    assert_eq!(lines[1..], ["de \\ vers  u    v", "u          1/2  1/2", "v          1    0"]);
}

#[test]
fn no_drill_shows_a_list_as_it_is_typed() {
    // The questions of a calculation hold all its data, and random variables are defined by equations.
    let with_data = methods::ALL.iter().filter(|method| !["calc", "variables"].contains(&method.name));
    for (method, level) in itertools::iproduct!(with_data, 1..=3) {
        let lines = shown(&Drill { method, level, seed: 5 }.exercise().unwrap().problem, 76);
        assert!(!lines.is_empty() && !lines.concat().contains(['=', ';']), "{}: {lines:?}", method.name);
    }
}
