//! Gotoh's alignment with affine gap costs. It scores only the cells of a band, four at a time.
//!
//! In this file, a row is a base of the sequence and a column is a site of the reference. A path
//! may start and end anywhere. That is free on an edge of the matrix, and costs `CLIP` elsewhere.

use super::band::Columns;
use super::scores::{CLIP, EXTEND, IMPOSSIBLE, OPEN, Profile};
use crate::record::grow;
use crate::simd::Scores;

const LANES: usize = Scores::LANES;

pub struct Path {
    pub score: i32,
    /// The position of each aligned base and of its site, from the last base to the first.
    pub pairs: Vec<(u32, u32)>,
}

/// A row's range of columns, rounded up to whole vectors, and the row's offset in `cells`.
#[derive(Clone, Copy, Default)]
struct Row {
    from: usize,
    to: usize,
    offset: usize,
}

#[derive(Default)]
pub struct Matrix {
    /// The score of the best path to each cell. `trace` recovers the path from these scores.
    cells: Vec<i32>,
    rows: Vec<Row>,
    /// For each column, `above` has the previous row's best score. `inserting` has that row's best
    /// score among the paths that end in an insertion.
    above: Vec<i32>,
    inserting: Vec<i32>,
}

impl Matrix {
    pub fn best_path(&mut self, profile: &Profile, query: &[u8], band: &[Columns]) -> Option<Path> {
        let top_row = self.fill(profile, query, band)?;
        let (score, base, site) = self.best_end(top_row, profile.sites);
        Some(Path { score, pairs: self.trace(profile, query, base, site) })
    }

    /// Scores every cell of the band, and returns the row that has the highest score.
    fn fill(&mut self, profile: &Profile, query: &[u8], band: &[Columns]) -> Option<usize> {
        self.rows.clear();
        let mut offset = 0;
        self.rows.extend(band.iter().map(|columns| {
            let width = columns.len().next_multiple_of(LANES);
            offset += width;
            Row { from: columns.start, to: columns.start + width, offset: offset - width }
        }));
        grow(&mut self.cells, offset, 0);
        for line in [&mut self.above, &mut self.inserting] {
            line.clear();
            line.resize(profile.sites + LANES, IMPOSSIBLE);
        }

        let (mut top, mut top_row, mut previous) = (IMPOSSIBLE, None, Row::default());
        for (base, &code) in query.iter().enumerate() {
            let row = self.rows[base];
            let highest = self.fill_row(row, profile.of(code), if base == 0 { 0 } else { -CLIP });
            if highest > top {
                (top, top_row) = (highest, Some(base));
            }
            let left = previous.from..row.from.min(previous.to);
            for site in left.chain(row.to.max(previous.from)..previous.to) {
                (self.above[site], self.inserting[site]) = (IMPOSSIBLE, IMPOSSIBLE);
            }
            previous = row;
        }
        top_row
    }

    /// Scores one row, and returns its highest score. `start` is the initial score of a path that
    /// starts in this row.
    #[inline(always)]
    fn fill_row(&mut self, Row { from, to, offset }: Row, gains: &[i32], start: i32) -> i32 {
        let [open, extend, start] = [OPEN, EXTEND, start].map(Scores::splat);
        let mut last_above = Scores::splat(if from == 0 { 0 } else { self.above[from - 1] });
        // Adding `column * EXTEND` to each score turns the search for the best place to open a
        // deletion into a running maximum, which SIMD can compute.
        let mut ramp = Scores::load(&[0, EXTEND, 2 * EXTEND, 3 * EXTEND]);
        let mut best_opening = Scores::splat(IMPOSSIBLE);
        let mut highest = Scores::splat(IMPOSSIBLE);

        let above = self.above[from..to].as_chunks_mut::<LANES>().0.iter_mut();
        let inserting = self.inserting[from..to].as_chunks_mut::<LANES>().0;
        let cells = self.cells[offset..offset + to - from].as_chunks_mut::<LANES>().0;
        let gains = gains[from..to].as_chunks::<LANES>().0;
        for (((above, inserting), cells), gains) in above.zip(inserting).zip(cells).zip(gains) {
            let up = Scores::load(above);
            let paired = up.after(last_above).max(start) + Scores::load(gains);
            let inserted = (up - open).max(Scores::load(inserting) - extend);
            let undeleted = paired.max(inserted);
            let openings = (undeleted + ramp).running_max().max(best_opening);
            let deleted = openings.after(best_opening) - ramp - (open - extend);
            let best = undeleted.max(deleted);

            inserted.store(inserting);
            best.store(above);
            best.store(cells);
            highest = highest.max(best);
            last_above = up;
            best_opening = openings.spread_last();
            ramp = ramp + Scores::splat(LANES as i32 * EXTEND);
        }
        highest.running_max().last()
    }

    #[inline(always)]
    fn cell(&self, base: usize, site: usize) -> i32 {
        let Row { from, to, offset } = self.rows[base];
        if (from..to).contains(&site) { self.cells[offset + site - from] } else { IMPOSSIBLE }
    }

    /// Returns the score, base and site at which the best path ends. In a tie, a path that reaches
    /// an edge of the matrix beats one that is clipped.
    fn best_end(&self, top_row: usize, sites: usize) -> (i32, usize, usize) {
        let mut best = (IMPOSSIBLE, 0, 0);
        let mut consider = |base: usize, site: usize, cost: i32| {
            let score = self.cell(base, site) - cost;
            if score >= best.0 {
                best = (score, base, site);
            }
        };
        let columns = |base: usize| self.rows[base].from..self.rows[base].to.min(sites);
        let last = self.rows.len() - 1;
        columns(top_row).for_each(|site| consider(top_row, site, CLIP));
        (0..last).for_each(|base| consider(base, sites - 1, 0));
        columns(last).for_each(|site| consider(last, site, 0));
        best
    }

    /// Follows the best path backwards. In a tie it aligns a base rather than opening a gap, so a
    /// gap in a repeat ends up at the repeat's left end.
    fn trace(
        &self,
        profile: &Profile,
        query: &[u8],
        mut base: usize,
        mut site: usize,
    ) -> Vec<(u32, u32)> {
        let mut pairs = Vec::with_capacity(query.len());
        let mut score = self.cell(base, site);
        loop {
            let on_edge = base == 0 || site == 0;
            let (start, diagonal) =
                if on_edge { (0, IMPOSSIBLE) } else { (-CLIP, self.cell(base - 1, site - 1)) };
            if score == diagonal.max(start) + profile.of(query[base])[site] {
                pairs.push((base as u32, site as u32));
                if diagonal < start {
                    return pairs;
                }
                (base, site, score) = (base - 1, site - 1, diagonal);
            } else {
                (base, site) = self.gap_start(base, site);
                score = self.cell(base, site);
            }
        }
    }

    /// Returns the cell just before the gap that ends at this cell.
    fn gap_start(&self, base: usize, site: usize) -> (usize, usize) {
        let score = self.cell(base, site);
        for length in 1..=base.max(site) {
            let needed = score + OPEN + EXTEND * (length as i32 - 1);
            if length <= site && self.cell(base, site - length) == needed {
                return (base, site - length);
            }
            if length <= base && self.cell(base - length, site) == needed {
                return (base - length, site);
            }
        }
        unreachable!("every score comes from a pair or a gap")
    }
}
