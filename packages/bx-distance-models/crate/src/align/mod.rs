//! Aligns a sequence to a reference. `seeds` finds a chain of exact matches, `band` chooses the
//! cells around that chain, and `matrix` finds the best path through those cells.
//!
//! Here a sequence has one byte for each base. That byte has a bit for each of A, C, G and T that
//! the base could be.

mod band;
mod matrix;
mod scores;
mod seeds;

use matrix::{Matrix, Path};
use scores::{MATCH, Profile};
use seeds::Index;

/// A matrix of up to this many cells is scored in full, without looking for seeds.
const SMALL_MATRIX: usize = 1 << 14;
/// If the seeds do not place a sequence, a matrix of up to this many cells is scored in full.
const FALLBACK_MATRIX: usize = 1 << 23;
/// `count_moved` ignores fewer unused bases than this. Primers and small indels explain them.
const MIN_MOVED: usize = 50;

/// src/sequences/place.ts reads these fields by position, so their order matters.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Placement {
    pub placed: f64,
    pub reversed: f64,
    pub identity: f64,
    pub insertions: f64,
    /// The number of definite bases before and after the aligned part.
    pub clipped: f64,
    /// The number of bases that were dropped although the reference has free sites for them.
    pub lost: f64,
}

#[derive(Default)]
pub struct Aligner {
    reference: Vec<u8>,
    index: Index,
    profile: Profile,
    matrix: Matrix,
    /// The last sequence aligned, with a code for each site of the reference and 0 for a gap.
    pub row: Vec<u8>,
}

impl Aligner {
    pub fn set_reference(&mut self, reference: Vec<u8>) {
        self.index = Index::new(&reference);
        self.profile = Profile::new(&reference);
        self.reference = reference;
    }

    pub fn align(&mut self, forward: &[u8]) -> Placement {
        let strands = [forward, &reverse_complement(forward)];
        let cells = forward.len().saturating_mul(self.reference.len());
        let mut best = if cells > SMALL_MATRIX { self.by_seeds(strands) } else { None };
        if best.is_none() && cells <= FALLBACK_MATRIX {
            best = self.by_whole_matrix(strands);
        }
        self.row.clear();
        self.row.resize(self.reference.len(), 0);
        best.map_or_else(Placement::default, |(strand, path)| self.write(strands, strand, &path))
    }

    fn by_seeds(&mut self, strands: [&[u8]; 2]) -> Option<(usize, Path)> {
        let length = strands[0].len();
        let (mut strand, mut chain) = (0, self.index.chain(&self.reference, strands[0]));
        // Skip the other strand if this chain already covers half of the bases.
        if 2 * chain.score < length as i32 {
            let other = self.index.chain(&self.reference, strands[1]);
            if other.score > chain.score {
                (strand, chain) = (1, other);
            }
        }
        let band = band::around(&chain.seeds, length, self.reference.len())?;
        Some((strand, self.significant_path(strands[strand], &band)?))
    }

    fn by_whole_matrix(&mut self, strands: [&[u8]; 2]) -> Option<(usize, Path)> {
        let band = vec![0..self.reference.len(); strands[0].len()];
        // In a tie `max_by_key` returns the last item, so list the forward strand last.
        [1, 0]
            .into_iter()
            .filter_map(|strand| Some((strand, self.significant_path(strands[strand], &band)?)))
            .max_by_key(|(_, path)| path.score)
    }

    /// Returns the best path, or `None` if unrelated sequences of these lengths could score as much
    /// by chance.
    fn significant_path(&mut self, query: &[u8], band: &[band::Columns]) -> Option<Path> {
        // Each further match makes a score about e^0.9 times rarer (Karlin and Altschul, 1990).
        const NATS_PER_MATCH: f64 = 0.9;
        const CHANCE: f64 = 1e-3;
        // A very short reference could never reach that score, so it is enough to match this share
        // of its sites.
        const MOST_OF_REFERENCE: f64 = 0.6;
        let path = self.matrix.best_path(&self.profile, query, band)?;
        let cells = query.len() as f64 * self.reference.len() as f64;
        let matches = (cells / CHANCE).ln() / NATS_PER_MATCH;
        let least = matches.min(MOST_OF_REFERENCE * self.reference.len() as f64) * f64::from(MATCH);
        (f64::from(path.score) >= least).then_some(path)
    }

    fn write(&mut self, strands: [&[u8]; 2], strand: usize, path: &Path) -> Placement {
        let (mut compared, mut same) = (0u32, 0u32);
        for &(base, site) in &path.pairs {
            let (ours, theirs) = (strands[strand][base as usize], self.reference[site as usize]);
            self.row[site as usize] = ours;
            let definite = ours.is_power_of_two() & theirs.is_power_of_two();
            compared += u32::from(definite);
            same += u32::from(definite & (ours == theirs));
        }
        // The path runs backwards.
        let (query, last, first) =
            (strands[strand], path.pairs[0], path.pairs[path.pairs.len() - 1]);
        let span = last.0 - first.0 + 1;
        let before = count_definite(&query[..first.0 as usize]);
        let after = count_definite(&query[last.0 as usize + 1..]);
        let room_after = self.reference.len() - 1 - last.1 as usize;
        let stranded = before.min(first.1 as usize) + after.min(room_after);
        Placement {
            placed: 1.0,
            reversed: strand as f64,
            identity: f64::from(same) / f64::from(compared.max(1)),
            insertions: f64::from(span - path.pairs.len() as u32),
            clipped: (before + after) as f64,
            lost: stranded.max(self.count_moved(query, path)) as f64,
        }
    }

    /// Detects a part of the sequence that is out of order, as in a circular genome that starts
    /// elsewhere. It aligns the bases that `path` did not use, and counts those that land on gaps
    /// of `row`.
    fn count_moved(&mut self, query: &[u8], path: &Path) -> usize {
        if query.len().min(self.reference.len()) < path.pairs.len() + MIN_MOVED {
            return 0;
        }
        let mut unused = query.to_vec();
        path.pairs.iter().for_each(|&(base, _)| unused[base as usize] = 0);
        unused.retain(|&code| code != 0);
        let strands = [unused.as_slice(), &reverse_complement(&unused)];
        let Some((strand, second)) = self.by_seeds(strands) else { return 0 };
        let is_moved = |&&(base, site): &&(u32, u32)| {
            strands[strand][base as usize].is_power_of_two() && self.row[site as usize] == 0
        };
        second.pairs.iter().filter(is_moved).count()
    }
}

fn reverse_complement(codes: &[u8]) -> Vec<u8> {
    codes.iter().rev().map(|code| code.reverse_bits() >> 4).collect()
}

fn count_definite(codes: &[u8]) -> usize {
    codes.iter().filter(|code| code.is_power_of_two()).count()
}
