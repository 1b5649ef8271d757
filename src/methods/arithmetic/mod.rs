//! Arithmetic coding, in both directions, with or without memory.

mod worked;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use crate::exact::expansion::leading_digits;
use crate::exact::{self, Rational, ceil_log, in_unit_interval, whole, width_for};
use crate::input::{self, Result, message, number, quoted};
use crate::limits::Limit;
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::sizes::Compression;
use crate::problem::values::*;
use crate::problem::{Chapter, Convention, Drawn, Family, Method, Move, Problem, Solution, Working};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::arithmetic::{Interval, Model};
use crate::theory::source::Source;
use crate::view::{BLANK, Block, Focus, Naming, Strip};

/// Symbols that get a step; by then the two ends agree on more digits than a screen shows.
const MOST_STEPS: usize = 200;
/// Bits of the last interval that gets a step.
const MOST_STEP_BITS: usize = 20_000;
/// A bar of more symbols has numbers only at its ends.
const MOST_CUT: usize = 64;
/// Bars drawn at once on screen, and in print.
const BARS_IN_SIGHT: (usize, usize) = (5, 12);

static STOP: Key = Key::new("stop", msg::key_stop, msg::help_stop, Holds::Verbatim).stated_as(|_| msg::data_stop());

values! {
    INTERVAL = "interval", value_interval, "", Interval, define_interval,
        asked(|_| msg::ask_final_interval());
    LOW = "low", value_low, "", IntervalPoint, define_low,
        asked(|_| msg::ask_low());
    HIGH = "high", value_high, "", IntervalPoint, define_high,
        asked(|_| msg::ask_high());
    WIDTH = "width", value_width, "", Number, define_width,
        asked(|_| msg::ask_width());
    MIDPOINT = "midpoint", value_midpoint, "", IntervalPoint, define_midpoint,
        asked(|_| msg::ask_midpoint());
    TAG = "tag", value_tag, "", Tag, define_tag,
        asked(|_| msg::ask_tag());
    CODEWORD = "codeword", value_codeword, "", Digits, define_codeword,
        asked(|_| msg::ask_codeword());
    CODEWORD_LENGTH = "codeword_length", value_codeword_length, "", Count, define_codeword_length,
        asked(|_| msg::ask_codeword_length()).in_unit(CodeDigits);
    SHORTEST = "shortest", value_shortest, "", Shortest, define_shortest,
        asked(|_| msg::ask_shortest());
}

/// What `kraftbench solve arithmetic` runs.
pub static METHOD: Method = Method {
    name: "arithmetic",
    family: Family::Messages,
    title: msg::method_arithmetic,
    about: msg::about_arithmetic,
    inputs: &[&SOURCE, &MESSAGE_TO_CODE, &DECODE],
    options: &[&MESSAGE_LENGTH, &STOP, &TRANSITIONS, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS],
    values: &[
        &DECODED,
        &INTERVAL,
        &LOW,
        &HIGH,
        &WIDTH,
        &MIDPOINT,
        &TAG,
        &CODEWORD,
        &CODEWORD_LENGTH,
        &SHORTEST,
        &ORIGINAL_LENGTH,
        &COMPRESSION_RATIO,
        &GAIN_RATIO,
    ],
    asks: &["decoded", "low", "high", "tag", "codeword"],
    example: &[("source", "a=0.6 b=0.2 c=0.2"), ("message", "abcaa")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (letters, total, length) = dice.by_level([(2, 4, 3), (3, 10, 3), (4, 10, 4)]);
    let source = ("source", dice.letters(letters, total));
    if dice.level > 1 && dice.between(0, 2) == 0 {
        vec![source, ("decode", format!("0.{:03}", dice.between(1, 999))), ("length", length.to_string())]
    } else {
        vec![source, ("message", dice.message(letters, length))]
    }
}

/// What is known once some symbols are read.
struct Stage {
    low: Rational,
    high: Rational,
    width: Rational,
    /// The rescaled number, when decoding.
    rest: Option<Rational>,
}

struct Narrowing {
    source: Source,
    model: Arc<Model>,
    message: Vec<usize>,
    number: Option<Rational>,
    stages: Vec<OnceLock<Stage>>,
    /// The slices at the start, and after each symbol if that matters.
    bars: Vec<Strip<'static>>,
}

fn decode(problem: &Problem, source: &Source, model: &Model, number: &Rational) -> Result<Vec<usize>> {
    let stop = problem.optional(&STOP, |text| match message::read(text, &source.symbols)?[..] {
        [symbol] => Ok(symbol),
        _ => Err(msg::one_symbol_only().into()),
    })?;
    let length = problem.optional(&LENGTH, |text| {
        let length = number::bounded(text, 1, Limit::Message)?;
        if length > model.longest() { Err(Limit::IntervalBits.into()) } else { Ok(length) }
    })?;
    if stop.or(length).is_none() {
        return Err(input::Error::from(msg::length_or_stop()).in_key(LENGTH.name));
    }
    let most = length.unwrap_or(model.longest().min(Limit::Message.max()));
    let message = model.decode(number, most, stop);
    if length.is_none() && message.last().copied() != stop {
        return Err(input::Error::from(msg::stop_never_comes(most)).in_key(STOP.name));
    }
    Ok(message)
}

fn read_message(text: &str, source: &Source, model: &Model) -> Result<Vec<usize>> {
    let message = message::read(text, &source.symbols)?;
    if message.len() > model.longest() {
        return Err(Limit::IntervalBits.into());
    }
    let impossible = |&at: &usize| model.slice(message[..at].last().copied(), message[at]).width.is_zero();
    match (0..message.len()).find(impossible) {
        Some(at) => Err(msg::impossible_in_message(quoted(&source.symbols[message[at]]), at + 1).into()),
        None => Ok(message),
    }
}

/// ⌈−log₂ width⌉ + 1: the bits in the codeword of an interval.
fn codeword_length(width: &Rational) -> Option<usize> {
    width.is_positive().then(|| ceil_log(2, width.denom().magnitude(), width.numer().magnitude()) + 1)
}

/// The first `length` bits of a midpoint.
fn codeword(middle: &Rational, length: &Rational) -> Option<Value> {
    let length = usize::try_from(length.to_integer()).ok().filter(|&length| length <= Limit::IntervalBits.max())?;
    in_unit_interval(middle).then(|| Value::Digits(leading_digits(middle, 2, length)))
}

fn put_interval(solution: &mut Solution, model: &Model, interval: Interval) {
    let (low, high) = model.ends(&interval);
    let middle = Value::from(model.fraction(&interval.low * 2u8 + &interval.width, &interval.scale * 2u8));
    let (length, ends) = (interval.information() + 1, [Value::from(&low), Value::from(&high)]);
    let both = Value::list(ends.clone());
    solution.presentation.headline.push(Kind::Interval.written(&both, 0));
    solution.put(&INTERVAL, both);
    solution.put(&LOW, ends[0].clone());
    solution.put(&HIGH, ends[1].clone());
    solution.put(&WIDTH, model.fraction(interval.width.clone(), interval.scale.clone()));
    solution.put(&MIDPOINT, middle.clone());
    solution.put(&TAG, middle);
    solution.presentation.evidence.push((TAG.name, msg::any_number_inside()));
    solution.lead(&CODEWORD, Value::Digits(interval.middle_bits(length)));
    solution.put(&CODEWORD_LENGTH, length);
    solution.put(&SHORTEST, Value::Digits(interval.shortest()));
    solution.marking.interval = Some([low, high]);

    for (end, spec) in [&LOW, &HIGH].into_iter().enumerate() {
        solution.pitfalls.derive(spec, &[&INTERVAL], move |interval| interval[0].items().get(end).copied().cloned());
    }
    solution.pitfalls.formula(&HIGH, &[&LOW, &WIDTH], |given| Some(exact::sum(&given[0], &given[1])));
    solution.pitfalls.formula(&WIDTH, &[&LOW, &HIGH], |ends| Some(exact::difference(&ends[1], &ends[0])));
    solution
        .pitfalls
        .formula(&MIDPOINT, &[&LOW, &HIGH], |ends| exact::quotient(&exact::sum(&ends[0], &ends[1]), &whole(2)));
    solution.pitfalls.derive(&TAG, &[&LOW, &HIGH], |ends| Some(Value::list(ends.to_vec())));
    solution.pitfalls.derive(&INTERVAL, &[&LOW, &HIGH], |ends| Some(Value::list(ends.to_vec())));
    solution
        .pitfalls
        .derive(&CODEWORD_LENGTH, &[&WIDTH], |width| codeword_length(&width[0].fraction()?).map(Value::from));
    solution.pitfalls.derive(&CODEWORD_LENGTH, &[&CODEWORD], |word| Some(word[0].string()?.len().into()));
    solution.pitfalls.derive(&CODEWORD, &[&MIDPOINT, &CODEWORD_LENGTH], |given| {
        codeword(&given[0].fraction()?, &given[1].fraction()?)
    });
    let (shorter, start) = (interval.clone(), Interval { width: BigUint::zero(), ..interval });
    solution
        .pitfalls
        .slip(&CODEWORD, msg::slip_one_bit_short(), move || Some(Value::Digits(shorter.middle_bits(length - 1))));
    solution
        .pitfalls
        .slip(&CODEWORD, msg::slip_start_not_middle(), move || Some(Value::Digits(start.middle_bits(length))));
    solution.pitfalls.slip(&CODEWORD_LENGTH, msg::slip_one_bit_short(), move || Some((length - 1).into()));
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let source = typed.source;
    let memory = problem.has(&TRANSITIONS).then(|| problem.transitions(Some(&source.symbols))).transpose()?;
    solution.commentary.notes.extend(memory.iter().flat_map(|table| table.notes.clone()));
    let transitions = memory.map_or_else(Vec::new, |memory| memory.rows);
    let model = Arc::new(Model::new(&source.weights, &transitions)?);
    let number = problem.optional(&DECODE, |text| {
        let (number, could_be_binary) = input::code::unit_number(text)?;
        solution.commentary.notes.extend(could_be_binary.then(|| msg::read_as_decimal(quoted(text))));
        Ok(number)
    })?;
    let message = match &number {
        Some(number) => decode(problem, &source, &model, number)?,
        None => problem.required(&MESSAGE, |text| read_message(text, &source, &model))?,
    };
    let written = Value::Symbols(message::write(&message, &source.symbols));
    solution.presentation.headline.extend(number.as_ref().map(|_| DECODED.brief(&written)));
    solution.put_unless_given(&DECODED, written, number.is_none());
    put_interval(&mut solution, &model, model.interval(None, &message));
    let width = width_for(source.len(), 2);
    solution.compression = Some(Compression::of_message(message.len(), width, &CODEWORD_LENGTH).lettered("l"));
    worked::work_out(&mut solution, model.clone(), &message);
    if transitions.is_empty() {
        solution.pitfalls.rival_order();
    }
    solution.commentary.state(Convention::reworded(msg::convention_typed(), [msg::clause_as_given()]));
    solution.commentary.state(msg::convention_half_open());
    let steps =
        message.len().min(MOST_STEPS).min((model.longest() / (Limit::IntervalBits.max() / MOST_STEP_BITS)).max(1));
    solution.commentary.notes.extend((steps < message.len()).then(|| msg::first_steps_only(steps)));
    let bars =
        [&source.weights].into_iter().chain(&transitions).map(|row| Strip::shares(&source.symbols, row)).collect();
    let stages = (0..=steps).map(|_| OnceLock::new()).collect();
    Ok(solution.shown_by(Narrowing { source, model, message, number, stages, bars }))
}

fn natural(value: &Rational) -> Text {
    Text::number(value, Form::Natural)
}

impl Narrowing {
    fn stage(&self, read: usize) -> &Stage {
        self.stages[read].get_or_init(|| {
            let interval = self.model.interval(None, &self.message[..read]);
            let (low, high) = self.model.ends(&interval);
            let rest = self.number.as_ref().map(|number| self.model.rest(number, &self.message[..read]));
            Stage { low, high, width: self.model.fraction(interval.width, interval.scale), rest }
        })
    }

    fn name(&self, position: usize) -> Text {
        Text::symbol(&self.source.symbols[self.message[position]])
    }

    /// The symbol on which the slices at a position depend.
    fn context(&self, position: usize) -> Option<usize> {
        self.message[..position].last().copied().filter(|_| self.model.has_memory())
    }

    fn slice(&self, context: Option<usize>, symbol: usize) -> (Rational, Rational) {
        self.model.ends(&self.model.slice(context, symbol))
    }

    fn rest(&self, read: usize) -> Option<Text> {
        self.stage(read).rest.as_ref().map(natural)
    }

    fn bounds(&self, focus: Focus) -> Block<'_> {
        let mut headers = vec![formula!("n"), formula!("x"), msg::column_low(), msg::column_high(), msg::value_width()];
        headers.splice(1..1, self.number.as_ref().map(|_| formula!("r")));
        Block::table(headers, focus.step, focus.selected, |row| {
            let stage = self.stage(row + 1);
            let mut cells = vec![(row + 1).into(), self.name(row).toned(Tone::Word)];
            cells.splice(1..1, self.rest(row));
            cells.extend([&stage.low, &stage.high, &stage.width].map(natural));
            cells
        })
    }

    /// Where the interval is cut between one symbol and the next, once `read` symbols are read.
    fn cuts(&self, read: usize) -> Vec<Text> {
        let stage = self.stage(read);
        let cut = |symbol: usize| natural(&(&stage.low + &stage.width * self.slice(self.context(read), symbol).1));
        if self.source.len() > MOST_CUT { Vec::new() } else { (0..self.source.len() - 1).map(cut).collect() }
    }

    fn zoom(&self, focus: Focus) -> Block<'_> {
        let most = if focus.selected.is_some() { BARS_IN_SIGHT.0 } else { BARS_IN_SIGHT.1 };
        let first = (focus.selected.unwrap_or(0).min(focus.step) + 3).saturating_sub(most);
        let last = focus.step.min(first + most);
        let bar = |read: usize| Strip {
            ends: Some((natural(&self.stage(read).low), natural(&self.stage(read).high))),
            segments: Cow::Borrowed(&self.bars[self.context(read).map_or(0, |symbol| symbol + 1)].segments),
            naming: Naming::Symbols,
            cuts: if focus.selected.is_none() { self.cuts(read) } else { Vec::new() },
            lit: self.message[..focus.step].get(read).copied(),
            zooms: read < last,
        };
        Block::Strips((first..=last).map(bar).collect())
    }

    fn slices(&self, focus: Focus) -> Vec<Block<'_>> {
        let position = focus.selected.filter(|&position| position < focus.step);
        let context = self.context(position.unwrap_or(0));
        let headers = vec![formula!("x"), formula!("p"), msg::column_slice()];
        let table = Block::table(headers, self.source.len(), position.map(|at| self.message[at]), move |symbol| {
            let (start, end) = self.slice(context, symbol);
            vec![
                Text::symbol(&self.source.symbols[symbol]),
                natural(&(&end - &start)),
                Text::interval(natural(&start), natural(&end)),
            ]
        });
        let heading = self.model.has_memory().then(|| {
            context.map_or_else(msg::slices_at_start, |symbol| {
                msg::slices_after(Text::symbol(&self.source.symbols[symbol]))
            })
        });
        heading.map(Block::Line).into_iter().chain([table]).collect()
    }
}

impl Working for Narrowing {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_bounds(), msg::view_intervals(), msg::view_slices()]
    }

    fn outline(&self) -> Vec<Chapter> {
        vec![Chapter::View(2), Chapter::Steps, Chapter::View(0), Chapter::View(1)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.bounds(focus), BLANK, Block::Results],
            1 => vec![self.zoom(focus)],
            _ => self.slices(focus),
        }
    }

    fn steps(&self) -> usize {
        self.stages.len() - 1
    }

    fn reason(&self, done: usize) -> Text {
        let Some(position) = done.checked_sub(1) else {
            return self.rest(0).map_or_else(msg::start_arithmetic, msg::start_rescaling);
        };
        let (start, end) = self.slice(self.context(position), self.message[position]);
        let (slice, before, after) =
            (Text::interval(natural(&start), natural(&end)), self.stage(position), self.stage(done));
        match self.rest(position).zip(self.rest(done)) {
            Some((rest, next)) => {
                let rescaled =
                    formula!("r_{} = ({} − {})/({})", done, rest.clone(), natural(&start), natural(&(end - &start)));
                msg::step_rescale(rest, slice, self.name(position), formula!("{} → {}", rescaled, next))
            }
            None => msg::step_narrow(
                self.name(position),
                slice,
                natural(&before.low),
                natural(&before.width),
                Text::interval(natural(&after.low), natural(&after.high)),
            ),
        }
    }

    fn items(&self) -> usize {
        self.steps()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let symbol = *self.message[..self.steps()].get(done)?;
        let stage = self.stage(done + 1);
        Some(match self.rest(done) {
            Some(rest) => Move {
                prompt: msg::ask_symbol(rest),
                kind: Kind::Message,
                value: Value::Symbols(self.source.symbols[symbol].clone()),
                rule: msg::rule_symbol(),
            },
            None => Move {
                prompt: msg::ask_interval(self.name(done)),
                kind: Kind::Interval,
                value: Value::list([&stage.low, &stage.high]),
                rule: msg::start_arithmetic(),
            },
        })
    }
}
