//! Tunstall’s code.

catalogue! {
    method_tunstall: "Tunstall" | "Tunstall";
    about_tunstall: "Start with the letters as phrases. While enough words are left, extend the likeliest phrase by every letter." | "Partez des phrases d’une seule lettre. Tant qu’il reste assez de mots, prolongez la phrase la plus probable par chacune des lettres.";
    value_phrases: "number of phrases" | "nombre de phrases";
    value_phrase_length: "mean phrase length" | "longueur moyenne des phrases";
    convention_tunstall: "ties are settled, and words given, in lexicographic order" | "l’ordre lexicographique départage les égalités et attribue les mots";
    tunstall_needs_two: "A Tunstall code needs two symbols or more that can occur." | "Un code de Tunstall demande au moins deux symboles possibles.";
    too_few_words(length, words, letters): "{length} {length|bit gives|bits give} {words} words, fewer than the {letters} symbols. Use longer words." | "{length} {length|bit donne|bits donnent} {words} mots, ce qui ne suffit pas pour {letters} symboles. Prenez des mots plus longs.";
    step_tunstall(phrase, phrases, words): "No phrase is likelier than {phrase}: extend it by every letter. That makes {phrases} phrases for {words} words." | "Aucune phrase n’est plus probable que {phrase} : on la prolonge par chaque lettre. On obtient {phrases} phrases pour {words} mots.";
    pick_phrase: "Pick the phrase to extend." | "Choisissez la phrase à prolonger.";
    likelier_phrase_exists(phrase): "Another phrase is likelier than {phrase}." | "Une autre phrase est plus probable que {phrase}.";
    form_phrasebook: "Give each phrase with its word: xx=00 xy=01 …" | "Donnez chaque phrase avec son mot : xx=00 xy=01 …";
    name_the_phrases: "Give the phrase of each word." | "Indiquez la phrase qui correspond à chaque mot.";
    word_not_of_length(word, length): "{word} does not have {length} {length|bit|bits}." | "{word} n’a pas {length} {length|bit|bits}.";
    phrase_starts_phrase(short, long): "The phrase {short} is a prefix of the phrase {long}, so a message can be cut in two ways." | "La phrase {short} est préfixe de la phrase {long} : un message peut donc se découper de deux façons.";
    no_phrase_for(start): "No phrase fits a message that starts with {start}." | "Aucune phrase ne convient à un message qui commence par {start}.";
    words_to_spare: "There are enough words to spare for one more extension." | "Il reste assez de mots pour un prolongement de plus.";
    extended_a_rarer(extended, kept): "You extended {extended} but not {kept}, which is likelier." | "Vous avez prolongé {extended} mais pas {kept}, pourtant plus probable.";
    slip_rate_upside_down: "This is in symbols per bit. The rate is in bits per symbol." | "Votre résultat est en symboles par bit, or le débit s’exprime en bits par symbole.";
    define_phrasebook: "A Tunstall code gives words of the same length to phrases, chosen so that any long enough message starts with exactly one of them." | "Un code de Tunstall associe des mots de même longueur à des phrases, choisies de sorte que tout message assez long commence par une et une seule d’entre elles.";
    define_phrases: "With $N$ letters, each extension adds $N − 1$ phrases, as long as there are words for them." | "Avec $N$ lettres, chaque extension ajoute $N − 1$ phrases, tant qu’il reste des mots à leur donner.";
    define_mean_phrase_length: "The mean phrase length is $Σ p·n$, where $n$ is the number of letters of each phrase." | "La longueur moyenne des phrases est $Σ p·n$, où $n$ est le nombre de lettres de chaque phrase.";
    worked_extensions(letters, extensions): "There are $N = {letters}$ letters and $e = {extensions}$ {extensions|extension|extensions}." | "Il y a $N = {letters}$ lettres et $e = {extensions}$ {extensions|extension|extensions}.";
    worked_phrase_lengths: "Each term stands for a phrase of $n$ symbols, whose probability is $p$." | "Chaque terme correspond à une phrase de $n$ symboles, de probabilité $p$.";
    worked_word_length(bits): "Every phrase is sent as a word of $l = {bits}$ {bits|bit|bits}." | "Chaque phrase est codée par un mot de $l = {bits}$ {bits|bit|bits}.";
}
