//! How an expansion is written, and the multiplications that give its digits.

use unicode_width::UnicodeWidthStr;

use crate::exact::expansion::{self, Doubling, Expansion};
use crate::exact::{Rational, digit_char};
use crate::text::{Text, Tone, formula, glyphs, msg};
use crate::view::Block;

/// `0.01(10)`, with the first `kept` digits marked.
pub fn written(expansion: &Expansion, kept: usize) -> Text {
    let marked = |digits: &str, kept: usize| match digits.split_at(kept.min(digits.len())) {
        ("", rest) => rest.into(),
        (first, rest) => formula!("{}{}", Text::from(first).toned(Tone::Kept), rest),
    };
    let Expansion { preperiod, period, whole_period } = expansion;
    let start = if preperiod.is_empty() && period.is_empty() {
        "0".into()
    } else {
        formula!("0{}{}", msg::point(), marked(preperiod, kept))
    };
    if period.is_empty() {
        return start;
    }
    formula!(
        "{}({}{}",
        start,
        marked(period, kept.saturating_sub(preperiod.len())),
        if *whole_period { ")" } else { "…" }
    )
}

/// The right side of a multiplication: its digit, if that is not 0, and the rest.
pub fn product(doubling: &Doubling) -> Text {
    if doubling.digit == 0 { (&doubling.after).into() } else { formula!("{} + {}", doubling.digit, &doubling.after) }
}

/// The multiplications that give the first `count` digits of `value`, under the name of a symbol.
pub fn doubling_lines(name: &str, value: &Rational, radix: u32, count: usize) -> Vec<Block<'static>> {
    let doublings: Vec<Doubling> = (0..count.min(64)).map(|index| expansion::doubling(value, radix, index)).collect();
    let indent = " ".repeat(glyphs::symbol(name, false).width());
    let line = |(index, doubling): (usize, &Doubling)| {
        let start = if index == 0 { Text::symbol(name) } else { Text::from(&indent) };
        let digit = Text::from(digit_char(doubling.digit)).toned(Tone::Kept);
        let step = formula!("{}·{} = {} → {}", radix, &doubling.before, product(doubling), digit);
        Block::Fixed(Text::list([start, step], "  "))
    };
    doublings.iter().enumerate().map(line).chain((count > doublings.len()).then(|| Block::Fixed("…".into()))).collect()
}
