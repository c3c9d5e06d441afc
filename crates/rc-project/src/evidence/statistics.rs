//! How far tests and predictions agree.

use rc_core::assessment::plot::Axis;
use rc_core::{Text, text};

/// The scatter of measured over predicted values.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statistics {
    /// How many specimens are counted.
    pub count: usize,
    /// The mean of the ratios.
    pub mean: f64,
    /// Their standard deviation about that mean, dividing by the count.
    pub deviation: f64,
    /// Pearson's correlation between the measured and the predicted values.
    pub correlation: f64,
    /// Whether all three are taken of base-10 logarithms.
    pub logarithmic: bool,
}

impl Statistics {
    /// Of two or more `[measured, predicted]` pairs.
    pub(super) fn of(pairs: &[[f64; 2]], logarithmic: bool) -> Self {
        let series = |pick: fn(&[f64; 2]) -> f64| -> Vec<f64> {
            pairs.iter().map(pick).map(|value| if logarithmic { value.log10() } else { value }).collect()
        };
        let (measured, predicted) = (series(|pair| pair[0]), series(|pair| pair[1]));
        let ratios = series(|[measured, predicted]| measured / predicted);
        Self {
            count: pairs.len(),
            mean: mean(&ratios),
            deviation: deviation(&ratios),
            correlation: covariance(&measured, &predicted) / (deviation(&measured) * deviation(&predicted)),
            logarithmic,
        }
    }

    /// The figures in words, given the measured and the predicted quantity.
    pub(super) fn describe(&self, [measured, predicted]: &[Axis; 2]) -> Text {
        let words = if self.logarithmic {
            text!(
                "log₁₀({measured}/{predicted}), {count} counted: mean {mean}, standard deviation {deviation}, correlation {correlation}"
            )
        } else {
            text!(
                "{measured}/{predicted}, {count} counted: mean {mean}, standard deviation {deviation}, correlation {correlation}"
            )
        };
        words
            .with("measured", &measured.label)
            .with("predicted", &predicted.label)
            .with("count", self.count)
            .with("mean", format!("{:.3}", self.mean))
            .with("deviation", format!("{:.3}", self.deviation))
            .with("correlation", format!("{:.2}", self.correlation))
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn deviation(values: &[f64]) -> f64 {
    covariance(values, values).sqrt()
}

fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let (mean_a, mean_b) = (mean(a), mean(b));
    a.iter().zip(b).map(|(a, b)| (a - mean_a) * (b - mean_b)).sum::<f64>() / a.len() as f64
}
