//! The tables that build a tree, and a message that goes through it.

catalogue! {
    view_reduction: "Reduction" | "Réductions";
    view_splits: "Splits" | "Coupes";
    column_weight: "{#p(x)|weight}" | "{#p(x)|poids}";
    reduction_legend: "Each column is the list after one more merge. The bracket joins the nodes to merge, and * marks their sum in the next column." | "Chaque colonne donne la liste après une fusion de plus. L’accolade réunit les nœuds à fusionner, et * marque leur somme dans la colonne suivante.";
    reduction_digits: "A word is read from the last merge back to the first." | "Un mot se lit en remontant de la dernière fusion à la première.";
    splits_digits: "A word is read along its row." | "Un mot se lit le long de sa ligne.";
    splits_legend: "Each line cuts a group in two: its upper part gets 0 and its lower part 1." | "Chaque trait coupe un groupe en deux : la partie du haut reçoit 0, celle du bas 1.";
    cut_sides(number, above, below): "({number}) {above} against {below}" | "({number}) {above} contre {below}";
    walk_message: "Message" | "Message";
    walk_encoded: "Encoded" | "Codé";
    walk_received: "Received" | "Reçu";
    walk_decoded: "Decoded" | "Décodé";
    walk_hint: "Press → to follow the message through the tree." | "Appuyez sur → pour suivre le message dans l’arbre.";
    walk_position(step, steps): "message: step {step} of {steps}" | "message : étape {step} sur {steps}";
    walk_encode(symbol, word): "The path from the root to {symbol} spells {word}, so {symbol} is encoded as {word}." | "Le chemin de la racine à {symbol} donne {word} : on code donc {symbol} par {word}.";
    walk_fork(digit, path): "Read {digit} and follow that branch. {path} is not a codeword yet, so read on." | "On lit {digit} et on suit cette branche. {path} n’est pas encore un mot du code : on continue.";
    walk_leaf(digit, symbol, word): "Read {digit} and reach a leaf: {word} is the word of {symbol}. Write {symbol} and go back to the root." | "On lit {digit} et on atteint une feuille : {word} est le mot de {symbol}. On écrit {symbol} et on repart de la racine.";
    walk_last_leaf(digit, symbol, word): "Read {digit} and reach a leaf: {word} is the word of {symbol}. No digit is left, so the message is decoded." | "On lit {digit} et on atteint une feuille : {word} est le mot de {symbol}. Il ne reste aucun chiffre : le message est décodé.";
    tree_too_large: "This tree is too large to draw." | "Cet arbre est trop grand pour être dessiné.";
}
