//! The six symbol codes of one source, side by side.

use std::sync::{Arc, OnceLock};

use super::{fano, fixed_length, huffman, shannon, shannon_fano_elias, truncated_binary};
use crate::exact::Real;
use crate::input::Result;
use crate::methods::shared::symbol_codes::declaration::SIX_LETTERS;
use crate::methods::shared::symbol_codes::{Algorithm, Blocks, Coded, Coding};
use crate::methods::shared::{entropy_slips, symbol_codes};
use crate::problem::keys::*;
use crate::problem::marking::{TiedValue, Ties};
use crate::problem::values::*;
use crate::problem::{Convention, Family, Method, Problem, Solution, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus, Plot};

/// One of the codes that are compared.
struct Entrant {
    method: &'static Method,
    algorithm: &'static dyn Algorithm,
    /// The value that holds its mean length.
    mean: &'static ValueSpec,
    /// Its name where room is short.
    short_name: fn() -> Text,
}

static CODES: [Entrant; 6] = [
    Entrant { method: &fano::METHOD, algorithm: &fano::Fano, mean: &FANO_MEAN, short_name: msg::method_fano },
    Entrant {
        method: &shannon::METHOD,
        algorithm: &shannon::Shannon,
        mean: &SHANNON_MEAN,
        short_name: msg::method_shannon,
    },
    Entrant {
        method: &shannon_fano_elias::METHOD,
        algorithm: &shannon_fano_elias::ShannonFanoElias,
        mean: &ELIAS_MEAN,
        short_name: || "SFE".into(),
    },
    Entrant {
        method: &huffman::METHOD,
        algorithm: &huffman::Huffman,
        mean: &HUFFMAN_MEAN,
        short_name: msg::method_huffman,
    },
    Entrant {
        method: &truncated_binary::METHOD,
        algorithm: &truncated_binary::TruncatedBinary,
        mean: &TRUNCATED_MEAN,
        short_name: msg::column_truncated,
    },
    Entrant {
        method: &fixed_length::METHOD,
        algorithm: &fixed_length::FixedLength,
        mean: &FIXED_MEAN,
        short_name: msg::column_fixed,
    },
];

static COLUMNS: [&ValueSpec; 5] = [&MEAN_LENGTH, &EFFICIENCY, &KRAFT_SUM, &VARIANCE, &RATE];

values! {
    FANO_MEAN = "fano", value_fano_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&fano::METHOD)).hinted(msg::about_fano).in_unit(CodeDigits);
    SHANNON_MEAN = "shannon", value_shannon_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&shannon::METHOD)).hinted(msg::about_shannon).in_unit(CodeDigits);
    ELIAS_MEAN = "sfe", value_sfe_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&shannon_fano_elias::METHOD)).hinted(msg::about_sfe).in_unit(CodeDigits);
    HUFFMAN_MEAN = "huffman", value_huffman_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&huffman::METHOD)).hinted(msg::about_huffman).in_unit(CodeDigits);
    TRUNCATED_MEAN = "truncated", value_truncated_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&truncated_binary::METHOD)).hinted(msg::about_truncated).in_unit(CodeDigits);
    FIXED_MEAN = "fixed", value_fixed_mean, "", Number, define_mean_length,
        asked(|_| ask_mean_length(&fixed_length::METHOD)).hinted(msg::about_fixed).in_unit(CodeDigits);
}

/// What `kraftbench solve compare` runs.
pub static METHOD: Method = Method {
    name: "compare",
    family: Family::SymbolCodes,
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

fn ask_mean_length(method: &Method) -> Text {
    msg::ask_mean_length_by((method.title)())
}

struct Comparison {
    codings: Vec<Arc<Coding>>,
    /// For each code, the values of `COLUMNS`.
    measures: Vec<Vec<Real>>,
    plot: OnceLock<Plot>,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let problem = &problem.keeping_source()?;
    let (mut solution, blocks) = Blocks::read(problem)?;
    solution.lead(&ENTROPY, blocks.entropy);
    solution.presentation.work_out(&ENTROPY, sums::entropy(blocks.letters.clone()));
    entropy_slips::record(&mut solution, &ENTROPY, blocks.letters);
    solution.commentary.state(Convention::reworded(msg::convention_defaults(), [msg::clause_any_tie()]));
    let mut comparison = Comparison { codings: Vec::new(), measures: Vec::new(), plot: OnceLock::new() };
    for &Entrant { method, algorithm, mean: spec, .. } in &CODES {
        let Coded { solution: solved, coding } = algorithm.solve(&problem.under(method))?;
        let number = |spec: &ValueSpec| solved.value(spec.name).and_then(Value::real);
        comparison.measures.push(COLUMNS.into_iter().filter_map(number).collect());
        let mean = number(&MEAN_LENGTH).map_or(Value::Null, Value::from);
        if method.name == huffman::METHOD.name {
            solution.lead(spec, mean)
        } else {
            solution.put(spec, mean)
        }
        let lengths = coding.code.lengths();

        solution.presentation.work_out(spec, coding.blocks.mean_length(lengths.into(), 2).named(formula!("L")));
        solution.presentation.fold(&[spec]);
        comparison.codings.push(coding);
    }
    solution.marking.ties = Arc::new(MeanLengths { fano: comparison.codings[0].clone() });
    Ok(solution.shown_by(comparison))
}

/// Of the six mean lengths, only Fano's depends on ties.
struct MeanLengths {
    fano: Arc<Coding>,
}

impl Ties for MeanLengths {
    fn tied_value(&self, name: &'static str, entry: Option<usize>) -> Option<TiedValue<'_>> {
        (name == FANO_MEAN.name).then_some(TiedValue { codes: &*self.fano, name: MEAN_LENGTH.name, entry })
    }
}

fn short_name(code: &Entrant) -> Text {
    (code.short_name)()
}

fn full_name(code: &Entrant) -> Text {
    (code.method.title)()
}

impl Comparison {
    /// A row for each code, with the first `columns` measures. `share` is the form of the efficiency.
    fn measures(&self, name: fn(&Entrant) -> Text, columns: usize, share: Form) -> Block<'_> {
        let mut headers =
            vec![msg::value_code(), formula!("L"), formula!("η"), formula!("K"), msg::value_variance(), formula!("R")];
        headers.truncate(1 + columns);
        let cell = move |(spec, number): (&&ValueSpec, &Real)| match spec.kind {
            Kind::Share => spec.number(number, share),
            _ if spec.is_fraction => spec.number(number, Form::Exact),
            _ => spec.number(number, Form::Decimal),
        };
        Block::table(headers, CODES.len(), None, move |row| {
            let cells = COLUMNS.iter().zip(&self.measures[row]).take(columns).map(cell);
            [name(&CODES[row])].into_iter().chain(cells).collect()
        })
    }

    /// A row for each symbol, with its word in each code.
    fn words(&self, name: fn(&Entrant) -> Text, lit: Option<usize>) -> Block<'_> {
        let symbols = &self.codings[0].blocks.source.symbols;
        let headers = [formula!("x")].into_iter().chain(CODES.iter().map(name)).collect();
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
                Block::plot(&self.plot, || symbol_codes::rate_plot(blocks, &huffman::Huffman, 2)),
            ],
        }
    }

    fn blocks_for_scripts(&self, view: usize, _: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.measures(full_name, COLUMNS.len(), Form::Decimal)],
            1 => vec![self.words(|code| code.method.name.into(), None)],
            _ => Vec::new(),
        }
    }

    fn items(&self) -> usize {
        self.codings[0].order.len()
    }
}
