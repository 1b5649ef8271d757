//! The Kraft sum of some words, as a formula and as halvings of [0, 1).

use std::borrow::Cow;
use std::cmp::Ordering;

use num_traits::One;

use crate::exact::{Rational, power, ratio};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::theory::code::{Code, kraft_sum, profile};
use crate::view::halvings::Halvings;
use crate::view::{BLANK, Block};

const MOST_TERMS: usize = 12;
/// The share of a longer word is written as a power.
const LONGEST_FRACTION: usize = 12;
/// Digits of a word quoted in a sentence.
const LONGEST_QUOTED: usize = 24;

/// Everything the Kraft view shows, computed once.
#[derive(Clone, Debug)]
pub struct KraftPicture {
    /// The terms of the sum, unless they are its value.
    terms: Option<Text>,
    sum: Rational,
    halvings: Halvings,
    /// The symbols that are counted in the sum, but found no room.
    left_out: Option<Text>,
}

impl KraftPicture {
    /// The picture of lengths that have no words.
    fn of_lengths(lengths: &[usize], radix: u32) -> KraftPicture {
        let term = |(length, count): (usize, usize)| {
            let share = if length > LONGEST_FRACTION {
                formula!("{}^-{}", radix, length)
            } else {
                Text::fraction(ratio(1, power(radix, length)))
            };
            if count == 1 { share } else { formula!("{}·{}", count, share) }
        };
        KraftPicture {
            terms: (lengths.len() > 1)
                .then(|| Text::some(profile(lengths).into_iter().map(term), Text::notation(" + "), MOST_TERMS)),
            sum: kraft_sum(lengths, radix),
            halvings: Halvings { radix, words: Vec::new() },
            left_out: None,
        }
    }

    /// The picture of a code. An empty word is one that is not chosen yet.
    pub fn of_code(symbols: &[String], code: &Code) -> KraftPicture {
        KraftPicture::of_halvings(Halvings::of(symbols, code))
    }

    /// The picture of words that are in their places.
    pub fn of_halvings(halvings: Halvings) -> KraftPicture {
        let lengths: Vec<usize> = halvings.words.iter().map(|placed| placed.word.len()).collect();
        let without_words = KraftPicture::of_lengths(&lengths, halvings.radix);
        KraftPicture { halvings, ..without_words }
    }

    /// The picture of lengths whose sum is over 1. The words that do not fit are empty.
    pub fn of_overflow(symbols: &[String], lengths: &[usize], fitting: &Code) -> KraftPicture {
        let left_out = symbols.iter().zip(&fitting.words).filter(|(_, word)| word.is_empty());
        KraftPicture {
            halvings: Halvings::of(symbols, fitting),
            left_out: Some(Text::some(left_out.map(|(symbol, _)| Text::symbol(symbol)), ", ", MOST_TERMS)),
            ..KraftPicture::of_lengths(lengths, fitting.radix)
        }
    }

    /// The sum, and how it stands to 1.
    fn formula(&self) -> Text {
        // A fraction too long to be read is rounded, and then brings its own sign.
        let value = Text::fraction(&self.sum);
        let sign = if Style::default().string(&value).starts_with('≈') { " " } else { " = " };
        let left = self.terms.clone().map_or_else(|| formula!("K"), |terms| formula!("K = {}", terms));
        let verdict = match self.sum.cmp(&Rational::one()) {
            Ordering::Less => Text::from(" < 1").toned(Tone::Good),
            Ordering::Equal if self.overlap().is_some() => Text::EMPTY,
            Ordering::Equal => Text::Join(vec!["  ".into(), msg::value_complete().toned(Tone::Good)]),
            Ordering::Greater => Text::from(" > 1").toned(Tone::Bad),
        };
        Text::Join(vec![left, sign.into(), value, verdict])
    }

    /// What is said of the first two words that overlap.
    fn overlap(&self) -> Option<Text> {
        let mut colliding = self.halvings.words.iter().filter(|placed| placed.collides);
        let (outer, inner) = (colliding.next()?, colliding.next()?);
        let [outer_word, inner_word] = [outer, inner].map(|placed| Text::some_digits(&placed.word, LONGEST_QUOTED));
        let [outer_name, inner_name] = [outer, inner].map(|placed| Text::symbol(&placed.name));
        Some(if outer.word == inner.word {
            msg::intervals_coincide(outer_name, inner_name, outer_word)
        } else {
            msg::intervals_overlap(outer_name, inner_name, outer_word, inner_word)
        })
    }

    /// What there is to say under the picture.
    fn remarks(&self) -> Vec<Text> {
        let one = Rational::one();
        let overlap = self.overlap();
        let balance = match self.sum.cmp(&one) {
            Ordering::Greater => Some(msg::kraft_excess(Text::fraction(&self.sum - one))),
            Ordering::Less if overlap.is_none() && !self.halvings.words.is_empty() => {
                Some(msg::kraft_free(Text::fraction(one - &self.sum)))
            }
            _ => None,
        };
        overlap.into_iter().chain(self.left_out.clone().map(msg::words_left_out)).chain(balance).collect()
    }

    /// The view, with one symbol lit.
    pub fn blocks(picture: Cow<'_, KraftPicture>, lit: Option<usize>) -> Vec<Block<'_>> {
        let (mut blocks, remarks) = (vec![Block::Line(picture.formula())], picture.remarks());
        let halvings = match picture {
            Cow::Borrowed(picture) => Cow::Borrowed(&picture.halvings),
            Cow::Owned(picture) => Cow::Owned(picture.halvings),
        };
        if !halvings.words.is_empty() {
            blocks.extend([BLANK, Block::Halvings(halvings, lit)]);
        }
        blocks.extend((!remarks.is_empty()).then_some(BLANK));
        blocks.extend(remarks.into_iter().map(Block::Line));
        blocks
    }
}
