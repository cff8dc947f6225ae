//! Words that are written out in a sentence, and the articles before them: `ends with a 0`.

use super::BuilderParser;
use crate::engine::Word;
use crate::formats::language::assumptions::{AlphabetAssumption, AssumedReading};
use crate::formats::notation::set_phrases::{NOT_SYMBOLS, STOP_WORDS};
use crate::i18n::msg;

const ARTICLES: &[(&str, &str)] = &[("an", "an"), ("a", "a"), ("uma", "uma"), ("um", "um")];
/// The signs that may follow the last word of a condition.
const ENDINGS: &str = "},;)∧∨&";

impl BuilderParser<'_, '_> {
    /// Symbols with no space, power or variable among them. After `None` the caller must go back.
    pub fn plain_word(&mut self) -> Option<Word> {
        if self.parser.sees(STOP_WORDS) {
            return None;
        }
        self.parser.skip_spaces();
        let mut word = Word::new();
        while let Some(sign) = self.parser.sign_at(0)
            && !sign.is_whitespace()
            && !NOT_SYMBOLS.contains(sign)
        {
            if sign == 'ε' || self.word_name().is_some() {
                return None;
            }
            word.extend(self.parser.literal_word(true));
        }
        let has_power = matches!(self.parser.peek(), Some('^' | '*'));
        (!word.is_empty() && !has_power).then_some(word)
    }

    pub fn sees_end_of_condition(&self) -> bool {
        self.parser.peek().is_none_or(|sign| ENDINGS.contains(sign)) || self.parser.sees(STOP_WORDS)
    }

    /// Passes over an article that stands before one plain word, and gives it with that word's text.
    pub fn eat_article(&mut self) -> Option<(&'static str, String)> {
        let start = self.parser.checkpoint();
        if let Some(article) = self.parser.eat_from(ARTICLES)
            && self.parser.is_spaced()
            && !self.word_names.contains(article)
        {
            self.parser.skip_spaces();
            let after_article = self.parser.checkpoint();
            if let Some(word) = self.plain_word()
                && self.sees_end_of_condition()
            {
                let uses = word
                    .iter()
                    .map(|symbol| &self.parser.symbols[symbol.index()]);
                let text = uses.map(|symbol| symbol.name.as_str()).collect();
                self.parser.go_back(&after_article);
                return Some((article, text));
            }
        }
        self.parser.go_back(&start);
        None
    }

    /// As [`Self::eat_article`], where the article's letters could also begin the word. If they turn
    /// out to be symbols, the set is refused with both readings.
    pub fn skip_doubtful_article(&mut self) {
        let start = self.parser.checkpoint();
        let place = self.parser.place;
        let Some((letters, word)) = self.eat_article() else {
            return;
        };
        // The printer puts a space between a symbol and a quotation.
        if self.parser.peek() == Some('"') && self.parser.is_stated(letters) {
            return self.parser.go_back(&start);
        }
        let assumption = AlphabetAssumption::Article {
            letters,
            is_before_letters: word.contains(char::is_alphabetic),
        };
        let cause = msg!("set-article-or-symbol", article = letters, word = word);
        let refusal = self.parser.span_since(place).error(cause);
        self.parser.assumed.push(AssumedReading {
            assumption,
            refusal,
        });
    }
}
