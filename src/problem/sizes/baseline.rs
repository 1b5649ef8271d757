//! The size of an uncoded symbol, and what a code is worth against it.

use num_bigint::BigUint;

use crate::exact::{LogSum, Rational, ratio, whole, width_for};
use crate::problem::figures::{Figures, figures};
use crate::problem::worked::Unit;
use crate::text::{Text, msg};

/// The bits of a character that is stored as a byte, the baseline of many courses.
pub const BYTE: usize = 8;

/// What an uncoded symbol takes: the bits that the problem states, or else its share of a fixed-length word.
#[derive(Clone, Debug)]
pub struct Baseline {
    /// The key `symbol_bits`.
    pub stated: Option<usize>,
    /// The digits per symbol of the fixed-length code.
    fixed: Rational,
    /// The bits per symbol of the binary fixed-length code of single symbols.
    fewest_bits: usize,
    radix: u32,
}

/// Another baseline than the one in force.
pub struct OtherBaseline {
    /// A phrase that completes "This is right with …", and names the key.
    pub name: Text,
    pub baseline: Baseline,
}

impl Baseline {
    /// That of a binary coder whose symbols take `width` bits.
    pub fn binary(width: usize) -> Baseline {
        Baseline { stated: None, fixed: whole(width), fewest_bits: width, radix: 2 }
    }

    /// That of a code in `radix` with `words` words, each for a block of `block` among `letters` letters.
    pub fn of_blocks(letters: usize, block: usize, words: usize, radix: u32) -> Baseline {
        let fixed = ratio(width_for(words, radix), block);
        Baseline { stated: None, fixed, fewest_bits: width_for(letters, 2), radix }
    }

    /// The same with `symbol_bits` stated or not.
    pub fn stating(&self, stated: Option<usize>) -> Baseline {
        Baseline { stated, ..self.clone() }
    }

    /// The size of a symbol, in [`Baseline::unit`].
    pub fn width(&self) -> Rational {
        self.stated.map_or_else(|| self.fixed.clone(), whole)
    }

    /// What sizes before coding count.
    pub fn unit(&self) -> Unit {
        if self.stated.is_some() { Unit::Bits } else { Unit::of_radix(self.radix) }
    }

    /// The size of some symbols, unless they end in the middle of a fixed-length word.
    pub fn size_of(&self, symbols: &BigUint) -> Option<BigUint> {
        Some(self.width() * whole(symbols.clone())).filter(Rational::is_integer)?.to_integer().to_biguint()
    }

    fn converts_digits(&self) -> bool {
        self.stated.is_some() && self.radix > 2
    }

    /// Some digits of the code, in [`Baseline::unit`].
    pub fn worth(&self, digits: &Rational) -> LogSum {
        if self.converts_digits() { LogSum::log2(&whole(self.radix)).times(digits) } else { digits.clone().into() }
    }

    /// The same, as a formula.
    pub fn in_own_unit(&self, digits: Figures) -> Figures {
        if self.converts_digits() { figures!("({}·log₂{})", digits, self.radix) } else { digits }
    }

    /// What is saved on a symbol that is coded in `rate` digits.
    pub fn gain(&self, rate: &Rational) -> LogSum {
        LogSum::from(self.width()).minus(&self.worth(rate))
    }

    /// That saving as a share of the symbol.
    pub fn gain_ratio(&self, rate: &Rational) -> LogSum {
        self.gain(rate).times(&self.width().recip())
    }

    /// The share that is left.
    pub fn ratio(&self, rate: &Rational) -> LogSum {
        self.worth(rate).times(&self.width().recip())
    }

    /// The baselines that a student may have taken instead.
    pub fn others(&self) -> Vec<OtherBaseline> {
        let fixed = self.stating(None);
        let by_default = Text::per_medium(msg::rival_fixed_in_file(), msg::rival_fixed_in_pane());
        let mut others = Vec::from_iter(self.stated.map(|_| OtherBaseline { name: by_default, baseline: fixed }));
        for bits in [BYTE, self.fewest_bits].into_iter().filter(|&bits| Some(bits) != self.stated) {
            let name = Text::per_medium(msg::rival_bits_in_file(bits), msg::rival_bits_in_pane(bits));
            others.push(OtherBaseline { name, baseline: self.stating(Some(bits)) });
        }
        others
    }

    fn width_in_words(&self) -> Text {
        Text::list([Text::fraction(self.width()), self.unit().name(&self.width().into())], " ")
    }

    /// The baseline among the conventions.
    pub fn convention(&self) -> Text {
        msg::convention_uncoded(self.width_in_words())
    }

    /// The baseline under a worked result, with the number of symbols if that is used.
    pub fn remark(&self, symbols: Option<&BigUint>) -> Text {
        let (width, unit) = (Text::fraction(self.width()), self.unit().name(&self.width().into()));
        let sentence = match self.stated {
            Some(_) => msg::worked_stated_width(width, unit),
            None => msg::worked_default_width(width, unit),
        };
        Text::list(symbols.map(msg::worked_symbols_coded).into_iter().chain([sentence]), " ")
    }
}
