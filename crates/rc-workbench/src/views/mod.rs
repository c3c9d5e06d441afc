//! The parts of the window. Each works from the declarations and the assessment, for any member type.

pub mod calculation;
pub mod checks;
pub mod curves;
pub mod evidence;
pub mod explore;
pub mod forces;
pub mod form;
pub mod header;
pub mod members;
pub mod menu;
pub mod notes;
pub mod table;
