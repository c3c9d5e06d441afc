//! `template`, `batch` and `import`.

use rc_core::{Kind, Member, Request};
use rc_project::schedule::Source;

use crate::{BEAMS, Folder, number};

#[test]
fn every_template_runs_and_agrees_with_the_library() {
    for &kind in Kind::ALL {
        let folder = Folder::with(&[("t.csv", &Folder::with(&[]).run(&format!("template {kind}")).ends(0, &[]).out)]);
        let run = folder.run(&format!("batch {kind} t.csv")).ends(0, &[]);
        assert_eq!(run.messages, "");
        assert!(run.out.starts_with("name,verdict,utilisation,governing_check,"));
        assert!(run.out.lines().next().unwrap().ends_with(",notes,error,not_checked,unmade_checks,check_places"));
        let expected = Member::example(kind).assess(&Request::default()).unwrap();
        assert_eq!(run.rows()[0]["verdict"], expected.verdict().key());
        assert!((number(&run.rows()[0], "utilisation") / expected.utilisation().unwrap() - 1.0).abs() < 1e-6);
    }
}

#[test]
fn a_failing_member_is_no_error_and_units_convert_exactly() {
    let folder = Folder::with(&[("t.csv", BEAMS)]);
    let si = folder.run("batch corroded-beam t.csv").ends(0, &[]).rows();
    let kgf = folder.run("batch corroded-beam t.csv --units kgf").ends(0, &[]).rows();
    assert_eq!(si[1]["verdict"], "fail");
    assert!((number(&si[0], "design_capacity [kN]") / number(&kgf[0], "design_capacity [tf]") - 9.80665).abs() < 1e-5);
    let us = folder.run("batch corroded-beam t.csv --units us").ends(0, &[]).rows();
    assert!(
        (number(&si[0], "design_capacity [kN]") / number(&us[0], "design_capacity [kip]") - 4.448_222).abs() < 1e-5
    );
}

#[test]
fn a_bad_row_fills_its_error_and_the_rest_are_computed() {
    let table = format!("{BEAMS}typo,2OO,180,575,2-D19,24,685,9,10\nbare,,180,575,2-D19,24,685,9,10\n");
    let rows = Folder::with(&[("t.csv", &table)]).run("batch corroded-beam t.csv").ends(2, &["typo", "cell B4"]).rows();
    assert_eq!([&rows[1]["verdict"], &rows[2]["verdict"], &rows[3]["verdict"]], ["fail", "error", "error"]);
    assert!(rows[2]["error"].contains("cell B4") && rows[3]["error"].contains("width"));
    assert_eq!([&rows[0]["error"], &rows[2]["design_capacity [kN]"]], ["", ""]);
}

#[test]
fn a_near_miss_of_a_key_stops_everything() {
    let folder = Folder::with(&[("t.csv", &BEAMS.replace("shear_demand", "shear_demnd"))]);
    assert_eq!(folder.run("batch corroded-beam t.csv").ends(2, &["Did you mean shear_demand"]).out, "");
}

#[test]
fn text_stays_text_and_copied_numbers_stay_as_they_were() {
    let table = BEAMS
        .replace("demand\nlight", "demand,ref_a,ref_b,ref_c,verdict\n=1+1")
        .replace(",10\nheavy", ",10,-2.50,007,-1+1,OK\n@梁")
        .replace(",500\n", ",500,1e-3,,=A1,NG\n");
    let folder = Folder::with(&[("t.csv", &table)]);
    let rows = folder.run("batch corroded-beam t.csv").ends(0, &["warning", "“verdict”"]).rows();
    let copied =
        |row: usize| ["name", "ref_a", "ref_b", "ref_c", "ref_verdict"].map(|header| rows[row][header].as_str());
    assert_eq!(copied(0), ["'=1+1", "-2.50", "007", "'-1+1", "OK"]);
    assert_eq!(copied(1), ["'@梁", "1e-3", "", "'=A1", "NG"]);

    folder.run("batch corroded-beam t.csv -o out.csv").ends(0, &[]);
    assert!(folder.read("out.csv").starts_with("\u{feff}name,"));

    // A formula would read back as its result.
    folder.run("batch corroded-beam t.csv -o out.xlsx").ends(0, &[]);
    let exported = Source::open(&folder.path("out.xlsx")).unwrap().read(Kind::CorrodedBeam).unwrap().rows.remove(0);
    let cells: Vec<_> = exported.references.iter().rev().take(4).map(|(_, cell)| cell.as_str()).collect();
    assert_eq!((exported.name.as_str(), cells), ("=1+1", vec!["OK", "-1+1", "007", "-2.50"]));
}

#[test]
fn a_workbook_keeps_copied_text_and_names_a_cell_that_it_cannot_hold() {
    let copies = ["2E1", "3.10", "12345678901234567.1", "1.", "-2.5"];
    let table =
        |cells: &str| BEAMS.replace("demand\n", "demand,ref_a,ref_b,ref_c,ref_d,ref_e\n").replace(",500", cells);
    let long = format!(",500,,{}", "x".repeat(32_768));
    let folder = Folder::with(&[("t.csv", &table(&format!(",500,{}", copies.join(",")))), ("long.csv", &table(&long))]);
    folder.run("batch corroded-beam t.csv -o out.xlsx").ends(0, &[]);
    let exported = Source::open(&folder.path("out.xlsx")).unwrap().read(Kind::CorrodedBeam).unwrap().rows.remove(1);
    assert!(exported.references.iter().rev().take(5).map(|(_, cell)| cell).eq(copies.iter().rev()));
    folder.run("batch corroded-beam long.csv -o out.xlsx").ends(2, &["Row 3 (heavy)", "“ref_b”", "32767"]);
}

#[test]
fn a_workbook_gives_the_same_results_as_text() {
    let folder = Folder::with(&[("t.csv", BEAMS)]);
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(BEAMS.lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    workbook.save(folder.path("t.xlsx")).unwrap();
    assert_eq!(folder.run("batch corroded-beam t.xlsx").ends(0, &[]).out, folder.run("batch corroded-beam t.csv").out);
}

#[test]
fn import_loses_no_row_and_no_file_unasked() {
    let folder = Folder::with(&[("t.csv", &BEAMS.replace(",500", ",much")), ("p.ron", "old")]);
    folder.run("import corroded-beam t.csv -o p.ron").ends(2, &["heavy", "cell I3", "Nothing was written"]);
    assert_eq!(folder.read("p.ron"), "old");
    folder.run("import corroded-beam t.csv -o ./t.csv").ends(2, &["replace the input"]);
    folder.run("import corroded-beam t.csv -o p.ron --skip-bad-rows").ends(2, &["1 of the 2 rows"]);
    assert!(folder.read("p.ron").contains("light") && !folder.read("p.ron").contains("heavy"));
}

#[test]
fn every_output_says_what_was_not_checked_and_where_a_check_is_worst() {
    let table = "\
name,width,depth,clear_span,top_bars,bottom_bars,stirrups,cover,concrete_strength,bar_yield,stirrup_yield,code,forces
G1,400,700,6000,4-D25,4-D25,2-D10@100,40,27,345,785,aij,long / end / 0 / -100 / 80; seismic / end / 0 / 90 / 30
";
    let folder = Folder::with(&[("t.csv", table)]);
    let row = &folder.run("batch beam t.csv").rows()[0];
    assert!(row["not_checked"].contains("torsion") && row["check_places"].contains("aij_bending_long: End"));
    assert!(row["unmade_checks"].contains("aij_shear_damage: ") && row["unmade_checks"].contains("785"));

    folder.run("import beam t.csv -o p.ron");
    let text = folder.run("check p.ron").out;
    assert!(["NOT MADE", "torsion", "(End"].iter().all(|words| text.contains(words)), "{text}");
    let json: serde_json::Value = serde_json::from_str(&folder.run("check p.ron --format json").out).unwrap();
    let member = &json["members"][0];
    assert_eq!(member["not_checked"], row["not_checked"]);
    let find = |list: &str, key: &str| member[list].as_array().unwrap().iter().find(|check| check["key"] == key);
    assert!(find("unmade", "aij_shear_damage").is_some() && find("checks", "aij_shear_damage").is_none());
    assert!(find("checks", "aij_bending_long").unwrap()["place"].as_str().unwrap().starts_with("End"));
    assert_eq!(folder.run("report p.ron -o p.pdf --units us").status, 0);
}
