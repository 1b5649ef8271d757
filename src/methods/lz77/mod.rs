//! LZ77, whose tokens copy from a window on the text just read.

mod marking;
mod rivals;

use std::ops::Range;
use std::sync::Arc;

use crate::exact::width_for;
use crate::input::{Error, Result, lzss, names, number};
use crate::limits::Limit;
use crate::methods::shared::phrase_coders::tokens::{Cost, token_value};
use crate::methods::shared::phrase_coders::{self, Coder, Phrases, tokens};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::marking::Marking;
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Convention, Family, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::lz77::{self, Form, Overlap, Search, Triple};
use crate::view::Block;

/// Symbols in a message that someone might code by hand, under another convention.
pub const LONGEST_BY_HAND: usize = 2_000;
const LARGEST_MIN_MATCH: usize = 64;

/// How far back a match may start.
pub static WINDOW: Key = Key::new("window", msg::key_window, msg::help_window, Holds::Whole(1))
    .or("15")
    .stated_as(|_| msg::data_window())
    .stated_if(|_| true);
/// How many symbols one token may cover.
pub static LOOKAHEAD: Key = Key::new("lookahead", msg::key_lookahead, msg::help_lookahead, Holds::Whole(1))
    .or("8")
    .stated_as(|_| msg::data_lookahead())
    .stated_if(|_| true);
static FORM: Key = Key::new("form", msg::key_form, msg::help_form, Holds::Choice(&["triples", "lzss"])).with_words(&[
    Word::rule("triples", msg::option_triples, msg::data_triples),
    Word::rule("lzss", || "LZSS".into(), msg::data_lzss),
]);
static MIN_MATCH: Key = Key::new("min_match", msg::key_min_match, msg::help_min_match, Holds::Whole(1))
    .or("2")
    .stated_as(|_| msg::data_min_match())
    .stated_if(is_lzss);

values! {
    TRIPLES = "tokens", value_tokens, "", Tokens(2), define_triples,
        asked(|problem| if is_lzss(problem) { msg::ask_lzss() } else { msg::ask_triples() });
}

/// Lempel and Ziv's coder of 1977, and its form LZSS.
pub static METHOD: Method = Method {
    name: "lz77",
    family: Family::Messages,
    title: msg::method_lz77,
    about: msg::about_lz77,
    inputs: &[&MESSAGE_TO_CODE, &DECODE],
    options: &[&WINDOW, &LOOKAHEAD, &FORM, &MIN_MATCH, &SYMBOL_BITS],
    values: &[&TRIPLES, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "tokens"],
    example: &[("message", "abracadabra")],
    solve,
    drill: |dice| {
        let window = dice.by_level(["15", "7", "7"]).into();
        vec![
            ("message", dice.repetitive_message()),
            ("window", window),
            ("lookahead", dice.by_level(["8", "8", "4"]).into()),
        ]
    },
};

struct Lz77 {
    phrases: Phrases<Triple>,
    search: Search,
}

/// Whether a problem asks for the LZSS form.
fn is_lzss(problem: &Problem) -> bool {
    names::folded(problem.typed(&FORM)) == "lzss"
}

fn search(problem: &Problem) -> Result<Search> {
    let size = |key| problem.required(key, |text| number::bounded(text, 1, Limit::Expansion));
    let (window, lookahead) = (size(&WINDOW)?, size(&LOOKAHEAD)?);
    let min_match = problem.required(&MIN_MATCH, |text| number::between(text, 1, LARGEST_MIN_MATCH))?;
    let form = if problem.choice(&FORM)? == "lzss" { Form::Lzss { min_match } } else { Form::Triples };
    if form.shortest() > lookahead {
        return Err(Error::from(msg::min_match_too_long(lookahead)).in_key(MIN_MATCH.name));
    }
    Ok(Search { window, lookahead, form, overlap: Overlap::Allowed })
}

/// Decodes typed tokens, which may copy from `reach` symbols back.
fn decode(text: &str, form: Form, reach: usize) -> Result<Phrases<Triple>> {
    let tuples = if form == Form::Triples { tokens::read(text, 2)? } else { lzss::received(text)? };
    let token = |numbers: &[usize], symbol| Triple { distance: numbers[0], length: numbers[1], symbol };
    let impossible = |position: usize, known: usize| match form {
        Form::Triples => msg::impossible_distance(position, known - 1),
        Form::Lzss { .. } => msg::impossible_copy(position, known - 1),
    };
    tokens::decoded(&tuples, token, |tokens| lz77::decode(tokens, reach), impossible)
}

fn solve(problem: &Problem) -> Result<Solution> {
    let search = search(problem)?;
    // The decoder needs neither size, so it holds tokens only to a window that was asked for.
    let reach = if problem.has(&WINDOW) { search.window } else { usize::MAX };
    let phrases = match problem.optional(&DECODE, |text| decode(text, search.form, reach))? {
        Some(phrases) => phrases,
        None => tokens::encoded(problem, |message| lz77::encode(message, search))?,
    };
    let search = search.holding(&phrases.parsing.tokens);
    let symbol_bits = problem.literal_bits(phrases.symbols.len())?;
    let unstated = [&WINDOW, &LOOKAHEAD].into_iter().filter(|key| !problem.has(key)).map(|key| key.name).collect();
    let window = Arc::new(marking::Window { search, unstated });
    let marking = Marking { forms: window.clone(), judge: window, ..Marking::default() };
    let mut solution = Solution { marking, ..Solution::default() };
    solution.commentary.state(convention(search));
    solution.commentary.state(Convention::reworded(msg::convention_nearest(), [msg::clause_nearest()]));
    rivals::declare(problem, &mut solution, &phrases, search);
    let coder = Lz77 { phrases, search };
    let cost = if search.form == Form::Triples {
        solution.commentary.notes.extend(problem.has(&MIN_MATCH).then(|| msg::min_match_unused(MIN_MATCH.mention())));
        Cost::fixed(&coder, width_for(search.window + 1, 2) + field_bits(search.lookahead), symbol_bits)
    } else {
        let cost = coder.flagged_cost(symbol_bits);
        let unflagged = cost.total - coder.phrases.len();
        solution.pitfalls.slip(&ENCODED_LENGTH, msg::slip_no_flags(), move || Some(unflagged.into()));
        cost
    };
    tokens::put_tokens(&mut solution, &coder, &TRIPLES, cost);
    Ok(phrase_coders::traced_by(solution, coder))
}

/// The bits of a field that takes `count` values; none if it can only take one.
fn field_bits(count: usize) -> usize {
    if count > 1 { width_for(count, 2) } else { 0 }
}

fn convention(search: Search) -> Convention {
    let shortest = search.form.shortest();
    match search.longest() {
        0 => msg::convention_no_match(search.window).into(),
        longest => Convention::reworded(
            msg::convention_search(search.window, search.lookahead, shortest, longest),
            [msg::clause_match_lengths(shortest, longest)],
        ),
    }
}

impl Lz77 {
    /// The cost of LZSS tokens. No copy has a distance or a length of 0, so neither needs a word for it.
    fn flagged_cost(&self, symbol_bits: usize) -> Cost {
        let copies = self.phrases.parsing.tokens.iter().filter(|token| token.length > 0).count();
        let symbols = self.phrases.len() - copies;
        let (distance_bits, length_bits) = (field_bits(self.search.window), field_bits(self.search.lookahead));
        let copy_bits = distance_bits + length_bits;
        let bits =
            move |_: &Values| vec![figures!("{}·(1 + {}) + {}·(1 + {})", symbols, symbol_bits, copies, copy_bits)];
        let worked = Worked::new(formula!("s·(1 + b) + c·(1 + d)"), bits).named(formula!("B")).counting(Unit::Bits);
        Cost {
            symbol_bits,
            total: symbols * (1 + symbol_bits) + copies * (1 + copy_bits),
            worked: worked.remarking(msg::worked_lzss(symbols, copies, copy_bits)),
            convention: msg::convention_lzss_bits(symbol_bits, distance_bits, length_bits).into(),
        }
    }

    /// The rule that stops the match of a phrase, where the text alone might have let it go on.
    fn cut_short(&self, phrase: usize) -> Option<Text> {
        let parsing = &self.phrases.parsing;
        let (Range { start, end }, length) = (parsing.span(phrase), parsing.tokens[phrase].length);
        let message = &parsing.message;
        if end < message.len() {
            return (length > 0 && length == self.search.longest()).then(msg::step_lz77_full);
        }
        // From the end, where a match of all but the last symbol fails at once.
        let repeats = |back: usize| (start..end).rev().all(|at| message[at] == message[at - back]);
        (self.search.form == Form::Triples && (1..=self.search.window.min(start)).any(repeats))
            .then(|| msg::step_lz77_last(self.phrases.phrase(phrase)))
    }

    /// Part of the message with the symbols in `marked` underlined; a long one keeps its end.
    fn marked(&self, span: Range<usize>, marked: Range<usize>, most: usize) -> Text {
        let shown = span.start.max(span.end.saturating_sub(most))..span.end;
        let symbol = |at: usize| {
            self.phrases.text(at..at + 1).toned(if marked.contains(&at) { Tone::Kept } else { Tone::Plain })
        };
        formula!("{}{}", if shown == span { "" } else { "…" }, Text::list(shown.map(symbol), self.phrases.separator))
    }

    /// The window and the lookahead before a phrase, with the match marked in both.
    fn buffers(&self, phrase: usize, most: usize) -> [Text; 2] {
        let (start, Triple { distance, length, .. }) =
            (self.phrases.parsing.span(phrase).start, self.phrases.parsing.tokens[phrase]);
        let end = if self.phrases.decoding { self.phrases.parsing.ends[phrase] } else { start + self.search.lookahead };
        let ahead = start..end.min(self.phrases.parsing.message.len());
        let seen = ahead.start..ahead.end.min(start + most);
        [
            self.marked(
                start.saturating_sub(self.search.window)..start,
                start - distance..start - distance + length,
                most,
            ),
            formula!(
                "{}{}",
                self.marked(seen.clone(), start..start + length, most),
                if seen == ahead { "" } else { "…" }
            ),
        ]
    }
}

impl Coder for Lz77 {
    type Token = Triple;

    fn phrases(&self) -> &Phrases<Triple> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        let Triple { distance, length, symbol } = self.phrases.parsing.tokens[phrase];
        (TRIPLES.kind, Value::list([token_value(&self.phrases, &[distance, length], symbol)]))
    }

    fn headers(&self) -> Vec<Text> {
        let ahead = if self.phrases.decoding { msg::column_phrase() } else { msg::column_ahead() };
        vec![formula!("n"), msg::column_window(), ahead, msg::column_token()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let [window, ahead] = self.buffers(row, 16);
        vec![(row + 1).into(), window, ahead, self.output(row).1.text(1).toned(Tone::Word)]
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_window())
    }

    fn pictures_one_phrase(&self) -> bool {
        true
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let Some(phrase) = lit.or(done.checked_sub(1)) else { return Vec::new() };
        let [window, ahead] = self.buffers(phrase, 200);
        vec![Block::Line(formula!("[{}] [{}]", window, ahead)), Block::Line(self.step(phrase))]
    }

    fn rule(&self) -> Text {
        match (self.search.form, self.phrases.decoding) {
            (Form::Triples, true) => msg::rule_lz77_decode(),
            (Form::Triples, false) => msg::about_lz77(),
            (Form::Lzss { .. }, true) => msg::rule_lzss_decode(),
            (Form::Lzss { min_match }, false) => msg::rule_lzss(min_match),
        }
    }

    fn step(&self, phrase: usize) -> Text {
        let (start, Triple { distance, length, .. }) =
            (self.phrases.parsing.span(phrase).start, self.phrases.parsing.tokens[phrase]);
        let (token, text) = (self.output(phrase).1.text(1), self.phrases.phrase(phrase));
        let sentence = match (self.search.form, self.phrases.decoding, length) {
            (Form::Triples, true, _) => msg::step_lz77_copy(token, length, distance, text),
            (Form::Triples, false, 0) => msg::step_lz77_literal(text, token),
            (Form::Triples, false, _) => {
                msg::step_lz77(self.phrases.text(start..start + length), distance, length, token)
            }
            (Form::Lzss { .. }, true, 0) => msg::step_lzss_symbol(token, text),
            (Form::Lzss { .. }, true, _) => msg::step_lzss_copy(token, length, distance, text),
            (Form::Lzss { min_match }, false, 0) => msg::step_lzss_literal(min_match, text, token),
            (Form::Lzss { .. }, false, _) => msg::step_lzss(text, distance, length, token),
        };
        let cut = if self.phrases.decoding { None } else { self.cut_short(phrase) };
        Text::list([sentence].into_iter().chain(cut).chain((length > distance).then(msg::step_lz77_overlap)), " ")
    }
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    #[test]
    fn a_step_says_what_cut_its_match_short() {
        for (message, form, step, cut) in [
            ("abab", "triples", 3, Some("All that is left, ab, is a match")),
            ("aa", "triples", 2, Some("All that is left, a, is a match")),
            // The nearest match of the last a is not the one that goes on.
            ("abacdab", "triples", 5, Some("All that is left, ab, is a match")),
            ("aaaaaaaaaaab", "triples", 2, Some("The lookahead allows")),
            ("aaaaaaaaaaab", "lzss", 2, Some("The lookahead allows")),
            ("abac", "triples", 3, None),
            ("abab", "lzss", 3, None),
        ] {
            let solution = problem("lz77", &[("message", message), ("form", form)]).solve().unwrap();
            let reason = english(&solution.working.reason(step));
            match cut {
                Some(cut) => assert!(reason.contains(cut), "{message}: {reason}"),
                None => assert!(!reason.contains("is left") && !reason.contains("lookahead"), "{message}: {reason}"),
            }
        }
    }
}
