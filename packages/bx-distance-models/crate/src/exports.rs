//! The functions that the classes in src/kernel call. They take and return only numbers, so an
//! instance needs no generated glue code, and each job can have an instance of its own.
//!
//! Many of them return the address of a buffer. That address is valid only until the next call that
//! could resize the buffer.

use crate::align::{Aligner, Placement};
use crate::alleles::{self, cells::Cells};
use crate::ambiguity::{Ambiguity, Mode};
use crate::index::Index;
use crate::model::{Metric, Model};
use crate::pack::{LETTERS, Packer};
use crate::pair;
use crate::record::{Record, grow};
use crate::simd::V;
use crate::sites::Sites;
use crate::sparse::{Encoder, Sparse};
use crate::sweep::Sweep;
use crate::text::Text;
use flate2::write::MultiGzDecoder;
use std::cell::RefCell;
use std::io::Write;
use wasm_bindgen::prelude::wasm_bindgen;

#[derive(Default)]
struct State {
    input: Vec<u8>,
    gzip: Option<MultiGzDecoder<Vec<u8>>>,
    packer: Packer,
    /// The "first record" and the "second record" of the comments below. They are the last two that
    /// were packed, unless the caller has written others through `record`.
    packed: [Vec<V>; 2],
    letters: Vec<u8>,
    aligner: Aligner,
    placement: Placement,
    sites: Sites,
    cells: Cells,
    encoder: Encoder,
    index: Index,
    query: Vec<u32>,
    sweep: Sweep,
    text: Text,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

fn with<T>(action: impl FnOnce(&mut State) -> T) -> T {
    STATE.with_borrow_mut(action)
}

/// Discards any half-read input, and any index.
#[wasm_bindgen]
pub fn reset() {
    with(|state| {
        state.gzip = None;
        state.packer.reset();
        state.index = Index::default();
        state.cells = Cells::default();
    });
}

/// Sets how text is read, until the next `reset`.
#[wasm_bindgen]
pub fn configure(other_letters_as_n: bool, dots_match_first: bool) {
    with(|State { packer, .. }| {
        packer.other_letters_as_n = other_letters_as_n;
        packer.dots_match_first = dots_match_first;
    });
}

/// Returns where to write `size` bytes for `scan`, `inflate` or `add_label`.
#[wasm_bindgen]
pub fn input(size: usize) -> usize {
    with(|state| {
        grow(&mut state.input, size, 0);
        state.input.as_mut_ptr() as usize
    })
}

/// Decompresses `size` bytes of gzip input. A size of 0 ends the input. Returns the number of bytes
/// at `inflated`, or -1 if the data is damaged.
#[wasm_bindgen]
pub fn inflate(size: usize) -> i32 {
    with(|state| {
        let gzip = state.gzip.get_or_insert_with(|| MultiGzDecoder::new(Vec::new()));
        gzip.get_mut().clear();
        let result =
            if size == 0 { gzip.try_finish() } else { gzip.write_all(&state.input[..size]) };
        result.map_or(-1, |()| gzip.get_ref().len() as i32)
    })
}

#[wasm_bindgen]
pub fn inflated() -> usize {
    with(|state| state.gzip.as_ref().map_or(0, |gzip| gzip.get_ref().as_ptr() as usize))
}

/// Reads sites from the input, and returns the offset at which it stopped.
#[wasm_bindgen]
pub fn scan(from: usize, to: usize, layout: bool) -> usize {
    with(|state| from + state.packer.scan(&state.input[from..to], layout))
}

#[wasm_bindgen]
pub fn scanned_sites() -> usize {
    with(|state| state.packer.length)
}

#[wasm_bindgen]
pub fn line() -> f64 {
    with(|state| (state.packer.line_breaks + 1) as f64)
}

#[wasm_bindgen]
pub fn at_line_start() -> bool {
    with(|state| state.packer.at_line_start())
}

/// Packs the scanned sites, and returns the record's address.
#[wasm_bindgen]
pub fn pack() -> usize {
    with(|state| {
        state.packed.swap(0, 1);
        state.packer.finish(&mut state.packed[1]);
        state.packed[1].as_ptr() as usize
    })
}

/// Returns the `Dots` of the last record that was packed.
#[wasm_bindgen]
pub fn dots() -> u32 {
    with(|state| state.packer.dots as u32)
}

/// Returns how many of the letters E, F, I, L, P and Q the current sequence contains so far.
#[wasm_bindgen]
pub fn amino_acids() -> usize {
    with(|state| state.packer.amino_acids)
}

/// Returns where to write a record, as the first (0) or the second (1) of the pair.
#[wasm_bindgen]
pub fn record(slot: usize, blocks: usize) -> usize {
    with(|State { packed, .. }| {
        packed[slot].resize(Record::stride(blocks), V::ZERO);
        packed[slot].as_mut_ptr() as usize
    })
}

/// Returns the address of the first record's sites, as letters.
#[wasm_bindgen]
pub fn letters() -> usize {
    with(|State { packed, letters, .. }| {
        *letters = Record(&packed[0]).codes();
        letters.iter_mut().for_each(|code| *code = LETTERS[*code as usize % 16]);
        letters.as_ptr() as usize
    })
}

#[wasm_bindgen]
pub fn pair_looks_unaligned() -> bool {
    with(|State { packed: [first, second], .. }| {
        pair::looks_unaligned(Record(first), Record(second))
    })
}

/// Starts a selection of sites. Returns the address of a zeroed bit set, in which the caller sets a
/// bit for each site to keep.
#[wasm_bindgen]
pub fn start_sites(blocks: usize) -> usize {
    with(|State { sites, .. }| {
        sites.start(blocks);
        sites.chosen.as_mut_ptr() as usize
    })
}

/// Returns the number of sites that `cut` will keep.
#[wasm_bindgen]
pub fn plan_cut() -> usize {
    with(|state| state.sites.plan_cut())
}

/// Returns the address of the first record, cut down to the chosen sites.
#[wasm_bindgen]
pub fn cut() -> usize {
    with(|State { sites, packed: [first, second], .. }| {
        sites.cut(Record(first), second);
        second.as_ptr() as usize
    })
}

fn without_gaps(record: &[V]) -> Vec<u8> {
    let mut codes = Record(record).codes();
    codes.retain(|&code| code != 0);
    codes
}

/// Sets the reference for `align` to the first record, without its gaps.
#[wasm_bindgen]
pub fn set_reference() {
    with(|state| state.aligner.set_reference(without_gaps(&state.packed[0])));
}

/// Aligns the first record, and returns the address of its `Placement`. The next call to `pack`
/// returns the aligned sequence.
#[wasm_bindgen]
pub fn align() -> usize {
    with(|state| {
        state.placement = state.aligner.align(&without_gaps(&state.packed[0]));
        state.packer.set_codes(&state.aligner.row);
        &raw const state.placement as usize
    })
}

/// The distance between the last two records packed.
#[wasm_bindgen]
pub fn pair_distance(metric: usize) -> f64 {
    with(|State { packed: [first, second], .. }| {
        let metric = Metric::ALL[metric];
        let tally = pair::tally(Record(first), Record(second), metric.needs_bases());
        Model { metric, ..Model::default() }.distance(tally)
    })
}

/// Starts a band, and returns the address to write its rows to. A `gamma` of 0 means no gamma
/// correction.
#[wasm_bindgen]
#[allow(clippy::too_many_arguments)]
pub fn start_band(
    rows: usize,
    stride: usize,
    has_alleles: bool,
    levels: usize,
    metric: usize,
    gamma: f64,
    min_overlap: f64,
    ambiguity: usize,
    max_ambiguity: f64,
) -> usize {
    with(|State { sweep, .. }| {
        let gamma = (gamma > 0.0).then_some(gamma);
        let model = Model { metric: Metric::ALL[metric], gamma, min_overlap };
        sweep.has_alleles = has_alleles;
        sweep.start(
            rows,
            stride,
            levels,
            model,
            Ambiguity::new(Mode::ALL[ambiguity], max_ambiguity),
        );
        sweep.rows.vectors.as_mut_ptr() as usize
    })
}

/// Returns where to write each row's threshold.
#[wasm_bindgen]
pub fn thresholds(level: usize) -> usize {
    with(|state| state.sweep.levels[level].thresholds.as_mut_ptr() as usize)
}

/// Returns where to write each row's group.
#[wasm_bindgen]
pub fn row_groups(level: usize) -> usize {
    with(|state| state.sweep.levels[level].row_groups.as_mut_ptr() as usize)
}

/// Returns where to write the group of each of the page's columns.
#[wasm_bindgen]
pub fn column_groups(level: usize) -> usize {
    with(|state| state.sweep.levels[level].column_groups.as_mut_ptr() as usize)
}

/// Returns where to write the next page of columns, before `turn_page`.
#[wasm_bindgen]
pub fn page(columns: usize) -> usize {
    with(|State { sweep, .. }| {
        sweep.columns.resize(columns, sweep.rows.stride());
        sweep.columns.vectors.as_mut_ptr() as usize
    })
}

#[wasm_bindgen]
pub fn turn_page() {
    with(|state| state.sweep.turn_page());
}

/// Returns the address of 128 distances for each row.
#[wasm_bindgen]
pub fn measure(from: usize, to: usize, diagonal: isize) -> usize {
    with(|State { sweep, .. }| {
        sweep.measure(from..to, diagonal);
        sweep.tile.as_ptr() as usize
    })
}

/// Returns the number of `hits`.
#[wasm_bindgen]
pub fn search(from: usize, to: usize, diagonal: isize) -> usize {
    with(|State { sweep, .. }| {
        sweep.search(from..to, diagonal);
        sweep.hits.len()
    })
}

#[wasm_bindgen]
pub fn hits() -> usize {
    with(|state| state.sweep.hits.as_ptr() as usize)
}

/// Makes the first record the reference for `encode`.
#[wasm_bindgen]
pub fn start_encoding() {
    with(|state| state.encoder.reference.clone_from(&state.packed[0]));
}

/// Encodes the second record as a sparse record, and returns its address.
#[wasm_bindgen]
pub fn encode() -> usize {
    with(|State { encoder, packed, .. }| {
        encoder.encode(Record(&packed[1]));
        encoder.words.as_ptr() as usize
    })
}

/// Starts an index, with the first record as its reference. Returns the address to write the sparse
/// records to.
#[wasm_bindgen]
pub fn start_index(count: usize, words: usize, min_overlap: f64) -> usize {
    with(|State { index, packed, .. }| {
        *index = Index::default();
        *index = Index::new(Record(&packed[0]), count, words, min_overlap);
        index.lists.words.as_mut_ptr() as usize
    })
}

#[wasm_bindgen]
pub fn index_note(from: usize, to: usize) {
    with(|state| state.index.lists.note(from..to));
}

#[wasm_bindgen]
pub fn index_fill(from: usize, to: usize) {
    with(|state| state.index.lists.fill(from..to));
}

#[wasm_bindgen]
pub fn index_level(threshold: f64, members: u32) {
    with(|state| state.index.add_level(threshold, members));
}

/// Returns where to write the sparse record for `index_search`.
#[wasm_bindgen]
pub fn index_query(words: usize) -> usize {
    with(|State { query, .. }| {
        grow(query, words, 0);
        query.as_mut_ptr() as usize
    })
}

/// Returns the number of `index_hits`.
#[wasm_bindgen]
pub fn index_search(row: u32, from: u32, to: u32) -> usize {
    with(|State { index, query, .. }| {
        index.hits.clear();
        index.search(row, Sparse::new(query), from..to);
        index.hits.len()
    })
}

#[wasm_bindgen]
pub fn index_hits() -> usize {
    with(|state| state.index.hits.as_ptr() as usize)
}

#[wasm_bindgen]
pub fn index_work() -> f64 {
    with(|state| state.index.work)
}

/// Starts an allele table. Returns the address to write each column's locus to.
#[wasm_bindgen]
pub fn start_cells(columns: usize, loci: usize) -> usize {
    with(|State { cells, .. }| {
        *cells = Cells::new(columns, loci);
        cells.loci.as_mut_ptr() as usize
    })
}

/// Reads `size` bytes of input as a line, and returns its number of cells.
#[wasm_bindgen]
pub fn read_cells(size: usize, separator: u8) -> usize {
    with(|state| state.cells.read(&state.input[..size], separator))
}

#[wasm_bindgen]
pub fn unknown_cell_count() -> usize {
    with(|state| state.cells.unknown.len())
}

#[wasm_bindgen]
pub fn unknown_cells() -> usize {
    with(|state| state.cells.unknown.as_ptr() as usize)
}

#[wasm_bindgen]
pub fn learn_cell(start: usize, end: usize, locus: u32, number: u32) {
    with(|state| state.cells.learn(&state.input[start..end], locus, number));
}

/// The address of each locus' allele number, for `pack_profile`.
#[wasm_bindgen]
pub fn allele_numbers() -> usize {
    with(|state| state.cells.numbers.as_mut_ptr() as usize)
}

/// Returns the address of the record.
#[wasm_bindgen]
pub fn pack_profile() -> usize {
    with(|State { cells, packed, .. }| {
        alleles::pack(&cells.numbers, &mut packed[1]);
        packed[1].as_ptr() as usize
    })
}

/// Discards the labels. `reset` keeps them, so that jobs can run while a table is being written.
#[wasm_bindgen]
pub fn start_text() {
    with(|state| state.text = Text::default());
}

/// Makes `size` bytes of input the next label. Labels are numbered from 0.
#[wasm_bindgen]
pub fn add_label(size: usize) {
    with(|state| state.text.add_label(&state.input[..size]));
}

/// Returns where to write the distances for `write_rows` or `write_pairs`.
#[wasm_bindgen]
pub fn text_distances(count: usize) -> usize {
    with(|State { text, .. }| {
        text.distances.resize(count, 0.0);
        text.distances.as_mut_ptr() as usize
    })
}

/// Returns where to write the label of each distance's source, and then of each one's target.
#[wasm_bindgen]
pub fn text_pairs() -> usize {
    with(|State { text, .. }| {
        text.pairs.resize(2 * text.distances.len(), 0);
        text.pairs.as_mut_ptr() as usize
    })
}

/// Returns the number of bytes at `text`.
#[wasm_bindgen]
pub fn write_rows(
    from: usize,
    to: usize,
    first_label: usize,
    width: usize,
    separator: u8,
) -> usize {
    with(|state| state.text.write_rows(from..to, first_label, width, separator))
}

/// Returns the number of bytes at `text`.
#[wasm_bindgen]
pub fn write_pairs(json: bool) -> usize {
    with(|state| state.text.write_pairs(json))
}

#[wasm_bindgen]
pub fn text() -> usize {
    with(|state| state.text.bytes.as_ptr() as usize)
}
