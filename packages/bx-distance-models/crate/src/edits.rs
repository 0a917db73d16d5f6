//! Describes each row of a band by its differences from the band's consensus. To compare a row with
//! a panel, only those sites are then visited. The counts are the same for any consensus, but a
//! closer one makes them faster.

use crate::record::{BLOCK_SITES, Block, Records, definite, grow, masked, present};
use crate::simd::V;
use core::array::from_fn;
use core::ops::Range;

/// The byte offsets of eight cells of a panel. A shorter group is padded with the cells of an empty
/// site, which the panel keeps after its last block.
pub type Group = [u32; 8];

/// How one sequence differs from the consensus, as lists of cells sorted by base. A cell is gained
/// if only the sequence has that base at that site, and lost if only the consensus has it.
#[derive(Clone, Copy)]
pub struct Edit<'a> {
    groups: &'a [Group],
    bounds: &'a [usize],
}

impl<'a> Edit<'a> {
    /// The gained and the lost cells of the bases `from..to`.
    pub fn cells(self, from: usize, to: usize) -> [&'a [Group]; 2] {
        [0, 4].map(|side| &self.groups[self.bounds[side + from]..self.bounds[side + to]])
    }

    pub fn group_count(self) -> usize {
        self.bounds[8] - self.bounds[0]
    }
}

#[derive(Default)]
pub struct Edits {
    pub consensus_blocks: Vec<Block>,
    /// The groups of every edit, end to end.
    cells: Vec<u32>,
    bounds: Vec<usize>,
    /// Scratch space for each of an edit's eight lists. An entry covers 64 sites: it has the offset
    /// of their first cell, and a bit for each site that belongs in the list.
    words: [Vec<(u32, u64)>; 8],
    /// The first site and the lost sites of each edited block. The consensus comes first, and then
    /// each row.
    lost_blocks: Vec<(usize, V)>,
    lost_block_ends: Vec<usize>,
    lost_sites: Vec<Range<u32>>,
    lost_bounds: Vec<usize>,
}

impl Edits {
    pub fn build(&mut self, rows: &Records) {
        let blocks = rows.block_count();
        let consensus: Vec<Block> = (0..blocks).map(|block| consensus(rows, block)).collect();
        self.cells.clear();
        self.bounds.clear();
        self.bounds.push(0);
        self.lost_blocks.clear();
        self.lost_block_ends.clear();
        self.lost_sites.clear();
        self.lost_bounds.clear();
        self.lost_bounds.push(0);
        self.push(&consensus, &vec![[V::ZERO; 4]; blocks]);
        for row in 0..rows.count() {
            self.push(rows.get(row).blocks(), &consensus);
        }
        self.consensus_blocks = consensus;
    }

    /// The consensus itself, as an edit of an empty sequence.
    pub fn consensus(&self) -> Edit<'_> {
        Edit { groups: self.cells.as_chunks().0, bounds: &self.bounds }
    }

    pub fn row(&self, row: usize) -> Edit<'_> {
        Edit { groups: self.cells.as_chunks().0, bounds: &self.bounds[8 * (row + 1)..] }
    }

    fn push(&mut self, sequence: &[Block], original: &[Block]) {
        // First collect the words that have edits. This uses no branch, because one would often be
        // mispredicted.
        let mut counts = [0; 8];
        for words in &mut self.words {
            grow(words, 2 * sequence.len() + 1, (0, 0));
        }
        for (index, (&new, &old)) in sequence.iter().zip(original).enumerate() {
            let new = masked(new, definite(new));
            if !present(from_fn(|base| new[base] ^ old[base])).any() {
                continue;
            }
            let gained: Block = from_fn(|base| new[base].without(old[base]));
            let lost: Block = from_fn(|base| old[base].without(new[base]));
            self.lost_blocks.push((index * BLOCK_SITES, present(lost)));
            for (list, sites) in [gained, lost].as_flattened().iter().enumerate() {
                for (half, sites) in sites.words().into_iter().enumerate() {
                    let first = offset(index * BLOCK_SITES + 64 * half, list % 4);
                    self.words[list][counts[list]] = (first, sites);
                    counts[list] += usize::from(sites != 0);
                }
            }
        }
        self.lost_block_ends.push(self.lost_blocks.len());
        for (list, (words, count)) in self.words.iter().zip(counts).enumerate() {
            for &(first, mut sites) in &words[..count] {
                self.cells.extend((0..sites.count_ones()).map(|_| {
                    let site = sites.trailing_zeros();
                    sites &= sites - 1;
                    first + offset(site as usize, 0)
                }));
            }
            let groups = self.cells.len().div_ceil(8);
            self.cells.extend([offset(sequence.len() * BLOCK_SITES, list % 4); 8]);
            self.cells.truncate(8 * groups);
            self.bounds.push(groups);
        }
    }

    /// Computes `lost_sites`. Further calls do nothing until the next `build`.
    pub fn find_lost_sites(&mut self) {
        for ends in self.lost_block_ends.windows(2).skip(self.lost_bounds.len() - 1) {
            for &(first_site, lost) in &self.lost_blocks[ends[0]..ends[1]] {
                push_runs(&mut self.lost_sites, first_site, lost);
            }
            self.lost_bounds.push(self.lost_sites.len());
        }
    }

    /// Returns the ranges of sites at which a row does not have the consensus base.
    pub fn lost_sites(&self, row: usize) -> &[Range<u32>] {
        &self.lost_sites[self.lost_bounds[row]..self.lost_bounds[row + 1]]
    }
}

fn push_runs(runs: &mut Vec<Range<u32>>, first_site: usize, sites: V) {
    let mut left = u128::from_le_bytes(sites.bytes());
    while left != 0 {
        let start = first_site as u32 + left.trailing_zeros();
        runs.push(start..start + (left >> left.trailing_zeros()).trailing_ones());
        // Adding the lowest bit clears the run of bits that it starts.
        left &= left.wrapping_add(1 << left.trailing_zeros());
    }
}

pub fn offset(site: usize, base: usize) -> u32 {
    ((4 * site + base) * size_of::<V>()) as u32
}

/// Approximates the majority base of each site, by three rounds of two-out-of-three votes among 27
/// evenly spaced rows.
fn consensus(rows: &Records, block: usize) -> Block {
    fn vote(voter: impl Fn(usize) -> Block) -> Block {
        let [x, y, z]: [Block; 3] = from_fn(voter);
        from_fn(|base| (x[base] & y[base]) | (z[base] & (x[base] | y[base])))
    }
    let sample = |voter: usize| {
        let planes = rows.get(voter * rows.count() / 27).blocks()[block];
        masked(planes, definite(planes))
    };
    vote(|i| vote(|j| vote(|k| sample(i + 3 * j + 9 * k))))
}
