//! Reads the program of M′. Indentation says which lines belong to an `if`.

mod conditions;
mod phrases;
mod sentences;

use itertools::Itertools;

use super::ends::is_spelled;
use super::outline::{ReductionKey, ReductionOutline};
use crate::engine::Alphabet;
use crate::engine::reduction::undecidability::cases::{
    LanguageProperty, MachineReduction, MaybeNegated,
};
use crate::engine::reduction::undecidability::program::{
    ProgramAction, ProgramStep, ProgramTest, RunQuestion,
};
use crate::formats::Span;
use crate::formats::language::fragments::SetFragment;
use crate::formats::notation::read_alphabet;
use crate::i18n::msg;
use conditions::{ConditionReader, WrittenSet, check_depth};
use phrases::{
    ACCEPT, ECHO, IF, IGNORE, ONLY_IF, ProgramRead, REJECT_OR_LOOP, RUN, THEN, after_verdict,
    asks_about_run, ends_test, is_verdict, joined_steps, run, verdict_before_else,
};
use sentences::{
    ELSE, ProgramSentence, after_keyword, cut, program_sentences, without_leading_sign,
};

const MOST_LINES: usize = 60;

pub struct ProgramText {
    pub reduction: MachineReduction,
    /// The place of each step.
    pub sites: Vec<Span>,
    /// Each set of the program, in set notation.
    pub sets: Vec<String>,
    /// Each line, with the number of blocks that it is in.
    pub lines: Vec<(usize, String)>,
}

#[derive(Default)]
struct ProgramReader<'a> {
    /// The sentences that are left, the next one last.
    pending: Vec<ProgramSentence<'a>>,
    conditions: ConditionReader,
    sites: Vec<Span>,
    lines: Vec<(usize, String)>,
}

impl<'a> ProgramReader<'a> {
    fn step(&mut self, span: Span, action: ProgramAction) -> ProgramStep {
        self.sites.push(span);
        let site = self.sites.len() - 1;
        ProgramStep { site, action }
    }

    /// What follows `if …:` or `else:` on its line, and the lines under it that are indented further.
    fn branch(
        &mut self,
        inline: SetFragment<'a>,
        indent: u32,
        depth: usize,
    ) -> ProgramRead<Vec<ProgramStep>> {
        let mut steps = Vec::new();
        let inline = without_leading_sign(inline);
        let inline = after_keyword(inline, THEN).map_or(inline, without_leading_sign);
        if !inline.text.is_empty() {
            self.statements(inline, indent, depth + 1, &mut steps)?;
            self.questions_after_run(depth + 1, &mut steps)?;
        }
        // Nothing could follow a verdict, so lines under one are only indented unevenly.
        let has_verdict = steps.last().is_some_and(|step| {
            matches!(
                step.action,
                ProgramAction::Accept | ProgramAction::RejectOrLoop
            )
        });
        if !has_verdict {
            steps.extend(self.block(indent + 1, depth + 1)?);
        }
        if steps.is_empty() {
            return Err(inline.span.after().warning(msg!("program-empty-branch")));
        }
        Ok(steps)
    }

    /// In `If x = w, run M on w. If M accepts, accept.` the second sentence belongs with the run. So
    /// does a verdict that comes straight after it, in the same stage.
    fn questions_after_run(
        &mut self,
        depth: usize,
        steps: &mut Vec<ProgramStep>,
    ) -> ProgramRead<()> {
        let ends_in_run = |steps: &[ProgramStep]| {
            matches!(
                steps.last().map(|step| &step.action),
                Some(ProgramAction::Run { .. })
            )
        };
        if !ends_in_run(steps) {
            return Ok(());
        }
        let mut has_asked = false;
        while let Some(&next) = self.pending.last()
            && !next.begins_stage
        {
            let is_else = after_keyword(next.text, ELSE).is_some()
                || verdict_before_else(next.text).is_some_and(|[before, _]| before.text.is_empty());
            let belongs = if is_else {
                has_asked
            } else {
                asks_about_run(next.text) || is_verdict(next.text.text) && ends_in_run(steps)
            };
            if !belongs {
                break;
            }
            has_asked = !is_else;
            self.pending.pop();
            self.add_sentence(next, depth, steps)?;
        }
        Ok(())
    }

    fn add_sentence(
        &mut self,
        sentence: ProgramSentence<'a>,
        depth: usize,
        steps: &mut Vec<ProgramStep>,
    ) -> ProgramRead<()> {
        self.lines.push((depth, sentence.text.text.to_owned()));
        self.statements(sentence.text, sentence.indent, depth, steps)
    }

    /// The last `if` of the steps that has no `else` yet, through any chain of `else if`.
    fn open_else(steps: &mut [ProgramStep]) -> Option<&mut Vec<ProgramStep>> {
        match &mut steps.last_mut()?.action {
            ProgramAction::If { otherwise, .. } => match otherwise.len() {
                0 => Some(otherwise),
                1 => Self::open_else(otherwise),
                _ => None,
            },
            _ => None,
        }
    }

    /// Adds the steps of one line. An `if` takes the rest of its line, up to an `else`.
    fn statements(
        &mut self,
        text: SetFragment<'a>,
        indent: u32,
        depth: usize,
        steps: &mut Vec<ProgramStep>,
    ) -> ProgramRead<()> {
        check_depth(text, depth)?;
        if let Some([before, verdict]) = verdict_before_else(text) {
            if !before.text.is_empty() {
                self.statements(before, indent, depth + 1, steps)?;
            }
            return self.add_else(text.span, verdict, indent, depth, steps);
        }
        let is_else = |word: &str| is_spelled(word, ELSE);
        let begins_branch = after_keyword(text, IF)
            .or(after_keyword(text, ELSE))
            .is_some();
        let pieces = match cut(text, is_else) {
            Some([before, _]) if !before.text.is_empty() => {
                let own = before.text.trim_end_matches([',', ';', '.']).len();
                Some([before.part(0..own), text.after(before.text.len())])
            }
            _ if begins_branch => after_verdict(text),
            _ => cut(text, |word| word == ";").or_else(|| joined_steps(text)),
        };
        if let Some(pieces) = pieces {
            for piece in pieces.into_iter().filter(|piece| !piece.text.is_empty()) {
                self.statements(piece, indent, depth + 1, steps)?;
            }
            return Ok(());
        }
        if let Some(rest) = after_keyword(text, ELSE) {
            return self.add_else(text.span, rest, indent, depth, steps);
        }
        if is_spelled(text.text, IGNORE) {
            return Ok(());
        }
        let action = self.action(text, indent, depth)?;
        steps.push(self.step(text.span, action));
        Ok(())
    }

    fn add_else(
        &mut self,
        span: Span,
        inline: SetFragment<'a>,
        indent: u32,
        depth: usize,
        steps: &mut [ProgramStep],
    ) -> ProgramRead<()> {
        let branch = self.branch(inline, indent, depth)?;
        *Self::open_else(steps).ok_or_else(|| span.error(msg!("program-stray-else")))? = branch;
        Ok(())
    }

    /// `accept if M does`, and `accept if and only if …`, which rejects otherwise.
    fn conditional_accept(
        &mut self,
        text: SetFragment<'a>,
        depth: usize,
    ) -> ProgramRead<Option<ProgramAction>> {
        let Some(rest) = after_keyword(text, ACCEPT) else {
            return Ok(None);
        };
        let exactly = after_keyword(rest, ONLY_IF);
        let test = match exactly.or(after_keyword(rest, IF)) {
            Some(test) if is_spelled(test.text, ECHO) => ProgramTest::Ran(RunQuestion::Accepts),
            Some(test) if exactly.is_some() => self.conditions.test(test, depth)?,
            _ => return Ok(None),
        };
        let then = vec![self.step(text.span, ProgramAction::Accept)];
        let mut otherwise = Vec::new();
        if exactly.is_some() {
            otherwise.push(self.step(text.span, ProgramAction::RejectOrLoop));
        }
        Ok(Some(ProgramAction::If {
            test,
            then,
            otherwise,
        }))
    }

    fn action(
        &mut self,
        text: SetFragment<'a>,
        indent: u32,
        depth: usize,
    ) -> ProgramRead<ProgramAction> {
        if let Some(action) = self.conditional_accept(text, depth)? {
            return Ok(action);
        }
        let mut parts = None;
        if let Some(rest) = after_keyword(text, IF) {
            let mend = Span {
                start: text.span.end,
                ..text.span
            }
            .replaced_by(":");
            let no_colon = || text.span.error(msg!("program-no-colon"));
            let has_block = self.pending.last().is_some_and(|next| next.indent > indent);
            parts = match cut(rest, ends_test) {
                None if has_block => return Err(no_colon().with_mend(vec![mend])),
                found => Some(found.ok_or_else(no_colon)?),
            };
        } else if let Some([then, test]) = cut(text, |word| is_spelled(word, IF)) {
            parts = Some([test, then]);
        }
        if let Some([test, then]) = parts {
            return Ok(ProgramAction::If {
                test: self.conditions.test(test, depth)?,
                then: self.branch(then, indent, depth)?,
                otherwise: Vec::new(),
            });
        }
        match after_keyword(text, RUN) {
            Some(rest) => {
                let action = run(text, rest)?;
                if let ProgramAction::Run { length, .. } = action {
                    self.conditions.last_run = Some(length);
                }
                Ok(action)
            }
            None if is_spelled(text.text, ACCEPT) => Ok(ProgramAction::Accept),
            None if is_spelled(text.text, REJECT_OR_LOOP) => Ok(ProgramAction::RejectOrLoop),
            None => Err(text.span.error(msg!("program-bad-step"))),
        }
    }

    /// The next lines, as long as they are indented at least so far.
    fn block(&mut self, indent: u32, depth: usize) -> ProgramRead<Vec<ProgramStep>> {
        let mut steps = Vec::new();
        while let Some(sentence) = self.pending.pop_if(|next| next.indent >= indent) {
            self.add_sentence(sentence, depth, &mut steps)?;
        }
        Ok(steps)
    }
}

/// The stated symbols, or those that the sets name, or else 0 and 1; with those of the word that is asked for.
fn alphabet_of(
    outline: &ReductionOutline,
    sets: &[WrittenSet],
    word: &str,
) -> ProgramRead<Alphabet> {
    let mut alphabet = Alphabet::default();
    if let Some(stated) = outline.value(ReductionKey::Alphabet) {
        alphabet = read_alphabet(stated.text).map_err(|error| stated.span.error(error.message))?;
    } else {
        for language in sets.iter().filter_map(|set| set.language(None).ok()) {
            for symbol in language.alphabet.iter() {
                alphabet.add(symbol);
            }
        }
    }
    let defaults = if alphabet.is_empty() { "01" } else { "" };
    for symbol in defaults.chars().chain(word.chars()) {
        alphabet.add(&symbol.to_string());
    }
    Ok(alphabet.sorted())
}

pub fn read_program(
    outline: &ReductionOutline,
    from: MaybeNegated<RunQuestion>,
    to: MaybeNegated<LanguageProperty>,
) -> ProgramRead<ProgramText> {
    if let Some(new) = outline.value(ReductionKey::New) {
        return Err(new.span.error(msg!("program-bad-step")));
    }
    let mut reader = ProgramReader {
        pending: program_sentences(outline),
        ..ProgramReader::default()
    };
    if let Some(sentence) = reader.pending.get(MOST_LINES) {
        return Err(sentence
            .text
            .span
            .error(msg!("program-too-long", limit = MOST_LINES)));
    }
    if reader.pending.is_empty() {
        return Err(outline.end.warning(msg!("program-missing")));
    }
    reader.pending.reverse();
    let program = reader.block(0, 0)?;
    let word = match &to.question {
        LanguageProperty::Contains(word) => word.as_str(),
        _ => "",
    };
    let alphabet = alphabet_of(outline, &reader.conditions.sets, word)?;
    let mut sets = Vec::new();
    for set in &reader.conditions.sets {
        let mut language = set.language(Some(&alphabet))?;
        let numbers = language
            .alphabet
            .iter()
            .map(|name| alphabet.id(name).ok_or(name.to_owned()));
        let numbers: Vec<_> = numbers.try_collect().map_err(|symbol: String| {
            let all = alphabet.iter().join(" ");
            set.span.error(msg!(
                "proof-foreign-symbol",
                symbol = symbol,
                alphabet = all
            ))
        })?;
        language.renumber(&numbers, alphabet.clone());
        sets.push(language);
    }
    Ok(ProgramText {
        reduction: MachineReduction {
            from,
            to,
            alphabet,
            sets,
            program,
        },
        sites: reader.sites,
        sets: reader
            .conditions
            .sets
            .into_iter()
            .map(|set| set.text)
            .collect(),
        lines: reader.lines,
    })
}
