//! Reads the program of M′. Indentation says which lines belong to an `if`.

use itertools::Itertools;

use super::ends::{is_spelled, run_question, squeezed};
use super::outline::{ReductionKey, ReductionOutline};
use crate::engine::Alphabet;
use crate::engine::budget::limits::{PROGRAM_SETS, REDUCTION_DEPTH};
use crate::engine::language::Language;
use crate::engine::reduction::undecidability::cases::{
    LanguageProperty, MachineReduction, MaybeNegated,
};
use crate::engine::reduction::undecidability::program::{
    ProgramAction, ProgramStep, ProgramTest, RunLength, RunQuestion,
};
use crate::formats::answers::lines::{Line, unnumbered};
use crate::formats::language::fragments::SetFragment;
use crate::formats::notation::read_alphabet;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

const MOST_LINES: usize = 60;
const MOST_STEPS: u32 = 1000;

const OPENING: &str = "M'(x);M';M'(x)=;M' on input x;M' com entrada x;on input x;com entrada x";
const IF: &str = "if;se";
const THEN: &str = "then;então";
const ELSE: &str = "else;otherwise;senão;caso contrário";
const ACCEPT: &str = "accept;aceite;aceita;aceitar;accept x;aceite x";
const REJECT_OR_LOOP: &str = "reject;rejeite;rejeita;rejeitar;reject x;rejeite x;\
    loop;loop forever;entre em loop;entre em laço";
const RUN: &str = "run;simulate;rode;execute;simule;roda;executa;simula";
const RUN_FILLERS: &str = "on;with;input;com;em;sobre;entrada;a";
const FOR: &str = "for;por;durante";
const STEP_FILLERS: &str = "steps;step;moves;passos;passo;movimentos;at;most;up;to;até;no;máximo";
const AND: &str = "and;e;∧";
const OR: &str = "or;ou;∨";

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
    /// The lines that are left, the next one last.
    pending: Vec<SetFragment<'a>>,
    sites: Vec<Span>,
    sets: Vec<WrittenSet>,
    lines: Vec<(usize, String)>,
}

/// The byte ranges of the words, and of the signs `:`, `,` and `;`, that are outside all brackets.
fn outer_words(text: &str) -> Vec<std::ops::Range<usize>> {
    let mut words = Vec::new();
    let mut depth = 0;
    let mut start = 0;
    for (place, sign) in text.char_indices() {
        depth += i32::from("{(".contains(sign)) - i32::from("})".contains(sign));
        if depth <= 0 && (sign.is_whitespace() || ":,;".contains(sign)) {
            words.push(start..place);
            start = place + sign.len_utf8();
            words.extend((!sign.is_whitespace()).then_some(place..start));
        }
    }
    words.push(start..text.len());
    words.retain(|word| !word.is_empty());
    // `caso contrário` is one keyword.
    words.dedup_by(|second, first| {
        let is_one = is_spelled(&text[first.clone()], "caso")
            && is_spelled(&text[first.start..second.end], ELSE);
        if is_one {
            first.end = second.end;
        }
        is_one
    });
    words
}

/// What stands before and after the first outer word that is wanted.
fn cut<'a>(
    text: SetFragment<'a>,
    is_wanted: impl Fn(&str) -> bool,
) -> Option<[SetFragment<'a>; 2]> {
    let word = outer_words(text.text)
        .into_iter()
        .find(|word| is_wanted(&text.text[word.clone()]))?;
    Some([text.part(0..word.start), text.after(word.end)])
}

/// What follows the first word, if that is one of these.
fn after_keyword<'a>(text: SetFragment<'a>, spellings: &str) -> Option<SetFragment<'a>> {
    let [before, after] = cut(text, |word| is_spelled(word, spellings))?;
    before.text.is_empty().then_some(after)
}

fn without_leading_sign(text: SetFragment) -> SetFragment {
    text.after(text.text.len() - text.text.trim_start_matches([':', ',']).len())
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

    /// A test with no `and` or `or` of the program's own. Any other condition on x is left to set notation.
    fn simple_test(&mut self, text: SetFragment) -> ProgramRead<ProgramTest> {
        match run_question(text.text) {
            Some((_, true)) => return Err(text.span.error(msg!("program-tests-loop"))),
            Some((asked, _)) => {
                return Ok(negated_if(
                    asked.is_negated,
                    ProgramTest::Ran(asked.question),
                ));
            }
            None => (),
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
        let is_else = |word: &str| is_spelled(word, ELSE);
        let begins_branch = after_keyword(text, IF)
            .or(after_keyword(text, ELSE))
            .is_some();
        let pieces = match cut(text, is_else) {
            Some([before, _]) if !before.text.is_empty() => {
                let own = before.text.trim_end_matches([',', ';', '.']).len();
                Some([before.part(0..own), text.after(before.text.len())])
            }
            _ if begins_branch => None,
            _ => cut(text, |word| word == ";"),
        };
        if let Some(pieces) = pieces {
            for piece in pieces.into_iter().filter(|piece| !piece.text.is_empty()) {
                self.statements(piece, indent, depth + 1, steps)?;
            }
            return Ok(());
        }
        if let Some(rest) = after_keyword(text, ELSE) {
            let branch = self.branch(rest, indent, depth)?;
            *Self::open_else(steps).ok_or_else(|| text.span.error(msg!("program-stray-else")))? =
                branch;
            return Ok(());
        }
        let action = self.action(text, indent, depth)?;
        steps.push(self.step(text.span, action));
        Ok(())
    }

    fn action(
        &mut self,
        text: SetFragment<'a>,
        indent: u32,
        depth: usize,
    ) -> ProgramRead<ProgramAction> {
        let mut parts = None;
        if let Some(rest) = after_keyword(text, IF) {
            let ends_test = |word: &str| word == ":" || word == "," || is_spelled(word, THEN);
            let mend = Span {
                start: text.span.end,
                ..text.span
            }
            .replaced_by(":");
            let no_colon = || text.span.error(msg!("program-no-colon"));
            let has_block = self
                .pending
                .last()
                .is_some_and(|next| next.span.start > indent);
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
            Some(rest) => run(text, rest),
            None if is_spelled(text.text, ACCEPT) => Ok(ProgramAction::Accept),
            None if is_spelled(text.text, REJECT_OR_LOOP) => Ok(ProgramAction::RejectOrLoop),
            None => Err(text.span.error(msg!("program-bad-step"))),
        }
    }

    /// The next lines, as long as they are indented at least so far.
    fn block(&mut self, indent: u32, depth: usize) -> ProgramRead<Vec<ProgramStep>> {
        let mut steps = Vec::new();
        while let Some(line) = self.pending.pop_if(|line| line.span.start >= indent) {
            self.lines.push((depth, line.text.to_owned()));
            self.statements(line, line.span.start, depth, &mut steps)?;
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

/// The lines of the program, without its opening and without numbers such as `1.`.
fn program_lines<'a>(outline: &ReductionOutline<'a>) -> Vec<SetFragment<'a>> {
    let mut lines = Vec::new();
    for &whole in &outline.body {
        let line = Line {
            span: whole.span,
            text: whole.text,
        };
        let own = unnumbered(&[line])
            .first()
            .map_or(whole.text, |line| line.text);
        let mut line = whole.after(whole.text.len() - own.len());
        let opening = line.text.split(':').next().unwrap_or_default();
        if lines.is_empty() && is_spelled(opening, OPENING) {
            line = without_leading_sign(line.after(opening.len()));
        }
        lines.extend((!line.text.is_empty()).then_some(line));
    }
    lines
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
        pending: program_lines(outline),
        ..ProgramReader::default()
    };
    if let Some(line) = reader.pending.get(MOST_LINES) {
        return Err(line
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
