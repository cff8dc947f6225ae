# Turing machines with their work shown.
work-not-tm = This works on a Turing machine, and this is { $kind }.
work-not-post = This works on an instance of Post's problem, and this is { $kind }.
work-not-deterministic = This needs a deterministic machine. To see a nondeterministic one, draw its tree of branches.
work-no-grid = A grid can be simulated on a tape, but fita does not build that machine.
work-no-simulation = fita does not build this machine from { $kind }. It does from automata, expressions, context-free grammars, and machines with stacks, counters or unbounded tapes.

## Simulations
work-dfa-to-tm = From the DFA to a Turing machine
work-stacks-to-tm = From stacks to tapes
work-one-tape = Several tapes on one
work-one-way = A two-way tape on a one-way tape
work-two-stacks = The tape as two stacks
phase-reads = { $state } reads as it did, and moves right. At the blank it accepts if it was accepting. It never turns back, so it always halts.
phase-marks = Each tape becomes a track, with * where its head is. At first all the heads are on the first cell.
phase-gathers = { $state } sweeps right, and stores the symbol under each * in its state. Once it has them all, it picks the old machine's move.
phase-updates = { $state } is part of the sweep back, which writes under each * and shifts it. After n moves the heads are at most 2n cells apart, so n moves take O(n²) steps.
phase-folds = The tape is folded at its first cell, which is marked *. The upper track is its right half, and the lower its left half, backwards.
phase-upper = { $state } does on the upper track what the old state did. A move left from * changes track instead. It writes only pairs, never a blank.
phase-lower = { $state } works on the lower track, where left and right are swapped. A move right from * changes track instead.
phase-restores = { $state } comes after the old machine has halted. It helps to turn the tracks back into plain symbols, so that the output is the same.
phase-fills-stacks = The first tape keeps the input. Each stack gets a tape, with its top at the right under the head, and begins with its bottom.
phase-follows-stacks = { $state } pops by blanking a cell and moving left, and pushes by moving right. It may accept at the blank after the input. A branch that ran on for ever still does.
phase-loads = The input goes on the first stack, and is turned over onto the second. From then on the first is what is left of the head, and the second is the rest.
phase-follows-tape = { $state } scans the top of the second stack. Moving the head takes a symbol from one stack to the other, and a bottom stands for blanks.
work-queue = The queue of configurations
work-queue-start = A deterministic machine can follow all the branches with a queue. It begins with the first configuration.
work-queue-step = It takes { $description } from the front, and puts its successors at the back: { $count }. So no endless branch can hold up the others.
work-queue-seen = It takes { $description } from the front. That has been worked on before, so it adds nothing.
work-queue-accepts = { $description } is at the front, and accepts.
work-branches-unknown = No branch that was followed accepts, and some go on: the verdict is not known from this tree.

## Codes
code-form = Give a word of 0s and 1s, or # and a number from 1 on, as in #1354.
diagonal-bad-start = The table cannot begin at `{ $found }`. Machines and words are numbered from 1; try 1350.
code-needs-binary = The code is for machines with a two-way tape and the input alphabet 0 1. Rename the symbols, and declare `alphabet: 0 1`.
code-invalid = { $code } is not a code, so it stands for the machine with no moves, which accepts nothing.
work-encode = The machine's code
work-decode = The machine of a code
work-numbering = q1 starts and q2 accepts: { $states }. The symbols are { $symbols }. D1 is left and D2 right.
work-coded-move = { $step } is runs of { $numbers } zeros, with a 1 between them. 11 stands between moves.
work-code = The code is { $code }. With a 1 before it, that is { $index } in binary, which is the machine's number.
work-word-number = Word number { $index } is { $code }: that number in binary, without its first 1. X1 is 0, X2 is 1, X3 is the blank, D1 is left and D2 right.
work-pair-run = M on { $word }: { $verdict }, at step { $steps }.
work-pair-loops = M never halts on { $word }: { $why }.
work-pair-in = { $ran } So the pair (M, w) is in the universal language.
work-pair-out = { $ran } So the pair (M, w) is not in the universal language.
work-pair-unknown = { $ran } Whether the pair (M, w) is in the universal language is not known.
work-diagonal = Does Mi accept wj?
work-diagonal-row = w{ $index } = { $code } is the code of a machine with { $moves ->
        [1] 1 move
       *[other] { $moves } moves
    }. Its row has 1 for each word that it accepts.
work-diagonal-invalid = w{ $index } = { $code } is not a code, so M{ $index } has no moves and accepts nothing.
work-diagonal-flipped = The diagonal language Ld has wi just when Mi does not accept wi: it is the diagonal, flipped.
work-diagonal-moral = Ld differs from every row, so no machine accepts it. A ? is a run that neither halted nor was proved to loop in { $steps } steps. The first machine that accepts a word is M1354.

## Post's problem
post-solution = A shortest solution is { $numbers }. Both rows read { $row }.
post-impossible = There is no solution, and this is proved: { $why }.
post-lengths = the same side is longer in every pair
post-counts = the same side has more of { $letter } in every pair
post-no-first = no pair can come first, since in none does one side begin the other
post-no-last = no pair can come last, since in none does one side end the other
post-no-way-on = every way of laying the pairs comes to a mismatch, or to an overhang that it had before
post-no-way-back = from the end backwards, every way of laying the pairs comes to a mismatch, or to an overhang that it had before
post-not-found = No solution has { $depth } pairs or fewer. A longer one may exist: the problem is undecidable.

## Long runs
work-space-time = The tape over time
work-space-time-each = Time goes down, with a row for each of the first steps, and the head is lit. A column is { $scale ->
        [1] one cell of the first tape
       *[other] { $scale } cells of the first tape, the darker the fuller
    }.
work-space-time-whole = This is the whole run, at even intervals. A column is { $scale ->
        [1] one cell
       *[other] { $scale } cells, the darker the fuller
    }.
work-space-time-end = The picture goes to step { $steps }. The verdict is: { $verdict }.
work-measure = The worst case for each length
work-costs = T(n) is the most steps on a word of length n over { $alphabet }, S(n) the most cells visited, and w a slowest word. ≥ marks a length with too many words, where only some were tried.
work-plot-steps = Steps against length
work-plot-cells = Cells against length
work-plot-note = These are measurements on short words. They suggest how the cost grows, but prove nothing about longer ones.
work-growth = From length { $short } to { $long } the steps grow to { $percent }%. Doubling tends to 200% in linear time, 400% in quadratic and 800% in cubic. This is measured, not proved.
work-measure-unended = The measuring stops at { $word }, on which the machine did not halt. Its verdict there is: { $verdict }.
endless-closed = from step { $from } on it stays in the states { $states } and always has a move: { $positions ->
        [1] it is always in one situation, which leads back to itself
       *[other] it is always in one of { $positions } situations, and each leads only to these
    }. A situation is { $view }
endless-view = the state and the { $width } cells around each head
endless-view-with-history = the state and the { $width } cells around each head, with the last moves made on them
