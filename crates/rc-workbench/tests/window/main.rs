//! The window, driven by its labels as a user would drive it. No display is needed.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod building;
mod designing;
mod driver;
mod editing;
mod exploring;
mod forces;
mod importing;
mod interruptions;
mod long_history;
mod many;
mod modules;
mod reopening;
mod saving;
mod typing;
