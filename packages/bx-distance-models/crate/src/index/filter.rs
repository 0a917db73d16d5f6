//! Finds the candidates: the few columns that could be within `t` SNPs of a row.
//!
//! Such a column has a different base at no more than `t` of the row's substitutions. Take `t + 1`
//! separate groups of those substitutions. The column must then pass at least one group, which
//! means that at each site of the group it has either the row's base or no definite base. Few
//! columns pass a group of rare substitutions, so the groups are made from the rarest.

use super::lists::Lists;
use super::sketch::Sketch;
use crate::record::grow;
use crate::simd::V;
use crate::sparse::{Sparse, Substitution};
use core::ops::Range;

const MAX_GROUP: usize = 3;
/// Checking a candidate's sketch takes about as long as this many steps along a list.
const CANDIDATE_COST: usize = 8;

#[derive(Default)]
pub struct Filter {
    /// The row's substitutions, sorted by the estimated number of columns that pass each one.
    ranked: Vec<(u32, Substitution)>,
    /// The columns that passed a group. Only the first `passed` entries are valid.
    found: Vec<u32>,
    passed: usize,
    is_found: Vec<bool>,
}

#[inline(always)]
fn has(bits: &[V], column: u32) -> bool {
    V::as_bytes(bits)[column as usize / 8] >> (column % 8) & 1 == 1
}

#[inline(always)]
fn within<'a>(list: &'a [u32], columns: &Range<u32>) -> &'a [u32] {
    let from = if columns.start == 0 { 0 } else { list.partition_point(|&c| c < columns.start) };
    // The caller reads these entries anyway, so a linear scan costs less than the cache misses of a
    // binary search.
    let rest = &list[from..];
    &rest[..rest.iter().take_while(|&&column| column < columns.end).count()]
}

/// Appends the columns that pass to `list`, whose used length is `count`. The loop has no branch,
/// so the processor can wait for many cache misses at once.
#[inline(always)]
fn keep(
    list: &mut Vec<u32>,
    count: &mut usize,
    columns: impl ExactSizeIterator<Item = u32>,
    passes: impl Fn(u32) -> bool,
) {
    grow(list, *count + columns.len(), 0);
    let (list, mut at) = (list.as_mut_slice(), *count);
    for column in columns {
        list[at] = column;
        at += usize::from(passes(column));
    }
    *count = at;
}

impl Filter {
    pub fn new(count: usize) -> Filter {
        Filter { is_found: vec![false; count], ..Filter::default() }
    }

    pub fn rank(&mut self, lists: &Lists, row: Sparse) {
        let passing = |one| lists.carriers(one).len() + lists.missing_count(one) / CANDIDATE_COST;
        self.ranked.clear();
        self.ranked.extend(row.substitutions.iter().map(|&one| (passing(one) as u32, one)));
        self.ranked.sort_unstable();
    }

    /// Writes the candidates to `candidates`, unsorted. Returns their number, and an estimate of
    /// the nanoseconds that this took.
    pub fn run(
        &mut self,
        lists: &Lists,
        sketch: Sketch,
        threshold: u32,
        columns: Range<u32>,
        candidates: &mut Vec<u32>,
    ) -> (usize, usize) {
        let sketches = lists.sketches.as_slice();
        let is_near = |column: u32| sketch.least_distance(&sketches[column as usize]) <= threshold;
        let mut count = 0;
        let groups = threshold.saturating_add(1) as usize;
        let passing = self.ranked.iter().take(groups).map(|&(passing, _)| u64::from(passing));
        if self.ranked.len() < groups || 2 * passing.sum::<u64>() > lists.count() as u64 {
            keep(candidates, &mut count, columns.clone(), is_near);
            return (count, columns.len());
        }

        self.passed = 0;
        let steps: usize =
            (0..groups).map(|first| self.run_group(lists, first, groups, &columns)).sum();
        keep(candidates, &mut count, self.found[..self.passed].iter().copied(), is_near);
        // A column may have passed several groups.
        let mut distinct = 0;
        for at in 0..count {
            let column = candidates[at];
            candidates[distinct] = column;
            distinct += usize::from(!core::mem::replace(&mut self.is_found[column as usize], true));
        }
        candidates[..distinct].iter().for_each(|&column| self.is_found[column as usize] = false);
        (distinct, steps + CANDIDATE_COST * self.passed)
    }

    /// Adds the columns that pass one group to `found`. The group starts with `ranked[first]`, and
    /// takes every `step`th substitution after it for as long as that reduces the work.
    fn run_group(
        &mut self,
        lists: &Lists,
        first: usize,
        step: usize,
        columns: &Range<u32>,
    ) -> usize {
        let Filter { ranked, found, passed, .. } = self;
        let share = |one| lists.missing_count(one) as f32 / lists.count() as f32;
        let mut group = [ranked[first].1; MAX_GROUP];
        let mut size = 1;
        // How many columns are likely to lack a base at every site of the group so far.
        let mut lacking = lists.missing_count(group[0]) as f32;
        for &(_, next) in ranked[first..].iter().step_by(step).take(MAX_GROUP).skip(1) {
            if lists.carriers(next).len() as f32 >= lacking * CANDIDATE_COST as f32 {
                break;
            }
            (group[size], lacking) = (next, lacking * share(next));
            size += 1;
        }

        // A column is a candidate if it lacks a base at every site of the group. It is also one if
        // it has one of the substitutions, and lacks a base at the sites of all earlier ones.
        let windows = group.map(|one| lists.missing(one));
        let mut steps = 0;
        if lacking > 0.0 {
            steps += columns.len() / 128;
            each_common_bit(windows, columns, |column| {
                keep(found, passed, column..column + 1, |_| true)
            });
        }
        for (place, &substitution) in group[..size].iter().enumerate() {
            let carriers = within(lists.carriers(substitution), columns).iter().copied();
            steps += carriers.len();
            match place {
                0 => keep(found, passed, carriers, |_| true),
                1 => keep(found, passed, carriers, |column| has(windows[0], column)),
                _ => keep(found, passed, carriers, |column| {
                    has(windows[0], column) & has(windows[1], column)
                }),
            }
        }
        steps
    }
}

/// Moves the candidates that may be within a lower threshold to the front, and returns their number.
pub fn retain(lists: &Lists, sketch: Sketch, threshold: u32, candidates: &mut [u32]) -> usize {
    let mut kept = 0;
    for at in 0..candidates.len() {
        let column = candidates[at];
        candidates[kept] = column;
        kept += usize::from(sketch.least_distance(&lists.sketches[column as usize]) <= threshold);
    }
    kept
}

/// Visits the columns whose bit is set in all three.
#[inline(always)]
fn each_common_bit(windows: [&[V]; MAX_GROUP], columns: &Range<u32>, mut visit: impl FnMut(u32)) {
    let fours = columns.start as usize / 512..(columns.end as usize).div_ceil(512);
    let [x, y, z] = windows.map(|bits| &bits.as_chunks::<4>().0[fours.clone()]);
    for (four, ((x, y), z)) in fours.zip(x.iter().zip(y).zip(z)) {
        let common: [V; 4] = core::array::from_fn(|i| x[i] & y[i] & z[i]);
        if !(common[0] | common[1] | common[2] | common[3]).any() {
            continue;
        }
        for (word, mut bits) in common.map(V::words).into_iter().flatten().enumerate() {
            while bits != 0 {
                let column = (512 * four + 64 * word) as u32 + bits.trailing_zeros();
                if columns.contains(&column) {
                    visit(column);
                }
                bits &= bits - 1;
            }
        }
    }
}
