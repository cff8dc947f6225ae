# Turing machines with their work shown.
work-not-tm = Isto só se aplica a uma máquina de Turing, e o que foi dado é { $kind }.
work-not-post = Isto só se aplica a uma instância do problema de Post, e o que foi dado é { $kind }.
work-not-deterministic = Isto exige uma máquina determinística. Para ver uma não determinística, desenhe a árvore de ramos.
work-no-grid = Uma grade pode ser simulada em uma fita, mas o fita não constrói essa máquina.
work-no-simulation = O fita não constrói essa máquina a partir de { $kind }. Constrói a partir de autômatos, expressões, gramáticas livres de contexto e máquinas com pilhas, contadores ou fitas ilimitadas.

## Simulations
work-dfa-to-tm = Do AFD para uma máquina de Turing
work-stacks-to-tm = Das pilhas para as fitas
work-one-tape = Várias fitas em uma só
work-one-way = Fita infinita em uma semi-infinita
work-two-stacks = A fita como duas pilhas
phase-reads = { $state } lê como antes, e anda para a direita. No branco, aceita se era final. Como nunca volta, sempre para.
phase-marks = Cada fita vira uma trilha, com * onde está o cabeçote. No início todos os cabeçotes estão na primeira célula.
phase-gathers = { $state } varre para a direita e guarda no estado o símbolo sob cada *. Quando tem todos, escolhe a transição da máquina antiga.
phase-updates = { $state } é parte da varredura de volta, que escreve sob cada * e o desloca. Após n movimentos os cabeçotes distam no máximo 2n células, então n movimentos custam O(n²) passos.
phase-folds = A fita é dobrada na primeira célula, marcada com *. A trilha de cima é a metade direita, e a de baixo é a metade esquerda, invertida.
phase-upper = { $state } faz na trilha de cima o que o estado antigo fazia. Ir para a esquerda a partir de * troca de trilha. Só escreve pares, nunca um branco.
phase-lower = { $state } trabalha na trilha de baixo, onde esquerda e direita se invertem. Ir para a direita a partir de * troca de trilha.
phase-restores = { $state } vem depois que a máquina antiga parou. Ajuda a transformar as trilhas de volta em símbolos simples, para que a saída seja a mesma.
phase-fills-stacks = A primeira fita fica com a entrada. Cada pilha ganha uma fita, com o topo à direita, sob o cabeçote, e começa com o seu fundo.
phase-follows-stacks = { $state } desempilha apagando a célula e indo à esquerda, e empilha indo à direita. Pode aceitar no branco após a entrada. Um ramo que não terminava continua sem terminar.
phase-loads = A entrada vai para a primeira pilha, e é virada sobre a segunda. Daí em diante a primeira é o que fica à esquerda do cabeçote, e a segunda é o resto.
phase-follows-tape = { $state } lê o topo da segunda pilha. Mover o cabeçote leva um símbolo de uma pilha à outra, e o fundo faz as vezes dos brancos.
work-queue = A fila de configurações
work-queue-start = Uma máquina determinística pode seguir todos os ramos com uma fila. Ela começa com a primeira configuração.
work-queue-step = Ela tira { $description } da frente e põe os sucessores no fim: { $count }. Assim nenhum ramo sem fim atrasa os outros para sempre.
work-queue-seen = Ela tira { $description } da frente. Essa já foi tratada, então nada acrescenta.
work-queue-accepts = { $description } está na frente, e aceita.
work-branches-unknown = Nenhum dos ramos seguidos aceita, e alguns continuam: esta árvore não dá o veredito.

## Codes
code-form = Dê uma palavra de 0s e 1s, ou # e um número a partir de 1, como em #1354.
diagonal-bad-start = A tabela não pode começar em `{ $found }`. Máquinas e palavras são numeradas a partir de 1; experimente 1350.
code-needs-binary = O código é para máquinas de fita infinita nos dois sentidos e alfabeto de entrada 0 1. Renomeie os símbolos e declare `alfabeto: 0 1`.
code-invalid = { $code } não é um código, então representa a máquina sem transições, que nada aceita.
work-encode = O código da máquina
work-decode = A máquina de um código
work-numbering = q1 é o inicial e q2 o final: { $states }. Os símbolos são { $symbols }. D1 é esquerda e D2 é direita.
work-coded-move = { $step } vira blocos de { $numbers } zeros, com um 1 entre eles. Entre as transições vai 11.
work-code = O código é { $code }. Com um 1 na frente, isso é { $index } em binário, que é o número da máquina.
work-word-number = A palavra de número { $index } é { $code }: esse número em binário, sem o primeiro 1. X1 é 0, X2 é 1, X3 é o branco, D1 é esquerda e D2 é direita.
work-pair-run = M com { $word }: { $verdict }, no passo { $steps }.
work-pair-loops = M nunca para com { $word }: { $why }.
work-pair-in = { $ran } Então o par (M, w) está na linguagem universal.
work-pair-out = { $ran } Então o par (M, w) não está na linguagem universal.
work-pair-unknown = { $ran } Não se sabe se o par (M, w) está na linguagem universal.
work-diagonal = Mi aceita wj?
work-diagonal-row = w{ $index } = { $code } é o código de uma máquina com { $moves ->
        [1] 1 transição
       *[other] { $moves } transições
    }. A sua linha tem 1 em cada palavra que ela aceita.
work-diagonal-invalid = w{ $index } = { $code } não é um código, então M{ $index } não tem transições e nada aceita.
work-diagonal-flipped = A linguagem diagonal Ld contém wi exatamente quando Mi não aceita wi: é a diagonal, invertida.
work-diagonal-moral = Ld difere de toda linha, então nenhuma máquina a aceita. Um ? é uma execução que, em { $steps } passos, não parou, e não se provou que entra em loop. A primeira máquina que aceita alguma palavra é M1354.

## Post's problem
post-solution = Uma das soluções mais curtas é { $numbers }. As duas linhas formam { $row }.
post-impossible = Não há solução, e isto está provado: { $why }.
post-lengths = o mesmo lado é o mais longo em todos os pares
post-counts = o mesmo lado tem mais { $letter } em todos os pares
post-no-first = nenhum par pode ser o primeiro, pois em nenhum um lado é prefixo do outro
post-no-last = nenhum par pode ser o último, pois em nenhum um lado é sufixo do outro
post-no-way-on = todo modo de dispor os pares chega a símbolos diferentes, ou a uma sobra que já tinha aparecido
post-no-way-back = do fim para o começo, todo modo de dispor os pares chega a símbolos diferentes, ou a uma sobra que já tinha aparecido
post-not-found = Nenhuma solução tem { $depth } pares ou menos. Pode haver uma mais longa: o problema é indecidível.

## Long runs
work-space-time = A fita ao longo do tempo
work-space-time-each = O tempo corre para baixo, com uma linha para cada um dos primeiros passos, e o cabeçote fica aceso. Cada coluna é { $scale ->
        [1] uma célula da primeira fita
       *[other] um trecho de { $scale } células da primeira fita, mais escuro se mais cheio
    }.
work-space-time-whole = Esta é a execução inteira, a intervalos iguais. Cada coluna é { $scale ->
        [1] uma célula
       *[other] um trecho de { $scale } células, mais escuro se mais cheio
    }.
work-space-time-end = A figura vai até o passo { $steps }. O veredito é: { $verdict }.
work-measure = O pior caso para cada comprimento
work-costs = T(n) é o máximo de passos com uma palavra de comprimento n sobre { $alphabet }, S(n) o máximo de células visitadas, e w uma das palavras mais lentas. ≥ marca um comprimento com palavras demais, em que só algumas foram testadas.
work-plot-steps = Passos por comprimento
work-plot-cells = Células por comprimento
work-plot-note = São medidas com palavras curtas. Sugerem como o custo cresce, mas nada provam sobre as mais longas.
work-growth = Do comprimento { $short } para { $long } o número de passos vai a { $percent }% do que era. Ao dobrar o comprimento, isso tende a 200% em tempo linear, 400% em quadrático e 800% em cúbico. Isto é medido, e não provado.
work-measure-unended = A medição termina em { $word }, palavra com que a máquina não parou. O veredito ali é: { $verdict }.
endless-closed = a partir do passo { $from }, fica nos estados { $states } e sempre tem um movimento: { $positions ->
        [1] está sempre em uma mesma situação, que leva a si própria
       *[other] está sempre em uma de { $positions } situações, e cada uma só leva a estas
    }. Uma situação é { $view }
endless-view = o estado e as { $width } células em torno de cada cabeçote
endless-view-with-history = o estado e as { $width } células em torno de cada cabeçote, com os últimos movimentos feitos nelas
