//! The conventions of a problem, as a sheet states them to someone who has yet to solve it.

use crate::problem::Solution;
use crate::problem::keys::Key;
use crate::text::{Style, Text, Tone, msg};
use crate::view::Block;

/// What stands between the conventions of a solution.
const BETWEEN: &str = " · ";

/// A convention that is worded to fit on one line of a screen, and what a sheet says instead.
struct Rewording {
    /// The convention, with any arguments.
    terse: Text,
    /// Its clauses, given its arguments.
    in_full: fn(&[Text]) -> Vec<Text>,
}

fn rewordings() -> Vec<Rewording> {
    let reword = |terse, in_full| Rewording { terse, in_full };
    vec![
        // These describe a solution, or repeat the caption of a table or a line of the data.
        reword(msg::convention_completion(), |_| Vec::new()),
        reword(msg::convention_rows(), |_| Vec::new()),
        reword(msg::convention_from_row(), |_| Vec::new()),
        reword(msg::convention_unary("", ""), |_| Vec::new()),
        reword(msg::convention_typed(), |_| vec![msg::clause_as_given()]),
        reword(msg::convention_defaults(), |_| vec![msg::clause_any_tie()]),
        reword(msg::convention_bracket(), |_| vec![msg::clause_likelier_first()]),
        reword(msg::convention_zero_terms(), |_| vec![msg::clause_zero_terms()]),
        reword(msg::convention_nearest(), |_| vec![msg::clause_nearest()]),
        reword(msg::convention_ans(""), |_| vec![msg::clause_first_state(), msg::clause_as_given()]),
        reword(msg::convention_integer("", ""), |given| vec![msg::clause_least_number(given[1].clone())]),
        reword(msg::convention_search("", "", "", ""), |given| {
            vec![msg::clause_match_lengths(given[2].clone(), given[3].clone())]
        }),
        reword(msg::convention_token_bits("", ""), |given| {
            vec![msg::clause_token_bits(given[0].clone(), given[1].clone())]
        }),
        reword(msg::convention_adaptive(""), |given| vec![msg::clause_fgk(), msg::clause_literal(given[0].clone())]),
        reword(msg::convention_adaptive_bytes(), |_| vec![msg::clause_fgk(), msg::clause_literal_byte()]),
        reword(msg::convention_short_literals("", "", "", ""), |given| {
            let [long, wide, spare, narrow] = [0, 1, 2, 3].map(|place| given[place].clone());
            vec![msg::clause_fgk(), msg::clause_short_literal(long, wide, spare, narrow)]
        }),
    ]
}

fn english(text: &Text) -> String {
    Style::default().string(text)
}

/// Whether two texts are the same entry of the catalogue, whatever its arguments.
fn is_same_entry(one: &Text, other: &Text) -> bool {
    matches!((one, other), (Text::Message(one, _), Text::Message(other, _)) if std::ptr::eq(*one, *other))
}

/// The conventions that a list of them is made of.
fn one_by_one(list: &Text) -> Vec<Text> {
    let (Text::Join(pieces) | Text::Formula(_, pieces)) = list else { return vec![list.clone()] };
    let items: Vec<&Text> = pieces.iter().filter(|piece| english(piece) != BETWEEN).collect();
    let joined = items.iter().map(|item| english(item)).collect::<Vec<_>>().join(BETWEEN);
    if joined == english(list) { items.into_iter().flat_map(one_by_one).collect() } else { vec![list.clone()] }
}

fn reworded(convention: Text) -> Vec<Text> {
    let rewording = rewordings().into_iter().find(|rewording| is_same_entry(&rewording.terse, &convention));
    match (rewording, &convention) {
        (Some(rewording), Text::Message(_, given)) => (rewording.in_full)(given),
        _ => vec![convention],
    }
}

/// Conventions, each a clause.
#[derive(Default)]
pub struct Conventions(Vec<Text>);

impl Conventions {
    /// Those in force in a problem.
    pub fn of(solution: &Solution) -> Conventions {
        let unsaid = solution.unsaid.clone();
        let stated = solution.convention.iter().flat_map(one_by_one).flat_map(reworded);
        Conventions(unsaid.into_iter().chain(stated).collect())
    }

    /// Whether they already say what a key does.
    pub fn cover(&self, key: &Key) -> bool {
        let forms = match key.name {
            "ties" => {
                vec![msg::convention_late(), msg::convention_early(), msg::convention_high(), msg::convention_low()]
            }
            "labels" => vec![
                msg::convention_order(),
                msg::convention_heavy(),
                msg::convention_light(),
                msg::convention_canonical(),
            ],
            "variant" => vec![msg::convention_variant("")],
            "first_index" => vec![msg::convention_first_index("")],
            "symbol_bits" => vec![msg::convention_uncoded("")],
            "letters" => vec![msg::convention_letters("", "")],
            "literals" => vec![msg::clause_fgk()],
            _ => return false,
        };
        forms.iter().any(|form| self.0.iter().any(|convention| is_same_entry(convention, form)))
    }

    /// Those that are not among `stated`.
    pub fn beyond(mut self, stated: &Conventions) -> Conventions {
        self.0.retain(|convention| stated.0.iter().all(|other| english(other) != english(convention)));
        self
    }

    /// Their sentence, unless there are none.
    pub fn line(self) -> Option<Block<'static>> {
        let label = match self.0.len() {
            0 => return None,
            1 => msg::one_convention(),
            _ => msg::conventions(),
        };
        let sentence = Text::list([Text::list(self.0, msg::between_clauses()), ".".into()], "");
        Some(Block::Line(msg::labelled(label.toned(Tone::Strong), sentence)))
    }
}
