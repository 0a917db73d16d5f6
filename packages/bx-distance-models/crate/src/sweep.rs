//! A sweep compares a band of rows with every column, one page of columns at a time.

use crate::alleles::page::{self, Page};
use crate::ambiguity::{Ambiguity, Mode};
use crate::edits::Edits;
use crate::mixtures::Mixtures;
use crate::model::{LANES, Metric, Model, Tallies};
use crate::pair;
use crate::panel::{Counts, Panel};
use crate::record::Records;
use crate::simd::Scores;
use core::array::from_fn;
use core::ops::Range;

/// With fewer rows or columns than these, building a panel costs more time than it saves.
const MIN_PANEL_ROWS: usize = 4;
const MIN_PANEL_COLUMNS: usize = 16;
/// A panel takes 8 KB a block, and edits up to 1 KB a block for each row.
const MAX_PANEL_BLOCKS: usize = 8192;
/// Measured costs, where 1 is the time to tally one block of one pair. `PANEL_COST` is for tallying
/// a row against a whole panel. Each group of the row's edits adds `GROUP_COST`.
const PANEL_COST: usize = 100;
const GROUP_COST: usize = 3;
/// With this many candidates or more, it is faster to evaluate every lane from the first to the
/// last than to evaluate the candidates one by one.
const PAIRS_PER_RUN: usize = 12;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Hit {
    pub row: u32,
    pub column: u32,
    pub distance: f64,
}

/// The conditions for a hit at one threshold. A search for clusters at several thresholds has one
/// level for each, the lowest first.
pub struct Level {
    /// For each row, the largest distance that is a hit.
    pub thresholds: Vec<f64>,
    /// A row and a column in the same group, such as one cluster, are never a hit. By default no
    /// row shares a group with a column.
    pub row_groups: Vec<i32>,
    pub column_groups: [i32; LANES],
}

impl Level {
    pub fn new(rows: usize) -> Level {
        Level { thresholds: vec![0.0; rows], row_groups: vec![0; rows], column_groups: [-1; LANES] }
    }

    /// Returns a bit for each column that is in another group than the row, and has at most `most`
    /// differences from it.
    #[inline(always)]
    pub fn admit(&self, row: usize, differences: &Counts, most: i32) -> u128 {
        let (most, group) = (Scores::splat(most), Scores::splat(self.row_groups[row]));
        let (counts, groups) = (differences.as_chunks().0, self.column_groups.as_chunks().0);
        let mut admitted = 0;
        for first in (0..LANES).step_by(32) {
            let mut wanted = u32::MAX;
            for lane in (0..32).step_by(Scores::LANES) {
                let at = (first + lane) / Scores::LANES;
                let far = Scores::load(&counts[at]).above(most);
                wanted ^= u32::from(far | Scores::load(&groups[at]).equals(group)) << lane;
            }
            admitted |= u128::from(wanted) << first;
        }
        admitted
    }
}

pub struct Sweep {
    model: Model,
    ambiguity: Ambiguity,
    /// Whether the records are allele profiles, which `alleles` compares, and not sequences.
    pub has_alleles: bool,
    alleles: Page,
    pub rows: Records,
    pub columns: Records,
    pub levels: Vec<Level>,
    max_sites: Vec<u32>,
    /// The fewest definite bases, and the greatest length, among the page's columns.
    fewest_bases: usize,
    longest: usize,
    edits: Edits,
    panel: Panel,
    row_mixtures: Mixtures,
    column_mixtures: Mixtures,
    has_edits: bool,
    has_panel: bool,
    differences: Counts,
    tallies: Box<Tallies>,
    pub tile: Vec<[f64; LANES]>,
    pub hits: Vec<Hit>,
}

impl Default for Sweep {
    fn default() -> Sweep {
        Sweep {
            model: Model::default(),
            ambiguity: Ambiguity::default(),
            has_alleles: false,
            alleles: Page::default(),
            rows: Records::default(),
            columns: Records::default(),
            levels: Vec::new(),
            max_sites: Vec::new(),
            fewest_bases: 0,
            longest: 0,
            edits: Edits::default(),
            panel: Panel::default(),
            row_mixtures: Mixtures::default(),
            column_mixtures: Mixtures::default(),
            has_edits: false,
            has_panel: false,
            differences: [0; LANES],
            tallies: Box::new([[0.0; LANES]; 8]),
            tile: Vec::new(),
            hits: Vec::new(),
        }
    }
}

impl Sweep {
    /// Starts a band, whose records the caller then writes to `rows`.
    pub fn start(
        &mut self,
        rows: usize,
        stride: usize,
        levels: usize,
        model: Model,
        ambiguity: Ambiguity,
    ) {
        self.rows.resize(rows, stride);
        self.alleles.start_band();
        self.max_sites.clear();
        self.row_mixtures.clear();
        self.levels = (0..levels).map(|_| Level::new(rows)).collect();
        (self.model, self.ambiguity) = (model, ambiguity);
        (self.has_edits, self.has_panel) = (false, false);
    }

    /// Prepares the next page. Call it after writing the page's records to `columns`.
    pub fn turn_page(&mut self) {
        let blocks = self.columns.block_count();
        assert!(blocks == self.rows.block_count() && self.columns.count() <= LANES);
        if self.has_alleles {
            return self.alleles.build(&self.rows, &self.columns);
        }
        self.column_mixtures.clear();
        let columns = (0..self.columns.count()).map(|column| self.columns.get(column));
        self.fewest_bases =
            columns.clone().map(|record| record.definite_bases()).min().unwrap_or(0);
        self.longest = columns.map(|record| record.length()).max().unwrap_or(0);
        self.has_panel = self.rows.count() >= MIN_PANEL_ROWS
            && self.columns.count() >= MIN_PANEL_COLUMNS
            && blocks <= MAX_PANEL_BLOCKS;
        if self.has_panel {
            self.panel.build(&self.columns);
            if !self.has_edits {
                self.edits.build(&self.rows);
                self.has_edits = true;
            }
        }
    }

    /// Writes each row's distances to one line of `tile`. Row `r` starts at column `r + diagonal`.
    pub fn measure(&mut self, rows: Range<usize>, diagonal: isize) {
        let mut tile = core::mem::take(&mut self.tile);
        tile.resize(rows.len(), [0.0; LANES]);
        for (row, line) in rows.zip(&mut tile) {
            let columns = self.columns_of(row, diagonal);
            if self.has_alleles {
                self.alleles.measure(row, columns.clone(), &mut self.differences);
                columns.for_each(|column| line[column] = self.allele_distance(row, column));
            } else if self.differences_suffice(row) {
                self.count_differences(row);
                for (distance, count) in line.iter_mut().zip(&self.differences) {
                    *distance = f64::from(*count);
                }
            } else {
                self.tally(row, columns.clone(), columns.len());
                self.model.distances(&self.tallies, columns, line);
            }
        }
        self.tile = tile;
    }

    /// Fills `hits` with the pairs within their row's threshold, in order.
    pub fn search(&mut self, rows: Range<usize>, diagonal: isize) {
        self.hits.clear();
        if self.has_alleles {
            return rows.for_each(|row| self.search_alleles(row, diagonal));
        }
        for row in self.max_sites.len()..rows.end {
            self.max_sites.push(self.ambiguity.mode.max_sites(self.rows.get(row)));
        }
        let (mut candidates, mut distances) = ([0; LANES], [0.0; LANES]);
        for row in rows {
            let count = self.screen(row, self.columns_of(row, diagonal), &mut candidates);
            let candidates = &candidates[..count];
            let (Some(&first), Some(&last)) = (candidates.first(), candidates.last()) else {
                continue;
            };
            if self.differences_suffice(row) {
                self.hits.extend(candidates.iter().map(|&column| Hit {
                    row: row as u32,
                    column: column as u32,
                    distance: f64::from(self.differences[column]),
                }));
                continue;
            }
            self.tally(row, candidates.iter().copied(), count);
            if count >= PAIRS_PER_RUN {
                self.model.distances(&self.tallies, first..last + 1, &mut distances);
            } else {
                for &column in candidates {
                    self.model.distances(&self.tallies, column..column + 1, &mut distances);
                }
            }
            let threshold = self.levels[self.levels.len() - 1].thresholds[row];
            for &column in candidates {
                let distance = distances[column];
                if distance.is_finite() && distance <= threshold {
                    self.hits.push(Hit { row: row as u32, column: column as u32, distance });
                }
            }
        }
    }

    fn search_alleles(&mut self, row: usize, diagonal: isize) {
        let columns = self.columns_of(row, diagonal);
        let most = |level: &Level| level.thresholds[row] as i32;
        let highest = most(&self.levels[self.levels.len() - 1]);
        if !self.alleles.search(row, columns.clone(), highest, &mut self.differences) {
            return;
        }
        let admit = |all, level: &Level| all | level.admit(row, &self.differences, most(level));
        let mut admitted = self.levels.iter().fold(0, admit) & (u128::MAX << columns.start);
        while (admitted.trailing_zeros() as usize) < columns.end {
            let column = admitted.trailing_zeros();
            let distance = self.allele_distance(row, column as usize);
            if distance.is_finite() {
                self.hits.push(Hit { row: row as u32, column, distance });
            }
            admitted &= admitted - 1;
        }
    }

    /// Returns the count in `differences`, or NaN if the pair shares too few loci.
    #[inline(always)]
    fn allele_distance(&self, row: usize, column: usize) -> f64 {
        let least = self.model.min_overlap;
        let is_enough = least == 0.0
            || f64::from(page::overlap(self.rows.get(row), self.columns.get(column))) >= least;
        if is_enough { f64::from(self.differences[column]) } else { f64::NAN }
    }

    fn columns_of(&self, row: usize, diagonal: isize) -> Range<usize> {
        row.saturating_add_signed(diagonal).min(self.columns.count())..self.columns.count()
    }

    /// Whether the row needs no tally, because its distances are its counts of differences. That is
    /// so if the metric is SNPs, and the row has enough bases to reach `min_overlap` with every
    /// column.
    fn differences_suffice(&self, row: usize) -> bool {
        let record = self.rows.get(row);
        let sites = record.length().max(self.longest);
        let shared = (record.definite_bases() + self.fewest_bases).saturating_sub(sites);
        self.has_panel
            && self.model.metric == Metric::Snps
            && self.ambiguity.mode == Mode::Skip
            && shared as f64 >= self.model.min_overlap
    }

    /// Writes to `kept` the columns that could be hits, and returns their number. It rules out the
    /// columns in the row's own group, and those whose definite differences already exceed the
    /// threshold.
    fn screen(&mut self, row: usize, columns: Range<usize>, kept: &mut [usize; LANES]) -> usize {
        if self.has_panel {
            self.count_differences(row);
        } else {
            self.differences.fill(0);
        }
        let least = self.differences.iter().fold(i32::MAX, |least, &count| least.min(count));
        let mut admitted = 0;
        for level in self.levels.iter().rev() {
            let most =
                self.model.metric.max_differences(level.thresholds[row], self.max_sites[row]);
            if least > most {
                break;
            }
            admitted |= level.admit(row, &self.differences, most);
        }
        let mut count = 0;
        for (first, mut wanted) in [(0, admitted as u64), (64, (admitted >> 64) as u64)] {
            while wanted != 0 {
                let column = first + wanted.trailing_zeros() as usize;
                kept[count] = column;
                count += usize::from(columns.contains(&column));
                wanted &= wanted - 1;
            }
        }
        count
    }

    fn count_differences(&mut self, row: usize) {
        let Sweep { panel, edits, differences, .. } = self;
        // SAFETY: `turn_page` has checked that rows and columns have the same number of blocks.
        unsafe { panel.differences(edits, row, differences) }
    }

    /// Tallies the row against these columns, of which there are `count`.
    fn tally(&mut self, row: usize, columns: impl Iterator<Item = usize>, count: usize) {
        let panel_cost = || PANEL_COST + GROUP_COST * self.edits.row(row).group_count();
        let by_panel = self.has_panel && count * (1 + self.rows.block_count()) >= panel_cost();
        let tallies = &mut *self.tallies;
        if by_panel {
            // SAFETY: as in `count_differences`.
            unsafe { self.panel.tally(&self.edits, row, tallies) };
            if self.ambiguity.mode == Mode::Skip {
                return;
            }
            self.row_mixtures.build(&self.rows, row..row + 1);
            if self.row_mixtures.get(row).is_some() {
                self.column_mixtures.build(&self.columns, 0..self.columns.count());
            }
        }
        for column in columns {
            let (first, second) = (self.rows.get(row), self.columns.get(column));
            let definite = if by_panel {
                from_fn(|field| tallies[field][column])
            } else {
                pair::tally(first, second, self.model.metric.needs_bases())
            };
            let lists = self.row_mixtures.get(row).zip(self.column_mixtures.get(column));
            let tally = self.ambiguity.complete([first, second], lists.map(Into::into), definite);
            for (lanes, value) in tallies.iter_mut().zip(tally) {
                lanes[column] = value;
            }
        }
    }
}
