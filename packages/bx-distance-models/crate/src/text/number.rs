//! Formats numbers as JavaScript does, with the fewest digits that parse back to the same double.

use core::f64::consts::LOG10_2;

/// The size of the output buffer. It is larger than any number, so that digits can be stored eight
/// at a time.
pub const ROOM: usize = 32;

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
const EIGHT_DIGITS: u64 = 100_000_000;
/// A binade is the range between two powers of two. `fraction` handles the 19 binades below 1. The
/// next one includes numbers below 1e-6, which JavaScript writes with an exponent.
const BINADES: usize = 19;
const LEAST_FRACTION: f64 = 1.0 / (1 << BINADES) as f64;

const TWO_52: f64 = (1u64 << 52) as f64;

/// For each whole number below 1,000: its digits in the low bytes, and how many there are in the
/// top byte.
static SMALL_COUNTS: [u32; 1000] = {
    let mut entries = [0; 1000];
    let mut count = 0;
    while count < entries.len() {
        let digit = (b'0' + (count % 10) as u8) as u32;
        let start = if count < 10 { 0 } else { entries[count / 10] };
        entries[count] = start + (digit << (8 * (start >> 24))) + (1 << 24);
        count += 1;
    }
    entries
};

/// Writes a number, and returns its length in bytes. Nearly all distances are whole numbers or
/// fractions below 1, so those have fast paths. The general method is slow, because it needs
/// 128-bit products and wasm has no instruction for them.
#[inline(always)]
pub fn write(number: f64, out: &mut [u8; ROOM]) -> usize {
    // Adding 2^52 puts a whole number in the low bits, and is faster than a conversion.
    let shifted = number + TWO_52;
    let count = shifted.to_bits().wrapping_sub(TWO_52.to_bits());
    let is_whole = shifted - TWO_52 == number;
    if is_whole && count < SMALL_COUNTS.len() as u64 {
        let entry = SMALL_COUNTS[count as usize];
        out[..4].copy_from_slice(&entry.to_le_bytes());
        return entry as usize >> 24;
    }
    if (LEAST_FRACTION..1.0).contains(&number) {
        return fraction(number, out);
    }
    if is_whole && count < EIGHT_DIGITS { whole(count, out) } else { any(number, out) }
}

#[inline(never)]
fn any(number: f64, out: &mut [u8; ROOM]) -> usize {
    let mut buffer = ryu_js::Buffer::new();
    let text = buffer.format(number);
    out[..text.len()].copy_from_slice(text.as_bytes());
    text.len()
}

/// The digits of a number below 10^8, one in each byte, with the first in the lowest.
#[inline(always)]
fn digits(number: u64) -> u64 {
    // Each step splits every group of digits in two. A multiplication and a shift replace the
    // division.
    let high = (number * 109_951_163) >> 40;
    let fours = high | (number - high * 10_000) << 32;
    let high = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let twos = high | (fours - high * 100) << 16;
    let high = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    high | (twos - high * 10) << 8
}

#[inline(always)]
fn store(digits: u64, out: &mut [u8]) {
    out[..8].copy_from_slice(&(digits | ZEROS).to_le_bytes());
}

#[inline(always)]
fn whole(number: u64, out: &mut [u8; ROOM]) -> usize {
    let digits = digits(number);
    // The last digit stays, even if it is 0.
    let padding = (digits | 1 << 56).trailing_zeros() / 8;
    store(digits >> (8 * padding), out);
    8 - padding as usize
}

/// The fewest decimal places that distinguish all the doubles of one binade, and 5 and 10 to that
/// power.
#[derive(Clone, Copy)]
struct Scale {
    places: u32,
    power_of_five: u64,
    power_of_ten: f64,
}

static SCALES: [Scale; BINADES] = {
    let mut scales = [Scale { places: 0, power_of_five: 0, power_of_ten: 0.0 }; BINADES];
    let mut binade = 0;
    while binade < BINADES {
        let places = ((53 + binade) as f64 * LOG10_2) as u32 + 1;
        let (power_of_five, power_of_ten) = (5u64.pow(places), 10u128.pow(places) as f64);
        scales[binade] = Scale { places, power_of_five, power_of_ten };
        binade += 1;
    }
    scales
};

/// The shortest decimal that reads back as `number`, as a count of units of 10^-places.
#[inline(always)]
fn shortest(number: f64) -> (u64, usize) {
    let binade = 1022 - (number.to_bits() >> 52) as u32;
    let mantissa = number.to_bits() & ((1 << 52) - 1) | 1 << 52;
    let Scale { places, power_of_five, power_of_ten } = SCALES[binade as usize];

    // In units, the number is exactly `mantissa * power_of_five / 2^shift`. A floating-point
    // product is off by only a few units, so the low 64 bits of the exact one can correct it.
    let shift = 53 + binade - places;
    let estimate = (number * power_of_ten) as i64 as u64;
    let error = mantissa.wrapping_mul(power_of_five).wrapping_sub(estimate << shift) as i64;
    let units = estimate.wrapping_add_signed(error >> shift);
    let rest = error as u64 & ((1 << shift) - 1);

    // Neighbouring doubles are `power_of_five / 2^shift` apart, which is from 1 to 10 units. So at
    // most one multiple of ten parses back to this double, and it saves a digit. If there is none,
    // use the nearest unit.
    let last_digit = units % 10;
    let above_ten = (last_digit << shift) + rest;
    let reach = power_of_five / 2;
    let nearest = units + u64::from(rest + units % 2 > 1 << (shift - 1));
    let or_up = if (10 << shift) - above_ten <= reach { units - last_digit + 10 } else { nearest };
    (if above_ten <= reach { units - last_digit } else { or_up }, places as usize)
}

#[inline(always)]
fn fraction(number: f64, out: &mut [u8; ROOM]) -> usize {
    // There are from 16 to 22 places, and at most 17 of them are not padding.
    let (units, places) = shortest(number);
    let (high, low) = (units / EIGHT_DIGITS, digits(units % EIGHT_DIGITS));
    let (top, middle) = (high as u32 / EIGHT_DIGITS as u32, high as u32 % EIGHT_DIGITS as u32);
    let middle = digits(u64::from(middle));
    let end = 2 + places.clamp(16, 22);
    store(0, out);
    out[end - 17] = b'0' + top as u8;
    out[1] = b'.';
    store(middle, &mut out[end - 16..]);
    store(low, &mut out[end - 8..]);
    let zero_bits = if low == 0 { 64 + middle.leading_zeros() } else { low.leading_zeros() };
    end - zero_bits as usize / 8
}
