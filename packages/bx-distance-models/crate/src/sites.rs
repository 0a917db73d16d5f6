//! Removes sites from records, as a mask does.

use crate::record::{BLOCK_SITES, Block, Record, present};
use crate::simd::V;
use core::array::from_fn;

const WORD_SITES: usize = 64;

/// Consecutive sites that are kept. They lie within one 64-bit word both before and after the cut.
struct Run {
    from: usize,
    to: usize,
    length: usize,
}

#[derive(Default)]
pub struct Sites {
    /// For each block, a bit for each chosen site.
    pub chosen: Vec<V>,
    runs: Vec<Run>,
    /// The index in `runs` at which each block starts, followed by the end of the last block.
    bounds: Vec<usize>,
    /// The previous record, before and after the cut. Relatives share most blocks, so only the
    /// blocks that differ from it are cut again.
    before: Vec<Block>,
    after: Vec<[[u64; 2]; 4]>,
}

impl Sites {
    /// Starts with no site chosen.
    pub fn start(&mut self, blocks: usize) {
        self.chosen = vec![V::ZERO; blocks];
    }

    /// Prepares for `cut`, and returns the number of chosen sites.
    pub fn plan_cut(&mut self) -> usize {
        let mut to = 0;
        self.runs.clear();
        self.bounds = vec![0];
        for (block, sites) in self.chosen.iter().enumerate() {
            for (half, mut left) in sites.words().into_iter().enumerate() {
                while left != 0 {
                    let bit = left.trailing_zeros() as usize;
                    let room = WORD_SITES - to % WORD_SITES;
                    let length = room.min((left >> bit).trailing_ones() as usize);
                    let from = block * BLOCK_SITES + half * WORD_SITES + bit;
                    self.runs.push(Run { from, to, length });
                    left ^= low_bits(length) << bit;
                    to += length;
                }
            }
            self.bounds.push(self.runs.len());
        }
        self.before = vec![[V::ZERO; 4]; self.chosen.len()];
        self.after = vec![[[0; 2]; 4]; to.div_ceil(BLOCK_SITES)];
        to
    }

    pub fn cut(&mut self, record: Record, out: &mut Vec<V>) {
        for (index, (before, &block)) in self.before.iter_mut().zip(record.blocks()).enumerate() {
            if !present(from_fn(|base| before[base] ^ block[base])).any() {
                continue;
            }
            *before = block;
            let planes = block.map(V::words);
            for &Run { from, to, length } in &self.runs[self.bounds[index]..self.bounds[index + 1]]
            {
                let mask = low_bits(length);
                for (after, plane) in self.after[to / BLOCK_SITES].iter_mut().zip(&planes) {
                    let bits = plane[from / WORD_SITES % 2] >> (from % WORD_SITES) & mask;
                    let word = &mut after[to / WORD_SITES % 2];
                    *word = *word & !(mask << (to % WORD_SITES)) | bits << (to % WORD_SITES);
                }
            }
        }

        out.resize(Record::stride(self.after.len()), V::ZERO);
        for (block, planes) in out[1..].as_chunks_mut().0.iter_mut().zip(&self.after) {
            *block = planes.map(V::from_words);
        }
        out[0] = Record::header(self.chosen_before(record.length()), Record(out).count_definite());
    }

    /// How many of the chosen sites a record of this length has.
    fn chosen_before(&self, length: usize) -> usize {
        let started = &self.runs[..self.runs.partition_point(|run| run.from < length)];
        started.last().map_or(0, |run| run.to + run.length.min(length - run.from))
    }
}

fn low_bits(count: usize) -> u64 {
    u64::MAX >> (WORD_SITES - count)
}
