//! Lists of the ambiguous sites of sequences that have only a few.

use crate::record::{BLOCK_SITES, Records, definite, present};
use core::ops::Range;

/// With more than this in an average block, as in runs of N, going through the planes is quicker.
const MAX_PER_BLOCK: usize = 4;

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
        let most = MAX_PER_BLOCK * records.block_count();
        for record in (self.ranges.len()..records.count()).map(|index| records.get(index)) {
            let start = self.all.len();
            for (index, &block) in record.blocks().iter().enumerate() {
                let mut left = u128::from_le_bytes(present(block).without(definite(block)).bytes());
                while left != 0 && self.all.len() - start <= most {
                    let site = (index * BLOCK_SITES) as u32 + left.trailing_zeros();
                    self.all.push(Mixture { site, code: record.code(site) });
                    left &= left - 1;
                }
            }
            self.ranges.push((self.all.len() - start <= most).then_some(start..self.all.len()));
        }
    }

    pub fn get(&self, record: usize) -> Option<&[Mixture]> {
        self.ranges.get(record)?.clone().map(|range| &self.all[range])
    }
}
