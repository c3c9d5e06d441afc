//! The largest files that users bring: a history of ten million samples, its project, and 10,000 members.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed benchmark")]

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use divan::Bencher;
use rc_core::input::History;
use rc_core::{Kind, Member, Value};
use rc_project::records::{self, Column, Progress};
use rc_project::schedule::{Source, template};
use rc_project::{Entry, Project, file};

static FOLDER: OnceLock<PathBuf> = OnceLock::new();

fn main() {
    let folder = tempfile::tempdir().unwrap();
    FOLDER.set(folder.path().to_owned()).unwrap();
    divan::main();
}

/// White noise is the worst case: a cycle for every three samples, and no two alike.
fn noise() -> PathBuf {
    let path = FOLDER.get().unwrap().join("noise.csv");
    if let Ok(file) = std::fs::File::create_new(&path) {
        let (mut out, mut state) = (BufWriter::new(file), 42_u64);
        for sample in 0..10_000_000 {
            // Knuth's MMIX generator.
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            writeln!(out, "{sample},{}", state as f64 / u64::MAX as f64 * 200.0 - 100.0).unwrap();
        }
    }
    path
}

fn load(path: &Path) -> History {
    records::history(path, &Column::Last, &Progress::default()).unwrap().value
}

#[divan::bench(sample_count = 1)]
fn load_ten_million_samples(bencher: Bencher) {
    let path = noise();
    bencher.bench(|| load(&path));
}

#[divan::bench(sample_count = 1)]
fn save_and_open_their_cycles(bencher: Bencher) {
    let mut member = Member::example(Kind::Beam);
    member.set("load_history", Value::History(Arc::new(load(&noise())))).unwrap();
    let mut project = Project::default();
    project.members.push(Entry::new("G1", member).into());
    let path = FOLDER.get().unwrap().join("project.ron");
    bencher.bench(|| (file::save(&project, &path, None).unwrap(), file::open(&path).unwrap()));
}

#[divan::bench(sample_count = 5)]
fn read_ten_thousand_beams(bencher: Bencher) {
    let template = template(Kind::Beam);
    let (header, row) = template.split_once('\n').unwrap();
    let source = Source::pasted(&format!("{header}\n{}", row.repeat(10_000)));
    bencher.bench(|| source.read(Kind::Beam).unwrap());
}
