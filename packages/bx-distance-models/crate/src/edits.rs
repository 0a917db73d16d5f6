//! Sequences as edits of their consensus, which is what makes a panel cheap to count against:
//! only the edited sites are visited. Any consensus gives the same counts; a good one, sooner.

use crate::record::{BLOCK_SITES, Block, Records, definite, masked, present};
use crate::simd::V;
use core::array::from_fn;
use core::ops::Range;

/// Eight cells of a panel, as offsets in bytes. A short group is filled up with cells of the
/// empty site that follows the last block.
pub type Group = [u32; 8];

/// The cells that a sequence has and the consensus has not, and the reverse, sorted by base.
#[derive(Clone, Copy)]
pub struct Edit<'a> {
    groups: &'a [Group],
    bounds: &'a [usize],
    /// The sites of the lost cells.
    pub lost_sites: &'a [Range<u32>],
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
    groups: Vec<Group>,
    bounds: Vec<usize>,
    lists: [Vec<u32>; 8],
    lost_sites: Vec<Range<u32>>,
    lost_bounds: Vec<usize>,
}

impl Edits {
    pub fn build(&mut self, rows: &Records) {
        let blocks = rows.block_count();
        let consensus: Vec<Block> = (0..blocks).map(|block| consensus(rows, block)).collect();
        self.groups.clear();
        self.bounds.clear();
        self.bounds.push(0);
        self.lost_sites.clear();
        self.lost_bounds.clear();
        self.push(&consensus, &vec![[V::ZERO; 4]; blocks]);
        for row in 0..rows.count() {
            self.push(rows.get(row).blocks(), &consensus);
        }
        self.consensus_blocks = consensus;
    }

    /// The consensus itself, as an edit of an empty sequence.
    pub fn consensus(&self) -> Edit<'_> {
        Edit { groups: &self.groups, bounds: &self.bounds, lost_sites: &[] }
    }

    pub fn row(&self, row: usize) -> Edit<'_> {
        let lost_sites = &self.lost_sites[self.lost_bounds[row]..self.lost_bounds[row + 1]];
        Edit { groups: &self.groups, bounds: &self.bounds[8 * (row + 1)..], lost_sites }
    }

    fn push(&mut self, sequence: &[Block], original: &[Block]) {
        for (index, (&new, &old)) in sequence.iter().zip(original).enumerate() {
            let new = masked(new, definite(new));
            let changed: Block = from_fn(|base| new[base] ^ old[base]);
            if !present(changed).any() {
                continue;
            }
            self.push_lost(index, present(changed) & present(old));
            for base in 0..4 {
                for (half, mut sites) in changed[base].words().into_iter().enumerate() {
                    let lost = old[base].words()[half];
                    let first = index * BLOCK_SITES + 64 * half;
                    while sites != 0 {
                        let site = sites.trailing_zeros();
                        self.lists[base + 4 * (lost >> site & 1) as usize]
                            .push(offset(first + site as usize, base));
                        sites &= sites - 1;
                    }
                }
            }
        }
        for (index, list) in self.lists.iter_mut().enumerate() {
            let empty = offset(sequence.len() * BLOCK_SITES, index % 4);
            list.resize(list.len().next_multiple_of(8), empty);
            self.groups.extend_from_slice(list.as_chunks().0);
            self.bounds.push(self.groups.len());
            list.clear();
        }
        self.lost_bounds.push(self.lost_sites.len());
    }

    fn push_lost(&mut self, block: usize, sites: V) {
        let mut left = u128::from_le_bytes(sites.bytes());
        while left != 0 {
            let start = (block * BLOCK_SITES) as u32 + left.trailing_zeros();
            self.lost_sites.push(start..start + (left >> left.trailing_zeros()).trailing_ones());
            // Adding the lowest bit clears the run of bits that it starts.
            left &= left.wrapping_add(1 << left.trailing_zeros());
        }
    }
}

pub fn offset(site: usize, base: usize) -> u32 {
    ((4 * site + base) * size_of::<V>()) as u32
}

/// Three rounds of two-out-of-three votes among 27 evenly spaced rows.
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
