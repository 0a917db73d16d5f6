//! A 32-byte summary of a sparse record. It is enough to rule out most candidates without reading
//! their records.

use crate::simd::V;
use crate::sparse::Sparse;

/// The genome is divided into 128 stretches. Each stretch has one bit in each vector.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Sketch {
    substituted: V,
    /// The stretches that differ from the reference in any way.
    changed: V,
}

impl Sketch {
    pub fn new(record: Sparse, sites: usize) -> Sketch {
        let scale = (128 << 32) / sites as u64;
        let stretch = |site: u32| ((u64::from(site) * scale) >> 32) as u32;
        let (mut substituted, mut missing) = (0u128, 0);
        for &substitution in record.substitutions {
            substituted |= 1 << stretch(substitution >> 2);
        }
        for (start, end) in record.missing() {
            missing |= (u128::MAX << stretch(start)) & (u128::MAX >> (127 - stretch(end - 1)));
        }
        let vector = |bits: u128| V::from_bytes(bits.to_le_bytes());
        Sketch { substituted: vector(substituted), changed: vector(substituted | missing) }
    }

    /// Returns a lower bound on the distance. If one genome has a substitution in a stretch where
    /// the other equals the reference, they differ at least once in that stretch.
    #[inline(always)]
    pub fn least_distance(&self, other: &Sketch) -> u32 {
        (self.substituted.without(other.changed) | other.substituted.without(self.changed))
            .count_ones()
    }
}
