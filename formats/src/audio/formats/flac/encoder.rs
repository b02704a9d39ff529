//! Writes FLAC.

use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::sync::mpsc::{self, Receiver, Sender};

use flac_codec::encode::{FlacSampleWriter, Options};
use flac_codec::metadata::{Picture, PictureType};

use super::marks;
use super::metadata::{MASK_KEY, TIME_REFERENCE_KEY};
use crate::audio::model::{Description, Encoding, Error, Result, speakers};
use crate::audio::parts::{Destination, text};

/// By their numbers. The two kinds of icon have rules of their own, so they go in as others.
#[rustfmt::skip]
const PICTURE_KINDS: [PictureType; 21] = {
    use PictureType::*;
    [
        Other, Other, Other, FrontCover, BackCover, LinerNotes, MediaLabel, LeadArtist, Artist,
        Conductor, Band, Composer, Lyricist, RecordingLocation, DuringRecording, DuringPerformance,
        ScreenCapture, Fish, Illustration, BandLogo, PublisherLogo,
    ]
};

pub struct Encoder<'a> {
    codec: FlacSampleWriter<Buffered<'a>>,
    last_flush: Receiver<io::Result<()>>,
}

impl<'a> Encoder<'a> {
    pub fn new(destination: Box<dyn Destination + 'a>, file: &mut Description) -> Result<Self> {
        let bits = if let Encoding::Int(bits) = file.encoding {
            bits.into()
        } else {
            24
        };
        let (report, last_flush) = mpsc::channel();
        let buffered = Buffered {
            file: BufWriter::with_capacity(64 << 10, destination),
            report,
        };
        let codec = FlacSampleWriter::new(
            buffered,
            options(file),
            file.rate,
            bits,
            file.channels as u8,
            None,
        );
        Ok(Self {
            codec: codec.map_err(explain)?,
            last_flush,
        })
    }

    pub fn write(&mut self, samples: &[i32]) -> Result<()> {
        self.codec.write(samples).map_err(explain)
    }

    pub fn finish(self) -> Result<()> {
        match self.codec.finalize() {
            // The header that is already written is right for a file with no samples.
            Ok(()) | Err(flac_codec::Error::NoSamples) => {
                Ok(self.last_flush.try_recv().unwrap_or(Ok(()))?)
            }
            Err(error) => Err(explain(error)),
        }
    }
}

fn options(file: &mut Description) -> Options {
    let mut comments = Vec::new();
    for (key, value) in file.tags.with_totals_apart().iter() {
        let plain = text::to_ascii(key).replace(['=', '~'], "_");
        if plain != key {
            file.warn(format!(
                "FLAC's keys are ASCII, so \"{key}\" becomes \"{plain}\""
            ));
        }
        if ![MASK_KEY, TIME_REFERENCE_KEY].contains(&key) {
            comments.push((plain, value.to_owned()));
        }
    }
    comments.extend(marks::chapters(file));
    if file.channels > 2 || file.speakers != speakers::usual(file.channels) {
        comments.push((
            MASK_KEY.into(),
            format!("0x{:04X}", speakers::to_mask(&file.speakers)),
        ));
    }
    comments.extend(
        file.time_reference
            .map(|count| (TIME_REFERENCE_KEY.into(), count.to_string())),
    );

    let mut options = Options::default().fast_channel_correlation(true);
    // With more than two partitions, the encoder can miscount those of a short last block.
    options = options.max_partition_order(1).expect("the order is valid");
    // It also cuts its linear predictions to 32 bits, which garbles loud samples of that size.
    if file.encoding == Encoding::Int(32) {
        options = options.max_lpc_order(None).expect("no order is valid too");
    }
    for (key, value) in comments {
        options = options.tag(&key.to_ascii_uppercase(), value);
    }
    for picture in file.tags.pictures.clone() {
        let kind = PICTURE_KINDS.get(usize::from(picture.kind));
        let kind = kind.copied().unwrap_or(PictureType::Other);
        match Picture::new(kind, picture.caption, &*picture.data) {
            Ok(picture) => options = options.picture(picture),
            Err(error) => file.warn(format!("a picture is left out: {error}")),
        }
    }
    options
}

fn explain(error: flac_codec::Error) -> Error {
    match error {
        flac_codec::Error::Io(error) => Error::Io(error),
        other => Error::Unsupported(format!("FLAC cannot hold this: {other}")),
    }
}

/// The encoder writes byte by byte and drops its file unflushed, so the last flush reports back.
struct Buffered<'a> {
    file: BufWriter<Box<dyn Destination + 'a>>,
    report: Sender<io::Result<()>>,
}

impl Write for Buffered<'_> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Seek for Buffered<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

impl Drop for Buffered<'_> {
    fn drop(&mut self) {
        // Nobody listens if the file was abandoned.
        let _ = self.report.send(self.file.flush());
    }
}
