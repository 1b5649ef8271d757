//! Completing a partly given prefix code: what `kraft` does once it has the key `known` or `more`.

pub mod marking;
mod statement;
#[cfg(test)]
mod tests;
mod views;

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;
pub use statement::{ListedLengths, Statement};

use super::{EXISTS, SPARE};
use crate::exact::Rational;
use crate::input::{Error, Result};
use crate::methods::shared::symbol_codes::huffman_shape::{self, HUFFMAN_POSSIBLE};
use crate::problem::figures::Figures;
use crate::problem::keys::{Holds, Key, Layout};
use crate::problem::marking::Marking;
use crate::problem::marking::named_code::Named;
use crate::problem::values::{CODE, COMPLETE, KRAFT_SUM, Value, Values, values};
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Convention, Problem, Solution, sums};
use crate::text::{Text, formula, msg};
use crate::theory::code::{Code, kraft_sum, spare_words};
use crate::theory::completion::{Partial, Survey, is_blank, is_fixed, total_length};

/// Added words named before an ellipsis.
const MOST_NAMED: usize = 12;

/// The words that are already chosen, wholly or in part.
pub static KNOWN: Key = Key::new("known", msg::key_known, msg::help_known, Holds::Text).laid_out(Layout::KnownWords);
/// How many words to add.
pub static MORE: Key = Key::new("more", msg::key_more, msg::help_more, Holds::Whole(1)).stated_as(|_| msg::data_more());

values! {
    pub SHORTEST_FREE = "shortest_free", value_shortest_free, "", Digits, define_shortest_free,
        asked(|_| msg::ask_shortest_free());
    pub LEAST_TOTAL = "least_total", value_least_total, "", Count, define_least_total,
        asked(|_| msg::ask_least_total());
    pub COMPLETION = "completion", value_completion, "", Code, define_completion,
        asked(|_| msg::ask_completion()).entry_asked(msg::ask_completed_word_of);
}

/// Whether a problem of `kraft` gives more than lengths.
pub fn is_asked(problem: &Problem) -> bool {
    problem.has(&KNOWN) || problem.has(&MORE)
}

impl Statement {
    /// The words that leave nothing to choose; the others are empty.
    pub fn fixed(&self) -> Code {
        let word = |symbol: usize| self.partial.patterns.get(symbol).filter(|pattern| is_fixed(pattern)).cloned();
        let words = (0..self.symbols.len()).map(|symbol| word(symbol).unwrap_or_default());
        Code { radix: self.partial.radix, words: words.collect() }
    }

    /// The digits of the added words of a completion, in all.
    pub fn added_length(&self, words: &[String]) -> usize {
        self.added.iter().map(|&symbol| words[symbol].len()).sum()
    }

    /// How two fixed words clash, if they do.
    fn clash(&self) -> Option<Text> {
        let chosen = self.symbols.iter().cloned().zip(self.fixed().words).filter(|(_, word)| !word.is_empty());
        let (symbols, words): (Vec<String>, Vec<String>) = chosen.unzip();
        let code = Code { radix: self.partial.radix, words };
        code.prefix_pair().map(|pair| Named { symbols: &symbols, code: &code }.clash(pair))
    }

    /// Why there is no completion.
    fn obstacle(&self, survey: &Survey, sum: &Rational) -> Text {
        self.clash().unwrap_or_else(|| match survey.patterns_fit {
            true => msg::no_node_is_free(),
            false if *sum > Rational::one() => msg::kraft_exceeded(Text::fraction(sum)),
            false => msg::fixed_digits_block(),
        })
    }
}

/// Solves a problem whose lengths, if it has any, are `listed`. `spare` is the length whose free words are counted.
pub fn solve(problem: &Problem, listed: Option<ListedLengths>, spare: Option<usize>) -> Result<Solution> {
    let mut solution = Solution::default();
    solution.setting.radix = problem.radix()?;
    let statement = Arc::new(Statement::read(problem, listed, &mut solution.commentary.notes)?);
    let blamed = if problem.has(&KNOWN) { KNOWN.name } else { MORE.name };
    let survey = statement.partial.survey(spare).map_err(|limit| Error::from(limit).in_key(blamed))?;
    let sum = put_kraft_sum(&mut solution, &statement.partial);
    let obstacle = survey.completion.is_none().then(|| statement.obstacle(&survey, &sum));
    put_completion(&mut solution, &statement, &survey, obstacle.clone());
    let is_within_kraft = sum <= Rational::one() && !survey.patterns_fit;
    solution
        .pitfalls
        .slip(&EXISTS, msg::slip_kraft_with_fixed_digits(), move || is_within_kraft.then_some(true.into()));
    if survey.is_cut_short {
        solution.commentary.notes.push(msg::completion_cut_short());
    } else {
        solution.put(&SHORTEST_FREE, survey.shortest_free.clone().map_or(Value::Null, Value::Digits));
        solution.presentation.work_out(&SHORTEST_FREE, Worked::in_words(msg::define_shortest_free()));
        put_huffman(&mut solution, &statement, &survey, obstacle.clone());
    }
    put_least_total(&mut solution, &statement, &survey);
    if let Some(length) = spare {
        put_spare(&mut solution, &statement.partial, survey.spare, length);
    }
    solution.commentary.state(Convention::reworded(msg::convention_completion(), []));
    let least_length = survey.completion.as_ref().map_or(0, |words| total_length(words));
    let completions = Arc::new(marking::Completions { statement: statement.clone(), least_length });
    solution.marking = Marking {
        symbols: statement.symbols.clone(),
        forms: completions.clone(),
        judge: completions,
        ..Marking::default()
    };
    Ok(solution.shown_by(views::Completed::new(statement, survey.completion, obstacle)))
}

/// Adds the Kraft sum of the words whose lengths are set, and returns it.
fn put_kraft_sum(solution: &mut Solution, partial: &Partial) -> Rational {
    let lengths = partial.lengths();
    let sum = kraft_sum(&lengths, partial.radix);
    solution.lead(&KRAFT_SUM, &sum);
    let worked = sums::kraft_sum(lengths.into(), partial.radix);
    solution
        .presentation
        .work_out(&KRAFT_SUM, if partial.more > 0 { worked.remarking(msg::sum_before_adding()) } else { worked });
    // Whether the words given are complete is another matter than whether they can be completed.
    solution.put_unlisted(&COMPLETE, sum.is_one());
    solution.pitfalls.derive(&COMPLETE, &[&KRAFT_SUM], |sum| Some(sum[0].fraction()?.is_one().into()));
    sum
}

fn put_completion(solution: &mut Solution, statement: &Statement, survey: &Survey, obstacle: Option<Text>) {
    solution.lead(&EXISTS, obstacle.is_none());
    let reason = obstacle.clone().unwrap_or_else(msg::worked_completion_exists);
    solution.presentation.work_out(&EXISTS, Worked::in_words(reason));
    solution.presentation.evidence.extend(obstacle.map(|obstacle| (EXISTS.name, obstacle)));
    let words = survey.completion.as_ref().map_or(Value::Null, |words| Value::words(&statement.symbols, words));
    let is_all_given = statement.fixed().words.iter().all(|word| !word.is_empty());
    solution.put_unless_given(&COMPLETION, words.clone(), is_all_given);
    solution.put_unlisted(&CODE, words);
}

fn put_least_total(solution: &mut Solution, statement: &Statement, survey: &Survey) {
    if statement.added.is_empty() {
        return;
    }
    let Some(words) = &survey.completion else { return solution.put(&LEAST_TOTAL, Value::Null) };
    solution.put_unless_given(&LEAST_TOTAL, statement.added_length(words), statement.partial.more == 0);
    let added = || statement.added.iter().map(|&symbol| &words[symbol]);
    let lengths: Vec<usize> = added().map(String::len).collect();
    let terms = move |_: &Values| vec![Figures::sum(lengths.len(), |word| lengths[word].into())];
    let worked = Worked::new(formula!("Σ l"), terms).counting(Unit::of_radix(solution.setting.radix));
    solution
        .presentation
        .work_out(&LEAST_TOTAL, worked.remarking(msg::worked_least_total(Text::some(added(), ", ", MOST_NAMED))));
    let of_all = total_length(words);
    solution.pitfalls.slip(&LEAST_TOTAL, msg::slip_total_of_all_words(), move || Some(of_all.into()));
    let added = statement.added.len();
    let all_shortest = survey.shortest_free.as_ref().map(|word| word.len() * added);
    solution.pitfalls.slip(&LEAST_TOTAL, msg::slip_all_as_short(), move || all_shortest.map(Value::from));
}

/// Adds whether some completion is a Huffman code.
fn put_huffman(solution: &mut Solution, statement: &Statement, survey: &Survey, obstacle: Option<Text>) {
    let Statement { symbols, partial, .. } = statement;
    solution.presentation.fold(&[&HUFFMAN_POSSIBLE]);
    solution.pitfalls.spoils(&HUFFMAN_POSSIBLE, &EXISTS);
    let has_no_choice = partial.patterns.iter().all(|pattern| is_fixed(pattern));
    if partial.more == 0 && has_no_choice {
        return huffman_shape::put_huffman_code(solution, Named { symbols, code: &statement.fixed() });
    }
    if partial.more == 0 && partial.patterns.iter().all(|pattern| is_blank(pattern)) {
        return huffman_shape::put_huffman_lengths(solution, symbols, &partial.lengths());
    }
    let evidence = obstacle.unwrap_or_else(|| match survey.huffman_possible {
        true if partial.more == 0 => huffman_shape::witness(symbols, &partial.lengths(), partial.radix),
        true => msg::added_words_fill_the_tree(),
        false => msg::every_completion_wastes(),
    });
    solution.put(&HUFFMAN_POSSIBLE, survey.huffman_possible);
    solution.presentation.evidence.push((HUFFMAN_POSSIBLE.name, evidence));
}

fn put_spare(solution: &mut Solution, partial: &Partial, spare: BigUint, length: usize) {
    solution.lead(&SPARE, spare);
    solution.presentation.work_out(&SPARE, Worked::in_words(msg::worked_spare_beside(length)));
    let by_kraft = spare_words(&partial.lengths(), partial.radix, length);
    solution.pitfalls.slip(&SPARE, msg::slip_kraft_with_fixed_digits(), move || Some(by_kraft.clone().into()));
}

/// Adds what can be asked of bare lengths too, although it is neither listed nor asked by default.
pub fn put_room(solution: &mut Solution, lengths: &[usize]) {
    solution.put_unlisted(&COMPLETION, solution.value(CODE.name).cloned().unwrap_or(Value::Null));
    if let Ok(survey) = Partial::of_lengths(lengths, solution.setting.radix).survey(None) {
        solution.put_unlisted(&SHORTEST_FREE, survey.shortest_free.map_or(Value::Null, Value::Digits));
    }
}
