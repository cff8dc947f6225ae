# Tasks that are answered on a sheet.
pattern-too-long = A pattern may have at most { $most } blocks and letters.
pattern-bad-condition = `{ $condition }` is not a condition. Write one such as `m < 2n + 1`, `#a = #b` or `prime n`, with letters from the powers.
sheet-empty = There is no answer yet.
sheet-misshapen = { $cause } { $form }
sheet-stray-line = This line is no part of the answer.
sheet-unknown-name = `{ $found }` is not one of: { $names }.
sheet-one-set = Write just one set here, such as `{ $example }`, with nothing before or after it.
sheet-foreign-symbol = `{ $symbol }` is not in the alphabet { $alphabet }.
sheet-repeated = `{ $label }` is there twice. Keep one.
sheet-blank = `{ $label }` is still blank.
sheet-right = Correct.
sheet-more-faults = And { $count } more.
pad-finished = Finished. Ctrl+G grades it.
labels-and = { $list }:`, `{ $last }
label-in = in
label-out = not in
label-shortest = shortest
label-shortest-out = shortest not in
label-of-length = in, of length { $length }
label-apart = tells { $first } from { $second }
label-differs = { $number ->
        [1] in just one
       *[other] in just one ({ $number })
    }
label-code = code
label-up-to = up to length { $length }
label-language = L
label-eclose = ECLOSE({ $state })
label-reached = δ̂({ $state }, { $word })
label-reachable = reachable
label-nullable = nullable
label-generating = generating
label-unit-pairs = unit pairs
label-word = word
label-k = k
label-n = n
label-split = split
form-words = Write one word a line, after its label (`{ $labels }:`). The empty word is eps.
form-set = Write each set after its label, as in `{ $label } = {"{x, y}"}`. The empty set is {"{}"}, and the empty word eps.
form-table = Write a row a line: its label, then each cell after a `|`. { $cells }
form-subsets = A cell is a set such as {"{q0,q1}"}. Column F has * if the row accepts, and - if not.
form-pairs = A cell is x if its two states are distinguishable, and = if not.
form-paths = Row i, column j has a regular expression for R(i,j,{ $k }).
form-cyk = Row n has the set of variables, such as {"{S,A}"} or -, that derive the n symbols from its column on.
form-diagonal = A cell is 1 if the row's language has the column's word, and 0 if not. D has the i-th word just when Li lacks it.
form-trace-dfa = Write the state after each symbol, one a line.
form-trace-nfa = Write the set of states after each symbol, ε-moves included, one a line: {"{q0,q1}"}.
form-trace-pda = Write one configuration a line: (state, input left, stack with its top first). The empty word is eps.
form-trace-tape = Write one configuration a line, with the state just before the scanned symbol: Xq1011.
form-trace-tapes = Write one configuration a line: (state, tape, tape), with > before each scanned symbol.
form-trace-transducer = Write one configuration a line: (state, input left, output so far). The empty word is eps.
form-trace-like-first = Write one configuration a line, in the form of the first. The empty word is eps.
form-derive = Write the sentential forms from { $start } on, with => or a new line between them.
form-derive-two = Write two leftmost derivations of one word, each from { $start }, with => or a new line between the forms.
form-simplify = Write one expression a line, each equal to the one before. The last has at most { $most } characters besides brackets.
form-match = Write the numbers of the pairs in order, such as 1 2 2.
form-choose = Write the letter of every right option, such as `a` or `b d`.
form-pump = The opponent picks n = { $n }. Write `word:` with a word, whose powers may use n ({ $p }). Grade it to see the split, and then write `k:` with a number.
form-pump-defence = Write `n:` with a number, and then `split:` with the opponent's word as x | y | z.
words-not-binary = A code has only 0s and 1s.
words-no-code = This word is not a code: each move is five blocks of 0s with a 1 between them, and 11 stands between moves.
words-not-in = { $word } is not in the language.
words-is-in = { $word } is in the language.
words-length = { $word } has length { $length }, not { $wanted }.
words-not-shortest = There is a shorter one than { $word }.
words-in-both = { $word } tells nothing apart: both accept it.
words-in-neither = { $word } tells nothing apart: neither accepts it.
words-too-few = `{ $label }:` needs { $wanted } different words, and has { $count }.
set-missing = { $label } lacks { $members }.
set-extra = { $label } should not have { $members }.
table-headings = The first line has the columns, after a `|`: { $columns }.
table-too-wide = This row has room for { $cells ->
        [1] 1 cell
       *[other] { $cells } cells
    }.
table-cell = Row { $row }, column { $column }: { $what }
table-unfilled = { $count ->
        [1] 1 cell is
       *[other] { $count } cells are
    } not filled in yet.
table-no-row = The row for { $row } is missing.
table-wrong-start = Line { $line }: the arrow marks { $row } as the start. The start is the set of the states that the NFA can be in before it reads a symbol.
table-star-and-no = The star says that this row accepts, and the `{ $found }` in column F says that it does not. Keep one.
table-unreachable-row = No word leads from the start to { $row }, so it has no row. Delete its line, or clear its cells.
table-too-narrow = This row needs { $cells } cells. With only spaces between them, none may be left empty.
cell-wrong = this is wrong.
cell-not-a-mark = `{ $found }` should be { $yes } or { $no }.
cell-extra = it should not have { $member }.
cell-lacks-word = it lacks { $word }.
trace-past-the-end = Line { $line }: the run ends at { $before }, so nothing follows it.
trace-bad-step = Line { $line }: one step from { $before } does not lead to `{ $found }`.
trace-dead-branch = Every step is right, but this branch dies at { $last }. Another one accepts.
trace-goes-on = Right so far. The run goes on after { $last }.
trace-other-symbol = Line { $line }: at { $before }, the next symbol of the word is not { $symbol }.
trace-does-accept = Line { $line }: every step is right, but the run accepts at { $last }.
trace-does-not-accept = Line { $line }: every step is right, but the run does not accept at { $last }.
trace-unreadable = `{ $found }` is not a configuration of this machine.
trace-no-state = `{ $found }` has no state of this machine.
trace-no-head = `{ $found }` has no > before its scanned symbol.
trace-no-row = On a grid, a tape begins with the number of its row and a colon, as in the first configuration.
trace-not-a-count = `{ $found }` should be a counter's number.
trace-equations-run-together = Put a comma or a new line between one equation and the next.
trace-after-verdict = Nothing may follow the verdict.
trace-arrow-to-nothing = This line has an arrow with a symbol, and no state after it.
derive-unknown-symbol = The grammar has no `{ $symbol }`.
derive-both-ways = This derivation has both ⇒ and ⇐. Keep to one of them.
derive-not-leftmost = Line { $line }: { $from } ⇒ { $to } is a step, but does not rewrite the leftmost variable.
derive-not-rightmost = Line { $line }: { $from } ⇒ { $to } is a step, but does not rewrite the rightmost variable.
derive-bad-step = Line { $line }: no one rule, used once, takes { $from } to { $to }.
derive-other-rule = Line { $line }: the step is right, but does not use { $rule }. Name the rule that it uses, or none.
derive-unfinished = Every step so far uses a rule, but { $last } still has a variable.
derive-other-word = This derives { $last }, not { $word }.
derive-same-twice = The two derivations are the same.
derive-one-more = That is one. Now derive the same word in another way.
simplify-loses = Line { $line } is not equal to the one before: it loses { $word }.
simplify-gains = Line { $line } is not equal to the one before: it gains { $word }.
simplify-too-long = Every line is right. The last has { $size } characters besides brackets, and { $most } will do.
simplify-too-few-steps = Every line is right, but the work is not shown. Reach the short expression in at least { $least } steps, a line each. This has { $steps }.
match-no-pairs = Lay at least one pair.
match-differs = They differ at letter { $place }, and no further pair can fix that.
match-top-ahead = The top is ahead by { $rest }.
match-bottom-ahead = The bottom is ahead by { $rest }.
match-sides = Top: { $top }. Bottom: { $bottom }.
choose-option = { $letter }) { $text }
choose-box = { $mark } { $option }
choose-every = Mark every right option.
choose-right = { $letter }) is to be marked. { $why }
choose-wrong = { $letter }) is not to be marked. { $why }
choose-more = Nothing that you chose is wrong, but a right option is missing.
pump-number = This needs a number from { $least } to { $most }.
pump-bad-power = `{ $power }` cannot be worked out. A power has numbers, n and p, with + - ! and ^, in braces: a^{"{n+1}"}.
pump-opponent-n = The opponent picks n = { $n }.
pump-give-word = Give a word of the language, of length at least n.
pump-length = { $word } has length { $length }. It needs at least n = { $n }, and at most { $most } here.
pump-opponent-split = It splits { $word } as { $split }.
pump-give-k = Give a k that pumps it out of the language.
pump-out = k = { $k } gives { $word }, which is not in the language: you win.
pump-still-in = k = { $k } gives { $word }, which is still in the language.
pump-other-k = Another k would win.
pump-other-word = { $why } Try another word.
pump-survives-proved = This split stays in the language for every k, and that is proved.
pump-survives-tried = This split stayed in the language for each k tried, from 0 to { $most }.
pump-give-n = You defend the language. Give the constant n.
pump-no-word = The opponent finds no word of the language with a length from { $n } to { $longest }: you win.
pump-no-long-word = The language has no word of length { $n } or more: you win.
pump-opponent-word = With n = { $n }, the opponent picks { $word }.
pump-give-split = Split it as x | y | z, with y not empty and |xy| ≤ n.
pump-three-parts = A split has three parts, with `|` between them. An empty one is eps.
pump-illegal-split = That split is not allowed: xyz must be the word, y must not be empty, and |xy| ≤ { $n }.
pump-opponent-k = The opponent picks k = { $k }, and { $word } is not in the language.
pump-other-split = Try another split.
pump-larger-n = No split of this word pumps with this n. Try a larger n.
pump-holds = { $why } You win.
pump-one-round = One round is not a proof.
pump-would-be-short = With n = { $n } this word would lose: { $word } is shorter than n. A proof needs a word for every n.
pump-would-be-out = With n = { $n } this word would lose: { $word } is not in the language. A proof needs a word for every n.
pump-would-pump = With n = { $n } this word would lose to { $split }. { $why } A proof needs a word for every n.
pump-constant-proved = Your n does work for every word of the language: fita decided that on its DFA.
pump-p-constant = p is the same as n
pump-p-prime = p is the least prime from n + 2 on
pump-outline-regular = A proof: suppose L regular, with constant n, whatever it is; give your word in terms of n; show that every xyz with y ≠ ε and |xy| ≤ n has a k with xyᵏz outside L.
pump-outline-context-free = A proof: suppose L context-free, with constant n, whatever it is; give your word in terms of n; show, case by case, that every uvwxy with vx ≠ ε and |vwx| ≤ n has a k with uvᵏwxᵏy outside L.
pump-outline-defence = A proof gives one n, and a split that pumps for every word of L of length n or more. Even that does not make L regular: an automaton does.
pump-pick-word = Give a word
pump-pick-k = Give k
pump-pick-n = Give n
pump-pick-split = Split the word
pump-ask-word = Your word. Powers may use n, as in a^n b^{"{n+1}"}, and { $p }.
pump-ask-k = How many times to pump: 0 takes the part out.
form-state = Write one state after each `=`.
state-wrong = { $label } is not that state. Follow the word a symbol at a time.
choose-e-or-and = `e` could be option e or the Portuguese for “and”. Write only the letters, in order.
choose-number = `{ $found }` could be an option or the number of a question. Leave out the numbers.
choose-marks = It is not clear which options these marks choose. Leave out the marks, and the options that are wrong.
letters-sign = `{ $found }` could change what the letters mean. Leave it out, with any letter that you do not want.
letters-range = `{ $found }` could be just those two, or all from one to the other. Write each letter, with no `-` or dots.
letters-label = `{ $found }` could be a label or part of the answer. Leave out any label, and put only spaces between the letters.
sheet-no-equation = With `{ $found }`, this line does not say what the answer is. Write only what holds, with a plain `=`.
sheet-unequal-sides = `{ $left }` and `{ $right }` are not equal. Keep one.
trace-crossed-verdict = The ✗ could deny this verdict. Write the verdict alone.
