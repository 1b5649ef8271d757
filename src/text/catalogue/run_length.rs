//! Run-length coding.

catalogue! {
    method_rle: "Run lengths" | "Codage par plages";
    about_rle: "Replace each run of one symbol by its length and the symbol." | "Remplacez chaque plage d’un même symbole par sa longueur et le symbole.";
    column_run: "run" | "plage";
    convention_runs: "tokens are (count, symbol)" | "couples (longueur, symbole)";
    impossible_run(position): "Token {position} is not a run: it needs a count of 1 or more, and a symbol." | "Le couple de rang {position} ne décrit pas une plage : il lui faut une longueur d’au moins 1 et un symbole.";
    rule_runs_decode: "Write each symbol as many times as its count says." | "Répétez chaque symbole autant de fois que l’indique la longueur de sa plage.";
    step_run(token, count, symbol): "{token} stands for {count} × {symbol}." | "{token} représente {count} fois {symbol}.";
}
