//! The commands, end to end on the real binary.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a failure here is a failed test")]

mod buildings;
mod projects;
mod records;
mod tables;
mod validate;

use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;

/// Two beams that differ in their demand alone: the first holds, the second does not.
const BEAMS: &str = "\
name,width,effective_depth,shear_span,bars,concrete_strength,bar_yield,mass_loss,shear_demand
light,200,180,575,2-D19,24,685,9,10
heavy,200,180,575,2-D19,24,685,9,500
";

/// An empty folder to run in.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    messages: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, contents) in files {
            std::fs::write(folder.path(name), contents).unwrap();
        }
        folder
    }

    /// A folder with `p.ron`, made from a table of corroded beams.
    fn with_project(table: &str) -> Self {
        let folder = Self::with(&[("t.csv", table)]);
        folder.run("import corroded-beam t.csv -o p.ron");
        assert!(folder.path("p.ron").exists());
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rc-check"));
        command.args(arguments.split(' ')).current_dir(&self.0);
        command
    }

    fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [out, messages] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().unwrap(), out, messages }
    }
}

impl Run {
    /// Holds the exit status, and that the messages have each of `words`.
    #[track_caller]
    fn ends(self, status: i32, words: &[&str]) -> Self {
        assert_eq!(self.status, status, "{}", self.messages);
        assert!(words.iter().all(|word| self.messages.contains(word)), "“{}” lacks one of {words:?}", self.messages);
        self
    }

    fn rows(&self) -> Vec<HashMap<String, String>> {
        csv::Reader::from_reader(self.out.as_bytes()).deserialize().map(Result::unwrap).collect()
    }
}

fn number(row: &HashMap<String, String>, header: &str) -> f64 {
    row[header].parse().unwrap()
}

#[test]
fn misuse_is_bad_input() {
    let folder = Folder::with(&[]);
    folder.run("template slab").ends(2, &["spandrel-column"]);
    for command in ["check", "batch beam", "rainflow", "report -o a.pdf"] {
        assert_eq!(folder.run(&format!("{command} absent")).ends(2, &["absent", "no such file"]).out, "");
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let folder = Folder::with_project(BEAMS);
    for (arguments, status) in [("check p.ron", 1), ("batch corroded-beam t.csv", 0), ("check absent", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(arguments);
        assert_eq!(command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap().code(), Some(status));
    }
}
