//! `completions` and `man`, both made from the grammar of the command line.

use std::io::Write;

use clap::ArgMatches;

use super::{Options, Outcome, command};

pub fn completions(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    // The generator panics when it cannot write, so it writes to memory.
    let mut script = Vec::new();
    if let Some(&shell) = matches.get_one::<clap_complete::Shell>("shell") {
        clap_complete::generate(shell, &mut command::with_targets(options.style), "kraftbench", &mut script);
    }
    out.write_all(&script)?;
    Ok(true)
}

/// One page: the program, then each command. The keys of a problem are listed once.
pub fn man(options: &Options, out: &mut dyn Write) -> Outcome {
    let program = command::whole(options.style);
    let page = clap_mangen::Man::new(program.clone().version(env!("CARGO_PKG_VERSION")));
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    for command in program.get_subcommands() {
        let is_key = |argument: &clap::Arg| command::all_keys().any(|key| argument.get_id() == key.name);
        let name = command.get_name();
        let own = command.clone().disable_help_flag(true).mut_args(|argument| {
            let hidden = argument.is_hide_set() || (name != "solve" && is_key(&argument));
            argument.hide(hidden).help_heading(None)
        });
        let (page, mut text) = (clap_mangen::Man::new(own.bin_name(format!("kraftbench {name}"))), Vec::new());
        page.render_description_section(&mut text)?;
        page.render_synopsis_section(&mut text)?;
        page.render_options_section(&mut text)?;
        page.render_extra_section(&mut text)?;
        writeln!(out, ".SH \"KRAFTBENCH {}\"", name.to_uppercase())?;
        let text = String::from_utf8_lossy(&text);
        let sections = text.lines().skip_while(|line| !line.starts_with(".SH"));
        for line in sections.filter(|line| !line.starts_with(".ie") && !line.starts_with(".el")) {
            writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
        }
    }
    Ok(true)
}
