//! Reads an answer file line by line, so that one odd line costs nothing but itself.
//!
//! A line with a label opens an answer. Any other line either carries that answer on, or is reported.

use itertools::Itertools;

use super::label::{self, Cut, Heading, Label, Sign};
use super::{Content, Entry, Expected, Extent, Questions, value};
use crate::input::names::{Known, folded};
use crate::input::quoted;
use crate::text::msg;

/// The answer that further lines may belong to.
struct Open {
    /// Its place among the entries.
    entry: usize,
    /// The line that opened it.
    cut: Cut,
    expected: Expected,
    /// Its lines so far.
    lines: Vec<String>,
    /// What its Markdown heading says after the label: the answer, unless one stands below.
    title: String,
    /// Whether it began below its label, and has met neither a blank line nor a symbol since.
    takes_anything: bool,
    indent: usize,
}

struct LineReader<'a> {
    questions: &'a dyn Questions,
    lines: &'a [&'a str],
    /// The place of the line being read.
    place: usize,
    entries: Vec<Entry>,
    open: Option<Open>,
    /// The last heading that named an exercise.
    exercise: Option<String>,
    /// The last line that named a question.
    previous: Option<Cut>,
}

/// What the lines of a file hold.
pub(super) fn read(lines: &[&str], questions: &dyn Questions) -> Vec<Entry> {
    let mut reader =
        LineReader { questions, lines, place: 0, entries: Vec::new(), open: None, exercise: None, previous: None };
    while let Some(line) = lines.get(reader.place) {
        reader.line(line);
        reader.place += 1;
    }
    reader.close();
    reader.entries
}

/// The exercise that a line names, by `exercise = …` or by a title with its number.
pub(super) fn exercise_named(line: &str) -> Option<String> {
    let line = line.trim();
    if let Some(title) = line.strip_prefix('#') {
        let number = label::exercise_title(title.trim_start_matches('#'))?;
        return (title.starts_with('#') || title.split_whitespace().count() == 2).then_some(number);
    }
    let named = label::cuts(line).into_iter().find(|cut| cut.label.heading() == Some(Heading::Exercise));
    named.map(|cut| value::unwrapped(&cut.rest)).or_else(|| label::exercise_title(line))
}

fn indent(line: &str) -> usize {
    line.chars().take_while(|glyph| glyph.is_whitespace()).count()
}

fn has_words(text: &str) -> bool {
    text.split(|glyph: char| !glyph.is_alphabetic()).any(|word| word.chars().count() > 2)
}

/// A fence, a rule or a brace, which only lays the page out.
fn is_layout(line: &str) -> bool {
    let is_rule = line.chars().count() > 2 && line.chars().all(|glyph| "-=_*~─".contains(glyph));
    is_rule || line.starts_with("```") || matches!(line, "{" | "}" | "$$")
}

/// The place of the symbol that a line such as `a = 0` or `a 0` is about.
fn symbol_of(line: &str, symbols: &Known) -> Option<usize> {
    let before_sign = label::cuts(line).into_iter().filter(|cut| cut.sign != Sign::Numbering);
    let before_space = || {
        let (first, rest) = label::unbulleted(line).split_once(char::is_whitespace)?;
        symbols.named(first).filter(|_| !has_words(rest))
    };
    before_sign.filter_map(|cut| symbols.named(&cut.label.typed)).next().or_else(before_space)
}

impl Open {
    /// Whether a line that names no question carries this answer on.
    fn takes(&mut self, line: &str) -> bool {
        let (bare, last) = (label::unbulleted(line), self.lines.last().map_or("", String::as_str));
        let is_symbol = symbol_of(line, &Known::new(&self.expected.symbols)).is_some();
        let is_word = |line: &str| {
            let cut = label::cuts(line).into_iter().next();
            cut.is_some_and(|cut| cut.rest.parse::<u128>().is_ok() && cut.label.typed.chars().all(char::is_lowercase))
        };
        let is_figures = !has_words(bare)
            && !bare.starts_with(char::is_uppercase)
            && !bare.contains(['=', ':'])
            && bare.contains(|glyph: char| glyph.is_ascii_digit());
        let goes_on = last.ends_with([',', ';', '=', '+', '≈', ':']) || bare.starts_with(['=', '≈', '+']);
        let is_listed = is_symbol || is_figures || bare.starts_with(['|', '(']) || (is_word(last) && is_word(bare));
        let takes = match self.expected.extent {
            Extent::Prose => true,
            _ if self.lines.is_empty() || self.takes_anything || goes_on || indent(line) > self.indent + 1 => true,
            Extent::List => is_listed,
            Extent::Value => false,
        };
        self.takes_anything = (self.takes_anything || self.lines.is_empty()) && !is_symbol;
        takes
    }

    /// What follows the question's own name in `text`, as in `2. entropy = 1.5`.
    fn after_own_name(&self, text: &str) -> Option<String> {
        let is_own = |cut: &Cut| self.expected.names.contains(&folded(&cut.label.typed));
        let is_numbered = self.cut.label.number.is_some() && self.lines.is_empty();
        label::cuts(text).into_iter().find(is_own).filter(|_| is_numbered).map(|cut| cut.rest)
    }
}

impl LineReader<'_> {
    fn push(&mut self, content: Content) {
        self.entries.push(Entry { line: self.place + 1, typed: self.lines[self.place].trim().into(), content });
    }

    fn expected(&self, label: &Label) -> Option<Expected> {
        self.questions.expected(self.exercise.as_deref(), label)
    }

    fn close(&mut self) {
        let Some(open) = self.open.take() else { return };
        if let Content::Answer { text, .. } = &mut self.entries[open.entry].content {
            *text = if open.lines.is_empty() { open.title } else { open.lines.join("\n") };
        }
    }

    fn line(&mut self, line: &str) {
        let bare = line.trim();
        let cuts = label::cuts(bare);
        let named = cuts.iter().find_map(|cut| Some((cut, self.expected(&cut.label).filter(|_| self.is_label(cut))?)));
        let own = self.open.as_ref().and_then(|open| open.after_own_name(bare));
        if bare.is_empty() || is_layout(bare) {
            if let Some(open) = &mut self.open {
                open.takes_anything = false;
            }
        } else if let Some(rest) = own {
            self.begin(&rest);
        } else if let Some((cut, expected)) = named {
            self.start(cut.clone(), expected);
        } else if let Some(exercise) = exercise_named(bare) {
            self.close();
            self.exercise = Some(exercise.clone()).filter(|name| !name.is_empty());
            self.push(Content::Exercise(exercise));
        } else if let Some(title) = bare.strip_prefix('#') {
            self.comment(title);
        } else if let Some((cut, heading)) = cuts.iter().find_map(|cut| Some((cut, cut.label.heading()?))) {
            self.heading(cut, heading);
        } else {
            self.unnamed(line, cuts);
        }
    }

    /// Whether a cut names a question, when it could be figures: `1.5 bits`, `2 - 0.75`.
    fn is_label(&self, cut: &Cut) -> bool {
        let is_like = |other: &Cut| other.sign == cut.sign && other.is_decimal() == cut.is_decimal();
        let is_usual = self.previous.as_ref().is_none_or(is_like);
        let is_awaited = self.open.as_ref().is_some_and(|open| open.lines.is_empty());
        match cut.sign {
            _ if cut.label.number.is_none() || cut.label.typed.starts_with(char::is_alphabetic) => true,
            Sign::Numbering => true,
            Sign::Equals | Sign::Colon => is_usual || !(is_awaited && cut.is_decimal()),
            Sign::Faint => is_usual,
            Sign::Space => is_usual && !(is_awaited && cut.rest.is_empty()),
        }
    }

    fn heading(&mut self, cut: &Cut, heading: Heading) {
        self.close();
        match heading {
            Heading::Student => self.push(Content::Student(value::unwrapped(&cut.rest))),
            Heading::Detail | Heading::Exercise => self.push(Content::Odd),
            Heading::Format => {}
        }
    }

    /// A comment of TOML, or a heading of Markdown that names a question.
    fn comment(&mut self, text: &str) {
        self.close();
        let title = text.trim_start_matches('#').trim();
        let whole = Cut { label: Label::new(title), sign: Sign::Numbering, rest: String::new() };
        let cuts = label::cuts(title).into_iter().chain([whole]);
        // After a single `#`, only a bare `Question 2` is more than a comment.
        let is_bare = |cut: &Cut| cut.rest.is_empty() && cut.label.number.is_some() && title.starts_with(['Q', 'q']);
        let mut headings = cuts.filter(|cut| cut.sign != Sign::Equals && (text.starts_with('#') || is_bare(cut)));
        let set = |cut: Cut| self.expected(&cut.label).filter(|found| found.is_set).map(|found| (cut, found));
        if let Some((cut, expected)) = headings.find_map(set) {
            let title = if expected.is_wording(&cut.rest) { String::new() } else { value::unwrapped(&cut.rest) };
            self.start(Cut { rest: String::new(), ..cut }, expected);
            if let Some(open) = &mut self.open {
                open.title = title.clone();
            }
        }
    }

    /// Opens the answer to a question.
    fn start(&mut self, cut: Cut, expected: Expected) {
        self.close();
        let is_other = |inner: &Cut| {
            let is_named = inner.label.number.is_none() && !expected.names.contains(&folded(&inner.label.typed));
            is_named && inner.label.typed.len() > 2 && self.expected(&inner.label).is_some_and(|other| other.is_set)
        };
        let other = label::cuts(&cut.rest).into_iter().find(is_other).filter(|_| cut.label.number.is_some());
        let doubt =
            other.map(|other| msg::number_and_name_differ(quoted(&cut.label.typed), quoted(&other.label.typed)));
        self.push(Content::Answer { label: cut.label.clone(), text: String::new(), doubt });
        let open = Open {
            entry: self.entries.len() - 1,
            cut: cut.clone(),
            expected,
            lines: Vec::new(),
            title: String::new(),
            takes_anything: false,
            indent: indent(self.lines[self.place]),
        };
        let first = open.after_own_name(&cut.rest).unwrap_or_else(|| cut.rest.clone());
        (self.open, self.previous) = (Some(open), Some(cut));
        self.begin(&first);
    }

    /// Takes what stands after a label, with the lines below that quotes, brackets or symbols tie to it.
    fn begin(&mut self, first: &str) {
        let below = &self.lines[self.place + 1..];
        if let Some((text, taken)) = value::spread(first, below) {
            if let Some(open) = &mut self.open {
                open.lines.push(text.clone());
            }
            self.place += taken;
            return self.close();
        }
        if value::is_unclosed(first) {
            self.push(Content::UnclosedQuote);
        }
        let Some(open) = &mut self.open else { return };
        let text = value::unwrapped(first);
        if !text.is_empty() && !open.expected.is_wording(&text) {
            open.lines.push(text);
        }
        // Symbols may be named like questions, 1, 2, 3. Lines that name each of them once are one answer.
        let (symbols, count) = (Known::new(&open.expected.symbols), open.expected.symbols.len());
        let wanted = count.saturating_sub(open.lines.len());
        let Some(below) = below.get(..wanted).filter(|_| count > 1) else { return };
        let listed = open.lines.iter().map(String::as_str).chain(below.iter().copied());
        if listed.map_while(|line| symbol_of(line, &symbols)).unique().count() == count {
            open.lines.extend(below.iter().map(|line| value::unwrapped(label::unbulleted(line))));
            self.place += wanted;
        }
    }

    /// A line that names no question: more of the open answer, an answer to nothing, or an odd line.
    fn unnamed(&mut self, line: &str, cuts: Vec<Cut>) {
        let is_meant = |cut: &&Cut| {
            let is_numbered = cut.label.number.is_some() && cut.sign == Sign::Numbering;
            is_numbered || self.questions.is_misnamed(self.exercise.as_deref(), &cut.label)
        };
        let misnamed = cuts.iter().find(is_meant);
        if let Some(open) = &mut self.open {
            let bare = label::unbulleted(line);
            if open.lines.is_empty() && open.expected.is_wording(bare) {
                return;
            }
            let is_symbol = symbol_of(line, &Known::new(&open.expected.symbols)).is_some();
            if (misnamed.is_none() || is_symbol) && open.takes(line) {
                let text = if open.lines.is_empty() { label::unannounced(bare) } else { bare };
                open.lines.extend(Some(value::unwrapped(text)).filter(|text| !text.is_empty()));
                return;
            }
        }
        let is_assignment = |cut: &&Cut| cut.sign == Sign::Equals && !cut.label.typed.contains(' ');
        let is_number = |cut: &&Cut| cut.label.number.is_some() && self.is_label(cut);
        let misnamed = misnamed.or_else(|| cuts.iter().find(is_number));
        if misnamed.is_some() {
            self.close();
        }
        self.push(match misnamed.or_else(|| cuts.iter().find(is_assignment)) {
            Some(cut) => Content::Answer { label: cut.label.clone(), text: value::unwrapped(&cut.rest), doubt: None },
            None => Content::Odd,
        });
    }
}
