//! Information and entropy, the grouping axiom, and the binary entropy curve.

mod geometric;
mod message;

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;
use num_traits::Zero;

use crate::exact::{LogSum, Rational, Real, ratio, whole, width_for};
use crate::input::{self, Error, Result, quoted};
use crate::limits::Limit;
use crate::methods::shared::entropy_slips;
use crate::methods::shared::extension::{self, ENTROPY_OF_BLOCKS};
use crate::methods::shared::stream::{EMITTED, SYMBOL_RATE, Stream};
use crate::methods::shared::symbol_codes::declaration::SIX_LETTERS;
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Family, Method, Problem, Solution, Working, sums};
use crate::text::{Form, Text, formula, msg};
use crate::theory::source::{self, Source};
use crate::view::axis::Axis;
use crate::view::{BLANK, Block, Focus, Plot, Series, Stroke};

const CURVE_POINTS: usize = 64;

static PARTITION: Key =
    Key::new("partition", msg::key_partition, msg::help_partition, Holds::Text).stated_as(|_| msg::data_groups());
static EXTENSION: Key =
    Key::new("block", msg::key_block, msg::help_extension, Holds::Whole(1)).stated_as(|_| msg::data_block());

values! {
    MAX_ENTROPY = "max_entropy", value_max_entropy, "log₂N", Bits, define_max_entropy,
        asked(|_| msg::ask_max_entropy());
    SOURCE_REDUNDANCY = "source_redundancy", value_source_redundancy, "", Share, define_source_redundancy,
        asked(|_| msg::ask_source_redundancy()).in_unit(ShareOf(&MAX_ENTROPY));
    SOURCE_EFFICIENCY = "source_efficiency", value_source_efficiency, "", Share, define_source_efficiency,
        asked(|_| msg::ask_source_efficiency());
    MESSAGE_INFORMATION = "message_information", value_message_information, "", Bits, define_message_information,
        asked(|_| msg::ask_message_information());
    BETWEEN = "group_entropy", value_group_entropy, "", Bits, define_group_entropy,
        asked(|_| msg::ask_group_entropy());
    WITHIN = "within_entropy", value_within_entropy, "", Bits, define_within_entropy,
        asked(|_| msg::ask_within_entropy());
}

/// What `kraftbench solve entropy` runs.
pub static METHOD: Method = Method {
    name: "entropy",
    family: Family::Information,
    title: msg::method_entropy,
    about: msg::about_entropy,
    inputs: &[&SOURCE],
    options: &[&PARTITION, &MESSAGE, &NORMALIZE, &ALPHABET, &TEXT, &EXTENSION, &SYMBOL_RATE, &EMITTED],
    values: &[
        &ENTROPY_OF_BLOCKS,
        &MAX_ENTROPY,
        &INFORMATION,
        &SOURCE_REDUNDANCY,
        &BETWEEN,
        &WITHIN,
        &SOURCE_EFFICIENCY,
        &MESSAGE_INFORMATION,
    ],
    asks: &[
        "information",
        "entropy",
        "max_entropy",
        "source_redundancy",
        "group_entropy",
        "within_entropy",
        "message_information",
    ],
    example: SIX_LETTERS,
    solve,
    drill: |dice| vec![("source", dice.source())],
};

/// Some symbols, their weight, and the entropy of the choice among them.
struct Group {
    members: Vec<usize>,
    weight: BigUint,
    entropy: LogSum,
}

struct Entropy {
    source: Source,
    entropy: Real,
    groups: Vec<Group>,
    grouping: Text,
    /// The extended source, if the problem has blocks.
    blocks: Option<Source>,
    curve: OnceLock<Plot>,
}

/// Reads groups apart by `|`, `;` or lines. The symbols left out make one more group.
fn read_partition(text: &str, source: &Source) -> Result<Vec<Group>> {
    let mut placed = vec![false; source.len()];
    let mut groups = Vec::new();
    for part in text.split(['|', ';', '\n', '}', '{']).filter(|part| part.chars().any(|glyph| !" ,".contains(glyph))) {
        Limit::SourceBits.check(groups.len() * source.len() * 16)?;
        let members = input::message::read(part, &source.symbols).map_err(|error| Error::from(error.message))?;
        if let Some(&twice) = members.iter().find(|&&symbol| std::mem::replace(&mut placed[symbol], true)) {
            return Err(msg::repeated_symbol(quoted(&source.symbols[twice])).into());
        }
        groups.push(members);
    }
    groups.push((0..source.len()).filter(|&symbol| !placed[symbol]).collect());
    let group = |members: Vec<usize>| {
        let weights = source.weights_in(&members);
        let weight: BigUint = weights.iter().sum();
        (!weight.is_zero()).then(|| Group { entropy: source::entropy(&weights), members, weight })
    };
    Ok(groups.into_iter().filter_map(group).collect())
}

fn solve(problem: &Problem) -> Result<Solution> {
    if let Some(law) = problem.optional(&SOURCE, input::law::geometric)?.flatten() {
        return geometric::solve(problem, law);
    }
    let (mut solution, typed) = Solution::of_source(problem)?;
    let source = typed.source;
    let (entropy, most) = (source.entropy(), LogSum::log2(&whole(source.len())));
    solution.lead(&ENTROPY, entropy.clone());
    solution.lead(&MAX_ENTROPY, most.clone());
    let shared = Arc::new(source.clone());
    work_out(&mut solution, shared.clone());
    solution.put(
        &INFORMATION,
        Value::by_symbol(&source.symbols, (0..source.len()).map(|symbol| source.surprise(symbol).into())),
    );
    solution.put(
        &SOURCE_REDUNDANCY,
        if source.len() == 1 { Value::Null } else { Real::quotient(&most.minus(&entropy), &most).into() },
    );
    solution.pitfalls.formula(&SOURCE_REDUNDANCY, &[&ENTROPY, &MAX_ENTROPY], |given| {
        num_traits::CheckedDiv::checked_div(&(&given[1] - &given[0]), &given[1])
    });
    let weighted = source.clone();
    solution.pitfalls.derive(&ENTROPY, &[&INFORMATION], move |given| mean_information(&weighted, &given[0]));
    entropy_slips::record(&mut solution, &ENTROPY, shared);
    let (count, shortfall) = (source.len(), most.minus(&entropy));
    solution.pitfalls.slip(&MAX_ENTROPY, msg::slip_whole_bits(), move || Some(width_for(count, 2).into()));
    let terms = source.clone();
    solution.pitfalls.slip(&INFORMATION, msg::slip_weighted(), move || {
        Some(Value::list((0..terms.len()).map(|symbol| contribution(&terms, symbol))))
    });
    solution.pitfalls.rival_value(&SOURCE_REDUNDANCY, msg::rival_shortfall(), move || Some(shortfall.clone().into()));
    solution.pitfalls.rival_order();
    put_efficiency(&mut solution, &entropy, source.len());
    message::put(&mut solution, problem, &source, &typed.sum)?;
    let groups = problem.optional(&PARTITION, |text| read_partition(text, &source))?.unwrap_or_default();
    let grouping = if groups.is_empty() { Text::EMPTY } else { put_grouping(&mut solution, &source, &groups) };
    let blocks = problem.optional(&EXTENSION, |text| {
        let size = input::number::bounded(text, 1, Limit::SequenceLength)?;
        let blocks = source.extension(size)?;
        extension::put(&mut solution, &blocks, size, source.len(), &entropy);
        Ok(blocks)
    })?;
    Stream::read(problem)?.put_information(&mut solution, &ENTROPY, &entropy);
    Ok(solution.shown_by(Entropy { source, entropy: entropy.into(), groups, grouping, blocks, curve: OnceLock::new() }))
}

/// The entropy that some figures for the information of each symbol lead to.
fn mean_information(source: &Source, information: &Value) -> Option<Value> {
    let mut mean = Rational::zero();
    for (symbol, bits) in information.items().into_iter().enumerate() {
        if source.weights.get(symbol).is_some_and(|weight| !weight.is_zero()) {
            mean += bits.fraction()? * source.probability(symbol);
        }
    }
    Some(mean.into())
}

/// Adds the entropies between and within groups, and returns the sentence that adds them up.
fn put_grouping(solution: &mut Solution, source: &Source, groups: &[Group]) -> Text {
    let between = source::entropy(&groups.iter().map(|group| group.weight.clone()).collect::<Vec<_>>());
    let within = groups.iter().fold(LogSum::from(Rational::zero()), |sum, group| {
        sum.plus(&group.entropy.times(&source.share(&group.weight)))
    });
    let decimal = |sum: &LogSum| Text::number(sum.clone(), Form::Decimal);
    let sentence = msg::grouping(decimal(&between), decimal(&within), Text::number(between.plus(&within), Form::Full));
    work_out_grouping(solution, source, groups);
    solution.put(&BETWEEN, between);
    solution.put(&WITHIN, within);
    solution.pitfalls.formula(&ENTROPY, &[&BETWEEN, &WITHIN], |parts| Some(&parts[0] + &parts[1]));
    solution.pitfalls.formula(&WITHIN, &[&ENTROPY, &BETWEEN], |given| Some(&given[0] - &given[1]));
    sentence
}

fn work_out(solution: &mut Solution, source: Arc<Source>) {
    let count = source.len();
    solution.presentation.work_out(&ENTROPY, sums::entropy(source));
    solution.presentation.work_out(&MAX_ENTROPY, Worked::new(None, move |_| vec![figures!("log₂{}", count)]));
    let redundancy = |known: &Values| vec![figures!("1 − {}/{}", known.figures(&ENTROPY), known.figures(&MAX_ENTROPY))];
    solution.presentation.work_out(&SOURCE_REDUNDANCY, Worked::new(formula!("1 − H/log₂N"), redundancy));
}

/// H/log₂N, which a lone symbol does not have. The redundancy says as much, so it stands for both in brief.
fn put_efficiency(solution: &mut Solution, entropy: &LogSum, count: usize) {
    let efficiency = (count > 1).then(|| Real::quotient(entropy, &LogSum::log2(&whole(count))));
    solution.put(&SOURCE_EFFICIENCY, efficiency.map_or(Value::Null, Value::from));
    let share = |known: &Values| vec![figures!("{}/{}", known.figures(&ENTROPY), known.figures(&MAX_ENTROPY))];
    solution.presentation.work_out(&SOURCE_EFFICIENCY, Worked::new(formula!("H/log₂N"), share));
    solution.presentation.fold(&[&SOURCE_EFFICIENCY]);
    solution.pitfalls.formula(&SOURCE_EFFICIENCY, &[&ENTROPY, &MAX_ENTROPY], |given| {
        num_traits::CheckedDiv::checked_div(&given[0], &given[1])
    });
    solution.pitfalls.formula(&SOURCE_EFFICIENCY, &[&SOURCE_REDUNDANCY], |given| Some(whole(1) - &given[0]));
    let over_whole_bits = (count > 1).then(|| entropy.times(&ratio(1, width_for(count, 2))));
    solution.pitfalls.rival_value(&SOURCE_EFFICIENCY, msg::rival_fixed_length_code(), move || {
        over_whole_bits.clone().map(Value::from)
    });
}

/// The two terms of the grouping axiom, which the view of the groups gives in brief.
fn work_out_grouping(solution: &mut Solution, source: &Source, groups: &[Group]) {
    let weights: Vec<BigUint> = groups.iter().map(|group| group.weight.clone()).collect();
    let between = Worked::new(formula!("−Σ P·log₂P"), move |_| sums::entropy_figures(&weights));
    solution.presentation.work_out(&BETWEEN, between.remarking(msg::worked_group_probability()));
    let terms: Vec<_> = groups.iter().map(|group| (source.share(&group.weight), group.entropy.clone())).collect();
    let within = Worked::new(formula!("Σ P·H(p/P)"), move |_| {
        vec![Figures::sum(terms.len(), |group| figures!("{}·{}", &terms[group].0, terms[group].1.clone()))]
    });
    solution.presentation.work_out(&WITHIN, within);
    solution.presentation.fold(&[&BETWEEN, &WITHIN]);
}

/// −p·log₂p: what one symbol adds to the entropy.
fn contribution(source: &Source, symbol: usize) -> Real {
    let weighted = |bits: LogSum| bits.times(&source.probability(symbol)).into();
    source.information(symbol).map_or_else(|| Rational::zero().into(), weighted)
}

impl Entropy {
    /// h(p), marked at the first symbol, or the first group, against all the others.
    fn curve(&self) -> Plot {
        let binary = |part: &BigUint, total: &BigUint| Real::from(source::entropy(&[part.clone(), total - part]));
        let point = |part: &BigUint, total: &BigUint| {
            (Real::from(ratio(part.clone(), total.clone())).position(), binary(part, total).position())
        };
        let (members, part) =
            self.groups.first().map_or((&[0][..], &self.source.weights[0]), |group| (&group.members, &group.weight));
        let names = Text::some(members.iter().map(|&symbol| Text::symbol(&self.source.symbols[symbol])), " ", 4);
        let here =
            formula!("h({}) {}", self.source.share(part), Text::Number(binary(part, &self.source.total), Form::Brief));
        let series = vec![
            Series {
                label: formula!("h(p)"),
                stroke: Stroke::Curve,
                points: (0..=CURVE_POINTS).map(|part| point(&part.into(), &CURVE_POINTS.into())).collect(),
            },
            Series {
                label: msg::against_the_rest(names, here),
                stroke: Stroke::Marker,
                points: vec![point(part, &self.source.total)],
            },
        ];
        Plot { across: Axis::between(formula!("p"), ratio(0, 1), ratio(1, 1)), up: msg::axis_bits(), series }
    }
}

impl Working for Entropy {
    fn titles(&self) -> Vec<Text> {
        let mut titles = vec![msg::view_information(), msg::view_binary_entropy()];
        titles.extend(self.blocks.is_some().then(msg::view_extension));
        titles.extend((!self.groups.is_empty()).then(msg::view_grouping));
        titles
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let source = &self.source;
        match (view, &self.blocks) {
            (0, _) => {
                let table = Block::table(
                    ["x", "p(x)", "−log₂p", "−p·log₂p"].map(Text::notation).into(),
                    source.len(),
                    focus.selected,
                    move |row| {
                        let mut cells = vec![Text::symbol(&source.symbols[row]), source.probability(row).into()];
                        if row < focus.step {
                            cells.extend(
                                [source.surprise(row), contribution(source, row)]
                                    .map(|bits| Text::Number(bits, Form::Decimal)),
                            );
                        }
                        cells
                    },
                );
                vec![table, BLANK, Block::Results]
            }
            (1, _) => vec![Block::plot(&self.curve, || self.curve())],
            (2, Some(blocks)) => {
                let row = |block: usize| vec![Text::symbol(&blocks.symbols[block]), blocks.probability(block).into()];
                vec![Block::table(["x", "p(x)"].map(Text::notation).into(), blocks.len(), None, row)]
            }
            _ => {
                let table = Block::table(
                    vec![msg::column_group(), formula!("p"), msg::column_entropy_inside()],
                    self.groups.len(),
                    None,
                    |row| {
                        let group = &self.groups[row];
                        let names = Text::some(
                            group.members.iter().map(|&symbol| Text::symbol(&source.symbols[symbol])),
                            " ",
                            8,
                        );
                        vec![
                            names,
                            source.share(&group.weight).into(),
                            Text::number(group.entropy.clone(), Form::Decimal),
                        ]
                    },
                );
                vec![table, BLANK, Block::Line(self.grouping.clone())]
            }
        }
    }

    fn steps(&self) -> usize {
        self.source.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(symbol) = done.checked_sub(1) else { return msg::about_entropy() };
        let name = Text::symbol(&self.source.symbols[symbol]);
        let sentence = match self.source.information(symbol) {
            Some(bits) => msg::step_information(
                name,
                self.source.probability(symbol),
                Text::number(bits, Form::Full),
                Text::Number(contribution(&self.source, symbol), Form::Brief),
            ),
            None => msg::step_impossible(name),
        };
        if done < self.steps() {
            sentence
        } else {
            formula!("{} {}", sentence, msg::step_sum(formula!("H"), Text::Number(self.entropy.clone(), Form::Brief)))
        }
    }

    fn items(&self) -> usize {
        self.source.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }
}
