//! The parts of a Word file, and the lists by which Word finds them.

use crate::diagnostic::Result;
use crate::notation::xml_escaped;
use crate::render::archive::zipped;
use crate::render::files::Files;
use crate::solution::PictureKind;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// The parts that serve the document. Each name is that of a template, a content type and a relationship.
const SERVANTS: [&str; 5] = ["styles", "numbering", "footnotes", "footer", "settings"];

/// `fill` gives the text of the template at a path.
pub fn write(fill: impl Fn(&str) -> Result<String>, media: &Files, addresses: &[String]) -> Result<Vec<u8>> {
    let servants = SERVANTS
        .map(|name| relationship(name, &format!("{OFFICE}/{name}"), &format!("{name}.xml"), "Internal"));
    let images: String = (media.by_name())
        .map(|(name, _)| relationship(name, &format!("{OFFICE}/image"), &format!("media/{name}"), "Internal"))
        .collect();
    let links: String = (addresses.iter().zip(1..))
        .map(|(address, number)| {
            relationship(&format!("link-{number}"), &format!("{OFFICE}/hyperlink"), address, "External")
        })
        .collect();
    let roots = [
        relationship("document", &format!("{OFFICE}/officeDocument"), "word/document.xml", "Internal"),
        relationship(
            "core",
            &format!("{PACKAGE}/relationships/metadata/core-properties"),
            "docProps/core.xml",
            "Internal",
        ),
    ];

    let mut parts = vec![
        ("[Content_Types].xml".to_owned(), content_types()),
        ("_rels/.rels".into(), relationships(&roots.concat())),
        ("docProps/core.xml".into(), fill("word/core.xml")?),
        ("word/_rels/document.xml.rels".into(), relationships(&(servants.concat() + &images + &links))),
        ("word/_rels/footnotes.xml.rels".into(), relationships(&links)),
    ];
    for path in ["document"].iter().chain(&SERVANTS).map(|name| format!("word/{name}.xml")) {
        parts.push((path.clone(), fill(&path)?));
    }
    let parts = parts.iter().map(|(path, text)| (path.clone(), text.as_bytes()));
    zipped(parts.chain(media.by_name().map(|(name, bytes)| (format!("word/media/{name}"), bytes))))
}

fn content_types() -> String {
    let by_extension =
        |extension, kind| format!(r#"<Default Extension="{extension}" ContentType="{kind}"/>"#);
    let by_path = |path: &str, kind: &str| {
        format!(
            r#"<Override PartName="/{path}.xml" ContentType="application/vnd.openxmlformats-{kind}+xml"/>"#
        )
    };
    let of_word =
        |name, kind| by_path(&format!("word/{name}"), &format!("officedocument.wordprocessingml.{kind}"));
    let pictures = [PictureKind::Png, PictureKind::Jpeg, PictureKind::Svg];
    let types = [
        by_extension("rels", "application/vnd.openxmlformats-package.relationships+xml"),
        by_extension("xml", "application/xml"),
        pictures.map(|kind| by_extension(kind.extension(), kind.media_type())).concat(),
        by_path("docProps/core", "package.core-properties"),
        of_word("document", "document.main"),
        SERVANTS.map(|name| of_word(name, name)).concat(),
    ];
    format!(r#"{DECLARATION}<Types xmlns="{PACKAGE}/content-types">{}</Types>"#, types.concat())
}

fn relationship(id: &str, kind: &str, target: &str, mode: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{}" TargetMode="{mode}"/>"#, xml_escaped(target))
}

fn relationships(list: &str) -> String {
    format!(r#"{DECLARATION}<Relationships xmlns="{PACKAGE}/relationships">{list}</Relationships>"#)
}
