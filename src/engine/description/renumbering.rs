//! Renumbers the symbols of a description, so that two descriptions can read the same words.

use std::borrow::Cow;

use super::Description;
use crate::engine::grammar::GrammarSymbol;
use crate::engine::pushdown::multi_stack::InputRead;
use crate::engine::{Alphabet, Symbol};

impl Description {
    /// The same description, reading words that are numbered by `alphabet`.
    ///
    /// Symbols of its own that `alphabet` lacks are numbered after it. Move ids do not change.
    pub fn over(&self, alphabet: &Alphabet) -> Cow<'_, Self> {
        if self.alphabet().iter().eq(alphabet.iter()) {
            return Cow::Borrowed(self);
        }
        Cow::Owned(self.clone().into_over(alphabet))
    }

    /// As [`Self::over`], with no copy.
    pub fn into_over(mut self, alphabet: &Alphabet) -> Self {
        if self.alphabet().iter().eq(alphabet.iter()) {
            return self;
        }
        let mut wider = alphabet.clone();
        let renumbered: Vec<Symbol> = self.alphabet().iter().map(|name| wider.add(name)).collect();
        let renumber = |symbol: &mut Symbol| *symbol = renumbered[symbol.index()];
        match &mut self {
            Self::Finite(automaton) => {
                for symbol in automaton.control.labels_mut().flatten() {
                    renumber(symbol);
                }
                automaton.alphabet = wider;
            }
            Self::Regex(regex) => {
                for symbol in regex.symbols_mut() {
                    renumber(symbol);
                }
                regex.alphabet = wider;
            }
            Self::Grammar(grammar) => {
                for symbol in grammar.terminals_mut() {
                    renumber(symbol);
                }
                grammar.alphabet = wider;
            }
            Self::Pushdown(pda) => {
                for label in pda.control.labels_mut() {
                    if let Some(symbol) = &mut label.read {
                        renumber(symbol);
                    }
                }
                pda.alphabet = wider;
            }
            Self::Unrestricted(grammar) => {
                for rule in &mut grammar.rules {
                    for part in rule.head.iter_mut().chain(&mut rule.body) {
                        if let GrammarSymbol::Terminal(symbol) = part {
                            renumber(symbol);
                        }
                    }
                }
                grammar.alphabet = wider;
            }
            Self::Language(language) => language.renumber(&renumbered, wider),
            Self::Turing(tm) => tm.read_words_over(alphabet),
            Self::MultiStack(machine) => {
                for label in machine.control.labels_mut() {
                    if let InputRead::Symbol(symbol) = &mut label.read {
                        renumber(symbol);
                    }
                }
                machine.alphabet = wider;
            }
            Self::Post(post) => {
                for (number, _) in &mut post.pairs {
                    renumber(number);
                }
                post.alphabet = wider;
            }
            Self::Transducer(machine) => {
                for label in machine.control.labels_mut() {
                    renumber(&mut label.read);
                }
                machine.alphabet = wider;
            }
            Self::TwoWay(machine) => {
                for label in machine.control.labels_mut() {
                    renumber(&mut label.read);
                }
                machine.alphabet = wider;
            }
        }
        self
    }
}
