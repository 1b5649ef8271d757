//! The options of every command, and their defaults from the environment.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::ArgMatches;

use super::locale::variable;
use super::output::Output;
use super::{Failure, locale};
use crate::input::number;
use crate::limits::Limit;
use crate::render::{Format, text};
use crate::store::Folders;
use crate::store::search_path::SearchPath;
use crate::text::{Lang, Style, Text, msg};
use crate::view::{Block, Document};

/// The options of every command.
pub struct Options {
    /// Language, decimals and character set.
    pub style: Style,
    /// Whether the language was asked for, rather than taken from the locale.
    pub lang_chosen: bool,
    /// The form of the output.
    pub format: Format,
    /// The file that takes the place of standard output.
    pub output: Option<Output>,
    /// Where exercises are looked for.
    pub search_path: SearchPath,
    color: Option<bool>,
}

impl Options {
    /// The defaults. Help and usage errors come before parsing, so `--lang` and `--ascii` are looked for here.
    pub fn from_environment(arguments: &[OsString]) -> Options {
        let words: Vec<_> = arguments
            .iter()
            .map(|word| word.to_str().filter(|word| word.len() < 12).unwrap_or_default().to_lowercase())
            .collect();
        let asked = words
            .windows(2)
            .rev()
            .find_map(|pair| pair[1].strip_prefix("--lang=").or((pair[0] == "--lang").then_some(&pair[1])));
        let lang = asked.map_or_else(locale::language, |lang| if lang == "fr" { Lang::Fr } else { Lang::En });
        Options {
            style: Style {
                lang,
                ascii: !locale::is_utf8() || words.iter().any(|word| word == "--ascii"),
                ..Style::default()
            },
            lang_chosen: asked.is_some(),
            format: Format::Text,
            output: None,
            search_path: SearchPath { extra: Vec::new(), folders: Folders::of_user() },
            color: None,
        }
    }

    /// Takes in the parsed flags.
    pub fn read(&mut self, matches: &ArgMatches) -> Result<(), Failure> {
        let word = |name: &str| matches.get_one::<String>(name).map(|word| word.to_lowercase());
        self.color = word("color").filter(|when| when != "auto").map(|when| when == "always");
        let path = matches.get_one::<PathBuf>("output").filter(|path| path.as_os_str() != "-");
        self.output = path.map(|path| Output { path: path.clone(), force: matches.get_flag("force") });
        self.style.spreadsheet = matches.get_flag("spreadsheet");
        self.format = self.chosen_format(word("format").as_deref())?;
        self.search_path.extra = matches.get_many::<PathBuf>("exercises").into_iter().flatten().cloned().collect();
        if let Some(digits) = word("digits") {
            self.style.digits =
                number::bounded(&digits, 0, Limit::Digits).map_err(|error| msg::labelled("--digits", error.message))?;
        }
        // Files are UTF-8 wherever they are made; only what a terminal shows follows its locale.
        if self.format != Format::Text || self.output.is_some() {
            self.style.ascii = matches.get_flag("ascii");
        }
        if self.output.is_some() {
            self.color.get_or_insert(false);
        }
        Ok(())
    }

    /// The format that `--format` names, else the one that the file or `--spreadsheet` calls for.
    fn chosen_format(&self, name: Option<&str>) -> Result<Format, Text> {
        let chosen = match (Format::ALL.into_iter().find(|format| name == Some(format.name())), &self.output) {
            (None, Some(output)) => output.format()?,
            (named, _) => named,
        };
        match chosen {
            _ if !self.style.spreadsheet => Ok(chosen.unwrap_or_default()),
            None | Some(Format::Csv) => Ok(Format::Csv),
            Some(other) => Err(msg::spreadsheet_needs_csv(other.name())),
        }
    }

    /// Refuses a format that is neither a document nor one of `formats`.
    pub fn allow(&self, formats: &[Format]) -> Result<(), Failure> {
        let allowed =
            || [Format::Text, Format::Markdown, Format::Latex, Format::Html].into_iter().chain(formats.iter().copied());
        if allowed().any(|format| format == self.format) {
            return Ok(());
        }
        Err(msg::format_not_here(self.format.name(), Text::list(allowed().map(Format::name), ", ")).into())
    }

    /// Prints blocks: bare for a terminal, and under `title` in a document.
    pub fn print(&self, title: Text, blocks: Vec<Block>, out: &mut dyn Write) -> io::Result<()> {
        self.print_in(self.style, title, blocks, out)
    }

    /// The same in another style.
    pub fn print_in(&self, style: Style, title: Text, blocks: Vec<Block>, out: &mut dyn Write) -> io::Result<()> {
        let color = self.colors(&io::stdout());
        match self.format {
            Format::Text => text::write_blocks(blocks, style, color, out),
            format => {
                format.write_document(Document { title, introduction: blocks, sections: Vec::new() }, style, color, out)
            }
        }
    }

    /// Whether to send colours to a stream.
    pub fn colors(&self, stream: &impl IsTerminal) -> bool {
        self.color.unwrap_or_else(|| {
            // Asking is also what switches escape sequences on.
            #[cfg(windows)]
            if !crossterm::ansi_support::supports_ansi() {
                return false;
            }
            stream.is_terminal() && variable("NO_COLOR").is_none() && variable("TERM").is_none_or(|term| term != "dumb")
        })
    }
}
