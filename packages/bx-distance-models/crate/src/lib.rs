//! Distances between aligned nucleotide sequences, counted on bit planes.
//!
//! `pack` turns text into records. `pair` tallies two records, 128 sites at a time. `panel` and
//! `edits` tally one record against 128 others at once. `model` turns tallies into distances, and
//! `sweep` chooses among these for a band of the distance matrix. `align` places an unaligned
//! sequence on a reference, `sites` cuts records down, and `text` writes tables of distances.
//! `sparse` keeps a near-identical genome as its differences, and `index` searches among those.
//! `alleles` reads and compares allele profiles, for the same `sweep`.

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
