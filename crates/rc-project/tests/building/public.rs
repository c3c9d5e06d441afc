//! Real files, written by other programs. They are not in the repository, so each test passes over an absent one.

use std::path::{Path, PathBuf};

use rc_core::Value;
use rc_project::Project;
use rc_project::building::forces::Table;
use rc_project::building::st_bridge::{Answers, Import, Model};
use rc_project::schedule::Source;

use crate::{assert_given, entry};

fn public(file: &str) -> Option<PathBuf> {
    Some(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/public/st-bridge").join(file))
        .filter(|path| path.exists())
}

fn import(file: &str) -> Option<Import> {
    Some(Model::open(&public(file)?).unwrap().import(&Project::default(), &Answers::default()))
}

#[test]
fn every_member_is_counted_and_the_clear_spans_add_up() {
    let files = [
        ("ss7-rc-2.0.1.stb", [17, 34, 11], 62, 240_150.0),
        ("ss7-steel-sjis-2.0.2.stb", [0, 17, 8], 17, 156_000.0),
        ("asin-rc-1.3.stb", [72, 152, 60], 0, 1_172_300.0),
        ("frame-rc-1.3.stb", [57, 107, 29], 0, 415_600.0),
        ("mini-2.1.0.stb", [0, 1, 0], 1, 6000.0),
    ];
    let mut found = Vec::new();
    for (file, counts, complete, spans) in files {
        let Some(import) = import(file) else { continue };
        let members = &import.update.project.members;
        let sites = || members.iter().map(|entry| entry.site.as_ref().unwrap());
        let count = |role| {
            sites().filter(|site| site.id.starts_with(role)).map(|site| site.id.split('+').count()).sum::<usize>()
        };
        let whole = members.iter().filter(|entry| entry.assess(&Default::default()).is_ok()).count();
        let sum: f64 = members.iter().filter_map(|entry| entry.member.number("clear_span")).sum();
        found.push([(file, ["column", "girder", "beam"].map(count), whole, sum), (file, counts, complete, spans)]);
    }
    found.retain(|[found, expected]| found != expected);
    assert_eq!(found, Vec::<[_; 2]>::new());
}

#[test]
fn a_column_and_a_girder_of_ss7() {
    let Some(Import { update, .. }) = import("ss7-rc-2.0.1.stb") else { return };
    let (column, girder) = (entry(&update.project, "column 1"), entry(&update.project, "girder 20"));
    assert_eq!(
        [column.mark(), column.storey(), girder.mark(), girder.storey()],
        ["1C1", "1FL", "2G1", "2FL"].map(Some)
    );
    assert_given(
        column,
        &[("width", "800"), ("depth", "800"), ("clear_height", "4200"), ("cover", "40"), ("concrete_strength", "24")],
    );
    assert_given(
        column,
        &[
            ("face_bars", "5-D29"),
            ("side_bars", "3-D29"),
            ("bar_yield", "345"),
            ("stirrups", "3-U11.8@100"),
            ("stirrup_yield", "1275"),
        ],
    );
    assert_given(
        girder,
        &[("width", "450"), ("depth", "800"), ("clear_span", "5250"), ("cover", "40"), ("concrete_strength", "21")],
    );
    assert_given(
        girder,
        &[
            ("top_bars", "5-D22"),
            ("bottom_bars", "3-D22"),
            ("top_bars_centre", "3-D22"),
            ("bottom_bars_centre", "5-D22"),
        ],
    );
    assert_given(girder, &[("top_bars_end", ""), ("stirrups", "3-D13@100"), ("stirrup_yield", "295")]);
}

#[test]
fn girders_of_the_other_writers() {
    if let Some(Import { update, lacking, .. }) = import("ss7-steel-sjis-2.0.2.stb") {
        assert_eq!(update.project.title, "NASCA研修用モデル");
        let given = [
            ("width", "500"),
            ("depth", "1800"),
            ("clear_span", "4000"),
            ("top_bars", "4-D25"),
            ("stirrups", "2-D13@200"),
            ("cover", "50"),
        ];
        assert_given(entry(&update.project, "girder 41"), &given);
        assert_eq!(lacking.iter().map(|lack| (lack.input.key, lack.count)).collect::<Vec<_>>(), [("cover", 8)]);
    }
    if let Some(Import { update, .. }) = import("asin-rc-1.3.stb") {
        let girder = entry(&update.project, "girder 129");
        assert_eq!(girder.storey(), Some("Z4"));
        assert_given(
            girder,
            &[
                ("width", "350"),
                ("depth", "700"),
                ("clear_span", "6400"),
                ("top_bars", "3-D8"),
                ("bottom_bars", "2-D8"),
                ("concrete_strength", "21"),
            ],
        );
    }
    if let Some(Import { update, .. }) = import("mini-2.1.0.stb") {
        let given = [
            ("width", "400"),
            ("depth", "700"),
            ("top_bars", "4-D25"),
            ("bottom_bars", "3-D25"),
            ("stirrups", "2-D13@200"),
        ];
        assert_given(entry(&update.project, "girder 201"), &given);
    }
}

#[test]
fn the_design_envelopes_of_etabs() {
    let Some(path) = public("etabs-beam-envelope.xlsx") else { return };
    let mut project = Project::default();
    project.members =
        Source::pasted("name,width\nL8 B21,500").read(rc_core::Kind::Beam).unwrap().entries().cloned().collect();
    let table = Table::open(&path).unwrap();
    let attached = table.attach(&project, &[table.cases()[0].suggested.unwrap()]);
    assert_eq!((attached.matches[0].source.as_str(), attached.unmatched[0].members.len()), ("8860 (L8 B21)", 14));
    let Some(Value::Forces(rows)) = attached.project.members[0].member.given("forces") else { panic!() };
    assert_eq!(rows.len(), 6);
    for (row, moment) in rows.iter().zip([-294.1439e6, 253.606e6]) {
        rc_test_support::assert_close(row.values[1], moment, 1e-12);
        rc_test_support::assert_close(row.values[2], 314.6388e3, 1e-12);
    }
}
