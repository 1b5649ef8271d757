//! The parts of the workbench import one another in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// Each part, with the parts that it names.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The part that a path from `tui` lies in: a screen, or else a file or folder of `tui`.
fn part(path: &[&str]) -> Option<String> {
    match path {
        ["screens", screen, ..] => Some(format!("screens::{screen}")),
        [first, ..] => Some(first.to_string()),
        [] => None,
    }
}

/// Every path written in `code`, with `a::{b, c}` as `a::b` and `a::c`.
fn paths(code: &str) -> Vec<String> {
    let in_path = |glyph: char| glyph.is_alphanumeric() || "_:".contains(glyph);
    let (mut found, mut groups) = (Vec::new(), vec![String::new()]);
    for piece in code.split_inclusive(|glyph| !in_path(glyph)) {
        let path = format!("{}{}", groups.last().unwrap(), piece.trim_end_matches(|glyph| !in_path(glyph)));
        if piece.ends_with("::{") {
            groups.push(path);
            continue;
        }
        found.extend((!path.ends_with("::")).then_some(path));
        if piece.ends_with('}') && groups.len() > 1 {
            groups.pop();
        }
    }
    found
}

/// The parts that the code of a module names.
fn named(module: &[&str], code: &str) -> BTreeSet<String> {
    let target = |path: &String| {
        let steps: Vec<&str> = path.split("::").collect();
        let up = steps.iter().take_while(|step| **step == "super").count();
        match steps[..] {
            ["crate", "tui", ..] => part(&steps[2..]),
            ["super", _, ..] => part(&[&module[..module.len().checked_sub(up)?], &steps[up..]].concat()),
            _ => None,
        }
    };
    paths(code).iter().filter_map(target).filter(|target| Some(target) != part(module).as_ref()).collect()
}

fn imports() -> Imports {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/tui");
    let mut imports = Imports::new();
    for file in files(&root) {
        let relative = file.strip_prefix(&root).unwrap().with_extension("");
        let module: Vec<&str> =
            relative.iter().map(|step| step.to_str().unwrap()).filter(|step| *step != "mod").collect();
        if let Some(part) = part(&module).filter(|_| !module.contains(&"tests")) {
            let code = std::fs::read_to_string(&file).unwrap();
            let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
            imports.entry(part).or_default().extend(named(&module, code));
        }
    }
    imports
}

/// What is left once every part that imports nothing that is left has been taken away.
fn circles(mut imports: Imports) -> Imports {
    while let Some(leaf) = imports.iter().find(|(_, used)| !used.iter().any(|part| imports.contains_key(part))) {
        imports.remove(&leaf.0.clone());
    }
    imports
}

#[test]
fn there_is_no_circle_of_imports() {
    let mut imports = imports();
    let from_the_loop: Vec<&String> = imports.values().flatten().filter(|part| !imports.contains_key(*part)).collect();
    assert!(from_the_loop.is_empty(), "tui/mod.rs imports everything, so nothing may import {from_the_loop:?} from it");
    assert_eq!(circles(imports.clone()), Imports::new());
    imports.get_mut("widgets").unwrap().extend(named(&["widgets", "list"], "use super::super::{app::App, editor};"));
    assert!(circles(imports).contains_key("screens::bench"), "a circle would go unseen");
}

#[test]
fn screens_know_neither_each_other_nor_the_app() {
    let imports = imports();
    assert!(imports["app"].contains("screens::bench"));
    for (part, used) in imports.iter().filter(|(part, _)| part.starts_with("screens")) {
        assert!(!used.iter().any(|other| other == "app" || other.starts_with("screens")), "{part} imports {used:?}");
    }
}
