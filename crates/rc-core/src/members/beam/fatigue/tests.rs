//! The steps of every kind of load, which the test of all member types leaves out.

use std::sync::Arc;

use proptest::prelude::*;

use crate::rainflow::Recorder;
use crate::testing::{assess_traceably, seeded, varied};
use crate::{Kind, Request, Value};

fn moment() -> impl Strategy<Value = f64> + Clone {
    prop_oneof![1 => Just(0.0), 2 => -2e7..2e7, 6 => -4e8..4e8, 1 => -1e13..1e13]
}

fn load() -> impl Strategy<Value = Vec<f64>> {
    let count = prop::sample::select(&[0.0, 0.5, 1e3, 1e6, 1.5e6, 2e6, 1e9][..]);
    (moment(), moment(), count).prop_map(|(a, b, count)| vec![a.max(b), a.min(b), count])
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_loads_give_traceable_numbers(
        mut member in varied(Kind::Beam, 6, false),
        regular in prop::option::of(load()),
        blocks in prop_oneof![Just(Vec::new()), prop::collection::vec(load(), 0..16)],
        samples in prop::option::weighted(0.3, prop::collection::vec(-300.0..300.0, 0..30)),
    ) {
        for (at, key) in ["fatigue_moment_max", "fatigue_moment_min", "design_cycles"].into_iter().enumerate() {
            match &regular {
                Some(load) if at < 2 || load[at] >= 1.0 => member.set(key, Value::Number(load[at])).unwrap(),
                _ => member.clear(key),
            }
        }
        member.set("load_blocks", Value::Rows(Arc::new(blocks))).unwrap();
        if let Some(samples) = samples {
            let mut recorder = Recorder::default();
            recorder.extend(&samples).unwrap();
            member.set("load_history", Value::History(Arc::new(recorder.finish("gauge")))).unwrap();
        }
        match member.assess(&Request::default()) {
            Ok(_) => drop(assess_traceably(&member)),
            Err(error) => prop_assert!(!error.inputs.is_empty(), "{error}"),
        }
    }
}
