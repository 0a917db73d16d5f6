//! Stores the columns' sparse records, with two look-up tables. One lists the columns that have
//! each substitution. The other marks the columns that lack a base in each window of sites.

use super::sketch::Sketch;
use crate::simd::V;
use crate::sparse::{Sparse, Substitution};
use core::ops::Range;

/// Above this many lists, several substitutions share one. That lets more candidates through the
/// filter, but never loses a hit.
const MAX_LISTS: usize = 1 << 20;
/// The windows are made as narrow as this much memory allows.
const MAX_WINDOW_BYTES: usize = 32 << 20;
/// Runs of N are mostly longer than 128 sites, so narrower windows would cost cache and gain little.
const MIN_WINDOW_SHIFT: u32 = 7;

#[derive(Default)]
pub struct Lists {
    /// The records, end to end. The caller writes them here before `note`.
    pub words: Vec<u32>,
    starts: Vec<u32>,
    pub sites: usize,
    pub sketches: Vec<Sketch>,
    /// For each substitution, the columns that have it, in order.
    carriers: Vec<u32>,
    /// The end of each list in `carriers`. While the index is being built, it first contains each
    /// list's length, and then the position at which `fill` writes next.
    ends: Vec<u32>,
    /// For each window of sites, a bit for each column that lacks a definite base somewhere in it.
    windows: Vec<V>,
    window_shift: u32,
    window_vectors: usize,
    missing_counts: Vec<u32>,
    noted_words: usize,
}

impl Lists {
    pub fn new(sites: usize, count: usize, words: usize) -> Lists {
        // The filter reads four vectors at a time.
        let window_vectors = count.div_ceil(128).next_multiple_of(4);
        let most = (MAX_WINDOW_BYTES / size_of::<V>() / window_vectors).clamp(1, words);
        let window_shift = sites.div_ceil(most).next_power_of_two().ilog2().max(MIN_WINDOW_SHIFT);
        let window_count = (sites >> window_shift) + 1;
        Lists {
            words: vec![0; words],
            starts: vec![0; count],
            sites,
            sketches: Vec::with_capacity(count),
            ends: vec![0; (4 * sites).next_power_of_two().min(MAX_LISTS)],
            windows: vec![V::ZERO; window_count * window_vectors],
            window_shift,
            window_vectors,
            missing_counts: vec![0; window_count],
            ..Lists::default()
        }
    }

    pub fn count(&self) -> usize {
        self.starts.len()
    }

    /// The first pass of building the index: makes the sketches and the windows, and counts the
    /// carriers. Call it for all columns, in order.
    pub fn note(&mut self, columns: Range<usize>) {
        let lists = self.ends.len() - 1;
        for column in columns {
            self.starts[column] = self.noted_words as u32;
            let record = Sparse::new(&self.words[self.noted_words..]);
            self.noted_words += record.word_count();
            self.sketches.push(Sketch::new(record, self.sites));
            for &substitution in record.substitutions {
                self.ends[substitution as usize & lists] += 1;
            }
            let bit = V::from_bytes((1u128 << (column % 128)).to_le_bytes());
            for (start, end) in record.missing() {
                for window in start >> self.window_shift..=(end - 1) >> self.window_shift {
                    let bits =
                        &mut self.windows[window as usize * self.window_vectors + column / 128];
                    self.missing_counts[window as usize] += u32::from(!(*bits & bit).any());
                    *bits = *bits | bit;
                }
            }
        }
    }

    /// The second pass: fills the lists of carriers. Call it for all columns, in order.
    pub fn fill(&mut self, columns: Range<usize>) {
        if columns.start == 0 {
            let mut total = 0;
            for end in &mut self.ends {
                (*end, total) = (total, total + *end);
            }
            self.carriers = vec![0; total as usize];
        }
        let lists = self.ends.len() - 1;
        for column in columns {
            for &substitution in
                Sparse::new(&self.words[self.starts[column] as usize..]).substitutions
            {
                let end = &mut self.ends[substitution as usize & lists];
                self.carriers[*end as usize] = column as u32;
                *end += 1;
            }
        }
    }

    #[inline(always)]
    pub fn record(&self, column: u32) -> Sparse<'_> {
        Sparse::new(&self.words[self.starts[column as usize] as usize..])
    }

    /// Returns the columns that have this substitution, in order. A shared list contains others
    /// too.
    #[inline(always)]
    pub fn carriers(&self, substitution: Substitution) -> &[u32] {
        let list = substitution as usize & (self.ends.len() - 1);
        let start = if list == 0 { 0 } else { self.ends[list - 1] };
        &self.carriers[start as usize..self.ends[list] as usize]
    }

    /// Returns a bit for each column that lacks a definite base somewhere in the window of this
    /// substitution.
    #[inline(always)]
    pub fn missing(&self, substitution: Substitution) -> &[V] {
        let window = (substitution >> 2 >> self.window_shift) as usize;
        &self.windows[window * self.window_vectors..][..self.window_vectors]
    }

    /// The number of bits in `missing`.
    #[inline(always)]
    pub fn missing_count(&self, substitution: Substitution) -> usize {
        self.missing_counts[(substitution >> 2 >> self.window_shift) as usize] as usize
    }
}
