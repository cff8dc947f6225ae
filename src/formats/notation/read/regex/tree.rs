//! Builds an expression's tree from its operands and operators, with a stack in place of recursion.

use index_vec::IndexVec;

use crate::engine::regex::{RegexNode, RegexNodeId, Syntax};
use crate::formats::notation::read::Report;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

/// What has been read since an opening bracket, or since the start.
#[derive(Default)]
struct OpenGroup {
    opened: Span,
    /// The finished alternatives.
    union: Option<RegexNodeId>,
    /// The current alternative, up to its last factor, which a `*` may yet apply to.
    sequence: Option<RegexNodeId>,
    factor: Option<RegexNodeId>,
    /// An operator that still lacks its right side.
    dangling: Option<(char, Span)>,
}

pub struct TreeBuilder {
    pub syntax: Syntax,
    nodes: IndexVec<RegexNodeId, RegexNode>,
    sources: Vec<Span>,
    group: OpenGroup,
    outer: Vec<OpenGroup>,
}

fn lacks_operand(sign: char, span: Span) -> Diagnostic {
    span.error(if sign == '+' {
        msg!("regex-plus-is-union")
    } else {
        msg!("regex-needs-operands", sign = sign.to_string())
    })
}

impl TreeBuilder {
    pub fn new(syntax: Syntax) -> Self {
        Self {
            syntax,
            nodes: IndexVec::new(),
            sources: Vec::new(),
            group: OpenGroup::default(),
            outer: Vec::new(),
        }
    }

    /// Whether what has been read is a whole expression.
    pub fn could_end(&self) -> bool {
        self.outer.is_empty() && self.group.factor.is_some()
    }

    fn add(&mut self, node: RegexNode, span: Span) -> RegexNodeId {
        self.sources.push(span);
        self.nodes.push(node)
    }

    fn join(
        &mut self,
        left: Option<RegexNodeId>,
        right: Option<RegexNodeId>,
        node: fn(RegexNodeId, RegexNodeId) -> RegexNode,
    ) -> Option<RegexNodeId> {
        match (left, right) {
            (Some(left), Some(right)) => {
                Some(self.add(node(left, right), self.sources[left.index()]))
            }
            _ => left.or(right),
        }
    }

    fn end_factor(&mut self) {
        let factor = self.group.factor.take();
        self.group.sequence = self.join(self.group.sequence, factor, RegexNode::Concat);
    }

    fn factor(&mut self, id: RegexNodeId) {
        self.end_factor();
        self.group.factor = Some(id);
        self.group.dangling = None;
    }

    pub fn atom(&mut self, node: RegexNode, span: Span) {
        let id = self.add(node, span);
        self.factor(id);
    }

    pub fn repeat(
        &mut self,
        min: u32,
        max: Option<u32>,
        operator: &str,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let inner = self
            .group
            .factor
            .ok_or_else(|| span.error(msg!("regex-nothing-to-repeat", operator = operator)))?;
        self.group.factor = Some(self.add(RegexNode::Repeat { inner, min, max }, span));
        Ok(())
    }

    pub fn concat(&mut self, sign: char, span: Span) -> Result<(), Diagnostic> {
        self.group.factor.ok_or_else(|| lacks_operand(sign, span))?;
        self.end_factor();
        self.group.dangling = Some((sign, span));
        Ok(())
    }

    /// Ends the current alternative. An empty one is ε in the Unix notation, and `missing`
    /// otherwise.
    fn end_alternative(
        &mut self,
        span: Span,
        missing: impl FnOnce() -> Diagnostic,
    ) -> Result<(), Diagnostic> {
        let is_whole = self.group.factor.is_some() || self.syntax == Syntax::Unix;
        let dangling = self.group.dangling.take();
        if self.group.factor.is_none() {
            self.atom(RegexNode::Epsilon, span);
        }
        self.end_factor();
        let sequence = self.group.sequence.take();
        self.group.union = self.join(self.group.union, sequence, RegexNode::Union);
        if is_whole {
            Ok(())
        } else {
            Err(dangling.map_or_else(missing, |(sign, span)| lacks_operand(sign, span)))
        }
    }

    pub fn union(&mut self, sign: char, span: Span) -> Result<(), Diagnostic> {
        let ended = self.end_alternative(span, || lacks_operand(sign, span));
        self.group.dangling = Some((sign, span));
        ended
    }

    pub fn open(&mut self, span: Span) {
        self.outer.push(std::mem::replace(
            &mut self.group,
            OpenGroup {
                opened: span,
                ..OpenGroup::default()
            },
        ));
    }

    pub fn close(&mut self, span: Span) -> Result<(), Diagnostic> {
        let outer = self
            .outer
            .pop()
            .ok_or_else(|| span.error(msg!("bracket-not-opened")))?;
        let ended = self.end_alternative(span, || span.error(msg!("regex-empty-group")));
        if let Some(inner) = std::mem::replace(&mut self.group, outer).union {
            self.factor(inner);
        }
        ended
    }

    /// The nodes, the root, and where each node is.
    pub fn finish(
        mut self,
        report: &mut Report,
    ) -> (IndexVec<RegexNodeId, RegexNode>, RegexNodeId, Vec<Span>) {
        while !self.outer.is_empty() {
            let opened = self.group.opened;
            report.add(opened.error(msg!("bracket-not-closed", bracket = "(")));
            // What else is wrong with this group follows from the missing bracket.
            _ = self.close(opened);
        }
        let end = self.sources.last().copied().unwrap_or_default();
        report.check(self.end_alternative(end, || end.error(msg!("regex-empty-group"))));
        let root = self.group.union.unwrap_or(RegexNodeId::new(0));
        (self.nodes, root, self.sources)
    }
}
