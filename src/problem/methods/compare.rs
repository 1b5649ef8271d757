//! The six symbol codes of one source, side by side.

use std::sync::{Arc, OnceLock};

use super::{fano, fixed_length, huffman, shannon, shannon_fano_elias, truncated_binary};
use crate::exact::{Real, ratio};
use crate::input::Result;
use crate::problem::keys::*;
use crate::problem::results::sums;
use crate::problem::symbol_codes::declaration::SIX_LETTERS;
use crate::problem::symbol_codes::{self, Blocks, Coding, Family};
use crate::problem::values::*;
use crate::problem::view::{BLANK, Block, Focus, Plot};
use crate::problem::{Facts, Method, Problem, Solution, Working};
use crate::text::{Form, Text, Tone, formula, msg};

static CODES: [&Method; 6] = [
    &fano::METHOD,
    &shannon::METHOD,
    &shannon_fano_elias::METHOD,
    &huffman::METHOD,
    &truncated_binary::METHOD,
    &fixed_length::METHOD,
];

static COLUMNS: [&ValueSpec; 5] = [&MEAN_LENGTH, &EFFICIENCY, &KRAFT_SUM, &VARIANCE, &RATE];

values! {
    FANO_MEAN = "fano", value_fano_mean, "", Number, define_mean_length;
    SHANNON_MEAN = "shannon", value_shannon_mean, "", Number, define_mean_length;
    ELIAS_MEAN = "sfe", value_sfe_mean, "", Number, define_mean_length;
    HUFFMAN_MEAN = "huffman", value_huffman_mean, "", Number, define_mean_length;
    TRUNCATED_MEAN = "truncated", value_truncated_mean, "", Number, define_mean_length;
    FIXED_MEAN = "fixed", value_fixed_mean, "", Number, define_mean_length;
}

/// The method.
pub static METHOD: Method = Method {
    name: "compare",
    title: msg::method_compare,
    about: msg::about_compare,
    inputs: &[&SOURCE],
    options: &[&BLOCK, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&FANO_MEAN, &SHANNON_MEAN, &ELIAS_MEAN, &HUFFMAN_MEAN, &TRUNCATED_MEAN, &FIXED_MEAN, &ENTROPY],
    asks: &["entropy", "huffman", "fano", "shannon", "fixed"],
    example: SIX_LETTERS,
    solve,
    drill: |dice| vec![("source", dice.source())],
};

struct Comparison {
    codings: Vec<Arc<Coding>>,
    /// For each code, the values of `COLUMNS`.
    measures: Vec<Vec<Real>>,
    plot: OnceLock<Plot>,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    solution.lead(&ENTROPY, blocks.entropy);
    solution.work_out(&ENTROPY, sums::entropy(blocks.letters.clone()));
    solution.entropy_slips(&ENTROPY, blocks.letters);
    solution.convention = Some(msg::convention_defaults());
    let mut comparison = Comparison { codings: Vec::new(), measures: Vec::new(), plot: OnceLock::new() };
    for (method, spec) in CODES.iter().zip(METHOD.values) {
        let solved = of_one_code(problem, method).solve()?;
        let number = |spec: &ValueSpec| solved.value(spec.name).and_then(Value::real);
        comparison.measures.push(COLUMNS.into_iter().filter_map(number).collect());
        let mean = number(&MEAN_LENGTH).map_or(Value::Null, Value::from);
        if method.name == huffman::METHOD.name {
            solution.lead(spec, mean)
        } else {
            solution.put(spec, mean)
        }
        if let Facts::Coding(coding) = solved.facts {
            let lengths = coding.code.lengths();
            let unweighted = ratio(lengths.iter().sum::<usize>(), lengths.len());
            solution.slip(spec, msg::slip_unweighted(), move || Some((&unweighted).into()));
            solution.confusion(spec, &ENTROPY);
            solution.work_out(spec, coding.blocks.mean_length(lengths.into(), 2).named(formula!("L")));
            solution.fold(&[spec]);
            comparison.codings.push(coding);
        }
    }
    solution.facts = Facts::Compared(comparison.codings[0].clone());
    Ok(solution.shown_by(comparison))
}

/// The problem for one of the codes. Formulas and plots are about the comparison, so they stay behind.
fn of_one_code(problem: &Problem, method: &'static Method) -> Problem {
    let mut own = problem.under(method);
    COMMON.iter().for_each(|key| own.set(key, ""));
    own
}

/// The name of a code where room is short.
fn short_name(method: &Method) -> Text {
    match method.name {
        "sfe" => "SFE".into(),
        "truncated" => msg::column_truncated(),
        "fixed" => msg::column_fixed(),
        _ => (method.title)(),
    }
}

fn full_name(method: &Method) -> Text {
    (method.title)()
}

impl Comparison {
    /// A row for each code, with the first `columns` measures. `share` is the form of the efficiency.
    fn measures(&self, name: fn(&Method) -> Text, columns: usize, share: Form) -> Block<'_> {
        let mut headers =
            vec![msg::value_code(), formula!("L"), formula!("η"), formula!("K"), msg::value_variance(), formula!("R")];
        headers.truncate(1 + columns);
        let cell = move |(spec, number): (&&ValueSpec, &Real)| match spec.kind {
            Kind::Share => spec.number(number, share),
            _ if spec.name == KRAFT_SUM.name => spec.number(number, Form::Exact),
            _ => spec.number(number, Form::Decimal),
        };
        Block::table(headers, CODES.len(), None, move |row| {
            let cells = COLUMNS.iter().zip(&self.measures[row]).take(columns).map(cell);
            [name(CODES[row])].into_iter().chain(cells).collect()
        })
    }

    /// A row for each symbol, with its word in each code.
    fn words(&self, name: fn(&Method) -> Text, lit: Option<usize>) -> Block<'_> {
        let symbols = &self.codings[0].blocks.source.symbols;
        let headers = [formula!("x")].into_iter().chain(CODES.map(name)).collect();
        Block::table(headers, symbols.len(), lit, |row| {
            let words = self.codings.iter().map(|coding| Text::from(&coding.code.words[row]).toned(Tone::Word));
            [Text::symbol(&symbols[row])].into_iter().chain(words).collect()
        })
    }
}

impl Working for Comparison {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_measures(), msg::view_words(), msg::view_rate()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let blocks = &self.codings[0].blocks;
        match view {
            0 => {
                // For single symbols, R is L again.
                let columns = COLUMNS.len() - usize::from(blocks.size == 1);
                let name = if focus.selected.is_some() { short_name } else { full_name };
                vec![self.measures(name, columns, Form::PercentAlone), BLANK, Block::Results]
            }
            1 => vec![self.words(short_name, focus.selected)],
            _ => vec![
                Block::Line(msg::method_huffman()),
                Block::plot(&self.plot, || symbol_codes::rate_plot(blocks, Family::Huffman, 2)),
            ],
        }
    }

    fn blocks_for_scripts(&self, view: usize, _: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.measures(full_name, COLUMNS.len(), Form::Decimal)],
            1 => vec![self.words(|method| method.name.into(), None)],
            _ => Vec::new(),
        }
    }

    fn items(&self) -> usize {
        self.codings[0].order.len()
    }
}
