//! What the sites with an IUPAC code add to a pair's tally.

use crate::mixtures::Mixture;
use crate::model::{BASES, SITES, Tally, difference};
use crate::record::{BLOCK_SITES, Record, definite, masked, present};
use crate::simd::V;
use core::array::from_fn;

/// Every weight is a whole number of these parts, so sums are exact in any order.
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
    /// In the order of their numbers in src/options.ts.
    pub const ALL: [Mode; 4] = [Mode::Skip, Mode::Average, Mode::Resolve, Mode::GapMismatch];

    /// No pair with this sequence has more sites to compare.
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
    /// A site's tally in parts, by its two codes.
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
        let (mut parts, doubtful) = sum(table);
        let sites = tally[SITES] + parts[SITES] / PARTS;
        if resolve && self.max_share < 1.0 && f64::from(doubtful) >= self.max_share * sites {
            parts = sum(&self.averaged).0;
        }
        from_fn(|field| tally[field] + parts[field] / PARTS)
    }

    /// Also counts the sites that `resolve` would resolve, or that are ambiguous in both.
    fn sum(&self, first: Record, second: Record, table: &[Tally]) -> (Tally, u32) {
        let (mut parts, mut doubtful) = ([0.0; 8], 0);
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
                // Sites with the same two codes go together, so a run of N takes four turns.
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
                    doubtful += count * u32::from(is_doubtful(codes / 16, codes % 16));
                }
            }
        }
        (parts, doubtful)
    }
}

/// As `Ambiguity::sum`, from the lists of the two sequences' ambiguous sites.
fn sum_listed(
    [first, second]: [Record; 2],
    lists: [&[Mixture]; 2],
    table: &[Tally],
) -> (Tally, u32) {
    let (mut parts, mut doubtful) = ([0.0; 8], 0);
    // A site that is ambiguous in both is in both lists, and is taken from the first.
    for (list, other, most_bases) in [(lists[0], second, 4), (lists[1], first, 1)] {
        for &Mixture { site, code } in list {
            let theirs = other.code(site);
            let counts = theirs.count_ones().wrapping_sub(1) < most_bases;
            let codes = (16 * code + theirs) as usize * usize::from(counts);
            let weights = &table[codes];
            parts = from_fn(|field| parts[field] + weights[field]);
            doubtful += u32::from(is_doubtful(codes / 16, codes % 16));
        }
    }
    (parts, doubtful)
}

fn is_doubtful(x: usize, y: usize) -> bool {
    (x & y != 0) | ((x.count_ones() > 1) & (y.count_ones() > 1))
}

fn weights(x: usize, y: usize, resolve: bool) -> Tally {
    if x | y == 0 {
        return [0.0; 8];
    }
    // A gap gets here only when it is to be read as N.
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
