//! A project: finding its problems and books, and building them.

mod book;
mod build;
mod defaults;
mod discover;
mod draft;
mod parallel;
mod stale;
mod starter;
mod survey;
#[cfg(test)]
mod tests;
mod watch;
mod work;

pub use book::KEYS as BOOK_KEYS;
pub use build::{Builder, Order, Progress, Tally};
pub use defaults::{DEFAULTS_FILE, KEYS as DEFAULTS_KEYS, Project, format_named};
pub use discover::{Input, discover};
pub use draft::{Draft, Memory};
pub use parallel::STACK;
pub use starter::STARTER;
pub use survey::Survey;
pub use watch::Changes;
pub use work::{Listed, Work};
