# Questions as problem sheets ask them: parts, prose, examples, decisions, trees, definitions and stages.

## Parts and prose
form-parts = Begin each part's answer with a line of its letter: (a), (b), and so on.
parts-no-heading = This line belongs to no part. Begin each part's answer with a line of its letter: (a), (b), and so on.
parts-each-alone = Each part is also an exercise, such as { $id }, and `fita show` gives the form of its answer.
parts-result = ({ $letter }) { $sign } { $first }
paper-part = { $question } (points: { $points })
pack-in-part = Part ({ $letter }): { $cause }
pack-parts-count = An exercise has from 2 to { $most } parts, and a part has none of its own.
pack-parts-points = The parts' points do not add up to the exercise's. Leave out its `points`, which is then their sum.
pack-parts-field = An exercise in parts has no `{ $field }` of its own. Put it in a part.
form-prose = Answer in your own words. fita keeps the text, and does not mark it.
prose-no-model = There is no solution to show: the teacher marks this one.
prose-to-mark = fita does not mark prose: this answer is left for a teacher to mark. On your own, compare it with the solution, if there is one.
grade-title-to-mark = To be marked
chapters-written = written, to be marked
class-to-mark = to be marked
class-prose-to-mark = To be marked by the teacher.
class-prose = The answer: { $text }
class-prose-in-file = The answer is in { $names }.
marks-await-teacher = These have prose that is to be marked, so no total was written for them: { $students }. Give its points with --overrides.

## Examples
form-example-languages = Write each language after its name, as an expression or a set: { $name } = a*b or { $name } = {"{ε, ab}"}.
form-example-word = Write your word after `word:`. The empty word is eps.
form-example-word-with = Write your word after `word:`, and its evidence below. { $form }
example-right = Correct: it meets every condition.
example-right-as-tested = Passed as far as it was tested, which is not a proof.
example-your-language = your language
example-given-language = the given language
example-stated-language = the language in the statement
example-foreign-symbol = The symbol { $symbol } is not in the exercise's alphabet.
example-only-in = { $word } is in { $has }, but not in { $lacks }.
example-inside-tested = Up to length { $length }, every word of { $inner } is in { $outer }. Longer words were not tried.
example-not-proper = The inclusion is not proper: { $inner } has every word of { $outer }.
example-equal = They should differ, but { $first } and { $second } have the same words.
example-equal-tested = No word was found in just one of { $first } and { $second }. Every word up to length { $length } was tried.
example-must-have = { $word } should be in { $name }, and is not.
example-must-lack = { $word } should not be in { $name }, and is.
example-halts = The machine halts on { $word }.
example-loops = The machine never halts on { $word }.
example-still-running = On { $word } the machine was still running at the step limit, and fita could not prove that it never halts. Try a simpler example.
example-size-unknown = fita cannot decide whether { $name } is empty, finite or infinite. Try a simpler example.
example-is-empty = There is no word in { $name }.
example-is-not-empty = There should be no word in { $name }, and there is one.
example-is-finite = There should be infinitely many words in { $name }, and there are only finitely many.
example-is-infinite = There are infinitely many words in { $name }.
example-fewer-words = The number of words in { $name } should be { $wanted }, and is less.
example-more-words = The number of words in { $name } should be { $wanted }, and is more.
example-states = The number of states should be { $wanted }, and is { $count }.
example-accepting = The number of accepting states should be { $wanted }, and is { $count }.
example-minimal = The number of states in the minimal DFA for { $name }, with any dead state, should be { $wanted }, and is { $count }.
example-no-automaton = fita finds no finite automaton for { $name }. Try a simpler example.
example-too-many-moves = The number of moves or rules should be at most { $most }, and is { $count }.
example-deterministic = The machine should be nondeterministic, and never has a choice.
example-unambiguous = The grammar should be ambiguous, and is proved not to be.
example-cannot-form = fita cannot form { $set } from your languages: { $cause }
example-too-short = { $word } is too short: its length must be at least { $least }.
example-too-long = { $word } is too long: its length must be at most { $most }.
example-never-visits = The run on { $word } never reaches { $state }.
example-few-trees = { $word } has too few parse trees: it needs at least { $least }.
example-word-fits = Your word meets the conditions.
example-needs-evidence = Now write its evidence, on the lines below the word.
example-untraceable = { $word } meets the conditions, but its run is too long to trace, or has several branches and none accepts. Choose another word.

## Decisions
label-answer = answer
decide-yes = yes
decide-no = no
decide-second = The second:
form-decide = Write yes or no after `answer:`. { $evidence }
form-decide-ambiguous = After yes, give two trees of one word, such as { $sample }, or two leftmost derivations with => between the forms.
form-decide-equal = After no, give `word:` and a word that just one of them has.
form-decide-equal-regular = After no, give `word:` and a word that just one of them has. After yes, give the minimal DFA that they share.
form-decide-subset = After no, give `word:` and a word that the first has and the second lacks.
form-decide-empty = After no, give `word:` and a word of the language.
form-decide-has = After yes, show it. { $form }
decide-yes-or-no = The answer begins with yes or no, alone on its line.
decide-verdict-wrong = That is not the right verdict.
decide-verdict-right = Your verdict is right.
decide-needs-evidence = Now give the evidence, on the lines below the verdict.
decide-other-way = { $word } is in the second language and not in the first. That is the other way round.
decide-needs-dfa = The evidence must be a DFA.
decide-dfa-differs = Your DFA and the two languages differ on { $word }.
decide-proved = The verdict is right, and fita proved it.
decide-tested = No word against your verdict was found, and every word up to length { $length } was tried. That is not a proof.
decide-reason-unchecked = Your reason is not checked here: on paper, this verdict needs an argument.
decide-remark-unchecked = What you wrote after the evidence was not checked.

## Trees
pane-preview = Your tree
preview-keys = arrows move it
preview-empty = The tree is drawn here as you type it.
form-tree = { $count ->
        [1] Write the tree
       *[other] Write { $count } trees, one after another,
    } with children in brackets, as in { $sample }, or with each child on a line of its own, indented. ε is eps.
tree-too-large = An answer may have at most { $most } symbols and brackets.
tree-no-parent = This symbol hangs from no variable. Put it in its parent's brackets, or indent it under its parent.
tree-mixed = This tree began with indentation, so it can have no brackets. Write each tree in one way.
tree-bracket-of-nothing = This bracket belongs to no symbol.
tree-stray-bracket = This `{ $bracket }` closes no bracket of its kind.
tree-bracket-is-terminal = In this grammar `{ $bracket }` is a terminal, so it cannot hold children.
tree-unclosed = A bracket still needs its `{ $bracket }`.
tree-leaf-with-children = Line { $line }: { $name } is not a variable, so it can have no children.
tree-other-root = Line { $line }: the root must be the start variable, { $start }.
tree-unfinished = Line { $line }: the variable { $name } has no children. For an ε-rule, its one child is ε.
tree-epsilon-beside = Line { $line }: under { $name }, ε can only be the one child.
tree-no-rule = Line { $line }: the grammar has no rule { $rule }.
tree-other-word = Every node follows a rule, but the leaves spell { $leaves }, not { $word }.
tree-same-twice = Two of the trees are the same.
tree-too-few = Right so far. Different trees of one word: { $count } of { $wanted }.

## Definitions and tables
form-define-tuple = Write M = { $tuple } with each set in braces, and then δ, a line each: { $delta }. You may type delta for δ, and eps for ε.
form-define-table = Write the headings, as in `{ $columns }`, and then a row for each state, as in `-> * p { $row }`. -> marks the start, * an accepting state, and - no move.
form-define-outputs = { $form } Give the outputs as `output: p=x q=y`.
define-beyond-diagram = Besides the diagram: { $declarations }.
define-other-kind = This should be { $kind }, as the given machine is.
define-no-tuple = The tuple is missing.
define-not-a-row = Line { $line } has a move, but is not a row of a table.
define-wrong-part = Missing, or not as in the given machine: { $part }.
define-states = the set of states
define-start = the start state
define-accepting = the accepting states
define-outputs = the states' outputs
define-alphabet = the input alphabet
define-symbols = the alphabet Γ
define-bottom = the stack's first symbol
define-blank = the blank
define-wrong-move = Line { $line }: the machine has no move { $found }.
define-missing-move = A move from { $state } is missing.
define-extra-symbols = The alphabet Γ of the given machine does not have { $symbols }.
define-start-is-no-set = The start is one state, not a set: write it without braces.
define-accepting-is-a-set = F is a set, even when it has one state: write it in braces.
define-value-is-no-set = Line { $line }: this machine is deterministic, so a value of δ is not a set. Write it without braces.
define-value-is-a-set = Line { $line }: in this kind of machine each value of δ is a set, even with one member. Write it in braces.

## Stages
form-stages = Under each heading, write the whole grammar as it stands after that stage, with its start first. New variables may have any names.
label-new-start = new start
label-no-epsilon-rules = no ε-rules
label-no-unit-rules = no unit rules
label-only-generating = only generating
label-only-reachable = only reachable
label-no-useless = no useless symbols
label-chomsky = Chomsky form
sheet-unknown-heading = `{ $found }` is not one of the headings. Keep those that the exercise begins with.
stage-no-grammar = What stands under this heading is not a context-free grammar.
stage-first-bad = { $done ->
        [0] In
        [1] The first stage is right. In
       *[other] The first { $done } stages are right. In
    } `{ $label }`:
stage-other-start = Line { $line }: the start should still be { $start }. Write its rules first.
stage-start-recurs = The start { $start } is in a body, so a new one is needed.
stage-extra = Line { $line }: this stage does not give { $rule }.
stage-extra-epsilon = Line { $line }: { $rule } does not come from a rule by leaving out nullable variables.
stage-extra-unit = Line { $line }: in { $rule }, the body is not that of a variable which the head reaches by unit rules.
stage-barren = Line { $line }: { $rule } has a variable that generates no word.
stage-unreached = Line { $line }: the start does not reach { $rule }.
stage-useless = Line { $line }: { $rule } takes part in no derivation of a word. Remove what generates nothing first, and then what cannot be reached.
stage-dropped = { $rule } should have stayed.
stage-missing-epsilon = A rule of { $head } is missing. Each body is written in every way with some of its nullable variables left out.
stage-missing-unit = A rule of { $head } is missing. It gets the other bodies of every variable that it reaches by unit rules.
stage-new-variable = Line { $line }: the new variable { $head } should have just one rule.
stage-extra-chomsky = Line { $line }: { $rule } stands for { $meaning }, which the stage before does not have.
stage-missing-chomsky = No rule stands for { $rule }, of the stage before.
label-without-state = without { $state }
label-expression = expression
form-eliminate = Under each heading, write the arcs that change, as in `p -> q: a+bc*`. The new start is { $start } and the new end is { $end }. Last comes the expression.
form-eliminate-any-order = { $form } You may reorder the headings.
eliminate-no-edge = This line is not an arc.
eliminate-no-such-edge = Line { $line }: there is no arc { $edge } at this stage.
eliminate-lacks = Line { $line }: the label of { $edge } lacks { $word }. It is the old label + (in)(loop)*(out).
eliminate-gains = Line { $line }: the label of { $edge } should not have { $word }. It is the old label + (in)(loop)*(out).
eliminate-missing-edge = Without { $state }, the arc { $edge } needs a new label.
eliminate-result-lacks = Every stage is right, but the expression lacks { $word }.
eliminate-result-gains = Every stage is right, but the expression should not have { $word }.
eliminate-by-language = Each label was checked by its language, not by its form. On paper, show it as the old label + (in)(loop)*(out) before you simplify.
