//! Design forces from the clipboard.

use rc_core::input::{LoadCase, Position};
use rc_core::units::UnitSystem::{self, Kgf, Si};
use rc_project::records::pasted_forces;

use crate::assert_refused;

fn values(text: &str, directions: usize, system: UnitSystem) -> Vec<[f64; 5]> {
    pasted_forces(text, directions, system).unwrap().value.iter().map(|row| row.values).collect()
}

#[test]
fn every_spelling_gives_the_same_row() {
    for text in [
        "seismic\tend\t10\t-210\t160\r\n",
        "seismic / end / 10 / -210 / 160;",
        "地震\t右端\t10\t−210\t160",
        "Case\tPosition\tN\tM\tV\nseismic\tend\t10\t-210\t160\n\t\t\t\t\n",
        "Q [N]\tposition\tM (kNm)\tLoad case\tN\n160000\tEnd\t-210\tSeismic\t10",
        "case\tposition\tN\tM\tV\n\t\tN\tkN*m\tkN\nseismic\tend\t10000\t-210\t160",
    ] {
        for directions in [1, 2] {
            let rows = pasted_forces(text, directions, Si).unwrap().value;
            let read: Vec<_> = rows.iter().map(|row| (row.case, row.position, row.values)).collect();
            assert_eq!(read, [(LoadCase::Seismic, Position::End, [10e3, -210e6, 160e3, 0.0, 0.0])], "{text}");
        }
    }
}

#[test]
fn bare_numbers_are_in_the_units_shown_and_a_column_has_a_second_direction() {
    assert_eq!(values("long / start / 1 / 0 / 2 kN", 1, Kgf), [[9806.65, 0.0, 2e3, 0.0, 0.0]]);
    let text = "case\tposition\tVy\tM_y\tVx\tMx\tN\nlong\tfoot\t5\t4\t3\t2\t1";
    assert_eq!(values(text, 2, Si), [[1e3, 2e6, 3e3, 4e6, 5e3]]);
}

#[test]
fn no_force_is_dropped_or_taken_as_zero_in_silence() {
    let refused = |text: &str, directions, words: &[&str]| assert_refused(pasted_forces(text, directions, Si), words);
    refused("long/start/0/1/2; long/end/0/1o/2", 1, &["Row 2", "M: “o”"]);
    refused("long\tstart\t0\t\t2", 1, &["Row 1", "M is empty"]);
    refused("long/start/0/1/2/3/4", 1, &["Row 1", "N, M, V"]);
    refused("long/start/0/1/2/3", 2, &["Row 1", "V_y is empty"]);
    refused("case\tposition\tN\tM\tV\tMz\nlong\tend\t0\t1\t2\t3", 2, &["Mz"]);
    refused("case\tposition\tN\tM\tM\nlong\tend\t0\t1\t2", 1, &["Column “M”"]);
    refused("case\tposition\tN\tM [kN]\tV\nlong\tend\t0\t1\t2", 1, &["M [kN]"]);
    refused("case\tposition\tN\tM\nlong\tend\t0\t1", 1, &["N, M, V"]);
    refused("", 1, &["N, M, V"]);
    assert_eq!(pasted_forces("case\tposition\tM\tV\nlong\tend\t1\t2", 1, Si).unwrap().warnings.len(), 1);
}
