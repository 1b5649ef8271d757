//! The grammar of the command line. Its flags follow from the keys of the methods.

mod subcommands;

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;

use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use itertools::Itertools;

use crate::methods;
use crate::problem::keys::{Holds, Key, SAMPLES};
use crate::render::Format;
use crate::text::{Style, Text, msg};

/// The flag that counts the samples or the pixels of a file.
pub const SAMPLES_FILE: &str = "samples_file";
/// The flag that counts the bytes of a file.
pub const BYTES_FILE: &str = "bytes_file";

/// One key for each name that any method takes.
pub fn all_keys() -> impl Iterator<Item = &'static Key> {
    static KEYS: LazyLock<Vec<&Key>> =
        LazyLock::new(|| methods::ALL.iter().flat_map(|method| method.keys()).unique_by(|key| key.name).collect());
    KEYS.iter().copied()
}

/// Lets `--Source` and `--first_index` mean `--source` and `--first-index`.
pub fn lower_case_flags(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let mut is_value = false;
    for argument in arguments.iter_mut().skip(1) {
        let flag = argument
            .to_str()
            .filter(|word| word.starts_with("--") && !is_value)
            .map(|word| word.split_at(word.find('=').unwrap_or(word.len())));
        let flag = flag.map(|(name, value)| (name.to_lowercase().replace('_', "-"), value.to_string()));
        is_value = flag.as_ref().is_some_and(|(name, value)| {
            value.is_empty() && all_keys().any(|key| key.holds != Holds::Flag && key.name == &name[2..])
        });
        if let Some((name, value)) = flag {
            *argument = (name + &value).into();
        }
    }
    arguments
}

/// Declares arguments and commands, with their help in one style.
struct Grammar {
    style: Style,
}

impl Grammar {
    fn say(&self, text: Text) -> String {
        self.style.string(&text)
    }

    fn option(&self, name: &str, help: Text) -> Arg {
        Arg::new(name.to_string())
            .long(name.replace('_', "-"))
            .help(self.say(help))
            .help_heading(self.say(msg::heading_options()))
    }

    fn switch(&self, name: &str, help: Text) -> Arg {
        self.option(name, help).action(ArgAction::SetTrue)
    }

    fn choice(&self, name: &str, words: &[&'static str], help: Text) -> Arg {
        self.option(name, help)
            .value_parser(words.to_vec())
            .value_name(words.join("|"))
            .ignore_case(true)
            .hide_possible_values(true)
    }

    fn positional(&self, name: &str, help: Text) -> Arg {
        Arg::new(name.to_string())
            .value_name(name.to_uppercase())
            .help(self.say(help))
            .help_heading(self.say(msg::heading_arguments()))
    }

    fn target(&self) -> Arg {
        self.positional("target", msg::help_target())
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::AnyPath)
            .required(true)
    }

    fn command(&self, name: &'static str, about: Text, example: &str) -> Command {
        let template = format!(
            "{{about}}\n\n{}\n\n{{before-help}}{{all-args}}{{after-help}}",
            self.say(msg::labelled(msg::heading_usage(), "{usage}"))
        );
        let example =
            format!("{}\n  kraftbench {example}", self.say(msg::labelled(msg::heading_example(), "")).trim_end());
        Command::new(name).about(self.say(about)).help_template(template).after_help(example).args_override_self(true)
    }

    /// A file whose contents are counted, in place of any other source.
    fn counted_file(&self, name: &str, help: Text) -> Arg {
        let sources = ["source", "source_file", "text", "text_file", "samples", SAMPLES_FILE, BYTES_FILE];
        self.option(name, help)
            .help_heading(self.say(msg::heading_keys()))
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath)
            .conflicts_with_all(sources.into_iter().filter(|other| *other != name))
    }

    /// How a class is marked, and what its report shows.
    fn class_options(&self) -> [Arg; 4] {
        let share = |name, help| self.option(name, help).value_name("SHARE").allow_negative_numbers(true);
        [
            share("close", msg::help_close()),
            share("follows", msg::help_follows()),
            self.switch("feedback", msg::help_feedback()),
            self.switch("by_question", msg::help_by_question()),
        ]
    }

    /// The flags that give a key: as text, and from a file if it can be long.
    fn flags_of(&self, key: &Key) -> Vec<Arg> {
        let flag = self.option(key.name, (key.help)()).help_heading(self.say(msg::heading_keys()));
        let valued =
            |flag: Arg, name| flag.value_name(name).value_parser(value_parser!(OsString)).allow_hyphen_values(true);
        match key.holds {
            Holds::Flag => vec![flag.action(ArgAction::SetTrue)],
            Holds::Whole(_) => vec![valued(flag, "N")],
            Holds::Choice(_) => vec![valued(flag, "WORD")],
            _ if key.name == SAMPLES.name => vec![
                valued(flag, "TEXT"),
                self.counted_file(SAMPLES_FILE, msg::help_samples_file()),
                self.counted_file(BYTES_FILE, msg::help_bytes_file()),
            ],
            _ => {
                let file = Arg::new(format!("{}_file", key.name))
                    .long(format!("{}-file", key.name.replace('_', "-")))
                    .value_name("FILE")
                    .value_parser(value_parser!(PathBuf))
                    .conflicts_with(key.name)
                    .hide(true);
                vec![valued(flag, "TEXT"), file]
            }
        }
    }

    /// A command that takes TARGET and the keys of a problem.
    fn on_problem(&self, name: &'static str, about: Text, example: &str) -> Command {
        let methods = Text::list(methods::ALL.iter().map(|method| method.name), ", ");
        self.command(name, about, example)
            .before_help(self.say(msg::about_with_methods(methods)))
            .arg(self.target())
            .args(all_keys().flat_map(|key| self.flags_of(key)))
    }
}

/// The options that every command takes.
fn common_options(grammar: &Grammar) -> [Arg; 10] {
    [
        grammar.choice("format", &Format::ALL.map(Format::name), msg::help_format()),
        grammar
            .option("output", msg::help_output())
            .short('o')
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath),
        grammar.switch("force", msg::help_force()),
        grammar.switch("spreadsheet", msg::help_spreadsheet()),
        grammar.option("digits", msg::help_digits()).value_name("N").allow_negative_numbers(true),
        grammar.choice("lang", &["en", "fr"], msg::help_lang()),
        grammar.switch("ascii", msg::help_ascii()),
        grammar
            .choice("color", &["auto", "always", "never"], msg::help_color())
            .num_args(0..=1)
            .default_missing_value("always"),
        grammar
            .option("exercises", msg::help_exercises())
            .value_name("DIR")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::DirPath)
            .action(ArgAction::Append),
        grammar.option("help", msg::help_help()).short('h').action(ArgAction::Help),
    ]
}

/// The whole command line, with its help in the given style.
pub fn whole(style: Style) -> Command {
    let grammar = &Grammar { style };
    grammar
        .command("kraftbench", msg::about_program(), "solve huffman --source \"a=1/2 b=1/4 c=1/4\"")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(grammar.say(msg::heading_commands()))
        .args(common_options(grammar).map(|option| option.global(true)))
        .arg(grammar.option("version", msg::help_version()).short('V').action(ArgAction::Version))
        .subcommands(subcommands::all(grammar))
}

/// The same for a completion script, which should offer the methods, the presets and the words of each choice.
pub fn with_targets(style: Style) -> Command {
    let names = || methods::ALL.iter().map(|method| method.name.to_string());
    let targets: Vec<String> =
        names().chain(crate::exercise::library::presets().into_iter().map(|file| file.id)).collect();
    let offer = |argument: Arg| {
        let keys = methods::ALL.iter().flat_map(|method| method.keys()).filter(|key| argument.get_id() == key.name);
        let choices = keys.flat_map(|key| if let Holds::Choice(words) = key.holds { words } else { &[] });
        let words: Vec<String> = match argument.get_id().as_str() {
            "target" => targets.clone(),
            "method" => names().collect(),
            _ => choices.unique().map(ToString::to_string).collect(),
        };
        if words.is_empty() { argument } else { argument.value_parser(words) }
    };
    whole(style).mut_subcommands(|command| command.mut_args(offer))
}
