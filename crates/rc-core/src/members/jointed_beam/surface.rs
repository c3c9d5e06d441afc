//! The paper's six surfaces, and the softening values of their specimens.

use crate::input::declare::choices;
use crate::models::fracture::stress_block::PeakSoftening;
use crate::text;

choices! {
    pub(super) enum Surface {
        Monolithic = "monolithic", text!("Monolithic (N)");
        JointSheet = "joint-sheet", text!("Joint sheet (J)");
        Washed = "washed", text!("Washed out (E)");
        Fractured = "fractured", text!("Fractured (FS)");
        Roughened = "roughened", text!("Roughened (R)");
        Untreated = "untreated", text!("Untreated (SP)");
    }
}

impl Surface {
    /// The paper's name for its specimens.
    pub fn code(self) -> &'static str {
        match self {
            Self::Monolithic => "N",
            Self::JointSheet => "J",
            Self::Washed => "E",
            Self::Fractured => "FS",
            Self::Roughened => "R",
            Self::Untreated => "SP",
        }
    }

    /// f_t, W_px, G_Fpx, W_cr and G_F of its three specimens (Satoh et al., Table 5).
    fn specimens(self) -> [[f64; 5]; 3] {
        match self {
            Self::Monolithic => [
                [6.82, 0.011, 0.0296, 0.213, 0.0911],
                [7.07, 0.007, 0.0261, 0.130, 0.0955],
                [7.28, 0.013, 0.0299, 0.224, 0.1160],
            ],
            Self::JointSheet => [
                [5.80, 0.007, 0.0160, 0.200, 0.0597],
                [5.56, 0.007, 0.0169, 0.051, 0.0467],
                [4.76, 0.010, 0.0188, 0.117, 0.0501],
            ],
            Self::Washed => [
                [2.90, 0.007, 0.0104, 0.113, 0.0340],
                [3.92, 0.006, 0.0119, 0.049, 0.0343],
                [3.26, 0.008, 0.0119, 0.083, 0.0372],
            ],
            Self::Fractured => [
                [2.11, 0.006, 0.0044, 0.094, 0.0243],
                [2.90, 0.005, 0.0056, 0.088, 0.0211],
                [2.11, 0.007, 0.0074, 0.105, 0.0288],
            ],
            Self::Roughened => [
                [6.47, 0.003, 0.0107, 0.047, 0.0407],
                [5.68, 0.005, 0.0101, 0.054, 0.0297],
                [5.52, 0.007, 0.0140, 0.038, 0.0336],
            ],
            Self::Untreated => [
                [3.65, 0.003, 0.0039, 0.028, 0.0112],
                [3.49, 0.003, 0.0045, 0.027, 0.0129],
                [3.03, 0.006, 0.0047, 0.071, 0.0131],
            ],
        }
    }

    /// The means of f_t, W_px, G_Fpx, W_cr and G_F.
    pub fn means(self) -> [f64; 5] {
        std::array::from_fn(|at| self.specimens().iter().map(|specimen| specimen[at]).sum::<f64>() / 3.0)
    }

    pub fn peak_softening(self) -> PeakSoftening {
        let [cohesion, width, energy, ..] = self.means();
        PeakSoftening::of(cohesion, width, energy)
    }
}
