//! Turns a [`Text`] into characters, for one language, precision and character set.

use super::{Entry, Text, glyphs, number};

/// A language of the interface.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// French.
    Fr,
}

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
    /// Their emphasis.
    pub tone: Tone,
    /// Whether this is a fraction `a/b`, which typeset outputs may stack.
    pub fraction: bool,
}

impl Span {
    /// A run that is not a fraction.
    pub fn new(text: impl Into<String>, tone: Tone) -> Span {
        Span { text: text.into(), tone, fraction: false }
    }
}

/// The characters of some spans, without their tones.
pub fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}

/// The reader's choices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    /// The language of prose, which also sets the decimal mark.
    pub lang: Lang,
    /// Decimals shown.
    pub digits: usize,
    /// Whether to write nothing but ASCII.
    pub ascii: bool,
}

impl Default for Style {
    fn default() -> Self {
        Style { lang: Lang::En, digits: 4, ascii: false }
    }
}

impl Style {
    /// The text as toned runs.
    pub fn spans(&self, text: &Text) -> Vec<Span> {
        let mut spans = Vec::new();
        self.write(text, Tone::Plain, &mut |span| spans.push(span));
        spans
    }

    /// The text as a string.
    pub fn string(&self, text: &Text) -> String {
        let mut string = String::new();
        self.write(text, Tone::Plain, &mut |span| {
            if string.is_empty() { string = span.text } else { string += &span.text }
        });
        string
    }

    fn pick<'a>(&self, en: &'a str, fr: &'a str) -> &'a str {
        if self.lang == Lang::Fr { fr } else { en }
    }

    fn emit(&self, text: String, tone: Tone, fraction: bool, out: &mut dyn FnMut(Span)) {
        if !text.is_empty() {
            out(Span { text: if self.ascii { glyphs::to_ascii(&text) } else { text }, tone, fraction });
        }
    }

    fn write(&self, text: &Text, tone: Tone, out: &mut dyn FnMut(Span)) {
        match text {
            Text::Literal(text) => self.emit(glyphs::visible(text), tone, false, out),
            Text::Symbol(name) => self.emit(glyphs::symbol(name, self.ascii), tone, false, out),
            Text::Prose(prose) => {
                let lines: Vec<_> = self.pick(&prose.en, &prose.fr).trim().lines().map(glyphs::visible).collect();
                self.emit(lines.join("\n"), tone, false, out);
            }
            Text::Formula(template, arguments) => {
                for (index, piece) in template.split("{}").enumerate() {
                    if let Some(argument) = index.checked_sub(1).and_then(|before| arguments.get(before)) {
                        self.write(argument, tone, out);
                    }
                    self.emit(piece.into(), tone, false, out);
                }
            }
            Text::Message(entry, arguments) => self.write_message(entry, arguments, tone, out),
            Text::Number(value, form) => {
                for (piece, fraction) in number::pieces(value, *form, self.digits) {
                    let piece = if self.lang == Lang::Fr { piece.replace('.', ",") } else { piece };
                    self.emit(piece, tone, fraction, out);
                }
            }
            Text::Join(parts) => parts.iter().for_each(|part| self.write(part, tone, out)),
            Text::Toned(inner_tone, inner) => self.write(inner, *inner_tone, out),
        }
    }

    fn write_message(&self, entry: &Entry, arguments: &[Text], tone: Tone, out: &mut dyn FnMut(Span)) {
        let mut rest = self.pick(entry.en, entry.fr);
        while let Some((before, after)) = rest.split_once('{') {
            self.emit(before.into(), tone, false, out);
            let inside = after.split('}').next().unwrap_or_default();
            let mut parts = inside.split('|');
            let name = parts.next();
            let Some(index) = entry.names.iter().position(|known| Some(*known) == name) else {
                self.emit("{".into(), tone, false, out);
                rest = after;
                continue;
            };
            if let (Some(one), Some(many)) = (parts.next(), parts.next()) {
                let count = self.string(&arguments[index]);
                let singular = count == "1" || (count == "0" && self.lang == Lang::Fr);
                self.emit(if singular { one } else { many }.into(), tone, false, out);
            } else {
                self.write(&arguments[index], tone, out);
            }
            rest = after.get(inside.len() + 1..).unwrap_or_default();
        }
        self.emit(rest.into(), tone, false, out);
    }
}
