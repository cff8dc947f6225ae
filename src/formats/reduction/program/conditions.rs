//! Reads what an `if` of the program asks: what M did, or something about x.

use itertools::Itertools;

use super::phrases::{AND, ProgramRead};
use super::sentences::{after_keyword, cut};
use crate::engine::Alphabet;
use crate::engine::budget::limits::{PROGRAM_SETS, REDUCTION_DEPTH};
use crate::engine::language::Language;
use crate::engine::reduction::undecidability::program::{ProgramTest, RunLength};
use crate::formats::Span;
use crate::formats::language::fragments::SetFragment;
use crate::formats::reduction::ends::{is_spelled, run_question};
use crate::i18n::msg;

const OR: &str = "or;ou;∨";
const WITHIN: &str = "within;in;em;nesses;nestes";
const THOSE_STEPS: &str = "|x| steps;at most |x| steps;those steps;these steps;that time;|x| passos;até |x| passos;passos";
const HAS_FORM: &str =
    "x has the form;x is of the form;x tem a forma;x é da forma;x for da forma;x tiver a forma";
const LACKS_FORM: &str = "x does not have the form;x is not of the form;x não tem a forma;x não é da forma;\
    x não for da forma;x não tiver a forma";
const LACKS_THIS_FORM: &str = "x does not have this form;x does not have that form;x is not of this form;\
    x não tem essa forma;x não tem esta forma;x não é dessa forma;x não é desta forma;x não tiver essa forma";

type TestJoiner = fn(Vec<ProgramTest>) -> ProgramTest;

/// A set as it is read, and its place.
pub struct WrittenSet {
    pub text: String,
    pub span: Span,
    /// Whether the text is just what stands there, so that an error's column is right.
    is_verbatim: bool,
}

impl WrittenSet {
    pub fn language(&self, alphabet: Option<&Alphabet>) -> ProgramRead<Language> {
        let fragment = SetFragment {
            text: &self.text,
            span: self.span,
        };
        let read = fragment.language(alphabet.cloned());
        read.map_err(|error| {
            if self.is_verbatim {
                error
            } else {
                self.span.error(error.message)
            }
        })
    }
}

#[derive(Default)]
pub struct ConditionReader {
    pub sets: Vec<WrittenSet>,
    pub last_run: Option<RunLength>,
    /// The last test of the kind `x has the form …`.
    last_form: Option<ProgramTest>,
}

fn negated_if(is_negated: bool, test: ProgramTest) -> ProgramTest {
    if is_negated {
        ProgramTest::Not(test.into())
    } else {
        test
    }
}

/// For `x = w` and `x != w`, whether it is the second.
fn differs_from_w(text: &str) -> Option<bool> {
    let spellings = [
        "x=w;x==w;w=x;x is w;x é w",
        "x!=w;x≠w;x<>w;w!=x;w≠x;x is not w;x não é w",
    ];
    let place = spellings.iter().position(|own| is_spelled(text, own))?;
    Some(place == 1)
}

pub fn check_depth(text: SetFragment, depth: usize) -> ProgramRead<()> {
    if depth > REDUCTION_DEPTH {
        return Err(text
            .span
            .error(msg!("reduction-too-deep", limit = REDUCTION_DEPTH)));
    }
    Ok(())
}

impl ConditionReader {
    fn set(&mut self, text: String, span: Span, is_verbatim: bool) -> ProgramRead<ProgramTest> {
        let is_same = |set: &WrittenSet| set.text.replace(' ', "") == text.replace(' ', "");
        if let Some(place) = self.sets.iter().position(is_same) {
            return Ok(ProgramTest::In(place));
        }
        if self.sets.len() == PROGRAM_SETS {
            return Err(span.error(msg!("program-too-many-sets", limit = PROGRAM_SETS)));
        }
        self.sets.push(WrittenSet {
            text,
            span,
            is_verbatim,
        });
        Ok(ProgramTest::In(self.sets.len() - 1))
    }

    /// `x has the form 0^n 1^n`, or a denial of it.
    fn form_test(&mut self, text: SetFragment) -> ProgramRead<Option<ProgramTest>> {
        let unknown = || text.span.error(msg!("program-bad-test"));
        if is_spelled(text.text, LACKS_THIS_FORM) {
            let form = self.last_form.clone().ok_or_else(unknown)?;
            return Ok(Some(negated_if(true, form)));
        }
        for (spellings, is_negated) in [(HAS_FORM, false), (LACKS_FORM, true)] {
            let Some(form) = after_keyword(text, spellings) else {
                continue;
            };
            // With no power, as in `uu`, a letter could be a symbol or any word. And w is taken.
            if !form.text.contains(['^', '*', 'ⁿ']) || form.text.contains(['w', 'x']) {
                return Err(unknown());
            }
            let test = self.set(format!("{{ {} }}", form.text), form.span, false)?;
            self.last_form = Some(test.clone());
            return Ok(Some(negated_if(is_negated, test)));
        }
        Ok(None)
    }

    /// A test with no `and` or `or` of the program's own. Any other condition on x is left to set notation.
    fn simple_test(&mut self, text: SetFragment) -> ProgramRead<ProgramTest> {
        let question = match cut(text, |word| is_spelled(word, WITHIN)) {
            Some([question, bound])
                if self.last_run == Some(RunLength::InputLength)
                    && is_spelled(bound.text, THOSE_STEPS) =>
            {
                question
            }
            _ => text,
        };
        match run_question(question.text) {
            Some((_, true)) => return Err(text.span.error(msg!("program-tests-loop"))),
            Some((asked, _)) => {
                return Ok(negated_if(
                    asked.is_negated,
                    ProgramTest::Ran(asked.question),
                ));
            }
            None => (),
        }
        if let Some(test) = self.form_test(text)? {
            return Ok(test);
        }
        if let Some(differs) = differs_from_w(text.text) {
            return Ok(negated_if(differs, ProgramTest::IsW));
        }
        if let Some([subject, set]) = cut(text, |word| is_spelled(word, "in;em;∈;∉"))
            && !set.text.is_empty()
        {
            let is_crossed = text.text[..text.text.len() - set.text.len()].contains('∉');
            let is_negated = is_spelled(subject.text, "x not;x is not;x não;x não está;not x");
            if is_negated || is_spelled(subject.text, "x;x is;x está") {
                let test = self.set(set.text.to_owned(), set.span, true)?;
                return Ok(negated_if(is_negated != is_crossed, test));
            }
        }
        let names = |name: &str| {
            text.text
                .split(|c: char| !c.is_alphabetic())
                .contains(&name)
        };
        if !names("x") || names("w") || names("M") {
            return Err(text.span.error(msg!("program-bad-test")));
        }
        self.set(format!("{{ x | {} }}", text.text), text.span, false)
    }

    pub fn test(&mut self, text: SetFragment, depth: usize) -> ProgramRead<ProgramTest> {
        check_depth(text, depth)?;
        let joins: [(&str, TestJoiner); 2] = [(OR, ProgramTest::Any), (AND, ProgramTest::All)];
        for (spellings, join) in joins {
            // With its accent, `é` is no `e`. A part without x, as in `starts with 0 or 1`, is no test of its own.
            let is_test =
                |part: &SetFragment| part.text.contains('x') || run_question(part.text).is_some();
            if let Some(parts) = cut(text, |word| spellings.split(';').contains(&word))
                && parts.iter().all(is_test)
            {
                // In `M does not accept or reject`, the second verb may be under the same "not".
                let is_denied =
                    run_question(parts[0].text).is_some_and(|(asked, _)| asked.is_negated);
                if is_denied
                    && spellings == OR
                    && !parts[1].text.contains(' ')
                    && run_question(parts[1].text).is_some()
                {
                    return Err(parts[1].span.error(msg!("program-denied-list")));
                }
                let tests = parts.iter().map(|&part| self.test(part, depth + 1));
                return Ok(join(tests.try_collect()?));
            }
        }
        self.simple_test(text)
    }
}
