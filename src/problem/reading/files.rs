//! From the bytes of a file to the text of a key, and what the user is told about that reading.
//!
//! An image or a file of bytes becomes a source of counts, so its length meets no other limit.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::input::names::typeable;
use crate::input::{Result, encoding, netpbm};
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, SAMPLES, SOURCE, TEXT};
use crate::problem::reading::byte_name;
use crate::text::{Text, msg};

/// What reading made of some bytes, which the text no longer shows.
#[derive(Clone, Copy, Debug)]
pub enum Remark {
    /// This many line ends were CR LF or CR, and are now LF.
    LineEnds(usize),
    /// The line end that closed a file of several lines is left out.
    LastLineEnd,
    /// The counts are those of the pixels of an image.
    Image {
        /// Its columns.
        width: usize,
        /// Its rows.
        height: usize,
    },
    /// The counts are those of this many bytes.
    Bytes(usize),
}

/// The remarks on each key.
#[derive(Clone, Debug, Default)]
pub struct Remarks(BTreeMap<&'static str, Vec<Remark>>);

impl Remarks {
    /// Starts afresh for a key that is given `text`, whose line ends are about to be made alike.
    pub fn reset(&mut self, key: &Key, text: &str) {
        let changed = if key.holds == Holds::Verbatim { text.matches('\r').count() } else { 0 };
        self.0.insert(key.name, (changed > 0).then_some(Remark::LineEnds(changed)).into_iter().collect());
    }
}

/// The text given for a key.
pub struct Given {
    pub key: &'static Key,
    /// Its text, with the line ends that it came with.
    pub text: String,
    /// How the text was obtained, if that is worth saying.
    pub remark: Option<Remark>,
}

impl Given {
    /// A key whose text is that of a file, less the line end that closes it.
    pub fn text_file(key: &'static Key, bytes: &[u8]) -> Result<Given> {
        let whole = encoding::decode_unchanged(bytes)?;
        let text = ["\r\n", "\n", "\r"].iter().find_map(|end| whole.strip_suffix(end)).unwrap_or(&whole);
        let loses_a_symbol = key.holds == Holds::Verbatim && text.len() < whole.len() && text.contains(['\r', '\n']);
        Ok(Given { key, text: text.into(), remark: loses_a_symbol.then_some(Remark::LastLineEnd) })
    }

    /// The samples of a text file, or the pixels of an image.
    pub fn samples_file(bytes: &[u8]) -> Result<Given> {
        if netpbm::is_image(bytes) {
            let image = netpbm::read(bytes)?;
            return Ok(Given::counts(image.levels(), Remark::Image { width: image.width, height: image.height }));
        }
        encoding::refuse_spreadsheet(bytes)?;
        let is_binary = |text: &str| text.chars().any(|glyph| glyph.is_ascii_control() && !glyph.is_whitespace());
        let given = Given::text_file(&SAMPLES, bytes).ok().filter(|given| !is_binary(&given.text));
        match given.ok_or_else(msg::samples_not_text)? {
            given if given.text.trim().is_empty() => Err(msg::empty_file().into()),
            given => Ok(given),
        }
    }

    /// The bytes of any file, each as a symbol.
    pub fn bytes_file(bytes: &[u8]) -> Result<Given> {
        if bytes.is_empty() {
            return Err(msg::empty_file().into());
        }
        let mut histogram = [0; 256];
        bytes.iter().for_each(|&byte| histogram[usize::from(byte)] += 1);
        let occurring = (0..=u8::MAX).zip(histogram).filter(|(_, count)| *count > 0);
        Ok(Given::counts(occurring.map(|(byte, count)| (byte_name(byte), count)).collect(), Remark::Bytes(bytes.len())))
    }

    fn counts(counts: Vec<(String, u64)>, remark: Remark) -> Given {
        let text = counts.iter().map(|(name, count)| format!("{} = {count}", typeable(name))).join("\n");
        Given { key: &SOURCE, text, remark: Some(remark) }
    }
}

impl Problem {
    /// Like [`Problem::replace`], keeping the remark for the notes of the solution.
    pub fn give(&mut self, given: &Given, explicit: &[&str]) -> Result<()> {
        let key = self.method.key(given.key.name)?;
        self.replace(key, &given.text, explicit);
        self.remarks.0.entry(key.name).or_default().extend(given.remark);
        Ok(())
    }

    /// What the user should know about how the keys came to have their text.
    pub fn notes_on_reading(&self) -> Vec<Text> {
        let note = |key: &Key, remark: &Remark| match *remark {
            Remark::LineEnds(count) => {
                let advice = (key.name == TEXT.name).then(msg::count_bytes_instead);
                Text::list([msg::read_line_ends(msg::quoted((key.label)()), count)].into_iter().chain(advice), " ")
            }
            Remark::LastLineEnd => msg::read_last_line_end(msg::quoted((key.label)())),
            Remark::Image { width, height } => msg::read_image(width, height),
            Remark::Bytes(count) => msg::read_bytes(count),
        };
        let remarks = |key: &'static Key| self.remarks.0.get(key.name).into_iter().flatten();
        self.entries().flat_map(|(key, _)| remarks(key).map(move |remark| note(key, remark))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formulas::Solve;
    use crate::input::source::Sum;
    use crate::testing::{english, problem, weights};

    fn given(given: Result<Given>) -> Problem {
        let mut problem = problem("entropy", &[]);
        problem.give(&given.unwrap(), &[]).unwrap();
        problem
    }

    fn notes(problem: &Problem) -> String {
        problem.solve().unwrap().commentary.notes.iter().map(english).join(" ")
    }

    #[test]
    fn every_byte_is_a_symbol_of_its_own() {
        let all: Vec<u8> = (0..=u8::MAX).collect();
        for bytes in all.chunks(1).chain(all.windows(2)).chain(all.windows(3)).chain([&all[..], b"Tt", b"Pp"]) {
            let typed = given(Given::bytes_file(&bytes.repeat(2))).typed_source().unwrap();
            assert_eq!(typed.source.symbols, bytes.iter().copied().map(byte_name).collect_vec());
            assert_eq!(typed.sum, Sum::Counts((2 * bytes.len()).into()), "{bytes:?}");
        }
    }

    #[test]
    fn an_image_may_be_longer_than_any_message() {
        let image = [&b"P5 1000 300 255\n"[..], &[0, 0, 200].repeat(100_000)].concat();
        let problem = given(Given::samples_file(&image));
        let source = problem.typed_source().unwrap().source;
        assert_eq!((source.symbols.join(" "), source.weights), ("0 200".into(), weights(&[2, 1])));
        assert!(notes(&problem).contains("1000 × 300"));
    }

    #[test]
    fn changed_line_ends_are_reported_until_the_text_is_replaced() {
        let mut problem = given(Given::text_file(&TEXT, b"a\r\nb\r\nc\r\n"));
        assert_eq!(problem.typed(&TEXT), "a\nb\nc");
        assert!(notes(&problem).contains("2 line ends") && notes(&problem).contains("closes the file"));
        problem.set(&TEXT, "a\nb");
        assert_eq!(notes(&problem), "");
        assert_eq!(notes(&given(Given::text_file(&TEXT, b"abc\n"))), "");
        assert_eq!(notes(&given(Given::text_file(&SOURCE, b"1\r\n2\r\n"))), "");
    }

    #[test]
    fn a_file_of_another_kind_is_not_counted_as_words() {
        let refusal = Given::samples_file(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").err().unwrap();
        assert!(english(&refusal.message).contains("--bytes-file"));
    }
}
