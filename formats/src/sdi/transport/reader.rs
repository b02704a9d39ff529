//! Lines from a file of any container.

use std::io::{Chain, Cursor, Read};
use std::net::SocketAddr;

use super::capture::{self, Capture};
use super::framer::Framer;
use super::stream::Stream;
use super::{Supply, Traffic};
use crate::sdi::{Error, Line, Raster};

const RAW_BLOCK_BYTES: u64 = 1 << 16;
/// Raw words are refused if no line starts within so many: more than any frame has.
const MAX_SEARCH_WORDS: u64 = 1 << 23;

/// The input, with the bytes that told its type put back in front.
type Rewound<R> = Chain<Cursor<Vec<u8>>, R>;

enum Source<R: Read> {
    Capture(Box<Stream<Rewound<R>>>),
    Raw { input: Rewound<R>, block: Vec<u8> },
}

/// Reads lines of video from pcap, pcapng or raw words, in constant memory. The content tells the
/// container and the raster, and may start anywhere in a frame.
pub struct Reader<R: Read> {
    source: Source<R>,
    framer: Framer,
    /// What the source did last.
    supply: Supply,
}

impl<R: Read> Reader<R> {
    /// Reads the file's header, if it has one. The input needs no buffer.
    pub fn new(mut input: R) -> Result<Self, Error> {
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        if start.is_empty() {
            return Err(Error::NoSignal("it is empty".into()));
        }
        let magic = start
            .first_chunk()
            .copied()
            .filter(|&magic| capture::is_capture(magic));
        let input = Cursor::new(start).chain(input);
        let source = match magic {
            Some(magic) => Source::Capture(Box::new(Stream::new(Capture::new(magic, input)?))),
            None => Source::Raw {
                input,
                block: Vec::new(),
            },
        };
        Ok(Self {
            source,
            framer: Framer::default(),
            supply: Supply::Words,
        })
    }

    /// Takes a capture's stream to this address, and not its first. Call it before reading.
    pub fn select(&mut self, destination: SocketAddr) {
        if let Source::Capture(stream) = &mut self.source {
            stream.select(destination);
        }
    }

    /// What a capture has held so far. Raw words have no traffic.
    pub fn traffic(&self) -> Option<Traffic> {
        match &self.source {
            Source::Capture(stream) => Some(stream.traffic()),
            Source::Raw { .. } => None,
        }
    }

    /// About how many words so far were in no line of a known raster, as when the signal is lost
    /// or turns to another format. The part of a line that a file starts with does not count.
    pub fn unread_words(&self) -> u64 {
        self.framer.unread_words()
    }

    /// The next line, or `None` after the last. An input without any line is an error.
    pub fn next_line(&mut self) -> Result<Option<&Line>, Error> {
        while !self.framer.advance(!matches!(self.supply, Supply::Words)) {
            let nothing_yet = self.framer.line.is_none();
            let searched_enough = matches!(self.source, Source::Raw { .. })
                && self.framer.position() > MAX_SEARCH_WORDS;
            match self.supply {
                Supply::End if nothing_yet => return Err(self.no_signal()),
                Supply::Words if nothing_yet && searched_enough => return Err(self.no_signal()),
                Supply::End => return Ok(None),
                Supply::Gap(words) => self.framer.skip_gap(words),
                Supply::Words => {}
            }
            self.supply = self.refill()?;
        }
        Ok(self.framer.line.as_ref())
    }

    fn refill(&mut self) -> Result<Supply, Error> {
        match &mut self.source {
            Source::Capture(stream) => {
                let supply = stream.supply(&mut self.framer.words);
                self.framer.declared = stream.raster();
                supply
            }
            Source::Raw { input, block } => {
                block.clear();
                input.take(RAW_BLOCK_BYTES).read_to_end(block)?;
                let words = block
                    .as_chunks()
                    .0
                    .iter()
                    .map(|&bytes| u16::from_le_bytes(bytes) & 0x3FF);
                self.framer.words.extend(words);
                Ok(if block.is_empty() {
                    Supply::End
                } else {
                    Supply::Words
                })
            }
        }
    }

    fn no_signal(&self) -> Error {
        Error::NoSignal(match &self.source {
            Source::Capture(stream) => stream.explain_silence(),
            Source::Raw { .. } => format!(
                "it is neither pcap nor pcapng, and as raw words (10 bits in 16, little endian) it \
                 has no line of a known raster ({})",
                Raster::names()
            ),
        })
    }
}
