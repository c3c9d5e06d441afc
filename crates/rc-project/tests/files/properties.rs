//! Any project survives its file, and no damage to any file panics.

use std::sync::Arc;

use proptest::prelude::*;
use rc_core::input::{Cycle, Field, Forces, History, Input, LoadCase, Position};
use rc_core::units::UnitSystem;
use rc_core::{BarSize, Kind, Member, Value};
use rc_project::records::{self, Column, Progress};
use rc_project::schedule::{Source, template};
use rc_project::{Entry, Project, file};
use rc_test_support::seeded;

use crate::records::{in_file, paste};

fn number() -> impl Strategy<Value = f64> + Clone {
    use prop::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
    prop_oneof![
        -1e4..1e4,
        (0..100_000).prop_map(|n| f64::from(n) / 1000.0),
        POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO
    ]
}

fn words() -> impl Strategy<Value = String> {
    prop::collection::vec(any::<char>(), 0..8).prop_map(String::from_iter)
}

/// A value of the input's kind, made from the given stock.
fn value(input: &Input, pick: usize, [a, b, c]: [f64; 3], words: &str) -> Value {
    let size = BarSize::catalogue().nth(pick % 30).map_or((0.5 + a.abs() % 199.0).to_string(), |size| size.to_string());
    let bars = format!("{}-{size}", 1 + pick % 200);
    match &input.field {
        Field::Bars | Field::Stirrups if pick.is_multiple_of(7) && input.takes(&Value::None) => Value::None,
        Field::Number(_) => Value::Number(a),
        Field::Bars => Value::Bars(bars.parse().unwrap()),
        Field::Stirrups => Value::Stirrups(format!("{bars}@{b}").parse().unwrap()),
        Field::Flag => Value::Flag(pick.is_multiple_of(2)),
        Field::Choice(choices) => Value::Choice(choices[pick % choices.len()].0),
        Field::Table(columns) => {
            Value::Rows(Arc::new(vec![[a, b, c].into_iter().cycle().take(columns.len()).collect(); pick % 3]))
        }
        Field::History => {
            let mut history = History::default();
            (history.source, history.samples) = (words.to_owned(), pick as u64);
            history.cycles = [Cycle::new(a, b, 1.0), Cycle::new(b, c, a.abs())][..pick % 3].into();
            history.outline = vec![[a, c]; pick % 2];
            Value::History(Arc::new(history))
        }
        Field::Forces(directions) => {
            let mut row = Forces::default();
            (row.case, row.position) = (LoadCase::ALL[pick % 3], Position::ALL[pick / 3 % 3]);
            let count = Forces::columns(*directions).len();
            row.values[..count].copy_from_slice(&[a, b, c, b, a][..count]);
            Value::Forces(Arc::new(vec![row; pick / 9 % 3]))
        }
        other => panic!("no test values for {other:?}"),
    }
}

fn entry() -> impl Strategy<Value = Arc<Entry>> {
    let stock = prop::collection::vec(prop::option::of((0..1000_usize, [number(), number(), number()])), 80);
    let references = prop::collection::vec((words(), words()), 0..3);
    (prop::sample::select(Kind::ALL), stock, words(), words(), references).prop_map(
        |(kind, stock, name, notes, references)| {
            let mut entry = Entry::new(name, Member::new(kind));
            for (input, stock) in kind.inputs().iter().zip(stock.iter().cycle()) {
                if let Some((pick, numbers)) = stock {
                    entry.member.set(input.key, value(input, *pick, *numbers, &notes)).unwrap();
                }
            }
            (entry.notes, entry.references) = (notes, references);
            Arc::new(entry)
        },
    )
}

fn project() -> impl Strategy<Value = Project> {
    (words(), words(), words(), prop::collection::vec(entry(), 0..4)).prop_map(|(title, designer, notes, members)| {
        let mut project = Project::default();
        (project.title, project.designer, project.notes, project.members) = (title, designer, notes, members);
        project
    })
}

/// Places in a file, each with what is done there.
type Damage = Vec<(prop::sample::Index, u8, u8)>;

fn damage() -> impl Strategy<Value = Damage> {
    let byte = prop_oneof![any::<u8>(), prop::sample::select(b"\"\n\r\t,;. -e#()[]\\0".as_slice())];
    prop::collection::vec((any::<prop::sample::Index>(), 0..7_u8, byte), 1..6)
}

fn damaged(mut bytes: Vec<u8>, damage: &Damage) -> Vec<u8> {
    for (place, action, byte) in damage {
        let at = place.index(bytes.len() + 1);
        match action {
            0 => bytes.truncate(at),
            1..4 => bytes.insert(at, *byte),
            _ => drop(bytes.splice(at..bytes.len().min(at + usize::from(*action) - 3), [*byte])),
        }
    }
    bytes
}

fn table() -> impl Strategy<Value = Vec<u8>> {
    let records =
        ["# Log\nt [s];荷重 [kN]\n0,1;1.200,5\n0,2;-3\n", "cmod load\nmm N\n1 2\n3 4\n", "1,5\n2,5\n3,5\n", "1\t2\t3"];
    let texts = Kind::ALL.iter().map(|kind| template(*kind)).chain(records.map(str::to_owned));
    prop::sample::select(texts.map(String::into_bytes).chain([crate::workbooks::floors()]).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_project_survives_its_file_exactly(project in project()) {
        prop_assert_eq!(file::parse(file::to_text(&project).as_bytes()), Ok(project));
    }

    #[test]
    fn a_damaged_project_is_refused_or_is_still_a_project(project in project(), damage in damage()) {
        match file::parse(&damaged(file::to_text(&project).into_bytes(), &damage)) {
            Ok(opened) => prop_assert_eq!(file::parse(file::to_text(&opened).as_bytes()), Ok(opened)),
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
    }

    #[test]
    fn a_damaged_table_is_refused_or_gives_finite_numbers(table in table(), damage in damage()) {
        let bytes = damaged(table, &damage);
        let source = Source::from_bytes(bytes.clone());
        let schedule = source.read(source.guess_kind().unwrap_or(Kind::Beam));
        let mut numbers: Vec<f64> = Vec::new();
        for entry in schedule.iter().flat_map(|schedule| schedule.entries()) {
            numbers.extend(entry.member.entries().filter_map(|(input, _)| entry.member.number(input.key)));
        }
        in_file(&bytes, |path| {
            numbers.extend(records::load_cmod(path).into_iter().flat_map(|record| record.value).flatten());
            let cycles = records::cycles(path, &Column::Last, &Progress::default());
            numbers.extend(cycles.into_iter().flat_map(|cycles| cycles.value).map(Cycle::range));
        });
        numbers.extend(paste(&String::from_utf8_lossy(&bytes), UnitSystem::Si).into_iter().flat_map(|rows| rows.value).flatten());
        prop_assert!(numbers.iter().all(|number| number.is_finite()));
    }
}
