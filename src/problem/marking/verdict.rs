//! What an answer is worth, and why.

use crate::text::{Text, Tone, formula, msg};

/// What an answer is worth, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It is right.
    Correct,
    /// It is nearly right.
    Close,
    /// It is wrong, but right given another of the student's answers.
    Follows,
    /// It is wrong.
    Wrong,
    /// It could not be judged.
    Unreadable,
    /// There is none.
    Missing,
}

impl Verdict {
    /// Its name in JSON, CSV and saved progress.
    pub fn name(self) -> &'static str {
        ["correct", "close", "follows", "wrong", "unreadable", "missing"][self as usize]
    }

    fn parts(self) -> (&'static str, Text, Tone) {
        match self {
            Verdict::Correct => ("✓", msg::verdict_correct(), Tone::Good),
            Verdict::Close => ("≈", msg::verdict_close(), Tone::Warn),
            Verdict::Follows => ("→", msg::verdict_follows(), Tone::Warn),
            Verdict::Wrong => ("✗", msg::verdict_wrong(), Tone::Bad),
            Verdict::Unreadable => ("?", msg::verdict_unreadable(), Tone::Warn),
            Verdict::Missing => ("–", msg::verdict_missing(), Tone::Dim),
        }
    }

    /// Its sign, which does without colour.
    pub fn sign(self) -> Text {
        let (sign, _, tone) = self.parts();
        Text::from(sign).toned(tone)
    }

    /// Its sign and its word.
    pub fn label(self) -> Text {
        let (sign, word, tone) = self.parts();
        formula!("{} {}", sign, word).toned(tone)
    }

    /// This verdict, for a reason.
    pub fn because(self, feedback: Text) -> Judged {
        Judged { verdict: self, feedback: vec![feedback], faults: Vec::new() }
    }
}

/// A verdict with its reasons.
#[derive(Clone, Debug)]
pub struct Judged {
    pub verdict: Verdict,
    /// The sentences that explain it.
    pub feedback: Vec<Text>,
    /// The symbols whose words are at fault.
    pub faults: Vec<usize>,
}

/// Right, with nothing to add.
pub const CORRECT: Judged = Judged { verdict: Verdict::Correct, feedback: Vec::new(), faults: Vec::new() };

impl Judged {
    /// The same, blaming the words of some symbols.
    pub fn at(self, faults: impl IntoIterator<Item = usize>) -> Judged {
        Judged { faults: faults.into_iter().collect(), ..self }
    }

    /// The same with one more sentence, if there is one.
    pub fn and(mut self, more: impl Into<Option<Text>>) -> Judged {
        self.feedback.extend(more.into());
        self
    }

    /// Whether the answer is right.
    pub fn is_correct(&self) -> bool {
        self.verdict == Verdict::Correct
    }
}
