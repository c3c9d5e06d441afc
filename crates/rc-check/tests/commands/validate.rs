//! `validate`.

use crate::Folder;

/// The words of the line that starts with `start`.
fn line<'a>(out: &'a str, start: &str) -> Vec<&'a str> {
    out.lines().find(|line| line.trim_start().starts_with(start)).unwrap().split_whitespace().collect()
}

#[test]
fn every_study_is_printed_with_its_specimens_and_caveats() {
    let run = Folder::with(&[]).run("validate").ends(0, &[]);
    assert_eq!(run.messages, "");
    for study in rc_project::evidence::studies() {
        assert!(run.out.contains(&format!("{} ({})", study.title, study.key)));
        assert!(study.caveats.iter().all(|caveat| run.out.contains(&caveat.to_string())), "{}", study.key);
    }
    assert!(run.out.contains("20 counted: mean 1.005, standard deviation 0.065"));
    assert_eq!(line(&run.out, "H(3.19)-d180-10 "), ["H(3.19)-d180-10", "45", "44.76", "1.005"]);
    assert!(line(&run.out, "RB1II-10 ").join(" ").ends_with("Not counted: loaded to 0.99 σ_y."));
}

#[test]
fn one_study_comes_in_the_papers_units_or_as_a_summary() {
    let folder = Folder::with(&[]);
    let out = folder.run("validate --study column_peak --units kgf").ends(0, &[]).out;
    assert!(out.contains("Test [tf]") && !out.contains("(bond)"));
    assert_eq!(line(&out, "C1 ")[1], "31.7");
    let summary = folder.run("validate --study column_peak --summary").ends(0, &[]).out;
    assert!(summary.contains("6 counted") && !summary.contains("Specimen"));
    assert_eq!(folder.run("validate --study slab").ends(2, &["slab", "fatigue_life"]).out, "");
}
