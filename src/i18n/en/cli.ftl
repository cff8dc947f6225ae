# The command line.

severity-error = error
severity-warning = warning
severity-note = note
file-unreadable = Cannot read { $path }: { $cause }
output-failed = Cannot write the output: { $cause }
output-of-tutor = --output is for commands that print a result, and this one opens the tutor. Leave it out, or use one such as `fita show ID --output FILE`.
stdin-twice = Standard input (-) can be read only once. Name a file for the other one.
open-stdin = The workbench needs a file, not standard input. Name one, new or existing.
no-terminal =
    The tutor needs a terminal, and this is not one. Without it, try:
      fita list             the exercises
      fita show ID          a statement and its starter
      fita grade ID FILE    grade an answer
      fita run FILE WORD    run a machine
progress-work = Still working after { $seconds } s: about { $work } units of work so far. Ctrl+C stops it.
progress-steps = Still working after { $seconds } s: about { $steps } steps so far. Ctrl+C stops it.
limit-work = No answer within the work limit of { $limit } units. Raise it with --max-work.
limit-result = The result is too large for fita to read back, so it was not printed. To print it anyway, raise --max-work above { $limit }.
limit-steps = No answer within the limit of { $limit } steps. Raise it with --max-steps.

run-needs-words = Give at least one word, or a list with --words. For the empty word, write '' or eps.
run-words-argument = <words>
run-steps =
    { $steps ->
        [1] 1 step
       *[other] { $steps } steps
    }
run-output = output { $output }
run-blank-tape = blank tape
words-count = length { $length }: { $count }  (so far: { $total })
words-first = These are the first { $count } words. --max-length N lists all up to a length.
words-up-to = These are the words up to length { $length }. --max-length N chooses another length.
words-undecided = The list stops here: the machine is still running on { $word }.
op-operands = complement, star, reverse and classes take one file. union, intersection, difference and concat take two. map, unmap and substitute take a file and a mapping such as 'a=01, b=10'.

## Usage

usage-heading = Usage:
usage-commands = Commands
usage-arguments = Arguments
usage-options = Options
usage-global-options = Options for every command
usage-unknown-command = `{ $found }` is not a command. To open a file or an exercise, use `fita open { $found }`.
usage-unknown-argument = `{ $found }` was not expected here. If it is a word, put `--` before the words.
usage-missing = Something is missing: { $what }
usage-bad-value = `{ $value }` is not a value for `{ $argument }`.
usage-needs-value = `{ $argument }` needs a value.
usage-repeated = `{ $argument }` may be given only once.
usage-not-understood = These arguments cannot be read.
usage-meant = Did you mean `{ $meant }`?
usage-values = Use one of: { $values }.
usage-see-help = Add --help to see how a command is used.

usage-of-fita = A tutor for formal languages and automata. With no command, it opens where you left off, or on its home screen.
usage-of-open = Open the tutor on an exercise, or the workbench on a file
usage-of-run = Give a verdict for each word
usage-of-info = Say what a file is, and what can be decided about it
usage-of-equiv = Compare two languages
usage-of-words = List a language in order of length
usage-of-print = Print a file tidily: as moves, as a table or as a formal definition
usage-of-convert = Convert to another form with the same language
usage-of-op = Apply a closure operation to regular or context-free languages, or list Myhill–Nerode classes
usage-of-subset = Decide whether A is included in B, if B is regular or either is a bounded set
usage-of-pump = Split an accepted word so that it pumps, as xyz or uvwxy
usage-of-law = Check an algebraic law of regular expressions
usage-of-list = List the chapters, the exercises and your progress
usage-of-show = Show an exercise's statement and starter
usage-of-solution = Show a solution
usage-of-grade = Grade an answer, leaving your progress alone
usage-of-pack = Work with packs of exercises
usage-of-check = Check that every solution passes, every starter fails and every example is true
usage-of-any-json = Print one JSON object a line
usage-of-any-pack = Load a pack of exercises beside the built-in course
usage-of-any-lang = The language; otherwise the one chosen in the tutor, or the locale's
usage-of-any-theme = The tutor's colours: { $values }, or a theme of your own
usage-of-any-output = Write the result to this file, in UTF-8, in place of standard output
usage-of-any-ascii = Draw with ASCII characters only
usage-of-any-max-work = The work limit for one question, in units of work
usage-of-any-help = Show this help
usage-of-any-version = Show the version
usage-of-any-file = A machine, expression or grammar; - is standard input
usage-of-any-id = An exercise, as `fita list` names it
usage-of-any-max-steps = The most steps of a Turing machine on one word
usage-of-open-target = An exercise's id, or a file, new or existing
usage-of-run-word = Words such as 0110 or a^3b^3; '' is the empty word
usage-of-run-words = A file with one word a line; an empty line is the empty word
usage-of-run-trace = Show each run step by step
usage-of-equiv-max-length = Where equality cannot be decided, try all words up to this length and no others
usage-of-words-max-length = List every word up to this length
usage-of-words-count = Count the words of each length instead
usage-of-print-layout = How to set out a machine
usage-of-any-a = The first file
usage-of-any-b = The second file
usage-of-any-steps = Show the work, as comments
usage-of-convert-to = { $values }
usage-of-convert-trim = Drop dead and unreachable states
usage-of-convert-method = How to reach a regular expression: state elimination, or the tables R(i,j,k)
usage-of-convert-order = The states to eliminate first, in order
usage-of-op-name = { $values }
usage-of-op-operands = The files; the second operand of map, unmap and substitute is a mapping such as 'a=01, b=10'
usage-of-op-alphabet = More symbols for the complement's alphabet
usage-of-pump-word = An accepted word
usage-of-law-equation = Such as '(L+M)* = (L*M*)*'
usage-of-check-dir = The pack's folder; without it, the built-in course
parse-needs-grammar = This is { $kind }, and only a grammar has derivations. `fita convert FILE --to grammar` makes one.
parse-too-long = A derivation of more than { $limit } steps is not printed. The tutor can step through it.
usage-of-parse = Show a word's derivation and trees in a grammar
usage-of-unambiguous = Prove that a grammar is unambiguous, or search for a word with two trees
usage-of-branches = Draw the tree of all branches of a machine on a word
usage-of-any-word = A word such as 0110 or a^3b^3; '' is the empty word
usage-of-parse-cyk = Fill the CYK table too
usage-of-parse-rightmost = Derive rightmost instead of leftmost
usage-of-parse-reduction = Read the derivation backwards, as a reduction
usage-of-parse-inference = Show the table of recursive inference too
usage-of-parse-trees = How many trees to draw, the smallest first
usage-of-encode = Write a Turing machine as a binary word
usage-of-decode = Give the machine of a binary code, or run a coded pair (M, w)
usage-of-decode-code = A code, a code with 111 and a word after it, or #i for the i-th machine
usage-of-diagonal = Show a corner of the table of machines against words
usage-of-diagonal-from = The number of the first machine and word
usage-of-diagonal-size = How many rows and columns
usage-of-solve = Search for a solution to an instance of Post's problem
usage-of-measure = Measure a Turing machine's worst steps and cells against the input's length
usage-of-measure-max-length = The longest inputs to try
usage-of-picture = Draw a Turing machine's tape over time
usage-of-completions = Print the script with which a shell completes fita's commands
usage-of-completions-shell = bash, zsh, fish, powershell or elvish
usage-of-man = Print the man page
man-exit-heading = EXIT STATUS
man-exit = 0 for accepted, equal, passed or done; 1 for rejected, different or not passed; 2 for bad input or usage; 3 for no answer within a limit.
man-environment-heading = ENVIRONMENT
man-environment = FITA_HOME is the folder for progress, drafts and settings. NO_COLOR turns colours off.
usage-of-grade-hint = After a failure, look for one edit that fixes the answer: 1 says if there is one, 2 where, 3 what
usage-of-practice = Open a fresh problem on a topic, or list the topics with your strength in each
usage-of-practice-topic = A topic from the list
usage-of-practice-level = By default, the first that you have not mastered, or 1 with a seed
usage-of-practice-seed = The same seed gives the same problem anywhere
usage-of-practice-list = List the topics, and what to do next
usage-of-lesson = Show a lesson, or list them all
usage-of-lesson-id = A lesson from the list
usage-of-glossary = Look up terms and symbols, in both languages
usage-of-glossary-search = Words to look for
practice-unknown = There is no topic `{ $topic }`. Try `{ $meant }`, or see them all with `fita practice --list`.
glossary-nothing = No term has those words. `fita glossary` shows them all.
