//! What describes a corroded beam, and the presets for its anchorage bond.

use crate::assessment::{Standing, Term};
use crate::input::Field;
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::members::common::durability::life::Cage;
use crate::members::common::inputs as common;
use crate::models::corroded_stirrups::{Web, loss_at_same_depth};
use crate::units::Dimension::{Force, Length, Percent, Stress};
use crate::{BarSize, Bars, InputError, Member, Stirrups, Text, Value, text};

choices! {
    pub(super) enum Zone {
        Whole = "whole", text!("Whole length");
        Span = "span", text!("Between the supports");
    }
}

choices! {
    pub(super) enum Anchorage {
        Hook = "hook", text!("90° hook");
        Straight = "straight", text!("Straight");
    }
}

choices! {
    pub(super) enum SpanBond {
        Bonded = "bonded", text!("Bonded");
        Unbonded = "unbonded", text!("Unbonded");
    }
}

inputs! {
    pub(super) struct Inputs {
        text!("Corrosion and anchorage") => {
            mass_loss: Term = number(
                "C", Percent, 0.0..=1.0, 0.0..=0.2, text!("Mass loss"),
                text!("The mean share of their mass that the bars have lost to corrosion. With an environment, the least at any age."),
            ).default(0.0),
            stirrup_mass_loss: Term = number(
                "C_w", Percent, 0.0..=1.0, 0.0..=0.8, text!("Stirrup mass loss"),
                text!("The same for the stirrups. They lie nearer the surface, and often lose more than this default."),
            ).derived(text!("eaten as deeply as the bars"), usual_stirrup_loss).standing(Standing::Ours).when(has_stirrups),
            corroded_zone: Zone = choice(
                Some(Zone::Whole), text!("Corroded zone"),
                text!("Whether corrosion has reached the anchorages beyond the supports. It selects the preset bond."),
            ),
            anchorage: Anchorage = choice(
                Some(Anchorage::Hook), text!("Anchorage"), text!("How the bars end beyond the supports."),
            ),
            anchorage_length: Term = number(
                "l_d", Length, 10.0..=1e4, 100.0..=1000.0, text!("Anchorage length"),
                text!("From the support to the end of the bar, measured along the bar and round its hook."),
            ).designed_in_steps_of(50.0).default(400.0),
            anchorage_bond: Term = number(
                "τ_cor", Stress, 0.0..=100.0, 0.0..=6.0, text!("Anchorage bond"),
                text!("The mean bond stress that the corroded anchorage holds at failure. Give it if it was measured."),
            ).derived(text!("a preset fitted to the paper's tests"), preset_bond).standing(Standing::Inferred),
            span_bond: SpanBond = choice(
                Some(SpanBond::Bonded), text!("Bond in the span"),
                text!("Unbonded bars slide freely between the supports, so the beam is a tied arch from the start."),
            ),
        }
        text!("Demand") => {
            shear_demand: Option<Term> = number(
                "V_d", Force, 0.0..=1e9, 0.0..=3e5, text!("Shear demand"), text!("The design shear at the support."),
            ).optional(text!("no check")),
            member_factor: Term = common::member_factor(),
        }
        text!("Geometry") => {
            width: Term = common::width().designed_in_steps_of(50.0),
            depth: Option<Term> = common::depth().designed_in_steps_of(50.0).optional(text!("not known")),
            cover: Option<Term> = common::cover().designed_in_steps_of(5.0).optional(text!("not known")),
            effective_depth: Term = number(
                "d", Length, 10.0..=2e4, 100.0..=600.0, text!("Effective depth"),
                text!("From the top face to the centre of the bars."),
            ).designed_in_steps_of(10.0).derived(text!("from the depth and the cover"), depth_to_bars),
            shear_span: Term = number(
                "a", Length, 10.0..=1e5, 250.0..=2000.0, text!("Shear span"), text!("From the support to the load."),
            ),
            bars: Bars = input(Field::Bars, text!("Bars"), text!("The tension bars before corrosion, such as 2-D19.")),
            stirrups: Option<Stirrups> = input(
                Field::Stirrups, text!("Stirrups"), text!("The stirrups before corrosion, such as 2-D10@200, or none."),
            ).default_value(Value::None),
        }
        text!("Materials") => {
            concrete_strength: Term = common::concrete_strength(),
            bar_yield: Term = common::bar_yield(),
            stirrup_yield: Option<Term> = common::stirrup_yield().when(has_stirrups),
        }
    }
}

/// τ_cor, from solving Eq. 2 backwards for the paper's tests, and the words that say so.
pub(super) fn preset(anchorage: Anchorage, zone: Zone) -> (f64, Text) {
    let (bond, words) = match (anchorage, zone) {
        (Anchorage::Hook, Zone::Whole) => (
            2.4,
            text!(
                "τ_cor = {bond} is a preset from seven hooked beams corroded along their whole length, which gave {low} to {high}. It is fitted to the same tests that it is shown against.",
                low = Stress.of(2.0),
                high = Stress.of(2.9),
            ),
        ),
        (Anchorage::Hook, Zone::Span) => (
            3.1,
            text!(
                "τ_cor = {bond} is a preset from one hooked beam corroded only between its supports. It is fitted to the same test that it is shown against."
            ),
        ),
        (Anchorage::Straight, _) => (
            0.86,
            text!(
                "τ_cor = {bond} is a preset, the lowest of three beams with straight bars; the others gave {middle} and {high}. It is fitted to the same tests that it is shown against.",
                middle = Stress.of(1.04),
                high = Stress.of(2.15),
            ),
        ),
    };
    (bond, words.with("bond", Stress.of(bond)))
}

fn preset_bond(member: &Member) -> Option<f64> {
    Some(preset(read(member, "anchorage").ok()?, read(member, "corroded_zone").ok()?).0)
}

fn has_stirrups(member: &Member) -> bool {
    matches!(member.given("stirrups"), Some(Value::Stirrups(_)))
}

/// The diameters of the bars and of the stirrups, 0 if there are none.
fn diameters(member: &Member) -> Option<[f64; 2]> {
    let stirrup = read::<Stirrups>(member, "stirrups").map_or(0.0, |stirrups| stirrups.legs.size.diameter());
    Some([read::<Bars>(member, "bars").ok()?.mean(BarSize::diameter), stirrup])
}

fn usual_stirrup_loss(member: &Member) -> Option<f64> {
    let ([bar, stirrup], loss) = (diameters(member)?, member.number("mass_loss")?);
    Some(if stirrup > 0.0 { loss_at_same_depth(loss, bar, stirrup) } else { 0.0 })
}

pub(super) fn depth_to_bars(member: &Member) -> Option<f64> {
    let stirrup = diameters(member)?[1];
    let bar = read::<Bars>(member, "bars").ok()?.size.diameter();
    Some(member.number("depth")? - member.number("cover")? - stirrup - bar / 2.0)
}

impl Inputs {
    /// Refuses a beam that is impossible.
    pub fn of(member: &Member) -> Result<Self, InputError> {
        if member.value("effective_depth").is_none() {
            let message = text!("Give the effective depth, or else the depth and the cover");
            let keys = if member.given("depth").is_some() {
                ["cover", "effective_depth"]
            } else {
                ["effective_depth", "depth"]
            };
            return Err(InputError::new(&keys, message));
        }
        let beam = Self::read(member)?;
        beam.refuse_impossible(member.given("effective_depth").is_some())?;
        Ok(beam)
    }

    pub fn web(&self) -> Option<Web> {
        Some(Web { stirrups: self.stirrups?, yield_strength: self.stirrup_yield?, mass_loss: self.stirrup_mass_loss })
    }

    pub fn cage(&self) -> Option<Cage> {
        Some(Cage { cover: self.cover?, stirrup: self.stirrups.map(|stirrups| stirrups.legs.size), bars: self.bars })
    }

    /// Of the bars, and of the stirrups if there are any.
    pub fn losses(&self) -> [f64; 2] {
        [*self.mass_loss, self.stirrups.map_or(0.0, |_| *self.stirrup_mass_loss)]
    }

    /// a/d.
    pub fn span_ratio(&self) -> f64 {
        self.shear_span / self.effective_depth
    }

    /// Whether the bars have lost any mass.
    pub fn is_corroded(&self) -> bool {
        self.mass_loss > 0.0
    }

    /// Whether the span has lost its bond, so that the bars pull on their anchorages.
    pub fn is_arch(&self) -> bool {
        self.is_corroded() || self.span_bond == SpanBond::Unbonded
    }

    fn refuse_impossible(&self, depth_is_given: bool) -> Result<(), InputError> {
        let diameter = self.bars.size.diameter();
        if self.width < self.bars.breadth() {
            let message =
                text!("{bars} do not fit in a width of {width}", bars = self.bars.to_string(), width = self.width);
            return Err(InputError::new(&["bars", "width"], message));
        }
        if let Some(legs) = self.stirrups.map(|stirrups| stirrups.legs).filter(|legs| self.width < legs.breadth()) {
            let message = text!("{bars} do not fit in a width of {width}", bars = legs.to_string(), width = self.width);
            return Err(InputError::new(&["stirrups", "width"], message));
        }
        if self.depth.is_some_and(|depth| depth <= self.effective_depth) {
            let message = text!("The effective depth must be less than the depth");
            return Err(InputError::new(&["effective_depth", "depth"], message));
        }
        if self.effective_depth < diameter {
            let message = text!("The effective depth is less than the diameter of the bars");
            let keys: &[_] = if depth_is_given { &["effective_depth", "bars"] } else { &["depth", "cover", "bars"] };
            return Err(InputError::new(keys, message));
        }
        Ok(())
    }
}
