//! The table of type classes, and the plots against the length of the sequences.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use num_traits::Zero;

use crate::exact::log::{QUICK_BITS, quick_log2};
use crate::exact::{Rational, Real, whole};
use crate::problem::{Solution, Working};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::type_classes::{Hypotheses, Ranking};
use crate::view::axis::Axis;
use crate::view::{BLANK, Block, Focus, Plot, Series, Stroke};

/// The table shows at most this many classes, and fewer when their numbers are long.
const MOST_ROWS: usize = 60;
/// A longer table stands under the results, which it would push out of sight.
const MOST_ROWS_ABOVE_RESULTS: usize = 10;
const BITS_OF_ALL_ROWS: usize = 200_000;
/// Lengths on a plot, the longest that it reaches at least, and the machine words that they may cost.
const PLOTTED_LENGTHS: usize = 30;
const PLOTTED_REACH: usize = 60;
const PLOT_BUDGET: usize = 6_000_000;

/// One plot against the length.
pub struct Chart {
    /// The title of its view.
    pub title: Text,
    /// The name of each measured series.
    pub measured: Vec<Text>,
    /// The name and height of each horizontal line.
    pub levels: Vec<(Text, Real)>,
}

/// For one length, the height of every measured series of every chart, in order.
type Sample = Box<dyn Fn(&Ranking) -> Vec<f64> + Send + Sync>;

/// The views of a set of sequences.
pub struct Classes {
    /// The classes.
    pub ranking: Arc<Ranking>,
    /// Whether Q is a second source, rather than a count.
    pub relative: bool,
    /// The ranks that are wholly in the set.
    pub inside: Range<usize>,
    /// How many sequences of the next class are in it too.
    pub partly: Option<Text>,
    /// The letter that the course gives the length of a sequence.
    pub length_letter: &'static str,
    /// The sentence of the start and of each step.
    pub reasons: Vec<Text>,
    /// The plots.
    pub charts: Vec<Chart>,
    /// What they measure.
    pub sample: Sample,
}

struct Shown {
    classes: Classes,
    ranks: Range<usize>,
    rows: OnceLock<Vec<Vec<Text>>>,
    plots: OnceLock<Vec<Plot>>,
}

/// Where to draw (1/length)·log₂ value.
pub fn exponent(value: &Rational, length: usize) -> f64 {
    if value.is_zero() {
        return f64::NEG_INFINITY;
    }
    let log = quick_log2(value.numer().magnitude()) - quick_log2(value.denom().magnitude());
    log as f64 / (1u64 << QUICK_BITS) as f64 / length as f64
}

impl Classes {
    /// Finishes a solution with these views.
    pub fn show(self, mut solution: Solution) -> Solution {
        let (count, bits) = self.ranking.hypotheses.size(self.ranking.length).unwrap_or_default();
        let rows = (BITS_OF_ALL_ROWS / bits.max(1)).clamp(4, MOST_ROWS).min(count);
        // The table is centred on where the set ends.
        let first = self.inside.end.saturating_sub(rows / 2).min(count - rows);
        solution.commentary.notes.extend((rows < count).then(|| msg::some_classes(rows, count)));
        solution.shown_by(Shown {
            classes: self,
            ranks: first..first + rows,
            rows: OnceLock::new(),
            plots: OnceLock::new(),
        })
    }

    fn row(&self, rank: usize) -> Vec<Text> {
        let (ranking, sequences) = (&self.ranking, self.ranking.sequences(rank));
        let Hypotheses { symbols, p, q } = &ranking.hypotheses;
        let counts =
            ranking.class(rank).iter().map(|&(symbol, count)| formula!("{}:{}", Text::symbol(&symbols[symbol]), count));
        let score = ranking.log_ratio(rank).map(|log| log.times(&whole(if self.relative { 1 } else { -1 })));
        let mark = match &self.partly {
            _ if self.inside.contains(&rank) => Text::from("✓").toned(Tone::Good),
            Some(part) if rank == self.inside.end => part.clone().toned(Tone::Warn),
            _ => Text::EMPTY,
        };
        let form = if sequences.bits() < 30 { Form::Exact } else { Form::Decimal };
        let mut cells =
            vec![Text::some(counts, " ", 6), Text::number(sequences.clone(), form), Text::number(score, Form::Decimal)];
        let measures = [p].into_iter().chain(self.relative.then_some(q));
        cells.extend(measures.map(|measure| Text::number(ranking.of_class(measure, rank, &sequences), Form::Decimal)));
        cells.push(mark);
        cells
    }

    /// Lengths evenly spread up to the longest whose cost is within the budget.
    fn lengths(&self) -> Vec<usize> {
        let spread =
            |last: usize| (1..=PLOTTED_LENGTHS).map(move |index| (last * index).div_ceil(PLOTTED_LENGTHS)).dedup();
        let cost = |length| {
            self.ranking.hypotheses.size(length).map_or(PLOT_BUDGET + 1, |(classes, bits)| classes * (bits / 64 + 60))
        };
        let halves = std::iter::successors(Some(self.ranking.length.max(PLOTTED_REACH)), |last| {
            (*last > 1).then(|| last * 2 / 3)
        });
        let last = halves.into_iter().find(|&last| spread(last).map(cost).sum::<usize>() <= PLOT_BUDGET);
        last.into_iter().flat_map(spread).filter(|&length| length != self.ranking.length).collect()
    }

    fn plots(&self) -> Vec<Plot> {
        let measure =
            |length| Some((length, (self.sample)(&Ranking::new(self.ranking.hypotheses.clone(), length).ok()?)));
        let (here, heights) = (self.ranking.length, (self.sample)(&self.ranking));
        let samples: Vec<(usize, Vec<f64>)> = self.lengths().into_iter().filter_map(measure).collect();
        let (last, mut columns) = (samples.last().map_or(here, |sample| sample.0.max(here)), 0..);
        let plot = |chart: &Chart| {
            let levels = chart.levels.iter().map(|(name, height)| Series::level(name.clone(), height.clone(), last));
            let (mut series, mut marked): (Vec<Series>, _) = (levels.collect(), Vec::new());
            for ((label, stroke), column) in chart.measured.iter().zip([Stroke::Dots, Stroke::Rings]).zip(&mut columns)
            {
                let points = samples.iter().map(|(length, heights)| (*length as f64, heights[column])).collect();
                series.push(Series { label: label.clone(), stroke, points });
                marked.push((here as f64, heights[column]));
            }
            series.push(Series { label: msg::this_length(here), stroke: Stroke::Marker, points: marked });
            series.iter_mut().for_each(|series| series.points.retain(|point| point.1.is_finite()));
            Plot {
                across: Axis::counting(msg::axis_length(), 0, last),
                up: Text::list(chart.measured.iter().cloned(), ", "),
                series,
            }
        };
        self.charts.iter().map(plot).collect()
    }
}

impl Shown {
    /// The classes, where `length` is the letter for the length of a sequence.
    fn table(&self, length: &'static str, focus: Focus) -> Block<'_> {
        let (classes, length) = (&self.classes, Text::notation(length));
        let score =
            if classes.relative { formula!("log₂(P/Q)/{}", length) } else { formula!("−log₂P/{}", length) };
        let mut headers = vec![msg::column_type(), msg::column_sequences(), score, formula!("P")];
        headers.extend(classes.relative.then(|| formula!("Q")));
        headers.push("∈".into());
        let rows = self.rows.get_or_init(|| self.ranks.clone().map(|rank| classes.row(rank)).collect());
        // Which classes are in the set is found at the second step.
        Block::table(headers, rows.len(), focus.selected, move |row| {
            rows[row][..rows[row].len() - usize::from(focus.step < 2)].to_vec()
        })
    }
}

impl Working for Shown {
    fn titles(&self) -> Vec<Text> {
        let charts = self.classes.charts.iter().map(|chart| chart.title.clone());
        [msg::view_classes()].into_iter().chain(charts).collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let classes = &self.classes;
        if let Some(chart) = view.checked_sub(1) {
            return vec![Block::Plot(Box::new(move || self.plots.get_or_init(|| classes.plots())[chart].clone()))];
        }
        let table = self.table(classes.length_letter, focus);
        if self.ranks.len() <= MOST_ROWS_ABOVE_RESULTS {
            vec![table, BLANK, Block::Results]
        } else {
            vec![Block::Results, BLANK, table]
        }
    }

    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        if view == 0 { vec![self.table("n", focus)] } else { Vec::new() }
    }

    fn steps(&self) -> usize {
        self.classes.reasons.len() - 1
    }

    fn reason(&self, done: usize) -> Text {
        self.classes.reasons[done].clone()
    }

    fn items(&self) -> usize {
        self.ranks.len()
    }
}
