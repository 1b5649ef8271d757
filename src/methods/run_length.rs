//! Run-length coding.

use crate::exact::width_for;
use crate::input::Result;
use crate::methods::shared::phrase_coders::tokens::{Cost, PAIRS, token_value};
use crate::methods::shared::phrase_coders::{self, Coder, Phrases, tokens};
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::{Drawn, Family, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::dictionary::Pair;
use crate::theory::run_length;

static RUNS: ValueSpec = PAIRS.asked(|_| msg::ask_runs());

/// What `kraftbench solve rle` runs.
pub static METHOD: Method = Method {
    name: "rle",
    family: Family::Others,
    title: msg::method_rle,
    about: msg::about_rle,
    inputs: &[&MESSAGE_TO_CODE, &DECODE],
    options: &[&SYMBOL_BITS],
    values: &[&RUNS, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "tokens", "encoded_length"],
    example: &[("message", "aaaaaaabbbbcaaaaaadddddddd")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (runs, letters, longest) = dice.by_level([(3, 2, 5), (5, 3, 7), (7, 4, 9)]);
    let mut letter = 0;
    let run = |_| {
        letter = (letter + dice.between(1, letters - 1)) % letters;
        char::from(b'a' + letter as u8).to_string().repeat(dice.between(1, longest))
    };
    vec![("message", (0..runs).map(run).collect())]
}

struct Runs(Phrases<Pair>);

fn solve(problem: &Problem) -> Result<Solution> {
    let token = |numbers: &[usize], symbol| (numbers[0], symbol);
    let impossible = |position, _| msg::impossible_run(position);
    let decode = |text: &str| tokens::decoded(&tokens::read(text, 1)?, token, run_length::decode, impossible);
    let phrases =
        problem.optional(&DECODE, decode)?.map_or_else(|| tokens::encoded(problem, run_length::encode), Ok)?;
    let longest = phrases.parsing.tokens.iter().map(|(count, _)| *count).max().unwrap_or(1);
    let symbol_bits = problem.literal_bits(phrases.symbols.len())?;
    let coder = Runs(phrases);
    let mut solution = Solution::default();
    solution.commentary.state(msg::convention_runs());
    tokens::put_tokens(&mut solution, &coder, &PAIRS, Cost::fixed(&coder, width_for(longest + 1, 2), symbol_bits));
    Ok(phrase_coders::traced_by(solution, coder))
}

impl Coder for Runs {
    type Token = Pair;

    fn phrases(&self) -> &Phrases<Pair> {
        &self.0
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        let (count, symbol) = self.0.parsing.tokens[phrase];
        (PAIRS.kind, Value::list([token_value(&self.0, &[count], symbol)]))
    }

    fn headers(&self) -> Vec<Text> {
        vec![formula!("n"), msg::column_run(), msg::column_token()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        vec![(row + 1).into(), self.0.phrase(row), self.output(row).1.text(1).toned(Tone::Word)]
    }

    fn rule(&self) -> Text {
        if self.0.decoding { msg::rule_runs_decode() } else { msg::about_rle() }
    }

    fn step(&self, phrase: usize) -> Text {
        let span = self.0.parsing.span(phrase);
        msg::step_run(self.output(phrase).1.text(1), span.len(), self.0.symbol(self.0.parsing.message[span.start]))
    }
}
