//! In every folder of `src`, the modules import one another in one direction only.
//!
//! A module may use what its folder's `mod.rs` defines. A name that is only passed on by a `use`
//! counts as an import of the module that defines it. Test code is left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// From the bottom up. A module may import those of the layers before its own.
const LAYERS: &[&[&str]] = &[
    &["limits", "work"],
    &["exact"],
    &["theory"],
    &["text"],
    &["view", "input"],
    &["problem", "render"],
    &["formulas"],
    &["methods"],
    &["exercise"],
    &["check"],
    &["document", "store"],
    &["tui"],
    &["cli"],
];

/// Each module, such as `input::shape`, with those that it names.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The lines of `code` without comments, and without the items at its top level that only tests have.
fn without_tests(code: &str) -> String {
    let mut lines = code.lines().map(|line| line.split("//").next().unwrap().trim_end());
    let mut kept = String::new();
    while let Some(line) = lines.next() {
        if line == "#[cfg(test)]" {
            lines.find(|line| !line.starts_with(' ') && line.ends_with([';', '}']));
        } else {
            kept.extend([line, "\n"]);
        }
    }
    kept
}

/// Every path written in `code`, with `a::{b, c}` as `a::b` and `a::c`.
fn paths(code: &str) -> Vec<String> {
    let in_path = |glyph: char| glyph.is_alphanumeric() || "_:*".contains(glyph);
    let (mut found, mut groups) = (Vec::new(), vec![String::new()]);
    for piece in code.split_inclusive(|glyph| !in_path(glyph)) {
        let written = piece.trim_end_matches(|glyph| !in_path(glyph)).trim_start_matches('*');
        let path = format!("{}{written}", groups.last().unwrap());
        if piece.ends_with("::{") {
            groups.push(path);
            continue;
        }
        found.extend(path.contains("::").then(|| path.trim_end_matches("::self").into()));
        if piece.ends_with('}') && groups.len() > 1 {
            groups.pop();
        }
    }
    found.retain(|path: &String| !path.ends_with("::"));
    found
}

/// The paths in the `use` declarations at the top level of `code`.
fn used_paths(code: &str) -> Vec<String> {
    let is_top_level = |start: &usize| {
        let before = code[..*start].rsplit('\n').next().unwrap();
        before.is_empty() || (before.starts_with("pub") && before.split_whitespace().count() == 1)
    };
    let starts = code.match_indices("use ").map(|(start, _)| start).filter(is_top_level);
    starts.flat_map(|start| paths(code[start..].split_inclusive(';').next().unwrap())).collect()
}

fn parent(path: &str) -> &str {
    path.rsplit_once("::").map_or("", |(parent, _)| parent)
}

fn last_step(path: &str) -> &str {
    path.rsplit("::").next().unwrap()
}

fn child(module: &str, name: &str) -> String {
    if module.is_empty() { name.into() } else { format!("{module}::{name}") }
}

/// The code of each module, by its path. That of the crate itself is empty.
struct Modules(BTreeMap<String, String>);

impl Modules {
    fn read() -> Modules {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let mut modules = BTreeMap::new();
        for file in files(&root).iter().filter(|file| file.extension().is_some_and(|end| end == "rs")) {
            let relative = file.strip_prefix(&root).unwrap().with_extension("");
            let steps = relative.iter().map(|step| step.to_str().unwrap());
            let steps: Vec<&str> = steps.filter(|step| !["mod", "lib"].contains(step)).collect();
            let module = steps.join("::");
            modules.insert(module, without_tests(&std::fs::read_to_string(file).unwrap()));
        }
        // A folder sorts before what it holds, so the modules of tests go with all their children.
        let mut kept: BTreeMap<String, String> = BTreeMap::new();
        for (module, code) in modules {
            let declaration = format!("mod {};", last_step(&module));
            if module.is_empty() || kept.get(parent(&module)).is_some_and(|code| code.contains(&declaration)) {
                kept.insert(module, code);
            }
        }
        Modules(kept)
    }

    /// A path written in `module`, from the root; none if it starts with a name from elsewhere.
    fn absolute(&self, module: &str, path: &str) -> Option<String> {
        match path.split_once("::").unwrap_or((path, "")) {
            ("crate", rest) => Some(rest.into()),
            ("self", rest) => Some(child(module, rest)),
            ("super", rest) if rest.starts_with("super::") => self.absolute(parent(module), rest),
            ("super", rest) => Some(child(parent(module), rest)),
            (first, _) => self.0.contains_key(&child(module, first)).then(|| child(module, path)),
        }
    }

    /// The module that defines what an absolute path names.
    fn home(&self, path: &str) -> String {
        let (mut module, mut steps) = (String::new(), path.split("::"));
        while let Some(step) = steps.next() {
            if self.0.contains_key(&child(&module, step)) {
                module = child(&module, step);
            } else {
                let passed_on = used_paths(&self.0[&module]).into_iter().find(|used| last_step(used) == step);
                let Some(origin) = passed_on.and_then(|used| self.absolute(&module, &used)) else { break };
                return self.home(&steps.fold(origin, |path, step| child(&path, step)));
            }
        }
        module
    }

    /// Each module, with the homes of the names in its code.
    fn named(&self) -> Imports {
        let homes = |module: &str, code: &str| {
            paths(code).iter().filter_map(|path| self.absolute(module, path)).map(|path| self.home(&path)).collect()
        };
        self.0.iter().map(|(module, code)| (module.clone(), homes(module, code))).collect()
    }

    /// Each module, with the siblings that it or its children name.
    fn imports(&self) -> Imports {
        let mut imports = Imports::new();
        for (module, homes) in self.named() {
            for (from, to) in homes.iter().filter_map(|home| siblings(&module, home)) {
                imports.entry(from).or_default().insert(to);
            }
        }
        imports
    }
}

/// The two modules of one folder that `from` and `to` lie in; none if one lies in the other.
fn siblings(from: &str, to: &str) -> Option<(String, String)> {
    let fork = from.split("::").zip(to.split("::")).position(|(one, other)| one != other)?;
    let start = |path: &str| path.split("::").take(fork + 1).collect::<Vec<_>>().join("::");
    (!from.is_empty() && !to.is_empty()).then(|| (start(from), start(to)))
}

fn leads_to(imports: &Imports, from: &str, to: &str) -> bool {
    let (mut seen, mut waiting) = (BTreeSet::new(), vec![from]);
    while let Some(module) = waiting.pop() {
        waiting.extend(imports.get(module).into_iter().flatten().map(String::as_str).filter(|next| seen.insert(*next)));
    }
    seen.contains(to)
}

/// The imports that lie on a circle.
fn circles(imports: &Imports) -> Vec<String> {
    let arrows = imports.iter().flat_map(|(from, used)| used.iter().map(move |to| (from, to)));
    arrows.filter(|(from, to)| leads_to(imports, to, from)).map(|(from, to)| format!("{from} -> {to}")).collect()
}

#[test]
fn there_is_no_circle_of_imports() {
    let circles = circles(&Modules::read().imports());
    assert!(circles.is_empty(), "these imports go round in circles: {circles:#?}");
}

#[test]
fn a_circle_would_be_seen() {
    let mut modules = Modules::read();
    for (module, line) in [("tui::widgets", "use super::{app::App, editor};"), ("text::tone", "use super::Piece;")] {
        modules.0.get_mut(module).unwrap().push_str(line);
    }
    let circles = circles(&modules.imports());
    for arrow in ["tui::widgets -> tui::app", "text::tone -> text::pieces"] {
        assert!(circles.contains(&arrow.into()), "{arrow} would go unseen");
    }
}

#[test]
fn no_layer_imports_one_above_it() {
    let layer = |module: &str| {
        LAYERS.iter().position(|layer| layer.contains(&module)).unwrap_or_else(|| panic!("{module} has no layer"))
    };
    let imports = Modules::read().imports();
    let mut upwards = Vec::new();
    for (from, used) in imports.iter().filter(|(module, _)| parent(module).is_empty()) {
        upwards.extend(used.iter().filter(|to| layer(to) >= layer(from)).map(|to| format!("{from} -> {to}")));
    }
    assert!(upwards.is_empty(), "these imports go against the layers: {upwards:#?}");
    assert!(!imports["render"].contains("input"), "render knows only view and what is below it");
}

#[test]
fn screens_know_neither_each_other_nor_the_app() {
    let modules = Modules::read();
    let imports = modules.imports();
    assert!(imports["tui::app"].contains("tui::screens"));
    assert!(!imports["tui::screens"].contains("tui::app"));
    let between: Vec<_> = imports.iter().filter(|(module, _)| parent(module) == "tui::screens").collect();
    assert!(between.is_empty(), "screens import one another: {between:#?}");
}

#[test]
fn nothing_in_the_workbench_imports_its_loop() {
    for (module, homes) in Modules::read().named().iter().filter(|(module, _)| module.starts_with("tui::")) {
        assert!(!homes.contains("tui"), "tui/mod.rs imports everything, so {module} may import nothing from it");
    }
}
