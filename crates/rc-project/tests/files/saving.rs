//! A project on disk.

use std::fs;

use rc_project::file::{SaveError, open, save, write_atomically};
use rc_project::limits;
use rc_project::recovery::Autosave;

use crate::{assert_refused, project};

#[test]
fn a_change_by_another_program_is_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ron");
    let first = save(&project("one"), &path, None).unwrap();
    assert_eq!(open(&path).unwrap(), (project("one"), first));
    let second = save(&project("two"), &path, Some(&first)).unwrap();

    fs::write(&path, fs::read_to_string(&path).unwrap().replace("two", "owt")).unwrap();
    assert_eq!(save(&project("three"), &path, Some(&second)), Err(SaveError::ChangedOnDisk));
    assert_eq!(open(&path).unwrap().0.title, "owt");

    fs::remove_file(&path).unwrap();
    save(&project("three"), &path, Some(&second)).unwrap();
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_path_beyond_260_characters_is_saved_over_and_autosaved() {
    let root = tempfile::tempdir().unwrap();
    let folder = (0..6).fold(root.path().to_owned(), |path, _| path.join("構造 計算".to_owned() + &"x".repeat(50)));
    let autosave = Autosave::start(&folder).unwrap();
    autosave.write(&project("unsaved"), None).unwrap();
    let path = folder.join("大梁 1.ron");
    let first = save(&project("one"), &path, None).unwrap();
    save(&project("two"), &path, Some(&first)).unwrap();
    assert_eq!(open(&path).unwrap().0.title, "two");
}

#[cfg(windows)]
#[test]
fn a_file_that_another_program_holds_is_said_to_be_open() {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_READ: u32 = 1;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.csv");
    fs::write(&path, "old").unwrap();
    let _held = fs::File::options().read(true).share_mode(SHARE_READ).open(&path).unwrap();
    assert_refused(write_atomically(&path, b"new"), &["a.csv", "Another program has the file open"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
}

#[test]
fn a_newer_file_is_never_overwritten() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let newer = "\u{feff}// Later.\r\n(version: 7, members: {})";
    fs::write(&file, newer).unwrap();
    assert_refused(save(&project(""), file.path(), None), &["newer version"]);
    assert_eq!(fs::read_to_string(&file).unwrap(), newer);
}

#[test]
fn a_place_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ron");
    fs::write(&path, "old").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_refused(save(&project(""), &path, None), &["a.ron", "read-only"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_refused(write_atomically(&folder.path().join("no/a.csv"), b""), &["a.csv", "folder does not exist"]);
    assert_refused(write_atomically(folder.path(), b""), &["is a folder"]);
}

#[test]
fn a_file_beyond_the_size_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(limits::PROJECT_BYTES + 1).unwrap();
    assert_refused(open(file.path()), &["limit of 2000 MB"]);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn links_and_permissions_survive() {
        let folder = tempfile::tempdir().unwrap();
        let (real, link) = (folder.path().join("real.ron"), folder.path().join("link.ron"));
        symlink("real.ron", &link).unwrap();
        save(&project("one"), &link, None).unwrap();
        fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
        save(&project("two"), &link, None).unwrap();
        assert!(link.is_symlink());
        assert_eq!(open(&real).unwrap().0.title, "two");
        assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);
    }

    #[test]
    fn a_read_only_folder_is_named() {
        let folder = tempfile::tempdir().unwrap();
        fs::set_permissions(&folder, fs::Permissions::from_mode(0o555)).unwrap();
        let saved = save(&project(""), &folder.path().join("a.ron"), None);
        // The superuser may write anywhere.
        if fs::write(folder.path().join("probe"), "").is_ok() {
            assert!(saved.is_ok());
        } else {
            assert_refused(saved, &["folder is read-only"]);
        }
    }
}
