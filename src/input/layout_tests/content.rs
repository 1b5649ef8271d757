//! What tables hold: names, weights in their many spellings, and codewords.

use super::dice::Dice;
use crate::exact::ratio;

/// A family of symbols.
#[derive(Clone, Copy, PartialEq)]
pub enum Names {
    Letters,
    Capitals,
    Words,
    Phrases,
    Numbers,
    Indexed,
    Lowered,
    /// Letters, the space and the comma.
    Characters,
}

impl Names {
    pub fn any(dice: &mut Dice) -> Names {
        use Names::*;
        dice.pick(&[Letters, Letters, Capitals, Words, Phrases, Phrases, Numbers, Indexed, Lowered, Characters])
    }

    /// Up to six distinct names.
    pub fn draw(self, count: usize, dice: &mut Dice) -> Vec<String> {
        let families: &[&str] = match self {
            Names::Letters => &["a|b|c|d|e|f", "u|v|w|x|y|z", "α|β|γ|δ|ε|ζ"],
            Names::Capitals => &["A|B|C|D|E|F", "N|S|E|W|U|D", "E|A|S|I|T|N"],
            Names::Words => &["sun|rain|snow|fog|hail|wind", "rouge|vert|bleu|doré|noir|gris"],
            Names::Phrases => &[
                "light rain|fog|heavy snow|sun|strong west wind|hail",
                "Lille|Le Mans|La Rochelle|Brest|Aix en Provence|Pau",
                "très bien|assez bien|passable|très faible|absent|non noté",
            ],
            Names::Numbers => &["1|2|3|4|5|6", "0|1|2|3|4|5", "-2|-1|0|1|2|3", "10|20|30|40|50|60"],
            Names::Indexed => &["x1|x2|x3|x4|x5|x6", "s_0|s_1|s_2|s_3|s_4|s_5"],
            Names::Lowered => &["x₁|x₂|x₃|x₄|x₅|x₆", "a₀|a₁|a₂|a₃|a₄|a₅"],
            Names::Characters => &[" |e|t|,|a|o", "e|,| |s|r|n"],
        };
        dice.pick(families).split('|').take(count).map(String::from).collect()
    }
}

/// A way of writing weights.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Counts,
    /// Counts with this between their thousands.
    Grouped(&'static str),
    /// Decimals with this mark.
    Decimals(&'static str),
    /// Percentages that end with this.
    Percent(&'static str),
    Fractions,
    LatexFractions,
}

impl Spelling {
    /// Whether the values are whole numbers, which numbers used as names resemble.
    pub fn is_whole(self) -> bool {
        matches!(self, Spelling::Counts | Spelling::Grouped(_))
    }

    /// Positive weights that this spelling writes exactly.
    pub fn weights(self, count: usize, dice: &mut Dice) -> Vec<usize> {
        let total = match self {
            Spelling::Counts => return (0..count).map(|_| dice.between(1, 60)).collect(),
            Spelling::Grouped(_) => return (0..count).map(|_| dice.between(300, 40_000)).collect(),
            Spelling::Fractions | Spelling::LatexFractions => dice.pick(&[24, 32, 64]),
            Spelling::Decimals(_) | Spelling::Percent(_) => 100,
        };
        let mut weights = vec![1; count];
        let mut left = total - count;
        while left > 0 {
            let part = dice.between(1, left.min(total / 4));
            weights[dice.between(0, count - 1)] += part;
            left -= part;
        }
        weights
    }

    pub fn write(self, weight: usize, total: usize) -> String {
        let share = ratio(weight, total);
        match self {
            Spelling::Grouped(mark) if weight >= 1000 => format!("{}{mark}{:03}", weight / 1000, weight % 1000),
            Spelling::Counts | Spelling::Grouped(_) => weight.to_string(),
            Spelling::Percent(sign) => format!("{weight}{sign}"),
            _ if weight == total => "1".into(),
            Spelling::Decimals(mark) => format!("0{mark}{weight:02}").trim_end_matches('0').into(),
            Spelling::Fractions => share.to_string(),
            Spelling::LatexFractions => format!("\\frac{{{}}}{{{}}}", share.numer(), share.denom()),
        }
    }
}

/// The words of a random binary prefix code.
pub fn words(count: usize, dice: &mut Dice) -> Vec<String> {
    let mut words = vec![String::new()];
    while words.len() < count {
        let parent = words.remove(dice.between(0, words.len() - 1));
        for digit in ['0', '1'] {
            words.insert(dice.between(0, words.len()), format!("{parent}{digit}"));
        }
    }
    words
}
