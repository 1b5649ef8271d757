//! The few words of English and French that give an answer its shape. All are in lower case, without accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Words listed with spaces between them. One that ends in `*` stands for all that start so.
#[derive(Clone, Copy)]
pub struct Words(pub &'static str);

impl Words {
    /// Whether a folded word is listed.
    pub fn has(self, word: &str) -> bool {
        let matches = |listed: &str| listed.strip_suffix('*').map_or(listed == word, |stem| word.starts_with(stem));
        self.0.split_whitespace().any(matches)
    }

    /// Whether any word of a text is listed.
    pub fn occur_in(self, text: &str) -> bool {
        of(text).iter().any(|word| self.has(word))
    }
}

/// Words of formulas, which are not prose.
pub const FUNCTIONS: Words = Words(
    "log* ln lb lg sqrt exp ceil floor abs min max frac dfrac tfrac nicefrac cdot times div left right \
           overline lceil rceil lfloor rfloor binom",
);
/// Words that deny.
pub const NEGATIONS: Words = Words("not no non pas never jamais cannot isn aren doesn neither ni nor");
/// Words that make of the value after them a bound, or another value.
pub const MODIFIERS: Words = Words(
    "less more than least most under over below above between within beyond except unless minus negative half twice \
     double third quarter square* root inverse oppos* log* times moins plus entre sauf inferieur* superieur* \
     different* differs depasse* exceed* moitie tiers quart carre racine fois sous dessous dessus wrong faux fausse",
);
/// Words that join a name to its value.
pub const COPULAS: Words = Words("is are equals est sont vaut valent egale egal");
/// Words that carry nothing in a short statement.
pub const FILLERS: Words = Words(
    "the a an it its s t is are this that they there be can do does of i think answer indeed actually clearly \
     obviously course also still code codes variables source and le la les l un une il elle ils elles ce c cet cette \
     ces est sont ne n y x b en de d du on je pense que qu reponse bien sur evidemment effet fait aussi meme et tout \
     at all get find result resultat trouve obtient dirais say would absolument absolutely certainly",
);

/// A text in lower case and without accents.
pub fn fold(text: &str) -> String {
    text.nfd().filter(|glyph| !is_combining_mark(*glyph)).flat_map(char::to_lowercase).collect()
}

/// The folded words and numerals of a text.
pub fn of(text: &str) -> Vec<String> {
    fold(text).split(|glyph: char| !glyph.is_alphanumeric()).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The runs of letters in a text, each with its place.
pub fn placed(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let runs = text.split(|glyph: char| !glyph.is_alphabetic()).filter(|run| !run.is_empty());
    runs.map(move |run| (run.as_ptr() as usize - text.as_ptr() as usize, run))
}

/// Whether a run of letters is a word of prose, and neither a variable nor a function.
pub fn is_prose(run: &str) -> bool {
    run.chars().count() > 1 && !FUNCTIONS.has(&fold(run))
}

/// Whether a text has a digit.
pub fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}
