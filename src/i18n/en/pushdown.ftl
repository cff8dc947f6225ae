# Pushdown automata with their work shown.
work-grammar-to-pda = From the grammar to a PDA
work-expands = With { $variable } on top, the machine guesses one of its rules, and puts that body on the stack in its place.
work-matches = A terminal on top must be the next symbol of the input. The machine accepts by empty stack.
work-automaton-to-pda = From the automaton to a PDA
work-ignores-stack = The moves stay, and leave the stack alone. So a DFA gives a deterministic PDA.
work-side-by-side-run = Run and derivation of { $word }
work-run-invariant = What has been read, followed by the stack, is always a form of the leftmost derivation.
work-run-expands = The machine and the derivation both use { $rule }.
work-run-matches = { $symbol } goes from the stack to what has been read, so the form stays as it is.
work-to-empty-stack = To acceptance by empty stack
work-to-final-state = To acceptance by final state
work-marker = A new start puts the old stack on top of a new bottom, { $marker }, and goes to the old start.
work-old-moves = The old moves stay. None pops { $marker }, so they can never empty the stack by accident.
work-begins-to-drain = Each old accepting state may guess that the input is over, and begin to empty the stack.
work-drains = The new state pops whatever is left, down to and including { $marker }.
work-sees-marker = With { $marker } on top the old stack is empty. Where the old machine accepted then, the new one pops it and accepts.
work-pop-one = One pop for each move
work-pops-one = A move that popped nothing now pops each symbol and puts it back. Long pops and pushes go through new states.
work-triples = From the PDA to a grammar
work-triples-plan = [pXq] derives the words that take the machine from p to q while X, and all that replaces it, comes off the stack.
work-triples-pruned = { $plan } There are many, so those that derive nothing are left out from the start.
work-triples-start = A word is accepted if it takes the bottom off the stack from the start state, whatever state it ends in.
work-triples-move = { $step } reads its symbol, and then each symbol that it pushed must come off. There is a rule for each choice of the states between.

## Closure
work-pda-pair = { $state } takes the PDA's moves, while the DFA follows each symbol that is read. A pair accepts if both of its states do.
work-buffer-row = { $state } holds what is left of the last symbol's image, and feeds it to the old machine. It reads or accepts only when that is ε.
work-complement-row = The moves of { $state }. A 1 says that the old machine has accepted since the last symbol, and a 0 that it has not. If it is still 0 before a read, f accepts. Missing moves and endless ε-moves go to ∅.
not-closed-intersection = Context-free languages are not closed under intersection: aⁿbⁿcᵐ and aᵐbⁿcⁿ are context-free, and meet in aⁿbⁿcⁿ, which is not. One of the two must be regular.
not-closed-difference = Context-free languages are not closed under difference: aⁿbⁿcᵐ less the words aⁱbʲcᵏ with j ≠ k leaves aⁿbⁿcⁿ, which is not context-free. One of the two must be regular.
not-closed-complement = Context-free languages are not closed under complement: the complement of aⁿbⁿcⁿ is context-free, and aⁿbⁿcⁿ is not. Only a deterministic PDA can always be complemented.
work-inclusion-undecidable = Inclusion is decided when the first is regular or context-free and the second is regular, and when one is a set of blocks with linear powers. In general it is undecidable, but comparing the two tests it.

## The tree of descriptions
work-no-branches = Trees are drawn for context-free grammars and for machines with a stack or a tape, and this is { $kind }.
work-branches = All branches on { $word }
work-branch-start = The run starts here.
work-branch-by = Move { $number } of this branch is { $step }.
work-branch-goes-on = { $count ->
        [1] One move is possible next.
       *[other] It forks: { $count } moves are possible next.
    }
work-branch-dies = It dies: { $why }.
work-branch-accepts = It accepts: { $why }.
work-branch-seen = Another branch has the same configuration, so what follows is drawn only there.
work-branch-endless = The last moves can be repeated for ever without reading, so what follows is folded away.
work-branch-cut = It goes on, but the drawing stops here.
work-some-branch-accepts = A branch accepts, and one is enough: the word is accepted.
work-no-branch-accepts = No branch accepts, drawn or not: the word is rejected.
