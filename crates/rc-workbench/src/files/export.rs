//! Sheets, result tables and plots, written off the UI thread and wholly or not at all.

use std::ops::ControlFlow;
use std::sync::Arc;

use eframe::egui::Context;
use rc_core::response::Response;
use rc_core::{Text, text};
use rc_project::Project;
use rc_project::file::write_atomically;
use rc_report::opensees::{self, Script};
use rc_report::results::{Results, for_excel};
use rc_report::{Locale, plot, sheet};

use super::chooser::Chooser;
use crate::commands::{Command, Export, PlotFormat, Task, send};
use crate::dialogs::question::Question;
use crate::dialogs::sheet::SheetChoice;
use crate::jobs::Watch;
use crate::state::Bench;
use crate::words::{file_name, locale_of};

/// Asks where to write the export, and starts it.
pub fn choose(ctx: &Context, chooser: &Chooser, bench: &Bench, project_name: String, export: Export) {
    let (mut project, locale) = (bench.document.project().clone(), locale_of(ctx));
    let member_name = bench.document.entry().map_or("", |entry| &entry.name);
    let name = match &export {
        Export::ProjectSheet => return send(ctx, Command::ask(SheetChoice { is_whole_project: true })),
        Export::MemberSheet => return send(ctx, Command::ask(SheetChoice { is_whole_project: false })),
        Export::Sheet { is_whole_project: false, .. } | Export::Backbone => {
            project.members = bench.document.entry().map(Arc::clone).into_iter().collect();
            member_name.to_owned()
        }
        Export::Plot(plot, _) => format!("{member_name} {}", plot.key),
        _ => project_name,
    };
    let (title, extensions) = export.describe();
    chooser.choose(ctx, title, extensions, Some(name), move |path| {
        let label = text!("Writing {file}", file = file_name(&path));
        let work = move |watch: &Watch| {
            let bytes = export.render(&project, locale, watch);
            let written =
                bytes.and_then(|bytes| if watch.is_abandoned() { Ok(()) } else { write_atomically(&path, &bytes) });
            match written {
                Ok(()) => Command::Report(text!("Saved {file}", file = file_name(&path))),
                Err(cause) => Question::tell(text!("The file was not written"), cause),
            }
        };
        Command::Start(Task { label, edits_project: false, work: Box::new(work) })
    });
}

impl Export {
    fn describe(&self) -> (Text, &'static [&'static str]) {
        match self {
            Self::ProjectSheet | Self::MemberSheet | Self::Sheet { .. } => {
                (text!("Save the calculation sheet"), &["pdf"])
            }
            Self::ResultsCsv => (text!("Export the results"), &["csv"]),
            Self::ResultsXlsx => (text!("Export the results"), &["xlsx"]),
            Self::Backbone => (text!("Save the OpenSees material"), &["py"]),
            Self::Plot(_, PlotFormat::Svg) => (text!("Save the plot"), &["svg"]),
            Self::Plot(_, PlotFormat::Png) => (text!("Save the plot"), &["png"]),
            Self::Plot(_, PlotFormat::Csv) => (text!("Save the plot"), &["csv"]),
        }
    }

    fn render(&self, project: &Project, locale: Locale, watch: &Watch) -> Result<Vec<u8>, Text> {
        let progress = |share| {
            watch.report(share);
            if watch.is_abandoned() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        match self {
            Self::ProjectSheet | Self::MemberSheet => sheet::pdf(project, locale, progress),
            Self::Sheet { extent, .. } => sheet::pdf_of(project, *extent, locale, progress),
            Self::ResultsCsv => Ok(for_excel(Results::of_members(&project.members, locale).csv())),
            Self::ResultsXlsx => Results::of_members(&project.members, locale).xlsx(),
            Self::Backbone => {
                let entry = project.members.first().ok_or_else(|| text!("The project has no members"))?;
                let response = Response::of(&entry.member).map_err(|error| error.message)?;
                Ok(opensees::material(&entry.name, &response, 1, Script::Python).into_bytes())
            }
            Self::Plot(plot, PlotFormat::Svg) => Ok(plot::svg(plot, locale).into_bytes()),
            Self::Plot(plot, PlotFormat::Png) => plot::png(plot, locale),
            Self::Plot(plot, PlotFormat::Csv) => Ok(for_excel(plot::csv(plot, locale))),
        }
    }
}
