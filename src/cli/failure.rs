//! Why a command could not do its work, explained on standard error.

use crate::text::Style;
use std::io;
use std::ops::Range;
use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};
use unicode_width::UnicodeWidthStr;

use crate::check::Unaskable;
use crate::document::WriteError;
use crate::exercise::Exercise;
use crate::input::{Error, line_and_column, quoted};
use crate::methods;
use crate::render::text::write_blocks;
use crate::text::{Text, Tone, formula, msg};
use crate::view::Block;

/// Characters of input shown on each side of a fault.
const CONTEXT: usize = 30;

/// A fault in its line, each part cut to [`CONTEXT`] characters.
pub struct Excerpt {
    before: String,
    at: String,
    after: String,
}

impl Excerpt {
    fn of(text: &str, span: Range<usize>) -> Option<Excerpt> {
        let (before, whole, after) = (text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?);
        let line_before = before.rsplit('\n').next().unwrap_or_default();
        let before = line_before.chars().skip(line_before.chars().count().saturating_sub(CONTEXT)).collect();
        let at = line_start(whole);
        let after = if at == whole { line_start(after) } else { "…".into() };
        Some(Excerpt { before, at, after })
    }
}

fn line_start(text: &str) -> String {
    text.chars().take_while(|&glyph| glyph != '\n').take(CONTEXT).collect()
}

/// Why a command stopped.
pub enum Failure {
    /// The input cannot be used. The line at fault may follow.
    Input(Text, Option<Box<Excerpt>>),
    /// The output could not be written.
    Output(io::Error),
}

impl From<Text> for Failure {
    fn from(message: Text) -> Failure {
        Failure::Input(message, None)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        error.message.into()
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::Output(error)
    }
}

impl From<WriteError> for Failure {
    fn from(cause: WriteError) -> Failure {
        match cause {
            WriteError::Absent(message) => message.into(),
            WriteError::Output(error) => error.into(),
        }
    }
}

impl Failure {
    /// An error in a key of an exercise's problem, with the text at fault.
    pub fn in_problem(error: &Error, exercise: &Exercise) -> Failure {
        let key = error.key.unwrap_or_default();
        let mut place = if exercise.id.is_empty() {
            format!("--{}", key.replace('_', "-")).into()
        } else {
            formula!("{}, {}", &exercise.id, key)
        };
        let text = exercise.problem.method.key(key).map_or("", |key| exercise.problem.typed(key));
        let mut excerpt = None;
        if let Some(span) = &error.span {
            excerpt = Excerpt::of(text, span.clone()).map(Box::new);
            if excerpt.is_some() && text.contains('\n') {
                place = formula!("{}, {}", place, msg::line_number(line_and_column(text, span.start).0));
            }
        }
        Failure::Input(msg::labelled(place, error.message.clone()), excerpt)
    }

    /// An error in the problem of one of an exercise's questions, or in what it asks.
    pub fn in_question(Unaskable { problem, error }: Unaskable, exercise: &Exercise) -> Failure {
        if error.key.is_some() {
            Failure::in_problem(&error, &Exercise { problem, ..exercise.clone() })
        } else {
            error.into()
        }
    }

    /// A command line that could not be parsed, in the user's language.
    pub fn usage(error: &clap::Error) -> Failure {
        let part = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
        let is_target = |word: &String| methods::named(word).is_ok() || word.contains(['/', '.']);
        if let Some(target) = part(ContextKind::InvalidSubcommand).filter(is_target) {
            return msg::usage_no_command(target).into();
        }
        let argument =
            quoted(&part(ContextKind::InvalidArg).or_else(|| part(ContextKind::InvalidSubcommand)).unwrap_or_default());
        let fault = match (error.kind(), part(ContextKind::InvalidValue)) {
            (ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand, _) => msg::usage_unknown(argument),
            (ErrorKind::MissingRequiredArgument, _) => msg::usage_missing(argument),
            (ErrorKind::ArgumentConflict, _) => {
                msg::usage_conflict(argument, quoted(&part(ContextKind::PriorArg).unwrap_or_default()))
            }
            (ErrorKind::InvalidUtf8, _) => msg::usage_encoding(),
            (_, Some(value)) => msg::usage_value(quoted(&value), argument),
            (_, None) => msg::usage_no_value(argument),
        };
        let suggested = [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand, ContextKind::SuggestedValue]
            .into_iter()
            .find_map(part);
        let hint = suggested.map(msg::did_you_mean).or_else(|| part(ContextKind::ValidValue).map(msg::choose_among));
        formula!("{} {}", fault, hint.unwrap_or_else(msg::usage_see_help)).into()
    }

    /// Explains the failure and gives the exit status. A reader that has left is no failure.
    pub fn report(self, style: Style, color: bool) -> ExitCode {
        let (message, excerpt) = match self {
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Failure::Output(error) => (msg::cannot_write(error.to_string()), None),
            Failure::Input(message, excerpt) => (message, excerpt),
        };
        let mut blocks = vec![Block::Line(msg::labelled(msg::error().toned(Tone::Bad), message))];
        if let Some(Excerpt { before, at, after }) = excerpt.as_deref() {
            let width = |text: &String| style.string(&text.into()).width();
            blocks.push(Block::Fixed(formula!("  {}{}{}", before, at, after)));
            blocks.push(Block::Fixed(formula!(
                "  {}{}",
                " ".repeat(width(before)),
                Text::from("^".repeat(width(at).max(1))).toned(Tone::Bad)
            )));
        }
        // With standard error gone too, there is nobody left to tell.
        let _ = write_blocks(blocks, style, color, &mut io::stderr());
        ExitCode::from(2)
    }
}
