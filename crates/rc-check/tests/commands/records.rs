//! `rainflow`, `softening`, `respond` and `opensees`.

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

/// A folder with these files and `p.ron`, which holds the example column.
fn with_column(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(files);
    std::fs::write(folder.path("t.csv"), folder.run("template column").out).unwrap();
    folder.run("import column t.csv -o p.ron").ends(0, &[]);
    folder
}

#[test]
fn respond_follows_a_drift_or_a_displacement_in_any_unit() {
    let folder = with_column(&[
        ("drift.csv", "drift\n0\n1\n-2\n"),
        ("rad.csv", "time,shear [kN],drift [rad]\n0,0,0\n1,500,0.01\n2,-600,-0.02\n"),
        ("cm.csv", "axial load [kN];load [tf];displacement [cm]\n9;0;0\n9;50;2,8\n9;-60;-5,6\n"),
        ("half.csv", "変位 [mm]\n0\n14\n-28\n"),
    ]);
    let expected = rc_core::response::Response::of(&Member::example(Kind::Column)).unwrap().along([0.0, 0.01, -0.02]);
    for record in ["drift.csv", "rad.csv", "cm.csv", "half.csv --height 1.4m"] {
        let run = folder.run(&format!("respond p.ron --member example {record}")).ends(0, &[]);
        assert_eq!(run.messages.contains("Loop error"), ["rad.csv", "cm.csv"].contains(&record), "{record}");
        assert!(run.out.starts_with("drift [%],shear [kN]\n0,0\n") && run.out.lines().count() == 4, "{}", run.out);
        for (row, shear) in run.rows().iter().zip(&expected) {
            assert!((number(row, "shear [kN]") * 1e3 - shear).abs() < 1e-3, "{record}");
        }
    }
}

#[test]
fn respond_names_the_line_of_a_gap_or_an_unreadable_row() {
    for row in [",5", "one,5", "1,", "NaN,5", "400,5"] {
        let folder = with_column(&[("r.csv", &format!("drift [%],shear [kN]\n0,0\n0.5,3\n{row}\n2,6\n"))]);
        assert_eq!(folder.run("respond p.ron r.csv").ends(2, &["Line 4"]).out, "", "{row}");
    }
    Folder::with_project(crate::BEAMS).run("respond p.ron --member light t.csv").ends(2, &["light", "Only a beam"]);
}

#[test]
fn opensees_follows_the_exported_backbone() {
    let folder = with_column(&[]);
    let tcl = folder.run("opensees p.ron --tcl --tag 7").ends(0, &[]).out;
    assert!(tcl.contains("\nuniaxialMaterial HystereticSM 7 \\\n    -posEnv "), "{tcl}");
    let python = |script: &str| std::process::Command::new("python3").args(["-c", script]).output().ok();
    if !python("import openseespy.opensees").is_some_and(|output| output.status.success()) {
        // Written past the harness's capture, so that a passing run still says so.
        return std::io::Write::write_all(&mut std::io::stderr(), b"skipped: OpenSeesPy is absent\n").unwrap();
    }
    let response = rc_core::response::Response::of(&Member::example(Kind::Column)).unwrap();
    for end in [0.4, -0.4] {
        let drifts: Vec<_> = rc_core::assessment::plot::evenly(0.0..=end, 401).collect();
        let push = format!(
            "ops.testUniaxialMaterial(1)\nfor drift in {drifts:?}:\n ops.setStrain(drift * 2800)\n print(ops.getStress())"
        );
        let output = python(&(folder.run("opensees p.ron").out + &push)).unwrap();
        let shears: Vec<f64> =
            String::from_utf8_lossy(&output.stdout).lines().filter_map(|line| line.parse().ok()).collect();
        assert_eq!(shears.len(), drifts.len(), "{}", String::from_utf8_lossy(&output.stderr));
        for (theirs, ours) in shears.iter().zip(response.along(drifts)) {
            assert!((theirs - ours).abs() <= 1e-5 * ours.abs() + 1e-6, "{theirs} {ours}");
        }
    }
}
