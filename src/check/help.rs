//! Help by degrees: the formula, the formula with the numbers of the problem, then the working line by line.
//!
//! Each piece knows whose answers it tells, so that it can wait until those are found.

mod quotes;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use itertools::Itertools;
use quotes::{Chance, Quotes};

use super::Marker;
use super::asked::Asked;
use crate::exact::Real;
use crate::input::formula::{self, NoNames};
use crate::problem::figures::{Addend, Figures};
use crate::problem::keys::{SAMPLES, SOURCE, TEXT};
use crate::problem::results::restates;
use crate::problem::values::{DECODED, ENCODED, Kind, LENGTHS, ValueSpec};
use crate::problem::worked::Worked;
use crate::problem::{Problem, Route};
use crate::text::{Form, Style, Text, Tone, formula, msg};
use crate::view::{Block, Equation};

/// Steps of a construction that are given; a longer one is read on the workbench.
const MOST_STEPS: usize = 60;
/// Items of one move that are shown before an ellipsis.
const MOST_ITEMS: usize = 40;

/// A text, and the other questions whose answers it tells.
#[derive(Clone)]
struct Telling {
    text: Text,
    told: Vec<usize>,
}

/// One piece of help, in its wordings from the fullest to the most discreet.
#[derive(Clone)]
struct Aid {
    label: Text,
    wordings: Vec<Telling>,
}

/// Whether the student has yet to find the answer to a question.
pub(crate) type IsOpen<'a> = &'a dyn Fn(usize) -> bool;

/// A piece of help, or the open question that it waits for.
pub(crate) type Offered = Result<Text, usize>;

impl Telling {
    fn offered(&self, is_open: IsOpen) -> Offered {
        self.told.iter().find(|&&other| is_open(other)).map_or_else(|| Ok(self.text.clone()), |&other| Err(other))
    }
}

impl Aid {
    fn new(label: Text, text: Text, told: Vec<usize>) -> Aid {
        Aid { label, wordings: vec![Telling { text, told }] }
    }

    fn offered(&self, is_open: IsOpen) -> Offered {
        let wordings = self.wordings.iter().map(|wording| wording.offered(is_open));
        let text = wordings.find_or_first(Result::is_ok).expect("an aid has a wording")?;
        Ok(msg::labelled(self.label.clone().toned(Tone::Word), text))
    }
}

/// From the formula of a number to that number.
struct Chain {
    left: Text,
    /// Each side, after its `=` or `≈`.
    sides: Vec<Telling>,
    result: Text,
}

/// All that can be said of the way to one answer.
#[derive(Default)]
pub(crate) struct Help {
    /// What is given one at a time. It stops short of the answer.
    degrees: Vec<Aid>,
    chain: Option<Chain>,
    /// The steps and remarks that go with the answer.
    lines: Vec<Aid>,
}

impl Help {
    /// The pieces of help, gentlest first.
    pub fn degrees(&self, is_open: IsOpen) -> Vec<Offered> {
        self.degrees.iter().map(|aid| aid.offered(is_open)).collect()
    }

    /// The whole working, but for what tells the answer to an open question.
    pub fn working(&self, is_open: IsOpen) -> Vec<Block<'static>> {
        let mut awaited = Vec::new();
        let mut keep = |offered: Offered| offered.map_err(|other| awaited.push(other)).ok();
        let mut blocks = Vec::new();
        if let Some(Chain { left, sides, result }) = &self.chain {
            let sides = sides.iter().filter_map(|side| keep(side.offered(is_open))).chain([result.clone()]).collect();
            blocks.push(Block::Equation(Equation { left: left.clone(), sides }));
        }
        blocks.extend(self.lines.iter().filter_map(|aid| keep(aid.offered(is_open))).map(Block::Line));
        blocks.extend(awaited.first().map(|other| Block::Line(msg::working_waits(other + 1).toned(Tone::Dim))));
        blocks
    }
}

/// Whether an answer is found by running the method, rather than by a formula.
fn is_constructed(asked: &Asked) -> bool {
    let route = asked.solution.working.route();
    match asked.spec().map(|spec| spec.kind) {
        Some(Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::YesNo) | None => false,
        Some(Kind::Each(_) | Kind::Laws | Kind::Table) => false,
        Some(Kind::Lengths) => route == Route::Tree,
        Some(_) => route != Route::GivenWords || is_walked(asked),
    }
}

/// Whether an answer is found by taking a message through a finished code.
fn is_walked(asked: &Asked) -> bool {
    asked.solution.working.message_steps() > 0 && [ENCODED.name, DECODED.name].contains(&asked.name)
}

/// The sum of what each term comes to, where a method goes straight from exact products to their total.
fn multiplied_out(stages: &[&Figures]) -> Option<Figures> {
    let [Figures::Sum(terms)] = stages else { return None };
    let value = |term: &Addend| {
        let product = Some(&term.figures).filter(|term| matches!(term, Figures::Pattern(..)) && !term.is_rounded())?;
        let read = formula::read(&Style::default().string(&product.text()), &NoNames).ok()?;
        let figures = Figures::from(read.value.rational()?);
        Some(Addend { is_subtracted: term.is_subtracted, figures })
    };
    terms.iter().map(value).collect::<Option<Vec<_>>>().filter(|values| values.len() > 1).map(Figures::Sum)
}

/// Each term of a sum beside what it comes to in the next stage.
fn terms(stages: &[&Figures]) -> Vec<Text> {
    let [Figures::Sum(terms), Figures::Sum(values), ..] = stages else { return Vec::new() };
    if terms.len() != values.len() {
        return Vec::new();
    }
    let pairs = terms.iter().zip(values).filter(|(term, _)| !matches!(term.figures, Figures::Shown { .. }));
    let line = |(term, value): (&Addend, &Addend)| {
        let [term, value] = [term, value].map(|addend| Figures::Sum(vec![addend.clone()]));
        formula!("{} {}", term.text(), value.related())
    };
    pairs.map(line).collect()
}

/// A result after its sign, in a form that a calculator gives.
fn result(spec: &ValueSpec, number: &Real) -> Text {
    let is_decimal = number.rational().is_none() && spec.kind != Kind::Share;
    if is_decimal { spec.number(number, Form::Brief) } else { spec.equals(number) }.toned(Tone::Strong)
}

/// The making of the help on one question.
struct Helper<'a> {
    marker: &'a Marker,
    question: usize,
    asked: Asked<'a>,
    spec: &'static ValueSpec,
    /// The other questions on the same data.
    others: Vec<(usize, Asked<'a>)>,
    /// Those whose answers are among the data of this one.
    lenders: Vec<usize>,
    help: Help,
}

impl Marker {
    /// The help on a question of an exercise whose problem is `base`.
    pub(crate) fn help(&self, question: usize, base: &Problem) -> Help {
        let Some(asked) = self.asked(question) else { return Help::default() };
        let Some(spec) = asked.spec() else { return Help::default() };
        let data = |index: usize| [&SOURCE, &TEXT, &SAMPLES].map(|key| self.questions[index].problem.typed(key));
        let others = (0..self.questions.len()).filter(|&other| other != question && data(other) == data(question));
        let others = others.filter_map(|other| Some((other, self.asked(other)?))).collect();
        let lenders = self.borrowed(question, base).iter().map(|borrowed| borrowed.from).collect();
        Helper { marker: self, question, asked, spec, others, lenders, help: Help::default() }.finish()
    }

    /// One right answer, in decimals where its exact form is a sum of logarithms that is on nobody's page.
    pub(crate) fn comparable_model(&self, question: usize, most: usize) -> Option<Text> {
        let asked = self.asked(question).filter(|asked| asked.kind != Kind::Share && !self.questions[question].general);
        let logs = |asked: Asked| asked.value.real().filter(|number| number.logs().is_some() && asked.digits <= 4);
        match asked.and_then(logs).filter(|number| number.rational().is_none()) {
            Some(number) => Some(Text::Number(number, Form::Exact)),
            None => self.model(question, most),
        }
    }
}

impl Helper<'_> {
    fn finish(mut self) -> Help {
        let worked = self.asked.solution.presentation.worked(self.asked.name).filter(|_| self.asked.entry.is_none());
        let has_formula = worked.is_some_and(|worked| self.add_formula(worked));
        if !has_formula {
            self.add_rule();
        }
        // The figures of one value of a parameter do not lead to an answer for all.
        if self.marker.questions[self.question].general {
            return self.help;
        }
        if is_constructed(&self.asked) && !has_formula {
            self.add_construction();
        } else if !has_formula {
            self.add_steps_that_give_it();
        }
        let remark = worked.and_then(|worked| worked.remark.clone());
        let evidence = || self.asked.solution.presentation.evidence_for(self.asked.name).filter(|_| !has_formula);
        if let Some(remark) = remark.or_else(evidence) {
            let spoilers = &self.asked.solution.pitfalls.spoilers;
            let spoilt = self.among(|_, other| {
                spoilers.iter().any(|spoiler| spoiler.explained == self.asked.name && spoiler.told == other.name)
            });
            let told = [spoilt, self.told(&Quotes::of_text(&remark), Chance::Counts)].concat();
            self.help.lines.push(Aid::new(msg::aid_why(), remark, told));
        }
        self.help
    }

    fn among(&self, is_wanted: impl Fn(usize, &Asked) -> bool) -> Vec<usize> {
        self.others.iter().filter(|(index, other)| is_wanted(*index, other)).map(|(index, _)| *index).collect()
    }

    fn shares_solution(&self, other: usize) -> bool {
        Arc::ptr_eq(self.marker.solution(other), self.marker.solution(self.question))
    }

    /// The other questions that a text with these quotes answers.
    fn told(&self, quotes: &Quotes, chance: Chance) -> Vec<usize> {
        // No word can be shown without its length.
        let comes_with_it = |other: &Asked| self.asked.kind == Kind::Code && other.kind == Kind::Lengths;
        let method = |index: usize| self.marker.questions[index].problem.method;
        let told = self.among(|index, other| {
            let is_of_another_code = other.value.real().is_none() && method(index) != method(self.question);
            let tells_lengths = matches!(other.spec().map(|spec| spec.kind), Some(Kind::Code | Kind::Lengths))
                && method(index) == method(self.question)
                && self.marker.questions[index].problem.entries().all(|(key, _)| key.name != LENGTHS.name)
                && quotes.have_lengths_of(other.value);
            !comes_with_it(other) && !is_of_another_code && (tells_lengths || quotes.answer(other, chance))
        });
        [self.lenders.clone(), told].concat()
    }

    /// Adds the formula, its figures and its terms. Says whether there is a formula.
    fn add_formula(&mut self, worked: &Worked) -> bool {
        let own = (!self.spec.notation.is_empty()).then(|| Text::notation(self.spec.notation));
        let mut names = own.or_else(|| worked.letter.clone()).into_iter().chain(worked.formula.clone());
        let (Some(number), Some(left)) = (self.asked.value.real(), names.next()) else { return false };
        let in_letters = names.next().map(|formula| formula!("= {}", formula));
        let is_general = self.marker.questions[self.question].general;
        // The formula of a `let` is the very answer that is asked for in general.
        if is_general && self.asked.solution.formulas.named(self.asked.name).is_some() {
            return true;
        }
        match &in_letters {
            Some(side) => self.help.degrees.push(Aid::new(
                msg::aid_formula(),
                formula!("{} {}", left.clone(), side.clone()),
                Vec::new(),
            )),
            None => self.add_rule(),
        }
        if is_general {
            return true;
        }
        let stages = if number.is_infinite() { &[] } else { worked.figures(&self.asked.solution.values) };
        let stages = stages.iter().take_while(|stage| !restates(stage, &number)).collect_vec();
        let told = self.told_by_figures(&stages);
        let products = multiplied_out(&stages);
        let stages = stages.into_iter().chain(&products).collect_vec();
        let stage = |stage: &&Figures| formula!("{} {}", left.clone(), stage.related());
        let lines = terms(&stages).into_iter().zip(1usize..).map(|(term, rank)| (msg::aid_term(rank), term));
        let lines = lines.collect_vec();
        // A sum of one term is its result.
        let is_result = |stage: &&Figures| matches!(stage, Figures::Sum(terms) if terms.len() == 1);
        let later =
            stages.iter().skip(1).filter(|later| !is_result(later)).map(|later| (msg::aid_then(), stage(later)));
        let first = stages.first().map(|first| (msg::aid_figures(), stage(first)));
        let aids = first.into_iter().chain(if lines.len() > 1 { lines } else { Vec::new() }).chain(later);
        self.help.degrees.extend(aids.map(|(label, text)| Aid::new(label, text, told.clone())));
        let sides = stages.iter().map(|stage| Telling { text: stage.related(), told: told.clone() });
        let sides = in_letters.map(|text| Telling { text, told: Vec::new() }).into_iter().chain(sides).collect();
        self.help.chain = Some(Chain { left, sides, result: result(self.spec, &number) });
        true
    }

    /// What one stage tells can be worked back from the next, so they wait together.
    fn told_by_figures(&self, stages: &[&Figures]) -> Vec<usize> {
        let is_named = self.asked.solution.formulas.named(self.asked.name).is_some();
        let quotes = Quotes::of_figures(stages);
        self.told(&quotes, if is_named { Chance::Counts } else { Chance::IsExcused })
    }

    /// Adds the definition, or the rule of the construction, unless a written hint has given it.
    fn add_rule(&mut self) {
        let is_built = is_constructed(&self.asked) && !is_walked(&self.asked);
        let rule = if is_built { self.asked.solution.working.reason(0) } else { (self.spec.definition)() };
        let english = |text: &Text| Style::default().string(text);
        let mut hints = self.marker.questions[self.question].hints.iter();
        if !english(&rule).is_empty() && hints.all(|hint| english(&hint.into()) != english(&rule)) {
            let told = if is_built { self.told(&Quotes::of_text(&rule), Chance::IsExcused) } else { Vec::new() };
            self.help.degrees.push(Aid::new(msg::aid_rule(), rule, told));
        }
    }

    /// Adds the steps of the construction. They belong to the first question that needs them.
    fn add_construction(&mut self) {
        let (solution, walks) = (self.asked.solution, is_walked(&self.asked));
        let built = solution.working.steps();
        let steps = match walks {
            // The walks of two messages cannot be told apart.
            true if solution.value(ENCODED.name).is_some() && solution.value(DECODED.name).is_some() => return,
            true => built + 1..=built + solution.working.message_steps(),
            false => 1..=built,
        };
        // One word of a tree cannot be found without the others.
        let is_shared = self.asked.entry.is_some() && solution.working.route() == Route::Tree;
        let owners = self.among(|index, other| {
            let comes_first = index < self.question && (self.asked.entry.is_none() || other.entry.is_none());
            let is_owner = comes_first || walks || (is_shared && other.entry.is_some());
            is_owner && self.shares_solution(index) && is_constructed(other)
        });
        let entry = self.entry_name().filter(|_| solution.working.route() != Route::Tree);
        let is_on_it = |&done: &usize| {
            entry.as_ref().is_none_or(|name| Quotes::of_text(&solution.working.reason(done)).name(name))
        };
        let step = |(done, rank): (usize, usize)| {
            let next = solution.working.next_move(done - 1).filter(|next| next.kind == self.asked.kind && !walks);
            let bare = next.map(|next| formula!("{} {}", next.prompt, next.kind.written(&next.value, MOST_ITEMS)));
            let telling = |text: Text| {
                let told = [owners.clone(), self.told(&Quotes::of_text(&text), Chance::IsExcused)].concat();
                Telling { text, told }
            };
            let wordings = [solution.working.reason(done)].into_iter().chain(bare).map(telling).collect();
            Aid { label: msg::aid_step(rank), wordings }
        };
        let steps = steps.take(MOST_STEPS * MOST_STEPS).filter(is_on_it).zip(1..).map(step);
        self.add_steps(steps.take(MOST_STEPS + 1).collect());
    }

    fn entry_name(&self) -> Option<String> {
        let whole = Asked { entry: None, value: self.asked.solution.value(self.asked.name)?, ..self.asked };
        whole.names().into_iter().nth(self.asked.entry?)
    }

    /// Adds the steps that work out the value or one of its entries, where no formula does.
    fn add_steps_that_give_it(&mut self) {
        let (working, entry) = (&self.asked.solution.working, self.entry_name());
        let step = |done: usize| {
            let text = working.reason(done);
            let quotes = Quotes::of_text(&text);
            let is_on_it = quotes.work_out(&self.asked) && entry.as_ref().is_none_or(|name| quotes.name(name));
            is_on_it.then(|| (text, self.told(&quotes, Chance::Counts)))
        };
        let steps = (1..=working.steps().min(MOST_STEPS + 1)).filter_map(step).zip(1usize..);
        self.add_steps(steps.map(|((text, told), rank)| Aid::new(msg::aid_step(rank), text, told)).collect());
    }

    /// The last step is the answer, so it comes only with the whole working.
    fn add_steps(&mut self, mut steps: Vec<Aid>) {
        self.help.degrees.extend(steps.iter().dropping_back(1).cloned());
        if let Some(beyond) = steps.get_mut(MOST_STEPS) {
            *beyond = Aid::new(beyond.label.clone(), msg::steps_go_on(), Vec::new());
        }
        self.help.lines.extend(steps);
    }
}
