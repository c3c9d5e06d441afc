//! Buildings: their model files, their forces, and the design of their stirrups.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod design;
mod forces;
mod public;
mod traps;
mod updates;

use rc_project::building::Finding;
use rc_project::building::st_bridge::{Answers, Import, Model};
use rc_project::{Entry, Project};

/// One bay of 6 m on two columns of 4 m, 600 along X by 500, with a girder of 400 × 700.
const BAY: &str = r#"<?xml version="1.0" encoding="Shift_JIS"?>
<ST_BRIDGE version="2.0.2" xmlns="https://www.building-smart.or.jp/dl">
<StbCommon project_name="倉庫" strength_concrete="Fc21"><!--common--></StbCommon>
<StbModel>
<StbNodes>
<StbNode id="1" X="0" Y="0" Z="0"/><StbNode id="2" X="6000" Y="0" Z="0"/>
<StbNode id="3" X="0" Y="0" Z="4000"/><StbNode id="4" X="6000" Y="0" Z="4000"/><!--nodes-->
</StbNodes>
<StbStories>
<StbStory id="2" name="RF" height="4000"><StbNodeIdList><StbNodeId id="3"/><StbNodeId id="4"/></StbNodeIdList></StbStory>
<StbStory id="1" name="1F" height="0"/>
</StbStories>
<StbMembers>
<StbColumns>
<StbColumn id="1" name="C1" id_node_bottom="1" id_node_top="3" id_section="1" kind_structure="RC"/>
<StbColumn id="2" name="C1" id_node_bottom="2" id_node_top="4" id_section="1" kind_structure="RC"/><!--columns-->
</StbColumns>
<StbGirders>
<StbGirder id="1" name="G1" id_node_start="3" id_node_end="4" id_section="1" kind_structure="RC"/><!--girders-->
</StbGirders>
</StbMembers>
<StbSections>
<StbSecColumn_RC id="1" name="C1" floor="1">
<StbSecFigureColumn_RC><StbSecColumn_RC_Rect width_X="600" width_Y="500"/></StbSecFigureColumn_RC>
<StbSecBarArrangementColumn_RC depth_cover_start_X="45" depth_cover_end_X="45" depth_cover_start_Y="45" depth_cover_end_Y="45">
<StbSecBarColumn_RC_RectSame D_main="D22" strength_main="SD345" N_main_X_1st="4" N_main_Y_1st="5" N_main_total="14"
 D_band="D13" strength_band="SD295A" pitch_band="100" N_band_direction_X="3" N_band_direction_Y="4"/><!--head-->
</StbSecBarArrangementColumn_RC>
</StbSecColumn_RC>
<StbSecBeam_RC id="1" name="G1" floor="R" isCanti="false">
<StbSecFigureBeam_RC><StbSecBeam_RC_Straight width="400" depth="700"/></StbSecFigureBeam_RC>
<StbSecBarArrangementBeam_RC depth_cover_top="40" depth_cover_bottom="40" depth_cover_left="40" depth_cover_right="40">
<StbSecBarBeam_RC_Same D_main="D25" strength_main="SD390" N_main_top_1st="4" N_main_bottom_1st="3"
 D_stirrup="D10" strength_stirrup="SD295" N_stirrup="2" pitch_stirrup="150"/><!--bars-->
</StbSecBarArrangementBeam_RC>
</StbSecBeam_RC>
</StbSections>
</StbModel>
</ST_BRIDGE>"#;

/// The bay's file with each of these texts replaced.
fn bay(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(BAY.to_owned(), |file, (old, new)| {
        assert!(file.contains(old), "{old}");
        file.replace(old, new)
    })
}

fn import(file: &str) -> Import {
    Model::from_bytes(file.as_bytes()).unwrap().import(&Project::default(), &Answers::default())
}

#[track_caller]
fn entry<'a>(project: &'a Project, id: &str) -> &'a Entry {
    let found = project.members.iter().find(|entry| entry.site.as_ref().is_some_and(|site| site.id == id));
    found.unwrap_or_else(|| panic!("no {id}"))
}

/// Holds that the member is given these values. An empty one is not given.
#[track_caller]
fn assert_given(entry: &Entry, values: &[(&str, &str)]) {
    for (key, spelling) in values {
        let expected = (!spelling.is_empty()).then(|| entry.member.clone().with(&[(key, spelling)]).unwrap());
        assert_eq!(entry.member.given(key), expected.as_ref().and_then(|member| member.given(key)), "{key}");
    }
}

/// The members of the finding that has these words.
fn named<'a>(findings: &'a [Finding], words: &str) -> Vec<&'a str> {
    let fitting = findings.iter().filter(|finding| finding.text.to_string().contains(words));
    fitting.flat_map(|finding| finding.members.iter().map(String::as_str)).collect()
}
