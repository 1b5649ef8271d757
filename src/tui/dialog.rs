//! What opens over a screen: help, a statement, the library, and the writing of files.

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use super::app::{App, Effect};
use super::editor::Editor;
use super::keymap::Action;
use super::library::Library;
use super::scroll::Scroll;
use super::worker::{Lane, Reply};
use crate::store::files;
use crate::text::{Text, Tone, msg};

/// Makes the bytes of a file, off the input thread.
pub type Content = Arc<dyn Fn() -> Result<Vec<u8>, Text> + Send + Sync>;

/// A dialog.
pub enum Dialog {
    /// The keys.
    Help(Scroll),
    /// The statement of the exercise, and its errata.
    Statement(Scroll),
    /// The exercises.
    Library(Box<Library>),
    /// A menu.
    Menu(Box<super::menu::Menu>),
    /// Asks where to write a file.
    Write(Box<Writing>),
}

/// A file about to be written.
pub struct Writing {
    /// Its name.
    pub name: Editor,
    /// The name that was found taken; confirming it replaces the file.
    pub taken: Option<String>,
    content: Content,
}

/// A typed path, with `~` for the home folder.
pub fn expanded(typed: &str) -> PathBuf {
    let typed = typed.trim();
    typed.strip_prefix("~/").zip(std::env::home_dir()).map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}

impl Dialog {
    /// Asks for the name of a file, proposing `name`.
    pub fn write(name: &str, content: Content) -> Dialog {
        Dialog::Write(Box::new(Writing { name: Editor::new(name), taken: None, content }))
    }

    /// Its text field.
    pub fn editor(&mut self) -> Option<&mut Editor> {
        match self {
            Dialog::Library(library) => Some(&mut library.filter),
            Dialog::Write(writing) => Some(&mut writing.name),
            _ => None,
        }
    }
}

impl App {
    /// Carries out an action in the open dialog.
    pub(super) fn act_in_dialog(&mut self, mut dialog: Dialog, action: Action) {
        if action == Action::Enter
            && let Dialog::Menu(menu) = dialog
        {
            return (menu.choose)(self, menu.cursor, menu.option);
        }
        match (&mut dialog, action) {
            (_, Action::Back) => return,
            (Dialog::Menu(menu), Action::Row(by) | Action::Scroll(_, by)) => {
                menu.cursor = menu.cursor.saturating_add_signed(by).min(menu.rows.len() - 1)
            }
            (Dialog::Menu(menu), Action::Step(by)) => {
                menu.option = menu.option.saturating_add_signed(by).min(menu.options.len() - 1)
            }
            (Dialog::Help(scroll) | Dialog::Statement(scroll), Action::Scroll(columns, lines)) => {
                scroll.shift(columns, lines)
            }
            (Dialog::Library(library), Action::Row(by) | Action::Scroll(_, by)) => {
                library.cursor =
                    library.cursor.saturating_add_signed(by).min(library.matches().len().saturating_sub(1));
            }
            (Dialog::Library(library), Action::Enter | Action::Practice) => {
                match (library.path(), library.matches().get(library.cursor)) {
                    (Some(folder), _) if folder.is_dir() => {
                        self.search_path.extra.insert(0, folder);
                        return self.open_library();
                    }
                    (path, entry) => {
                        match path.map(|path| self.search_path.open(&path)).or_else(|| Some(entry?.exercise.clone())) {
                            Some(Ok(exercise)) => {
                                return self.open(exercise, action == Action::Practice || self.practice.is_some());
                            }
                            Some(Err(fault)) => self.tell(fault, Tone::Bad),
                            None => {}
                        }
                    }
                }
            }
            (Dialog::Write(writing), Action::Enter) if !writing.name.text().trim().is_empty() => {
                return self.write_file(writing);
            }
            _ => {}
        }
        self.dialog = Some(dialog);
    }

    /// Opens the library.
    pub(super) fn open_library(&mut self) {
        self.work.settle();
        match Library::open(&self.search_path, &self.work.id()) {
            Ok(library) => self.dialog = Some(Dialog::Library(Box::new(library))),
            Err(fault) => self.tell(fault, Tone::Bad),
        }
    }

    fn write_file(&mut self, writing: &Writing) {
        let (name, content) = (writing.name.text(), writing.content.clone());
        let replace = writing.taken.as_ref() == Some(&name);
        let task = move || -> Reply {
            let path = expanded(&name);
            let written = content().map(|bytes| files::write_atomically(&path, &bytes, replace));
            Box::new(move |app| {
                let taken = match written {
                    Ok(Ok(())) => return app.tell(msg::written_to(path.display().to_string()), Tone::Good),
                    Err(fault) => return app.tell(fault, Tone::Bad),
                    Ok(Err(error)) if error.kind() == io::ErrorKind::AlreadyExists => Some(name.clone()),
                    Ok(Err(error)) => {
                        app.tell(files::failure(&path, &error), Tone::Bad);
                        None
                    }
                };
                app.dialog = Some(Dialog::Write(Box::new(Writing { name: Editor::new(&name), taken, content })));
            })
        };
        self.effects.push(Effect::Run(Lane::Export, Box::new(task)));
    }
}
