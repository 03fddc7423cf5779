//! The output formats, and their names.

/// A kind of document that a solution can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Format {
    /// Markdown as GitHub shows it, with each figure in an SVG file beside it.
    Markdown,
    /// LaTeX for `pdflatex`, with figures in TikZ.
    Latex,
    /// The Typst source from which the PDF is made.
    Typst,
    /// An accessible PDF. It needs the feature `pdf`.
    Pdf,
    /// One web page that needs no other file and no script.
    Html,
    /// A Word document, with equations that Word can edit.
    Word,
    /// Questions that mark themselves, in Moodle XML.
    Moodle,
    /// The same for Canvas, as a zip file of QTI 1.2.
    Qti,
}

impl Format {
    /// Every format.
    pub const ALL: &'static [Self] = &[
        Self::Markdown,
        Self::Latex,
        Self::Typst,
        Self::Pdf,
        Self::Html,
        Self::Word,
        Self::Moodle,
        Self::Qti,
    ];

    /// The name on the command line, such as `md`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Moodle => "moodle",
            Self::Qti => "qti",
            _ => self.extension(),
        }
    }

    /// What follows the name of the main file, after a dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Latex => "tex",
            Self::Typst => "typ",
            Self::Pdf => "pdf",
            Self::Html => "html",
            Self::Word => "docx",
            Self::Moodle => "moodle.xml",
            Self::Qti => "qti.zip",
        }
    }
}
