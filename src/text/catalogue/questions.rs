//! The question that asks for each value, when no author has worded one.

catalogue! {
    ask_value(value): "What is the value of “{value}”?" | "Que vaut « {value} » ?";
    ask_proof: "Prove the result of the statement." | "Démontrez le résultat de l’énoncé.";
    ask_word_of(symbol): "What is the codeword of {symbol}?" | "Quel est le mot de code de {symbol} ?";
    ask_length_of(symbol): "How long is the codeword of {symbol}?" | "Quelle est la longueur du mot de code de {symbol} ?";
    ask_information_of(symbol): "How many bits of information does the symbol {symbol} carry?" | "Combien de bits d’information le symbole {symbol} apporte-t-il ?";
    ask_stationary_of(symbol): "What is the stationary probability of the state {symbol}?" | "Quelle est la probabilité stationnaire de l’état {symbol} ?";
    ask_index_of(entry): "Which index does the entry {entry} get in the dictionary?" | "Quel indice l’entrée {entry} reçoit-elle dans le dictionnaire ?";
    ask_equivalent_word_of(symbol): "Give a word for {symbol} in a prefix code that has the same word lengths." | "Donnez un mot pour {symbol} dans un code préfixe ayant les mêmes longueurs de mots.";

    ask_huffman_code: "Build a Huffman code for this source." | "Construisez un code de Huffman pour cette source.";
    ask_fano_code: "Build a Fano code for this source." | "Construisez un code de Fano pour cette source.";
    ask_shannon_code: "Build the Shannon code of this source." | "Construisez le code de Shannon de cette source.";
    ask_sfe_code: "Build the Shannon-Fano-Elias code of this source." | "Construisez le code de Shannon-Fano-Elias de cette source.";
    ask_truncated_code: "Build the truncated binary code of this source." | "Construisez le code binaire tronqué de cette source.";
    ask_fixed_code: "Build the shortest fixed-length code for this source." | "Construisez le plus court code de longueur fixe pour cette source.";
    ask_kraft_code: "Build a prefix code with these lengths, or answer “none” if there is no such code." | "Construisez un code préfixe ayant ces longueurs, ou répondez « aucun » s’il n’en existe pas.";
    ask_tunstall_code: "Build a Tunstall code for this source." | "Construisez un code de Tunstall pour cette source.";
    ask_lengths: "How long is the codeword of each symbol?" | "Quelle est la longueur du mot de code de chaque symbole ?";
    ask_entropy: "What is the entropy $H$ of the source, in bits per symbol?" | "Quelle est l’entropie $H$ de la source, en bits par symbole ?";
    ask_mean_length: "What is the mean length $L$ of the codewords?" | "Quelle est la longueur moyenne $L$ des mots de code ?";
    ask_mean_length_by(method): "What mean length does the method “{method}” give on this source?" | "Quelle longueur moyenne la méthode « {method} » donne-t-elle sur cette source ?";
    ask_rate: "What is the rate $R$, the mean number of code digits per source symbol?" | "Quel est le débit $R$, c’est-à-dire le nombre moyen de chiffres du code par symbole de la source ?";
    ask_efficiency: "What is the efficiency $η$ of the code?" | "Quelle est l’efficacité $η$ du code ?";
    ask_redundancy: "What is the redundancy $γ$ of the code?" | "Quelle est la redondance $γ$ du code ?";
    ask_variance: "What is the variance of the word lengths?" | "Quelle est la variance de la longueur des mots ?";
    ask_kraft_sum: "What is the Kraft sum $K$?" | "Que vaut la somme de Kraft $K$ ?";
    ask_gain: "On average, how many digits per word does this code save over the shortest fixed-length code?" | "Combien de chiffres par mot ce code fait-il gagner, en moyenne, par rapport au plus court code de longueur fixe ?";
    ask_gain_ratio: "What is the relative gain $G$ over the shortest fixed-length code?" | "Quel est le gain relatif $G$ par rapport au plus court code de longueur fixe ?";
    ask_dummies: "How many dummy leaves must be added before the first merge?" | "Combien de feuilles fictives faut-il ajouter avant la première fusion ?";

    ask_encoded: "Encode the message, and give the digits that are sent." | "Codez le message et donnez la suite de chiffres envoyée.";
    ask_encoded_numbers: "Encode these numbers, and give their words end to end." | "Codez ces entiers et donnez leurs mots mis bout à bout.";
    ask_encoded_length: "How many digits long is the encoded message?" | "Combien de chiffres le message codé compte-t-il ?";
    ask_encoded_bits: "How many bits does the encoded message take?" | "Combien de bits le message codé occupe-t-il ?";
    ask_original_length: "How many bits does the message take before it is encoded?" | "Combien de bits le message occupe-t-il avant codage ?";
    ask_decoded: "Decode what was received. What is the message?" | "Décodez ce qui a été reçu. Quel est le message ?";
    ask_decoded_numbers: "Which numbers do the received bits stand for?" | "Quels entiers les bits reçus représentent-ils ?";
    ask_indices: "Encode the message. Which indices are sent?" | "Codez le message. Quels sont les indices envoyés ?";
    ask_dictionary: "Which entries are added to the dictionary, and at which indices?" | "Quelles entrées sont ajoutées au dictionnaire, et à quels indices ?";
    ask_runs: "Encode the message as pairs (count, symbol)." | "Codez le message sous forme de couples (nombre, symbole).";
    ask_pairs: "Encode the message as pairs (index, symbol)." | "Codez le message sous forme de couples (indice, symbole).";
    ask_triples: "Encode the message as triples (distance, length, symbol)." | "Codez le message sous forme de triplets (distance, longueur, symbole).";
    ask_phrases: "How many phrases does the dictionary hold?" | "Combien de phrases le dictionnaire contient-il ?";
    ask_mean_phrase_length: "What is the mean length of a phrase, in source symbols?" | "Quelle est la longueur moyenne d’une phrase, en symboles de la source ?";

    ask_fixed_length: "Is this a fixed-length code?" | "Ce code est-il de longueur fixe ?";
    ask_non_singular: "Is this code non-singular?" | "Ce code est-il régulier (non singulier) ?";
    ask_prefix: "Is this a prefix code?" | "Ce code est-il préfixe ?";
    ask_uniquely_decodable: "Is this code uniquely decodable?" | "Ce code est-il uniquement déchiffrable ?";
    ask_complete: "Is this code complete?" | "Ce code est-il complet ?";
    ask_complete_lengths: "Would a code with these lengths be complete?" | "Un code ayant ces longueurs serait-il complet ?";
    ask_optimal: "Is this code optimal for this source?" | "Ce code est-il optimal pour cette source ?";
    ask_witness: "Give a string of digits that can be read in two ways, or answer “none” if there is no such string." | "Donnez une suite de chiffres qui se lit de deux façons, ou répondez « aucune » s’il n’en existe pas.";
    ask_equivalent_code: "Build a prefix code with the same word lengths, or answer “none” if there is no such code." | "Construisez un code préfixe ayant les mêmes longueurs de mots, ou répondez « aucun » s’il n’en existe pas.";
    ask_parses: "What are all the ways of reading the received digits?" | "Quelles sont toutes les lectures possibles de la suite reçue ?";
    ask_exists: "Is there a prefix code with these lengths?" | "Existe-t-il un code préfixe ayant ces longueurs ?";
    ask_spare(length): "How many more words of length {length} can a prefix code with these lengths take?" | "Combien de mots de longueur {length} peut-on encore ajouter à un code préfixe ayant ces longueurs ?";

    ask_information: "How many bits of information does each symbol carry?" | "Combien de bits d’information chaque symbole apporte-t-il ?";
    ask_max_entropy: "What is the largest entropy that a source with this many symbols can have, in bits?" | "Quelle est, en bits, l’entropie maximale d’une source ayant ce nombre de symboles ?";
    ask_source_redundancy: "What is the redundancy of the source?" | "Quelle est la redondance de la source ?";
    ask_group_entropy: "What is the entropy of the choice of a group, in bits?" | "Quelle est, en bits, l’entropie du choix d’un groupe ?";
    ask_within_entropy: "What is the mean entropy of the choice of a symbol inside its group, in bits?" | "Quelle est, en bits, l’entropie moyenne du choix d’un symbole dans son groupe ?";
    ask_entropy_of(name): "What is the entropy {name}, in bits?" | "Que vaut l’entropie {name}, en bits ?";
    ask_joint_entropy: "What is the joint entropy $H(X,Y)$, in bits?" | "Que vaut l’entropie conjointe $H(X,Y)$, en bits ?";
    ask_conditional_entropy(name): "What is the conditional entropy {name}, in bits?" | "Que vaut l’entropie conditionnelle {name}, en bits ?";
    ask_mutual_information: "What is the mutual information $I(X;Y)$, in bits?" | "Que vaut l’information mutuelle $I(X;Y)$, en bits ?";
    ask_independent: "Are $X$ and $Y$ independent?" | "Les variables $X$ et $Y$ sont-elles indépendantes ?";
    ask_divergence(name): "What is the divergence {name}, in bits?" | "Que vaut la divergence {name}, en bits ?";
    ask_cross_entropy: "What is the cross entropy of $p$ relative to $q$, in bits?" | "Que vaut l’entropie croisée de $p$ par rapport à $q$, en bits ?";
    ask_stationary: "What is the stationary distribution $π$ of this chain?" | "Quelle est la loi stationnaire $π$ de cette chaîne ?";
    ask_entropy_rate: "What is the entropy rate of this source, in bits per symbol?" | "Quel est le taux d’entropie de cette source, en bits par symbole ?";
    ask_stationary_entropy: "What is the entropy $H(π)$ of the stationary distribution, in bits?" | "Que vaut l’entropie $H(π)$ de la loi stationnaire, en bits ?";

    ask_expanded: "Which number has this expansion?" | "Quel nombre admet ce développement ?";
    ask_expansion(radix): "What is the expansion of this number in radix {radix}?" | "Quel est le développement de ce nombre en base {radix} ?";
    ask_preperiod(radix): "In radix {radix}, which digits of the expansion come before its period?" | "En base {radix}, quels chiffres du développement précèdent sa période ?";
    ask_period(radix): "In radix {radix}, what is the period of the expansion?" | "En base {radix}, quelle est la période du développement ?";
    ask_period_complete: "Does the expansion end or repeat soon enough to be written out whole?" | "Le développement s’arrête-t-il ou se répète-t-il assez tôt pour être écrit en entier ?";
    ask_digits(count, radix): "In radix {radix}, what {count|is|are} the first {count} {count|digit|digits} after the point?" | "En base {radix}, donnez le début du développement, avec {count} {count|chiffre|chiffres} après la virgule.";

    ask_final_interval: "Which interval stands for the message?" | "Quel intervalle représente le message ?";
    ask_low: "What is the lower end of the interval of the message?" | "Quelle est la borne inférieure de l’intervalle du message ?";
    ask_high: "What is the upper end of the interval of the message?" | "Quelle est la borne supérieure de l’intervalle du message ?";
    ask_width: "How wide is the interval of the message?" | "Quelle est la largeur de l’intervalle du message ?";
    ask_midpoint: "What is the midpoint of the interval of the message?" | "Quel est le milieu de l’intervalle du message ?";
    ask_tag: "Give a number that stands for the message." | "Donnez un nombre qui représente le message.";
    ask_codeword: "What is the binary codeword of the message, taken from the midpoint of its interval?" | "Quel est le mot de code binaire du message, tiré du milieu de son intervalle ?";
    ask_codeword_length: "How many bits does the codeword of the message have?" | "Combien de bits le mot de code du message compte-t-il ?";
    ask_shortest: "Give a shortest binary word whose dyadic interval lies inside the interval of the message." | "Donnez un mot binaire, le plus court possible, dont l’intervalle dyadique est inclus dans celui du message.";

    ask_typical_size: "How many sequences does the typical set $A$ hold?" | "Combien de suites l’ensemble typique $A$ contient-il ?";
    ask_typical_probability: "What is the probability $P(A)$ of the typical set?" | "Quelle est la probabilité $P(A)$ de l’ensemble typique ?";
    ask_probability_against: "What is the probability $Q(A)$ of the typical set under $q$?" | "Quelle est la probabilité $Q(A)$ de l’ensemble typique sous la loi $q$ ?";
    ask_lower_bound(name): "Knowing $P(A)$, which lower bound does the definition of the typical set give for {name}?" | "Connaissant $P(A)$, quel minorant de {name} la définition de l’ensemble typique donne-t-elle ?";
    ask_upper_bound(name): "Which upper bound does the definition of the typical set give for {name}?" | "Quel majorant de {name} la définition de l’ensemble typique donne-t-elle ?";
    ask_fewest: "What is $s(k,ε)$, the least number of sequences that must have a codeword?" | "Que vaut $s(k,ε)$, le plus petit nombre de suites qui doivent recevoir un mot de code ?";
    ask_bits: "What is $n(k,ε)$, the number of bits that each codeword needs?" | "Que vaut $n(k,ε)$, le nombre de bits nécessaire à chaque mot de code ?";
    ask_kept_probability: "Under $p$, what is the total probability of the sequences that are kept?" | "Quelle est, sous la loi $p$, la probabilité totale des suites retenues ?";
    ask_beta_lower: "Which lower bound on the error $β$ do you get if only a part of the last sequence is kept?" | "Quel minorant de l’erreur $β$ obtient-on en ne retenant qu’une fraction de la dernière suite ?";
    ask_beta_upper: "Which upper bound on the error $β$ do you get by keeping whole sequences?" | "Quel majorant de l’erreur $β$ obtient-on en retenant des suites entières ?";
    ask_exponent_lower: "Which lower bound on the error exponent follows from the bounds on $β$?" | "Quel minorant de l’exposant d’erreur déduit-on de l’encadrement de $β$ ?";
    ask_exponent_upper: "Which upper bound on the error exponent follows from the bounds on $β$?" | "Quel majorant de l’exposant d’erreur déduit-on de l’encadrement de $β$ ?";
}
