//! The results as they are read: each once in brief, or each worked out from its formula.

#[cfg(test)]
mod tests;

use itertools::Itertools;

use super::Solution;
use super::figures::Figures;
use super::keys::LET;
use super::values::{Kind, Value, ValueSpec};
use super::worked::{Bound, Unit, Worked};
use crate::exact::{Rational, Real};
use crate::text::{Form, Style, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Equation, Focus};

/// Items of a list shown on screen before an ellipsis; exports show them all.
const ITEMS_ON_SCREEN: usize = 250;
/// In the brief list, a longer fraction does not share its line with its decimals.
const LONGEST_BRIEF_FRACTION_BITS: u64 = 40;

/// One result, with what explains it.
struct ListedResult<'a> {
    spec: &'static ValueSpec,
    value: &'a Value,
    worked: Option<&'a Worked>,
    evidence: Option<Text>,
    /// Whether a formula of `let` defines it, so that its name is its letter.
    is_formula: bool,
}

/// The results of a solution, to be read.
#[derive(Clone, Copy)]
pub struct Results<'a>(pub &'a Solution);

impl<'a> Results<'a> {
    /// The view in which the results stand.
    pub fn view(self) -> usize {
        let focus = Focus { selected: Some(0), ..self.0.finished() };
        let has_results = |&view: &usize| self.0.working.blocks(view, focus).iter().any(Block::is_results);
        (0..self.0.working.titles().len()).find(has_results).unwrap_or(0)
    }

    /// What a view shows, with the results in brief.
    pub fn blocks(self, view: usize, focus: Focus) -> Vec<Block<'a>> {
        let fill = |block| if Block::is_results(&block) { self.in_brief(focus) } else { vec![block] };
        self.0.working.blocks(view, focus).into_iter().flat_map(fill).collect()
    }

    /// Every result with its formula and the numbers of this problem, then the notes.
    pub fn worked_out(self, focus: Focus) -> Vec<Block<'static>> {
        if focus.step < self.0.working.steps() {
            return vec![not_yet()];
        }
        let detailed = self.entries().filter(|entry| !self.0.presentation.summaries.contains(&entry.spec.name));
        let results = detailed.map(|entry| entry.worked_out(self.0, most_items(focus)));
        let bounds = self.0.presentation.bounds.iter().map(|bound| {
            let lines = [verdict(bound), bound.figures.clone()].map(indented);
            [Block::Line(bound.title.clone().toned(Tone::Name))].into_iter().chain(lines).collect()
        });
        let notes = self.0.commentary.notes.iter().map(|note| vec![Block::Line(note.clone())]);
        results.chain(bounds).chain(notes).flat_map(|blocks| [BLANK].into_iter().chain(blocks)).skip(1).collect()
    }

    /// One line for each main result. They wait for the last step.
    fn in_brief(self, focus: Focus) -> Vec<Block<'static>> {
        if focus.step < self.0.working.steps() {
            return vec![not_yet()];
        }
        let main = self.entries().filter(|entry| !self.0.presentation.folded.contains(&entry.spec.name));
        let lines = main.map(|entry| entry.in_brief(most_items(focus)));
        let bounds = self.0.presentation.bounds.iter().map(verdict);
        let notes = self.0.commentary.notes.iter().flat_map(|note| [Text::EMPTY, note.clone()]);
        lines.chain(bounds).chain(notes).map(Block::Line).collect()
    }

    /// The results to list. Those by symbol have their own table.
    fn entries(self) -> impl Iterator<Item = ListedResult<'a>> {
        let listed = self.0.values.iter().filter(move |(spec, value)| {
            !matches!(value, Value::Map(_) | Value::Null)
                && !matches!(spec.kind, Kind::Parses | Kind::Witness)
                && !self.0.presentation.given.contains(&spec.name)
                && !self.0.presentation.omitted.contains(&spec.name)
        });
        let worked = &self.0.presentation.worked;
        let place = move |spec: &ValueSpec| worked.iter().position(|(name, _)| *name == spec.name);
        listed.sorted_by_key(move |(spec, _)| place(spec)).map(move |(spec, value)| ListedResult {
            spec,
            value,
            worked: place(spec).map(|place| &worked[place].1),
            evidence: self.0.presentation.evidence_for(spec.name),
            is_formula: self.0.formulas.named(spec.name).is_some(),
        })
    }

    /// How the value `name` is found: its formula with the numbers of the problem, and the evidence for it.
    pub fn working_of(self, name: &str) -> Vec<Block<'static>> {
        let Some((spec, value)) = self.0.values.find(name) else { return Vec::new() };
        let worked = self.0.presentation.worked(name);
        let is_formula = self.0.formulas.named(name).is_some();
        let entry = ListedResult { spec, value, worked, evidence: self.0.presentation.evidence_for(name), is_formula };
        let mut equations = value.real().map_or_else(Vec::new, |number| entry.equations(self.0, &number));
        if worked.is_none() {
            equations.clear();
        }
        let reason = worked.and_then(|worked| worked.remark.clone()).or_else(|| entry.evidence());
        equations.into_iter().map(Block::Equation).chain(reason.map(Block::Line)).collect()
    }
}

fn most_items(focus: Focus) -> usize {
    if focus.selected.is_some() { ITEMS_ON_SCREEN } else { usize::MAX }
}

fn not_yet() -> Block<'static> {
    Block::Line(msg::results_later().toned(Tone::Dim))
}

fn indented(text: Text) -> Block<'static> {
    Block::Equation(Equation { left: text, sides: Vec::new() })
}

fn verdict(bound: &Bound) -> Text {
    let mark = if bound.holds { Text::from("✓").toned(Tone::Good) } else { msg::bound_broken().toned(Tone::Warn) };
    Text::list([bound.claim.clone(), mark], "  ")
}

/// Whether a number is written exactly, as a fraction or with a few logarithms.
fn has_exact_form(number: &Real) -> bool {
    number.rational().is_some() || number.logs().is_some_and(|logs| logs.closed_form(2).is_some())
}

/// Whether some figures are only the result, as it is about to be written.
pub fn restates(figures: &Figures, result: &Real) -> bool {
    let style = Style::default();
    let (written, in_full) = (style.string(&figures.text()), style.string(&Text::number(result.clone(), Form::Full)));
    in_full.split(['=', '≈']).any(|side| side.trim() == written)
}

impl ListedResult<'_> {
    fn letter(&self) -> Option<Text> {
        let own = (!self.spec.notation.is_empty()).then(|| Text::notation(self.spec.notation));
        own.or_else(|| self.worked?.letter.clone())
    }

    fn formula(&self) -> Option<Text> {
        self.worked?.formula.clone()
    }

    /// The value and its unit.
    fn with_unit(&self, shown: Text, number: &Real) -> Text {
        let unit = self.worked.and_then(|worked| worked.unit).or((self.spec.kind == Kind::Bits).then_some(Unit::Bits));
        let name = unit.filter(|_| !number.is_infinite()).map(|unit| unit.name(number));
        Text::list([shown.toned(Tone::Strong)].into_iter().chain(name), " ")
    }

    /// A value that is not a number. An expansion takes the decimal mark of the language.
    fn written(&self, most: usize) -> Text {
        let fraction = self.value.string().and_then(|digits| digits.strip_prefix("0."));
        let written = match fraction.filter(|_| self.spec.kind == Kind::Expansion) {
            Some(digits) => Text::list(["0".into(), msg::point(), Value::Digits(digits.into()).text(most)], ""),
            None => self.spec.kind.written(self.value, most),
        };
        written.toned(Tone::Strong)
    }

    /// The evidence, unless the worked line of a finite number already gives it.
    fn evidence(&self) -> Option<Text> {
        let is_worked = self.worked.is_some() && self.value.real().is_some_and(|number| !number.is_infinite());
        self.evidence.clone().filter(|_| !is_worked)
    }

    /// `η = H/L ≈ 98.58 %`, or `prefix: no — 0 starts 01`.
    fn in_brief(&self, most: usize) -> Text {
        let line = match self.value.real() {
            Some(number) => self.number_in_brief(&number),
            None => msg::labelled(self.spec.title(), self.written(most)),
        };
        Text::list([line].into_iter().chain(self.evidence()), " — ")
    }

    /// A letter that the course knows needs no name; any other result is named, and its formula waits.
    fn number_in_brief(&self, number: &Real) -> Text {
        let is_short = |exact: &Rational| exact.numer().bits() + exact.denom().bits() <= LONGEST_BRIEF_FRACTION_BITS;
        let form = match self.spec.kind {
            Kind::Share => Form::Percent,
            // A fraction is given with its decimals, to be compared with its neighbours.
            _ if number.rational().is_some_and(is_short) => Form::Full,
            _ => Form::Brief,
        };
        let (value, label) = (self.with_unit(self.spec.number(number, form), number), (self.spec.label)());
        match (self.letter(), self.formula().filter(|_| self.is_formula || !self.spec.notation.is_empty())) {
            (Some(letter), Some(formula)) => Text::list([letter, formula!("= {}", formula), value], " "),
            (Some(letter), None) if self.is_formula => Text::list([letter, value], " "),
            (Some(letter), None) => msg::labelled(label, Text::list([letter, value], " ")),
            (None, _) if self.spec.kind == Kind::Count => {
                msg::labelled(label, self.with_unit(Text::number(number.clone(), Form::Alone), number))
            }
            (None, _) => Text::list([label, value], " "),
        }
    }

    /// The name of the result, the way to it, and what there is to say about it.
    fn worked_out(&self, solution: &Solution, most: usize) -> Vec<Block<'static>> {
        let remark = self.worked.and_then(|worked| worked.remark.clone()).or_else(|| self.evidence());
        let equations = self.value.real().map_or_else(Vec::new, |number| self.equations(solution, &number));
        if equations.is_empty() {
            let value = match self.value.real() {
                Some(number) => self.with_unit(Text::number(number.clone(), Form::Alone), &number),
                None => self.written(most),
            };
            let reason = remark.unwrap_or_else(self.spec.definition);
            return vec![Block::Line(msg::labelled(self.spec.title().toned(Tone::Name), value)), indented(reason)];
        }
        // A formula starts with its own name, so one heading serves them all.
        let is_first_formula = solution.formulas.list.first().is_some_and(|first| first.spec.name == self.spec.name);
        let label = if self.is_formula { is_first_formula.then(LET.label) } else { Some((self.spec.label)()) };
        let heading = label.map(|label| Block::Line(label.toned(Tone::Name)));
        heading.into_iter().chain(equations.into_iter().map(Block::Equation)).chain(remark.map(indented)).collect()
    }

    /// From the formula to the value. An exact value never follows rounded figures: it starts a new line.
    fn equations(&self, solution: &Solution, number: &Real) -> Vec<Equation> {
        let mut names = self.letter().into_iter().chain(self.formula());
        let Some(left) = names.next() else { return Vec::new() };
        let stages =
            self.worked.filter(|_| !number.is_infinite()).map_or(&[][..], |worked| worked.figures(&solution.values));
        let mut sides: Vec<Text> = names.map(|formula| formula!("= {}", formula)).collect();
        let stages: Vec<&Figures> = stages.iter().take_while(|stage| !restates(stage, number)).collect();
        sides.extend(stages.iter().map(|stage| stage.related()));
        let value = self.with_unit(self.spec.equals(number), number);
        if stages.last().is_some_and(|stage| stage.is_rounded())
            && has_exact_form(number)
            && self.spec.kind != Kind::Share
        {
            return vec![Equation { left: left.clone(), sides }, Equation { left, sides: vec![value] }];
        }
        sides.push(value);
        vec![Equation { left, sides }]
    }
}
