# Texts that are not in the plain notation: how each was taken, and its other readings.

written-kind-told = No kind is named, so this is taken as `{ $kind }`, written { $form }. `fita import` shows how it was read.
written-taken = This is taken to be written { $form }. `fita import` shows how it was read.
written-form-plain = as in a textbook
written-form-latex = in LaTeX
written-form-marked = with Markdown or with look-alikes of the usual signs
written-form-equations = in EBNF or in yacc's form
written-kind-unclear = These moves fit several kinds of machine. Add a first line that names one of: { $kinds }.
written-which-expression = This has two readings. If `+` is union, add a first line `regex`, and write `^+` for "one or more" and only round brackets. If `+` is "one or more" and `[…]` is a class, add a first line `regex unix`.
written-no-moves = This defines a machine, but has none of its moves. Add them, as in `δ(q0, a) = q1`, or add their table.
written-two-definitions = A second definition begins here, and a file holds one. Keep one, and put the other in a file of its own.
written-passed-over = This is taken for a remark, and passed over. Begin it with `//` to say so.
written-caption = This is taken for a title or a label, and passed over.
written-prose-inside = This is passed over, and what is above and below it is read as one definition. If there are two, keep one; if not, begin this with `//`.
written-assumed = The text does not say so, but `{ $declaration }` is assumed. If that is wrong, add a line `{ $key }:` with the right value.
written-no-row = `{ $state }` has no row, so it is read as one state with no moves. If it is several states, put commas between them.
written-run-together = `{ $cell }` has no row, so it is taken for the states `{ $states }`. If it is one state, give it a row.
written-empty-body = An empty body is read as ε, the empty word. Write ε to say so, or remove the extra `|`.
written-not-in-gamma = This move uses `{ $symbols }`, which Γ on line { $line } does not list. Correct the move, or add to Γ.
written-bad-tuple = This is not a move like the others of its set. Write `(state, symbol, next state)`, or `((state, symbol, pop), (next state, push))`, or a Turing machine's five parts.
written-tests-taken = `?` is taken for a test: that the input has ended, or that the stack is empty. The first becomes ε, since no move follows it, and the second a marker ⊥ under the stack. The language is the same.
written-end-test = `?` here tests that the input has ended, which fita reads only in a move to a state that has no moves, under acceptance by final state. Add a first line `pda` and a line `end: $`, and write `$` for this `?`. Then a word is accepted only once its `$` is read.
written-empty-test = `?` here tests that the stack is empty. Keep a marker under the stack with `bottom:`, and pop that marker here and push it back.
written-denial = This seems to deny something or to leave it out, and fita cannot work that out. Write only what does belong. If this is a remark, begin it with `//`.
written-split-name = The space makes `{ $head }` two symbols. If it is one variable, write `{ $joined }` wherever it stands; if not, write the digit in quotes.
written-regex-operation = This seems to change the language, but a regular expression has only union, concatenation and star. Say it with those, or in set notation. If this is a remark, begin it with `//`.
written-regex-sign = `{ $sign }` is no operator here: a regular expression has only union, concatenation and star. Say it with those, or in set notation. If it is a symbol, put it in quotes.
written-accepting-in-words = fita does not work out the accepting states from this. List them, as in `accept: p q`.
written-acceptance-read = This is read as `accept-by: { $value }`.
written-acceptance-doubt = This speaks of an empty stack, but the machine is read as accepting by final state alone. To say how it accepts, add a line `accept-by:` with `final-state`, `empty-stack` or `both`.
written-acceptance-unclear = It is unclear from this how the machine accepts. Add a line `accept-by:` with `final-state`, `empty-stack` or `both`.
written-square-pda = Some books that write moves as `[q, X]` accept only in a final state with an empty stack. Add a line `accept-by: both` for that, or else `accept-by: final-state`.
written-square-tm = This move leaves a final state. Some books accept only on halting in one, but fita accepts on entering it. Give the machine a final state that has no moves.
written-start-marker = `{ $marker }` is taken for the marker before the input. Two new states, `{ $first }` and `{ $second }`, write it there, so a run has two more steps before it reaches `{ $start }`.
written-passes-marker = This move goes left of `{ $marker }`, which marks the first cell of the tape. Make it go right, or remove it so that the machine rejects.
latex-unknown-command = fita does not know the LaTeX command `\{ $name }`. Write the symbol that it prints.
ebnf-not-opened = This `{ $bracket }` closes nothing. Remove it, or put it in quotes if it is a terminal.
ebnf-unknown-sign = `{ $sign }` is not one of the operators of EBNF that fita reads: | ( ) [ ] {"{"} {"}"} * + ?. List the alternatives, or put it in quotes if it is a terminal.
ebnf-too-deep = These brackets nest more than { $limit } deep. Give a part a rule of its own.
import-read-as = Read as `{ $kind }`.
print-no-tuple = This is printed as usual, since it has no formal definition that would read back as the same object.

## Two readings. `kept` is the plain notation's, and `taken` is the other.

doubt-remark =
    { $reading ->
        [taken] This is taken for a remark, and passed over. If it is made of symbols, put them in quotes.
       *[kept] This is read as symbols. If it is a remark, begin it with `//`.
    }
doubt-final-sign =
    { $reading ->
        [taken] A final `{ $sign }` is taken for punctuation, and passed over. If it is a symbol, put it in quotes.
       *[kept] This final `{ $sign }` is read as a symbol, or as part of a name. If it is punctuation, remove it; if not, use quotes.
    }
doubt-slash =
    { $reading ->
        [taken] `/` is taken for the bar between bodies. If it is a terminal, write '/'.
       *[kept] `/` is read as a terminal. If it separates bodies, write `|`; if not, write '/'.
    }
doubt-empty-word =
    { $reading ->
        [taken] `{ $word }` is taken for ε, the empty word. If it is a symbol, put it in quotes.
       *[kept] `{ $word }` is read as it is spelt, and not as the empty word. If you mean that, write ε or eps; if not, put it in quotes.
    }
doubt-dots =
    { $reading ->
        [taken] These dots are taken for the symbols between their neighbours. If they are terminals, put them in quotes.
       *[kept] These dots are read as terminals. If you mean a range, write out each body.
    }
doubt-ebnf =
    { $reading ->
        [taken] Since the terminals are in quotes, `{ $sign }` and the other bare signs are taken for EBNF's operators. Put any that is a terminal in quotes.
       *[kept] After an arrow `{ $sign }` is a terminal. If it is EBNF's operator, write the rules with `=` in place of the arrow; if not, put it in quotes.
    }
doubt-start =
    { $reading ->
        [taken] `{ $other }` is taken as the start, though the first head is `{ $first }`. If that is the start, add `start: { $first }`.
       *[kept] The start is the first head, `{ $first }`, which never leads to `{ $other }`. If `{ $other }` is the start, add `start: { $other }`.
    }
doubt-words =
    { $reading ->
        [taken] Each of these words is taken as one terminal: { $words }. For single letters, put spaces between them.
       *[kept] Each letter of these words is read as a symbol: { $words }. If each word is one terminal, list them after `terminals:`.
    }
doubt-head = `{ $head }` is read as several symbols, so this grammar is not context-free. If it is one variable, list it after `variables:`.
doubt-wrapper =
    { $reading ->
        [taken] The { $wrapper } around the expression is passed over. If those are symbols, put them in quotes.
       *[kept] The { $wrapper } around the expression is read as part of it. If it is not, remove it.
    }
doubt-letter-union =
    { $reading ->
        [taken] The letter `U` is taken for ∪, the union. If it is a symbol, write 'U'.
       *[kept] The letter `U` is read as a symbol. For union write `+`; for the symbol, write 'U'.
    }
doubt-plus =
    { $reading ->
        [taken] Beside another sign for union, `+` is taken for "one or more". If it is union too, use one sign for both.
       *[kept] `+` is read as union, though another sign for union is here too. For "one or more", write `^+`.
    }
doubt-numbered-symbol = `{ $name }` is pushed as two symbols, and no move pops the second. If it is one symbol, add `stack: { $all }`.
doubt-dash =
    { $reading ->
        [taken] `{ $range }` is taken for a range, with a body for each symbol. If it is three terminals, put the `-` in quotes.
       *[kept] `{ $range }` is read as three symbols. If you mean a range, write out each body.
    }
doubt-separator =
    { $reading ->
        [taken] `{ $sign }` is taken for the bar between bodies. If it is a terminal, write '{ $sign }'.
       *[kept] `{ $sign }` is read as part of one body. If it separates bodies, write `|`; if not, write '{ $sign }'.
    }
doubt-spaced-state = The space makes this two states, `{ $left }` and `{ $right }`. If it is one, write its name with no space, as in `{ $joined }`; if two, put a comma between them.
doubt-tests = `?` is read as a symbol, which is never on the stack, so this move never fires. If it tests that the input has ended and the stack is empty, add `alphabet: { $alphabet }`.
doubt-union =
    { $reading ->
        [taken] `{ $sign }` is taken for union. If it is a symbol, write '{ $sign }'.
       *[kept] `{ $sign }` is read as it is spelt, and not as union. For union write `+`; for a symbol, write '{ $sign }'.
    }
doubt-power = `{ $digit }` is read as a symbol. If it is a power, write `^{ $digit }`; if not, write '{ $digit }'.
doubt-concatenation = `{ $sign }` is read as a terminal. If it only joins the symbols, remove it; if not, write '{ $sign }'.
