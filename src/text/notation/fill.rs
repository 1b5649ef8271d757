//! Puts arguments in the holes of a formula, and gives it the typography of a language.

use super::{Math, Row};
use crate::text::Lang;

/// `row` with `argument(n)` in hole `n`. French gets its decimal commas and its intervals, `[0 ; 0,5[`.
pub fn filled(row: &[Math], lang: Lang, argument: &dyn Fn(usize) -> Row) -> Row {
    row.iter().map(|part| filled_part(part, lang, argument)).collect()
}

fn filled_part(part: &Math, lang: Lang, argument: &dyn Fn(usize) -> Row) -> Math {
    let row = |row: &[Math]| filled(row, lang, argument);
    let one = |part: &Math| Box::new(filled_part(part, lang, argument));
    match part {
        Math::Hole(index) => Math::Group(argument(*index)),
        Math::Number(digits) if lang == Lang::Fr => Math::Number(digits.replace('.', ",")),
        Math::Index(base, index) => Math::Index(one(base), row(index)),
        Math::Power(base, exponent) => Math::Power(one(base), row(exponent)),
        Math::Fraction(numerator, denominator) => Math::Fraction(row(numerator), row(denominator)),
        Math::Root(inside) => Math::Root(one(inside)),
        Math::Group(inside) => Math::Group(row(inside)),
        Math::Toned(tone, inside) => Math::Toned(*tone, row(inside)),
        Math::Brackets { open, inside, close } if lang == Lang::Fr => french_brackets(*open, row(inside), *close),
        Math::Brackets { open, inside, close } => Math::Brackets { open: *open, inside: row(inside), close: *close },
        _ => part.clone(),
    }
}

fn french_brackets(open: char, inside: Row, close: char) -> Math {
    let commas = inside.iter().filter(|part| **part == Math::Sign(',')).count();
    let is_interval = commas == 1 && (open == '[' || close == ']');
    if !is_interval && !inside.iter().any(has_decimals) {
        return Math::Brackets { open, inside, close };
    }
    let separated = |part| if part == Math::Sign(',') { vec![Math::Space, Math::Sign(';')] } else { vec![part] };
    Math::Brackets {
        open: if is_interval && open == '(' { ']' } else { open },
        inside: inside.into_iter().flat_map(separated).collect(),
        close: if is_interval && close == ')' { '[' } else { close },
    }
}

fn has_decimals(part: &Math) -> bool {
    match part {
        Math::Number(digits) => digits.contains(','),
        Math::Group(row) | Math::Toned(_, row) => row.iter().any(has_decimals),
        _ => false,
    }
}
