//! The commands, each with the arguments of its own.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, ValueHint, value_parser};

use super::Grammar;
use crate::methods;
use crate::text::{Text, msg};

/// Every command, in the order of the help.
pub(super) fn all(grammar: &Grammar) -> Vec<Command> {
    vec![
        grammar.on_problem("open", msg::about_open(), "open sendrier/shannon"),
        grammar.on_problem("practice", msg::about_practice(), "practice td2/fano-ties"),
        solve(grammar),
        check(grammar),
        grammar.command("list", msg::about_list(), "list --lang fr"),
        notes(grammar),
        reset(grammar),
        lint(grammar),
        drill(grammar),
        sheet(grammar),
        completions(grammar),
        grammar.command("man", msg::about_man(), "man"),
    ]
}

fn solve(grammar: &Grammar) -> Command {
    grammar
        .on_problem("solve", msg::about_solve(), "solve fano --source \"0.4 0.2 0.2 0.1 0.1\" --steps")
        .arg(grammar.switch("steps", msg::help_steps()))
}

fn check(grammar: &Grammar) -> Command {
    let example = "check huffman --source \"0.5 0.3 0.2\" --answer \"code=1 00 01\" --answer mean_length=1.5";
    // The exercises of a sheet, or none when answer files name their own.
    let several = |target: Arg| target.num_args(1..).required(false).required_unless_present("answers");
    let command = grammar.on_problem("check", msg::about_check(), example);
    let answer = grammar
        .option("answer", msg::help_answer())
        .value_name("NAME=VALUE")
        .value_parser(value_parser!(OsString))
        .action(ArgAction::Append);
    let answers = grammar
        .option("answers", msg::help_answers())
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::AnyPath)
        .num_args(1..)
        .action(ArgAction::Append);
    with_target(command, |target| several(target).help(grammar.say(msg::help_check_target())))
        .args(grammar.class_options())
        .args([answer, answers])
}

fn notes(grammar: &Grammar) -> Command {
    grammar
        .command("notes", msg::about_notes(), "notes McMillan")
        .arg(grammar.positional("words", msg::help_notes_words()).num_args(1..))
}

fn reset(grammar: &Grammar) -> Command {
    let command = grammar.on_problem("reset", msg::about_reset(), "reset td2/fano-ties");
    with_target(command, |target| target.help(grammar.say(msg::help_reset_target())))
        .arg(grammar.switch("yes", msg::help_yes()).short('y'))
}

fn lint(grammar: &Grammar) -> Command {
    grammar.command("lint", msg::about_lint(), "lint --format json").arg(
        grammar
            .positional("path", msg::help_lint_path())
            .value_name("FILE|DIR")
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::AnyPath)
            .num_args(1..),
    )
}

fn drill(grammar: &Grammar) -> Command {
    let names = Text::list(methods::ALL.iter().map(|method| method.name), ", ");
    grammar.command("drill", msg::about_drill(), "drill huffman --seed 7 --level 2").args([
        grammar.positional("method", msg::help_method(names)).required(true),
        grammar.option("seed", msg::help_seed()).value_name("N").allow_negative_numbers(true),
        level(grammar),
    ])
}

fn sheet(grammar: &Grammar) -> Command {
    grammar.command("sheet", msg::about_sheet(), "sheet td2/fano-ties huffman --solutions --format latex").args([
        grammar.target().help(grammar.say(msg::help_sheet_target())).num_args(1..),
        grammar.switch("solutions", msg::help_solutions()),
        grammar.switch("steps", msg::help_sheet_steps()),
        grammar.switch("blank", msg::help_blank()).conflicts_with_all(["solutions", "steps"]),
        grammar.switch("no_titles", msg::help_no_titles()),
        grammar.option("title", msg::help_title()).value_name("TEXT").value_parser(value_parser!(OsString)),
        grammar.option("count", msg::help_count()).value_name("N"),
        grammar.option("seed", msg::help_first_seed()).value_name("N").allow_negative_numbers(true),
        level(grammar),
    ])
}

fn completions(grammar: &Grammar) -> Command {
    grammar.command("completions", msg::about_completions(), "completions bash").arg(
        grammar
            .positional("shell", msg::help_shell())
            .value_parser(value_parser!(clap_complete::Shell))
            .hide_possible_values(true)
            .ignore_case(true)
            .required(true),
    )
}

fn level(grammar: &Grammar) -> Arg {
    grammar.option("level", msg::help_level()).value_name("1|2|3")
}

/// A command whose TARGET is changed, and stays in its place.
fn with_target(command: Command, change: impl Fn(Arg) -> Arg) -> Command {
    command.mut_args(|argument| if argument.get_id() == "target" { change(argument) } else { argument })
}
