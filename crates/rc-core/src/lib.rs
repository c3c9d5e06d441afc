//! Research models for reinforced-concrete members.
//!
//! Describe a [`Member`] through its declared [inputs](input), and it evaluates to one [`Assessment`]: results, checks,
//! notes and, on request, the steps of the calculation, plots and drawings. Every number is in N, mm and MPa, and
//! ratios are fractions; text such as `"24 MPa"` converts as it is read. The crate touches no file, clock or thread.
//!
//! Each member type has an example under [`Kind`]. The models certify compliance with no design code.

// Formulas name their terms as the papers do.
#![allow(non_snake_case, confusable_idents, mixed_script_confusables)]

pub mod assessment;
mod cache;
mod characters;
mod codes;
pub mod explore;
pub mod flexure;
pub mod input;
mod materials;
mod member;
mod members;
mod models;
pub mod rainflow;
pub mod response;
pub mod softening;
#[cfg(test)]
mod testing;
pub mod text;
pub mod units;

pub use assessment::{Assessment, Request, Verdict};
pub use cache::Cache;
pub use input::{InputError, Value};
pub use materials::bar_size::BarSize;
pub use materials::bars::{Bars, Stirrups};
pub use member::{Kind, Member};
pub use models::bond::reduction;
pub use text::Text;
