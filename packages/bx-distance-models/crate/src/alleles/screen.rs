//! Rules out most unrelated pairs of profiles, for a whole page of columns at once.
//!
//! If two allele numbers differ in their low four bits, the alleles differ. So counting such loci
//! in the first block produces a lower bound on the distance. The counting works as in `panel`:
//! each locus has a cell for each value, with a bit for each column that has another value.

use super::{blocks_of, plane_of};
use crate::edits::Group;
use crate::model::LANES;
use crate::panel::{Counts, add};
use crate::record::{BLOCK_SITES, Record, Records, spread};
use crate::simd::{Scores, V};
use core::array::from_fn;

/// The values 0 to 15 are the low bits of an allele, and this one is a missing call.
const MISSING: usize = 16;
const VALUES: usize = MISSING + 1;

/// With a higher threshold, one block would rule out few pairs.
const MAX_THRESHOLD: i32 = 64;

#[derive(Default)]
pub struct Screen {
    cells: Vec<V>,
    /// For each row of the band, the byte offset of its cell at each locus.
    rows: Vec<[u32; BLOCK_SITES]>,
}

/// Returns the value of each locus in the first block. No value is above `MISSING`.
fn values_of(record: Record) -> [u8; BLOCK_SITES] {
    let [called, planes @ ..]: [[u8; 16]; 5] =
        from_fn(|plane| plane_of(record, blocks_of(record), 0, plane).bytes());
    let eights: [[u8; 8]; 16] = from_fn(|at| {
        let low_bits: u64 = (0..4).map(|bit| spread(planes[bit][at]) << bit).sum();
        (low_bits + spread(!called[at]) * MISSING as u64).to_le_bytes()
    });
    from_fn(|locus| eights[locus / 8][locus % 8].min(MISSING as u8))
}

impl Screen {
    pub fn set_rows(&mut self, rows: &Records) {
        self.rows.clear();
        self.rows.extend((0..rows.count()).map(|row| {
            let values = values_of(rows.get(row));
            from_fn(|locus| ((VALUES * locus + values[locus] as usize) * size_of::<V>()) as u32)
        }));
    }

    pub fn set_columns(&mut self, columns: &Records) {
        // `add` expects column `16 k + m` at bit `k` of byte `m`.
        let mut equal = [[[0u8; LANES / 8]; VALUES]; BLOCK_SITES];
        for column in 0..columns.count() {
            for (by_value, value) in equal.iter_mut().zip(values_of(columns.get(column))) {
                by_value[value as usize][column % 16] |= 1 << (column / 16);
            }
        }
        self.cells.clear();
        for by_value in equal {
            let called = V::splat(0xff).without(V::from_bytes(by_value[MISSING]));
            let differing =
                by_value[..MISSING].iter().map(|&bits| called.without(V::from_bytes(bits)));
            self.cells.extend(differing.chain([V::ZERO]));
        }
    }

    /// Returns a bit for each column that could be within `most` differences of the row. For every
    /// other column, it writes a number above `most` to `counts`.
    pub fn run(&self, row: usize, most: i32, counts: &mut Counts) -> u128 {
        if most > MAX_THRESHOLD {
            return u128::MAX;
        }
        // Unrelated profiles differ at the majority of loci, so about four loci for each allowed difference
        // are enough. More would take longer, and rule out few further pairs.
        let groups: &[Group] = self.rows[row].as_chunks().0;
        let groups = &groups[..groups.len().min(2 + most as usize / 2)];
        *counts = [0; LANES];
        assert_eq!(self.cells.len(), VALUES * BLOCK_SITES);
        // SAFETY: every value is below `VALUES`, so every offset is within `cells`.
        unsafe { add::<false>(&self.cells, groups, 0, counts) };
        at_most(counts, most)
    }
}

/// Returns a bit for each count that is at most `most`.
#[inline(always)]
fn at_most(counts: &Counts, most: i32) -> u128 {
    let mut above = 0;
    for (part, counts) in counts.as_chunks::<32>().0.iter().enumerate() {
        let fours = counts.as_chunks().0.iter().enumerate();
        let bits = fours.map(|(at, four)| {
            u32::from(Scores::load(four).above(Scores::splat(most))) << (Scores::LANES * at)
        });
        above |= u128::from(bits.sum::<u32>()) << (32 * part);
    }
    !above
}
