//! Turns tallies into distances. The formulas have no branches, so that they compile to SIMD. They
//! divide last, so that rounding cannot make the distance of an exactly saturated pair finite.

use core::array::from_fn;
use core::f64::consts::{FRAC_1_SQRT_2, LN_2};
use core::ops::Range;

/// How many pairs are tallied and evaluated together.
pub const LANES: usize = 128;

/// The counts for one pair: sites compared, A-G differences, C-T differences and transversions.
/// Then come the numbers of A, C, G and T in both sequences at the compared sites.
pub type Tally = [f64; 8];
pub type Tallies = [[f64; LANES]; 8];
pub const SITES: usize = 0;
pub const BASES: usize = 4;

/// Returns the field of a tally that counts a difference between the bases `x` and `y`, or `None`
/// if they are equal.
pub const fn difference(x: usize, y: usize) -> Option<usize> {
    match x ^ y {
        0 => None,
        2 => Some(1 + x % 2),
        _ => Some(3),
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Metric {
    #[default]
    Snps,
    Transitions,
    Transversions,
    P,
    Jc69,
    K2p,
    Tn92,
    Tn93,
    Sites,
}

impl Metric {
    /// The order must match the numbers of `METRICS` in src/options.ts.
    pub const ALL: [Metric; 9] = {
        use Metric::*;
        [Snps, Transitions, Transversions, P, Jc69, K2p, Tn92, Tn93, Sites]
    };

    pub fn needs_bases(self) -> bool {
        matches!(self, Metric::Tn92 | Metric::Tn93)
    }

    /// Returns the most differences that a pair can have and still be within `distance`, if at most
    /// `sites` sites are compared. The bound is valid because every model's distance, with or
    /// without gamma, is at least the share of sites that differ.
    pub fn max_differences(self, distance: f64, sites: u32) -> i32 {
        match self {
            Metric::Snps => distance as i32,
            Metric::Transitions | Metric::Transversions | Metric::Sites => i32::MAX,
            _ => (distance * f64::from(sites) * (1.0 + 1e-9)) as i32,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Model {
    pub metric: Metric,
    pub gamma: Option<f64>,
    pub min_overlap: f64,
}

impl Model {
    pub fn distance(self, tally: Tally) -> f64 {
        let mut distance = [0.0];
        self.distances(&tally.map(|value| [value]), 0..1, &mut distance);
        distance[0]
    }

    pub fn distances<const N: usize>(
        self,
        tallies: &[[f64; N]; 8],
        lanes: Range<usize>,
        out: &mut [f64; N],
    ) {
        match self.gamma {
            None => self.evaluate(tallies, lanes, out, minus_ln),
            Some(alpha) => self.evaluate(tallies, lanes, out, |w| with_gamma(w, alpha)),
        }
    }

    fn evaluate<const N: usize>(
        self,
        tallies: &[[f64; N]; 8],
        lanes: Range<usize>,
        out: &mut [f64; N],
        f: impl Fn(f64) -> f64 + Copy,
    ) {
        macro_rules! each {
            ($tally:pat => $distance:expr) => {
                for lane in lanes.start..lanes.end.min(N) {
                    let tally: Tally = from_fn(|field| tallies[field][lane]);
                    let $tally = tally;
                    let distance = $distance;
                    // Adding 0 turns -0 into 0.
                    out[lane] =
                        if tally[SITES] < self.min_overlap { f64::NAN } else { distance + 0.0 };
                }
            };
        }
        match self.metric {
            Metric::Snps => each!([_, ag, ct, tv, ..] => ag + ct + tv),
            Metric::Transitions => each!([_, ag, ct, ..] => ag + ct),
            Metric::Transversions => each!([_, _, _, tv, ..] => tv),
            Metric::Sites => each!([n, ..] => n),
            Metric::P => each!([n, ag, ct, tv, ..] => (ag + ct + tv) / n),
            Metric::Jc69 => each!(tally => weigh(jc69(tally), tally, f)),
            Metric::K2p => each!(tally => weigh(k2p(tally), tally, f)),
            Metric::Tn92 => each!(tally => weigh(tn92(tally), tally, f)),
            Metric::Tn93 => each!(tally => weigh(tn93(tally), tally, f)),
        }
    }
}

/// A model's distance is the sum of `-k ln w` over its terms `(k, w)`.
type Term = (f64, f64);

#[inline(always)]
fn weigh<const N: usize>(terms: [Term; N], tally: Tally, f: impl Fn(f64) -> f64) -> f64 {
    // Fractions of ambiguous sites are rounded, so a `w` that is truly 0 can be slightly more.
    const SATURATED: f64 = 1e-14;
    let mut sum = 0.0;
    for (k, w) in terms {
        let term = k * f(w);
        sum += if w > SATURATED { term } else { f64::INFINITY };
    }
    if tally[SITES] > 0.0 { sum } else { f64::NAN }
}

#[inline(always)]
fn jc69([n, ag, ct, tv, ..]: Tally) -> [Term; 1] {
    [(0.75, (3.0 * n - 4.0 * (ag + ct + tv)) / (3.0 * n))]
}

#[inline(always)]
fn k2p([n, ag, ct, tv, ..]: Tally) -> [Term; 2] {
    [(0.5, (n - 2.0 * (ag + ct) - tv) / n), (0.25, (n - 2.0 * tv) / n)]
}

#[inline(always)]
fn tn92([n, ag, ct, tv, a, c, g, t]: Tally) -> [Term; 2] {
    let (product, scale) = ((g + c) * (a + t), 2.0 * n * n);
    let h = product / scale;
    let w = ((n - tv) * product - (ag + ct) * scale) / (n * product);
    [(h, if h > 0.0 { w } else { 1.0 }), (0.5 * (1.0 - h), (n - 2.0 * tv) / n)]
}

#[inline(always)]
fn tn93([n, ag, ct, tv, a, c, g, t]: Tally) -> [Term; 3] {
    let (r, y) = (a + g, c + t);
    let (k1, k2) = (a * g / (r * n), c * t / (y * n));
    let k3 = (r * y - (k1 * y + k2 * r) * n) / (2.0 * n * n);
    // TN93 is undefined if the pair lacks one of the four bases. Use K2P's terms in that case.
    let full = a * c * g * t > 0.0;
    let pick = |tn93: f64, k2p: f64| if full { tn93 } else { k2p };
    let w1 = pick(a * g * (r - tv) - ag * r * r, n - 2.0 * (ag + ct) - tv) / pick(a * g * r, n);
    let w2 = pick(c * t * (y - tv) - ct * y * y, 1.0) / pick(c * t * y, 1.0);
    let w3 = pick(r * y - 2.0 * n * tv, n - 2.0 * tv) / pick(r * y, n);
    [(pick(k1, 0.5), w1), (pick(k2, 0.0), w2), (pick(k3, 0.25), w3)]
}

#[inline(never)]
fn with_gamma(w: f64, alpha: f64) -> f64 {
    alpha * (minus_ln(w) / alpha).exp_m1()
}

/// Returns `-ln w` for a positive, normal `w`, accurate to a few units in the last place. Unlike
/// `f64::ln`, it compiles to SIMD.
#[inline(always)]
pub fn minus_ln(w: f64) -> f64 {
    const TWO_52: f64 = (1u64 << 52) as f64;
    // w = m 2^e, with m between the square roots of 1/2 and 2.
    let shifted = w.to_bits().wrapping_add(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let e = f64::from_bits(shifted >> 52 | TWO_52.to_bits()) - (TWO_52 + 1023.0);
    let m = f64::from_bits((shifted & ((1 << 52) - 1)) + FRAC_1_SQRT_2.to_bits());
    // ln m = 2 (s + s^3/3 + s^5/5 + ...), and s^2 < 0.03. Grouped for short dependency chains.
    let s = (m - 1.0) / (m + 1.0);
    let z = s * s;
    let (z2, two) = (z * z, |odd: f64| 2.0 / odd + z * (2.0 / (odd + 2.0)));
    let z4 = z2 * z2;
    let tail = two(3.0) + z2 * two(7.0) + z4 * (two(11.0) + z2 * two(15.0) + z4 * two(19.0));
    -(e * LN_2 + (2.0 * s + s * z * tail))
}
