//! Lays panels out as shapes.

use super::Panel;
use super::axis::Scale;
use super::shape::{Anchor, Area, FONT_SIZE, Page, Pen, Shape, Text, WIDTH};

const LEFT: f64 = 72.0;
const RIGHT: f64 = WIDTH - 24.0;
const TITLE_HEIGHT: f64 = 36.0;
const X_AXIS_HEIGHT: f64 = 50.0;
const LEGEND_ROW_HEIGHT: f64 = 19.0;
/// A generous mean for the 13 px font.
const LETTER_WIDTH: f64 = 7.2;
const LONGEST_LABEL: usize = 90;
/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [u32; 7] = [
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000,
];
const TINT: u32 = 0xf0f5fa;

pub(super) fn lay_out(panels: &[Panel]) -> Page {
    let mut page = Page::default();
    let plot_height = if panels.len() > 1 { 260.0 } else { 380.0 };
    for panel in panels {
        page.panel(panel, plot_height);
    }
    page.height += 6.0;
    page
}

/// The rectangle between a panel's axes.
struct Frame {
    top: f64,
    bottom: f64,
    x: Scale,
    y: Scale,
}

impl Frame {
    fn across(position: f64) -> f64 {
        LEFT + position * (RIGHT - LEFT)
    }

    fn up(&self, position: f64) -> f64 {
        self.bottom + position * (self.top - self.bottom)
    }

    fn area(&self, left: f64, right: f64) -> Area {
        let (top, bottom) = (self.top, self.bottom);
        Area {
            left,
            top,
            right,
            bottom,
        }
    }

    /// A NaN breaks the line.
    fn runs(&self, points: &[(f64, f64)]) -> Vec<Vec<(f64, f64)>> {
        let place = |&(x, y): &(f64, f64)| {
            (
                Self::across(self.x.position(x)),
                self.up(self.y.position(y)),
            )
        };
        let points: Vec<_> = points.iter().map(place).collect();
        points
            .split(|(x, y)| x.is_nan() || y.is_nan())
            .map(Vec::from)
            .collect()
    }
}

impl Page {
    /// Adds a panel below the others.
    fn panel(&mut self, panel: &Panel, plot_height: f64) {
        let points = || panel.series.iter().flat_map(|series| &series.points);
        let top = self.height + TITLE_HEIGHT;
        let frame = Frame {
            top,
            bottom: top + plot_height,
            x: panel.x.fit(points().map(|point| point.0)),
            y: panel.y.fit(points().map(|point| point.1)),
        };
        let title = text(&panel.title, (LEFT, top - 12.0), Anchor::Start);
        self.write(Text {
            size: 15.0,
            ..title
        });
        if let Some(span) = &panel.shaded {
            let edge = |x| Frame::across(frame.x.position(x).clamp(0.0, 1.0));
            let area = frame.area(edge(span.start), edge(span.end));
            self.shapes.push(Shape::Tint(area, TINT));
        }
        self.axes(panel, &frame);

        let area = frame.area(LEFT, RIGHT);
        for (index, series) in panel.series.iter().enumerate() {
            let runs = frame.runs(&series.points);
            self.shapes.push(Shape::Lines(runs, pen(index), Some(area)));
        }
        self.shapes.push(Shape::Outline(area));
        self.height = frame.bottom + X_AXIS_HEIGHT;
        self.legend(panel);
    }

    fn axes(&mut self, panel: &Panel, frame: &Frame) {
        let (top, bottom) = (frame.top, frame.bottom);
        for tick in frame.x.ticks() {
            let x = Frame::across(tick.position);
            self.line((x, top), (x, bottom), grid_pen(tick.label.is_some()));
            let label = tick.label.unwrap_or_default();
            self.write(text(&label, (x, bottom + 18.0), Anchor::Middle));
        }
        for tick in frame.y.ticks() {
            let y = frame.up(tick.position);
            self.line((LEFT, y), (RIGHT, y), grid_pen(tick.label.is_some()));
            let label = tick.label.unwrap_or_default();
            self.write(text(&label, (LEFT - 7.0, y + 4.5), Anchor::End));
        }
        let below = (Frame::across(0.5), bottom + 39.0);
        self.write(text(&panel.x.label, below, Anchor::Middle));
        let beside = text(&panel.y.label, (20.0, frame.up(0.5)), Anchor::Middle);
        self.write(Text {
            upright: true,
            ..beside
        });
    }

    /// Below the panel, where it can hide no curve.
    fn legend(&mut self, panel: &Panel) {
        let mut x = RIGHT;
        for (index, series) in panel.series.iter().enumerate() {
            if series.label.is_empty() {
                continue;
            }
            let width = 30.0 + LETTER_WIDTH * series.label.chars().count() as f64;
            if x + width > RIGHT {
                x = LEFT;
                self.height += LEGEND_ROW_HEIGHT;
            }
            let y = self.height - 10.0;
            self.line((x, y), (x + 24.0, y), pen(index));
            self.write(text(&series.label, (x + 30.0, y + 4.5), Anchor::Start));
            x += width + 20.0;
        }
    }

    fn line(&mut self, from: (f64, f64), to: (f64, f64), pen: Pen) {
        self.shapes
            .push(Shape::Lines(vec![vec![from, to]], pen, None));
    }

    fn write(&mut self, text: Text) {
        if !text.words.is_empty() {
            self.shapes.push(Shape::Text(text));
        }
    }
}

fn text(words: &str, at: (f64, f64), anchor: Anchor) -> Text {
    let words = shorten(&crate::text::escape(words));
    Text {
        words,
        at,
        anchor,
        size: FONT_SIZE,
        upright: false,
    }
}

fn pen(index: usize) -> Pen {
    let patterns: [&[f32]; 3] = [&[], &[6.0, 3.0], &[2.0, 2.0]];
    Pen {
        colour: COLOURS[index % COLOURS.len()],
        width: 1.3,
        dashes: patterns[index / COLOURS.len() % 3],
    }
}

fn grid_pen(main: bool) -> Pen {
    Pen {
        colour: if main { 0xc8c8c8 } else { 0xe4e4e4 },
        width: 0.7,
        dashes: &[],
    }
}

/// Cuts the middle out of a text that is wider than the page.
fn shorten(text: &str) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    if letters.len() > LONGEST_LABEL {
        letters.splice(
            LONGEST_LABEL / 3..letters.len() - LONGEST_LABEL * 2 / 3,
            ['…'],
        );
    }
    letters.into_iter().collect()
}
