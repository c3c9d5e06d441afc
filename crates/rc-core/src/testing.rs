//! What every member's tests share.

use std::sync::LazyLock;

use proptest::prelude::*;
pub(crate) use rc_test_support::{assert_close, seeded};

use crate::assessment::{Term, Working};
use crate::input::{Field, Forces, LoadCase, Position};
use crate::models::section::{ConcreteLaw, Outline, Section, Stack};
use crate::units::Dimension::{Length, Stress};
use crate::units::UnitSystem;
use crate::{Assessment, BarSize, Bars, Cache, Kind, Member, Request, Stirrups, Value};

/// Shared, because a jointed beam's matrix is slow to build in the dev profile.
static CACHE: LazyLock<Cache> = LazyLock::new(Cache::default);

/// A section of these sizes (width, depth, cover) and strengths (concrete, bars, stirrups), with layers 35 mm apart.
pub(crate) fn section(
    sizes: [f64; 3],
    strengths: [f64; 3],
    stirrups: Option<Stirrups>,
    faces: [(Bars, Option<Bars>); 2],
) -> Section {
    let [width, depth, cover] = sizes.map(|size| Term::of(Length, size));
    let [concrete_strength, bar_yield, stirrup_yield] = strengths.map(|strength| Term::of(Stress, strength));
    let (stirrup_yield, steel_modulus, concrete_law) =
        (Some(stirrup_yield), Term::of(Stress, 205_000.0), ConcreteLaw::KentPark);
    let outline = Outline {
        width,
        depth,
        cover,
        side_bars: None,
        stirrups,
        stirrup_yield,
        bar_yield,
        steel_modulus,
        concrete_strength,
        concrete_law,
        slab: None,
    };
    let stacks =
        faces.map(|(outer, second)| Stack { cover, outer: ("", outer), inner: [second.map(|bars| ("", bars)), None] });
    Section::new(&mut Working::silent(), outline, stacks, Term::of(Length, 35.0))
}

/// Assesses in full, and holds that each step's printed numbers give its result in both unit systems, that every
/// result and check has its step, and that asking for detail changes no number.
#[track_caller]
pub(crate) fn assess_traceably(member: &Member) -> Assessment {
    let request = Request::everything().cached(&CACHE);
    let full = member.assess(&request).unwrap();
    let bare = member.assess(&Request::default().cached(&request.cache)).unwrap();
    assert_eq!((&bare.checks, &bare.notes), (&full.checks, &full.notes));
    for (step, system) in full.working.steps().iter().flat_map(|s| [(s, UnitSystem::Si), (s, UnitSystem::Kgf)]) {
        let Some(numbers) = step.substituted(system) else { continue };
        let (redone, result) = (numbers.evaluate().unwrap(), step.unit(system).express(step.result.value));
        assert!(
            (redone - result).abs() <= 1e-4 * result.abs() + 1e-12,
            "{} = {numbers} is {redone}, not {result}",
            step.symbol
        );
    }
    let assert_step = |symbol: &str, value: f64| {
        assert_close(
            full.working.step(symbol).unwrap_or_else(|| panic!("no step for {symbol}")).result.value,
            value,
            1e-9,
        );
    };
    for key in full.result_keys() {
        let output = member.kind().output(key).unwrap_or_else(|| panic!("{key} is not declared"));
        assert_eq!(bare.result(key), full.result(key));
        full.number(key).into_iter().for_each(|value| assert_step(output.symbol, value));
    }
    for check in &full.checks {
        assert_step(check.symbols[0], check.demand);
        assert_step(check.symbols[1], check.capacity);
    }
    full
}

/// A few rows of every case, drawn from two numbers.
pub(crate) fn forces(directions: usize, pick: usize, share: f64) -> Vec<Forces> {
    let row = |at: usize| {
        let wave = |phase: usize| ((pick + 7 * at + 31 * phase) as f64).sin() * share;
        let axial = if pick.is_multiple_of(3) { 0.0 } else { 4e6 * wave(0) + 2e6 * share };
        let other = if directions > 1 && !pick.is_multiple_of(5) { 1.0 } else { 0.0 };
        let values = [axial, 5e8 * wave(1), 3e5 * wave(2), other * 4e8 * wave(3), other * 3e5 * wave(4)];
        Forces { case: LoadCase::ALL[(pick + at) % 3], position: Position::ALL[(pick / 3 + at / 3) % 3], values }
    };
    (0..pick % 11).map(row).collect()
}

/// The kind's example with up to `changes` inputs redrawn: from their usual spans or, if `wild`, their hard limits.
pub(crate) fn varied(kind: Kind, changes: usize, wild: bool) -> impl Strategy<Value = Member> {
    let change =
        (0..kind.inputs().len(), prop_oneof![1 => Just(0.0), 1 => Just(1.0), 6 => 0.0..1.0_f64], 0..1000_usize);
    prop::collection::vec(change, 0..=changes).prop_map(move |changes| {
        let mut member = Member::example(kind);
        for (at, share, pick) in changes {
            let input = &kind.inputs()[at];
            let size = BarSize::catalogue().nth(pick % BarSize::catalogue().count()).unwrap();
            let value = match &input.field {
                Field::Forces(directions) => Value::Forces(forces(*directions, pick, share).into()),
                Field::Number(scale) => {
                    let range = if wild && pick % 2 == 0 { &scale.limits } else { &scale.usual };
                    let number = range.start() * (1.0 - share) + range.end() * share;
                    Value::Number(if scale.whole { number.round() } else { number })
                }
                Field::Bars | Field::Stirrups if share == 0.0 && input.takes(&Value::None) => Value::None,
                Field::Bars => Value::Bars(format!("{}-{size}", 1 + pick % 6).parse().unwrap()),
                Field::Stirrups => {
                    Value::Stirrups(format!("{}-{size}@{}", 1 + pick % 5, 20.0 + 400.0 * share).parse().unwrap())
                }
                Field::Flag => Value::Flag(pick % 2 == 0),
                Field::Choice(choices) => Value::Choice(choices[pick % choices.len()].0),
                Field::Table(_) | Field::History => continue,
            };
            member.set(input.key, value).unwrap();
        }
        member
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_input_gives_traceable_numbers_or_names_its_fault(
        member in prop::sample::select(Kind::ALL).prop_flat_map(|kind| varied(kind, 8, true))
    ) {
        match member.assess(&Request::default().cached(&CACHE)) {
            Ok(_) => drop(assess_traceably(&member)),
            Err(error) => prop_assert!(!error.inputs.is_empty(), "{error}"),
        }
    }
}

#[test]
fn every_example_is_traceable() {
    for &kind in Kind::ALL {
        assert_ne!(Member::example(kind), Member::new(kind));
        assess_traceably(&Member::example(kind));
    }
}
