# Generated problems, advice and the mock exam. A topic's second line is its method.
practice-title = { $topic }, nível { $level }, nº { $seed }
topic-languages = Operações com linguagens
    A concatenação tem cada palavra da primeira linguagem seguida de cada palavra da segunda. ε não acrescenta nada, e um conjunto não repete palavras.
topic-dfa-trace = Executar um AFD
    A cada símbolo, tome a linha do estado atual e a coluna desse símbolo.
topic-dfa = Construir um AFD
    Um estado é o que é preciso lembrar: quanto de uma palavra já foi reconhecido, ou uma contagem. Para duas condições, o estado é um par, com uma parte para cada uma.
topic-dfa-repair = Consertar um AFD
    Peça a correção, execute o contraexemplo e diga o que cada estado deveria lembrar. Uma transição vai para um estado que lembra outra coisa.
topic-eclose = ECLOSE e δ̂
    ECLOSE contém o próprio estado e tudo o que as transições ε alcançam a partir dele. Para δ̂, tome ECLOSE no início e de novo após cada símbolo.
topic-subsets = Construção de subconjuntos
    A célula é a união das transições dos estados da linha, fechada por ε. Cada conjunto novo ganha uma linha, e é final se algum estado dele for.
topic-regex-words = Ler uma expressão
    Para a palavra mais curta, tome cada estrela zero vezes e o lado menor de cada união. Depois dê voltas nas estrelas para aumentá-la.
topic-regex-to-nfa = De expressão para AFN
    Construa um autômato para cada fator e ligue-os com transições ε. A estrela ganha um caminho de volta e um atalho.
topic-elimination = De autômato para expressão
    Acrescente um novo início e um novo fim. Para eliminar um estado com laço S, acrescente Q S* P para cada entrada Q e cada saída P dele.
topic-table-filling = Preenchimento da tabela
    Marque cada estado final contra cada não final. Depois marque um par quando algum símbolo o leva a um par marcado, até nada mudar.
topic-minimise = Minimizar um AFD
    Ache os pares de estados que nenhuma palavra distingue. Cada classe deles é um estado do AFD mínimo.
topic-pumping = O jogo do bombeamento
    Escolha uma palavra que comece com pelo menos n símbolos iguais, para y cair entre eles, e que cumpra a condição sem folga.
topic-transducers = Moore e Mealy
    A transição de Mealy escreve o que escreve o estado de Moore em que ela entra. No outro sentido, o estado precisa de uma cópia para cada saída com que se entra nele.
topic-derivation = Derivações
    Esboce primeiro a árvore da palavra, e depois leia nela a derivação, reescrevendo sempre a variável da mesma ponta.
topic-grammar = Construir uma gramática
    Blocos que crescem juntos saem de uma mesma produção, com uma variável entre eles. Vá de fora para dentro.
topic-symbols = Símbolos anuláveis e inúteis
    Comece pelo óbvio: corpos ε, corpos só de terminais, a variável inicial. Depois percorra as produções até nenhum conjunto crescer.
topic-chomsky-form = Forma normal de Chomsky
    Elimine as produções vazias e depois as unitárias. Dê uma variável a cada terminal de um corpo longo, e quebre os corpos longos em pares.
topic-pda = Construir um AP
    Empilhe o que precisará ser conferido com um bloco posterior, e use um estado por bloco. Ou escreva uma gramática e deixe um único estado expandi-la na pilha.
topic-cyk = A tabela CYK
    Preencha a linha 1 a partir dos terminais. Para um trecho maior, tente cada corte em dois e tome cada A com uma produção A → BC que case com as duas células.
topic-tm-trace = Executar uma máquina de Turing
    Escreva sobre o símbolo lido e ponha o novo estado uma célula à esquerda ou à direita. Depois de cada ponta há um branco.
condition-contains = contém { $word }
condition-lacks = não contém { $word }
condition-ends = termina com { $word }
condition-ends-otherwise = não termina com { $word }
condition-starts = começa com { $word }
condition-starts-otherwise = não começa com { $word }
condition-count = tem um número de símbolos { $symbol } que deixa resto { $rest } na divisão por { $modulus }
condition-at-least = tem pelo menos { $count } símbolos { $symbol }
condition-at-most = tem o símbolo { $symbol } no máximo { $count ->
        [1] uma vez
       *[other] { $count } vezes
    }
condition-length = tem comprimento que deixa resto { $rest } na divisão por { $modulus }
condition-and = { $first } e { $second }
condition-or = { $first }, ou { $second }, ou ambos
practice-dfa = Construa um AFD sobre { $alphabet } que aceite uma palavra exatamente quando ela { $condition }.
practice-dfa-repair = Conserte este AFD sobre { $alphabet }. Ele deve aceitar uma palavra exatamente quando ela { $condition }.
practice-dfa-trace = Execute este AFD com { $word } e escreva os estados por que ele passa.
practice-eclose = Calcule estes conjuntos de estados do AFN-ε.
practice-subsets = Preencha a construção de subconjuntos deste AFN, com uma linha para cada conjunto alcançável. A linha de ∅ é opcional.
practice-elimination = Escreva uma expressão regular para a linguagem deste autômato.
practice-table-filling = Preencha a tabela dos pares de estados deste AFD: quais são distinguíveis?
practice-minimise = Construa o AFD mínimo para a linguagem deste. O estado morto é opcional.
practice-to-mealy = Construa uma máquina de Mealy que escreva o mesmo que esta máquina de Moore, fora a primeira saída.
practice-to-moore = Construa uma máquina de Moore que, depois da primeira saída, escreva o mesmo que esta máquina de Mealy.
practice-tm-trace = Execute esta máquina de Turing com { $word } e escreva as configurações até ela parar. B é o branco.
practice-languages = Sejam A = { $first } e B = { $second }. Liste a linguagem L = { $formula }.
practice-languages-up-to = Sejam A = { $first } e B = { $second }. Liste as palavras de { $formula } de comprimento no máximo 4.
practice-regex-words = Dê palavras que pertençam e que não pertençam à linguagem desta expressão.
practice-regex-to-nfa = Construa um AFN, com transições ε se quiser, para a linguagem desta expressão.
practice-pumping = L = { $language } não é regular. Vença o adversário no jogo do bombeamento.
practice-leftmost = Dê uma derivação mais à esquerda de { $word } nesta gramática.
practice-rightmost = Dê uma derivação mais à direita de { $word } nesta gramática.
practice-symbols = Calcule estes conjuntos para a gramática como está, sem remover nada. Liste as variáveis; os terminais podem ficar de fora.
practice-chomsky-form = Dê uma gramática na forma normal de Chomsky para a linguagem desta.
practice-cyk = Preencha a tabela CYK desta gramática para { $word }.
practice-grammar = Escreva uma gramática livre de contexto para { $language }.
practice-pda = Construa um AP, com qualquer modo de aceitação, para { $language }.
advice-again = Tentar de novo: { $title }
advice-like = Como um cuja solução você viu: { $title }
advice-next = A seguir: { $title }
advice-weakest = Ponto mais fraco: { $title }
exam-bad-chapters = Capítulos são números até { $last }, ou intervalos, como em 1-5, 7.
exam-unanswered = Sem resposta.
exam-related-problem = Problema novo de um tópico próximo: { $title }
exam-partial-sheet = Está errada, e tem nota parcial: até 90%, conforme a parte dela que está certa. Um professor pode dar menos.
exam-partial-machine = Está errada, e tem nota parcial: até 90%, conforme quantas palavras ela acerta, e mais se uma só mudança a conserta. Um professor pode dar menos.
condition-length-parity = tem comprimento { $rest ->
        [0] par
       *[other] ímpar
    }
condition-count-parity = tem um número { $rest ->
        [0] par
       *[other] ímpar
    } de símbolos { $symbol }
