//! The list of methods: by family, or as a filter leaves it.

use crate::input::names::folded;
use crate::methods;
use crate::problem::{Family, Method};
use crate::text::{Lang, Style, Text};
use crate::tui::editor::Editor;
use crate::tui::widgets::list::moved;

/// A row of the list.
#[derive(Clone, Copy)]
pub enum MethodRow {
    /// The family of the method in use, whose methods follow.
    Open(Family),
    /// Another family.
    Folded(Family),
    Method(&'static Method),
}

impl MethodRow {
    /// The method that a click on it picks.
    pub fn method(self) -> Option<&'static Method> {
        match self {
            MethodRow::Open(_) => None,
            MethodRow::Folded(family) => methods::of_family(family).next(),
            MethodRow::Method(method) => Some(method),
        }
    }
}

/// The rows, and the one under the cursor.
pub struct Listing {
    pub rows: Vec<MethodRow>,
    /// The row of the method in use, or of the one that Enter would pick.
    pub cursor: usize,
}

/// Every family, with that of `current` open.
pub fn by_family(current: &Method) -> Listing {
    let mut rows = Vec::new();
    for family in Family::ALL {
        if family == current.family {
            rows.push(MethodRow::Open(family));
            rows.extend(methods::of_family(family).map(MethodRow::Method));
        } else {
            rows.push(MethodRow::Folded(family));
        }
    }
    let cursor = rows.iter().position(|row| matches!(row, MethodRow::Method(method) if *method == current));
    Listing { rows, cursor: cursor.unwrap_or(0) }
}

/// The method `by` places further on, across families.
pub fn neighbour(current: &Method, by: isize) -> &'static Method {
    let all: Vec<&Method> = Family::ALL.into_iter().flat_map(methods::of_family).collect();
    let here = all.iter().position(|method| *method == current).unwrap_or(0);
    all[moved(here, by, all.len())]
}

/// A search among the methods.
#[derive(Default)]
pub struct Filter {
    /// What is typed.
    pub editor: Editor,
    /// The match under the cursor.
    pub cursor: usize,
}

fn in_both_languages(text: &Text) -> String {
    [Lang::En, Lang::Fr].map(|lang| folded(&Style { lang, ..Style::default() }.string(text))).join(" ")
}

impl Filter {
    /// The methods that have every word typed: first in their own name, then in their family or description.
    fn matches(&self) -> Vec<&'static Method> {
        let words: Vec<String> = self.editor.text().split_whitespace().map(folded).collect();
        let has_all = |text: &str| words.iter().all(|word| text.contains(word));
        let (mut named, mut related) = (Vec::new(), Vec::new());
        for family in Family::ALL {
            for method in methods::of_family(family) {
                let name = format!("{} {}", method.name, in_both_languages(&(method.title)()));
                let around = [family.title(), (method.about)()].map(|text| in_both_languages(&text)).join(" ");
                if has_all(&name) {
                    named.push(method);
                } else if has_all(&format!("{name} {around}")) {
                    related.push(method);
                }
            }
        }
        [named, related].concat()
    }

    /// The matches.
    pub fn listing(&self) -> Listing {
        Listing { rows: self.matches().into_iter().map(MethodRow::Method).collect(), cursor: self.cursor }
    }

    /// The method that Enter would pick.
    pub fn chosen(&self) -> Option<&'static Method> {
        self.matches().get(self.cursor).copied()
    }

    /// Moves the cursor.
    pub fn shift(&mut self, by: isize) {
        self.cursor = moved(self.cursor, by, self.matches().len());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(typed: &str) -> Vec<&'static str> {
        Filter { editor: Editor::new(typed), cursor: 0 }.matches().iter().map(|method| method.name).collect()
    }

    #[test]
    fn a_method_is_found_by_name_or_family_in_either_language() {
        assert_eq!(found("HUFF")[..2], ["huffman", "adaptive"]);
        assert_eq!(found("arithmetique")[0], "arithmetic");
        assert_eq!(found("tronqué binaire")[0], "truncated");
        assert_eq!(found("studying"), ["classify", "kraft", "dyadic"]);
        assert!(found("zzz").is_empty());
    }
}
