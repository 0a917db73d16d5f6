use core::arch::wasm32::*;
use core::mem::transmute;
use core::ops::{BitAnd, BitOr, BitXor};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct V(v128);

impl V {
    #[inline(always)]
    pub const fn from_bytes(bytes: [u8; 16]) -> V {
        // SAFETY: both are 16 bytes, of any value.
        V(unsafe { transmute::<[u8; 16], v128>(bytes) })
    }

    #[inline(always)]
    pub fn bytes(self) -> [u8; 16] {
        // SAFETY: both are 16 bytes, of any value.
        unsafe { transmute::<v128, [u8; 16]>(self.0) }
    }

    #[inline(always)]
    pub fn words(self) -> [u64; 2] {
        [u64x2_extract_lane::<0>(self.0), u64x2_extract_lane::<1>(self.0)]
    }

    #[inline(always)]
    pub fn from_words([low, high]: [u64; 2]) -> V {
        V(u64x2(low, high))
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        v128_any_true(self.0)
    }

    #[inline(always)]
    pub fn without(self, other: V) -> V {
        V(v128_andnot(self.0, other.0))
    }

    /// Shifts each 64-bit half.
    #[inline(always)]
    pub fn shift_left(self, bits: u32) -> V {
        V(u64x2_shl(self.0, bits))
    }

    /// Shifts each 64-bit half.
    #[inline(always)]
    pub fn shift_right(self, bits: u32) -> V {
        V(u64x2_shr(self.0, bits))
    }

    /// The top bit of each byte.
    #[inline(always)]
    pub fn top_bits(self) -> u16 {
        u8x16_bitmask(self.0)
    }

    /// Replaces the bytes `first..first + 16` by their entries in `table`, and the others by 0.
    #[inline(always)]
    pub fn look_up(self, first: u8, table: V) -> V {
        V(u8x16_swizzle(table.0, u8x16_sub(self.0, u8x16_splat(first))))
    }

    /// Returns the bytes of both vectors, alternating between them.
    #[inline(always)]
    pub fn interleave(self, other: V) -> [V; 2] {
        let (a, b) = (self.0, other.0);
        [
            V(u8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(a, b)),
            V(u8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(a, b)),
        ]
    }

    /// Adds each byte to its total, or subtracts it.
    #[inline(always)]
    pub fn accumulate<const SUBTRACT: bool>(self, totals: &mut [i32; 16]) {
        let low = u16x8_extend_low_u8x16(self.0);
        let high = u16x8_extend_high_u8x16(self.0);
        let wide = [
            u32x4_extend_low_u16x8(low),
            u32x4_extend_high_u16x8(low),
            u32x4_extend_low_u16x8(high),
            u32x4_extend_high_u16x8(high),
        ];
        for (four, change) in totals.as_chunks_mut::<4>().0.iter_mut().zip(wide) {
            let at = four.as_mut_ptr().cast::<v128>();
            // SAFETY: `four` is 16 bytes, and these loads and stores need no alignment.
            unsafe {
                let old = v128_load(at);
                let new = if SUBTRACT { i32x4_sub(old, change) } else { i32x4_add(old, change) };
                v128_store(at, new);
            }
        }
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $instruction:ident) => {
        impl $name for V {
            type Output = V;
            #[inline(always)]
            fn $method(self, other: V) -> V {
                V($instruction(self.0, other.0))
            }
        }
    };
}

operator!(BitAnd, bitand, v128_and);
operator!(BitOr, bitor, v128_or);
operator!(BitXor, bitxor, v128_xor);
