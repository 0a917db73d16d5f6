//! Lists of the ambiguous sites of sequences that have only a few.

use crate::record::{BLOCK_SITES, Record, Records, definite, present};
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

#[derive(Default)]
pub struct Mixtures {
    all: Vec<Mixture>,
    ranges: Vec<Option<Range<usize>>>,
}

impl Mixtures {
    pub fn clear(&mut self) {
        self.all.clear();
        self.ranges.clear();
    }

    /// Lists the records, unless that was done since `clear`.
    pub fn build(&mut self, records: &Records) {
        for record in (self.ranges.len()..records.count()).map(|index| records.get(index)) {
            let start = self.all.len();
            let listed = self.list(record, start + MAX_PER_BLOCK * records.block_count());
            if !listed {
                self.all.truncate(start);
            }
            self.ranges.push(listed.then_some(start..self.all.len()));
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
        self.ranges.get(record)?.clone().map(|range| &self.all[range])
    }
}
