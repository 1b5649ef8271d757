//! The methods in families, as they are offered on screen.

use super::*;
use crate::text::{Text, msg};

/// Methods that answer the same kind of question.
pub struct Family {
    /// Its name on screen.
    pub title: fn() -> Text,
    /// Its methods, in the order of the course.
    pub methods: &'static [&'static Method],
}

/// Every method is in one of these.
pub static FAMILIES: &[Family] = &[
    Family {
        title: msg::family_symbol_codes,
        methods: &[
            &fano::METHOD,
            &shannon::METHOD,
            &shannon_fano_elias::METHOD,
            &huffman::METHOD,
            &truncated_binary::METHOD,
            &fixed_length::METHOD,
            &compare::METHOD,
        ],
    },
    Family { title: msg::family_studying, methods: &[&classify::METHOD, &kraft::METHOD, &dyadic::METHOD] },
    Family {
        title: msg::family_messages,
        methods: &[&arithmetic::METHOD, &digram::METHOD, &lzw::METHOD, &lz78::METHOD, &lz77::METHOD],
    },
    Family {
        title: msg::family_information,
        methods: &[
            &entropy::METHOD,
            &joint::METHOD,
            &variables::METHOD,
            &divergence::METHOD,
            &markov::METHOD,
            &typical_set::METHOD,
            &lossy::METHOD,
            &stein::METHOD,
            &calc::METHOD,
        ],
    },
    Family {
        title: msg::family_others,
        methods: &[
            &integer_codes::METHOD,
            &tunstall::METHOD,
            &run_length::METHOD,
            &adaptive_huffman::METHOD,
            &ans::METHOD,
        ],
    },
];

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn every_method_is_in_one_family() {
        let listed = FAMILIES.iter().flat_map(|family| family.methods).map(|method| method.name);
        assert_eq!(listed.sorted().collect_vec(), ALL.iter().map(|method| method.name).sorted().collect_vec());
    }
}
