//! The columns with spandrel walls that Shioya and Tokuhiro collected.

use rc_core::assessment::plot::Axis;
use rc_core::units::Dimension::Force;
use rc_core::units::UnitSystem;
use rc_core::{Kind, Request, Text, text};

use super::Test;
use crate::evidence::tables::{SPANDREL_FITTED, SPANDREL_PRINTED, unreadable};
use crate::evidence::{Counting, Specimen, Study};

/// The paper's modes in which the column yielded and did not fail in shear or bond.
const FLEXURAL_MODES: [&str; 3] = ["WCF", "WCUF", "WUF"];

pub(super) fn printed() -> Study {
    Study {
        key: "spandrel_printed",
        kind: Kind::SpandrelColumn,
        title: text!("Spandrel columns: the paper's predictions"),
        method: text!(
            "The tests that Shioya and Tokuhiro collected, against Q_max as their Table 1 prints it. These are the paper's predictions, not the workbench's."
        ),
        caveats: vec![
            text!("The paper prints no geometry, so these specimens cannot be recomputed or opened."),
            text!("Shown but not counted: specimens that failed in shear or bond, which Q_max does not predict."),
        ],
        axes: [text!("Test"), text!("Printed")].map(|label| Axis::linear(label, Force)),
        specimens: |_| printed_rows().map_err(unreadable),
    }
}

fn printed_rows() -> csv::Result<Vec<Specimen>> {
    /// The columns as far as `max_shear`.
    type Row = (u32, String, String, f64, String, [f64; 4], f64);
    let tonnes = Force.unit(UnitSystem::Kgf);
    let specimen = |(number, name, _layout, peak, mode, _other_results, max_shear): Row| Specimen {
        // Names repeat in the table.
        name: format!("{number} {name}"),
        measured: tonnes.to_internal(peak),
        predicted: tonnes.to_internal(max_shear),
        counting: if FLEXURAL_MODES.contains(&mode.as_str()) {
            Counting::Counted
        } else {
            Counting::LeftOut(text!("Not counted: it failed in shear or bond (mode {mode}).", mode = mode))
        },
        entry: None,
    };
    csv::Reader::from_reader(SPANDREL_PRINTED.as_bytes()).deserialize().map(|row| row.map(specimen)).collect()
}

pub(super) fn fitted() -> Study {
    Study {
        key: "spandrel_fitted",
        kind: Kind::SpandrelColumn,
        title: text!("Spandrel columns: a fit, no validation"),
        method: text!(
            "The three shears that Shioya and Tokuhiro print for their first two specimens, against the workbench's. No test enters."
        ),
        caveats: vec![
            text!(
                "The inputs are not those of the real specimens: seven unknowns were fitted to eight printed numbers. This shows that the equations are consistent, and is no validation."
            ),
            text!("The wall's shortening δ_w and the stiffness EI in Q_WU are inferred from the same fit."),
        ],
        axes: [text!("Printed"), text!("Computed")].map(|label| Axis::linear(label, Force)),
        specimens: fitted_rows,
    }
}

fn fitted_rows(request: &Request) -> Result<Vec<Specimen>, Text> {
    const SHEARS: [(&str, &str); 3] =
        [("Q_WU", "wall_peak_shear"), ("Q_WUF", "base_hinge_shear"), ("Q_WF", "hinge_shear")];
    let shears = |test: &Test| {
        SHEARS.map(|(symbol, key)| {
            let specimen = test.against(test.references().number(&format!("ref_printed_{key}"), Force), key)?;
            Ok(Specimen { name: format!("{} {symbol}", specimen.name), ..specimen })
        })
    };
    Test::all(&SPANDREL_FITTED, request)?.iter().flat_map(shears).collect()
}
