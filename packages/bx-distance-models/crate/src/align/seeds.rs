//! Finds exact matches (seeds) between a sequence and the reference, and their best chain.

/// A seed may follow any of this many previous seeds, or the end of the best chain so far.
const LOOKBACK: usize = 24;
const EMPTY: u32 = u32::MAX;
const REPEATED: u32 = u32::MAX;

/// An exact match of `length` bases. It starts at `base` in the sequence, and at `site` in the
/// reference.
#[derive(Clone, Copy)]
pub struct Seed {
    pub base: i32,
    pub site: i32,
    pub length: i32,
}

impl Seed {
    pub fn diagonal(self) -> i32 {
        self.site - self.base
    }

    pub fn base_end(self) -> i32 {
        self.base + self.length
    }

    pub fn site_end(self) -> i32 {
        self.site + self.length
    }
}

#[derive(Default)]
pub struct Chain {
    /// The seeds are in order, and do not overlap in the sequence or in the reference.
    pub seeds: Vec<Seed>,
    /// The number of matched bases, minus a penalty for each indel between two seeds.
    pub score: i32,
}

/// A hash table from each k-mer of the reference to its site, or to `REPEATED`.
#[derive(Default)]
pub struct Index {
    k: usize,
    slots: Vec<(u32, u32)>,
}

impl Index {
    pub fn new(reference: &[u8]) -> Index {
        // Choose k so that fewer than one random k-mer in 256 appears in the reference.
        let k = (8..15).find(|k| 1 << (2 * k) >= 256 * reference.len()).unwrap_or(15);
        let slots = vec![(EMPTY, 0); (4 * reference.len()).next_power_of_two()];
        let mut index = Index { k, slots };
        for (site, word) in words(reference, k) {
            let slot = index.slot(word);
            let first = index.slots[slot].0 == EMPTY;
            index.slots[slot] = (word, if first { site as u32 } else { REPEATED });
        }
        index
    }

    /// Returns the slot that contains the k-mer, or the empty slot where it belongs.
    #[inline(always)]
    fn slot(&self, word: u32) -> usize {
        const GOLDEN_RATIO: u32 = 0x9e37_79b9;
        let mask = self.slots.len() - 1;
        let mut slot = (word.wrapping_mul(GOLDEN_RATIO) >> 10) as usize & mask;
        while self.slots[slot].0 != word && self.slots[slot].0 != EMPTY {
            slot = (slot + 1) & mask;
        }
        slot
    }

    /// Finds the k-mers that appear exactly once in the reference, and extends each match as far as
    /// possible in both directions.
    fn seeds(&self, reference: &[u8], query: &[u8]) -> Vec<Seed> {
        let same = |(x, y): &(&u8, &u8)| x == y && x.is_power_of_two();
        let (mut seeds, mut from) = (Vec::new(), 0);
        while let Some((base, site)) = words(&query[from..], self.k).find_map(|(offset, word)| {
            let (found, site) = self.slots[self.slot(word)];
            (found == word && site != REPEATED).then_some((from + offset, site as usize))
        }) {
            let before = query[from..base].iter().rev().zip(reference[..site].iter().rev());
            let before = before.take_while(same).count();
            let after = query[base..].iter().zip(&reference[site..]).take_while(same).count();
            seeds.push(Seed {
                base: (base - before) as i32,
                site: (site - before) as i32,
                length: (before + after) as i32,
            });
            from = base + after;
        }
        seeds
    }

    pub fn chain(&self, reference: &[u8], query: &[u8]) -> Chain {
        let seeds = self.seeds(reference, query);
        // For each seed, the score of the best chain that ends with it, and the seed before it.
        let mut ends: Vec<(i32, Option<usize>)> = Vec::with_capacity(seeds.len());
        let mut best: Option<usize> = None;
        for (index, &seed) in seeds.iter().enumerate() {
            let mut end = (seed.length, None);
            for earlier in (index.saturating_sub(LOOKBACK)..index).rev().chain(best) {
                let score = gain(seeds[earlier], seed).map_or(0, |gain| ends[earlier].0 + gain);
                if score > end.0 {
                    end = (score, Some(earlier));
                }
            }
            ends.push(end);
            if best.is_none_or(|best| end.0 > ends[best].0) {
                best = Some(index);
            }
        }

        let mut chain = Chain { seeds: Vec::new(), score: best.map_or(0, |best| ends[best].0) };
        for index in core::iter::successors(best, |&index| ends[index].1) {
            let Seed { base, site, length } = seeds[index];
            let cut = ends[index].1.map_or(0, |earlier| overlap(seeds[earlier], seeds[index]));
            chain.seeds.push(Seed { base: base + cut, site: site + cut, length: length - cut });
        }
        chain.seeds.reverse();
        chain
    }
}

/// Returns how many sites of the reference both seeds cover. Seeds overlap like this on either side
/// of a duplication.
fn overlap(earlier: Seed, later: Seed) -> i32 {
    (earlier.site_end() - later.site).max(0)
}

/// Returns the score that `later` adds to a chain that ends with `earlier`, or `None` if it cannot
/// follow that seed.
fn gain(earlier: Seed, later: Seed) -> Option<i32> {
    let bases = later.length - overlap(earlier, later);
    let shift = earlier.diagonal().abs_diff(later.diagonal());
    // A match that occurs by chance is barely longer than k. With this cost, it joins the chain
    // only if it is within a few sites of the same diagonal.
    let cost = shift.checked_ilog2().map_or(0, |log| 4 + 2 * log as i32);
    (bases > 0).then_some(bases - cost)
}

/// Yields the offset of each k-mer of definite bases, and the k-mer packed at two bits a base.
fn words(codes: &[u8], k: usize) -> impl Iterator<Item = (usize, u32)> {
    let (mut word, mut run) = (0u32, 0);
    codes.iter().enumerate().filter_map(move |(index, code)| {
        run = if code.is_power_of_two() { run + 1 } else { 0 };
        word = (word << 2 | code.trailing_zeros() & 3) & ((1 << (2 * k)) - 1);
        (run >= k).then(|| (index + 1 - k, word))
    })
}
