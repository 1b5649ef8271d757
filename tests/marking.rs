//! `check`, `lint` and `drill`, as a teacher runs them.

mod common;

use std::fs;

use common::{run, run_line_in};
use tempfile::tempdir;

const PROBLEM: &str = "check huffman --source '2 1 1' --message abc";

#[test]
fn the_exit_status_tells_right_from_wrong_from_unusable() {
    assert_eq!(run(&format!("{PROBLEM} --answer code=a=1,b=00,c=01 --answer lengths.b=2")).status, 0);
    let wrong = run(&format!("{PROBLEM} --answer entropy=1.04 --format json"));
    assert_eq!(
        (wrong.status, &wrong.json()["results"][0]["verdict"], &wrong.json()["results"][0]["read_as"]),
        (1, &"wrong".into(), &"1.04".into())
    );
    run(&format!("{PROBLEM} --answer entopy=1")).refused("entropy");
    run(&format!("{PROBLEM} --answer decoded=a")).refused("decoded");
    run(PROBLEM).refused("--answer");
    assert!(run("check td2/fano-ties --answer entropy=1").out.contains("missing"));
}

#[test]
fn one_unreadable_file_does_not_stop_the_class() {
    let home = tempdir().unwrap();
    let files: [(&str, &[u8]); 4] = [
        ("a.toml", b"name = 'A'\nentropy = 1.50\ncode = { a = '1', b = '01', c = '00' }\nlengths.a = 1\n"),
        ("b.toml", b"%PDF-1.7\n"),
        ("c.toml", b"\xef\xbb\xbfentropy = 1,5 bits\r\nencoded = 01011\r\n"),
        ("=d.toml", b"entropy = 3\nentopy = 2\n"),
    ];
    files.iter().for_each(|(name, bytes)| fs::write(home.path().join(name), bytes).unwrap());
    let check = |format: &str| {
        run_line_in(home.path(), &format!("{PROBLEM} --format {format} --answers a.toml b.toml c.toml =d.toml"))
    };
    let csv = check("csv");
    assert!(csv.status == 2 && csv.err.contains("b.toml"));
    let rows: Vec<&str> = csv.out.lines().collect();
    assert_eq!(
        rows[..2],
        [
            "file,entropy,code,lengths.a,encoded,entopy,correct,total,error,student,exercise,points,out_of,remarks",
            "a.toml,correct,correct,correct,,,3,3,,A,,3,3,"
        ]
    );
    assert_eq!(rows[3], "c.toml,correct,,,correct,,2,2,,,,2,2,");
    assert!(rows[4].starts_with("'=d.toml,wrong,,,,unreadable,0,2,,,,0,1,") && rows[4].contains("line 2"));
    let json: serde_json::Value = serde_json::from_str(&check("json").out).unwrap();
    assert!(json["files"][1]["error"].as_str().unwrap().contains("PDF"));
    assert!(check("text").out.contains("3 files of 4 were marked."));
}

#[test]
fn lint_names_each_fault() {
    let home = tempdir().unwrap();
    let problem = "[problem]\nmethod = 'huffman'\nsource = '2 1 1'\n";
    let faults = [
        (format!("format = 9\n{problem}"), "format"),
        (format!("{problem}radiks = 3"), "radix"),
        (format!("{problem}[[question]]\nask = 'encoded'"), "encoded"),
        (format!("{problem}[[question]]\nask = 'lengths.z'"), "z"),
        (format!("{problem}[[question]]\nask = 'entropy'\nprinted = '1.7'"), "wrong"),
        (format!("{problem}[[question]]\nask = 'entropy'\nprinted = '1.5'\nerratum = 'no'"), "no erratum"),
        (problem.replace("2 1 1", "0.5 0.4"), "9/10"),
    ];
    for (text, cause) in faults {
        fs::write(home.path().join("x.toml"), &text).unwrap();
        let ran = run_line_in(home.path(), "lint .");
        assert!(ran.status == 1 && ran.out.contains(cause), "{text}\n{ran:?}");
    }
    assert_eq!(run("lint").status, 0);
    run("lint nowhere.toml").refused("nowhere.toml");
}

/// Progress is saved under a drill's seed, so what a seed draws must never change.
#[test]
fn a_seed_always_gives_the_same_drill() {
    let help = run("drill --help").out.split_whitespace().collect::<Vec<_>>().join(" ");
    let methods = help.split("One of: ").nth(1).unwrap().split(" Options").next().unwrap().split(", ");
    let drills = methods
        .flat_map(|method| (1..=3).map(move |level| run(&format!("drill {method} --seed 7 --level {level}")).out));
    let problems = drills
        .map(|file| file.split("[problem]").nth(1).unwrap().split("[[").next().unwrap().trim().replace('\n', "; "));
    insta::assert_snapshot!(problems.collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_key_of_a_drill_is_marked_correct_and_marks_come_in_every_document_format() {
    let key = run("sheet drill/arithmetic/2/5 --solutions --format json").json();
    let questions = key["exercises"][0]["questions"].as_array().unwrap();
    let flags = questions.iter().map(|question| {
        format!("--answer '{}={}'", question["id"].as_str().unwrap(), question["answer"].as_str().unwrap())
    });
    let check = format!("check drill/arithmetic/2/5 {}", flags.collect::<Vec<_>>().join(" "));
    for (format, start) in
        [("text", "low"), ("markdown", "# Arithmetic"), ("latex", "\\documentclass"), ("csv", "name,verdict")]
    {
        let ran = run(&format!("{check} --format {format}"));
        assert!(ran.status == 0 && ran.out.starts_with(start), "{ran:?}");
    }
    run(&format!("{check} --format svg")).refused("markdown");
    assert!(
        run("drill arithmetic --level 2 --seed 5 --format json").json()["exercises"][0]["questions"][0]["answer"]
            .is_null()
    );
}

#[test]
fn an_answer_may_be_named_by_its_letter() {
    let marked = run(&format!("{PROBLEM} --answer H=1.5 --answer η=1 --format json"));
    assert_eq!((marked.status, &marked.json()["results"][1]["name"]), (0, &"efficiency".into()));
    run(&format!("{PROBLEM} --answer Z=1")).refused("Z");
}

#[test]
fn working_in_a_file_is_followed_and_its_fault_is_in_json() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("a.txt"), "entropy = a: 0.5\n  b: 0.25\n  c: 0.5\n  H = 1.25\n").unwrap();
    let marked = run_line_in(home.path(), &format!("{PROBLEM} --answers a.txt --format json")).json();
    assert_eq!(marked["results"][0]["fault"], serde_json::json!({"cause": "term_wrong", "symbol": "b", "line": 2}));
}
