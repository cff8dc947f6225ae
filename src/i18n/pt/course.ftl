# Exercícios, correções, pacotes e dados guardados.

exercise-unknown = Não existe o exercício `{ $id }`. `fita list` mostra todos.
exercise-slip = Não existe o exercício `{ $id }`. Você quis dizer `{ $meant }`?
exercise-broken = Este exercício tem um erro e não pode ser corrigido. Avise quem o escreveu: { $cause }
progress-done = { $done }/{ $all } feitos
progress-tried = { $tried }/{ $all } tentados

examples-in = Na linguagem: { $words }
examples-out = Fora dela: { $words }
examples-outputs = Por exemplo: { $pairs }
examples-valid-inputs = Entradas válidas: { $inputs }
limit-max-states = A resposta pode ter no máximo { $most ->
        [1] 1 estado
       *[other] { $most } estados
    }.
limit-deterministic = A máquina deve ser determinística.
limit-no-epsilon = A máquina não pode ter transições ε.
limit-form = A resposta deve ser uma gramática { $form }.
limit-accept-by = A máquina deve declarar `{ $declaration }`.
limit-always-halts = A máquina deve parar para toda { $inputs ->
        [valid] entrada válida
       *[all] entrada
    }: em até 10.000 + 10n³ passos para uma de comprimento n.

## Correções

grade-language-proved = Passou. Está provado que a sua gramática gera exatamente esta linguagem.
grade-proved = Correto, e provado: a sua resposta tem exatamente esta linguagem.
grade-tested = Passou. O resultado vem de testes, e não de uma prova.
grade-undecided = Inconclusivo: o fita não achou erro, mas não conseguiu terminar a verificação.
grade-wrong-kind = Este exercício pede { $wanted }, e a sua resposta é { $given }. Escreva uma resposta que comece com `{ $keyword }`.
grade-declare-dfa = Este exercício pede um AFD, e a sua resposta está declarada como AFN. As transições são determinísticas, então troque a primeira linha por `afd`.
grade-too-many-states = A sua resposta tem { $states } estados, e este exercício permite no máximo { $most }.
grade-epsilon-move = A linha { $line } tem uma transição ε, o que este exercício não permite.
grade-not-deterministic = Este exercício pede uma máquina determinística. { $clash }
grade-wrong-form = A resposta deve ser uma gramática { $form }, e { $rule }, na linha { $line }, foge dessa forma.
grade-wrong-acceptance = Este exercício pede outro modo de aceitação. Declare `{ $declaration }`.
grade-plainly = { $what }.
grade-because = { $what }: { $why }.
grade-should-accept = A palavra { $word } deveria ser aceita, mas a sua máquina a rejeita
grade-should-reject = A palavra { $word } deveria ser rejeitada, mas a sua máquina a aceita
grade-should-generate = A palavra { $word } está na linguagem, mas a sua gramática não a gera
grade-should-not-generate = A palavra { $word } não está na linguagem, mas a sua gramática a gera
grade-should-match = A palavra { $word } está na linguagem, mas a sua expressão não a descreve
grade-should-not-match = A palavra { $word } não está na linguagem, mas a sua expressão a descreve
grade-outran = Com { $word } a sua máquina deveria parar, mas ainda está em execução depois de { $steps } passos, que é o limite para esse comprimento (10.000 + 10n³).
grade-wrong-output = Com { $word } a máquina deveria deixar { $expected }, mas a sua deixa { $got }.
grade-input-refused = { $word } é uma entrada válida, mas tem um símbolo que a sua máquina não admite. Corrija a linha `alfabeto:`.
tape-blank = a fita em branco
tape-holding = { $symbols } na fita

## Pacotes

pack-not-a-folder = { $path } não é uma pasta. Indique a pasta que contém o pack.ron do pacote.
pack-unreadable = Este arquivo é necessário e não pôde ser lido: { $cause }
pack-bad-id = `{ $id }` não serve como id. Use até 64 letras minúsculas, dígitos e hifens.
pack-repeated-id = Outro exercício ou lição tem o id `{ $id }`. Dê um id a cada um.
pack-language-missing = `{ $field }` não tem texto em `{ $lang }`. Acrescente-o, ou tire esse idioma do pack.ron.
pack-field-unreadable = A linha { $line } de `{ $field }` não pôde ser lida. { $cause }
pack-compute-kind = Uma tarefa `Compute` precisa do `kind` Tm, Moore ou Mealy, e de `inputs` que não sejam dados por uma máquina de Turing.
pack-build-kind = Este `kind` não serve para a tarefa. Máquinas de Moore e de Mealy são para `Compute` ou `Repair`, ou para `Convert` de uma na outra.
pack-limit-misplaced = O limite `{ $limit }` não faz sentido para { $kind }. Remova-o.
pack-needs-families = Não há como sortear palavras longas de uma máquina de Turing. Acrescente `families`, como "a^n b^n c^n", ou uma `language` dada por uma gramática.
pack-solution-fails = A solução não passa. { $why }
pack-starter-passes = O texto inicial não é reprovado, então não há o que fazer. Tire algo dele.
pack-example-wrong = O exemplo "{ $word }" em `{ $field }` não concorda com a solução. Corrija o que estiver errado.
pack-checked = Exercícios verificados: { $exercises }. Erros: { $faults }.

## Dados guardados

at-line = Linha { $line }: { $what }
store-file-kept = { $path } não pôde ser lido, então fica intacto e o trabalho novo é salvo ao lado. { $cause }
store-draft-set-aside = Outro fita tinha alterado este rascunho. A versão dele ficou em { $path }.
store-no-folder = O seu trabalho não está sendo salvo: não há pasta pessoal. Indique uma pasta na variável FITA_HOME.
store-cannot-save = O seu trabalho não está sendo salvo em { $folder }: { $cause } FITA_HOME escolhe outra pasta.
grade-not-context-free = A resposta deve ser uma gramática livre de contexto. { $why }
tested-no-extra-word = Metade está provada: a sua resposta não tem palavra alguma fora da linguagem.
limit-max-tapes = Pode ter no máximo { $most ->
        [1] 1 fita
       *[other] { $most } fitas
    }.
limit-step-budget = Deve parar em até { $budget } passos para toda { $inputs ->
        [valid] entrada válida
       *[all] entrada
    } de comprimento n.
grade-too-many-tapes = A sua máquina tem { $tapes } fitas, e o limite é { $most }.
grade-one-stack = Este exercício pede um autômato de pilha, que tem uma só pilha e não tem marcador após a entrada. Remova `pilhas:` e `fim:`.
grade-loops = Com { $word } a sua máquina deveria parar, mas ela nunca para: { $why }.
grade-too-slow = Com { $word } a sua máquina é lenta demais: ainda está em execução após { $steps } passos, que é o limite para o comprimento { $length }.
limit-minimal = Ele deve ser mínimo, com ou sem o estado morto.
limit-one-way = A fita deve ser semi-infinita: declare `fita: semi-infinita`.
limit-unambiguous = Ela não pode ser ambígua.
limit-same-moves = Deve ter exatamente as transições descritas. Os estados podem ter quaisquer nomes.
limit-non-contracting = Ela deve ser do tipo 1: nenhuma produção pode encurtar a forma sentencial.
pack-unfit = `{ $field }` pede algo que a máquina ou a linguagem da tarefa não pode dar. A página do manual sobre exercícios diz o que cada tarefa exige.
pack-no-solution = O fita não consegue calcular uma solução para esta tarefa. Confira se ela existe e acrescente-a em `solution`.
pack-given-passes = `given` já passa como está, e não há o que converter. Peça outro tipo ou acrescente um limite.

## Feedback
grade-outputs-proved = Correto, e provado: a sua máquina escreve a saída certa para toda palavra.
grade-writes = Com { $word } a saída deveria ser { $expected }, mas a sua máquina escreve { $got }.
grade-writes-after-first = Com { $word } a saída deveria ser { $expected }, mas a sua máquina escreve { $got }, sem contar a primeira saída da máquina de Moore.
grade-stops-early = Falta uma transição, e a sua máquina para antes do fim de { $word }.
grade-reads-on = A sua máquina lê { $word } até o fim, mas deveria parar antes, por falta de transição.
grade-contracts = A produção da linha { $line } encurta a forma sentencial, então a gramática não é do tipo 1.
grade-ambiguous = A gramática não pode ser ambígua, e { $word } tem duas árvores de derivação.
grade-ambiguity-proved = Está provado que ela não é ambígua.
grade-ambiguity-tested = Nenhuma palavra de comprimento até { $length } tem duas árvores, o que não prova que ela não seja ambígua.
grade-other-move = A máquina descrita não tem a transição da linha { $line }. Confira o que ela lê, o que escreve, a direção e o novo estado.
grade-move-lacking = A máquina descrita tem uma transição a partir de { $state } que falta na sua.
grade-other-acceptance = A sua máquina e a descrita diferem quanto a { $state } ser final.
grade-other-tapes = A máquina descrita tem uma só fita, e a sua tem mais fitas ou uma de outro tipo. Confira `fitas:` e `fita:`.
grade-branch-runs-on = Com { $word } todos os ramos da sua máquina deveriam parar, mas um ainda está em execução após { $steps } passos, que é o limite para esse comprimento.
score-form-proved = Fora isso, a resposta está certa, o que está provado. Nesta forma, vale { $percent }%.
score-form-tested = Fora isso, os testes não acharam erro. Nesta forma, a resposta vale { $percent }%.
grade-branches-too-much = A sua máquina é não determinística, e o fita atingiu o limite de trabalho ao seguir os ramos. Onde qualquer escolha serve, deixe só uma das transições.
score-like-starter = A resposta não vai além do texto inicial do exercício, então vale 0.
grade-not-minimal = Este AFD não é mínimo: tem um estado inalcançável, ou dois que nenhuma palavra distingue.
diagnosis-both = Sobram e faltam palavras: a menor encontrada que sobra é { $extra }, e a menor que falta é { $missing }.
diagnosis-too-much = Sobram palavras (a menor encontrada é { $extra }); não se achou nenhuma que falte.
diagnosis-too-little = Faltam palavras (a menor encontrada é { $missing }); não se achou nenhuma que sobre.
diagnosis-merged = { $first } e { $second } levam ambas a { $state }, mas precisam de estados diferentes: seguidas de { $suffix }, só uma pertence à linguagem.
slip-only-epsilon = Das palavras curtas testadas, só ε está errada.
slip-swapped = Aceitação e rejeição parecem estar trocadas.
slip-reversed = Parecem ser as palavras certas, só que de trás para a frente.
slip-ends-with = A palavra só é aceita até o trecho que importa. Aqui, uma vez aceita a palavra, nenhum símbolo que venha depois deveria tirá-la da linguagem.
slip-contains = Depois de aceitar uma palavra, aceita também tudo o que vier em seguida. Aqui os símbolos seguintes podem tirar a palavra da linguagem.
slip-plus-is-union = Você quis dizer “uma ou mais vezes” com +? Aqui + é união; para isso escreva ^+.
slip-plus-is-repeat = Você quis dizer união com +? Na notação do Unix + é “uma ou mais vezes”; a união é |.
slip-acceptance = A máquina acertaria as palavras curtas testadas se declarasse `{ $declaration }`.
size-minimal = O seu AFD é mínimo: nenhum AFD equivalente tem menos de { $states ->
        [1] 1 estado
       *[other] { $states } estados
    }.
size-minimal-with-dead = O seu AFD é mínimo: só omitindo o estado morto ele teria menos de { $states ->
        [1] 1 estado
       *[other] { $states } estados
    }.
size-above-minimum = Ele tem { $states } estados, e o mínimo é { $least }.
size-above-minimum-and-dead = Ele tem { $states } estados, e o mínimo é { $least } mais um estado morto.
size-characters = Caracteres: { $mine } na sua resposta, { $theirs } na solução.
size-rules = Produções: { $mine } na sua resposta, { $theirs } na solução.
size-machine = Estados e transições: { $states } e { $moves } na sua resposta, { $others } e { $theirs } na solução.
mend-exists = Uma pequena alteração faz esta resposta passar.
mend-none = O fita não achou uma alteração única que faça esta resposta passar.
mend-line = Veja a linha { $line }.
mend-state = Veja o próprio estado { $state }, e não as transições dele.
mend-about-start = Veja onde a máquina começa.
mend-move-missing = Falta uma transição saindo de { $state }.
mend-rule-missing = Falta uma produção para { $head }.
mend-at-start = Veja o começo da linha { $line }.
mend-after = Veja a linha { $line }, logo depois de `{ $before }`.
mend-flip = Troque { $state } de final para não final, ou o contrário.
mend-start = Comece em { $state }.
mend-output = Dê a { $state } a saída { $output }.
mend-remove = Retire `{ $old }`.
mend-change = Troque `{ $old }` por `{ $new }`.
mend-add = Acrescente `{ $new }`.
mend-expression = Escreva `{ $new }`.

## Starters
starter-dfa = afd
    inicial: q0
    finais: q1
    // estado, símbolo -> próximo
    // q0, { $symbol } -> q1
starter-nfa = afn
    inicial: q0
    finais: q1
    // eps é uma transição ε
    // q0, { $symbol } -> q1
starter-moore = moore
    inicial: q0
    saída: q0=x
    // estado, símbolo -> próximo
    // q0, { $symbol } -> q1
starter-mealy = mealy
    inicial: q0
    // q, símbolo -> p, saída
    // q0, { $symbol } -> q0, x
starter-two-way = 2afd
    inicial: q0
    finais: q1
    // q, símbolo -> p, L ou R
    // q0, { $symbol } -> q1, R
starter-regex = er
    // + é união, * é fecho
    // como em ({ $symbol }+eps){ $symbol }*
starter-unix-regex = er unix
    // | * + ? [a-z] e parênteses
    // como em [0-9]+|x?
starter-grammar = gramática
    // maiúscula é variável
    // S -> { $symbol }A
    // A -> eps
starter-pda = ap
    inicial: q0
    finais: q1
    fundo: Z
    // q, lê, topo -> p, empilha
    // q0, { $symbol }, Z -> q1, XZ
starter-pda-empty-stack = ap
    aceita-por: pilha-vazia
    inicial: q0
    fundo: Z
    // q, lê, topo -> p, empilha
    // q0, { $symbol }, Z -> q0, XZ
starter-stacks = ap
    pilhas: 2
    inicial: q0
    finais: q1
    // q, lê, topos -> p, empilha
    // q0, { $symbol }, eps, eps -> q1, X, Y
starter-counter = contador
    contadores: 2
    inicial: q0
    finais: q1
    // testes: =0, >0 e qualquer
    // q0, { $symbol }, =0, =0 -> q1, +1, 0
starter-tm = mt
    branco: B
    inicial: q0
    finais: qf
    // q, lê -> p, escreve, L ou R
    // q0, { $symbol } -> qf, { $symbol }, R
starter-lba = all
    inicial: q0
    finais: qf
    // a palavra fica entre < e >
    // q0, { $symbol } -> qf, { $symbol }, R

## Lessons
lesson-unknown = Não existe a lição `{ $id }`. `fita lesson` mostra todas.
lesson-idea = A ideia
lesson-definition = A definição
lesson-example = Um exemplo
lesson-mistakes = Erros comuns
answer-form = Uma resposta tem esta forma:
    { $starter }
limit-max-stacks = O número máximo de pilhas ou contadores é { $most }.
grade-shared-beginning = { $fault } Outra produção dessa variável pode começar do mesmo modo.
grade-epsilon-rule = { $fault } Só a variável inicial pode ter produção vazia, e só se não aparecer em nenhum corpo. A sua é { $start }, por `inicial:` ou pela primeira produção.
