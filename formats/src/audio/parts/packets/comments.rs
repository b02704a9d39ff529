//! Vorbis comments, whose keys are ours but for their case.

use symphonia::core::formats::FormatReader;
use symphonia::core::meta::{RawValue, StandardVisualKey};

use crate::audio::model::{Picture, Tags};

/// The newest tags of a stream.
pub fn read(demuxer: &mut dyn FormatReader) -> Tags {
    let mut tags = Tags::default();
    let mut log = demuxer.metadata();
    while let Some(revision) = log.current() {
        let mut found = Tags::default();
        let of_tracks = revision.per_track.iter().map(|track| &track.metadata);
        for container in std::iter::once(&revision.media).chain(of_tracks) {
            for tag in &container.tags {
                if !matches!(tag.raw.value, RawValue::Binary(_)) {
                    found.add(&tag.raw.key, &tag.raw.value.to_string());
                }
            }
            for picture in &container.visuals {
                let kind = match picture.usage {
                    Some(StandardVisualKey::FrontCover) => Picture::FRONT,
                    Some(StandardVisualKey::BackCover) => Picture::BACK,
                    _ => Picture::OTHER,
                };
                let media_type = picture.media_type.as_deref().unwrap_or_default();
                found.add_picture(Picture::new(kind, media_type, "", &picture.data));
            }
        }
        tags.overlay(found);
        if log.pop().is_none() {
            break;
        }
    }
    tags
}
