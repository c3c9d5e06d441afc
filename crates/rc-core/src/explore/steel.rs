//! The mass of a member's steel.

use crate::input::{Input, Position};
use crate::{BarSize, Member, Stirrups, Value};

/// 7850 kg/m³, for an area in mm².
const KG_PER_METRE: f64 = 7.85e-3;

/// The share of the length over which each position's bars and stirrups run.
const SHARES: [f64; 3] = [0.25, 0.5, 0.25];

/// The mass of the bars and stirrups in one metre of the member, kg. Hooks and laps are not counted.
pub fn steel_per_metre(member: &Member) -> f64 {
    let inputs = member.kind().inputs();
    let area = |input: &Input, position: Position| {
        let own = inputs.iter().find(|other| other.replaces == Some((input.key, position)));
        match own.and_then(|own| member.value(own.key)).or_else(|| member.value(input.key)) {
            Some(Value::Bars(bars)) => input.layers * bars.area(),
            Some(Value::Stirrups(stirrups)) => smeared_area(member, stirrups, member.number("legs_y")),
            _ => 0.0,
        }
    };
    let mean =
        |input: &Input| Position::ALL.iter().zip(SHARES).map(|(at, share)| share * area(input, *at)).sum::<f64>();
    KG_PER_METRE * inputs.iter().filter(|input| input.replaces.is_none()).map(mean).sum::<f64>()
}

/// The stirrups' volume per unit length: the legs, and those `across` them, which are two unless it is a column.
pub(super) fn smeared_area(member: &Member, stirrups: Stirrups, across: Option<f64>) -> f64 {
    let inside = |key| (member.number(key).unwrap_or(0.0) - 2.0 * member.number("cover").unwrap_or(0.0)).max(0.0);
    let across = across.unwrap_or(2.0) * stirrups.legs.mean(BarSize::area);
    (stirrups.legs.area() * inside("depth") + across * inside("width")) / stirrups.spacing
}
