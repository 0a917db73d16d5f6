//! A panel is a transposed page: one vector describes one site of all 128 sequences.
//!
//! Those vectors are called cells. The cell `4 * site + base` has a bit for each sequence that has
//! a different definite base at that site. So adding up the cells of a row's own bases counts its
//! differences from all 128 sequences at once. The sum uses carry-save adders, and needs no
//! population count.

use crate::edits::{Edit, Edits, Group};
use crate::model::{BASES, LANES, SITES, Tallies, difference};
use crate::record::{BLOCK_SITES, Block, Records, definite, grow};
use crate::simd::{V, transpose_bits, transpose_bytes};
use crate::varying::Varying;

pub type Counts = [i32; LANES];

#[derive(Default)]
pub struct Panel {
    cells: Vec<V>,
    /// A bit for each cell that is not empty.
    filled: Vec<Block>,
    varying: Varying,
    few_vary: bool,
    /// The counts for the consensus, computed when first needed. A row's counts start from these,
    /// and are then corrected at the row's edits.
    differences: Option<Counts>,
    table: Option<[[Counts; 4]; 4]>,
}

impl Panel {
    /// Transposes a page. Sequence `16 k + m` goes to bit `k` of byte `m`, and `add` restores the
    /// original order.
    pub fn build(&mut self, columns: &Records) {
        let end = 4 * BLOCK_SITES * columns.block_count();
        grow(&mut self.cells, end + 4, V::ZERO);
        self.cells[end..end + 4].fill(V::ZERO);
        (self.differences, self.table) = (None, None);
        self.filled.clear();

        let mut halfway = [[[V::ZERO; 16]; 4]; 8];
        let blocks = self.cells[..end].as_chunks_mut::<{ 4 * BLOCK_SITES }>().0;
        for (block, cells) in blocks.iter_mut().enumerate() {
            let mut filled = [V::ZERO; 4];
            for m in 0..16 {
                let mut others = [[V::ZERO; 8]; 4];
                for k in (0..8).take_while(|k| 16 * k + m < columns.count()) {
                    let planes = columns.get(16 * k + m).blocks()[block];
                    let sites = definite(planes);
                    for (others, plane) in others.iter_mut().zip(planes) {
                        others[k] = sites.without(plane);
                    }
                }
                for (base, others) in others.into_iter().enumerate() {
                    filled[base] = others.into_iter().fold(filled[base], |all, one| all | one);
                    for (by_base, bits) in halfway.iter_mut().zip(transpose_bits(others)) {
                        by_base[base][m] = bits;
                    }
                }
            }
            self.filled.push(filled);
            for (bit, by_base) in halfway.iter().enumerate() {
                for (base, &bytes) in by_base.iter().enumerate() {
                    for (byte, cell) in transpose_bytes(bytes).into_iter().enumerate() {
                        cells[4 * (8 * byte + bit) + base] = cell;
                    }
                }
            }
        }
    }

    /// Counts the definite differences between a row and each sequence.
    ///
    /// # Safety
    ///
    /// The edits must come from records with as many blocks as those of the last `build`.
    pub unsafe fn differences(&mut self, edits: &mut Edits, row: usize, counts: &mut Counts) {
        let start = self.differences.get_or_insert_with(|| {
            self.few_vary = self.varying.build(&edits.consensus_blocks, &self.filled);
            if self.few_vary {
                edits.find_lost_sites();
            }
            let every_site = 0..(self.filled.len() * BLOCK_SITES) as u32;
            let [all, none] = edits.consensus().cells(0, 4);
            let cells = if self.few_vary { self.varying.within(&[every_site]) } else { all };
            let mut start = [0; LANES];
            // SAFETY: guaranteed by the caller.
            unsafe { apply(&self.cells, [cells, none], 0, &mut start) };
            start
        });
        // A plain copy compiles to `memory.copy`, which V8 runs as a call out of wasm. For 512
        // bytes that call costs more than this loop, so stop the compiler from seeing a copy.
        let zero = core::hint::black_box(0);
        for (count, start) in counts.iter_mut().zip(start) {
            *count = *start | zero;
        }
        let [gained, lost] = edits.row(row).cells(0, 4);
        let lost = if self.few_vary { self.varying.within(edits.lost_sites(row)) } else { lost };
        // SAFETY: guaranteed by the caller.
        unsafe { apply(&self.cells, [gained, lost], 0, counts) };
    }

    /// Tallies a row against each sequence, over the sites where both have a definite base.
    ///
    /// # Safety
    ///
    /// The requirement is the same as for `differences`.
    pub unsafe fn tally(&mut self, edits: &Edits, row: usize, tallies: &mut Tallies) {
        // `table[x][y]` counts the sites where the row has base x and the sequence has a definite
        // base other than y.
        let apply = |edit: Edit, mut table: [[Counts; 4]; 4]| {
            for (x, by_y) in table.iter_mut().enumerate() {
                for (y, counts) in by_y.iter_mut().enumerate() {
                    let shift = y as isize - x as isize;
                    // SAFETY: guaranteed by the caller. The shift stays within one site.
                    unsafe { apply(&self.cells, edit.cells(x, x + 1), shift, counts) };
                }
            }
            table
        };
        let start =
            self.table.get_or_insert_with(|| apply(edits.consensus(), [[[0; LANES]; 4]; 4]));
        let table = apply(edits.row(row), *start);

        let mut sums = [[0; LANES]; 8];
        for lane in 0..LANES {
            let mut sum = [0i32; 8];
            for x in 0..4 {
                // Each site appears in three of the four counts. Multiplying by this modular
                // inverse divides exactly by 3.
                let thrice: i32 = table[x].iter().map(|counts| counts[lane]).sum();
                let sites = thrice.wrapping_mul(0xaaaa_aaab_u32 as i32);
                sum[SITES] += sites;
                sum[BASES + x] += sites;
                for y in 0..4 {
                    let with_y = sites - table[x][y][lane];
                    sum[BASES + y] += with_y;
                    if let Some(field) = difference(x, y) {
                        sum[field] += with_y;
                    }
                }
            }
            for (sums, sum) in sums.iter_mut().zip(sum) {
                sums[lane] = sum;
            }
        }
        for (tally, &sum) in tallies.as_flattened_mut().iter_mut().zip(sums.as_flattened()) {
            *tally = f64::from(sum);
        }
    }
}

/// # Safety
/// Every listed cell, moved by `shift`, must be within `cells`.
#[inline(always)]
unsafe fn apply(cells: &[V], [gained, lost]: [&[Group]; 2], shift: isize, counts: &mut Counts) {
    // SAFETY: guaranteed by the caller.
    unsafe {
        add::<false>(cells, gained, shift, counts);
        add::<true>(cells, lost, shift, counts);
    }
}

/// The sum and the carry of three bits.
#[inline(always)]
fn full_adder(a: V, b: V, c: V) -> (V, V) {
    let odd = b ^ c;
    (a ^ odd, (b & c) | (a & odd))
}

/// Adds the listed cells to each sequence's count, or subtracts them.
///
/// # Safety
/// The requirement is the same as for `apply`.
#[inline(never)]
pub unsafe fn add<const SUBTRACT: bool>(
    cells: &[V],
    list: &[Group],
    shift: isize,
    counts: &mut Counts,
) {
    let origin = cells.as_ptr().wrapping_offset(shift);
    // The counters have eight bits, and 31 groups of 8 cells cannot overflow them.
    for groups in list.chunks(31) {
        let mut bits = [V::ZERO; 8];
        for group in groups {
            let cell = |i: usize| {
                // SAFETY: guaranteed by the caller.
                unsafe { *origin.wrapping_byte_add(group[i] as usize) }
            };
            let mut add_four = |i: usize| {
                let (ones, first) = full_adder(bits[0], cell(i), cell(i + 1));
                let (ones, second) = full_adder(ones, cell(i + 2), cell(i + 3));
                let (twos, carry) = full_adder(bits[1], first, second);
                (bits[0], bits[1]) = (ones, twos);
                carry
            };
            let (first, second) = (add_four(0), add_four(4));
            let (fours, mut carry) = full_adder(bits[2], first, second);
            bits[2] = fours;
            for bit in &mut bits[3..] {
                (*bit, carry) = (*bit ^ carry, *bit & carry);
            }
        }
        for (bytes, totals) in transpose_bits(bits).into_iter().zip(counts.as_chunks_mut().0) {
            bytes.accumulate::<SUBTRACT>(totals);
        }
    }
}
