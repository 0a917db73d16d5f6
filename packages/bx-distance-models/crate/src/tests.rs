use crate::ambiguity::{Ambiguity, Mode};
use crate::model::{Metric, Model, Tally, minus_ln};
use crate::pack::Packer;
use crate::pair;
use crate::record::Record;
use crate::simd::V;
use crate::sweep::Sweep;
use crate::text::number;

fn pack(text: &[u8]) -> Vec<V> {
    let (mut packer, mut record) = (Packer::default(), Vec::new());
    assert_eq!(packer.scan(text, false), text.len());
    packer.finish(&mut record);
    record
}

fn relatives(count: usize, sites: usize) -> Vec<Vec<u8>> {
    let mut state = 1u32;
    let mut site = |index: usize| {
        state = state.wrapping_mul(1664525).wrapping_add(1013904223);
        *b"ACGTRYBN-".get(state as usize >> 26).unwrap_or(&b"ACGT"[index % 4])
    };
    (0..count).map(|_| (0..sites).map(&mut site).collect()).collect()
}

fn scalar_tally(first: &[u8], second: &[u8]) -> Tally {
    let base = |letter| b"ACGT".iter().position(|base| base == letter);
    let mut tally = [0.0; 8];
    for (x, y) in first.iter().zip(second).filter_map(|(x, y)| base(x).zip(base(y))) {
        let difference = match (x.min(y), x.max(y)) {
            (0, 2) => Some(1),
            (1, 3) => Some(2),
            _ => (x != y).then_some(3),
        };
        [0, 4 + x, 4 + y].into_iter().chain(difference).for_each(|field| tally[field] += 1.0);
    }
    tally
}

#[test]
fn only_iupac_bytes_are_sites_wherever_they_fall_in_a_vector() {
    for byte in 0..=255u8 {
        let valid = b"ACGTURYSWKMBDHVNX?-.~".contains(&byte.to_ascii_uppercase());
        for at in 0..300 {
            let mut text = [b'A'; 300];
            text[at] = byte;
            assert_eq!(Packer::default().scan(&text, false), if valid { 300 } else { at });
        }
    }
}

#[test]
fn a_line_break_split_between_chunks_counts_once() {
    let mut packer = Packer::default();
    for chunk in ["AC\r", "\nG T\rA\n\n"] {
        packer.scan(chunk.as_bytes(), true);
    }
    assert_eq!((packer.length, packer.line_breaks), (5, 4));
}

#[test]
fn the_logarithm_is_the_standard_one() {
    for step in 0..100_000 {
        let w = 0.9997f64.powi(step);
        assert!((minus_ln(w) + w.ln()).abs() <= 4.0 * f64::EPSILON * w.ln().abs(), "at {w}");
    }
}

#[test]
fn pairs_and_panels_give_the_scalar_distances() {
    let sequences = relatives(40, 2000);
    let records: Vec<Vec<V>> = sequences.iter().map(|text| pack(text)).collect();
    for metric in Metric::ALL {
        let model = Model { metric, ..Model::default() };
        let mut sweep = Sweep::default();
        sweep.start(40, Record::stride(16), 1, model, Ambiguity::new(Mode::Skip, 1.0));
        sweep.columns.resize(40, Record::stride(16));
        sweep.rows.vectors = records.concat();
        sweep.columns.vectors = records.concat();
        sweep.turn_page();
        sweep.measure(0..40, 1);
        for (i, j) in (0..40).flat_map(|i| (i + 1..40).map(move |j| (i, j))) {
            let tally = scalar_tally(&sequences[i], &sequences[j]);
            assert_eq!(pair::tally(Record(&records[i]), Record(&records[j]), true), tally);
            assert_eq!(sweep.tile[i][j], model.distance(tally));
        }
    }
}

#[test]
fn the_shortcuts_write_numbers_as_the_general_method_does() {
    let check = |number: f64| {
        let mut out = [0; number::ROOM];
        let length = number::write(number, &mut out);
        assert_eq!(str::from_utf8(&out[..length]).unwrap(), ryu_js::Buffer::new().format(number));
    };
    let mut state = 1u64;
    for step in 0..500_000u32 {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let exponent = u64::from(1000 + step % 25) << 52;
        check(f64::from_bits(exponent | state >> 12));
        // With few bits, a number can lie exactly between two decimals.
        check(f64::from_bits(exponent | state >> 12 & u64::MAX << (step % 53)));
        check(f64::from(step) / 10f64.powi(step as i32 % 12));
        check((state >> (37 + step % 27)) as f64);
    }
    for number in (-25..30).flat_map(|power| [2f64.powi(power), 10f64.powi(power)]) {
        [number.next_down(), number, number.next_up(), -number].into_iter().for_each(check);
    }
    [0.0, f64::NAN, f64::INFINITY, 99_999_999.0].into_iter().for_each(check);
}
