//! A band of rows against one page of columns after another.

use crate::ambiguity::{Ambiguity, Mode};
use crate::edits::Edits;
use crate::mixtures::Mixtures;
use crate::model::{LANES, Metric, Model, SITES, Tallies};
use crate::pair;
use crate::panel::{Counts, Panel};
use crate::record::Records;
use core::array::from_fn;
use core::ops::Range;

/// With fewer rows or columns, turning the columns on their side costs more than it saves.
const MIN_PANEL_ROWS: usize = 4;
const MIN_PANEL_COLUMNS: usize = 16;
/// A panel takes 8 KB a block, and edits up to 1 KB a block for each row.
const MAX_PANEL_BLOCKS: usize = 8192;
/// Tallying a whole panel costs about as much as tallying this many pairs one by one.
const PAIRS_PER_PANEL: usize = 12;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Hit {
    pub row: u32,
    pub column: u32,
    pub distance: f64,
}

pub struct Sweep {
    model: Model,
    ambiguity: Ambiguity,
    pub rows: Records,
    pub columns: Records,
    /// For each row, the largest distance that is a hit.
    pub thresholds: Vec<f64>,
    max_sites: Vec<u32>,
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
            rows: Records::default(),
            columns: Records::default(),
            thresholds: Vec::new(),
            max_sites: Vec::new(),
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
    pub fn start(&mut self, rows: usize, blocks: usize, model: Model, ambiguity: Ambiguity) {
        self.rows.resize(rows, blocks);
        self.max_sites.clear();
        self.row_mixtures.clear();
        self.thresholds.resize(rows, 0.0);
        (self.model, self.ambiguity) = (model, ambiguity);
        (self.has_edits, self.has_panel) = (false, false);
    }

    /// Turns to a new page, once `columns` holds its records.
    pub fn turn_page(&mut self) {
        let blocks = self.columns.block_count();
        assert!(blocks == self.rows.block_count() && self.columns.count() <= LANES);
        self.column_mixtures.clear();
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

    /// Fills a line of `tile` for each row. Row `r` starts at column `r + diagonal`.
    pub fn measure(&mut self, rows: Range<usize>, diagonal: isize) {
        let mut tile = core::mem::take(&mut self.tile);
        tile.resize(rows.len(), [0.0; LANES]);
        let only_differences = self.model.metric == Metric::Snps
            && self.model.min_overlap == 0.0
            && self.ambiguity.mode == Mode::Skip;
        for (row, line) in rows.zip(&mut tile) {
            let columns = self.columns_of(row, diagonal);
            if self.has_panel && only_differences {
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
            self.tally(row, candidates.iter().copied(), count);
            if count >= PAIRS_PER_PANEL {
                self.model.distances(&self.tallies, first..last + 1, &mut distances);
            } else {
                for &column in candidates {
                    self.model.distances(&self.tallies, column..column + 1, &mut distances);
                }
            }
            for &column in candidates {
                let distance = distances[column];
                let compared = self.tallies[SITES][column] > 0.0;
                if compared && distance.is_finite() && distance <= self.thresholds[row] {
                    self.hits.push(Hit { row: row as u32, column: column as u32, distance });
                }
            }
        }
    }

    fn columns_of(&self, row: usize, diagonal: isize) -> Range<usize> {
        row.saturating_add_signed(diagonal).min(self.columns.count())..self.columns.count()
    }

    /// Lists the columns whose definite differences alone do not put them past the threshold.
    fn screen(&mut self, row: usize, columns: Range<usize>, kept: &mut [usize; LANES]) -> usize {
        let most = self.model.metric.max_differences(self.thresholds[row], self.max_sites[row]);
        if self.has_panel {
            self.count_differences(row);
        } else {
            self.differences.fill(0);
        }
        let differences = &self.differences;
        if differences.iter().fold(i32::MAX, |least, &count| least.min(count)) > most {
            return 0;
        }
        let mut count = 0;
        for column in columns {
            kept[count] = column;
            count += usize::from(differences[column] <= most);
        }
        count
    }

    fn count_differences(&mut self, row: usize) {
        let Sweep { panel, edits, differences, .. } = self;
        // SAFETY: `turn_page` has checked that rows and columns have the same number of blocks.
        unsafe { panel.differences(edits.consensus(), edits.row(row), differences) }
    }

    /// Fills these `count` columns of `tallies`.
    fn tally(&mut self, row: usize, columns: impl Iterator<Item = usize>, count: usize) {
        let by_panel = self.has_panel && count >= PAIRS_PER_PANEL;
        let tallies = &mut *self.tallies;
        if by_panel {
            // SAFETY: as in `count_differences`.
            unsafe { self.panel.tally(self.edits.consensus(), self.edits.row(row), tallies) };
            if self.ambiguity.mode == Mode::Skip {
                return;
            }
            self.row_mixtures.build(&self.rows);
            self.column_mixtures.build(&self.columns);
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
