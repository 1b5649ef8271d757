//! The values of a symbol code for a student's own code, and whether some valid code gives what they claim.

use itertools::Itertools;

use super::Coding;
use super::coded_stream::{LONGEST_LENGTH, OF_STREAM, ZERO_SHARE};
use super::valid_codes::ValidCodes;
use crate::exact::{self, ratio, whole};
use crate::problem::marking::{CORRECT, Claim, Judged, OwnCode, TiedCodes, Verdict};
use crate::problem::values::*;
use crate::text::msg;
use crate::theory::code::Measures;

/// Of the valid codes, this many are tried for a formula.
const MOST_CODES: usize = 500;

fn code_of_profile(valid: &ValidCodes, profile: &[usize]) -> OwnCode {
    OwnCode { lengths: valid.by_symbol(profile), code: None, valid: true }
}

impl TiedCodes for Coding {
    fn value_for(&self, name: &str, entry: Option<usize>, own: &OwnCode) -> Option<Value> {
        let message = || self.message.as_deref();
        Some(match entry {
            Some(symbol) if name == LENGTHS.name => own.lengths[symbol].into(),
            Some(symbol) => Value::Digits(own.code.as_ref()?.words[symbol].clone()),
            None if name == LENGTHS.name => Value::list(own.lengths.iter().copied()),
            None if name == ENCODED.name => Value::Digits(own.code.as_ref()?.encode(message()?).ok()?),
            None if name == ENCODED_LENGTH.name => {
                message()?.iter().map(|&symbol| own.lengths[symbol]).sum::<usize>().into()
            }
            None if name == TOTAL_LENGTH.name => Value::count(self.blocks.total_length(&own.lengths)?),
            None if name == ZERO_SHARE.name => self.blocks.zero_share(own.code.as_ref()?)?.into(),
            None if OF_STREAM.iter().any(|spec| spec.name == name) => {
                self.blocks.of_stream(&self.stream, name, &own.lengths, self.code.radix)?.into()
            }
            None if name == HEIGHT.name => own.lengths.iter().copied().max()?.into(),
            None if name == COMPRESSION_RATIO.name => match message() {
                Some(message) => self.ratio_of_message(message.iter().map(|&symbol| own.lengths[symbol]).sum())?,
                None => {
                    let mean = Measures::new(&self.blocks.source, &own.lengths, self.code.radix).mean;
                    self.blocks.baseline(self.code.radix).ratio(&(mean / whole(self.blocks.size))).into()
                }
            },
            None if name == DECODED.name => {
                let decoded = own.code.as_ref()?.decode(self.digits.as_ref()?).ok();
                decoded.map_or(Value::Null, |blocks| Value::Symbols(self.blocks.write_message(&blocks)))
            }
            None => {
                let measures = Measures::new(&self.blocks.source, &own.lengths, self.code.radix);
                self.blocks.measure(name, &measures, self.code.radix)?.into()
            }
        })
    }

    fn is_the_same_for_all(&self, name: &str, entry: Option<usize>, own: &OwnCode) -> bool {
        let valid = ValidCodes::new(self);
        let number = |own: &OwnCode| self.value_for(name, entry, own)?.fraction();
        let expected = number(own);
        let agrees = |profile: &Vec<usize>| {
            number(&code_of_profile(&valid, profile))
                .zip(expected.as_ref())
                .is_some_and(|(other, expected)| exact::equal(&other, expected))
        };
        expected.is_some() && valid.profiles().found.iter().all(agrees)
    }

    fn judge_for_any(&self, name: &str, entry: Option<usize>, claim: &Claim, usual: Judged) -> Judged {
        let valid = ValidCodes::new(self);
        let message = self.message.as_deref().unwrap_or_default();
        let count = || {
            let count = claim.value.fraction().filter(|count| count.is_integer())?;
            usize::try_from(count.numer()).ok()
        };
        let exists = match (&claim.value, entry) {
            (Value::Digits(word), Some(symbol)) => valid.has_words(&[(symbol, word)]),
            (Value::Digits(digits), None) => valid.encodes(message, digits.len(), Some(digits)),
            (Value::Symbols(decoded), _) => {
                let digits = self.digits.as_deref().unwrap_or_default();
                let decoded = self.blocks.read_message(decoded);
                decoded.map_or(Some(false), |message| valid.encodes(&message, digits.len(), Some(digits)))
            }
            (Value::Quantity(_), Some(symbol)) => {
                count().map_or(Some(false), |length| valid.has_lengths(&[(symbol, length)]))
            }
            (Value::Quantity(_), None) if name == COMPRESSION_RATIO.name && !message.is_empty() => {
                match self.digits_behind_ratio(claim).map(|digits| valid.encodes(message, digits, None)) {
                    None | Some(Some(false)) => return usual,
                    Some(exists) => exists,
                }
            }
            (Value::Quantity(_), None) if name == ENCODED_LENGTH.name => {
                count().map_or(Some(false), |total| valid.encodes(message, total, None))
            }
            // The lengths alone do not settle it, so without the student's words it is that of the program's.
            (Value::Quantity(_), None) if name == ZERO_SHARE.name => return usual,
            (Value::Quantity(_), None) => return self.judge_measure(&valid, name, claim, usual),
            _ => Some(false),
        };
        let has_other_words = self.algorithm.has_free_digits() && claim.kind != Kind::Count;
        match exists {
            Some(true) => CORRECT.and(msg::holds_for_a_valid_code()),
            // Where it leaves the program's own words says nothing about the student's.
            Some(false) if has_other_words && usual.verdict == Verdict::Wrong => {
                Verdict::Wrong.because(msg::no_valid_code_gives_this())
            }
            Some(false) => usual,
            None => Verdict::Unreadable.because(msg::too_many_ties()),
        }
    }

    fn any(&self, symbols: &[usize], holds: &dyn Fn(&OwnCode, &[usize]) -> bool) -> bool {
        let (valid, weights) = (ValidCodes::new(self), &self.blocks.source.weights);
        let mut tries = 0..MOST_CODES;
        for profile in &valid.profiles().found {
            let own = code_of_profile(&valid, profile);
            let choices = |&symbol: &usize| {
                let equals = (0..weights.len()).filter(|&other| weights[other] == weights[symbol]);
                equals.map(|other| (symbol, own.lengths[other])).unique().collect_vec()
            };
            for chosen in symbols.iter().map(choices).multi_cartesian_product() {
                if tries.next().is_none() {
                    return false;
                }
                let mut lengths = own.lengths.clone();
                chosen.iter().for_each(|&(symbol, length)| lengths[symbol] = length);
                let is_possible = || lengths == own.lengths || valid.has_lengths(&chosen) == Some(true);
                if holds(&own, &lengths) && is_possible() {
                    return true;
                }
            }
        }
        false
    }
}

impl Coding {
    /// The compression ratio of the message, if it is coded in so many digits.
    fn ratio_of_message(&self, digits: usize) -> Option<Value> {
        let letters = self.message.as_ref()?.len() * self.blocks.size;
        (letters > 0).then(|| self.blocks.baseline(self.code.radix).ratio(&ratio(digits, letters)).into())
    }

    /// The length of the coded message for which a claim is the compression ratio.
    fn digits_behind_ratio(&self, claim: &Claim) -> Option<usize> {
        let digits = claim.value.fraction()? / self.ratio_of_message(1)?.fraction()?;
        let digits = usize::try_from(digits.round().to_integer()).ok()?;
        (claim.against)(&self.ratio_of_message(digits)?).is_correct().then_some(digits)
    }

    /// The best verdict that a measure gets among the profiles.
    fn judge_measure(&self, valid: &ValidCodes, name: &str, claim: &Claim, usual: Judged) -> Judged {
        let needs_lengths = [VARIANCE.name, HEIGHT.name, LONGEST_LENGTH.name].contains(&name)
            || (name == KRAFT_SUM.name && self.code.radix > 2);
        let by_mean = (!needs_lengths).then(|| valid.profiles_by_mean());
        let profiles = by_mean.as_ref().unwrap_or_else(|| valid.profiles());
        let mut best = usual;
        for profile in &profiles.found {
            let Some(value) = self.value_for(name, None, &code_of_profile(valid, profile)) else { continue };
            let judged = (claim.against)(&value);
            if judged.is_correct() {
                return judged.and(msg::holds_for_a_valid_code());
            }
            if judged.verdict < best.verdict {
                best = judged;
            }
        }
        if profiles.complete { best } else { Verdict::Unreadable.because(msg::too_many_ties()) }
    }
}
