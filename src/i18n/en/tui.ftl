# The screen.

verbatim = { $text }
too-small = This window is { $width }×{ $height }, and fita needs at least { $least_width }×{ $least_height }. Make it larger, or press Ctrl+Q to quit.
internal-error = fita ran into a fault of its own on this text. Your work is safe; please report it.
working = Working… Esc cancels.

chapters-title = fita · Formal languages and automata
chapters = Chapters
chapters-exercises = Exercises
chapters-solution-seen = solution seen
workbench = Workbench
statement-goes-on = … Ctrl+E shows the whole statement.

guide-type = Step 1 of 3. Each line is a move, and the table follows what you type. One move is missing: type  q1, 1 -> q1  on the last line of the editor.
guide-run = Step 2 of 3. The table is complete. Now watch it run: press Ctrl+R, type a word such as 1011, and press Enter.
guide-grade = Step 3 of 3. The arrow keys step through the run, and Tab goes back to the editor. When you are ready, press Ctrl+G to be graded.
guide-done = That is all you need. Ctrl+L lists the exercises, Ctrl+T gives a hint, F1 explains the notation, and Esc opens a menu of everything.

## The panes

pane-editor = Editor
pane-table = Table
pane-rules = Rules · type { $level }
pane-regex = Grouping, table
pane-tape = Tape
pane-trace = Trace
editor-errors =
    { $count ->
        [1] 1 error
       *[other] { $count } errors
    }
editor-remarks =
    { $count ->
        [1] 1 remark
       *[other] { $count } remarks
    }
table-waits = The table appears as soon as the editor's text can be read. F1 shows the notation.
table-is-earlier = last readable version
table-positions = qi: the i-th symbol was just read
tape-word = Word:
tape-output = Output:
trace-step = step { $step }/{ $last }
trace-speed = { $speed }/s
trace-updating = running…
trace-all-branches = all branches
trace-waits = A run appears here, step by step.
trace-conclusion = { $verdict }: { $reason }
trace-with-output = { $conclusion } ({ $output })

## Notices

enter-replays = Enter replays it, and Ctrl+T looks for a fix.
enter-replays-only = Enter replays it.
enter-next = Enter opens the next exercise.
enter-edits = Enter goes back to the editor.
hint = Hint { $number } of { $all }: { $text }
hints-used-up = There are no more hints. The menu (Esc) can show the solution.
type-a-word = Type a word, such as 0110 or a^3b^3, and press Enter. Leave it empty for ε.
typing-elsewhere = This pane takes no text.
mend-first = This must be fixed first.
nothing-to-replay = There is no counterexample yet. Ctrl+G grades your answer.
nothing-selected = Nothing is selected. Shift with the arrow keys selects; Ctrl+Q quits.
branches-only-one = This run has only one branch.
branches-none-accepts = No branch is known to accept this word, so there is none to follow.
problems-none = The text has no errors and no remarks.
rewrite-only-machines = Only a machine can be set out as moves or as a table.
rewrite-too-large = Written that way, the machine would be too large for fita to read, so it is left as it is.
text-replaced = The editor's text was replaced. Ctrl+Z brings it back.
grade-page-passed = Passed. Grade again to reread why.
grade-page-failed = Not yet. Grade again to reread why.
grade-page-undecided = Undecided. Grade again to reread why.
text-changed-meanwhile = The text changed while fita was working on it. Ask again.
grade-of-earlier-text = This grade is of the text before your latest edits.
verdict-before-edit = Before your edit:
theme-unknown = There is no theme `{ $name }`. Choose one of: { $names }.

## Files

draft-saved = Saved. Drafts also save themselves as you type.
draft-rescued =
    This draft of { $name } could not be saved, so here it is:
    { $text }
file-new = new file
file-unsaved = not saved: Ctrl+S
file-saved = Saved in { $path }.
file-not-saved = Cannot save in { $path }: { $cause } The menu can save under another name.
file-draft-restored = These are your changes from last time, which the file does not have. Ctrl+S saves them; the menu can go back to the file.
file-changed-since-draft = These are your unsaved changes from last time, but the file has since been changed elsewhere. The menu can go back to the file, and saving will ask first.
file-left-unsaved = Your changes are not in { $path } yet. They are kept, and come back when you open it again.
no-file-yet = There is no file to go back to yet.

## Overlays

menu-title = Menu · type to find any action
menu-section-study = More study: the course, exams, my own problems
menu-section-work = Constructions and analyses, worked step by step
menu-section-proofs = Proofs and reductions
menu-section-steps = Step through a run, and breakpoints
menu-section-editing = Edit the text
menu-section-files = Files: save, open, export, hand in
menu-section-settings = Help and settings: language (português), colours, panes
menu-search = Search:
menu-no-match = Nothing was found. Try another word.
prompt-open = Open in the workbench
prompt-save-as = Save as
prompt-compare = Compare with
ask-order = The states to eliminate first, in order, or nothing to let fita choose:
ask-operand = The name of the file that has the second language:
ask-alphabet = More symbols for the alphabet, or nothing to keep it as it is:
ask-mapping = The image of each symbol, as in a=01, b=10. For a substitution, an image may be any regular expression, or a file, as in a=cfl.fita.
ask-word = The word:
ask-law = Two expressions with = between them. Capital letters stand for any languages.
prompt-work = Show the work
prompt-file-name = The file's name:
confirm-title = Are you sure?
confirm-solution = Show the solution? Your progress will record that you saw it. You can still solve the exercise afterwards.
worked-nothing-to-do = It is in this form already, so there is nothing to work out.
worked-result = This is the result. Enter opens it in the workbench.
confirm-replace-scratch = The workbench already has a text. Replace it? Ctrl+Z then brings it back, until you leave the workbench.
confirm-overwrite = { $path } has a text that is not the one opened here. Replace it with the editor's?
solution-title = A solution
problems-title = Errors and remarks ({ $count })
describe-title = About this language
describe-first-words = Its first words: { $words }
compare-title = The editor and { $name }
compare-editor = the editor
footer-select = select
footer-scroll = scroll
footer-step = step
footer-stage = skip
footer-open-result = open the result
footer-do = do it
footer-close = close
footer-confirm = confirm
footer-cancel = cancel
key-space = Space

## Commands. A second line is the word in the footer.

command-choose =
    Open what is selected
    open
command-run =
    Run a word
    run
command-grade =
    Grade my answer
    grade
command-replay = Replay the last counterexample
command-hint =
    Give me a hint
    hint
command-statement =
    Show the whole statement, with examples and hints seen
    statement
command-solution = Show the solution
command-next-exercise = Go to the next exercise or question
    next
command-questions = List the exam's questions
    list
command-previous-question = Go to the previous question
    previous
command-chapters =
    List the chapters and exercises
    list
command-help =
    Help with the notation and the keys
    help
command-problems = List all errors and remarks
command-describe = Describe it: determinism, size, first words
command-compare = Compare its language with a file's
command-work-dfa = Show the work: to a DFA (from an NFA, by subsets)
command-work-minimal = Show the work: minimise, to the minimal DFA
command-work-nfa = Show the work: to an NFA
command-work-no-epsilon = Show the work: ECLOSE and removing ε-moves
command-work-eliminate = Show the work: to a regex, by state elimination
command-work-tables = Show the work: to a regex, by tables R(i,j,k)
command-work-right-linear = Show the work: to a right-linear grammar
command-work-left-linear = Show the work: to a left-linear grammar
command-work-union = Show the work: union with a file
command-work-intersection = Show the work: intersection with a file
command-work-difference = Show the work: difference from a file
command-work-complement = Show the work: complement
command-work-concat = Show the work: concatenation with a file
command-work-star = Show the work: star
command-work-reverse = Show the work: reversal
command-work-substitute = Show the work: homomorphism or substitution
command-work-unmap = Show the work: inverse homomorphism
command-work-equivalence = Show the work: equivalence with a file
command-work-inclusion = Show the work: inclusion in a file's language
command-work-census = Show the work: empty, finite or infinite?
command-work-pump = Show the work: pump a word, xyz or uvwxy
command-work-moore = Show the work: from Mealy to Moore
command-work-mealy = Show the work: from Moore to Mealy
command-law = Check an algebraic law, such as (L+M)* = (L*M*)*
command-zoom =
    Zoom this pane in or out
    zoom
command-next-pane =
    Go to the next pane
    pane
command-previous-pane = Go to the previous pane
command-go-to-editor = Go back to the editor
command-run-word =
    Play this word and keep it in the list
    play
command-next-word =
    Take the next word of the list
    next word
command-previous-word = Take the previous word of the list
command-forget-word =
    Remove this word from the list
    remove
command-forward =
    Step forward
    step
command-back =
    Step back
    back
command-play =
    Play or pause the run
    play
command-to-start =
    Jump to the start of the run
    start
command-to-end =
    Jump to the end of the run
    end
command-faster =
    Play faster
    faster
command-slower =
    Play slower
    slower
command-switch-branches = Switch: all branches or one; leftmost, rightmost, reduction
command-next-branch = Look at the next branch
command-previous-branch = Look at the previous branch
command-undo =
    Undo
    undo
command-redo = Redo
command-select-all = Select all
command-copy = Copy
command-cut = Cut
command-paste = Paste what was copied here
command-as-table = Rewrite the machine as a table
command-as-moves = Rewrite the machine as moves
command-restart = Start again from the starter
command-save =
    Save
    save
command-save-as = Save as a file
command-revert = Go back to the text in the file
command-open-file =
    Open a file in the workbench
    file
command-workbench = Open the workbench, to try anything
command-guide = Open the guided exercise
command-switch-language = Language: mudar para português
command-menu =
    Menu of every action
    menu
command-quit =
    Quit
    quit
command-work-lookahead = Show the work: FIRST, FOLLOW and LL(1) conflicts
command-work-inference = Show the work: recursive inference of a word
command-work-cyk = Show the work: the CYK table of a word
command-work-fresh-start = Show the work: a start that is in no body
command-work-epsilon-rules = Show the work: nullable variables, removing ε-rules
command-work-unit-rules = Show the work: unit pairs, removing unit rules
command-work-useless = Show the work: removing useless symbols
command-work-cycles = Show the work: removing cycles
command-work-proper = Show the work: to a proper grammar
command-work-factoring = Show the work: left factoring
command-work-left-recursion = Show the work: removing left recursion
command-work-right-recursion = Show the work: removing right recursion
command-work-cnf = Show the work: to Chomsky normal form (CNF)
command-work-gnf = Show the work: to Greibach normal form (GNF)
command-work-pda = Show the work: to a PDA
command-work-triples = Show the work: to a grammar, by triples [pXq]
command-work-final-state = Show the work: to acceptance by final state
command-work-empty-stack = Show the work: to acceptance by empty stack
command-trees = Draw this word's parse trees, or its tree of branches
command-derive = Derive a word by hand
command-ambiguity = Search for an ambiguous word
command-forms = Classify the grammar: its type and forms
ask-long-word = A long word of the language. For an automaton, as long as the number of states is enough.
by-hand-needs-grammar = Deriving by hand needs a context-free grammar in the editor.
by-hand-rules = Rules
by-hand-tree = Tree
footer-variable = variable
footer-rule = rule
footer-apply = apply
footer-undo = undo
tape-form = Form:
trace-leftmost = leftmost
trace-rightmost = rightmost
trace-reduction = reduction
table-deterministic = deterministic
table-nondeterministic = not deterministic
command-work-tm = Show the work: to a Turing machine
command-work-one-tape = Show the work: several tapes on one
command-work-one-way = Show the work: to a one-way tape
command-work-two-stacks = Show the work: to two stacks
command-work-code = Show the work: encode the machine in binary
command-work-solution = Solve this instance of Post's problem
command-work-space-time = Draw the tape over time (space-time picture)
command-work-costs = Measure and plot worst-case steps and cells
command-decode = Decode a machine, or run a coded pair (M, w)
command-diagonal = Show the diagonal table of machines and words
command-go-to-step = Go to step N
command-run-to-halt = Run to the halt, or to the step limit
command-step-over = Step over a subroutine
command-continue = Continue to the next breakpoint
command-breakpoint = Set or clear a breakpoint on this move
command-break-at-state = Set or clear a breakpoint on a state
ask-code = A binary code, or #i for the i-th machine. To run it, add 111 and a word.
ask-index = The number to begin at, or nothing for 1. The first rows are all 0; try 1350.
ask-step = The number of the step:
ask-state = The name of the state:
step-not-a-number = `{ $found }` is not the number of a step.
breakpoints-none = There is no breakpoint. F9 sets one on a move, and the menu on a state.
breakpoints-set = Breakpoints: { $list }. In the trace pane, c continues to the next.
breakpoint-no-move = There is no move here. Put the cursor on one, in the editor or the table.
breakpoint-no-state = No move enters a state called `{ $state }`.
rewrite-has-subroutines = Rewriting would write each subroutine out in full, so this machine is left as it is.
trace-debug-keys = h halt · g step · b break · o over
tape-counters = Counters:
pane-pairs = Pairs

# Diagram, editing and comfort
command-choose-theme = Choose a theme of colours
command-switch-mouse = Turn the mouse on or off
command-search = 
    Search the exercises
    search
command-switch-view = 
    Switch between table and state diagram
    diagram
command-complete = Complete a state's name or a keyword
command-rename = Rename a state everywhere
command-tidy = Tidy the text, keeping its comments
command-edit-cell = 
    Edit the table's cell
    edit cell
command-edit-outside = Open the text in your own editor ($EDITOR)
pane-diagram = Diagram
diagram-waits = The diagram is not ready, or this machine is too large to draw.
diagram-no-states = This has no states, so it has no diagram.
footer-diagram = diagram
footer-table = table
menu-themes = Themes
theme-needs-colours = This theme needs 256 colours, and this terminal does not say that it has them, so its own 16 are used.
mouse-on = The mouse is on. To select text for the terminal, hold Shift.
mouse-off = The mouse is off, and left to the terminal.
key-with-space = { $ctrl }Space
ask-rename = The state's name, and then its new name, as in q1 even
ask-cell = What this cell is to hold, or - for no move:
text-unchanged = The text needs no change.
completion-none = No name or keyword begins like that.
completion-offer = ^Space: { $options }
completion-keywords = start: accept: alphabet: states: accept-by: bottom: stack: stacks: blank: reject: tape: tapes: symbols: output: counters: end: call: return: variables: terminals: dfa nfa regex grammar pda moore mealy counter lba pcp
completion-values = final-state empty-stack both halting two-way one-way grid any same eps
file-reloaded = The file changed on disk, and has been read again. Ctrl+Z brings back the text from before.
file-changed-kept = The file changed on disk. Your unsaved edits stay: the menu can read it again, and saving will ask first.
outside-no-editor = No editor is named. Set EDITOR before you start fita, as in `export EDITOR=nano`.
outside-failed = `{ $editor }` could not be started: { $cause }
outside-gave-up = `{ $editor }` ended with an error, so the text stays as it was.
keys-unknown-command = There is no action `{ $name }`. Did you mean one such as `{ $meant }`?
keys-unknown-key = `{ $key }` is not a key that a terminal can send. Write one such as Ctrl+K, F5 or x.
keys-taken = `{ $key }` is fixed, or is given to two actions. Choose another.

## Sheets, lessons, practice and exams
command-lessons = Read the lesson, or list the lessons
    lessons
command-practice = Practise: fresh problems, strength, what next
    practice
command-glossary = Look up a term or a symbol in the glossary
    glossary
command-exam = Take a mock exam, or go back to it
command-finish-exam = Finish the exam and see the mark
    finish
command-open-given = Open what is given in the workbench
command-export = Export as SVG, DOT, TikZ, JFLAP or Markdown
command-export-run = Export the word's parse tree or its run
command-export-work = Export the last worked steps
command-hand-in = Hand in: write all my answers to a folder
mend-more = { $hint } Ctrl+T says more.
pane-answer = Answer
pane-given = Given
given-goes-on = Ctrl+E shows all
nothing-given = This exercise gives no machine or grammar.
answer-grid-keys = Arrows move; type, or Enter · Tab: as text
answer-picker-keys = ↑↓ and Enter pick
answer-picker-undo-keys = ↑↓ Enter pick, Backspace undoes
answer-mend-keys = Enter goes to that line
menu-lessons = Lessons
menu-glossary = Glossary
menu-practice = Practice · strength by topic
practice-topic = { $chapter } { $title }
practice-level = Level { $level }
lesson-enter = Enter opens this example in the panes.
example-changed = This has your earlier changes. Ctrl+Z goes back to the original.
footer-example = run the example
footer-lesson = its lesson
footer-all-lessons = all lessons
exam-new = A mock exam
exam-resume = Go back to the mock exam
exam-last-review = The review of the last mock exam
ask-chapters = Which chapters? Such as 1-5, 7. Leave it empty for all.
ask-minutes = How many minutes? That sets the number of questions: about { $hour } in 60 minutes. Leave it empty for no clock, and about { $untimed } questions.
exam-begun = No hints or grades until the end. Ctrl+N and Ctrl+P change question, and Ctrl+L lists them. You may leave: the clock waits.
exam-question = Question { $number }
exam-title = Mock exam › { $question } of { $all }
exam-clock = { $time } left
confirm-finish-exam = Finish the whole exam, and see the mark? Ctrl+N goes to the next question instead.
exam-lacks-pack = Your mock exam has questions from a teacher's pack that is not loaded. To go on with it, quit and start fita with the same --pack. Or finish it now, and be marked on the other questions?
exam-is-blank = blank
exam-questions = The exam's questions
exam-unreadable =
    { $count ->
        [1] fita cannot read the answer to question { $numbers }, which scores 0.
       *[other] fita cannot read the answers to questions { $numbers }, which score 0.
    } { $rest }
exam-blank =
    { $count ->
        [1] Question { $numbers } has no answer.
       *[other] Questions { $numbers } have no answer.
    } { $rest }
exam-review = Mock exam: review
exam-mark = Your mark is { $mark } out of 10: { $letter }.
exam-your-answer = Your answer
exam-given = Given
exam-scale = It is the mean of the { $count } questions, rounded down. A is from 8.5, B from 7, C from 5, and D is below that.
decimal = { $whole }.{ $tenth }
prompt-export = Export
prompt-hand-in = Hand in
ask-export = The file's name, whose ending picks the format: .svg .dot .tex .jff or .md
ask-export-run = The file's name: .svg .dot or .tex for a parse tree, or .md for a run
ask-export-work = The name of a Markdown file, ending in .md
export-bad-ending = fita cannot write this as `{ $name }`. End the name in one of the ways that the box lists.
export-no-work = Show a construction from the menu first; then its steps can be exported.
ask-student = Your name, for a new folder in the current one
file-is-jflap = A file of JFLAP or another tool is never overwritten with fita's notation. Save under another name; the menu can export a .jff.
example-opened = Change it as you like. Ctrl+L goes back to the exercises.
help-answer = Your answer, as text in the editor
    { $form }
