//! The declaration of a method, from which its flags, help, panes, drills and questions follow.

use super::dice::Dice;
use super::keys::Key;
use super::values::ValueSpec;
use super::{Problem, Solution, keys};
use crate::input::{Result, names, quoted};
use crate::problem::keys::Layout;
use crate::text::{Text, msg};

/// The keys of a fresh exercise, by name.
pub type Drawn = Vec<(&'static str, String)>;

/// Methods that answer the same kind of question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// A word for each symbol.
    SymbolCodes,
    /// The properties of a code, of its lengths or of an expansion.
    Studying,
    /// Coders of whole messages.
    Messages,
    /// Measures of information, and their limits.
    Information,
    /// Codes from beyond the course.
    Others,
}

impl Family {
    /// Every family, in the order of the course.
    pub const ALL: [Family; 5] =
        [Family::SymbolCodes, Family::Studying, Family::Messages, Family::Information, Family::Others];

    /// Its name on screen.
    pub fn title(self) -> Text {
        match self {
            Family::SymbolCodes => msg::family_symbol_codes(),
            Family::Studying => msg::family_studying(),
            Family::Messages => msg::family_messages(),
            Family::Information => msg::family_information(),
            Family::Others => msg::family_others(),
        }
    }
}

/// Everything there is to say about one method.
pub struct Method {
    /// Its name in commands and files.
    pub name: &'static str,
    /// Where it is offered.
    pub family: Family,
    /// Its name on screen.
    pub title: fn() -> Text,
    /// What it does, in one sentence. This is also the first hint of a drill.
    pub about: fn() -> Text,
    /// The keys that have an editor.
    pub inputs: &'static [&'static Key],
    /// The other keys.
    pub options: &'static [&'static Key],
    /// The values it can give, beside their sequels.
    pub values: &'static [&'static ValueSpec],
    /// The values that a drill asks for, when the problem has them.
    pub asks: &'static [&'static str],
    /// A problem to start from.
    pub example: &'static [(&'static str, &'static str)],
    /// Solves a problem.
    pub solve: fn(&Problem) -> Result<Solution>,
    /// Draws a problem that can be worked by hand. Released draws must never change.
    pub drill: fn(&mut Dice) -> Drawn,
}

impl std::fmt::Debug for Method {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Method {
    /// Its inputs, its options, then the keys common to all methods.
    pub fn keys(&self) -> impl Iterator<Item = &'static Key> + use<> {
        let own = self.inputs.iter().chain(self.options).copied();
        let listed = own.clone();
        // Wherever a text can be counted, so can samples.
        let samples = own.clone().any(|key| key.name == keys::TEXT.name).then_some(&keys::SAMPLES);
        own.chain(samples)
            .chain(keys::COMMON.iter().copied().filter(move |key| listed.clone().all(|own| own.name != key.name)))
    }

    /// Its keys that cannot be given together with `key`.
    pub fn rivals_of(&self, key: &Key) -> impl Iterator<Item = &'static Key> + use<> {
        let own = self.keys().find(|own| own.name == key.name);
        self.keys().filter(move |other| {
            own.is_some_and(|own| own.rivals.contains(&other.name) || other.rivals.contains(&own.name))
        })
    }

    /// Whether one of its keys has this layout.
    pub fn lays_out(&self, layout: Layout) -> bool {
        self.keys().any(|key| key.layout == layout)
    }

    /// Its key with this name, in any letter case.
    pub fn key(&self, name: &str) -> Result<&'static Key> {
        let folded = names::folded(name);
        let suggestion = || names::suggestion(name, self.keys().map(|key| key.name));
        self.keys()
            .find(|key| key.name == folded)
            .ok_or_else(|| msg::unknown_key(quoted(name), self.name, suggestion()).into())
    }

    /// The further values that are drawn from those that it lists.
    pub fn sequels(&self) -> impl Iterator<Item = &'static ValueSpec> + use<> {
        self.values.iter().flat_map(|value| value.sequels).copied()
    }

    /// Its value with this name, in any letter case.
    pub fn value(&self, name: &str) -> Result<&'static ValueSpec> {
        let folded = names::folded(name);
        let all = || self.values.iter().copied().chain(self.sequels());
        let suggestion = || names::suggestion(name, all().map(|value| value.name));
        let found = all().find(|value| value.name == folded);
        found.ok_or_else(|| msg::unknown_value(quoted(name), self.name, suggestion()).into())
    }
}
