//! How carbonation and chloride reach the steel, and how it then corrodes. Times are in years, and chloride in kg/m³.

pub(crate) mod attack;
mod erfc;
pub(crate) mod presets;
pub(crate) mod profile;
