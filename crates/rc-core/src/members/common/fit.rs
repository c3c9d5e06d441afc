//! Whether the bars fit in their section.

use crate::models::section::Section;
use crate::units::Dimension::Length;
use crate::{InputError, text};

/// Refuses bars that do not fit. `keys` name the outer and the second layer of the top, then of the bottom.
pub(crate) fn check_fit(section: &Section, keys: [&'static str; 4]) -> Result<(), InputError> {
    let across = |key, steel: f64, cover: f64| {
        let needed = steel + 2.0 * cover;
        if section.width >= needed {
            return Ok(());
        }
        let message = text!(
            "The bars and their cover need a width of {needed}, but it is {width}",
            needed = Length.of(needed),
            width = section.width
        );
        Err(InputError::new(&[key, "width", "cover"], message))
    };
    let layers = [Some(section.top.outer), section.top.second, Some(section.bottom.outer), section.bottom.second];
    for (key, layer) in keys.into_iter().zip(layers) {
        layer.map_or(Ok(()), |layer| across(key, *layer.breadth, section.bar_cover()))?;
    }
    if let Some(legs) = section.stirrups.map(|stirrups| stirrups.legs) {
        across("stirrups", legs.breadth(), *section.cover)?;
    }
    let mut needed: f64 = [section.top, section.bottom]
        .map(|face| face.second.unwrap_or(face.outer))
        .map(|innermost| innermost.inset + innermost.diameter / 2.0)
        .iter()
        .sum();
    let mut at_fault = vec!["depth", "cover"];
    if let Some(bars) = section.side_bars {
        across("side_bars", 2.0 * bars.size.diameter(), section.bar_cover())?;
        needed += bars.breadth();
        at_fault.push("side_bars");
    }
    if section.depth >= needed {
        return Ok(());
    }
    if section.top.second.or(section.bottom.second).is_some() {
        at_fault.push("layer_gap");
    }
    let message = text!(
        "The bars and their cover need a depth of {needed}, but it is {depth}",
        needed = Length.of(needed),
        depth = section.depth
    );
    Err(InputError::new(&at_fault, message))
}
