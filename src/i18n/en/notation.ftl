# What the readers say about a text: the cause first, then the way out.

## Files

io-not-found = it does not exist. Check the name and the folder.
io-denied = fita has no permission for that. Check the permissions.
io-is-folder = it is a folder. Name a file in it.
io-not-folder = part of the path is a file, not a folder.
io-full = there is no room left. Free some disk space.
io-other = the system says: { $cause }
file-too-large = it is over the limit of { $megabytes } MB.
file-not-text = it is not a text file. Save it as plain text, in UTF-8.

ron-newer = This file is in format { $format }, and this fita reads up to format { $newest }. Update fita to open it.
ron-unknown-name = `{ $found }` is not known here. Use one of: { $expected }.
ron-missing-field = The field `{ $field }` is missing. Add it.
ron-repeated-field = The field `{ $field }` is there twice. Remove one.
ron-comma = A comma or a closing bracket is missing here.
ron-unfinished = The file ends too soon. Check that every quote and bracket is closed.
ron-other = This is not the RON that was expected here ({ $detail }).

## Words

word-too-long = This word is over the limit of { $limit } symbols. Use a shorter one.
power-needs-number = `^` needs a number after it, as in `a^3` or `0^{"{"}21{"}"}`.
power-of-nothing = This power has nothing to repeat. Put a symbol before it, as in `a^3`.
power-two-readings = `^{ $digits }` has two readings, because digits are symbols here. Write `{ $apart }` or `{ $whole }`.
family-bad-block = `{ $block }` is not part of a family of words. Use symbols of the alphabet, as in `a^n`, `ab^{"{"}2n+1{"}"}`, `<w>` or `<w>^R`.

## Kinds and declarations

kind-empty = There is nothing here yet. Begin with a line that names the kind: { $kinds }.
kind-missing = fita cannot tell what this is. Keep only the definition, and add a line above it that names the kind: { $kinds }.
kind-slip = `{ $found }` is not a kind. Did you mean `{ $meant }`?
key-slip = `{ $found }:` is not a declaration. Did you mean `{ $meant }:`?
key-unknown = `{ $found }:` is not a declaration of the kind `{ $kind }`, which takes: { $keys }
key-repeated = `{ $key }:` is already on line { $line }. Keep only one.
key-bad-value = `{ $key }:` cannot be that here. Write one of: { $options }.
key-needs-colon = A declaration needs a colon. Write `{ $key }:`.
quote-not-closed = This quote is never closed. Close it, or write "'" for the quote as a symbol.
bracket-not-closed = This `{ $bracket }` is never closed. Add the bracket that closes it.
bracket-not-opened = This `)` closes nothing. Remove it, or add a `(` before it.

## Symbols and states

symbol-too-long = `{ $found }` is several characters where one symbol goes. Write `{ $either }` for a choice, or { $quoted } for one long symbol.
symbol-denied = fita does not work out which symbols `{ $found }` stands for. List those that the move reads, as in `b|c`.
symbol-not-declared = `{ $symbol }` is not in the alphabet on line { $line }. Add it there, or use another symbol.
symbol-not-in-exercise = `{ $symbol }` is not in this exercise's alphabet, which is: { $alphabet }
symbol-look-alike = `{ $symbol }` is read as an ordinary symbol. For the empty word write eps, and for the empty set {"{}"}. To keep the symbol, put it in quotes.
range-with-dash = This has two readings. Write `{ $range }` for a range, or { $quoted } for one long symbol.
range-backwards = `{ $first }` comes after `{ $last }`, so this range is empty. Swap them.
range-too-wide = This range is over the limit of { $limit } symbols. Use a narrower one.
choice-has-gap = One of these choices is empty. Write ε for nothing, or quote the sign: '|' or ','.
epsilon-declared = ε is the empty word, not a symbol. Remove it from this list.
too-many-moves = Written out, this is over the limit of { $limit } moves or rules. Use fewer.
too-many-states = This is over the limit of { $limit } states. Use a smaller machine.
too-many-symbols = Written out, this is over the limit of { $limit } symbols. Use fewer, or narrower ranges.
too-many-characters = This is over the limit of { $limit } characters, not counting spaces and comments. Make it shorter.
too-many-lines = This is over the limit of { $limit } lines. Make it shorter.
large-not-plain = Past { $megabytes } MB, fita reads only a dfa or an nfa with no errors and at most { $limit } moves, each on its own line as `q0, a -> q1`. Fix this place, or make the file smaller.
line-too-long = This line is over the limit of { $limit } characters. Split it.
state-bad-name = `{ $found }` is not one state's name. Remove the spaces and punctuation, or put it in quotes.
state-not-declared = `{ $state }` is not among the states on line { $line }. Add it there, or fix the name.
state-accepts-and-rejects = `{ $state }` is both accepting and rejecting. Keep it in only one list.
state-stranger = No move enters or leaves `{ $state }`. Check the name, or add its moves.
state-list-in-words = No move has a state `{ $word }`, and fita does not work out a list of states from words or signs. Name each state that belongs, as in `p q`.
state-stranger-slip = No move enters or leaves `{ $state }`. Did you mean `{ $meant }`?
start-missing = There is no start state. Add `start: { $state }`, or put `->` before its row in a table.
start-several = `{ $first }` and `{ $second }` cannot both be the start state. Keep one, or add a new start with ε-moves to both.
no-accepting-state = No state is accepting, so no word is accepted. List them after `accept:`, or put `*` before their rows.
accept-twice = This adds to line { $line }, so `{ $states }` still accepts. To replace that line, delete it.

## Moves and tables

move-form-finite = `state, symbol -> next state`
move-form-pushdown = `state, read, pop -> next state, push`
move-form-turing = `state, read -> next state, write, L or R`
move-form-mealy = `state, symbol -> next state, output`
move-form-two-way = `state, symbol -> next state, L or R`
move-needs-arrow = This move has no arrow. Write { $form }.
move-bad-left = The part before the arrow does not fit. Write { $form }.
move-no-result = Nothing follows the arrow. Write { $form }.
move-bad-result = This result does not fit. A move is { $form }.
move-several-reads = A move reads one symbol. For a choice, use a bar: `q0, 0|1 -> q1`.
edge-bad-label = This arc's label does not fit. Write it like `{ $example }`.
table-bad-heading = A table's first row lists what its columns read, like `{ $form }`.
table-bad-row = Line { $line } begins a table, and this is not a row of it. Write a state and then its cells, or make every line a move.
table-row-length =
    This row has { $cells ->
        [1] 1 cell
       *[other] { $cells } cells
    }, and the table has { $columns ->
        [1] 1 column
       *[other] { $columns } columns
    }. Write `-` where there is no move.
dfa-epsilon-move = `{ $state }` has an ε-move, and a DFA has none. Read a symbol instead, or declare an `nfa`.
dfa-two-moves = `{ $state }` has two moves on `{ $symbol }`, on lines { $first } and { $second }. A DFA has one: remove the other, or declare an `nfa`.
dfa-two-targets = `{ $state }` goes to several states on `{ $symbol }`. A DFA goes to one: choose it, or declare an `nfa`.
move-must-read = This kind of machine has no ε-moves. Read a symbol instead.
move-not-unique = `{ $state }` already has a move on `{ $symbol }`, on line { $line }. This kind of machine has only one: remove the other.
moore-bad-output = `{ $found }` does not give a state of this machine its one output. Write entries such as `q0=a`.
moore-output-missing = `{ $state }` has no output. Give every state one, as in `output: { $state }=a`.

pda-any-misplaced = `any` can only be the whole pop, and then stands in the push for the popped symbol.
pda-sign-in-push = This `{ $sign }` would be pushed on the stack. Give each move its own line, or write '{ $sign }' for the symbol.
pda-push-in-words = `{ $word }` would be pushed letter by letter. Write what takes the place of the popped symbol X: ε to pop it, `X` to keep it, or `AX` to push A on it.
pda-operator-in-push = `{ $sign }` would be pushed as a symbol. Write the symbols one after another, as in `AAZ`. If it is a symbol, list it after `stack:`.
pda-accept-ignored = Accepting states do not count under `accept-by: empty-stack`. Remove them, or use `final-state` or `both`.
pda-starts-empty = The stack starts empty, so ε is accepted at once. Add `bottom: Z0` if you do not mean that.
pda-impossible-pop = `{ $symbol }` can never be on the stack, so this move never fires. If the stack starts with it, add `bottom: { $symbol }`.

tm-epsilon = A Turing machine reads and writes a symbol in every move, never ε. For an empty cell, use the blank.
tm-bad-direction = `{ $found }` is not a direction. Write L for left, R for right or S to stay.
tm-blank-missing = `blank:` needs one symbol, as in `blank: B`.
tm-blank-in-input = The blank `{ $blank }` cannot be an input symbol. Choose another with `blank:`.
tm-blank-inferred = `{ $blank }` is taken as the blank. Add `blank: { $blank }` to say so, or `blank: _` if it is not.
tm-accepts-nothing = No state is accepting. That is fine for computing a function; to accept words, list a state after `accept:`.
tm-stray-symbol = No move writes `{ $symbol }`, and it is not the blank, which is `{ $blank }`. If `{ $symbol }` is your empty cell, declare `blank: { $symbol }`, or else write `{ $blank }` for an empty cell.
tm-starts-before-input = The head starts on the first symbol of the input, and the start state only steps over a blank. If your book starts on the blank before the input, make `{ $next }` the start state.
tm-move-after-halt = The machine halts on entering `{ $state }`, so this move never fires. Use another state to go on.

## Grammars

grammar-empty = This grammar has no rules. Add one, such as `S -> aSb | ε`.
grammar-one-start = A grammar has one start variable. Keep one.
rule-needs-arrow = A rule is a variable, an arrow and its bodies, as in `S -> aSb | ε`.
rule-two-arrows = This line has a second arrow. Give each rule its own line, or write '->' for a terminal.
rule-empty-body = One of these bodies is empty. Write ε for the empty word, or remove the extra `|`.
rule-first-head = The first head must be one variable, and `{ $head }` has spaces or quotes. Put a name like that in <>.
rule-head-no-variable = `{ $head }` is not a variable. Write `<{ $head }>`, or list it after `variables:`.
rule-stray-prime = Straight after a name this mark is a prime, and here it became a terminal. To open a quote, put a space before it.
rule-empty-set = `{"{}"}` is read as ∅, which gives no word. For the two terminals, write '{"{"}' '{"}"}'.
rule-dots = These dots are read as terminals. If you mean a range, write out each body.
rule-epsilon-among-signs = This is read as one body, with its punctuation as terminals. Only `|` separates bodies, and nothing ends them.
rule-power = A grammar has no powers, so this is read as terminals. Write the symbols out.
rule-longest-name = `{ $name }` is read as one variable. For a variable and then a terminal, write `{ $apart }`.
variable-bad-name = `{ $name }` cannot be the name of a variable, since a rule would read it as something else. Rename it.
variable-has-no-rule = `{ $variable }` has no rule, so it generates nothing. Add one, or put it in quotes if it is a terminal.

## Regular expressions

regex-empty = There is no expression yet. Write one on a line of its own, such as `{ $example }`.
regex-second-line = The expression had already ended on an earlier line. Join the lines, or begin this one with `|` for a union.
regex-plus-is-union = `+` is union here, and needs an expression on each side. For "one or more", write `^+`.
regex-needs-operands = `{ $sign }` needs an expression on each side. Add it, or write '{ $sign }' for the symbol.
regex-nothing-to-repeat = `{ $operator }` has nothing before it to repeat. Add that, or put the sign in quotes.
regex-empty-group = There is nothing in these brackets. Write ε for the empty word.
regex-too-many-repeats = This count is over the limit of { $limit }. Use a smaller one.
regex-dot-concatenates = `.` is read as concatenation. For the symbol, write '.' or list it after `alphabet:`.
regex-sigma-needs-alphabet = `Σ` needs to know the alphabet. Add a line such as `alphabet: 0 1`.
regex-unix-sign = `{ $sign }` is an ordinary symbol in the textbook notation. For the Unix operator, make the first line `regex unix`.
regex-not-an-operator = `{ $sign }` is read as an ordinary symbol. Write only the expression, with `+` for union, as in `a + ab`.
regex-anchor-ignored = This anchor is not needed, since the expression always matches the whole word.
regex-comment-begins = This `//` begins a comment. For two slashes, write '/' '/'.
regex-space-ignored = Spaces are ignored here, unlike in grep. For a space, write ' '.
regex-not-lazy = This `?` makes the repetition before it optional. It is not the lazy `?` of Perl; remove it if you meant that.
regex-no-anchors = `{ $sign }` is read as a symbol. The expression always matches the whole word, so it needs no anchors.
regex-bad-escape = `{ $found }` means nothing. A backslash goes before a sign, or makes \d, \w, \s, \D, \W, \S or \t.
regex-bad-count = A count is `{"{3}"}`, `{"{2,}"}` or `{"{2,5}"}`, with the smaller number first. For the brace itself, write `\{"{"}`.
regex-bad-range = A range in a class needs one character at each end, as in `[a-z]`.
regex-class-slip = There is no class `[:{ $found }:]`. Did you mean `[:{ $meant }:]`?
regex-class-unknown = There is no class `[:{ $found }:]`. The classes are { $names }.
regex-class-needs-brackets = A named class goes inside other brackets. Write `[[:{ $name }:]]`, or `[^[:{ $name }:]]` for all other symbols.
regex-class-not-closed = The name of a class ends in `:]`, as in `[[:digit:]]`. For the bracket itself, write `\[`.
regex-class-nested = Classes do not nest: this one ends at its first `]`, and the next is read as a symbol. Write the members together, as in `[a-z0-9]`, or a name, as in `[[:digit:]]`.
regex-class-empty = No symbol of the alphabet is in this class, so it matches nothing. List its symbols after `alphabet:`.
regex-collating-element = `[. .]` and `[= =]` hold one character, and `{ $found }` has more. Write the character itself.
regex-word-anchor = `\{ $sign }` is read as the symbol { $sign }, and not as grep's edge of a word. Remove it, or for the symbol remove the backslash.
rule-head-of-two = `{ $head }` is read as two symbols, so this grammar is not context-free. If it is one variable, list it after `variables:`.
pda-other-mode = As it stands, this machine accepts no word with a symbol in it. It would with `accept-by: { $mode }`. Was that meant?

# Variants of the Turing machine
key-bad-count = `{ $key }:` needs a number from 1 to { $limit }.
move-form-tapes = `state, { $count } reads -> next state, { $count } writes, { $count } directions`
move-form-stacks = `state, read, { $count } pops -> next state, { $count } pushes`
move-form-counters = `state, read, { $count } tests -> next state, { $count } changes`
grid-bad-direction = `{ $found }` is not a direction on a grid. Write L, R, U, D or S: here D is down, so E and D cannot be left and right.
lba-marker-taken = `<` and `>` mark the ends of the input, so neither can be an input symbol or the blank.
lba-crosses-marker = An LBA cannot pass or change an end marker, so this move never fires there.
counter-bad-test = `{ $found }` is not a test of a counter. Write =0, >0 or any.
counter-bad-change = `{ $found }` is not a change of a counter. Write +1, -1, 0, or another amount up to { $limit }.
counter-blocked = A counter at zero cannot go down, so this move never fires.
end-missing = `end:` needs one symbol, as in `end: $`.
end-in-input = The end marker `{ $end }` cannot be an input symbol. Choose another.
end-never-read = A word is accepted only once `{ $end }` has been read after it, and no move reads that.
post-bad-pair = Write one pair a line, as in `ab / a`.
call-form = Write each call as a state, `=` and a subroutine's name, as in `call: q3=Copy`.
call-unknown = There is no subroutine `{ $name }`. Write it between the lines `sub { $name }` and `end`.
sub-bad-key = A subroutine declares only `start:`, `return:`, `states:` and `call:`. Put this line outside it, or close it with `end`.
sub-repeated = There is already a subroutine `{ $name }`. Give this one another name.
sub-recursive = `{ $name }` calls itself, directly or through others. A finite control cannot remember where to return to, so use a loop.
sub-never-called = Nothing calls `{ $name }`. Add a line such as `call: q3={ $name }` to the main machine.
sub-too-many = Written out, these calls make more than about 200,000 moves. Nest them less deeply.
