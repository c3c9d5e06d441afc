//! The likely failure: with stirrups the term that governs, or else that of the most similar test (Table 1, section 3.2).

use super::capacity::Capacities;
use super::inputs::{Anchorage, Inputs, SpanBond};
use crate::input::declare::choices;
use crate::{Text, text};

choices! {
    pub(super) enum Failure {
        DiagonalTension = "diagonal", text!("Diagonal tension");
        Splitting = "splitting", text!("Bond splitting");
        TopEdge = "top-edge", text!("Top edge over the support");
        HookShear = "hook-shear", text!("Hook shear");
        Flexure = "flexure", text!("Flexure");
        Truss = "truss", text!("Diagonal crack through the stirrups");
        Web = "web", text!("Web crushing");
        Strut = "strut", text!("Strut crushing");
    }
}

impl Failure {
    pub fn likely(beam: &Inputs, capacities: &Capacities) -> Self {
        // Each bound lies midway between the one beam that failed so and its neighbours in the tests.
        let ratio = beam.span_ratio();
        let like_the_shallowest_and_shortest = beam.effective_depth < 155.0 && ratio < 2.8;
        let like_the_longest = beam.shear_span > 685.0 && ratio > 3.8;
        if capacities.flexure_governs {
            Self::Flexure
        } else if let Some(web) = capacities.web {
            match (capacities.expected > web.truss, web.truss < web.crushing) {
                (true, _) => Self::Strut,
                (false, true) => Self::Truss,
                (false, false) => Self::Web,
            }
        } else if !beam.is_arch() {
            Self::DiagonalTension
        } else if beam.anchorage == Anchorage::Straight {
            Self::Splitting
        } else if like_the_shallowest_and_shortest {
            Self::HookShear
        } else if like_the_longest && beam.span_bond == SpanBond::Bonded {
            Self::DiagonalTension
        } else {
            Self::TopEdge
        }
    }

    /// What the paper's tests, which had no stirrups, say of it.
    pub fn evidence(self, beam: &Inputs) -> Option<Text> {
        Some(match self {
            Self::Truss | Self::Web | Self::Strut => return None,
            Self::Flexure if beam.stirrups.is_some() => return None,
            Self::Flexure => text!("Flexure is likely to come first. No tested beam failed in flexure."),
            Self::DiagonalTension if !beam.is_corroded() => {
                text!("Diagonal tension is likely: all four sound, bonded beams failed so.")
            }
            Self::DiagonalTension => text!(
                "Diagonal tension is likely: of seven corroded beams with hooks, the one with the longest span kept its bond and failed so. Five cracked at the top edge over the support."
            ),
            Self::Splitting => text!(
                "Bond splitting out to the end of the beam is likely: all three corroded beams with straight bars failed so."
            ),
            Self::HookShear => text!(
                "A shear crack from the tip of the hook is likely: of seven corroded beams with hooks, the shallowest and shortest failed so. Five cracked at the top edge over the support."
            ),
            Self::TopEdge if !beam.is_corroded() => {
                text!("Cracking of the top edge over the support is likely: the one unbonded beam failed so.")
            }
            Self::TopEdge => text!(
                "Cracking of the top edge over the support is likely: five of seven corroded beams with hooks failed so."
            ),
        })
    }
}
