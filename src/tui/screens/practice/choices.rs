//! The choices of a multiple-choice question, which follow what is typed and the arrows.

use super::state::Practice;
use crate::check::choice::{chosen, takes_several};
use crate::exercise::choices::label;
use crate::store::saved_work::SavedWork;
use crate::text::{Style, Text, Tone};
use crate::tui::widgets::list::moved;

impl Practice {
    /// The places of the choices that the answer names as it stands.
    fn chosen(&self) -> Vec<usize> {
        chosen(&self.question().choices, self.attempt().field.text()).unwrap_or_default()
    }

    /// Whether the question on screen is answered with one of its choices.
    pub fn takes_one_choice(&self) -> bool {
        let choices = &self.question().choices;
        !choices.is_empty() && !takes_several(choices)
    }

    /// Answers with the next choice, or the one before.
    pub fn choose(&mut self, by: isize, work: &mut SavedWork) {
        let count = self.question().choices.len();
        let place = self.chosen().first().map_or(0, |&place| moved(place, by, count));
        self.edit(work, |field| {
            field.replace(&Style::default().string(&label(place)));
            field.selected = true;
        });
    }

    /// A line for each choice; those that the answer names are lit.
    pub fn listed_choices(&self) -> Vec<Text> {
        let (choices, chosen) = (&self.question().choices, self.chosen());
        let line = |place: usize| {
            let (sign, tone) = if chosen.contains(&place) { ("●", Tone::Lit) } else { ("○", Tone::Plain) };
            Text::list([sign.into(), choices[place].listed(place)], " ").toned(tone)
        };
        (0..choices.len()).map(line).collect()
    }
}
