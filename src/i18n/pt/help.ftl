# A página de ajuda. A primeira linha de uma seção é o título. Os testes leem todos os exemplos.

help-title = Ajuda
help-typing =
    Como digitar
    A primeira linha diz o tipo. // começa um comentário. Digite eps para ε, -> para →, delta para δ e {"{}"} para ∅.
    O que está entre aspas vale como um só símbolo: ',' ou 'id'. Em uma palavra, a^3b^3 é aaabbb.
help-keys =
    Teclas
    Esc abre um menu com todas as ações, inclusive as que não têm tecla. Digite para buscar nele. No rodapé, ^ quer dizer Ctrl.
help-tape =
    No painel Fita
    Digite a palavra a executar. Os vereditos das palavras da lista acompanham o editor enquanto você digita.
help-trace =
    No painel Execução
    A próxima transição fica destacada no editor e na tabela.

help-dfa =
    AFD
    Uma transição por linha: estado, símbolo -> próximo estado. δ(q0, 0) = q1 é o mesmo, e 0|1 ou 0..9 vale por vários símbolos.
    Se falta a transição, a palavra é rejeitada. Também é possível digitar a tabela, com -> no estado inicial e * nos finais.
help-dfa-moves =
    afd
    inicial: q0
    finais: q1
    q0, 0 -> q0
    q0, 1 -> q1
    q1, 0|1 -> q1
help-dfa-table =
    afd
           0   1
    -> q0  q0  q1
    {"*"}  q1  q1  q1
help-nfa =
    AFN
    Como um AFD, mas um estado pode ter várias transições com um símbolo, em linhas separadas ou entre chaves, e transições com eps.
help-nfa-moves =
    afn
    inicial: q0
    finais: q2
    q0, 0 -> {"{q0, q1}"}
    q0, 1 -> q0
    q1, eps -> q2
help-moore =
    Máquina de Moore
    As transições são as de um AFD. Cada estado tem uma saída, escrita ao entrar nele, e a do estado inicial vem primeiro.
help-moore-moves =
    moore
    inicial: q0
    saída: q0=a q1=b
    q0, 0 -> q1
    q1, 0 -> q0
help-mealy =
    Máquina de Mealy
    Cada transição escreve uma saída: estado, símbolo -> próximo estado, saída.
help-mealy-moves =
    mealy
    inicial: q0
    q0, 0 -> q0, a
    q0, 1 -> q0, b
help-two-way =
    AFD bidirecional
    Cada transição diz também para que lado vai o cabeçote: L (ou E) ou R (ou D). Aceita ao sair pela direita em um estado final.
help-two-way-moves =
    2afd
    inicial: q0
    finais: q0
    q0, 0 -> q0, R
    q0, 1 -> q1, L
    q1, 0 -> q2, R
    q2, 1 -> q0, R
help-regex =
    Expressão regular
    + é união, e escrever lado a lado concatena. * tem a maior precedência, depois a concatenação, depois +.
    ^+ é uma ou mais vezes, e ^3 é potência. Os espaços não contam.
help-regex-example =
    er
    (eps + 1)(01)*0^+
help-unix-regex =
    Expressão regular do Unix
    | é união, + é uma ou mais vezes, e ? é opcional. Há também . [a-z] [^a] {"{2,5}"} e \ antes de um sinal.
    Ela deve casar com a palavra inteira.
help-unix-regex-example =
    er unix
    -?[0-9]+(\.[0-9]+)?
help-grammar =
    Gramática livre de contexto
    Uma letra maiúscula ou <um nome> é variável, e qualquer outro caractere é terminal. | separa os corpos.
    A variável da primeira produção é a inicial. Acrescente `terminais: id num` para terminais mais longos.
help-grammar-example =
    gramática
    S -> aSb | A
    A -> cA | eps
help-pda =
    Autômato de pilha
    Uma transição é estado, lê, desempilha -> próximo estado, empilha. Escreve-se o topo primeiro, e eps indica que nada é lido, desempilhado ou empilhado.
    A pilha começa com o que vem em `fundo:`, ou vazia. `aceita-por:` é estado-final, pilha-vazia ou ambos.
help-pda-moves =
    ap
    inicial: p
    finais: f
    fundo: Z0
    p, a, Z0 -> p, XZ0
    p, a, X -> p, XX
    p, b, X -> p, eps
    p, eps, Z0 -> f, Z0
help-tm = 
    Máquina de Turing
    Uma transição é estado, lê -> próximo estado, escreve, direção: L (ou E), R (ou D), ou S para ficar. Aceita ao entrar em um estado final,
    e rejeita quando não tem transição. A saída é o que fica na fita. `qualquer` lê qualquer outro símbolo, e `mesmo` o mantém.
    Um símbolo como [a,X] tem duas trilhas. `fita:` é infinita, semi-infinita ou grade (com U e D). Um estado que chama uma sub-rotina prossegue quando ela retorna ou fica sem transição.
help-tm-moves =
    mt
    branco: B
    inicial: q0
    finais: q1
    q0, 0 -> q0, 1, R
    q0, B -> q1, B, L
help-general-grammar = 
    Gramática do tipo 1 ou 0
    O lado esquerdo pode ter vários símbolos, com uma variável entre eles. Se nenhuma produção encurta, a gramática é do tipo 1 e toda palavra é decidida.
    Caso contrário ela é do tipo 0, e a busca por uma derivação pode terminar sem veredito.
help-general-grammar-example = 
    gramática
    S -> aSBc | abc
    cB -> Bc
    bB -> bb
help-tm-tapes = 
    mt
    fitas: 2
    inicial: q0
    finais: q1
    q0, a, _ -> q0, a, a, R, R
    q0, _, _ -> q1, _, _, S, L
help-tm-subroutine = 
    mt
    inicial: q0
    finais: q1
    chama: q0=AoFim
    q0, _ -> q1, 1, S
    sub AoFim
    inicial: s
    retorna: t
    s, _ -> t, _, S
    s, qualquer -> s, mesmo, R
    fim
help-lba = 
    Autômato linearmente limitado
    Uma máquina de Turing cuja entrada fica entre < e >, que ela não pode ultrapassar nem alterar. Começa logo depois de <.
help-lba-moves = 
    all
    inicial: q0
    finais: q1
    q0, a -> q0, b, R
    q0, > -> q1, >, L
help-stacks = 
    Várias pilhas
    Uma transição desempilha e empilha em cada pilha. `fim:` põe um marcador após a entrada, que também tem de ser lido.
help-stacks-moves = 
    ap
    pilhas: 2
    fim: $
    inicial: p
    finais: f
    p, a, eps, eps -> p, X, Y
    p, $, X, Y -> f, eps, eps
help-counter = 
    Máquina de contadores
    Uma transição testa cada contador com =0, >0 ou `qualquer`, e o altera em +1, -1 ou 0. Um contador em zero não pode diminuir.
help-counter-moves = 
    contador
    contadores: 2
    inicial: p
    finais: f
    p, a, qualquer, =0 -> p, +1, 0
    p, b, >0, qualquer -> f, -1, +1
help-pcp = 
    Problema de Post
    Um par por linha. Para dispor os dominós, digite os números deles como palavra, por exemplo 2 1 1 3. Pelo menu, o fita procura uma solução.
help-pcp-pairs = 
    pcp
    1 / 111
    10111 / 10
    10 / 0
