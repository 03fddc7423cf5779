//! The `steiner` command.

fn main() -> std::process::ExitCode {
    steiner::run()
}
