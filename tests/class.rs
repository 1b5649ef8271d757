//! A messy folder of thirty submissions, marked whole.

mod common;

use std::fs;
use std::path::Path;

use common::run_line_in;
use serde_json::Value;
use tempfile::{TempDir, tempdir};

/// A Huffman code has lengths 1, 2, 3, 3, so that L = 1.9; and H ≈ 1.8464.
const HOMEWORK: &str = r#"
title = "Homework"
[problem]
method = "huffman"
source = "a=0.4 b=0.3 c=0.2 d=0.1"
[[question]]
ask = "code"
points = 2
[[question]]
ask = "mean_length"
points = 1.5
[[question]]
ask = "entropy"
[[question]]
ask = "proof"
prompt = "Show that the code is complete."
"#;

const PERFECT: &str = "code = \"0 10 110 111\"\nmean_length = 1.9\nentropy = 1.846\n";

/// Each file, what it holds, and its points and its number of remarks, or a word of its error.
const TEXTS: [(&str, &str, &str); 23] = [
    ("01.toml", PERFECT, "4.5 0"),
    ("02.txt", "Nom : Zoé Müller\n1. 0 10 110 111\n2. 1,9\n3. 1,846 bits\n", "4.5 0"),
    ("03.md", "# Homework\n\n## Q1\n```\na = 0\nb = 10\nc = 110\nd = 111\n```\n## Q2\n1.9\n## Q3\n1.85\n", "4.5 0"),
    ("04", "Q1: 1 01 001 000\nQ2: 19/10\nQ3: 1.8464\nQ4: The sum is\n1/2 + 1/4 + 1/8 + 1/8 = 1.\n", "4.5 0"),
    ("05.toml", "Devoir maison de codage\ncode = 0 10 110 111\nmean_length = 1.9\nentropy = 1.846\n", "4.5 1"),
    ("06.toml", "groupe = B2\ncode = 0 10 110 111\nmean_length = 1.9\nentropy = 1.846\n", "4.5 1"),
    ("07.toml", "name: Li Wei\ncode: 0 10 110 111\nmean_length: 1.9\nentropy: 1.846\n", "4.5 0"),
    ("08.toml", "code = 0 10 110 111\nmean_length =\nentropy = 1.846\n", "3 0"),
    ("09.toml", "code = a: 0,\n  b: 10,\n  c: 110,\n  d: 111\nmean_length = 1.9\n", "3.5 0"),
    ("10.txt", "1) 0 10 110 111\n2) 1.9\n2) 2.1\n3) 1.846\n", "3 1"),
    ("11.txt", "1) 0 10 110 111\n3) 1.846\nentropy = 1.846\n", "3 1"),
    ("12.txt", "Question 1 : 00 01 10 11\nQuestion 2 : 2\nQuestion 3 : 1,846\n", "2.5 0"),
    ("13.txt", "1.1 = 0 10 110 111\n1.2 = 1.9\n1.3 = 1.8\n", "4 0"),
    ("14.TXT", "1. 0 10 110 111\r\n2. 1.9\r\n3. 1.846\r\nMerci !\r\n", "4.5 1"),
    ("15.txt", "exercise = homework\n1 = 0 10 110 111\n7 = 3\n", "2 1"),
    ("16.txt", "exercice = DM 1\nlongueur moyenne : 1,9\nentropie : 2\n", "1.5 1"),
    ("17.txt", "", "0 1"),
    ("18.txt", "Dear teacher,\nI was ill this week.\n", "No answer"),
    ("19 Jean Dupont/réponses.txt", "code = « 0 10 110 111 »\n", "2 0"),
    ("20/week 1/answers", "entopy = 1.846\nmean_length = 1.9\n", "1.5 1"),
    ("21.pdf", "%PDF-1.7\n", "PDF"),
    ("22.docx", "PK\u{3}\u{4}", "archive"),
    ("23.txt", "exercise = drill/huffman/7/1\n1 = 0 1\n", "drill"),
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The filled-in answer file of a drill.
fn own_drill(home: &Path) -> String {
    let key = run_line_in(home, "sheet drill/fano/1/5 --solutions --format json").json();
    let mut form = run_line_in(home, "sheet drill/fano/1/5 --blank").out;
    for (question, number) in key["exercises"][0]["questions"].as_array().unwrap().iter().zip(1..) {
        form =
            form.replace(&format!("\n{number} ="), &format!("\n{number} = {}", question["answer"].as_str().unwrap()));
    }
    form
}

/// A home with the homework and the folder `class`, and what each file should get.
fn class() -> (TempDir, Vec<(&'static str, &'static str)>) {
    let home = tempdir().unwrap();
    fs::write(home.path().join("homework.toml"), HOMEWORK).unwrap();
    let named = format!("nom = Éloïse\n{PERFECT}");
    let others = [
        ("24.txt", utf16(&format!("\u{feff}{named}"), u16::to_le_bytes), "4.5 0"),
        ("25.txt", utf16(&named, u16::to_be_bytes), "4.5 0"),
        ("26.txt", [b"nom = \xc9lo\xefse\n", PERFECT.as_bytes()].concat(), "4.5 0"),
        ("27.jpg", b"\xff\xd8\xff\xe0".to_vec(), "picture"),
        ("28.txt", run_line_in(home.path(), "sheet homework.toml --blank").out.into(), "0 1"),
        ("29.txt", own_drill(home.path()).into(), "all 1"),
    ];
    let mut wanted = Vec::new();
    for (name, bytes, outcome) in
        TEXTS.map(|(name, text, outcome)| (name, text.into(), outcome)).into_iter().chain(others)
    {
        let path = home.path().join("class").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
        wanted.push((name, outcome));
    }
    fs::create_dir(home.path().join("class/30")).unwrap();
    fs::write(home.path().join("class/.DS_Store"), "\0").unwrap();
    wanted.push(("30", "no file"));
    (home, wanted)
}

fn check(home: &TempDir, options: &str) -> String {
    let ran =
        run_line_in(home.path(), &format!("check homework.toml --answers class --close 1/2 --follows 1 {options}"));
    assert_eq!(ran.status, 2, "{ran:?}");
    ran.out
}

#[test]
fn every_file_gets_its_row_and_its_points() {
    let (home, wanted) = class();
    let report: Value = serde_json::from_str(&check(&home, "--format json")).unwrap();
    let files = report["files"].as_array().unwrap();
    assert_eq!(files.len(), 30);
    for (file, (name, outcome)) in files.iter().zip(wanted) {
        assert_eq!(Path::new(file["file"].as_str().unwrap()), Path::new("class").join(name));
        if let Some(error) = file["error"].as_str() {
            assert!(error.contains(outcome), "{file}");
            continue;
        }
        let points = outcome.replace("all", &file["out_of"].to_string());
        assert_eq!(format!("{} {}", file["points"], file["remarks"].as_array().unwrap().len()), points, "{file}");
    }
    let students: Vec<&str> =
        files.iter().filter_map(|file| file["student"].as_str()).filter(|name| !name.is_empty()).collect();
    assert_eq!(students, ["Zoé Müller", "Li Wei", "Éloïse", "Éloïse", "Éloïse"]);
    assert_eq!(files[3]["proofs"][0]["answer"], "The sum is\n1/2 + 1/4 + 1/8 + 1/8 = 1.");
    let hardest = &report["questions"][0];
    assert_eq!(
        (&hardest["name"], &hardest["missed"], &hardest["papers"]),
        (&"mean_length".into(), &8.into(), &23.into())
    );
}

#[test]
fn the_report_comes_in_every_format() {
    let (home, _) = class();
    for format in ["text", "markdown", "latex", "html"] {
        let report = check(&home, &format!("--feedback --by-question --format {format}"));
        for part in ["Li Wei", "Files to look at", "missed by", "Merci", "Answer: 00 01 10 11"] {
            assert!(report.contains(part), "{part} in {format}");
        }
    }
    assert_eq!(check(&home, "--format csv").lines().count(), 31);
    assert!(check(&home, "--format csv --feedback").contains(",mean_length,2,2,follows,1.5,1.5,"));
    assert!(check(&home, "--format csv --by-question").lines().nth(1).unwrap().contains(",mean_length,2,"));
    assert!(check(&home, "--format csv --spreadsheet --lang fr").contains(r#";"4,5";"4,5";"#));
}
