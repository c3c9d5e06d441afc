//! Whole buildings: their model files, their tables of forces, and the design of all their stirrups.
//!
//! Each step takes a project and gives a new one with a report, so that it can be shown before it is accepted.

mod design;
pub mod forces;
pub mod st_bridge;
mod update;

use std::collections::HashMap;

use rc_core::Text;

pub use design::{Design, MarkDesign, design_stirrups};
pub use update::{Change, Update, shared_inputs, shared_value, update_from};

/// Where a member stands in its building.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Site {
    /// Its kind and its number in the model file, such as `girder 20`, by which it is known again.
    pub id: String,
    /// The storey that it lies in, or for a column stands on.
    pub storey: String,
    /// That storey's height, mm.
    pub level: f64,
    /// The name of its section. Members of one mark are built alike.
    pub mark: String,
    /// Its start and its end in plan, mm.
    pub plan: [[f64; 2]; 2],
}

/// One thing that holds for several members.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// What holds.
    pub text: Text,
    /// Their names.
    pub members: Vec<String>,
}

/// Gathers members under each finding, in the order of first mention.
#[derive(Default)]
struct Findings {
    list: Vec<Finding>,
    places: HashMap<String, usize>,
}

impl Findings {
    fn add(&mut self, text: Text, member: &str) {
        let place = *self.places.entry(text.to_string()).or_insert(self.list.len());
        if place == self.list.len() {
            self.list.push(Finding { text, members: Vec::new() });
        }
        let members = &mut self.list[place].members;
        if members.last().is_none_or(|last| last != member) {
            members.push(member.to_owned());
        }
    }
}
