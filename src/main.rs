//! The `steiner` command.

use std::process::ExitCode;

// A solution is made of many small trees, and the system's allocator would take a quarter of the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    steiner::run()
}
