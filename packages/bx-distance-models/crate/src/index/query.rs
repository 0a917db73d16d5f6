//! Counts the SNPs between one row and any column exactly, without expanding their sparse records.

use crate::record::Record;
use crate::sparse::Sparse;

/// The row has one entry for each site. Its low four bits mark the bases that would count as a
/// difference there.
const ALL_BASES: u8 = 0x0f;
/// This bit marks a site at which the row has a substitution.
const SUBSTITUTED: u8 = 0x10;

#[derive(Default)]
pub struct Query {
    /// The entries of a row that equals the reference.
    plain: Vec<u8>,
    entries: Vec<u8>,
}

impl Query {
    pub fn new(reference: Record) -> Query {
        let plain: Vec<u8> = reference.codes().iter().map(|code| code ^ ALL_BASES).collect();
        Query { entries: plain.clone(), plain }
    }

    pub fn load(&mut self, row: Sparse) {
        for &substitution in row.substitutions {
            let others = ALL_BASES ^ 1 << (substitution & 3);
            self.entries[substitution as usize >> 2] = SUBSTITUTED | others;
        }
        for (start, end) in row.missing() {
            self.entries[start as usize..end as usize].fill(0);
        }
    }

    pub fn unload(&mut self, row: Sparse) {
        for &substitution in row.substitutions {
            self.entries[substitution as usize >> 2] = self.plain[substitution as usize >> 2];
        }
        for (start, end) in row.missing() {
            let sites = start as usize..end as usize;
            self.entries[sites.clone()].copy_from_slice(&self.plain[sites]);
        }
    }

    /// Returns the column's distance from the loaded row, or `None` if it is above `most`.
    #[inline(always)]
    pub fn distance(&self, row: Sparse, column: Sparse, most: u32) -> Option<u32> {
        let (mut differences, mut shared_sites) = (0, 0);
        for some in column.substitutions.chunks(8) {
            for &substitution in some {
                let entry = u32::from(self.entries[substitution as usize >> 2]);
                differences += entry >> (substitution & 3) & 1;
                shared_sites += entry / u32::from(SUBSTITUTED);
            }
            if differences > most {
                return None;
            }
        }
        // At the row's other substitutions, the column has either the reference's base, which is a
        // difference, or no definite base, which is not.
        differences += row.substitutions.len() as u32 - shared_sites;
        if row.substitutions.len() as u32 > shared_sites {
            differences -= count_hidden(row, column);
        }
        (differences <= most).then_some(differences)
    }

    /// Whether both have a definite base at `least` sites or more.
    #[inline(always)]
    pub fn overlaps(&self, row: Sparse, column: Sparse, least: f64) -> bool {
        let surely =
            f64::from(row.definite_bases + column.definite_bases) - self.plain.len() as f64;
        surely >= least || surely + f64::from(count_missing_in_both(row, column)) >= least
    }
}

/// How many of the row's substitutions are at sites where the column has no definite base.
#[inline(always)]
fn count_hidden(row: Sparse, column: Sparse) -> u32 {
    let (mut left, mut hidden) = (row.substitutions, 0);
    for (start, end) in column.missing() {
        left = &left[left.partition_point(|&one| one >> 2 < start)..];
        hidden += left.iter().take_while(|&&one| one >> 2 < end).count();
    }
    hidden as u32
}

fn count_missing_in_both(row: Sparse, column: Sparse) -> u32 {
    let (mut ours, mut theirs) = (row.missing().peekable(), column.missing().peekable());
    let mut both = 0;
    while let (Some(&(a, a_end)), Some(&(b, b_end))) = (ours.peek(), theirs.peek()) {
        both += a_end.min(b_end).saturating_sub(a.max(b));
        if a_end < b_end {
            ours.next();
        } else {
            theirs.next();
        }
    }
    both
}
