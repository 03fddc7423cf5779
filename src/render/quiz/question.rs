//! One problem as the questions of a quiz.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Serialize, Serializer};

use super::System;
use super::blank::Blank;
use super::fragment::Fragment;
use crate::diagnostic::Result;
use crate::notation::{Text, phrase, xml_escaped};
use crate::render::Renderer;
use crate::render::files::Files;
use crate::render::typeset::Typesetter;
use crate::solution::{Document, Problem};

#[derive(Serialize)]
pub struct Question {
    kind: Kind,
    pub name: String,
    pub text: Field,
    pub feedback: Field,
    blanks: Vec<BlankView>,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Numerical,
    /// Results in symbols, which the teacher marks.
    Essay,
    /// A theorem or a table, which is only read.
    Description,
}

/// HTML that is escaped for XML, and the images in it.
#[derive(Serialize)]
pub struct Field {
    pub html: String,
    pub files: Vec<File>,
}

#[derive(Serialize)]
pub struct File {
    pub name: String,
    #[serde(rename = "base64", serialize_with = "base64")]
    pub bytes: Vec<u8>,
}

#[derive(Clone, Serialize)]
struct BlankView {
    request: String,
    value: String,
    margin: String,
    least: String,
    most: String,
}

#[derive(Serialize)]
struct BlanksView<'a> {
    blanks: &'a [BlankView],
    instruction: &'a str,
    is_cloze: bool,
}

pub fn all_of(
    renderer: &Renderer,
    document: &Document,
    problem: &Problem,
    system: System,
) -> Result<Vec<Question>> {
    let (page, templates) = (&problem.page, renderer.templates.folder("quiz")?);
    let markup = Fragment {
        folder: match system {
            System::Moodle => "@@PLUGINFILE@@",
            System::Canvas => "%24IMS-CC-FILEBASE%24/images",
        },
    };
    let decimal = page.style.decimal.or(document.style.decimal).unwrap_or_default();
    let mut files = Files::new("figure");
    let mut typesetter =
        Typesetter::new(&markup, templates, &renderer.wording, &mut files).with_decimal(decimal);

    let (statement, solution) = typesetter.statement_and_solution(page, problem.shown)?;
    let instruction = typesetter.text(&phrase!("quiz.instruction", digits = page.style.digits))?;
    let blanks = Blank::all_of(page);
    let view = |blank: &Blank| {
        let [value, margin, least, most] = blank.numbers();
        Ok(BlankView { request: typesetter.text(&blank.request())?, value, margin, least, most })
    };
    let views = blanks.iter().map(view).collect::<Result<Vec<_>>>()?;

    let field = |html: &str| {
        let own = files.by_name().filter(|(name, _)| html.contains(&format!("/{name}\"")));
        Field {
            html: xml_escaped(html),
            files: own.map(|(name, bytes)| File { name: name.into(), bytes: bytes.into() }).collect(),
        }
    };
    let title = Text::Sentences(problem.label.iter().cloned().chain([page.title.as_str().into()]).collect());
    let question = |kind, name: &Text, text: &str, feedback: &str, blanks: &[BlankView]| {
        let name = xml_escaped(renderer.wording.plain(name, decimal)?.trim());
        Ok(Question { kind, name, text: field(text), feedback: field(feedback), blanks: blanks.to_vec() })
    };
    let numerical = |name: &Text, blanks: &[BlankView]| {
        let view = BlanksView { blanks, instruction: &instruction, is_cloze: system == System::Moodle };
        question(
            Kind::Numerical,
            name,
            &(statement.clone() + &templates.block("blanks", &view)?),
            &solution,
            blanks,
        )
    };
    let named =
        |blank: &Blank| phrase!("quiz.name", title = title.clone(), result = blank.asked.letter.clone());

    if page.marking.results.is_empty() {
        Ok(vec![question(Kind::Description, &title, &(statement.clone() + &solution), "", &[])?])
    } else if blanks.is_empty() {
        Ok(vec![question(Kind::Essay, &title, &statement, &solution, &[])?])
    } else if system == System::Moodle {
        Ok(vec![numerical(&title, &views)?])
    } else {
        blanks.iter().zip(views.chunks(1)).map(|(blank, view)| numerical(&named(blank), view)).collect()
    }
}

fn base64<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&BASE64_STANDARD.encode(bytes))
}
