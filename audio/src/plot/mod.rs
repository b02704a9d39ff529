//! Line charts as SVG or PNG. Public for our own crates only, and free to change.

mod axis;
mod page;
mod png;
mod shape;
mod svg;

use std::ops::Range;
use std::path::Path;

use crate::{Error, Result};

pub use axis::Axis;

/// The kind of image file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Png,
}

impl Format {
    /// The format that a file's extension asks for. Check it before a long computation.
    pub fn of(path: &Path) -> Result<Self> {
        match path.extension() {
            Some(extension) if extension.eq_ignore_ascii_case("svg") => Ok(Self::Svg),
            Some(extension) if extension.eq_ignore_ascii_case("png") => Ok(Self::Png),
            _ => Err(Error::Request(format!(
                "cannot plot to {}: end its name in .png or .svg",
                path.display()
            ))),
        }
    }
}

/// Panels, one below the other.
pub struct Figure {
    panels: Vec<Panel>,
}

impl Figure {
    pub fn new(panels: impl IntoIterator<Item = Panel>) -> Self {
        Self {
            panels: panels.into_iter().collect(),
        }
    }

    /// Each panel as an SVG of its own, for a page that has `before` others.
    pub(crate) fn drawings(&self, before: usize) -> impl Iterator<Item = String> {
        (self.panels.chunks(1).zip(before..))
            .map(|(panel, number)| svg::write(&page::lay_out(panel), number))
    }

    /// The bytes of the image file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>> {
        let page = page::lay_out(&self.panels);
        Ok(match format {
            Format::Svg => svg::write(&page, 0).into_bytes(),
            Format::Png => png::write(&page),
        })
    }
}

/// A pair of axes and the curves between them.
pub struct Panel {
    title: String,
    x: Axis,
    y: Axis,
    series: Vec<Series>,
    shaded: Option<Range<f64>>,
}

struct Series {
    label: String,
    points: Vec<(f64, f64)>,
}

impl Panel {
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self {
            title: title.into(),
            x,
            y,
            series: Vec::new(),
            shaded: None,
        }
    }

    /// Adds a curve. An empty label keeps it out of the legend; a NaN breaks the line.
    pub fn series(
        mut self,
        label: impl Into<String>,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        self.series.push(Series {
            label: label.into(),
            points: points.into_iter().collect(),
        });
        self
    }

    /// Tints a stretch of the x axis, such as the audio band.
    pub fn shade(mut self, x: Range<f64>) -> Self {
        self.shaded = Some(x);
        self
    }
}

#[cfg(test)]
mod tests {
    use roxmltree::Document;

    use super::*;

    fn figure(label: &str, points: &[(f64, f64)]) -> Figure {
        let panel = Panel::new(label, Axis::log("x"), Axis::linear("y"));
        Figure::new([panel.series(label, points.iter().copied())])
    }

    fn svg(figure: &Figure) -> String {
        String::from_utf8(figure.render(Format::Svg).unwrap()).unwrap()
    }

    #[test]
    fn a_label_stays_text() {
        let svg = svg(&figure("</text><a>&\"\u{1}\u{ffff}", &[(1.0, 1.0)]));
        let document = Document::parse(&svg).unwrap();
        let shown = Some("</text><a>&\"\\u{1}\u{fffd}");
        assert!(document.descendants().any(|node| node.text() == shown));
    }

    #[test]
    fn any_points_give_finite_coordinates() {
        let wild = [
            (0.0, 1.0),
            (5.0, f64::NEG_INFINITY),
            (f64::NAN, 2.0),
            (9.0, 1e300),
        ];
        for points in [&wild[..], &wild[..1], &[], &[(3.0, 3.0)]] {
            figure("", points).render(Format::Png).unwrap();
            let svg = svg(&figure("", points));
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
        }
    }

    #[test]
    fn a_png_has_lettering_from_the_built_in_font() {
        let ink = |title| {
            let file = figure(title, &[]).render(Format::Png).unwrap();
            let mut reader = ::png::Decoder::new(std::io::Cursor::new(file))
                .read_info()
                .unwrap();
            let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
            assert_eq!(reader.next_frame(&mut pixels).unwrap().width, 2_000);
            pixels.iter().step_by(3).filter(|&&red| red < 100).count()
        };
        assert!(ink("Spectrum") > ink("") + 500);
    }
}
