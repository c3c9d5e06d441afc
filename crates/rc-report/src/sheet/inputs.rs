//! A member's inputs on the sheet, in the groups of the form.

use rc_core::assessment::Step;
use rc_core::input::{Fallback, Field, Forces, Input};
use rc_core::units::significant;
use rc_core::{Member, Text, Value, text};
use serde_json::{Value as Json, json};

use super::equation::symbol;
use super::wording::{literal, number, quantity, runs, tag};
use crate::Locale;

/// Enough to give back any number as it was typed.
const GIVEN_DIGITS: usize = 7;

/// The inputs that were given or that have an effect, but for bars that are merely as at the start.
pub(super) fn groups(member: &Member, locale: Locale) -> Json {
    let repeats =
        |input: &Input| matches!((&input.field, &input.fallback), (Field::Bars | Field::Stirrups, Fallback::Absent(_)));
    let is_shown =
        |(input, given): &(&Input, Option<&Value>)| given.is_some() || (input.applies_to(member) && !repeats(input));
    let shown: Vec<_> = member.entries().filter(is_shown).collect();
    let group = |entries: &[(&Input, Option<&Value>)]| {
        json!({
            "title": entries.first().map(|entry| locale.say(&entry.0.group)),
            "rows": entries.iter().map(|entry| row(member, entry.0, locale)).collect::<Json>(),
        })
    };
    shown.chunk_by(|a, b| a.0.group == b.0.group).map(group).collect()
}

/// Those of the inputs that were given which are `wanted`, with no groups.
pub(super) fn given(member: &Member, locale: Locale, wanted: fn(&Input) -> bool) -> Json {
    let shown = member.entries().filter(|(input, given)| given.is_some() && wanted(input));
    shown.map(|(input, _)| row(member, input, locale)).collect()
}

/// The inputs that are tables, in full. A measured record is only plotted.
pub(super) fn tables(member: &Member, locale: Locale) -> Json {
    let table = |input: &Input| {
        let (Field::Table(columns), Value::Rows(rows)) = (&input.field, member.value(input.key)?) else { return None };
        let cells = rows.iter().flat_map(|row| row.iter().zip(columns));
        (!rows.is_empty() && !input.is_record()).then(|| {
            json!({
                "title": runs(locale, &input.label),
                "columns": columns.iter().map(|column| runs(locale, &column.0)).collect::<Json>(),
                "cells": cells.map(|(cell, column)| quantity(locale, column.1.of(*cell), GIVEN_DIGITS)).collect::<Json>(),
            })
        })
    };
    member.kind().inputs().iter().filter_map(|input| table(input).or_else(|| forces(member, input, locale))).collect()
}

fn forces(member: &Member, input: &Input, locale: Locale) -> Option<Json> {
    let (Field::Forces(directions), Value::Forces(rows)) = (&input.field, member.value(input.key)?) else {
        return None;
    };
    let columns = Forces::columns(*directions);
    let numbers =
        columns.iter().map(|(symbol, it)| Text::verbatim(format!("{symbol} [{}]", it.unit(locale.units).symbol())));
    let titles = [text!("No."), text!("Case"), text!("Position")].into_iter().chain(numbers);
    let cells = (1_usize..).zip(rows.iter()).flat_map(|(at, row)| {
        let values = row.values.into_iter().zip(columns).map(|(value, it)| it.1.unit(locale.units).express(value));
        let words = [json!(at.to_string()), runs(locale, &row.case.label()), runs(locale, &row.position.label())];
        words.into_iter().chain(values.map(|value| number(&significant(value, GIVEN_DIGITS))))
    });
    (!rows.is_empty()).then(|| {
        json!({
            "title": runs(locale, &input.label),
            "remark": locale.say(&text!("Compression and sagging are positive. Seismic rows add to long-term ones with either sign.")),
            "columns": titles.map(|title| runs(locale, &title)).collect::<Json>(),
            "cells": cells.collect::<Json>(),
        })
    })
}

fn row(member: &Member, input: &Input, locale: Locale) -> Json {
    let is_given = member.given(input.key).is_some();
    let is_default = !is_given && !matches!(input.fallback, Fallback::Required);
    let mut remark = match &input.fallback {
        Fallback::Derived(rule, _) if !is_given => Some(rule.clone()),
        _ => None,
    };
    let value = match (member.value(input.key), input.scale()) {
        (Some(Value::Number(number)), Some(scale)) => {
            quantity(locale, scale.dimension.of(number), if is_given { GIVEN_DIGITS } else { Step::DIGITS })
        }
        (Some(Value::History(history)), _) => {
            let cycles = history.cycles.iter().fold(0.0, |sum, cycle| sum + cycle.count).to_string();
            remark = Some(text!("{samples} samples, {cycles} cycles", samples = history.samples, cycles = cycles));
            json!(literal(&history.source))
        }
        (Some(value), _) => runs(locale, &input.describe_in(&value, locale.units)),
        (None, _) => match &input.fallback {
            Fallback::Absent(meaning) => runs(locale, meaning),
            _ => runs(locale, &text!("not given")),
        },
    };
    json!({
        "label": runs(locale, &input.label),
        "symbol": symbol(input.symbol),
        "value": value,
        "default": is_default.then(|| locale.say(&text!("default"))),
        "tag": tag(locale, input.standing).filter(|_| is_default),
        "remark": remark.map(|remark| runs(locale, &remark)),
    })
}
