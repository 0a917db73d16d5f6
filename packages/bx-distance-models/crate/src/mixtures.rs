//! Lists the ambiguous sites (mixtures) of each sequence that has only a few. Visiting such a list
//! is faster than scanning the bit planes.

use crate::record::{BLOCK_SITES, Record, Records, definite, grow, present};
use core::ops::Range;

/// With more ambiguous sites than this in an average block, scanning the planes is faster.
const MAX_PER_BLOCK: usize = 4;
/// This many ambiguous sites in one block are treated as a run of N. Scanning the planes is faster
/// for those too.
const RUN_SITES: usize = 48;

#[derive(Clone, Copy)]
pub struct Mixture {
    pub site: u32,
    pub code: u32,
}

#[derive(Clone)]
enum Listing {
    Untried,
    TooMany,
    At(Range<usize>),
}

#[derive(Default)]
pub struct Mixtures {
    all: Vec<Mixture>,
    listings: Vec<Listing>,
}

impl Mixtures {
    pub fn clear(&mut self) {
        self.all.clear();
        self.listings.clear();
    }

    /// Makes the lists of these records. It skips any record that was already tried since `clear`.
    pub fn build(&mut self, records: &Records, indices: Range<usize>) {
        grow(&mut self.listings, indices.end, Listing::Untried);
        for index in indices {
            if !matches!(self.listings[index], Listing::Untried) {
                continue;
            }
            let start = self.all.len();
            let most = start + MAX_PER_BLOCK * records.block_count();
            self.listings[index] = if self.list(records.get(index), most) {
                Listing::At(start..self.all.len())
            } else {
                self.all.truncate(start);
                Listing::TooMany
            };
        }
    }

    /// Appends the record's mixtures to `all`. Returns false if it finds a run of N, or if `all`
    /// would grow longer than `most`.
    fn list(&mut self, record: Record, most: usize) -> bool {
        for (index, &block) in record.blocks().iter().enumerate() {
            let ambiguous = present(block).without(definite(block));
            if !ambiguous.any() {
                continue;
            }
            let count = ambiguous.count_ones() as usize;
            if count >= RUN_SITES || self.all.len() + count > most {
                return false;
            }
            for (half, mut left) in ambiguous.words().into_iter().enumerate() {
                while left != 0 {
                    let site = (index * BLOCK_SITES + 64 * half) as u32 + left.trailing_zeros();
                    self.all.push(Mixture { site, code: record.code(site) });
                    left &= left - 1;
                }
            }
        }
        true
    }

    pub fn get(&self, record: usize) -> Option<&[Mixture]> {
        let Listing::At(range) = self.listings.get(record)? else { return None };
        Some(&self.all[range.clone()])
    }
}
