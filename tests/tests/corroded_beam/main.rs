//! The corroded beam, against the tests of Kanazuka, Murakami and Oshita.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod behaviour;
mod paper;

use rc_core::{Assessment, Kind, Member, Request};

/// H(3.19)-d180-10 under a shear of 30 kN, with some inputs changed.
fn example(changes: &[(&str, &str)]) -> Assessment {
    Member::example(Kind::CorrodedBeam).with(changes).unwrap().assess(&Request::everything()).unwrap()
}
