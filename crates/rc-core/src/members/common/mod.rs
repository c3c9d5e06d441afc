//! What several member types do alike.

pub(crate) mod ductility;
pub(crate) mod durability;
pub(crate) mod fit;
pub(crate) mod flexure;
pub(crate) mod inputs;
pub(crate) mod limit_notes;
pub(crate) mod loads;
pub(crate) mod section_drawing;
