//! What real model files do, each in a small file.

use proptest::prelude::*;
use rc_core::{Kind, Value};
use rc_project::Project;
use rc_project::building::st_bridge::{Answers, Model};
use rc_test_support::seeded;

use crate::{BAY, assert_given, bay, entry, import, named};

#[track_caller]
fn assert_read(changes: &[(&str, &str)], id: &str, values: &[(&str, &str)]) {
    assert_given(entry(&import(&bay(changes)).update.project, id), values);
}

const GIRDER: &str = r#"<StbGirder id="1" name="G1" id_node_start="3" id_node_end="4""#;

#[test]
fn a_plain_bay_is_read_whole() {
    let read = import(BAY);
    assert!(read.lacking.is_empty() && read.left_out.is_empty() && read.remarks.is_empty() && read.warnings.is_empty());
    let (column, girder) = (entry(&read.update.project, "column 2"), entry(&read.update.project, "girder 1"));
    assert_given(
        column,
        &[("depth", "600"), ("width", "500"), ("clear_height", "3300"), ("face_bars", "4-D22"), ("side_bars", "3-D22")],
    );
    assert_given(column, &[("stirrups", "3-D13@100"), ("legs_y", "4"), ("cover", "45"), ("concrete_strength", "21")]);
    assert_given(
        girder,
        &[("clear_span", "5400"), ("bar_yield", "390"), ("stirrups", "2-D10@150"), ("cover", "40"), ("cover_top", "")],
    );
    assert_eq!([column.storey(), column.mark(), girder.storey(), girder.mark()], ["1F", "1C1", "RF", "RG1"].map(Some));
    assert_eq!((column.name.as_str(), girder.site.as_ref().unwrap().plan), ("C1-2", [[0.0, 0.0], [6000.0, 0.0]]));
}

#[test]
fn the_bytes_decide_the_encoding() {
    let utf16: Vec<_> = "\u{feff}".encode_utf16().chain(BAY.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for bytes in [BAY.as_bytes(), &encoding_rs::SHIFT_JIS.encode(BAY).0, &utf16] {
        assert_eq!(Model::from_bytes(bytes).unwrap().title(), "倉庫");
    }
}

#[test]
fn zeros_are_asked_for_once_and_never_read_as_nothing() {
    let covers = r#"depth_cover_top="40" depth_cover_bottom="40" depth_cover_left="40" depth_cover_right="40""#;
    let file = bay(&[
        (covers, r#"depth_cover_top="0""#),
        ("Fc21", "FC0"),
        (r#"D_stirrup="D10""#, r#"D_stirrup="""#),
        (r#"direction_X="3""#, r#"direction_X="0""#),
    ]);
    let read = import(&file);
    let lacks: Vec<_> =
        read.lacking.iter().map(|lack| (lack.kind.key(), lack.input.key, lack.is_legs, lack.count)).collect();
    let expected = [
        ("column", "stirrups", true, 2),
        ("column", "concrete_strength", false, 2),
        ("beam", "stirrups", false, 1),
        ("beam", "cover", false, 1),
        ("beam", "concrete_strength", false, 1),
    ];
    assert_eq!(lacks, expected);
    assert!(read.update.project.members.iter().all(|entry| entry.assess(&Default::default()).is_err()));

    let mut answers = Answers::default();
    answers.legs = vec![(Kind::Column, 2)];
    answers.inputs = [Kind::Beam, Kind::Column].map(|kind| (kind, "cover", Value::Number(55.0))).into();
    let answered = Model::from_bytes(file.as_bytes()).unwrap().import(&Project::default(), &answers).update.project;
    assert_given(entry(&answered, "column 1"), &[("stirrups", "2-D13@100"), ("cover", "45")]);
    assert_given(entry(&answered, "girder 1"), &[("cover", "55")]);
}

#[test]
fn cover_comes_from_the_faces_the_bars_centres_or_the_whole_building() {
    let covers = r#"depth_cover_top="40" depth_cover_bottom="40" depth_cover_left="40" depth_cover_right="40""#;
    assert_read(
        &[(r#"depth_cover_bottom="40""#, r#"depth_cover_bottom="60""#)],
        "girder 1",
        &[("cover", "40"), ("cover_bottom", "60"), ("cover_top", "")],
    );
    // 70 − 9.53 − 25.4/2.
    assert_read(&[(covers, r#"center_top="70" center_bottom="70""#)], "girder 1", &[("cover", "47.77")]);
    for (applies, cover) in [("TRUE", "35"), ("False", "")] {
        let common = format!(
            r#"<StbApplyConditionsList><StbBeam_RC_RebarPositionApply set_default="{applies}" depth_cover_top_bottom="35" depth_cover_side="35"/></StbApplyConditionsList>"#
        );
        assert_read(&[(covers, ""), ("<!--common-->", &common)], "girder 1", &[("cover", cover)]);
    }
    assert_read(&[(r#"depth_cover_end_Y="45""#, r#"depth_cover_end_Y="70""#)], "column 1", &[("cover", "")]);
}

#[test]
fn a_strength_is_that_of_the_nearest_place_that_gives_one() {
    let mut changes = vec![];
    for (place, with, strength) in [
        (r#"name="RF""#, r#"name="RF" strength_concrete="FC24""#, "24"),
        (r#"floor="R""#, r#"floor="R" strength_concrete="Fc27""#, "27"),
        (r#"id_node_end="4""#, r#"id_node_end="4" strength_concrete="Fc30""#, "30"),
    ] {
        changes.push((place, with));
        assert_read(&changes, "girder 1", &[("concrete_strength", strength)]);
    }
    let list = r#"<StbReinforcementStrengthList><StbReinforcementStrength D="D25" strength="SD490"/></StbReinforcementStrengthList>"#;
    assert_read(&[("<!--common-->", list)], "girder 1", &[("bar_yield", "390")]);
    assert_read(&[("<!--common-->", list), (r#"strength_main="SD390""#, "")], "girder 1", &[("bar_yield", "490")]);
    assert_read(
        &[("SD295A", "SBPD1275/1420"), (r#"D_band="D13""#, r#"D_band="U12.6""#)],
        "column 1",
        &[("stirrups", "3-U12.6@100"), ("stirrup_yield", "1275")],
    );
}

#[test]
fn a_support_is_deducted_once() {
    let moved = format!(r#"{GIRDER} offset_start_X="300" offset_end_X="-300""#);
    assert_read(&[(GIRDER, &moved)], "girder 1", &[("clear_span", "5400")]);
    assert_read(&[(r#"id_node_top="3""#, r#"id_node_top="3" rotate="90""#)], "girder 1", &[("clear_span", "5450")]);
    assert_read(
        &[(r#"id_node_top="4""#, r#"id_node_top="4" offset_top_X="100" offset_bottom_X="100""#)],
        "girder 1",
        &[("clear_span", "5500")],
    );
    let dropped = format!(r#"{GIRDER} offset_start_Z="-150" offset_end_Z="-150""#);
    assert_read(&[(GIRDER, &dropped)], "column 1", &[("clear_height", "3150")]);
}

#[test]
fn pieces_of_one_span_are_joined_and_a_beam_bears_on_its_girder() {
    let nodes = r#"<StbNode id="5" X="2000" Y="0" Z="4000"/><StbNode id="6" X="2000" Y="0" Z="0"/><StbNode id="7" X="2000" Y="3000" Z="4000"/>"#;
    let dummy = r#"<StbColumn id="9" name="D" id_node_bottom="6" id_node_top="5" kind_structure="UNDEFINED"/>"#;
    let others = r#"<StbGirder id="2" name="G1" id_node_start="4" id_node_end="5" id_section="1" kind_structure="RC"/>
        </StbGirders><StbGirders><StbBeam id="1" name="B1" id_node_start="5" id_node_end="7" id_section="1" kind_structure="RC"/>"#;
    let read = import(&bay(&[
        (r#"id_node_end="4""#, r#"id_node_end="5""#),
        ("<!--nodes-->", nodes),
        ("<!--columns-->", dummy),
        ("<!--girders-->", others),
    ]));
    assert_given(entry(&read.update.project, "girder 1+2"), &[("clear_span", "5400")]);
    assert_given(entry(&read.update.project, "beam 1"), &[("clear_span", "2800")]);
    assert_eq!(
        [named(&read.left_out, "dummy"), named(&read.remarks, "joined"), named(&read.remarks, "No column or beam")],
        [["D-9"], ["G1-1"], ["B1-1"]]
    );
}

const SAME: &str = "<StbSecBarBeam_RC_Same ";

fn bars_at(position: &str, top: u32, spacing: u32) -> String {
    let rest = r#"D_main="D25" strength_main="SD390" N_main_bottom_1st="3" D_stirrup="D10" strength_stirrup="SD295" N_stirrup="2""#;
    format!(
        r#"<StbSecBarBeam_RC_ThreeTypes pos="{position}" N_main_top_1st="{top}" pitch_stirrup="{spacing}" {rest}/>"#
    )
}

#[test]
fn bars_go_by_their_position_size_and_layer() {
    let others = bars_at("END", 5, 100) + &bars_at("CENTER", 2, 150);
    let start = r#"<StbSecBarBeam_RC_ThreeTypes pos="START" N_2nd_main_top_1st="1" D_2nd_main="D22" strength_2nd_main="SD390" N_main_top_2nd="2" N_main_top_3rd="2" "#;
    let expected = [
        ("top_bars", "4-D25+1-D22"),
        ("top_bars_2", "2-D25"),
        ("top_bars_3", "2-D25"),
        ("top_bars_centre", "2-D25"),
        ("top_bars_2_centre", "none"),
        ("top_bars_end", "5-D25"),
        ("stirrups_centre", ""),
        ("stirrups_end", "2-D10@100"),
    ];
    assert_read(&[(SAME, &format!("{others}{start}"))], "girder 1", &expected);
}

#[test]
fn the_outer_end_is_the_one_that_nothing_continues() {
    let bars = bars_at("END", 5, 150) + &bars_at("CENTER", 2, 150) + r#"<StbSecBarBeam_RC_ThreeTypes pos="START" "#;
    let next = r#"<StbGirder id="2" name="G1" id_node_start="4" id_node_end="5" id_section="1" kind_structure="RC"/>"#;
    let changes = [
        (SAME, &*bars),
        (r#"isCanti="false""#, r#"isOutin="True""#),
        ("<!--girders-->", next),
        ("<!--nodes-->", r#"<StbNode id="5" X="12000" Y="0" Z="4000"/>"#),
    ];
    assert_read(&changes, "girder 1", &[("top_bars", "4-D25"), ("top_bars_end", "5-D25")]);
    assert_read(&changes, "girder 2", &[("top_bars", "5-D25"), ("top_bars_end", "4-D25")]);
}

#[test]
fn a_cantilever_starts_at_its_support() {
    let changes = [
        (r#"isCanti="false""#, r#"isCanti="TRUE""#),
        (r#"id_node_start="3""#, r#"id_node_start="5""#),
        ("<!--nodes-->", r#"<StbNode id="5" X="8000" Y="0" Z="4000"/>"#),
    ];
    let read = import(&bay(&changes));
    let girder = entry(&read.update.project, "girder 1");
    assert_given(girder, &[("support", "cantilever"), ("clear_span", "1700")]);
    assert_eq!(girder.site.as_ref().unwrap().plan, [[6000.0, 0.0], [8000.0, 0.0]]);
}

#[test]
fn a_columns_x_and_y_can_be_swapped() {
    let mut answers = Answers::default();
    answers.swaps_columns = true;
    let read = Model::from_bytes(BAY.as_bytes()).unwrap().import(&Project::default(), &answers);
    assert_given(
        entry(&read.update.project, "column 1"),
        &[("depth", "600"), ("face_bars", "5-D22"), ("side_bars", "2-D22"), ("stirrups", "4-D13@100"), ("legs_y", "3")],
    );
}

#[test]
fn what_cannot_be_represented_is_listed_with_its_reason() {
    let straight = r#"<StbSecBeam_RC_Straight width="400" depth="700"/>"#;
    let haunch = |centre| {
        format!(
            r#"<StbSecBeam_RC_Haunch pos="START" width="400" depth="700"/><StbSecBeam_RC_Haunch pos="CENTER" width="400" depth="{centre}"/>"#
        )
    };
    assert_read(&[(straight, &haunch(700))], "girder 1", &[("depth", "700")]);
    let head = r#"<StbSecBarColumn_RC_RectNotSame pos="TOP" D_main="D22" N_main_X_1st="3" N_main_Y_1st="5"/>"#;
    let cases: [(&str, &str, &str, &[&str]); 8] = [
        (straight, &haunch(600), "haunched", &["G1-1"]),
        (
            r#"<StbSecColumn_RC_Rect width_X="600" width_Y="500"/>"#,
            r#"<StbSecColumn_RC_Circle D="700"/>"#,
            "round",
            &["C1-1", "C1-2"],
        ),
        (
            r#"id_node_top="4" id_section="1" kind_structure="RC""#,
            r#"id_node_top="4" id_section="1" kind_structure="S""#,
            "of steel",
            &["C1-2"],
        ),
        ("<!--head-->", head, "foot and its head", &["C1-1", "C1-2"]),
        (SAME, "<StbSecBarBeamComplex ", "one by one", &["G1-1"]),
        (r#"id_node_end="4""#, r#"id_node_end="44""#, "nodes is missing", &["G1-1"]),
        (r#"depth="700""#, r#"depth="7OO""#, "“7OO”", &["G1-1"]),
        (r#"D_main="D25""#, r#"D_main="Q25""#, "not a bar size", &["G1-1"]),
    ];
    for (old, new, reason, members) in cases {
        let read = import(&bay(&[(old, new)]));
        assert_eq!(
            (named(&read.left_out, reason).as_slice(), read.update.added),
            (members, 3 - members.len()),
            "{reason}"
        );
    }
}

#[test]
fn version_1_has_other_names_and_unlikely_bars() {
    let file = r#"<ST_BRIDGE version="1.4.00"><StbCommon concrete_strength="FC24"><StbReinforcement_Strength_List>
        <StbReinforcement_Strength D="D10" SD="SD295A"/></StbReinforcement_Strength_List></StbCommon><StbModel>
        <StbNodes><StbNode id="1" x="0" y="0" z="0"/><StbNode id="2" x="3000" y="4000" z="0"/></StbNodes>
        <StbMembers><StbBeams><StbBeam id="7" name="B" idNode_start="1" idNode_end="2" id_section="3" kind_structure="RC" level="0"/></StbBeams></StbMembers>
        <StbSections><StbSecBeam_RC id="3" name="B" D_reinforcement_main="R28" strength_reinforcement_main="SR235" D_stirrup="D10" depth_cover_top="30">
        <StbSecFigure><StbSecHaunch width_start="300" depth_start="600" width_center="300" depth_center="600"/></StbSecFigure>
        <StbSecBar_Arrangement><StbSecBeam_Same_Section count_main_top_1st="3" count_main_top_2nd="0" count_main_bottom_1st="2" count_stirrup="2" pitch_stirrup="200"/>
        </StbSecBar_Arrangement></StbSecBeam_RC></StbSections></StbModel></ST_BRIDGE>"#;
    let read = import(file);
    let expected = [
        ("clear_span", "5000"),
        ("top_bars", "3-28"),
        ("top_bars_2", ""),
        ("stirrups", "2-D10@200"),
        ("stirrup_yield", "295"),
        ("bar_yield", "235"),
        ("concrete_strength", "24"),
    ];
    assert_given(entry(&read.update.project, "beam 7"), &expected);
    assert_eq!(named(&read.remarks, "unlikely"), ["B-7"]);
    assert!(read.warnings[0].to_string().contains("Few real files"));
}

#[test]
fn a_cut_or_foreign_file_is_refused_and_no_entity_is_expanded() {
    let entity = bay(&[("<ST_BRIDGE ", r#"<!DOCTYPE a [<!ENTITY e "text">]><ST_BRIDGE "#), ("倉庫", "&e;")]);
    let nested = format!(r#"<ST_BRIDGE version="2.0.2">{}"#, "<a>".repeat(100_000));
    let cases = [
        (&BAY[..BAY.len() - 12], "cut short at line 39"),
        (&BAY[..700], "cut short"),
        ("<svg><g/></svg>", "not an ST-Bridge file"),
        ("name,width\nG1,400", "not an ST-Bridge file"),
        ("", "not an ST-Bridge file"),
        (&bay(&[("2.0.2", "3.0")]), "version “3.0”"),
        (&entity, "damaged"),
        (&nested, "limit"),
    ];
    for (file, words) in cases {
        let error = Model::from_bytes(file.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn whatever_its_values_each_member_is_read_or_listed(changes in prop::collection::vec((0..150_usize, 0..9_usize), 1..6)) {
        let mut parts: Vec<_> = BAY.split('"').collect();
        for (at, value) in changes {
            let at = 9 + 2 * (at % (parts.len() / 2 - 4));
            parts[at] = ["", "0", "-1", "1", "2.5", "1e8", "NaN", "4000", "D13"][value];
        }
        let read = import(&parts.join("\""));
        let listed: usize = read.left_out.iter().map(|finding| finding.members.len()).sum();
        let pieces: usize = read.update.project.members.iter().map(|entry| entry.site.as_ref().unwrap().id.split('+').count()).sum();
        prop_assert_eq!(pieces + listed, 3);
        read.update.project.members.iter().for_each(|entry| drop(entry.assess(&Default::default())));
    }
}
