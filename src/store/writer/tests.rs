//! Saving loses nothing: with several copies at once, damaged files, or a disk that refuses.

use std::fs;
use std::sync::Arc;

use tempfile::{TempDir, tempdir};

use super::{Save, Writer};
use crate::check::Verdict;
use crate::exercise::Exercise;
use crate::store::Folders;
use crate::store::progress::{Activity, Change, Progress, Update};
use crate::store::saved_work::SavedWork;
use crate::store::search_path::SearchPath;
use crate::store::session::Place;
use crate::testing::{english, problem};

fn home() -> (TempDir, Folders) {
    let home = tempdir().unwrap();
    let folders = Folders { data: home.path().join("data"), state: home.path().join("state") };
    fs::create_dir(&folders.data).unwrap();
    (home, folders)
}

fn did(question: &str, activity: Activity) -> Save {
    Save::Progress(Update::Question(Change {
        exercise: "td2/x".into(),
        method: "fano",
        question: question.into(),
        activity,
    }))
}

fn read(folders: &Folders) -> Progress {
    Progress::read(Some(folders)).unwrap()
}

fn typed(source: &str) -> Arc<Exercise> {
    Arc::new(Exercise::bare(problem("fano", &[("source", source)])))
}

#[test]
fn copies_that_save_at_once_lose_nothing() {
    let (_home, folders) = home();
    std::thread::scope(|scope| {
        for copy in 0..3 {
            let mut writer = Writer::new(Some(folders.clone()));
            scope.spawn(move || {
                for question in 0..10 {
                    writer.save([
                        did(&format!("{copy}.{question}"), Activity::Checked(Verdict::Correct)),
                        did("shared", Activity::Checked(Verdict::Wrong)),
                    ]);
                }
                while writer.save([]).fault.is_some() {}
            });
        }
    });
    assert_eq!(read(&folders).standing(typed("1").problem.method), (30, 30));
    assert_eq!(read(&folders).weakest_first()[0].name, "fano");
}

#[test]
fn unknown_entries_are_kept() {
    let (_home, folders) = home();
    let before = r#"{"format":1,"theme":"x","exercises":{"gone":7,"td2/x":{"star":1,"questions":{"q":{"note":"n"}}}}}"#;
    fs::write(folders.progress(), before).unwrap();
    Writer::new(Some(folders.clone())).save([did("q", Activity::Typed("01".into()))]);
    let after = serde_json::Value::from(read(&folders).0);
    for pointer in ["/theme", "/exercises/gone", "/exercises/td2~1x/star", "/exercises/td2~1x/questions/q/note"] {
        assert!(after.pointer(pointer).is_some(), "{pointer}");
    }
    assert_eq!(read(&folders).record("td2/x", "q").answer, "01");
}

#[test]
fn damaged_files_are_set_aside_and_newer_ones_left_alone() {
    let (_home, folders) = home();
    for (number, damage) in [(1, "{\"format\":1,"), (2, "")] {
        fs::write(folders.progress(), damage).unwrap();
        let saved = Writer::new(Some(folders.clone())).save([]);
        let aside = format!("progress.damaged-{number}.json");
        assert!(english(&saved.notices[0]).contains(&aside));
        assert_eq!(fs::read_to_string(folders.data.join(aside)).unwrap(), damage);
    }
    fs::write(folders.progress(), "{\"format\":2}").unwrap();
    assert!(Writer::new(Some(folders.clone())).save([did("q", Activity::Revealed)]).fault.is_some());
    assert_eq!(fs::read_to_string(folders.progress()).unwrap(), "{\"format\":2}");
}

#[test]
fn what_could_not_be_saved_is_saved_later() {
    let (_home, folders) = home();
    fs::remove_dir(&folders.data).unwrap();
    fs::write(&folders.data, "in the way").unwrap();
    let mut writer = Writer::new(Some(folders.clone()));
    assert!(writer.save([did("q", Activity::Hinted(2))]).fault.is_some());
    fs::remove_file(&folders.data).unwrap();
    assert!(writer.save([]).fault.is_none());
    assert_eq!(read(&folders).record("td2/x", "q").hints, 2);
}

#[test]
fn two_copies_editing_one_draft_keep_both_texts() {
    let (_home, folders) = home();
    let search_path = SearchPath { folders: Some(folders.clone()), ..SearchPath::default() };
    let drafts = || -> Vec<Exercise> {
        let files = search_path.all().unwrap().into_iter().filter(|file| file.id.starts_with("drafts/"));
        files.map(|file| file.open().unwrap()).collect()
    };
    let edit = |exercise: Arc<Exercise>, source| {
        let mut work = SavedWork::new(Progress::default(), exercise);
        work.follow(&typed(source).problem);
        Writer::new(Some(folders.clone())).save(work.take_saves(Place::default()));
    };
    edit(typed(""), "5 1 1/");
    let opened = Arc::new(drafts().remove(0));
    edit(opened.clone(), "5 1 2");
    edit(opened, "5 1 3");
    let kept: Vec<_> = drafts().into_iter().map(|draft| draft.problem).collect();
    assert!(kept.len() == 2 && kept.contains(&typed("5 1 2").problem) && kept.contains(&typed("5 1 3").problem));
}

#[cfg(unix)]
#[test]
fn folders_are_created_for_the_user_alone() {
    use std::os::unix::fs::PermissionsExt;
    let (_home, folders) = home();
    fs::remove_dir(&folders.data).unwrap();
    let mut work = SavedWork::new(Progress::default(), typed(""));
    work.follow(&typed("5 1 1").problem);
    Writer::new(Some(folders.clone())).save(work.take_saves(Place::default()));
    for folder in [folders.drafts(), folders.data, folders.state] {
        assert_eq!(fs::metadata(folder).unwrap().permissions().mode() & 0o777, 0o700);
    }
}

#[cfg(unix)]
#[test]
fn a_linked_file_stays_a_link_whether_it_is_missing_whole_or_damaged() {
    for before in [None, Some("{\"format\":1}"), Some("{")] {
        let (home, folders) = home();
        let target = home.path().join("synced.json");
        before.into_iter().for_each(|text| fs::write(&target, text).unwrap());
        std::os::unix::fs::symlink("../synced.json", folders.progress()).unwrap();
        Writer::new(Some(folders.clone())).save([did("q", Activity::Hinted(2))]);
        assert!(folders.progress().is_symlink() && fs::read_to_string(target).unwrap().contains("hints"), "{before:?}");
    }
}

#[test]
fn what_a_killed_copy_was_writing_is_removed_and_what_a_live_one_writes_is_not() {
    let (_home, folders) = home();
    fs::create_dir_all(folders.drafts()).unwrap();
    let dead = [folders.data.join(".tmpAb12Cd"), folders.drafts().join(".tmp-kraftbench-Ab12Cd")];
    let (live, other) = (folders.state.join(".tmp-kraftbench-Ef34Gh"), folders.data.join(".notes"));
    dead.iter().chain([&live, &other]).for_each(|path| fs::write(path, "{").unwrap());
    let writing = fs::File::options().write(true).open(&live).unwrap();
    writing.lock().unwrap();
    Writer::new(Some(folders));
    assert!(!dead.iter().any(|path| path.exists()) && live.exists() && other.exists());
}
