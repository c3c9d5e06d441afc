//! The RC Workbench window. The library exists so that tests and benchmarks can drive it without a display.

mod app;
mod commands;
mod dialogs;
mod files;
mod jobs;
mod state;
mod theme;
mod views;
mod widgets;
mod words;

pub use app::{Options, Workbench};
