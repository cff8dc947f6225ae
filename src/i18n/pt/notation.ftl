# O que os leitores dizem de um texto: primeiro a causa, depois a saída.

## Arquivos

io-not-found = não existe. Confira o nome e a pasta.
io-denied = o fita não tem permissão para isso. Confira as permissões.
io-is-folder = é uma pasta. Indique um arquivo dentro dela.
io-not-folder = parte do caminho é um arquivo, e não uma pasta.
io-full = não há mais espaço. Libere espaço em disco.
io-other = o sistema informa: { $cause }
file-too-large = passa do limite de { $megabytes } MB.
file-not-text = não é um arquivo de texto. Salve-o como texto simples, em UTF-8.

ron-newer = Este arquivo está no formato { $format }, e este fita lê até o formato { $newest }. Atualize o fita para abri-lo.
ron-unknown-name = `{ $found }` não é reconhecido aqui. Use um destes: { $expected }.
ron-missing-field = Falta o campo `{ $field }`. Acrescente-o.
ron-repeated-field = O campo `{ $field }` aparece duas vezes. Remova uma delas.
ron-comma = Falta aqui uma vírgula ou o fechamento de um parêntese.
ron-unfinished = O arquivo termina antes da hora. Confira se todas as aspas e parênteses estão fechados.
ron-other = Não é o RON esperado neste ponto ({ $detail }).

## Palavras

word-too-long = Esta palavra passa do limite de { $limit } símbolos. Use uma mais curta.
power-needs-number = Depois de `^` vem um número, como em `a^3` ou `0^{"{"}21{"}"}`.
power-of-nothing = Esta potência não tem o que repetir. Ponha um símbolo antes dela, como em `a^3`.
power-two-readings = `^{ $digits }` tem duas leituras, pois aqui os dígitos são símbolos. Escreva `{ $apart }` ou `{ $whole }`.
family-bad-block = `{ $block }` não é parte de uma família de palavras. Use símbolos do alfabeto, como em `a^n`, `ab^{"{"}2n+1{"}"}`, `<w>` ou `<w>^R`.

## Tipos e declarações

kind-empty = Ainda não há nada aqui. Comece com uma linha que diga o tipo: { $kinds }.
kind-missing = O fita não conseguiu saber o que é isto. Deixe só a definição, e acrescente acima dela uma linha com o tipo: { $kinds }.
kind-slip = `{ $found }` não é um tipo. Você quis dizer `{ $meant }`?
key-slip = `{ $found }:` não é uma declaração. Você quis dizer `{ $meant }:`?
key-unknown = O tipo `{ $kind }` não tem a declaração `{ $found }:`. Ele aceita: { $keys }
key-repeated = `{ $key }:` já está na linha { $line }. Deixe só uma.
key-bad-value = `{ $key }:` não admite esse valor aqui. Escreva um destes: { $options }.
key-needs-colon = Uma declaração leva dois-pontos. Escreva `{ $key }:`.
quote-not-closed = Estas aspas não foram fechadas. Feche-as, ou escreva "'" para usar a aspa como símbolo.
bracket-not-closed = Este `{ $bracket }` não foi fechado. Acrescente o sinal que o fecha.
bracket-not-opened = Este `)` não fecha nada. Remova-o, ou ponha um `(` antes dele.

## Símbolos e estados

symbol-too-long = `{ $found }` tem vários caracteres, e aqui cabe um só símbolo. Escreva `{ $either }` para alternativas, ou { $quoted } para um símbolo longo.
symbol-denied = O fita não deduz quais símbolos `{ $found }` representa. Liste os que a transição lê, como em `b|c`.
symbol-not-declared = `{ $symbol }` não está no alfabeto da linha { $line }. Acrescente-o lá, ou use outro símbolo.
symbol-not-in-exercise = `{ $symbol }` não está no alfabeto deste exercício, que é: { $alphabet }
symbol-look-alike = `{ $symbol }` foi lido como um símbolo comum. Para a palavra vazia escreva eps, e para o conjunto vazio {"{}"}. Para manter o símbolo, ponha-o entre aspas.
range-with-dash = Isto tem duas leituras. Escreva `{ $range }` para um intervalo, ou { $quoted } para um símbolo longo.
range-backwards = `{ $first }` vem depois de `{ $last }`, então este intervalo é vazio. Inverta-os.
range-too-wide = Este intervalo passa do limite de { $limit } símbolos. Use um menor.
choice-has-gap = Uma destas opções está vazia. Escreva ε para nada, ou ponha o sinal entre aspas: '|' ou ','.
epsilon-declared = ε é a palavra vazia, e não um símbolo. Tire-o desta lista.
too-many-moves = Por extenso, isto passa do limite de { $limit } transições ou produções. Use menos.
too-many-states = Isto passa do limite de { $limit } estados. Use uma máquina menor.
too-many-symbols = Por extenso, isto passa do limite de { $limit } símbolos. Use menos, ou intervalos menores.
too-many-characters = Isto passa do limite de { $limit } caracteres, sem contar espaços e comentários. Encurte o texto.
too-many-lines = Isto passa do limite de { $limit } linhas. Encurte o texto.
large-not-plain = Acima de { $megabytes } MB, o fita só lê um afd ou afn sem erros e com até { $limit } transições, cada uma em sua linha, como `q0, a -> q1`. Corrija este ponto ou diminua o arquivo.
line-too-long = Esta linha passa do limite de { $limit } caracteres. Divida-a.
state-bad-name = `{ $found }` não é o nome de um estado. Tire os espaços e a pontuação, ou ponha-o entre aspas.
state-not-declared = `{ $state }` não está entre os estados da linha { $line }. Acrescente-o lá, ou corrija o nome.
state-accepts-and-rejects = `{ $state }` é de aceitação e de rejeição ao mesmo tempo. Deixe-o em uma lista só.
state-stranger = Nenhuma transição entra em `{ $state }` nem sai dele. Confira o nome, ou acrescente as transições.
state-list-in-words = Nenhuma transição tem um estado `{ $word }`, e o fita não deduz uma lista de estados a partir de palavras ou sinais. Escreva cada estado que faz parte dela, como em `p q`.
state-stranger-slip = Nenhuma transição entra em `{ $state }` nem sai dele. Você quis dizer `{ $meant }`?
start-missing = Falta o estado inicial. Acrescente `inicial: { $state }`, ou ponha `->` antes da linha dele na tabela.
start-several = `{ $first }` e `{ $second }` não podem ser ambos iniciais. Deixe um, ou crie um novo estado inicial com transições ε para os dois.
no-accepting-state = Não há estado final, então nenhuma palavra é aceita. Liste-os depois de `finais:`, ou ponha `*` antes das linhas deles.
accept-twice = Isto se soma à linha { $line }, então `{ $states }` continua final. Para substituir aquela linha, apague-a.

## Transições e tabelas

move-form-finite = `estado, símbolo -> próximo estado`
move-form-pushdown = `estado, lê, desempilha -> próximo estado, empilha`
move-form-turing = `estado, lê -> próximo estado, escreve, L ou R`
move-form-mealy = `estado, símbolo -> próximo estado, saída`
move-form-two-way = `estado, símbolo -> próximo estado, L ou R`
move-needs-arrow = Falta a seta nesta transição. Escreva { $form }.
move-bad-left = O que vem antes da seta não está na forma esperada. Escreva { $form }.
move-no-result = Não há nada depois da seta. Escreva { $form }.
move-bad-result = Este resultado não está na forma esperada. Uma transição é { $form }.
move-several-reads = Uma transição lê um símbolo. Para alternativas, use a barra: `q0, 0|1 -> q1`.
edge-bad-label = O rótulo deste arco não está na forma esperada. Escreva como em `{ $example }`.
table-bad-heading = A primeira linha de uma tabela lista o que cada coluna lê, como em `{ $form }`.
table-bad-row = A linha { $line } começa uma tabela, e esta não é uma linha dela. Escreva um estado e as suas células, ou use só transições.
table-row-length =
    Esta linha tem { $cells ->
        [1] 1 célula
       *[other] { $cells } células
    }, e a tabela tem { $columns ->
        [1] 1 coluna
       *[other] { $columns } colunas
    }. Escreva `-` onde não há transição.
dfa-epsilon-move = `{ $state }` tem uma transição ε, e um AFD não tem nenhuma. Leia um símbolo, ou declare um `afn`.
dfa-two-moves = `{ $state }` tem duas transições com `{ $symbol }`, nas linhas { $first } e { $second }. Um AFD tem uma só: remova a outra, ou declare um `afn`.
dfa-two-targets = `{ $state }` vai para vários estados com `{ $symbol }`. Um AFD vai para um só: escolha-o, ou declare um `afn`.
move-must-read = Este tipo de máquina não tem transições ε. Leia um símbolo.
move-not-unique = `{ $state }` já tem uma transição com `{ $symbol }`, na linha { $line }. Este tipo de máquina tem uma só: remova a outra.
moore-bad-output = `{ $found }` não dá a um estado desta máquina a sua única saída. Escreva itens como `q0=a`.
moore-output-missing = `{ $state }` não tem saída. Dê uma a cada estado, como em `saída: { $state }=a`.

pda-any-misplaced = `qualquer` tem de aparecer sozinho no que se desempilha; no que se empilha, ele representa então o símbolo desempilhado.
pda-sign-in-push = Este `{ $sign }` seria empilhado. Ponha cada transição em uma linha, ou escreva '{ $sign }' para o símbolo.
pda-push-in-words = `{ $word }` seria empilhado letra por letra. Escreva o que fica no lugar do símbolo desempilhado X: ε para tirá-lo, `X` para mantê-lo, ou `AX` para empilhar A sobre ele.
pda-operator-in-push = `{ $sign }` seria empilhado como um símbolo. Escreva os símbolos um após o outro, como em `AAZ`. Se é um símbolo, liste-o depois de `pilha:`.
pda-accept-ignored = Os estados finais não contam com `aceita-por: pilha-vazia`. Remova-os, ou use `estado-final` ou `ambos`.
pda-starts-empty = A pilha começa vazia, então ε é aceita de imediato. Acrescente `fundo: Z0` se não é isso que você quer.
pda-impossible-pop = `{ $symbol }` nunca pode estar na pilha, então esta transição nunca é usada. Se a pilha começa com ele, acrescente `fundo: { $symbol }`.

tm-epsilon = Uma máquina de Turing lê e escreve um símbolo a cada movimento, nunca ε. Para uma célula vazia, use o branco.
tm-bad-direction = `{ $found }` não é uma direção. Escreva L (ou E) para a esquerda, R (ou D) para a direita, ou S para ficar parado.
tm-blank-missing = `branco:` pede um símbolo, como em `branco: B`.
tm-blank-in-input = O branco `{ $blank }` não pode ser símbolo de entrada. Escolha outro com `branco:`.
tm-blank-inferred = `{ $blank }` foi entendido como o branco. Acrescente `branco: { $blank }` para confirmar, ou `branco: _` se não for.
tm-accepts-nothing = Não há estado final. Isso basta para calcular uma função; para aceitar palavras, liste um estado depois de `finais:`.
tm-stray-symbol = Nenhuma transição escreve `{ $symbol }`, e ele não é o branco, que é `{ $blank }`. Se a sua célula vazia é `{ $symbol }`, declare `branco: { $symbol }`; senão, escreva `{ $blank }` para a célula vazia.
tm-starts-before-input = O cabeçote começa no primeiro símbolo da entrada, e o estado inicial só passa por cima de um branco. Se o seu livro começa no branco antes da entrada, faça de `{ $next }` o estado inicial.
tm-move-after-halt = A máquina para ao entrar em `{ $state }`, então esta transição nunca é usada. Use outro estado para continuar.

## Gramáticas

grammar-empty = Esta gramática não tem produções. Acrescente uma, como `S -> aSb | ε`.
grammar-one-start = Uma gramática tem uma só variável inicial. Deixe uma.
rule-needs-arrow = Uma produção tem uma variável, uma seta e os corpos, como em `S -> aSb | ε`.
rule-two-arrows = Esta linha tem uma segunda seta. Ponha cada produção em uma linha, ou escreva '->' para um terminal.
rule-empty-body = Um destes corpos está vazio. Escreva ε para a palavra vazia, ou remova o `|` que sobra.
rule-first-head = O lado esquerdo da primeira produção deve ser uma variável, e `{ $head }` tem espaços ou aspas. Ponha um nome assim entre <>.
rule-head-no-variable = `{ $head }` não é uma variável. Escreva `<{ $head }>`, ou liste-a depois de `variáveis:`.
rule-stray-prime = Logo depois de um nome este sinal é um apóstrofo, como em A', e aqui virou um terminal. Para abrir aspas, ponha um espaço antes.
rule-empty-set = `{"{}"}` foi lido como ∅, que não gera palavra alguma. Para os dois terminais, escreva '{"{"}' '{"}"}'.
rule-dots = Estes pontos foram lidos como terminais. Se a ideia é um intervalo, escreva cada corpo.
rule-epsilon-among-signs = Isto foi lido como um corpo só, com a pontuação como terminais. Só `|` separa corpos, e nenhum sinal os termina.
rule-power = Uma gramática não tem potências, então isto foi lido como terminais. Escreva os símbolos por extenso.
rule-longest-name = `{ $name }` foi lido como uma variável só. Para uma variável seguida de um terminal, escreva `{ $apart }`.
variable-bad-name = `{ $name }` não pode ser o nome de uma variável, pois uma produção o leria como outra coisa. Troque o nome.
variable-has-no-rule = `{ $variable }` não tem produção, então não gera nada. Acrescente uma, ou use aspas se for um terminal.

## Expressões regulares

regex-empty = Ainda não há expressão. Escreva uma em uma linha própria, como `{ $example }`.
regex-second-line = A expressão já tinha terminado em uma linha anterior. Junte as linhas, ou comece esta com `|` para uma união.
regex-plus-is-union = Aqui `+` é união, e pede uma expressão de cada lado. Para "uma ou mais vezes", escreva `^+`.
regex-needs-operands = `{ $sign }` pede uma expressão de cada lado. Acrescente-a, ou escreva '{ $sign }' para o símbolo.
regex-nothing-to-repeat = Não há nada antes de `{ $operator }` para repetir. Acrescente, ou ponha o sinal entre aspas.
regex-empty-group = Não há nada entre estes parênteses. Escreva ε para a palavra vazia.
regex-too-many-repeats = Esta contagem passa do limite de { $limit }. Use uma menor.
regex-dot-concatenates = `.` foi lido como concatenação. Para o símbolo, escreva '.' ou liste-o depois de `alfabeto:`.
regex-sigma-needs-alphabet = `Σ` precisa conhecer o alfabeto. Acrescente uma linha como `alfabeto: 0 1`.
regex-unix-sign = `{ $sign }` é um símbolo comum na notação do livro. Para o operador do Unix, use `er unix` na primeira linha.
regex-not-an-operator = `{ $sign }` foi lido como um símbolo comum. Escreva só a expressão, com `+` para a união, como em `a + ab`.
regex-anchor-ignored = Esta âncora é desnecessária, pois a expressão sempre casa com a palavra inteira.
regex-comment-begins = Este `//` começa um comentário. Para duas barras, escreva '/' '/'.
regex-space-ignored = Aqui os espaços são ignorados, ao contrário do grep. Para um espaço, escreva ' '.
regex-not-lazy = Este `?` torna opcional a repetição anterior. Não é o `?` preguiçoso do Perl; remova-o se era essa a ideia.
regex-no-anchors = `{ $sign }` foi lido como símbolo. A expressão sempre casa com a palavra inteira, então dispensa âncoras.
regex-bad-escape = `{ $found }` não significa nada. A barra invertida vem antes de um sinal, ou forma \d, \w, \s, \D, \W, \S ou \t.
regex-bad-count = Uma contagem é `{"{3}"}`, `{"{2,}"}` ou `{"{2,5}"}`, com o menor número primeiro. Para a própria chave, escreva `\{"{"}`.
regex-bad-range = Um intervalo em uma classe pede um caractere em cada ponta, como em `[a-z]`.
regex-class-slip = Não existe a classe `[:{ $found }:]`. Você quis dizer `[:{ $meant }:]`?
regex-class-unknown = Não existe a classe `[:{ $found }:]`. As classes são { $names }.
regex-class-needs-brackets = Uma classe com nome fica dentro de outros colchetes. Escreva `[[:{ $name }:]]`, ou `[^[:{ $name }:]]` para todos os outros símbolos.
regex-class-not-closed = O nome de uma classe termina em `:]`, como em `[[:digit:]]`. Para o próprio colchete, escreva `\[`.
regex-class-nested = Não há classe dentro de classe: esta termina no primeiro `]`, e o seguinte é lido como símbolo. Escreva os membros juntos, como em `[a-z0-9]`, ou um nome, como em `[[:digit:]]`.
regex-class-empty = Nenhum símbolo do alfabeto está nesta classe, então ela não aceita nada. Liste os símbolos dela depois de `alfabeto:`.
regex-collating-element = `[. .]` e `[= =]` contêm um só caractere, e `{ $found }` tem mais. Escreva o próprio caractere.
regex-word-anchor = `\{ $sign }` foi lido como o símbolo { $sign }, e não como a borda de palavra do grep. Remova-o ou, para o símbolo, remova a barra invertida.
rule-head-of-two = `{ $head }` é lido como dois símbolos, então esta gramática não é livre de contexto. Se é uma única variável, liste-a depois de `variáveis:`.
pda-other-mode = Como está, esta máquina não aceita palavra alguma que tenha símbolos. Aceitaria com `aceita-por: { $mode }`. Era essa a intenção?

# Variants of the Turing machine
key-bad-count = `{ $key }:` pede um número de 1 a { $limit }.
move-form-tapes = `estado, { $count } leituras -> próximo estado, { $count } escritas, { $count } direções`
move-form-stacks = `estado, lê, { $count } topos -> próximo estado, { $count } cadeias empilhadas`
move-form-counters = `estado, lê, { $count } testes -> próximo estado, { $count } alterações`
grid-bad-direction = `{ $found }` não é uma direção na grade. Escreva L, R, U, D ou S: aqui D é para baixo, então E e D não podem ser esquerda e direita.
lba-marker-taken = `<` e `>` marcam as pontas da entrada, então não podem ser símbolos de entrada nem o branco.
lba-crosses-marker = Um ALL não pode ultrapassar nem alterar um marcador de extremidade, então esta transição nunca ocorre ali.
counter-bad-test = `{ $found }` não é um teste de contador. Escreva =0, >0 ou qualquer.
counter-bad-change = `{ $found }` não é uma alteração de contador. Escreva +1, -1, 0, ou outro valor até { $limit }.
counter-blocked = Um contador em zero não pode diminuir, então esta transição nunca ocorre.
end-missing = `fim:` pede um símbolo, como em `fim: $`.
end-in-input = O marcador de fim `{ $end }` não pode ser um símbolo de entrada. Escolha outro.
end-never-read = Uma palavra só é aceita depois de lido o `{ $end }` que a segue, e nenhuma transição o lê.
post-bad-pair = Escreva um par por linha, como em `ab / a`.
call-form = Escreva cada chamada como um estado, `=` e o nome de uma sub-rotina, como em `chama: q3=Copia`.
call-unknown = Não existe a sub-rotina `{ $name }`. Escreva-a entre as linhas `sub { $name }` e `fim`.
sub-bad-key = Uma sub-rotina só declara `inicial:`, `retorna:`, `estados:` e `chama:`. Ponha esta linha fora dela, ou feche-a com `fim`.
sub-repeated = Já existe uma sub-rotina `{ $name }`. Dê outro nome a esta.
sub-recursive = `{ $name }` chama a si mesma, diretamente ou por meio de outras. Um controle finito não consegue lembrar para onde voltar, então use um laço.
sub-never-called = Nada chama `{ $name }`. Acrescente à máquina principal uma linha como `chama: q3={ $name }`.
sub-too-many = Por extenso, estas chamadas passam do limite de cerca de 200.000 transições. Use menos níveis de chamadas.
