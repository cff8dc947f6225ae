# Os arquivos de outros simuladores, e os formatos que são apenas nomeados.

foreign-too-large = Por extenso, este arquivo passa do limite de cerca de 500.000 transições. Divida a máquina, ou restrinja os curingas e os intervalos.
foreign-too-deep = Isto está aninhado em mais de { $limit } níveis, o que não ocorre em arquivo de máquina. Confira se este é o arquivo certo.
foreign-second-machine = A máquina terminou, e aqui começa outra coisa. Deixe uma só máquina no arquivo, sem nada depois dela.
foreign-rule-replaced = A linha { $line } tem uma regra para o mesmo estado e símbolo, e só vale essa, a última. Remova uma das duas, ou escreva a máquina não determinística na notação.
foreign-not-one-character = Neste formato um símbolo é um caractere, e `{ $found }` não é. Escreva um só caractere.
foreign-key-missing = Este formato precisa de uma linha `{ $key }` com o seu valor. Acrescente-a.
foreign-sample-tape = A fita de exemplo `{ $tape }` não pode ser uma palavra no fita, em que a palavra não tem brancos e o cabeçote começa no primeiro símbolo. Ponha um separador como `#` no lugar dos brancos, aqui e nas regras.

morphett-taken = Lido como máquina de Turing do simulador de Morphett. Ela começa em `{ $start }`, o branco é `_` e os estados finais são { $accepting }.
morphett-bad-line = Uma regra do simulador de Morphett tem cinco campos: estado, símbolo lido, símbolo escrito, direção e próximo estado, como em `0 a b r 1`. Um comentário começa com `;`.
morphett-bad-direction = `{ $found }` não é uma direção no simulador de Morphett. Escreva `l`, `r`, ou `*` para ficar parado.
morphett-start-guessed = O simulador de Morphett começa em `0`, que aqui não tem regra; por isso `{ $state }` foi entendido como estado inicial. Para outro, acrescente a linha `; $INITIAL_STATE: nome`.
morphett-dialect = Esta declaração não é do simulador de Morphett, e vale só como comentário. Confira se o estado inicial, o branco e os estados finais foram entendidos como você queria.
morphett-halt-accepts = Esta regra parece rejeitar, mas `{ $state }` conta como aceitação. Para rejeitar, vá para `halt-reject`.

beaver-taken = Lido como castor atarefado (busy beaver): uma máquina de Turing que começa em `A`, tem o branco `0` e aceita por parada. Execute-a com a palavra vazia. Parar em `---` não conta como passo.
beaver-too-large = A linha de um castor atarefado tem no máximo { $states } estados e { $symbols } símbolos. Escreva uma máquina maior na notação.
beaver-bad-row = O trecho do estado { $state } deveria ter { $length } caracteres, três para cada símbolo, como em `1RB1LB_1LA1RZ`.
beaver-bad-cell = `{ $found }` não é uma transição de castor atarefado. Escreva um dígito de 0 a { $last }, `L` ou `R`, e uma letra maiúscula; ou `---` para nenhuma transição.

tms-taken = Lido como máquina de Turing do turingmachinesimulator.com, com { $tapes ->
        [one] uma fita
       *[other] { $tapes } fitas
    } e o branco `_`.
tms-bad-first-line = Uma regra do turingmachinesimulator.com começa por uma linha com o estado e um símbolo para cada fita (aqui { $tapes }), como em `q0,1`. Confira se a regra acima tem as suas duas linhas.
tms-bad-second-line = Uma regra do turingmachinesimulator.com termina por uma linha com o próximo estado, um símbolo para cada fita (aqui { $tapes }) e um movimento para cada uma, como em `q1,0,>`.
tms-bad-direction = `{ $found }` não é um movimento no turingmachinesimulator.com. Escreva `<`, `>`, ou `-` para ficar parado.

yaml-bad = Isto parece um arquivo do turingmachine.io, mas não é YAML bem formado ({ $detail }). Confira a indentação, e ponha sinais como `#` entre aspas.
io-taken = Lido como máquina de Turing do turingmachine.io. O branco é escrito `{ $blank }`, e os estados finais, marcados só por um nome como `accept`, são { $accepting }.
io-bad-table = Sob `table:`, o turingmachine.io espera cada estado numa linha terminada em `:`, com os seus símbolos indentados abaixo.
io-bad-instruction = No turingmachine.io uma instrução é `L`, `R`, um sinônimo, ou uma direção, com ou sem escrita, como em `{"{"}write: x, R: proximo{"}"}`.
io-no-such-state = A tabela não tem o estado `{ $state }`. Acrescente-o; um estado de parada é uma linha só com o nome e `:`.
io-state-twice = A tabela tem o estado `{ $state }` duas vezes. Junte os dois.
io-never-read = `{ $found }` não é um só caractere, então esta regra nunca se aplica a ele. Para vários símbolos, escreva `[a,b]`.

automatarium-finite-taken = Lido como autômato finito do Automatarium. Uma leitura vazia é ε, e cada caractere de uma leitura é uma alternativa.
automatarium-pda-taken = Lido como autômato de pilha do Automatarium. A pilha começa vazia, e ele aceita em estado final com a pilha vazia.
automatarium-tm-taken = Lido como máquina de Turing do Automatarium. Uma leitura ou escrita vazia é o branco, escrito `{ $blank }`.
automatarium-bad-json = Isto parece um projeto do Automatarium, mas está danificado ({ $detail }). Exporte-o de novo no Automatarium.
automatarium-bad-type = O fita não lê projetos do Automatarium do tipo `{ $found }`. Ele lê FSA, PDA e TM.
automatarium-bad-direction = `{ $found }` não é uma direção no Automatarium. Escreva `L`, `R` ou `S`.
automatarium-no-initial = Não há estado inicial. No Automatarium, clique num estado com o botão direito e torne-o inicial; na notação, acrescente uma linha `inicial:`.
automatarium-exclusion = No Automatarium `!` admite qualquer outro caractere. Aqui ele admite só os outros que o arquivo cita, e que formam o alfabeto. Para mais, cite-os numa transição.
automatarium-long-symbol = `{ $found }` foi entendido como um só símbolo de pilha. Para empilhar vários, dê uma transição a cada um.

dot-taken = Lido como desenho do Graphviz do tipo `{ $kind }`, em que os círculos duplos são os estados finais.
dot-unclosed = Este texto do Graphviz nunca é fechado. Acrescente o `"` ou o `>` que o fecha.
dot-cut-short = O arquivo termina antes do seu grafo do Graphviz. Acrescente o `{"}"}` final, ou copie-o de novo.
dot-unexpected = Isto não cabe aqui no DOT do Graphviz. Uma aresta se escreve `p -> q [label="a"]`, com aspas em todo nome ou rótulo que tenha sinais.
dot-undirected = Este grafo do Graphviz não é dirigido, então não é um autômato. Escreva `digraph`, e `->` nas arestas.
dot-not-automaton = Este grafo do Graphviz não tem arestas com rótulo, então não é um autômato. Escreva cada transição como `p -> q [label="a"]`.
dot-no-label = Esta aresta não tem rótulo, então não se sabe o que ela lê. Acrescente `[label="a"]`, ou `[label="ε"]` para uma transição ε; na seta inicial, dê `[shape=point]` à sua origem.
dot-bad-label = `{ $found }` não tem a forma dos outros rótulos. Escreva-o como em `{ $example }`, uma transição por linha.
dot-one-symbol = `{ $found }` foi entendido como um só símbolo. Para alternativas, escreva `a,b`; para uma sequência, desenhe um estado entre os símbolos.
dot-start-guessed = Nenhuma seta marca o estado inicial, então foi escolhido `{ $state }`. Para marcá-lo, acrescente `start [shape=point]; start -> ESTADO`.
dot-starts-joined = Vários estados têm seta inicial, então o novo estado inicial `{ $state }` tem uma transição ε para cada um. Se era para ser um só, remova as outras setas.
dot-several-starts = Vários estados têm seta inicial, e este tipo de máquina tem um só estado inicial. Remova as outras setas.
dot-pda-guessed = Um desenho não diz como um autômato de pilha começa e aceita. Foi suposto que a pilha começa como `{ $bottom }`, com `aceita-por: { $acceptance }`. Para escolher, acrescente linhas como `// fita: bottom: Z` e `// fita: accept-by: both`.

unread-drawing = Isto é um desenho em { $format }, que o fita não lê. Digite a máquina como `inicial: q0`, `finais: q1` e uma linha `q0, a -> q1` para cada transição, ou forneça um arquivo do JFLAP ou do Graphviz.
unread-program = Isto é um programa em { $format }, que o fita não lê nem executa. Digite a máquina como `inicial: q0`, `finais: q1` e uma linha `q0, a -> q1` para cada transição, ou faça o programa imprimir essas linhas.
unread-document = Isto é um documento em { $format }, que o fita não lê. Copie dele a máquina, a gramática ou a expressão como texto simples.
unread-json = Isto é JSON, mas não é um projeto do Automatarium, o único JSON que o fita lê. Digite a máquina como `inicial: q0`, `finais: q1` e uma linha `q0, a -> q1` para cada transição, ou forneça um arquivo do JFLAP ou do Graphviz.
file-is-document = é um documento { $format }, e não um arquivo de texto. Copie dele a máquina, a gramática ou a expressão como texto simples.
file-is-picture = é uma imagem { $format }, e não um arquivo de texto. Digite o que ela mostra, ou forneça o arquivo do JFLAP ou do Graphviz de que ela veio.
file-is-archive = é um arquivo compactado ({ $format }), e não um arquivo de texto. Descompacte-o, e forneça um arquivo de dentro dele.
