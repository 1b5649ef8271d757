//! Small numbers in words, as a sentence wants them.

use super::{Text, msg};

impl Text {
    /// "two", "three", and digits for the others.
    pub fn cardinal(count: usize) -> Text {
        match count {
            2 => msg::cardinal_two(),
            3 => msg::cardinal_three(),
            _ => count.into(),
        }
    }

    /// "first", "second", "third", then "4th". French has the masculine.
    pub fn ordinal(rank: usize) -> Text {
        match (rank, rank % 10) {
            (1, _) => msg::ordinal_first(),
            (2, _) => msg::ordinal_second(),
            (3, _) => msg::ordinal_third(),
            _ if (11..=13).contains(&(rank % 100)) => msg::ordinal_th(rank),
            (_, 1) => msg::ordinal_st(rank),
            (_, 2) => msg::ordinal_nd(rank),
            (_, 3) => msg::ordinal_rd(rank),
            _ => msg::ordinal_th(rank),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Prose;

    #[test]
    fn ranks_are_written_in_both_languages() {
        for (rank, en, fr) in [(1, "first", "premier"), (4, "4th", "4e"), (12, "12th", "12e"), (22, "22nd", "22e")] {
            assert_eq!(Prose::of(&Text::ordinal(rank)), Prose { en: en.into(), fr: fr.into() });
        }
    }
}
