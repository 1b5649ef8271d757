//! What was understood of the text of a problem, apart from the way it is laid out.

use num_bigint::BigUint;

use crate::exact::{Rational, ratio, whole};
use crate::input::roles::Noted;
use crate::input::source::{Sum, TypedSource};
use crate::input::{code, lists, matrix, number};
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, Layout, SOURCE};
use crate::text::{Form, Text, formula};
use crate::theory::source::default_names;

/// The symbols and values that one key was read as.
pub struct AsRead {
    /// The names of the columns of a table.
    pub columns: Vec<String>,
    /// One row per symbol.
    pub rows: Vec<ReadSymbol>,
    /// What was passed over or assumed.
    pub notes: Vec<Text>,
}

/// A symbol and what was read for it.
pub struct ReadSymbol {
    /// The symbol; empty where the text names none and the method will choose.
    pub name: String,
    pub values: Vec<Read>,
}

/// One value.
pub enum Read {
    /// A probability, a count or a length.
    Number(Rational),
    /// A codeword.
    Word(String),
}

impl AsRead {
    fn list(names: Vec<String>, values: impl IntoIterator<Item = Read>) -> AsRead {
        let row = |(name, value)| ReadSymbol { name, values: vec![value] };
        AsRead { columns: Vec::new(), rows: names.into_iter().zip(values).map(row).collect(), notes: Vec::new() }
    }

    fn source(typed: &TypedSource) -> AsRead {
        let source = &typed.source;
        let value = |symbol| match &typed.sum {
            Sum::Counts(total) => Read::Number(source.probability(symbol) * whole(total.clone())),
            Sum::Probabilities(_) => Read::Number(source.probability(symbol)),
        };
        AsRead::list(source.symbols.clone(), (0..source.len()).map(value))
    }

    /// A table whose values are shares of `total`, or else of their own row.
    fn table(table: matrix::Matrix, total: Option<BigUint>) -> AsRead {
        let mut names = table.row_names.into_iter().flatten();
        let row = |weights: Vec<BigUint>| {
            let total = total.clone().unwrap_or_else(|| weights.iter().sum());
            let values = weights.into_iter().map(|weight| Read::Number(ratio(weight, total.clone())));
            ReadSymbol { name: names.next().unwrap_or_default(), values: values.collect() }
        };
        let rows = table.rows.into_iter().map(row).collect();
        AsRead { columns: table.column_names.unwrap_or_default(), rows, notes: table.notes }
    }

    /// A spelling that is the same for every layout of the same data, and in every release.
    pub fn canonical(&self) -> String {
        let mut parts = self.columns.clone();
        for row in &self.rows {
            parts.push(format!("\n{}", row.name));
            parts.extend(row.values.iter().map(|value| match value {
                Read::Number(number) => format!("{}/{}", number.numer(), number.denom()),
                Read::Word(word) => word.clone(),
            }));
        }
        parts.join("\t")
    }
}

impl Read {
    /// The value, with a number in this form.
    pub fn text(&self, form: Form) -> Text {
        match self {
            Read::Number(number) => Text::number(number.clone(), form),
            Read::Word(word) => word.into(),
        }
    }
}

impl ReadSymbol {
    /// `a=1/2`, or `a=(1/2 1/2)` for a row of a table, cut after `most` values.
    pub fn text(&self, form: Form, most: usize) -> Text {
        let mut values = Text::some(self.values.iter().map(|value| value.text(form)), " ", most);
        if self.values.len() > 1 {
            values = formula!("({})", values);
        }
        if self.name.is_empty() { values } else { formula!("{}={}", Text::symbol(&self.name), values) }
    }
}

impl Problem {
    /// What a key was read as, if it holds a list, a table or a number, and can be read.
    pub fn as_read(&self, key: &Key) -> Option<AsRead> {
        let text = Some(self.typed(key)).filter(|_| self.has(key))?;
        let on_wrong_sum = self.on_wrong_sum().ok()?;
        match key.layout {
            Layout::Law if key.is(&SOURCE) => {
                let typed = self.typed_source().ok()?;
                let mut read = AsRead { notes: self.remarks_on(&typed).1, ..AsRead::source(&typed) };
                // Beside a code, bare values take the symbols of that code.
                if !typed.named && self.method.inputs.iter().any(|input| input.holds == Holds::Code) {
                    read.rows.iter_mut().for_each(|row| row.name.clear());
                }
                Some(read)
            }
            Layout::Law => {
                let mut notes = Vec::new();
                let against = self.against(&self.typed_source().ok()?.source, &mut notes).ok()?;
                let values = (0..against.len()).map(|symbol| Read::Number(against.probability(symbol)));
                Some(AsRead { notes, ..AsRead::list(against.symbols.clone(), values) })
            }
            Layout::Transitions(_) => Some(AsRead::table(self.matrix_of_transitions(text, on_wrong_sum).ok()?, None)),
            Layout::JointTable => {
                let table = matrix::joint(text, on_wrong_sum).ok()?;
                let total = table.rows.iter().flatten().sum();
                Some(AsRead::table(table, Some(total)))
            }
            Layout::Lengths => {
                let Noted { value: (names, lengths), notes } = lists::given_lengths(text).ok()?;
                let names = names.unwrap_or_else(|| default_names(lengths.len()));
                Some(AsRead {
                    notes,
                    ..AsRead::list(names, lengths.into_iter().map(|length| Read::Number(whole(length))))
                })
            }
            Layout::WholeNumbers => {
                let values = lists::naturals(text).ok()?;
                let names = vec![String::new(); values.len()];
                Some(AsRead::list(names, values.into_iter().map(|(value, _)| Read::Number(whole(value)))))
            }
            Layout::Number => Some(AsRead::list(vec![String::new()], [Read::Number(number::rational(text).ok()?)])),
            _ if key.holds == Holds::Code => {
                let code::TypedCode { symbols: names, code, notes } =
                    self.in_letters(text, |digits| code::read_for(digits, self.radix()?, &[])).ok()?;
                let letters = self.letters().ok()?;
                let names = names.unwrap_or_else(|| vec![String::new(); code.words.len()]);
                Some(AsRead {
                    notes,
                    ..AsRead::list(names, code.words.iter().map(|word| Read::Word(letters.spell(word))))
                })
            }
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{english, problem};

    fn read(method: &str, name: &str, text: &str) -> String {
        let problem = problem(method, &[(name, text)]);
        let key = problem.method.key(name).unwrap();
        let rows = problem.as_read(key).unwrap().rows;
        rows.iter().map(|row| english(&row.text(problem.form_of(key), 9))).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn each_kind_of_list_shows_its_symbols_and_values() {
        assert_eq!(read("huffman", "source", "u;25%\nv;?"), "u=0.25 v=0.75");
        assert_eq!(read("huffman", "source", "4 2"), "a=4 b=2");
        assert_eq!(read("classify", "code", "u -> 0, v -> 01"), "u=0 v=01");
        assert_eq!(read("classify", "source", "4 2"), "4 2");
        assert_eq!(read("integer", "value", "1,2"), "1 2");
        assert_eq!(read("kraft", "lengths", "1, 2"), "a=1 b=2");
        assert_eq!(read("markov", "transitions", "1/2 1/2\n1/4 3/4"), "(1/2 1/2) (1/4 3/4)");
        assert_eq!(read("joint", "table", "1 1\n2 4"), "(0.125 0.125) (0.25 0.5)");
    }
}
