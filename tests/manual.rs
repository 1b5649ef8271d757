//! Runs the commands that the README, the manual and `--help` show.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{run, run_in};
use tempfile::tempdir;

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")])
        .collect()
}

/// The fenced blocks of a page: their language, and their text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// Runs one line. A trailing `# exit N` gives its status, and `> FILE` keeps its output.
fn assert_runs(home: &Path, line: &str) -> String {
    let status = line.split_once("# exit ").map_or(0, |(_, status)| status[..1].parse().unwrap());
    let words = shlex::split(line).unwrap();
    let (arguments, file) =
        words[1..].split_at(words[1..].iter().position(|word| word == ">").unwrap_or(words.len() - 1));
    if arguments.first().is_none_or(|command| command == "open" || command == "practice") {
        #[cfg(unix)]
        common::pty::Pty::start(home, &line["kraftbench".len()..]).shows("kraftbench ·").send("\x03").ends();
        return String::new();
    }
    let ran = run_in(home, &arguments.iter().map(String::as_str).collect::<Vec<_>>());
    let output = arguments.iter().skip_while(|word| *word != "--output").nth(1);
    let written =
        output.map_or_else(|| ran.out.clone(), |name| fs::read_to_string(home.join(name)).unwrap_or_default());
    assert!(ran.status == status && !written.is_empty(), "{line}\n{ran:?}");
    file.iter().skip(1).for_each(|name| fs::write(home.join(name), &ran.out).unwrap());
    ran.out
}

#[test]
fn the_commands_of_the_manual_work_and_print_what_it_shows() {
    let mut commands = 0;
    for path in pages() {
        let (home, page, mut printed) =
            (tempdir().unwrap(), fs::read_to_string(&path).unwrap().replace("\\\n", ""), String::new());
        for (language, text) in blocks(&page) {
            match (language, text.strip_prefix("# ").and_then(|named| named.lines().next())) {
                ("toml", Some(name)) => fs::write(home.path().join(name), text).unwrap(),
                ("console", _) => {
                    assert!(printed.contains(text), "{path:?} shows\n{text}\nbut the output is\n{printed}")
                }
                ("sh", _) => {
                    for line in text.lines().filter(|line| line.starts_with("kraftbench")) {
                        printed = assert_runs(home.path(), line);
                        commands += 1;
                    }
                }
                _ => {}
            }
        }
    }
    assert!(commands > 25);
}

/// The name by which a link reaches a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.chars().filter(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_')).collect()
}

#[test]
fn links_lead_to_a_page_and_to_its_heading() {
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        for link in page.split("](").skip(1).filter_map(|rest| rest.split(')').next()) {
            let (file, section) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let text = fs::read_to_string(target).unwrap_or_else(|_| panic!("{path:?} links to {link}"));
            let mut headings = text.lines().filter(|line| line.starts_with("##"));
            assert!(section.is_empty() || headings.any(|line| anchor(line) == section), "{path:?} links to {link}");
        }
    }
}

#[test]
fn the_readme_lists_every_page_and_counts_what_is_built_in() {
    let readme = include_str!("../README.md");
    for path in pages().iter().filter(|path| !path.ends_with("README.md")) {
        assert!(readme.contains(&format!("(docs/{})", path.file_name().unwrap().display())), "{path:?}");
    }
    for (command, things) in [("list", "exercises"), ("notes", "notes")] {
        let count = run(&format!("{command} --format json")).json()[things].as_array().unwrap().len();
        assert!(readme.contains(&format!(" {count} {things} ")), "there are {count} {things}");
    }
}

#[test]
fn every_command_has_an_example_that_works_and_is_in_the_man_page_and_completions() {
    let (man, completions) = (run("man").out, run("completions bash").out);
    for command in
        ["open", "practice", "solve", "check", "list", "notes", "lint", "drill", "sheet", "completions", "man"]
    {
        let help = run(&format!("{command} --help")).out;
        let example = help.split("Example:").nth(1).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(example.starts_with(&format!("kraftbench {command}")));
        assert_runs(tempdir().unwrap().path(), &example);
        assert!(man.contains(&format!("KRAFTBENCH {}", command.to_uppercase())) && completions.contains(command));
    }
    assert!(completions.contains("td2/fano-ties") && run("--version").out.contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_sheet_gives_nothing_away_and_its_key_matches() {
    let (sheet, key) =
        (run("sheet td2/fano-ties lzw --count 2").out, run("sheet td2/fano-ties lzw --count 2 --solutions").out);
    assert!(!sheet.contains("2.45") && key.contains("2.45") && sheet.contains("Exercise 3"));
    assert!(sheet.lines().skip(2).all(|line| key.contains(line) || line.starts_with("Name: ")));
}

#[cfg(unix)]
#[test]
fn a_reader_that_leaves_early_ends_the_output_quietly() {
    for format in ["text", "json", "csv", "latex", "markdown", "dot", "svg"] {
        let home = tempdir().unwrap();
        let mut command = common::command(home.path());
        command.args(["solve", "huffman", "--source", "1 2", "--block", "12", "--format", format]);
        let mut child =
            command.stdout(std::process::Stdio::piped()).stderr(std::process::Stdio::piped()).spawn().unwrap();
        drop(child.stdout.take());
        let ended = child.wait_with_output().unwrap();
        assert!(ended.status.success() && ended.stderr.is_empty(), "{format}: {ended:?}");
    }
}

#[test]
fn a_target_without_a_command_is_told_which_to_put_first() {
    run("fano").refused("kraftbench open fano");
    run("sendrier/huffman").refused("kraftbench solve sendrier/huffman");
}
