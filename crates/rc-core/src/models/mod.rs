//! Engineering models by topic, in N, mm and MPa. They know nothing of members or inputs.

pub(crate) mod bond;
pub(crate) mod corroded_stirrups;
pub(crate) mod corrosion;
pub(crate) mod drift;
pub(crate) mod durability;
pub(crate) mod fatigue;
pub(crate) mod fracture;
pub(crate) mod response;
pub(crate) mod search;
pub(crate) mod section;
pub(crate) mod shear;
pub(crate) mod sources;
pub(crate) mod spandrel;
