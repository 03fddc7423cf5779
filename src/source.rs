//! From bytes to text, however the editor saved them.

use std::borrow::Cow;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use crate::diagnostic::{Error, Result, Source};

/// The unit in which limits on size are stated.
pub const MEGABYTE: usize = 1_000_000;

/// Decodes at most `limit` bytes into composed (NFC) text whose lines end in `\n`.
pub fn decode(name: &str, bytes: &[u8], limit: usize) -> Result<Arc<Source>> {
    if bytes.len() > limit {
        return Err(Error::new(format!("`{name}` is larger than the limit of {} MB", limit / MEGABYTE))
            .hint("split it into several files"));
    }
    let text = characters(bytes).filter(|text| !text.contains(is_binary)).ok_or_else(|| {
        Error::new(format!("`{name}` is not a plain text file"))
            .hint("save it from your editor as plain text, in UTF-8")
    })?;
    if let Some(at) = misreading(bytes) {
        let line = bytes[..at].iter().filter(|&&byte| byte == b'\n').count() + 1;
        let message =
            format!("{name}:{line}: the letters here are neither UTF-8 nor Western European (Windows-1252)");
        return Err(Error::new(message).hint("save the file as UTF-8, and look at this line"));
    }
    let text = text.replace("\r\n", "\n");
    let visible = text.chars().filter(|&c| !is_invisible(c));
    let characters = visible.map(|c| if ends_line(c) { '\n' } else { c });
    let text = if text.is_ascii() { characters.collect() } else { characters.nfc().collect() };
    Ok(Arc::new(Source { name: name.to_owned(), text }))
}

fn characters(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let strictly = |encoding: &'static Encoding, bytes| {
        encoding.decode_without_bom_handling_and_without_replacement(bytes)
    };
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return strictly(encoding, &bytes[mark..]);
    }
    // No text holds a zero byte, except UTF-16, where it is the high half of each ASCII character.
    let zeros_from = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (0, 0) => strictly(UTF_8, bytes).or_else(|| strictly(WINDOWS_1252, bytes)),
        (even, odd) if even.max(odd) < bytes.len() / 20 => None,
        (even, odd) => strictly(if even > odd { UTF_16BE } else { UTF_16LE }, bytes),
    }
}

/// Any bytes can be read as Windows-1252. This finds where they show that they were not meant so: a stray
/// byte in a file that is otherwise UTF-8, or a whole word of high bytes, as other alphabets have.
fn misreading(bytes: &[u8]) -> Option<usize> {
    let is_wide = Encoding::for_bom(bytes).is_some() || bytes.contains(&0);
    let stray = str::from_utf8(bytes).err().filter(|_| !is_wide)?.valid_up_to();
    let is_utf8 = |pair: &[u8]| matches!(pair, [0xc2 | 0xc3, 0x80..=0xbf] | [0xe2, 0x80 | 0x88]);
    let is_word =
        |four: &[u8]| four.iter().all(|&byte| byte > 0xa0) && four.iter().any(|&byte| byte != four[0]);
    bytes.windows(2).any(is_utf8).then_some(stray).or_else(|| bytes.windows(4).position(is_word))
}

fn ends_line(c: char) -> bool {
    matches!(c, '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Soft hyphens, spaces of no width, direction marks and stray byte-order marks come with pasted text.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// Control codes, and the code points that Unicode keeps for a program's own use.
fn is_binary(c: char) -> bool {
    (c.is_control() && !c.is_whitespace()) || matches!(c, '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}')
}

#[cfg(test)]
mod tests {
    use insta::assert_snapshot;

    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let clean = "title: Träger – 90°\nunit: mm\n";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let marked = format!("\u{feff}{clean}");
        let forms: [Vec<u8>; 10] = [
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(clean, u16::to_le_bytes),
            utf16(clean, u16::to_be_bytes),
            b"title: Tr\xe4ger \x96 90\xb0\nunit: mm\n".into(),
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.replace('ä', "a\u{308}").into(),
            clean.replace("unit", "un\u{ad}it\u{200b}").into(),
        ];
        for bytes in forms {
            assert_eq!(decode("t.yaml", &bytes, MEGABYTE).unwrap().text, clean);
        }
    }

    #[test]
    fn other_code_pages_are_not_guessed_at() {
        let cyrillic = decode("t.yaml", b"unit: mm\ntitle: \xc1\xe0\xeb\xea\xe0\n", MEGABYTE).unwrap_err();
        assert_snapshot!(cyrillic.message(), @"t.yaml:2: the letters here are neither UTF-8 nor Western European (Windows-1252)");
        assert!(decode("t.yaml", b"title: Tr\xc3\xa4ger \xb0\n", MEGABYTE).is_err());
        assert_eq!(decode("t.yaml", b"\x84Ma\xdf\x93, se\xe7\xe3o", MEGABYTE).unwrap().text, "„Maß“, seção");
    }

    #[test]
    fn other_files_are_refused() {
        assert_snapshot!(decode("t.docx", b"PK\x03\x04\x14", MEGABYTE).unwrap_err(), @r"
        error: `t.docx` is not a plain text file
         |
         = help: save it from your editor as plain text, in UTF-8
        ");
        assert_snapshot!(decode("t.yaml", &vec![b' '; MEGABYTE + 1], MEGABYTE).unwrap_err(), @r"
        error: `t.yaml` is larger than the limit of 1 MB
         |
         = help: split it into several files
        ");
    }
}
