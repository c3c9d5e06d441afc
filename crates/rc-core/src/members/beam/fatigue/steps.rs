//! The steps from a cycle of moment to the bars' strength, life and damage.
//!
//! The largest cycle has plain symbols. Any other has a tag: `.r` for the regular load, a block's number, or `.e`.

use super::analysis::{Bars, Fatigue, Wear};
use super::faces::BarCycle;
use super::loading::{Load, Origin};
use super::results::{equation, passage};
use super::section_steps;
use crate::assessment::Standing::{Inferred, Ours, Printed};
use crate::assessment::{Step, Working};
use crate::models::fatigue::strength::{KNEE, MILLION, MOST_DESIGN_CYCLES};
use crate::models::fatigue::strength::{damage_per_cycle, life, million_cycle_strength, reduction};
use crate::models::fatigue::stress::strain_growth;
use crate::units::Dimension::{Moment, Number, Stress};
use crate::{Text, text};

/// More blocks than this are summed in one step.
const MOST_LISTED_BLOCKS: usize = 12;

/// What a sum over many cycles rests on.
const SUM_USES: &[&str] = &["I_n.top", "I_n.bot", "γ_f"];

pub(super) fn write(fatigue: &Fatigue, working: &mut Working) {
    if let Some(bars) = &fatigue.bars {
        section_steps::cracked(fatigue.section, bars, working);
        fatigue.loading.regular.into_iter().for_each(|load| drop(load_symbols(load, working)));
        if let Some(cycle) = &bars.largest {
            stresses(fatigue, cycle, "", working);
            strength(cycle, "", working);
            life_of(cycle, working);
        }
        damage(fatigue, bars, working);
        enduring(fatigue, bars, working);
        growth(fatigue, bars, working);
        section_steps::peaks(fatigue, bars, working);
    }
    section_steps::stirrups(fatigue, working);
}

/// The symbols of a load's greater moment, lesser moment and count, whose steps are written if they are missing.
fn load_symbols(load: Load, working: &mut Working) -> [String; 3] {
    // The history's largest cycle takes `.h`, and the one that Eq. 5.5 is checked for, if it is another, `.he`.
    let is_taken = |symbol: &str, value: f64| working.step(symbol).is_some_and(|step| step.result.value != value);
    let is_second = is_taken("M_max.h", load.max) || is_taken("M_min.h", load.min) || is_taken("N_d.h", load.count);
    let symbols = match load.origin {
        Origin::Regular => ["M_r.max", "M_r.min", "N_d"].map(str::to_owned),
        Origin::Block(number) => ["M_max", "M_min", "N_d"].map(|symbol| format!("{symbol}.{number}")),
        Origin::History if is_second => ["M_max.he", "M_min.he", "N_d.he"].map(str::to_owned),
        Origin::History => ["M_max.h", "M_min.h", "N_d.h"].map(str::to_owned),
    };
    let values = [
        (text!("Max moment"), Moment.of(load.max)),
        (text!("Min moment"), Moment.of(load.min)),
        (text!("Cycles"), Number.of(load.count)),
    ];
    for (symbol, (label, value)) in symbols.iter().zip(values) {
        if working.step(symbol).is_some() {
            continue;
        }
        if load.origin == Origin::History {
            let source = text!("A cycle of the history, by ASTM E1049 rainflow counting");
            working.numerical(symbol, &["k_h", "M_h", "n_h"], label, value).source(source).standing(Ours);
        } else {
            working.given(symbol, label, value);
        }
    }
    symbols
}

fn stresses(fatigue: &Fatigue, cycle: &BarCycle, tag: &str, working: &mut Working) {
    let [max, min, _] = load_symbols(cycle.load, working);
    let (most, least) = cycle.side.pick((max.clone(), min.clone()), (format!("(-{min})"), format!("(-{max})")));
    let (own, other) = (cycle.side.scope(), cycle.side.opposite().scope());
    let pulled_by = |moment: &str| format!("10*{moment}*(d_{own} - x_n.{own})/I_n.{own}");

    let label = cycle.side.pick(text!("Static stress of the bottom bars"), text!("Static stress of the top bars"));
    let static_stress = Stress.of(cycle.static_stress);
    working.formula(&format!("σ_s{tag} = {}", pulled_by(&most)), label, static_stress).source(passage("6.3"));
    let (label, greatest) = (text!("Greatest bar stress in the cycle"), Stress.of(cycle.stress.max));
    working.formula(&format!("σ_max{tag} = 1.2*σ_s{tag}"), label, greatest).source(passage("6.2"));

    let (label, value) = (text!("Least bar stress in the cycle"), Stress.of(cycle.stress.min));
    let step = if cycle.load.origin == Origin::Regular && fatigue.inputs.relative_amplitude.is_some() {
        working.formula(&format!("σ_min{tag} = σ_max{tag}*(1 - r_Δ)"), label, value)
    } else if cycle.is_reversed() {
        let formula = format!("σ_min{tag} = 1.5*10*{least}*max(0, x_n.{other} - d_c.{own})/I_n.{other}");
        working.formula(&formula, label, value)
    } else {
        // The paper's one-way loads return to zero; a minimum above zero is our addition.
        let standing = if cycle.load.max == 0.0 || cycle.load.min == 0.0 { Printed } else { Ours };
        let formula = format!("σ_min{tag} = min(σ_max{tag}, max(200, 1.2*{}))", pulled_by(&least));
        working.formula(&formula, label, value).in_kgf().standing(standing)
    };
    step.source(passage("6.3"));
    let range = Stress.of(cycle.stress.range());
    working.formula(&format!("Δσ_s{tag} = σ_max{tag} - σ_min{tag}"), text!("Stress range"), range);
}

fn strength(cycle: &BarCycle, tag: &str, working: &mut Working) {
    let ratio = cycle.stress.ratio();
    working.formula(&format!("β_f{tag} = max(-1, σ_min{tag}/σ_max{tag})"), text!("Stress ratio"), Number.of(ratio));
    working
        .formula(
            &format!("σ_fat{tag} = 3000 + sign(β_f{tag})*1200*sqrt(abs(β_f{tag}))"),
            text!("Fatigue strength at a million cycles"),
            Stress.of(million_cycle_strength(ratio)),
        )
        .in_kgf()
        .source(equation("5.5"));
}

fn life_of(cycle: &BarCycle, working: &mut Working) {
    let range = cycle.stress.range();
    let Some(life) = life(range) else { return };
    let formula =
        if range < KNEE { "N_f = 1e6*(2320/Δσ_s)^6.579" } else { "N_f = max(1, 1e4*10^((7400 - Δσ_s)/2540))" };
    cite_curve(working.formula(formula, text!("Cycles to failure"), Number.of(life)), range);
}

fn cite_curve(step: &mut Step, range: f64) {
    let (source, standing) = if range < KNEE {
        (text!("Eq. 5.3 of Ueda and Kojima, continued at the slope of their 10 % rule"), Ours)
    } else {
        (text!("Ueda and Kojima, Eq. 5.3, with N in units of 1e4"), Inferred)
    };
    step.in_kgf().source(source).standing(standing);
}

/// Writes n/N of one load as `symbol`, from the stress range with this tag.
fn load_damage(fatigue: &Fatigue, cycle: &BarCycle, symbol: &str, tag: &str, working: &mut Working) {
    let [.., count] = load_symbols(cycle.load, working);
    let range = fatigue.inputs.fatigue_safety_factor * cycle.stress.range();
    let formula = if range < KNEE {
        format!("{symbol} = {count}/1e6*(γ_f*Δσ_s{tag}/2320)^6.579")
    } else {
        format!("{symbol} = {count}/max(1, 1e4*10^((7400 - γ_f*Δσ_s{tag})/2540))")
    };
    let damage = Number.of(cycle.load.count * damage_per_cycle(range));
    cite_curve(working.formula(&formula, text!("Fatigue damage"), damage), range);
}

fn damage(fatigue: &Fatigue, bars: &Bars, working: &mut Working) {
    if let Some(cycle) = bars.largest.filter(|_| !fatigue.loading.is_irregular()) {
        return load_damage(fatigue, &cycle, "D_f", "", working);
    }
    let worse = bars.worse();
    let terms = damage_terms(fatigue, worse, working);
    for wear in &bars.faces {
        let symbol = format!("D_f.{}", wear.face.side.scope());
        let label = wear.face.side.pick(text!("Damage of the bottom bars"), text!("Damage of the top bars"));
        if wear.face.side == worse.face.side && !terms.is_empty() {
            let total = Number.of(wear.damage.total());
            working.formula(&format!("{symbol} = {}", terms.join(" + ")), label, total).source(equation("6.6"));
        } else {
            summed(&symbol, SUM_USES, label, wear.damage.total(), working);
        }
    }
    working.formula("D_f = max(D_f.top, D_f.bot)", text!("Fatigue damage"), Number.of(worse.damage.total()));
}

/// Writes the damage of each load to one face, and gives the symbols.
fn damage_terms(fatigue: &Fatigue, wear: &Wear, working: &mut Working) -> Vec<String> {
    let loading = &fatigue.loading;
    let lists_blocks = loading.blocks.len() <= MOST_LISTED_BLOCKS;
    let listed = loading.typed().filter(|load| lists_blocks || load.origin == Origin::Regular);
    let mut terms = Vec::new();
    for cycle in listed.filter_map(|load| wear.face.feel(load)) {
        let tag = if let Origin::Block(number) = cycle.load.origin { format!(".{number}") } else { ".r".to_owned() };
        stresses(fatigue, &cycle, &tag, working);
        load_damage(fatigue, &cycle, terms.push_mut(format!("D_f{tag}")), &tag, working);
    }
    if !lists_blocks {
        let label = text!("Damage of the load blocks");
        summed(terms.push_mut("D_f.b".to_owned()), SUM_USES, label, wear.damage.blocks, working);
    }
    if loading.record.is_some() {
        let (uses, label) = ([SUM_USES, &["k_h", "M_h", "n_h"]].concat(), text!("Damage of the load history"));
        summed(terms.push_mut("D_f.h".to_owned()), &uses, label, wear.damage.history, working);
    }
    terms
}

fn summed(symbol: &str, uses: &[&str], label: Text, damage: f64, working: &mut Working) {
    let source = text!("Ueda and Kojima, Eq. 6.6: n/N at γ_f times the stress range, summed over each cycle");
    working.numerical(symbol, uses, label, Number.of(damage)).source(source).standing(Inferred);
}

fn enduring(fatigue: &Fatigue, bars: &Bars, working: &mut Working) {
    let Some(enduring) = &bars.enduring else { return };
    let cycle = &enduring.cycle;
    let tag = if Some(*cycle) == bars.largest { "" } else { ".e" };
    if !tag.is_empty() {
        stresses(fatigue, cycle, tag, working);
        strength(cycle, tag, working);
    }
    let [.., mut count] = load_symbols(cycle.load, working);
    if enduring.count != cycle.load.count {
        count = "N_e".to_owned();
        let source = text!("Every cycle that is as severe as this one by Eq. 5.5, or more so");
        working.numerical(&count, &[], text!("Cycles"), Number.of(enduring.count)).source(source).standing(Ours);
    }
    let demand = Stress.of(fatigue.inputs.fatigue_safety_factor * cycle.stress.max);
    working.formula(&format!("σ_fd = γ_f*σ_max{tag}"), text!("Factored bar stress"), demand).source(equation("6.1"));
    working
        .formula(
            &format!("k_N = max(0.9, 0.9^(ln({count}/1e6)/ln(2)))"),
            text!("Reduction for more than a million cycles"),
            Number.of(reduction(enduring.count)),
        )
        .source(passage("6.3"))
        .standing(if [MILLION, MOST_DESIGN_CYCLES].contains(&enduring.count) { Printed } else { Ours });
    let capacity = Stress.of(enduring.strength());
    working.formula(&format!("σ_fa = k_N*σ_fat{tag}"), text!("Fatigue strength"), capacity).source(passage("6.3"));
}

fn growth(fatigue: &Fatigue, bars: &Bars, working: &mut Working) {
    if bars.largest.is_none() {
        return;
    }
    let cycles = bars.worse().damage.cycles;
    let count = if fatigue.loading.is_irregular() {
        let source = text!("Every cycle that pulls the face with more damage");
        working.numerical("N_t", &[], text!("Cycles in all"), Number.of(cycles)).source(source).standing(Ours);
        "max(1, N_t)"
    } else {
        "N_d"
    };
    let (label, growth) = (text!("Bar strain over static strain"), Number.of(strain_growth(cycles)));
    working.formula(&format!("r_ε = 1.1 + 0.019*log10({count})"), label, growth).source(equation("5.1"));
}
