//! The six symbol codes of one source, side by side.

use std::sync::{Arc, OnceLock};

use super::symbol_codes::{ELIAS, FANO, FIXED, HUFFMAN, SHANNON, SIX_LETTERS, TRUNCATED};
use crate::exact::ratio;
use crate::input::Result;
use crate::problem::coding::{self, Blocks, Coding, Family};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::view::{BLANK, Block, Focus, Plot};
use crate::problem::{Facts, Method, Problem, Solution, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};

static CODES: [&Method; 6] = [&FANO, &SHANNON, &ELIAS, &HUFFMAN, &TRUNCATED, &FIXED];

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
    figures: Vec<Vec<Text>>,
    plot: OnceLock<Plot>,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    solution.lead(&ENTROPY, blocks.entropy);
    solution.work_out(&ENTROPY, sums::entropy(blocks.letters.clone()));
    solution.entropy_slips(&ENTROPY, blocks.letters);
    solution.convention = Some(msg::convention_defaults());
    let mut comparison = Comparison { codings: Vec::new(), figures: Vec::new(), plot: OnceLock::new() };
    for (method, spec) in CODES.iter().zip(METHOD.values) {
        let solved = problem.under(method).solve()?;
        let number = |spec: &ValueSpec| solved.value(spec.name).and_then(Value::real);
        let columns = [
            (&MEAN_LENGTH, Form::Decimal),
            (&EFFICIENCY, Form::Decimal),
            (&KRAFT_SUM, Form::Exact),
            (&VARIANCE, Form::Decimal),
            (&RATE, Form::Decimal),
        ];
        let cells = columns.into_iter().filter_map(|(spec, form)| Some(spec.number(&number(spec)?, form)));
        comparison.figures.push([(method.title)()].into_iter().chain(cells).collect());
        let mean = number(&MEAN_LENGTH).map_or(Value::Null, Value::from);
        if method.name == HUFFMAN.name {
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

impl Working for Comparison {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_measures(), msg::view_words(), msg::view_rate()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let blocks = &self.codings[0].blocks;
        match view {
            0 => {
                let mut headers =
                    vec![msg::value_code(), formula!("L"), formula!("η"), formula!("K"), msg::value_variance()];
                // For single symbols R is L again; it stays in the tables that are printed, which scripts read.
                headers.extend((blocks.size > 1 || focus.selected.is_none()).then(|| formula!("R")));
                vec![Block::table(headers, CODES.len(), None, |row| self.figures[row].clone()), BLANK, Block::Results]
            }
            1 => {
                let headers = ["x"].into_iter().chain(CODES.map(|method| method.name)).map(Text::from).collect();
                vec![Block::table(headers, blocks.source.len(), focus.selected, |row| {
                    let words = self.codings.iter().map(|coding| Text::from(&coding.code.words[row]).toned(Tone::Word));
                    [Text::symbol(&blocks.source.symbols[row])].into_iter().chain(words).collect()
                })]
            }
            _ => vec![
                Block::Line(msg::method_huffman()),
                Block::plot(&self.plot, || coding::rate_plot(blocks, Family::Huffman, 2)),
            ],
        }
    }

    fn items(&self) -> usize {
        self.codings[0].order.len()
    }
}
