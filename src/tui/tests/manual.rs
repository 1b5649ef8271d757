//! What the manual says of the workbench is what it does.

mod picture;

use std::path::Path;

use ratatui::buffer::Buffer;

use super::emulator::Emulator;
use crate::testing::english;
use crate::tui::app::keys::sections;
use crate::tui::keymap::{Legend, Section};

/// Compares a file of the manual with what it should be; `INSTA_UPDATE=always` rewrites it.
fn keep_current(file: &str, wanted: impl FnOnce(&str) -> String) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
    let found = std::fs::read_to_string(&path).unwrap_or_default();
    let wanted = wanted(&found);
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        std::fs::write(path, wanted).unwrap();
    } else {
        assert!(found == wanted, "{file} is out of date: run the tests with INSTA_UPDATE=always");
    }
}

#[test]
fn the_readme_shows_a_real_screen() {
    let mut screen = Emulator::open("sendrier/huffman", 120, 36);
    let mut frame = Buffer::empty(screen.keys("↓").app.area);
    screen.app.draw(&mut frame);
    keep_current("docs/workbench.svg", |_| picture::svg(&frame));
    assert!(include_str!("../../../README.md").contains("(docs/workbench.svg)"));
}

#[test]
fn the_manual_lists_every_key() {
    let row = |legend: &&Legend| {
        format!("| `{}` | {} |\n", english(&legend.names()).replace(' ', "` `"), english(&(legend.help)()))
    };
    let table = |section: &Section| {
        let rows: String = section.legends.iter().map(row).collect();
        format!("## {}\n\n| Key | Does |\n|---|---|\n{rows}", english(&section.title))
    };
    let tables = sections().iter().map(table).collect::<Vec<_>>().join("\n");
    keep_current("docs/keys.md", |manual| {
        let start = manual.find(tables.lines().next().unwrap()).unwrap();
        format!("{}{tables}", &manual[..start])
    });
}
