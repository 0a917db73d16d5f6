//! Finds the sparse records within a few SNPs of a row, without visiting most of the others.
//!
//! `lists` records which columns have each substitution, and which lack a base near each site.
//! `filter` uses those lists to pick a few candidates. `sketch` rules out most of the candidates,
//! and `query` counts the differences of the rest exactly.

mod filter;
mod lists;
mod query;
mod sketch;

use crate::record::Record;
use crate::sparse::Sparse;
use crate::sweep::Hit;
use core::ops::Range;
use filter::Filter;
use lists::Lists;
use query::Query;
use sketch::Sketch;

/// A lower threshold reuses the candidates of the next higher one, unless there are more than this.
const MAX_REUSED: usize = 512;

struct Level {
    threshold: u32,
    /// For clusters: disjoint sets of the rows and the columns. For links it is empty.
    parents: Vec<u32>,
}

#[derive(Default)]
pub struct Index {
    pub lists: Lists,
    filter: Filter,
    candidates: Vec<u32>,
    query: Query,
    levels: Vec<Level>,
    /// The position of column 0 in `Level::parents`.
    first_column: u32,
    min_overlap: f64,
    pub hits: Vec<Hit>,
    /// An estimate of the nanoseconds that all searches so far have taken.
    pub work: f64,
}

#[inline(always)]
fn root_of(parents: &mut [u32], member: u32) -> u32 {
    let mut at = member as usize;
    while parents[at] as usize != at {
        parents[at] = parents[parents[at] as usize];
        at = parents[at] as usize;
    }
    at as u32
}

impl Index {
    /// Makes room for `count` columns of `words` words in all.
    pub fn new(reference: Record, count: usize, words: usize, min_overlap: f64) -> Index {
        Index {
            lists: Lists::new(reference.length(), count, words),
            filter: Filter::new(count),
            query: Query::new(reference),
            min_overlap,
            ..Index::default()
        }
    }

    /// Adds a threshold. For links, `members` is 0. For clusters it is the number of samples, and a
    /// pair is then a hit only if it joins two different clusters.
    pub fn add_level(&mut self, threshold: f64, members: u32) {
        self.levels.push(Level { threshold: threshold as u32, parents: (0..members).collect() });
        self.first_column = members.saturating_sub(self.lists.count() as u32);
    }

    /// Appends to `hits` the columns that are within a threshold of the row, sorted by column.
    pub fn search(&mut self, row: u32, record: Sparse, columns: Range<u32>) {
        let Index { lists, filter, candidates, query, hits, .. } = self;
        let first_hit = hits.len();
        query.load(record);
        filter.rank(lists, record);
        let sketch = Sketch::new(record, lists.sites);
        let mut work = 0;
        let mut count = usize::MAX;
        for Level { threshold, parents } in self.levels.iter_mut().rev() {
            let steps;
            (count, steps) = if count > MAX_REUSED {
                filter.run(lists, sketch, *threshold, columns.clone(), candidates)
            } else {
                (filter::retain(lists, sketch, *threshold, &mut candidates[..count]), count)
            };
            work += steps + 2 * count;
            let mut own = if parents.is_empty() { 0 } else { root_of(parents, row) };
            for &column in &candidates[..count] {
                let other =
                    (!parents.is_empty()).then(|| root_of(parents, self.first_column + column));
                if other == Some(own) {
                    continue;
                }
                let theirs = lists.record(column);
                work += 8 + theirs.substitutions.len() / 2 + theirs.runs.len();
                let Some(distance) = query.distance(record, theirs, *threshold) else { continue };
                if !query.overlaps(record, theirs, self.min_overlap) {
                    continue;
                }
                hits.push(Hit { row, column, distance: f64::from(distance) });
                if let Some(other) = other {
                    parents[own.max(other) as usize] = own.min(other);
                    own = own.min(other);
                }
            }
        }
        query.unload(record);
        hits[first_hit..].sort_unstable_by_key(|hit| hit.column);
        self.work += work as f64;
    }
}
