//! Figures, side by side where they fit.

use kurbo::Size;
use serde::Serialize;

use super::{Typesetter, paragraphs};
use crate::diagnostic::Result;
use crate::figure::Drawing;
use crate::notation::{Text, phrase};
use crate::render::markup::Placed;
use crate::solution::{Figure, Image};

/// In points, between two figures.
const GAP: f64 = 10.0;
/// A figure has this much room at least, so that its caption is not cramped.
const NARROWEST: f64 = 130.0;
/// The room for a picture of the author's, alone and beside another figure.
const PICTURE: Size = Size::new(400.0, 300.0);
const PAIRED_PICTURE: Size = Size::new(225.0, 240.0);
/// No drawing is taller, so that it fits on a page with its caption.
const TALLEST: f64 = 560.0;

#[derive(Serialize)]
struct RowView {
    figures: Vec<FigureView>,
    /// "Figure 2.3", under the last row of a group.
    number: Option<String>,
    /// That of a figure which stands alone.
    caption: Option<String>,
    keep_with_next: bool,
}

#[derive(Serialize)]
struct FigureView {
    image: String,
    /// The part of the line that is the figure's.
    share: f64,
    caption: Option<String>,
}

impl Typesetter<'_> {
    pub(super) fn figures(&mut self, figures: &[&Figure], keep_with_next: bool) -> Result<String> {
        let line = self.width * Drawing::FONT_SIZE;
        let scale = |figure: &Figure| {
            let room = match (&figure.image, figures.len()) {
                (Image::Drawing(_), _) => Size::new(line, TALLEST),
                (Image::Picture(_), 1) => PICTURE,
                (Image::Picture(_), _) => PAIRED_PICTURE,
            };
            scale_within(&figure.image, Size::new(room.width.min(line), room.height))
        };
        let width = |figure: &Figure| (scale(figure) * figure.image.size().width).max(NARROWEST);

        let mut rows: Vec<Vec<&Figure>> = Vec::new();
        for &figure in figures {
            match rows.last_mut() {
                Some(row)
                    if row.iter().map(|other| width(other) + GAP).sum::<f64>() + width(figure) <= line =>
                {
                    row.push(figure)
                }
                _ => rows.push(vec![figure]),
            }
        }

        let mut letters = ('a'..='z').cycle();
        let mut texts = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let spare = (line - row.iter().map(|figure| width(figure)).sum::<f64>()) / row.len() as f64;
            let mut view =
                RowView { figures: Vec::new(), number: None, caption: None, keep_with_next: false };
            for figure in row {
                let room = width(figure) + spare;
                let caption = figure.caption.clone().map(|caption| match figures.len() {
                    1 => caption,
                    _ => phrase!(
                        "page.figure.part",
                        letter = String::from_iter(letters.next()),
                        caption = caption
                    ),
                });
                let mut caption =
                    caption.map(|text| self.text_within(&text, room / Drawing::FONT_SIZE)).transpose()?;
                if figures.len() == 1 {
                    view.caption = caption.take();
                }
                let share = (1000.0 * room / line).floor() / 1000.0;
                view.figures.push(FigureView { image: self.image(figure, scale(figure))?, share, caption });
            }
            if index + 1 == rows.len() {
                view.number = self.next_number("page.figure", |book| &mut book.figures)?;
                view.keep_with_next = keep_with_next;
            }
            texts.push(self.templates.block("figures", &view)?);
        }
        Ok(paragraphs(texts))
    }

    pub(super) fn image(&mut self, figure: &Figure, scale: f64) -> Result<String> {
        let plain = |text: &Text| self.wording.plain(text, self.decimal);
        let mut description = plain(&figure.description)?;
        if description.trim().is_empty() {
            description = plain(figure.caption.as_ref().unwrap_or(&phrase!("page.figure", number = "")))?;
        }
        self.files.count_image();
        let placed =
            Placed { image: &figure.image, scale, description: description.trim(), decimal: self.decimal };
        self.markup.image(&placed, self.files)
    }
}

/// An image is made smaller if it must be, and never larger.
pub fn scale_within(image: &Image, room: Size) -> f64 {
    let size = image.size();
    (room.width / size.width).min(room.height / size.height).min(1.0)
}
