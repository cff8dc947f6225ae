# Reductions that the student writes.

## The heading

reduction-no-ends = Say what is reduced to what: the problem known to be hard after `from:`, and the new one after `to:`.
reduction-bad-problem = fita knows no problem `{ $found }`. It has { $problems }; and `accepts` or `halts`, which go to a property such as `L(M') is empty`.
reduction-misspelt-problem = fita knows no problem `{ $found }`. Did you mean `{ $meant }`?
reduction-bad-property = Write `L(M') is` or `is not`, and then empty, finite, infinite, regular, context-free or everything. Or write `L(M') contains` or `does not contain`, and a word such as ε.
reduction-bad-claim = A reduction's claim is a problem and then `is NP-hard`, `is NP-complete` or `is undecidable`. The line may be left out.
reduction-unlike-ends = These two do not go together. Reduce one problem such as `3sat` to another, or reduce `accepts` or `halts` to a property such as `L(M') is empty`.
reduction-wrong-way = The direction is wrong. A reduction from “{ $from }” to “{ $to }” shows only that the first is no harder than the second. To show that “{ $from }” is hard, reduce the known hard problem to it: put it after `to:`.
reduction-other-ends = This exercise asks for a reduction from “{ $from }” to “{ $to }”. Write those after `from:` and `to:`.
reduction-other-claim = The claim is about “{ $claimed }”, but the reduction goes to “{ $to }”, so it can show only that one to be hard.
reduction-line-lost = This exercise sets the line `{ $line }`. Put it back as it was.
reduction-too-deep = This is nested more than { $limit } deep. Write it more simply.
reduction-out-of-work = Unknown: fita reached its work limit before it could finish the check. Simpler sets may settle it.

## Reading a map

map-no-definition = Each line defines a part of the new instance, as in `V' = V`, or a name of your own, as in `n = |V|`.
map-too-long = A map has at most { $limit } names and signs. Name a set that it repeats, and use the name.
map-bad-sign = `{ $found }` means nothing in a map. There are sets {"{"} {"}"}, tuples ( ), numbers, sizes such as |V|, and U for ∪ and x for ×.
map-no-powers = A map has no powers and no power sets, since it must be polynomial. Write a square as n * n, or V x V.
map-no-functions = `{ $name }(…)` is no function that a map has. There are only min(S) and max(S); say the rest with a set such as `{"{"} u | {"{"}u, v{"}"} in E {"}"}`.
map-overflow = This number is too large. Keep the numbers near the sizes of the sets.
map-unfinished = This ends too soon. Finish it with a name, a number or a set.
map-no-term = A name, a number, a tuple or a set belongs here, and not `{ $found }`.
map-left-over = The definition was complete before `{ $found }`. Put an operator before it, or begin a new line with a name and `=`.
map-expected = `{ $wanted }` belongs here, and not `{ $found }`. Part members and conditions with commas.
map-unclosed = `{ $wanted }` is missing at the end. Add it.
map-no-relation = A condition needs `in`, `not in`, `=`, `!=`, `<` or `<=` here, as in `u in V, u != v`.
map-bad-new = After `new:` list names with no prime, as in `new: s, t`.
map-given-part = `{ $name }` is a part of the given instance, and cannot change. The parts that you define have a prime: { $made }.
map-no-such-part = { $to } has no part `{ $name }`. Define { $made }, and give your own names no prime.
map-backwards = With `{ $name }` the map goes in the wrong direction. It is given an instance of { $from } ({ $given }), and must make one of { $to } ({ $made }).
map-missing-part = { $name } has no definition yet. Write it after `{ $name } =`.
map-unbound = `{ $name }` has no value here. The instance has { $given }. Bind the name with `{ $name } in …` before any condition that uses it, or declare it on a line `new: { $name }`.
map-defined-later = `{ $name }` is defined on line { $line }, and a definition may use only those above it.
map-range-by-number = A range may not be bounded by k: in binary, k can be exponentially larger than its length. Bound it by a size, as in `i in 1..|V|, i <= k`.
map-edge-as-tuple = An edge of this graph has no direction, so it is a set. Write `{"{"}u, v{"}"}`, with braces.
map-arc-as-set = An edge of this graph has a direction, so it is a pair. Write `(u, v)`, with round brackets.
map-not-a-set = A set belongs here, and this is none. For the set that has it as its one member, put it in braces.
map-not-a-number = A number belongs here, and this is none. The size of a set S is |S|.
map-incomparable = This is no number, so it cannot be put in order with one. The size of a set S is |S|.
map-no-member = On the instance { $instance } this set is empty, so it has no least or greatest member. The map must be defined on every instance.
map-division-by-zero = On the instance { $instance } this divides by zero. The map must be defined on every instance.

## The verdict on a map

map-tested = The reduction passed. It was tested, not proved.
map-coverage = Instance and image had the same answer on all { $tiny } tiny instances, and on larger ones with up to { $points } vertices, variables or elements: { $yes } with the answer yes, and { $no } with no.
map-left-out = Larger instances that were left out, since their images were too large to solve: { $count }.
map-shows = The map is polynomial by its form. To prove { $from } ≤ₚ { $to }, show also how a certificate of each side gives one of the other.
map-yes-to-no = The map turns a yes into a no.
map-no-to-yes = The map turns a no into a yes.
map-instance = Instance: { $instance }. { $answer }
map-image = Image: { $instance }. { $answer }
map-no-instance = The image of { $instance } is no instance of { $to }.
map-refused = Unknown: no flaw was found before the instance { $instance }, and there fita had to stop.
map-too-large = The image grows too large to make and solve exactly. It may have { $points } vertices, variables or elements, and a set on the way { $members } members; a hard one must be much smaller. Try a smaller construction.
image-k-no-number = k' must be a number. The size of a set S is |S|.
image-no-set = { $part } must be a set.
image-negated-variable = { $value } is a negation, so it cannot be a variable.
image-loop = The edge { $value } joins a vertex to itself. Add a condition such as `u != v`.
image-clause-length = A clause of 3SAT has one to three literals, and { $value } does not.
image-no-edge = E' holds { $value }, but an edge is a set of two vertices, as in `{"{"}u, v{"}"}`.
image-no-arc = E' holds { $value }, but a directed edge is a pair of vertices, as in `(u, v)`.
image-no-group = { $part } holds { $value }, but each of its members must be a set.
image-stray = { $group } uses { $member }, which { $part } lacks.
instance-assignment = Yes: the assignment { $found }.
instance-clique = Yes: the clique { $found }.
instance-independent-set = Yes: the independent set { $found }.
instance-cover = Yes: the cover { $found }.
instance-colouring = Yes: the colours { $found }.
instance-path = Yes: the path { $found }.
instance-cycle = Yes: the cycle { $found }.
instance-no-assignment = No: no assignment satisfies it.
instance-no-clique = No: no clique of size { $k }.
instance-no-independent-set = No: no independent set of size { $k }.
instance-no-cover = No: no cover of size at most { $k }.
instance-no-colouring = No: it is not { $k }-colourable.
instance-no-path = No: no Hamiltonian path.
instance-no-cycle = No: no Hamiltonian cycle.

## Reading the program of M′

program-missing = M' has no program yet. Write a step on each line, such as `run M on w`, `if it accepts: accept` and `reject`.
program-bad-step = A step is `accept`, `reject`, `loop`, `run M on w`, `if …: …` or `else: …`. Put each on its own line.
program-bad-run = Write `run M on w`, or `run M on w for |x| steps`. What follows the run goes on the next line.
program-bad-steps = A run is cut after `|x| steps`, or after a fixed number of steps up to { $limit }.
program-bad-test = A test is `it accepts`, `it rejects`, `it halts`, `x = w`, `x in` a set, or a condition on x alone, such as `|x| is even`.
program-denied-list = After "not", this has two readings. Write each part in full, as in `if M does not accept and M does not reject`, or write `if M does not halt`.
program-tests-loop = No machine can test whether M loops. Use `run M on w for |x| steps`, and then ask `if it halts`.
program-no-colon = After the test put a colon and what M' does, as in `if it accepts: accept`.
program-empty-branch = An `if` or `else` has no step yet. Put one after its colon, or indented under it.
program-stray-else = This `else` follows no `if`. Put it just under one, with the same indentation.
program-too-long = A program has at most { $limit } lines.
program-too-many-sets = A program has at most { $limit } different conditions on x. Join some into one set.
program-no-run = This asks what M did, but M has not been run. M' can find out only by `run M on w`, so put that first.
program-other-word = This runs M on words other than w, but the question is only about w. Write `run M on w`, or begin with `if x != w: reject`.

## The cases of M on w

case-accepts = M accepts w
case-rejects = M rejects w
case-halts = M halts on w
case-loops = M loops on w
case-does-not-accept = M does not accept w
case-does-not-reject = M does not reject w
case-does-not-halt = M does not halt on w
case-steps = { $end } in t steps
case-steps-from = { $end } in t ≥ { $fewest } steps
case-steps-between = { $end } in t steps, { $fewest } ≤ t ≤ { $most }
case-example = { $case }, with { $values }
case-row = If { $case }, L(M') = { $language }, so { $finding }.
case-depends = whether { $property } depends on t or w
case-unknown = fita cannot tell whether { $property }
case-goal = Wanted: { $property } exactly when { $run }.
case-broken = The reduction fails when { $case }: then { $found }.
case-swapped = Yes and no are swapped: { $property } exactly when { $run }. So this is a mapping reduction to the complement of what was asked.
case-swapped-suffices = If undecidability is your goal, your M' is right: just give the opposite of the decider's answer. To check it as a mapping reduction, write `to: { $property }`.
case-consequence = It follows that whether { $property } is undecidable, and that the set of the M' for which { $unrecognisable } is not recursively enumerable.
case-undecided = Unknown: fita found no flaw, but could not settle every case. A simpler set, such as {"{"} a^n b^n | n >= 0 {"}"}, may do it.
case-proved = The reduction holds, and is proved: fita decided each case of M on w, for any number of steps.
case-tested-words = Only the { $count } shortest words stood for w.
case-tested-class = That one of the languages is outside the class rests on a pumping argument that was only tested.
case-page-claim = Given a Turing machine M', it is undecidable whether { $property }.
case-page-build = Given M and w, build the machine M' that does this on an input x over Σ = { $alphabet }, and rejects if it comes to the end:
case-page-computable = M' can be written down from M and w without running anything. There are these cases:
case-page-conclusion = So { $property } exactly when { $run }. A decider for the first would decide the second, which is undecidable.

## The screen

preview-reduction = Reduction
preview-image = Its image: { $to }
preview-sample = ←→ instance { $number } of { $count }
preview-failure = ←→ the failed instance
preview-agrees = ✓ the same answer here
preview-differs = ✗ the answers differ
preview-no-instance = ✗ not an instance
preview-mend-first = Nothing can be shown until the error in the text is fixed.
preview-cases = L(M') in each case, over Σ = { $alphabet }
preview-case = { $sign } { $case }: L(M') = { $language }
preview-finding = { $row }, so { $finding }
reduction-pane-keys = ^G check  Tab instances
reduction-failure-shown = The panes now show this instance.
reduction-check-key = ^G check
reduction-example-map =
    reduction
    // Also sat, 3sat, clique, set-cover, colouring, hamiltonian-path and more.
    from: independent-set
    to: vertex-cover
    V' = V
    E' = E
    k' = |V| - k
reduction-example-program =
    reduction
    // F1 lists what may follow `from:` and `to:`.
    from: accepts
    to: L(M') is not empty
    M'(x):
      run M on w
      if it accepts: accept
      reject
command-new-reduction = New reduction: polynomial, between NP-complete problems
command-new-undecidability = New reduction: for undecidability, by a machine M'

## Commands, tasks and practice

usage-of-prove-thorough = Test a polynomial reduction on far more instances, and on larger ones
reduce-form-map = Write sets such as `{"{"} {"{"}u, v{"}"} | u in V, v in V, u != v {"}"}`, with tuples (v, 1), sizes |V|, `not in`, `or`, `not l` for a literal, U for ∪ and x for ×.
reduce-form-program = One step a line: `run M on w` (`for |x| steps`), `if it accepts: accept` (`rejects`, `halts`), `if x in {"{"} … {"}"}: reject`, `accept`, `reject`.
help-reduction = Reductions
    For undecidability, write `from: accepts` or `from: halts`, and a property after `to:`. { $property } { $program }
    For a polynomial map, name two problems such as 3sat, clique or vertex-cover, and define the primed parts of the new instance. { $map }
practice-reduction-k = Reduce { $from } to { $to }. The new graph is given. Work out k'.
practice-reduction-edges = Reduce { $from } to { $to }. The new vertices and k' are given. Write the edges E' that make the map right.
topic-reductions = Polynomial reductions
    A clique is an independent set of the complement graph, and the vertices outside an independent set are a cover. Ask how the best size changes with each vertex or copy that is added.
practice-undecidability = Show that it is undecidable whether { $property }. Given M and w, write an M' such that { $property } exactly when { $run }.
practice-undecidability-begun = { $problem } Its first line is given.
topic-undecidability = Undecidability reductions
    Find two languages, one inside the other, of which just one has the property. Before the run, accept the words that are in both and reject those that are in neither. If M' must have the larger one when M loops, run M for only |x| steps.
