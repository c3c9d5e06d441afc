//! A window in a test, with the gestures that the tests share.

use std::ops::{Deref, DerefMut};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{
    Event, Key, Modifiers, PointerButton, Pos2, RawInput, Role, ViewportCommand, ViewportEvent, ViewportId,
    ViewportInfo, pos2,
};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use rc_core::{Assessment, Kind, Member, Verdict};
use rc_project::{Entry, Project, file};
use rc_workbench::{Options, Workbench};
use tempfile::TempDir;

pub struct Window {
    harness: Harness<'static, Workbench>,
    pub folder: Arc<TempDir>,
}

pub fn project_of(members: impl IntoIterator<Item = Member>) -> Project {
    let mut project = Project::default();
    project.members =
        members.into_iter().zip(1..).map(|(member, at)| Entry::new(format!("M{at}"), member).into()).collect();
    project
}

pub fn beam(changes: &[(&str, &str)]) -> Member {
    Member::example(Kind::Beam).with(changes).unwrap()
}

pub fn edited() -> Window {
    let mut window = Window::on([beam(&[])]);
    window.enter("Cover", "45");
    assert!(window.is_unsaved());
    window
}

pub fn on_disk(window: &Window, name: &str) -> Project {
    file::open(&window.path(name)).unwrap().0
}

pub fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }
}

impl Window {
    pub fn start(folder: Arc<TempDir>, options: Options) -> Self {
        // Tall, so that the whole form is in sight.
        let builder = Harness::builder().with_size([1280.0, 1500.0]).with_step_dt(0.05);
        let mut window = Self { harness: builder.build_eframe(|context| Workbench::new(context, options)), folder };
        window.settle();
        window
    }

    /// On a saved project of these members, named M1, M2, …
    pub fn on(members: impl IntoIterator<Item = Member>) -> Self {
        Self::on_project(&project_of(members), Options::default())
    }

    pub fn on_project(project: &Project, mut options: Options) -> Self {
        let folder = Arc::new(tempfile::tempdir().unwrap());
        let path = folder.path().join("project.ron");
        file::save(project, &path, None).unwrap();
        options.project = Some(path);
        let mut window = Self::start(folder, options);
        window.wait_until("the project", |window| window.state().project() == project);
        window
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A named pipe: a file that can be read only once, and that stalls whoever opens it until its other end is opened.
    #[cfg(unix)]
    pub fn pipe(&self, name: &str) -> PathBuf {
        assert!(std::process::Command::new("mkfifo").arg(self.path(name)).status().unwrap().success());
        self.path(name)
    }

    pub fn settle(&mut self) {
        self.run_steps(4);
    }

    /// Runs frames until background work has brought this about.
    #[track_caller]
    pub fn wait_until(&mut self, what: &str, holds: impl Fn(&Self) -> bool) {
        for _ in 0..3000 {
            self.step();
            if holds(self) {
                return self.settle();
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("{what} never came");
    }

    pub fn shows(&self, words: &str) -> bool {
        self.query_all_by_label_contains(words).next().is_some()
    }

    #[track_caller]
    pub fn wait_for(&mut self, words: &str) {
        self.wait_until(words, |window| window.shows(words));
    }

    /// The topmost button or menu item with this label.
    #[track_caller]
    pub fn control<'a>(&'a self, label: &'a str) -> Node<'a> {
        let is_control = |node: &Node<'_>| {
            !matches!(node.accesskit_node().role(), Role::Label | Role::TextInput | Role::Slider | Role::Image)
        };
        self.query_all_by_label(label).rfind(is_control).unwrap_or_else(|| panic!("no {label} to click"))
    }

    #[track_caller]
    pub fn click(&mut self, label: &str) {
        self.control(label).click();
        self.settle();
    }

    pub fn menu(&mut self, menu: &str, item: &str) {
        self.click(menu);
        self.click(item);
    }

    pub fn ctrl(&mut self, key: Key) {
        self.key_press_modifiers(Modifiers::COMMAND, key);
        self.settle();
    }

    pub fn text_in(&self, label: &str) -> String {
        self.get_by_role_and_label(Role::TextInput, label).value().unwrap()
    }

    /// Replaces the text of a box, without leaving it.
    pub fn begin_typing(&mut self, label: &str, text: &str) {
        self.get_by_role_and_label(Role::TextInput, label).focus();
        self.settle();
        self.ctrl(Key::A);
        self.event(Event::Text(text.to_owned()));
        self.settle();
    }

    pub fn enter(&mut self, label: &str, text: &str) {
        self.begin_typing(label, text);
        self.key_press(Key::Enter);
        self.settle();
    }

    pub fn enter_path(&mut self, path: &Path) {
        self.enter("Path of the file", path.to_str().unwrap());
    }

    pub fn paste(&mut self, text: &str) {
        self.event(Event::Paste(text.to_owned()));
        self.settle();
    }

    pub fn drop_file(&mut self, path: &Path) {
        #[derive(Debug)]
        struct Dropped(PathBuf);
        impl eframe::egui::DroppedFile for Dropped {
            fn path(&self) -> &Path {
                &self.0
            }
            fn bytes(&self) -> Result<Vec<u8>, String> {
                std::fs::read(&self.0).map_err(|error| error.to_string())
            }
        }
        self.input_mut().dropped_files.push(Arc::new(Dropped(path.to_owned())));
        self.settle();
    }

    /// Presses at the first point, moves through the rest, and lets go.
    pub fn drag(&mut self, points: &[Pos2]) {
        self.hover_at(points[0]);
        self.event(button(points[0], true));
        points[1..].iter().for_each(|point| self.hover_at(*point));
        self.event(button(points[points.len() - 1], false));
        self.settle();
    }

    /// A press and a release that arrive within one frame.
    pub fn quick_click(&mut self, at: Pos2) {
        self.hover_at(at);
        self.step();
        self.input_mut().events.extend([button(at, true), button(at, false)]);
        self.settle();
    }

    /// Drags a slider through these shares of its length.
    pub fn slide(&mut self, label: &str, shares: &[f32]) {
        let rect = self.get_by_role_and_label(Role::Slider, label).rect();
        self.drag(
            &shares.iter().map(|share| pos2(rect.left() + share * rect.width(), rect.center().y)).collect::<Vec<_>>(),
        );
    }

    /// Asks the window to close, as its close button does, and returns what it tells the system in that frame.
    pub fn close(&mut self) -> Vec<ViewportCommand> {
        self.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
        self.step();
        self.told()
    }

    /// What the last frame told the system.
    pub fn told(&self) -> Vec<ViewportCommand> {
        self.output().viewport_output[&ViewportId::ROOT].commands.clone()
    }

    /// One tick of a minimised window, which draws nothing.
    pub fn hidden_tick(&mut self, events: Vec<ViewportEvent>) -> Vec<ViewportCommand> {
        let mut input = RawInput::default();
        input.viewports.insert(ViewportId::ROOT, ViewportInfo { events, minimized: Some(true), ..Default::default() });
        let ctx = self.ctx.clone();
        let logic = |ctx: &_| eframe::App::logic(self.state_mut(), ctx, &mut eframe::Frame::_new_kittest());
        ctx.run_logic(&input, logic).viewport_commands.remove(&ViewportId::ROOT).unwrap_or_default()
    }

    pub fn member(&self, at: usize) -> Member {
        self.state().project().members[at].member.clone()
    }

    pub fn names(&self) -> Vec<String> {
        self.state().project().members.iter().map(|entry| entry.name.clone()).collect()
    }

    pub fn assessed(&mut self) -> Assessment {
        self.wait_until("an assessment", |window| window.state().assessment().is_some());
        self.state().assessment().unwrap().clone()
    }

    pub fn verdict(&mut self) -> Verdict {
        self.assessed().verdict()
    }

    pub fn is_unsaved(&self) -> bool {
        self.state().title().starts_with('*')
    }
}

impl Deref for Window {
    type Target = Harness<'static, Workbench>;

    fn deref(&self) -> &Self::Target {
        &self.harness
    }
}

impl DerefMut for Window {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.harness
    }
}

/// The members of the example of this design code.
pub fn designed(code: &str) -> Vec<Member> {
    let path = format!("{}/../../assets/examples/{code}.ron", env!("CARGO_MANIFEST_DIR"));
    file::open(path.as_ref()).unwrap().0.members.iter().map(|entry| entry.member.clone()).collect()
}
