//! Finds what is wrong with a file of notes: an example that does not solve, a link that leads nowhere.

use super::in_problem;
use crate::exercise::library::File;
use crate::exercise::notes::Note;
use crate::exercise::toml_file::located;
use crate::exercise::{library, notes};
use crate::formulas::Solve;
use crate::input::{names, quoted};
use crate::methods;
use crate::text::{Text, formula, msg, notation};

/// Every fault of a file of notes, each starting with its name.
pub fn findings(file: &File, text: &str) -> Vec<Text> {
    let own = match notes::load(text) {
        Ok(own) => own,
        Err(faults) => return faults.iter().map(|fault| msg::labelled(&file.name, located(fault, text))).collect(),
    };
    let presets = library::presets();
    let mut found = Vec::new();
    for note in &own {
        let mut faults: Vec<Text> = note.problem.solve().err().map(in_problem).into_iter().collect();
        let is_repeated = |notes: &[Note]| notes.iter().filter(|other| other.id == note.id).count() > 1;
        if is_repeated(&own) || is_repeated(notes::all()) {
            faults.push(msg::repeated_note());
        }
        let texts = [&note.title, &note.statement, &note.idea, &note.mistake, &note.example];
        faults
            .extend(texts.into_iter().flat_map(|prose| [&prose.en, &prose.fr]).flat_map(|text| notation::faults(text)));
        faults.extend(note.methods.iter().filter_map(|name| Some(methods::named(name).err()?.message)));
        faults.extend(note.values.iter().filter_map(|link| unknown_value(link)));
        faults.extend(note.exercises.iter().filter_map(|link| unknown_exercise(link, &presets)));
        faults.extend(note.see.iter().filter_map(|id| unknown_note(id, &own)));
        let place = formula!("{}, {}", &file.name, msg::note_named(quoted(&note.id)));
        found.extend(faults.into_iter().map(|fault| msg::labelled(place.clone(), fault)));
    }
    found
}

fn dead_link<'a>(link: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<Text> {
    let leads_somewhere = known.clone().any(|name| name == link);
    (!leads_somewhere).then(|| msg::dead_link(quoted(link), names::suggestion(link, known)))
}

fn unknown_value(link: &str) -> Option<Text> {
    match link.split_once('.') {
        Some((method, value)) => Some(methods::named(method).and_then(|method| method.value(value)).err()?.message),
        None => dead_link(link, methods::ALL.iter().flat_map(|method| method.values).map(|value| value.name)),
    }
}

fn unknown_exercise(link: &str, presets: &[File]) -> Option<Text> {
    let (id, question) = link.split_once('#').map_or((link, None), |(id, question)| (id, Some(question)));
    let Some(file) = presets.iter().find(|file| file.id == id) else {
        return dead_link(id, presets.iter().map(|file| file.id.as_str()));
    };
    dead_link(question?, file.open().ok()?.questions.iter().map(|question| question.id.as_str()))
}

fn unknown_note(id: &str, own: &[Note]) -> Option<Text> {
    dead_link(id, own.iter().chain(notes::all()).map(|note| note.id.as_str()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::english;

    const NOTE: &str = r#"
[[note]]
id = "coin"
kind = "definition"
title = { en = "A coin", fr = "Une pièce" }
statement = { en = "It has two sides.", fr = "Elle a deux faces." }
idea = { en = "Count them: $n = 2$.", fr = "Comptez-les : $n = 2$." }
mistake = { en = "Counting the edge.", fr = "Compter la tranche." }
example = { en = "A fair one.", fr = "Une pièce équilibrée." }
problem = { method = "entropy", source = "1/2 1/2" }
methods = ["fixed"]
values = ["max_entropy", "joint.independent"]
exercises = ["typical/stein#beta_upper"]
see = ["kraft"]
"#;

    fn found(text: String) -> Vec<String> {
        let file = File { id: String::new(), name: "f".into(), text: Ok(text.into()) };
        crate::check::lint::findings(&file).iter().map(english).collect()
    }

    #[test]
    fn the_built_in_notes_have_no_fault() {
        let faults: Vec<String> =
            notes::files().iter().flat_map(crate::check::lint::findings).map(|fault| english(&fault)).collect();
        assert!(faults.is_empty() && !notes::all().is_empty(), "{}", faults.join("\n"));
    }

    #[test]
    fn each_fault_of_a_note_is_found() {
        assert_eq!(found(NOTE.into()), [""; 0]);
        assert!(found(NOTE.repeat(2))[0].contains("same id"));
        for (right, wrong, said) in [
            (", fr = \"Une pièce\"", "", "English and French"),
            ("mistake =", "# mistake =", "lacks"),
            ("\"definition\"", "\"defintion\"", "definition"),
            ("them: $n = 2$", "them: $(n = 2$", "n = 2"),
            ("1/2 1/2", "1/2 1/3", "source"),
            ("\"fixed\"", "\"fixd\"", "fixd"),
            ("max_entropy", "max_entrop", "max_entropy"),
            ("joint.independent", "fano.independent", "independent"),
            ("typical/stein", "typical/stien", "typical/stein"),
            ("#beta_upper", "#beta_uper", "beta_upper"),
            ("\"kraft\"", "\"craft\"", "kraft"),
        ] {
            let faults = found(NOTE.replace(right, wrong));
            assert!(faults.len() == 1 && faults[0].contains(said), "{wrong}: {faults:?}");
        }
    }
}
