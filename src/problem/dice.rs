//! Seeded draws of numbers that can be worked by hand. A seed gives the same draws on any machine.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

use crate::exact::{decimal, ratio};

/// The number of levels of difficulty.
pub const LEVELS: usize = 3;

/// A source of draws for one drill.
pub struct Dice {
    generator: ChaCha8Rng,
    /// The difficulty, from 1 to [`LEVELS`].
    pub level: usize,
}

/// `count / total` as a student would write it: a short decimal if there is one.
pub fn share(count: usize, total: usize) -> String {
    let value = ratio(count, total);
    match decimal::places_needed(&value, 2).filter(|_| total.is_multiple_of(5)) {
        Some(places) => decimal::fixed(&value.into(), places),
        None => value.to_string(),
    }
}

/// Items with a space between them.
pub fn spaced<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

impl Dice {
    /// The draws for one seed and level.
    pub fn new(seed: u64, level: usize) -> Dice {
        let mut key = [level as u8; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Dice { generator: ChaCha8Rng::from_seed(key), level }
    }

    /// A number from `least` to `most`.
    pub fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.generator.next_u32() as usize % (most - least + 1)
    }

    /// One of `options`.
    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.between(0, options.len() - 1)]
    }

    /// The option for this level.
    pub fn by_level<T: Copy>(&self, options: [T; LEVELS]) -> T {
        options[self.level - 1]
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.between(0, last));
        }
    }

    /// `count` positive numbers that add up to `total`.
    pub fn parts(&mut self, count: usize, total: usize) -> Vec<usize> {
        let mut cuts: Vec<usize> = (1..total).collect();
        self.shuffle(&mut cuts);
        cuts.truncate(count - 1);
        cuts.extend([0, total]);
        cuts.sort_unstable();
        cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }

    /// `count` probabilities in multiples of 1/`total`.
    pub fn row(&mut self, count: usize, total: usize) -> String {
        spaced(self.parts(count, total).into_iter().map(|part| share(part, total)))
    }

    /// A source of `count` named letters, in multiples of 1/`total`.
    pub fn letters(&mut self, count: usize, total: usize) -> String {
        spaced(('a'..='z').zip(self.parts(count, total)).map(|(name, part)| format!("{name}={}", share(part, total))))
    }

    /// A source of the size and fineness that suit the level.
    pub fn source(&mut self) -> String {
        let count = self.by_level([4, 5, 7]) + self.between(0, 1);
        let total = self.by_level([16, 20, 100]);
        self.letters(count, total)
    }

    /// A message over the first `letters` letters.
    pub fn message(&mut self, letters: usize, length: usize) -> String {
        (0..length).map(|_| char::from(b'a' + self.between(0, letters - 1) as u8)).collect()
    }

    /// A message with repeats for a dictionary to find.
    pub fn repetitive_message(&mut self) -> String {
        let (letters, length) = self.by_level([(2, 8), (3, 12), (4, 18)]);
        let mut message = format!("{}ab", self.message(letters, 2));
        while message.len() < length {
            let start = self.between(0, message.len() - 2);
            let end = (start + self.between(2, 3)).min(message.len());
            message = format!("{message}{}{}", &message[start..end], self.message(letters, 1));
        }
        message[..length].into()
    }
}
