//! The models, applied to one column and the wall that it pushes against.

use super::inputs::{Layout, Walling};
use super::setup::{Bare, Setup};
use crate::assessment::Standing::Ours;
use crate::assessment::{Term, Working, part, step, steps};
use crate::models::bond::capacity::{BondCapacity, hinge_reduction};
use crate::models::drift::Secant;
use crate::models::shear::TrussArch;
use crate::models::sources::{shioya_section, shioya_table};
use crate::models::spandrel::{Crushing, HingeSearch, Level, Mechanism, Strengths, Wall};
use crate::{Text, text};

/// Where the critical section for shear is taken: Table 2's cases I, II and III.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Case {
    WallTop,
    Midway,
    Hinge,
}

/// The ways to take Q_su, of which the first is checked.
pub(super) fn shear_cases() -> [(Level, Case, (&'static str, Text)); 4] {
    [
        (Level::Design, Case::Midway, ("Q_su", text!("Shear capacity"))),
        (Level::Mean, Case::Midway, ("Q_mean", text!("Mean shear capacity"))),
        (Level::Design, Case::WallTop, ("Q_suI", text!("Shear capacity, case I"))),
        (Level::Design, Case::Hinge, ("Q_suIII", text!("Shear capacity, case III"))),
    ]
}

/// What is reported of one column, or of a whole layout.
#[derive(Clone, Copy)]
pub(super) struct Found {
    /// If the hinge formed at the wall's top.
    pub wall_top_shear: Term,
    pub hinge_depth: Term,
    pub strengths: Strengths,
    pub shear_span: Term,
    /// By [`shear_cases`].
    pub shear_capacities: [Term; 4],
    pub bond_capacity: Term,
    pub peak_drift: Term,
}

pub(super) struct Column {
    pub wall: Wall,
    pub search: HingeSearch,
    pub found: Found,
    /// By [`Case`].
    pub spans: [Term; 3],
    /// Over twice the design shear span.
    member: TrussArch,
    pub bond: BondCapacity,
    pub drift: Drift,
}

pub(super) struct Drift {
    /// The corners of its mechanism's curve, after which it is flat.
    pub curve: [[f64; 2]; 3],
    /// With the mechanism WF.
    pub secant: Option<Secant>,
    /// Whether the drift at Q_WU is held to that of the opening alone.
    pub is_held: bool,
    peak: Term,
}

impl Column {
    /// `height` is the wall's, or its length where that is less.
    pub fn new(w: &mut Working, setup: &Setup, bare: &Bare, walling: Walling, height: Term) -> Self {
        let (inputs, column, h) = (&setup.inputs, bare.column, bare.column.height);
        steps! { w,
            h_e: Length = height, text!("Effective wall height"), shioya_section("4.2");
            h_0: Length = h - h_e, text!("Opening");
            Q_top: Force = column.shear_over(w, h_0), text!("Hinge at the wall's top");
        }
        let bar_force = setup.wall_bar_force(w, walling, if inputs.has_both_walls() { 2.0 } else { 1.0 });
        let Walling { slit_thickness, crush_length, .. } = walling;
        let wall = Wall {
            height: h_e,
            opening: h_0,
            slit_factor: inputs.slit_factor,
            slit_thickness,
            bar_force,
            crush_length,
        };
        let (search, η, crushing, strengths) = if wall.thickness() > 0.0 {
            let search = HingeSearch::new(w, column, wall);
            let η = search.least_depth(w);
            let (Q_WF, crushing) = (search.shear(w, η), Crushing::new(w, &column, &wall, bare.stiffness));
            (search, η, Some(crushing), Strengths::new(w, Q_WF, Some(crushing.shear), crushing.base_hinge_shear))
        } else {
            steps! { w,
                η: Length = h_e, text!("Hinge below the wall's top");
                Q_WF: Force = column.shear_over(w, h), text!("Hinge within the wall");
                Q_WUF: Force = Q_WF, text!("Base hinges after crushing");
            }
            (HingeSearch::new(&mut Working::silent(), column, wall), η, None, Strengths::new(w, Q_WF, None, Q_WUF))
        };

        let spans = spans(w, inputs.layout, bare, &wall, η, &strengths);
        let shear_capacities = shear_cases().map(|(level, case, name)| {
            setup.shear.capacity(w, &setup.section, level, [Term::ONE, spans[case as usize]], name)
        });
        let shear_span = spans[Case::Midway as usize];
        steps! { w, L: Length = 2*shear_span, text!("Length in double curvature"), Ours; }
        let (member, α_R) = (TrussArch::new(w, &setup.section, L), hinge_reduction(w, inputs.required_drift));
        let bond = setup.bond.capacity(w, &member, α_R, text!("Bond capacity"));
        let drift = match crushing.filter(|_| strengths.mechanism != Mechanism::HingeInWall) {
            None => Drift::hinging(w, setup, bare, [h_0, η], strengths.hinge),
            Some(crushing) => Drift::crushing(w, bare, &wall, &crushing, strengths.mechanism),
        };
        let found = Found {
            wall_top_shear: Q_top,
            hinge_depth: η,
            strengths,
            shear_span,
            shear_capacities,
            bond_capacity: bond.shear,
            peak_drift: drift.peak,
        };
        Self { wall, search, found, spans, member, bond, drift }
    }

    /// The lesser of V_u and V_b at the drift R. A hinge within the wall turns by more, since less of the column sways.
    pub fn hinge_capacity(&self, w: &mut Working, setup: &Setup, R: Term) -> Term {
        let (V_u, V_b) = self.hinge_capacities(w, setup, R);
        step!(w, V_h: Force = min(V_u, V_b), text!("Capacity of the hinge"), Ours)
    }

    /// Whether bond is weaker than shear at the drift R.
    pub fn splits_first(&self, setup: &Setup, R: Term) -> bool {
        let (V_u, V_b) = self.hinge_capacities(&mut Working::silent(), setup, R);
        V_b.min(*self.found.bond_capacity) < V_u.min(*self.found.shear_capacities[0])
    }

    fn hinge_capacities(&self, w: &mut Working, setup: &Setup, R: Term) -> (Term, Term) {
        let (h, h_0, η) = (setup.inputs.clear_height, self.wall.opening, self.found.hinge_depth);
        let turn = if self.is_shortened() { part!(w, Percent = R * h / (h_0 + η)) } else { R };
        steps! { w, R_h: Percent = turn, text!("Rotation of the hinge"), Ours; }
        w.tagged("h", |w| {
            let (shear, α_R) =
                (self.member.shear_strength(w, Some(R_h), text!("Shear capacity")), hinge_reduction(w, R_h));
            (shear.capacity, setup.bond.capacity(w, &self.member, α_R, text!("Bond capacity")).shear)
        })
    }

    /// Whether the hinge is within the wall, so that only the column above it sways.
    pub fn is_shortened(&self) -> bool {
        self.has_wall() && self.mechanism() == Mechanism::HingeInWall
    }

    pub fn has_wall(&self) -> bool {
        self.found.strengths.wall_peak.is_some()
    }

    pub fn mechanism(&self) -> Mechanism {
        self.found.strengths.mechanism
    }
}

fn spans(w: &mut Working, layout: Layout, bare: &Bare, wall: &Wall, η: Term, strengths: &Strengths) -> [Term; 3] {
    let (h_0, table) = (wall.opening, || shioya_table("2"));
    let spans = if strengths.wall_peak.is_none() {
        [bare.sway.shear_span; 3]
    } else {
        steps! { w, a_1: Length = bare.column.head_moment/strengths.hinge, text!("Head to the point of inflection"), table(); }
        // For these, Table 2 takes half the opening whatever the moment at the head.
        let is_halved = matches!(layout, Layout::D | Layout::E | Layout::F);
        [
            if is_halved { part!(w, Length = h_0 / 2) } else { bare.column.span_over(w, h_0) },
            part!(w, Length = max(a_1, h_0 + η / 2 - a_1)),
            part!(w, Length = max(a_1, h_0 + η - a_1)),
        ]
    };
    steps! { w,
        a_I: Length = spans[0], text!("Shear span to the wall's top"), table();
        a_II: Length = spans[1], text!("Shear span"), table();
        a_III: Length = spans[2], text!("Shear span to the hinge"), table();
    }
    [a_I, a_II, a_III]
}

pub(super) fn peak_drift(w: &mut Working, drift: Term) -> Term {
    step!(w, R_peak: Percent = drift, text!("Drift at the peak"), Ours)
}

impl Drift {
    fn hinging(w: &mut Working, setup: &Setup, bare: &Bare, [h_0, η]: [Term; 2], Q_WF: Term) -> Self {
        let length = part!(w, Length = h_0 + η);
        let sway = setup.sway(w, &bare.column, Some(length), Q_WF);
        let curve = [[0.0; 2], sway.backbone.cracking, sway.backbone.yielding];
        Self { curve, secant: Some(sway.secant), is_held: false, peak: peak_drift(w, sway.yield_drift) }
    }

    fn crushing(w: &mut Working, bare: &Bare, wall: &Wall, crushing: &Crushing, mechanism: Mechanism) -> Self {
        let (δ_WU, is_held) = crushing.deflection(w, &bare.column, wall, bare.stiffness);
        let crushed = part!(w, Percent = δ_WU / bare.column.height);
        let hinged = part!(w, Percent = max(crushed, bare.sway.yield_drift));
        let curve = [[0.0; 2], [*crushed, *crushing.shear], [*hinged, *crushing.base_hinge_shear]];
        let peak = peak_drift(w, if mechanism == Mechanism::WallCrushes { crushed } else { hinged });
        Self { curve, secant: None, is_held, peak }
    }
}
