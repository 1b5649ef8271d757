//! What the values of a solution are written in, which answers must be read in too.

use crate::text::Letters;

/// The alphabets of a problem, and the names of the entries of its lists.
pub struct Setting {
    /// The radix of its words.
    pub radix: u32,
    /// The letters of its words.
    pub letters: Letters,
    /// The bits of an uncoded symbol, if the problem states them.
    pub symbol_bits: Option<usize>,
    /// Whether the symbols of its messages stand apart.
    pub spaced: bool,
    /// The symbols that its messages are made of.
    pub alphabet: Vec<String>,
    /// The index of the first entry that is added to a dictionary.
    pub first_new_index: usize,
    /// The names of the items of a value that is a plain list.
    pub entry_names: Vec<String>,
    /// The names of the columns of a value that is a table; its rows have the names of the entries.
    pub column_names: Vec<String>,
    /// The plain lists that have one item per column instead.
    pub by_column: Vec<&'static str>,
}

impl Default for Setting {
    fn default() -> Setting {
        Setting {
            radix: 2,
            letters: Letters::default(),
            symbol_bits: None,
            spaced: false,
            alphabet: Vec::new(),
            first_new_index: 0,
            entry_names: Vec::new(),
            column_names: Vec::new(),
            by_column: Vec::new(),
        }
    }
}
