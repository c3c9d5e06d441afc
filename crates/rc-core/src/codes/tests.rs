//! Every code's steps, for members and forces of every kind.

use proptest::prelude::*;

use crate::testing::{assess_traceably, forces, seeded, varied};
use crate::{Kind, Request, Value};

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_code_is_traceable(
        mut member in prop::sample::select(&[Kind::Beam, Kind::Beam, Kind::Column, Kind::SpandrelColumn]).prop_flat_map(|kind| varied(kind, 12, false)),
        code in prop::sample::select(&["aij", "ec2", "aci"]),
        (pick, share) in (0..1000_usize, 0.0..1.0),
        has_slab in any::<bool>(),
    ) {
        member.set("code", Value::Choice(code)).unwrap();
        if member.kind() != Kind::SpandrelColumn {
            let directions = if member.kind() == Kind::Column { 2 } else { 1 };
            member.set("forces", Value::Forces(forces(directions, pick, share).into())).unwrap();
        }
        if has_slab && member.kind() == Kind::Beam {
            member = member.with(&[("slab_thickness", "150"), ("flange_width", "1500"), ("slab_bars", "8-D10")]).unwrap();
        }
        match member.assess(&Request::default()) {
            Ok(_) => drop(assess_traceably(&member)),
            Err(error) => prop_assert!(!error.inputs.is_empty(), "{error}"),
        }
    }
}
