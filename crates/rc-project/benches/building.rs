//! A generated building of 5,000 members, and one of 50,000, each after AIJ with its forces.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed benchmark")]

use std::fmt::Write;

use divan::Bencher;
use rayon::prelude::*;
use rc_core::input::LoadCase;
use rc_core::{Kind, Request, Value, Verdict};
use rc_project::Project;
use rc_project::building::design_stirrups;
use rc_project::building::forces::{Table, Use};
use rc_project::building::st_bridge::{Answers, Model};

const SIZES: [usize; 2] = [5000, 50_000];
/// A storey of 9 × 10 columns has 251 members, in 6 marks of column and 10 of girder.
const GRID: [usize; 2] = [9, 10];

/// If `BUILDING_PROJECT` names a file, it only writes a building of `BUILDING_MEMBERS` there, for the window and the sheet.
fn main() {
    let members = std::env::var("BUILDING_MEMBERS").map_or(SIZES[0], |count| count.parse().unwrap());
    match std::env::var_os("BUILDING_PROJECT") {
        Some(path) => drop(rc_project::file::save(&project(members), path.as_ref(), None).unwrap()),
        None => divan::main(),
    }
}

/// The model file and the table of forces.
fn files(members: usize) -> [String; 2] {
    let [mut nodes, mut lines, mut sections] = [const { String::new() }; 3];
    let mut forces = "name,case,position,N [kN],M [kN m],V [kN],M_y [kN m],V_y [kN]\n".to_owned();
    let (storeys, mut id) = (members.div_ceil(251), 0);
    for (storey, [x, y]) in
        (0..=storeys).flat_map(|storey| (0..GRID[0] * GRID[1]).map(move |at| (storey, [at % GRID[0], at / GRID[0]])))
    {
        let node = 1000 * (storey + 1) + 20 * y + x;
        writeln!(
            nodes,
            r#"<StbNode id="{node}" X="{}" Y="{}" Z="{}"/>"#,
            7000 * x - 40 * x * x,
            6000 * y + 40 * y * y,
            3800 * storey
        )
        .unwrap();
        for (other, is_there) in [(node - 1000, true), (node + 1, x + 1 < GRID[0]), (node + 20, y + 1 < GRID[1])] {
            if storey == 0 || !is_there || id == members {
                continue;
            }
            id += 1;
            let (load, quake) = (60 + id * 37 % 70, 80 + id * 53 % 130);
            let rest =
                |mark: usize| format!(r#"id="{id}" name="M" id_section="{}" kind_structure="RC""#, 100 * storey + mark);
            if other < node {
                writeln!(lines, r#"<StbColumn {} id_node_bottom="{other}" id_node_top="{node}"/>"#, rest((x + y) % 6))
                    .unwrap();
                for at in ["start", "end"] {
                    writeln!(
                        forces,
                        "M-{id},long,{at},{},30,20,20,15\nM-{id},seismic,{at},150,{},{quake},0,0",
                        12 * load,
                        quake * 3 / 2
                    )
                    .unwrap();
                    writeln!(forces, "M-{id},seismic,{at},150,0,0,{},{quake}", quake * 3 / 2).unwrap();
                }
            } else {
                writeln!(lines, r#"<StbGirder {} id_node_start="{node}" id_node_end="{other}"/>"#, rest(id % 10))
                    .unwrap();
                for (at, moment, shear, sway) in
                    [("start", -1.1, 1, 2.0), ("centre", 0.7, 0, 0.0), ("end", -1.1, 1, -2.0)]
                {
                    let (moment, sway) = (moment * load as f64, sway * quake as f64);
                    writeln!(
                        forces,
                        "M-{id},long,{at},0,{moment},{},,\nM-{id},seismic,{at},0,{sway},{},,",
                        shear * load,
                        quake * 2 / 3
                    )
                    .unwrap();
                }
            }
        }
    }
    for section in (1..=storeys).flat_map(|storey| (0..10).map(move |mark| 100 * storey + mark)) {
        let (side, width) = (700 + 50 * (section % 3), 450 + 50 * (section % 2));
        let steel = r#"D_main="D25" strength_main="SD345""#;
        writeln!(
            sections,
            r#"<StbSecColumn_RC id="{section}" name="C{section}"><StbSecFigureColumn_RC><StbSecColumn_RC_Rect width_X="{side}" width_Y="{side}"/>
            </StbSecFigureColumn_RC><StbSecBarArrangementColumn_RC depth_cover_start_X="40"><StbSecBarColumn_RC_RectSame {steel} N_main_X_1st="5"
            N_main_Y_1st="5" D_band="D13" strength_band="SD295" pitch_band="100" N_band_direction_X="3" N_band_direction_Y="3"/>
            </StbSecBarArrangementColumn_RC></StbSecColumn_RC>
            <StbSecBeam_RC id="{section}" name="G{section}"><StbSecFigureBeam_RC><StbSecBeam_RC_Straight width="{width}" depth="800"/>
            </StbSecFigureBeam_RC><StbSecBarArrangementBeam_RC depth_cover_top="40"><StbSecBarBeam_RC_Same {steel} N_main_top_1st="5"
            N_main_bottom_1st="4" D_stirrup="D13" strength_stirrup="SD295" N_stirrup="2" pitch_stirrup="200"/>
            </StbSecBarArrangementBeam_RC></StbSecBeam_RC>"#
        )
        .unwrap();
    }
    let storey = |at: usize| format!(r#"<StbStory id="{at}" name="{}F" height="{}"/>"#, at + 1, 3800 * at);
    let storeys: String = (0..=storeys).map(storey).collect();
    let model = format!(
        r#"<ST_BRIDGE version="2.0.2"><StbCommon strength_concrete="Fc30"/><StbModel><StbNodes>{nodes}</StbNodes><StbStories>{storeys}</StbStories>
        <StbMembers><StbGirders>{lines}</StbGirders></StbMembers><StbSections>{sections}</StbSections></StbModel></ST_BRIDGE>"#
    );
    [model, forces]
}

fn imported(model: &str) -> Project {
    let mut answers = Answers::default();
    for (key, value) in [("code", Value::Choice("aij")), ("required_drift", Value::Number(0.01))] {
        answers.inputs.extend([Kind::Beam, Kind::Column].map(|kind| (kind, key, value.clone())));
    }
    Model::from_bytes(model.as_bytes()).unwrap().import(&Project::default(), &answers).update.project
}

fn loaded(project: &Project, forces: &str) -> Project {
    let uses = [LoadCase::Long, LoadCase::Seismic].map(Use::As);
    Table::from_bytes(forces.as_bytes()).unwrap().attach(project, &uses).project
}

fn project(members: usize) -> Project {
    let [model, forces] = files(members);
    let project = loaded(&imported(&model), &forces);
    assert_eq!(project.members.iter().filter(|entry| entry.member.given("forces").is_some()).count(), members);
    project
}

#[divan::bench(args = SIZES, sample_count = 3)]
fn import_the_model(bencher: Bencher, members: usize) {
    let [model, _] = files(members);
    bencher.bench(|| imported(&model));
}

#[divan::bench(args = SIZES, sample_count = 3)]
fn import_the_forces(bencher: Bencher, members: usize) {
    let [model, forces] = files(members);
    let project = imported(&model);
    bencher.bench(|| loaded(&project, &forces));
}

#[divan::bench(args = SIZES, sample_count = 3)]
fn check_all(bencher: Bencher, members: usize) {
    let (project, request) = (project(members), Request::default());
    bencher.bench(|| project.members.par_iter().map(|entry| Verdict::of(&entry.assess(&request))).max());
}

#[divan::bench(args = SIZES, sample_count = 1)]
fn design_all(bencher: Bencher, members: usize) {
    let project = project(members);
    bencher.bench(|| assert!(design_stirrups(&project, &|| false).unmended.is_empty()));
}
