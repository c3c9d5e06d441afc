//! Autosaves, and a process that is killed while it saves.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};

use rc_project::file::{SaveError, open, save, save_unless};
use rc_project::recovery::{Autosave, abandoned};

use crate::project;

#[test]
fn only_an_abandoned_autosave_is_offered_and_to_one_window() {
    let folder = tempfile::tempdir().unwrap();
    // Windows allows no quote in a name, but its backslashes need the same escaping.
    let original = folder.path().join(if cfg!(windows) { "大梁 1.ron" } else { "倉庫 \"A\".ron" });
    let autosave = Autosave::start(folder.path()).unwrap();
    autosave.write(&project("edited"), Some(&original)).unwrap();
    assert!(abandoned(folder.path()).is_empty());

    drop(autosave);
    let offered = once_released(folder.path());
    assert_eq!((offered.original.as_ref(), offered.original_is_newer), (Some(&original), false));
    assert_eq!(offered.restore().unwrap(), project("edited"));
    assert!(abandoned(folder.path()).is_empty());

    drop(offered);
    let later = std::fs::File::create(&original).unwrap();
    later.set_modified(SystemTime::now() + Duration::from_secs(60)).unwrap();
    let offered = once_released(folder.path());
    assert!(offered.original_is_newer);
    offered.discard();
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn an_autosave_knows_that_its_original_was_changed_before_it_was_written() {
    let folder = tempfile::tempdir().unwrap();
    let original = folder.path().join("a.ron");
    let stamp = save(&project("opened"), &original, None).unwrap();
    save(&project("theirs"), &original, None).unwrap();
    Autosave::start(folder.path()).unwrap().write_stamped(&project("mine"), Some(&original), Some(stamp)).unwrap();

    let offered = once_released(folder.path());
    assert_eq!(offered.stamp, Some(stamp));
    assert_eq!(save(&offered.restore().unwrap(), &original, offered.stamp.as_ref()), Err(SaveError::ChangedOnDisk));
}

#[test]
fn an_abandoned_save_leaves_the_file_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ron");
    save(&project("newer"), &path, None).unwrap();
    assert!(save_unless(&project("stalled"), &path, None, &|| true).is_err());
    assert_eq!(open(&path).unwrap().0, project("newer"));
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

/// A process that another test is starting shares our locks for a moment.
fn once_released(folder: &Path) -> rc_project::recovery::Abandoned {
    let offer = |_| {
        abandoned(folder).pop().or_else(|| {
            std::thread::sleep(Duration::from_millis(20));
            None
        })
    };
    (0..500).find_map(offer).unwrap()
}

#[test]
fn a_clean_exit_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let autosave = Autosave::start(folder.path()).unwrap();
    autosave.write(&project(""), None).unwrap();
    autosave.discard();
    drop(autosave);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

/// The test starts itself again as the process to be killed, which this variable tells where to save.
const VICTIM_FOLDER: &str = "RC_TEST_VICTIM_FOLDER";

#[test]
fn a_process_killed_while_saving_leaves_whole_files() {
    let mut large = project("large");
    large.notes = "note ".repeat(100_000);
    if let Some(folder) = std::env::var_os(VICTIM_FOLDER) {
        let (autosave, path) = (Autosave::start(folder.as_ref()).unwrap(), Path::new(&folder).join("a.ron"));
        for _ in 0..1000 {
            save(&large, &path, None).unwrap();
            autosave.write(&large, Some(&path)).unwrap();
            println!("saved");
        }
        return;
    }
    for delay in [0, 7, 19, 41] {
        let folder = tempfile::tempdir().unwrap();
        let mut victim = Command::new(std::env::current_exe().unwrap())
            .args(["a_process_killed_while_saving", "--nocapture"])
            .env(VICTIM_FOLDER, folder.path())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(victim.stdout.take().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().ends_with("saved")));
        assert!(abandoned(folder.path()).is_empty());
        std::thread::sleep(Duration::from_millis(delay));
        victim.kill().unwrap();
        victim.wait().unwrap();
        assert!(open(&folder.path().join("a.ron")).unwrap().0 == large);
        assert!(once_released(folder.path()).restore().unwrap() == large);
    }
}
