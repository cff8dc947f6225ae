usage-group-study = To study
usage-group-answer = To do an exercise or your homework from a file
usage-group-try = To try a machine, an expression or a grammar
usage-group-construct = To see a construction worked out
usage-group-parse = To parse with a grammar
usage-group-turing = To explore Turing machines and undecidability
usage-group-files = To bring a file in, or write one for a report
usage-group-teach = To teach a class
usage-group-set-up = To set up your shell
usage-examples = Examples:
usage-more = For more examples and the options of a command: fita COMMAND --help

usage-of-open-examples =
    fita open dfa-contains-01
    fita open nfa.fita
usage-of-practice-examples =
    fita practice subsets
    fita practice dfa --level 2
    fita practice --list
usage-of-lesson-examples =
    fita lesson dfa-definition
    fita lesson
usage-of-glossary-examples = fita glossary pumping
usage-of-list-examples =
    fita list
    fita list --pack week-1
usage-of-show-examples =
    fita show dfa-contains-01
    fita show set.fita --task dfa
usage-of-grade-examples =
    fita grade dfa-contains-01 dfa.fita
    fita grade dfa-contains-01 dfa.fita --hint 1
    fita grade set.fita dfa.fita --task dfa
usage-of-solution-examples =
    fita solution dfa-contains-01
    fita solution set.fita --task regex
usage-of-prove-examples =
    fita prove proof.fita
    fita prove proof.fita --page latex --output proof.tex
usage-of-hand-in-examples =
    fita hand-in "Ana Souza"
    fita hand-in "Ana Souza" hand-ins
usage-of-run-examples =
    fita run dfa.fita 0110 001
    fita run tm.fita 0011 --trace
    fita run dfa.fita --words words.txt
usage-of-branches-examples = fita branches pda.fita 0110
usage-of-words-examples =
    fita words dfa.fita --max-length 4
    fita words grammar.fita --count
usage-of-info-examples =
    fita info nfa.fita
    fita info grammar.fita --steps
usage-of-equiv-examples =
    fita equiv dfa.fita set.fita
    fita equiv dfa.fita regex.fita --steps
usage-of-subset-examples = fita subset nfa.fita dfa.fita
usage-of-convert-examples =
    fita convert nfa.fita --to dfa --steps
    fita convert dfa.fita --to regex
    fita convert grammar.fita --to cnf --markdown
usage-of-op-examples =
    fita op union dfa.fita nfa.fita
    fita op complement dfa.fita --steps
    fita op map dfa.fita "0=ab, 1=c"
usage-of-pump-examples = fita pump dfa.fita 00101
usage-of-law-examples = fita law "(L+M)* = (L*M*)*"
usage-of-parse-examples =
    fita parse grammar.fita aabb
    fita parse grammar.fita aabb --cyk
usage-of-unambiguous-examples = fita unambiguous grammar.fita
usage-of-ll1-examples =
    fita ll1 grammar.fita
    fita ll1 grammar.fita aabb
usage-of-slr1-examples =
    fita slr1 grammar.fita
    fita slr1 grammar.fita aabb
usage-of-picture-examples = fita picture tm.fita 0011
usage-of-measure-examples =
    fita measure tm.fita
    fita measure tm.fita --max-length 6
usage-of-encode-examples =
    fita encode tm.fita
    fita encode tm.fita --steps
usage-of-decode-examples =
    fita decode 0101001010
    fita decode "#1354" --steps
usage-of-diagonal-examples = fita diagonal --size 6
usage-of-solve-examples = fita solve post.fita
usage-of-import-examples =
    fita import jflap.jff
    fita import jflap.jff --output machine.fita
usage-of-print-examples =
    fita print dfa.fita --as table
    fita print dfa.fita --as tuple
usage-of-export-examples =
    fita export dfa.fita --to svg --output dfa.svg
    fita export grammar.fita aabb --to tikz
    fita export dfa.fita --to jff --output dfa.jff
usage-of-pack-new-examples = fita pack new week-1
usage-of-pack-check-examples = fita pack check week-1
usage-of-pack-publish-examples = fita pack publish week-1 for-students
usage-of-pack-print-examples =
    fita pack print week-1 sheet
    fita pack print week-1 exam --exam --generate subsets
usage-of-pack-autograder-examples = fita pack autograder week-1 gradescope.zip
usage-of-class-examples =
    fita class hand-ins --marks marks.csv
    fita class hand-ins --feedback feedback
    fita class moodle.zip --pack week-1 --files
usage-of-completions-examples = fita completions bash --output fita.bash
usage-of-man-examples = fita man --output fita.1
