//! Everything users read, held without a language until it is shown.
//!
//! Prose comes from the catalogue, [`msg`]. A [`Text`] keeps its numbers exact, so changing the
//! language or the number of decimals needs no new computation.

mod catalogue;
mod counting;
pub mod glyphs;
mod letters;
pub mod notation;
mod number;
mod numerals;
mod pieces;
mod style;
mod tone;

use std::sync::Arc;

pub use catalogue::msg;
pub use letters::Letters;
use num_bigint::BigUint;
pub use number::Form;
pub use numerals::{Numbers, Numerals};
pub use pieces::Piece;
pub use style::{Lang, Medium, Style};
pub use tone::{Span, Tone, plain};

use self::notation::{Holes, Row, Template};
use crate::exact::{Rational, Real};

/// A catalogue entry. `{name}` stands for an argument; `{name|one|many}` agrees with it in number.
/// `{@flag|key}` has a wording for commands and one for the workbench, and `{#old|new}` keeps a heading
/// of CSV as it was released. Formulas stand between `$` signs.
#[derive(Debug)]
pub struct Entry {
    names: &'static [&'static str],
    en: &'static str,
    fr: &'static str,
}

/// Prose from an exercise file, in both languages.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose {
    /// The English text.
    pub en: String,
    /// The French text.
    pub fr: String,
}

/// A piece of text for the user.
#[derive(Clone, Debug)]
pub enum Text {
    /// Typed text, or a sign: the same in every language. Control characters are made visible.
    Literal(String),
    /// The name of a symbol, in which a space or an accent must not be lost.
    Symbol(String),
    /// Digits of a code, shown in its letters.
    Digits(String),
    /// A template and its arguments.
    Formula(&'static Template, Vec<Text>),
    /// A formula without holes.
    Math(Arc<Row>),
    /// A catalogue entry and its arguments.
    Message(&'static Entry, Vec<Text>),
    /// An author's prose.
    Prose(Arc<Prose>),
    /// A number, and the form to write it in.
    Number(Real, Form),
    /// Pieces one after the other.
    Join(Vec<Text>),
    /// Text with an emphasis.
    Toned(Tone, Box<Text>),
    /// Text whose numbers have their own numerals, whatever stands around it.
    Typed(Numerals, Box<Text>),
    /// Text whose digits have their own letters, whatever stands around it.
    Spelt(Box<Letters>, Box<Text>),
    /// Text that is worded differently in the output of a command and in a pane.
    PerMedium {
        /// What a command prints.
        command: Box<Text>,
        /// What a pane shows.
        workbench: Box<Text>,
    },
}

/// Builds a [`Text::Formula`]: mathematics in the [`notation`], or an arrangement of the arguments. Never words.
macro_rules! formula {
    ($template:literal $(, $argument:expr)* $(,)?) => {{
        static TEMPLATE: $crate::text::notation::Template = $crate::text::notation::Template::new($template);
        $crate::text::Text::Formula(&TEMPLATE, vec![$($crate::text::Text::from($argument)),*])
    }};
}
pub(crate) use formula;

impl Text {
    /// Its arguments, if it is the same message of the catalogue as `other`.
    pub fn arguments_if_like(&self, other: &Text) -> Option<&[Text]> {
        match (self, other) {
            (Text::Message(own, arguments), Text::Message(its, _)) if std::ptr::eq(*own, *its) => Some(arguments),
            _ => None,
        }
    }

    /// No text.
    pub const EMPTY: Text = Text::Literal(String::new());

    /// The name of a symbol, or a string of symbols.
    pub fn symbol(name: impl AsRef<str>) -> Text {
        Text::Symbol(name.as_ref().into())
    }

    /// A name in a formula that a user typed. One letter is a variable, and anything longer stays a word.
    pub(crate) fn variable(name: &str) -> Text {
        match name.chars().collect::<Vec<_>>()[..] {
            [letter] if letter.is_ascii_alphabetic() => vec![notation::Math::Variable(letter)].into(),
            _ => Text::symbol(name),
        }
    }

    /// A formula of the program's own that is not a literal template. Never for what users type.
    pub fn notation(source: &str) -> Text {
        notation::parse(source, Holes::None).map_or_else(|_| source.into(), Text::from)
    }

    /// The half-open interval from `low` to `high`.
    pub fn interval(low: impl Into<Text>, high: impl Into<Text>) -> Text {
        formula!("[{}, {})", low.into(), high.into())
    }

    /// A number that is a fraction in lowest terms however the problem was typed, such as a Kraft sum.
    pub fn fraction(value: impl Into<Real>) -> Text {
        Text::number(value, Form::Fraction)
    }

    /// `command` in the output of a command, and `workbench` in a pane.
    pub fn per_medium(command: impl Into<Text>, workbench: Text) -> Text {
        Text::PerMedium { command: Box::new(command.into()), workbench: Box::new(workbench) }
    }

    /// A number in the given form.
    pub fn number(value: impl Into<Real>, form: Form) -> Text {
        Text::Number(value.into(), form)
    }

    /// The items with `separator` between them.
    pub fn list<T: Into<Text>>(items: impl IntoIterator<Item = T>, separator: impl Into<Text>) -> Text {
        Text::separated(&mut items.into_iter().map(Into::into), &separator.into())
    }

    /// Not generic, so that it is compiled once instead of once for each list in the program.
    fn separated(items: &mut dyn Iterator<Item = Text>, separator: &Text) -> Text {
        let mut pieces = Vec::new();
        for item in items {
            if !pieces.is_empty() {
                pieces.push(separator.clone());
            }
            pieces.push(item);
        }
        Text::Join(pieces)
    }

    /// Like [`Text::list`], with an ellipsis in place of the items after the first `most`.
    pub fn some<T: Into<Text>>(items: impl IntoIterator<Item = T>, separator: impl Into<Text>, most: usize) -> Text {
        let shown = items.into_iter().take(most.saturating_add(1)).enumerate();
        Text::list(shown.map(|(index, item)| if index < most { item.into() } else { "…".into() }), separator)
    }

    /// Typed text, cut after `most` characters.
    pub fn excerpt(text: &str, most: usize) -> Text {
        match text.char_indices().nth(most) {
            Some((end, _)) => format!("{}…", &text[..end]).into(),
            None => text.into(),
        }
    }

    /// This text with an emphasis.
    pub fn toned(self, tone: Tone) -> Text {
        Text::Toned(tone, Box::new(self))
    }

    /// This text in round brackets, as one part of a formula.
    pub fn bracketed(self) -> Text {
        static TEMPLATE: Template = Template::mathematics("({})");
        Text::Formula(&TEMPLATE, vec![self])
    }

    /// This text with numbers that were typed as `numerals`.
    pub fn typed(self, numerals: Numerals) -> Text {
        Text::Typed(numerals, Box::new(self))
    }

    /// "yes" or "no".
    pub fn yes_no(holds: bool) -> Text {
        if holds { msg::yes() } else { msg::no() }
    }
}

macro_rules! literal_from {
    ($($source:ty),*) => {
        $(impl From<$source> for Text {
            fn from(value: $source) -> Text {
                Text::Literal(value.to_string())
            }
        })*
    };
}
literal_from!(char, usize, u32, i64, &BigUint);

impl From<&str> for Text {
    fn from(text: &str) -> Text {
        Text::Literal(text.into())
    }
}

impl From<&String> for Text {
    fn from(text: &String) -> Text {
        text.as_str().into()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Text {
        Text::Literal(text)
    }
}

impl From<Row> for Text {
    fn from(row: Row) -> Text {
        Text::Math(Arc::new(row))
    }
}

impl From<Rational> for Text {
    fn from(value: Rational) -> Text {
        Text::number(value, Form::Exact)
    }
}

impl From<&Rational> for Text {
    fn from(value: &Rational) -> Text {
        Text::number(value, Form::Exact)
    }
}

impl From<&Prose> for Text {
    fn from(prose: &Prose) -> Text {
        Text::Prose(Arc::new(prose.clone()))
    }
}

impl Prose {
    /// The same text in both languages.
    pub fn same(text: &str) -> Prose {
        Prose { en: text.into(), fr: text.into() }
    }

    /// `text` written out in both languages.
    pub fn of(text: &Text) -> Prose {
        let write = |lang| Style { lang, ..Style::default() }.string(text);
        Prose { en: write(Lang::En), fr: write(Lang::Fr) }
    }
}
