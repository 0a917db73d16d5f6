//! The 128-bit vector operations that the crate uses. The `host` modules implement them without
//! SIMD, so that `cargo test` can run the same code natively.

#[cfg(not(target_arch = "wasm32"))]
mod host;
#[cfg(not(target_arch = "wasm32"))]
mod scores_host;
#[cfg(target_arch = "wasm32")]
mod scores_wasm;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use {host::V, scores_host::Scores};
#[cfg(target_arch = "wasm32")]
pub use {scores_wasm::Scores, wasm::V};

impl V {
    pub const ZERO: V = V::from_bytes([0; 16]);

    #[inline(always)]
    pub const fn splat(byte: u8) -> V {
        V::from_bytes([byte; 16])
    }

    #[inline(always)]
    pub fn as_bytes(vectors: &[V]) -> &[u8] {
        // SAFETY: a vector is 16 bytes, of any value.
        unsafe { core::slice::from_raw_parts(vectors.as_ptr().cast(), size_of_val(vectors)) }
    }

    #[inline(always)]
    pub fn count_ones(self) -> u32 {
        let [low, high] = self.words();
        low.count_ones() + high.count_ones()
    }
}

/// In every byte position, bit `j` of vector `k` trades places with bit `k` of vector `j`.
#[inline(always)]
pub fn transpose_bits(mut rows: [V; 8]) -> [V; 8] {
    let mut exchange = |pairs: [usize; 4], step: usize, mask: u8| {
        for low in pairs {
            let moved = (rows[low].shift_right(step as u32) ^ rows[low + step]) & V::splat(mask);
            rows[low + step] = rows[low + step] ^ moved;
            rows[low] = rows[low] ^ moved.shift_left(step as u32);
        }
    };
    exchange([0, 2, 4, 6], 1, 0x55);
    exchange([0, 1, 4, 5], 2, 0x33);
    exchange([0, 1, 2, 3], 4, 0x0f);
    rows
}

/// Byte `j` of vector `k` trades places with byte `k` of vector `j`.
#[inline(always)]
pub fn transpose_bytes(rows: [V; 16]) -> [V; 16] {
    #[inline(always)]
    fn riffle(rows: [V; 16]) -> [V; 16] {
        let mut next = rows;
        for i in 0..8 {
            [next[2 * i], next[2 * i + 1]] = rows[i].interleave(rows[i + 8]);
        }
        next
    }
    riffle(riffle(riffle(riffle(rows))))
}
