//! A picture of the author's own.

use std::sync::Arc;

use imagesize::ImageType;
use kurbo::Size;
use regex::Regex;

use crate::diagnostic::{Error, Result};

#[derive(Clone, Debug)]
pub struct Picture {
    pub kind: PictureKind,
    pub bytes: Arc<[u8]>,
    /// In points, at the 96 pixels to the inch of a screen.
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureKind {
    Png,
    Jpeg,
    Svg,
}

impl Picture {
    /// Tells the kind from the content, since the name of a file may mislead.
    pub fn new(bytes: Vec<u8>) -> Result<Self> {
        const POINTS_PER_PIXEL: f64 = 0.75;
        let pixels =
            || imagesize::blob_size(&bytes).ok().map(|size| Size::new(size.width as f64, size.height as f64));
        let (kind, size) = match imagesize::image_type(&bytes) {
            Ok(ImageType::Png) => (PictureKind::Png, pixels()),
            Ok(ImageType::Jpeg) => (PictureKind::Jpeg, pixels()),
            _ => (PictureKind::Svg, str::from_utf8(&bytes).ok().and_then(svg_size)),
        };
        let size = size.filter(|size| size.is_finite() && size.min_side() > 0.0).ok_or_else(|| {
            Error::new("the picture cannot be read").hint("save it as PNG, JPEG, or SVG with a `viewBox`")
        })?;
        Ok(Self { kind, bytes: bytes.into(), size: size * POINTS_PER_PIXEL })
    }
}

impl PictureKind {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Jpeg => "jpg",
            Self::Svg => "svg",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Png => "image/png",
            Self::Jpeg => "image/jpeg",
            Self::Svg => "image/svg+xml",
        }
    }
}

/// In pixels, from the `width` and `height` of the root element, or else from its `viewBox`.
fn svg_size(svg: &str) -> Option<Size> {
    const UNITS: [(&str, f64); 6] =
        [("px", 1.0), ("pt", 96.0 / 72.0), ("mm", 96.0 / 25.4), ("cm", 96.0 / 2.54), ("in", 96.0), ("", 1.0)];
    let (root, _) = svg.split_once("<svg")?.1.split_once('>')?;
    let attribute = |name: &str| {
        let pattern = Regex::new(&format!(r#"\s{name}\s*=\s*["']([^"']*)"#)).ok()?;
        Some(pattern.captures(root)?.get(1)?.as_str().trim())
    };
    let length = |name| {
        let text = attribute(name)?;
        UNITS.iter().find_map(|(unit, pixels)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * pixels))
    };
    length("width").zip(length("height")).map(Size::from).or_else(|| {
        let mut numbers = attribute("viewBox")?.split([' ', ',']).filter_map(|number| number.parse().ok());
        Some(Size::new(numbers.nth(2)?, numbers.next()?))
    })
}
