//! Chooses the cells of the alignment matrix that are worth scoring: those near a chain of seeds.

use super::seeds::Seed;
use core::ops::Range;

/// The sites of the reference that one base may be aligned to.
pub type Columns = Range<usize>;

/// A gap may start this many bases inside a seed. Further inside, each base can be aligned only to
/// the site that the seed matched it with.
const SLACK: i32 = 20;
/// Between two seeds, the band has this many extra diagonals on each side. It gets one more for
/// every two bases between the seeds, up to `MAX_MARGIN`.
const MIN_MARGIN: i32 = 6;
const MAX_MARGIN: i32 = 64;
/// Each cell takes four bytes, so this limits the matrix to 256 MB.
const MAX_CELLS: u64 = 1 << 26;

/// Returns the sites that each base may be aligned to. Returns `None` if there are no seeds, or if
/// the band would have too many cells.
pub fn around(seeds: &[Seed], bases: usize, sites: usize) -> Option<Vec<Columns>> {
    let (&first, &last) = (seeds.first()?, seeds.last()?);
    let mut band = vec![0..0; bases];
    for seed in seeds {
        let rows = &mut band[seed.base as usize..seed.base_end() as usize];
        for (columns, site) in rows.iter_mut().zip(seed.site as usize..) {
            *columns = site..site + 1;
        }
    }

    // An empty seed at each end of the sequence lets the loop below cover the ends too.
    let end = |base: i32, seed: Seed| Seed { base, site: base + seed.diagonal(), length: 0 };
    let stops = [&[end(0, first)], seeds, &[end(bases as i32, last)]].concat();
    for pair in stops.windows(2) {
        widen(&mut band, pair[0], pair[1], sites as i32);
    }
    let cells: u64 = band.iter().map(|columns| columns.len() as u64).sum();
    (cells <= MAX_CELLS).then_some(band)
}

/// Adds the cells between two seeds.
fn widen(band: &mut [Columns], before: Seed, after: Seed, sites: i32) {
    let margin = (MIN_MARGIN + (after.base - before.base_end()) / 2).min(MAX_MARGIN);
    let low = before.diagonal().min(after.diagonal()) - margin;
    let high = before.diagonal().max(after.diagonal()) + margin;
    let left = (before.site_end() - SLACK - margin).max(0);
    let right = (after.site + SLACK + margin).min(sites);
    for base in (before.base_end() - SLACK).max(0)..(after.base + SLACK).min(band.len() as i32) {
        let (from, to) = ((base + low).max(left), (base + high + 1).min(right));
        if from >= to {
            continue;
        }
        let (from, to, old) = (from as usize, to as usize, &band[base as usize]);
        band[base as usize] =
            if old.is_empty() { from..to } else { old.start.min(from)..old.end.max(to) };
    }
}
