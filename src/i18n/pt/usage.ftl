usage-group-study = Para estudar
usage-group-answer = Para fazer um exercício ou a sua lista a partir de um arquivo
usage-group-try = Para testar uma máquina, uma expressão ou uma gramática
usage-group-construct = Para ver uma construção passo a passo
usage-group-parse = Para fazer análise sintática com uma gramática
usage-group-turing = Para explorar máquinas de Turing e indecidibilidade
usage-group-files = Para importar um arquivo, ou gerar um para um relatório
usage-group-teach = Para dar aula a uma turma
usage-group-set-up = Para configurar o seu shell
usage-examples = Exemplos:
usage-more = Para mais exemplos e as opções de um comando: fita COMANDO --help

usage-of-open-examples =
    fita open dfa-contains-01
    fita open afn.fita
usage-of-practice-examples =
    fita practice subsets
    fita practice dfa --level 2
    fita practice --list
usage-of-lesson-examples =
    fita lesson dfa-definition
    fita lesson
usage-of-glossary-examples = fita glossary bombeamento
usage-of-list-examples =
    fita list
    fita list --pack lista-1
usage-of-show-examples =
    fita show dfa-contains-01
    fita show conjunto.fita --task dfa
usage-of-grade-examples =
    fita grade dfa-contains-01 afd.fita
    fita grade dfa-contains-01 afd.fita --hint 1
    fita grade conjunto.fita afd.fita --task dfa
usage-of-solution-examples =
    fita solution dfa-contains-01
    fita solution conjunto.fita --task regex
usage-of-prove-examples =
    fita prove prova.fita
    fita prove prova.fita --page latex --output prova.tex
usage-of-hand-in-examples =
    fita hand-in "Ana Souza"
    fita hand-in "Ana Souza" entregas
usage-of-run-examples =
    fita run afd.fita 0110 001
    fita run mt.fita 0011 --trace
    fita run afd.fita --words palavras.txt
usage-of-branches-examples = fita branches ap.fita 0110
usage-of-words-examples =
    fita words afd.fita --max-length 4
    fita words gramatica.fita --count
usage-of-info-examples =
    fita info afn.fita
    fita info gramatica.fita --steps
usage-of-equiv-examples =
    fita equiv afd.fita conjunto.fita
    fita equiv afd.fita er.fita --steps
usage-of-subset-examples = fita subset afn.fita afd.fita
usage-of-convert-examples =
    fita convert afn.fita --to dfa --steps
    fita convert afd.fita --to regex
    fita convert gramatica.fita --to cnf --markdown
usage-of-op-examples =
    fita op union afd.fita afn.fita
    fita op complement afd.fita --steps
    fita op map afd.fita "0=ab, 1=c"
usage-of-pump-examples = fita pump afd.fita 00101
usage-of-law-examples = fita law "(L+M)* = (L*M*)*"
usage-of-parse-examples =
    fita parse gramatica.fita aabb
    fita parse gramatica.fita aabb --cyk
usage-of-unambiguous-examples = fita unambiguous gramatica.fita
usage-of-ll1-examples =
    fita ll1 gramatica.fita
    fita ll1 gramatica.fita aabb
usage-of-slr1-examples =
    fita slr1 gramatica.fita
    fita slr1 gramatica.fita aabb
usage-of-picture-examples = fita picture mt.fita 0011
usage-of-measure-examples =
    fita measure mt.fita
    fita measure mt.fita --max-length 6
usage-of-encode-examples =
    fita encode mt.fita
    fita encode mt.fita --steps
usage-of-decode-examples =
    fita decode 0101001010
    fita decode "#1354" --steps
usage-of-diagonal-examples = fita diagonal --size 6
usage-of-solve-examples = fita solve post.fita
usage-of-import-examples =
    fita import jflap.jff
    fita import jflap.jff --output maquina.fita
usage-of-print-examples =
    fita print afd.fita --as table
    fita print afd.fita --as tuple
usage-of-export-examples =
    fita export afd.fita --to svg --output afd.svg
    fita export gramatica.fita aabb --to tikz
    fita export afd.fita --to jff --output afd.jff
usage-of-pack-new-examples = fita pack new lista-1
usage-of-pack-check-examples = fita pack check lista-1
usage-of-pack-publish-examples = fita pack publish lista-1 para-alunos
usage-of-pack-print-examples =
    fita pack print lista-1 folha
    fita pack print lista-1 avaliacao --exam --generate subsets
usage-of-pack-autograder-examples = fita pack autograder lista-1 gradescope.zip
usage-of-class-examples =
    fita class entregas --marks notas.csv
    fita class entregas --feedback comentarios
    fita class moodle.zip --pack lista-1 --files
usage-of-completions-examples = fita completions bash --output fita.bash
usage-of-man-examples = fita man --output fita.1
