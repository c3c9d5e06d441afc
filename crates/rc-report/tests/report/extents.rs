//! The brief sheet, and what the full one leaves out.

use rc_core::units::UnitSystem;
use rc_core::{Kind, Member, Request, Text};
use rc_project::{Entry, examples};
use rc_report::sheet::Extent;
use rc_report::{Language, Locale};
use rc_test_support::pdf::squeezed;

use crate::sheet::{assert_holds, impossible, print_to, project};

#[test]
fn a_brief_sheet_has_a_schedule_row_for_each_mark_and_a_page_for_each_member() {
    let building = examples::all().iter().find(|example| example.title().to_string().contains("office")).unwrap();
    let mut building = building.project(&Text::to_string);
    building.members.retain(|entry| ["1C1-6", "1C1-7", "2G2-30"].contains(&entry.name.as_str()));
    let pdf = print_to(Extent::Brief, &building, Locale::default(), "brief");
    assert_eq!(pdf.pages.len(), 5);
    assert_holds(&pdf.pages[0].text(), "1.05 ✕ Fail 5");
    for words in ["Bar schedule", "1C1-6, 1C1-7", "3-D13@100", "2-D10@150"] {
        assert_holds(&pdf.pages[1].text(), words);
    }
    for (entry, page) in building.members.iter().zip(&pdf.pages[2..]) {
        let assessment = entry.assess(&Request::default()).unwrap();
        let labels = assessment.checks.iter().map(|check| check.label.to_string());
        labels
            .chain([entry.name.clone(), "Seismic".to_owned(), "Not checked".to_owned()])
            .for_each(|words| assert_holds(&page.text(), &words));
    }
}

#[test]
fn no_member_takes_a_second_brief_page() {
    let rows = ["seismic / start / 100 / 200 / 90 / 50 / 20"; 200].join("; ");
    let mut crowded = Entry::new(
        "long name ".repeat(300),
        Member::example(Kind::Column).with(&[("code", "aij"), ("forces", &rows)]).unwrap(),
    );
    crowded.notes = "A remark.\n".repeat(500);
    let others = Kind::ALL.iter().map(|kind| Entry::new(kind.key(), Member::example(*kind)));
    let project = project(others.chain([impossible("bad"), crowded]));
    let pdf = print_to(Extent::Brief, &project, Locale::new(Language::Japanese, UnitSystem::Kgf), "brief-ja");
    let first = pdf.pages.len() - project.members.len();
    for (entry, page) in project.members.iter().zip(&pdf.pages[first..]) {
        assert_holds(&page.text(), entry.name.split(' ').next().unwrap());
    }
    assert_holds(&pdf.pages[pdf.pages.len() - 1].text(), "表はこのページに収まりません");
}

#[test]
fn the_full_sheet_has_every_step_of_a_check_and_nothing_that_none_uses() {
    let project = project([Entry::new("G1", Member::example(Kind::Beam))]);
    let text = print_to(Extent::Full, &project, Locale::default(), "full").text();
    let assessment = project.members[0].assess(&Request::everything()).unwrap();
    for step in assessment.checks.iter().flat_map(|check| assessment.working.leading_to(&check.symbols)) {
        assert_holds(&text, &step.label.to_string().replace('_', ""));
    }
    let is_plotted = |key| {
        text.contains(&squeezed(&assessment.plots.iter().find(|plot| plot.key == key).unwrap().title.to_string()))
    };
    assert_eq!(["load_drift", "tau_slip", "moment_curvature"].map(is_plotted), [true, false, false]);
    assert!(!text.contains(&squeezed("Other calculations")));
}
