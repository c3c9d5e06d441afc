//! The manual's page of inputs and results is made from the declarations. `UPDATE_MANUAL=1` rewrites it.

use std::path::Path;

use rc_core::assessment::{Output, Standing};
use rc_core::input::{Fallback, Field, Input};
use rc_core::units::{Dimension, UnitSystem, significant};
use rc_core::{Kind, Value};

const INTRODUCTION: &str = "# Inputs and results

The keys are the [table](tables.md) columns and the fields of a [project file](file-format.md). A number without a unit
is in the unit shown. Beyond its limits a member is impossible. *Inferred* and *ours* mark what the paper does not
print, and each member's page gives its tested range. This page is made from the program's own declarations.
";

fn unit(dimension: Dimension) -> String {
    dimension.unit(UnitSystem::Si).symbol().to_owned()
}

fn tag(standing: Standing) -> String {
    standing.tag().map_or_else(String::new, |tag| format!(" (*{tag}*)"))
}

fn takes(input: &Input) -> String {
    let or_none = if input.takes(&Value::None) { ", or `none`" } else { "" };
    match &input.field {
        Field::Number(scale) => {
            let number = |value: &f64| significant(scale.dimension.unit(UnitSystem::Si).express(*value), 4);
            format!("{} to {} {}", number(scale.limits.start()), number(scale.limits.end()), unit(scale.dimension))
        }
        Field::Bars => format!("bars{or_none}"),
        Field::Stirrups => format!("stirrups{or_none}"),
        Field::Flag => "`true`, `false`".to_owned(),
        Field::Choice(choices) => choices.iter().map(|(key, _)| format!("`{key}`")).collect::<Vec<_>>().join(", "),
        Field::Table(columns) => {
            let columns =
                columns.iter().map(|(label, dimension)| format!("{label} {}", unit(*dimension)).trim().to_owned());
            format!("rows of {}", columns.collect::<Vec<_>>().join(" / "))
        }
        _ => "a file".to_owned(),
    }
}

fn input_row(input: &Input) -> String {
    let default = match &input.fallback {
        Fallback::Value(value) if input.scale().is_some() => input.describe(value).to_string(),
        Fallback::Value(value) => format!("`{}`", input.spell(value)),
        Fallback::Derived(words, _) | Fallback::Absent(words) => words.to_string(),
        _ => "required".to_owned(),
    };
    let (key, symbol, help) = (input.key, input.symbol, input.help.to_string().replace('|', "\\|"));
    format!("| `{key}` | {symbol} | {help} | {} | {default}{} |\n", takes(input).trim(), tag(input.standing))
}

fn output_row(output: &Output) -> String {
    let unit = output.dimension.map_or("a word".to_owned(), unit);
    format!("| `{}` | {} | {}{} | {unit} |\n", output.key, output.symbol, output.label, tag(output.standing))
}

fn section(kind: Kind) -> String {
    let inputs: String = kind.inputs().iter().map(input_row).collect();
    let outputs: String = kind.outputs().iter().map(output_row).collect();
    let within = kind.variables().iter().filter(|variable| variable.key != variable.input);
    let within = within.map(|variable| format!("`{}`", variable.key)).collect::<Vec<_>>().join(", ");
    let within = if within.is_empty() { within } else { format!("\nA sweep can also vary {within}.\n") };
    format!(
        "\n## {} (`{kind}`)\n\n| Input | Symbol | Meaning | Takes | Default |\n|---|---|---|---|---|\n{inputs}{within}\n\
         | Result | Symbol | Meaning | Unit |\n|---|---|---|---|\n{outputs}",
        kind.label()
    )
}

#[test]
fn the_page_of_inputs_matches_the_declarations() {
    let page = Kind::ALL.iter().fold(INTRODUCTION.to_owned(), |page, kind| page + &section(*kind));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/inputs.md");
    if std::env::var_os("UPDATE_MANUAL").is_some() {
        std::fs::write(&path, &page).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(written == page, "docs/inputs.md is out of date: run this test with UPDATE_MANUAL=1");
}
