//! Worked steps with `any` and `same` in the reader's language.

use super::recorder::{Finding, Worked};
use crate::formats::restyle::WildcardWords;
use crate::i18n::Lang;

impl Worked {
    /// The tables list the moves of the result, so they are spelt as it is.
    pub fn in_language(mut self, lang: Lang) -> Self {
        let Finding::Built(result) = &self.finding else {
            return self;
        };
        let wildcards = WildcardWords::of(result, lang);
        for step in self.stages.iter_mut().flat_map(|stage| &mut stage.steps) {
            for edit in &mut step.edits {
                wildcards.respell(&mut edit.text);
            }
        }
        self
    }
}
