//! A page as SVG.

use super::shape::{Anchor, Area, FONT_SIZE, Page, Pen, Shape, Text, WIDTH};
use crate::text::markup;

/// Drawings that share a web page need different numbers, for their ids must differ.
pub(super) fn write(page: &Page, number: usize) -> String {
    let numbered = |(index, shape)| element(shape, &format!("area{number}-{index}"));
    let elements: Vec<String> = page.shapes.iter().enumerate().map(numbered).collect();
    let (height, body) = (page.height, elements.join("\n"));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{FONT_SIZE}">
<rect width="{WIDTH}" height="{height}" fill="white"/>
{body}
</svg>
"#
    )
}

fn element(shape: &Shape, id: &str) -> String {
    match shape {
        Shape::Tint(area, colour) => rectangle(area, &format!(r##" fill="#{colour:06x}""##)),
        Shape::Outline(area) => rectangle(area, r#" fill="none" stroke="black""#),
        Shape::Lines(runs, pen, None) => path(runs, pen, ""),
        Shape::Lines(runs, pen, Some(area)) => {
            let path = path(runs, pen, &format!(r#" clip-path="url(#{id})""#));
            format!(
                r#"<clipPath id="{id}">{}</clipPath>{path}"#,
                rectangle(area, "")
            )
        }
        Shape::Text(words) => text(words),
    }
}

fn rectangle(area: &Area, style: &str) -> String {
    let (left, top) = (area.left, area.top);
    let (width, height) = (area.right - left, area.bottom - top);
    format!(r#"<rect x="{left:.1}" y="{top}" width="{width:.1}" height="{height}"{style}/>"#)
}

fn path(runs: &[Vec<(f64, f64)>], pen: &Pen, clip: &str) -> String {
    let step = |(index, (x, y))| format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
    let steps: String = (runs.iter().flat_map(|run| run.iter().copied().enumerate()))
        .map(step)
        .collect();
    let Pen { colour, width, .. } = pen;
    let dashes = match pen.dashes {
        [dash, gap] => format!(r#" stroke-dasharray="{dash} {gap}""#),
        _ => String::new(),
    };
    format!(
        r##"<path{clip} fill="none" stroke="#{colour:06x}" stroke-width="{width}" stroke-linejoin="round"{dashes} d="{steps}"/>"##
    )
}

fn text(text: &Text) -> String {
    let (x, y) = text.at;
    let mut style = String::from(match text.anchor {
        Anchor::Start => "",
        Anchor::Middle => r#" text-anchor="middle""#,
        Anchor::End => r#" text-anchor="end""#,
    });
    if text.size != FONT_SIZE {
        style += &format!(r#" font-size="{}""#, text.size);
    }
    if text.upright {
        style += &format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#);
    }
    format!(
        r#"<text x="{x:.1}" y="{y:.1}"{style}>{}</text>"#,
        markup(&text.words)
    )
}
