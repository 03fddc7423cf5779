//! All that Typst can see: one text, its pictures and the fonts. There is no disk, network or clock.

use std::collections::HashMap;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt};

use super::fonts::Fonts;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub struct World<'a> {
    pub fonts: &'a Fonts,
    pub main: Source,
    pub pictures: HashMap<&'a str, Bytes>,
}

impl typst::World for World<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main.id() { Ok(self.main.clone()) } else { Err(sealed()) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let picture = self.pictures.get(id.vpath().get_without_slash());
        picture.filter(|_| *id.root() == VirtualRoot::Project).cloned().ok_or_else(sealed)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

fn sealed() -> FileError {
    FileError::Other(Some("a template or a picture can use no other file or package".into()))
}
