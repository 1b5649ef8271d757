//! Coding with a static dictionary.

catalogue! {
    method_digram: "Digram dictionary" | "Bigrammes";
    about_digram: "Read two symbols. If the pair is in the dictionary, send its index; if not, send that of the first symbol alone." | "Lisez deux symboles. Si la paire est dans le dictionnaire, émettez son indice ; sinon, celui du premier symbole seul.";
    help_dictionary: "The entries in order, single symbols and pairs, like a b c ab ac." | "Les entrées dans l’ordre, symboles seuls et paires, par exemple a b c ab ac.";
    entry_too_long(entry, most): "{entry} is too long for an entry: the limit is {most} symbols. Put spaces between the entries." | "{entry} est trop long pour une entrée : la limite est de {most} symboles. Séparez les entrées par des espaces.";
    no_entry_at(symbol, position): "No entry fits at position {position}. Add {symbol} alone to the dictionary." | "Aucune entrée ne convient en position {position}. Ajoutez {symbol} seul au dictionnaire.";
    step_entry_found(entry, index): "{entry} is in the dictionary: send {index}." | "{entry} est dans le dictionnaire : on émet {index}.";
    step_pair_missing(pair, entry, index): "{pair} is not in the dictionary, so {entry} is coded alone: send {index}." | "{pair} n’est pas dans le dictionnaire, donc on code {entry} seul : on émet {index}.";
    rule_look_up: "Replace each index with its entry in the dictionary." | "Remplacez chaque indice par son entrée du dictionnaire.";
}
