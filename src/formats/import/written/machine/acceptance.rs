//! Heeds what the sentences around a machine say of how it accepts.

use super::WrittenMachine;
use crate::formats::Diagnostic;
use crate::formats::denials::has_denial;
use crate::formats::import::written::definition::Definition;
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::Outline;
use crate::formats::import::written::remarks::Remarks;
use crate::formats::notation::{DeclarationKey, KEYS};
use crate::formats::portuguese::keywords;
use crate::formats::text::folded;
use crate::i18n::msg;

/// What a sentence says of a PDA's acceptance.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SaidAcceptance {
    /// A value of `accept-by:`.
    By(&'static str),
    NotByEmptyStack,
    /// It speaks of accepting with an empty stack, which a machine may do by final state too.
    PerhapsByEmptyStack,
    Unclear,
}

/// `None` for a sentence that does not speak of accepting with an empty stack.
fn said_in(sentence: &str) -> Option<SaidAcceptance> {
    let sentence = folded(sentence).replace('-', " ");
    let stack = pattern!(
        r"(?:empty|null) stack|emptying (?:the|its) stack|stack (?:is|becomes|being) (?:not )?empty|pilh?a (?:nao )?(?:est\w+ |fic\w+ )?va[zc]ia|esvazi\w+ d?a pilha"
    );
    let state = pattern!(r"(?:final|accept\w*) state|estados? (?:fina|de aceita)");
    let by_stack = pattern!(
        r"\bby (?:an )?(?:empty|null) stack|\bpor pilh?a va[zc]ia|(?:acceptance|aceitacao)(?: mode| criterion)?: (?:empty|pilha)|empty stack acceptance"
    );
    let by_both = pattern!(
        r"\b(?:by|por) (?:both )?(?:(?:final state|estado final) (?:and|e) (?:by |por )?(?:empty stack|pilha vazia)|(?:empty stack|pilha vazia) (?:and|e) (?:by |por )?(?:final state|estado final))"
    );
    let is_about_accepting = pattern!(r"accept|aceit|acept|recogni|reconhec").is_match(&sentence);
    if !stack.is_match(&sentence) || !is_about_accepting && !by_stack.is_match(&sentence) {
        return None;
    }
    let marked = pattern!(r"rather than|instead of|em vez d\w*|ao inves d\w*")
        .replace_all(&sentence, ", not")
        .replace(" and not ", ", not ")
        .replace(" e nao ", ", nao ");
    // In `words with no aa are accepted by empty stack` the denial is about the words.
    let denied = pattern!(
        r"(?:\b(?:not|never|nor|without|nao|nem|nunca|sem)|n['’]t) (?:(?:accept\w*|aceit\w*|need|precisa|require|exige|use|usa|to|be|end|terminar|with|com|by|por|an?|the|uma|de) )*$"
    );
    let denies_verb = pattern!(r"(?:\b(?:not|never|nao|nunca)|n['’]t) (?:\w+ )?a[cep]+i?t");
    let mentions = |mode: &regex::Regex| {
        let found = mode.find(&marked)?;
        Some(!denied.is_match(&marked[..found.start()]) && !has_denial(found.as_str()))
    };
    Some(match (mentions(stack)?, mentions(state)) {
        (false, _) => SaidAcceptance::NotByEmptyStack,
        (true, Some(true)) if by_both.is_match(&marked) => SaidAcceptance::By("both"),
        (true, Some(true)) => SaidAcceptance::Unclear,
        (true, None) if denies_verb.is_match(&marked) => SaidAcceptance::Unclear,
        (true, _) if by_stack.is_match(&marked) => SaidAcceptance::By("empty-stack"),
        (true, _) => SaidAcceptance::PerhapsByEmptyStack,
    })
}

impl WrittenMachine {
    /// Declares how a PDA accepts, if a sentence says so. It is true if one rules out the empty stack.
    pub(super) fn read_acceptance(
        &self,
        outline: &Outline,
        definition: &mut Definition,
        remarks: &mut Remarks,
    ) -> bool {
        if definition.get(DeclarationKey::AcceptBy).is_some() {
            return false;
        }
        let mut said = Vec::new();
        for prose in outline.prose.iter().chain(&remarks.headings) {
            said.extend(said_in(prose).map(|mode| (mode, prose.span())));
        }
        let is_sure = |mode| mode != SaidAcceptance::PerhapsByEmptyStack;
        let surest = said.iter().find(|(mode, _)| is_sure(*mode));
        let Some(&(mut mode, span)) = surest.or(said.first()) else {
            if self.has_square_results && definition.get(DeclarationKey::Bottom).is_none() {
                remarks.add(self.first_place().error(msg!("written-square-pda")));
            }
            return false;
        };
        if said
            .iter()
            .any(|&(other, _)| is_sure(other) && other != mode)
        {
            mode = SaidAcceptance::Unclear;
        }
        if mode != SaidAcceptance::NotByEmptyStack {
            remarks.diagnostics.retain(|note| note.span != span);
        }
        let has_accepting = !definition.members(DeclarationKey::Accept).is_empty();
        match mode {
            SaidAcceptance::By(value) => {
                remarks.heed(span.note(msg!("written-acceptance-read", value = keywords(value))));
                definition.add(DeclarationKey::AcceptBy, SpannedLine::made(value, span));
            }
            SaidAcceptance::PerhapsByEmptyStack if has_accepting => {
                remarks.heed(span.warning(msg!("written-acceptance-doubt")));
            }
            SaidAcceptance::Unclear => remarks.heed(span.error(msg!("written-acceptance-unclear"))),
            SaidAcceptance::PerhapsByEmptyStack | SaidAcceptance::NotByEmptyStack => (),
        }
        mode == SaidAcceptance::NotByEmptyStack
    }
}

/// Makes a warning of the note on a title that speaks of another way to accept than the plain notation's.
pub fn doubt_titles(text: &str, diagnostics: &mut [Diagnostic]) {
    let declares_acceptance = |line: &str| {
        let key = line
            .split_once(':')
            .and_then(|(key, _)| KEYS.find(key.trim()));
        key == Some(DeclarationKey::AcceptBy)
    };
    for note in diagnostics {
        if note.message.id() == "title-passed-over"
            && let Some(title) = text.lines().nth(note.span.line as usize)
            && said_in(title).is_some_and(|mode| mode != SaidAcceptance::NotByEmptyStack)
            && !text.lines().any(declares_acceptance)
        {
            *note = note.span.warning(msg!("written-acceptance-doubt"));
        }
    }
}

/// Refuses `All states but r are final` and `Non-final states: r`, where nothing lists the accepting states.
pub(super) fn refuse_accepting_states_in_words(
    outline: &Outline,
    definition: &Definition,
    remarks: &mut Remarks,
) {
    let by_exception = pattern!(
        r"\b(?:all|every|any|todos?|qualquer)(?: (?:the|os|other|outros|demais))* (?:states?|estados?|are|sao|but|except|exceto|menos)\b|\b(?:other|remaining|rest|demais|outros|restantes)\b"
    );
    let accepting = pattern!(
        r"\bfina(?:l|is|les)\b|accepting|accept states?|de aceitacao|states? .*\baccepts?$"
    );
    let others = pattern!(r"\b(?:non|not|nao)[ -]?(?:an? |e |sao |estados? )*(?:fina|accepting)");
    let has_list = definition.get(DeclarationKey::Accept).is_some();
    for prose in &outline.prose {
        let sentence = folded(prose);
        let sentence = sentence.trim_end_matches('.');
        let is_about_list = !has_list
            && accepting.is_match(sentence)
            && (by_exception.is_match(sentence) || others.is_match(sentence));
        if is_about_list && definition.get(DeclarationKey::AcceptBy).is_none() {
            remarks.heed(prose.span().error(msg!("written-accepting-in-words")));
        }
    }
}
