//! What the environment says of the user's language and character set.

use std::io::IsTerminal;

use crate::text::Lang;

/// A variable of the environment, unless it is empty.
pub fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// The locale that governs one category, in lower case.
fn locale(category: &str) -> String {
    ["LC_ALL", category, "LANG"].into_iter().find_map(variable).unwrap_or_default().to_lowercase()
}

/// Whether the terminal shows UTF-8. The font of the Linux console lacks too many signs.
pub fn is_utf8() -> bool {
    let is_console = std::io::stdout().is_terminal() && variable("TERM").is_some_and(|term| term.starts_with("linux"));
    cfg!(windows) || !is_console && locale("LC_CTYPE").replace('-', "").contains("utf8")
}

/// The user's language.
pub fn language() -> Lang {
    first_spoken(&variable("LANGUAGE").unwrap_or_default().to_lowercase(), &locale("LC_MESSAGES"))
}

/// As for gettext, the list of `LANGUAGE` comes before the locale, unless that is C: scripts rely on it.
fn first_spoken(preferences: &str, locale: &str) -> Lang {
    let preferences = if matches!(locale, "c" | "posix") { "" } else { preferences };
    let spoken = |name: &str| match name.split(['_', '-', '.', '@']).next()? {
        "fr" | "french" => Some(Lang::Fr),
        "en" | "c" => Some(Lang::En),
        _ => None,
    };
    preferences.split(':').chain([locale]).find_map(spoken).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_language_that_is_spoken_wins() {
        let cases = [
            ("fr", "en_us.utf-8", Lang::Fr),
            ("ar:fr_fr:en", "c.utf-8", Lang::Fr),
            ("en_gb:fr", "fr_fr.utf-8", Lang::En),
            ("de", "fr_be", Lang::Fr),
            ("", "fr_ca", Lang::Fr),
            ("fr", "c", Lang::En),
        ];
        for (preferences, locale, lang) in cases {
            assert_eq!(first_spoken(preferences, locale), lang, "{preferences} in {locale}");
        }
    }
}
