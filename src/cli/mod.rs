//! The command line.

use crate::formulas::Solve;
mod check;
mod command;
mod failure;
mod lint;
mod list;
mod locale;
mod manual;
mod notes;
mod options;
mod output;
mod reset;
mod sheet;
mod target;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use failure::Failure;
use options::Options;
use output::Unheard;

use crate::document::SolutionReport;
use crate::text::{Style, msg};

use crate::tui;

/// Whether everything checked was right; only `check` and `lint` can say no.
type Outcome = Result<bool, Failure>;

/// Runs the program with these arguments, the first being its name.
pub fn run(arguments: Vec<OsString>) -> ExitCode {
    // Past a limit on file size, a write must fail like any other instead of killing the process.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Default::default());
    let arguments = command::lower_case_flags(arguments);
    let mut options = Options::from_environment(&arguments);
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = match command::whole(options.style).try_get_matches_from(&arguments) {
        Ok(matches) => options.read(&matches).and_then(|()| deliver(&matches, &options, &mut out)),
        Err(error) if error.use_stderr() => Err(Failure::usage(&error)),
        Err(help) => write!(out, "{}", help.render()).map(|()| true).map_err(Failure::from),
    };
    match outcome.and_then(|all_right| Ok(Unheard(&mut out).flush().map(|()| all_right)?)) {
        Ok(all_right) => ExitCode::from(u8::from(!all_right)),
        Err(failure) => failure.report(options.style, options.colors(&io::stderr())),
    }
}

/// Runs the command, and sends what it prints to the file of `--output` or else to `out`.
fn deliver(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    let Some(output) = &options.output else { return dispatch(matches, options, out) };
    if matches!(matches.subcommand_name(), None | Some("open" | "practice")) {
        return Err(msg::output_needs_command().into());
    }
    output.check()?;
    let mut printed = Vec::new();
    let outcome = dispatch(matches, options, &mut printed);
    // Input is read before anything is printed, but `check` names unreadable files after a whole report.
    if outcome.is_ok() || (matches!(outcome, Err(Failure::Input(..))) && !printed.is_empty()) {
        output.write(&printed)?;
    }
    outcome
}

fn dispatch(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    match matches.subcommand() {
        Some(("solve", matches)) => solve(matches, options, out),
        Some(("check", matches)) => check::run(matches, options, &mut Unheard(out)),
        Some(("lint", matches)) => lint::run(matches, options, &mut Unheard(out)),
        Some(("drill", matches)) => sheet::drill(matches, options, out),
        Some(("sheet", matches)) => sheet::run(matches, options, out),
        Some(("completions", matches)) => manual::completions(matches, options, out),
        Some(("man", _)) => manual::man(options, out),
        Some(("reset", matches)) => reset::run(matches, options, out),
        Some(("notes", matches)) => notes::run(matches, options, out),
        Some(("list", matches)) => list::run(matches, options, out),
        command => workbench(command, options),
    }
}

fn solve(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    let exercise = target::exercise(matches, options)?;
    let solution = exercise.problem.solve().map_err(|error| Failure::in_problem(&error, &exercise))?;
    let report = SolutionReport { exercise: &exercise, solution: &solution, steps: matches.get_flag("steps") };

    report.write(options.format, options.style, options.colors(&io::stdout()), out)?;

    Ok(true)
}

/// Opens the workbench, for `open`, `practice`, or no command at all.
fn workbench(command: Option<(&str, &ArgMatches)>, options: &Options) -> Outcome {
    let (name, matches) = command.unzip();
    let mut search_path = options.search_path.clone();
    let folder = matches.and_then(target::folder);
    let exercise =
        matches.filter(|_| folder.is_none()).map(|matches| target::exercise(matches, options)).transpose()?;
    let library = folder.is_some();
    search_path.extra.splice(..0, folder);
    let start = tui::Start {
        exercise,
        practice: name == Some("practice"),
        library,
        search_path,
        style: Style { spreadsheet: false, ..options.style },
        lang_chosen: options.lang_chosen,
        color: options.colors(&io::stdout()),
    };
    tui::run(start)?;
    Ok(true)
}
