//! The least radix in which some lengths are those of a prefix code.

use num_bigint::BigUint;

use crate::problem::Solution;
use crate::problem::values::values;
use crate::problem::worked::Worked;
use crate::text::msg;
use crate::theory::code::profile;

values! {
    pub LEAST_RADIX = "least_radix", value_least_radix, "", Count, define_least_radix,
        asked(|_| msg::ask_least_radix());
}

fn least_radix(lengths: &[usize]) -> usize {
    let profile = profile(lengths);
    // Once the free nodes overflow, they outnumber the words for good.
    let fits = |radix: usize| {
        let place = |(left, depth): (usize, usize), (&length, &wanted): (&usize, &usize)| {
            let free = left.saturating_mul(radix.saturating_pow(u32::try_from(length - depth).unwrap_or(u32::MAX)));
            Some((free.checked_sub(wanted)?, length))
        };
        profile.iter().try_fold((1, 0), place).is_some()
    };
    // With a digit for each word, any lengths fit.
    (2..lengths.len()).find(|&radix| fits(radix)).unwrap_or(lengths.len().max(2))
}

/// Adds it, for those who ask.
pub(super) fn put(solution: &mut Solution, lengths: &[usize]) {
    solution.put_unlisted(&LEAST_RADIX, BigUint::from(least_radix(lengths)));
    solution.presentation.work_out(&LEAST_RADIX, Worked::in_words(msg::define_least_radix()));
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::least_radix;
    use crate::exact::whole;
    use crate::theory::code::kraft_sum;

    #[test]
    fn it_is_the_first_radix_with_a_kraft_sum_of_at_most_one() {
        for lengths in (1..8).flat_map(|count| [1, 2, 3, 90].into_iter().combinations_with_replacement(count)) {
            let first = (2..).find(|&radix| kraft_sum(&lengths, radix) <= whole(1)).unwrap();
            assert_eq!(least_radix(&lengths), first as usize, "{lengths:?}");
        }
    }
}
