//! Lists of the ambiguous sites of sequences that have only a few.

use crate::record::{BLOCK_SITES, Record, Records, definite, grow, present};
use core::ops::Range;

/// With more than this in an average block, going through the planes is quicker.
const MAX_PER_BLOCK: usize = 4;
/// So it is for a run of N, which this many in one block are taken for.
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

    /// Lists these records, but for those that were tried since `clear`.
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

    /// Gives up at a run, or rather than let `all` grow past `most`.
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
