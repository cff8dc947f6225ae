//! A regular expression made shorter line by line, with every line equal to the first.

use std::collections::BTreeSet;

use super::expression_difference::{ExpressionDifference, expression_difference};
use super::{Line, Sheet, Ungraded};
use crate::course::grade::Grade;
use crate::engine::regex::Regex;
use crate::engine::{Budget, Description, Stop};
use crate::formats::answers::expressions::{ChainLink, read_chain};
use crate::formats::notation::{Grouping, print_regex};
use crate::i18n::{Lang, Message, msg};

pub struct Simplification {
    pub given: Regex,
    /// The size to get down to.
    pub most: usize,
    /// How many different expressions must follow the given one, up to the first that is short enough.
    pub least_steps: usize,
}

fn printed(regex: &Regex) -> String {
    print_regex(regex, Grouping::Least)
}

/// Its characters besides brackets.
fn size(regex: &Regex) -> usize {
    printed(regex)
        .chars()
        .filter(|c| !"() ".contains(*c))
        .count()
}

impl Simplification {
    /// How the link's language differs from the given one's, if it does.
    fn difference(&self, link: &ChainLink, budget: &mut Budget) -> Result<Option<Message>, Stop> {
        let given = Description::Regex(self.given.clone());
        let line = link.span.line_number();
        let found = expression_difference(&given, &link.regex, budget)?;
        Ok(found.map(|difference| match difference {
            ExpressionDifference::Lacks(word) => msg!("simplify-loses", line = line, word = word),
            ExpressionDifference::Gains(word) => msg!("simplify-gains", line = line, word = word),
        }))
    }

    fn steps_in(&self, chain: &[ChainLink]) -> usize {
        let mut seen = BTreeSet::from([printed(&self.given)]);
        for link in chain {
            seen.insert(printed(&link.regex));
            if size(&link.regex) <= self.most {
                break;
            }
        }
        seen.len() - 1
    }

    /// The credit is for the characters that were saved.
    fn grade_at(&self, size_reached: usize, faults: Vec<Message>) -> Grade {
        let first = size(&self.given);
        let saved = first.saturating_sub(size_reached.max(self.most));
        Grade::of_parts(saved, first.saturating_sub(self.most), faults)
    }
}

impl Sheet for Simplification {
    fn form(&self) -> Message {
        msg!("form-simplify", most = self.most)
    }

    fn starter(&self, _: Lang) -> String {
        printed(&self.given) + "\n"
    }

    fn solution(&self, _: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        Ok(None)
    }

    fn grade(&self, lines: &[Line], budget: &mut Budget) -> Result<Grade, Ungraded> {
        let chain = read_chain(lines, &self.given.alphabet)?;
        let mut last = size(&self.given);
        for link in &chain {
            if let Some(fault) = self.difference(link, budget)? {
                return Ok(self.grade_at(last, vec![fault]));
            }
            last = size(&link.regex);
        }
        if last > self.most {
            let fault = msg!("simplify-too-long", size = last, most = self.most);
            return Ok(self.grade_at(last, vec![fault]));
        }
        let steps = self.steps_in(&chain);
        if steps < self.least_steps {
            let fault = msg!(
                "simplify-too-few-steps",
                steps = steps,
                least = self.least_steps
            );
            return Ok(Grade::of_parts(steps, self.least_steps, vec![fault]));
        }
        Ok(self.grade_at(last, Vec::new()))
    }
}
