//! What an alignment gains and loses. docs/aligning.md lists the same numbers.

use crate::simd::Scores;

pub const MATCH: i32 = 8;
/// The commonest change costs nothing, so that no gap is opened just to hide a few of them.
const TRANSITION: i32 = 0;
const TRANSVERSION: i32 = -12;
/// An IUPAC code of two or three bases, against a code that shares one of them.
const COMPATIBLE: i32 = 6;
/// The first site of a gap.
pub const OPEN: i32 = 60;
/// Each further site. It is small, so that a short piece beyond a long deletion is still placed.
pub const EXTEND: i32 = 1;
/// Leaving an end of the sequence out although the reference goes on, as for a primer or a vector.
pub const CLIP: i32 = 40;
/// Below any real score, with room to subtract from.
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

    /// It runs one vector past the last site.
    #[inline(always)]
    pub fn of(&self, code: u8) -> &[i32] {
        &self.by_code[code as usize % 16]
    }
}
