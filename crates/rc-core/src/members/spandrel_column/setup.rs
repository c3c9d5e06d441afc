//! The column without its wall.

use super::inputs::{Head, Inputs, Layout, Walling};
use crate::assessment::Standing::Inferred;
use crate::assessment::{Term, Working, part, step, steps};
use crate::members::common::flexure::Flexure;
use crate::models::bond::capacity::FaceBond;
use crate::models::bond::strength::Splitting;
use crate::models::drift::{Backbone, Secant, elastic_stiffness};
use crate::models::section::{Section, cracking_moment};
use crate::models::sources::{shioya, shioya_section};
use crate::models::spandrel::{BareColumn, ColumnShear, STRESS_BLOCK};
use crate::{InputError, text};

/// What does not depend on the wall's thickness.
pub(super) struct Setup {
    pub inputs: Inputs,
    pub section: Section,
    pub flexure: Flexure,
    pub hinge_moment: Term,
    cracking_moment: Term,
    pub bond: FaceBond,
    pub shear: ColumnShear,
}

/// The estimate of a column's bending between its head and a hinge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sway {
    pub shear_span: Term,
    pub secant: Secant,
    pub yield_drift: Term,
    pub backbone: Backbone,
}

pub(super) struct Bare {
    pub column: BareColumn,
    /// Of the whole layout, if there were no walls.
    pub shear: Term,
    pub sway: Sway,
    /// EI.
    pub stiffness: Term,
}

impl Setup {
    pub fn new(w: &mut Working, inputs: Inputs) -> Result<Self, InputError> {
        let (section, N) = (inputs.section(w)?, inputs.axial_force);
        inputs.check_wall()?;
        let (flexure, shear) = (Flexure::new(&section, *N)?, ColumnShear::new(w, &section, N));
        let outer = Splitting::new(w, &section, section.bottom.outer, inputs.concrete_tensile_strength, false);
        Ok(Self {
            hinge_moment: inputs
                .column_moment
                .unwrap_or_else(|| flexure.moment(w, &section, N, false, text!("Flexural strength"))),
            cracking_moment: cracking_moment(&mut Working::silent(), &section, N),
            bond: FaceBond { outer, inner: [None; 2], effective_depth: section.bottom.effective_depth },
            inputs,
            section,
            flexure,
            shear,
        })
    }

    /// The yield force of the horizontal bars of this many `walls`, per unit height.
    pub fn wall_bar_force(&self, w: &mut Working, walling: Walling, walls: f64) -> Term {
        let σ_sh = self.inputs.wall_bar_yield.filter(|_| walling.slit_thickness > 0.0);
        σ_sh.map_or(Term::ZERO, |σ_sh| {
            part!(w, ForcePerLength = walls * σ_sh * self.inputs.wall_bar_ratio * walling.thickness)
        })
    }

    pub fn bare(&self, w: &mut Working, walling: Walling) -> Bare {
        let (inputs, M_u, a_t) = (&self.inputs, self.hinge_moment, self.section.bottom.outer.area);
        let Inputs { width: b, depth: D, clear_height: h, wall_height: h_w, concrete_strength: σ_B, .. } = *inputs;
        let (wall_bars, label) = (self.wall_bar_force(w, walling, 1.0), text!("Head moment"));
        let M_T = match (inputs.head(), inputs.head_moment) {
            // The hanging wall's bars pull on the head.
            _ if inputs.layout == Layout::D && wall_bars > 0.0 => {
                step!(w, M_T: Moment = M_u + wall_bars*h_w^2/2, label, shioya_section("4.2"))
            }
            (Head::Yielding, _) => step!(w, M_T: Moment = M_u, label, shioya_section("2.1")),
            (Head::Given, Some(M_T)) => M_T,
            _ => step!(w, M_T: Moment = given(0.0), label),
        };
        let columns = if inputs.layout.has_two_columns() { 2.0 } else { 1.0 };
        let moments = if inputs.layout == Layout::D {
            part!(w, Moment = 4 * M_u)
        } else {
            part!(w, Moment = columns * (M_T + M_u))
        };
        steps! { w,
            Q_bare: Force = moments/h, text!("Shear without the wall");
            X: Length = max(0, a_t*inputs.bar_yield + inputs.axial_force)/(STRESS_BLOCK*σ_B*b),
                text!("Depth of the compression zone"), shioya("5");
        }
        let column = BareColumn {
            width: b,
            height: h,
            concrete_strength: σ_B,
            compression_depth: X,
            head_moment: M_T,
            hinge_moment: M_u,
        };
        let strength = column.shear_over(w, h);
        let sway = w.scoped("bare", |w| self.sway(w, &column, None, strength));
        let stiffness = inputs.flexural_stiffness.unwrap_or_else(|| {
            step!(w, EI: Stiffness = sway.secant.ratio*inputs.concrete_modulus*b*D^3/12, text!("Flexural stiffness"), Inferred)
        });
        Bare { column, shear: Q_bare, sway, stiffness }
    }

    /// The beam's backbone for the column's top `length`, or for all of it, yielding at the shear Q.
    pub fn sway(&self, w: &mut Working, column: &BareColumn, length: Option<Term>, Q: Term) -> Sway {
        let (section, E_c, h) = (&self.section, self.inputs.concrete_modulus, column.height);
        steps! { w, a_y: Length = column.span_over(w, length.unwrap_or(h)), text!("Shear span between the hinges"); }
        let steel = [
            part!(w, Percent = section.bottom.outer.area / (section.width * section.depth)),
            section.bottom.effective_depth,
        ];
        let secant = Secant::new(w, section, [E_c, self.inputs.axial_force, a_y], steel);
        let L = part!(w, Length = 2 * a_y);
        let K_e = elastic_stiffness(w, section, [E_c, L], length.map_or([Term::ONE; 2], |length| [h, length]));
        let R_y = secant.yield_drift(w, Q, K_e);
        Sway {
            shear_span: a_y,
            secant,
            yield_drift: R_y,
            backbone: Backbone::new(*K_e, self.cracking_moment / a_y, [*R_y, *Q]),
        }
    }
}
