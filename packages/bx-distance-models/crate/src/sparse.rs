//! A sparse record stores a sequence as its differences from a reference, in 32-bit words.
//!
//! The header has four words: the length, and the numbers of substitutions, definite bases and
//! runs. The substitutions follow, and then the runs of gaps and ambiguity codes.
//! src/store/sparse.ts reads the same layout.

use crate::record::{BLOCK_SITES, Block, Record, definite, present};
use crate::simd::V;
use core::array::from_fn;

const HEADER_WORDS: usize = 4;

/// `4 * site + base`, where `base` is the sequence's own base at that site.
pub type Substitution = u32;
/// `16 * first_site + code`, followed by the site after the run's last.
pub type Run = [u32; 2];

#[derive(Clone, Copy)]
pub struct Sparse<'a> {
    pub definite_bases: u32,
    pub substitutions: &'a [Substitution],
    pub runs: &'a [Run],
}

impl<'a> Sparse<'a> {
    /// The record at the start of `words`.
    #[inline(always)]
    pub fn new(words: &'a [u32]) -> Sparse<'a> {
        let (header, rest) = words.split_at(HEADER_WORDS);
        let (substitutions, rest) = rest.split_at(header[1] as usize);
        let runs = &rest.as_chunks().0[..header[3] as usize];
        Sparse { definite_bases: header[2], substitutions, runs }
    }

    pub fn word_count(self) -> usize {
        HEADER_WORDS + self.substitutions.len() + 2 * self.runs.len()
    }

    /// The ranges of sites without a definite base, in order.
    #[inline(always)]
    pub fn missing(self) -> impl Iterator<Item = (u32, u32)> {
        self.runs.iter().map(|&[start, end]| (start >> 4, end))
    }
}

#[derive(Default)]
pub struct Encoder {
    /// A record with a definite base at each of its sites.
    pub reference: Vec<V>,
    pub words: Vec<u32>,
    runs: Vec<Run>,
}

impl Encoder {
    /// Writes the sparse form of `record` to `words`. The record must have as many blocks as the
    /// reference.
    pub fn encode(&mut self, record: Record) {
        let Encoder { reference, words, runs } = self;
        words.clear();
        words.extend([record.length() as u32, 0, record.definite_bases() as u32, 0]);
        runs.clear();
        let blocks = record.blocks().iter().zip(Record(reference).blocks());
        for (index, (&ours, &theirs)) in blocks.enumerate() {
            let changed = present(from_fn(|base| ours[base] ^ theirs[base]));
            if changed.any() {
                encode_block(ours, changed, (index * BLOCK_SITES) as u32, words, runs);
            }
        }
        words[1] = (words.len() - HEADER_WORDS) as u32;
        words[3] = runs.len() as u32;
        words.extend(runs.as_flattened());
    }
}

#[inline(never)]
fn encode_block(block: Block, changed: V, first: u32, words: &mut Vec<u32>, runs: &mut Vec<Run>) {
    let (known, planes) = (definite(block).words(), block.map(V::words));
    for (half, mut left) in changed.words().into_iter().enumerate() {
        while left != 0 {
            let bit = left.trailing_zeros();
            let site = first + 64 * half as u32 + bit;
            let (mut alike, mut code) = (left, 0);
            for (base, plane) in planes.iter().enumerate() {
                let has = plane[half] >> bit & 1;
                code |= (has as u32) << base;
                alike &= plane[half] ^ has.wrapping_sub(1);
            }
            if known[half] >> bit & 1 == 1 {
                words.push(site << 2 | code.trailing_zeros());
                left &= left - 1;
                continue;
            }
            let length = (alike >> bit).trailing_ones();
            left ^= u64::MAX >> (64 - length) << bit;
            match runs.last_mut() {
                Some([start, end]) if *end == site && *start & 15 == code => *end += length,
                _ => runs.push([site << 4 | code, site + length]),
            }
        }
    }
}
