//! Fatigue: rainflow counting, and the values of Ueda and Kojima (1980).
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

mod noise;
mod rainflow;
