//! `steiner completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Status, print};
use crate::diagnostic::Result;

/// Print a script that completes steiner's commands in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(steiner completions bash)
  steiner completions fish > ~/.config/fish/completions/steiner.fish")]
pub struct Completions {
    /// The shell
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self) -> Result<Status> {
        // Written straight to a closed pipe, the script would make clap panic.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "steiner", &mut script);
        print(|out| out.write_all(&script)).map(|()| Status::Well)
    }
}
