# Constructions with their work shown.

work-result = Result
work-new-row = { $why } That state is new, so it gets a row.
work-not-regular = This works on finite automata, regular expressions and grammars of type 3, and this is { $kind }.
work-not-linear = This needs a grammar whose rules are all right-linear (A → wB | w) or all left-linear (A → Bw | w).
work-no-such-state = There is no state `{ $state }`. The states are { $states }.

## To automata

work-regex-to-nfa = From the expression to an ε-NFA
work-grouped = The expression is grouped as { $grouped }. Each part gets an automaton with one way in and one way out, smallest parts first.
work-part = { $part } goes from { $entry } to { $exit }: { $how }.
work-part-nothing = no move joins them, since ∅ has no word
work-part-basis = a single move reads it
work-part-union = ε-moves lead into either side, and out of both
work-part-concat = an ε-move leads from the end of the first part to the start of the second
work-part-star = ε-moves let the inner part be skipped, or be taken again
work-part-repeat = ε-moves chain copies of the inner part, as often as the count allows
work-grammar-to-nfa = From the grammar to an NFA
work-right-rule = { $rule } reads its terminals from the head's state to the body's variable, or to the accepting state if it has none.
work-left-rule = { $rule } reads its terminals from the body's variable, or from the start state if it has none, to the head's state.
work-closures = ECLOSE of each state
work-closure = ECLOSE({ $state }) = { $set }: the state itself, and all that ε-moves alone can reach from it.
work-no-epsilon = Removing ε-moves
work-takes-over = { $state } takes the moves on symbols of every state in { $set }, and is accepting if one of them is.
work-subsets = Subset construction
work-subset-start = Before any symbol the automaton can be in { $set }, so that set is the start. A set is accepting if one of its states is.
work-subset = On { $symbol }, the states of { $from } together reach { $to }.
work-subset-closed = On { $symbol } and then any ε-moves, the states of { $from } together reach { $to }.
work-complete = Completing with a dead state
work-partial = The automaton is deterministic, but some moves are missing.
work-dead-state = A missing move rejects, so each one now goes to a dead state, which is not accepting and is never left.
work-rename = Shorter names
work-renamed = This is the same DFA, with its rows named q0, q1, … in order.

## To grammars and expressions

work-to-grammar = From the automaton to a grammar
work-move-to-right-rule = The move { $step } gives { $rule }: a variable derives the words that lead from its state to acceptance.
work-move-to-left-rule = The move { $step } gives { $rule }: a variable derives the words that lead from the start to its state.
work-start-to-rule = The empty word leads to the start state, which gives { $rule }.
work-accepting-to-rule = A word may end in an accepting state, which gives { $rule }.
work-elimination = State elimination
work-arcs = Each cell is the label of the arc from its row to its column. A new start { $start } and a new accepting state { $end } are joined on by ε.
work-eliminate = Eliminate { $state }. Each path through it (in, round its loop any number of times, and out) must become part of a direct arc.
work-bypass = From { $from } to { $to }, directly or through { $state }: { $formula }
work-last-arc = Only the new start and end are left, and the expression is what leads from one to the other: { $result }
work-tables = The tables R(i,j,k)
work-table-zero = R(i,j,0), in row i and column j, has the words that lead from i to j through no other state: the direct moves, and ε when i = j.
work-table-next = Now paths may pass through state { $k }: R(i,j,{ $k }) = R(i,j,{ $before }) { $union } R(i,{ $k },{ $before }) R({ $k },{ $k },{ $before })* R({ $k },j,{ $before }). A cell with no such path stays as it is.
work-table-entry = R({ $i },{ $j },{ $k }) = { $formula }
work-table-result = The language is what leads from the start to an accepting state: { $entries } = { $result }

## Table filling

work-reachable = Reachable states
work-all-reachable = Every state can be reached from the start.
work-unreachable = No word reaches { $states }. A class with only such states will be left out of the result.
work-table-filling = Table filling
work-table-empty = There is a cell for each pair of states. It will get a word that is accepted from just one of the two, if there is such a word.
work-table-basis = ε tells each accepting state from each state that is not accepting.
work-table-mark = On { $symbol }, { $pair } goes to { $next }, which is already told apart. So { $word } tells this pair apart.
work-table-done = No more pairs can be marked, so those that are left are equivalent. The classes are { $classes }.
work-minimal = The minimal DFA
work-class-row = The class { $class } becomes the state { $state }. Its moves are those of any member, each to the class of its target.
work-side-by-side = Both DFAs as one
work-starts-alike = The start states { $first } and { $second } are not told apart, which proves that the languages are equal.
work-starts-differ = { $word } tells the start states { $first } and { $second } apart, so the languages differ. No shorter word does.

## Closure

work-copy-first = Begin with the moves of the automaton. The marks → and * are those of the result.
work-copy-second = Add the second automaton. A state whose name is taken gets a prime.
work-product = Product construction
work-pair-start = A state is a pair, which follows both DFAs at once, from their start states. It is accepting when { $rule }.
work-accepts-either = at least one of its two states is
work-accepts-both = both of its states are
work-accepts-first-only = its first state is and its second is not
work-pair = On { $symbol }, the first DFA goes from { $p } to { $next_p }, and the second from { $q } to { $next_q }.
work-complement = Complement
work-swap = In a complete DFA each word over { $alphabet } ends in exactly one state, so swapping accepting and other states gives the complement.
work-concat = Concatenation
work-concat-links = Each accepting state of the first stops accepting, and gets an ε-move to the start of the second.
work-star = Star
work-star-links = A new start, the only accepting state, has an ε-move to the old start, and each old accepting state has one back to it.
work-reverse = Reversal
work-turn = The move on { $symbol } from { $from } to { $to } is turned round.
work-reverse-links = The old start is now the accepting state, and a new start has an ε-move to each old accepting state.
work-substitute = Homomorphism or substitution
work-replace = The move on { $symbol } from { $from } to { $to } is replaced by a path that reads { $image }.
work-unmap = Inverse homomorphism
work-unmap-row = On each symbol a, { $state } goes where the old DFA goes from { $state } on the whole word h(a).
mapping-bad-entry = `{ $entry }` does not give one new symbol its image. Write entries such as `a=01, b=eps`.
mapping-bad-image = The image in `{ $entry }` cannot be read. { $cause }
mapping-lacks = The mapping gives no image for `{ $symbol }`. Add one, as in `{ $symbol }={ $symbol }`.
mapping-not-a-word = A homomorphism maps `{ $symbol }` to one word. For a language in its place, use a substitution.
mapping-may-be-file = `{ $name }` was read as an expression. To use the file of that name, write `./{ $name }`.
work-wrong-argument = This construction was not given the argument that it takes.

## Questions

work-included = Every word of the first language is in the second: their difference is empty. This is proved.
work-not-included = { $word } is in the first language and not in the second. No shorter word is.
work-census-finite = Its language is finite. The number of its words is { $count }.
work-census-infinite = Its language is infinite. { $pumps }
work-pumping = Pumping
work-pump-rejected = This word is not accepted, so it has no accepting run to split. Choose one of the language.
work-pump-short = The run of this word has no loop. One of length { $states } or more, the number of states, always has.
work-pump-run = This is an accepting run. { $state } is the first state that comes back after reading something.
work-pump-x = x = { $x } leads from the start to { $state }.
work-pump-y = y = { $y } leads from { $state } back to { $state }, so it can be left out or repeated.
work-pump-z = z = { $z } leads from there to acceptance.
work-pumps = With x = { $x }, y = { $y } and z = { $z }, the word xyᵏz is accepted for every k ≥ 0.
law-form = A law is two or more regular expressions with `=` between them, as in `(L+M)* = (L*M*)*`. The test does not hold for ∩.
law-stray-sign = `{ $found }` cannot be in a law, which has only union, concatenation, star and `=`. To learn whether two sides differ, put a plain `=` between them. For a symbol, use quotes.
law-holds = The law holds, and this is proved: it is enough that it holds with a symbol for each variable ({ $test }).
law-fails-left = The law fails. Take { $test }. The word { $word } is in the left side and not in the right.
law-fails-right = The law fails. Take { $test }. The word { $word } is in the right side and not in the left.

## Transducers and two-way automata

work-not-transducer = This works on a Moore or a Mealy machine, and this is { $kind }.
work-to-moore = From Mealy to Moore
work-moore-start = A state is an old state with the output that was written on entering it, which the last column repeats. Nothing is written at the start.
work-moore-move = On { $symbol }, the old move of { $from } writes { $output }, so it goes to { $to }.
work-to-mealy = From Moore to Mealy
work-mealy-start = The states and moves stay. The start state's first output is lost, since a Mealy machine writes only as it moves.
work-mealy-move = The move of { $from } on { $symbol } enters { $to }, so it writes that state's output, { $output }.
work-two-way = From two-way to one-way
work-two-way-start = A new state sums up a prefix: in which old state the head first leaves it to the right, and in which it leaves again after coming back in each. It accepts if the first does.
work-crossing = { $from } on { $symbol } gives { $to }: the head first leaves in the old state { $first }; if it comes back, it leaves again as in { $again }.
work-never-crosses = { $from } on { $symbol } gives { $to }: the head never gets past this prefix, so no word that begins with it is accepted.
