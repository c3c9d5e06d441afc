//! Moment against curvature.

use crate::models::section::Bending;
use crate::units::Dimension::Percent;
use crate::{InputError, Kind, Member, members, text};

const MOST_POINTS: usize = 1_000_000;

/// A state of a section in equilibrium with its axial force.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Point {
    /// The strain of the top fibre, compression positive.
    pub top_strain: f64,
    /// In 1/mm.
    pub curvature: f64,
    /// About mid-depth, in N·mm.
    pub moment: f64,
}

/// The sagging curve of a [`Kind::Beam`]: `count` points at even steps of the top fibre's strain, from no curvature to
/// exactly `final_strain`. A section that cannot carry its axial force that far is an error, never a shorter curve.
///
/// ```
/// use rc_core::{Kind, Member, flexure};
///
/// let curve = flexure::moment_curvature(&Member::example(Kind::Beam), 0.004, 100)?;
/// assert_eq!((curve.len(), curve[99].top_strain), (100, 0.004));
/// # Ok::<(), rc_core::InputError>(())
/// ```
pub fn moment_curvature(member: &Member, final_strain: f64, count: usize) -> Result<Vec<Point>, InputError> {
    if member.kind() != Kind::Beam {
        return Err(InputError::new(&[], text!("A moment–curvature curve needs a beam")));
    }
    if !(2..=MOST_POINTS).contains(&count) {
        return Err(InputError::new(&[], text!("A curve has from 2 to {most} points", most = MOST_POINTS)));
    }
    member.check_inputs()?;
    let (section, axial_force) = members::beam::loaded_section(member)?;
    let bending = Bending::new(&section, axial_force);
    let start = bending.straight().ok_or_else(|| members::common::flexure::axial_error(&section, axial_force))?;
    if !(start.top_strain.next_up()..=1.0).contains(&final_strain) {
        let least = Percent.of(start.top_strain);
        return Err(InputError::new(&[], text!("The final strain must be over {least}, up to 100 %", least = least)));
    }
    let mut curve = Vec::with_capacity(count);
    curve.extend(bending.path(start, final_strain, count).map(|state| Point {
        top_strain: state.top_strain,
        curvature: state.curvature,
        moment: state.moment,
    }));
    if curve.len() < count {
        let strain = Percent.of(final_strain);
        let message = text!("The section loses its axial force before its top strain is {strain}", strain = strain);
        return Err(InputError::new(&["axial_force"], message));
    }
    Ok(curve)
}
