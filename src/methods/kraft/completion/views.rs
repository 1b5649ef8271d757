//! The panes of a code that is completed word by word: its table, its tree and its halvings of [0, 1).

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;

use super::Statement;
use crate::methods::shared::symbol_codes::pictures::KraftPicture;
use crate::problem::{Route, Working};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Code;
use crate::theory::completion::{is_blank, total_length};
use crate::view::tree::{Leaf, Tree};
use crate::view::{BLANK, Block, Focus};

/// A larger code is completed in no steps, since each would redraw it.
const MOST_REPLAYED_DIGITS: usize = 20_000;
/// Digits of a word quoted in a sentence.
const LONGEST_QUOTED: usize = 24;

pub struct Completed {
    statement: Arc<Statement>,
    /// The completion or, if there is none, the fixed words.
    code: Code,
    /// Why there is none.
    obstacle: Option<Text>,
    /// The symbol that each step gives a word to.
    order: Vec<usize>,
    tree: OnceLock<Tree>,
    kraft: OnceLock<KraftPicture>,
}

impl Completed {
    pub fn new(statement: Arc<Statement>, completion: Option<Vec<String>>, obstacle: Option<Text>) -> Completed {
        let fixed = statement.fixed();
        let words = completion.unwrap_or_else(|| fixed.words.clone());
        let is_replayed = total_length(&words) <= MOST_REPLAYED_DIGITS;
        let mut order =
            (0..words.len()).filter(|&symbol| is_replayed && words[symbol] != fixed.words[symbol]).collect_vec();
        let pattern = |symbol: usize| statement.partial.patterns.get(symbol);
        order.sort_by_key(|&symbol| {
            (pattern(symbol).is_none(), pattern(symbol).is_none_or(|pattern| is_blank(pattern)), words[symbol].len())
        });
        let code = Code { words, ..fixed };
        Completed { statement, code, obstacle, order, tree: OnceLock::new(), kraft: OnceLock::new() }
    }

    /// The words that are placed after some steps; the others are empty.
    fn after(&self, done: usize) -> Cow<'_, Code> {
        let mut code = Cow::Borrowed(&self.code);
        self.order.iter().skip(done).for_each(|&symbol| code.to_mut().words[symbol].clear());
        code
    }

    fn is_given(&self, symbol: usize) -> bool {
        self.statement.partial.patterns.get(symbol) == Some(&self.code.words[symbol])
    }

    fn table(&self, focus: Focus) -> Block<'_> {
        let (headers, code) =
            (vec![formula!("x"), msg::column_given(), formula!("l"), msg::column_word()], self.after(focus.step));
        Block::table(headers, self.items(), focus.selected, move |row| {
            let (pattern, word) = (self.statement.partial.patterns.get(row), &code.words[row]);
            let length = pattern.or(Some(word).filter(|word| !word.is_empty())).map(String::len);
            vec![
                Text::symbol(&self.statement.symbols[row]),
                pattern.map_or(Text::EMPTY, Text::digits),
                length.map_or(Text::EMPTY, Text::from),
                Text::digits(word).toned(if self.is_given(row) { Tone::Word } else { Tone::Kept }),
            ]
        })
    }

    /// The name of a symbol in a picture, starred if its word was not given whole.
    fn label(&self, symbol: usize) -> Text {
        let name = Text::symbol(&self.statement.symbols[symbol]);
        if self.is_given(symbol) { name } else { formula!("{}*", name).toned(Tone::Kept) }
    }

    fn tree_of(&self, code: &Code) -> Tree {
        let placed = code.words.iter().enumerate().filter(|(_, word)| !word.is_empty());
        let leaves = placed.map(|(symbol, word)| Leaf { word, label: self.label(symbol), items: symbol..symbol + 1 });
        Tree::of_words(code.radix, leaves.collect())
    }

    fn tree(&self, focus: Focus) -> Vec<Block<'_>> {
        let tree = match self.after(focus.step) {
            Cow::Borrowed(code) => Cow::Borrowed(self.tree.get_or_init(|| self.tree_of(code))),
            Cow::Owned(code) => Cow::Owned(self.tree_of(&code)),
        };
        let lit = focus.selected.and_then(|item| tree.node_of(item));
        let legend = (focus.step > 0 && self.steps() > 0).then(|| Block::Line(msg::star_legend().toned(Tone::Dim)));
        [Block::Tree(tree, lit)].into_iter().chain(legend).collect()
    }

    fn kraft(&self, focus: Focus) -> Vec<Block<'_>> {
        let picture_of = |code: &Code| KraftPicture::of_code(&self.statement.symbols, code);
        let picture = match self.after(focus.step) {
            Cow::Borrowed(code) => Cow::Borrowed(self.kraft.get_or_init(|| picture_of(code))),
            Cow::Owned(code) => Cow::Owned(picture_of(&code)),
        };
        let caption = match self.obstacle {
            None if focus.step >= self.steps() => msg::caption_completed(),
            _ => msg::caption_placed(),
        };
        [Block::Line(caption.toned(Tone::Dim))]
            .into_iter()
            .chain(KraftPicture::blocks(picture, focus.selected))
            .collect()
    }
}

impl Working for Completed {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_code_table(), msg::view_tree(), msg::view_kraft()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.table(focus), BLANK, Block::Results],
            1 => self.tree(focus),
            _ => self.kraft(focus),
        }
    }

    fn steps(&self) -> usize {
        self.order.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(symbol) = self.item_at(done) else {
            return self.obstacle.clone().map_or_else(msg::start_completion, msg::no_completion);
        };
        let name = Text::symbol(&self.statement.symbols[symbol]);
        let word = Text::some_digits(&self.code.words[symbol], LONGEST_QUOTED);
        match self.statement.partial.patterns.get(symbol) {
            None => msg::step_further_word(name, word),
            Some(pattern) if is_blank(pattern) => msg::step_word_of_length(name, word, pattern.len()),
            Some(pattern) => msg::step_open_digits(name, word, Text::some_digits(pattern, LONGEST_QUOTED)),
        }
    }

    fn route(&self) -> Route {
        Route::GivenWords
    }

    fn items(&self) -> usize {
        self.code.words.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        self.order.get(done.checked_sub(1)?).copied()
    }
}
