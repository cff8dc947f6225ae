# Tabelas de análise sintática: as construções e as tarefas.
command-work-ll1 = Passo a passo: a tabela LL(1)
command-work-ll1-parse = Passo a passo: análise LL(1), com fita e pilha
command-work-slr1 = Passo a passo: itens LR(0) e a tabela SLR(1)
command-work-slr1-parse = Passo a passo: análise SLR(1), com fita e pilha
usage-of-ll1 = Constrói a tabela LL(1) de uma gramática, ou analisa uma palavra com ela
usage-of-slr1 = Constrói a tabela SLR(1) de uma gramática, ou analisa uma palavra com ela
parser-no-words = Esta gramática não deriva palavra alguma, logo não tem tabela. Dê a cada variável uma produção que encerre a recursão.
parser-and-then = { $first } { $second }
parser-tape = Fita
parser-stack = Pilha
parser-moves = Todos os movimentos
parser-accepts = O analisador aceita, então { $word } está na linguagem.
parser-rejects = O analisador para com erro, então { $word } não está na linguagem.
parser-undecided = O analisador encontrou um conflito, então esta tabela não diz se { $word } está na linguagem.
parser-row-needs-bars = Ponha um `|` antes de cada uma das { $cells } células desta linha.
ll1-table = A tabela LL(1)
ll1-plan = A linha é a variável no topo da pilha, e a coluna é o próximo símbolo, ou { $end } no fim da palavra. A célula tem o corpo que entra no lugar da variável.
ll1-by-first = { $rule } vai sob cada terminal de FIRST({ $body }) = { $first }.
ll1-by-follow = { $rule } não lê nada, então vai sob cada símbolo de FOLLOW({ $head }) = { $follow }.
ll1-by-both = { $rule } vai sob cada terminal de FIRST({ $body }) = { $first }. O corpo pode derivar ε, então ela também vai sob FOLLOW({ $head }) = { $follow }.
ll1-holds = Nenhuma célula tem duas produções, então a gramática é LL(1).
ll1-fails = { $count ->
        [1] Uma célula tem
       *[other] { $count } células têm
    } mais de uma produção, então a gramática não é LL(1).
ll1-parse = A análise LL(1)
ll1-expands = Com { $top } no topo e { $symbol } a seguir, a tabela diz { $rule }. Desempilhe { $top } e empilhe esse corpo, com o primeiro símbolo no topo.
ll1-matches = O terminal { $symbol } do topo é o próximo símbolo. Desempilhe-o e avance o cabeçote.
ll1-accepts = A pilha e a fita chegaram ambas a { $end }: aceita.
ll1-empty-cell = Com { $top } no topo e { $symbol } a seguir, a célula está vazia: erro.
ll1-mismatch = A pilha espera { $top }, e a fita tem { $symbol }: erro.
ll1-moves = Cada linha tem a pilha γ, com o topo à esquerda, o resto w da entrada e o movimento ⊢. As produções, de cima para baixo, são os passos de uma derivação mais à esquerda.
slr1-rules = As produções numeradas
slr1-augmented = A nova produção { $rule } diz quando aceitar. As outras são numeradas, para que r1 signifique "reduzir pela produção 1".
slr1-items = Os conjuntos de itens LR(0)
slr1-first-state = I0 é o fecho de { $item }: um ponto antes de uma variável traz as produções dela, marcadas com +. GOTO é o estado a que se chega movendo o ponto do item sobre um símbolo.
slr1-new-state = I{ $state } = GOTO(I{ $from }, { $symbol }): tome os itens de I{ $from } com { $symbol } depois do ponto, e mova o ponto sobre ele. O fecho { $added ->
        [0] nada acrescenta
        [1] acrescenta um item
       *[other] acrescenta { $added } itens
    }.
slr1-table = A tabela SLR(1)
slr1-plan = A linha é o estado no topo da pilha. Sob um terminal fica ACTION: s5 empilha e vai ao estado 5, r2 reduz pela produção 2, e acc aceita. Sob uma variável fica GOTO.
slr1-row = Estado { $state }.
slr1-row-moves = Ele tem um ponto antes de { $symbols }, o que dá um s para terminal e um GOTO para variável.
slr1-row-accepts = { $item } aceita sob { $end }.
slr1-row-reduces = { $item } está completo, então { $action } vai sob FOLLOW({ $head }) = { $follow }.
slr1-shift-reduce = Um conflito empilhar/reduzir
slr1-reduce-reduce = Um conflito reduzir/reduzir
slr1-conflict = { $kind } no estado { $state }. Com { $stack } na pilha e { $symbol } a seguir, o analisador pode { $first }, ou { $second }.
slr1-may-shift = empilhar, pelo item { $item }
slr1-may-reduce = reduzir por { $rule }, pois { $symbol } está em FOLLOW({ $head })
slr1-may-accept = aceitar
slr1-holds = Nenhuma célula tem duas ações, então a gramática é SLR(1).
slr1-fails = { $count ->
        [1] Uma célula tem
       *[other] { $count } células têm
    } mais de uma ação, então a gramática não é SLR(1).
slr1-but-lr1 = { $fails } Ela é LR(1), logo não é ambígua: FOLLOW é impreciso demais, e itens com o seu próprio símbolo à frente resolveriam cada conflito.
slr1-nor-lr1 = { $fails } Também não é LR(1): ela é ambígua, ou um símbolo à frente não basta.
slr1-parse = A análise SLR(1)
slr1-shifts = O estado { $state } com { $symbol } a seguir diz s{ $next }. Empilhe { $symbol } e o estado { $next }, e avance o cabeçote.
slr1-reduces = O estado { $state } com { $symbol } a seguir reduz por { $rule }. { $count ->
        [0] Não desempilhe nada
        [1] Desempilhe um símbolo com o seu estado
       *[other] Desempilhe { $count } símbolos com os seus estados
    }, o que deixa o estado { $under } no topo. Empilhe { $head } e GOTO[{ $under }, { $head }] = { $next }.
slr1-accepts = O estado { $state } em { $end } aceita: a palavra toda foi reduzida à variável inicial.
slr1-empty-cell = No estado { $state } com { $symbol } a seguir, a célula está vazia: erro.
slr1-moves = Cada linha tem a pilha γ, com o topo à direita, o resto w da entrada e o movimento ⊢. Numa palavra aceita, as reduções, de baixo para cima, são uma derivação mais à direita.
form-first-follow = Uma célula é um conjunto como {"{a,b}"}. FIRST tem eps se a variável é anulável, e { $end } em FOLLOW é o fim da palavra.
form-ll1 = Uma célula tem o corpo de uma produção, como aB ou eps, ou fica como está. Escreva um conflito como aB / eps.
form-slr1 = Uma célula tem s3 (empilha), r2 (reduz), acc, ou um estado sob uma variável, ou fica como está. Conflito: s3/r2.
first-unreadable = `{ $found }` não é um conjunto destes: { $names } eps.
first-not-nullable = não deveria conter ε: todo corpo de { $variable } tem um símbolo que não pode derivar ε.
first-nullable = falta ε: { $variable } é anulável, por { $rule }.
first-has-end = não deveria conter { $end }, que não faz parte de palavra alguma e só aparece em FOLLOW.
first-extra = não deveria conter { $symbol }: nenhuma palavra de { $variable } começa com ele.
first-source = { $variable }, que pode começar com { $symbol }
first-begins = falta { $symbol }: o corpo de { $rule } começa com { $source }.
first-after-nullable = falta { $symbol }: em { $rule }, { $prefix } pode derivar ε, e em seguida vem { $source }.
follow-has-epsilon = FOLLOW nunca contém ε. Quando nada vem depois da variável, ele contém { $end }.
follow-extra-end = não deveria conter { $end }: nenhuma forma sentencial termina com { $variable }.
follow-extra = não deveria conter { $symbol }, que não vem logo depois de { $variable } em nenhuma forma sentencial.
follow-start = falta { $end }: { $variable } é a variável inicial, então a palavra pode acabar depois dela.
follow-next = falta { $symbol }, que vem logo depois de { $variable } em { $rule }.
follow-first = falta { $symbol }: em { $rule }, depois de { $variable } vem { $rest }, que pode começar com { $symbol }.
follow-last = falta { $symbol }: { $variable } pode ficar por último em { $rule }, então recebe todo o FOLLOW({ $head }).
ll1-unreadable = `{ $found }` não é um corpo de { $variable }. Copie um da gramática, e ponha uma / entre dois.
ll1-lacks-by-first = falta { $rule }, pois { $symbol } está em FIRST({ $body }).
ll1-lacks-by-follow = falta { $rule }, cujo corpo pode derivar ε, e { $symbol } está em FOLLOW({ $head }).
ll1-other-head = não deveria conter { $rule }: esta linha só tem produções de { $head }.
ll1-extra-nullable = não deveria conter { $rule }: o corpo não pode começar com { $symbol }, que também não está em FOLLOW({ $head }) = { $follow }.
ll1-extra = não deveria conter { $rule }: { $symbol } não está em FIRST({ $body }) = { $first }, e esse corpo não pode derivar ε.
slr1-unreadable-goto = `{ $found }` não é um estado. Sob uma variável, escreva um número de 0 a { $last }.
slr1-unreadable-action = `{ $found }` não é uma ação. Escreva s e um estado até { $last }, r e uma produção até { $rules }, ou acc.
slr1-shifts-end = { $end } é o fim da palavra, que nunca é empilhado.
slr1-cell-moves = falta o estado cujo núcleo é { $items }, a que se chega movendo o ponto sobre { $symbol }.
slr1-cell-no-move = nenhum item do estado { $state }, nem do seu fecho, tem { $symbol } depois do ponto.
slr1-cell-no-item = não deveria conter { $action }: o estado { $state } não tem o item { $item }.
slr1-cell-lacks-reduction = falta { $action }: o estado tem { $item }, e { $symbol } está em FOLLOW({ $head }).
slr1-cell-not-in-follow = não deveria conter { $action }: { $symbol } não está em FOLLOW({ $head }) = { $follow }.
slr1-cell-accept = acc vai sob { $end } no estado que tem { $item }, e só ali.
