//! From lengths to a prefix code, level by level.

pub mod completion;
mod least_radix;
pub mod marking;

use std::borrow::Cow;

use num_bigint::BigUint;
use num_traits::One;

use crate::exact::{Rational, power, whole};
use crate::input::roles::Noted;
use crate::input::{Result, lists, number};
use crate::limits::Limit;
use crate::methods::shared::symbol_codes::huffman_shape::{self, HUFFMAN_POSSIBLE};
use crate::methods::shared::symbol_codes::pictures::KraftPicture;
use crate::problem::dice::{Dice, spaced};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Chapter, Drawn, Family, Method, Move, Problem, Route, Solution, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::code::{Code, kraft_sum, profile, spare_words};
use crate::theory::source::default_names;
use crate::view::tree::Tree;
use crate::view::{BLANK, Block, Focus};
use completion::{COMPLETION, KNOWN, LEAST_TOTAL, ListedLengths, MORE, SHORTEST_FREE};

/// Larger codes are not redrawn at each step.
const MOST_REPLAYED_DIGITS: usize = 20_000;

static LIST: Key = Key::new("lengths", msg::key_lengths, msg::help_lengths, Holds::Text)
    .laid_out(Layout::Lengths)
    .instead_of(&["profile"]);
static PROFILE: Key = Key::new("profile", msg::key_profile, msg::help_profile, Holds::Text).laid_out(Layout::Profile);
static SPARE_LENGTH: Key =
    Key::new("spare", msg::key_spare, msg::help_spare, Holds::Whole(1)).stated_as(|_| msg::data_spare());

values! {
    pub EXISTS = "exists", value_exists, "", YesNo, define_exists,
        asked(|problem| if completion::is_asked(problem) { msg::ask_completion_exists() } else { msg::ask_exists() })
        .called("exist* possible code", "impossible none aucun", "such tel one prefix*");
    pub SPARE = "spare", value_spare, "", Count, define_spare,
        asked(|problem| msg::ask_spare(problem.typed(&SPARE_LENGTH).trim()));
}

static GIVEN_SUM: ValueSpec = KRAFT_SUM
    .asked(|problem| if completion::is_asked(problem) { msg::ask_given_kraft_sum() } else { msg::ask_kraft_sum() })
    .leading_to(&[&least_radix::LEAST_RADIX]);
static HUFFMAN_LENGTHS: ValueSpec = HUFFMAN_POSSIBLE.asked(|problem| {
    if completion::is_asked(problem) { msg::ask_huffman_completion() } else { msg::ask_huffman_lengths() }
});
static PREFIX_CODE: ValueSpec = CODE.asked(|_| msg::ask_kraft_code());
static COMPLETE_LENGTHS: ValueSpec = COMPLETE.asked(|_| msg::ask_complete_lengths());

/// What `kraftbench solve kraft` runs.
pub static METHOD: Method = Method {
    name: "kraft",
    family: Family::Studying,
    title: msg::method_kraft,
    about: msg::about_kraft,
    inputs: &[&LIST, &PROFILE],
    options: &[&RADIX, &SPARE_LENGTH, &KNOWN, &MORE, &LETTERS],
    values: &[
        &GIVEN_SUM,
        &EXISTS,
        &COMPLETE_LENGTHS,
        &PREFIX_CODE,
        &SPARE,
        &HUFFMAN_LENGTHS,
        &SHORTEST_FREE,
        &LEAST_TOTAL,
        &COMPLETION,
    ],
    asks: &["kraft_sum", "exists", "code", "spare", "shortest_free", "least_total", "completion"],
    example: &[("lengths", "2 2 3 3 4"), ("spare", "4")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (count, least, most) = dice.by_level([(4, 1, 4), (7, 2, 5), (9, 1, 4)]);
    let mut lengths: Vec<usize> = (0..count).map(|_| dice.between(least, most)).collect();
    lengths.sort_unstable();
    let mut keys = vec![("lengths", spaced(lengths))];
    keys.extend((dice.level > 1).then(|| ("spare", (most + dice.between(0, 1)).to_string())));
    keys.extend((dice.level > 2).then(|| ("radix", dice.pick(&["3", "4"]).into())));
    keys
}

/// One depth of the tree at which words are wanted.
struct Level {
    length: usize,
    free: BigUint,
    wanted: usize,
}

struct Levels {
    symbols: Vec<String>,
    lengths: Vec<usize>,
    /// Up to the first that has too few nodes.
    levels: Vec<Level>,
    /// An empty word is one that does not fit.
    code: Code,
    tree: Tree,
    kraft: KraftPicture,
}

fn levels(lengths: &[usize], radix: u32) -> Vec<Level> {
    let (mut levels, mut left, mut depth) = (Vec::new(), BigUint::one(), 0);
    for (length, wanted) in profile(lengths) {
        let free = left * power(radix, length - depth);
        levels.push(Level { length, free: free.clone(), wanted });
        if free < wanted.into() {
            break;
        }
        (left, depth) = (free - wanted, length);
    }
    levels
}

/// Canonical words for as many of the shortest lengths as fit.
fn words_that_fit(lengths: &[usize], levels: &[Level], radix: u32) -> Code {
    let fitting =
        levels.iter().map(|level| usize::try_from(&level.free).map_or(level.wanted, |free| free.min(level.wanted)));
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&symbol| lengths[symbol]);
    let sorted: Vec<usize> = order[..fitting.sum()].iter().map(|&symbol| lengths[symbol]).collect();
    let mut words = Code::canonical(&sorted, radix).map_or_else(Vec::new, |code| code.words);
    words.resize(lengths.len(), String::new());
    Code::in_order(radix, &order, words)
}

/// The lengths, listed one by one or as a profile.
fn listed(problem: &Problem) -> Result<ListedLengths> {
    let Noted { value: (names, lengths), notes } = match problem.optional(&PROFILE, lists::profile)? {
        Some(lengths) => Noted { value: (None, lengths), notes: Vec::new() },
        None => problem.required(&LIST, lists::given_lengths)?,
    };
    Limit::Symbols.check(lengths.len())?;
    Limit::CodeDigits.check(lengths.iter().sum::<usize>())?;
    Ok(ListedLengths { names, lengths, notes })
}

fn spare_length(problem: &Problem) -> Result<Option<usize>> {
    problem.optional(&SPARE_LENGTH, |text| number::bounded(text, 1, Limit::CodeLength))
}

fn solve(problem: &Problem) -> Result<Solution> {
    if !completion::is_asked(problem) {
        return from_lengths(problem);
    }
    let listed = (problem.has(&LIST) || problem.has(&PROFILE)).then(|| listed(problem)).transpose()?;
    completion::solve(problem, listed, spare_length(problem)?)
}

fn from_lengths(problem: &Problem) -> Result<Solution> {
    let radix = problem.radix()?;
    let ListedLengths { names, lengths, notes } = listed(problem)?;
    let symbols = names.unwrap_or_else(|| default_names(lengths.len()));
    let (sum, levels) = (kraft_sum(&lengths, radix), levels(&lengths, radix));
    let (exists, code) = (sum <= Rational::one(), words_that_fit(&lengths, &levels, radix));
    let mut solution = Solution::default();
    solution.setting.radix = radix;
    solution.commentary.notes = notes;
    solution.commentary.state(msg::convention_first_free());
    solution.lead(&KRAFT_SUM, &sum);
    solution.lead(&EXISTS, exists);
    solution.presentation.evidence.extend((!exists).then(|| (EXISTS.name, msg::kraft_exceeded(&sum))));
    solution.put(&COMPLETE, sum.is_one());
    work_out(&mut solution, &lengths, &sum);
    solution.put(&CODE, if exists { Value::words(&symbols, &code.words) } else { Value::Null });
    solution.pitfalls.derive(&EXISTS, &[&KRAFT_SUM], |sum| Some((sum[0].fraction()? <= Rational::one()).into()));
    let binary = kraft_sum(&lengths, 2);
    solution.pitfalls.slip(&KRAFT_SUM, msg::slip_binary_kraft(), move || Some((&binary).into()));
    solution.pitfalls.derive(&COMPLETE, &[&KRAFT_SUM], |sum| Some(sum[0].fraction()?.is_one().into()));
    let has_room = sum < Rational::one();
    solution.pitfalls.slip(&EXISTS, msg::slip_kraft_equality(), move || has_room.then_some(false.into()));
    solution.pitfalls.slip(&COMPLETE, msg::slip_kraft_below_one(), move || has_room.then_some(true.into()));
    solution.pitfalls.spoils(&EXISTS, &COMPLETE);
    solution.pitfalls.spoils(&COMPLETE, &EXISTS);

    if let Some(length) = spare_length(problem)? {
        put_spare(&mut solution, &lengths, &sum, length);
    }
    huffman_shape::put_huffman_lengths(&mut solution, &symbols, &lengths);
    solution.presentation.fold(&[&HUFFMAN_POSSIBLE]);
    [&KRAFT_SUM, &EXISTS, &COMPLETE].into_iter().for_each(|told| solution.pitfalls.spoils(&HUFFMAN_POSSIBLE, told));
    completion::put_room(&mut solution, &lengths);
    least_radix::put(&mut solution, &lengths);
    solution.marking = marking::GivenLengths { symbols: symbols.clone(), lengths: lengths.clone(), radix }.marking();
    let kraft = if exists {
        KraftPicture::of_code(&symbols, &code)
    } else {
        KraftPicture::of_overflow(&symbols, &lengths, &code)
    };
    Ok(solution.shown_by(Levels { tree: Tree::of_code(&symbols, &code), kraft, symbols, lengths, levels, code }))
}

/// Adds how many words of one `length` are still free.
fn put_spare(solution: &mut Solution, lengths: &[usize], sum: &Rational, length: usize) {
    let (radix, exists) = (solution.setting.radix, *sum <= Rational::one());
    solution.lead(&SPARE, spare_words(lengths, radix, length));
    solution
        .presentation
        .evidence
        .extend(exists.then(|| (SPARE.name, formula!("⌊(1 − {})·{}^{}⌋", sum, radix, length))));
    let room = move |known: &Values| vec![figures!("⌊(1 − {})·{}^{}⌋", known.figures(&KRAFT_SUM), radix, length)];
    let worked = if exists {
        Worked::new(formula!("⌊(1 − K)·{}^{}⌋", radix, length), room).remarking(msg::worked_spare(length, radix))
    } else {
        Worked::in_words(msg::worked_kraft_fails())
    };
    solution.presentation.work_out(&SPARE, worked);
    let unused = whole(power(radix, length)) - whole(lengths.iter().filter(|&&other| other == length).count());
    solution.pitfalls.slip(&SPARE, msg::slip_shorter_words_block(), move || Some((&unused).into()));
    solution.pitfalls.formula(&SPARE, &[&KRAFT_SUM], move |sum| {
        Some(((Rational::one() - &sum[0]) * whole(power(radix, length))).floor().max(whole(0)))
    });
}

/// The Kraft sum, and the two properties that are read off it.
fn work_out(solution: &mut Solution, lengths: &[usize], sum: &Rational) {
    solution.presentation.work_out(&KRAFT_SUM, sums::kraft_sum(lengths.into(), solution.setting.radix));
    let inequality = if *sum <= Rational::one() { msg::worked_kraft_holds() } else { msg::worked_kraft_fails() };
    solution.presentation.work_out(&EXISTS, Worked::in_words(inequality));
    solution.presentation.work_out(&COMPLETE, Worked::in_words((COMPLETE.definition)()));
}

impl Levels {
    /// The length of the longest words placed after some steps.
    fn depth(&self, done: usize) -> usize {
        done.checked_sub(1).map_or(0, |last| self.levels[last].length)
    }

    /// The words placed so far, unless the finished code is to be drawn.
    fn partial(&self, done: usize) -> Option<Code> {
        let placed = |word: &String| if word.len() <= self.depth(done) { word.clone() } else { String::new() };
        (done < self.steps() && self.lengths.iter().sum::<usize>() <= MOST_REPLAYED_DIGITS)
            .then(|| Code { radix: self.code.radix, words: self.code.words.iter().map(placed).collect() })
    }
}

impl Level {
    fn free(&self) -> Text {
        Text::number(self.free.clone(), Form::Exact)
    }

    /// The nodes left once its words are placed, if they fit.
    fn left(&self) -> Option<Text> {
        (self.free >= self.wanted.into()).then(|| Text::number(&self.free - self.wanted, Form::Exact))
    }
}

impl Working for Levels {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_code_table(), msg::view_tree(), msg::view_levels(), msg::view_kraft()]
    }

    fn outline(&self) -> Vec<Chapter> {
        vec![Chapter::Steps, Chapter::View(2), Chapter::View(1), Chapter::View(0), Chapter::View(3)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => {
                let headers = vec![formula!("x"), formula!("l"), msg::column_word()];
                let table = Block::table(headers, self.symbols.len(), focus.selected, move |row| {
                    let word = match &self.code.words[row] {
                        word if word.is_empty() && focus.step == self.steps() => msg::no_room().toned(Tone::Bad),
                        word if word.len() <= self.depth(focus.step) => Text::digits(word).toned(Tone::Word),
                        _ => Text::EMPTY,
                    };
                    vec![Text::symbol(&self.symbols[row]), self.lengths[row].into(), word]
                });
                vec![table, BLANK, Block::Results]
            }
            1 => {
                let tree = self
                    .partial(focus.step)
                    .map_or(Cow::Borrowed(&self.tree), |code| Cow::Owned(Tree::of_code(&self.symbols, &code)));
                let lit = focus.selected.and_then(|item| tree.node_of(item));
                vec![Block::Tree(tree, lit)]
            }
            2 => {
                let headers = vec![formula!("l"), msg::column_free(), msg::column_wanted(), msg::column_left()];
                vec![Block::table(headers, focus.step, None, |row| {
                    let level = &self.levels[row];
                    let left = level.left().unwrap_or_else(|| msg::no_room().toned(Tone::Bad));
                    vec![level.length.into(), level.free(), level.wanted.into(), left]
                })]
            }
            _ => {
                let partial = self.partial(focus.step).map(|code| KraftPicture::of_code(&self.symbols, &code));
                KraftPicture::blocks(partial.map_or(Cow::Borrowed(&self.kraft), Cow::Owned), focus.selected)
            }
        }
    }

    fn steps(&self) -> usize {
        self.levels.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(level) = done.checked_sub(1).map(|last| &self.levels[last]) else {
            return msg::start_levels(self.code.radix);
        };
        match level.left() {
            Some(left) => msg::step_level(level.length, level.free(), level.wanted, left),
            None => msg::step_level_full(level.length, level.free(), level.wanted),
        }
    }

    fn route(&self) -> Route {
        Route::Tree
    }

    fn items(&self) -> usize {
        self.symbols.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        self.lengths.iter().position(|&length| length == self.depth(done))
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let level = self.levels.get(done)?;
        let (prompt, rule) = (msg::ask_free_nodes(level.length), self.reason(0));
        Some(Move { prompt, kind: Kind::Count, value: level.free.clone().into(), rule })
    }
}
