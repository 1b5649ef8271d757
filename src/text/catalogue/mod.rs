//! All the prose of the program, English beside French. Each entry becomes a function of [`msg`].

/// Declares entries: `name(arguments): "English" | "French";`.
macro_rules! catalogue {
    ($($name:ident $(($($argument:ident),*))? : $en:literal | $fr:literal;)*) => {
        use $crate::text::{Entry, Text};

        $(
            #[doc = $en]
            pub fn $name($($($argument: impl Into<Text>),*)?) -> Text {
                static ENTRY: Entry = Entry { names: &[$($(stringify!($argument)),*)?], en: $en, fr: $fr };
                Text::Message(&ENTRY, vec![$($($argument.into()),*)?])
            }
        )*

        #[cfg(test)]
        pub(super) const ENTRIES: &[Entry] = &[$(Entry { names: &[$($(stringify!($argument)),*)?], en: $en, fr: $fr }),*];
    };
}

/// Declares the files of the catalogue.
macro_rules! parts {
    ($($part:ident),*) => {
        $(mod $part;)*

        /// One function per entry of the catalogue.
        pub mod msg {
            $(pub use super::$part::*;)*
        }

        #[cfg(test)]
        const PARTS: &[&[super::Entry]] = &[$($part::ENTRIES),*];
    };
}

parts!(
    adaptive_huffman,
    ans,
    answers,
    arithmetic,
    asymptotics,
    calculator,
    choices,
    class,
    commands,
    completion,
    data,
    decodability,
    definitions,
    diagnosis,
    digram,
    divergence,
    dyadic,
    entropy,
    exports,
    formulas,
    input,
    integer_codes,
    joint,
    keys,
    library,
    lists,
    lz77,
    lz78,
    lzw,
    marking,
    markov,
    notation,
    notes,
    output,
    own_question,
    parameter,
    phrase_coders,
    pictures,
    practice,
    questions,
    reset,
    run_length,
    sheets,
    sizes,
    sources,
    streams,
    symbol_codes,
    terminal,
    trees,
    tunstall,
    variables,
    workbench,
    worked
);

#[cfg(test)]
mod tests {
    use super::PARTS;
    use crate::text::glyphs::to_ascii;
    use crate::text::notation::{Holes, Part, parts};

    #[test]
    fn both_languages_use_every_argument() {
        for entry in PARTS.iter().copied().flatten() {
            for name in entry.names {
                let uses = |text: &str| text.contains(&format!("{{{name}}}")) || text.contains(&format!("{{{name}|"));
                assert!(uses(entry.en) && uses(entry.fr), "{name} is missing from {entry:?}");
            }
        }
    }

    #[test]
    fn every_formula_parses() {
        for entry in PARTS.iter().copied().flatten() {
            for part in [entry.en, entry.fr].into_iter().flat_map(|text| parts(text, Holes::Named(entry.names))) {
                assert!(
                    matches!(part, Part::Formula(_)) || matches!(part, Part::Words(words) if !words.contains('$')),
                    "{part:?}"
                );
            }
        }
    }

    #[test]
    fn no_sentence_is_left_untranslated() {
        for entry in PARTS.iter().copied().flatten() {
            let words =
                entry.en.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_alphabetic)).count();
            assert!(!entry.fr.is_empty() && (words < 2 || entry.en != entry.fr), "{entry:?}");
        }
    }

    #[test]
    fn every_character_has_an_ascii_spelling() {
        for text in PARTS.iter().copied().flatten().flat_map(|entry| [entry.en, entry.fr]) {
            assert_eq!(to_ascii(text).matches('?').count(), text.matches('?').count(), "{text}");
        }
    }
}
