use std::ops::ControlFlow;

use rc_core::assessment::{Method, show_utilisation};
use rc_core::units::UnitSystem;
use rc_core::{Kind, Member, Request, Text};
use rc_project::{Entry, Project};
use rc_report::sheet::Extent;
use rc_report::{Language, Locale, sheet};

use crate::{examples, keep};
use rc_test_support::pdf::{Pdf, squeezed};

pub fn project(entries: impl IntoIterator<Item = Entry>) -> Project {
    let mut project = Project::default();
    project.title = "Harbour pier 第3工区".into();
    project.designer = "Design office".into();
    project.members = entries.into_iter().map(Into::into).collect();
    project
}

pub fn impossible(name: &str) -> Entry {
    Entry::new(name, Member::example(Kind::CorrodedBeam).with(&[("width", "-5")]).unwrap())
}

fn print(project: &Project, locale: Locale, name: &str) -> Pdf {
    print_to(Extent::Everything, project, locale, name)
}

pub fn print_to(extent: Extent, project: &Project, locale: Locale, name: &str) -> Pdf {
    let bytes = sheet::pdf_of(project, extent, locale, |_| ControlFlow::Continue(())).unwrap();
    keep(&format!("sheet-{name}.pdf"), &bytes);
    let pdf = Pdf::read(&bytes);
    assert_sound_pages(&pdf);
    pdf
}

/// A4, nothing beyond the margins, and no heading last on its page.
fn assert_sound_pages(pdf: &Pdf) {
    for (number, page) in (1..).zip(&pdf.pages) {
        assert_eq!(page.size.map(f64::round), [595.0, 842.0]);
        for letter in page.letters.iter().filter(|letter| !squeezed(&letter.text).is_empty()) {
            // Japanese punctuation is half blank, and that half may hang in the margin.
            let within = letter.at[0] > 51.0 && letter.right < 561.0 && (20.0..815.0).contains(&letter.at[1]);
            assert!(within, "“{}” is at {:?} on page {number}", letter.text, letter.at);
        }
        let body = page.letters.iter().filter(|letter| letter.at[1] > 40.0);
        let lowest = body.min_by(|a, b| a.at[1].total_cmp(&b.at[1])).unwrap();
        assert!(lowest.size < 10.0, "page {number} ends with a heading");
    }
}

#[track_caller]
pub fn assert_holds(text: &str, words: &str) {
    assert!(text.contains(&squeezed(words)), "“{words}” is not in the sheet");
}

/// As it is extracted, with subscripts run on.
fn said(locale: Locale, text: &Text) -> String {
    rc_core::text::subscript_runs(&locale.say(text)).into_iter().map(|run| run.0).collect()
}

#[test]
fn every_type_of_member_is_printed_in_full_in_each_language_and_unit_system() {
    let project = project(examples().map(|member| Entry::new(member.kind().key(), member)));
    for locale in [Locale::default(), Locale::new(Language::Japanese, UnitSystem::Kgf)] {
        let pdf = print(&project, locale, &format!("{}-{:?}", locale.language.code(), locale.units));
        let (front, text) = (pdf.pages[0].text(), pdf.text());
        let count = pdf.pages.len();
        let (words, last_page) = match locale.language {
            Language::Japanese => {
                (["計算書", "署名", "適合も保証しない", "既定値"], format!("{count} / {count} ページ"))
            }
            _ => (
                ["Calculation sheet", "Signature", "with no design code", "default"],
                format!("Page {count} of {count}"),
            ),
        };
        let today = jiff::Zoned::now().date().year().to_string();
        for words in words.into_iter().chain([&project.title, &project.designer, &today, env!("CARGO_PKG_VERSION")]) {
            assert_holds(&front, words);
        }
        assert_holds(&pdf.pages[count - 1].text(), &last_page);
        assert_holds(&text, "12345");
        assert!(!text.contains("[U+"), "a character has no glyph");

        for entry in &project.members {
            assert_holds(&front, &entry.name);
            let assessment = entry.assess(&Request::everything()).unwrap();
            let (steps, not_checked) = (assessment.working.steps(), assessment.not_checked());
            let wanted = (assessment.checks.iter().flat_map(|check| [&check.label, &check.source]))
                .chain(&not_checked)
                .chain(assessment.notes.iter().map(|note| &note.text))
                .chain(steps.iter().flat_map(|step| step.source.iter().chain([&step.label])))
                .chain(assessment.plots.iter().map(|plot| &plot.title))
                .chain(assessment.drawings.iter().map(|drawing| &drawing.title));
            wanted.for_each(|words| assert_holds(&text, &said(locale, words)));
            let results = steps.iter().filter(|step| step.method != Method::Given);
            for printed in results.map(|step| step.printed_result(locale.units)).filter(|p| !p.contains('e')) {
                assert_holds(&text, &printed.replace('-', "−"));
            }
        }
    }
}

#[test]
fn inputs_are_in_the_readers_units_with_every_digit_that_was_typed() {
    let member = Member::example(Kind::CorrodedBeam).with(&[("concrete_strength", "300 kgf/cm2"), ("width", "250.25")]);
    let project = project([Entry::new("G1", member.unwrap())]);
    for (units, expected) in
        [(UnitSystem::Si, ["29.41995 MPa", "250.25 mm"]), (UnitSystem::Kgf, ["300 kgf/cm²", "25.025 cm"])]
    {
        let text = print(&project, Locale::new(Language::English, units), "inputs").text();
        expected.into_iter().for_each(|words| assert_holds(&text, words));
    }
}

#[test]
fn a_huge_utilisation_is_printed_as_it_is() {
    let member = Member::example(Kind::CorrodedBeam).with(&[("shear_demand", "100000")]).unwrap();
    let utilisation = member.assess(&Request::default()).unwrap().utilisation().unwrap();
    let pdf = print(&project([Entry::new("G1", member)]), Locale::default(), "huge");
    assert!(utilisation > 1000.0);
    pdf.pages[..2].iter().for_each(|page| assert_holds(&page.text(), &show_utilisation(utilisation)));
}

#[test]
fn markup_in_a_users_words_stays_text() {
    let names = ["#panic(\"x\") *B* _1_ $a^2$", "] <b> @ref \\ // `c` = {name}", "G_1 -- 'a' ~ 髙橋邸"];
    let mut project = project(names.map(impossible));
    project.title = "#set page(width: 1pt)".into();
    project.notes = "= Heading\n- item /* open".into();
    let pdf = print(&project, Locale::default(), "markup");
    for (name, page) in names.iter().zip(&pdf.pages[1..]) {
        assert_holds(&pdf.pages[0].text(), name);
        assert_holds(&page.text(), name);
    }
    assert_holds(&pdf.pages[0].text(), &project.title);
    assert_holds(&pdf.pages[0].text(), &project.notes);
}

#[test]
fn long_and_strange_words_stay_on_the_page() {
    let mut entry = impossible(&"W".repeat(150));
    entry.notes = format!("{}\n\u{0}\u{1F600}", "long".repeat(200));
    let mut project = project([entry]);
    project.title = "題".repeat(200);
    let text = print(&project, Locale::default(), "long").text();
    for words in ["W".repeat(150), "long".repeat(200), "[U+1F600]".into()] {
        assert_holds(&text, &words);
    }
}

#[test]
fn an_impossible_member_shows_its_error_and_its_inputs_but_no_result() {
    let entry = impossible("G1");
    let error = entry.assess(&Request::default()).unwrap_err();
    let page = print(&project([entry]), Locale::default(), "impossible").pages[1].text();
    for words in ["Error", &error.to_string(), "−5 mm"] {
        assert_holds(&page, words);
    }
    assert!(!page.contains("Results"));
}

#[test]
fn the_summary_gives_each_members_page_when_it_runs_to_several_itself() {
    let pdf = print(
        &project((1..=45).map(|at| Entry::new(format!("M{at}."), Member::new(Kind::CorrodedBeam)))),
        Locale::default(),
        "summary",
    );
    let first = pdf.pages.iter().position(|page| page.text().starts_with("1M1.")).unwrap();
    assert!(first > 1);
    assert_holds(&pdf.pages[0].text(), &format!("Error {} 2 M2.", first + 1));
}

#[test]
fn a_project_without_members_has_its_title_page() {
    assert_eq!(print(&Project::default(), Locale::default(), "empty").pages.len(), 1);
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let project = project(["G1", "G2", "G3"].map(impossible));
    let mut shares = Vec::new();
    let record = |share| {
        shares.push(share);
        ControlFlow::Continue(())
    };
    sheet::pdf(&project, Locale::default(), record).unwrap();
    assert!(shares.len() > 3 && shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");

    let stop = |share| if share > 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    assert_eq!(sheet::pdf(&project, Locale::default(), stop).unwrap_err().to_string(), "The sheet was cancelled");
}

#[test]
fn a_designed_member_is_printed_with_its_forces_places_and_unmade_checks() {
    let changes = [
        ("code", "aij"),
        ("stirrups", "3-D13@127"),
        ("stirrup_yield", "785"),
        ("forces", "long / end / 0 / -123.5 kip*ft / 16 kip; seismic / end / 0 / 80 / 20"),
    ];
    let member = Member::example(Kind::Beam).with(&changes).unwrap();
    let assessment = member.assess(&Request::default()).unwrap();
    let locale = Locale::new(Language::English, UnitSystem::Us);
    let text = print(&project([Entry::new("G1", member)]), locale, "designed").text();
    for words in ["No standard was at hand", "[one source]", "3-D13@5 in", "1 Long term End 0 −123.5 16"] {
        assert_holds(&text, words);
    }
    let placed = assessment.checks.iter().find(|check| check.key == "aij_bending_long").unwrap();
    assert_holds(&text, &(said(locale, &placed.label) + &said(locale, placed.place.as_ref().unwrap())));
    assert_holds(&text, &format!("Not checked {}", said(locale, &assessment.unmade[0].reason)));
}
