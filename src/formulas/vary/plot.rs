//! The last view of a problem with a parameter: some of its values, plotted against that parameter.

use std::sync::OnceLock;

use super::{MOST_ROWS, Sweep};
use crate::exact::{Rational, Real, whole};
use crate::input::{Result, names, quoted};
use crate::problem::keys::BLOCK;
use crate::problem::reading::parameter::Varying;
use crate::problem::values::{ENTROPY, Kind, MEAN_LENGTH, RATE, Value, ValueSpec};
use crate::problem::{Board, Chapter, Move, Route, Solution, Working};
use crate::text::{Form, Text, formula, msg};
use crate::view::axis::Axis;
use crate::view::{Block, Focus, Plot, Series, Stroke};

/// Steps from one end of a curve to the other.
const FINEST_STEPS: usize = 60;
/// The same for a problem that is slow to solve.
const COARSEST_STEPS: usize = 6;
/// More curves than this cannot be told apart.
const MOST_CURVES: usize = 4;
/// Of a value with more entries, none is offered.
const MOST_ENTRIES: usize = 12;

/// A number of a solution: one of its values, or one entry of a value.
#[derive(Clone)]
pub struct Curve {
    spec: &'static ValueSpec,
    entry: Option<String>,
}

impl Curve {
    /// How the key `plot` calls it.
    pub fn name(&self) -> String {
        self.entry.as_ref().map_or_else(|| self.spec.name.into(), |entry| format!("{}.{entry}", self.spec.name))
    }

    fn label(&self) -> Text {
        match &self.entry {
            Some(entry) => formula!("{} ({})", (self.spec.label)(), Text::symbol(entry)),
            None => self.spec.title(),
        }
    }

    fn height(&self, solution: &Solution) -> Option<Real> {
        let whole = solution.value(self.spec.name)?;
        let value = match &self.entry {
            Some(entry) => whole.items().get(entry_names(whole, solution).iter().position(|name| name == entry)?)?,
            None => whole,
        };
        value.real().filter(|height| !height.is_infinite())
    }
}

fn entry_names(value: &Value, solution: &Solution) -> Vec<String> {
    match value {
        Value::Map(entries) => entries.iter().map(|(name, _)| name.to_string()).collect(),
        _ => solution.setting.entry_names.clone(),
    }
}

/// The numbers of a solution, then the entries of its values that have at most `most`.
fn curves(solution: &Solution, most: usize) -> Vec<Curve> {
    let numbers = solution.values.iter().filter(|(_, value)| value.real().is_some());
    let mut curves: Vec<Curve> = numbers.map(|&(spec, _)| Curve { spec, entry: None }).collect();
    for (spec, value) in solution.values.iter() {
        if matches!(spec.kind, Kind::Each(_) | Kind::Lengths) && value.items().len() <= most {
            curves.extend(entry_names(value, solution).into_iter().map(|entry| Curve { spec, entry: Some(entry) }));
        }
    }
    curves
}

/// The names of the numbers that are offered for a plot.
pub fn plottable(solution: &Solution) -> Vec<String> {
    curves(solution, MOST_ENTRIES).iter().map(Curve::name).collect()
}

/// Reads the names of the numbers to plot.
pub fn chosen(text: &str, solution: &Solution) -> Result<Vec<Curve>> {
    let known = curves(solution, usize::MAX);
    let find = |name: &str| {
        let found = [name.into(), names::folded(name)]
            .into_iter()
            .find_map(|name| known.iter().find(|curve| curve.name() == name));
        found
            .cloned()
            .ok_or_else(|| msg::not_plottable(quoted(name), names::suggestion(name, plottable(solution))).into())
    };
    let typed: Vec<&str> = text.split([' ', ',', ';', '\n']).filter(|name| !name.is_empty()).collect();
    if typed.len() > MOST_CURVES {
        return Err(msg::too_many_curves(MOST_CURVES).into());
    }
    typed.into_iter().map(find).collect()
}

/// What is plotted unless the problem says: the student's last formula, else L over H, else what a drill asks first.
fn usual(solution: &Solution, varying: &Varying) -> Vec<Curve> {
    let (method, all) = (varying.problem.method, curves(solution, MOST_ENTRIES));
    let named = |name: &str| all.iter().find(|curve| curve.spec.name == name).cloned();
    if let Some(own) = solution.formulas.list.last().and_then(|formula| named(formula.spec.name)) {
        return vec![own];
    }
    if let Some(length) = named(MEAN_LENGTH.name).filter(|_| !varying.problem.has(&BLOCK)) {
        return named(ENTROPY.name).filter(|_| solution.setting.radix == 2).into_iter().chain([length]).collect();
    }
    let asked =
        [RATE.name].iter().chain(method.asks).filter_map(|name| named(name)).find(|curve| curve.entry.is_none());
    asked.or_else(|| all.first().cloned()).into_iter().collect()
}

/// Gives a solution the view of its plot, if it has a number to show. Solving it took `rows` of work.
pub fn add(mut solution: Solution, varying: Varying, chosen: Option<Vec<Curve>>, rows: usize) -> Solution {
    let curves = chosen.filter(|curves| !curves.is_empty()).unwrap_or_else(|| usual(&solution, &varying));
    if curves.is_empty() {
        return solution;
    }
    let here = curves.iter().filter_map(|curve| Some((curve.clone(), curve.height(&solution)?))).collect();
    let steps = (MOST_ROWS / 2 / rows).clamp(COARSEST_STEPS, FINEST_STEPS);
    // One more point would spend all the work allowed, and make no curve.
    let values = if rows > MOST_ROWS { Vec::new() } else { varying.parameter.interval.coarse_to_fine(steps) };

    let method = solution.working;
    solution.working = Box::new(WithPlot { method, varying, curves, here, values, plot: OnceLock::new() });
    solution
}

/// The working of a method, followed by the plot.
struct WithPlot {
    method: Box<dyn Working>,
    varying: Varying,
    curves: Vec<Curve>,
    /// Each curve and its height for the given value.
    here: Vec<(Curve, Real)>,
    /// The values to solve for.
    values: Vec<Rational>,
    plot: OnceLock<Plot>,
}

impl WithPlot {
    fn plot_view(&self) -> usize {
        self.method.titles().len()
    }

    fn draw(&self) -> Plot {
        let parameter = &self.varying.parameter;
        let interval = &parameter.interval;
        let across = |value: &Rational| Real::from(value).position();
        let stroke = |rank: usize| match rank {
            _ if !interval.is_whole => Stroke::Curve,
            _ if rank + 1 == self.curves.len() => Stroke::Dots,
            _ => Stroke::Rings,
        };
        let empty =
            |(rank, curve): (usize, &Curve)| Series { label: curve.label(), stroke: stroke(rank), points: Vec::new() };
        let mut series: Vec<Series> = self.curves.iter().enumerate().map(empty).collect();
        for sample in Sweep::new(&self.varying, self.values.clone()) {
            for (curve, series) in self.curves.iter().zip(&mut series) {
                series
                    .points
                    .extend(curve.height(&sample.solution).map(|height| (across(&sample.value), height.position())));
            }
        }
        for series in &mut series {
            series.points.sort_by(|one, other| one.0.total_cmp(&other.0));
        }
        let points = self.here.iter().map(|(_, height)| (across(&parameter.value), height.position())).collect();
        series.push(Series { label: parameter.equal_to(&parameter.value), stroke: Stroke::Marker, points });
        let axis = Axis::between(parameter.letter(), interval.low.at.clone(), interval.high.at.clone());
        let is_in_bits = self.curves.iter().all(|curve| curve.spec.kind == Kind::Bits);
        Plot {
            across: Axis { finest: whole(u8::from(interval.is_whole)), ..axis },
            up: if is_in_bits { msg::axis_bits() } else { Text::EMPTY },
            series,
        }
    }

    /// The heights for the given value, in words.
    fn reading(&self) -> Text {
        let parameter = &self.varying.parameter;
        let height = |(curve, height): &(Curve, Real)| match &curve.entry {
            Some(_) => formula!("{} {}", curve.label(), Text::Number(height.clone(), Form::Brief)),
            None => curve.spec.brief(&height.clone().into()),
        };
        msg::for_value(parameter.equal_to(&parameter.value), Text::list(self.here.iter().map(height), "  "))
    }
}

impl Working for WithPlot {
    fn titles(&self) -> Vec<Text> {
        let mut titles = self.method.titles();
        titles.push(msg::view_against(self.varying.parameter.letter()));
        titles
    }

    fn printed(&self) -> Vec<usize> {
        self.method.printed().into_iter().chain([self.plot_view()]).collect()
    }

    fn outline(&self) -> Vec<Chapter> {
        self.method.outline().into_iter().chain([Chapter::View(self.plot_view())]).collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        if view < self.plot_view() {
            return self.method.blocks(view, focus);
        }
        vec![Block::Line(self.reading()), Block::plot(&self.plot, || self.draw())]
    }

    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        if view < self.plot_view() { self.method.blocks_for_scripts(view, focus) } else { Vec::new() }
    }

    fn steps(&self) -> usize {
        self.method.steps()
    }

    fn message_steps(&self) -> usize {
        self.method.message_steps()
    }

    fn reason(&self, done: usize) -> Text {
        self.method.reason(done)
    }

    fn items(&self) -> usize {
        self.method.items()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        self.method.item_at(done)
    }

    fn diagram(&self) -> Option<Block<'_>> {
        self.method.diagram()
    }

    fn board(&self) -> Option<Box<dyn Board>> {
        self.method.board()
    }

    fn leaves(&self) -> usize {
        self.method.leaves()
    }

    fn route(&self) -> Route {
        self.method.route()
    }

    fn plotted(&self) -> Vec<String> {
        self.curves.iter().map(Curve::name).collect()
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        self.method.next_move(done)
    }
}
