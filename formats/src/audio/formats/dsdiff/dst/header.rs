//! The header of a coded frame: which predictor and which probabilities hold where.

use crate::audio::parts::Bits;

/// The taps that a predictor may have.
pub const MOST_TAPS: usize = 128;

/// For each size of prediction, in steps of 8: how likely it is to be wrong, in 256ths.
pub type Odds = [u8; 64];

/// A stretch of one channel that has one table.
#[derive(Clone, Copy)]
pub struct Segment {
    /// The byte of the channel that it ends before.
    pub end: usize,
    pub table: usize,
}

/// Each channel's segments.
pub type Map = Vec<Vec<Segment>>;

pub struct Header {
    pub filters: Vec<Vec<i32>>,
    pub filter_map: Map,
    pub odds: Vec<Odds>,
    pub odds_map: Map,
    /// For each channel, how many of its first bits are coded at even odds.
    pub unsure: Vec<usize>,
}

/// How the filters and the odds differ in their coding.
struct Kind {
    shortest_segment: usize,
    /// The most segments in a list for all channels, and in one channel's own.
    most_segments: [usize; 2],
    length_bits: u32,
    plain: fn(&mut Bits) -> i32,
    range: [i32; 2],
    /// Three ways to foresee an entry from those before it, in negative eighths.
    methods: [&'static [i32]; 3],
}

const FILTERS: Kind = Kind {
    shortest_segment: 128,
    most_segments: [5, 4],
    length_bits: 7,
    plain: |bits| bits.signed(9) as i32,
    range: [-256, 255],
    methods: [&[-8], &[-16, 8], &[-9, -5, 6]],
};

const ODDS: Kind = Kind {
    shortest_segment: 4,
    most_segments: [8, 8],
    length_bits: 6,
    plain: |bits| bits.unsigned(7) as i32 + 1,
    range: [1, 128],
    methods: [&[-8], &[-16, 8], &[-24, 24, -8]],
};

impl Header {
    /// Reads the header of a frame of `bytes` a channel. Gives nothing if it breaks a rule.
    pub fn read(bits: &mut Bits, channels: usize, bytes: usize) -> Option<Self> {
        let shares_segments = bits.flag();
        let mut filter_map = FILTERS.segments(bits, channels, bytes)?;
        let mut odds_map = match shares_segments {
            true => filter_map.clone(),
            false => ODDS.segments(bits, channels, bytes)?,
        };
        let shares_numbers = bits.flag();
        let filter_count = number_tables(bits, &mut filter_map)?;
        let odds_count = if shares_numbers {
            let mut pairs = filter_map.iter().zip(&mut odds_map);
            pairs.try_for_each(|(from, to)| copy_numbers(from, to))?;
            filter_count
        } else {
            number_tables(bits, &mut odds_map)?
        };
        let starts_unsure: Vec<bool> = (0..channels).map(|_| bits.flag()).collect();

        let filters = (0..filter_count).map(|_| {
            let length = FILTERS.length(bits);
            FILTERS.entries(bits, length)
        });
        let filters: Vec<_> = filters.collect::<Option<_>>()?;
        let odds = (0..odds_count).map(|_| {
            let entries = match ODDS.length(bits) {
                1 => vec![128],
                length => ODDS.entries(bits, length)?,
            };
            Some(std::array::from_fn(|n| {
                entries[n.min(entries.len() - 1)] as u8
            }))
        });
        let unsure = (starts_unsure.iter().zip(&filter_map))
            .map(|(&is_on, segments)| usize::from(is_on) * filters[segments[0].table].len());
        Some(Self {
            odds: odds.collect::<Option<_>>()?,
            unsure: unsure.collect(),
            filters,
            filter_map,
            odds_map,
        })
    }
}

/// A number in as many bits as `largest` takes.
fn number_up_to(bits: &mut Bits, largest: usize) -> Option<usize> {
    let number = bits.unsigned(usize::BITS - largest.leading_zeros()) as usize;
    (number <= largest).then_some(number)
}

impl Kind {
    fn segments(&self, bits: &mut Bits, channels: usize, bytes: usize) -> Option<Map> {
        let is_shared = bits.flag();
        let most = self.most_segments[usize::from(!is_shared)];
        let last_start = bytes.saturating_sub(self.shortest_segment);
        let (mut map, mut unit) = (Map::new(), 0);
        for _ in 0..if is_shared { 1 } else { channels } {
            let (mut segments, mut end) = (Vec::new(), 0);
            while !bits.flag() {
                if unit == 0 {
                    unit = number_up_to(bits, last_start)?;
                }
                let length = unit * number_up_to(bits, (last_start - end).checked_div(unit)?)?;
                end += length;
                segments.push(Segment { end, table: 0 });
                if length < self.shortest_segment || segments.len() == most {
                    return None;
                }
            }
            segments.push(Segment {
                end: bytes,
                table: 0,
            });
            map.push(segments);
        }
        map.resize(channels, map[0].clone());
        Some(map)
    }

    fn length(&self, bits: &mut Bits) -> usize {
        bits.unsigned(self.length_bits) as usize + 1
    }

    fn entries(&self, bits: &mut Bits, length: usize) -> Option<Vec<i32>> {
        if !bits.flag() {
            return Some((0..length).map(|_| (self.plain)(bits)).collect());
        }
        let weights = self.methods.get(bits.unsigned(2) as usize);
        let weights = weights.filter(|weights| weights.len() < length)?;
        let mut entries: Vec<i32> = weights.iter().map(|_| (self.plain)(bits)).collect();
        let low_bits = bits.unsigned(3) as u32;
        while entries.len() < length {
            let size = (bits.unary() << low_bits | bits.unsigned(low_bits)) as i64;
            let residue = if size != 0 && bits.flag() {
                -size
            } else {
                size
            };
            let terms = weights.iter().zip(entries.iter().rev());
            let foreseen: i32 = terms.map(|(weight, entry)| weight * entry).sum();
            let entry = i32::try_from(residue - i64::from((foreseen + 4) >> 3)).ok();
            entries.push(entry.filter(|it| (self.range[0]..=self.range[1]).contains(it))?);
        }
        Some(entries)
    }
}

/// Gives each segment its table, and counts the tables. They are numbered as they are first used.
fn number_tables(bits: &mut Bits, map: &mut Map) -> Option<usize> {
    let listed = if bits.flag() { 1 } else { map.len() };
    let (own, copied) = map.split_at_mut(listed);
    let mut count = 1;
    for segment in own.iter_mut().flatten().skip(1) {
        segment.table = number_up_to(bits, count)?;
        count = count.max(segment.table + 1);
    }
    (copied.iter_mut()).try_for_each(|to| copy_numbers(&own[0], to))?;
    (count <= 2 * map.len()).then_some(count)
}

fn copy_numbers(from: &[Segment], to: &mut [Segment]) -> Option<()> {
    (to.iter_mut().zip(from)).for_each(|(to, from)| to.table = from.table);
    (from.len() == to.len()).then_some(())
}
