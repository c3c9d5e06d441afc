//! Tables of forces.

use rc_core::input::LoadCase::{Long, Seismic, Ultimate};
use rc_project::building::forces::{Attached, Table, Use};

use crate::{BAY, assert_given, entry, import, named};

fn attach(table: &str, uses: &[Use]) -> Attached {
    Table::from_bytes(table.as_bytes()).unwrap().attach(&import(BAY).update.project, uses)
}

#[track_caller]
fn assert_forces(attached: &Attached, id: &str, rows: &str) {
    assert_given(entry(&attached.project, id), &[("forces", rows)]);
}

#[test]
fn the_plain_layout_is_matched_by_name_or_id_and_the_rest_is_reported() {
    let table = "Name;Case;Position;N (kN);M (kN m);V (kN);M_y (kN m);V_y (kN)
g1-1;G+P;左端;0;-80,5;90;;\ng1-1;K;start;0;120;40;;\n2;G+P;foot;600;10;5;20;8\n1;G+P;foot;1;1;1;;\nG9;K;end;0;1;1;;";
    let attached = attach(table, &[Use::As(Long), Use::As(Seismic)]);
    assert_forces(&attached, "girder 1", "long/start/0/-80.5/90; seismic/start/0/120/40");
    assert_forces(&attached, "column 2", "long/start/600/10/5/20/8");
    assert_eq!([named(&attached.unmatched, "Several"), named(&attached.unmatched, "No beam")], [["1"], ["G9"]]);
    assert_eq!(attached.without_forces, ["C1-1"]);

    let later = Table::from_bytes(b"name,case,position,M [kN m],V [kN]\nG1-1,seismic,end,99,33").unwrap();
    assert_eq!(later.cases()[0].suggested, Some(Use::As(Seismic)));
    assert_forces(
        &later.attach(&attached.project, &[Use::As(Seismic)]),
        "girder 1",
        "long/start/0/-80.5/90; seismic/end/0/99/33",
    );
}

#[test]
fn a_member_with_one_bad_row_takes_none() {
    for (row, words) in [
        ("long,end,0,O/S,5", "cell E3"),
        ("long,end,0,,5", "cell E3"),
        ("long,quarter,0,1,5", "cell C3"),
        (",end,0,1,5", "no load case"),
        ("long,end,0,1,5,5", "more cells"),
    ] {
        let attached =
            attach(&format!("name,case,position,N,M,V\nG1-1,long,start,0,1,1\nG1-1,{row}"), &[Use::As(Long)]);
        assert_eq!((named(&attached.unmatched, words), attached.matches.len()), (vec!["G1-1"], 0), "{row}");
    }
}

const BEAMS: &str = "TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n";

/// The rows of girder 1 under one case, as `(station, V2, M3)`.
fn beam_rows(case: &str, rows: &[(f64, f64, f64)]) -> String {
    rows.iter()
        .map(|(station, shear, moment)| format!("RF,B7,1,{case},{station},0,{shear},0.1,0.2,0.3,{moment}\n"))
        .collect()
}

#[test]
fn etabs_stations_become_the_ends_and_the_centre_and_parts_are_added() {
    let dead = beam_rows(
        "Dead,LinStatic,",
        &[(0.3, -60.0, -54.0), (1.65, -30.0, 7.0), (3.0, 0.0, 27.0), (4.35, 30.0, 7.0), (5.7, 60.0, -54.0)],
    );
    let live =
        beam_rows("Live,LinStatic,", &[(0.3, -20.0, -18.0), (1.65, -10.0, 11.0), (3.0, 5.0, 9.0), (5.7, 20.0, -10.0)]);
    let quake =
        beam_rows("EX,LinStatic,", &[(0.3, 40.0, 108.0), (1.65, 40.0, 54.0), (3.0, 40.0, 0.0), (5.7, 40.0, -108.0)]);
    let modes = beam_rows("Modal,LinModEigen,Mode", &[(0.3, 1.0, 1.0)]);
    let table = [BEAMS, &dead, &live, &modes, &quake].concat();
    assert_eq!(Table::from_bytes(table.as_bytes()).unwrap().cases().len(), 3);
    let attached = attach(&table, &[Use::PartOfLong, Use::PartOfLong, Use::As(Seismic)]);
    let seismic = "seismic/start/0/108/40; seismic/centre/0/0/40; seismic/end/0/-108/40";
    assert_forces(
        &attached,
        "girder 1",
        &format!("{seismic}; long/start/0/-72/-80; long/centre/0/38/5; long/end/0/-64/80"),
    );
    let apart = attach(&table, &[Use::As(Long), Use::As(Long), Use::Ignored]);
    assert!(apart.warnings.iter().any(|warning| warning.to_string().contains("To add them up")));
}

#[test]
fn a_factored_moment_between_the_positions_is_not_missed() {
    let rows = beam_rows(
        "U1,Combination,",
        &[(0.0, -200.0, -50.0), (1.0, -190.0, 145.0), (3.0, 30.0, 90.0), (6.0, 60.0, -45.0)],
    );
    let expected =
        "ultimate/start/0/-50/-200; ultimate/start/0/145/-200; ultimate/centre/0/90/30; ultimate/end/0/-45/60";
    assert_forces(&attach(&[BEAMS, &rows].concat(), &[Use::As(Ultimate)]), "girder 1", expected);
}

#[test]
fn an_exports_tension_is_positive_and_its_envelope_is_taken_at_its_worst() {
    let table = "TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3
Text\tm\tText\tText\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m
C1-1\t0\tU1\tCombination\t\t-900\t30\t10\t0\t20\t60\nC1-1\t1.6\tU1\tCombination\t\t-890\t30\t10\t0\t4\t12
C1-1\t3.3\tU1\tCombination\t\t-880\t30\t10\t0\t-13\t-39
C1-2\t0\tENV\tCombination\tMax\t100\t30\t5\t0\t8\t60\nC1-2\t0\tENV\tCombination\tMin\t-700\t-35\t-2\t0\t-4\t-70";
    let attached = attach(table, &[Use::As(Ultimate); 2]);
    assert_forces(&attached, "column 1", "ultimate/start/900/60/30/20/10; ultimate/end/880/-39/30/-13/10");
    assert_forces(&attached, "column 2", "ultimate/start/-100/-70/-35/8/5; ultimate/start/700/-70/-35/8/5");
}

#[test]
fn a_table_whose_meaning_is_in_doubt_is_refused() {
    let cases = [
        ("name,width\nG1,400", "No table of forces"),
        ("name,case,position,M\nG1,long,start,1", "is missing"),
        ("name,case,position,M [kN],V\nG1,long,start,1,1", "kN"),
        ("Frame,Station,OutputCase,P,V2,V3,M2,M3\n1,0,D,1,1,1,1,1", "has no unit"),
        ("Label,Location,-ve Moment,+ve Moment\n,,kN-m,kN-m\nB1,End-I,-1,1", "both needed"),
    ];
    for (table, words) in cases {
        let error = Table::from_bytes(table.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
