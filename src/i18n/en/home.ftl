# The home screen, and a student's own problems.

own-heading = My own problems
own-title = { $task }: { $subject }
own-read-set = Read as { $words }. The alphabet is { $alphabet }.
own-read-machine =
    Read as { $kind } over { $alphabet }, with { $states ->
        [1] 1 state
       *[other] { $states } states
    }.
own-read-other = Read as { $kind } over { $alphabet }.
own-no-word-found = (no short word found)

## What can be asked

own-task-build = Build { $kind }
own-task-minimise = Build the minimal DFA
own-task-not-regular = Prove it not regular, by pumping
own-task-not-context-free = Prove it not context-free
own-task-distinguish = Prove it not regular, by Myhill–Nerode
own-task-describe = State it in set notation
own-task-words = Give words in and out
own-task-list = List its short words
own-task-trace = Trace a run
own-task-closures = Work out each ECLOSE
own-task-subsets = Fill in the subset construction
own-task-pairs = Fill in the table of pairs
own-task-paths = Fill in the table R(i,j,k)
own-task-leftmost = Derive a word, leftmost
own-task-rightmost = Derive a word, rightmost
own-task-derivation = Derive a word, in any order
own-task-two-trees = Show that it is ambiguous
own-task-symbols = Find nullable and useless symbols
own-task-cyk = Fill in the CYK table
own-task-match = Find a solution
own-parameter-word = Word
own-parameter-length = Greatest length
own-parameter-stage = The k of R(i,j,k)
own-limit-deterministic = deterministic
own-limit-minimal = minimal
own-limit-no-epsilon = without ε-moves
own-limit-final-state = accepts by final state
own-limit-empty-stack = accepts by empty stack
own-limit-unambiguous = unambiguous
own-limit-non-contracting = of type 1: no rule shortens
own-limit-always-halts = halts on every input
own-limit-one-tape = one tape
own-limit-one-way = a one-way tape
own-limit-states = Most states

## Statements

own-build = Build { $kind } over { $alphabet } for { $language }.
own-convert = Give { $kind } with the same language as the given one.
own-same-outputs = Build { $kind } that writes what the given one writes.
own-words = Give words in and out of the given language.
own-list = List the words of the given language that have length at most { $length }.
own-trace = Run the given machine on { $word }, and write each step. If some branch accepts, follow one that does.
own-trace-steps = Run the given machine on { $word }, and write one branch of the run until it ends, or for { $steps } steps.
own-paths = Fill in R(i,j,{ $k }) for the given automaton. Its states are numbered in the order of the rows.
own-derivation = Give a derivation of { $word } in this grammar.
own-two-trees = Show that this grammar is ambiguous: give two leftmost derivations of one word.
own-match = Find a solution to this instance of Post's problem.
own-prove = Prove that { $claim }.
own-claim-not-context-free = { $set } is not context-free

## Hints and solutions

own-hint-nfa = Let the automaton guess: stay in the start state until the part that matters begins, and then check only that part. For "or", join two automata with ε-moves from a new start.
own-hint-regex = Cut a typical word into the parts that must be there and the parts that repeat. If that is hard, draw an automaton first and eliminate its states.
own-hint-rewrite-grammar = Change one thing at a time, and grade after each: a counterexample shows at once when a step has changed the language.
own-hint-grammar-of-automaton = Give each state a variable. A move from p to q on a is the rule P → aQ, and an accepting state q has Q → ε.
own-hint-tm = Plan one round: mark a symbol, walk to the symbols that it must match, mark those and walk back. Repeat until none is left, and then check that all are marked.
own-hint-describe = List the shortest words, and look for blocks that grow together or for a condition that they all meet. Write it as {"{"} a^n b^m | n < m {"}"} or {"{"} w in {"{"}a,b{"}"}* | w ends with ab {"}"}.
own-hint-paths = R(i,j,0) has the labels of the moves from i to j, and ε if i = j. Then R(i,j,k) = R(i,j,k−1) + R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1).
own-hint-state-count = The number of states of the minimal DFA is { $states }, counting a dead state if it has one.
own-hint-state-words = Each of these words leads to a different state of the minimal DFA: { $words }. Say what each state remembers.
own-model-built = fita made this with the course's constructions. One made by hand is often shorter.
own-no-construction = fita has no solution to show: its constructions did not make { $kind } from this description. That does not say whether one exists. Your answer is graded all the same.
own-no-model-within-limits = fita has no solution to show: it could not build one that meets your limits. That does not say whether one exists. Your answer is graded all the same.
own-solution-too-long = fita has no solution to show: the one that its constructions make has more than { $most } lines. Your answer is graded all the same.
own-no-proof = fita has no solution to show: it checks your proof, but does not write one.
own-no-answer-found = fita has no solution to show: its search found none. That does not say whether one exists. Your answer is graded all the same.

## Problems that cannot be asked

own-unreadable = Line { $line } of the problem cannot be read: { $cause }
own-unsuited = "{ $task }" does not suit this problem, which is { $given }. These tasks do: { $tasks }.
own-needs-cnf = CYK needs a grammar in Chomsky normal form, and this one is not. Convert it first.
own-needs-complete-dfa = The table of pairs needs a DFA with a move for every state and symbol. Make it one first, with a dead state if need be.
own-needs-word = This task needs a word. The empty word is eps.
own-needs-number = This task needs a number from 0 to { $most }.
own-not-generated = The grammar does not generate { $word }, so there is no derivation of it. Check the word and the rules against your sheet.
own-outside-class = No answer exists: fita has proved that this language is not { $class }. Check the set against your sheet, or pick another task, such as proving that yourself.
own-outside-class-as-tested = There may be no answer: fita's tests suggest, but do not prove, that this language is not { $class }.
own-inside-class = No such proof exists: fita has proved that this language is { $class }. Check the set against your sheet, or pick another task.
own-unambiguous = No answer exists: fita has proved that this grammar is unambiguous. Check the rules against your sheet, or pick another task.
own-unsolvable = No answer exists: fita has proved that this instance has no solution. Check the pairs against your sheet.
own-unwritable = fita cannot set this task: a symbol or a state's name here is also a sign that the answer is written with, such as `|` or a bracket. Rename it, or pick another task.
own-no-examples = fita could not decide any short word of this language, so it cannot ask for words. Pick another task.
own-too-large = The answer to this would be empty, or too large to write by hand. Try another word, number or task.
own-limit-unsuited = The limit `{ $limit }` does not apply to the task `{ $task }`. Leave it out.
own-limits-clash = No answer can meet both `{ $first }` and `{ $second }`. Leave one out.

## The command line

own-limit-unknown = There is no limit `{ $limit }`. Use one of: { $limits }.
own-needs-task = Say what is asked with --task. For this file it can be: { $tasks }.
own-needs-on = This task also needs --on, with: { $what }.
own-needs-no-on = The task `{ $task }` takes no word or number. Leave --on out.
own-flags-with-exercise = `{ $id }` has its own task and limits. --task and --limit are for a problem in a file.
usage-of-any-problem = An exercise, as `fita list` names it, or a file with a problem of your own: a set, machine, expression or grammar
usage-of-any-task = What to do with a problem of your own: { $values }
usage-of-any-on = The word or the number that the task is about
usage-of-any-limit = Limits on the answer to a problem of your own: { $values }
usage-of-grade-file = Your answer; - is standard input
own-prose = fita does not guess what a sentence means. Write a set in braces, such as {"{"} a^n b^n | n >= 0 {"}"} or {"{"} w in {"{"}a,b{"}"}* | w ends with ab {"}"}, or an expression, a grammar, or a machine with its kind on the first line.

## The home screen. An entry's second line says what it is for.

home-title = Home
home-progress = Your progress
home-homework =
    From your teacher
    { $title }
home-hand-in =
    Hand in
    Write your answers to a folder, to send to your teacher
home-start =
    Start here
    A guided first exercise, in three steps
home-continue =
    Continue
    { $place }
home-new-problem =
    My own problem
    Check homework: type a language, get your answer graded
home-problems =
    My saved problems
    { $count ->
        [0] None yet. Each one that you start is kept here
       *[other] { $count } kept, to open, rename or delete
    }
home-course =
    The course
    Lessons and exercises, chapter by chapter
home-lessons =
    Lessons
    One idea each, with an example to run
home-practice =
    Practice
    Fresh problems on any topic, and what to do next
home-exam =
    Mock exam
    Questions with no hints, marked at the end
home-open-exam =
    Mock exam
    Go back to the exam that you began
home-workbench =
    Workbench
    Write and run any machine, expression or grammar
home-open-file =
    Open a file
    A recent file, any other, or one from JFLAP
home-language =
    Português
    Mudar para português
home-resumed = This is where you left off. { $key } opens the home screen.

## The list of exercises

chapters-contents = Lessons and exercises
chapters-lesson = Lesson: { $title }
chapters-kind =
    { $code ->
        [dfa] DFA
        [nfa] NFA
        [pda] PDA
        [tm] TM
        [lba] LBA
        [moore] Moore
        [mealy] Mealy
        [set] sets
        [pump] pumping
        [match] Post
        [choose] quiz
       *[other] { $code }
    }
chapters-easy = easy
chapters-medium = medium
chapters-hard = hard
chapters-passed = passed
chapters-tried = tried, not passed yet
chapters-untried = not graded yet

## Commands. A second line is the word in the footer.

command-home =
    Go to the home screen
    home
command-new-problem =
    My own problem: check an answer to my homework
    new
command-own-problems = List my saved problems
command-pose-text = Make this into a problem of my own
command-start-problem = Start on this problem
command-set-form =
    Fill in a form instead of typing a set
    form
command-problem-from-file =
    Take what is given from a file
    file
command-rename-problem =
    Rename this problem
    rename
command-change-problem =
    Change this problem
    change
command-ask-again =
    Set another task on what this problem gives
    other task
command-delete-problem =
    Delete this problem
    delete

## The words by which the menu finds a command, besides those of its title

search-grade = check submit verify mark correct
search-hint = stuck tip clue
search-solution = model key
search-run = test simulate try input
search-home = home main welcome
search-chapters = course progress
search-new-problem = new own homework check sheet assignment custom create
search-own-problems = own homework mine saved
search-workbench = workbench new own blank scratch sandbox playground free create
search-open-file = recent load import browse jflap
search-lessons = theory learn study notes
search-practice = review revise drill
search-exam = exam test quiz
search-restart = reset clear
search-export = image latex png
search-theme = color colour dark light
search-convert = convert conversion transform into
search-determinise = convert conversion transform into determinize determinise determinization determinisation deterministic powerset
search-minimise = convert minimize minimise minimization minimisation minimum smallest
search-to-regex = convert conversion transform into regular expression
search-quit = exit leave

## Writing a problem

writer-title = My own problem
writer-title-change = My own problem › Change it
writer-given = 1 What your sheet gives: a language, a machine or a grammar
writer-placeholder = Type or paste it here. Your answer comes on the next screen.
writer-reading = How fita read it
writer-examples-title = What you can write
writer-examples =
    A set:          {"{"} a^i b^j c^k | i = j or j = k {"}"}
    Or in words:    {"{"} w in {"{"}0,1{"}"}* | w contains 01 and |w| is even {"}"}
    An expression:  (a+b)*abb          A grammar:  S -> aSb | eps
    A machine:      its kind (dfa, nfa, pda, tm), then its moves. See F1.
    Not sure how to write it? F2 opens a form.
writer-prose = fita does not guess what a sentence means. A set needs its braces.
writer-task = 2 What you are asked to do
writer-limits = 3 Limits, if there are any
writer-argument = 3 What it is about
writer-no-limits = This task has none.
writer-empty = First type or paste what your sheet gives, in the box at the top.
writer-bad-states = The most states must be a number from 1 up. Leave it empty for no limit.
writer-key-task = pick the task
writer-key-start = start
writer-key-next = next box
writer-key-tick = tick

## The list of problems

problems-new = A new problem
problems-about = Type a language, a machine or a grammar from your own sheet, and pick what to do with it. fita then grades your answer as it does an exercise's, with counterexamples and hints.
problems-ask-name = A name for this problem, such as "Sheet 3, question 2":
problems-confirm-delete = Delete "{ $title }" from your problems?
problems-deleted = Deleted. If you type the same problem again, your answer comes back.

## The form that writes a set

setform-title = Describe the language, and fita writes the set
setform-symbols = Symbols
setform-shape = Their order
setform-mixed = any order
setform-blocks = a block of each, in turn, as in aaabb
setform-condition = Condition { $number }
setform-connective = A word must meet
setform-all = all the conditions
setform-any = at least one of them
setform-blank-word = this part
setform-blank-symbol = this symbol
setform-blank-other = that symbol
setform-blank-number = this number
setform-absent = none
setform-contains = contains this part
setform-lacks = does not contain this part
setform-starts = starts with this part
setform-ends = ends with this part
setform-even = has this symbol an even number of times
setform-odd = has this symbol an odd number of times
setform-at-least = has this symbol at least this number of times
setform-at-most = has this symbol at most this number of times
setform-exactly = has this symbol exactly this number of times
setform-as-many = has as many of this symbol as of that
setform-more = has more of this symbol than of that
setform-not-as-many = has different numbers of this symbol and that
setform-twice = has twice as many of this symbol as of that
setform-length = has a length that is a multiple of this number
setform-palindrome = is a palindrome
setform-and = and
setform-or = or
setform-say-contains = { $w } contains { $part }
setform-say-lacks = { $w } does not contain { $part }
setform-say-starts = { $w } starts with { $part }
setform-say-ends = { $w } ends with { $part }
setform-bad-symbols = Give from 1 to { $most } symbols, each a small letter or a digit. For others, type the set yourself.
setform-bad-word = A part is one or more of these symbols, with no spaces: { $symbols }
setform-bad-symbol = A condition's symbol must be one of these: { $symbols }
setform-key-change = change
setform-key-use = use this set

## Picking a file

picker-problem = The file with what is given
picker-new = a new file
picker-absent = no such file
picker-recent = recent, in { $folder }
picker-key-complete = complete
picker-key-open = open
