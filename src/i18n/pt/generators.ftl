# Problemas gerados, das tabelas de análise em diante, e a revisão do simulado. A segunda linha de um tópico é o seu método.
topic-simplifying = Simplificação de gramáticas
    Ache primeiro o conjunto: variáveis geradoras e depois alcançáveis, pares unitários, ou variáveis anuláveis. Depois reescreva as produções a partir dele.
topic-left-recursion = Remoção da recursão à esquerda
    A → Aα | β vira A → βA' e A' → αA' | ε. Se a recursão passa por outra variável, primeiro troque essa variável pelos corpos dela.
topic-left-factoring = Fatoração à esquerda
    A → αβ | αγ vira A → αA' e A' → β | γ. Repita até que nenhuma variável tenha dois corpos que comecem igual.
topic-greibach-form = Forma normal de Greibach
    Remova a recursão à esquerda, sem produção vazia. Troque cada variável que inicia um corpo pelos corpos dela. Depois dê uma variável a cada terminal que não é o primeiro.
topic-first-follow = FIRST e FOLLOW
    Para FIRST, leia cada corpo da esquerda enquanto os símbolos puderem derivar ε. Para FOLLOW, veja o que vem depois da variável em cada corpo, e acrescente o FOLLOW do lado esquerdo se isso puder derivar ε.
topic-ll1-table = A tabela LL(1)
    Um corpo vai sob cada terminal do seu FIRST. Se puder derivar ε, vai também sob o FOLLOW do lado esquerdo.
topic-slr1-table = A tabela SLR(1)
    Feche cada núcleo. Um ponto antes de terminal empilha, um ponto antes de variável dá um GOTO, e um item completo reduz sob o FOLLOW do lado esquerdo.
topic-grammar-to-pda = De gramática para AP
    Comece com S na pilha. Cada produção é uma transição ε que troca o lado esquerdo pelo corpo, e cada terminal tem uma transição que o lê e o desempilha.
topic-pda-acceptance = Estado final e pilha vazia
    Ponha um marcador novo sob o fundo antigo. Vê-lo significa que a pilha antiga esvaziou. No outro sentido, vá de cada estado final a um estado que desempilha tudo.
topic-pda-to-grammar = De AP para gramática
    A variável [pXq] deriva o que leva o AP de p a q desempilhando X. Uma transição que empilha dois símbolos dá uma produção para cada escolha dos estados intermediário e final.
topic-hierarchy = Regular, livre de contexto ou nenhuma
    Um autômato finito não compara contagens ilimitadas. Uma pilha compara pares aninhados ou lado a lado, mas não três contagens, pares cruzados ou uma cópia.
topic-tm = Construção de máquinas de Turing
    Confira a ordem dos blocos em uma passada. Depois risque uma parcela de cada bloco a cada rodada, e aceite quando só restarem marcas.
topic-counters = Máquinas com contadores
    Os estados contam os símbolos de uma parcela. Incremente todos os contadores a cada parcela do primeiro bloco, e cada bloco seguinte zera o seu.
topic-tm-code = Codificação de máquinas
    Escreva cada transição como cinco números: estado, símbolo, novo estado, novo símbolo e direção. Cada um vira essa quantidade de 0s, com 1 entre números e 11 entre transições.
topic-decidability = Decidível, enumerável ou nenhum
    Se uma busca limitada resolve, é decidível. Se só o sim tem uma testemunha finita, é enumerável. Se só o não tem, nem isso.
topic-pcp = O problema de Post
    Comece por um par em que um lado é prefixo do outro. Acompanhe a sobra, que o próximo par precisa continuar.
topic-sat = Certificados para SAT
    Dê um valor a uma variável de uma cláusula curta, e siga o que isso obriga. Se alguma cláusula ficar falsa, tente o outro valor.
topic-linear-time = Tempo linear com duas fitas
    Leia a entrada uma só vez. O segundo cabeçote conta: avança a cada parcela de um bloco, e volta a cada parcela do seguinte.
practice-first-follow = Dê FIRST e FOLLOW de cada variável desta gramática.
practice-ll1-table = Preencha a tabela LL(1) desta gramática. Uma célula com conflito tem todos os seus corpos.
practice-slr1-table = Preencha a tabela SLR(1) desta gramática. Cada estado é dado pelo seu núcleo. Uma célula com conflito tem todas as suas ações.
practice-no-useless = Dê uma gramática sem símbolos inúteis para a linguagem desta.
practice-no-unit = Dê uma gramática sem produções unitárias para a linguagem desta.
practice-no-epsilon = Dê uma gramática sem produções vazias para a linguagem desta.
practice-left-recursion = Dê uma gramática sem recursão à esquerda, direta ou indireta, para a linguagem desta.
practice-left-factoring = Fatore esta gramática, de modo que nenhuma variável tenha dois corpos começando pelo mesmo símbolo.
practice-greibach-form = Dê uma gramática na forma normal de Greibach para a linguagem desta.
practice-grammar-to-pda = Construa um AP com um só estado que aceite, por pilha vazia, a linguagem desta gramática.
practice-to-final-state = Este AP aceita por pilha vazia. Construa um que aceite a mesma linguagem por estado final.
practice-to-empty-stack = Este AP aceita por estado final. Construa um que aceite a mesma linguagem por pilha vazia.
practice-pda-to-grammar = Escreva uma gramática para a linguagem que este AP aceita por pilha vazia. Uma variável pode ser uma tripla como [pXq].
practice-tm = Construa uma máquina de Turing que sempre pare e que aceite { $language }.
practice-counters = Construa uma máquina determinística com { $count ->
        [1] um contador
       *[other] { $count } contadores
    } para { $language }. A entrada termina com o marcador {"$"}.
practice-linear-time = Construa uma máquina de Turing determinística que decida { $language } em tempo linear. Ela pode ter várias fitas.
model-checks-order = primeiro confere a ordem dos blocos
model-crosses-once = risca { $word } uma vez
model-crosses-rounds = risca { $word } a cada rodada, até só restar X
model-second-head = a segunda cabeça conta n pela sua distância até Z
practice-tm-code = Dê um código desta máquina. δ(qᵢ,Xⱼ) = (qₖ,Xₗ,Dₘ) é 0ⁱ10ʲ10ᵏ10ˡ10ᵐ, com 11 entre as transições. X₁, X₂, X₃ são 0, 1, B, e D₁, D₂ são L, R.
practice-pcp = Ache uma solução para esta instância do problema de Post. Um par pode ser usado várias vezes.
practice-sat = Satisfaça { $formula }. Escreva uma palavra com um bit para cada uma de { $variables }, nessa ordem, em que 1 é verdadeiro.
practice-which-regular = Quais destas linguagens são regulares?
practice-which-context-free = Quais destas linguagens são livres de contexto?
practice-which-only-context-free = Quais destas linguagens são livres de contexto, mas não regulares?
why-independent = É regular, logo livre de contexto: nada liga os dois blocos, e uma estrela descreve cada um.
why-finite = É regular, logo livre de contexto: n é limitado, então ela é finita.
why-remainders = É regular, logo livre de contexto: basta a um AFD guardar restos da divisão por { $modulus }.
why-one-block = É regular, logo livre de contexto: os dois blocos são um só, cujo comprimento é qualquer múltiplo de { $period }.
why-same-ends = É regular, logo livre de contexto: w pode ter um só símbolo, então são as palavras de dois ou mais símbolos que terminam como começam.
why-two-blocks = É livre de contexto, por uma produção que aumenta os dois blocos. Não é regular: bombear o primeiro bloco desfaz a relação.
why-comparison = É livre de contexto: um AP empilha o primeiro bloco e desempilha no segundo. Não é regular: bombeie para baixo uma palavra no limite da condição.
why-nested = É livre de contexto: o par ligado por m fica dentro do par ligado por n. Não é regular: bombear o primeiro bloco desfaz a relação.
why-mirror = É livre de contexto: um AP empilha w e a desempilha ao contrário. Não é regular: bombear altera w, e não o seu reverso.
why-three-blocks = Não é livre de contexto nem regular: o bombeamento alcança no máximo dois dos três blocos, que precisam crescer juntos.
why-crossed = Não é livre de contexto nem regular: as relações se cruzam, e o bombeamento só alcança blocos vizinhos, que não estão ligados.
why-copy = Não é livre de contexto nem regular: com dois blocos longos em w, o bombeamento não alcança o mesmo bloco nas duas cópias.
why-gaps = Não é livre de contexto nem regular: os saltos entre os comprimentos crescem sem limite, e bombear acrescenta um comprimento limitado.
why-rising = Não é livre de contexto nem regular: com comprimentos p, p+1 e p+2, bombeie para cima se o último bloco fica intacto, e para baixo se não.
practice-which-decidable = Quais destes problemas são decidíveis? A entrada é a máquina, o autômato ou as gramáticas, sobre {"{0,1}"}.
practice-which-enumerable = Para quais destes problemas o conjunto das entradas com resposta sim é recursivamente enumerável? As palavras são sobre {"{0,1}"}.
practice-which-only-enumerable = Para quais destes problemas o conjunto das entradas com resposta sim é recursivamente enumerável, mas não decidível? As palavras são sobre {"{0,1}"}.
whether-states = Uma máquina de Turing tem pelo menos { $count } estados?
whether-halts-within = Uma máquina de Turing para com { $word } em até { $count } passos?
whether-runs-longer = Uma máquina de Turing dá mais de { $count } passos com alguma entrada?
whether-generates = Uma gramática livre de contexto gera { $word }?
whether-generates-prefix = Uma gramática livre de contexto gera alguma palavra que começa com { $word }?
whether-dfa-every-suffix = Um AFD aceita toda palavra que termina com { $word }?
whether-accepts = Uma máquina de Turing aceita { $word }?
whether-halts = Uma máquina de Turing para com a entrada { $word }?
whether-at-least = Uma máquina de Turing aceita pelo menos { $count } palavras?
whether-accepts-prefix = Uma máquina de Turing aceita alguma palavra que começa com { $word }?
whether-ambiguous = Uma gramática livre de contexto é ambígua?
whether-does-not-accept = { $word } está fora da linguagem de uma máquina de Turing?
whether-runs-for-ever = Uma máquina de Turing roda para sempre com a entrada { $word }?
whether-at-most = Uma máquina de Turing aceita no máximo { $count } palavras?
whether-disjoint = As linguagens de duas gramáticas livres de contexto são disjuntas?
whether-only = Uma máquina de Turing aceita { $word } e nenhuma outra palavra?
why-read-off = É decidível, logo enumerável: conte os estados no código. O teorema de Rice só fala de linguagens.
why-bounded-run = É decidível, logo enumerável: execute a máquina por essa quantidade de passos.
why-short-inputs = É decidível, logo enumerável: em tão poucos passos a máquina só vê os primeiros símbolos, então basta testar um número finito de entradas.
why-cyk = É decidível, logo enumerável, pelo algoritmo CYK.
why-cfl-emptiness = É decidível, logo enumerável: faça a interseção com essa linguagem regular, e teste se o resultado é vazio.
why-dfa-inclusion = É decidível, logo enumerável: pergunta se uma linguagem regular contém outra.
why-run-and-rice = É enumerável: execute a máquina com a palavra. É indecidível pelo teorema de Rice.
why-halting = É enumerável: execute a máquina. É indecidível: uma máquina pode ignorar a entrada e executar qualquer outra com qualquer palavra.
why-dovetail = É enumerável: execute a máquina com cada vez mais palavras, por cada vez mais passos. É indecidível pelo teorema de Rice.
why-search-and-post = É enumerável: procure uma palavra com duas árvores. É indecidível, por redução do problema de Post.
why-complement = Não é sequer enumerável. A pergunta oposta é enumerável e indecidível, e se ambas fossem enumeráveis, ambas seriam decidíveis.
why-only = Não é sequer enumerável. Tome uma máquina que aceita { $word } de imediato, e outra palavra se M aceita x. A resposta é sim exatamente quando M não aceita x.
advice-due = Hora de revisar: { $title }
exam-too-short = É pouco: a questão mais curta leva cerca de { $minutes } minutos.
exam-length = { $count ->
        [1] Uma questão
       *[other] { $count } questões
    }, para cerca de { $minutes } minutos. { $rules }
exam-remedies = O que estudar para cada erro
exam-remedies-hint = Enter lista uma lição e um problema novo para cada erro. F5 traz de volta.
exam-remedy = { $number }. { $remedy }
exam-lesson = Lição: { $title }
exam-fresh-problem = Problema novo: { $title }
footer-remedies = o que estudar
