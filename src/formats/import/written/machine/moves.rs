//! Reads the moves and the edges that are written on lines of their own, outside any table.

use super::{WrittenEdge, WrittenMachine};
use crate::formats::import::written::brackets::{fields, inside, members, split_outside};
use crate::formats::import::written::line::SpannedLine;
use crate::formats::import::written::outline::{FunctionValue, Outline};
use crate::formats::import::written::prose::remark_start;
use crate::formats::import::written::remarks::Remarks;
use crate::formats::import::written::roles::NamedPart;
use crate::formats::notation::DeclarationKey;

/// Whether a line is a move or an edge, and not a rule.
pub fn is_move(line: &str) -> bool {
    let edge = pattern!(
        r"^[^\s,→]+\s*-*→\s*[^\s,:|]+\s*:\s*[^\s=]|^[\w']+\s*[-─]+\s*[^\s→─-][^→]*→\s*[\w']+[,;.]?$"
    );
    let with_fields = pattern!(r"^[^|→<]*[^\s|→<,]\s*,[^→]+→");
    with_fields.is_match(line) && !line.starts_with(['*', '>'])
        || edge.is_match(line) && (line.contains(':') || line.contains(' '))
}

impl WrittenMachine {
    /// One line may have several moves, with semicolons between them.
    pub(super) fn read_moves(&mut self, mut line: SpannedLine, remarks: &mut Remarks) {
        if let Some(start) =
            remark_start(&line, &|_| false).filter(|&start| !line[..start].ends_with(','))
        {
            remarks.doubt_remark(&line, start);
            remarks.make_mends([&mut line]);
        }
        let line = line.rewritten(pattern!(r"([\w)}])[.,;]$"), "$1");
        let mut pieces = split_outside(&line, |c| c == ';');
        if !pieces.iter().all(|piece| is_move(piece)) {
            pieces = vec![&line];
        }
        for piece in pieces {
            let part = |group: Option<regex::Match>| {
                line.part(group.map_or("", |group| group.as_str().trim()))
            };
            let with_colon = pattern!(r"^([^\s,→]+?)\s*-*→\s*([^\s,:]+)\s*:(.+)$").captures(piece);
            let on_arrow =
                pattern!(r"^([\w']+)\s*[-─]+\s*([^→]*?)\s*[-─]*→\s*([\w']+)$").captures(piece);
            if let Some(found) = with_colon {
                self.edges.push(WrittenEdge {
                    from: part(found.get(1)),
                    to: part(found.get(2)),
                    label: part(found.get(3)),
                });
            } else if let Some(found) = on_arrow {
                let label = part(found.get(2));
                let label = label.part(inside(&label, '(').unwrap_or(&label));
                self.edges.push(WrittenEdge {
                    from: part(found.get(1)),
                    to: part(found.get(3)),
                    label,
                });
            } else if let Some(found) = pattern!(r"^([^→]+?)\s*-?→([^→]+→?)$")
                .captures(piece)
                .filter(|found| !found[1].ends_with(','))
            {
                self.moves.push(FunctionValue {
                    is_output: false,
                    arguments: part(found.get(1)),
                    result: part(found.get(2)),
                });
            } else {
                self.others.push(line.part(piece));
            }
        }
    }

    /// Where the states are listed without `q`, `δ(q, σ) = q'` only says what a move looks like.
    pub(super) fn pass_over_general_form(&mut self, outline: &Outline, remarks: &mut Remarks) {
        let lists_states =
            |part: &&NamedPart| part.key == Some(DeclarationKey::States) || part.name == "Q";
        let Some(states) = outline.parts.iter().find(lists_states) else {
            return;
        };
        let states = members(&states.value);
        if states.len() < 2 || ["q", "q'", "p"].iter().any(|name| states.contains(name)) {
            return;
        }
        let is_general = |step: &FunctionValue| {
            matches!(fields(&step.arguments)[..], ["q", _]) && ["q'", "p"].contains(&&*step.result)
        };
        if self.moves.len() > 1 && is_general(&self.moves[0]) {
            let step = self.moves.remove(0);
            let parts = [&step.arguments, &step.result];
            remarks.pass_over(&SpannedLine::filled(
                "δ($1) = $2",
                &parts,
                step.result.span(),
            ));
        }
    }
}
