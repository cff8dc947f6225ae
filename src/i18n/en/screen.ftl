# The workspace: runs, the list of words and the grade's panel.

## A move in words. Each is a clause whose subject is the machine.

step-and = { $first }, { $then }
step-reads = reads { $symbol }
step-reads-nothing = reads nothing
step-reads-anything = reads any symbol
step-all-read = each branch reads { $symbol }
step-choices = one of { $count } moves
step-writes = writes { $symbol }
step-pops = pops { $symbols }
step-pushes = pushes { $symbols }
step-goes-to = goes to { $state }
step-left = moves left
step-left-if-it-can = moves left if it can
step-right = moves right
step-stays = stays put
step-up = moves up
step-down = moves down
step-on-tape = { $what } (tape { $number })
step-on-stack = { $what } (stack { $number })
step-adds = adds { $amount } to counter { $number }
step-takes = takes { $amount } from counter { $number }
step-uses = uses { $rule }
step-lays = lays { $pair }

## The tape and the trace

word-accepted = is accepted
word-rejected = is rejected
word-loops = never halts
word-unknown = has no verdict
word-gives = gives { $output }
tape-waits = Ctrl+R runs a word here.
tape-next = Next: { $what }
tape-ends = The run ends here.
tape-branch-ends = This branch ends here.
tape-goes-on = The run goes on from here.
tape-stacks = { $count ->
        [1] stack
       *[other] stacks
    }
trace-accepting-branch = an accepting branch
trace-furthest-branch = the furthest branch
trace-key-all-branches = a: all branches
trace-key-one-branch = a: follow one
trace-key-tree = { $switch } · t: tree
trace-grammar-keys = a: order · t: trees · d: by hand

## The list of words

pane-words = Words
words-should = should
words-yours = yours
words-more = { $count } more
words-more-agree = { $count ->
        [1] 1 more agrees
       *[other] { $count } more agree
    }
words-more-wrong = { $count ->
        [1] 1 more differs
       *[other] { $count } more differ
    }

## The editor, the table and the diagram

editor-placeholder = Type a machine, a grammar, an expression or a set, such as
    
    S -> aSb | eps
    
    F1 shows the notation.
pane-both = Both
pane-set = Set
table-rows-of-pda = a row is state,top · { $determinism }
set-read-as = Read as: { $reading }.
set-first-members = first in it: { $words }
set-first-others = first outside: { $words }
diagram-cut-zoom = cut: { $key } zooms, arrows pan
diagram-cut-go-and-zoom = cut: Tab to here, then { $key } zooms
diagram-cut-pan = cut: the arrows pan
command-resize-panes = Resize the panes: wider, narrower, taller
resize-how = The arrows move the borders between the panes, and the mouse can drag them at any time. The sizes are remembered.
footer-move-borders = move the borders
footer-usual-sizes = usual sizes
command-mend = Make the fix that the remark suggests
mend-by-key = { $key } fixes it.
mend-by-menu = The menu can fix it.
mend-made = Fixed. Ctrl+Z takes it back.
mend-not-offered = No error or remark here suggests a fix that fita can make.

## The grade's panel

grade-title = { $sign } { $verdict }
grade-title-passed = Passed
grade-title-failed = Not yet
grade-title-undecided = Undecided
grade-method-key = how it was tested
grade-method-title = How it was tested

## Why a cell, a certificate or a code is wrong

cell-which-derive = Which variables derive { $word }?
cell-has-accepting = the set has { $state }, which accepts, so the set accepts.
cell-has-no-accepting = no state of the set accepts, so the set does not.
cell-not-reached = it should not have { $state }: reading { $symbol } leads there from no state of the row.
cell-move-forgotten = it lacks { $state }, by the move { $step }.
cell-closure-forgotten = it lacks { $state }, which ε-moves reach after { $step }.
cell-told-apart = { $word } tells them apart: it is accepted from { $accepts }, and not from { $rejects }.
cell-not-told-apart = no word tells { $first } from { $second }: the same words are accepted from both.
cell-no-rule = it should not have { $variable }: there is no rule { $variable } → { $word }.
cell-no-split = it should not have { $variable }: no rule of { $variable } fits any way of splitting { $word } in two.
cell-rule-missed = it lacks { $variable }, by the rule { $rule }.
cell-split-missed = it lacks { $variable }, by { $rule }, where { $first } derives { $left } and { $second } derives { $right }.
cell-word-in = { $word } is in this language.
cell-word-out = { $word } is not in this language.
cell-flips-in = { $word } is in { $language }, so it is not in D.
cell-flips-out = { $word } is not in { $language }, so it is in D.
certificate-bits = It needs one bit for each variable: { $wanted }, not { $length }.
certificate-false-clause = { $word } makes the clause ({ $clause }) false, with { $values }.
certificate-open = The cycle must start at { $vertex } and come back to it.
certificate-no-edge = There is no edge between { $from } and { $to }.
certificate-repeats = The cycle passes through { $vertex } more than once.
certificate-misses = The cycle leaves out { $vertex }.
code-stray-one = This word is not a code: at move { $number } a block of 0s is missing. One 1 stands between blocks, 11 between moves, and none at either end.
code-blocks = This word is not a code: a move is five blocks of 0s, and move { $number } has { $blocks }.
code-no-direction = This word is not a code: move { $number } ends in { $zeros } 0s, and a direction is 0 for left or 00 for right.
code-other-move = Move { $number } of your code reads as { $step }, which the given machine does not have.
code-lacks-move = Your code lacks the move { $step }.
