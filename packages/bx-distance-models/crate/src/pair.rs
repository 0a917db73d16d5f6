//! Tallies one pair, over the sites where both sequences have A, C, G or T.

use crate::model::Tally;
use crate::record::{Record, definite, masked};

/// The tally's numbers of A, C, G and T are valid only if `bases` is true.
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

/// Whether the pair differs about as much as unrelated sequences do, either overall or for a long
/// stretch. An indel that was never aligned causes such a stretch.
pub fn looks_unaligned(first: Record, second: Record) -> bool {
    const STRETCH_BLOCKS: usize = 2;
    const MIN_STRETCH_SITES: u32 = 200;
    const MIN_SITES: u32 = 16;
    // Unrelated sequences differ at about three sites in four.
    let unrelated = |differences: u32, sites: u32| 5 * differences >= 3 * sites;
    let (mut all_sites, mut all_differences) = (0, 0);
    for (xs, ys) in
        first.blocks().chunks(STRETCH_BLOCKS).zip(second.blocks().chunks(STRETCH_BLOCKS))
    {
        let (mut sites, mut differences) = (0, 0);
        for (&x, &y) in xs.iter().zip(ys) {
            let both = definite(x) & definite(y);
            sites += both.count_ones();
            differences += (both & ((x[0] ^ y[0]) | (x[1] ^ y[1]) | (x[2] ^ y[2]))).count_ones();
        }
        if sites >= MIN_STRETCH_SITES && unrelated(differences, sites) {
            return true;
        }
        all_sites += sites;
        all_differences += differences;
    }
    all_sites >= MIN_SITES && unrelated(all_differences, all_sites)
}
