//! Finds the sites at which some sequence of a page differs from the consensus. At every other site
//! the consensus's cell is empty. So a row that lacks the consensus base there, as in a long run of
//! N, can skip the site.

use crate::edits::{Group, offset};
use crate::record::{BLOCK_SITES, Block};
use core::ops::Range;

const WORD_SITES: usize = 64;
/// If more than one site in this many varies, picking them out costs more than it saves.
const MIN_SPACING: usize = 4;

#[derive(Default)]
pub struct Varying {
    /// For every 64 sites: a bit for each that varies, and how many vary before them.
    words: Vec<(u64, usize)>,
    /// The consensus' cell at each site that varies.
    cells: Vec<u32>,
    picked: Vec<u32>,
}

impl Varying {
    /// Returns whether few enough sites vary. If it returns false, do not call `within`. `filled`
    /// has a bit for each cell of the page that is not empty.
    pub fn build(&mut self, consensus: &[Block], filled: &[Block]) -> bool {
        let most = consensus.len() * BLOCK_SITES / MIN_SPACING;
        self.words.clear();
        self.cells.clear();
        for (consensus, filled) in consensus.iter().zip(filled) {
            for half in 0..2 {
                let [a, c, g, t] = [0, 1, 2, 3].map(|b| (consensus[b] & filled[b]).words()[half]);
                let (first, mut sites) = (self.words.len() * WORD_SITES, a | c | g | t);
                self.words.push((sites, self.cells.len()));
                while sites != 0 {
                    let site = sites.trailing_zeros();
                    let base = ((c | t) >> site & 1) + 2 * ((g | t) >> site & 1);
                    self.cells.push(offset(first + site as usize, base as usize));
                    sites &= sites - 1;
                }
            }
            if self.cells.len() > most {
                return false;
            }
        }
        self.words.push((0, self.cells.len()));
        true
    }

    /// How many sites vary before this one.
    #[inline(always)]
    fn rank(&self, site: u32) -> usize {
        let (sites, before) = self.words[site as usize / WORD_SITES];
        before + (sites & ((1 << (site as usize % WORD_SITES)) - 1)).count_ones() as usize
    }

    /// Returns the consensus's cells at the varying sites within these ranges.
    #[inline(always)]
    pub fn within(&mut self, ranges: &[Range<u32>]) -> &[Group] {
        let empty = offset((self.words.len() - 1) * WORD_SITES, 0);
        self.picked.clear();
        for range in ranges {
            for index in self.rank(range.start)..self.rank(range.end) {
                self.picked.push(self.cells[index]);
            }
        }
        let groups = self.picked.len().div_ceil(8);
        self.picked.extend([empty; 8]);
        &self.picked.as_chunks().0[..groups]
    }
}
