//! A beam's section: its bars at the start, the centre and the end.

use rc_core::{Bars, Text, text};

use super::{Defaults, Element, Layer, Reading, Scope, Ties, arrangements, rectangle};

/// A beam's bars at one position.
#[derive(Clone, PartialEq)]
struct Cut<'a> {
    /// The top's three layers, then the bottom's.
    layers: [Layer<'a>; 6],
    ties: Ties<'a>,
}

impl<'a> Cut<'a> {
    fn of(scope: &Scope<'a>) -> Result<Self, Text> {
        let mut layers: [Layer<'_>; 6] = Default::default();
        for (at, layer) in layers.iter_mut().enumerate() {
            *layer = scope.layer(&format!("{}_{}", ["top", "bottom"][at / 3], ["1st", "2nd", "3rd"][at % 3]))?;
        }
        for bars in scope.0[0].children.iter().filter(|child| child.name.contains("main")) {
            let step = bars.number("step")?.unwrap_or(1.0) as usize;
            if !(1..=3).contains(&step) {
                return Err(text!("It has more than three layers of bars"));
            }
            let layer = &mut layers[step - 1 + if bars.is("pos", "top") { 0 } else { 3 }];
            layer.0.extend(bars.number("n")?.map(|count| (count, bars.text("d"), bars.text("strength"))));
        }
        Ok(Self { layers, ties: Ties::of(scope, "stirrup", "n_stirrup")? })
    }

    fn steel(&self) -> f64 {
        self.layers.iter().filter_map(Layer::bars).map(Bars::area).sum()
    }
}

/// `is_reversed` puts the section's END at the member's start.
pub fn beam(section: &Element, defaults: &Defaults<'_>, is_girder: bool, is_reversed: bool) -> Result<Reading, Text> {
    let (mut reading, [width, depth]) = (Reading::default(), rectangle(section)?);
    reading.give("width", Some(width));
    reading.give("depth", Some(depth));
    let mut scopes = arrangements(section, defaults.placing[if is_girder { 1 } else { 2 }])?;
    let rank = |scope: &Scope<'_>| match ["start", "center", "end"].iter().position(|at| scope.0[0].is("pos", at)) {
        Some(rank) => rank,
        None => scope.0.get(1).and_then(|around| around.text("order")?.parse().ok()).unwrap_or(0),
    };
    scopes.sort_by_key(rank);
    if is_reversed {
        scopes.reverse();
    }
    let cuts = scopes.iter().map(Cut::of).collect::<Result<Vec<_>, _>>()?;
    let [start, centre, end] = match &cuts[..] {
        [same] => [same; 3],
        [start, end] => {
            reading.remarks.extend(
                (start != end)
                    .then(|| text!("The bars are given at the ends only. The centre takes those of the lighter end")),
            );
            [start, if end.steel() < start.steel() { end } else { start }, end]
        }
        [start, centre, end] => [start, centre, end],
        _ => return Err(text!("Its bars change at more than three places")),
    };
    for (cut, suffix) in [(start, ""), (centre, "_centre"), (end, "_end")] {
        for (at, (layer, first)) in cut.layers.iter().zip(&start.layers).enumerate() {
            let key = format!("{}_bars{}{suffix}", ["top", "bottom"][at / 3], ["", "_2", "_3"][at % 3]);
            if !layer.0.is_empty()
                && layer.spell().is_none()
                && (at % 3 > 0 || !suffix.is_empty())
                && start.layers[at / 3 * 3].spell().is_some()
            {
                return Err(text!("Some of its bars have no size"));
            } else if suffix.is_empty() {
                reading.give(&key, layer.spell());
            } else if layer.spell() != first.spell() {
                reading.give(&key, Some(layer.spell().unwrap_or_else(|| "none".to_owned())));
            }
        }
        if suffix.is_empty() || cut.ties != start.ties {
            reading.give_ties(&format!("stirrups{suffix}"), cut.ties);
            if cut.ties.size.and(cut.ties.spacing).is_none() && start.ties.size.and(start.ties.spacing).is_some() {
                reading
                    .remarks
                    .push(text!("The stirrups are not given at every position, and are taken as at the start"));
            }
        }
    }
    let layers = || cuts.iter().flat_map(|cut| &cut.layers);
    reading.give_grade("bar_yield", layers().flat_map(|layer| &layer.0).map(|bar| [bar.1, bar.2]), defaults);
    reading.give_grade("stirrup_yield", cuts.iter().map(|cut| [cut.ties.size, cut.ties.grade]), defaults);
    reading.remark_on_sizes(layers());
    beam_covers(&mut reading, &scopes[0], start)?;
    if layers().enumerate().any(|(at, layer)| at % 3 > 0 && !layer.0.is_empty()) {
        let thickest = start.layers.iter().filter_map(Layer::bars).map(|bars| bars.size.diameter()).reduce(f64::max);
        let from_centres = scopes[0].number(&["center_interval"])?.zip(thickest).map(|(centres, bar)| centres - bar);
        reading.give("layer_gap", scopes[0].number(&["interval"])?.or(from_centres));
    }
    if scopes.iter().any(|scope| scope.number(&["n_web"]).is_ok_and(|count| count.is_some())) {
        reading.remarks.push(text!(
            "The web bars are not counted, since they are seldom anchored. If they are, give them as side bars"
        ));
    }
    Ok(reading)
}

fn beam_covers(reading: &mut Reading, scope: &Scope<'_>, cut: &Cut<'_>) -> Result<(), Text> {
    let [to_top, to_bottom] = [0, 3].map(|outer| cut.ties.inset_of(&cut.layers[outer]));
    let (top, bottom) =
        (scope.cover(&["_top", "_top_bottom", ""], to_top)?, scope.cover(&["_bottom", "_top_bottom", ""], to_bottom)?);
    let sides = [scope.cover(&["_left", "_side", ""], to_top)?, scope.cover(&["_right", "_side", ""], to_top)?];
    let least = |covers: [Option<f64>; 2]| covers.into_iter().flatten().reduce(f64::min);
    let cover = least(sides).or(least([top, bottom]));
    reading.give("cover", cover);
    reading.give("cover_top", top.filter(|_| top != cover));
    reading.give("cover_bottom", bottom.filter(|_| bottom != cover));
    if cover.is_some() && (sides[0] != sides[1] || sides[0].and(top).and(bottom).is_none()) {
        reading.remarks.push(text!(
            "The cover is not given on every face, or differs between the sides. The least stands for the rest"
        ));
    }
    Ok(())
}
