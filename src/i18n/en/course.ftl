# Exercises, grades, packs and the store.

exercise-unknown = There is no exercise `{ $id }`. `fita list` shows them all.
exercise-slip = There is no exercise `{ $id }`. Did you mean `{ $meant }`?
exercise-broken = This exercise has an error, so it cannot grade. Tell its author: { $cause }
progress-done = { $done }/{ $all } done
progress-tried = { $tried }/{ $all } tried

examples-in = In the language: { $words }
examples-out = Not in it: { $words }
examples-outputs = For example: { $pairs }
examples-valid-inputs = Valid inputs: { $inputs }
limit-max-states = It may have at most { $most ->
        [1] 1 state
       *[other] { $most } states
    }.
limit-deterministic = It must be deterministic.
limit-no-epsilon = It must have no ε-moves.
limit-form = It must be { $form }.
limit-accept-by = It must declare `{ $declaration }`.
limit-always-halts = It must halt on every { $inputs ->
        [valid] valid input
       *[all] input
    }: within 10,000 + 10n³ steps on one of length n.

## Grades

grade-language-proved = Passed. It is proved that your grammar has exactly this language.
grade-proved = Correct, and proved: your answer has exactly this language.
grade-tested = Passed. This was tested, not proved.
grade-undecided = Undecided: fita found no mistake, but could not finish checking.
grade-wrong-kind = This exercise asks for { $wanted }, and your answer is { $given }. Write one that begins with `{ $keyword }`.
grade-declare-dfa = This exercise asks for a DFA, and your answer is declared as an NFA. Its moves are deterministic, so change its first line to `dfa`.
grade-too-many-states = Your answer has { $states } states, and this exercise allows at most { $most }.
grade-epsilon-move = Line { $line } has an ε-move, which this exercise does not allow.
grade-not-deterministic = This exercise asks for a deterministic machine. { $clash }
grade-wrong-form = The grammar must be { $form }, and { $rule } on line { $line } does not fit.
grade-wrong-acceptance = This exercise asks for another way of accepting. Declare `{ $declaration }`.
grade-plainly = { $what }.
grade-because = { $what }: { $why }.
grade-should-accept = { $word } should be accepted, but your machine rejects it
grade-should-reject = { $word } should be rejected, but your machine accepts it
grade-should-generate = { $word } is in the language, but your grammar does not generate it
grade-should-not-generate = { $word } is not in the language, but your grammar generates it
grade-should-match = { $word } is in the language, but your expression does not match it
grade-should-not-match = { $word } is not in the language, but your expression matches it
grade-outran = On { $word } your machine should halt, but it is still running after { $steps } steps, the step limit for that length (10,000 + 10n³).
grade-wrong-output = On { $word } the machine should leave { $expected }, but yours leaves { $got }.
grade-input-refused = { $word } is a valid input, but has a symbol that your machine does not take. Fix its `alphabet:` line.
tape-blank = a blank tape
tape-holding = { $symbols } on the tape

## Packs

pack-not-a-folder = { $path } is not a folder. Name the folder that has the pack's pack.ron.
pack-unreadable = This file is needed, and cannot be read: { $cause }
pack-bad-id = `{ $id }` cannot be an id. Use up to 64 lower-case letters, digits and hyphens.
pack-repeated-id = Another exercise or lesson has the id `{ $id }`. Give each its own.
pack-language-missing = `{ $field }` has no `{ $lang }` text. Add it, or take that language out of pack.ron.
pack-field-unreadable = Line { $line } of `{ $field }` cannot be read. { $cause }
pack-compute-kind = A `Compute` task needs the `kind` Tm, Moore or Mealy, and `inputs` that are not given by a Turing machine.
pack-build-kind = This `kind` does not suit the task. A Moore or Mealy machine is for `Compute` or `Repair`, or for `Convert` from the other.
pack-limit-misplaced = The limit `{ $limit }` means nothing for { $kind }. Remove it.
pack-needs-families = Long words cannot be drawn from a Turing machine. Add `families`, such as "a^n b^n c^n", or a `language` given by a grammar.
pack-solution-fails = The solution does not pass. { $why }
pack-starter-passes = The starter does not fail, so there is nothing to do. Take something out of it.
pack-example-wrong = The example "{ $word }" in `{ $field }` does not agree with the solution. Fix whichever is wrong.
pack-checked = Exercises checked: { $exercises }. Errors: { $faults }.

## The store

at-line = Line { $line }: { $what }
store-file-kept = { $path } cannot be read, so it is kept untouched and new work goes beside it. { $cause }
store-draft-set-aside = Another fita had changed this draft. Its version is kept in { $path }.
store-no-folder = Your work is not being saved: there is no home folder. Set FITA_HOME to a folder.
store-cannot-save = Your work is not being saved in { $folder }: { $cause } FITA_HOME chooses another folder.
grade-not-context-free = The answer must be a context-free grammar. { $why }
tested-no-extra-word = One half is proved: your answer has no word outside the language.
limit-max-tapes = It may have at most { $most ->
        [1] 1 tape
       *[other] { $most } tapes
    }.
limit-step-budget = It must halt within { $budget } steps on every { $inputs ->
        [valid] valid input
       *[all] input
    } of length n.
grade-too-many-tapes = Your machine has { $tapes } tapes, and the limit is { $most }.
grade-one-stack = This exercise asks for a PDA, which has one stack and no marker after its input. Remove `stacks:` and `end:`.
grade-loops = On { $word } your machine should halt, but it runs for ever: { $why }.
grade-too-slow = On { $word } your machine is too slow: it is still running after { $steps } steps, the step limit for length { $length }.
limit-minimal = It must be minimal, with its dead state or without.
limit-one-way = It must have a one-way tape: declare `tape: one-way`.
limit-unambiguous = It must be unambiguous.
limit-same-moves = It must have exactly the moves described. Its states may have any names.
limit-non-contracting = It must be of type 1: no rule may shorten.
pack-unfit = `{ $field }` asks for something that the task's machine or language cannot give. The manual's page on exercises says what each task needs.
pack-no-solution = fita cannot work out a solution to this task. Check that it has one, and add it as `solution`.
pack-given-passes = `given` passes as it stands, so there is nothing to convert. Ask for another kind, or add a limit.

## Feedback
grade-outputs-proved = Correct, and proved: your machine writes the right output on every word.
grade-writes = On { $word } the output should be { $expected }, but your machine writes { $got }.
grade-writes-after-first = On { $word } the output should be { $expected }, but your machine writes { $got }, leaving aside the Moore machine's first output.
grade-stops-early = Your machine lacks a move, and stops before the end of { $word }.
grade-reads-on = Your machine reads all of { $word }, where it should have no move.
grade-contracts = The rule on line { $line } shortens, so the grammar is not of type 1.
grade-ambiguous = The grammar must be unambiguous, and { $word } has two parse trees.
grade-ambiguity-proved = It is proved unambiguous.
grade-ambiguity-tested = No word up to length { $length } has two trees, which does not prove it unambiguous.
grade-other-move = The machine described does not have the move on line { $line }. Check what it reads, what it writes, its direction and its next state.
grade-move-lacking = The machine described has a move from { $state } that yours lacks.
grade-other-acceptance = Your machine and the one described differ on whether { $state } accepts.
grade-other-tapes = The machine described has a single tape, and yours has more or one of another shape. Check `tapes:` and `tape:`.
grade-branch-runs-on = On { $word } every branch of your machine should halt, but one is still running after { $steps } steps, the step limit for that length.
score-form-proved = Apart from that it is right, which is proved. In this form it earns { $percent }%.
score-form-tested = Apart from that, testing found no mistake. In this form it earns { $percent }%.
grade-branches-too-much = Your machine is nondeterministic, and fita reached its work limit while following its branches. Where any choice would do, keep just one of the moves.
score-like-starter = It does no better than the text that the exercise began with, so it scores 0.
grade-not-minimal = This DFA is not minimal: it has a state that cannot be reached, or two that no word tells apart.
diagnosis-both = It has too much and too little: the shortest extra word found is { $extra }, and the shortest missing one { $missing }.
diagnosis-too-much = It has too much (shortest found: { $extra }); no missing word was found.
diagnosis-too-little = It has too little (shortest found: { $missing }); no extra word was found.
diagnosis-merged = { $first } and { $second } both lead to { $state }, but need different states: followed by { $suffix }, just one is in the language.
slip-only-epsilon = Of the short words tried, only ε is wrong.
slip-swapped = Accepting and rejecting seem to be swapped.
slip-reversed = It seems to have the right words, but backwards.
slip-ends-with = It accepts a word only up to the part that matters. Here, once a word is in, no symbol after that should take it out.
slip-contains = Once it has accepted a word, it accepts whatever follows. Here later symbols can take a word out again.
slip-plus-is-union = Did you mean “one or more” by +? Here + is union; write ^+ for that.
slip-plus-is-repeat = Did you mean union by +? In Unix notation + is “one or more”; write | for union.
slip-acceptance = It is right on the short words tried if it declares `{ $declaration }`.
size-minimal = It is minimal: no DFA for it has fewer states than your { $states }.
size-minimal-with-dead = It is minimal: no DFA for it has fewer states than your { $states }, unless it leaves out the dead state.
size-above-minimum = It has { $states } states, and the minimum is { $least }.
size-above-minimum-and-dead = It has { $states } states, and the minimum is { $least } and a dead one.
size-characters = Characters: { $mine } in yours, { $theirs } in the solution.
size-rules = Rules: { $mine } in yours, { $theirs } in the solution.
size-machine = States and moves: { $states } and { $moves } in yours, { $others } and { $theirs } in the solution.
mend-exists = One small edit makes this answer pass.
mend-none = fita found no single edit that makes this answer pass.
mend-line = Look at line { $line }.
mend-state = Look at the state { $state } itself, not at its moves.
mend-about-start = Look at where the machine starts.
mend-move-missing = A move is missing from { $state }.
mend-rule-missing = A rule is missing for { $head }.
mend-at-start = Look at the start of line { $line }.
mend-after = Look at line { $line }, just after `{ $before }`.
mend-flip = Change whether { $state } is accepting.
mend-start = Start in { $state }.
mend-output = Give { $state } the output { $output }.
mend-remove = Remove `{ $old }`.
mend-change = Change `{ $old }` to `{ $new }`.
mend-add = Add `{ $new }`.
mend-expression = Write `{ $new }`.

## Starters
starter-dfa = dfa
    start: q0
    accept: q1
    // state, symbol -> next state
    // q0, { $symbol } -> q1
starter-nfa = nfa
    start: q0
    accept: q1
    // eps is an ε-move
    // q0, { $symbol } -> q1
starter-moore = moore
    start: q0
    output: q0=x
    // state, symbol -> next state
    // q0, { $symbol } -> q1
starter-mealy = mealy
    start: q0
    // q, symbol -> p, output
    // q0, { $symbol } -> q0, x
starter-two-way = 2dfa
    start: q0
    accept: q1
    // q, symbol -> p, L or R
    // q0, { $symbol } -> q1, R
starter-regex = regex
    // + is union, * is closure
    // as in ({ $symbol }+eps){ $symbol }*
starter-unix-regex = regex unix
    // | * + ? [a-z] and brackets
    // as in [0-9]+|x?
starter-grammar = grammar
    // a capital is a variable
    // S -> { $symbol }A
    // A -> eps
starter-pda = pda
    start: q0
    accept: q1
    bottom: Z
    // q, read, pop -> p, push
    // q0, { $symbol }, Z -> q1, XZ
starter-pda-empty-stack = pda
    accept-by: empty-stack
    start: q0
    bottom: Z
    // q, read, pop -> p, push
    // q0, { $symbol }, Z -> q0, XZ
starter-stacks = pda
    stacks: 2
    start: q0
    accept: q1
    // q, read, pops -> p, pushes
    // q0, { $symbol }, eps, eps -> q1, X, Y
starter-counter = counter
    counters: 2
    start: q0
    accept: q1
    // tests are =0, >0 and any
    // q0, { $symbol }, =0, any -> q1, +1, 0
starter-tm = tm
    blank: B
    start: q0
    accept: qf
    // q, read -> p, write, L or R
    // q0, { $symbol } -> qf, { $symbol }, R
starter-lba = lba
    start: q0
    accept: qf
    // the word is between < and >
    // q0, { $symbol } -> qf, { $symbol }, R

## Lessons
lesson-unknown = There is no lesson `{ $id }`. `fita lesson` shows them all.
lesson-idea = The idea
lesson-definition = The definition
lesson-example = An example
lesson-mistakes = The usual mistakes
answer-form = An answer has this form:
    { $starter }
limit-max-stacks = The most stacks or counters that it may have is { $most }.
grade-shared-beginning = { $fault } Another rule of that variable can begin as it does.
grade-epsilon-rule = { $fault } Only the start may have an ε-rule, and only if it is in no body. Your start is { $start }, by `start:` or else the first rule.
