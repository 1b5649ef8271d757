//! Lists as students write them: no form of a right one is wrong, and no form of a wrong one is correct.

use proptest::prelude::*;

use super::*;
use crate::problem::values::Value;
use crate::testing::seeded;

/// The items of a list, each as its fields: a symbol, an index, a token, or an entry and its index.
fn fields_of(value: &Value) -> Vec<Vec<String>> {
    let text = |value: &Value| english(&value.text(usize::MAX));
    match value {
        Value::Symbols(message) => message.chars().map(|symbol| vec![symbol.into()]).collect(),
        Value::Map(entries) => entries.iter().map(|(name, entry)| vec![name.to_string(), text(entry)]).collect(),
        list => list.items().into_iter().map(|item| item.items().into_iter().map(text).collect()).collect(),
    }
}

/// Changes one field so that no convention makes the list right.
fn spoil(field: &mut String) {
    *field = match field.parse::<usize>() {
        Ok(number) => (number + 20).to_string(),
        Err(_) if field.ends_with('a') => format!("{}b", &field[..field.len() - 1]),
        Err(_) => field.chars().dropping_back(1).chain(['a']).collect(),
    };
}

const LISTS: [(&str, &str); 5] =
    [("lzw", "indices"), ("lzw", "dictionary"), ("lz78", "tokens"), ("lz77", "tokens"), ("lzw", "decoded")];
const ITEMS: [[&str; 3]; 5] = [["(", ",", ")"], ["<", ", ", ">"], ["(", " ; ", ")"], ["[", ",", "]"], ["", "\t", ""]];
const BETWEEN: [&str; 7] = [" ", ", ", " ; ", "\n", " | ", " puis ", " and "];
const BEFORE: [&str; 6] = ["", "", "Réponse : ", "T = ", "The answer is ", "On obtient "];
const AFTER: [&str; 6] =
    ["", "", ".", " (voir le tableau)", " because the rule says so", ", car on lit de gauche à droite"];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_layout_turns_a_verdict(
        message in "ab[abc]{3,12}",
        (method, name) in prop::sample::select(&LISTS[..]),
        [open, inside, close] in prop::sample::select(&ITEMS[..]),
        between in prop::sample::select(&BETWEEN[..]),
        before in prop::sample::select(&BEFORE[..]),
        after in prop::sample::select(&AFTER[..]),
        fault in prop::option::of(any::<prop::sample::Index>()),
    ) {
        let marker = marker(method, &[("message", &message)], &[name]);
        let mut items = fields_of(marker.asked(0).unwrap().value);
        if let Some(fault) = fault {
            let mut fields = items.iter_mut().flatten().collect_vec();
            let place = fault.index(fields.len());
            spoil(fields[place]);
        }
        let item = |fields: &Vec<String>| match &fields[..] {
            [alone] => alone.clone(),
            _ => format!("{open}{}{close}", fields.join(inside)),
        };
        let text = format!("{before}{}{after}", items.iter().map(item).join(between));
        let verdict = verdict(&marker, 0, &text);
        let fair: &[Verdict] = match (fault, open) {
            (Some(_), _) => &[Wrong, Unreadable],
            (None, "") => &[Correct, Unreadable],
            (None, _) => &[Correct],
        };
        prop_assert!(fair.contains(&verdict), "{method} {message} {name} = {text:?}: {verdict:?}");
    }
}
