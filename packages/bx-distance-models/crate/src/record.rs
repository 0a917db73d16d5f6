//! A record is a packed sequence. Its first vector is a header, with the sequence's length and its
//! number of definite bases. The blocks follow.

use crate::simd::V;

pub const BLOCK_SITES: usize = 128;

/// 128 sites as four planes, for A, C, G and T. A site has a bit in the plane of every base that
/// its IUPAC code allows, so a gap has none and N has all. Sites past the end are gaps.
pub type Block = [V; 4];

#[derive(Clone, Copy)]
pub struct Record<'a>(pub &'a [V]);

impl<'a> Record<'a> {
    /// Returns the number of vectors in a record with this many blocks.
    pub const fn stride(blocks: usize) -> usize {
        1 + 4 * blocks
    }

    pub fn header(length: usize, definite_bases: u32) -> V {
        V::from_bytes((length as u128 | u128::from(definite_bases) << 64).to_le_bytes())
    }

    pub fn length(self) -> usize {
        self.0[0].words()[0] as usize
    }

    /// Counts the definite bases in the blocks. `definite_bases` reads the stored count from the
    /// header.
    pub fn count_definite(self) -> u32 {
        self.blocks().iter().map(|&block| definite(block).count_ones()).sum()
    }

    pub fn definite_bases(self) -> usize {
        self.0[0].words()[1] as usize
    }

    #[inline(always)]
    pub fn blocks(self) -> &'a [Block] {
        self.0[1..].as_chunks().0
    }

    /// The code of every site.
    pub fn codes(self) -> Vec<u8> {
        let mut codes = Vec::with_capacity(self.blocks().len() * BLOCK_SITES);
        for block in &self.blocks()[..self.length().div_ceil(BLOCK_SITES)] {
            let mut eights = [0; 16];
            for (base, plane) in block.iter().enumerate() {
                for (eight, bits) in eights.iter_mut().zip(plane.bytes()) {
                    *eight |= spread(bits) << base;
                }
            }
            codes.extend(eights.map(u64::to_le_bytes).as_flattened());
        }
        codes.truncate(self.length());
        codes
    }

    /// The bases that a site allows, one bit each.
    #[inline(always)]
    pub fn code(self, site: u32) -> u32 {
        let block = &self.blocks()[site as usize / BLOCK_SITES];
        // SAFETY: four vectors are 16 `u32`s, of any value.
        let planes = unsafe { &*block.as_ptr().cast::<[[u32; 4]; 4]>() };
        let bit = |base: usize| (planes[base][site as usize / 32 % 4] >> (site % 32) & 1) << base;
        bit(0) | bit(1) | bit(2) | bit(3)
    }
}

/// Records of equal size, stored one after another.
#[derive(Default)]
pub struct Records {
    pub vectors: Vec<V>,
    stride: usize,
    count: usize,
}

impl Records {
    /// Makes room for records of `stride` vectors, which the caller then writes to `vectors`.
    pub fn resize(&mut self, count: usize, stride: usize) {
        self.stride = stride;
        self.count = count;
        grow(&mut self.vectors, count * self.stride, V::ZERO);
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn stride(&self) -> usize {
        self.stride
    }

    pub fn block_count(&self) -> usize {
        self.stride / 4
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Record<'_> {
        Record(&self.vectors[index * self.stride..][..self.stride])
    }
}

/// Grows a buffer to at least `length`. It never shrinks, so scratch space is initialized only
/// once.
pub fn grow<T: Clone>(buffer: &mut Vec<T>, length: usize, fill: T) {
    if buffer.len() < length {
        buffer.resize(length, fill);
    }
}

/// The sites that are not gaps.
#[inline(always)]
pub fn present([a, c, g, t]: Block) -> V {
    a | c | g | t
}

/// The sites with exactly one base: an odd number of bits, but not three.
#[inline(always)]
pub fn definite([a, c, g, t]: Block) -> V {
    (a ^ c ^ g ^ t).without((a & c) | (g & t))
}

#[inline(always)]
pub fn masked([a, c, g, t]: Block, sites: V) -> Block {
    [a & sites, c & sites, g & sites, t & sites]
}

/// Moves each bit of a byte to the lowest bit of a byte of its own.
#[inline(always)]
pub fn spread(bits: u8) -> u64 {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    let own_bit = (u64::from(bits) * EACH_BYTE) & 0x8040_2010_0804_0201;
    (own_bit + 0x7f * EACH_BYTE) >> 7 & EACH_BYTE
}
