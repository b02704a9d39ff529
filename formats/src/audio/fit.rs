//! Fits a description to what its format can hold.

use super::dop;
use super::formats::{dsdiff, dsf, wsd};
use super::model::{
    Description, Encoding, Error, Format, Reorder, Result, Speaker, limits, speakers, warning,
};

/// Checks that the format can hold what is asked, and describes DoP as the PCM that carries it.
pub(super) fn as_stored(asked: &Description) -> Result<Description> {
    let (format, encoding, rate) = (asked.format, asked.encoding, asked.rate);
    let mut stored = asked.clone();
    match (format, encoding) {
        (Format::Wsd | Format::Dsf | Format::Dsdiff, Encoding::OneBit)
        | (Format::Wav | Format::Flac, Encoding::Int(16 | 24 | 32))
        | (Format::Text | Format::Packed | Format::Npy, Encoding::OneBit)
        | (Format::Text | Format::Npy, Encoding::Int(16 | 24 | 32))
        | (Format::Wav | Format::Npy, Encoding::Float(32)) => {}
        (Format::Wav | Format::Flac, Encoding::Dop)
            if rate.is_multiple_of(dop::SAMPLES_PER_WORD) =>
        {
            stored = asked.at_rate(rate / dop::SAMPLES_PER_WORD);
            stored.encoding = Encoding::Int(24);
        }
        (Format::Wav | Format::Flac, Encoding::Dop) => {
            return Err(Error::Unsupported(format!(
                "DoP needs a rate that 16 divides, not {rate} Hz"
            )));
        }
        _ => {
            return Err(Error::Unsupported(format!(
                "{encoding} audio cannot be written as {format}"
            )));
        }
    }
    stored.warnings.clear();
    stored.check_shape().map(|()| stored)
}

/// Changes the speakers to those that the header will name, and gives the move that goes with it.
pub(super) fn place_speakers(file: &mut Description) -> Reorder {
    let given = std::mem::take(&mut file.speakers);
    if file.format.is_capture() {
        return Reorder::default();
    }
    let placed = match file.format {
        _ if given.len() != file.channels => None,
        Format::Wsd => speakers::arrange(&given, &wsd::speaker_order()),
        Format::Dsf => dsf::arrange(&given),
        Format::Dsdiff => speakers::arrange(&given, &dsdiff::SPEAKER_ORDER),
        _ => speakers::arrange(&given, &speakers::MASK_ORDER),
    };
    if let Some((reorder, speakers)) = placed {
        file.speakers = speakers;
        return reorder;
    }
    let format = file.format;
    if !given.is_empty() {
        let names: Vec<String> = given.iter().map(Speaker::to_string).collect();
        let names = names.join(" ");
        file.warn(format!(
            "{format} cannot name the speakers {names}; the channels keep that order"
        ));
    } else if matches!(format, Format::Wsd | Format::Dsf) {
        file.warn(format!(
            "{format} wants speakers, but none are named; the channels keep their order"
        ));
    }
    Reorder::default()
}

/// Warns of all that the format has no place for, but for WSD's text, which has its own rules.
pub(super) fn name_what_is_left_out(file: &mut Description) {
    let format = file.format;
    let mut homeless = Vec::new();
    if matches!(format, Format::Wsd | Format::Flac) && !file.tags.frames.is_empty() {
        let frames = warning::list(file.tags.other_frames());
        homeless.push(format!("the ID3 frames {frames}"));
    }
    if matches!(format, Format::Wsd | Format::Dsf) && !file.marks.is_empty() {
        homeless.push(format!("marks ({})", file.marks.len()));
    }
    let has_own_fields = file
        .marks
        .iter()
        .any(|mark| mark.channel_and_flags != [0; 4]);
    if matches!(format, Format::Wav | Format::Flac) && has_own_fields {
        homeless.push("the marks' channels and muting flags".into());
    }
    if format == Format::Dsf && file.time_reference.is_some_and(|start| start > 0) {
        homeless.push("the time reference".into());
    }
    let has_tags = file.tags.iter().next().is_some()
        || file.tags.cover().is_some()
        || !file.tags.frames.is_empty();
    let has_times = !file.marks.is_empty() || file.time_reference.is_some_and(|start| start > 0);
    if format.is_capture() && (has_tags || has_times) {
        homeless.push("all but the samples".into());
    }
    for what in homeless {
        file.warn(format!(
            "left out, since {format} has no place for it: {what}"
        ));
    }
    if !file.unread.is_empty() {
        let parts = warning::list(&file.unread);
        file.warn(format!(
            "left out, since it is not read from the input: {parts}"
        ));
    }
    if file.tags.is_overfull {
        file.warn(format!(
            "tags beyond the first {} are left out",
            limits::TAGS
        ));
    }
}
