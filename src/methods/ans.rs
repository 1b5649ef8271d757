//! Asymmetric numeral systems: the states that a message goes through, and the way back.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::exact::width_for;
use crate::input::source::{Sum, TypedSource};
use crate::input::{Error, Result, message, number, quoted};
use crate::limits::Limit;
use crate::problem::dice::{Dice, spaced};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::sizes::Compression;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Chapter, Convention, Drawn, Family, Method, Move, Problem, Solution, Working};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::ans::{Path, Slots};
use crate::view::{BLANK, Block, Focus, Strip};

static STATE_TO_DECODE: Key = Key::new("decode", msg::key_ans_decode, msg::help_ans_decode, Holds::Text).quotable();

values! {
    STATE = "state", value_state, "", Count, define_state,
        asked(|_| msg::ask_state());
    STATES = "states", value_states, "", States, define_states,
        asked(|_| msg::ask_states());
}

/// What `kraftbench solve ans` runs.
pub static METHOD: Method = Method {
    name: "ans",
    family: Family::Others,
    title: msg::method_ans,
    about: msg::about_ans,
    inputs: &[&SOURCE, &MESSAGE_TO_CODE, &STATE_TO_DECODE],
    options: &[&MESSAGE_LENGTH, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS],
    values: &[&STATES, &STATE, &DECODED, &ENCODED_LENGTH, &ORIGINAL_LENGTH, &COMPRESSION_RATIO, &GAIN_RATIO],
    asks: &["decoded", "states", "state"],
    example: &[("source", "a=5 b=2 c=1"), ("message", "cabaab")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (letters, total, length) = dice.by_level([(2, 4, 3), (3, 8, 4), (4, 10, 5)]);
    let counts = dice.parts(letters, total);
    let source = ("source", spaced(('a'..='z').zip(&counts).map(|(name, count)| format!("{name}={count}"))));
    // The first symbol of the source would leave the state at 0.
    let first = dice.between(1, letters - 1);
    let message: Vec<usize> = [first].into_iter().chain((1..length).map(|_| dice.between(0, letters - 1))).collect();
    if dice.level == 1 || dice.between(0, 2) > 0 {
        return vec![source, ("message", message.iter().map(|&symbol| char::from(b'a' + symbol as u8)).collect())];
    }
    let slots = Slots::new(counts.into_iter().map(Into::into).collect());
    let state = message.iter().fold(BigUint::zero(), |state, &symbol| slots.push(&state, symbol));
    vec![source, ("decode", state.to_string()), ("length", length.to_string())]
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Encoding,
    Decoding,
}

#[derive(Clone)]
struct Trace {
    symbols: Vec<String>,
    slots: Slots,
    path: Path,
    direction: Direction,
}

/// One symbol, and the states on both sides of it in the order of encoding.
struct Link<'a> {
    name: Text,
    count: &'a BigUint,
    start: &'a BigUint,
    before: &'a BigUint,
    after: &'a BigUint,
}

/// The counts as they were typed, since 4 2 2 and 2 1 1 give other states. Probabilities give the smallest counts.
fn slots_of(typed: &TypedSource) -> Slots {
    let source = &typed.source;
    let total = if let Sum::Counts(total) = &typed.sum { total } else { &source.total };
    Slots::new(source.weights.iter().map(|weight| weight * total / &source.total).collect())
}

fn encode(text: &str, symbols: &[String], slots: &Slots) -> Result<Path> {
    let message = message::read(text, symbols)?;
    if let Some(at) = message.iter().position(|&symbol| slots.counts[symbol].is_zero()) {
        return Err(msg::impossible_in_message(quoted(&symbols[message[at]]), at + 1).into());
    }
    Ok(slots.encode(message)?)
}

fn decode(problem: &Problem, state: BigUint, slots: &Slots) -> Result<Path> {
    let length = problem.optional(&LENGTH, |text| number::bounded(text, 1, Limit::SequenceLength))?;
    let length = length.ok_or_else(|| Error::from(msg::ans_needs_length(LENGTH.mention())).in_key(LENGTH.name))?;
    slots.decode(state, length).map_err(|limit| Error::from(limit).in_key(STATE_TO_DECODE.name))
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let slots = slots_of(&typed);
    if matches!(typed.sum, Sum::Probabilities(_)) {
        solution.commentary.notes.push(msg::ans_counts_from_probabilities(slots.total()));
    }
    let symbols = typed.source.symbols;
    let (direction, path) = match problem.optional(&STATE_TO_DECODE, number::natural)? {
        Some(state) => (Direction::Decoding, decode(problem, state, &slots)?),
        None => (Direction::Encoding, problem.required(&MESSAGE, |text| encode(text, &symbols, &slots))?),
    };
    solution.commentary.notes.extend((!path.states[0].is_zero()).then(|| msg::ans_state_left(&path.states[0])));
    solution.commentary.notes.extend(unseen_start(&path, &symbols));
    solution.commentary.state(Convention::reworded(
        msg::convention_ans(slots.total()),
        [msg::clause_first_state(), msg::clause_as_given()],
    ));
    let trace = Trace { symbols, slots, path, direction };
    trace.put_values(&mut solution);
    trace.put_sizes(&mut solution);
    match direction {
        Direction::Encoding => trace.mark_encoding(&mut solution),
        Direction::Decoding => trace.mark_decoding(&mut solution),
    }
    solution.pitfalls.rival_order();
    Ok(solution.shown_by(trace))
}

/// Warns of the symbols that leave the state at 0, since the sizes count nothing for them.
fn unseen_start(path: &Path, symbols: &[String]) -> Option<Text> {
    let count = path.states[1..].iter().take_while(|state| state.is_zero()).count();
    (count > 0).then(|| msg::ans_unseen_start(count, Text::symbol(&symbols[path.message[0]])))
}

fn state_value(state: &BigUint) -> Value {
    state.clone().into()
}

impl Trace {
    fn len(&self) -> usize {
        self.path.message.len()
    }

    /// The link that a step deals with: decoding starts from the end.
    fn link(&self, step: usize) -> Link<'_> {
        let position = self.position(step);
        let symbol = self.path.message[position];
        Link {
            name: Text::symbol(&self.symbols[symbol]),
            count: &self.slots.counts[symbol],
            start: &self.slots.starts[symbol],
            before: &self.path.states[position],
            after: &self.path.states[position + 1],
        }
    }

    fn position(&self, step: usize) -> usize {
        if self.direction == Direction::Encoding { step } else { self.len() - 1 - step }
    }

    /// What is sent is the final state, in binary.
    fn put_sizes(&self, solution: &mut Solution) {
        solution.put(&ENCODED_LENGTH, (self.path.states[self.len()].bits() as usize).max(1));
        solution.presentation.work_out(&ENCODED_LENGTH, Worked::in_words(msg::worked_state_bits()));
        solution.presentation.fold(&[&ENCODED_LENGTH]);
        let width = width_for(self.symbols.len(), 2);
        solution.compression = Some(Compression::of_message(self.len(), width, &ENCODED_LENGTH));
    }

    fn put_values(&self, solution: &mut Solution) {
        let decoding = self.direction == Direction::Decoding;
        let state = state_value(&self.path.states[self.len()]);
        let written = Value::Symbols(message::write(&self.path.message, &self.symbols));
        solution.presentation.headline.push(if decoding { DECODED.brief(&written) } else { STATE.brief(&state) });
        solution.put_unless_given(&STATES, Value::list(self.path.states[1..].iter().map(state_value)), decoding);
        solution.put_unless_given(&STATE, state, decoding);
        solution.put_unless_given(&DECODED, written, !decoding);
    }

    fn mark_encoding(&self, solution: &mut Solution) {
        let (last, total) = (self.link(self.len() - 1), self.slots.total().clone());
        let [state, count, start] = [last.before, last.count, last.start].map(Clone::clone);
        let substitute = move |_: &Values| {
            vec![figures!("{}·{} + {} + {}", &state / &count, total.clone(), start.clone(), &state % &count)]
        };
        let worked = Worked::new(formula!("q·M + c + r"), substitute).named(formula!("x"));
        solution.presentation.work_out(&STATE, worked.remarking(msg::worked_last_state(last.before, last.count)));
        // The table gives them, one per row.
        solution.presentation.fold(&[&STATES]);
        solution.pitfalls.derive(&STATE, &[&STATES], |states| states[0].items().last().copied().cloned());
        solution.pitfalls.spoils(&STATES, &STATE);

        let mut backwards = self.clone();
        backwards.path.message.reverse();
        let mut from_ends = self.clone();
        from_ends.slots.starts.remove(0);
        from_ends.slots.starts.push(self.slots.total().clone());
        for spec in [&STATE, &STATES] {
            let (backwards, from_ends) = (backwards.clone(), from_ends.clone());
            solution.pitfalls.rival_value(spec, msg::rival_backwards(), move || backwards.encoded_again(spec));
            solution.pitfalls.slip(spec, msg::slip_own_count_included(), move || from_ends.encoded_again(spec));
        }
    }

    /// The state or the states, once the message or the slots have been altered.
    fn encoded_again(&self, spec: &ValueSpec) -> Option<Value> {
        let states = self.slots.encode(self.path.message.clone()).ok()?.states;
        let mut values = states[1..].iter().map(state_value);
        if spec.name == STATE.name { values.next_back() } else { Some(Value::list(values)) }
    }

    fn mark_decoding(&self, solution: &mut Solution) {
        let as_found: Vec<usize> = self.path.message.iter().rev().copied().collect();
        let as_found = Value::Symbols(message::write(&as_found, &self.symbols));
        solution.pitfalls.rival_value(&DECODED, msg::rival_order_found(), move || Some(as_found.clone()));
    }

    fn states_table(&self, focus: Focus) -> Block<'_> {
        let total = self.slots.total();
        let headers = match self.direction {
            Direction::Encoding => ["n", "x", "s", "f", "c", "q", "r"],
            Direction::Decoding => ["n", "x", "q", "r", "s", "f", "c"],
        };
        let headers = headers.map(Text::notation).into_iter().chain([msg::column_new_state()]).collect();
        Block::table(headers, focus.step, focus.selected, move |step| {
            let Link { name, count, start, before, after } = self.link(step);
            let symbol = [name.toned(Tone::Word), count.into(), start.into()];
            let division = |state: &BigUint, by: &BigUint| [Text::from(&(state / by)), Text::from(&(state % by))];
            let (from, middle, to) = match self.direction {
                Direction::Encoding => (before, [&symbol[..], &division(before, count)].concat(), after),
                Direction::Decoding => (after, [&division(after, total)[..], &symbol].concat(), before),
            };
            let first = [(self.position(step) + 1).into(), from.into()];
            first.into_iter().chain(middle).chain([Text::from(to).toned(Tone::Strong)]).collect()
        })
    }

    fn slots_view(&self, focus: Focus) -> Vec<Block<'_>> {
        let lit = focus.selected.filter(|&step| step < focus.step).map(|step| self.path.message[self.position(step)]);
        let headers = ["s", "f", "c"].map(Text::notation).into_iter().chain([msg::column_remainders()]).collect();
        let table = Block::table(headers, self.symbols.len(), lit, |symbol| {
            let (count, start) = (&self.slots.counts[symbol], &self.slots.starts[symbol]);
            let remainders = match u8::try_from(count) {
                Ok(0) => "∅".into(),
                Ok(1) => start.into(),
                _ => msg::from_first_to_last(start, &(start + count - 1u8)),
            };
            vec![Text::symbol(&self.symbols[symbol]), count.into(), start.into(), remainders]
        });
        let ends = Some((0usize.into(), self.slots.total().into()));
        vec![table, BLANK, Block::Strips(vec![Strip { lit, ends, ..Strip::shares(&self.symbols, &self.slots.counts) }])]
    }

    fn rule(&self) -> Text {
        if self.direction == Direction::Encoding { msg::rule_ans() } else { msg::rule_ans_decode() }
    }
}

impl Working for Trace {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_states(), msg::view_remainders()]
    }

    fn printed(&self) -> Vec<usize> {
        vec![1, 0]
    }

    fn outline(&self) -> Vec<Chapter> {
        vec![Chapter::View(1), Chapter::Steps, Chapter::View(0)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        if view > 0 {
            return self.slots_view(focus);
        }
        let legend = if self.direction == Direction::Encoding { msg::legend_ans() } else { msg::legend_ans_decode() };
        vec![self.states_table(focus), Block::Line(legend.toned(Tone::Dim)), BLANK, Block::Results]
    }

    fn steps(&self) -> usize {
        self.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(step) = done.checked_sub(1) else { return self.rule() };
        let (Link { name, count, start, before, after }, total) = (self.link(step), self.slots.total());
        let (quotient, rank) = (&(before / count), &(before % count));
        let in_small = formula!("{} = {}·{} + {}", before, quotient, count, rank);
        match self.direction {
            Direction::Encoding => {
                msg::step_ans(name, in_small, formula!("{}·{} + {} + {} = {}", quotient, total, start, rank, after))
            }
            Direction::Decoding => {
                let remainder = &(after % total);
                let division = formula!("{} = {}·{} + {}", after, quotient, total, remainder);
                let back = formula!("{}·{} + {} − {} = {}", quotient, count, remainder, start, before);
                msg::step_ans_decode(division, name, back)
            }
        }
    }

    fn items(&self) -> usize {
        self.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let link = (done < self.len()).then(|| self.link(done))?;
        let (prompt, next) = match self.direction {
            Direction::Encoding => (msg::move_ans(link.before, link.name), link.after),
            Direction::Decoding => (msg::move_ans_decode(link.after), link.before),
        };
        Some(Move { prompt, kind: Kind::Count, value: state_value(next), rule: self.rule() })
    }
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    fn value(name: &str, keys: &[(&str, &str)]) -> String {
        match problem("ans", keys).solve() {
            Ok(solution) => english(&solution.value(name).unwrap().text(20)),
            Err(error) => english(&error.message),
        }
    }

    #[test]
    fn counts_are_taken_as_typed() {
        assert_eq!(value("states", &[("source", "2 1 1"), ("message", "bacab")]), "2 4 19 37 150");
        assert_eq!(value("state", &[("source", "1/2 1/4 1/4"), ("message", "bacab")]), "150");
        assert_eq!(value("states", &[("source", "4 2 2"), ("message", "bacab")]), "4 8 38 74 300");
    }

    #[test]
    fn a_state_gives_its_message_back_whatever_its_size() {
        for message in ["aab".to_string(), "cabacca".repeat(20)] {
            let state = problem("ans", &[("source", "5 2 1"), ("message", &message)]).solve().unwrap();
            let state = state.value("state").unwrap().fraction().unwrap().to_string();
            let length = message.len().to_string();
            assert_eq!(value("decoded", &[("source", "5 2 1"), ("decode", &state), ("length", &length)]), message);
        }
    }

    #[test]
    fn symbols_that_leave_the_state_at_zero_are_pointed_out() {
        let notes = |keys: &[(&str, &str)]| -> String {
            problem("ans", keys).solve().unwrap().commentary.notes.iter().map(english).collect()
        };
        assert!(notes(&[("source", "5 2 1"), ("message", &"a".repeat(20))]).contains("with a, 20 times"));
        assert!(notes(&[("source", "0 2 1"), ("message", "bcb")]).contains("with b, 1 time,"));
        assert!(notes(&[("source", "5 2 1"), ("decode", "5"), ("length", "4")]).contains("with a, 3 times"));
        assert_eq!(notes(&[("source", "5 2 1"), ("message", "baaa")]), "");
    }

    #[test]
    fn what_cannot_be_coded_is_refused() {
        assert!(value("state", &[("source", "2 0 1"), ("message", "ab")]).contains("“b”"));
        assert!(value("state", &[("source", "2 1"), ("decode", "7")]).contains("length"));
        assert!(value("state", &[("source", "1 1"), ("message", &"b".repeat(4000))]).contains("the limit is"));
    }
}
