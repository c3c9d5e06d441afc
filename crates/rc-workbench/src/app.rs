//! The window's layout, and the running of commands.

use std::path::PathBuf;

use eframe::egui::{
    Align, Button, CentralPanel, Context, Frame, KeyboardShortcut, Layout, Margin, Modifiers, Panel, ScrollArea, Ui,
    UiBuilder, UserAttentionType, Vec2, ViewportCommand,
};
use rc_core::{Assessment, Kind, Member, text};
use rc_project::building::{shared_inputs, shared_value};
use rc_project::{Entry, Project};
use rc_report::Language;

use crate::commands::keys::{VIEW_KEYS, read_shortcuts};
use crate::commands::{self, Command, FileCommand, Import, Leave};
use crate::dialogs::Dialogs;
use crate::dialogs::design::DesignAll;
use crate::dialogs::refused::RefusedText;
use crate::files::Files;
use crate::state::{Bench, View};
use crate::views::explore::{map::Map, sensitivity::Sensitivity, solve::Solve, sweep::Sweep};
use crate::views::{
    self, calculation::Calculation, curves::Curves, evidence::Evidence, form::Form, members::MemberList, table::Table,
};
use crate::widgets::draft;
use crate::words::{Words, locale_of, set_locale};

/// What the panels need below the menu bar.
const SMALLEST: Vec2 = Vec2::new(1150.0, 580.0);

/// How the window starts. The default touches nothing outside the process, which suits tests.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The project to open instead of the last one.
    pub project: Option<PathBuf>,
    /// Where autosaves are kept; without it there are none.
    pub recovery_folder: Option<PathBuf>,
    /// Whether files are chosen in the system's dialog rather than by typing a path.
    pub system_dialogs: bool,
    /// The language until the user picks one.
    pub system_language: Language,
}

/// The whole window.
pub struct Workbench {
    bench: Bench,
    files: Files,
    dialogs: Dialogs,
    views: Views,
    system_language: Language,
    title: String,
}

#[derive(Default)]
struct Views {
    members: MemberList,
    form: Form,
    notes: views::notes::Notes,
    curves: Curves,
    diagrams: Curves,
    calculation: Calculation,
    sweep: Sweep,
    map: Map,
    sensitivity: Sensitivity,
    solve: Solve,
    evidence: Evidence,
    table: Table,
}

impl Workbench {
    /// Sets up the fonts, restores the settings and opens the first project.
    pub fn new(context: &eframe::CreationContext<'_>, options: Options) -> Self {
        let ctx = &context.egui_ctx;
        crate::theme::install(ctx);
        let settings = context.storage.and_then(|storage| eframe::get_value(storage, eframe::APP_KEY));
        let mut bench = Bench { settings: settings.unwrap_or_default(), ..Bench::default() };
        set_locale(ctx, bench.settings.locale(options.system_language));
        let mut files = Files::new(&bench, options.recovery_folder, options.system_dialogs);
        files.start(ctx, &mut bench, options.project);
        let (dialogs, views) = Default::default();
        Self { bench, files, dialogs, views, system_language: options.system_language, title: String::new() }
    }

    /// The project as it is now.
    pub fn project(&self) -> &Project {
        self.bench.document.project()
    }

    /// The selected member's assessment, once it is up to date and unless the member is impossible.
    pub fn assessment(&self) -> Option<&Assessment> {
        self.bench.live.assessment().filter(|_| !self.bench.live.is_stale())
    }

    /// What is drawn for the selected member, which may be stale or an estimate.
    #[doc(hidden)]
    pub fn shown(&self) -> Option<&Assessment> {
        self.bench.live.assessment()
    }

    /// The window's title.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// A window too small for the panels scrolls, rather than squeezing them until their words overlap.
    fn layout(&mut self, ui: &mut Ui) {
        let frame = Frame::new().fill(ui.visuals().panel_fill);
        Panel::top("menu")
            .frame(frame.inner_margin(Margin::symmetric(6, 3)))
            .show(ui, |ui| views::menu::show(ui, &mut self.bench, &mut self.files));
        let room = ui.available_size();
        if room.x >= SMALLEST.x && room.y >= SMALLEST.y {
            return self.panels(ui);
        }
        CentralPanel::default().frame(frame).show(ui, |ui| {
            ScrollArea::both().auto_shrink(false).show(ui, |ui| {
                let (_, rect) = ui.allocate_space(ui.available_size().max(SMALLEST));
                self.panels(&mut ui.new_child(UiBuilder::new().max_rect(rect)));
            });
        });
    }

    fn panels(&mut self, ui: &mut Ui) {
        let Self { bench, views, .. } = self;
        let spare = (ui.available_width() - SMALLEST.x).max(0.0);
        let fill = ui.visuals().panel_fill;
        let frame = |x: i8, y: i8| Frame::new().fill(fill).inner_margin(Margin::symmetric(x, y));
        let members = Panel::left("members")
            .frame(frame(6, 6))
            .default_size(178.0)
            .size_range(150.0..=(150.0 + spare / 3.0).min(360.0));
        members.show(ui, |ui| views.members.show(ui, bench));

        bench.assess(ui.ctx());
        if bench.document.entry().is_some() {
            Panel::left("form")
                .frame(frame(6, 6))
                .default_size(412.0)
                .size_range(360.0..=(360.0 + spare / 2.0).min(640.0))
                .show(ui, |ui| {
                    let canvas = views.form.show_inputs(ui, bench);
                    bench.assess(ui.ctx());
                    views.form.show_drawing(ui, canvas, bench);
                });
        }
        bench.verdicts.update(ui.ctx(), &bench.document, &bench.live, bench.is_dragging);
        CentralPanel::default().frame(frame(8, 5)).show(ui, |ui| match bench.document.entry() {
            Some(_) => views.show(ui, bench),
            None => welcome(ui),
        });
    }

    /// What needs no drawing: background work, the autosave, and the commands that are waiting.
    fn work(&mut self, ctx: &Context) {
        self.files.update(ctx, &self.bench);
        while let Some(command) = commands::next(ctx, draft::is_typing(ctx)) {
            self.run(ctx, command);
            self.bench.document.settle(self.bench.is_dragging);
            ctx.request_repaint();
        }
        self.retitle(ctx);
    }

    fn run(&mut self, ctx: &Context, command: Command) {
        let Self { bench, files, .. } = self;
        // An open dialog comes first: it may be saying that an export failed.
        let is_held_up = self.dialogs.is_open() && matches!(command, Command::File(FileCommand::Leave(_)));
        if is_held_up || !command.is_possible(bench) {
            return;
        }
        let command = RefusedText::before(command, bench);
        let (selected, document) = (bench.document.selected(), &mut bench.document);
        match command {
            Command::File(command) => files.run(ctx, bench, command),
            Command::Export(export) => files.export(ctx, bench, export),
            Command::Import(import) => files.import(ctx, import),
            Command::Start(task) => files.status.start(ctx, task),
            Command::Undo => document.undo(),
            Command::Redo => document.redo(),
            Command::Add(kind) => {
                let name = document.unused_name(&locale_of(ctx).say(kind.label()));
                document.insert([Entry::new(name, new_member(kind, document.project()))]);
            }
            Command::Duplicate => {
                let mut copy = document.entry().map(|entry| Entry::clone(entry));
                // A second import knows a member by its site, so a copy has none.
                copy.iter_mut().for_each(|copy| (copy.name, copy.site) = (document.unused_name(&copy.name), None));
                document.insert(copy);
            }
            Command::Rename => views::header::begin_renaming(ctx, bench),
            Command::Delete => document.delete(),
            Command::MoveUp => document.reorder(selected, selected - 1),
            Command::MoveDown => document.reorder(selected, selected + 1),
            Command::Reorder { from, to } => document.reorder(from, to),
            Command::Select(at) => document.select(at),
            Command::SelectPrevious => document.select(selected - 1),
            Command::SelectNext => document.select(selected + 1),
            Command::Pin => {
                bench.live.pinned = bench.live.last_possible().filter(|_| bench.live.pinned.is_none()).cloned()
            }
            Command::DesignAll => self.dialogs.open(Box::<DesignAll>::default()),
            Command::Show(view) => bench.settings.view = view,
            Command::Explain(subject) => {
                self.views.calculation.subject = Some(subject);
                bench.settings.view = View::Calculation;
            }
            Command::Ask(dialog) => self.dialogs.open(dialog),
            Command::Report(words) => files.status.report(words),
            Command::Apply(change) => commands::send(ctx, change(bench)),
        }
    }

    fn retitle(&mut self, ctx: &Context) {
        let mark = if self.bench.is_unsaved() { "* " } else { "" };
        let title = format!("{mark}{} – RC Workbench", self.files.name(ctx, &self.bench));
        if title != self.title {
            ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for Workbench {
    /// This is all that runs while the window is minimised or covered.
    fn logic(&mut self, ctx: &Context, _frame: &mut eframe::Frame) {
        let is_closing = ctx.input(|input| input.viewport().close_requested()) && !self.files.is_quitting();
        if is_closing {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            commands::send(ctx, Command::leave(Leave::Quit));
        }
        self.work(ctx);
        if is_closing && !self.files.is_quitting() {
            // There is something to ask. Wayland lets no window restore itself, but does let it ask for attention.
            let attention = ViewportCommand::RequestUserAttention(UserAttentionType::Informational);
            for command in [ViewportCommand::Minimized(false), ViewportCommand::Focus, attention] {
                ctx.send_viewport_cmd(command);
            }
        }
    }

    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        let ctx = &ui.ctx().clone();
        set_locale(ctx, self.bench.settings.locale(self.system_language));
        self.bench.is_dragging = ctx.input(|input| input.pointer.any_down());
        draft::begin_frame(ctx);
        if !self.dialogs.is_open() {
            read_shortcuts(ctx);
        }
        self.layout(ui);
        if !self.dialogs.is_open() {
            crate::files::receive_drops_and_pastes(ctx);
        }
        self.dialogs.show(ctx, &mut self.bench);
        self.bench.document.settle(self.bench.is_dragging);
        self.work(ctx);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.bench.settings);
    }

    fn on_exit(&mut self, _gl: Option<&eframe::glow::Context>) {
        self.files.on_exit(&self.bench);
    }
}

impl Views {
    fn show(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let view = bench.settings.view;
        views::header::show(ui, bench);
        views::checks::strip(ui, bench, self.calculation.subject.filter(|_| view == View::Calculation));
        views::header::not_checked(ui, bench);
        tabs(ui, bench);
        if matches!(view, View::Evidence | View::Table) {
            return self.chosen(ui, bench);
        }
        let mut notes = std::mem::take(&mut self.notes);
        notes.show_below(ui, bench, |ui, bench| self.chosen(ui, bench));
        self.notes = notes;
    }

    fn chosen(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let view = bench.settings.view;
        match view {
            _ if bench.live.has_refused_text()
                && !matches!(view, View::Curves | View::Forces | View::Evidence | View::Table) =>
            {
                ui.weak(ui.say(&text!("Correct the marked text first.")));
            }
            View::Calculation | View::Sensitivity | View::Solve if matches!(bench.live.assessed(), Some(Err(_))) => {
                ui.weak(ui.say(&text!("Correct the marked inputs first: an impossible member gives no numbers.")));
            }
            View::Curves => self.curves.show(ui, bench),
            View::Forces => views::forces::show(ui, bench, &mut self.diagrams),
            View::Calculation => self.calculation.show(ui, bench),
            View::Sweep => self.sweep.show(ui, bench),
            View::Map => self.map.show(ui, bench),
            View::Sensitivity => self.sensitivity.show(ui, bench),
            View::Solve => self.solve.show(ui, bench),
            View::Evidence => self.evidence.show(ui, bench),
            View::Table => self.table.show(ui, bench),
        }
    }
}

/// It takes the settings on which the project's beams and columns agree, if it is of a type that has a code.
fn new_member(kind: Kind, project: &Project) -> Member {
    let mut member = Member::example(kind);
    for key in shared_inputs().map(|input| input.key).filter(|_| kind.input("code").is_some()) {
        // A type without this input refuses it.
        let _ = shared_value(project, key).map(|value| member.set(key, value));
    }
    member
}

fn tabs(ui: &mut Ui, bench: &Bench) {
    let current = bench.settings.view;
    let takes_forces = bench.document.entry().and_then(|entry| views::forces::directions(&entry.member)).is_some();
    let mut tabs: Vec<_> = View::ALL.into_iter().zip(VIEW_KEYS).collect();
    tabs.retain(|(view, _)| *view != View::Forces || takes_forces || *view == current);
    tabs.sort_by_key(|(view, _)| !matches!(view, View::Curves | View::Forces));
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 1.0;
        for (view, key) in tabs {
            let shortcut = ui.ctx().format_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, key));
            if ui.add(Button::selectable(view == current, ui.say(&view.label()))).on_hover_text(shortcut).clicked() {
                commands::send(ui.ctx(), Command::Show(view));
            }
        }
    });
}

fn welcome(ui: &mut Ui) {
    ui.with_layout(Layout::top_down(Align::Center), |ui| {
        ui.add_space(0.25 * ui.available_height());
        ui.heading(ui.say(&text!("This project has no members yet")));
        ui.hint(&text!("Add one, import a schedule, or paste rows from a spreadsheet."));
        ui.add_space(8.0);
        let additions = crate::widgets::kinds().map(|kind| (format!("+ {}", ui.say(kind.label())), Command::Add(kind)));
        let imports = [Import::Model, Import::Schedule].map(Command::Import).map(|it| (ui.say(&it.label()), it));
        for (label, command) in additions.chain(imports).collect::<Vec<_>>() {
            if ui.add_sized([260.0, 28.0], Button::new(label)).clicked() {
                commands::send(ui.ctx(), command);
            }
        }
    });
}
