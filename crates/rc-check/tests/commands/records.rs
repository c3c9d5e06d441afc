//! `rainflow` and `softening`.

use rc_core::{Kind, Member, Request};

use crate::{Folder, number};

#[test]
fn rainflow_counts_the_astm_example() {
    let history = "# ASTM E1049\nload;flat\n-2;0\n1;0\n-3;0\n5;0\n-1;0\n3;0\n-4;0\n4;0\n-2;0\n";
    let folder = Folder::with(&[("h.txt", history), ("gap.txt", "1\n2\nNaN\n")]);
    for column in ["1", "load"] {
        let out =
            folder.run(&format!("rainflow h.txt --column {column}")).ends(0, &["9 samples in column 1 (load)"]).out;
        let mut lines: Vec<_> = out.lines().collect();
        lines[1..].sort_unstable();
        let cycles = ["3,-0.5,0.5", "4,-1,0.5", "4,1,1", "6,1,0.5", "8,0,0.5", "8,1,0.5", "9,0.5,0.5"];
        assert_eq!((lines[0], &lines[1..]), ("range,mean,count", &cycles[..]));
    }
    assert_eq!(folder.run("rainflow h.txt").ends(0, &["(flat)", "never changes"]).out, "range,mean,count\n");
    folder.run("rainflow h.txt --all").ends(0, &["18 samples"]);
    assert_eq!(folder.run("rainflow gap.txt").ends(2, &["Line 3", "NaN"]).out, "");
}

#[test]
fn softening_recovers_the_energy_behind_a_record() {
    let law = [("softening_law", "bilinear"), ("initial_cohesion", "3"), ("fracture_energy", "0.1")];
    let size = [("width", "100"), ("ligament_height", "50"), ("notch_depth", "50"), ("span", "300")];
    let beam = Member::new(Kind::JointedBeam).with(&law).unwrap().with(&size).unwrap();
    let points = beam.assess(&Request::plots()).unwrap().plots.remove(0).series.remove(0).points;
    let record: String = points.iter().map(|[cmod, load]| format!("{},{cmod}\n", load / 1000.0)).collect();
    let folder = Folder::with(&[("c.csv", &format!("load [kN],CMOD [mm]\n{record}")), ("short.csv", "0.1,5\n0.2,6\n")]);
    let specimen = "--width 100 --depth 0.1m --notch 50 --span 300";

    let rows = folder.run(&format!("softening c.csv {specimen}")).ends(0, &["G_F", "f_t"]).rows();
    let curve: Vec<_> = rows.iter().map(|row| (number(row, "crack_width [mm]"), number(row, "stress [MPa]"))).collect();
    let energy: f64 = curve.windows(2).map(|pair| (pair[1].0 - pair[0].0) * pair[0].1.midpoint(pair[1].1)).sum();
    assert!((energy - 0.1).abs() < 0.003, "{energy}");
    assert_eq!(folder.run(&format!("softening short.csv {specimen}")).ends(2, &["too short"]).out, "");
}
