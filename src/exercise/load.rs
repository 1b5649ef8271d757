//! Reads an exercise file, gathering every fault instead of stopping at the first.

use crate::formulas::Stated;
use crate::input::answer::unit::Unit;
use toml_edit::{Item, TableLike};

use super::CHOICE;
use super::toml_file::{Field, TomlFile, fields};
use super::{Exercise, FORMAT, PROOF, Points, Question};
use crate::input::{Error, lists, names, number, quoted};
use crate::methods;
use crate::problem::Problem;
use crate::problem::keys::{LET, Layout, VARY};
use crate::text::{Prose, Text, msg};

const EXERCISE_KEYS: [&str; 8] =
    ["format", "number", "order", "title", "reference", "statement", "problem", "question"];
const QUESTION_KEYS: [&str; 14] = [
    "id",
    "ask",
    "prompt",
    "hints",
    "choices",
    "printed",
    "erratum",
    "points",
    "digits",
    "unit",
    "general",
    "differs_from",
    "solution",
    "problem",
];

/// Each question holds its own copy of the problem; this bounds their number.
const MOST_QUESTIONS: usize = 200;

/// Characters in the number of an exercise, which lists show in a column.
const LONGEST_NUMBER: usize = 24;
const LAST_ORDER: usize = 1_000_000_000;

pub(super) struct Loader<'a> {
    pub(super) document: &'a TomlFile<'a>,
    pub(super) faults: Vec<Error>,
}

/// Reads the exercise `id` from the text of its file. Errors point into that text.
pub fn load(id: &str, text: &str) -> Result<Exercise, Vec<Error>> {
    let document = TomlFile::parse(text).map_err(|error| vec![error])?;
    let mut loader = Loader { document: &document, faults: Vec::new() };
    match loader.exercise(text.len()) {
        Some(exercise) if loader.faults.is_empty() => Ok(Exercise { id: id.into(), ..exercise }),
        _ => Err(loader.faults),
    }
}

pub(super) fn find<'a, 'b>(fields: &'b [Field<'a>], name: &str) -> Option<&'b Field<'a>> {
    fields.iter().find(|field| field.name == name)
}

impl<'a> Loader<'a> {
    pub(super) fn fault<T>(&mut self, field: &Field, message: Text) -> Option<T> {
        self.faults.push(Error::at(field.span.clone(), message));
        None
    }

    /// The fields of a table, each of which must be one of `known`, once.
    pub(super) fn fields(&mut self, table: &'a dyn TableLike, owner: &str, known: &[&str]) -> Vec<Field<'a>> {
        let mut kept: Vec<Field> = Vec::new();
        for (index, field) in fields(table).into_iter().enumerate() {
            if find(&kept, &field.name).is_some() {
                self.fault::<()>(&field, msg::repeated_key(quoted(field.key)));
            } else if known.contains(&field.name.as_str()) {
                kept.push(field);
            } else if index < MOST_QUESTIONS {
                self.fault::<()>(
                    &field,
                    msg::unknown_key(quoted(field.key), owner, names::suggestion(field.key, known)),
                );
            }
        }
        kept
    }

    pub(super) fn typed(&self, field: &Field) -> String {
        let mut keys = methods::ALL.iter().flat_map(|method| method.keys());
        if keys.any(|key| key.name == field.name && key.layout == Layout::Symbols) {
            self.document.typed_symbols(field.item)
        } else {
            self.document.typed(field.item)
        }
    }

    fn exercise(&mut self, size: usize) -> Option<Exercise> {
        let root = self.document.root();
        if let Some(field) = find(&fields(root), "format") {
            match self.typed(field).parse::<i64>() {
                Ok(FORMAT) => {}
                Ok(newer) if newer > FORMAT => return self.fault(field, msg::newer_format(newer, FORMAT)),
                _ => return self.fault(field, msg::bad_format(FORMAT)),
            }
        }
        let fields = self.fields(root, "TOML", &EXERCISE_KEYS);
        let [title, reference, statement] = ["title", "reference", "statement"]
            .map(|name| find(&fields, name).and_then(|field| self.prose(field, field.item)));
        let number = find(&fields, "number").and_then(|field| self.number(field));
        let order = find(&fields, "order").and_then(|field| self.whole(field, 0, LAST_ORDER));
        let Some(field) = find(&fields, "problem") else {
            self.faults.push(msg::no_problem().into());
            return None;
        };
        let problem = self.problem(field, None)?;
        let questions = match find(&fields, "question") {
            Some(field) => self.questions(field, &problem, size)?,
            None => Vec::new(),
        };
        Some(Exercise { id: String::new(), number, order, title, reference, statement, problem, questions })
    }

    fn number(&mut self, field: &Field) -> Option<String> {
        let number = self.typed(field).trim().to_string();
        let is_scalar = field.item.is_str() || field.item.is_integer() || field.item.is_float();
        if is_scalar && !number.contains('\n') && (1..=LONGEST_NUMBER).contains(&number.chars().count()) {
            Some(number)
        } else {
            self.fault(field, msg::bad_exercise_number(LONGEST_NUMBER))
        }
    }

    fn whole(&mut self, field: &Field, least: usize, most: usize) -> Option<usize> {
        number::between(&self.typed(field), least, most).map_or_else(|error| self.fault(field, error.message), Some)
    }

    fn unit(&mut self, field: &Field) -> Option<String> {
        let typed = self.typed(field);
        match Unit::read(&typed) {
            Ok(_) => Some(typed),
            Err(error) => self.fault(field, error.message),
        }
    }

    fn points(&mut self, field: &Field) -> Option<Points> {
        Points::read(&self.typed(field)).map_or_else(|error| self.fault(field, error.message), Some)
    }

    pub(super) fn prose(&mut self, field: &Field, item: &'a Item) -> Option<Prose> {
        match item.as_table_like() {
            Some(table) => self.translations(field, table),
            None => item.as_str().map(Prose::same).or_else(|| self.fault(field, msg::not_prose(quoted(field.key)))),
        }
    }

    fn translations(&mut self, field: &Field, table: &'a dyn TableLike) -> Option<Prose> {
        let fields = self.fields(table, field.key, &["en", "fr"]);
        let [en, fr] = ["en", "fr"].map(|lang| find(&fields, lang).and_then(|field| field.item.as_str()));
        let both = en.or(fr).zip(fr.or(en)).map(|(en, fr)| Prose { en: en.into(), fr: fr.into() });
        both.or_else(|| self.fault(field, msg::not_prose(quoted(field.key))))
    }

    fn hints(&mut self, field: &Field<'a>) -> Vec<Prose> {
        match field.item {
            Item::Value(toml_edit::Value::Array(items)) => {
                let hint = |item: &'a toml_edit::Value| match (item.as_inline_table(), item.as_str()) {
                    (Some(table), _) => self.translations(field, table),
                    (_, text) => text.map(Prose::same).or_else(|| self.fault(field, msg::not_prose(quoted(field.key)))),
                };
                items.iter().filter_map(hint).collect()
            }
            Item::ArrayOfTables(tables) => tables.iter().filter_map(|table| self.translations(field, table)).collect(),
            single => self.prose(field, single).into_iter().collect(),
        }
    }

    /// Reads `[problem]`, or the keys of a question that differ from `base`.
    pub(super) fn problem(&mut self, field: &Field<'a>, base: Option<&Problem>) -> Option<Problem> {
        let table = field.item.as_table_like().or_else(|| self.fault(field, msg::not_a_table(quoted(field.key))))?;
        let method = match (find(&fields(table), "method"), base) {
            (Some(named), _) => {
                methods::named(&self.typed(named)).map_or_else(|error| self.fault(named, error.message), Some)?
            }
            (None, Some(base)) => base.method,
            (None, None) => return self.fault(field, msg::no_method()),
        };
        let known: Vec<&str> = method.keys().map(|key| key.name).chain(["method"]).collect();
        let fields = self.fields(table, method.name, &known);
        let explicit: Vec<&str> = fields.iter().map(|field| field.name.as_str()).collect();
        let mut problem = base.map_or_else(|| Problem::new(method), |base| base.under(method));
        for field in &fields {
            if let Ok(key) = method.key(&field.name) {
                self.faults.extend(self.document.check_shape(field, key.holds).err());
                problem.replace(key, &self.typed(field), &explicit);
            }
        }
        Some(problem)
    }

    /// Reads whether a question is general, which it can only be with a parameter.
    fn is_general(&mut self, field: &Field, problem: &Problem) -> Option<bool> {
        match lists::yes_or_no(&self.typed(field)) {
            Ok(true) if !problem.has(&VARY) => self.fault(field, msg::general_needs_parameter()),
            Ok(general) => Some(general),
            Err(error) => self.fault(field, error.message),
        }
    }

    /// Reads the id of the earlier code that the code of `question` must differ from.
    fn earlier_code(&mut self, field: &Field, question: &Question, earlier: &[Question]) -> Option<String> {
        let id = self.typed(field);
        let Some(other) = earlier.iter().find(|other| other.id == id) else {
            return self.fault(field, msg::no_earlier_question(quoted(&id)));
        };
        if question.asks_for_code() && other.asks_for_code() {
            Some(id)
        } else {
            self.fault(field, msg::only_codes_differ())
        }
    }

    /// The questions of a file of `size` bytes, without those that are at fault.
    fn questions(&mut self, list: &Field<'a>, base: &Problem, size: usize) -> Option<Vec<Question>> {
        let Some(tables) = tables_in(list.item) else { return self.fault(list, msg::not_a_table(quoted(list.key))) };
        let most = MOST_QUESTIONS.min((64 << 20) / size);
        if tables.len() > most {
            return self.fault(list, msg::too_many_questions(most));
        }
        let mut questions = Vec::new();
        for table in tables {
            let question = self.question(list, table, base, &questions);
            questions.extend(question);
        }
        Some(questions)
    }

    /// Gives a question what one of its fields says, unless that is at fault.
    fn fill(&mut self, question: &mut Question, field: &Field<'a>, earlier: &[Question]) -> Option<()> {
        match field.name.as_str() {
            "id" => question.id = self.typed(field),
            "prompt" => question.prompt = self.prose(field, field.item),
            "erratum" => question.erratum = self.prose(field, field.item),
            "solution" => question.solution = self.prose(field, field.item),
            "hints" => question.hints = self.hints(field),
            "choices" => question.choices = self.choices(field)?,
            "printed" => question.printed = Some(self.typed(field)),
            "differs_from" => question.differs_from = self.earlier_code(field, question, earlier),
            "general" => question.general = self.is_general(field, &question.problem)?,
            "unit" => question.unit = self.unit(field),
            "points" => question.points = self.points(field)?,
            "digits" => question.digits = self.whole(field, 1, 100)?,
            _ => {}
        }
        Some(())
    }

    fn question(
        &mut self,
        list: &Field,
        table: &'a dyn TableLike,
        base: &Problem,
        earlier: &[Question],
    ) -> Option<Question> {
        let fields = self.fields(table, "[[question]]", &QUESTION_KEYS);
        let problem =
            find(&fields, "problem").map_or_else(|| Some(base.clone()), |field| self.problem(field, Some(base)))?;
        let offered = find(&fields, "choices");
        let asked = find(&fields, "ask")
            .or(offered)
            .or_else(|| find(&fields, "id"))
            .or_else(|| self.fault(fields.first().unwrap_or(list), msg::no_ask()))?;
        let ask = if asked.name == "choices" { CHOICE.into() } else { self.typed(asked) };
        let mut question = Question::about(&problem, ask.trim());
        let (name, entry) = question.target();
        question.ask = match problem.value(name) {
            _ if names::folded(&question.ask) == PROOF => PROOF.into(),
            _ if names::folded(&question.ask) == CHOICE => CHOICE.into(),
            Ok(spec) => entry.map_or_else(|| spec.name.into(), |entry| format!("{}.{entry}", spec.name)),
            Err(error) => return self.fault(asked, error.message),
        };
        // The formulas of an exercise use the values of its own method, which another may lack.
        if problem.method != base.method && problem.typed(&LET) == base.typed(&LET) && !problem.defines(&question.ask) {
            question.problem.set(&LET, "");
        }
        for field in &fields {
            self.fill(&mut question, field, earlier)?;
        }
        if question.ask == CHOICE && (question.prompt.is_none() || !question.has_choices()) {
            return self.fault(asked, msg::choices_need_prompt());
        }
        if question.is_proof() && question.has_choices() {
            return self.fault(asked, msg::proof_has_no_choices());
        }
        if earlier.iter().any(|other| other.id == question.id) {
            return self.fault(find(&fields, "id").unwrap_or(asked), msg::repeated_question(quoted(&question.id)));
        }
        Some(question)
    }
}

/// A list of tables in any of the ways that TOML writes one, or a lone table.
fn tables_in(item: &Item) -> Option<Vec<&dyn TableLike>> {
    let mut tables: Vec<&dyn TableLike> = Vec::new();
    match item {
        Item::ArrayOfTables(list) => {
            for table in list {
                tables.push(table);
            }
        }
        Item::Value(toml_edit::Value::Array(list)) => {
            for value in list {
                tables.push(value.as_inline_table()?);
            }
        }
        other => tables.push(other.as_table_like()?),
    }
    Some(tables)
}
