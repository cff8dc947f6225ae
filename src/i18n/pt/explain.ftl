# Máquinas, execuções e linguagens em palavras.

noun-dfa = um AFD
noun-nfa = um AFN
noun-moore = uma máquina de Moore
noun-mealy = uma máquina de Mealy
noun-two-way = um AFD bidirecional
noun-regex = uma expressão regular
noun-unix-regex = uma expressão regular do Unix
noun-grammar = uma gramática livre de contexto
noun-pda = um autômato de pilha
noun-tm = uma máquina de Turing

verdict-accept = aceita
verdict-reject = rejeitada
verdict-loop = em loop
verdict-unknown = sem veredito
accept-by-final-state = aceita-por: estado-final
accept-by-empty-stack = aceita-por: pilha-vazia
accept-by-both = aceita-por: ambos

stopped-out-of-work = Isto passa do limite de trabalho. Use algo menor, ou inicie o fita com um --max-work maior.
stopped-cancelled = Foi cancelado.

word-has-blank = `{ $blank }` é o branco, que não pode estar na entrada
word-has-foreign-symbol = `{ $symbol }` não está no alfabeto { $alphabet }
table-missing-move = { $state } não tem transição com { $symbol }

## Como uma execução termina. Cada frase vem depois de um veredito e de dois-pontos.

ending-accepting-state = a palavra termina em { $state }, um estado final
ending-other-state = a palavra termina em { $state }, que não é final
ending-no-move = { $state } não tem transição com { $symbol }
ending-all-read = a palavra foi lida até o fim
ending-off-the-left = o cabeçote sai pela esquerda
ending-repeats = volta a estar em { $state } na mesma célula, então se repete para sempre
ending-accepting-branch = um ramo termina em { $state }, um estado final
ending-other-states = a palavra termina em { $states }, onde nenhum estado é final
ending-no-branch = nenhum ramo consegue ler o { $symbol } da posição { $position }
ending-no-move-with-top = { $state } não tem transição com { $symbol } tendo { $top } no topo
ending-no-move-stack-empty = { $state } não tem transição com { $symbol } tendo a pilha vazia
ending-stack-not-empty = a palavra termina com { $top } ainda na pilha
ending-stack-empty = a palavra termina em { $state } com a pilha vazia
ending-enters-accepting = entra no estado final { $state } no passo { $steps }
ending-enters-rejecting = entra no estado de rejeição { $state } no passo { $steps }
ending-halts = a máquina para no passo { $steps }, pois { $state } não tem transição com { $symbol }
ending-outside-alphabet = a palavra tem um símbolo que a máquina não admite na entrada
ending-derived =
    há uma derivação mais à esquerda de { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }
ending-generates-nothing = esta gramática não gera palavra alguma
ending-no-word-begins = nenhuma palavra desta gramática começa com { $prefix }
ending-not-nullable = { $start } não deriva ε
ending-only-a-prefix = toda derivação que chega até aqui precisa de mais símbolos depois
trace-branch-accepts = um ramo aceita no passo { $steps }
trace-branches-die = todos os ramos param sem aceitar
trace-cut = a execução continua depois do passo { $steps }, onde este registro termina

## Fatos

facts-machine =
    É { $kind } com { $states ->
        [1] 1 estado
       *[other] { $states } estados
    } e { $moves ->
        [1] 1 transição
       *[other] { $moves } transições
    }.
facts-regex = É { $kind }, agrupada como { $grouped }
facts-grammar =
    É uma gramática do tipo { $level }, com { $variables ->
        [1] 1 variável
       *[other] { $variables } variáveis
    } e { $rules ->
        [1] 1 produção
       *[other] { $rules } produções
    }.
facts-alphabet = O alfabeto é { $alphabet }.
facts-open-alphabet = Admite na entrada qualquer símbolo menos o branco, { $blank }.
facts-form = É uma gramática { $form }.
facts-transducer = Aqui, a linguagem é o conjunto das palavras que ela lê até o fim.
facts-deterministic = A máquina é determinística.
facts-nondeterministic = A máquina não é determinística.
facts-empty = A linguagem é vazia.
facts-finite = A linguagem é finita e não vazia.
facts-infinite = A linguagem é infinita.
facts-undecidable = Aqui não se decide se a linguagem é vazia ou finita. Para máquinas de Turing, ALLs e máquinas com duas pilhas ou contadores, nenhum algoritmo decide isso em geral.
facts-size-unknown = Não foi possível decidir, dentro do limite de trabalho, se a linguagem é vazia ou finita.
clash-on-line = Duas transições da linha { $line } se aplicam a uma mesma configuração.
clash-on-lines = As transições das linhas { $first } e { $second } se aplicam a uma mesma configuração.

form-right-linear = linear à direita (A → wB | w)
form-left-linear = linear à esquerda (A → Bw | w)
form-strict-regular = estritamente regular (A → aB | a)
form-linear = linear (no máximo uma variável por corpo)
form-epsilon-free = ε-livre
form-cnf = na forma normal de Chomsky (A → BC | a)
form-gnf = na forma normal de Greibach (A → aα)

## Comparações

compare-equal = Iguais. As duas são regulares, então isto está provado.
compare-different = Diferentes: { $word } está na linguagem de { $has } e não na de { $lacks }.
compare-shortest = Nenhuma palavra mais curta as distingue.
compare-same-outputs = Iguais: elas dão a mesma saída com toda palavra. Isto está provado.
compare-outputs-differ = Diferentes: elas não dão a mesma saída com { $word }. Nenhuma palavra mais curta mostra isso.
compare-skips-first = A primeira saída da máquina de Moore, que vem antes de qualquer símbolo, não foi considerada.
compare-unlike = Só um dos dois tem saídas, então não há como compará-los. Compare duas máquinas de Moore ou de Mealy, ou duas linguagens.
compare-no-difference = Nenhuma diferença encontrada. O resultado vem de testes, e não de uma prova.
tested-short-words = Foram testadas todas as palavras sobre { $alphabet } até o comprimento { $length }.
tested-short-inputs = Foram testadas todas as entradas válidas até o comprimento { $length }.
tested-long-words = Foram testadas também { $count } palavras mais longas, geradas a partir das duas descrições e de pequenas variações, até o comprimento { $longest }.
tested-rules = Das suas produções, as palavras usaram { $used } de { $all }.
tested-moves = Das suas transições, as palavras usaram { $used } de { $all }.
tested-undecided = Em { $count } das palavras testadas, uma máquina ainda estava em execução ao chegar ao limite de passos.
tested-still-running = Em { $count } das palavras fora da linguagem a sua máquina foi interrompida sem ter parado, o que este exercício permite.
noun-general-grammar = uma gramática do tipo 0 ou 1
compare-equal-finite = Iguais. As duas são finitas e todas as palavras foram comparadas, então isto está provado.
compare-equal-alike = Iguais. Como gramáticas ou máquinas, elas têm as mesmas produções ou transições, fora os nomes e as partes inúteis, então isto está provado.
compare-included = Metade está provada: toda palavra de { $inner } está na linguagem de { $outer }.

# Derivations and branches
ending-derived-rightmost = há uma derivação mais à direita de { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }
ending-derived-somehow = há uma derivação de { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }
ending-reduced = reduz-se à variável inicial em { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }
ending-no-form-leads = foram tentadas todas as formas sentenciais que poderiam levar a ela
ending-after = { $why }; depois de { $prefix } vem { $next }
ending-at-first = { $why }; primeiro vem { $next }
next-is-the-end = só o fim
next-or-the-end = o fim, ou um destes: { $symbols }
next-is-one-of = um destes: { $symbols }
ending-furthest = o ramo que vai mais longe lê { $read } de { $length }, e então { $why }
by-hand-free = Derive uma palavra qualquer. Para ter uma como meta, digite-a antes na fita.
by-hand-goal = Derive { $word }.
by-hand-done = ✓ Você derivou { $word } em { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }.
by-hand-astray = ✗ Esta forma não leva a { $word }. Backspace desfaz um passo.
by-hand-impossible = ✗ Esta gramática não deriva { $word }, mas você pode experimentar as produções.

# Types and forms
type-neither-side = Não é do tipo 3, pois { $rule } não é linear à direita nem à esquerda.
type-mixed-sides = Não é do tipo 3, pois { $right } não é linear à direita e { $left } não é linear à esquerda.
type-long-head = Não é do tipo 2, pois o lado esquerdo de { $rule } tem vários símbolos.
type-shortens = Não é do tipo 1, pois tem um lado esquerdo de vários símbolos e { $rule } encurta a forma sentencial.
facts-left-recursive = É recursiva à esquerda.
facts-right-recursive = É recursiva à direita.
facts-undecidable-grammar = Nenhum algoritmo decide, para toda gramática deste tipo, se a linguagem é vazia ou finita.
form-unit-free = sem produções unitárias
form-cycle-free = sem ciclos (nenhum A ⇒⁺ A)
form-reduced = reduzida (sem produção inútil)
form-proper = própria (reduzida, sem ε e sem ciclos)
form-operator = de operadores (sem ε, sem AB em um corpo)
form-no-left-recursion = sem recursão à esquerda
form-no-right-recursion = sem recursão à direita
form-directly-factored = fatorada diretamente
form-left-factored = fatorada, também indiretamente
clash-of = { $clash } São { $first } e { $second }.
clash-more = Há outros pares em conflito além destes.

# Variants of the Turing machine
noun-lba = um autômato linearmente limitado
noun-stacks = uma máquina com várias pilhas ou com marcador de fim
noun-counter = uma máquina de contadores
noun-pcp = uma instância do problema de Post
endless-repeats = a configuração do passo { $from } volta a cada { $period ->
        [1] passo
       *[other] { $period } passos
    }
endless-drifts = a partir do passo { $from }, { $period ->
        [1] o mesmo movimento se repete
       *[other] os mesmos { $period } movimentos se repetem
    } enquanto um cabeçote avança pela fita em branco
endless-branch = nenhum ramo aceita, e alguns voltam para sempre a uma configuração
word-has-marker = `<` e `>` são os marcadores de extremidade, que não podem estar na entrada
ending-at-marker = para no passo { $steps }, pois a transição de { $state } ultrapassaria ou alteraria um marcador de extremidade
ending-stacks-not-empty = a palavra termina com símbolos ainda em uma pilha
ending-no-move-with = { $state } não tem transição com { $symbol } e { $stores }
ending-no-pairs = uma solução tem pelo menos um par; digite os números, como em 2 1
ending-rows-differ = o dominó { $number } faz as linhas diferirem na posição { $position }
ending-rows-match = as duas linhas são iguais, então isto é uma solução
ending-top-ahead = as linhas coincidem até aqui, e sobra { $overhang } em cima
ending-bottom-ahead = as linhas coincidem até aqui, e sobra { $overhang } embaixo
facts-post = Isto é uma instância do problema de Post com { $pairs ->
        [1] 1 par
       *[other] { $pairs } pares
    }. As suas palavras são sequências dos números dos pares, e a sua linguagem são as soluções.
facts-undecidable-post = Nenhum algoritmo decide, para toda instância, se ela tem solução. O fita pode procurar uma.

# Remarks and rewriting
remark-alike = `{ $state }` e `{ $other }` são dois estados diferentes, embora pareçam iguais.
remark-unreachable = Nenhum caminho leva do estado inicial a `{ $state }`.
remark-dead = `{ $state }` é um estado morto: nenhum caminho leva dele à aceitação. Tudo bem, se foi de propósito.
remark-letter-o = Aqui se lê a letra `{ $letter }`, e os outros símbolos são dígitos. Você quis dizer 0?
rename-no-state = Não existe o estado `{ $state }`. Dê o nome antigo e depois o novo, como em `q1 par`.
rename-taken = Já existe um estado `{ $state }`. Escolha outro nome.
rename-failed = Renomear `{ $old }` para `{ $new }` mudaria a máquina, então nada foi feito. Tente um nome simples, ou antes reescreva o texto como transições.
cell-not-editable = Isto não pode ser alterado pela tabela. Use o editor.
