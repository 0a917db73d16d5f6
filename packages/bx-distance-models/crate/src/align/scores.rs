//! The aligner's scores and penalties. docs/aligning.md lists the same numbers.

use crate::simd::Scores;

pub const MATCH: i32 = 8;
/// A transition is the most common change. It costs nothing, so that the aligner does not open a
/// gap just to hide a few of them.
const TRANSITION: i32 = 0;
const TRANSVERSION: i32 = -12;
/// The score of two codes that share a base, when at least one of them is ambiguous.
const COMPATIBLE: i32 = 6;
/// The cost of a gap's first site.
pub const OPEN: i32 = 60;
/// The cost of each further site of a gap. It is small, so that a short piece after a long deletion
/// is still aligned.
pub const EXTEND: i32 = 1;
/// The cost of dropping an end of the sequence, such as a primer, where the reference continues.
pub const CLIP: i32 = 40;
/// Lower than any real score, but high enough that subtracting penalties cannot overflow.
pub const IMPOSSIBLE: i32 = i32::MIN / 4;

const N: u8 = 0b1111;
const PURINES: u8 = 0b0101;
const PYRIMIDINES: u8 = 0b1010;

fn score(x: u8, y: u8) -> i32 {
    if x == N || y == N {
        0
    } else if x == y && x.is_power_of_two() {
        MATCH
    } else if x & y != 0 {
        COMPATIBLE
    } else if x | y == PURINES || x | y == PYRIMIDINES {
        TRANSITION
    } else {
        TRANSVERSION
    }
}

/// For each code, its score against every site of the reference.
#[derive(Default)]
pub struct Profile {
    pub sites: usize,
    by_code: [Vec<i32>; 16],
}

impl Profile {
    pub fn new(reference: &[u8]) -> Profile {
        let by_code = core::array::from_fn(|code| {
            let scores = reference.iter().map(|&site| score(code as u8, site));
            scores.chain([IMPOSSIBLE; Scores::LANES]).collect()
        });
        Profile { sites: reference.len(), by_code }
    }

    /// Returns the scores of one code. The slice is padded with one vector after the last site.
    #[inline(always)]
    pub fn of(&self, code: u8) -> &[i32] {
        &self.by_code[code as usize % 16]
    }
}
