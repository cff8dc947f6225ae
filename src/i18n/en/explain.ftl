# Machines, runs and languages in words.

noun-dfa = a DFA
noun-nfa = an NFA
noun-moore = a Moore machine
noun-mealy = a Mealy machine
noun-two-way = a two-way DFA
noun-regex = a regular expression
noun-unix-regex = a Unix regular expression
noun-grammar = a context-free grammar
noun-pda = a pushdown automaton
noun-tm = a Turing machine

verdict-accept = accept
verdict-reject = reject
verdict-loop = loop
verdict-unknown = unknown
accept-by-final-state = accept-by: final-state
accept-by-empty-stack = accept-by: empty-stack
accept-by-both = accept-by: both

stopped-out-of-work = This is over the work limit. Make it smaller, or start fita with a larger --max-work.
stopped-cancelled = It was cancelled.

word-has-blank = `{ $blank }` is the blank, which cannot be in the input
word-has-foreign-symbol = `{ $symbol }` is not in the alphabet { $alphabet }
table-missing-move = { $state } has no move on { $symbol }

## How a run ends. Each follows a verdict and a colon.

ending-accepting-state = the word ends in { $state }, an accepting state
ending-other-state = the word ends in { $state }, which is not accepting
ending-no-move = { $state } has no move on { $symbol }
ending-all-read = the whole word has been read
ending-off-the-left = the head moves off the left end
ending-repeats = it is in { $state } on the same cell as before, so it repeats for ever
ending-accepting-branch = one branch ends in { $state }, an accepting state
ending-other-states = the word ends in { $states }, where no state is accepting
ending-no-branch = no branch can read the { $symbol } at position { $position }
ending-no-move-with-top = { $state } has no move on { $symbol } with { $top } on top
ending-no-move-stack-empty = { $state } has no move on { $symbol } with the stack empty
ending-stack-not-empty = the word ends with { $top } still on the stack
ending-stack-empty = the word ends in { $state } with the stack empty
ending-enters-accepting = it enters the accepting state { $state } at step { $steps }
ending-enters-rejecting = it enters the rejecting state { $state } at step { $steps }
ending-halts = it halts at step { $steps }, since { $state } has no move on { $symbol }
ending-outside-alphabet = the word has a symbol that the machine does not take as input
ending-derived =
    it has a leftmost derivation of { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }
ending-generates-nothing = this grammar generates no word at all
ending-no-word-begins = no word of this grammar begins with { $prefix }
ending-not-nullable = { $start } does not derive ε
ending-only-a-prefix = every derivation that gets this far needs more symbols after it
trace-branch-accepts = a branch accepts at step { $steps }
trace-branches-die = every branch stops without accepting
trace-cut = the run goes on after step { $steps }, where this trace stops

## Facts

facts-machine =
    This is { $kind } with { $states ->
        [1] 1 state
       *[other] { $states } states
    } and { $moves ->
        [1] 1 move
       *[other] { $moves } moves
    }.
facts-regex = This is { $kind }, grouped as { $grouped }
facts-grammar =
    This is a grammar of type { $level }, with { $variables ->
        [1] 1 variable
       *[other] { $variables } variables
    } and { $rules ->
        [1] 1 rule
       *[other] { $rules } rules
    }.
facts-alphabet = Its alphabet is { $alphabet }.
facts-open-alphabet = It takes any input symbol but its blank, { $blank }.
facts-form = It is { $form }.
facts-transducer = Its language here means the words that it reads to the end.
facts-deterministic = It is deterministic.
facts-nondeterministic = It is not deterministic.
facts-empty = Its language is empty.
facts-finite = Its language is finite, and not empty.
facts-infinite = Its language is infinite.
facts-undecidable = Whether its language is empty or finite is not decided here. For Turing machines, LBAs and machines with two stacks or counters, no algorithm can.
facts-size-unknown = Whether its language is empty or finite was not decided within the work limit.
clash-on-line = Two moves on line { $line } can fire in the same configuration.
clash-on-lines = The moves on lines { $first } and { $second } can fire in the same configuration.

form-right-linear = right-linear (A → wB | w)
form-left-linear = left-linear (A → Bw | w)
form-strict-regular = strictly regular (A → aB | a)
form-linear = linear (at most one variable in a body)
form-epsilon-free = ε-free
form-cnf = in Chomsky normal form (A → BC | a)
form-gnf = in Greibach normal form (A → aα)

## Comparisons

compare-equal = Equal. Both are regular, so this is proved.
compare-different = Different: { $word } is in the language of { $has } and not in that of { $lacks }.
compare-shortest = No shorter word tells them apart.
compare-same-outputs = Equal: they give the same output on every word. This is proved.
compare-outputs-differ = Different: they do not give the same output on { $word }. No shorter word shows that.
compare-skips-first = The Moore machine's first output, which comes before any symbol, was not counted.
compare-unlike = Only one of these has outputs, so they cannot be compared. Compare two Moore or Mealy machines, or two languages.
compare-no-difference = No difference found. This is a test, not a proof.
tested-short-words = Tried every word over { $alphabet } up to length { $length }.
tested-short-inputs = Tried every valid input up to length { $length }.
tested-long-words = Also tried { $count } longer words, drawn from both sides and from their near misses, up to length { $longest }.
tested-rules = The words used { $used } of your { $all } rules.
tested-moves = The words used { $used } of your { $all } moves.
tested-undecided = On { $count } of the words tried, a machine was still running at the step limit.
tested-still-running = On { $count } of the words outside the language your machine was stopped while still running, which this exercise allows.
noun-general-grammar = a grammar of type 0 or 1
compare-equal-finite = Equal. Both are finite and every word was compared, so this is proved.
compare-equal-alike = Equal. As grammars or machines they have the same rules or moves, apart from names and useless parts, so this is proved.
compare-included = One half is proved: every word of { $inner } is in the language of { $outer }.

# Derivations and branches
ending-derived-rightmost = it has a rightmost derivation of { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }
ending-derived-somehow = it has a derivation of { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }
ending-reduced = it reduces to the start in { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }
ending-no-form-leads = every sentential form that could lead to it was tried
ending-after = { $why }; after { $prefix } comes { $next }
ending-at-first = { $why }; first comes { $next }
next-is-the-end = only the end
next-or-the-end = the end, or one of: { $symbols }
next-is-one-of = one of: { $symbols }
ending-furthest = the furthest branch reads { $read } of { $length }, and then { $why }
by-hand-free = Derive any word. To aim at one, type it on the tape first.
by-hand-goal = Derive { $word }.
by-hand-done = ✓ You derived { $word } in { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }.
by-hand-astray = ✗ This form cannot lead to { $word }. Backspace takes a step back.
by-hand-impossible = ✗ This grammar does not derive { $word }, but you can try its rules.

# Types and forms
type-neither-side = It is not of type 3, since { $rule } is neither right-linear nor left-linear.
type-mixed-sides = It is not of type 3, since { $right } is not right-linear and { $left } is not left-linear.
type-long-head = It is not of type 2, since the head of { $rule } has several symbols.
type-shortens = It is not of type 1, since it has a head of several symbols and { $rule } shortens.
facts-left-recursive = It is left-recursive.
facts-right-recursive = It is right-recursive.
facts-undecidable-grammar = No algorithm decides, for every grammar of this type, whether its language is empty or finite.
form-unit-free = free of unit rules
form-cycle-free = cycle-free (no A ⇒⁺ A)
form-reduced = reduced (no useless rule)
form-proper = proper (reduced, ε-free and cycle-free)
form-operator = in operator form (no ε-rule, no AB in a body)
form-no-left-recursion = free of left recursion
form-no-right-recursion = free of right recursion
form-directly-factored = directly left-factored
form-left-factored = left-factored, indirectly too
clash-of = { $clash } They are { $first } and { $second }.
clash-more = More pairs clash than these.

# Variants of the Turing machine
noun-lba = a linear bounded automaton
noun-stacks = a machine with several stacks or an end marker
noun-counter = a counter machine
noun-pcp = an instance of Post's problem
endless-repeats = the configuration of step { $from } comes back every { $period ->
        [1] step
       *[other] { $period } steps
    }
endless-drifts = from step { $from } on, the same { $period ->
        [1] move repeats
       *[other] { $period } moves repeat
    } while a head drifts over blank tape
endless-branch = no branch accepts, and some come back to a configuration for ever
word-has-marker = `<` and `>` are the end markers, which cannot be in the input
ending-at-marker = it halts at step { $steps }, since the move of { $state } would pass or change an end marker
ending-stacks-not-empty = the word ends with symbols still on a stack
ending-no-move-with = { $state } has no move on { $symbol } with { $stores }
ending-no-pairs = a solution has at least one pair; type their numbers, as in 2 1
ending-rows-differ = domino { $number } makes the rows differ at position { $position }
ending-rows-match = the two rows are the same, so this is a solution
ending-top-ahead = the rows agree so far, with { $overhang } hanging over on top
ending-bottom-ahead = the rows agree so far, with { $overhang } hanging over below
facts-post = This is an instance of Post's problem with { $pairs ->
        [1] 1 pair
       *[other] { $pairs } pairs
    }. Its words are sequences of their numbers, and its language is its solutions.
facts-undecidable-post = No algorithm decides, for every instance, whether it has a solution. The solver searches for one.

# Remarks and rewriting
remark-alike = `{ $state }` and `{ $other }` are two different states, though they look alike.
remark-unreachable = No path leads from the start to `{ $state }`.
remark-dead = `{ $state }` is a dead state: no path leads from it to acceptance. That is fine if you meant it.
remark-letter-o = This reads the letter `{ $letter }`, and the other symbols are digits. Did you mean 0?
rename-no-state = There is no state `{ $state }`. Give the old name and then the new, as in `q1 even`.
rename-taken = There is already a state `{ $state }`. Choose another name.
rename-failed = Renaming `{ $old }` to `{ $new }` would change the machine, so nothing was done. Try a plain name, or rewrite the text as moves first.
cell-not-editable = This cannot be changed from the table. Use the editor.
