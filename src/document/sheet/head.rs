//! The top of a sheet: its title, its references, room for a name, and what holds for every exercise.

use itertools::Itertools;

use super::questions::takes_rounding;
use super::{SheetExercise, Shows};
use crate::exercise::chapter::{Chapter, Place};
use crate::exercise::{Points, USUAL_DIGITS};
use crate::text::{Prose, Text, Tone, msg};
use crate::view::{BLANK, Block};

/// What sets a place in a work apart from its title: `…, lemma 1.4.1`.
const BEFORE_PLACE: &str = ", ";

/// The title of the chapter of the course that all the exercises come from, or else a general one.
pub fn title(all: &[SheetExercise]) -> Text {
    match all.iter().map(|posed| Chapter::of(&posed.exercise.id)).all_equal_value() {
        Ok(chapter) if all.len() > 1 && matches!(chapter.place(), Place::Course(_)) => chapter.title(),
        _ => msg::sheet_title(),
    }
}

/// What `reference` adds to `work`, if it names a place in it.
fn place_in(work: &Prose, reference: &Prose) -> Option<Prose> {
    let rest = |whole: &str, start: &str| Some(whole.strip_prefix(start)?.strip_prefix(BEFORE_PLACE)?.to_string());
    Some(Prose { en: rest(&reference.en, &work.en)?, fr: rest(&reference.fr, &work.fr)? })
}

/// The works that the exercises of a sheet come from, each once.
pub struct References<'a>(Vec<&'a Prose>);

impl<'a> References<'a> {
    /// Those of some exercises. A reference to a place in another one is no new work.
    pub fn of(all: &[SheetExercise<'a>]) -> References<'a> {
        let cited = || all.iter().filter_map(|posed| posed.exercise.reference.as_ref());
        let works = cited().filter(|reference| cited().all(|work| place_in(work, reference).is_none()));
        References(works.unique_by(|work| (&work.en, &work.fr)).collect())
    }

    fn work_of(&self, posed: SheetExercise) -> Option<&'a Prose> {
        let reference = posed.exercise.reference.as_ref()?;
        self.0.iter().copied().find(|work| *work == reference || place_in(work, reference).is_some())
    }

    /// Where an exercise stands in its work, as far as the head of the sheet and its own number do not tell.
    pub fn place_of(&self, posed: SheetExercise) -> Option<Text> {
        let place = place_in(self.work_of(posed)?, posed.exercise.reference.as_ref()?);
        let number = posed.exercise.number.as_ref().filter(|number| *number != posed.number);
        let parts = number.map(msg::number_in_handout).into_iter().chain(place.iter().map(Text::from)).collect_vec();
        (!parts.is_empty()).then(|| msg::in_the_handout(Text::list(parts, ", ")).toned(Tone::Dim))
    }

    /// A line for each work, which names its exercises unless it has them all.
    fn lines(&self, all: &[SheetExercise]) -> Vec<Text> {
        let mut lines = Vec::new();
        for &work in &self.0 {
            let places = all.iter().positions(|posed| self.work_of(*posed) == Some(work)).collect_vec();
            let line = match places.len() {
                count if count == all.len() => Text::from(work),
                1 => msg::exercise_from(numbers_at(&places, all), work),
                _ => msg::exercises_from(numbers_at(&places, all), work),
            };
            lines.push(line.toned(Tone::Dim));
        }
        lines
    }
}

/// The numbers of the exercises at some places, three or more in a row as a range.
fn numbers_at(places: &[usize], all: &[SheetExercise]) -> Text {
    let mut runs = Vec::new();
    for run in places.chunk_by(|one, next| one + 1 == *next) {
        runs.push(match run {
            [first, _, .., last] => msg::number_range(all[*first].number, all[*last].number),
            few => Text::list(few.iter().map(|&place| all[place].number), ", "),
        });
    }
    Text::list(runs, ", ")
}

/// The total, and the conventions that no exercise repeats.
pub fn instructions(all: &[SheetExercise]) -> Text {
    let points: Vec<Points> = all.iter().map(SheetExercise::points).collect();
    let total = msg::sheet_total(points.iter().sum::<Points>().worded()).toned(Tone::Strong);
    let rounds =
        |posed: &SheetExercise| (0..posed.marker.questions.len()).any(|index| takes_rounding(posed.marker, index));
    let precision = all.iter().any(rounds).then(|| msg::sheet_precision(USUAL_DIGITS));
    Text::list([total, msg::sheet_is_binary()].into_iter().chain(precision), " ")
}

/// What stands between the title and the first exercise.
pub fn blocks(all: &[SheetExercise], references: &References, shows: Shows) -> Vec<Block<'static>> {
    let mut blocks: Vec<Block> = references.lines(all).into_iter().map(Block::Line).collect();
    if shows == Shows::Questions {
        blocks.extend([BLANK, Block::Fields(vec![msg::field_name(), msg::field_group()])]);
    }
    blocks.extend([BLANK, Block::Line(instructions(all))]);
    blocks
}
