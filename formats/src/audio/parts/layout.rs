//! Core Audio's channel layout, which names the speakers in AIFF and CAF.

use crate::audio::model::{Description, Speaker, speakers};

/// Takes the speakers from a `CHAN` or `chan` chunk.
pub fn read(body: &[u8], file: &mut Description) {
    let named = speakers_in(body);
    if named.is_none() && file.channels > 2 {
        file.warn("the channel layout is not a known one, so it names no speakers");
    }
    file.name_speakers(named.unwrap_or_default());
}

fn speakers_in(body: &[u8]) -> Option<Vec<Speaker>> {
    const DESCRIPTIONS: u32 = 0;
    const BITMAP: u32 = 1;
    let words: Vec<u32> = body
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_be_bytes(word))
        .collect();
    let (&[tag, bitmap, _count], descriptions) = words.split_first_chunk()?;
    // Labels 1 to 18 are the speakers of WAV's mask: L, R, C, LFE, Ls, Rs and so on.
    let labels: Vec<u32> = match tag >> 16 {
        DESCRIPTIONS => descriptions.iter().copied().step_by(5).collect(),
        BITMAP => return Some(speakers::from_mask(bitmap)),
        100 => vec![3],
        101 => vec![1, 2],
        108 | 132 => vec![1, 2, 5, 6],
        113 => vec![1, 2, 3],
        114 => vec![3, 1, 2],
        115 => vec![1, 2, 3, 9],
        116 => vec![3, 1, 2, 9],
        117 => vec![1, 2, 3, 5, 6],
        118 => vec![1, 2, 5, 6, 3],
        119 => vec![1, 3, 2, 5, 6],
        120 => vec![3, 1, 2, 5, 6],
        121 => vec![1, 2, 3, 4, 5, 6],
        122 => vec![1, 2, 5, 6, 3, 4],
        123 => vec![1, 3, 2, 5, 6, 4],
        124 => vec![3, 1, 2, 5, 6, 4],
        125 => vec![1, 2, 3, 4, 5, 6, 9],
        126 => vec![1, 2, 3, 4, 5, 6, 7, 8],
        127 => vec![3, 7, 8, 1, 2, 5, 6, 4],
        128 => vec![1, 2, 3, 4, 10, 11, 5, 6],
        133 => vec![1, 2, 4],
        136 => vec![1, 2, 3, 4],
        _ => return None,
    };
    let speaker = |&label: &u32| {
        speakers::MASK_ORDER
            .get(label.checked_sub(1)? as usize)
            .copied()
    };
    labels.iter().map(speaker).collect()
}
