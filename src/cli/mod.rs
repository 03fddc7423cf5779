//! The command line. With `project`, it is the only code that touches the terminal or the disk.

mod audit;
mod build;
mod solve;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::diagnostic::{Error, Result};

/// Worked solutions for centroid and moment-of-inertia problems, from a few lines of YAML.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Solve),
    Build(build::Build),
    Audit(audit::Audit),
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
        Command::Audit(command) => command.run(),
    };
    ExitCode::from(status.unwrap_or_else(|error| report(&error)) as u8)
}

fn report(error: &Error) -> Status {
    // If the report cannot be written, there is nowhere left to say so.
    let _ = writeln!(anstream::stderr(), "{}", error.styled());
    Status::Refused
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
