//! Asymmetric numeral systems: a whole message is held in one whole number, the state.
//!
//! The counts f add up to M, and a symbol owns the f remainders modulo M that start at c, the sum of the
//! counts before it. Coding it takes the state x to the number of rank x among those with such a remainder,
//! which is about x·M/f: the state grows by the information of the symbol. The last symbol in is the first out.

use num_bigint::BigUint;
use num_traits::Zero;

use super::source::cumulative;
use crate::limits::Limit;
use crate::work::checkpoint;

/// The remainders that each symbol owns.
#[derive(Clone, Debug)]
pub struct Slots {
    /// The count f of each symbol.
    pub counts: Vec<BigUint>,
    /// Where the remainders of each symbol start, and then M.
    pub starts: Vec<BigUint>,
}

/// A message and the states that it goes through.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    /// The symbols, in the order in which they are encoded.
    pub message: Vec<usize>,
    /// The state before the first symbol, then after each.
    pub states: Vec<BigUint>,
}

impl Slots {
    /// The slots for these counts, which must not all be zero.
    pub fn new(counts: Vec<BigUint>) -> Slots {
        Slots { starts: cumulative(&counts), counts }
    }

    /// The sum M of the counts.
    pub fn total(&self) -> &BigUint {
        &self.starts[self.counts.len()]
    }

    /// ⌊x/f⌋·M + c + x mod f, for a symbol whose count is positive.
    pub fn push(&self, state: &BigUint, symbol: usize) -> BigUint {
        let count = &self.counts[symbol];
        state / count * self.total() + &self.starts[symbol] + state % count
    }

    /// The symbol that was pushed last, and the state before it.
    pub fn pop(&self, state: &BigUint) -> (usize, BigUint) {
        let slot = state % self.total();
        let symbol = self.starts.partition_point(|start| *start <= slot) - 1;
        (symbol, state / self.total() * &self.counts[symbol] + slot - &self.starts[symbol])
    }

    /// Encodes from the state 0 a message whose symbols all have a positive count.
    pub fn encode(&self, message: Vec<usize>) -> Result<Path, Limit> {
        Limit::SequenceLength.check(message.len())?;
        let mut states = vec![BigUint::zero()];
        for (done, &symbol) in message.iter().enumerate() {
            checkpoint(done, message.len());
            let next = self.push(&states[done], symbol);
            Limit::StateBits.check(next.bits())?;
            states.push(next);
        }
        Ok(Path { message, states })
    }

    /// Takes `length` symbols out of a state. The path starts at 0 if that was all that it held.
    pub fn decode(&self, state: BigUint, length: usize) -> Result<Path, Limit> {
        Limit::SequenceLength.check(length)?;
        Limit::StateBits.check(state.bits())?;
        let (mut message, mut states) = (Vec::new(), vec![state]);
        for done in 0..length {
            checkpoint(done, length);
            let (symbol, before) = self.pop(&states[done]);
            message.push(symbol);
            states.push(before);
        }
        message.reverse();
        states.reverse();
        Ok(Path { message, states })
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, weights};

    #[test]
    fn a_short_message_goes_through_the_states_worked_by_hand() {
        let path = Slots::new(weights(&[2, 1, 1])).encode(vec![1, 0, 2, 0, 1]).unwrap();
        assert_eq!(path.states, weights(&[0, 2, 4, 19, 37, 150]));
    }

    #[test]
    fn a_symbol_takes_a_state_to_the_number_of_that_rank_among_its_own() {
        let slots = Slots::new(weights(&[3, 0, 1, 2]));
        for (symbol, remainders) in [(0, 0..3), (2, 3..4), (3, 4..6)] {
            for (rank, number) in (0u32..60).filter(|number| remainders.contains(&(number % 6))).enumerate() {
                assert_eq!(slots.push(&rank.into(), symbol), number.into());
                assert_eq!(slots.pop(&number.into()), (symbol, rank.into()));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn decoding_retraces_the_encoding(counts in vec(1u32..20, 1..6), draws in vec(0usize..60, 1..80)) {
            let slots = Slots::new(weights(&counts));
            let path = slots.encode(draws.iter().map(|draw| draw % counts.len()).collect()).unwrap();
            prop_assert_eq!(slots.decode(path.states[draws.len()].clone(), draws.len()).unwrap(), path);
        }
    }
}
