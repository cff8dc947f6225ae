# Grammars with their work shown.
two-sentences = { $first } { $second }
work-not-a-grammar = Isto só se aplica a uma gramática livre de contexto, e o que foi dado é { $kind }.
work-not-context-free = Isto só se aplica a linguagens regulares e livres de contexto, e o que foi dado é { $kind }.
work-foreign-symbol = `{ $symbol }` não está no alfabeto. Escolha outra palavra.

## Sets of variables
work-nullable = Variáveis anuláveis
work-is-nullable = O lado esquerdo de { $rule } é anulável: o corpo é ε, ou só tem variáveis anuláveis.
work-generating = Variáveis geradoras (férteis)
work-is-generating = O lado esquerdo de { $rule } é gerador: o corpo só tem terminais e variáveis geradoras.
work-set-is-whole = Nenhuma produção acrescenta outra, então o conjunto é { $set }.
work-reachable-variables = Variáveis alcançáveis
work-start-is-reached = { $variable } é a variável inicial, então é alcançável.
work-is-reached = { $variable } é alcançável, por { $rule }.
work-unit-pairs = Pares unitários
work-unit-row = Só com produções unitárias, em zero ou mais passos, { $variable } deriva { $set }.
work-unit-count = O número de pares unitários é { $count }, ou { $proper } sem contar os pares (A,A).

## Passes
pass-start = Variável inicial fora dos corpos
pass-start-plan = A variável inicial aparece em um corpo, então pode voltar no meio de uma derivação.
pass-epsilon = Remoção das produções vazias
pass-epsilon-plan = Em vez de deixar uma variável anulável derivar ε depois, o corpo poderá omiti-la desde já.
pass-units = Remoção das produções unitárias
pass-units-plan = Para cada par unitário (A,B), A receberá todo corpo de B que não seja uma variável sozinha.
pass-generating = Remoção do que não gera nada
pass-generating-plan = Um corpo com variável não geradora nunca leva a uma palavra. Isto vem primeiro, pois pode deixar mais coisas inalcançáveis.
pass-reachable = Remoção do que é inalcançável
pass-reachable-plan = Uma variável a que a inicial nunca leva não está em derivação alguma.
pass-cycles = Remoção dos ciclos
pass-cycles-plan = Variáveis que derivam umas às outras por produções unitárias têm as mesmas palavras, então uma delas serve por todas.
pass-left-recursion = Remoção da recursão à esquerda
pass-left-recursion-plan = Tome as variáveis em ordem. Em cada uma, substitua as anteriores que levam de volta a ela, tornando a recursão direta, e então remova essa recursão.
pass-right-recursion = Remoção da recursão à direita
pass-right-recursion-plan = É o método da recursão à esquerda, visto no espelho: torne cada recursão direta e então remova-a.
pass-factoring = Fatoração à esquerda
pass-factoring-plan = Onde dois corpos começam igual, adie a escolha entre eles. Onde apenas derivam o mesmo começo, antes traga-o à vista por substituição.
pass-terminals = Variáveis para os terminais
pass-terminals-plan = Onde a forma só admite variáveis, cada terminal dá lugar a uma variável que deriva apenas ele.
pass-splitting = Quebra dos corpos longos
pass-splitting-plan = Um corpo longo vira uma cascata de corpos de dois símbolos.
pass-ordering = Ordenação das variáveis
pass-ordering-plan = Numere as variáveis na ordem em que estão. Cada corpo deverá começar com um terminal, ou com uma variável posterior à do lado esquerdo.
pass-back-substitution = Um terminal no início
pass-back-substitution-plan = Os corpos da última variável começam com terminais. Faça as substituições da última variável até a primeira, e depois nas variáveis novas.
pass-left-corners = Cantos esquerdos
pass-left-corners-plan = Ordenar e substituir daria produções demais aqui, então usa-se um método polinomial. <A-B> deriva o que resta de um A depois de um B na sua borda esquerda.
pass-union = União
pass-union-plan = Acrescente a segunda gramática, com nomes próprios, e uma nova variável inicial que escolhe qualquer das antigas.
pass-concat = Concatenação
pass-concat-plan = Acrescente a segunda gramática, com nomes próprios, e uma nova variável inicial que deriva as antigas em sequência.
pass-star = Fecho de Kleene
pass-star-plan = Acrescente uma nova variável inicial que deriva a antiga qualquer número de vezes.
pass-reverse = Reverso
pass-reverse-plan = Escreva cada corpo de trás para a frente. Cada árvore de derivação passa a ser o espelho de uma antiga.
pass-substitution = Homomorfismo ou substituição
pass-substitution-plan = Cada terminal dará lugar à variável inicial de uma gramática para a sua imagem.
why-fresh-start = A nova variável inicial { $new } deriva { $old }, e não aparece em corpo algum.
why-left-out = Cada corpo de { $head } é escrito de todos os modos, omitindo variáveis anuláveis. Um corpo que seja ε, ou só { $head }, é descartado.
why-keeps-empty-word = ε está na linguagem, então fica { $start } → ε, que nenhuma outra produção pode usar. Sem ela, a gramática gera L − {"{"}ε{"}"}.
why-inherits = { $head } fica com os corpos de { $set } que não são variáveis sozinhas.
why-not-generating = Descarte { $rules }, pois { $variables } não { $count ->
        [1] é geradora
       *[other] são geradoras
    }.
why-unreachable = { $variable } não é alcançável, então as suas produções são descartadas.
why-self-rule = { $head } → { $head } não muda nada, então é descartada.
why-merged = { $set } estão em um ciclo, então todas viram { $into }.
why-substituted = Onde um corpo de { $head } começa com { $inner }, cada corpo de { $inner } é posto no lugar.
why-substituted-at-end = Onde um corpo de { $head } termina com { $inner }, cada corpo de { $inner } é posto no lugar.
why-adds-nothing = Os corpos recursivos de { $head } não acrescentam palavra alguma, então são descartados.
why-unrolled = { $head } → { $head }α | β deriva um β e depois qualquer número de α. Agora β vem primeiro, e { $tail } repete α.
why-unrolled-at-end = { $head } → α{ $head } | β deriva qualquer número de α e depois um β. Agora { $tail } repete α, e β vem por último.
why-factored = Vários corpos de { $head } começam com { $prefix }. Isso é escrito uma só vez, e { $rest } escolhe entre as terminações.
why-stands-for = { $variable } faz as vezes de { $terminal }.
why-split = { $head } → { $body } fica com o primeiro símbolo, e uma variável leva o resto.
why-left-corners = { $head } agora começa com o terminal da sua borda esquerda, e variáveis novas sobem de volta a partir dali.
why-operation = Esta gramática gera o resultado.
why-replaced = { $terminal } dá lugar a { $by }, que deriva a sua imagem.
work-factoring-unended = Só foi feita a fatoração direta. A indireta pode não terminar, e não terminou dentro do limite de { $bound } substituições. Se há recursão à esquerda, é preciso removê-la antes.

## Words
trees-finite = Árvores de derivação: { $count }.
trees-infinite = Tem infinitas árvores de derivação, pois nelas uma variável deriva a si mesma.
work-no-tree = { $word } não tem árvore de derivação: { $why }
work-trees = Árvores de { $word }
work-tree = { $count } Esta é a de número { $number }, da menor para a maior. Ela usa { $steps ->
        [1] 1 produção
       *[other] { $steps } produções
    }, e a sua altura é { $height }.
work-inference = Inferência recursiva
work-infer-basis = { $string } está na linguagem de { $variable }, só por { $rule }.
work-infer = { $string } está na linguagem de { $variable }, por { $rule } e pelas palavras de { $rows }.
work-inferred = A última linha põe { $word } na linguagem da variável inicial.
work-cyk = A tabela CYK
work-cyk-plan = X(i,j) tem as variáveis que derivam os símbolos de i a j. Fica na coluna i, na linha do seu comprimento, e os trechos mais curtos vêm primeiro.
work-cyk-cell = { $cell }, para { $piece }: { $reasons }
work-cyk-nothing = { $cell }, para { $piece }: nenhuma produção serve, qualquer que seja o corte.
work-cyk-in = { $start } está na célula do topo, então { $word } está na linguagem.
work-cyk-out = { $start } não está na célula do topo, então { $word } não está na linguagem.
work-cyk-empty-in = ε dispensa a tabela. Está na linguagem, por { $start } → ε.
work-cyk-empty-out = ε dispensa a tabela. Não está na linguagem, pois não há a produção { $start } → ε.
work-no-repeat = Na árvore desta palavra nenhuma variável reaparece sob si mesma com algo ao lado. Escolha uma palavra mais longa: se a linguagem é infinita, isso acontece em uma longa o bastante.
work-pump-inner = Este { $variable } deriva w = { $w }.
work-pump-outer = Acima dele há outro { $variable }, que deriva vwx, com v = { $v } e x = { $x }.
work-pump-swap = Cada subárvore pode ficar onde está o outro { $variable }. A de baixo no lugar da de cima tira v e x, e o inverso os repete.
work-pumps-five = Com u = { $u }, v = { $v }, w = { $w }, x = { $x } e y = { $y }, a palavra uvᵏwxᵏy está na linguagem para todo k ≥ 0.

## Properties
work-type = A gramática é do tipo { $level }.
work-in-form = ✓ { $form }
work-out-of-form = ✗ não é uma gramática { $form }: { $rule }
work-lookahead = FIRST e FOLLOW
work-useless-left-out = Ficam de fora as produções que não entram na derivação de palavra alguma.
work-first = FIRST({ $variable }) = { $set }: os terminais com que as suas palavras podem começar, e ε se for anulável.
work-follow = FOLLOW({ $variable }) = { $set }: os terminais que podem vir logo depois dela. { $end } é o fim da palavra.
work-conflicts = Conflitos
work-conflict = Com { $symbol } a seguir, cabem tanto { $first } quanto { $second }. { $cause }
work-conflict-recursion = A causa é a recursão à esquerda, que pode ser removida.
work-conflict-prefix = Ambas podem começar com ele, e é para isso que serve a fatoração.
work-conflict-follow = Um corpo pode derivar ε, e esse símbolo pode vir depois do lado esquerdo.
work-is-ll1 = O próximo símbolo sempre decide qual produção usar, então a gramática é LL(1).
work-is-not-ll1 = O próximo símbolo nem sempre decide qual produção usar, então a gramática não é LL(1).
work-ambiguity = Ambiguidade
work-two-trees = Estas duas árvores têm { $word } como resultado.
work-ambiguous = A gramática é ambígua: { $word } tem duas árvores de derivação. Nenhuma palavra mais curta tem.
work-unambiguous = A gramática não é ambígua. Isto está provado: ela é { $class }.
work-ambiguous-long = A gramática é ambígua: { $word } tem duas árvores de derivação.
work-unambiguous-no-overlap = A gramática não é ambígua. Isto está provado: duas produções de uma variável nunca derivam a mesma palavra, e nenhuma produção pode dividir uma palavra entre os seus símbolos de duas maneiras.
work-no-ambiguity-found = Nenhuma palavra de comprimento até { $length } tem duas árvores. Isso é um teste, e não uma prova: uma mais longa pode ter, e a ambiguidade é indecidível em geral.
work-census-empty = A variável inicial não é geradora, então a linguagem é vazia.
work-census-recursive = A linguagem é infinita, pois uma variável útil deriva a si mesma ao lado de algum terminal. Uma das palavras mais curtas é { $word }.
work-census-bounded = A linguagem é finita, pois nenhuma variável útil deriva a si mesma ao lado de um terminal. Uma das palavras mais curtas é { $word }, e a mais longa tem comprimento { $longest }.
