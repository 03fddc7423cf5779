//! The preview's own pages, and the script that keeps every page fresh.

use crate::book::Edition;
use crate::diagnostic::Error;
use crate::project::Input;

/// Answers with the number of changes so far, as soon as that differs from the one in the query.
pub const CHANGES: &str = "/.changes";
const HTML: &str = "text/html; charset=utf-8";

pub struct Reply {
    pub status: u16,
    pub media_type: &'static str,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn text(status: u16, text: &str) -> Self {
        Self { status, media_type: "text/plain; charset=utf-8", body: text.into() }
    }

    pub fn html(status: u16, body: Vec<u8>) -> Self {
        Self { status, media_type: HTML, body }
    }

    pub fn pdf(body: Vec<u8>) -> Self {
        Self { status: 200, media_type: "application/pdf", body }
    }

    /// Makes a page load itself again once the project has moved on from `version`.
    pub fn following(mut self, version: u64) -> Self {
        if self.media_type == HTML {
            let script = include_str!("follow.js");
            self.body
                .extend(format!("<script>\n{script}follow('{CHANGES}', '{version}');\n</script>\n").bytes());
        }
        self
    }
}

pub fn index<'a>(inputs: impl Iterator<Item = &'a Input>) -> Reply {
    let row = |Input { name, .. }: &Input| {
        let link = |edition: Edition, extension: &str, words: &str| {
            format!("<td><a href=\"/{}{}.{extension}\">{words}</a></td>", in_address(name), edition.suffix())
        };
        let links = [
            link(Edition::Solutions, "html", &escaped(name)),
            link(Edition::Problems, "html", "student sheet"),
            link(Edition::Answers, "html", "key"),
            link(Edition::Solutions, "pdf", "PDF"),
        ];
        format!("<tr>{}</tr>\n", links.concat())
    };
    page(200, "Preview", &format!("<table>\n{}</table>", inputs.map(row).collect::<String>()))
}

pub fn fault(error: &Error) -> Reply {
    page(500, "This page cannot be built", &format!("<pre>{}</pre>", escaped(&error.to_string())))
}

pub fn missing() -> Reply {
    page(404, "There is no such page", "<p><a href=\"/\">All problems and books</a></p>")
}

fn page(status: u16, title: &str, body: &str) -> Reply {
    Reply::html(status, format!(include_str!("page.html"), title = title, body = body).into())
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn in_address(name: &str) -> String {
    let spell = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._/".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    name.bytes().map(spell).collect()
}
