//! The slip of counting indices from 1 instead of 0, or the other way round.

/// Whether every index of a list is one too high, or every one too low. A lone index tells nothing.
pub fn is_off_by_one(given: &[usize], right: &[usize]) -> bool {
    let is_above =
        |high: &[usize], low: &[usize]| high.iter().zip(low).all(|(high, low)| high.checked_sub(1) == Some(*low));
    given.len() == right.len() && right.len() > 1 && (is_above(given, right) || is_above(right, given))
}
