//! Sums of many big integers. Most terms fit a machine word, and adding them there is many times quicker.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

/// The sum of some whole numbers.
pub fn sum<'a>(terms: impl IntoIterator<Item = &'a BigUint>) -> BigUint {
    let (mut short, mut long) = (0u128, BigUint::ZERO);
    for term in terms {
        match term.to_u64() {
            Some(word) => short += u128::from(word),
            None => long += term,
        }
    }
    if long.is_zero() { short.into() } else { long + short }
}

/// The sum of some numbers, each times its factor.
pub fn sum_of_products<'a, Number>(terms: impl IntoIterator<Item = (&'a Number, i128)>) -> BigInt
where
    Number: ToPrimitive + Clone + Into<BigInt> + 'a,
{
    let (mut short, mut long) = (0i128, BigInt::ZERO);
    for (number, factor) in terms {
        let product = number.to_i64().and_then(|word| factor.checked_mul(word.into()));
        match product.and_then(|product| short.checked_add(product)) {
            Some(more) => short = more,
            None => long += number.clone().into() * factor,
        }
    }
    long + short
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{big_number, seeded};

    fn short_or_long() -> impl Strategy<Value = BigUint> {
        prop_oneof![big_number(), any::<u64>().prop_map(BigUint::from), Just(BigUint::from(i64::MAX as u64))]
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn sums_are_those_of_big_integers(terms in vec((short_or_long(), any::<i128>(), 0..128u32), 0..12)) {
            let numbers = || terms.iter().map(|(number, ..)| number);
            prop_assert_eq!(sum(numbers()), numbers().sum::<BigUint>());

            let factors = || terms.iter().map(|(_, factor, dropped)| factor >> dropped);
            let products = numbers().zip(factors()).map(|(number, factor)| BigInt::from(number.clone()) * factor);
            prop_assert_eq!(sum_of_products(numbers().zip(factors())), products.sum::<BigInt>());
        }
    }
}
