//! On seeded problems: right working is correct, a slip is located, a change is named, and chance names nothing.

use itertools::Itertools;
use num_traits::ToPrimitive;

use super::changes;
use crate::check::fault::{Cause, Fault};
use crate::check::{Mark, Marker, Verdict};
use crate::exercise::Question;
use crate::exercise::drill::{Asking, Drill};
use crate::methods;
use crate::problem::dice::Dice;
use crate::problem::values::Kind;
use crate::problem::values::Value;
use crate::testing::{english, problem};

type Keys<'a> = &'a [(&'a str, &'a str)];

const ROUNDS: u64 = 30;
const NAMES: [&str; 7] = ["a", "b", "c", "d", "e", "f", "g"];

fn marker(method: &str, keys: Keys, name: &str) -> Marker {
    Marker::new(vec![Question::about(&problem(method, keys), name)], None).unwrap()
}

fn mark(marker: &Marker, answer: &str) -> Mark {
    marker.mark(&[Some(answer)]).remove(0).unwrap()
}

fn number(marker: &Marker, name: &str) -> f64 {
    marker.solution(0).value(name).unwrap().fraction().unwrap().to_f64().unwrap()
}

/// Distinct hundredths that add up to 1, and the source that they make.
fn source(dice: &mut Dice) -> (Vec<f64>, String) {
    loop {
        let cuts = (0..dice.between(3, 6)).map(|_| dice.between(1, 99)).chain([0, 100]).sorted();
        let shares = cuts.tuple_windows().map(|(low, high)| high - low).collect_vec();
        if shares.iter().all_unique() && shares.iter().all(|&share| share > 2) {
            let shares = shares.into_iter().map(|share| share as f64 / 100.0).collect_vec();
            let typed = NAMES.iter().zip(&shares).map(|(name, share)| format!("{name}={share}")).join(" ");
            return (shares, typed);
        }
    }
}

fn message(dice: &mut Dice, length: usize) -> String {
    (0..length).map(|_| NAMES[dice.between(0, 2)]).collect()
}

/// A question, right working for it, and the same with one slip.
struct Sample {
    marker: Marker,
    right: String,
    slipped: String,
    fault: Fault,
}

/// A sum in a random order, on one line or on many.
fn sum(dice: &mut Dice, marker: Marker, terms: Vec<f64>, places: usize) -> Sample {
    let (turn, slip, in_rows) =
        (dice.between(0, terms.len() - 1), dice.between(0, terms.len() - 1), dice.between(0, 1) == 1);
    let written = |error: f64| {
        let rounded = |at: usize| format!("{:.places$}", terms[at] + if at == slip { error } else { 0.0 });
        let order = (0..terms.len()).map(|at| (at + turn) % terms.len()).collect_vec();
        let total: f64 = order.iter().map(|&at| rounded(at).parse::<f64>().unwrap()).sum();
        match in_rows {
            true => format!(
                "{}\ntotal = {total:.places$}",
                order.iter().map(|&at| format!("{}: {}", NAMES[at], rounded(at))).join("\n")
            ),
            false => format!("{} = {total:.places$}", order.into_iter().map(rounded).join(" + ")),
        }
    };
    let fault = Fault { symbol: Some(NAMES[slip].into()), ..Cause::TermWrong.into() };
    Sample { marker, right: written(0.0), slipped: written(dice.between(3, 40) as f64 / 100.0), fault }
}

fn rows(marker: Marker, slip: usize, written: impl Fn(Option<usize>) -> String) -> Sample {
    let fault = Fault { step: Some(slip + 1), ..Cause::StepWrong.into() };
    Sample { marker, right: written(None), slipped: written(Some(slip)), fault }
}

fn entropy(dice: &mut Dice) -> Sample {
    let ((shares, typed), places) = (source(dice), dice.between(2, 4));
    sum(
        dice,
        marker("entropy", &[("source", &typed)], "entropy"),
        shares.iter().map(|p| -p * p.log2()).collect(),
        places,
    )
}

fn mean_length(dice: &mut Dice) -> Sample {
    let (shares, typed) = source(dice);
    let marker = marker("shannon", &[("source", &typed)], "mean_length");
    sum(dice, marker, shares.iter().map(|p| p * (-p.log2()).ceil()).collect(), 2)
}

fn kraft_sum(dice: &mut Dice) -> Sample {
    let lengths = (0..5).map(|_| dice.between(1, 5)).collect_vec();
    let marker = marker(
        "kraft",
        &[("lengths", &NAMES.iter().zip(&lengths).map(|(name, length)| format!("{name}={length}")).join(" "))],
        "kraft_sum",
    );
    let sample = sum(dice, marker, lengths.iter().map(|&length| 0.5f64.powi(length as i32)).collect(), 5);
    // Equal terms cannot be told apart once they are out of order.
    Sample { fault: Fault { symbol: None, ..sample.fault }, ..sample }
}

fn intervals(dice: &mut Dice) -> Sample {
    let text = message(dice, 4);
    let marker = marker("arithmetic", &[("source", "a=0.5 b=0.3 c=0.2"), ("message", &text)], "interval");
    rows(marker, dice.between(0, 3), |slip| {
        let (mut low, mut width) = (0.0, 1.0);
        let row = |(step, symbol): (usize, char)| {
            let (start, share) = [(0.0, 0.5), (0.5, 0.3), (0.8, 0.2)]
                [(symbol as usize - 'a' as usize + usize::from(slip == Some(step))) % 3];
            (low, width) = (low + start * width, share * width);
            format!("{symbol}: [{low:.4}, {:.4})", low + width)
        };
        text.chars().enumerate().map(row).join("\n")
    })
}

fn doublings(dice: &mut Dice) -> Sample {
    let start = 2 * dice.between(1, 48) + 1;
    let marker = marker("dyadic", &[("value", &format!("{start}/100")), ("length", "6")], "digits");
    rows(marker, dice.between(0, 5), |slip| {
        let mut rest = start;
        let row = |step: usize| {
            let (before, double) = (rest, (2 * rest + if slip == Some(step) { 30 } else { 0 }) % 200);
            rest = double % 100;
            format!("0.{before:02}×2 = {}.{rest:02} -> {}", double / 100, double / 100)
        };
        (0..6).map(row).join("\n")
    })
}

fn indices(dice: &mut Dice) -> Sample {
    let marker = marker("lzw", &[("message", &format!("abc{}", message(dice, 9)))], "indices");
    let solution = marker.solution(0).clone();
    let Some(Value::Map(entries)) = solution.value("dictionary") else { panic!("LZW has a dictionary") };
    let phrases = ["a", "b", "c"]
        .map(String::from)
        .into_iter()
        .chain(entries.iter().map(|(phrase, _)| phrase.to_string()))
        .collect_vec();
    let sent = solution
        .value("indices")
        .unwrap()
        .items()
        .into_iter()
        .map(|index| english(&index.item_text()).parse::<usize>().unwrap())
        .collect_vec();
    rows(marker, dice.between(3, sent.len() - 1), |slip| {
        let row = |(step, index): (usize, &usize)| {
            format!("{} -> {}", phrases[index - 1], index + usize::from(slip == Some(step)))
        };
        sent.iter().enumerate().map(row).join("\n")
    })
}

fn merges(dice: &mut Dice) -> Sample {
    let (shares, typed) = source(dice);
    rows(marker("huffman", &[("source", &typed)], "code"), dice.between(0, shares.len() - 4), |slip| {
        let mut nodes = shares
            .iter()
            .zip(NAMES)
            .map(|(share, name)| ((share * 100.0).round() as usize, name.to_string()))
            .collect_vec();
        let (mut rows, mut words) = (Vec::new(), vec![String::new(); shares.len()]);
        while nodes.len() > 1 {
            nodes.sort();
            let pair = [if slip == Some(rows.len()) { nodes.pop().unwrap() } else { nodes.remove(1) }, nodes.remove(0)];
            for (digit, (_, names)) in ['0', '1'].into_iter().zip(&pair) {
                names.bytes().for_each(|name| words[usize::from(name - b'a')].insert(0, digit));
            }
            nodes.push((pair[0].0 + pair[1].0, format!("{}{}", pair[0].1, pair[1].1)));
            rows.push(format!("{} + {} = {}", pair[0].1, pair[1].1, (pair[0].0 + pair[1].0) as f64 / 100.0));
        }
        format!(
            "{}\n{}",
            rows.join("\n"),
            NAMES.iter().zip(words).map(|(name, word)| format!("{name}={word}")).join(" ")
        )
    })
}

#[test]
fn right_working_is_correct_and_one_slip_is_located() {
    for (kind, sample) in
        [entropy, mean_length, kraft_sum, intervals, doublings, indices, merges].into_iter().enumerate()
    {
        let mut missed = Vec::new();
        for seed in 0..ROUNDS {
            let Sample { marker, right, slipped, fault } = sample(&mut Dice::new(seed, 1));
            let sound = mark(&marker, &right);
            assert_eq!((sound.verdict, sound.fault), (Verdict::Correct, None), "{right}");
            assert!(!sound.checked.is_empty(), "{right}");
            let marked = mark(&marker, &slipped);
            assert_ne!(marked.verdict, Verdict::Correct, "{slipped}");
            let found = marked.fault.map(|found| Fault {
                line: None,
                symbol: found.symbol.filter(|_| fault.symbol.is_some()),
                ..found
            });
            missed.extend((found != Some(fault)).then_some((slipped, found)));
        }
        assert!(missed.len() as u64 * 20 <= ROUNDS, "kind {kind}: {missed:?}");
    }
}

#[test]
fn a_bare_answer_is_told_the_change_that_gives_it() {
    let (mut tried, mut missed) = (0, Vec::new());
    for seed in 0..ROUNDS / 3 {
        let (shares, typed) = source(&mut Dice::new(seed, 1));
        let on = |name| marker("shannon", &[("source", &typed), ("let", "flow = 1500*mean_length")], name);
        let [entropy, mean] = ["entropy", "mean_length"].map(|name| number(&on(name), name));
        let cases = [
            ("entropy", entropy + shares[1] * shares[1].log2(), Cause::TermMissing),
            ("entropy", shares.iter().map(|p| -p.log2()).sum(), Cause::Operation),
            ("entropy", entropy * 2f64.ln(), Cause::Operation),
            ("entropy", mean, Cause::OtherValue),
            ("mean_length", mean - shares[0] * (-shares[0].log2()).ceil(), Cause::TermMissing),
            ("kraft_sum", shares.iter().map(|p| (-p.log2()).ceil().exp2()).sum(), Cause::Operation),
            ("efficiency", mean / entropy, Cause::Operation),
            ("flow", 1500.0 * entropy, Cause::OtherValue),
            ("flow", 1500.0 / mean, Cause::Operation),
            ("flow", 1500.0 * mean / 8.0, Cause::Scale),
            ("flow", 1500.0 * mean * 60.0, Cause::Scale),
        ];
        for (name, value, cause) in cases {
            let fault = mark(&on(name), &format!("{value:.4}")).fault;
            tried += 1;
            missed.extend(
                (fault.as_ref().and_then(|fault| fault.cause) != Some(cause)).then_some((seed, name, cause, fault)),
            );
        }
    }
    assert!(missed.len() * 10 <= tried, "{missed:?}");
}

#[test]
fn a_random_number_is_seldom_given_a_cause() {
    let (mut tried, mut named) = (0, 0);
    for seed in 0..ROUNDS {
        let mut dice = Dice::new(seed, 1);
        let (_, typed) = source(&mut dice);
        for (name, scale) in [("entropy", 3e-4), ("mean_length", 3e-4), ("efficiency", 1e-4), ("kraft_sum", 1e-4)] {
            let answer = dice.between(3400, 9999) as f64 * scale;
            let marked = mark(
                &marker("huffman", &[("source", &typed)], name),
                &format!("{answer:.*}", if answer < 1.0 { 4 } else { 3 }),
            );
            tried += usize::from(marked.verdict == Verdict::Wrong);
            named += usize::from(marked.fault.is_some_and(|fault| fault.cause.is_some()));
        }
    }
    assert!(named * 20 <= tried && tried > 100, "{named} of {tried}");
}

#[test]
fn a_blank_table_can_be_filled_and_followed() {
    let source = ("source", "a=0.4 b=0.3 c=0.2 d=0.1");
    let cases: [(&str, Keys, &str, &[&str]); 6] = [
        ("entropy", &[source], "entropy", &["0.529", "0.521", "0.464", "0.332", "1.846"]),
        ("huffman", &[source], "code", &["c + d = 0.3", "cd + b = 0.6", "bcd + a = 1", "0 10 110 111"]),
        ("fano", &[source], "code", &["a | b c d", "b | c d", "c | d", "0 10 110 111"]),
        ("arithmetic", &[source, ("message", "ba")], "interval", &["[0.4, 0.7)", "[0.4, 0.52)"]),
        (
            "dyadic",
            &[("value", "0.3"), ("length", "3")],
            "digits",
            &["0.3*2 = 0.6 -> 0", "0.6*2 = 1.2 -> 1", "0.2*2 = 0.4 -> 0"],
        ),
        ("lz78", &[("message", "abab")], "tokens", &["(0,a)", "(0,b)", "(1,b)"]),
    ];
    for (method, keys, name, cells) in cases {
        let marker = marker(method, keys, name);
        let blank = marker.blank_working(0).expect(method);
        let filled = blank.lines().zip_eq(cells).map(|(row, cell)| format!("{row}{cell}")).join("\n");
        let marked = mark(&marker, &filled);
        assert!(
            marked.verdict == Verdict::Correct && marked.checked.len() > 1,
            "{filled}: {:?}",
            marked.feedback.as_ref().map(english)
        );
    }
}

/// Every number of every method's drill is changed in each way, and then made up.
#[test]
fn changes_are_named_and_chance_is_not_in_every_method() {
    let (mut changed, mut unnamed, mut random, mut named) = (0, 0, 0, 0);
    for method in methods::ALL {
        let exercise = Drill { method, level: 2, seed: 1 }.exercise().unwrap();
        let all = Marker::of(&exercise, Asking::Everything).unwrap();
        let mut dice = Dice::new(1, 1);
        for marker in (0..all.questions.len()).map(|question| all.only(|other| other == question)) {
            let Some(asked) = marker.asked(0).filter(|asked| matches!(asked.kind, Kind::Bits | Kind::Number)) else {
                continue;
            };
            let Some(right) = asked.value.real().and_then(|right| (&right).try_into().ok()) else { continue };
            let has_cause = |answer: String| {
                let marked = mark(&marker, &answer);
                (marked.verdict == Verdict::Wrong).then(|| marked.fault.is_some_and(|fault| fault.cause.is_some()))
            };
            let values =
                changes::all(&asked, right).into_iter().filter_map(|(formula, _)| formula.near()?.to_f64()).step_by(3);
            for is_named in values.filter_map(|value| has_cause(format!("{value:.5e}"))) {
                (changed, unnamed) = (changed + 1, unnamed + usize::from(!is_named));
            }
            for is_named in (0..3).filter_map(|_| has_cause(format!("{:.3}", dice.between(1000, 4999) as f64 / 1e3))) {
                (random, named) = (random + 1, named + usize::from(is_named));
            }
        }
    }
    println!("{unnamed} of {changed} changes unnamed, {named} of {random} random numbers named");
    assert!(unnamed * 10 <= changed && named * 20 <= random && random > 50);
}
