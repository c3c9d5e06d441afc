//! Kanazuka, Murakami and Oshita's corroded beams.

use rc_core::units::Dimension::{Force, Length};
use rc_core::{Kind, text};

use super::{axes, column_against};
use crate::evidence::Study;
use crate::evidence::tables::CORRODED;

pub(super) fn shear() -> Study {
    Study {
        key: "corroded_shear",
        kind: Kind::CorrodedBeam,
        title: text!("Corroded beams: shear"),
        method: text!(
            "Kanazuka, Murakami and Oshita's beams, against the workbench's expected capacity: V_c when sound, V_arch when unbonded and V_cor when corroded."
        ),
        caveats: vec![
            text!(
                "The presets for τ_cor are fitted to these same tests, so the eleven corroded beams show consistency, not prediction."
            ),
            text!("The width of {width} is inferred, because its figure is lost.", width = Length.of(200.0)),
        ],
        axes: axes(Force),
        specimens: |request| column_against(&CORRODED, ("ref_test_shear", Force), "expected_capacity", request),
    }
}
