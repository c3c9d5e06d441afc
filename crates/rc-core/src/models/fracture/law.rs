//! Softening laws: the stress that a crack carries against its width.

use super::stress_block::PeakSoftening;
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, steps};
use crate::text;

/// The k that gives the paper's mean m = (1 + 2k)/(1 + k) = 1.217.
const USUAL_KNEE: f64 = 0.277;

/// A polyline that ends above zero falls to it within this share of its last width: a step would leave no solution.
const CLOSING: f64 = 0.01;

#[derive(Clone, Debug)]
pub(crate) enum Law {
    FiveValues(FiveValues),
    /// `[width, stress]`, from a width of zero to a stress of zero.
    Polyline(Vec<[f64; 2]>),
}

/// Two power curves that meet at W_px, with the tabulated areas G_Fpx and G_F under them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FiveValues {
    /// f_t, W_px and G_Fpx.
    pub cohesion: f64,
    pub peak_width: f64,
    pub peak_energy: f64,
    /// W_cr.
    pub critical_width: f64,
    /// G_F.
    pub fracture_energy: f64,
    /// k, the stress at W_px over f_t.
    pub knee: f64,
    /// p.
    pub head_power: f64,
    /// q.
    pub tail_power: f64,
}

/// Why five values give no curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Contradiction {
    /// W_cr ≤ W_px.
    Widths,
    /// G_F ≤ G_Fpx.
    Energies,
    /// G_F must stay below this for the tail to fall.
    TailTooFull(f64),
}

impl FiveValues {
    /// `peak` must have γ < 2, as every falling curve has.
    pub fn new(peak: PeakSoftening, critical_width: f64, fracture_energy: f64) -> Result<Self, Contradiction> {
        let tail = [peak.width.valued(critical_width), peak.energy.valued(fracture_energy)];
        let [knee, head_power, tail_power] = Self::shape(&mut Working::silent(), &peak, tail).map(|term| *term);
        let (cohesion, peak_width, peak_energy) = (*peak.cohesion, *peak.width, *peak.energy);
        if critical_width <= peak_width {
            Err(Contradiction::Widths)
        } else if fracture_energy <= peak_energy {
            Err(Contradiction::Energies)
        } else if tail_power <= 0.0 {
            Err(Contradiction::TailTooFull(peak_energy + knee * cohesion * (critical_width - peak_width)))
        } else {
            Ok(Self {
                cohesion,
                peak_width,
                peak_energy,
                critical_width,
                fracture_energy,
                knee,
                head_power,
                tail_power,
            })
        }
    }

    /// k, p and q.
    pub fn shape(w: &mut Working, peak: &PeakSoftening, [W_cr, G_F]: [Term; 2]) -> [Term; 3] {
        let PeakSoftening { cohesion: f_t, width: W_px, energy: G_Fpx, fullness: γ } = *peak;
        let source = || text!("Two power curves with the areas G_Fpx and G_F");
        steps! { w,
            k: Number = min(USUAL_KNEE, 0.4*γ), text!("Stress at W_px over f_t"), source(), Ours;
            p: Number = (1 - k)/(γ/2 - k) - 1, text!("Power of the curve up to W_px"), source(), Ours;
            q: Number = k*f_t*(W_cr - W_px)/(G_F - G_Fpx) - 1, text!("Power of the curve's tail"), source(), Ours;
        }
        [k, p, q]
    }

    fn stress_and_slope(&self, width: f64) -> (f64, f64) {
        let knee_stress = self.knee * self.cohesion;
        let (floor, drop, from, to, power) = if width < self.peak_width {
            (knee_stress, self.cohesion - knee_stress, 0.0, self.peak_width, self.head_power)
        } else if width < self.critical_width {
            (0.0, knee_stress, self.peak_width, self.critical_width, self.tail_power)
        } else {
            return (0.0, 0.0);
        };
        let above_floor = drop * ((to - width) / (to - from)).powf(power);
        (floor + above_floor, -power * above_floor / (to - width))
    }
}

impl Law {
    /// The quarter bilinear law of Rokugo et al.
    pub fn bilinear(cohesion: f64, fracture_energy: f64) -> Self {
        let width = fracture_energy / cohesion;
        Self::Polyline(vec![[0.0, cohesion], [0.75 * width, cohesion / 4.0], [5.0 * width, 0.0]])
    }

    /// Lines through points whose widths rise from zero. No stress is carried beyond the last.
    pub fn through(points: &[[f64; 2]]) -> Self {
        let closing = points.last().filter(|last| last[1] > 0.0).map(|last| [last[0] * (1.0 + CLOSING), 0.0]);
        Self::Polyline(points.iter().copied().chain(closing).collect())
    }

    /// f_t.
    pub fn cohesion(&self) -> f64 {
        match self {
            Self::FiveValues(law) => law.cohesion,
            Self::Polyline(points) => points.first().map_or(0.0, |first| first[1]),
        }
    }

    /// The width from which no stress is carried.
    pub fn critical_width(&self) -> f64 {
        match self {
            Self::FiveValues(law) => law.critical_width,
            Self::Polyline(points) => points.last().map_or(0.0, |last| last[0]),
        }
    }

    pub fn stress(&self, width: f64) -> f64 {
        self.stress_and_slope(width).0
    }

    /// A negative width, which only an iteration passes through, carries f_t.
    pub fn stress_and_slope(&self, width: f64) -> (f64, f64) {
        match self {
            _ if width < 0.0 => (self.cohesion(), 0.0),
            Self::FiveValues(law) => law.stress_and_slope(width),
            Self::Polyline(points) => {
                let after = points.partition_point(|point| point[0] <= width).max(1);
                let Some(&[[w0, s0], [w1, s1]]) = points.get(after - 1..=after) else { return (0.0, 0.0) };
                let slope = (s1 - s0) / (w1 - w0);
                (s0 + slope * (width - w0), slope)
            }
        }
    }

    /// The highest stress at this width or beyond it.
    pub fn highest_stress_from(&self, width: f64) -> f64 {
        let Self::Polyline(points) = self else { return self.stress(width) };
        points.iter().filter(|point| point[0] > width).fold(self.stress(width), |most, point| most.max(point[1]))
    }

    /// The area under the curve up to `width`.
    pub fn energy(&self, width: f64) -> f64 {
        match self {
            Self::FiveValues(law) if width < law.peak_width => {
                let spent = 1.0 - (1.0 - width / law.peak_width).powf(law.head_power + 1.0);
                let floor = law.knee * law.cohesion;
                floor * width + (law.peak_energy - floor * law.peak_width) * spent
            }
            Self::FiveValues(law) => {
                let left = ((law.critical_width - width) / (law.critical_width - law.peak_width)).max(0.0);
                law.fracture_energy - (law.fracture_energy - law.peak_energy) * left.powf(law.tail_power + 1.0)
            }
            Self::Polyline(points) => (points.array_windows().take_while(|[from, _]| from[0] < width))
                .map(|[from, to]| {
                    let end = if to[0] <= width { *to } else { [width, self.stress(width)] };
                    (end[0] - from[0]) * from[1].midpoint(end[1])
                })
                .sum(),
        }
    }

    /// What the stress block needs, if the peak load comes at this width.
    pub fn up_to(&self, width: f64) -> PeakSoftening {
        PeakSoftening::of(self.cohesion(), width, self.energy(width))
    }

    /// Enough points to draw it.
    pub fn outline(&self) -> Vec<[f64; 2]> {
        const PER_BRANCH: u32 = 40;
        match self {
            Self::Polyline(points) => points.clone(),
            Self::FiveValues(law) => {
                let branch = |from: f64, to: f64| {
                    (0..PER_BRANCH).map(move |at| from + (to - from) * (f64::from(at) / f64::from(PER_BRANCH)).powi(2))
                };
                let widths = branch(0.0, law.peak_width).chain(branch(law.peak_width, law.critical_width));
                widths.chain([law.critical_width]).map(|width| [width, self.stress(width)]).collect()
            }
        }
    }
}
