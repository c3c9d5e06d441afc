//! What Portland cement concrete is taken to do where nothing was measured.

use crate::assessment::Standing::{OneSource, Ours};
use crate::assessment::{Term, Working, part, step, steps};
use crate::text;

/// R against the water–cement ratio, in 10⁻¹¹ (m²/s)/(kg/m³).
const INVERSE_RESISTANCE: [[f64; 2]; 5] = [[0.40, 3.1], [0.45, 5.2], [0.50, 6.8], [0.55, 9.8], [0.60, 13.4]];

/// C_0 against the distance from the shoreline in m.
const COAST: [[f64; 2]; 5] = [[0.0, 9.0], [100.0, 4.5], [250.0, 3.0], [500.0, 2.0], [1000.0, 1.5]];

/// Straight between the table's points, and level beyond them.
fn looked_up(w: &mut Working, table: &[[f64; 2]; 5], x: Term) -> Term {
    match table.array_windows().find(|[from, to]| x >= from[0] && x < to[0]) {
        Some(&[[x0, y0], [x1, y1]]) => part!(w, Number = y0 + (y1 - y0) * (x - x0) / (x1 - x0)),
        None => Term::ZERO.valued(table.iter().rfind(|point| x >= point[0]).unwrap_or(&table[0])[1]),
    }
}

/// k, at 65 % humidity and after 7 days' curing, with no credit for rain.
pub(crate) fn carbonation(w: &mut Working, ratio: Term) -> Term {
    let fib = || text!("fib Bulletin 34");
    let label = || text!("Inverse resistance to carbonation");
    let R = if ratio > 0.6 {
        step!(w, R_acc: Number = 13.4*exp(7*(ratio - 0.6)), label(), Ours)
    } else {
        let value = looked_up(w, &INVERSE_RESISTANCE, ratio);
        step!(w, R_acc: Number = value, label(), fib())
    };
    step!(w, k_ca: RootRate = si(sqrt(2*0.00082*(1.25*315.36*R + 315.5))), text!("Carbonation coefficient"), fib())
}

pub(crate) fn diffusion(w: &mut Working, ratio: Term) -> Term {
    step!(w, D_cl: Diffusivity = si(100*10^(3*ratio - 1.8)), text!("Chloride diffusion"), text!("JSCE"), OneSource)
}

pub(crate) fn threshold(w: &mut Working, ratio: Term) -> Term {
    step!(w, C_lim: Concentration = si(max(1.2, 3.4 - 3*max(ratio, 0.3))),
        text!("Chloride threshold"), text!("JSCE"), OneSource)
}

pub(crate) fn surface_in_splash(w: &mut Working) -> Term {
    step!(w, C_0: Concentration = given(13.0), text!("Surface chloride"), text!("JSCE"), OneSource)
}

pub(crate) fn surface_on_coast(w: &mut Working, distance: Term) -> Term {
    let metres = part!(w, Number = distance / 1000);
    let value = looked_up(w, &COAST, metres);
    steps! { w,
        C_0: Concentration = si(value), text!("Surface chloride"), text!("JSCE's table, as recalled and not confirmed"), Ours;
    }
    C_0
}
