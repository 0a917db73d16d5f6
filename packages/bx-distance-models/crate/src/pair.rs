//! The tally of one pair, over the sites where both have A, C, G or T.

use crate::model::Tally;
use crate::record::{Record, definite, masked};

/// Without `bases`, the base counts in the tally mean nothing.
pub fn tally(first: Record, second: Record, bases: bool) -> Tally {
    if bases { count::<true>(first, second) } else { count::<false>(first, second) }
}

fn count<const BASES: bool>(first: Record, second: Record) -> Tally {
    let [mut sites, mut ag, mut ct, mut tv, mut a, mut c, mut purine_pairs] = [0; 7];
    for (&x, &y) in first.blocks().iter().zip(second.blocks()) {
        let both = definite(x) & definite(y);
        let ([xa, xc, xg, xt], [ya, yc, yg, yt]) = (masked(x, both), masked(y, both));
        let (x_purine, y_purine) = (xa | xg, ya | yg);
        sites += both.count_ones();
        let (ag_sites, ct_sites) = ((xa & yg) | (xg & ya), (xc & yt) | (xt & yc));
        let tv_sites = x_purine ^ y_purine;
        ag += ag_sites.count_ones();
        ct += ct_sites.count_ones();
        tv += tv_sites.count_ones();
        if BASES {
            a += xa.count_ones() + ya.count_ones();
            c += xc.count_ones() + yc.count_ones();
            purine_pairs += (x_purine & y_purine).count_ones();
        }
    }
    let purines = 2 * purine_pairs + tv;
    [sites, ag, ct, tv, a, c, purines - a, 2 * sites - purines - c].map(f64::from)
}
