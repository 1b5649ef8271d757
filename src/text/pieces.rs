//! Takes a [`Text`] apart into words, numbers and formulas, in one language, and writes them as characters.

use super::notation::{self, Holes, Math, Part, Row, Template};
use super::{Entry, Lang, Medium, Span, Style, Text, Tone, glyphs, number};

/// A stretch of text that an output writes in one way.
#[derive(Clone, Debug)]
pub enum Piece {
    /// Prose, or what a user typed.
    Words(Span),
    /// A number as it is written on one line, with its `=` or `≈` if it has one.
    Number(Span),
    /// A formula whose holes are filled.
    Math(Row, Tone),
}

impl Piece {
    /// A number that is more than digits, such as a fraction, becomes a formula.
    pub fn typeset(self, style: Style) -> Piece {
        match self {
            Piece::Number(span) if span.text.contains(['/', '·', '₂', '=', '≈']) => {
                Piece::Math(style.number_tree(&span.text), span.tone)
            }
            other => other,
        }
    }
}

/// A stretch of text as the walk comes upon it. It borrows, since a large table has a million of them.
enum Found<'a> {
    /// Prose, or what a user typed.
    Words(&'a str),
    /// A number as it is written on one line.
    Number(&'a str),
    Formula(Formula<'a>),
}

/// A formula, and what goes in its holes.
#[derive(Clone, Copy)]
struct Formula<'a> {
    row: &'a [Math],
    arguments: &'a [Text],
    style: &'a Style,
}

impl Formula<'_> {
    /// Its tree, with the holes filled.
    fn tree(self, tone: Tone) -> Row {
        self.style.filled(self.row, self.arguments, tone)
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

type Out<'a> = &'a mut dyn FnMut(Found, Tone);

fn words(text: &str, tone: Tone, out: Out) {
    if !text.is_empty() {
        out(Found::Words(text), tone);
    }
}

impl Style {
    /// The text as toned runs.
    pub fn spans(&self, text: &Text) -> Vec<Span> {
        let mut spans = Vec::new();
        self.write(text, &mut |run, tone| spans.push(Span::new(run, tone)));
        spans
    }

    /// The text as a string.
    pub fn string(&self, text: &Text) -> String {
        // Room for most cells, which would otherwise grow twice.
        let mut string = String::with_capacity(24);
        self.write(text, &mut |run, _| string += run);
        string
    }

    /// Gives the same runs one by one, for a caller that has its own place for them.
    pub fn write(&self, text: &Text, out: &mut dyn FnMut(&str, Tone)) {
        self.walk(text, Tone::Plain, &mut |found, tone| match found {
            Found::Words(run) | Found::Number(run) if self.ascii && !run.is_ascii() => {
                out(&glyphs::to_ascii(run), tone)
            }
            Found::Words(run) | Found::Number(run) => out(run, tone),
            Found::Formula(formula) => {
                let row = formula.tree(tone);
                let spans = if self.ascii { notation::in_ascii(&row, tone) } else { notation::in_unicode(&row, tone) };
                for span in spans {
                    out(&span.text, span.tone);
                }
            }
        });
    }

    /// The text for an output that typesets formulas.
    pub fn pieces(&self, text: &Text) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.walk(text, Tone::Plain, &mut |found, tone| {
            pieces.push(match found {
                Found::Words(text) => Piece::Words(Span::new(text, tone)),
                Found::Number(text) => Piece::Number(Span::new(text, tone)),
                Found::Formula(formula) => Piece::Math(formula.tree(tone), tone),
            })
        });
        pieces
    }

    /// The whole text as one formula, in which prose and typed text are [`Math::Words`].
    pub fn as_formula(&self, text: &Text) -> Row {
        self.argument(text, Tone::Plain)
    }

    /// The tree of a [`Piece::Number`].
    fn number_tree(&self, written: &str) -> Row {
        let number = |digits: &str| is_digits(digits).then(|| vec![Math::Number(digits.into())]);
        let fraction = |(above, below)| Some(vec![Math::Fraction(number(above)?, number(below)?)]);
        if let Some(simple) = written.split_once('/').map_or_else(|| number(written), fraction) {
            return simple;
        }
        let tree = notation::parse(&written.replace(',', "."), Holes::None);
        tree.map_or_else(|_| vec![Math::Words(written.into())], |row| self.filled(&row, &[], Tone::Plain))
    }

    fn pick<'a>(&self, en: &'a str, fr: &'a str) -> &'a str {
        if self.lang == Lang::Fr { fr } else { en }
    }

    fn walk(&self, text: &Text, tone: Tone, out: Out) {
        match text {
            Text::Symbol(name) if name.bytes().all(|byte| byte.is_ascii_graphic()) => words(name, tone, out),
            Text::Digits(digits) if self.letters.are_digits() => words(digits, tone, out),
            Text::Literal(text) => words(&glyphs::visible(text), tone, out),
            Text::Symbol(name) => words(&glyphs::symbol(name, self.ascii), tone, out),
            Text::Digits(digits) => words(&self.letters.spell(digits), tone, out),
            Text::Spelt(letters, inner) => self.with_letters(**letters).walk(inner, tone, out),
            Text::Prose(prose) => self.prose(self.pick(&prose.en, &prose.fr), tone, out),
            Text::Formula(template, arguments) => self.template(template, arguments, tone, out),
            Text::Math(row) => self.formula(row, &[], tone, out),
            Text::Message(entry, arguments) => self.message(entry, arguments, tone, out),
            Text::Number(value, form) => {
                let written = number::written(value, *form, self.digits, self.numerals(*form));
                let written = if self.lang == Lang::Fr { written.replace('.', ",") } else { written };
                out(Found::Number(&written), tone);
            }
            Text::Join(parts) => {
                for part in parts.iter() {
                    self.walk(part, tone, out);
                }
            }
            Text::Typed(typed, inner) => self.with_typed(*typed).walk(inner, tone, out),
            Text::PerMedium { command, workbench } => {
                self.walk(if self.medium == Medium::Workbench { workbench } else { command }, tone, out)
            }
            Text::Toned(inner_tone, inner) => self.walk(inner, *inner_tone, out),
        }
    }

    fn formula(&self, row: &[Math], arguments: &[Text], tone: Tone, out: Out) {
        out(Found::Formula(Formula { row, arguments, style: self }), tone);
    }

    fn filled(&self, row: &[Math], arguments: &[Text], tone: Tone) -> Row {
        let argument = |index: usize| arguments.get(index).map_or_else(Row::new, |text| self.argument(text, tone));
        notation::filled(row, self.lang, &argument)
    }

    /// An argument as a part of a formula whose tone is `outer`.
    fn argument(&self, text: &Text, outer: Tone) -> Row {
        let mut row = Row::new();
        self.walk(text, outer, &mut |found, tone| {
            let parts = match found {
                Found::Words(text) if is_digits(text) => vec![Math::Number(text.into())],
                Found::Words(text) => vec![Math::Words(text.into())],
                Found::Number(text) => self.number_tree(text),
                Found::Formula(formula) => formula.tree(tone),
            };
            if tone == outer { row.extend(parts) } else { row.push(Math::Toned(tone, parts)) }
        });
        row
    }

    fn template(&self, template: &Template, arguments: &[Text], tone: Tone, out: Out) {
        if let Some(row) = template.tree() {
            return self.formula(row, arguments, tone, out);
        }
        for (index, between) in template.between_holes().iter().enumerate() {
            if let Some(argument) = index.checked_sub(1).and_then(|before| arguments.get(before)) {
                self.walk(argument, tone, out);
            }
            words(between, tone, out);
        }
    }

    fn prose(&self, prose: &str, tone: Tone, out: Out) {
        let lines: Vec<_> = prose.trim().lines().map(glyphs::visible).collect();
        for part in notation::parts(&lines.join("\n"), Holes::None) {
            match part {
                Part::Words(text) | Part::Faulty(text, _) => words(text, tone, out),
                Part::Formula(row) => self.formula(&row, &[], tone, out),
            }
        }
    }

    fn message(&self, entry: &Entry, arguments: &[Text], tone: Tone, out: Out) {
        let wording = self.pick(entry.en, entry.fr);
        if !wording.contains('$') {
            return self.sentence(wording, entry, arguments, tone, out);
        }
        for part in notation::parts(wording, Holes::Named(entry.names)) {
            match part {
                Part::Words(text) | Part::Faulty(text, _) => self.sentence(text, entry, arguments, tone, out),
                Part::Formula(row) => self.formula(&row, arguments, tone, out),
            }
        }
    }

    /// The wording of `@flag|key`, `@flag|key|paper` or `#old|new` that suits the medium.
    fn wording<'a>(&self, choice: &'a str) -> Option<&'a str> {
        let (first, second) = choice.get(1..)?.split_once('|')?;
        // An aside that a pane does without is left off paper too.
        let (second, on_paper) = second.split_once('|').unwrap_or((second, if second.is_empty() { "" } else { first }));
        match (choice.chars().next()?, self.medium) {
            ('@', Medium::Paper) => Some(on_paper),
            ('@', Medium::Command | Medium::Script) | ('#', Medium::Script) => Some(first),
            ('@' | '#', _) => Some(second),
            _ => None,
        }
    }

    /// Words of a message, with the arguments and agreements that they name.
    fn sentence(&self, mut rest: &str, entry: &Entry, arguments: &[Text], tone: Tone, out: Out) {
        while let Some((before, after)) = rest.split_once('{') {
            words(before, tone, out);
            let inside = after.split('}').next().unwrap_or_default();
            if let Some(wording) = self.wording(inside) {
                words(wording, tone, out);
                rest = after.get(inside.len() + 1..).unwrap_or_default();
                continue;
            }
            let mut parts = inside.split('|');
            let name = parts.next();
            let Some(index) = entry.names.iter().position(|known| Some(*known) == name) else {
                words("{", tone, out);
                rest = after;
                continue;
            };
            if let (Some(one), Some(many)) = (parts.next(), parts.next()) {
                let count = self.string(&arguments[index]);
                let singular = count == "1" || (count == "0" && self.lang == Lang::Fr);
                words(if singular { one } else { many }, tone, out);
            } else {
                self.walk(&arguments[index], tone, out);
            }
            rest = after.get(inside.len() + 1..).unwrap_or_default();
        }
        words(rest, tone, out);
    }
}
