# Construções passo a passo.

work-result = Resultado
work-new-row = { $why } Esse estado é novo, então ganha uma linha.
work-not-regular = Isto só se aplica a autômatos finitos, expressões regulares e gramáticas do tipo 3, e o que foi dado é { $kind }.
work-not-linear = Isto exige uma gramática com todas as produções lineares à direita (A → wB | w) ou todas à esquerda (A → Bw | w).
work-no-such-state = Não existe o estado `{ $state }`. Os estados são { $states }.

## Para autômatos

work-regex-to-nfa = Da expressão para um AFN-ε
work-grouped = A expressão se agrupa como { $grouped }. Cada parte ganha um autômato com uma entrada e uma saída, começando pelas menores.
work-part = { $part } vai de { $entry } a { $exit }: { $how }.
work-part-nothing = nenhuma transição os liga, pois ∅ não tem palavra alguma
work-part-basis = uma só transição faz a leitura
work-part-union = transições ε entram em qualquer dos lados e saem dos dois
work-part-concat = uma transição ε leva do fim da primeira parte ao início da segunda
work-part-star = transições ε permitem pular a parte interna, ou repeti-la
work-part-repeat = transições ε encadeiam cópias da parte interna, tantas vezes quantas a contagem permite
work-grammar-to-nfa = Da gramática para um AFN
work-right-rule = { $rule } lê os seus terminais do estado do lado esquerdo até o da variável do corpo, ou até o estado final se não há variável.
work-left-rule = { $rule } lê os seus terminais do estado da variável do corpo, ou do inicial se não há variável, até o estado do lado esquerdo.
work-closures = ECLOSE de cada estado
work-closure = ECLOSE({ $state }) = { $set }: o próprio estado e tudo o que se alcança dele só com transições ε.
work-no-epsilon = Remoção das transições ε
work-takes-over = { $state } recebe as transições com símbolos de todos os estados de { $set }, e é final se algum deles for.
work-subsets = Construção de subconjuntos
work-subset-start = Antes de qualquer símbolo o autômato pode estar em { $set }, então esse conjunto é o estado inicial. Um conjunto é final se algum dos seus estados for.
work-subset = Com o símbolo { $symbol }, os estados de { $from } alcançam juntos { $to }.
work-subset-closed = Com o símbolo { $symbol } e depois quaisquer transições ε, os estados de { $from } alcançam juntos { $to }.
work-complete = Acréscimo de um estado morto
work-partial = O autômato é determinístico, mas faltam transições.
work-dead-state = Onde falta transição a palavra é rejeitada, então cada transição ausente passa a ir para um estado morto, que não é final e do qual não se sai.
work-rename = Nomes mais curtos
work-renamed = Este é o mesmo AFD, com as linhas chamadas q0, q1, … em ordem.

## Para gramáticas e expressões

work-to-grammar = Do autômato para uma gramática
work-move-to-right-rule = A transição { $step } dá { $rule }: uma variável deriva as palavras que levam do seu estado à aceitação.
work-move-to-left-rule = A transição { $step } dá { $rule }: uma variável deriva as palavras que levam do estado inicial ao seu estado.
work-start-to-rule = A palavra vazia leva ao estado inicial, o que dá { $rule }.
work-accepting-to-rule = Uma palavra pode terminar em um estado final, o que dá { $rule }.
work-elimination = Eliminação de estados
work-arcs = Cada célula é o rótulo do arco da sua linha para a sua coluna. Um novo estado inicial { $start } e um novo estado final { $end } são ligados por ε.
work-eliminate = Eliminar { $state }. Cada caminho que passa por ele (entra, dá quantas voltas quiser no laço e sai) precisa virar parte de um arco direto.
work-bypass = De { $from } a { $to }, direto ou passando por { $state }: { $formula }
work-last-arc = Só restam os novos estados inicial e final, e a expressão é o que leva de um ao outro: { $result }
work-tables = As tabelas R(i,j,k)
work-table-zero = R(i,j,0), na linha i e coluna j, tem as palavras que levam de i a j sem passar por estado algum: as transições diretas, e ε quando i = j.
work-table-next = Agora os caminhos podem passar pelo estado { $k }: R(i,j,{ $k }) = R(i,j,{ $before }) { $union } R(i,{ $k },{ $before }) R({ $k },{ $k },{ $before })* R({ $k },j,{ $before }). Uma célula sem caminho assim fica como está.
work-table-entry = R({ $i },{ $j },{ $k }) = { $formula }
work-table-result = A linguagem é o que leva do estado inicial a um estado final: { $entries } = { $result }

## Preenchimento da tabela

work-reachable = Estados alcançáveis
work-all-reachable = Todos os estados são alcançáveis a partir do inicial.
work-unreachable = Nenhuma palavra alcança { $states }. Uma classe só com estados assim ficará fora do resultado.
work-table-filling = Preenchimento da tabela
work-table-empty = Há uma célula para cada par de estados. Ela vai receber uma palavra aceita a partir de só um dos dois, se existir palavra assim.
work-table-basis = ε distingue cada estado final de cada estado não final.
work-table-mark = Com { $symbol }, { $pair } vai para { $next }, que já foi distinguido. Logo { $word } distingue este par.
work-table-done = Não há mais pares a marcar, então os que restam são equivalentes. As classes são { $classes }.
work-minimal = O AFD mínimo
work-class-row = A classe { $class } vira o estado { $state }. As transições são as de qualquer membro, cada uma para a classe do seu destino.
work-side-by-side = Os dois AFDs como um só
work-starts-alike = Os estados iniciais { $first } e { $second } não foram distinguidos, o que prova que as linguagens são iguais.
work-starts-differ = { $word } distingue os estados iniciais { $first } e { $second }, então as linguagens são diferentes. Nenhuma palavra mais curta os distingue.

## Fechamento

work-copy-first = Comece com as transições do autômato. As marcas → e * são as do resultado.
work-copy-second = Acrescente o segundo autômato. Um estado cujo nome já existe ganha um apóstrofo.
work-product = Construção do produto
work-pair-start = Um estado é um par, que acompanha os dois AFDs ao mesmo tempo, a partir dos estados iniciais. Ele é final quando { $rule }.
work-accepts-either = pelo menos um dos dois estados é final
work-accepts-both = os dois estados são finais
work-accepts-first-only = o primeiro estado é final e o segundo não é
work-pair = Com { $symbol }, o primeiro AFD vai de { $p } para { $next_p }, e o segundo de { $q } para { $next_q }.
work-complement = Complemento
work-swap = Em um AFD completo cada palavra sobre { $alphabet } termina em exatamente um estado, então trocar os finais pelos não finais dá o complemento.
work-concat = Concatenação
work-concat-links = Cada estado final do primeiro deixa de ser final e ganha uma transição ε para o estado inicial do segundo.
work-star = Fecho de Kleene
work-star-links = Um novo estado inicial, o único final, tem uma transição ε para o antigo inicial, e cada antigo final tem uma de volta para ele.
work-reverse = Reverso
work-turn = A transição de { $from } para { $to }, com o símbolo { $symbol }, é invertida.
work-reverse-links = O antigo inicial é agora o estado final, e um novo inicial tem uma transição ε para cada antigo final.
work-substitute = Homomorfismo ou substituição
work-replace = A transição de { $from } para { $to }, com o símbolo { $symbol }, é trocada por um caminho que lê { $image }.
work-unmap = Homomorfismo inverso
work-unmap-row = Com cada símbolo a, { $state } vai para onde o AFD original vai, a partir de { $state }, com a palavra h(a) inteira.
mapping-bad-entry = `{ $entry }` não dá a imagem de um símbolo novo. Escreva itens como `a=01, b=eps`.
mapping-bad-image = Não foi possível ler a imagem em `{ $entry }`. { $cause }
mapping-lacks = O mapeamento não dá a imagem de `{ $symbol }`. Acrescente-a, como em `{ $symbol }={ $symbol }`.
mapping-not-a-word = Um homomorfismo leva `{ $symbol }` a uma única palavra. Para pôr uma linguagem no lugar, use uma substituição.
mapping-may-be-file = `{ $name }` foi lido como expressão. Para usar o arquivo com esse nome, escreva `./{ $name }`.
work-wrong-argument = Esta construção não recebeu o argumento de que precisa.

## Perguntas

work-included = Toda palavra da primeira linguagem está na segunda: a diferença é vazia. Isto está provado.
work-not-included = { $word } está na primeira linguagem e não na segunda. Nenhuma palavra mais curta está.
work-census-finite = A linguagem é finita. O número de palavras é { $count }.
work-census-infinite = A linguagem é infinita. { $pumps }
work-pumping = Bombeamento
work-pump-rejected = Esta palavra não é aceita, então não há execução de aceitação para dividir. Escolha uma da linguagem.
work-pump-short = A execução desta palavra não tem ciclo. A de uma palavra de comprimento { $states } ou mais, o número de estados, sempre tem.
work-pump-run = Esta é uma execução de aceitação. { $state } é o primeiro estado que se repete depois de alguma leitura.
work-pump-x = x = { $x } leva do estado inicial a { $state }.
work-pump-y = y = { $y } leva de { $state } de volta a { $state }, então pode ser omitido ou repetido.
work-pump-z = z = { $z } leva de lá até a aceitação.
work-pumps = Com x = { $x }, y = { $y } e z = { $z }, a palavra xyᵏz é aceita para todo k ≥ 0.
law-form = Uma lei são duas ou mais expressões regulares com `=` entre elas, como em `(L+M)* = (L*M*)*`. O teste não vale para ∩.
law-stray-sign = `{ $found }` não pode estar em uma lei, que só tem união, concatenação, estrela e `=`. Para saber se dois lados diferem, ponha um `=` simples entre eles. Para um símbolo, use aspas.
law-holds = A lei vale, e isto está provado: basta que valha com um símbolo no lugar de cada variável ({ $test }).
law-fails-left = A lei não vale. Tome { $test }. A palavra { $word } está no lado esquerdo e não no direito.
law-fails-right = A lei não vale. Tome { $test }. A palavra { $word } está no lado direito e não no esquerdo.

## Transdutores e autômatos bidirecionais

work-not-transducer = Isto só se aplica a uma máquina de Moore ou de Mealy, e o que foi dado é { $kind }.
work-to-moore = De Mealy para Moore
work-moore-start = Um estado é um estado antigo junto com a saída escrita ao entrar nele, que a última coluna repete. No início nada é escrito.
work-moore-move = Com { $symbol }, a transição antiga de { $from } escreve { $output }, então ela vai para { $to }.
work-to-mealy = De Moore para Mealy
work-mealy-start = Os estados e as transições ficam. A primeira saída, a do estado inicial, se perde, pois uma máquina de Mealy só escreve ao fazer uma transição.
work-mealy-move = Com o símbolo { $symbol }, a transição de { $from } entra em { $to }, então escreve a saída desse estado, { $output }.
work-two-way = De bidirecional para unidirecional
work-two-way-start = Um estado novo resume um prefixo: em que estado antigo o cabeçote sai dele pela direita pela primeira vez, e em qual sai de novo depois de voltar em cada um. É final se o primeiro for.
work-crossing = { $from } com o símbolo { $symbol } dá { $to }: o cabeçote sai pela primeira vez no estado antigo { $first }; se voltar, sai de novo conforme { $again }.
work-never-crosses = { $from } com o símbolo { $symbol } dá { $to }: o cabeçote nunca passa deste prefixo, então nenhuma palavra que começa com ele é aceita.
