//! Expansions of numbers of [0, 1), in both directions.

use std::borrow::Cow;

use num_traits::{One, Zero};

use crate::exact::{Rational, Real, digit_char, expansion, in_unit_interval, power, ratio, whole};
use crate::input::{self, Result, number, quoted};
use crate::limits::Limit;
use crate::methods::shared::expansions::{product, written};
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Drawn, Family, Method, Move, Problem, Solution, Working};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::view::{Block, Focus, Naming, Segment, Strip};

/// Doublings shown for one expansion.
const MOST_STEPS: usize = 256;
/// Halvings drawn at once.
const BARS_IN_SIGHT: usize = 6;
/// Digits of a square root when no length is given.
const ROOT_DIGITS: usize = 16;
/// Digits read when decoding; each may add a bit to a fraction that must be reduced.
const MOST_DECODED: Limit = Limit::Message;
/// In a larger radix, a bar has numbers only at its ends.
const MOST_CUT: u32 = 10;

/// The number to expand.
pub static VALUE: Key = Key::new("value", msg::key_value, msg::help_value, Holds::Text)
    .laid_out(Layout::Number)
    .instead_of(&["decode"])
    .stated_as(|_| msg::data_number())
    .quotable();

values! {
    NUMBER = "value", value_value, "", Number, define_expanded,
        asked(|_| msg::ask_expanded());
    EXPANSION = "expansion", value_expansion, "", Expansion, define_expansion,
        asked(|problem| msg::ask_expansion(radix(problem)));
    PREPERIOD = "preperiod", value_preperiod, "", Preperiod, define_preperiod,
        asked(|problem| msg::ask_preperiod(radix(problem)));
    PERIOD = "period", value_period, "", Period, define_period,
        asked(|problem| msg::ask_period(radix(problem)));
    PERIOD_COMPLETE = "period_complete", value_period_complete, "", YesNo, define_period_complete,
        asked(|_| msg::ask_period_complete());
    DIGITS = "digits", value_digits, "", Digits, define_digits,
        asked(|problem| msg::ask_digits(problem.typed(&LENGTH).trim(), radix(problem)));
}

static EXPANSION_TO_SUM: Key = DECODE.adapted().stated_as(|_| msg::data_expansion());
static DIGIT_COUNT: Key = LENGTH.adapted().stated_as(|_| msg::data_digits());
static BASE: Key = RADIX.adapted().stated_as(|_| (RADIX.label)());

/// What `kraftbench solve dyadic` runs.
pub static METHOD: Method = Method {
    name: "dyadic",
    family: Family::Studying,
    title: msg::method_dyadic,
    about: msg::about_dyadic,
    inputs: &[&VALUE, &EXPANSION_TO_SUM],
    options: &[&DIGIT_COUNT, &BASE],
    values: &[&NUMBER, &EXPANSION, &PREPERIOD, &PERIOD, &PERIOD_COMPLETE, &DIGITS],
    asks: &["expansion", "digits", "value"],
    example: &[("value", "1/11")],
    solve,
    drill,
};

fn radix(problem: &Problem) -> u32 {
    problem.radix().unwrap_or(2)
}

fn drill(dice: &mut Dice) -> Drawn {
    let denominators: &[usize] =
        dice.by_level([&[8, 16, 32, 64], &[3, 5, 6, 7, 10, 12, 15], &[9, 11, 14, 20, 21, 24, 28, 40]]);
    let denominator = dice.pick(denominators);
    vec![
        ("value", ratio(dice.between(1, denominator - 1), denominator).to_string()),
        ("length", dice.by_level(["6", "8", "12"]).into()),
    ]
}

struct Dyadic {
    /// The number, or its square.
    value: Rational,
    is_root: bool,
    radix: u32,
    /// The digits that have a step.
    digits: String,
    /// After how many digits a remainder comes back.
    cycle_end: Option<usize>,
}

/// The sum of `0.preperiod(period)`, spelt out.
fn summed(preperiod: &str, period: &str, radix: u32, value: &Rational) -> Text {
    let head = expansion::evaluate(preperiod, "", radix);
    if period.is_empty() {
        return msg::sum_finite(preperiod.len(), value, radix);
    }
    msg::sum_periodic(head, period.len(), radix, expansion::evaluate("", period, radix), preperiod.len(), value)
}

fn solve(problem: &Problem) -> Result<Solution> {
    let radix = problem.radix()?;
    let mut solution = Solution::default();
    solution.setting.radix = radix;
    solution.commentary.state(msg::convention_finite());
    let length = problem.optional(&LENGTH, |text| number::bounded(text, 0, Limit::Expansion))?;
    let decoded = problem.optional(&DECODE, |text| {
        let (preperiod, period) = input::code::expansion(text, radix)?;
        MOST_DECODED.check(preperiod.len() + period.len()).map_err(|limit| msg::limit_expansion(limit.max()))?;
        let value = expansion::evaluate(&preperiod, &period, radix);
        Ok((summed(&preperiod, &period, radix, &value), value))
    })?;
    let (sum, (value, is_root)) = match decoded {
        Some((sum, value)) => (Some(sum), (value, false)),
        None => (
            None,
            problem.required(&VALUE, |text| {
                let (value, is_root) = number::rational_or_root(text)?;
                if in_unit_interval(&value) {
                    Ok((value, is_root))
                } else {
                    Err(msg::not_in_unit_interval(quoted(text)).into())
                }
            })?,
        ),
    };
    let mut dyadic = Dyadic { value: value.clone(), is_root, radix, digits: String::new(), cycle_end: None };
    if let Some(sum) = sum {
        solution.presentation.work_out(&NUMBER, Worked::in_words(sum));
    }
    if is_root {
        let digits = expansion::root_digits(&value, radix, length.unwrap_or(ROOT_DIGITS));
        dyadic.digits = digits[..digits.len().min(MOST_STEPS)].into();
        solution.lead(&DIGITS, Value::Digits(digits));
        solution
            .put(&NUMBER, Real::power_of_two(&Rational::one(), crate::exact::LogSum::log2(&value).times(&ratio(1, 2))));
        [&PREPERIOD, &PERIOD].into_iter().for_each(|spec| solution.put(spec, Value::Null));
        solution.presentation.given.push(NUMBER.name);
        solution.commentary.notes.push(msg::irrational_root());
        return Ok(solution.shown_by(dyadic));
    }
    solution.presentation.given.push(if problem.has(&DECODE) { EXPANSION.name } else { NUMBER.name });
    solution.lead(&NUMBER, &value);
    if value.is_one() {
        solution.commentary.notes.push(msg::sums_to_one());
        return Ok(solution.shown_by(dyadic));
    }
    let found = expansion::expand(&value, radix, Limit::Expansion.max());
    let cycle = found.preperiod.len() + found.period.len();
    dyadic.cycle_end = (found.whole_period && !found.period.is_empty()).then_some(cycle);
    dyadic.digits = expansion::leading_digits(&value, radix, length.unwrap_or(0).max(cycle).min(MOST_STEPS));
    let short = expansion::expand(&value, radix, 40);
    solution.presentation.headline.push(written(&short, 0));
    if found.whole_period {
        solution.put(&EXPANSION, Value::Digits(Style::default().string(&written(&found, 0))));
    } else {
        solution.put(&PERIOD_COMPLETE, false);
        solution.commentary.notes.push(msg::long_period(Limit::Expansion.max()));
    }
    solution.put(&PREPERIOD, Value::Digits(found.preperiod));
    solution.put(&PERIOD, Value::Digits(found.period));
    if let Some(length) = length {
        solution.put(&DIGITS, Value::Digits(expansion::leading_digits(&value, radix, length)));
    }

    Ok(solution.shown_by(dyadic))
}

impl Dyadic {
    /// The interval that the first `count` digits leave.
    fn interval(&self, count: usize) -> (Rational, Rational) {
        let low = expansion::evaluate(&self.digits[..count], "", self.radix);
        (low.clone(), low + ratio(1, power(self.radix, count)))
    }

    fn table(&self, focus: Focus) -> Block<'_> {
        let headers = if self.is_root {
            vec![formula!("n"), msg::column_digit(), msg::column_lower_bound(), msg::column_square()]
        } else {
            vec![formula!("n"), formula!("x"), formula!("{}·x", self.radix), msg::column_digit()]
        };
        Block::table(headers, focus.step, focus.step.checked_sub(1).filter(|_| focus.step < self.steps()), |row| {
            let digit = Text::from(&self.digits[row..=row]).toned(Tone::Kept);
            if self.is_root {
                let (low, _) = self.interval(row + 1);
                return vec![
                    (row + 1).into(),
                    digit,
                    (&low).into(),
                    Text::number(&low * &low, crate::text::Form::Decimal),
                ];
            }
            let doubling = expansion::doubling(&self.value, self.radix, row);
            vec![(row + 1).into(), (&doubling.before).into(), product(&doubling), digit]
        })
    }

    fn bars(&self, focus: Focus) -> Block<'_> {
        let (done, shows_cuts) = (focus.step, focus.selected.is_none() && self.radix <= MOST_CUT);
        let share = 1.0 / f64::from(self.radix);
        let parts: Vec<Segment> = (0..self.radix as usize)
            .map(|digit| Segment {
                start: digit as f64 * share,
                end: (digit + 1) as f64 * share,
                name: digit_char(digit).into(),
            })
            .collect();
        let first = if done == self.steps() { 0 } else { (done + 1).saturating_sub(BARS_IN_SIGHT) };
        let last = done.min(first + BARS_IN_SIGHT - 1);
        let bar = |count: usize| {
            let (low, high) = self.interval(count);
            let lit = self.digits[count..done]
                .chars()
                .next()
                .and_then(|digit| digit.to_digit(36))
                .map(|digit| digit as usize);
            let cut = |digit: u32| Text::fraction(&low + (&high - &low) * ratio(digit, self.radix));
            Strip {
                ends: Some((Text::fraction(&low), Text::fraction(&high))),
                segments: Cow::Owned(parts.clone()),
                naming: Naming::Symbols,
                cuts: if shows_cuts { (1..self.radix).map(cut).collect() } else { Vec::new() },
                lit,
                zooms: count < last,
            }
        };
        Block::Strips((first..=last).map(bar).collect())
    }
}

impl Working for Dyadic {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_doublings(), msg::view_results(), msg::view_intervals()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.table(focus)],
            1 => vec![Block::Results],
            _ => vec![self.bars(focus)],
        }
    }

    fn steps(&self) -> usize {
        self.digits.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(index) = done.checked_sub(1) else {
            return if self.is_root { msg::start_root(&self.value) } else { msg::about_dyadic() };
        };
        let digit = &self.digits[index..done];
        if self.is_root {
            let (low, high) = self.interval(done);
            return msg::step_root(low, &self.value, high, digit);
        }
        let doubling = expansion::doubling(&self.value, self.radix, index);
        let sentence = msg::step_doubling(self.radix, &doubling.before, product(&doubling), digit);
        match (doubling.after.is_zero(), self.cycle_end == Some(done)) {
            (true, _) => formula!("{} {}", sentence, msg::step_finite()),
            (_, true) => formula!("{} {}", sentence, msg::step_cycle(doubling.after)),
            _ => sentence,
        }
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let value = Value::Digits(self.digits.get(done..=done)?.into());
        let (prompt, rule) = if self.is_root {
            (msg::ask_root_digit(done + 1), msg::start_root(&self.value))
        } else {
            (
                msg::ask_digit(done + 1, expansion::rest_after(&self.value, self.radix, done)),
                msg::rule_doubling(whole(self.radix)),
            )
        };
        Some(Move { prompt, kind: Kind::Digits, value, rule })
    }
}
