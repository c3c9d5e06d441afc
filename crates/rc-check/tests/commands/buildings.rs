//! A building, from its model file to passing members.

use crate::Folder;

const MODEL: &str = include_str!("../../../../assets/examples/building.stb");
const FORCES: &str = include_str!("../../../../assets/examples/building-forces.csv");

#[test]
fn a_building_is_imported_loaded_and_designed() {
    let folder = Folder::with(&[("m.stb", MODEL), ("f.csv", &FORCES.replace(",seismic,", ",EQ1,"))]);
    let imported = folder.run("import st-bridge m.stb -o p.ron --set code=aij --set required_drift=1").ends(0, &[]);
    assert_eq!(imported.out, "58 added, 0 changed, 0 unchanged\n");
    folder.run("forces p.ron f.csv -o p.ron").ends(2, &["--case", "EQ1"]);
    folder.run("forces p.ron f.csv -o p.ron --case EQ2=seismic").ends(2, &["no load case “EQ2”"]);
    assert_eq!(folder.run("forces p.ron f.csv -o p.ron --case EQ*=seismic").ends(0, &[]).out.lines().count(), 58);
    folder.run("check p.ron").ends(1, &[]);
    assert!(folder.run("design p.ron").ends(0, &[]).out.contains("Steel saved"));
    folder.run("check p.ron").ends(1, &[]);
    folder.run("design p.ron -o p.ron").ends(0, &[]);
    folder.run("check p.ron").ends(0, &[]);

    std::fs::write(folder.path("m.stb"), MODEL.replace(r#"width="400" depth="700""#, r#"width="400" depth="350""#))
        .unwrap();
    let updated = folder.run("import st-bridge m.stb --update p.ron -o p.ron").ends(0, &[]);
    assert!(updated.out.contains("RG1-42: depth: 700 → 350") && updated.out.contains("\n0 added"), "{}", updated.out);
    assert!(folder.run("design p.ron").ends(1, &[]).out.contains("Not mended: RG1-42"));
}

#[test]
fn what_a_model_lacks_is_asked_for_and_a_cut_one_changes_nothing() {
    let lacking = MODEL.replace(r#" strength_concrete="Fc27""#, "");
    let folder = Folder::with(&[("m.stb", &lacking), ("cut.stb", &MODEL[..9000])]);
    folder.run("import st-bridge m.stb -o p.ron").ends(2, &["--set column.concrete_strength=VALUE", "24 members"]);
    folder.run("import st-bridge m.stb -o p.ron --set concrete=24").ends(2, &["no input"]);
    folder
        .run("import st-bridge m.stb -o p.ron --set column.concrete_strength=Fc30 --set concrete_strength=24")
        .ends(0, &[]);
    let saved = folder.read("p.ron");
    assert_eq!(
        ["30", "24"].map(|strength| saved.matches(&format!("concrete_strength: \"{strength} MPa")).count()),
        [24, 34]
    );
    folder.run("import st-bridge cut.stb -o p.ron").ends(2, &["cut.stb", "cut short"]);
    assert_eq!(folder.read("p.ron"), saved);
}
