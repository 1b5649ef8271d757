//! LZW.

catalogue! {
    method_lzw: "LZW" | "LZW";
    about_lzw: "Read on while the string is in the dictionary. Then send its index, add to the dictionary that string followed by the next symbol, and start again from that symbol." | "Lisez tant que la chaîne est dans le dictionnaire. Émettez alors son indice, ajoutez au dictionnaire cette chaîne prolongée du symbole suivant, et repartez de ce symbole.";
    help_width: "Bits per index, or growing. By default, the fewest that number the whole dictionary." | "Le nombre de bits par indice, ou growing (croissant). Par défaut, le minimum pour numéroter tout le dictionnaire.";
    dictionary_full(entries): "The dictionary stops growing at {entries} entries, the most that indices of this width can number." | "Le dictionnaire cesse de croître à {entries} entrées : des indices de cette largeur ne peuvent pas en numéroter davantage.";
    value_dictionary: "new entries" | "nouvelles entrées";
    column_sent: "sent" | "émis";
    column_string: "string" | "chaîne";
    column_added: "added" | "ajout";
    end_of_message: "end" | "fin";
    step_lzw(known, longer, index): "{known} is in the dictionary and {longer} is not: send {index}." | "{known} est dans le dictionnaire, mais pas {longer} : on émet {index}.";
    step_lzw_last(known, index): "The message ends with {known} still pending: send {index}." | "Le message se termine avec {known} en attente : on émet {index}.";
    step_lzw_ahead(index, before, phrase): "Index {index} is the entry being made, so it is {before} followed by its own first symbol: {phrase}." | "L’indice {index} est l’entrée en cours de création : c’est donc {before} suivi de son propre premier symbole, {phrase}.";
    rule_lzw_decode: "Write the entry of each index. The phrase before it, with the first symbol of this one, is the next new entry." | "Écrivez l’entrée de chaque indice. La phrase précédente, suivie du premier symbole de celle-ci, est la nouvelle entrée.";
    key_reserved: "Reserved" | "Réservés";
    help_reserved: "How many indices are skipped between the alphabet and the first new entry." | "Le nombre d’indices sautés entre l’alphabet et la première nouvelle entrée.";
    data_reserved: "Indices reserved after the alphabet" | "Indices réservés après l’alphabet";
    convention_new_entries(first): "new entries start at {first}" | "les nouvelles entrées commencent à {first}";
    rival_reserved(count): "{count} reserved {count|index|indices} after the alphabet" | "{count} {count|indice réservé|indices réservés} après l’alphabet";
    rival_order_met: "symbols numbered as they first appear" | "des symboles numérotés dans leur ordre d’apparition";
    rival_all_bytes: "a dictionary that starts with all 256 bytes" | "un dictionnaire initial de 256 octets";
    define_dictionary: "Each new entry is the phrase just sent followed by the next symbol, and takes the next free index." | "Chaque nouvelle entrée est la phrase qui vient d’être envoyée, suivie du symbole suivant ; elle prend le premier indice libre.";
}
