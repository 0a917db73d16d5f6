use core::arch::wasm32::*;
use core::ops::{Add, Sub};

/// Four scores of an alignment, or four counts.
#[derive(Clone, Copy)]
pub struct Scores(v128);

impl Scores {
    pub const LANES: usize = 4;

    #[inline(always)]
    pub fn splat(score: i32) -> Scores {
        Scores(i32x4_splat(score))
    }

    #[inline(always)]
    pub fn load(scores: &[i32; 4]) -> Scores {
        // SAFETY: `scores` is 16 bytes, and this load needs no alignment.
        Scores(unsafe { v128_load(scores.as_ptr().cast()) })
    }

    #[inline(always)]
    pub fn store(self, scores: &mut [i32; 4]) {
        // SAFETY: `scores` is 16 bytes, and this store needs no alignment.
        unsafe { v128_store(scores.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    pub fn max(self, other: Scores) -> Scores {
        Scores(i32x4_max(self.0, other.0))
    }

    /// A bit for each lane that is greater than the other's.
    #[inline(always)]
    pub fn above(self, other: Scores) -> u8 {
        i32x4_bitmask(i32x4_gt(self.0, other.0))
    }

    /// A bit for each lane that equals the other's.
    #[inline(always)]
    pub fn equals(self, other: Scores) -> u8 {
        i32x4_bitmask(i32x4_eq(self.0, other.0))
    }

    /// Shifts the lanes up by one, and fills the first with the last lane of `previous`.
    #[inline(always)]
    pub fn after(self, previous: Scores) -> Scores {
        Scores(i32x4_shuffle::<3, 4, 5, 6>(previous.0, self.0))
    }

    /// Returns in each lane the maximum of that lane and all earlier lanes.
    #[inline(always)]
    pub fn running_max(self) -> Scores {
        let pairs = i32x4_max(self.0, i32x4_shuffle::<0, 0, 2, 2>(self.0, self.0));
        Scores(i32x4_max(pairs, i32x4_shuffle::<0, 1, 1, 1>(pairs, pairs)))
    }

    #[inline(always)]
    pub fn spread_last(self) -> Scores {
        Scores(i32x4_shuffle::<3, 3, 3, 3>(self.0, self.0))
    }

    #[inline(always)]
    pub fn last(self) -> i32 {
        i32x4_extract_lane::<3>(self.0)
    }
}

impl Add for Scores {
    type Output = Scores;
    #[inline(always)]
    fn add(self, other: Scores) -> Scores {
        Scores(i32x4_add(self.0, other.0))
    }
}

impl Sub for Scores {
    type Output = Scores;
    #[inline(always)]
    fn sub(self, other: Scores) -> Scores {
        Scores(i32x4_sub(self.0, other.0))
    }
}
