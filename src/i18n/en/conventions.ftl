# Fitting in: the clipboard, and the conventions of the student's textbook.

command-copy-diagram = Copy the diagram as text
command-copy-table = Copy the table as text
command-copy-trace = Copy the trace as text
copied-text = Copied.
copied-diagram = Diagram copied.
copied-table = Table copied.
copied-trace = Trace copied.
clipboard-sent = { $done } It was sent to the system clipboard too, if your terminal allows that.
clipboard-sent-to-tmux = { $done } It was sent to tmux, which passes it on to the system clipboard only after `tmux set -g set-clipboard on`.
clipboard-doubtful = { $done } This terminal may not pass it on to the system clipboard. If so, save or export a file from the menu.
clipboard-too-long = { $done } It is too long for the system clipboard, so it pastes only in fita. The menu can save or export a file.
copy-nothing-yet = There is nothing to copy yet. Write a machine, an expression or a grammar first.
copy-no-diagram = This has no states, so there is no diagram to copy.
copy-no-table = This has no table to copy.
copy-no-trace = There is no trace to copy. Run a word of the alphabet first.
copy-branches-cut = Only the first { $limit } branches of each step are shown.

command-switch-conventions = Textbook conventions: Hopcroft or Sipser
conventions-hopcroft = Diagrams, expressions and exports now follow Hopcroft: 0+1, a,X/Y and 0/x R.
conventions-sipser = Diagrams, expressions and exports now follow Sipser: 0∪1, a,X→Y and 0→x,R. Your own text and the wording of exercises stay as they are.
sipser-left-end = The head goes left of the first cell. In Sipser's book it stays there, which may change the result. For his tape, add the line `tape: one-way`.
sipser-chomsky-form = Sipser's Chomsky normal form also forbids the start variable in a body, and { $start } is in one. For his form, add a new start variable with the one rule `S0 -> { $start }` before you convert.
usage-of-any-conventions = Whose signs diagrams and expressions use. The tutor and `export` otherwise follow the tutor's setting
