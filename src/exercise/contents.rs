//! The table of contents: exercises chapter by chapter, each in the order of its handout.

use itertools::Itertools;

use super::Exercise;
use super::chapter::{Chapter, Place};
use super::library::File;
use crate::text::Text;

/// One line of the contents.
#[derive(Clone, Debug)]
pub struct ContentsLine {
    /// The id of the exercise.
    pub id: String,
    /// Its number in its handout or, if the handout numbers nothing, its rank there.
    pub number: Option<String>,
    /// The exercise, or every fault of its file.
    pub exercise: Result<Exercise, Vec<Text>>,
}

impl ContentsLine {
    /// Its chapter.
    pub fn chapter(&self) -> Chapter<'_> {
        Chapter::of(&self.id)
    }

    fn order(&self) -> Option<usize> {
        self.exercise.as_ref().ok()?.order
    }
}

/// A piece of a number such as `II.10b`. Digits compare by value, so that 10 comes after 9.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    Digits { count: usize, digits: String },
    Other(String),
}

fn pieces(number: &str) -> Vec<Piece> {
    let runs = number.chars().chunk_by(char::is_ascii_digit);
    let piece = |is_digits: bool, run: String| {
        let digits = run.trim_start_matches('0');
        if is_digits { Piece::Digits { count: digits.len(), digits: digits.into() } } else { Piece::Other(run) }
    };
    runs.into_iter().map(|(is_digits, run)| piece(is_digits, run.collect())).collect()
}

/// Sorts one chapter by `order`, then by `number`. What has neither stays at the end, as it came.
fn arrange(chapter: &mut [ContentsLine]) {
    chapter.sort_by_cached_key(|listed| {
        (listed.order().unwrap_or(usize::MAX), listed.number.is_none(), listed.number.as_deref().map(pieces))
    });
    if chapter.iter().all(|listed| listed.number.is_none()) {
        for (listed, rank) in chapter.iter_mut().filter(|listed| listed.order().is_some()).zip(1usize..) {
            listed.number = Some(rank.to_string());
        }
    }
}

/// Reads the files and puts them in order: the user's folders, the course, then the drafts.
pub fn contents(files: Vec<File>) -> Vec<ContentsLine> {
    let read = |file: File| {
        let exercise = file.open();
        ContentsLine {
            number: exercise.as_ref().ok().and_then(|exercise| exercise.number.clone()),
            id: file.id,
            exercise,
        }
    };
    let mut all: Vec<ContentsLine> = files.into_iter().map(read).collect();
    all.sort_by_cached_key(|listed| {
        (listed.chapter().place(), pieces(listed.chapter().folder), listed.chapter().folder.to_string())
    });
    let chapters = all.chunk_by_mut(|one, other| one.chapter() == other.chapter());
    chapters.filter(|chapter| chapter[0].chapter().place() != Place::Drafts).for_each(arrange);
    all
}

/// The lines of each chapter.
pub fn by_chapter(contents: &[ContentsLine]) -> impl Iterator<Item = &[ContentsLine]> {
    contents.chunk_by(|one, other| one.chapter() == other.chapter())
}

/// The first readable exercise after `id`, be it in the next chapter. Drafts follow nothing.
pub fn after(contents: Vec<ContentsLine>, id: &str) -> Option<Exercise> {
    let later = contents.into_iter().skip_while(|listed| listed.id != id).skip(1);
    later.filter(|listed| listed.chapter().place() != Place::Drafts).find_map(|listed| listed.exercise.ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(id: &str, keys: &str) -> File {
        File { id: id.into(), name: id.into(), text: Ok(format!("{keys}\n[problem]\nmethod = 'huffman'").into()) }
    }

    fn lines(files: Vec<File>) -> String {
        contents(files)
            .iter()
            .map(|listed| format!("{}:{}", listed.id, listed.number.as_deref().unwrap_or("")))
            .join(" ")
    }

    #[test]
    fn order_comes_first_then_the_number_then_the_rest() {
        let files = vec![
            file("a", ""),
            file("b", "number = 'II.10'"),
            file("c", "number = 'II.9'"),
            file("d", "number = 1.10\norder = 20"),
            file("e", "number = 7\norder = 3"),
        ];
        assert_eq!(lines(files), "e:7 d:1.10 c:II.9 b:II.10 a:");
    }

    #[test]
    fn a_handout_without_numbers_is_counted() {
        assert_eq!(lines(vec![file("a", "order = 20"), file("b", "order = 10"), file("c", "")]), "b:1 a:2 c:");
    }

    #[test]
    fn own_folders_come_before_the_course_and_drafts_keep_their_order() {
        let ids = ["drafts/z", "drafts/a", "more/a", "td2/a", "week10/a", "week9/a"];
        assert_eq!(lines(ids.map(|id| file(id, "")).into()), "week9/a: week10/a: td2/a: more/a: drafts/z: drafts/a:");
    }

    #[test]
    fn the_next_exercise_is_neither_broken_nor_a_draft() {
        let files = vec![file("td2/a", ""), file("td2/b", "order = 'x'"), file("more/c", ""), file("drafts/d", "")];
        let next = |id| after(contents(files.clone()), id).map(|exercise| exercise.id);
        assert_eq!(["td2/a", "more/c", "unknown"].map(next), [Some("more/c".into()), None, None]);
    }
}
