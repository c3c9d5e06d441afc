//! A beam as it is built: its sections at the start, the centre and the end.

use super::inputs::{Advanced, Inputs};
use crate::assessment::{Standing, Term, Working, step};
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::input::{Field, Input, Position};
use crate::members::common::{fit::check_fit, inputs as common};
use crate::models::section::{Outline, Section, Slab, Stack};
use crate::units::Dimension::Length;
use crate::{Bars, InputError, Member, Stirrups, Text, Value, text};

choices! {
    pub(super) enum Support {
        Fixed = "fixed", text!("Both ends fixed");
        Cantilever = "cantilever", text!("Cantilever");
    }
}

inputs! {
    pub(super) struct Built {
        text!("Slab, covers and support") => {
            support: Support = choice(Some(Support::Fixed), text!("Support"),
                text!("A cantilever is fixed at its start, and its clear span reaches its tip.")),
            slab_thickness: Term = number("t_f", Length, 0.0..=2e4, 0.0..=300.0, text!("Slab thickness"),
                text!("The thickness of a slab cast with the top of the beam; 0 for none.")).default(0.0),
            flange_width: Option<Term> = number("b_f", Length, 10.0..=2e4, 400.0..=3000.0, text!("Flange width"),
                text!("The width of slab that acts with the beam, the web included.")).when(has_slab),
            slab_bars: Option<Bars> = input(Field::Bars, text!("Slab bars"),
                text!("The bars along the beam within the flange, taken at the slab's mid-depth. They raise the hogging strength, and with it the shear."))
                .default_value(Value::None).adjoining().when(has_slab),
            cover_top: Option<Term> = face_cover("c_top", text!("Top cover")),
            cover_bottom: Option<Term> = face_cover("c_bot", text!("Bottom cover")),
            cover_side: Option<Term> = face_cover("c_side", text!("Side cover")),
        }
    }
}

/// By position, the keys of the top's three layers, of the bottom's, and of the stirrups.
const KEYS: [[&str; 7]; 3] = {
    macro_rules! keys {
        ($suffix:literal) => {
            keys!($suffix: "top_bars" "top_bars_2" "top_bars_3" "bottom_bars" "bottom_bars_2" "bottom_bars_3" "stirrups")
        };
        ($suffix:literal: $($key:literal)*) => { [$(concat!($key, $suffix)),*] };
    }
    [keys!(""), keys!("_centre"), keys!("_end")]
};

fn has_slab(member: &Member) -> bool {
    member.number("slab_thickness").is_some_and(|thickness| thickness > 0.0)
}

fn face_cover(symbol: &'static str, label: Text) -> Input {
    let help = text!("The clear cover to the stirrups on this face, where it differs.");
    Input { symbol, label, help, ..common::cover() }
        .designed_in_steps_of(5.0)
        .optional(text!("the cover"))
        .standing(Standing::Ours)
}

/// The key of the input in force for one of [`KEYS`] at a position: its own if it is given, or else the start's.
fn key_at(member: &Member, position: usize, place: usize) -> &'static str {
    KEYS[if member.given(KEYS[position][place]).is_some() { position } else { 0 }][place]
}

fn layer_at(member: &Member, position: usize, place: usize) -> Option<(&'static str, Bars)> {
    let key = key_at(member, position, place);
    Some((key, read::<Option<Bars>>(member, key).ok()??))
}

/// Whether the face with this outer layer has another, at any position.
pub(super) fn has_second<const OUTER: usize>(member: &Member) -> bool {
    KEYS.iter()
        .flat_map(|keys| &keys[OUTER + 1..OUTER + 3])
        .any(|key| matches!(member.given(key), Some(Value::Bars(_))))
}

/// The thickest bar of the faces, at any position.
pub(super) fn thickest(member: &Member) -> Option<f64> {
    let outer = (0..3).flat_map(|position| [0, 3].map(|place| layer_at(member, position, place)));
    outer.flatten().map(|(_, bars)| bars.size.diameter()).reduce(f64::max)
}

/// The bars and stirrups at the centre and at the end.
pub(super) fn declarations() -> Vec<Input> {
    let at = |position: usize, group: Text| {
        let bars = |label| {
            input(
                Field::Bars,
                label,
                text!("The bars here, where they differ from those at the start. Type none for a layer that stops."),
            )
        };
        let stirrups = input(
            Field::Stirrups,
            text!("Stirrups"),
            text!(
                "The stirrups here, where they differ from those at the start. The centre is the middle half of the span."
            ),
        );
        let places = [
            (6, stirrups),
            (0, bars(text!("Top bars"))),
            (1, bars(text!("Top, second layer"))),
            (2, bars(text!("Top, third layer")).when(has_second::<0>)),
            (3, bars(text!("Bottom bars"))),
            (4, bars(text!("Bottom, second layer"))),
            (5, bars(text!("Bottom, third layer")).when(has_second::<3>)),
        ];
        places.map(|(place, input)| {
            let label = text!("{step} ({bars})", step = &input.label, bars = Position::ALL[position].label());
            Input { label, ..input }
                .optional(text!("as at the start"))
                .replacing(KEYS[0][place], position)
                .placed(KEYS[position][place], group.clone())
        })
    };
    [at(1, text!("At the centre")), at(2, text!("At the end"))].concat()
}

/// The sections that differ, and which of them stands at each position.
pub(super) struct Layout {
    pub sections: Vec<Section>,
    pub shapes: [usize; 3],
}

impl Layout {
    pub fn new(
        w: &mut Working,
        member: &Member,
        inputs: &Inputs,
        advanced: &Advanced,
        built: &Built,
    ) -> Result<Self, InputError> {
        let is_changed = |position: usize| position > 0 && KEYS[position].iter().any(|key| member.given(key).is_some());
        let spelt = |position: usize| (0..7).map(move |place| member.value(key_at(member, position, place)));
        let first_like = |position: usize| match is_changed(position) {
            true => (0..position).find(|&earlier| spelt(earlier).eq(spelt(position))).unwrap_or(position),
            false => 0,
        };
        let (firsts, outline) = ([0, 1, 2].map(first_like), outline(w, inputs, advanced, built)?);
        let mut layout = Self { sections: Vec::with_capacity(1), shapes: [0; 3] };
        for (position, first) in firsts.into_iter().enumerate() {
            layout.shapes[position] = if first < position { layout.shapes[first] } else { layout.sections.len() };
            if first < position {
                continue;
            }
            let stack = |outer: usize, cover: Option<Term>| {
                let missing =
                    || InputError::new(&[KEYS[position][outer]], text!("Each face needs an outer layer of bars"));
                let inner = [1, 2].map(|layer| layer_at(member, position, outer + layer));
                Ok(Stack {
                    cover: cover.unwrap_or(inputs.cover),
                    outer: layer_at(member, position, outer).ok_or_else(missing)?,
                    inner,
                })
            };
            let stacks = [stack(0, built.cover_top)?, stack(3, built.cover_bottom)?];
            let stirrups: Option<Stirrups> = read(member, key_at(member, position, 6))?;
            let scope = if firsts == [0; 3] { "" } else { Position::ALL[position].key() };
            let section =
                w.scoped(scope, |w| Section::new(w, Outline { stirrups, ..outline }, stacks, advanced.layer_gap));
            check_fit(&section)?;
            layout.sections.push(section);
        }
        Ok(layout)
    }

    pub fn at(&self, position: Position) -> &Section {
        &self.sections[self.shapes[position as usize]]
    }

    /// How a check names the position, where the sections differ.
    pub fn place(&self, position: Position) -> Option<Text> {
        (self.sections.len() > 1).then(|| position.label())
    }
}

fn outline(w: &mut Working, inputs: &Inputs, advanced: &Advanced, built: &Built) -> Result<Outline, InputError> {
    let Inputs { width, depth, stirrups, stirrup_yield, bar_yield, concrete_strength, .. } = *inputs;
    let Advanced { side_bars, steel_modulus, concrete_law, .. } = *advanced;
    let (cover, t_f) = (built.cover_side.unwrap_or(inputs.cover), built.slab_thickness);
    let slab = built.flange_width.filter(|_| t_f > 0.0).map(|b_f| {
        let bars = built.slab_bars.map(|bars| {
            [
                step!(w, a_f: Area = given(bars.area()), text!("Area of the slab bars")),
                step!(w, d_f: Length = t_f/2, text!("Depth of the slab bars")),
            ]
        });
        Slab { width: b_f, thickness: t_f, bars, is_on_top: true }
    });
    if slab.is_some_and(|slab| slab.width < width || slab.thickness >= depth) {
        let message = text!("The flange must be at least as wide as the beam, and the slab thinner than its depth");
        return Err(InputError::new(&["flange_width", "slab_thickness"], message));
    }
    Ok(Outline {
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
        slab,
    })
}
