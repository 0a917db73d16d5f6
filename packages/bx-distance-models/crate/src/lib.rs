//! Computes distances between aligned nucleotide sequences, and between allele profiles.
//!
//! The comments in this crate use these terms:
//!
//! - A site is one position of an alignment. A base is definite if it is A, C, G or T.
//! - A record is one packed sequence. It consists of blocks of 128 sites, and each block has one
//!   bit plane for each base. See `record`.
//! - Rows and columns are those of the distance matrix, so each of them is a sample.
//! - A band is a range of rows. A page is a range of up to 128 columns.
//! - A tally contains the counts from which a model computes the distance of one pair.
//! - A hit is a pair whose distance is within a search's threshold.
//!
//! `pack` turns text into records, and `sweep` compares a band with one page at a time. To do so,
//! it tallies either one pair at a time (`pair`) or one row against a whole page (`panel` and
//! `edits`). `model` turns the tallies into distances, and `text` writes them as a table.
//!
//! `sparse` stores a near-identical genome as its differences from a reference, and `index`
//! searches such genomes. `alleles` reads and compares allele profiles. `align` aligns a sequence
//! to a reference, and `sites` removes sites from records.

mod align;
mod alleles;
mod ambiguity;
mod edits;
pub mod exports;
mod index;
mod mixtures;
mod model;
mod pack;
mod pair;
mod panel;
mod record;
mod simd;
mod sites;
mod sparse;
mod sweep;
mod text;
mod varying;

#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

#[cfg(test)]
mod tests;
