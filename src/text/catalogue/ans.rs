//! Asymmetric numeral systems.

catalogue! {
    method_ans: "ANS" | "ANS";
    about_ans: "Asymmetric numeral systems hold a message in one whole number, which each symbol multiplies by about the inverse of its probability." | "Les systèmes de numération asymétriques codent un message par un seul entier, que chaque symbole multiplie à peu près par l’inverse de sa probabilité.";
    key_ans_decode: "State to decode" | "État à décoder";
    help_ans_decode: "The final state, a whole number. The length of the message is needed too." | "L’état final, un nombre entier. Il faut aussi donner la longueur du message.";
    convention_ans(total): "starts from state 0 · typed order · M = {total}" | "état initial 0 · ordre de saisie · M = {total}";
    limit_state_bits(max): "The state grows too large: the limit is {max} bits. Use a shorter message." | "L’état devient trop grand : la limite est de {max} bits. Prenez un message plus court.";
    ans_needs_length(key): "A state does not say how many symbols it holds. Give their number in {key}." | "Un état n’indique pas combien de symboles il contient. Donnez leur nombre dans {key}.";
    ans_counts_from_probabilities(total): "ANS works on counts. These are the smallest that give the probabilities; they add up to {total}." | "ANS travaille sur des effectifs. On prend les plus petits qui donnent ces probabilités ; leur somme vaut {total}.";
    ans_state_left(state): "Decoding stops at state {state}, not at 0: these symbols are only the end of a longer message." | "Le décodage s’arrête à l’état {state} et non à 0 : ces symboles ne sont que la fin d’un message plus long.";
    ans_unseen_start(count, symbol): "The message starts with {symbol}, {count} {count|time|times}, which leaves the state at 0. Only the length of the message tells of this start, and the sizes do not count that length, so the gain is overstated. Real coders start from a large state." | "Le message commence par {count} fois {symbol}, ce qui laisse l’état à 0. Seule la longueur du message révèle ce début, et les tailles ne la comptent pas : le gain est donc surestimé. Les vrais codeurs partent d’un grand état.";

    value_state: "final state" | "état final";
    define_state: "The final state is the number reached from 0 once every symbol is encoded." | "L’état final est le nombre obtenu à partir de 0 une fois tous les symboles codés.";
    ask_state: "Starting from 0, what is the state once the whole message is encoded?" | "En partant de 0, quel est l’état une fois tout le message codé ?";
    value_states: "successive states" | "états successifs";
    define_states: "A symbol of count $f$ takes the state $x = q·f + r$ to $q·M + c + r$, where $c$ is the sum of the counts before it." | "Un symbole d’effectif $f$ fait passer de l’état $x = q·f + r$ à $q·M + c + r$, où $c$ est la somme des effectifs qui le précèdent.";
    ask_states: "Starting from 0, what is the state after each symbol of the message?" | "En partant de 0, quel est l’état après chaque symbole du message ?";
    worked_last_state(state, count): "The last symbol has count {count}; $q$ and $r$ are the quotient and the remainder of the state {state} by that count." | "Le dernier symbole a pour effectif {count} ; $q$ et $r$ sont le quotient et le reste de la division de l’état {state} par cet effectif.";

    view_states: "States" | "États";
    view_remainders: "Remainders modulo M" | "Restes modulo M";
    column_new_state: "new state" | "nouvel état";
    column_remainders: "remainders" | "restes";
    from_first_to_last(first, last): "{first} to {last}" | "{first} à {last}";
    legend_ans: "$x = q·f + r$ becomes $q·M + c + r$." | "$x = q·f + r$ devient $q·M + c + r$.";
    legend_ans_decode: "$x = q·M + r$ becomes $q·f + r − c$." | "$x = q·M + r$ devient $q·f + r − c$.";
    rule_ans: "Divide the state by the count of the symbol: $x = q·f + r$. The new state is $q·M + c + r$, where $c$ is the sum of the counts before the symbol, and $M$ that of all the counts." | "Divisez l’état par l’effectif du symbole : $x = q·f + r$. Le nouvel état est $q·M + c + r$, où $c$ est la somme des effectifs qui précèdent le symbole et $M$ celle de tous les effectifs.";
    rule_ans_decode: "Divide the state by the sum of the counts: $x = q·M + r$. The symbol that owns the remainder $r$ was encoded last, and the state before it was $q·f + r − c$." | "Divisez l’état par la somme des effectifs : $x = q·M + r$. Le symbole auquel appartient le reste $r$ a été codé en dernier, et l’état précédent était $q·f + r − c$.";
    step_ans(symbol, division, state): "To encode {symbol}, divide the state by its count: {division}. The new state is {state}." | "Pour coder {symbol}, on divise l’état par son effectif : {division}. Le nouvel état est {state}.";
    step_ans_decode(division, symbol, state): "The remainder of {division} belongs to {symbol}. The state before it was {state}." | "Le reste de {division} appartient à {symbol}. L’état précédent était {state}.";
    move_ans(state, symbol): "The state is {state}. What does it become when {symbol} is encoded?" | "L’état vaut {state}. Que devient-il quand on code {symbol} ?";
    move_ans_decode(state): "The state is {state}. What does it become when its last symbol is taken out?" | "L’état vaut {state}. Que devient-il quand on en retire le dernier symbole ?";

    rival_backwards: "the message encoded from its last symbol to its first" | "le message codé du dernier symbole au premier";
    rival_order_found: "the symbols listed as they come out, from the last to the first" | "les symboles écrits dans l’ordre où ils sortent, du dernier au premier";
    slip_own_count_included: "The offset $c$ adds up the counts before the symbol, without its own." | "Le décalage $c$ est la somme des effectifs qui précèdent le symbole, sans le sien.";
}
