//! The files that one document becomes.

/// One file of a document.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutputFile {
    /// From the output folder, with `/` between folders.
    pub path: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// The figures that stand beside a document, in files named after it.
pub struct Files {
    name: String,
    images: usize,
    beside: Vec<OutputFile>,
}

impl Files {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), images: 0, beside: Vec::new() }
    }

    /// Moves on to the next image. All are counted, so that a picture has one name in every format.
    pub fn count_image(&mut self) {
        self.images += 1;
    }

    /// That of the present image, from 1.
    pub fn image_number(&self) -> usize {
        self.images
    }

    /// Keeps the image's file, and gives its name as seen from the document. No format needs to escape it.
    pub fn add(&mut self, extension: &str, bytes: Vec<u8>) -> String {
        let (folder, stem) = self.name.split_at(self.name.rfind('/').map_or(0, |slash| slash + 1));
        let harmless = |c: char| match c {
            _ if c.is_alphanumeric() || "-_. ".contains(c) => c.to_string(),
            _ => format!("_{:X}", u32::from(c)),
        };
        let name = format!("{}-{}.{extension}", stem.chars().map(harmless).collect::<String>(), self.images);
        self.beside.push(OutputFile { path: format!("{folder}{name}"), bytes });
        name
    }

    /// As `add`, for a place where the images of many documents meet.
    pub fn add_by_content(&mut self, extension: &str, bytes: Vec<u8>) -> String {
        let path = format!("{}-{}.{extension}", self.name, fingerprint(&bytes));
        if self.beside.iter().all(|file| file.path != path) {
            self.beside.push(OutputFile { path: path.clone(), bytes });
        }
        path
    }

    /// Each file, by the name that the document knows.
    pub fn by_name(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.beside.iter().map(|file| (file.path.rsplit('/').next().unwrap_or_default(), &file.bytes[..]))
    }

    /// The document, then its figures.
    pub fn with_document(mut self, document: OutputFile) -> Vec<OutputFile> {
        self.beside.insert(0, document);
        self.beside
    }
}

/// The FNV-1a hash, which unlike the standard library's stays the same from release to release.
pub fn fingerprint(bytes: &[u8]) -> String {
    let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

/// The address with `%` escapes for all but the characters that every format takes in a link.
pub fn url_escaped(address: &str) -> String {
    let escape = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._:/?#@!&+,;=%".contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    address.bytes().map(escape).collect()
}
