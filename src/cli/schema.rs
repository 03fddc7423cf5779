//! `steiner schema`.

use super::{Status, print};
use crate::diagnostic::Result;

/// Print a JSON Schema, from which an editor completes and checks problem files
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  steiner schema > steiner.schema.json

Then begin a problem, a book or steiner.yaml with this line, and the path from there to the schema:
  # yaml-language-server: $schema=../steiner.schema.json")]
pub struct Schema {}

impl Schema {
    pub(super) fn run(self) -> Result<Status> {
        print(|out| writeln!(out, "{:#}", crate::schema::schema())).map(|()| Status::Well)
    }
}
