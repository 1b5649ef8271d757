use std::fs;
use std::sync::Arc;

use tempfile::{TempDir, tempdir};

use super::Folders;
use super::progress::{Change, Deed, Progress, key_of};
use super::search_path::SearchPath;
use super::session::Session;
use super::writer::{Draft, Save, Writer};
use crate::check::Verdict;
use crate::exercise::Exercise;
use crate::testing::{english, problem};

fn home() -> (TempDir, Folders) {
    let home = tempdir().unwrap();
    let folders = Folders { data: home.path().join("data"), state: home.path().join("state") };
    fs::create_dir(&folders.data).unwrap();
    (home, folders)
}

fn did(question: &str, deed: Deed) -> Save {
    Save::Progress(Change { exercise: "td2/x".into(), method: "fano", question: question.into(), deed })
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
                        did(&format!("{copy}.{question}"), Deed::Checked(Verdict::Correct)),
                        did("shared", Deed::Checked(Verdict::Wrong)),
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
    Writer::new(Some(folders.clone())).save([did("q", Deed::Typed("01".into()))]);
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
    assert!(Writer::new(Some(folders.clone())).save([did("q", Deed::Revealed)]).fault.is_some());
    assert_eq!(fs::read_to_string(folders.progress()).unwrap(), "{\"format\":2}");
}

#[test]
fn what_could_not_be_saved_is_saved_later() {
    let (_home, folders) = home();
    fs::remove_dir(&folders.data).unwrap();
    fs::write(&folders.data, "in the way").unwrap();
    let mut writer = Writer::new(Some(folders.clone()));
    assert!(writer.save([did("q", Deed::Hinted(2))]).fault.is_some());
    fs::remove_file(&folders.data).unwrap();
    assert!(writer.save([]).fault.is_none());
    assert_eq!(read(&folders).record("td2/x", "q").hints, 2);
}

#[test]
fn two_copies_editing_one_draft_keep_both_texts() {
    let (_home, folders) = home();
    let draft = |source| Save::Draft(Draft { name: "1-fano".into(), exercise: typed(source), opened: typed("1 1") });
    let [mut one, mut other] = [(); 2].map(|()| Writer::new(Some(folders.clone())));
    one.save([draft("1 2")]);
    other.save([draft("1 3")]);
    one.save([draft("1 2 2")]);
    let search_path = SearchPath { folders: Some(folders), ..SearchPath::default() };
    assert_eq!(search_path.open("drafts/1-fano".as_ref()).unwrap().problem, typed("1 2 2").problem);
    assert_eq!(search_path.open("drafts/1-fano-2".as_ref()).unwrap().problem, typed("1 3").problem);
}

/// These files are as format 1 wrote them. They must open in every later release.
#[test]
fn files_of_format_1_open_whole() {
    let stored = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/format-1");
    let search_path =
        SearchPath { folders: Some(Folders { data: stored.clone(), state: stored }), ..SearchPath::default() };
    let (progress, session) =
        (Progress::read(search_path.folders.as_ref()).unwrap(), Session::read(&search_path).unwrap());
    assert_eq!(session.exercise.problem, search_path.open(session.exercise.id.as_ref()).unwrap().problem);
    assert_eq!((session.question.as_deref(), session.hidden), (Some("entropy"), true));
    let record = progress.record(&key_of(&session.exercise), "code");
    assert_eq!((record.answer.as_str(), record.solved, record.misses, record.hints), ("1 00 01", true, 1, 1));
}
