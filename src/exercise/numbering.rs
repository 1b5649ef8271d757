//! The numbers that a sheet gives its exercises, by which answer files name them.

use itertools::Itertools;

use super::Exercise;

/// The numbers of the handout if they tell all the exercises apart, and otherwise 1, 2, 3…
pub fn exercise_numbers<'a>(exercises: impl IntoIterator<Item = &'a Exercise>) -> Vec<String> {
    let own: Vec<Option<String>> = exercises.into_iter().map(|exercise| exercise.number.clone()).collect();
    if own.iter().all(Option::is_some) && own.iter().all_unique() {
        own.into_iter().flatten().collect()
    } else {
        (1..=own.len()).map(|rank| rank.to_string()).collect()
    }
}
