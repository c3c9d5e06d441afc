//! Whether the bars fit in their section.

use crate::assessment::Working;
use crate::models::section::{Outline, Section};
use crate::units::Dimension::Length;
use crate::{Bars, InputError, Stirrups, text};

/// Refuses bars that do not fit.
pub(crate) fn check_fit(section: &Section) -> Result<(), InputError> {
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
    section.layers().try_for_each(|layer| across(layer.key, *layer.breadth, section.bar_cover()))?;
    if let Some(legs) = section.stirrups.map(|stirrups| stirrups.legs) {
        across("stirrups", legs.breadth(), *section.cover)?;
    }
    let mut needed: f64 = [section.top, section.bottom]
        .map(|face| face.layers().last().unwrap_or(face.outer))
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

/// A column's section as it bends the other way, with this many `legs`, or else those that it has.
pub(crate) fn turned(w: &mut Working, section: &Section, legs: Option<f64>) -> Result<Section, InputError> {
    let (face, side) = (section.bottom.outer.bars, section.side_bars);
    let sizes = |bars: Bars| bars.groups().flat_map(|(count, size)| std::iter::repeat_n((1, size), count as usize));
    let refuse = |cause| InputError::new(&["face_bars", "side_bars"], cause);
    if face.count < 2 {
        return Err(refuse(text!("A column needs a bar in each corner")));
    }
    let face_bars =
        Bars::mixed(sizes(face).take(2).chain(side.into_iter().flat_map(sizes)).collect()).map_err(refuse)?;
    let side_bars = Bars::mixed(sizes(face).skip(2).collect()).ok();
    let stirrups = section.stirrups.map(|mut set: Stirrups| {
        set.legs.count = legs.map_or(set.legs.count, |legs| legs as u32);
        set
    });
    let outline = Outline { width: section.depth, depth: section.width, side_bars, stirrups, ..section.outline };
    let turned = Section::symmetric(w, outline, ("side_bars", face_bars));
    let misfit = |_| {
        InputError::new(
            &["side_bars", "depth", "cover"],
            text!("The bars or the legs along the depth do not fit in it"),
        )
    };
    check_fit(&turned).map_err(misfit).map(|()| turned)
}
