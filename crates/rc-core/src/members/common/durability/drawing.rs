//! A close-up of the cover: how far the attack has come, and what is left of the steel. The face is at y = 0.

use super::Forecast;
use super::life::Cage;
use crate::assessment::Working;
use crate::assessment::drawing::{Drawing, Role, Shape};
use crate::units::Dimension::Length;
use crate::{BarSize, text};

const AGE: &[&str] = &["environment", "design_life", "water_cement_ratio", "coast_distance", "carbonation_depth"];
const RUST: &[&str] = &["corrosion_rate"];

/// `losses` are those of the bars and of the stirrups.
pub(crate) fn close_up(cage: Cage, losses: [f64; 2], forecast: Option<&Forecast>) -> Drawing {
    let (cover, stirrup, bar) = (*cage.cover, cage.stirrup.map_or(0.0, BarSize::diameter), cage.bars.size.diameter());
    // The frame holds still while the cover is dragged through its usual span.
    let height = ((cover + stirrup + 1.4 * bar) / 50.0).ceil().max(2.0) * 50.0;
    let width = 2.0 * height;
    let mut drawing = Drawing::new(text!("Cover"));
    drawing.add(Role::Concrete, &[], Shape::rectangle([0.0; 2], [width, height]));
    if let Some(forecast) = forecast {
        front(&mut drawing, forecast, [width, height]);
    }
    let left = |diameter: f64, loss: f64| diameter * (1.0 - loss).sqrt();
    let leg = vec![[0.0, cover + stirrup / 2.0], [width, cover + stirrup / 2.0]];
    if stirrup > 0.0 && losses[1] > 0.0 {
        drawing.add(Role::Damage, RUST, Shape::Line(leg.clone(), stirrup));
    }
    if stirrup > 0.0 && losses[1] < 1.0 {
        drawing.add(Role::Stirrup, &["stirrups"], Shape::Line(leg, left(stirrup, losses[1])));
    }
    let has_cracked =
        forecast.is_some_and(|it| it.life.cracking.is_some_and(|age| age <= it.exposure.inputs.design_life));
    for x in [0.3 * width, 0.7 * width] {
        let centre = [x, cover + stirrup + bar / 2.0];
        if losses[0] > 0.0 {
            drawing.add(Role::Damage, RUST, Shape::Disc(centre, bar / 2.0));
        }
        if losses[0] < 1.0 {
            drawing.add(Role::Bar, &[], Shape::Disc(centre, left(bar, losses[0]) / 2.0));
        }
        if has_cracked {
            let jags = [0.0, 1.0, -1.0, 1.0, -1.0, 0.0].into_iter().zip(0..);
            let crack = jags.map(|(jag, at)| [x + 0.04 * cover * jag, cover * f64::from(at) / 5.0]);
            drawing.add(Role::Damage, RUST, Shape::Line(crack.collect(), 0.0));
        }
    }
    if cover > 0.0 {
        let (x, words) = (-0.06 * height, text!("{value}", value = Length.of(cover)));
        drawing.add(Role::Annotation, &["cover"], Shape::Dimension([x, 0.0], [x, cover], words));
    }
    drawing
}

/// How deep carbonation has come at the design life, and chloride beyond its threshold.
fn fronts(forecast: &Forecast) -> [f64; 2] {
    let (attack, age) = (&forecast.exposure.attack, forecast.exposure.inputs.design_life);
    [*attack.carbonated_depth(&mut Working::silent(), age), attack.chloride.map_or(0.0, |salt| salt.front(*age))]
}

/// Marks how far the attack has come, if the drawing shows a section of this size.
pub(super) fn mark_front(drawing: &mut Drawing, forecast: &Forecast, [width, depth]: [f64; 2]) {
    let outline = Shape::rectangle([0.0; 2], [width, depth]);
    let [carbonated, salted] = fronts(forecast);
    let x = carbonated.max(salted).min(width.min(depth) / 2.0);
    if x > 0.0 && drawing.items.iter().any(|item| item.shape == outline) {
        let (right, top) = (width - x, depth - x);
        drawing.add(Role::Damage, &[], Shape::Dashed(vec![[x, x], [right, x], [right, top], [x, top], [x, x]]));
    }
}

fn front(drawing: &mut Drawing, forecast: &Forecast, [width, height]: [f64; 2]) {
    let ([carbonated, salted], age) = (fronts(forecast), forecast.exposure.inputs.design_life);
    let depth = carbonated.max(salted);
    if depth > 0.0 {
        let y = depth.min(height);
        drawing.add(Role::Adjoining, &[], Shape::rectangle([0.0; 2], [width, y]));
        drawing.add(Role::Damage, AGE, Shape::Dashed(vec![[0.0, y], [width, y]]));
    }
    let words = if depth.is_infinite() {
        text!("Too much chloride from the start")
    } else if salted > carbonated {
        text!("At {age}: chloride to {depth}", age = age, depth = Length.of(depth))
    } else {
        text!("At {age}: carbonated to {depth}", age = age, depth = Length.of(depth))
    };
    drawing.add(Role::Annotation, AGE, Shape::Label([width / 2.0, -0.1 * height], words));
}
