//! The diffusion curve that best fits a measured chloride profile, by least squares.

use super::erfc::erfc;
use crate::assessment::plot::evenly;
use crate::models::search::maximum;

/// Two depths fix the curve, and a third shows whether it fits.
pub(crate) const FEWEST_DEPTHS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Fit {
    /// C_0.
    pub surface: f64,
    /// D_c.
    pub diffusion: f64,
    /// The root mean square of the misses, over the highest reading.
    pub misfit: f64,
    /// Readings nearer the surface than this were left out.
    pub from_depth: f64,
}

fn depths(readings: &[[f64; 2]]) -> usize {
    readings.chunk_by(|a, b| a[0] == b[0]).count()
}

/// Fits `[depth, chloride]` readings taken at `age`, above the `initial` content. `None` if they are too few.
pub(crate) fn fit(readings: &[[f64; 2]], age: f64, initial: f64) -> Option<Fit> {
    let mut readings = readings.to_vec();
    readings.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let [peak_depth, peak] =
        readings.iter().copied().reduce(|best, next| if next[1] > best[1] { next } else { best })?;
    // Rain and carbonation drive chloride out of the skin. Fitting those readings would understate C_0.
    let inner = &readings[readings.partition_point(|reading| reading[0] < peak_depth)..];
    let used = [inner, &readings].into_iter().find(|used| depths(used) >= FEWEST_DEPTHS)?;
    // For each spread 2 √(D t) the best C_0 has a closed form. This gives it, and the squares that it explains.
    let best_at = |spread: f64| {
        let (cross, squares) = used.iter().fold((0.0, 0.0), |(cross, squares), [depth, chloride]| {
            let shape = erfc(depth / spread);
            (cross + shape * (chloride - initial), squares + shape * shape)
        });
        let surface = (cross / squares).max(0.0);
        (surface, surface * cross)
    };
    // A front much shallower than the first reading could be given any C_0 at all.
    let spreads = (used[0][0] / 2.0).max(0.5).ln()..=2000_f64.ln();
    let spread = maximum(evenly(spreads, 16), |log| best_at(log.exp()).1)[0].exp();
    let (surface, explained) = best_at(spread);
    let total: f64 = used.iter().map(|reading| (reading[1] - initial).powi(2)).sum();
    let miss = ((total - explained).max(0.0) / used.len() as f64).sqrt();
    let misfit = if peak > initial { miss / peak } else { 0.0 };
    Some(Fit { surface, diffusion: spread * spread / (4.0 * age), misfit, from_depth: used[0][0] })
}
