//! A schedule to start from.

use rc_core::input::Field;
use rc_core::{Kind, Member};

use super::columns::header_of;

/// CSV with a column for every input that can be typed, and one example row. Its empty cells take their defaults.
pub fn template(kind: Kind) -> String {
    let example = Member::example(kind);
    let (mut headers, mut cells) = (vec!["name".to_owned()], vec!["example".to_owned()]);
    for (input, value) in example.entries().filter(|(input, _)| !matches!(input.field, Field::History)) {
        headers.push(header_of(input));
        cells.push(value.map(|value| input.spell(value)).unwrap_or_default());
    }
    // No key, unit or spelling holds a comma or a quotation mark.
    format!("{}\n{}\n", headers.join(","), cells.join(","))
}
