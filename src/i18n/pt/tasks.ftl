# Tasks that are answered on a sheet.
pattern-too-long = Um padrão pode ter no máximo { $most } blocos e letras.
pattern-bad-condition = `{ $condition }` não é uma condição. Escreva algo como `m < 2n + 1`, `#a = #b` ou `prime n`, com letras dos expoentes.
sheet-empty = Ainda não há resposta.
sheet-misshapen = { $cause } { $form }
sheet-stray-line = Esta linha não faz parte da resposta.
sheet-unknown-name = `{ $found }` não está entre: { $names }.
sheet-one-set = Escreva aqui só um conjunto, como `{ $example }`, sem nada antes nem depois.
sheet-foreign-symbol = `{ $symbol }` não pertence ao alfabeto { $alphabet }.
sheet-repeated = `{ $label }` aparece duas vezes. Deixe só uma.
sheet-blank = `{ $label }` ainda está em branco.
sheet-right = Correto.
sheet-more-faults = E mais { $count }.
pad-finished = Pronto. Ctrl+G corrige.
labels-and = { $list }:`, `{ $last }
label-in = pertence
label-out = não pertence
label-shortest = mais curta
label-shortest-out = mais curta fora
label-of-length = pertence, comprimento { $length }
label-apart = distingue { $first } de { $second }
label-differs = { $number ->
        [1] só em uma
       *[other] só em uma ({ $number })
    }
label-code = código
label-up-to = até comprimento { $length }
label-language = L
label-eclose = ECLOSE({ $state })
label-reached = δ̂({ $state }, { $word })
label-reachable = alcançáveis
label-nullable = anuláveis
label-generating = geradoras
label-unit-pairs = pares unitários
label-word = palavra
label-k = k
label-n = n
label-split = divisão
form-words = Escreva uma palavra por linha, depois do rótulo (`{ $labels }:`). A palavra vazia é eps.
form-set = Escreva cada conjunto depois do rótulo, como em `{ $label } = {"{x, y}"}`. O conjunto vazio é {"{}"}, e a palavra vazia é eps.
form-table = Escreva uma linha da tabela por vez: o rótulo, e cada célula depois de um `|`. { $cells }
form-subsets = Uma célula é um conjunto como {"{q0,q1}"}. A coluna F tem * se a linha é final, e - se não é.
form-pairs = A célula é x se os dois estados são distinguíveis, e = se não são.
form-paths = A linha i, coluna j tem uma expressão regular para R(i,j,{ $k }).
form-cyk = A linha n tem o conjunto das variáveis, como {"{S,A}"} ou -, que derivam os n símbolos a partir da coluna.
form-diagonal = A célula é 1 se a linguagem da linha contém a palavra da coluna, e 0 se não. D contém a i-ésima palavra exatamente quando Li não a contém.
form-trace-dfa = Escreva o estado depois de cada símbolo, um por linha.
form-trace-nfa = Escreva o conjunto de estados depois de cada símbolo, já com as transições ε, um por linha: {"{q0,q1}"}.
form-trace-pda = Escreva uma configuração por linha: (estado, resto da entrada, pilha com o topo primeiro). A palavra vazia é eps.
form-trace-tape = Escreva uma configuração por linha, com o estado logo antes do símbolo lido: Xq1011.
form-trace-tapes = Escreva uma configuração por linha: (estado, fita, fita), com > antes de cada símbolo lido.
form-trace-transducer = Escreva uma configuração por linha: (estado, resto da entrada, saída até aqui). A palavra vazia é eps.
form-trace-like-first = Escreva uma configuração por linha, na forma da primeira. A palavra vazia é eps.
form-derive = Escreva as formas sentenciais a partir de { $start }, separadas por => ou em linhas diferentes.
form-derive-two = Escreva duas derivações mais à esquerda de uma mesma palavra, cada uma a partir de { $start }, com => ou uma nova linha entre as formas.
form-simplify = Escreva uma expressão por linha, cada uma equivalente à anterior. A última tem no máximo { $most } caracteres, fora os parênteses.
form-match = Escreva os números dos pares em ordem, como 1 2 2.
form-choose = Escreva a letra de cada alternativa correta, como `a` ou `b d`.
form-pump = O adversário escolhe n = { $n }. Escreva `palavra:` com uma palavra, cujas potências podem usar n ({ $p }). Peça a correção para ver a divisão, e então escreva `k:` com um número.
form-pump-defence = Escreva `n:` com um número, e depois `divisão:` com a palavra do adversário na forma x | y | z.
words-not-binary = Um código só tem 0s e 1s.
words-no-code = Esta palavra não é um código: cada transição tem cinco blocos de 0s separados por 1, e 11 separa as transições.
words-not-in = { $word } não pertence à linguagem.
words-is-in = { $word } pertence à linguagem.
words-length = { $word } tem comprimento { $length }, e não { $wanted }.
words-not-shortest = Existe uma mais curta que { $word }.
words-in-both = { $word } não distingue nada: é aceita nos dois casos.
words-in-neither = { $word } não distingue nada: é rejeitada nos dois casos.
words-too-few = `{ $label }:` pede { $wanted } palavras diferentes, e tem { $count }.
set-missing = Em { $label }, falta: { $members }.
set-extra = Em { $label }, sobra: { $members }.
table-headings = A primeira linha traz as colunas, depois de um `|`: { $columns }.
table-too-wide = Nesta linha { $cells ->
        [1] cabe 1 célula
       *[other] cabem { $cells } células
    }.
table-cell = Linha { $row }, coluna { $column }: { $what }
table-unfilled = { $count ->
        [1] Falta preencher 1 célula
       *[other] Falta preencher { $count } células
    }.
table-no-row = Falta a linha de { $row }.
table-wrong-start = Linha { $line }: a seta marca { $row } como inicial. O inicial é o conjunto dos estados em que o AFN pode estar antes de ler um símbolo.
table-star-and-no = O asterisco diz que esta linha é final, e o `{ $found }` na coluna F diz que não. Deixe só um.
table-unreachable-row = Nenhuma palavra leva do início a { $row }, então ele não tem linha. Apague essa linha, ou limpe as suas células.
table-too-narrow = Esta linha precisa de { $cells } células. Só com espaços entre elas, nenhuma pode ficar vazia.
cell-wrong = está errada.
cell-not-a-mark = `{ $found }` deveria ser { $yes } ou { $no }.
cell-extra = não deveria conter { $member }.
cell-lacks-word = falta { $word }.
trace-past-the-end = Linha { $line }: a execução termina em { $before }, e nada vem depois.
trace-bad-step = Linha { $line }: um passo a partir de { $before } não leva a `{ $found }`.
trace-dead-branch = Todos os passos estão certos, mas este ramo morre em { $last }. Um outro aceita.
trace-goes-on = Certo até aqui. A execução continua depois de { $last }.
trace-other-symbol = Linha { $line }: em { $before }, o próximo símbolo da palavra não é { $symbol }.
trace-does-accept = Linha { $line }: todos os passos estão certos, mas a execução aceita em { $last }.
trace-does-not-accept = Linha { $line }: todos os passos estão certos, mas a execução não aceita em { $last }.
trace-unreadable = `{ $found }` não é uma configuração desta máquina.
trace-no-state = `{ $found }` não tem nenhum estado desta máquina.
trace-no-head = `{ $found }` não tem > antes do símbolo lido.
trace-no-row = Em uma grade, a fita começa com o número da sua linha e dois-pontos, como na primeira configuração.
trace-not-a-count = `{ $found }` deveria ser o valor de um contador.
trace-equations-run-together = Ponha uma vírgula ou uma nova linha entre uma igualdade e a seguinte.
trace-after-verdict = Nada pode vir depois do veredito.
trace-arrow-to-nothing = Esta linha tem uma seta com um símbolo, e nenhum estado depois dela.
derive-unknown-symbol = A gramática não tem `{ $symbol }`.
derive-both-ways = Esta derivação tem ⇒ e também ⇐. Use só um dos dois.
derive-not-leftmost = Linha { $line }: { $from } ⇒ { $to } é um passo, mas não reescreve a variável mais à esquerda.
derive-not-rightmost = Linha { $line }: { $from } ⇒ { $to } é um passo, mas não reescreve a variável mais à direita.
derive-bad-step = Linha { $line }: nenhuma produção, aplicada uma vez, leva de { $from } a { $to }.
derive-other-rule = Linha { $line }: o passo está certo, mas não usa { $rule }. Indique a produção que ele usa, ou nenhuma.
derive-unfinished = Cada passo até aqui usa uma produção, mas { $last } ainda tem variável.
derive-other-word = Isto deriva { $last }, e não { $word }.
derive-same-twice = As duas derivações são iguais.
derive-one-more = Essa é uma. Agora derive a mesma palavra de outro modo.
simplify-loses = A linha { $line } não equivale à anterior: ela perde { $word }.
simplify-gains = A linha { $line } não equivale à anterior: ela ganha { $word }.
simplify-too-long = Todas as linhas estão certas. A última tem { $size } caracteres fora os parênteses, e bastam { $most }.
simplify-too-few-steps = Todas as linhas estão certas, mas falta mostrar as contas. Chegue à expressão curta em pelo menos { $least } passos, um por linha. Aqui há { $steps }.
match-no-pairs = Use pelo menos um par.
match-differs = Diferem na posição { $place }, e nenhum par a mais conserta isso.
match-top-ahead = Sobra { $rest } em cima.
match-bottom-ahead = Sobra { $rest } embaixo.
match-sides = Em cima: { $top }. Embaixo: { $bottom }.
choose-option = { $letter }) { $text }
choose-box = { $mark } { $option }
choose-every = Marque todas as alternativas corretas.
choose-right = { $letter }) deve ser marcada. { $why }
choose-wrong = { $letter }) não deve ser marcada. { $why }
choose-more = Nada do que você marcou está errado, mas falta alguma alternativa correta.
pump-number = Aqui vai um número de { $least } a { $most }.
pump-bad-power = Não foi possível calcular `{ $power }`. Um expoente tem números, n e p, com + - ! e ^, entre chaves: a^{"{n+1}"}.
pump-opponent-n = O adversário escolhe n = { $n }.
pump-give-word = Dê uma palavra da linguagem, de comprimento pelo menos n.
pump-length = { $word } tem comprimento { $length }. É preciso pelo menos n = { $n }, e no máximo { $most } aqui.
pump-opponent-split = Ele divide { $word } em { $split }.
pump-give-k = Dê um k que bombeie a palavra para fora da linguagem.
pump-out = k = { $k } dá { $word }, que não pertence à linguagem: você venceu.
pump-still-in = k = { $k } dá { $word }, que continua na linguagem.
pump-other-k = Um outro k venceria.
pump-other-word = { $why } Tente outra palavra.
pump-survives-proved = Esta divisão fica na linguagem para todo k, e isso está provado.
pump-survives-tried = Esta divisão ficou na linguagem para cada k testado, de 0 a { $most }.
pump-give-n = Você defende a linguagem. Dê a constante n.
pump-no-word = O adversário não acha palavra da linguagem de comprimento { $n } a { $longest }: você venceu.
pump-no-long-word = A linguagem não tem palavra de comprimento { $n } ou mais: você venceu.
pump-opponent-word = Com n = { $n }, o adversário escolhe { $word }.
pump-give-split = Divida-a em x | y | z, com y não vazia e |xy| ≤ n.
pump-three-parts = Uma divisão tem três partes, separadas por `|`. Uma parte vazia é eps.
pump-illegal-split = Essa divisão não vale: xyz deve ser a palavra, y não pode ser vazia, e |xy| ≤ { $n }.
pump-opponent-k = O adversário escolhe k = { $k }, e { $word } não pertence à linguagem.
pump-other-split = Tente outra divisão.
pump-larger-n = Nenhuma divisão desta palavra pode ser bombeada com este n. Tente um n maior.
pump-holds = { $why } Você venceu.
pump-one-round = Uma rodada não é uma prova.
pump-would-be-short = Com n = { $n } esta palavra perderia: { $word } tem comprimento menor que n. Uma prova precisa de uma palavra para cada n.
pump-would-be-out = Com n = { $n } esta palavra perderia: { $word } não pertence à linguagem. Uma prova precisa de uma palavra para cada n.
pump-would-pump = Com n = { $n } esta palavra perderia para { $split }. { $why } Uma prova precisa de uma palavra para cada n.
pump-constant-proved = O seu n de fato serve para toda palavra da linguagem: o fita decidiu isso no AFD dela.
pump-p-constant = p é o mesmo que n
pump-p-prime = p é o menor primo a partir de n + 2
pump-outline-regular = A prova: suponha L regular, com uma constante n qualquer; dê a sua palavra em função de n; mostre que todo xyz com y ≠ ε e |xy| ≤ n tem um k com xyᵏz fora de L.
pump-outline-context-free = A prova: suponha L livre de contexto, com uma constante n qualquer; dê a sua palavra em função de n; mostre, caso a caso, que todo uvwxy com vx ≠ ε e |vwx| ≤ n tem um k com uvᵏwxᵏy fora de L.
pump-outline-defence = Uma prova dá um n, e uma divisão bombeável para toda palavra de L de comprimento n ou mais. Nem isso torna L regular: quem mostra isso é um autômato.
pump-pick-word = Dar uma palavra
pump-pick-k = Dar o k
pump-pick-n = Dar o n
pump-pick-split = Dividir a palavra
pump-ask-word = A sua palavra. Os expoentes podem usar n, como em a^n b^{"{n+1}"}, e { $p }.
pump-ask-k = Quantas vezes bombear: 0 tira o trecho.
form-state = Escreva um estado depois de cada `=`.
state-wrong = { $label } não é esse estado. Siga a palavra, um símbolo por vez.
choose-e-or-and = `e` pode ser a alternativa e ou a conjunção. Escreva só as letras, em ordem.
choose-number = `{ $found }` pode ser uma alternativa ou o número de uma questão. Deixe os números de fora.
choose-marks = Não está claro que alternativas estas marcas escolhem. Deixe de fora as marcas e as alternativas erradas.
letters-sign = `{ $found }` pode mudar o sentido das letras. Deixe-o de fora, junto com as letras que você não quer.
letters-range = `{ $found }` pode indicar só essas duas, ou todas de uma até a outra. Escreva cada letra, sem `-` nem pontos.
letters-label = `{ $found }` pode ser um rótulo ou parte da resposta. Deixe os rótulos de fora, e ponha só espaços entre as letras.
sheet-no-equation = Com `{ $found }`, esta linha não diz qual é a resposta. Escreva só o que vale, com um `=` simples.
sheet-unequal-sides = `{ $left }` e `{ $right }` não são iguais. Deixe só um.
trace-crossed-verdict = O ✗ pode negar este veredito. Escreva só o veredito.
