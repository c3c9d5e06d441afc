//! What describes a corroded beam, and the presets for its anchorage bond.

use crate::assessment::{Standing, Term};
use crate::input::Field;
use crate::input::declare::{choice, choices, input, inputs, number, read};
use crate::members::common::inputs as common;
use crate::units::Dimension::{Force, Length, Percent, Stress};
use crate::{Bars, InputError, Member, Text, text};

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
                text!("The mean share of their mass that the bars have lost to corrosion."),
            ).default(0.0),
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
                "V_d", Force, 0.0..=1e9, 0.0..=2e5, text!("Shear demand"), text!("The design shear at the support."),
            ).optional(text!("no check")),
            member_factor: Term = common::member_factor(),
        }
        text!("Geometry") => {
            width: Term = common::width().designed_in_steps_of(50.0),
            effective_depth: Term = number(
                "d", Length, 10.0..=2e4, 100.0..=600.0, text!("Effective depth"),
                text!("From the top face to the centre of the bars."),
            ).designed_in_steps_of(10.0),
            shear_span: Term = number(
                "a", Length, 10.0..=1e5, 250.0..=2000.0, text!("Shear span"), text!("From the support to the load."),
            ),
            bars: Bars = input(Field::Bars, text!("Bars"), text!("The tension bars before corrosion, such as 2-D19.")),
        }
        text!("Materials") => {
            concrete_strength: Term = common::concrete_strength(),
            bar_yield: Term = common::bar_yield(),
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

impl Inputs {
    /// a/d.
    pub fn span_ratio(&self) -> f64 {
        self.shear_span / self.effective_depth
    }

    pub fn is_corroded(&self) -> bool {
        self.mass_loss > 0.0
    }

    /// Whether the span has lost its bond, so that the bars pull on their anchorages.
    pub fn is_arch(&self) -> bool {
        self.is_corroded() || self.span_bond == SpanBond::Unbonded
    }

    pub fn refuse_impossible(&self) -> Result<(), InputError> {
        let diameter = self.bars.size.diameter();
        if self.width < self.bars.breadth() {
            let message =
                text!("{bars} do not fit in a width of {width}", bars = self.bars.to_string(), width = self.width);
            return Err(InputError::new(&["bars", "width"], message));
        }
        if self.effective_depth < diameter {
            let message = text!("The effective depth is less than the diameter of the bars");
            return Err(InputError::new(&["effective_depth", "bars"], message));
        }
        Ok(())
    }
}
