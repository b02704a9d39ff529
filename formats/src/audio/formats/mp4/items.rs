//! The `ilst` box: the tags of iTunes, which everyone writes.

use super::boxes::{self, number};
use crate::audio::model::{Description, Picture};
use crate::audio::parts::{Id, id3, text};

const KEYS: [(&Id, &str); 23] = [
    (b"aART", "albumartist"),
    (b"cpil", "compilation"),
    (b"cprt", "copyright"),
    (b"desc", "description"),
    (b"soaa", "albumartistsort"),
    (b"soal", "albumsort"),
    (b"soar", "artistsort"),
    (b"soco", "composersort"),
    (b"sonm", "titlesort"),
    (b"tmpo", "bpm"),
    (b"pgap", "gapless"),
    (b"\xa9ART", "artist"),
    (b"\xa9alb", "album"),
    (b"\xa9cmt", "comment"),
    (b"\xa9day", "date"),
    (b"\xa9gen", "genre"),
    (b"\xa9grp", "grouping"),
    (b"\xa9lyr", "lyrics"),
    (b"\xa9mvn", "movementname"),
    (b"\xa9nam", "title"),
    (b"\xa9too", "encoder"),
    (b"\xa9wrk", "work"),
    (b"\xa9wrt", "composer"),
];

/// Reads the tags in the body of a `udta` box.
pub fn read(user_data: &[u8], file: &mut Description) {
    for (id, body) in boxes::children(user_data) {
        match &id {
            b"meta" => {
                // MP4 puts a version before the boxes, and QuickTime does not.
                let body = body.strip_prefix(&[0; 4]).unwrap_or(body);
                let list = boxes::find(body, &[b"ilst"]).unwrap_or_default();
                boxes::children(list).for_each(|(id, item)| read_item(id, item, file));
            }
            b"chpl" => file.pass_over("the chapters"),
            b"free" => {}
            _ => pass_over(id, file),
        }
    }
}

fn pass_over(id: Id, file: &mut Description) {
    let name: String = id.into_iter().map(char::from).collect();
    file.pass_over(format!("the MP4 item \"{name}\""));
}

fn read_item(id: Id, item: &[u8], file: &mut Description) {
    const UTF_8: u64 = 1;
    const INTEGER: u64 = 21;
    let own_name = boxes::find(item, &[b"name"]).and_then(|name| name.get(4..));
    let known = KEYS.iter().find(|(name, _)| **name == id);
    let key = (known.map(|(_, key)| (*key).to_owned())).or(own_name.map(|it| text::decode(it).0));
    for (_, data) in boxes::children(item).filter(|(id, _)| id == b"data") {
        let Some((kind_and_language, value)) = data.split_at_checked(8) else {
            continue;
        };
        let tags = &mut file.tags;
        match (&id, &key, number(&kind_and_language[..4])) {
            (b"covr", ..) if tags.cover().is_none() => {
                tags.add_picture(Picture::new(Picture::FRONT, "", "", value));
            }
            (b"covr", ..) => tags.add_picture(Picture::new(Picture::OTHER, "", "", value)),
            (b"gnre", ..) => {
                let genre = id3::genre_name((number(value) as u8).wrapping_sub(1));
                tags.add("genre", &genre.unwrap_or_default());
            }
            (b"trkn" | b"disk", ..) => {
                let what = if id == *b"trkn" { "track" } else { "disc" };
                for (suffix, field) in [("number", 2..4), ("total", 4..6)] {
                    if let Some(count @ 1..) = value.get(field).map(number) {
                        tags.set(&format!("{what}{suffix}"), &count.to_string());
                    }
                }
            }
            (_, Some(key), UTF_8) => tags.add(key, &text::decode(value).0),
            (_, Some(key), INTEGER) => tags.add(key, &number(value).to_string()),
            _ => pass_over(id, file),
        }
    }
}
