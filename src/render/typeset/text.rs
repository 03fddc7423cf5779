//! Running text: its width, and its spelling in the format.

use super::Typesetter;
use crate::diagnostic::Result;
use crate::notation::{Font, Target, Text};
use crate::render::files::url_escaped;
use crate::render::markup::SEAM;
use crate::wording::Inline;

/// The width of a letter of code, in ems.
pub const CODE_LETTER: f64 = 0.53;
/// How much wider than roman text a bold one may be.
const BOLD: f64 = 1.17;
/// A word or formula that is wider than this, in ems, may be broken even where it would fit.
const LONGEST_UNBROKEN: f64 = 16.0;

impl Typesetter<'_> {
    pub fn text(&mut self, text: &Text) -> Result<String> {
        self.text_within(text, self.width)
    }

    pub(super) fn text_within(&mut self, text: &Text, width: f64) -> Result<String> {
        let run = self.wording.resolve(text)?;
        Ok(self.trimmed(&run, width))
    }

    pub(super) fn trimmed(&mut self, run: &[Inline], width: f64) -> String {
        self.run(run, width).trim_matches(' ').into()
    }

    /// The text without formatting, for bookmarks and alternative text.
    pub(super) fn string(&self, text: &Text) -> Result<String> {
        Ok(self.markup.string(self.wording.plain(text, self.decimal)?.trim()))
    }

    /// Whatever is too long for a line of that width gets places at which to break.
    pub(super) fn run(&mut self, run: &[Inline], width: f64) -> String {
        run.iter().map(|inline| self.inline(inline, width)).collect()
    }

    fn inline(&mut self, inline: &Inline, width: f64) -> String {
        let markup = self.markup;
        let longest = width.min(LONGEST_UNBROKEN);
        match inline {
            Inline::Words(words) if !self.is_on_paper() => markup.words(words),
            Inline::Code(code) if !self.is_on_paper() => markup.code(code),
            Inline::Words(words) => {
                markup.words(&with_seams(words, |word| Font::Roman.width(word) > longest))
            }
            Inline::Code(code) => markup.code(&with_seams(code, |word| code_width(word) > longest)),
            Inline::Math(math) if math.size().width <= width.min(self.width / 2.0) => {
                markup.inline_formula(math, false, self.decimal)
            }
            Inline::Math(math) => {
                let stretches = math.stretches(width.min(self.width / 2.0));
                let stretches: Vec<_> =
                    stretches.iter().map(|math| markup.inline_formula(math, false, self.decimal)).collect();
                stretches.join(" ")
            }
            Inline::Emphasis(inner) => markup.emphasis(&self.run(inner, width)),
            Inline::Strong(inner) => markup.strong(&self.run(inner, width / BOLD)),
            Inline::Link(inner, target) => {
                let inner = self.run(inner, width);
                self.has_links = true;
                match target {
                    Target::Anchor(anchor) => markup.cross_link(&inner, &markup.anchor(anchor_id(anchor))),
                    Target::Web(address) if is_harmless(address) => {
                        markup.web_link(&inner, &url_escaped(address))
                    }
                    Target::Web(_) => inner,
                }
            }
            Inline::Footnote(note) => {
                let note = self.run(note, self.width);
                self.footnotes.push(note.clone());
                markup.footnote(&note, self.footnotes.len())
            }
        }
    }
}

/// In ems, on one line.
pub fn width_of(run: &[Inline]) -> f64 {
    let width = |inline: &Inline| match inline {
        Inline::Words(words) => Font::Roman.width(words),
        Inline::Math(math) => math.size().width,
        Inline::Code(code) => code_width(code),
        Inline::Emphasis(inner) | Inline::Strong(inner) => BOLD * width_of(inner),
        Inline::Link(inner, _) => width_of(inner),
        Inline::Footnote(_) => 1.0,
    };
    run.iter().map(width).sum()
}

pub fn is_mostly_formulas(run: &[Inline]) -> bool {
    let width = |inline: &Inline| if let Inline::Math(math) = inline { math.size().width } else { 0.0 };
    run.iter().map(width).sum::<f64>() > 0.7 * width_of(run)
}

/// The width of the widest word or formula.
pub fn widest_word(run: &[Inline]) -> f64 {
    let width = |inline: &Inline| match inline {
        Inline::Words(words) => words.split(' ').map(|word| Font::Roman.width(word)).fold(0.0, f64::max),
        Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link(inner, _) => BOLD * widest_word(inner),
        _ => width_of(std::slice::from_ref(inline)),
    };
    run.iter().map(width).fold(0.0, f64::max)
}

fn code_width(code: &str) -> f64 {
    CODE_LETTER * code.chars().count() as f64
}

/// Puts a seam between the letters of each word that is too long.
fn with_seams(words: &str, is_long: impl Fn(&str) -> bool) -> String {
    let word = |word: &str| {
        if !is_long(word) {
            return word.to_owned();
        }
        let letters = word.chars().flat_map(|c| {
            (!unicode_normalization::char::is_combining_mark(c)).then_some(SEAM).into_iter().chain([c])
        });
        letters.skip_while(|&c| c == SEAM).collect()
    };
    words.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// Whether a link leads to a page or a mailbox, and runs nothing.
fn is_harmless(address: &str) -> bool {
    match address.split_once(':') {
        Some((scheme, _)) => {
            ["http", "https", "mailto"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
        }
        None => !address.is_empty(),
    }
}

/// A name that every format takes. Different anchors keep different names.
pub fn anchor_id(anchor: &str) -> String {
    let spell = |c: char| match c {
        'a'..='z' | '0'..='9' | '-' => c.to_string(),
        _ => format!("X{:x}X", u32::from(c)),
    };
    format!("to-{}", anchor.chars().map(spell).collect::<String>())
}
