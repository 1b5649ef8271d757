//! Markov sources.

catalogue! {
    define_state_coding: "Each state codes the next with its own binary Huffman code, of mean length $L(x)$. Then $L = Σ π(x)·L(x)$. A move that is certain takes no bit." | "Chaque état code le suivant avec son propre code de Huffman binaire, de longueur moyenne $L(x)$. On a alors $L = Σ π(x)·L(x)$. Une transition certaine ne coûte aucun bit.";
    ask_state_coding: "What is the mean length per symbol, with one binary Huffman code for each state?" | "Quelle est la longueur moyenne par symbole, avec un code de Huffman binaire pour chaque état ?";
    method_markov: "Markov source" | "Source de Markov";
    about_markov: "Find the stationary distribution $π$, which satisfies $π·P = π$. The entropy rate is the mean of the entropies of the rows, weighted by $π$." | "Cherchez la loi stationnaire $π$, qui vérifie $π·P = π$. Le taux d’entropie est la moyenne des entropies des lignes, pondérée par $π$.";
    several_stationary: "This chain has several stationary distributions: some groups of states never reach one another. Study each group alone." | "Cette chaîne a plusieurs lois stationnaires : certains groupes d’états ne communiquent pas. Étudiez chaque groupe à part.";
    value_stationary: "stationary distribution" | "loi stationnaire";
    value_entropy_rate: "entropy rate" | "taux d’entropie";
    value_stationary_entropy: "entropy without memory" | "entropie sans mémoire";
    view_balance: "Balance" | "Équilibre";
    in_the_long_run: "Share of the time, in the long run:" | "Part du temps, à long terme :";
    convention_from_row: "each row is the distribution of the next symbol" | "chaque ligne donne la loi du symbole suivant";
    step_stationary(shares): "The stationary distribution is unchanged by a transition. Solving $π·P = π$ gives $π$: {shares}." | "La loi stationnaire est invariante par une transition. En résolvant $π·P = π$, on trouve $π$ : {shares}.";
    step_state(state, bits, share): "After {state}, the entropy of the next symbol is $H {bits}$; it is weighted by {share}." | "Après {state}, l’entropie du symbole suivant est $H {bits}$ ; on la pondère par {share}.";
    slip_no_memory: "This is the entropy of $π$, which ignores the memory. Weight the entropy of each row by $π$." | "C’est l’entropie de $π$, qui ne tient pas compte de la mémoire de la source. Pondérez par $π$ l’entropie de chaque ligne.";
    define_stationary: "The stationary distribution solves $π·P = π$ with $Σ π = 1$." | "La loi stationnaire vérifie $π·P = π$ et $Σ π = 1$.";
    define_entropy_rate: "The entropy rate is $H = Σ π(x)·H(Y|x)$, where $H(Y|x)$ is the entropy of the row of $x$." | "Le taux d’entropie est $H = Σ π(x)·H(Y|x)$, où $H(Y|x)$ est l’entropie de la ligne de $x$.";
    define_stationary_entropy: "The entropy of the stationary distribution is $H(π) = −Σ π·log₂π$." | "L’entropie de la loi stationnaire est $H(π) = −Σ π·log₂π$.";
    key_start: "Start" | "Départ";
    help_start: "The present state, or its distribution. Without it, the chain starts from its stationary distribution." | "L’état présent, ou sa loi. Par défaut, la chaîne part de sa loi stationnaire.";
    key_transition_count: "Steps" | "Nombre de pas";
    help_transition_count: "After how many transitions the distribution of the state is wanted." | "Le nombre de transitions au bout duquel on cherche la loi de l’état.";
    help_path: "The states that come after the start, to get their probability." | "Les états qui suivent le départ, pour obtenir leur probabilité.";
    value_state_entropy: "entropy after each state" | "entropie après chaque état";
    value_distribution: "distribution after the steps" | "loi après les pas";
    value_path_probability: "probability of the message" | "probabilité du message";
    define_state_entropy: "The entropy after a state is that of its row of transitions." | "L’entropie après un état est celle de sa ligne de transitions.";
    define_distribution: "After $n$ steps the distribution is $μ·P^n$, where $μ$ is that of the start, written as a row." | "Après $n$ pas, la loi est $μ·P^n$, où $μ$ est la loi de départ, écrite en ligne.";
    define_path_probability: "The probability of a message is that of its first symbol, times that of each later transition." | "La probabilité d’un message est celle de son premier symbole, multipliée par celle de chacune des transitions suivantes.";
    view_forecast: "Step by step" | "Pas à pas";
    convention_stationary_start: "the start follows the stationary distribution" | "le départ suit la loi stationnaire";
    convention_one_step: "one step is made" | "on fait un seul pas";
    convention_path: "the message begins one step after the start" | "le message commence un pas après le départ";
    no_long_run: "This chain has several stationary distributions, so its entropy rate is not given." | "Cette chaîne a plusieurs lois stationnaires : son taux d’entropie n’est donc pas donné.";
    step_row_entropy(state, bits): "After {state}, the entropy of the next symbol is $H {bits}$." | "Après {state}, l’entropie du symbole suivant est $H {bits}$.";
    step_next_law(steps, shares): "Each step multiplies the distribution by $P$. After {steps} {steps|step|steps}, it is: {shares}." | "Chaque pas multiplie la loi par $P$. Après {steps} {steps|pas|pas}, elle vaut : {shares}.";
    worked_first_of_path: "Here $p(x₁)$ is the probability of the first symbol, one step after the start." | "Ici, $p(x₁)$ est la probabilité du premier symbole, un pas après le départ.";
    slip_step_short: "This is the distribution one step earlier. The start is step 0." | "C’est la loi obtenue un pas plus tôt. Le départ est le pas 0.";
    slip_step_over: "This is the distribution one step later. The start is step 0." | "C’est la loi obtenue un pas plus tard. Le départ est le pas 0.";
    rival_start_in_message: "the start taken as the first symbol of the message" | "le départ pris comme premier symbole du message";
    not_a_start(text, states): "{text} is neither a state nor a distribution. The states are: {states}." | "{text} n’est ni un état ni une loi. Les états sont : {states}.";
}
