//! `onebit completions` and `onebit man`.

use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;
use clap_mangen::Man;

use crate::cli::{Cli, console};

/// Print the completions for a shell
#[derive(clap::Args)]
pub struct CompletionsArgs {
    shell: clap_complete::Shell,
}

/// Print the man page, with every command in it: `onebit man | man -l -`
#[derive(clap::Args)]
pub struct ManArgs {}

pub fn completions(args: &CompletionsArgs) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "onebit", &mut script);
    console::write(&script);
    Ok(())
}

pub fn man() -> Result<()> {
    let mut top = Cli::command().disable_help_subcommand(true);
    top.build();
    let (page, mut text) = (Man::new(top.clone()), Vec::new());
    page.render_title(&mut text)?;
    page.render_name_section(&mut text)?;
    page.render_synopsis_section(&mut text)?;
    writeln!(text, ".SH COMMANDS")?;
    top.get_subcommands()
        .try_for_each(|command| describe(command, &mut text))?;
    writeln!(
        text,
        ".SH EXIT STATUS\n0 is success, 1 failure, and 2 a wrong call."
    )?;
    console::write(&text);
    Ok(())
}

/// A command's sections, under one subheading in place of their own headings.
fn describe(command: &clap::Command, text: &mut Vec<u8>) -> Result<()> {
    if command.has_subcommands() {
        return command
            .get_subcommands()
            .try_for_each(|command| describe(command, text));
    }
    let (page, mut sections) = (Man::new(command.clone()), Vec::new());
    page.render_synopsis_section(&mut sections)?;
    page.render_description_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    writeln!(
        text,
        ".SS {}",
        command.get_bin_name().unwrap_or(command.get_name())
    )?;
    for line in String::from_utf8(sections)?.lines() {
        writeln!(
            text,
            "{}",
            if line.starts_with(".SH") { ".PP" } else { line }
        )?;
    }
    Ok(())
}
