//! Sets mathematics by TeX's rules (The TeXbook, appendix G), to measure it and to draw it in SVG.

use kurbo::{Point, Rect, Vec2};

use super::font::{Font, Glyph, Metrics};
use super::spacing::{Class, THIN, groups_of};
use super::{Accent, Fence, Math, Space};
use crate::style::DecimalSign;

/// The height of a fraction's bar above the baseline.
const AXIS: f64 = 0.25;
const RULE: f64 = 0.04;
const X_HEIGHT: f64 = 0.45;
/// On each side of a fraction.
const FRACTION_MARGIN: f64 = 0.12;
const SPACE_AFTER_SCRIPT: f64 = 0.056;

/// The box that a formula fills, in ems. Ascent and descent reach as far as the ink does.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extent {
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
}

impl Extent {
    pub fn height(self) -> f64 {
        self.ascent + self.descent
    }
}

/// Ink, in ems from the left end of the baseline, with y up.
#[derive(Clone, Copy, Debug)]
pub enum Mark {
    Glyph { glyph: Glyph, origin: Point, scale: f64 },
    Rule(Rect),
}

impl Math {
    /// The size within a line of text, or as a label.
    pub fn size(&self) -> Extent {
        self.measured(Level::Text)
    }

    /// The size on a line of its own.
    pub fn display_size(&self) -> Extent {
        self.measured(Level::Display)
    }

    fn measured(&self, level: Level) -> Extent {
        Setter { level, decimal: DecimalSign::Point, has_ink: false }.set(self).extent
    }

    /// The glyphs and rules that fill [`Self::size`].
    pub fn marks(&self, decimal: DecimalSign) -> Vec<Mark> {
        Setter { level: Level::Text, decimal, has_ink: true }.set(self).marks
    }
}

/// TeX's four styles.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Display,
    Text,
    Script,
    ScriptScript,
}

/// A box, and the ink in it.
#[derive(Default)]
struct Frame {
    extent: Extent,
    marks: Vec<Mark>,
    /// The glyph, if the frame is nothing else.
    sole: Option<Glyph>,
    /// The italic correction that the width includes. A subscript tucks in under it.
    lean: f64,
}

impl Frame {
    /// Puts the left end of another frame's baseline at (x, y), and grows to hold it.
    fn place(&mut self, other: Self, x: f64, y: f64) {
        let shift = Vec2::new(x, y);
        self.sole = other.sole.filter(|_| self.extent == Extent::default() && shift == Vec2::ZERO);
        self.extent.width = self.extent.width.max(x + other.extent.width);
        self.extent.ascent = self.extent.ascent.max(other.extent.ascent + y);
        self.extent.descent = self.extent.descent.max(other.extent.descent - y);
        self.marks.extend(other.marks.into_iter().map(|mark| match mark {
            Mark::Glyph { glyph, origin, scale } => Mark::Glyph { glyph, origin: origin + shift, scale },
            Mark::Rule(rule) => Mark::Rule(rule + shift),
        }));
    }

    fn append(&mut self, other: Self) {
        self.place(other, self.extent.width, 0.0);
    }
}

#[derive(Clone, Copy)]
struct Setter {
    level: Level,
    decimal: DecimalSign,
    /// Without it, frames are only measured, and hold no marks.
    has_ink: bool,
}

impl Setter {
    fn scale(self) -> f64 {
        match self.level {
            Level::Display | Level::Text => 1.0,
            Level::Script => 0.7,
            Level::ScriptScript => 0.5,
        }
    }

    fn in_script(self) -> Self {
        Self { level: if self.level < Level::Script { Level::Script } else { Level::ScriptScript }, ..self }
    }

    fn in_fraction(self) -> Self {
        if self.level == Level::Display { Self { level: Level::Text, ..self } } else { self.in_script() }
    }

    fn set(self, math: &Math) -> Frame {
        match math {
            Math::Number(digits) => self.number(digits),
            Math::Letter(letter) => self.leaning(self.find(math_italic(*letter))),
            Math::Bold(letter) => self.glyph(Metrics::of(*letter, Font::Bold, false)),
            Math::Word(text) | Math::Function(text) => self.upright(text.chars()),
            Math::Sign(sign) => self.sign(*sign),
            Math::Space(Space::Thin) => self.space(THIN),
            Math::Space(Space::Quad) => self.space(1.0),
            Math::Row(items) => self.row(items),
            Math::Fraction(numerator, denominator) => self.fraction(numerator, denominator),
            Math::Root { index, radicand } => self.root(index.as_deref(), radicand),
            Math::Scripts { base, below, above } => self.scripts(base, below.as_deref(), above.as_deref()),
            Math::Accent(accent, base) => self.accent(*accent, base),
            Math::Fenced(fence, inner) => self.fenced(*fence, inner),
        }
    }

    fn find(self, character: char) -> Metrics {
        Metrics::of(character, Font::Math, self.level >= Level::Script)
    }

    fn grown(self, character: char, height: f64) -> Frame {
        let usual = Metrics::of(character, Font::Math, false);
        self.glyph(if height > 0.0 { usual.glyph.grown_to(height).metrics() } else { usual })
    }

    fn glyph(self, Metrics { glyph, advance, ink, .. }: Metrics) -> Frame {
        let scale = self.scale();
        let extent = Extent { width: advance * scale, ascent: ink.y1 * scale, descent: -ink.y0 * scale };
        let marks =
            if self.has_ink { vec![Mark::Glyph { glyph, origin: Point::ZERO, scale }] } else { Vec::new() };
        Frame { extent, marks, sole: Some(glyph), lean: 0.0 }
    }

    fn leaning(self, metrics: Metrics) -> Frame {
        let mut frame = self.glyph(metrics);
        frame.lean = metrics.lean * self.scale();
        frame.extent.width += frame.lean;
        frame
    }

    fn rule(self, frame: &mut Frame, rule: Rect) {
        frame.extent.ascent = frame.extent.ascent.max(rule.y1);
        frame.marks.extend(self.has_ink.then_some(Mark::Rule(rule)));
        frame.sole = None;
    }

    fn space(self, width: f64) -> Frame {
        Frame { extent: Extent { width: width * self.scale(), ..Extent::default() }, ..Frame::default() }
    }

    fn upright(self, text: impl Iterator<Item = char>) -> Frame {
        let mut frame = Frame::default();
        text.for_each(|character| frame.append(self.glyph(self.find(character))));
        frame
    }

    fn number(self, digits: &str) -> Frame {
        let mut frame = Frame::default();
        for (index, group) in groups_of(digits).enumerate() {
            if index > 0 {
                frame.append(self.space(THIN));
            }
            let spelt = |digit| if digit == '.' && self.decimal == DecimalSign::Comma { ',' } else { digit };
            frame.append(self.upright(group.chars().map(spelt)));
        }
        frame
    }

    fn sign(self, sign: char) -> Frame {
        let metrics = self.find(sign);
        if Class::of_sign(sign) != Class::Operator {
            return self.glyph(metrics);
        }
        let metrics =
            if self.level == Level::Display { metrics.glyph.grown_to(1.3).metrics() } else { metrics };
        Frame { lean: metrics.lean * self.scale(), ..self.glyph(metrics) }
    }

    fn row(self, items: &[Math]) -> Frame {
        let mut frame = Frame::default();
        let mut previous: Option<Class> = None;
        for (item, class) in items.iter().zip(Class::of_row(items)) {
            if class != Class::Space
                && let Some(previous) = previous.replace(class)
            {
                frame.append(self.space(previous.space_before(class, self.level >= Level::Script)));
            }
            frame.append(self.set(item));
        }
        frame
    }

    fn fraction(self, numerator: &Math, denominator: &Math) -> Frame {
        let (top, bottom) = (self.in_fraction().set(numerator), self.in_fraction().set(denominator));
        let (rise, drop, gap) =
            if self.level == Level::Display { (0.677, 0.686, 0.12) } else { (0.394, 0.345, 0.04) };
        let scale = self.scale();
        let (bar_bottom, bar_top) = ((AXIS - RULE / 2.0) * scale, (AXIS + RULE / 2.0) * scale);
        let rise = f64::max(rise * scale, bar_top + gap * scale + top.extent.descent);
        let drop = f64::max(drop * scale, bottom.extent.ascent + gap * scale - bar_bottom);
        let width = top.extent.width.max(bottom.extent.width) + 2.0 * FRACTION_MARGIN;

        let mut frame = Frame::default();
        for (part, y) in [(top, rise), (bottom, -drop)] {
            let x = (width - part.extent.width) / 2.0;
            frame.place(part, x, y);
        }
        self.rule(&mut frame, Rect::new(FRACTION_MARGIN, bar_bottom, width - FRACTION_MARGIN, bar_top));
        frame.extent.width = width;
        frame
    }

    fn root(self, index: Option<&Math>, radicand: &Math) -> Frame {
        let (inner, scale) = (self.set(radicand), self.scale());
        let clearance = (RULE + if self.level == Level::Display { 0.148 } else { 0.05 }) * scale;
        let needed = inner.extent.height() + clearance;
        let surd = self.grown('√', needed / scale);
        let top = inner.extent.ascent + clearance + (surd.extent.height() - needed).max(0.0) / 2.0;

        let mut frame = Frame::default();
        let mut x = 0.0;
        if let Some(index) = index {
            let index = Self { level: Level::ScriptScript, ..self }.set(index);
            x = (index.extent.width - 0.278 * scale).max(0.0);
            frame.place(index, 0.278 * scale, top - 0.4 * surd.extent.height());
        }
        let (bar_start, lift) = (x + surd.extent.width, top - surd.extent.ascent);
        frame.place(surd, x, lift);
        frame.place(inner, bar_start, 0.0);
        let bar = Rect::new(bar_start, top - RULE * scale, frame.extent.width, top);
        self.rule(&mut frame, bar);
        frame
    }

    fn scripts(self, base: &Math, below: Option<&Math>, above: Option<&Math>) -> Frame {
        let (mut frame, scale) = (self.set(base), self.scale());
        let [below, above] = [below, above].map(|script| script.map(|script| self.in_script().set(script)));
        let (mut rise, mut drop) = (0.363 * scale, 0.247 * scale);
        if matches!(base, Math::Fenced(..) | Math::Fraction(..) | Math::Root { .. } | Math::Sign(_)) {
            rise = rise.max(frame.extent.ascent - 0.25 * scale);
            drop = drop.max(frame.extent.descent + 0.05 * scale);
        }
        if let Some(above) = &above {
            rise = rise.max(above.extent.descent + 0.108 * scale);
        }
        if let Some(below) = &below {
            let ceiling = above.as_ref().map_or(f64::MAX, |above| rise - above.extent.descent - 0.16 * scale);
            drop = drop.max(below.extent.ascent - ceiling.min(0.344 * scale));
        }

        let (end, lean) = (frame.extent.width, std::mem::take(&mut frame.lean));
        for (script, x, y) in [(below, end - lean, -drop), (above, end, rise)] {
            if let Some(script) = script {
                frame.place(script, x, y);
            }
        }
        frame.extent.width += SPACE_AFTER_SCRIPT * scale;
        frame
    }

    fn accent(self, accent: Accent, base: &Math) -> Frame {
        let (mut frame, scale) = (self.set(base), self.scale());
        let Extent { width, ascent, .. } = frame.extent;
        let centre = match frame.sole {
            Some(glyph) => glyph.accent_place() * scale,
            _ if accent == Accent::Bar => {
                self.rule(
                    &mut frame,
                    Rect::new(0.0, ascent + 3.0 * RULE * scale, width, ascent + 4.0 * RULE * scale),
                );
                return frame;
            }
            _ => width / 2.0,
        };
        let mark = Metrics::of(accent.mark(), Font::Math, false);
        let lift = (ascent - X_HEIGHT * scale).max(0.0);
        frame.place(self.glyph(mark), centre - mark.glyph.accent_place() * scale, lift);
        frame.extent.width = width;
        frame
    }

    fn fenced(self, fence: Fence, inner: &Math) -> Frame {
        let content = self.set(inner);
        let reach =
            (content.extent.ascent / self.scale() - AXIS).max(content.extent.descent / self.scale() + AXIS);
        let height = if inner.is_tall() { 1.8 * reach } else { 0.0 };
        let bracket = |sign| self.grown(sign, height);
        let (open, close) = fence.signs();
        let mut frame = Frame::default();
        [bracket(open), content, bracket(close)].into_iter().for_each(|part| frame.append(part));
        frame
    }
}

/// Unicode's mathematical italic. Greek capitals stay upright, as in TeX.
fn math_italic(letter: char) -> char {
    let from = |first: char, italic: char| char::from_u32(italic as u32 + (letter as u32 - first as u32));
    let italic = match letter {
        'h' => Some('ℎ'),
        'a'..='z' => from('a', '𝑎'),
        'A'..='Z' => from('A', '𝐴'),
        'α'..='ω' => from('α', '𝛼'),
        'ϵ' => Some('𝜖'),
        'ϑ' => Some('𝜗'),
        'ϕ' => Some('𝜙'),
        'ϱ' => Some('𝜚'),
        _ => None,
    };
    italic.unwrap_or(letter)
}
