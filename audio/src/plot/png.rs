//! A page as pixels, with a font that is part of the program.

use ttf_parser::{Face, GlyphId, OutlineBuilder};
use zeno::{Command, Fill, Join, Mask, PathBuilder, Stroke, Style, Transform, Vector};

use super::shape::{Anchor, Area, Page, Shape, Text, WIDTH};

/// 2,000 pixels across: 300 dpi at the width of a page.
const ZOOM: f64 = 2.5;
const BLACK: u32 = 0;

pub(super) fn write(page: &Page) -> Vec<u8> {
    let font = Face::parse(dejavu::sans::regular(), 0).expect("the built-in font is valid");
    let [width, height] = [WIDTH, page.height].map(|side| (side * ZOOM) as usize);
    let mut image = Image {
        width,
        height,
        pixels: vec![[255; 3]; width * height],
    };
    for shape in &page.shapes {
        match shape {
            Shape::Tint(area, colour) => {
                image.paint(&rectangle(area), Fill::NonZero, *colour, None)
            }
            Shape::Outline(area) => {
                image.paint(&rectangle(area), Stroke::new(ZOOM as f32), BLACK, None)
            }
            Shape::Lines(runs, pen, area) => {
                let dashes: Vec<f32> = pen
                    .dashes
                    .iter()
                    .map(|length| length * ZOOM as f32)
                    .collect();
                let mut stroke = Stroke::new(pen.width * ZOOM as f32);
                stroke.join(Join::Round).dash(&dashes, 0.0);
                image.paint(&lines(runs), stroke, pen.colour, area.as_ref());
            }
            Shape::Text(text) => image.paint(&lettering(text, &font), Fill::NonZero, BLACK, None),
        }
    }
    image.encode()
}

fn pixel((x, y): (f64, f64)) -> Vector {
    Vector::new((x * ZOOM) as f32, (y * ZOOM) as f32)
}

fn lines(runs: &[Vec<(f64, f64)>]) -> Vec<Command> {
    let step = |(index, &point)| match index {
        0 => Command::MoveTo(pixel(point)),
        _ => Command::LineTo(pixel(point)),
    };
    runs.iter()
        .flat_map(|run| run.iter().enumerate())
        .map(step)
        .collect()
}

fn rectangle(
    &Area {
        left,
        top,
        right,
        bottom,
    }: &Area,
) -> Vec<Command> {
    let mut path = lines(&[vec![
        (left, top),
        (right, top),
        (right, bottom),
        (left, bottom),
    ]]);
    path.close();
    path
}

/// The letters side by side, kerned. Scripts that join their letters or run leftwards are not shaped.
fn lettering(text: &Text, font: &Face) -> Vec<Command> {
    let (mut glyphs, mut previous) = (Glyphs::default(), None);
    for letter in text.words.chars() {
        let glyph = font.glyph_index(letter).unwrap_or(GlyphId(0));
        let tables = font
            .tables()
            .kern
            .into_iter()
            .flat_map(|kern| kern.subtables);
        let kerning = tables.filter_map(|table| table.glyphs_kerning(previous?, glyph));
        glyphs.advance += kerning.map(f32::from).sum::<f32>();
        font.outline_glyph(glyph, &mut glyphs);
        glyphs.advance += f32::from(font.glyph_hor_advance(glyph).unwrap_or(0));
        previous = Some(glyph);
    }
    let lead = match text.anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => glyphs.advance / 2.0,
        Anchor::End => glyphs.advance,
    };
    let (scale, at) = (
        (text.size * ZOOM) as f32 / f32::from(font.units_per_em()),
        pixel(text.at),
    );
    let place = match text.upright {
        true => Transform::new(0.0, -scale, -scale, 0.0, at.x, at.y + lead * scale),
        false => Transform::new(scale, 0.0, 0.0, -scale, at.x - lead * scale, at.y),
    };
    glyphs
        .path
        .iter()
        .map(|step| step.transform(&place))
        .collect()
}

/// Outlines in the font's units, and how far along the baseline they have come.
#[derive(Default)]
struct Glyphs {
    path: Vec<Command>,
    advance: f32,
}

impl OutlineBuilder for Glyphs {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to([self.advance + x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to([self.advance + x, y]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        (self.path).quad_to([self.advance + x1, y1], [self.advance + x, y]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let [x1, x2, x] = [x1, x2, x].map(|x| self.advance + x);
        self.path.curve_to([x1, y1], [x2, y2], [x, y]);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

struct Image {
    width: usize,
    height: usize,
    pixels: Vec<[u8; 3]>,
}

impl Image {
    fn paint<'a>(
        &mut self,
        path: &[Command],
        style: impl Into<Style<'a>>,
        colour: u32,
        clip: Option<&Area>,
    ) {
        let (style, page) = (
            style.into(),
            Vector::new(self.width as f32, self.height as f32),
        );
        let (first, last) = clip.map_or((Vector::ZERO, page), |area| {
            (
                pixel((area.left, area.top)),
                pixel((area.right, area.bottom)),
            )
        });
        let bounds = zeno::bounds(path, style, None);
        let (left, top) = (
            bounds.min.x.max(first.x).floor(),
            bounds.min.y.max(first.y).floor(),
        );
        let width = (bounds.max.x.min(last.x).ceil() - left) as usize;
        let height = (bounds.max.y.min(last.y).ceil() - top) as usize;
        if width * height == 0 {
            return;
        }
        let mut mask = Mask::new(path);
        mask.style(style)
            .offset([-left, -top])
            .size(width as u32, height as u32);
        let [_, ink @ ..] = colour.to_be_bytes();
        for (y, row) in (top as usize..).zip(mask.render().0.chunks(width)) {
            let pixels = &mut self.pixels[y * self.width + left as usize..];
            for (pixel, &cover) in pixels.iter_mut().zip(row).filter(|(_, cover)| **cover > 0) {
                let mix = |old: u8, new: u8| {
                    u16::from(old) * u16::from(!cover) + u16::from(new) * u16::from(cover)
                };
                *pixel = [0, 1, 2].map(|part| ((mix(pixel[part], ink[part]) + 127) / 255) as u8);
            }
        }
    }

    /// Eight-bit RGB, with no filter on any row.
    fn encode(&self) -> Vec<u8> {
        let mut rows = Vec::new();
        for row in self.pixels.chunks(self.width) {
            rows.push(0);
            rows.extend(row.as_flattened());
        }
        let [width, height] = [self.width, self.height].map(|side| (side as u32).to_be_bytes());
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        for (name, data) in [
            (b"IHDR", [&width[..], &height, &[8, 2, 0, 0, 0]].concat()),
            (
                b"IDAT",
                miniz_oxide::deflate::compress_to_vec_zlib(&rows, 6),
            ),
            (b"IEND", Vec::new()),
        ] {
            let chunk = [&name[..], &data].concat();
            let checksum = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(&chunk);
            file.extend(
                [
                    &(data.len() as u32).to_be_bytes(),
                    &chunk[..],
                    &checksum.to_be_bytes(),
                ]
                .concat(),
            );
        }
        file
    }
}
