//! The Kraft sum as halvings of [0, 1): a row for each length, on which a word takes the part that its digits name.

use itertools::Itertools;

use super::{VectorPicture, WIDTH};
use crate::exact::{digit_char, ratio};
use crate::render::plane::{Anchor, Ink, MARGIN, Shape};
use crate::text::{Text, Tone, formula};
use crate::view::halvings::{Halvings, Placed};

/// Where the rows start, after their lengths.
const LEFT: f64 = MARGIN + 20.0;
const ROW: f64 = 17.0;
/// A narrower part is drawn only if it is a word.
const THINNEST: f64 = 3.0;
/// The names that are written beside a run of words too thin to hold them.
const MOST_NAMED: usize = 6;

/// One row while it is drawn.
struct Level<'a> {
    halvings: &'a Halvings,
    length: usize,
    top: f64,
}

impl Level<'_> {
    fn sides(&self, digits: &str) -> (f64, f64) {
        let span = self.halvings.span(digits);
        (LEFT + span.start * WIDTH, LEFT + span.end * WIDTH)
    }

    fn is_wide(&self) -> bool {
        WIDTH / f64::from(self.halvings.radix).powi(self.length as i32) >= THINNEST
    }

    /// The parts that are no word: those that longer words share, and the free ones beside them.
    fn other_parts(&self) -> Vec<String> {
        let longer = self.halvings.words.iter().filter(|placed| self.is_wide() && placed.word.len() >= self.length);
        let cut = longer.map(|placed| &placed.word[..self.length - 1]).dedup();
        let parts = cut.cartesian_product(0..self.halvings.radix as usize);
        let is_word = |part: &String| self.halvings.under(part).first().is_some_and(|first| first.word == *part);
        parts.map(|(above, digit)| format!("{above}{}", digit_char(digit))).filter(|part| !is_word(part)).collect()
    }
}

fn names(words: &[&Placed]) -> Text {
    Text::some(words.iter().map(|placed| Text::symbol(&placed.name)), ", ", MOST_NAMED)
}

impl VectorPicture {
    /// Draws a part with the first of some labels that it can hold, and tells whether there was one.
    fn part(&mut self, level: &Level, digits: &str, fill: Ink, labels: Vec<Text>) -> bool {
        let (start, end) = level.sides(digits);
        self.add(Shape::Box { from: (start, level.top), to: (end, level.top + ROW), fill });
        let Some(label) = labels.into_iter().find(|label| self.tight_width(label) <= end - start) else { return false };
        let ink = if matches!(fill, Ink::Lit | Ink::Clash) { Ink::Plain } else { Ink::Faint };
        self.add(Shape::Label {
            at: ((start + end) / 2.0, level.top + ROW / 2.0),
            anchor: Anchor::Middle,
            text: label,
            ink,
        });
        true
    }

    fn level(&mut self, level: &Level) {
        let y = level.top + ROW / 2.0;
        self.label((LEFT - 10.0, y), Anchor::End, level.length.into());
        let mut taken = Vec::new();
        for part in level.other_parts() {
            let is_free = level.halvings.under(&part).is_empty();
            self.part(level, &part, if is_free { Ink::Paper } else { Ink::Shade }, vec![Text::digits(&part)]);
            taken.push(level.sides(&part));
        }
        let words = level.halvings.words.iter().filter(|placed| placed.word.len() == level.length).collect_vec();
        let mut unnamed = Vec::new();
        for same in words.chunk_by(|a, b| a.word == b.word) {
            let (word, name) = (&same[0].word, names(same).toned(Tone::Strong));
            let in_full = Text::list([name.clone(), Text::digits(word).toned(Tone::Word)], "  ");
            if !self.part(level, word, if same[0].collides { Ink::Clash } else { Ink::Lit }, vec![in_full, name]) {
                unnamed.extend_from_slice(same);
            }
            taken.push(level.sides(word));
        }
        // If none of them holds its name, the words are named in order beside their row.
        let first = taken.iter().map(|sides| sides.0).fold(f64::INFINITY, f64::min);
        let last = taken.iter().map(|sides| sides.1).fold(0.0, f64::max);
        let label = names(&unnamed).toned(Tone::Strong);
        match self.width_of(&label) {
            _ if words.is_empty() || unnamed.len() < words.len() => {}
            width if width < first - LEFT => self.label((first - 4.0, y), Anchor::End, label),
            width if width < LEFT + WIDTH - last => self.label((last + 4.0, y), Anchor::Start, label),
            _ => {}
        }
    }

    pub(super) fn halvings(&mut self, halvings: &Halvings) {
        let steps = match halvings.radix {
            2 => 4,
            radix @ ..=10 => radix,
            _ => 1,
        };
        self.label((LEFT - 10.0, MARGIN + 6.0), Anchor::End, formula!("l"));
        let mut top = MARGIN + 18.0;
        for step in 0..=steps {
            let x = LEFT + WIDTH * f64::from(step) / f64::from(steps);
            self.label((x, MARGIN + 6.0), Anchor::Middle, Text::fraction(ratio(step, steps)));
            self.add(Shape::Line(vec![(x, top - 4.0), (x, top)], Ink::Plain));
        }
        let cut = (1..=halvings.depth()).take_while(|&length| Level { halvings, length, top }.is_wide()).collect_vec();
        let lengths = cut.into_iter().chain(halvings.words.iter().map(|placed| placed.word.len()));
        for length in lengths.sorted().dedup() {
            self.level(&Level { halvings, length, top });
            top += ROW;
        }
    }
}
