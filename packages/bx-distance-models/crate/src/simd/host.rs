use core::array::from_fn;
use core::ops::{BitAnd, BitOr, BitXor};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct V(u128);

impl V {
    pub const fn from_bytes(bytes: [u8; 16]) -> V {
        V(u128::from_le_bytes(bytes))
    }

    pub fn bytes(self) -> [u8; 16] {
        self.0.to_le_bytes()
    }

    pub fn words(self) -> [u64; 2] {
        [self.0 as u64, (self.0 >> 64) as u64]
    }

    pub fn from_words([low, high]: [u64; 2]) -> V {
        V(u128::from(low) | u128::from(high) << 64)
    }

    pub fn any(self) -> bool {
        self.0 != 0
    }

    pub fn without(self, other: V) -> V {
        V(self.0 & !other.0)
    }

    pub fn shift_left(self, bits: u32) -> V {
        V::from_words(self.words().map(|word| word << bits))
    }

    pub fn shift_right(self, bits: u32) -> V {
        V::from_words(self.words().map(|word| word >> bits))
    }

    pub fn top_bits(self) -> u16 {
        (0..16).map(|i| u16::from(self.bytes()[i] >> 7) << i).sum()
    }

    pub fn look_up(self, first: u8, table: V) -> V {
        let entry = |byte: u8| table.bytes().get(byte.wrapping_sub(first) as usize).copied();
        V::from_bytes(self.bytes().map(|byte| entry(byte).unwrap_or(0)))
    }

    pub fn interleave(self, other: V) -> [V; 2] {
        let both = [self.bytes(), other.bytes()];
        [0, 8].map(|start| V::from_bytes(from_fn(|i| both[i % 2][start + i / 2])))
    }

    pub fn accumulate<const SUBTRACT: bool>(self, totals: &mut [i32; 16]) {
        for (total, byte) in totals.iter_mut().zip(self.bytes()) {
            *total += if SUBTRACT { -i32::from(byte) } else { i32::from(byte) };
        }
    }
}

macro_rules! operator {
    ($name:ident, $method:ident) => {
        impl $name for V {
            type Output = V;
            fn $method(self, other: V) -> V {
                V(self.0.$method(other.0))
            }
        }
    };
}

operator!(BitAnd, bitand);
operator!(BitOr, bitor);
operator!(BitXor, bitxor);
