//! Counts the loci at which a row and each column of a page both have a call, and differ.

use super::screen::Screen;
use super::{blocks_of, plane_of};
use crate::model::LANES;
use crate::panel::Counts;
use crate::record::{Record, Records};
use crate::simd::V;
use core::ops::Range;

/// A profile's depth is its number of planes. The loops are compiled for each of these depths, and a
/// job uses the smallest one that fits its records.
const DEPTHS: [usize; 7] = [4, 6, 8, 10, 12, 18, 33];

/// Calls the version of a page's method that was compiled for the page's depth.
macro_rules! with_depth {
    ($page:ident.$method:ident($($argument:expr),*)) => {
        match $page.depth {
            4 => $page.$method::<4>($($argument),*),
            6 => $page.$method::<6>($($argument),*),
            8 => $page.$method::<8>($($argument),*),
            10 => $page.$method::<10>($($argument),*),
            12 => $page.$method::<12>($($argument),*),
            18 => $page.$method::<18>($($argument),*),
            33 => $page.$method::<33>($($argument),*),
            _ => unreachable!("every depth is one of DEPTHS"),
        }
    };
}

/// The rows and the columns are stored block by block, so that a search that stops after the first
/// few blocks reads little memory.
#[derive(Default)]
pub struct Page {
    rows: Vec<V>,
    columns: Vec<V>,
    /// The numbers of rows and of columns.
    height: usize,
    width: usize,
    blocks: usize,
    depth: usize,
    screen: Screen,
}

/// Returns the number of loci at which both profiles have a call.
pub fn overlap(first: Record, second: Record) -> u32 {
    (1..=blocks_of(first)).map(|at| (first.0[at] & second.0[at]).count_ones()).sum()
}

fn arrange_by_block(records: &Records, blocks: usize, depth: usize, vectors: &mut Vec<V>) {
    for block in 0..blocks {
        for record in (0..records.count()).map(|index| records.get(index)) {
            vectors.extend((0..depth).map(|plane| plane_of(record, blocks, block, plane)));
        }
    }
}

impl Page {
    pub fn start_band(&mut self) {
        self.rows.clear();
    }

    pub fn build(&mut self, rows: &Records, columns: &Records) {
        if self.rows.is_empty() {
            self.blocks = blocks_of(rows.get(0));
            let planes = (rows.stride() - 1) / self.blocks;
            self.depth = DEPTHS[DEPTHS.partition_point(|&depth| depth < planes)];
            arrange_by_block(rows, self.blocks, self.depth, &mut self.rows);
            self.screen.set_rows(rows);
        }
        (self.height, self.width) = (rows.count(), columns.count());
        self.columns.clear();
        arrange_by_block(columns, self.blocks, self.depth, &mut self.columns);
        self.screen.set_columns(columns);
    }

    /// Counts the row's differences from each of these columns.
    pub fn measure(&self, row: usize, columns: Range<usize>, counts: &mut Counts) {
        with_depth!(self.measure_at(row, columns, counts))
    }

    /// Like `measure`, but a count stops once it is above `most`. Returns whether any count is at
    /// most that.
    pub fn search(
        &self,
        row: usize,
        columns: Range<usize>,
        most: i32,
        counts: &mut Counts,
    ) -> bool {
        with_depth!(self.search_at(row, columns, most, counts))
    }

    /// Returns one block of the row, and the same block of every column.
    #[inline(always)]
    fn block<const DEPTH: usize>(&self, block: usize, row: usize) -> ([V; DEPTH], &[[V; DEPTH]]) {
        let columns = &self.columns.as_chunks().0[block * self.width..][..self.width];
        (self.rows.as_chunks().0[block * self.height + row], columns)
    }

    #[inline(never)]
    fn measure_at<const DEPTH: usize>(
        &self,
        row: usize,
        columns: Range<usize>,
        counts: &mut Counts,
    ) {
        *counts = [0; LANES];
        for block in 0..self.blocks {
            let (ours, theirs) = self.block::<DEPTH>(block, row);
            for (count, theirs) in counts[columns.clone()].iter_mut().zip(&theirs[columns.clone()])
            {
                *count += count_differences(&ours, theirs);
            }
        }
    }

    #[inline(never)]
    fn search_at<const DEPTH: usize>(
        &self,
        row: usize,
        columns: Range<usize>,
        most: i32,
        counts: &mut Counts,
    ) -> bool {
        // The first `left` entries of `near` are the columns that may still be within `most`.
        let (mut near, mut left) = ([0; LANES], 0);
        let passed = self.screen.run(row, most, counts);
        for (first, mut passed) in [(0, passed as u64), (64, (passed >> 64) as u64)] {
            while passed != 0 {
                let column = first + passed.trailing_zeros() as usize;
                (near[left], counts[column]) = (column as u8, 0);
                left += usize::from(columns.contains(&column));
                passed &= passed - 1;
            }
        }
        for block in 0..self.blocks {
            if left == 0 {
                break;
            }
            let (ours, theirs) = self.block::<DEPTH>(block, row);
            let mut kept = 0;
            for at in 0..left.min(LANES) {
                let column = near[at] as usize % LANES;
                counts[column] += count_differences(&ours, &theirs[column]);
                near[kept % LANES] = column as u8;
                kept += usize::from(counts[column] <= most);
            }
            left = kept;
        }
        left > 0
    }
}

/// Counts the loci of one block at which both profiles have a call, and the calls differ.
#[inline(always)]
fn count_differences<const DEPTH: usize>(ours: &[V; DEPTH], theirs: &[V; DEPTH]) -> i32 {
    let differ = (1..DEPTH).fold(V::ZERO, |differ, plane| differ | (ours[plane] ^ theirs[plane]));
    (differ & ours[0] & theirs[0]).count_ones() as i32
}
