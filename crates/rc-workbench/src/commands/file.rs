//! What can be asked of files. `files` carries it out.

use std::path::PathBuf;

use rc_core::assessment::plot::Plot;
use rc_project::Project;
use rc_project::examples::Example;
use rc_project::file::Stamp;
use rc_project::recovery::Abandoned;

/// A way of leaving the present project.
#[derive(Clone)]
pub enum Leave {
    New,
    Browse,
    Open(PathBuf),
    Example(&'static Example),
    /// For a new project of a building that was read.
    Imported(Project),
    Quit,
}

/// Saving carries the way of leaving, if any, that waits for it.
pub enum FileCommand {
    Leave(Leave),
    LeaveUnasked(Leave),
    Save(Option<Leave>),
    SaveAs(Option<Leave>),
    /// Save As, away from a folder that has stopped answering.
    SaveElsewhere(Option<Leave>),
    /// Writes without looking for another program's changes.
    Overwrite(PathBuf, Option<Leave>),
    Saved(Project, Origin, Option<Leave>),
    Opened(Project, Origin),
    Recover(Abandoned),
    Recovered(Project, Abandoned),
    Read(Import, PathBuf),
    /// Reads a file that was dropped on the window, as whatever it turns out to be.
    ReadDropped(PathBuf),
}

/// The file that the project is saved in, and what it held when last read or written.
#[derive(Clone)]
pub struct Origin {
    pub path: PathBuf,
    /// `None` for work from an autosave that kept no stamp.
    pub stamp: Option<Stamp>,
}

/// What a file can be read as. `files/import.rs` reads each, and opens its dialog.
#[derive(Clone, Copy)]
pub enum Import {
    Model,
    Forces,
    Schedule,
    History,
    Record,
    Sway,
}

pub enum Export {
    /// Each of these two first asks how much the sheet is to hold.
    ProjectSheet,
    MemberSheet,
    Sheet {
        extent: rc_report::sheet::Extent,
        is_whole_project: bool,
    },
    ResultsCsv,
    ResultsXlsx,
    Backbone,
    Plot(Box<Plot>, PlotFormat),
}

#[derive(Clone, Copy)]
pub enum PlotFormat {
    Svg,
    Png,
    Csv,
}
