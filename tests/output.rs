//! `--output` and `--spreadsheet`, on the real binary.

mod common;

use std::fs;
use std::path::Path;

use common::{command, run, run_line_in};
use tempfile::tempdir;

fn read(home: &Path, name: &str) -> String {
    fs::read_to_string(home.join(name)).unwrap()
}

#[test]
fn a_file_holds_what_the_format_of_its_extension_prints() {
    let home = tempdir().unwrap();
    for (line, name, format) in [
        ("solve sendrier/huffman", "a.html", "html"),
        ("solve sendrier/huffman", "a.TEX", "latex"),
        ("solve sendrier/huffman", "a.svg", "svg"),
        ("solve sendrier/huffman", "plain", "text"),
        ("solve sendrier/huffman --format json", "a.md", "json"),
        ("sheet td2/fano-ties --solutions", "key.htm", "html"),
        ("notes Kraft", "notes.md", "markdown"),
        ("list", "list.csv", "csv"),
        ("drill huffman --seed 3", "drill.toml", "text"),
        ("check huffman --source '2 1 1' --answer mean_length=2", "marks.html", "html"),
        ("man", "kraftbench.1", "text"),
    ] {
        let written = run_line_in(home.path(), &format!("{line} --output {name}"));
        let printed = run(&format!("{line} --format {format}"));
        assert_eq!((written.status, written.out.as_str()), (printed.status, ""), "{line}");
        assert!(!printed.out.is_empty() && read(home.path(), name) == printed.out, "{line}");
    }
}

#[test]
fn a_file_is_replaced_only_by_force_and_only_by_a_whole_one() {
    let home = tempdir().unwrap();
    let (home, kept) = (home.path(), "mine");
    fs::write(home.join("a.md"), kept).unwrap();
    run_line_in(home, "solve sendrier/huffman -o a.md").refused("Add --force");
    run_line_in(home, "solve huffman --source 1/0 -o a.md --force").refused("--source");
    run_line_in(home, "solve calc --let a=1 -o b.svg").refused("no tree");
    run_line_in(home, "solve sendrier/huffman -o b.pdf").refused("does not write .pdf");
    run_line_in(home, "solve sendrier/huffman -o nowhere/b.md").refused("nowhere does not exist");
    run_line_in(home, "open huffman -o b.md").refused("press x");
    assert_eq!((read(home, "a.md").as_str(), fs::read_dir(home).unwrap().count()), (kept, 1));
    assert_eq!(run_line_in(home, "solve sendrier/huffman -o a.md --force").status, 0);
    assert!(read(home, "a.md").starts_with("# Huffman"));
}

#[test]
fn a_file_is_in_utf_8_whatever_the_locale() {
    let home = tempdir().unwrap();
    let arguments = ["solve", "sendrier/huffman", "--lang", "fr", "--output", "a.txt"];
    assert!(command(home.path()).env("LANG", "C").args(arguments).status().unwrap().success());
    assert!(read(home.path(), "a.txt").contains("log₂"));
}

#[test]
fn a_french_spreadsheet_gets_numbers_as_numbers_and_words_as_text() {
    let table = run("solve shannon --source '+=1/2 b=1/4 c=1/4' --lang fr --spreadsheet").out;
    assert!(table.starts_with("\u{feff}\"x\";"), "{table}");
    assert_eq!(table.lines().nth(1), Some(r#""=""+""";"=""1/2""";"1,0000";1;"=""0""""#));
    for line in ["list", "notes", "check huffman --source '2 1 1' --answer mean_length=1.5"] {
        let csv = run(&format!("{line} --lang fr --spreadsheet")).out;
        assert!(csv.starts_with('\u{feff}') && csv.lines().all(|row| row.contains(';')), "{csv}");
    }
    run("list --spreadsheet --format json").refused("a form of CSV");
}

#[test]
fn a_page_needs_nothing_but_itself() {
    let page = run("solve sendrier/huffman --format html --lang fr").out;
    assert!(["<html lang=\"fr\">", "<math>", "<svg ", "<table>"].iter().all(|part| page.contains(part)));
    assert!(!["<script", "<link", "http", "src=", "url(", "@import"].iter().any(|part| page.contains(part)));
}

#[test]
fn a_closed_pipe_leaves_the_exit_status_as_it_was() {
    let home = tempdir().unwrap();
    for (line, status) in [
        ("check huffman --source '2 1 1' --answer mean_length=2", 1),
        ("check huffman --source '2 1 1' --answer mean_length=1.5", 0),
        ("solve sendrier/huffman", 0),
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let ended = command(home.path()).args(shlex::split(line).unwrap()).stdout(closed).status().unwrap();
        assert_eq!(ended.code(), Some(status), "{line}");
    }
}
