# Grammars with their work shown.
two-sentences = { $first } { $second }
work-not-a-grammar = This works on a context-free grammar, and this is { $kind }.
work-not-context-free = This works on regular and context-free languages, and this is { $kind }.
work-foreign-symbol = `{ $symbol }` is not in the alphabet. Choose another word.

## Sets of variables
work-nullable = Nullable variables
work-is-nullable = The head of { $rule } is nullable: its body is ε, or has only nullable variables.
work-generating = Generating variables
work-is-generating = The head of { $rule } is generating: its body has only terminals and generating variables.
work-set-is-whole = No rule adds another, so the set is { $set }.
work-reachable-variables = Reachable variables
work-start-is-reached = { $variable } is the start, so it is reachable.
work-is-reached = { $variable } is reachable, by { $rule }.
work-unit-pairs = Unit pairs
work-unit-row = By unit rules alone, in no steps or more, { $variable } derives { $set }.
work-unit-count = There are { $count } unit pairs, or { $proper } if the pairs (A,A) are not counted.

## Passes
pass-start = A start that is in no body
pass-start-plan = The start is in a body, so it can come back in the middle of a derivation.
pass-epsilon = Removing ε-rules
pass-epsilon-plan = Instead of letting a nullable variable vanish later, a body will be able to leave it out at once.
pass-units = Removing unit rules
pass-units-plan = For each unit pair (A,B), A will take every body of B that is not a lone variable.
pass-generating = Removing what generates nothing
pass-generating-plan = A body with a variable that is not generating never leads to a word. This comes first, since it can leave more unreachable.
pass-reachable = Removing what is unreachable
pass-reachable-plan = A variable that the start never leads to is in no derivation.
pass-cycles = Removing cycles
pass-cycles-plan = Variables that derive each other by unit rules have the same words, so one of them can do for all.
pass-left-recursion = Removing left recursion
pass-left-recursion-plan = Take the variables in order. In each, substitute the earlier ones that lead back to it, so that its recursion is direct, and then remove that.
pass-right-recursion = Removing right recursion
pass-right-recursion-plan = This is the method for left recursion, seen in a mirror: make each recursion direct, and then remove it.
pass-factoring = Left factoring
pass-factoring-plan = Where two bodies begin alike, put off the choice between them. Where they only derive the same beginning, first bring it to light by substitution.
pass-terminals = Variables for terminals
pass-terminals-plan = Where the form allows only variables, each terminal gives way to a variable that derives just it.
pass-splitting = Splitting long bodies
pass-splitting-plan = A long body becomes a cascade of bodies with two symbols each.
pass-ordering = Ordering the variables
pass-ordering-plan = Number the variables as they stand. Each body is to begin with a terminal, or with a later variable than its head.
pass-back-substitution = A terminal at the front
pass-back-substitution-plan = The bodies of the last variable begin with terminals. Substitute from there back to the first, and then in the new variables.
pass-left-corners = Left corners
pass-left-corners-plan = Ordering and substitution would make too many rules here, so this takes a polynomial way. <A-B> derives what is left of an A after a B at its left edge.
pass-union = Union
pass-union-plan = Add the second grammar, under names of its own, and a new start that chooses either old one.
pass-concat = Concatenation
pass-concat-plan = Add the second grammar, under names of its own, and a new start that derives the old ones in turn.
pass-star = Star
pass-star-plan = Add a new start that derives the old one any number of times.
pass-reverse = Reversal
pass-reverse-plan = Write every body backwards. Each parse tree is then the mirror image of an old one.
pass-substitution = Homomorphism or substitution
pass-substitution-plan = Each terminal will give way to the start of a grammar for its image.
why-fresh-start = The new start { $new } derives { $old }, and is in no body.
why-left-out = Each body of { $head } is written in every way with nullable variables left out. A body that is ε, or { $head } alone, is dropped.
why-keeps-empty-word = ε is in the language, so { $start } → ε is kept. No other rule can use it. Without it, the grammar is one for L − {"{"}ε{"}"}.
why-inherits = { $head } has the bodies of { $set } that are not lone variables.
why-not-generating = Drop { $rules }, since { $variables } { $count ->
        [1] is
       *[other] are
    } not generating.
why-unreachable = { $variable } is not reachable, so its rules are dropped.
why-self-rule = { $head } → { $head } changes nothing, so it is dropped.
why-merged = { $set } lie on a cycle, so all of them become { $into }.
why-substituted = Where a body of { $head } begins with { $inner }, each body of { $inner } is put in its place.
why-substituted-at-end = Where a body of { $head } ends with { $inner }, each body of { $inner } is put in its place.
why-adds-nothing = The recursive bodies of { $head } add no word, so they are dropped.
why-unrolled = { $head } → { $head }α | β derives a β and then any number of α. Now β comes first, and { $tail } repeats α.
why-unrolled-at-end = { $head } → α{ $head } | β derives any number of α and then a β. Now { $tail } repeats α, and β comes last.
why-factored = Several bodies of { $head } begin with { $prefix }. That is written once, and { $rest } chooses among their endings.
why-stands-for = { $variable } stands for { $terminal }.
why-split = { $head } → { $body } keeps its first symbol, and a variable takes the rest.
why-left-corners = { $head } now begins with the terminal at its left edge, and new variables climb back up from there.
why-operation = This grammar generates the result.
why-replaced = { $terminal } gives way to { $by }, which derives its image.
work-factoring-unended = Only direct factoring was done. Indirect factoring need not end, and it had not within its bound of { $bound } substitutions. Left recursion, if there is any, must be removed first.

## Words
trees-finite = Parse trees: { $count }.
trees-infinite = It has infinitely many parse trees, since a variable derives itself in them.
work-no-tree = { $word } has no parse tree: { $why }
work-trees = Trees of { $word }
work-tree = { $count } This is number { $number }, from the smallest up. It uses { $steps ->
        [1] 1 rule
       *[other] { $steps } rules
    }, and its height is { $height }.
work-inference = Recursive inference
work-infer-basis = { $string } is in the language of { $variable }, by { $rule } alone.
work-infer = { $string } is in the language of { $variable }, by { $rule } and the words of { $rows }.
work-inferred = The last line puts { $word } in the language of the start.
work-cyk = The CYK table
work-cyk-plan = X(i,j) has the variables that derive symbols i to j. It stands in column i, in the row of its length, and shorter pieces come first.
work-cyk-cell = { $cell }, for { $piece }: { $reasons }
work-cyk-nothing = { $cell }, for { $piece }: no rule fits it, however it is cut.
work-cyk-in = { $start } is in the top cell, so { $word } is in the language.
work-cyk-out = { $start } is not in the top cell, so { $word } is not in the language.
work-cyk-empty-in = ε needs no table. It is in the language, by { $start } → ε.
work-cyk-empty-out = ε needs no table. It is not in the language, since there is no rule { $start } → ε.
work-no-repeat = In this word's tree no variable comes back under itself with something beside it. Choose a longer word: if the language is infinite, a long enough one has that.
work-pump-inner = This { $variable } derives w = { $w }.
work-pump-outer = Above it is another { $variable }, which derives vwx, with v = { $v } and x = { $x }.
work-pump-swap = Either subtree can stand where the other { $variable } is. The lower in place of the upper drops v and x, and the reverse repeats them.
work-pumps-five = With u = { $u }, v = { $v }, w = { $w }, x = { $x } and y = { $y }, the word uvᵏwxᵏy is in the language for every k ≥ 0.

## Properties
work-type = The grammar is of type { $level }.
work-in-form = ✓ { $form }
work-out-of-form = ✗ not { $form }: { $rule }
work-lookahead = FIRST and FOLLOW
work-useless-left-out = The rules that take part in no derivation of a word are left out.
work-first = FIRST({ $variable }) = { $set }: the terminals that its words can begin with, and ε if it is nullable.
work-follow = FOLLOW({ $variable }) = { $set }: the terminals that can come straight after it. { $end } is the end of the word.
work-conflicts = Conflicts
work-conflict = With { $symbol } next, both { $first } and { $second } are possible. { $cause }
work-conflict-recursion = The cause is left recursion, which can be removed.
work-conflict-prefix = Both can begin with it, which is what left factoring is for.
work-conflict-follow = A body can vanish, and that symbol can follow its head.
work-is-ll1 = The next symbol always settles which rule to use, so the grammar is LL(1).
work-is-not-ll1 = The next symbol does not always settle which rule to use, so the grammar is not LL(1).
work-ambiguity = Ambiguity
work-two-trees = Both of these trees yield { $word }.
work-ambiguous = The grammar is ambiguous: { $word } has two parse trees. No shorter word has.
work-unambiguous = The grammar is unambiguous. This is proved: it is { $class }.
work-ambiguous-long = The grammar is ambiguous: { $word } has two parse trees.
work-unambiguous-no-overlap = The grammar is unambiguous. This is proved: no two rules of a variable derive the same word, and no rule can divide a word among its symbols in two ways.
work-no-ambiguity-found = No word up to length { $length } has two parse trees. That is a test, not a proof: a longer one may, and ambiguity is undecidable in general.
work-census-empty = The start is not generating, so the language is empty.
work-census-recursive = The language is infinite, since a useful variable derives itself beside some terminal. A shortest word is { $word }.
work-census-bounded = The language is finite, since no useful variable derives itself beside a terminal. A shortest word is { $word }, and the longest has length { $longest }.
