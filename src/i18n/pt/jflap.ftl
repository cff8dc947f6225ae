# Os arquivos do JFLAP.

jflap-bad-xml = Isto não é XML bem formado ({ $detail }). Salve o arquivo de novo no JFLAP.
jflap-cut-short = O arquivo termina antes do fim do XML. Copie-o de novo, ou salve-o de novo no JFLAP.
jflap-too-deep = O XML tem mais de { $limit } níveis de aninhamento, o que nenhum arquivo do JFLAP tem. Confira se este é o arquivo certo.
jflap-too-many-elements = O XML passa do limite de { $limit } elementos. Divida a máquina.
jflap-too-large = Por extenso, este arquivo do JFLAP passa do limite de cerca de 700.000 transições. Divida a máquina, ou reduza os intervalos e as variáveis.
jflap-no-type = Este XML não tem o elemento `<type>`, então não é um autômato, uma gramática nem uma expressão do JFLAP. Confira se este é o arquivo certo.
jflap-unknown-type = O fita não lê arquivos do JFLAP do tipo `{ $found }`. Ele lê autômatos, gramáticas e expressões do JFLAP 7, e autômatos finitos, autômatos de pilha e gramáticas do JFLAP 8.
jflap-bad-id = `{ $found }` não é um id de estado, que é um número inteiro. Salve o arquivo de novo no JFLAP.
jflap-repeated-id = Dois estados têm o id { $id }. Dê outro a um deles.
jflap-unknown-state = Nenhum estado tem o id { $id }. Remova este elemento, ou acrescente o estado.
jflap-no-initial = Não há estado inicial. No JFLAP, clique com o botão direito em um estado e marque Initial; na notação, acrescente uma linha `inicial:`.
jflap-typed-lambda = Em `{ $label }`, o JFLAP trata o λ ou ε digitado como um símbolo comum. Para a palavra vazia, deixe o campo em branco.
jflap-list-label = O JFLAP lê `{ $label }` como uma única cadeia, caractere por caractere, e não como alternativas. Para alternativas, desenhe uma transição para cada símbolo.
jflap-space = `{ $label }` tem um espaço, que o JFLAP trata como símbolo. Remova-o se não foi de propósito.
jflap-bar = Em `{ $label }`, o JFLAP trata `|` como terminal. Para alternativas, escreva uma produção para cada uma.
jflap-short-range = O JFLAP trata `{ $label }` como um intervalo, mas faltam os extremos. Escreva-o como em `[a-z]`.
jflap-odd-range = O JFLAP trata `{ $label }` como o intervalo { $range } e ignora o resto. Dê uma transição a cada intervalo, como em `[a-z]`.
jflap-empty-read = A máquina é não determinística: uma transição de `{ $state }` não lê nada. Em uma máquina de Moore ou de Mealy, toda transição lê um símbolo.
jflap-two-reads = A máquina é não determinística: em `{ $state }`, as transições com `{ $first }` e com `{ $second }` podem se aplicar ao mesmo tempo. Remova uma delas.
jflap-strings-split = Algumas transições leem cadeias que se sobrepõem, e por isso foram divididas em símbolos. Uma palavra que termine no meio de uma delas é aceita aqui, embora o JFLAP a rejeite.
jflap-bad-start = O lado esquerdo da primeira produção é `{ $head }`, mas no JFLAP a variável inicial é uma única letra maiúscula. Ponha primeiro uma produção da variável inicial.
jflap-head-of-terminals = O lado esquerdo `{ $head }` não tem variável. Por isso a nova variável { $variable } substitui `{ $symbol }` em todas as produções, o que preserva a linguagem.
jflap-regex-bracket = O JFLAP não executa uma expressão com `[`. Escreva as alternativas com `+`.
jflap-regex-empty-word = O JFLAP não permite concatenar `!`, a palavra vazia. Remova-o, ou acrescente um `+`.
jflap-regex-literal = O JFLAP trata `{ $symbol }` como um símbolo comum. Nele, a união é `+` e a palavra vazia é `!`.
jflap-bad-tapes = Uma máquina do JFLAP tem de 1 a { $limit } fitas. Corrija `<tapes>`.
jflap-long-read = Uma máquina de Turing não pode ler `{ $label }`. Use um símbolo ou `~` ou, com uma só fita, `!a` ou `a,b{ "}" }w`.
jflap-long-write = Uma máquina de Turing não pode escrever `{ $label }` em uma célula. Use um só símbolo.
jflap-bad-move = `{ $found }` não é um movimento do cabeçote. Use L, R ou S.
jflap-long-negation = Em `{ $label }`, o JFLAP exclui apenas `{ $symbol }`. Dê uma transição a cada um dos outros símbolos.
jflap-variable-list = `{ $label }` só se aplica aos símbolos listados, embora o JFLAP deixe passar qualquer um.
jflap-variable-leaves = A variável `{ $variable }` recebe valor dentro de um bloco e é escrita fora dele, o que o fita não acompanha. Atribua-a fora do bloco.

jff-no-such-kind = O JFLAP não tem este tipo de máquina. Experimente antes `fita convert ARQUIVO --to tm`.
jff-bad-symbol = O JFLAP não aceita `{ $symbol }` como símbolo de entrada aqui: cada símbolo é um só caractere, e alguns são reservados, como as maiúsculas em uma gramática. Renomeie-o.
jff-too-many-symbols = O JFLAP precisa de uma letra para cada variável ou símbolo, e não há letras suficientes. Simplifique antes.
jff-bad-tape = O JFLAP só tem fitas infinitas nos dois sentidos, e no máximo { $limit }. Reescreva a máquina para elas.
jff-needs-alphabet = Para escrever o `qualquer` desta máquina no JFLAP, o fita precisa listar os símbolos. Acrescente uma linha `alfabeto:`.
jff-empty-language = O JFLAP não tem expressão para a linguagem vazia. Experimente antes `fita convert ARQUIVO --to nfa`.
jff-renamed = Renomeados para o JFLAP: { $list }
jff-by-empty-stack = Aceitação por pilha vazia.
jff-by-final-state = Aceitação por estado final.

usage-of-import = Mostra como um texto foi entendido: uma definição de livro, LaTeX ou o arquivo de outro simulador
usage-of-import-file = Qualquer texto que o fita leia; - é a entrada padrão
