//! The CPU time of one frame while a slider is dragged in a project of 1,000 members: input, recomputing, layout and
//! tessellation at 1280 × 720. And the time from opening the design map until it is whole.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed benchmark")]

use divan::Bencher;
use eframe::App;
use eframe::egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, Role, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use rc_core::rainflow::Recorder;
use rc_core::{Kind, Member, Value};
use rc_project::building::Site;
use rc_project::{Entry, Project, file};
use rc_workbench::{Options, Workbench};

#[path = "../../../tests/tests/fatigue/noise.rs"]
mod noise;

const SIZE: [f32; 2] = [1280.0, 720.0];

fn main() {
    divan::main();
}

/// Each type's example, and the beam and the column of each code's example, with their forces. Then some of
/// them in sea spray, the corroded beam with stirrups.
const CASES: [&str; 15] = [
    "beam",
    "column",
    "spandrel-column",
    "corroded-beam",
    "jointed-beam",
    "aij beam",
    "aij column",
    "ec2 beam",
    "ec2 column",
    "aci beam",
    "aci column",
    "exposed beam",
    "exposed corroded-beam",
    "exposed ec2 beam",
    "exposed ec2 column",
];

/// A drag beside All members, with its plan.
const BUILDING: &str = "building";

/// A beam under ten million samples of noise, alone in its project.
const HISTORY: &str = "long history";

fn member(case: &str) -> Member {
    if case == HISTORY {
        let (mut recorder, mut beam) = (Recorder::default(), Member::example(Kind::Beam));
        recorder.extend(&noise::noise(10_000_000)).unwrap();
        beam.set("load_history", Value::History(recorder.finish("noise").into())).unwrap();
        return beam;
    }
    let case = if case == BUILDING { "aij beam" } else { case };
    if let Some(case) = case.strip_prefix("exposed ") {
        let more: &[_] = match case {
            "beam" => &[("fatigue_moment_max", "70"), ("fatigue_moment_min", "20")],
            "corroded-beam" => {
                &[("mass_loss", "0"), ("cover", "40"), ("stirrups", "2-D6@100"), ("stirrup_yield", "295")]
            }
            _ => &[],
        };
        return member(case).with(&[("environment", "splash")]).unwrap().with(more).unwrap();
    }
    let Some((code, kind)) = case.split_once(' ') else { return Member::example(case.parse().unwrap()) };
    let path = format!("{}/../../assets/examples/{code}.ron", env!("CARGO_MANIFEST_DIR"));
    let project = file::open(path.as_ref()).unwrap().0;
    project.members.iter().find(|entry| entry.member.kind().key() == kind).unwrap().member.clone()
}

fn saved_project(case: &str, folder: &tempfile::TempDir) -> Options {
    let member = member(case);
    let mut project = Project::default();
    let count = if case == HISTORY { 1 } else { 1000 };
    project.members = (0..count).map(|at| Entry::new(format!("M{at}"), member.clone()).into()).collect();
    if case == BUILDING {
        // Twenty storeys of 250 beams.
        let entry = |at: u32| {
            let (mut entry, mut site) = (Entry::new(format!("M{at}"), member.clone()), Site::default());
            let [x, y] = [at % 25, at / 25 % 10].map(|bay| 6000.0 * f64::from(bay));
            (site.storey, site.level, site.plan) =
                (format!("{}F", at / 250), f64::from(at / 250), [[x, y], [x + 6000.0, y]]);
            entry.site = Some(site);
            entry.into()
        };
        project.members = (0..5000).map(entry).collect();
    }
    let mut options = Options::default();
    file::save(&project, options.project.insert(folder.path().join("project.ron")), None).unwrap();
    options
}

fn harness(options: &Options) -> Harness<'static, Workbench> {
    let mut harness =
        Harness::builder().with_size(SIZE).build_eframe(|context| Workbench::new(context, options.clone()));
    while harness.state().assessment().is_none() {
        harness.step();
    }
    harness.run_steps(3);
    harness
}

#[divan::bench(args = CASES.into_iter().chain([BUILDING, HISTORY]), sample_count = 400)]
fn drag(bencher: Bencher<'_, '_>, case: &str) {
    let folder = tempfile::tempdir().unwrap();
    let options = saved_project(case, &folder);
    let label = match member(case).kind() {
        Kind::Beam if case == HISTORY => "Cover",
        Kind::Beam | Kind::Column => "Stirrup ratio",
        Kind::SpandrelColumn => "Wall thickness",
        Kind::CorrodedBeam if case.starts_with("exposed") => "Age, or design life",
        Kind::CorrodedBeam => "Mass loss",
        _ => "Fracture energy",
    };
    // The harness only finds the slider: it also builds the accessibility tree, which a usual frame does not.
    let slider = harness(&options).get_by_role_and_label(Role::Slider, label).rect();
    let along = |step: u16| slider.left_center() + vec2(slider.width() * (0.3 + 0.02 * f32::from(7 * step % 20)), 0.0);

    let ctx = Context::default();
    let mut window = Workbench::new(&eframe::CreationContext::_new_kittest(ctx.clone()), options);
    let frame = |window: &mut Workbench, events: Vec<Event>| {
        let input =
            RawInput { screen_rect: Some(Rect::from_min_size(Pos2::ZERO, SIZE.into())), events, ..RawInput::default() };
        let mut output = ctx.run_ui(input, |ui| window.ui(ui, &mut eframe::Frame::_new_kittest()));
        output.textures_delta.clear();
        ctx.tessellate(output.shapes, output.pixels_per_point)
    };
    if case == BUILDING {
        let (key, modifiers) = (eframe::egui::Key::Num8, Modifiers::COMMAND);
        frame(&mut window, vec![Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers }]);
    }
    for _ in 0..if [BUILDING, HISTORY].contains(&case) { 600 } else { 100 } {
        frame(&mut window, vec![Event::PointerMoved(along(0))]);
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    let press = Event::PointerButton {
        pos: along(0),
        button: PointerButton::Primary,
        pressed: true,
        modifiers: Modifiers::NONE,
    };
    frame(&mut window, vec![press]);
    let mut step = 0;
    bencher.bench_local(|| {
        let before = window.project().members[0].clone();
        let width = window.shown().and_then(|shown| shown.number("crack_width"));
        step += 1;
        let drawn = frame(&mut window, vec![Event::PointerMoved(along(step))]);
        let has_followed = match case {
            HISTORY => window.shown().and_then(|shown| shown.number("crack_width")) != width,
            _ => window.assessment().is_some(),
        };
        assert!(window.project().members[0] != before && has_followed, "the frame must recompute");
        drawn
    });
}

#[divan::bench(args = CASES, sample_count = 3)]
fn design_map(bencher: Bencher<'_, '_>, case: &str) {
    let folder = tempfile::tempdir().unwrap();
    let options = saved_project(case, &folder);
    bencher.with_inputs(|| harness(&options)).bench_local_refs(|harness| {
        harness.key_press_modifiers(Modifiers::COMMAND, Key::Num4);
        while harness.query_by_role_and_label(Role::Image, "Utilisation").is_none() {
            harness.step();
            std::thread::sleep(std::time::Duration::from_millis(16));
        }
    });
}
