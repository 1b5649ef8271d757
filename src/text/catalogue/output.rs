//! Writing to a file, and for a spreadsheet.

catalogue! {
    help_output: "Write to this file, in the format of its extension" | "Écrire dans ce fichier, au format qu’indique son extension";
    help_force: "Let --output replace a file" | "Autoriser --output à remplacer un fichier";
    help_spreadsheet: "Write a CSV that a spreadsheet opens directly (with --lang fr, a French one)" | "Écrire un CSV qu’un tableur français ouvre directement";
    output_exists(path): "{path} already exists. Add --force to replace it." | "{path} existe déjà. Ajoutez --force pour le remplacer.";
    no_such_folder(path): "The folder {path} does not exist." | "Le dossier {path} n’existe pas.";
    extension_not_written(extension): "kraftbench does not write .{extension} files. Choose .html for a page to read or to print as a PDF, .csv for a spreadsheet, or .svg for a picture." | "kraftbench n’écrit pas de fichier .{extension}. Choisissez .html pour une page à lire ou à imprimer en PDF, .csv pour un tableur, ou .svg pour une figure.";
    output_needs_command: "--output goes with a command that prints, such as solve or sheet. In the workbench, press x to export." | "--output accompagne une commande qui écrit un résultat, comme solve ou sheet. Dans l’atelier, appuyez sur x pour exporter.";
    spreadsheet_needs_csv(format): "--spreadsheet is a form of CSV, and cannot be written as {format}." | "--spreadsheet est une forme de CSV, et ne peut pas s’écrire en {format}.";
    export_page: "the worked solution, to read or print" | "la solution rédigée, à lire ou imprimer";
    export_for_spreadsheet: "the main table, for a spreadsheet" | "le tableau principal, pour un tableur";
}
