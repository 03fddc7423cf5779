//! `steiner serve`. A page is made from its sources when it is asked for. No address names a file on the
//! disk, so none can lead to one.

mod pages;
mod preview;

use std::net::Ipv4Addr;
use std::thread;

use tiny_http::{Header, Method, Request, Response, Server};

use self::pages::Reply;
use self::preview::Preview;
use super::build::Sources;
use super::{Status, print, tell};
use crate::diagnostic::{Error, Result};
use crate::disk::unescaped;
use crate::project::{Changes, STACK};

/// Preview the project in a browser, as you write
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  steiner serve
  steiner serve book.yaml --port 8080

Only this computer can reach the preview. It writes no files.")]
pub struct Serve {
    #[command(flatten)]
    sources: Sources,
    /// The port to listen on. 0 takes any free one
    #[arg(short, long, default_value_t = 4000)]
    port: u16,
}

impl Serve {
    pub(super) fn run(self) -> Result<Status> {
        let mut changes = Changes::new(|| self.sources.project());
        let preview = &Preview::new(changes.current()?);
        let server = Server::http((Ipv4Addr::LOCALHOST, self.port)).map_err(|error| {
            Error::new(format!("cannot listen on port {}: {error}", self.port))
                .hint("choose another with `--port`")
        })?;
        print(|out| writeln!(out, "http://{}/", server.server_addr()))?;
        tell("Open that address in a browser. Press Ctrl-C to stop.");
        thread::scope(|scope| {
            scope.spawn(move || changes.for_each(|change| preview.update(change)));
            for request in server.incoming_requests() {
                // If no thread can be had, the request is dropped, and that answers it with an error.
                let _ = thread::Builder::new()
                    .stack_size(STACK)
                    .spawn_scoped(scope, move || answer(request, preview));
            }
        });
        Ok(Status::Well)
    }
}

fn answer(request: Request, preview: &Preview) {
    let (path, query) = request.url().split_once('?').unwrap_or((request.url(), ""));
    let Reply { status, media_type, body } = match request.method() {
        _ if !is_local(&request) => Reply::text(403, "The preview answers only to localhost."),
        Method::Get | Method::Head => preview.reply(&unescaped(path), query),
        _ => Reply::text(405, "The preview can only be read."),
    };
    let headers =
        [("Content-Type", media_type), ("Cache-Control", "no-store"), ("X-Content-Type-Options", "nosniff")];
    let headers = headers.into_iter().filter_map(|(name, value)| Header::from_bytes(name, value).ok());
    let response = Response::from_data(body).with_status_code(status).with_chunked_threshold(usize::MAX);
    // The browser may have gone.
    let _ = request.respond(headers.fold(response, Response::with_header));
}

/// A web site can point its own name at this computer. Its requests still bear that name.
fn is_local(request: &Request) -> bool {
    request.headers().iter().find(|header| header.field.equiv("Host")).is_some_and(|header| {
        let host = header.value.as_str();
        let name =
            host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |pair| pair.0);
        name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost")
    })
}
