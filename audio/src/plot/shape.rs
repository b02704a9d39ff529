//! What a plot is made of. Lengths are in SVG pixels, from the top left; colours are `0xRRGGBB`.

pub(super) const WIDTH: f64 = 800.0;
pub(super) const FONT_SIZE: f64 = 13.0;

/// A white page, and the shapes on it from the lowest up.
#[derive(Default)]
pub(super) struct Page {
    pub height: f64,
    pub shapes: Vec<Shape>,
}

pub(super) enum Shape {
    Tint(Area, u32),
    /// A black line, one pixel wide.
    Outline(Area),
    /// Runs of points, each a line of its own. They are cut off at the area, if there is one.
    Lines(Vec<Vec<(f64, f64)>>, Pen, Option<Area>),
    Text(Text),
}

#[derive(Clone, Copy)]
pub(super) struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

/// Its corners are round.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub colour: u32,
    pub width: f32,
    /// The lengths of a dash and a gap, or none for a solid line.
    pub dashes: &'static [f32],
}

pub(super) struct Text {
    pub words: String,
    /// A point on the baseline.
    pub at: (f64, f64),
    pub anchor: Anchor,
    pub size: f64,
    /// It reads from the bottom up.
    pub upright: bool,
}

/// Which part of a text lies at its point.
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}
