//! Values that a problem names itself, as `let` does.
//!
//! Their declarations are interned: each name is stored once, for as long as the program runs. Panes, exports
//! and the checker can then hold them exactly as they hold the values that a method declares.

use std::sync::{Mutex, PoisonError};

use crate::problem::values::{Kind, Side, ValueSpec};
use crate::text::{Text, msg};

static DECLARED: Mutex<Vec<&'static ValueSpec>> = Mutex::new(Vec::new());

/// The value of this name and kind, which is labelled by its name.
pub fn named_value(name: &str, kind: Kind) -> &'static ValueSpec {
    let mut declared = DECLARED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = declared.iter().find(|known| known.name == name && known.kind == kind) {
        return known;
    }
    let name: &'static str = String::from(name).leak();
    let label = Box::leak(Box::new(move || Text::symbol(name)));
    // Its name is all that its author can declare.
    let is_end = |end: &str| name.split('_').any(|part| part == end);
    let bound = is_end("lower").then_some(Side::Below).or(is_end("upper").then_some(Side::Above));
    let spec = Box::leak(Box::new(ValueSpec { bound, ..ValueSpec::new(name, label, "", kind, msg::define_formula) }));
    declared.push(spec);
    spec
}

#[cfg(test)]
mod tests {
    use super::{Kind, named_value};
    use crate::testing::english;

    #[test]
    fn a_name_is_stored_once_and_is_its_own_label() {
        let [one, again] = ["bytes"; 2].map(|name| named_value(name, Kind::Count));
        assert!(std::ptr::eq(one, again));
        assert_eq!(english(&one.title()), "bytes");
    }
}
