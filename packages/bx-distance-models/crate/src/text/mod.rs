//! Writes tables of distances as text. The caller formats each id, and passes it in as a label.

pub mod number;

use crate::record::grow;
use core::ops::Range;
use number::ROOM;

/// A label of up to this many bytes is copied as a fixed-size piece. A copy of variable size is a
/// call out of wasm, which is slow.
const SHORT_LABEL: usize = 32;

struct Label {
    start: [u8; SHORT_LABEL],
    whole: Vec<u8>,
}

impl Label {
    #[inline(always)]
    fn write(&self, out: &mut [u8]) -> usize {
        if self.whole.len() <= SHORT_LABEL {
            out[..SHORT_LABEL].copy_from_slice(&self.start);
        } else {
            out[..self.whole.len()].copy_from_slice(&self.whole);
        }
        self.whole.len()
    }
}

#[derive(Default)]
pub struct Text {
    labels: Vec<Label>,
    longest_label: usize,
    pub distances: Vec<f64>,
    /// For `write_pairs`: the label of each pair's source, and then of each pair's target.
    pub pairs: Vec<u32>,
    pub bytes: Vec<u8>,
}

#[inline(always)]
fn write_number(number: f64, out: &mut [u8]) -> usize {
    number::write(number, out.first_chunk_mut().expect("room was made for every number"))
}

impl Text {
    pub fn add_label(&mut self, label: &[u8]) {
        let start = core::array::from_fn(|at| label.get(at).copied().unwrap_or(0));
        self.labels.push(Label { start, whole: label.to_vec() });
        self.longest_label = self.longest_label.max(label.len());
    }

    /// Writes one line for each row: its label, and then its `width` distances. Returns the number
    /// of bytes written.
    pub fn write_rows(
        &mut self,
        rows: Range<usize>,
        first_label: usize,
        width: usize,
        separator: u8,
    ) -> usize {
        let rows = self.distances[rows.start * width..rows.end * width].chunks(width);
        let line = self.longest_label + SHORT_LABEL + width * (1 + ROOM);
        grow(&mut self.bytes, rows.len() * line, 0);
        let (out, mut at) = (self.bytes.as_mut_slice(), 0);
        for (row, label) in rows.zip(&self.labels[first_label..]) {
            at += label.write(&mut out[at..]);
            for &distance in row {
                let cell = &mut out[at..at + 1 + ROOM];
                cell[0] = separator;
                at += 1 + write_number(distance, &mut cell[1..]);
            }
            out[at] = b'\n';
            at += 1;
        }
        at
    }

    /// Writes each distance after its two labels, and ends its line or its JSON object.
    pub fn write_pairs(&mut self, json: bool) -> usize {
        let line = 2 * (self.longest_label + SHORT_LABEL) + ROOM;
        grow(&mut self.bytes, self.distances.len() * line, 0);
        let (sources, targets) = self.pairs.split_at(self.distances.len());
        let (out, mut at) = (self.bytes.as_mut_slice(), 0);
        for ((&source, &target), &distance) in sources.iter().zip(targets).zip(&self.distances) {
            at += self.labels[source as usize].write(&mut out[at..]);
            at += self.labels[target as usize].write(&mut out[at..]);
            if json && !distance.is_finite() {
                out[at..at + 4].copy_from_slice(b"null");
                at += 4;
            } else {
                at += write_number(distance, &mut out[at..]);
            }
            out[at] = if json { b'}' } else { b'\n' };
            at += 1;
        }
        at
    }
}
