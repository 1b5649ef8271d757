//! What may follow a number: its unit, or the things that it counts.

use super::words::{self, NEGATIONS, Words};
use crate::exact::{LogSum, Rational, Real, whole};
use crate::input::number;

/// Things that are counted.
const NOUNS: Words = Words(
    "bit* bin* sh shannon* sym* digit* chiffre* lettre* letter* word* codeword* mot* bloc* car carac* char* seq* \
     suite* bps dummy dummies feuille* leaf leaves phrase* element* question* entr* message* noeud* node*",
);
/// Short words that may start what follows a number. Others may be variables or multiples, as in `2 kB`.
const OPENINGS: Words = Words("par per for de d l le la of en in on a to at is est dp sf au ok bpc new");
/// Words that would change the number before them.
const SCALING: Words = Words(
    "thousand* million* billion* milliard* mille hundred cent cents times fois squared carre cube* power puissance \
     minus moins less fewer least most wrong faux incorrect too trop kilo* mega* kbit* mbit* kbyte* inferieur* superieur*",
);
/// Words that would, right after it.
const PARTS: Words = Words(
    "dozen* douzaine* dizaine* half halves demi* third* tiers quart* fifth* cinquieme* eighth* huitieme* tenth* \
     dixieme* hundredth* centieme* plus over",
);
/// Words after which a figure describes the unit: "words of length 4".
const BEFORE_A_FIGURE: Words = Words("longueur length taille size base pour for les the");
const ROUNDING: Words = Words("pres arrondi* rounded decimal* dp sf s sig* places");

/// A unit of information.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A digit of this radix: a bit, a trit, a hartley, a byte.
    Digit(u32),
    /// The unit of natural logarithms.
    Nat,
}

/// The binary digit.
pub const BIT: Unit = Unit::Digit(2);

impl Unit {
    fn named(word: &str) -> Option<Unit> {
        Some(match word.strip_suffix('s').unwrap_or(word) {
            "bit" | "b" | "sh" | "shannon" | "eb" | "bp" => BIT,
            "trit" => Unit::Digit(3),
            "hartley" | "hart" | "dit" | "ban" | "decit" => Unit::Digit(10),
            "byte" | "octet" => Unit::Digit(256),
            "nat" | "nit" | "neper" => Unit::Nat,
            _ => return None,
        })
    }

    /// How many bits it is worth, to far more digits than anyone compares.
    pub fn bits(self) -> Option<Rational> {
        match self {
            Unit::Digit(radix) => Real::from(LogSum::log2(&whole(radix))).approximation(),
            Unit::Nat => number::read("1/ln(2)").ok().map(|number| number.value),
        }
    }

    /// The unit that starts the words after a number: `bits/symbol`, `en nats`, `chiffres ternaires`.
    pub fn starting(text: &str) -> Option<Unit> {
        let words = words::of(text);
        let mut telling = words.iter().filter(|word| !Words("en in e digit* chiffre* unit* symbol*").has(word));
        match telling.next()?.as_str() {
            word if word.starts_with("ternar") || word.starts_with("ternair") => Some(Unit::Digit(3)),
            "natural" => Some(Unit::Nat),
            "base" if words.last().is_some_and(|base| base == "e") => Some(Unit::Nat),
            word => Unit::named(word),
        }
    }
}

/// Whether a word starts a unit.
pub fn is_unit(word: &str) -> bool {
    let word = words::fold(word);
    let first = word.split(|glyph: char| !glyph.is_alphabetic()).next().unwrap_or_default();
    NOUNS.has(first)
        || word.starts_with("b/")
        || word.starts_with("e.b")
        || (first != "b" && Unit::named(first).is_some())
}

/// A number as it is typed, and the words after it.
pub fn split(text: &str) -> (&str, &str) {
    let first_digit = text.find(|glyph: char| glyph.is_numeric() || glyph == '∞').unwrap_or(text.len());
    let starts_words = |&(at, run): &(usize, &str)| {
        let is_short_word =
            ["b", "à"].contains(&run) || ["d'", "l'", "e.b"].iter().any(|start| text[at..].starts_with(start));
        let is_prefix = run == "b" && text[at + 1..].starts_with(char::is_numeric);
        at > first_digit && !is_prefix && (words::is_prose(run) || is_short_word)
    };
    match words::placed(text).find(starts_words) {
        Some((at, _)) => (text[..at].trim_end_matches(['[', ' ']), &text[at..]),
        None => (text, ""),
    }
}

/// Whether the words after a number leave it as it is.
pub fn is_harmless(tail: &str) -> bool {
    let per_symbol = tail.replace("^-1", "").replace("^{-1}", "").replace("⁻¹", "").replace("-1", "");
    let words = words::of(&per_symbol);
    let Some(first) = words.first() else { return true };
    let is_noun = first.len() > 3 && !PARTS.has(first);
    let is_known = is_noun || is_unit(tail) || Unit::named(first).is_some() || OPENINGS.has(first);
    let changes =
        words.iter().any(|word| SCALING.has(word) || NEGATIONS.has(word)) || tail.contains(['+', '*', '×', '±']);
    let is_rounding = words.iter().any(|word| ROUNDING.has(word));
    let has_stray_figure = words
        .windows(2)
        .any(|pair| words::has_digit(&pair[1]) && !words::has_digit(&pair[0]) && !BEFORE_A_FIGURE.has(&pair[0]));
    // "4 mots de 5 bits"
    let describes_things =
        NOUNS.has(first) && Unit::named(first).is_none() && words.last().is_some_and(|last| is_unit(last));
    is_known && !changes && (is_rounding || describes_things || !has_stray_figure)
}
