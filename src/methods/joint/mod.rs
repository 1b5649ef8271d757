//! Two variables: their joint, conditional and mutual information.

mod laws;

use itertools::iproduct;
use num_bigint::BigUint;
use num_traits::Zero;

use crate::exact::{LogSum, Real, ratio, whole};
use crate::input::{Error, Result, matrix};
use crate::problem::dice::{Dice, share, spaced};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Chapter, Convention, Drawn, Family, Method, Problem, Solution, Transitions, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::source::{entropy, numbered};
use crate::view::{BLANK, Block, Focus, Naming, Segment, Strip};

/// Columns shown on screen; print has them all.
const COLUMNS_IN_SIGHT: usize = 40;

static TABLE: Key = Key::new("table", msg::key_table, msg::help_table, Holds::Text)
    .laid_out(Layout::JointTable)
    .instead_of(&["transitions"]);

values! {
    X = "entropy_x", value_entropy_of_rows, "H(X)", Bits, define_entropy_x,
        asked(|_| msg::ask_entropy_of("H(X)"));
    Y = "entropy_y", value_entropy_of_columns, "H(Y)", Bits, define_entropy_y,
        asked(|_| msg::ask_entropy_of("H(Y)"));
    BOTH = "joint_entropy", value_joint_entropy, "H(X,Y)", Bits, define_joint_entropy,
        asked(|_| msg::ask_joint_entropy());
    X_GIVEN_Y = "x_given_y", value_conditional_entropy, "H(X|Y)", Bits, define_x_given_y,
        asked(|_| msg::ask_conditional_entropy("H(X|Y)"));
    Y_GIVEN_X = "y_given_x", value_conditional_entropy, "H(Y|X)", Bits, define_y_given_x,
        asked(|_| msg::ask_conditional_entropy("H(Y|X)"));
    MUTUAL = "mutual_information", value_mutual_information, "I(X;Y)", Bits, define_mutual_information,
        asked(|_| msg::ask_mutual_information());
    INDEPENDENT = "independent", value_independent, "", YesNo, define_independent,
        asked(|_| msg::ask_independent()).called("independ*", "depend* liees lies", "aleatoires random");
}

static CHANNEL: Key = TRANSITIONS.adapted().laid_out(Layout::Transitions(TransitionsOf::Channel));

/// What `kraftbench solve joint` runs.
pub static METHOD: Method = Method {
    name: "joint",
    family: Family::Information,
    title: msg::method_joint,
    about: msg::about_joint,
    inputs: &[&TABLE, &SOURCE, &CHANNEL],
    options: &[&NORMALIZE, &ALPHABET, &TEXT],
    values: &[
        &X,
        &Y,
        &BOTH,
        &X_GIVEN_Y,
        &Y_GIVEN_X,
        &MUTUAL,
        &INDEPENDENT,
        &laws::MARGINAL_X,
        &laws::MARGINAL_Y,
        &laws::CELLS,
        &laws::Y_GIVEN_X,
        &laws::X_GIVEN_Y,
    ],
    asks: &["entropy_x", "entropy_y", "joint_entropy", "x_given_y", "mutual_information", "independent"],
    example: &[("table", "1/4 1/4\n1/2 0")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (rows, columns, total) = dice.by_level([(2, 2, 8), (2, 3, 16), (3, 3, 20)]);
    let cells = dice.parts(rows * columns, total);
    let lines = cells.chunks(columns).map(|row| spaced(row.iter().map(|&cell| share(cell, total))));
    vec![("table", lines.collect::<Vec<_>>().join("\n"))]
}

struct Joint {
    cells: Transitions,
    row_sums: Vec<BigUint>,
    column_sums: Vec<BigUint>,
    total: BigUint,
    /// In the order of the method's values.
    bits: [Real; 6],
}

fn read(problem: &Problem) -> Result<(Solution, Transitions)> {
    if problem.has(&TABLE) && problem.has_source() {
        return Err(Error::from(msg::either_key(TABLE.mention(), SOURCE.mention())).in_key(SOURCE.name));
    }
    if problem.has(&TABLE) || !(problem.has_source() || problem.has(&TRANSITIONS)) {
        let on_wrong_sum = problem.on_wrong_sum()?;
        let table = problem.required(&TABLE, |text| matrix::joint(text, on_wrong_sum))?;
        let from = table.row_names.unwrap_or_else(|| numbered("x", table.rows.len()));
        let to = table.column_names.unwrap_or_else(|| numbered("y", table.rows[0].len()));
        return Ok((Solution::default(), Transitions { from, to, rows: table.rows, notes: table.notes }));
    }
    let (solution, typed) = Solution::of_source(problem)?;
    let mut cells = problem.transitions(Some(&typed.source.symbols))?;
    for (row, weight) in cells.rows.iter_mut().zip(&typed.source.weights) {
        row.iter_mut().for_each(|cell| *cell *= weight);
    }
    Ok((solution, cells))
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, mut cells) = read(problem)?;
    solution.commentary.notes.append(&mut cells.notes);
    let row_sums: Vec<BigUint> = cells.rows.iter().map(|row| row.iter().sum()).collect();
    let column_sums: Vec<BigUint> = (0..cells.to.len()).map(|y| cells.rows.iter().map(|row| &row[y]).sum()).collect();
    let every_cell = cells.rows.concat();
    let (x, y, both) = (entropy(&row_sums), entropy(&column_sums), entropy(&every_cell));
    work_out(&mut solution, row_sums.clone(), column_sums.clone(), every_cell);
    let sums: [LogSum; 6] =
        [x.clone(), y.clone(), both.clone(), both.minus(&y), both.minus(&x), x.plus(&y).minus(&both)];
    let joint = Joint { total: row_sums.iter().sum(), cells, row_sums, column_sums, bits: sums.map(Real::from) };
    for (index, (spec, bits)) in METHOD.values.iter().zip(joint.bits.clone()).enumerate() {
        if matches!(index, 0 | 1 | 5) { solution.lead(spec, bits) } else { solution.put(spec, bits) }
    }
    let dependence = joint.dependence();
    solution
        .presentation
        .work_out(&INDEPENDENT, Worked::in_words(dependence.clone().unwrap_or_else(INDEPENDENT.definition)));
    solution.put_property(&INDEPENDENT, dependence);
    solution.commentary.state(Convention::reworded(msg::convention_rows(), []));
    for (target, total, part) in
        [(&X_GIVEN_Y, &BOTH, &Y), (&Y_GIVEN_X, &BOTH, &X), (&MUTUAL, &X, &X_GIVEN_Y), (&MUTUAL, &Y, &Y_GIVEN_X)]
    {
        solution.pitfalls.formula(target, &[total, part], |given| Some(&given[0] - &given[1]));
    }
    solution.pitfalls.formula(&MUTUAL, &[&X, &Y, &BOTH], |given| Some(&given[0] + &given[1] - &given[2]));
    for (marginal, given_other, other) in [(&X, &X_GIVEN_Y, &Y), (&Y, &Y_GIVEN_X, &X)] {
        solution.pitfalls.formula(&BOTH, &[other, given_other], |given| Some(&given[0] + &given[1]));
        solution.pitfalls.formula(given_other, &[marginal, &MUTUAL], |given| Some(&given[0] - &given[1]));
    }
    solution.pitfalls.derive(&INDEPENDENT, &[&MUTUAL], |given| Some(given[0].real()?.is_zero().into()));
    for (target, other) in [(&X, 1), (&Y, 0), (&X_GIVEN_Y, 4), (&Y_GIVEN_X, 3)] {
        let swapped = joint.bits[other].clone();
        solution.pitfalls.slip(target, msg::slip_swapped_variables(), move || Some(swapped.clone().into()));
    }
    solution.pitfalls.slip(&BOTH, msg::slip_assumed_independent(), move || Some(x.plus(&y).into()));
    for (target, count) in [(&X, joint.row_sums.len()), (&Y, joint.column_sums.len())] {
        solution.pitfalls.slip(target, msg::slip_equally_likely(), move || Some(LogSum::log2(&whole(count)).into()));
    }
    laws::add(&mut solution, &joint);
    Ok(solution.shown_by(joint))
}

/// Three entropies from their weights, and the other three from those.
fn work_out(solution: &mut Solution, rows: Vec<BigUint>, columns: Vec<BigUint>, cells: Vec<BigUint>) {
    for (spec, formula, weights) in [
        (&X, formula!("−Σ p(x)·log₂p(x)"), rows),
        (&Y, formula!("−Σ p(y)·log₂p(y)"), columns),
        (&BOTH, formula!("−Σ p(x,y)·log₂p(x,y)"), cells),
    ] {
        solution.presentation.work_out(spec, Worked::new(formula, move |_| sums::entropy_figures(&weights)));
    }
    for (spec, formula, given) in
        [(&X_GIVEN_Y, formula!("H(X,Y) − H(Y)"), &Y), (&Y_GIVEN_X, formula!("H(X,Y) − H(X)"), &X)]
    {
        let rest = move |known: &Values| vec![figures!("{} − {}", known.figures(&BOTH), known.figures(given))];
        solution.presentation.work_out(spec, Worked::new(formula, rest));
    }
    let mutual = |known: &Values| vec![figures!("{} − {}", known.figures(&X), known.figures(&X_GIVEN_Y))];
    solution.presentation.work_out(&MUTUAL, Worked::new(formula!("H(X) − H(X|Y)"), mutual));
}

impl Joint {
    fn share(&self, weight: &BigUint) -> Text {
        ratio(weight.clone(), self.total.clone()).into()
    }

    /// A cell that is not the product of its marginals.
    fn dependence(&self) -> Option<Text> {
        let Transitions { from, to, rows, .. } = &self.cells;
        let differs = |&(x, y): &(usize, usize)| &rows[x][y] * &self.total != &self.row_sums[x] * &self.column_sums[y];
        let (x, y) = iproduct!(0..from.len(), 0..to.len()).find(differs)?;
        let [cell, across, down] =
            [&rows[x][y], &self.row_sums[x], &self.column_sums[y]].map(|weight| self.share(weight));
        Some(formula!("p({}, {}) = {} ≠ {} · {}", Text::symbol(&from[x]), Text::symbol(&to[y]), cell, across, down))
    }

    fn columns(&self, focus: Focus) -> usize {
        self.cells.to.len().min(if focus.selected.is_some() { COLUMNS_IN_SIGHT } else { usize::MAX })
    }

    fn headers(&self, focus: Focus, corner: Text, last: Text) -> Vec<Text> {
        let (to, shown) = (&self.cells.to, self.columns(focus));
        let names = to[..shown].iter().enumerate().map(|(y, name)| {
            if y + 1 == shown && shown < to.len() { formula!("{} …", Text::symbol(name)) } else { Text::symbol(name) }
        });
        [corner].into_iter().chain(names).chain([last]).collect()
    }

    /// The table, with each marginal once its step is made.
    fn table(&self, focus: Focus) -> Block<'_> {
        let rows = self.cells.from.len() + usize::from(focus.step > 1);
        Block::table(self.headers(focus, "X\\Y".into(), formula!("p(x)")), rows, focus.selected, move |x| {
            let shares = |weights: &[BigUint]| {
                weights[..self.columns(focus)].iter().map(|weight| self.share(weight)).collect::<Vec<_>>()
            };
            match self.cells.rows.get(x) {
                Some(row) => {
                    let sum = (focus.step > 0).then(|| self.share(&self.row_sums[x]).toned(Tone::Word));
                    [Text::symbol(&self.cells.from[x])].into_iter().chain(shares(row)).chain(sum).collect()
                }
                None => {
                    let sums = shares(&self.column_sums).into_iter().map(|sum| sum.toned(Tone::Word));
                    [formula!("p(y)").toned(Tone::Dim)].into_iter().chain(sums).chain(["1".into()]).collect()
                }
            }
        })
    }

    fn conditionals(&self, focus: Focus) -> Block<'_> {
        Block::table(
            self.headers(focus, formula!("p(y|x)"), formula!("H(Y|x)")),
            self.cells.from.len(),
            focus.selected,
            move |x| {
                let (row, sum) = (&self.cells.rows[x], &self.row_sums[x]);
                let mut cells = vec![Text::symbol(&self.cells.from[x])];
                if !sum.is_zero() {
                    cells.extend(row[..self.columns(focus)].iter().map(|cell| ratio(cell.clone(), sum.clone()).into()));
                    cells.push(Text::number(entropy(row), Form::Decimal));
                }
                cells
            },
        )
    }

    /// The law of X in each column, and its entropy under it.
    fn conditionals_of_x(&self, focus: Focus) -> Block<'_> {
        let (rows, mut headers) = (&self.cells.rows, self.headers(focus, formula!("p(x|y)"), Text::EMPTY));
        headers.pop();
        Block::table(headers, rows.len() + 1, focus.selected, move |x| {
            let cell = |y: usize| match (rows.get(x), &self.column_sums[y]) {
                (_, sum) if sum.is_zero() => Text::EMPTY,
                (Some(row), sum) => ratio(row[y].clone(), sum.clone()).into(),
                (None, _) => {
                    let column: Vec<BigUint> = rows.iter().map(|row| row[y].clone()).collect();
                    Text::number(entropy(&column), Form::Decimal)
                }
            };
            let name = self.cells.from.get(x).map_or_else(|| formula!("H(X|y)").toned(Tone::Dim), Text::symbol);
            [name].into_iter().chain((0..self.columns(focus)).map(cell)).collect()
        })
    }

    fn bars(&self) -> Vec<Block<'_>> {
        let whole = self.bits[2].position().max(f64::MIN_POSITIVE);
        let (x, own) = (self.bits[0].position() / whole, self.bits[3].position() / whole);
        let parts = [
            vec![(0.0, 1.0, 2)],
            vec![(0.0, x, 0)],
            vec![(own, 1.0, 1)],
            vec![(0.0, own, 3), (own, x, 5), (x, 1.0, 4)],
        ];
        let segment =
            |(start, end, value): (f64, f64, usize)| Segment { start, end, name: METHOD.values[value].notation.into() };
        let strip = |parts: Vec<_>| Strip {
            ends: None,
            segments: parts.into_iter().map(segment).collect(),
            naming: Naming::Notation,
            cuts: Vec::new(),
            lit: None,
            zooms: false,
        };
        vec![
            Block::Strips(parts.into_iter().map(strip).collect()),
            BLANK,
            Block::Line(formula!("H(X|Y) + I(X;Y) + H(Y|X) = H(X,Y)")),
        ]
    }
}

impl Working for Joint {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_joint(), msg::view_diagram(), msg::view_conditionals(), msg::view_x_given_y()]
    }

    fn outline(&self) -> Vec<Chapter> {
        vec![Chapter::View(0), Chapter::Steps, Chapter::View(2), Chapter::View(3), Chapter::View(1)]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.table(focus), BLANK, Block::Results],
            1 => self.bars(),
            2 => vec![self.conditionals(focus)],
            _ => vec![self.conditionals_of_x(focus)],
        }
    }

    fn steps(&self) -> usize {
        self.bits.len()
    }

    fn reason(&self, done: usize) -> Text {
        let sentences: [fn(Text) -> Text; 6] = [
            msg::step_rows,
            msg::step_columns,
            msg::step_cells,
            msg::step_x_given_y,
            msg::step_y_given_x,
            msg::step_mutual,
        ];
        done.checked_sub(1)
            .map_or_else(msg::about_joint, |step| sentences[step](Text::Number(self.bits[step].clone(), Form::Full)))
    }

    fn items(&self) -> usize {
        self.cells.from.len()
    }
}
