//! What to say of LZ78 pairs that are nearly the right ones.

use crate::input::lists::Tuple;
use crate::problem::marking::Start;
use crate::problem::marking::off_by_one::is_off_by_one;
use crate::problem::marking::{Forms, Judge, Judged, Verdict};
use crate::problem::values::Kind;
use crate::text::{Text, msg};

/// Tokens that name an earlier phrase, the first of which is empty.
pub struct Pairs;

impl Forms for Pairs {
    fn form(&self, kind: Kind) -> Option<Text> {
        (kind == Kind::Entries).then(msg::form_new_phrases)
    }

    fn dictionary_start(&self) -> Start {
        Start::EmptyPhrase
    }
}

impl Judge for Pairs {
    fn judge_other_tokens(&self, given: &[Tuple], right: &[Tuple]) -> Option<Judged> {
        if spells_last_phrase(given, right) {
            return Some(Verdict::Close.because(msg::last_phrase_is_known()));
        }
        let indices = |tokens: &[Tuple]| tokens.iter().map(|token| token.numbers[0]).collect::<Vec<_>>();
        let has_same_symbols = given.iter().map(|token| &token.symbol).eq(right.iter().map(|token| &token.symbol));
        let is_shifted = has_same_symbols && is_off_by_one(&indices(given), &indices(right));
        is_shifted.then(|| Verdict::Wrong.because(msg::slip_off_by_one()))
    }
}

/// Whether tokens only differ by spelling the unfinished last phrase as it was first sent.
fn spells_last_phrase(given: &[Tuple], right: &[Tuple]) -> bool {
    let (Some((last, before)), Some((unfinished, right_before))) = (given.split_last(), right.split_last()) else {
        return false;
    };
    before == right_before
        && unfinished.symbol.is_none()
        && unfinished.numbers[0].checked_sub(1).and_then(|phrase| right.get(phrase)) == Some(last)
}
