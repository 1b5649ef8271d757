//! Units of information, of time and of rate: `nats`, `ko`, `ms`, `kbit/s`, `octets par minute`.

use super::token::{self, Token};
use super::vocabulary::Class;
use crate::exact::{LogSum, Rational, Real, power, ratio, whole};
use crate::input::{Result, number, quoted};
use crate::text::msg;

/// Each prefix, with its power of 1000 and whether it is one of 1024 instead.
const PREFIXES: [(&str, usize, bool); 10] = [
    ("", 0, false),
    ("kilo", 1, false),
    ("mega", 2, false),
    ("giga", 3, false),
    ("ki", 1, true),
    ("mi", 2, true),
    ("gi", 3, true),
    ("k", 1, false),
    ("m", 2, false),
    ("g", 3, false),
];
const SECONDS: [(Class, u32); 4] = [(Class::Second, 1), (Class::Minute, 60), (Class::Hour, 3600), (Class::Day, 86_400)];
const AMOUNTS: [(Class, Amount); 5] = [
    (Class::Bit, BIT),
    (Class::Trit, Amount::Digit(3)),
    (Class::Hartley, Amount::Digit(10)),
    (Class::Byte, BYTE),
    (Class::Nat, Amount::Nat),
];

/// What a unit counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Amount {
    /// A digit of this radix: a bit, a trit, a hartley, a byte.
    Digit(u32),
    /// The unit of natural logarithms.
    Nat,
    /// A time of so many milliseconds.
    Time(u32),
}

/// The binary digit.
pub const BIT: Amount = Amount::Digit(2);
/// Eight of them.
pub const BYTE: Amount = Amount::Digit(256);

/// A unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    pub amount: Amount,
    /// The power of 1000 of its prefix.
    pub thousands: usize,
    /// Whether that is a power of 1024 instead.
    pub is_binary: bool,
    /// For a rate, the seconds that it is counted over.
    pub per_seconds: Option<u32>,
}

impl From<Amount> for Unit {
    fn from(amount: Amount) -> Unit {
        Unit { amount, thousands: 0, is_binary: false, per_seconds: None }
    }
}

fn seconds(word: &Token) -> Option<u32> {
    SECONDS.iter().find(|(class, _)| word.is(*class)).map(|(_, seconds)| *seconds)
}

impl Unit {
    /// Reads the unit that a question declares.
    pub fn read(text: &str) -> Result<Unit> {
        Unit::starting(&token::cut(text)?).ok_or_else(|| msg::not_a_unit(quoted(text)).into())
    }

    /// The unit that starts the words after a number: `bits/symbol`, `en nats`, `chiffres ternaires`.
    pub fn starting(words: &[Token]) -> Option<Unit> {
        let leads = |word: &Token| word.is_any(&[Class::Opening, Class::Noun]) && Unit::named(word).is_none();
        // In "mots de 5 bits" and "symbols per second", the unit is that of something else.
        let is_of_another = |word: &Token| word.is_any(&[Class::Per, Class::Of]) || word.key().is_none();
        let at = words.iter().take(3).position(|word| !leads(word) || is_of_another(word))?;
        let unit = Unit::named(&words[at])?;
        let mut after = words[at + 1..].iter().skip_while(|word| word.is(Class::Per) || word.is_sign("/.·"));
        let per_seconds = after.next().and_then(seconds).filter(|_| words.len() > at + 2);
        Some(Unit { per_seconds: unit.per_seconds.or(per_seconds), ..unit })
    }

    fn named(word: &Token) -> Option<Unit> {
        let key = word.key()?;
        let milliseconds = seconds(word).map(|seconds| 1000 * seconds).or((key == "ms").then_some(1));
        if let Some(milliseconds) = milliseconds {
            return Some(Amount::Time(milliseconds).into());
        }
        PREFIXES.iter().find_map(|&(prefix, thousands, is_binary)| {
            let name = key.strip_prefix(prefix)?;
            let amount = AMOUNTS.iter().find(|(class, _)| class.has(name))?.1;
            let amount = if name == "b" && word.text.ends_with('B') { BYTE } else { amount };
            let per_seconds = (name == "bps").then_some(1);
            (thousands == 0 || [BIT, BYTE].contains(&amount)).then_some(Unit {
                amount,
                thousands,
                is_binary,
                per_seconds,
            })
        })
    }

    /// What its prefix multiplies by or, for a time, its seconds.
    pub fn multiple(self) -> Rational {
        match self.amount {
            Amount::Time(milliseconds) => ratio(milliseconds, 1000),
            _ => whole(power(if self.is_binary { 1024u16 } else { 1000 }, self.thousands)),
        }
    }

    /// How many bits it is worth, to far more digits than anyone compares.
    pub fn bits(self) -> Option<Rational> {
        let bits = match self.amount {
            Amount::Digit(radix) => Real::from(LogSum::log2(&whole(radix))).approximation()?,
            Amount::Nat => number::read("1/ln(2)").ok()?.value,
            Amount::Time(_) => return None,
        };
        Some(bits * self.multiple())
    }

    /// How many of `other` it is worth, if they measure the same thing. A rate that only one of them has is left out.
    pub fn worth(self, other: Unit) -> Option<Rational> {
        let size = match (self.amount, other.amount) {
            (Amount::Time(_), Amount::Time(_)) => self.multiple() / other.multiple(),
            (one, two) if one == two => self.multiple() / other.multiple(),
            _ => self.bits()? / other.bits()?,
        };
        Some(self.per_seconds.zip(other.per_seconds).map_or(size.clone(), |(own, its)| size * ratio(its, own)))
    }
}
