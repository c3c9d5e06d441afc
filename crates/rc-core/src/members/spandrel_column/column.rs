//! The models, applied to one column and the wall that it pushes against.

use super::inputs::{Head, Inputs, Layout, Walling};
use crate::InputError;
use crate::members::shared_section::Flexure;
use crate::models::bond::capacity::FaceBond;
use crate::models::drift::{Backbone, Secant, elastic_stiffness, gross_stiffness};
use crate::models::section::{Section, Uncracked};
use crate::models::shear::TrussArch;
use crate::models::spandrel::{
    BareColumn, ColumnShear, Crushing, HingeSearch, Mechanism, STRESS_BLOCK, Strengths, Wall, base_hinge_shear,
};

/// What does not depend on the wall's thickness.
pub(super) struct Setup {
    pub inputs: Inputs,
    pub section: Section,
    pub flexure: Flexure,
    pub uncracked: Uncracked,
    pub bond: FaceBond,
    pub shear: ColumnShear,
}

/// The estimate of a column's bending between its head and a hinge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sway {
    pub shear_span: f64,
    pub secant: Secant,
    /// Elastic shear per unit of drift over the clear height.
    pub stiffness: f64,
    pub backbone: Backbone,
}

/// The column without its wall.
pub(super) struct Bare {
    pub column: BareColumn,
    /// Q_BU.
    pub shear: f64,
    pub sway: Sway,
    /// EI.
    pub stiffness: f64,
}

/// Where the critical section for shear is taken: Table 2's cases I, II and III.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Case {
    WallTop,
    Midway,
    Hinge,
}

pub(super) struct Column {
    pub wall: Wall,
    pub search: HingeSearch,
    /// η.
    pub hinge_depth: f64,
    /// `None` without a wall.
    pub crushing: Option<Crushing>,
    pub strengths: Strengths,
    pub mechanism: Mechanism,
    /// Q_max.
    pub max_shear: f64,
    /// a₁, from the head to the point of inflection.
    pub inflection: f64,
    /// By [`Case`].
    spans: [f64; 3],
    /// Over twice the design shear span.
    pub member: TrussArch,
    /// Down to the hinge of the mechanism WF.
    pub sway: Sway,
    /// The load–drift curve's corners, after which it is flat.
    pub curve: [[f64; 2]; 3],
}

impl Setup {
    pub fn new(inputs: Inputs) -> Result<Self, InputError> {
        let section = inputs.section()?;
        inputs.check_wall()?;
        Ok(Self {
            flexure: Flexure::new(&section, inputs.axial_force)?,
            uncracked: Uncracked::new(&section, inputs.axial_force),
            bond: FaceBond::new(&section, &section.bottom, inputs.concrete_tensile_strength, false),
            shear: ColumnShear::new(&section, inputs.axial_force),
            inputs,
            section,
        })
    }

    /// The yield force of one wall's horizontal bars, per unit height.
    fn wall_bar_force(&self, walling: Walling) -> f64 {
        let stress = self.inputs.wall_bar_ratio * self.inputs.wall_bar_yield.unwrap_or(0.0);
        if walling.slit_thickness > 0.0 { stress * walling.thickness } else { 0.0 }
    }

    pub fn wall(&self, walling: Walling, height: f64) -> Wall {
        let walls = if self.inputs.has_both_walls() { 2.0 } else { 1.0 };
        Wall {
            height,
            thickness: self.inputs.slit_factor * walling.slit_thickness,
            bar_force: walls * self.wall_bar_force(walling),
            crush_length: walling.crush_length,
        }
    }

    pub fn bare(&self, walling: Walling) -> Bare {
        let (inputs, section) = (&self.inputs, &self.section);
        let hinge_moment = inputs.column_moment.unwrap_or(self.flexure.moment());
        let head_moment = match inputs.head() {
            // The hanging wall's bars pull on the head (section 4.2).
            _ if inputs.layout == Layout::D => {
                hinge_moment + self.wall_bar_force(walling) * inputs.wall_height.powi(2) / 2.0
            }
            Head::Yielding => hinge_moment,
            Head::Free => 0.0,
            Head::Given => inputs.head_moment.unwrap_or(0.0),
        };
        let compression = (section.bottom.area() * section.bar_yield + inputs.axial_force).max(0.0);
        let column = BareColumn {
            width: section.width,
            height: inputs.clear_height,
            concrete_strength: section.concrete_strength,
            compression_depth: compression / (STRESS_BLOCK * section.concrete_strength * section.width),
            head_moment,
            hinge_moment,
        };
        let shear = column.shear_over(column.height);
        let sway = self.sway(&column, column.height, shear);
        let secant_stiffness = sway.secant.ratio * gross_stiffness(section, inputs.concrete_modulus);
        Bare { column, shear, sway, stiffness: inputs.flexural_stiffness.unwrap_or(secant_stiffness) }
    }

    /// The beam's backbone for the column's top `length`, yielding at `strength`.
    fn sway(&self, column: &BareColumn, length: f64, strength: f64) -> Sway {
        let (shear_span, modulus) = (column.span_over(length), self.inputs.concrete_modulus);
        let secant = Secant::new(&self.section, modulus, self.inputs.axial_force, shear_span);
        let stiffness = elastic_stiffness(&self.section, modulus, 2.0 * shear_span) * column.height / length;
        let backbone = Backbone::new(stiffness, secant.ratio, self.uncracked.cracking_moment / shear_span, strength);
        Sway { shear_span, secant, stiffness, backbone }
    }
}

impl Column {
    pub fn new(setup: &Setup, bare: &Bare, wall: Wall) -> Self {
        let column = &bare.column;
        let search = HingeSearch::new(column, &wall);
        let (hinge_depth, opening) = (search.least_depth(), search.opening);
        let crushing = Crushing::new(column, &wall, bare.stiffness);
        let strengths = Strengths {
            hinge: search.shear(hinge_depth),
            wall_peak: crushing.map(|crushing| crushing.shear),
            base_hinge: base_hinge_shear(column, &wall),
        };
        let (mechanism, max_shear) = strengths.governing();
        let inflection = column.head_moment / strengths.hinge;
        let span_to = |depth: f64| inflection.max(opening + depth - inflection);
        let spans = if crushing.is_none() {
            [bare.sway.shear_span; 3]
        } else {
            let at_wall_top =
                if halves_the_opening(setup.inputs.layout) { opening / 2.0 } else { column.span_over(opening) };
            [at_wall_top, span_to(hinge_depth / 2.0), span_to(hinge_depth)]
        };
        let sway = setup.sway(column, opening + hinge_depth, strengths.hinge);
        let curve = match crushing.filter(|_| mechanism != Mechanism::HingeInWall) {
            None => [[0.0; 2], sway.backbone.cracking, sway.backbone.yielding],
            Some(crushing) => {
                let drift = crushing.deflection / column.height;
                [[0.0; 2], [drift, crushing.shear], [drift.max(bare.sway.backbone.yielding[0]), strengths.base_hinge]]
            }
        };
        let member = TrussArch::new(&setup.section, 2.0 * spans[Case::Midway as usize]);
        Self {
            wall,
            search,
            hinge_depth,
            crushing,
            strengths,
            mechanism,
            max_shear,
            inflection,
            spans,
            member,
            sway,
            curve,
        }
    }

    pub fn span(&self, case: Case) -> f64 {
        self.spans[case as usize]
    }

    /// Q_su for design.
    pub fn shear_capacity(&self, setup: &Setup) -> f64 {
        setup.shear.capacity(ColumnShear::DESIGN, self.span(Case::Midway))
    }

    pub fn bond_capacity(&self, setup: &Setup) -> f64 {
        setup.bond.capacity(&self.member, setup.inputs.required_drift)
    }

    pub fn peak_drift(&self) -> f64 {
        self.curve[if self.mechanism == Mechanism::WallCrushes { 1 } else { 2 }][0]
    }

    /// On the load–drift curve; at a sudden drop, the shear before it.
    pub fn shear_at(&self, drift: f64) -> f64 {
        let piece = self.curve.array_windows().find(|[from, to]| drift <= to[0] && from[0] < to[0]);
        piece.map_or(self.curve[2][1], |[from, to]| from[1] + (to[1] - from[1]) * (drift - from[0]) / (to[0] - from[0]))
    }
}

/// Whether Table 2 takes half the opening as case I's shear span, whatever the moment at the head.
pub(super) fn halves_the_opening(layout: Layout) -> bool {
    matches!(layout, Layout::D | Layout::E | Layout::F)
}
