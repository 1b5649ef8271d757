//! `list`, `sheet` and `notes` follow the handouts.

mod common;

use common::run;

fn column(line: &str, name: &str) -> Vec<String> {
    let json = run(&format!("{line} --format json")).json();
    json["exercises"].as_array().unwrap().iter().map(|exercise| common::brief(&exercise[name])).collect()
}

#[test]
fn a_chapter_comes_in_the_order_of_its_handout() {
    let ids =
        ["two-codes", "fano", "huffman", "digram", "lzw", "skewed", "arithmetic"].map(|id| format!("gharbi/{id}"));
    assert_eq!(column("sheet gharbi", "id"), ids);
    assert!(column("list", "id").windows(ids.len()).any(|window| window == ids));
    assert_eq!(column("sheet gharbi", "number"), ["II.1", "II.2", "II.3", "II.4", "II.5", "II.6a", "II.6b"]);
}

#[test]
fn a_sheet_keeps_the_numbers_of_the_handout_when_they_tell_its_exercises_apart() {
    assert!(run("sheet gharbi").out.contains("Exercise II.3. "));
    let mixed = run("sheet gharbi/huffman lzw").out;
    assert!(["Exercise 1. ", "no. II.3", "Exercise 2. "].iter().all(|part| mixed.contains(part)), "{mixed}");
}

#[test]
fn the_list_names_its_chapters_and_keeps_its_first_columns() {
    assert!(run("list --lang fr").out.contains("Compléments du cours"));
    assert!(run("list --format csv").out.contains("id,method,title,questions,solved,error,number,"));
}

#[test]
fn a_name_that_is_a_method_and_a_chapter_gives_the_drill_and_says_so() {
    for name in ["typical", "truncated"] {
        assert_eq!(column(&format!("sheet {name}"), "id"), [format!("drill/{name}/1/1")]);
        assert!(run(&format!("sheet {name}")).err.contains(&format!("{name}/")));
        assert!(column(&format!("sheet {name}/"), "id").iter().all(|id| id.starts_with(name)));
    }
    assert_eq!(run("sheet huffman typical/").err, "");
}

#[test]
fn notes_are_looked_up_in_either_language_and_are_not_exercises() {
    assert_eq!(run("notes theoreme 1.2.1 --format json").json()["notes"][0]["id"], "equipartition");
    assert!(run("notes McMillan --lang fr").out.contains("Idée de la preuve"));
    assert!(run("notes zzz").out.contains("No note matches"));
    assert_eq!(run("solve notes/kraft --format json").json()["values"]["kraft_sum"]["exact"], "13/16");
    assert!(column("list", "id").iter().all(|id| !id.starts_with("notes")));
}
