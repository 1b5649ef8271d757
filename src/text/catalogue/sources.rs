//! Sources that are not lists of probabilities: named laws, samples and files.

catalogue! {
    usage_uniform: "Write uniform(n) on its own, where n is the number of equally likely symbols." | "Écrivez uniforme(n) sans rien d’autre, où n est le nombre de symboles équiprobables.";
    usage_bernoulli: "Write bernoulli(p) on its own, where p is the probability of a 1." | "Écrivez bernoulli(p) sans rien d’autre, où p est la probabilité d’obtenir 1.";
    usage_binomial: "Write binomial(n, p) on its own, for n trials that each succeed with probability p." | "Écrivez binomiale(n ; p) sans rien d’autre, pour n épreuves qui réussissent chacune avec probabilité p.";
    usage_geometric: "Write geometric(p) on its own, where p is the probability that a trial succeeds." | "Écrivez géométrique(p) sans rien d’autre, où p est la probabilité qu’une épreuve réussisse.";
    law_probability(text): "{text} is not a probability: it must lie between 0 and 1." | "{text} n’est pas une probabilité : il faut un nombre compris entre 0 et 1.";
    limit_trials(max): "Too many trials: the limit is {max}." | "Trop d’épreuves : la limite est de {max}.";
    geometric_elsewhere: "A geometric law has infinitely many symbols, so only the method {@entropy|Entropy} takes it. Here, type its first probabilities, then ? for all the rest." | "Une loi géométrique a une infinité de symboles : seule la méthode {@entropy|Entropie} l’accepte. Ici, tapez ses premières probabilités, puis ? pour tout le reste.";
    geometric_never_ends: "With p = 0, a success never comes. Take a positive probability." | "Avec p = 0, le succès n’arrive jamais. Prenez une probabilité strictement positive.";
    read_bernoulli(p): "Bernoulli law: the first symbol is a failure (0), and the second a success (1), of probability {p}." | "Loi de Bernoulli : le premier symbole est l’échec (0) et le second le succès (1), de probabilité {p}.";
    read_binomial(n, p): "Binomial law: the symbols count the successes in {n} trials, each of which succeeds with probability {p}." | "Loi binomiale : les symboles comptent les succès en {n} épreuves, dont chacune réussit avec probabilité {p}.";
}
