//! Writing to a file, and for a spreadsheet.

catalogue! {
    export_page: "the worked solution, to read or print" | "la solution rédigée, à lire ou imprimer";
    export_for_spreadsheet: "the main table, for a spreadsheet" | "le tableau principal, pour un tableur";
}
