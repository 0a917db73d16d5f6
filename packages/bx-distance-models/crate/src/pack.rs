//! Turns sequence text into packed records.

use crate::record::{BLOCK_SITES, Record, grow};
use crate::simd::V;

/// Marks a byte of `CODES` as a site. Its low four bits are the bases that it allows.
const SITE: u8 = 0x80;
/// Marks a gap that was written as a dot.
const DOT: u8 = 0x40;
const BASES: u8 = 0x0f;
/// After this many sites without a break, the file is assumed not to wrap its lines, and the rest
/// of the line is read in larger steps.
const LONG_LINE: usize = 128;

/// The letter of each set of bases.
pub const LETTERS: &[u8; 16] = b"-ACMGRSVTWYHKDBN";

static CODES: [u8; 256] = {
    let mut codes = [0; 256];
    let mut bases = 0;
    while bases < 16 {
        codes[LETTERS[bases] as usize] = SITE | bases as u8;
        codes[LETTERS[bases].to_ascii_lowercase() as usize] = SITE | bases as u8;
        bases += 1;
    }
    codes[b'U' as usize] = codes[b'T' as usize];
    codes[b'u' as usize] = codes[b'T' as usize];
    codes[b'?' as usize] = codes[b'N' as usize];
    codes[b'X' as usize] = codes[b'N' as usize];
    codes[b'x' as usize] = codes[b'N' as usize];
    codes[b'.' as usize] = SITE | DOT;
    codes[b'~' as usize] = SITE;
    codes
};

const fn table(first: u8) -> V {
    let mut entries = [0; 16];
    let mut i = 0;
    while i < 16 {
        entries[i] = CODES[first as usize + i];
        i += 1;
    }
    V::from_bytes(entries)
}

/// Returns the code of each nucleotide letter, `-` and `.` in the text, and 0 for any other byte.
#[inline(always)]
fn translate(text: V) -> V {
    let upper = text.without(V::splat(0x20));
    upper.look_up(b'@', const { table(b'@') })
        | upper.look_up(b'P', const { table(b'P') })
        | text.look_up(b' ', const { table(b' ') })
}

/// Translates 64 bytes at a time until it meets a byte that is not a site. Returns the number of
/// bytes translated.
#[inline(never)]
fn translate_long(text: &[u8], codes: &mut [u8]) -> usize {
    let mut taken = 0;
    for (text, codes) in text.as_chunks::<64>().0.iter().zip(codes.as_chunks_mut::<64>().0) {
        let (text, codes) = (text.as_chunks::<16>().0, codes.as_chunks_mut::<16>().0);
        let four: [V; 4] = core::array::from_fn(|part| translate(V::from_bytes(text[part])));
        if (four[0] & four[1] & four[2] & four[3]).top_bits() != u16::MAX {
            break;
        }
        codes.copy_from_slice(&four.map(V::bytes));
        taken += 64;
    }
    taken
}

/// What the dots of a sequence seem to mean. The order must match `DOTS` in src/kernel/scanner.ts.
#[derive(Clone, Copy, Default)]
pub enum Dots {
    #[default]
    None,
    /// Dots appear only at the ends, which is how mothur writes missing data.
    Padding,
    /// Dots appear between bases, or make up nearly all of the sequence. They probably mean "same
    /// as the first sequence".
    Matches,
}

#[derive(Default)]
pub struct Packer {
    /// Whether any other letter, and `*`, is read as N.
    pub other_letters_as_n: bool,
    /// Whether a dot means "same as the first sequence" instead of a gap.
    pub dots_match_first: bool,
    /// Describes the last sequence that was finished.
    pub dots: Dots,
    first: Option<Vec<u8>>,
    codes: Vec<u8>,
    /// The number of sites read so far in the current sequence.
    pub length: usize,
    /// How many of those were E, F, I, L, P or Q, which only proteins have.
    pub amino_acids: usize,
    /// The number of line breaks so far. LF, CR and CRLF each count once.
    pub line_breaks: u64,
    length_at_line_start: usize,
    after_return: bool,
}

impl Packer {
    pub fn reset(&mut self) {
        *self = Packer { codes: core::mem::take(&mut self.codes), ..Packer::default() };
    }

    /// Reads sites from the start of `text`. With `layout`, it also skips spaces and line breaks.
    /// Returns the number of bytes read. If it stops early, the caller decides what the next byte
    /// means.
    pub fn scan(&mut self, text: &[u8], layout: bool) -> usize {
        grow(&mut self.codes, self.length + text.len() + BLOCK_SITES, 0);
        let codes = self.codes.as_mut_slice();
        let (mut read, mut length) = (0, self.length);
        loop {
            let start = read;
            while let Some(bytes) = text[read..].first_chunk() {
                let translated = translate(V::from_bytes(*bytes));
                codes[length..length + 16].copy_from_slice(&translated.bytes());
                let sites = translated.top_bits();
                // Use a branch instead of arithmetic, so that the next load does not have to wait
                // for this one.
                if sites != u16::MAX {
                    read += sites.trailing_ones() as usize;
                    length += sites.trailing_ones() as usize;
                    break;
                }
                read += 16;
                length += 16;
                if read - start == LONG_LINE {
                    let taken = translate_long(&text[read..], &mut codes[length..]);
                    (read, length) = (read + taken, length + taken);
                }
            }
            let Some(&byte) = text.get(read) else { break };
            match byte {
                b'\n' | b'\r' if layout => {
                    let after_return =
                        if read == 0 { self.after_return } else { text[read - 1] == b'\r' };
                    self.line_breaks += u64::from(byte == b'\r' || !after_return);
                    self.length_at_line_start = length;
                }
                b' ' | b'\t' if layout => {}
                _ if CODES[byte as usize] == 0 => {
                    if !(self.other_letters_as_n && (byte.is_ascii_alphabetic() || byte == b'*')) {
                        break;
                    }
                    self.amino_acids += usize::from(b"EFILPQ".contains(&byte.to_ascii_uppercase()));
                    codes[length] = CODES[b'N' as usize];
                    length += 1;
                }
                _ => {
                    codes[length] = CODES[byte as usize];
                    length += 1;
                }
            }
            read += 1;
        }
        self.length = length;
        self.after_return = read == text.len() && text.last() == Some(&b'\r');
        read
    }

    pub fn at_line_start(&self) -> bool {
        self.length == self.length_at_line_start
    }

    /// Sets the current sequence from codes instead of text.
    pub fn set_codes(&mut self, codes: &[u8]) {
        grow(&mut self.codes, codes.len(), 0);
        self.codes[..codes.len()].copy_from_slice(codes);
        self.length = codes.len();
    }

    fn fill_dots(&mut self) {
        let codes = &mut self.codes[..self.length];
        let first = self.first.get_or_insert_with(|| codes.to_vec());
        for (code, first) in codes.iter_mut().zip(first) {
            if *code & DOT != 0 {
                *code = *first;
            }
        }
    }

    fn judge_dots(&self) -> Dots {
        /// No real read is padded with this many dots for each of its bases.
        const MAX_PADDING: usize = 15;
        let codes = &self.codes[..self.length];
        let is_base = |code: &u8| code & BASES != 0;
        let dots = |codes: &[u8]| codes.iter().filter(|&code| code & DOT != 0).count();
        let from = codes.iter().position(is_base).unwrap_or(0);
        let to = codes.iter().rposition(is_base).map_or(0, |last| last + 1);
        let matches = dots(&codes[from..to]) > 0 || dots(codes) > MAX_PADDING * (to - from);
        if matches { Dots::Matches } else { Dots::Padding }
    }

    /// Writes the sequence as a record, and starts the next.
    pub fn finish(&mut self, record: &mut Vec<V>) {
        if self.dots_match_first {
            self.fill_dots();
        }
        let blocks = self.length.div_ceil(BLOCK_SITES);
        grow(&mut self.codes, blocks * BLOCK_SITES, 0);
        self.codes[self.length..blocks * BLOCK_SITES].fill(0);
        record.resize(Record::stride(blocks), V::ZERO);
        let mut seen = V::ZERO;
        let sites = self.codes.as_chunks::<BLOCK_SITES>().0;
        for (block, codes) in record[1..].as_chunks_mut::<4>().0.iter_mut().zip(sites) {
            let codes = codes.as_chunks::<16>().0;
            // SAFETY: four vectors are 32 `u16`s, of any value.
            let planes = unsafe { &mut *block.as_mut_ptr().cast::<[[u16; 8]; 4]>() };
            for part in 0..8 {
                let codes = V::from_bytes(codes[part]);
                seen = seen | codes;
                for (base, plane) in planes.iter_mut().enumerate() {
                    plane[part] = codes.shift_left(7 - base as u32).top_bits();
                }
            }
        }
        // Count in a separate pass. In the loop above, loading a vector would stall until the small
        // stores that built it had finished.
        let definite_bases = Record(record).count_definite();
        record[0] = Record::header(self.length, definite_bases);
        self.dots = if (seen & V::splat(DOT)).any() { self.judge_dots() } else { Dots::None };
        self.length = 0;
        self.amino_acids = 0;
        self.length_at_line_start = 0;
    }
}
