//! The command line. It is the only code that touches the terminal.

mod audit;
mod build;
mod check;
mod completions;
mod init;
mod schema;
mod serve;
mod solve;
mod templates;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::diagnostic::{Error, Result};

/// Worked solutions for centroid and moment-of-inertia problems, from a few lines of YAML.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  steiner init                      start a project in this folder
  steiner solve problems/tee.yaml   print one worked solution
  steiner build                     write every problem and book into output/
  steiner check                     compare published answers with the true ones

Exit status: 0 all is well; 1 a wrong answer, a slip or a stale file; 2 bad input."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Solve),
    Build(build::Build),
    Check(check::Check),
    Audit(audit::Audit),
    Init(init::Init),
    Serve(serve::Serve),
    Schema(schema::Schema),
    Templates(templates::Templates),
    Completions(completions::Completions),
}

/// How a command ended. The numbers are the exit statuses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Well = 0,
    /// A wrong answer, a slip or a stale file.
    Found = 1,
    Refused = 2,
}

/// Runs the `steiner` command with the arguments of this process.
pub fn run() -> ExitCode {
    let status = match Cli::parse().command {
        Command::Solve(command) => command.run(),
        Command::Build(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Audit(command) => command.run(),
        Command::Init(command) => command.run(),
        Command::Serve(command) => command.run(),
        Command::Schema(command) => command.run(),
        Command::Templates(command) => command.run(),
        Command::Completions(command) => command.run(),
    };
    ExitCode::from(status.unwrap_or_else(|error| report(&error)) as u8)
}

fn report(error: &Error) -> Status {
    tell(format_args!("{}\n", error.styled()));
    Status::Refused
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
fn tell(line: impl Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// Writes to standard output. A reader that has gone, as `head` does, is no fault.
fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = io::BufWriter::new(anstream::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}
