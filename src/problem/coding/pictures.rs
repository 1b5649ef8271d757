//! The Kraft sum of some words, as a formula and as a bar over [0, 1).

use std::borrow::Cow;

use num_traits::One;

use crate::exact::{Rational, power, ratio};
use crate::problem::view::{BLANK, Block, Segment, Strip};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::{Code, kraft_sum, profile};

const MOST_TERMS: usize = 12;

/// Everything the Kraft view shows, computed once.
#[derive(Clone, Debug)]
pub struct KraftPicture {
    terms: Text,
    sum: Rational,
    radix: u32,
    segments: Vec<Segment>,
    prefix: Option<bool>,
}

impl KraftPicture {
    /// The picture of lengths that have no words.
    pub fn of_lengths(lengths: &[usize], radix: u32) -> KraftPicture {
        let term = |(length, count): (usize, usize)| {
            let share =
                if length > 12 { formula!("{}^-{}", radix, length) } else { ratio(1, power(radix, length)).into() };
            if count == 1 { share } else { formula!("{}·{}", count, share) }
        };
        let terms = if lengths.is_empty() {
            "0".into()
        } else {
            Text::some(profile(lengths).into_iter().map(term), " + ", MOST_TERMS)
        };
        KraftPicture { terms, sum: kraft_sum(lengths, radix), radix, segments: Vec::new(), prefix: None }
    }

    /// The picture of a code. An empty word is one that is not chosen yet.
    pub fn of_code(symbols: &[String], code: &Code) -> KraftPicture {
        let radix = f64::from(code.radix);
        let segment = |(word, symbol): (&String, &String)| {
            let start = word
                .chars()
                .take(60)
                .collect::<Vec<_>>()
                .iter()
                .rev()
                .fold(0.0, |rest, digit| (f64::from(digit.to_digit(36).unwrap_or(0)) + rest) / radix);
            let width = if word.is_empty() { 0.0 } else { radix.powi(-(word.len() as i32)) };
            Segment { start, end: start + width, name: symbol.clone() }
        };
        let lengths: Vec<usize> = code.lengths().into_iter().filter(|&length| length > 0).collect();
        KraftPicture {
            segments: code.words.iter().zip(symbols).map(segment).collect(),
            prefix: (lengths.len() == symbols.len()).then(|| code.prefix_pair().is_none()),
            ..KraftPicture::of_lengths(&lengths, code.radix)
        }
    }

    /// The view, with one symbol lit.
    pub fn blocks(picture: Cow<'_, KraftPicture>, lit: Option<usize>) -> Vec<Block<'_>> {
        let one = Rational::one();
        let (sum, fits) = (picture.sum.clone(), picture.sum <= one);
        let verdict =
            formula!("{} {} 1", &sum, if fits { "≤" } else { ">" }).toned(if fits { Tone::Good } else { Tone::Bad });
        let mut blocks = vec![
            Block::Line(formula!("Σ {}^-l = {}", picture.radix, picture.terms.clone())),
            Block::Fixed(formula!("{}= {}", " ".repeat(6 + picture.radix.to_string().len()), verdict)),
            BLANK,
        ];
        let properties = picture.prefix.map(|prefix| {
            let pairs = [(msg::value_prefix(), prefix), (msg::value_complete(), sum.is_one())];
            Text::list(pairs.map(|(label, holds)| msg::labelled(label, Text::yes_no(holds))), "    ")
        });
        let overlaps = picture.prefix == Some(false);
        let segments = match picture {
            Cow::Borrowed(picture) => Cow::Borrowed(&picture.segments[..]),
            Cow::Owned(picture) => Cow::Owned(picture.segments),
        };
        if !segments.is_empty() {
            blocks.extend([
                Block::Strips(vec![Strip { ends: Some(("0".into(), "1".into())), segments, lit, zooms: false }]),
                BLANK,
            ]);
        }
        blocks.extend(properties.map(Block::Line));
        if !fits {
            blocks.push(Block::Line(msg::labelled(msg::excess(), sum - one)));
        } else if !overlaps {
            blocks.push(Block::Line(msg::labelled(msg::unused(), one - sum)));
        }
        blocks
    }
}
