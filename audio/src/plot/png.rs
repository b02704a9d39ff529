//! SVG to pixels, with a font that is part of the program.

use anyhow::{Context, Result};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Font, FontData, FontKey, FontResolver, Options, Resolvers, Tree};

/// 2,000 pixels across: 300 dpi at the width of a page.
const ZOOM: f32 = 2.5;

pub(super) fn rasterize(svg: &str) -> Result<Vec<u8>> {
    let resolvers = Resolvers {
        font: &BuiltInFont,
        ..Resolvers::default()
    };
    let tree = Tree::from_str(svg, &Options::default(), &resolvers)?;
    let [width, height] = [tree.size().width(), tree.size().height()].map(|side| side * ZOOM);
    let mut image = Pixmap::new(width as u32, height as u32).context("the plot is too large")?;
    resvg::render(
        &tree,
        Transform::from_scale(ZOOM, ZOOM),
        &mut image.as_mut(),
    );
    Ok(image.encode_png()?)
}

struct BuiltInFont;

impl FontResolver for BuiltInFont {
    fn select_font(&self, _: &Font) -> Option<FontKey> {
        Some(FontKey(0))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, _: FontKey) -> Option<FontData> {
        Some(FontData::new(dejavu::sans::regular(), 0))
    }
}
