//! Emphasis, and runs of characters that have one.

/// What a piece of text means; each output chooses how that looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    /// Ordinary text.
    #[default]
    Plain,
    /// Scaffolding.
    Dim,
    /// A heading or a result.
    Strong,
    /// Digits of a codeword.
    Word,
    /// The name of a result, before its working.
    Name,
    /// The digits kept from an expansion, or the phrase being read.
    Kept,
    /// The selected symbol or the current step.
    Lit,
    /// Something right.
    Good,
    /// Something to look at.
    Warn,
    /// Something wrong.
    Bad,
    /// The very characters that are wrong.
    Fault,
    /// The item under the cursor.
    Cursor,
}

/// A run of characters with one tone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The characters; a line feed is the only control character left.
    pub text: String,
    pub tone: Tone,
}

impl Span {
    /// A run of `text`.
    pub fn new(text: impl Into<String>, tone: Tone) -> Span {
        Span { text: text.into(), tone }
    }
}

/// The characters of some spans, without their tones.
pub fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}
