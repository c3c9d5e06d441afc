//! The spandrel column's inputs.

use crate::assessment::{Standing, Term, Working};
use crate::input::Field;
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::members::common::{fit, inputs as common};
use crate::models::section::{ConcreteLaw, Outline, Section};
use crate::units::Dimension::{Length, Moment, Number, Percent, Stiffness, Stress};
use crate::{Bars, InputError, Member, Stirrups, text};

choices! {
    pub(super) enum Walls {
        Both = "both", text!("Both sides");
        CompressionSide = "compression-side", text!("Compression side only");
    }
}

choices! {
    pub(super) enum Head {
        Yielding = "yielding", text!("Yielding");
        Free = "free", text!("Point of inflection");
        Given = "given", text!("Given moment");
    }
}

choices! {
    /// The paper's specimen types (section 4.2).
    pub(super) enum Layout {
        Column = "column", text!("One column");
        A = "A", text!("A: walls above and below");
        B = "B", text!("B: cantilever");
        C = "C", text!("C: fixed head");
        D = "D", text!("D: bay, walls above and below");
        E = "E", text!("E: bay, wall below");
        F = "F", text!("F: frame, walls below");
        G = "G", text!("G: frame, walls above and below");
    }
}

impl Layout {
    fn fixed_head(self) -> Option<Head> {
        match self {
            Self::A | Self::B | Self::G => Some(Head::Free),
            Self::C | Self::D => Some(Head::Yielding),
            Self::Column | Self::E | Self::F => None,
        }
    }

    /// Whether the walls stand only between the two columns.
    pub fn is_one_bay(self) -> bool {
        matches!(self, Self::D | Self::E)
    }

    pub fn has_two_columns(self) -> bool {
        matches!(self, Self::D | Self::E | Self::F | Self::G)
    }

    /// Whether the head is the mid-height of a column with equal walls above and below.
    pub fn is_mirrored(self) -> bool {
        matches!(self, Self::A | Self::G)
    }
}

inputs! {
    pub(super) struct Inputs {
        text!("Stirrups and cover") => {
            stirrups: Option<Stirrups> = common::stirrups(),
            cover: Term = common::cover().designed_in_steps_of(5.0),
        }
        text!("Demand") => {
            required_drift: Term = common::required_drift(),
            overstrength: Term = common::overstrength(),
            axial_force: Term = common::axial_force(),
        }
        text!("Wall") => {
            wall_thickness: Term = number("t_w", Length, 0.0..=2e4, 0.0..=300.0, text!("Wall thickness"),
                text!("The thickness of the spandrel wall; 0 gives the bare column.")),
            wall_height: Term = number("h_w", Length, 1.0..=1e5, 300.0..=2000.0, text!("Wall height"),
                text!("From the base of the column to the top of the wall.")),
            wall_bar_ratio: Term = number("p_sh", Percent, 0.0..=0.1, 0.0..=0.01, text!("Wall bar ratio"),
                text!("The ratio of horizontal bars in each wall.")),
        }
        text!("Column") => {
            width: Term = common::width().designed_in_steps_of(50.0),
            depth: Term = common::depth().designed_in_steps_of(50.0),
            clear_height: Term = number("h", Length, 10.0..=1e5, 1500.0..=5000.0, text!("Clear height"),
                text!("From the base to the head, wall included. A head that is a point of inflection, as at mid-height in layouts A and G, ends it there.")),
            face_bars: Bars = input(Field::Bars, text!("Face bars"),
                text!("The bars on each of the two faces that bending pulls and pushes, such as 4-D22.")).on_both_faces(),
            side_bars: Option<Bars> = common::side_bars(),
        }
        text!("Materials") => {
            concrete_strength: Term = common::bond_concrete_strength(),
            bar_yield: Term = common::bar_yield(),
            stirrup_yield: Option<Term> = common::stirrup_yield(),
            wall_bar_yield: Option<Term> = number("σ_sh", Stress, 10.0..=3000.0, 235.0..=500.0, text!("Wall bar yield"),
                text!("The yield strength of the wall's horizontal bars."))
                .when(|member| member.number("wall_bar_ratio") != Some(0.0)),
        }
        text!("Arrangement") => {
            layout: Layout = choice(Some(Layout::Column), text!("Layout"),
                text!("One column, or one of the paper's specimen types. For D to G the shears are those of both columns together.")),
            walls: Walls = choice(Some(Walls::Both), text!("Walls"),
                text!("Where the column has a wall. One on the tension side resists with its bars alone."))
                .when(|member| !layout(member).is_one_bay()),
            head: Head = choice(Some(Head::Yielding), text!("Head"),
                text!("What sets the moment at the head: a hinge there, none at all, or the beams' strength."))
                .when(|member| layout(member).fixed_head().is_none()),
            head_moment: Option<Term> = number("M_T", Moment, 0.0..=1e13, 0.0..=1.5e9, text!("Head moment"),
                text!("The moment at the head when the frame's mechanism forms."))
                .when(|member| layout(member).fixed_head().is_none() && read(member, "head") == Ok(Head::Given)),
            wall_length: Option<Term> = number("L_w", Length, 1.0..=1e5, 200.0..=3000.0, text!("Wall length"),
                text!("A wall shorter than it is high acts as one only this high. In layouts F and G it is that of the outer walls."))
                .optional(text!("long")),
        }
        text!("Slit") => {
            slit_thickness: Term = number("t_s", Length, 0.0..=2e4, 0.0..=300.0, text!("Thickness at the slit"),
                text!("The concrete that a structural slit leaves between the wall and the column."))
                .derived(text!("t_w, for no slit"), |member| member.number("wall_thickness")),
            slit_factor: Term = number("κ", Number, 0.1..=10.0, 0.5..=3.0, text!("Slit factor"),
                text!("The strength of the concrete at the slit, as a multiple of σ_B."))
                .default(1.0).standing(Standing::Inferred),
            crush_length: Term = number("d_s", Length, 0.0..=4e4, 10.0..=600.0, text!("Crushing length"),
                text!("The length of wall beside the column that crushes."))
                .derived(text!("2 t_s"), |member| member.number("slit_thickness").map(usual_crush_length)),
        }
        text!("Overrides") => {
            column_moment: Option<Term> = number("M_u", Moment, 1e3..=1e13, 1e7..=1.5e9, text!("Column moment"),
                text!("The column's flexural strength under its axial force."))
                .optional(text!("by section analysis")),
            flexural_stiffness: Option<Term> = number("EI", Stiffness, 1e6..=1e19, 1e12..=2e14, text!("Flexural stiffness"),
                text!("The column's secant stiffness when the wall crushes."))
                .logarithmic().optional(text!("α_y E_c I")),
        }
        text!("Material details") => {
            concrete_tensile_strength: Term = common::concrete_tensile_strength(),
            concrete_modulus: Term = common::concrete_modulus(),
            steel_modulus: Term = common::steel_modulus(),
            concrete_law: ConcreteLaw = common::concrete_law(),
        }
    }
}

fn layout(member: &Member) -> Layout {
    read(member, "layout").unwrap_or(Layout::Column)
}

fn usual_crush_length(slit_thickness: f64) -> f64 {
    2.0 * slit_thickness
}

/// The inputs that follow the wall's thickness.
#[derive(Clone, Copy, Debug)]
pub(super) struct Walling {
    pub thickness: Term,
    pub slit_thickness: Term,
    pub crush_length: Term,
}

impl Walling {
    pub const NONE: Self = Self::plain(0.0, 0.0, 0.0);

    const fn plain(thickness: f64, slit_thickness: f64, crush_length: f64) -> Self {
        Self {
            thickness: Term::of(Length, thickness),
            slit_thickness: Term::of(Length, slit_thickness),
            crush_length: Term::of(Length, crush_length),
        }
    }

    /// The member's wall at another thickness. A slit and a crushing length that were given stay.
    pub fn resized(member: &Member, thickness: f64) -> Self {
        let given = |key| member.given(key).and_then(|_| member.number(key));
        let slit_thickness = given("slit_thickness").map_or(thickness, |slit| slit.min(thickness));
        Self::plain(thickness, slit_thickness, given("crush_length").unwrap_or(usual_crush_length(slit_thickness)))
    }
}

impl Inputs {
    pub fn head(&self) -> Head {
        self.layout.fixed_head().unwrap_or(self.head)
    }

    /// Whether a wall stands on the tension side too.
    pub fn has_both_walls(&self) -> bool {
        self.walls == Walls::Both && !self.layout.is_one_bay()
    }

    pub fn walling(&self) -> Walling {
        let slit_thickness = if self.wall_thickness > 0.0 { self.slit_thickness } else { self.wall_thickness };
        Walling { thickness: self.wall_thickness, slit_thickness, crush_length: self.crush_length }
    }

    /// The wall's length, where it stands in for the height.
    pub fn short_wall(&self) -> Option<Term> {
        self.wall_length.filter(|&length| length < self.wall_height)
    }

    pub fn section(&self, w: &mut Working) -> Result<Section, InputError> {
        let Self { width, depth, cover, side_bars, stirrups, stirrup_yield, bar_yield, .. } = *self;
        let Self { steel_modulus, concrete_strength, concrete_law, .. } = *self;
        let outline = Outline {
            width,
            depth,
            cover,
            side_bars,
            stirrups,
            stirrup_yield,
            bar_yield,
            steel_modulus,
            concrete_strength,
            concrete_law,
            slab: None,
        };
        let section = Section::symmetric(w, outline, ("face_bars", self.face_bars));
        fit::check_fit(&section)?;
        Ok(section)
    }

    pub fn check_wall(&self) -> Result<(), InputError> {
        let limit = if self.layout == Layout::D { self.clear_height / 2.0 } else { *self.clear_height };
        if self.wall_height >= limit {
            let message = text!("The wall must be lower than {limit}, to leave an opening", limit = Length.of(limit));
            return Err(InputError::new(&["wall_height", "clear_height"], message));
        }
        if self.wall_thickness > 0.0 && self.slit_thickness > self.wall_thickness {
            let message = text!("A slit cannot leave more concrete than the wall's thickness");
            return Err(InputError::new(&["slit_thickness", "wall_thickness"], message));
        }
        Ok(())
    }
}
