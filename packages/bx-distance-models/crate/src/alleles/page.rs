//! Counts the loci at which a row and each column of a page both have a call, and differ.

use crate::model::LANES;
use crate::panel::Counts;
use crate::record::{BLOCK_SITES, Record, Records};
use crate::simd::V;
use core::array::from_fn;
use core::ops::Range;

/// A block's depth is its number of planes. `add_block` is compiled for each of these depths, and a
/// block uses the smallest one that fits its allele numbers.
const DEPTHS: [usize; 7] = [4, 6, 8, 10, 12, 18, 33];

/// A search first looks at this many planes of the first block, if its threshold is at most that.
const GLANCE_DEPTH: usize = 4;
const MAX_GLANCE_THRESHOLD: i32 = 30;

/// The columns, block by block, so that a search that gives up early reads little memory.
#[derive(Default)]
pub struct Page {
    vectors: Vec<V>,
    glances: Vec<V>,
    depths: Vec<usize>,
    /// For each block, the planes that the band's rows use.
    row_depths: Vec<usize>,
    count: usize,
}

/// Returns one plane of one block of a profile, or zeros if the record has fewer planes.
#[inline(always)]
fn plane_of(record: Record, blocks: usize, block: usize, plane: usize) -> V {
    record.0.get(1 + plane * blocks + block).copied().unwrap_or(V::ZERO)
}

fn depths_of(records: &Records, blocks: usize) -> Vec<usize> {
    let mut depths = vec![1; blocks];
    for index in 0..records.count() {
        for (plane, vectors) in records.get(index).0[1..].chunks(blocks).enumerate() {
            for (depth, vector) in depths.iter_mut().zip(vectors) {
                *depth = (*depth).max((plane + 1) * usize::from(vector.any()));
            }
        }
    }
    depths
}

/// The number of loci at which both have a call.
pub fn overlap(first: Record, second: Record) -> u32 {
    let called = 1..1 + loci_of(first).div_ceil(BLOCK_SITES);
    called.map(|at| (first.0[at] & second.0[at]).count_ones()).sum()
}

fn loci_of(record: Record) -> usize {
    record.0[0].words()[0] as u32 as usize
}

impl Page {
    pub fn start_band(&mut self) {
        self.row_depths.clear();
    }

    pub fn build(&mut self, rows: &Records, columns: &Records) {
        let blocks = loci_of(rows.get(0)).div_ceil(BLOCK_SITES);
        if self.row_depths.is_empty() {
            self.row_depths = depths_of(rows, blocks);
        }
        self.count = columns.count();
        self.depths = depths_of(columns, blocks);
        self.glances.clear();
        for column in 0..self.count {
            let record = columns.get(column);
            self.glances.extend((0..GLANCE_DEPTH).map(|plane| plane_of(record, blocks, 0, plane)));
        }
        self.vectors.clear();
        for (block, depth) in self.depths.iter_mut().enumerate() {
            let needed = (*depth).max(self.row_depths[block]);
            *depth = DEPTHS[DEPTHS.partition_point(|&depth| depth < needed)];
            for column in 0..self.count {
                let record = columns.get(column);
                self.vectors
                    .extend((0..*depth).map(|plane| plane_of(record, blocks, block, plane)));
            }
        }
    }

    /// Counts the differences from these columns. A count stops once it is above `most`, and the
    /// result tells whether any stayed within it.
    pub fn differences(
        &self,
        row: Record,
        columns: Range<usize>,
        most: i32,
        counts: &mut Counts,
    ) -> bool {
        let mut near: [u8; LANES] = from_fn(|lane| (columns.start + lane) as u8);
        let (mut left, mut rest) = (columns.len(), self.vectors.as_slice());
        *counts = [0; LANES];
        if most <= MAX_GLANCE_THRESHOLD {
            // Alleles whose low bits differ are different, and that rules out most unrelated pairs.
            let planes = from_fn(|plane| plane_of(row, self.depths.len(), 0, plane));
            left = add_block::<GLANCE_DEPTH>(planes, &self.glances, &mut near, left, most, counts);
            near[..left].iter().for_each(|&lane| counts[lane as usize] = 0);
        }
        for (block, &depth) in self.depths.iter().enumerate() {
            if left == 0 {
                break;
            }
            let vectors;
            (vectors, rest) = rest.split_at(depth * self.count);
            let plane = |plane| plane_of(row, self.depths.len(), block, plane);
            macro_rules! by_depth {
                ($($depth:literal)*) => {
                    match depth {
                        $($depth => add_block::<$depth>(from_fn(plane), vectors, &mut near, left, most, counts),)*
                        _ => unreachable!("every depth is one of DEPTHS"),
                    }
                };
            }
            left = by_depth!(4 6 8 10 12 18 33);
        }
        left > 0
    }
}

/// Adds one block to the counts of the first `left` columns of `near`, and keeps those within `most`.
#[inline(never)]
fn add_block<const DEPTH: usize>(
    row: [V; DEPTH],
    vectors: &[V],
    near: &mut [u8; LANES],
    left: usize,
    most: i32,
    counts: &mut Counts,
) -> usize {
    let columns = vectors.as_chunks::<DEPTH>().0;
    let mut kept = 0;
    for at in 0..left.min(LANES) {
        let lane = near[at] as usize % LANES;
        let column = &columns[lane];
        let differ =
            (1..DEPTH).fold(V::ZERO, |differ, plane| differ | (row[plane] ^ column[plane]));
        counts[lane] += (differ & row[0] & column[0]).count_ones() as i32;
        near[kept % LANES] = lane as u8;
        kept += usize::from(counts[lane] <= most);
    }
    kept
}
