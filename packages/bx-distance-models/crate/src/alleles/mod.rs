//! Allele profiles. Each locus numbers its alleles from 1, and 0 means a missing call.
//!
//! A profile's record is a header followed by bit planes, each with one bit for each locus. The
//! first plane marks the loci that have a call. The other planes store the allele number minus 1,
//! lowest bit first. A record has only as many planes as its largest number needs, so padding it
//! with zeros does not change its meaning.

pub mod cells;
pub mod page;
mod screen;

use crate::record::{BLOCK_SITES, Record};
use crate::simd::V;

/// Packs these allele numbers into `record`. The second word of the header is the number of planes.
pub fn pack(numbers: &[u32], record: &mut Vec<V>) {
    let blocks = numbers.len().div_ceil(BLOCK_SITES);
    let highest = numbers.iter().fold(0, |bits, number| bits | number.saturating_sub(1));
    let planes = 1 + (u32::BITS - highest.leading_zeros()) as usize;
    record.clear();
    record.resize(1 + blocks * planes, V::ZERO);
    let mut called = 0;
    for (block, numbers) in numbers.chunks(BLOCK_SITES).enumerate() {
        let plane = |bytes: &[u8; BLOCK_SITES], bit: usize| {
            let parts = bytes.as_chunks::<16>().0.iter().enumerate();
            let bits = parts.map(|(part, &bytes)| {
                u128::from(V::from_bytes(bytes).shift_left(7 - bit as u32).top_bits())
                    << (16 * part)
            });
            V::from_bytes(bits.sum::<u128>().to_le_bytes())
        };
        let mut bytes = [0; BLOCK_SITES];
        bytes.iter_mut().zip(numbers).for_each(|(byte, &number)| *byte = u8::from(number != 0));
        record[1 + block] = plane(&bytes, 0);
        called += record[1 + block].count_ones();
        for bit in 0..planes - 1 {
            if bit % 8 == 0 {
                for (byte, number) in bytes.iter_mut().zip(numbers) {
                    *byte = (number.saturating_sub(1) >> bit) as u8;
                }
            }
            record[1 + (1 + bit) * blocks + block] = plane(&bytes, bit % 8);
        }
    }
    record[0] = V::from_words([numbers.len() as u64 | (planes as u64) << 32, u64::from(called)]);
}

fn blocks_of(record: Record) -> usize {
    (record.0[0].words()[0] as u32 as usize).div_ceil(BLOCK_SITES)
}

/// Returns one plane of one block of a profile, or zeros if the record has fewer planes.
#[inline(always)]
fn plane_of(record: Record, blocks: usize, block: usize, plane: usize) -> V {
    record.0.get(1 + plane * blocks + block).copied().unwrap_or(V::ZERO)
}
