//! Splits the lines of an allele table into cells, and caches the allele number of each cell's
//! text. TypeScript interprets any text that is not in the cache, so all the rules of the format
//! are in src/alleles/cells.ts.

/// A text of up to this many bytes fits in a `u64`, and serves as its own key.
const SHORT: usize = 7;
/// Marks a column of `Cells::loci` to skip. For any other negative number, every cell of the column
/// is reported in `unknown`.
const IGNORED: i32 = -1;

const MIX: u64 = 0x9e37_79b9_7f4a_7c15;
const RECENT: usize = 16;

#[derive(Clone, Copy, Default)]
struct Slot {
    /// 0 marks an empty slot.
    key: u64,
    locus: u32,
    number: u32,
}

#[derive(Default)]
pub struct Cells {
    /// For each column, its locus.
    pub loci: Vec<i32>,
    /// The last line's allele numbers, by locus.
    pub numbers: Vec<u32>,
    /// The column, start and end of each cell of the last line whose text is not in the cache.
    pub unknown: Vec<[u32; 3]>,
    slots: Vec<Slot>,
    used: usize,
    /// A small cache of recent texts for each locus. A line reads it in memory order, whereas each
    /// look-up in `slots` would miss the processor's cache.
    recent: Vec<[Slot; RECENT]>,
    /// Assigns a serial number, as its key, to each text that is longer than `SHORT`.
    long_texts: std::collections::HashMap<Box<[u8]>, u64>,
}

/// Returns the end of the cell that starts at `start`. A separator inside quotes is part of the
/// cell.
#[inline(always)]
fn end_of(line: &[u8], start: usize, separator: u8) -> usize {
    let (mut at, mut quoted) = (start, false);
    while at < line.len() && (quoted || line[at] != separator) {
        quoted ^= line[at] == b'"' && (quoted || line[start] == b'"');
        at += 1;
    }
    at
}

/// Returns the key and the length of the cell at the start of these bytes. Returns `None` if the
/// cell is longer than `SHORT`, or starts with a quote.
#[inline(always)]
fn short_cell(bytes: [u8; 8], separator: u8) -> Option<(u64, usize)> {
    const ONES: u64 = u64::MAX / 255;
    let word = u64::from_le_bytes(bytes);
    let others = word ^ (ONES * u64::from(separator));
    let found = others.wrapping_sub(ONES) & !others & (ONES << 7);
    let length = found.trailing_zeros() as usize / 8;
    (found != 0 && bytes[0] != b'"')
        .then(|| (word & ((1 << (8 * length)) - 1) | 1 << (8 * length), length))
}

impl Cells {
    pub fn new(columns: usize, loci: usize) -> Cells {
        let slots = vec![Slot::default(); 1 << 10];
        let recent = vec![[Slot::default(); RECENT]; loci];
        Cells {
            recent,
            loci: vec![IGNORED; columns],
            numbers: vec![0; loci],
            slots,
            ..Cells::default()
        }
    }

    fn key_of(&mut self, text: &[u8]) -> u64 {
        if text.len() <= SHORT {
            // The 1 after the last byte keeps texts of different lengths distinct.
            return text.iter().rev().fold(1, |key, &byte| key << 8 | u64::from(byte));
        }
        if let Some(&key) = self.long_texts.get(text) {
            return key;
        }
        let key = 1 << 63 | self.long_texts.len() as u64;
        self.long_texts.insert(text.into(), key);
        key
    }

    #[inline(always)]
    fn place_of(&self, key: u64, locus: u32) -> usize {
        let hash = (key ^ u64::from(locus).wrapping_mul(MIX)).wrapping_mul(MIX);
        let mut place = (hash >> (64 - self.slots.len().ilog2())) as usize;
        loop {
            let slot = self.slots[place];
            if (slot.key == key && slot.locus == locus) || slot.key == 0 {
                return place;
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    /// Returns the slot of this text at this locus, or an empty slot if the text is new.
    #[inline(always)]
    fn find(&mut self, key: u64, locus: u32) -> Slot {
        let at = (key.wrapping_mul(MIX) >> (64 - RECENT.ilog2())) as usize;
        if self.recent[locus as usize][at].key != key {
            self.recent[locus as usize][at] = self.slots[self.place_of(key, locus)];
        }
        self.recent[locus as usize][at]
    }

    /// Fills `numbers` and `unknown`, and returns the number of cells. A cell past the last column
    /// is reported unless it is empty.
    pub fn read(&mut self, line: &[u8], separator: u8) -> usize {
        self.unknown.clear();
        let (mut start, mut column) = (0, 0);
        while start <= line.len() {
            let short = line[start..].first_chunk().and_then(|&bytes| short_cell(bytes, separator));
            let end =
                short.map_or_else(|| end_of(line, start, separator), |(_, length)| start + length);
            let is_known = match self.loci.get(column) {
                None => start == end,
                Some(&locus) if locus < 0 => locus == IGNORED,
                Some(&locus) => {
                    let key = short.map_or_else(|| self.key_of(&line[start..end]), |(key, _)| key);
                    let slot = self.find(key, locus as u32);
                    self.numbers[locus as usize] = slot.number;
                    slot.key != 0
                }
            };
            if !is_known {
                self.unknown.push([column, start, end].map(|value| value as u32));
            }
            (start, column) = (end + 1, column + 1);
        }
        column
    }

    /// Sets the allele number of one locus of the last line, and caches it for this text.
    pub fn learn(&mut self, text: &[u8], locus: u32, number: u32) {
        self.used += 1;
        if 2 * self.used > self.slots.len() {
            let larger = vec![Slot::default(); 2 * self.slots.len()];
            for slot in core::mem::replace(&mut self.slots, larger) {
                if slot.key != 0 {
                    let place = self.place_of(slot.key, slot.locus);
                    self.slots[place] = slot;
                }
            }
        }
        let key = self.key_of(text);
        let place = self.place_of(key, locus);
        self.slots[place] = Slot { key, locus, number };
        self.numbers[locus as usize] = number;
    }
}
