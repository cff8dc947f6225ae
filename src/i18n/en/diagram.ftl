# State diagrams and their export.

diagram-neighbourhood = Too large to draw whole, so this is the neighbourhood of { $state }. Left out: { $states ->
        [one] 1 state
       *[other] { $states } states
    } and { $edges ->
        [one] 1 arc
       *[other] { $edges } arcs
    }.
diagram-abridged = { $count ->
        [one] 1 name or label is
       *[other] { $count } names or labels are
    } too long to show in full; … marks the cut.

export-no-states = This is { $kind }, which has no states to draw. If its language is regular, try `fita convert FILE --to nfa` first.
export-unknown-state = The machine has no state { $state }.
usage-of-export = Write a diagram, a table, a parse tree or a run for a report, or a file for JFLAP
usage-of-export-to = text, dot (Graphviz), svg, tikz (LaTeX), jff (JFLAP) or markdown
usage-of-export-width = The columns that a text diagram tries to fit in
usage-of-export-around = Draw only the part near this state: in svg and tikz, and in text that cannot show them all
export-word-unfit = With a word, fita draws the parse tree of a context-free grammar. For any other run, use --to markdown.
export-text-word = As text, `fita parse` shows a word's tree and `fita run --trace` its run.
export-no-tree = The grammar does not derive { $word }, so there is no tree to draw. `fita parse` says where it fails.
export-tree-too-large = The tree is too large for a page. Try a shorter word.
export-too-large = This diagram of { $states } states is too large to lay out within the work limit. Export it as DOT (`--to dot`), for Graphviz to draw, or draw the part near one state with `--around STATE`.
export-part = This is the part around { $state }. States left out: { $states }. Arcs left out: { $edges }.
export-steps-cut = Only the first { $limit } steps are shown.
export-step = step
export-configuration = configuration
usage-of-export-word = Export this word's parse tree or, in Markdown, its run
usage-of-any-markdown = Print the work and the result as Markdown, for a report
