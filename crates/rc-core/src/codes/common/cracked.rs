//! A cracked, elastic section without axial force.

use crate::assessment::{Term, Working, part, steps};
use crate::models::search;
use crate::models::section::Section;
use crate::text;

/// The neutral axis's depth and the second moment, at the modular ratio n. Compressed bars count n − 1 times.
pub(crate) fn cracked(w: &mut Working, section: &Section, pulls_top: bool, n: Term) -> [Term; 2] {
    let (b, levels) = (section.width, section.levels(w, pulls_top, false));
    let flange = section.slab.filter(|slab| slab.is_on_top != pulls_top);
    let first_moment = |x: f64| {
        let bars = levels.iter().map(|level| (n - f64::from(level.depth < x)) * *level.area * (x - *level.depth));
        let overhang =
            flange.map_or(0.0, |slab| (slab.width - b) * (x * x - (x - *slab.thickness).max(0.0).powi(2)) / 2.0);
        b * x * x / 2.0 + overhang + bars.sum::<f64>()
    };
    let [top, bottom] = [0.0, *section.depth].map(|x| [x, first_moment(x)]);
    steps! { w,
        x_cr: Length = numerical(search::root(top, bottom, first_moment), section.steel_terms().chain([n])),
            text!("Neutral axis, cracked"), text!("Where the first moment of the transformed section is zero");
    }
    let mut inertia = part!(w, Inertia = b * x_cr ^ 3 / 3);
    if let Some(slab) = flange {
        inertia = part!(w, Inertia = inertia + (slab.width - b) * (x_cr ^ 3 - max(0, x_cr - slab.thickness) ^ 3) / 3);
    }
    for level in &levels {
        let ratio = if level.depth < x_cr { part!(w, Number = n - 1) } else { n };
        inertia = part!(w, Inertia = inertia + ratio * level.area * (level.depth - x_cr) ^ 2);
    }
    steps! { w, I_cr: Inertia = inertia, text!("Second moment, cracked"); }
    [x_cr, I_cr]
}
