//! Reads the program of M′. Indentation says which lines belong to an `if`.

use itertools::Itertools;

use super::ends::{is_spelled, run_question, squeezed};
use super::outline::{ReductionKey, ReductionOutline};
use super::sentences::{
    ELSE, ProgramSentence, after_keyword, cut, cut_after, program_sentences, without_leading_sign,
};
use crate::engine::Alphabet;
use crate::engine::budget::limits::{PROGRAM_SETS, REDUCTION_DEPTH};
use crate::engine::language::Language;
use crate::engine::reduction::undecidability::cases::{
    LanguageProperty, MachineReduction, MaybeNegated,
};
use crate::engine::reduction::undecidability::program::{
    ProgramAction, ProgramStep, ProgramTest, RunLength, RunQuestion,
};
use crate::formats::language::fragments::SetFragment;
use crate::formats::notation::read_alphabet;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

const MOST_LINES: usize = 60;
const MOST_STEPS: u32 = 1000;

const IF: &str = "if;se";
const THEN: &str = "then;então";
const ACCEPT: &str = "accept;aceite;aceita;aceitar;accept x;aceite x";
const REJECT_OR_LOOP: &str = "reject;rejeite;rejeita;rejeitar;reject x;rejeite x;\
    loop;loop forever;entre em loop;entre em laço";
const RUN: &str = "run;simulate;rode;execute;simule;roda;executa;simula";
const RUN_FILLERS: &str = "on;with;input;com;em;sobre;entrada;a";
const FOR: &str = "for;por;durante";
const STEP_FILLERS: &str = "steps;step;moves;passos;passo;movimentos;at;most;up;to;até;no;máximo";
const AND: &str = "and;e;∧";
const OR: &str = "or;ou;∨";
const ONLY_IF: &str = "iff;if and only if;sse;se e somente se;se e só se";
const WITHIN: &str = "within;in;em;nesses;nestes";
const THOSE_STEPS: &str = "|x| steps;at most |x| steps;those steps;these steps;that time;|x| passos;até |x| passos;passos";
const ECHO: &str = "M does;it does";
const IGNORE: &str =
    "ignore x;ignore the input;ignore the input x;ignore a entrada;ignore a entrada x";
const HAS_FORM: &str =
    "x has the form;x is of the form;x tem a forma;x é da forma;x for da forma;x tiver a forma";
const LACKS_FORM: &str = "x does not have the form;x is not of the form;x não tem a forma;x não é da forma;\
    x não for da forma;x não tiver a forma";
const LACKS_THIS_FORM: &str = "x does not have this form;x does not have that form;x is not of this form;\
    x não tem essa forma;x não tem esta forma;x não é dessa forma;x não é desta forma;x não tiver essa forma";

pub struct ProgramText {
    pub reduction: MachineReduction,
    /// The place of each step.
    pub sites: Vec<Span>,
    /// Each set of the program, in set notation.
    pub sets: Vec<String>,
    /// Each line, with the number of blocks that it is in.
    pub lines: Vec<(usize, String)>,
}

type TestJoiner = fn(Vec<ProgramTest>) -> ProgramTest;
type ProgramRead<T> = Result<T, Diagnostic>;

/// A set as it is read, and its place.
struct WrittenSet {
    text: String,
    span: Span,
    /// Whether the text is just what stands there, so that an error's column is right.
    is_verbatim: bool,
}

#[derive(Default)]
struct ProgramReader<'a> {
    /// The sentences that are left, the next one last.
    pending: Vec<ProgramSentence<'a>>,
    /// The last test of the kind `x has the form …`.
    last_form: Option<ProgramTest>,
    last_run: Option<RunLength>,
    sites: Vec<Span>,
    sets: Vec<WrittenSet>,
    lines: Vec<(usize, String)>,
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

fn ends_test(word: &str) -> bool {
    word == ":" || word == "," || is_spelled(word, THEN)
}

/// Whether the first test of a sentence is about what M did.
fn asks_about_run(text: SetFragment) -> bool {
    let conditional = after_keyword(text, ACCEPT).unwrap_or(text);
    let Some(rest) = after_keyword(conditional, ONLY_IF).or(after_keyword(conditional, IF)) else {
        return false;
    };
    let test = cut(rest, ends_test).map_or(rest, |[test, _]| test);
    is_spelled(test.text, ECHO) || run_question(test.text).is_some()
}

/// A run, or `ignore x`, and the steps that follow it in the same sentence.
fn joined_steps(text: SetFragment) -> Option<[SetFragment; 2]> {
    after_keyword(text, RUN).or(after_keyword(text, IGNORE))?;
    let is_link = |word: &str| word == "," || is_spelled(word, AND) || is_spelled(word, THEN);
    let [first, rest] = cut(text, is_link)?;
    if cut(first, |word| is_spelled(word, IF)).is_some() {
        return None;
    }
    Some([first, without_links(rest)])
}

/// Without the signs and the `and then` that join it to what is before it.
fn without_links(text: SetFragment) -> SetFragment {
    let mut rest = text.after(text.text.len() - text.text.trim_start_matches([',', ';']).len());
    for link in [AND, THEN] {
        rest = without_leading_sign(after_keyword(rest, link).unwrap_or(rest));
    }
    rest
}

fn is_verdict(text: &str) -> bool {
    is_spelled(text, ACCEPT) || is_spelled(text, REJECT_OR_LOOP)
}

/// A branch ends at its verdict, so `if it accepts, reject; if it rejects, accept` is two steps.
fn after_verdict(text: SetFragment) -> Option<[SetFragment; 2]> {
    let is_end =
        |before: &str, word: &str| (ends_test(before) || before == ";") && is_verdict(word);
    let [first, rest] = cut_after(text, is_end)?;
    let second = without_links(rest);
    (second.text.len() < rest.text.len()).then_some([first, second])
}

/// What stands before the `reject otherwise` that ends a sentence, and its verdict.
fn verdict_before_else(text: SetFragment) -> Option<[SetFragment; 2]> {
    let [before, after] = cut(text, |word| is_spelled(word, ELSE))?;
    let start = before
        .text
        .rfind([' ', ',', ';'])
        .map_or(0, |place| place + 1);
    let earlier = before.text[..start].trim_end();
    let unlinked = earlier
        .trim_end_matches(" and")
        .trim_end_matches(" e")
        .trim_end_matches([',', ';']);
    let is_apart = earlier.is_empty() || unlinked.len() < earlier.len();
    (after.text.is_empty() && is_apart && is_verdict(&before.text[start..]))
        .then(|| [before.part(0..unlinked.len()), before.after(start)])
}

fn run(text: SetFragment, rest: SetFragment) -> ProgramRead<ProgramAction> {
    let misshapen = || text.span.error(msg!("program-bad-run"));
    let (subject, bound) = match cut(rest, |word| is_spelled(word, FOR)) {
        Some([subject, bound]) => (subject, Some(bound)),
        None => (rest, None),
    };
    let kept = |part: SetFragment, fillers| {
        squeezed(
            &part
                .text
                .split_whitespace()
                .filter(|word| !is_spelled(word, fillers))
                .join(""),
        )
    };
    let is_on_x = match kept(subject, RUN_FILLERS).as_str() {
        "mw" | "m(w)" => false,
        "mx" | "m(x)" => true,
        _ => return Err(misshapen()),
    };
    let length = match bound.map(|bound| kept(bound, STEP_FILLERS)) {
        None => RunLength::ToTheEnd,
        Some(count) if count == "|x|" => RunLength::InputLength,
        Some(count) => match count.parse() {
            Ok(steps @ ..=MOST_STEPS) => RunLength::Steps(steps),
            _ => {
                return Err(text
                    .span
                    .error(msg!("program-bad-steps", limit = MOST_STEPS)));
            }
        },
    };
    Ok(ProgramAction::Run { length, is_on_x })
}

impl<'a> ProgramReader<'a> {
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

    fn test(&mut self, text: SetFragment, depth: usize) -> ProgramRead<ProgramTest> {
        self.check_depth(text, depth)?;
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

    fn check_depth(&self, text: SetFragment, depth: usize) -> ProgramRead<()> {
        if depth > REDUCTION_DEPTH {
            return Err(text
                .span
                .error(msg!("reduction-too-deep", limit = REDUCTION_DEPTH)));
        }
        Ok(())
    }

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
        self.check_depth(text, depth)?;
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
            Some(test) if exactly.is_some() => self.test(test, depth)?,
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
                test: self.test(test, depth)?,
                then: self.branch(then, indent, depth)?,
                otherwise: Vec::new(),
            });
        }
        match after_keyword(text, RUN) {
            Some(rest) => {
                let action = run(text, rest)?;
                if let ProgramAction::Run { length, .. } = action {
                    self.last_run = Some(length);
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

impl WrittenSet {
    fn language(&self, alphabet: Option<&Alphabet>) -> ProgramRead<Language> {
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
    let alphabet = alphabet_of(outline, &reader.sets, word)?;
    let mut sets = Vec::new();
    for set in &reader.sets {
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
        sets: reader.sets.into_iter().map(|set| set.text).collect(),
        lines: reader.lines,
    })
}
