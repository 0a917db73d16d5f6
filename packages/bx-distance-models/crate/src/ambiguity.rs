//! Adds the sites that have an ambiguous IUPAC code to a pair's tally.

use crate::mixtures::Mixture;
use crate::model::{BASES, SITES, Tally, difference};
use crate::record::{BLOCK_SITES, Record, definite, masked, present};
use crate::simd::V;
use core::array::from_fn;

/// Ambiguous sites are counted in parts of 1/144 of a site. Every weight is a whole number of
/// parts, so a sum is exact whatever its order.
const PARTS: f64 = 144.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Skip,
    Average,
    Resolve,
    GapMismatch,
}

impl Mode {
    /// The order must match the numbers of `AMBIGUITIES` in src/options.ts.
    pub const ALL: [Mode; 4] = [Mode::Skip, Mode::Average, Mode::Resolve, Mode::GapMismatch];

    /// Returns an upper bound on the number of sites compared in any pair with this sequence.
    pub fn max_sites(self, record: Record) -> u32 {
        let blocks = record.blocks().iter();
        match self {
            Mode::Skip => record.definite_bases() as u32,
            Mode::GapMismatch => record.length() as u32,
            _ => blocks.map(|&block| present(block).count_ones()).sum(),
        }
    }
}

#[derive(Default)]
pub struct Ambiguity {
    pub mode: Mode,
    max_share: f64,
    /// The tally of one site, in parts, at the index `16 * first_code + second_code`.
    averaged: Vec<Tally>,
    resolved: Vec<Tally>,
}

impl Ambiguity {
    pub fn new(mode: Mode, max_share: f64) -> Ambiguity {
        let table = |resolve| (0..256).map(|both| weights(both / 16, both % 16, resolve)).collect();
        Ambiguity { mode, max_share, averaged: table(false), resolved: table(true) }
    }

    /// Adds the pair's ambiguous sites to the tally of its definite ones.
    pub fn complete(
        &self,
        [first, second]: [Record; 2],
        lists: Option<[&[Mixture]; 2]>,
        tally: Tally,
    ) -> Tally {
        if self.mode == Mode::Skip {
            return tally;
        }
        let resolve = self.mode == Mode::Resolve;
        let table = if resolve { &self.resolved } else { &self.averaged };
        let sum = |table| match lists {
            Some(lists) if self.mode != Mode::GapMismatch => {
                sum_listed([first, second], lists, table)
            }
            _ => self.sum(first, second, table),
        };
        let (mut parts, resolvable) = sum(table);
        let sites = tally[SITES] + parts[SITES] / PARTS;
        if resolve && self.max_share < 1.0 && f64::from(resolvable) >= self.max_share * sites {
            parts = sum(&self.averaged).0;
        }
        from_fn(|field| tally[field] + parts[field] / PARTS)
    }

    /// Returns the tally of the ambiguous sites, in parts. Also returns how many of them count
    /// towards `max_share`.
    fn sum(&self, first: Record, second: Record, table: &[Tally]) -> (Tally, u32) {
        let (mut parts, mut resolvable) = ([0.0; 8], 0);
        let length = first.length().min(second.length());
        let blocks = first.blocks().iter().zip(second.blocks());
        for (index, (&x, &y)) in blocks.take(length.div_ceil(BLOCK_SITES)).enumerate() {
            let compared = if self.mode == Mode::GapMismatch {
                let past_end = ((index + 1) * BLOCK_SITES).saturating_sub(length);
                (present(x) | present(y)) & V::from_bytes((u128::MAX >> past_end).to_le_bytes())
            } else {
                present(x) & present(y)
            };
            let ambiguous = compared.without(definite(x) & definite(y));
            if !ambiguous.any() {
                continue;
            }
            let [x, y] = [x, y].map(|block| masked(block, ambiguous).map(V::words));
            for (half, mut left) in ambiguous.words().into_iter().enumerate() {
                let planes: [u64; 8] = from_fn(|i| if i < 4 { y[i] } else { x[i - 4] }[half]);
                // Handle all sites with the same two codes at once, so that a run of N takes only
                // four iterations.
                while left != 0 {
                    let (site, mut alike, mut codes) = (left.trailing_zeros(), left, 0);
                    for (i, plane) in planes.into_iter().enumerate() {
                        let bit = plane >> site & 1;
                        codes |= (bit as usize) << i;
                        alike &= plane ^ bit.wrapping_sub(1);
                    }
                    left ^= alike;
                    let count = alike.count_ones();
                    for (sum, weight) in parts.iter_mut().zip(table[codes]) {
                        *sum += weight * f64::from(count);
                    }
                    resolvable += count * u32::from(needs_resolving(codes / 16, codes % 16));
                }
            }
        }
        (parts, resolvable)
    }
}

/// Returns the same as `Ambiguity::sum`, but visits only the listed sites of the two sequences.
fn sum_listed(
    [first, second]: [Record; 2],
    lists: [&[Mixture]; 2],
    table: &[Tally],
) -> (Tally, u32) {
    let (mut parts, mut resolvable) = ([0.0; 8], 0);
    // A site that is ambiguous in both sequences is in both lists. Count it only from the first.
    for (list, other, most_bases) in [(lists[0], second, 4), (lists[1], first, 1)] {
        for &Mixture { site, code } in list {
            let theirs = other.code(site);
            let counts = theirs.count_ones().wrapping_sub(1) < most_bases;
            let codes = (16 * code + theirs) as usize * usize::from(counts);
            let weights = &table[codes];
            parts = from_fn(|field| parts[field] + weights[field]);
            resolvable += u32::from(needs_resolving(codes / 16, codes % 16));
        }
    }
    (parts, resolvable)
}

/// Whether a site counts towards `max_share`: its codes share a base, or both are ambiguous.
fn needs_resolving(x: usize, y: usize) -> bool {
    (x & y != 0) | ((x.count_ones() > 1) & (y.count_ones() > 1))
}

fn weights(x: usize, y: usize, resolve: bool) -> Tally {
    if x | y == 0 {
        return [0.0; 8];
    }
    // Only `Mode::GapMismatch` looks up a gap, and it reads the gap as N.
    let [x, y] = [x, y].map(|code| if code == 0 { 15 } else { code });
    let matching = resolve && x & y != 0;
    let cells = (0..16)
        .map(|cell| (cell / 4, cell % 4))
        .filter(|&(i, j)| x >> i & y >> j & 1 == 1 && (!matching || i == j));
    let weight = PARTS / cells.clone().count() as f64;
    let mut tally = [0.0; 8];
    for (i, j) in cells {
        for field in [SITES, BASES + i, BASES + j].into_iter().chain(difference(i, j)) {
            tally[field] += weight;
        }
    }
    tally
}
