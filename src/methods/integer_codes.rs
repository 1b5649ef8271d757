//! Codes for the whole numbers: unary, Golomb, Rice, Elias's three, Levenshtein and zeta.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::dyadic::VALUE;
use crate::input::{self, Error, Result, lists, number, quoted};
use crate::limits::Limit;
use crate::methods::shared::symbol_codes::undecodable;
use crate::problem::dice::{Dice, spaced};
use crate::problem::keys::*;
use crate::problem::sizes::Compression;
use crate::problem::values::*;
use crate::problem::{Chapter, Convention, Drawn, Family, Method, Move, Problem, Solution, Working, sums};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Undecodable;
use crate::theory::integer_codes::{Fault, Scheme, Unary, zeta_range};
use crate::theory::truncated_binary;
use crate::view::tree::{Leaf, Tree};
use crate::view::{BLANK, Block, Focus};

/// Words drawn in the tree of a code.
const WORDS_DRAWN: usize = 12;
/// Bits of a word shown before an ellipsis, in a sentence or a tree.
const LONGEST_SHOWN: usize = 40;
const SCHEMES: &[&str] = &["gamma", "delta", "omega", "unary", "golomb", "rice", "levenshtein", "zeta"];

static SCHEME: Key = Key::new("scheme", msg::key_scheme, msg::help_scheme, Holds::Choice(SCHEMES))
    .stated_as(|_| msg::data_scheme())
    .stated_if(|_| true)
    .with_words(&[
        Word::named("unary", msg::data_unary),
        Word::named("gamma", || "Elias gamma".into()),
        Word::named("delta", || "Elias delta".into()),
        Word::named("omega", || "Elias omega".into()),
        Word::named("golomb", || "Golomb".into()),
        Word::named("rice", || "Rice".into()),
        Word::named("levenshtein", || "Levenshtein".into()),
        Word::named("zeta", || "Boldi-Vigna zeta".into()),
    ]);
static PARAMETER: Key =
    Key::new("parameter", msg::key_parameter, msg::help_parameter, Holds::Whole(0)).stated_as(|problem| {
        msg::data_parameter(if problem.choice(&SCHEME).is_ok_and(|scheme| scheme == "golomb") { "m" } else { "k" })
    });
static UNARY: Key = Key::new("unary", msg::key_unary, msg::help_unary, Holds::Choice(&["usual", "zeros", "ones"]))
    .stated_if(|problem| unary_in_force(problem).is_some())
    .stated_by(|problem| {
        unary_in_force(problem).map(|unary| msg::data_unary_digits(unary.digit(), unary.other().digit()))
    })
    .with_words(&[
        Word::named("usual", msg::option_usual),
        Word::named("zeros", msg::option_zeros),
        Word::named("ones", msg::option_ones),
    ]);

values! {
    NUMBERS = "decoded", value_numbers, "", Numbers, define_numbers,
        asked(|_| msg::ask_decoded_numbers());
}

static ENCODED_NUMBERS: ValueSpec = ENCODED.asked(|_| msg::ask_encoded_numbers());

static NUMBERS_TO_CODE: Key = VALUE.adapted().laid_out(Layout::WholeNumbers).stated_as(|_| msg::data_numbers());

/// What `kraftbench solve integer` runs.
pub static METHOD: Method = Method {
    name: "integer",
    family: Family::Others,
    title: msg::method_integer,
    about: msg::about_integer,
    inputs: &[&NUMBERS_TO_CODE, &DECODE],
    options: &[&SCHEME, &PARAMETER, &UNARY, &SYMBOL_BITS],
    values: &[&ENCODED_NUMBERS, &ENCODED_LENGTH, &NUMBERS, &ORIGINAL_LENGTH, &COMPRESSION_RATIO, &GAIN_RATIO],
    asks: &["decoded", "encoded", "encoded_length"],
    example: &[("value", "13 4 7"), ("scheme", "golomb"), ("parameter", "5")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let schemes: &[&str] = dice.by_level([
        &["unary", "rice", "gamma"],
        &["golomb", "delta", "rice"],
        &["golomb", "omega", "levenshtein", "zeta"],
    ]);
    let scheme = dice.pick(schemes);
    let parameter = match scheme {
        "golomb" => dice.pick(&["3", "5", "6", "7", "10"]),
        "rice" | "zeta" => dice.pick(&["2", "3"]),
        _ => "",
    };
    let (count, most) = (dice.level + 1, if scheme == "unary" { 7 } else { dice.by_level([15, 30, 45]) });
    vec![
        ("value", spaced((0..count).map(|_| dice.between(1, most)))),
        ("scheme", scheme.into()),
        ("parameter", parameter.into()),
    ]
}

struct Integers {
    scheme: Scheme,
    unary: Unary,
    /// How the scheme works.
    rule: Text,
    decoding: bool,
    /// Each number with the parts of its word.
    words: Vec<(BigUint, Vec<String>)>,
}

/// The name of a scheme in a sentence. Only one of them is a word that French translates.
fn spoken(scheme: &str) -> Text {
    if scheme == "unary" { msg::data_unary() } else { scheme.into() }
}

fn scheme(problem: &Problem) -> Result<Scheme> {
    let small = |least| problem.required(&PARAMETER, |text| number::bounded(text, least, Limit::Exponent));
    let positive = |text: &str| match number::natural(text)? {
        divisor if divisor.is_zero() => Err(msg::at_least(quoted(text), 1usize).into()),
        divisor => Ok(divisor),
    };
    Ok(match problem.choice(&SCHEME)? {
        "unary" => Scheme::Golomb(BigUint::one()),
        "golomb" => Scheme::Golomb(problem.required(&PARAMETER, positive)?),
        "rice" => Scheme::Golomb(BigUint::one() << small(0)?),
        "gamma" => Scheme::Gamma,
        "delta" => Scheme::Delta,
        "omega" => Scheme::Omega,
        "levenshtein" => Scheme::Levenshtein,
        _ => Scheme::Zeta(small(1)?),
    })
}

fn unary(problem: &Problem, scheme: &Scheme) -> Result<Unary> {
    Ok(match problem.choice(&UNARY)? {
        "zeros" => Unary::Zeros,
        "ones" => Unary::Ones,
        _ => scheme.usual_unary().unwrap_or(Unary::Ones),
    })
}

/// How the unary parts of a problem are written, if its scheme has any.
fn unary_in_force(problem: &Problem) -> Option<Unary> {
    let scheme = scheme(problem).ok()?;
    scheme.usual_unary().and(unary(problem, &scheme).ok())
}

/// How the scheme of this name works.
fn rule(name: &str, scheme: &Scheme, unary: Unary) -> Text {
    let run = |count: Text| if unary == Unary::Ones { msg::unary_ones(count) } else { msg::unary_zeros(count) };
    match (scheme, unary) {
        (Scheme::Golomb(_), _) if name == "unary" => msg::rule_unary(run(formula!("n"))),
        (Scheme::Golomb(divisor), _) if name == "rice" => {
            msg::rule_rice(divisor.bits() as usize - 1, divisor, run(formula!("q")))
        }
        (Scheme::Golomb(divisor), _) => msg::rule_golomb(divisor, run(formula!("q"))),
        (Scheme::Gamma, Unary::Zeros) => msg::rule_gamma(),
        (Scheme::Gamma, Unary::Ones) => msg::rule_gamma_ones(),
        (Scheme::Delta, Unary::Zeros) => msg::rule_delta(),
        (Scheme::Delta, Unary::Ones) => msg::rule_delta_ones(),
        (Scheme::Omega, _) => msg::rule_omega(),
        (Scheme::Levenshtein, _) => msg::rule_levenshtein(unary.digit(), unary.other().digit()),
        (Scheme::Zeta(width), _) => msg::rule_zeta(*width, run(formula!("h"))),
    }
}

fn decode(scheme: &Scheme, unary: Unary, text: &str) -> Result<Vec<BigUint>> {
    let bits = input::code::digits(text, 2)?;
    let (mut rest, mut numbers) = (bits.as_str(), Vec::new());
    while !rest.is_empty() || numbers.is_empty() {
        let start = bits.len() - rest.len();
        numbers.push(scheme.read(&mut rest, unary).map_err(|fault| match fault {
            Fault::Unfinished => undecodable(&Undecodable::Unfinished(start), &bits),
            Fault::TooLarge(limit) => limit.into(),
        })?);
        Limit::Message.check(numbers.len())?;
    }
    Ok(numbers)
}

fn solve(problem: &Problem) -> Result<Solution> {
    let scheme = scheme(problem)?;
    let unary = unary(problem, &scheme)?;
    let rule = rule(problem.choice(&SCHEME)?, &scheme, unary);
    let decoded = problem.optional(&DECODE, |text| decode(&scheme, unary, text))?;
    let (decoding, least) = (decoded.is_some(), scheme.least());
    let numbers = decoded.map(Ok).unwrap_or_else(|| {
        problem.required(&VALUE, |text| {
            let checked = |(number, span): (BigUint, std::ops::Range<usize>)| {
                if number < least.into() { Err(Error::at(span, msg::scheme_starts_at_one())) } else { Ok(number) }
            };
            lists::naturals(text)?.into_iter().map(checked).collect()
        })
    })?;
    let (mut words, mut bits) = (Vec::new(), String::new());
    for number in numbers {
        let parts = scheme.parts(&number, unary)?;
        bits.extend(parts.iter().map(String::as_str));
        Limit::CodeDigits.check(bits.len())?;
        words.push((number, parts));
    }
    let mut solution = Solution::default();
    solution.commentary.state(Convention::reworded(
        msg::convention_integer(spoken(problem.choice(&SCHEME)?), least),
        [msg::clause_least_number(least)],
    ));
    let numbers = match &words[..] {
        [(only, _)] => only.clone().into(),
        _ => Value::list(words.iter().map(|(number, _)| number.clone())),
    };
    let result = if decoding {
        NUMBERS.brief(&Value::list(numbers.items().into_iter().cloned()))
    } else {
        ENCODED.brief(&Value::Digits(bits.clone()))
    };
    solution.presentation.headline.push(result);
    put_unary(problem, &mut solution, &scheme, unary)?;
    if problem.choice(&SCHEME)? == "unary" && !decoding {
        put_rival_from_one(&mut solution, words.iter().map(|(_, parts)| parts.concat()).collect());
    }
    for other in ["gamma", "delta", "omega", "unary"] {
        solution.pitfalls.rival_key(&SCHEME, other, msg::rival_scheme(spoken(other)));
    }
    // Uncoded, every number takes as many bits as the largest.
    let width = words.iter().map(|(number, _)| number.bits() as usize).max().unwrap_or(0).max(1);
    solution.compression = Some(Compression::of_message(words.len(), width, &ENCODED_LENGTH));
    solution.put_encoded(bits);
    solution.presentation.work_out(&ENCODED, sums::word_by_word(words.iter().map(|(_, parts)| parts.concat())));
    let lengths: Vec<usize> = words.iter().map(|(_, parts)| parts.iter().map(String::len).sum()).collect();
    solution.presentation.work_out(&ENCODED_LENGTH, sums::total_length(move || lengths.clone(), 2));
    solution.presentation.given.extend([ENCODED.name, ENCODED_LENGTH.name].into_iter().filter(|_| decoding));
    solution.put_unless_given(&NUMBERS, numbers, !decoding);
    Ok(solution.shown_by(Integers { scheme, unary, rule, decoding, words }))
}

/// States how unary parts are written, and declares the other way.
fn put_unary(problem: &Problem, solution: &mut Solution, scheme: &Scheme, unary: Unary) -> Result<()> {
    if scheme.usual_unary().is_none() {
        let is_stated = problem.choice(&UNARY)? != UNARY.default;
        solution.commentary.notes.extend(is_stated.then(|| msg::unary_unused(UNARY.mention())));
        return Ok(());
    }
    let (repeated, closing) = (unary.digit(), unary.other().digit());
    solution.commentary.state(Convention::reworded(msg::convention_unary(repeated, closing), []));
    let other = if unary == Unary::Ones { "zeros" } else { "ones" };
    solution.pitfalls.rival_key(&UNARY, other, msg::rival_unary(closing, repeated));
    Ok(())
}

/// Declares the unary code that starts at 1, whose words lack the first digit of these.
fn put_rival_from_one(solution: &mut Solution, words: Vec<String>) {
    if words.iter().all(|word| word.len() > 1) {
        let bits: String = words.iter().map(|word| &word[1..]).collect();
        let length = bits.len();
        solution.pitfalls.rival_value(&ENCODED, msg::rival_from_one(), move || Some(Value::Digits(bits.clone())));
        solution.pitfalls.rival_value(&ENCODED_LENGTH, msg::rival_from_one(), move || Some(length.into()));
    }
}

fn in_parts(parts: &[String], most: usize) -> Text {
    Text::list(parts.iter().filter(|part| !part.is_empty()).map(|part| Text::excerpt(part, most)), " ")
        .toned(Tone::Word)
}

/// The truncated binary word of `rest` among `count` values, with its reason.
fn remainder(rest: &BigUint, count: &BigUint) -> Text {
    let ((width, short), word) = (truncated_binary::shape(count), truncated_binary::truncated_word(rest, count));
    match *rest < short {
        _ if width == 0 => Text::EMPTY,
        _ if short.is_zero() => msg::remainder_plain(rest, width, word),
        true => msg::remainder_short(count, rest, &short, width - 1, word),
        false => msg::remainder_long(count, rest, &short, &(rest + &short), width, word),
    }
}

impl Integers {
    /// The first words of the code, as a tree.
    fn tree(&self, lit: Option<&BigUint>) -> Block<'static> {
        let word = |number: usize| {
            Some(self.scheme.parts(&number.into(), self.unary).ok()?.concat())
                .filter(|word| word.len() <= LONGEST_SHOWN)
        };
        let words: Vec<(usize, String)> =
            (self.scheme.least()..).take(WORDS_DRAWN).filter_map(|number| Some((number, word(number)?))).collect();
        let leaves =
            words.iter().map(|(number, word)| Leaf { word, label: (*number).into(), items: *number..number + 1 });
        let tree = Tree::of_words(2, leaves.collect());
        let lit = lit.and_then(|number| tree.node_of(usize::try_from(number).ok()?));
        Block::Tree(std::borrow::Cow::Owned(tree), lit)
    }
}

impl Working for Integers {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_words(), msg::view_results(), msg::view_first_words()]
    }

    fn outline(&self) -> Vec<Chapter> {
        // The steps open with the rule that the second view gives.
        vec![Chapter::Steps, Chapter::View(0), Chapter::Aside(1), Chapter::View(2)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let divisor = match &self.scheme {
            Scheme::Golomb(divisor) if !divisor.is_one() => Some(divisor),
            _ => None,
        };
        match view {
            0 => {
                let middle =
                    if divisor.is_some() { vec![formula!("q"), formula!("r")] } else { vec![msg::column_in_binary()] };
                let headers = [vec![formula!("n")], middle, vec![msg::column_word(), formula!("l")]].concat();
                vec![Block::table(headers, focus.step, focus.selected, move |row| {
                    let (number, parts) = &self.words[row];
                    let middle = divisor.map_or_else(
                        || vec![number.to_str_radix(2).into()],
                        |divisor| vec![(&(number / divisor)).into(), (&(number % divisor)).into()],
                    );
                    [
                        vec![number.into()],
                        middle,
                        vec![
                            in_parts(parts, Limit::CodeLength.max()),
                            parts.iter().map(String::len).sum::<usize>().into(),
                        ],
                    ]
                    .concat()
                })]
            }
            1 => vec![Block::Line(self.rule.clone()), BLANK, Block::Results],
            // The tree would give away the words that are still to be found.
            _ if focus.step < self.steps() => vec![Block::Line(msg::results_later().toned(Tone::Dim))],
            _ => vec![self.tree(focus.selected.and_then(|row| Some(&self.words.get(row)?.0)))],
        }
    }

    fn steps(&self) -> usize {
        self.words.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some((number, parts)) = done.checked_sub(1).map(|row| &self.words[row]) else { return self.rule.clone() };
        let (bits, first) = (number.bits() as usize, Text::excerpt(&parts[0], LONGEST_SHOWN));
        let why = match &self.scheme {
            Scheme::Golomb(divisor) if divisor.is_one() => match self.unary {
                Unary::Ones => msg::step_unary(number),
                Unary::Zeros => msg::step_unary_zeros(number),
            },
            Scheme::Golomb(divisor) => msg::step_golomb(
                number,
                &(number / divisor),
                divisor,
                &(number % divisor),
                first,
                remainder(&(number % divisor), divisor),
            ),
            Scheme::Gamma if self.unary == Unary::Ones => msg::step_gamma_ones(number, bits, first),
            Scheme::Gamma => msg::step_gamma(number, bits, bits - 1),
            Scheme::Delta => msg::step_delta(number, bits, parts[..2].concat()),
            Scheme::Omega => msg::step_omega(parts.len() - 1),
            Scheme::Levenshtein => msg::step_levenshtein(parts.len() - 1, first),
            Scheme::Zeta(width) => {
                let (start, count) = zeta_range((bits - 1) / width, *width);
                msg::step_zeta(number, &start, &(&start + &count), first, remainder(&(number - &start), &count))
            }
        };
        let word = in_parts(parts, LONGEST_SHOWN);
        formula!(
            "{}. {}",
            if self.decoding { formula!("{} → {}", word, number) } else { formula!("{} → {}", number, word) },
            why
        )
    }

    fn items(&self) -> usize {
        self.words.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let ((number, parts), rule) = (self.words.get(done)?, self.rule.clone());
        Some(if self.decoding {
            let ahead: String = self.words[done..]
                .iter()
                .flat_map(|(_, parts)| parts)
                .flat_map(|part| part.chars())
                .take(2 * LONGEST_SHOWN)
                .collect();
            Move {
                prompt: msg::ask_number(Text::excerpt(&ahead, LONGEST_SHOWN)),
                kind: Kind::Count,
                value: number.clone().into(),
                rule,
            }
        } else {
            Move { prompt: msg::ask_word(number), kind: Kind::Digits, value: Value::Digits(parts.concat()), rule }
        })
    }
}
