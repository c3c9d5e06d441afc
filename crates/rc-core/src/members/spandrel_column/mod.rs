//! Column with spandrel walls: the inputs that are declared so far. It gives no result yet.

use super::{Definition, shared_inputs};
use crate::input::declare::inputs;
use crate::text;

inputs! {
    struct Inputs {
        text!("Section") => {
            width: f64 = shared_inputs::width(),
        }
    }
}

pub(super) fn definition() -> Definition {
    Definition {
        key: "spandrel-column",
        label: text!("Column with spandrel walls"),
        inputs: Inputs::declarations(),
        outputs: Vec::new(),
        example: &[("width", "400")],
        assess: |member, _, _| Inputs::read(member).map(drop),
        is_quick: |_, _| true,
    }
}
