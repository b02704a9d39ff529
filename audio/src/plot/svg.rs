//! Lays panels out and draws them.

use super::Panel;
use super::axis::Scale;
use crate::text;

const WIDTH: f64 = 800.0;
const LEFT: f64 = 72.0;
const RIGHT: f64 = WIDTH - 24.0;
const TITLE_HEIGHT: f64 = 36.0;
const X_AXIS_HEIGHT: f64 = 50.0;
const LEGEND_ROW_HEIGHT: f64 = 19.0;
/// A generous mean for the 13 px font.
const LETTER_WIDTH: f64 = 7.2;
const LONGEST_LABEL: usize = 90;
/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [&str; 7] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000",
];

/// The panels are numbered from `first`, for the ids in a page must differ.
pub(super) fn draw(panels: &[Panel], first: usize) -> String {
    let mut page = Page::default();
    let plot_height = if panels.len() > 1 { 260.0 } else { 380.0 };
    for (number, panel) in (first..).zip(panels) {
        page.panel(panel, number, plot_height);
    }
    let (height, body) = (page.height + 6.0, page.elements.join("\n"));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="13">
<rect width="{WIDTH}" height="{height}" fill="white"/>
{body}
</svg>
"#
    )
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

    fn rectangle(&self, left: f64, right: f64, style: &str) -> String {
        let (top, width, height) = (self.top, right - left, self.bottom - self.top);
        format!(r#"<rect x="{left:.1}" y="{top}" width="{width:.1}" height="{height}" {style}/>"#)
    }

    fn path(&self, points: &[(f64, f64)]) -> String {
        let mut path = String::new();
        let mut command = 'M';
        for &(x, y) in points {
            let (x, y) = (
                Self::across(self.x.position(x)),
                self.up(self.y.position(y)),
            );
            if x.is_nan() || y.is_nan() {
                command = 'M';
            } else {
                path += &format!("{command}{x:.1} {y:.1}");
                command = 'L';
            }
        }
        path
    }
}

#[derive(Default)]
struct Page {
    elements: Vec<String>,
    /// How far down the page has been filled.
    height: f64,
}

impl Page {
    fn panel(&mut self, panel: &Panel, number: usize, plot_height: f64) {
        let points = || panel.series.iter().flat_map(|series| &series.points);
        let top = self.height + TITLE_HEIGHT;
        let frame = Frame {
            top,
            bottom: top + plot_height,
            x: panel.x.fit(points().map(|point| point.0)),
            y: panel.y.fit(points().map(|point| point.1)),
        };
        self.text(LEFT, top - 12.0, r#"font-size="15""#, &panel.title);
        if let Some(span) = &panel.shaded {
            let edge = |x| Frame::across(frame.x.position(x).clamp(0.0, 1.0));
            let tint = frame.rectangle(edge(span.start), edge(span.end), r##"fill="#f0f5fa""##);
            self.elements.push(tint);
        }
        self.axes(panel, &frame);

        let outline = frame.rectangle(LEFT, RIGHT, r#"fill="none" stroke="black""#);
        self.elements.push(format!(
            r#"<clipPath id="panel{number}">{outline}</clipPath>"#
        ));
        for (index, series) in panel.series.iter().enumerate() {
            let (path, pen) = (frame.path(&series.points), pen(index));
            self.elements.push(format!(
                r#"<path clip-path="url(#panel{number})" {pen} d="{path}"/>"#
            ));
        }
        self.elements.push(outline);
        self.height = frame.bottom + X_AXIS_HEIGHT;
        self.legend(panel);
    }

    fn axes(&mut self, panel: &Panel, frame: &Frame) {
        let (top, bottom) = (frame.top, frame.bottom);
        let centred = r#"text-anchor="middle""#;
        for tick in frame.x.ticks() {
            let x = Frame::across(tick.position);
            self.grid_line(format!("M{x:.1} {top}V{bottom}"), tick.label.is_some());
            self.text(x, bottom + 18.0, centred, &tick.label.unwrap_or_default());
        }
        for tick in frame.y.ticks() {
            let y = frame.up(tick.position);
            self.grid_line(format!("M{LEFT} {y:.1}H{RIGHT}"), tick.label.is_some());
            self.text(
                LEFT - 7.0,
                y + 4.5,
                r#"text-anchor="end""#,
                &tick.label.unwrap_or_default(),
            );
        }
        self.text(Frame::across(0.5), bottom + 39.0, centred, &panel.x.label);
        let upright = format!(r#"{centred} transform="rotate(-90)""#);
        self.text(-frame.up(0.5), 20.0, &upright, &panel.y.label);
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
            self.elements
                .push(format!(r#"<path {} d="M{x:.1} {y}h24"/>"#, pen(index)));
            self.text(x + 30.0, y + 4.5, "", &series.label);
            x += width + 20.0;
        }
    }

    fn grid_line(&mut self, path: String, main: bool) {
        let colour = if main { "#c8c8c8" } else { "#e4e4e4" };
        self.elements.push(format!(
            r#"<path stroke="{colour}" stroke-width="0.7" d="{path}"/>"#
        ));
    }

    fn text(&mut self, x: f64, y: f64, style: &str, text: &str) {
        if !text.is_empty() {
            let text = text::markup(&shorten(&text::escape(text)));
            self.elements.push(format!(
                r#"<text x="{x:.1}" y="{y:.1}" {style}>{text}</text>"#
            ));
        }
    }
}

fn pen(index: usize) -> String {
    let colour = COLOURS[index % COLOURS.len()];
    let dashes = ["none", "6 3", "2 2"][index / COLOURS.len() % 3];
    format!(
        r#"fill="none" stroke="{colour}" stroke-width="1.3" stroke-linejoin="round" stroke-dasharray="{dashes}""#
    )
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
