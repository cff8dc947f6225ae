# Questões como as listas as fazem: itens, texto livre, exemplos, decisões, árvores, definições e etapas.

## Itens e texto livre
form-parts = Comece a resposta de cada item com uma linha com a sua letra: (a), (b), e assim por diante.
parts-no-heading = Esta linha não pertence a nenhum item. Comece a resposta de cada item com uma linha com a sua letra: (a), (b), e assim por diante.
parts-each-alone = Cada item também é um exercício, como { $id }, e `fita show` dá a forma da sua resposta.
parts-result = ({ $letter }) { $sign } { $first }
paper-part = { $question } (pontos: { $points })
pack-in-part = Item ({ $letter }): { $cause }
pack-parts-count = Um exercício tem de 2 a { $most } itens, e um item não tem itens.
pack-parts-points = Os pontos dos itens não somam os do exercício. Omita o `points` dele, que passa a ser a soma.
pack-parts-field = Um exercício com itens não tem `{ $field }` próprio. Ponha-o em um item.
form-prose = Responda com as suas palavras. O fita guarda o texto, e não o corrige.
prose-no-model = Não há solução para mostrar: quem corrige esta é o professor.
prose-to-mark = O fita não corrige texto livre: esta resposta fica para um professor corrigir. Por conta própria, compare-a com a solução, se houver.
grade-title-to-mark = A corrigir
chapters-written = escrito, a corrigir
class-to-mark = a corrigir
class-prose-to-mark = A ser corrigida pelo professor.
class-prose = A resposta: { $text }
class-prose-in-file = A resposta está em { $names }.
marks-await-teacher = Estes alunos têm texto livre a corrigir, e por isso ficaram sem total: { $students }. Dê os pontos com --overrides.

## Exemplos
form-example-languages = Escreva cada linguagem depois do seu nome, como expressão ou conjunto: { $name } = a*b ou { $name } = {"{ε, ab}"}.
form-example-word = Escreva a sua palavra depois de `palavra:`. A palavra vazia é eps.
form-example-word-with = Escreva a palavra depois de `palavra:`, e a comprovação abaixo. { $form }
example-right = Correto: atende a todas as condições.
example-right-as-tested = Passou no que foi testado, o que não é uma prova.
example-your-language = a sua linguagem
example-given-language = a linguagem dada
example-stated-language = a linguagem do enunciado
example-foreign-symbol = O símbolo { $symbol } não está no alfabeto do exercício.
example-only-in = Veja { $word }: { $has } contém essa palavra, e { $lacks } não.
example-inside-tested = Até o comprimento { $length }, { $outer } contém toda palavra que { $inner } contém. Palavras maiores não foram testadas.
example-not-proper = A inclusão não é própria: { $inner } contém toda palavra que { $outer } contém.
example-equal = Deveriam ser diferentes, mas { $first } e { $second } têm as mesmas palavras.
example-equal-tested = Não se achou palavra que distinga { $first } e { $second }. Foram testadas todas até o comprimento { $length }.
example-must-have = Veja { $word }: { $name } deveria conter essa palavra, e não contém.
example-must-lack = Veja { $word }: { $name } não deveria conter essa palavra, e contém.
example-halts = A máquina para com { $word }.
example-loops = A máquina nunca para com { $word }.
example-still-running = Com { $word } a máquina ainda estava em execução no limite de passos, e o fita não conseguiu provar que ela nunca para. Tente um exemplo mais simples.
example-size-unknown = O fita não consegue decidir se { $name } é vazia, finita ou infinita. Tente um exemplo mais simples.
example-is-empty = Aqui { $name } não tem nenhuma palavra.
example-is-not-empty = Aqui { $name } deveria ser vazia, e não é.
example-is-finite = Aqui { $name } deveria ser infinita, e é finita.
example-is-infinite = Aqui { $name } tem infinitas palavras.
example-fewer-words = O número de palavras que { $name } tem deveria ser { $wanted }, e é menor.
example-more-words = O número de palavras que { $name } tem deveria ser { $wanted }, e é maior.
example-states = O número de estados deveria ser { $wanted }, e é { $count }.
example-accepting = O número de estados finais deveria ser { $wanted }, e é { $count }.
example-minimal = O número de estados do AFD mínimo para { $name }, contando o estado morto se houver, deveria ser { $wanted }, e é { $count }.
example-no-automaton = O fita não acha um autômato finito para { $name }. Tente um exemplo mais simples.
example-too-many-moves = O número de transições ou produções deveria ser no máximo { $most }, e é { $count }.
example-deterministic = A máquina deveria ser não determinística, e nunca tem escolha.
example-unambiguous = A gramática deveria ser ambígua, e está provado que não é.
example-cannot-form = O fita não consegue formar { $set } com as suas linguagens: { $cause }
example-too-short = { $word } é curta demais: o comprimento deve ser pelo menos { $least }.
example-too-long = { $word } é longa demais: o comprimento deve ser no máximo { $most }.
example-never-visits = A execução com { $word } nunca chega a { $state }.
example-few-trees = { $word } tem poucas árvores de derivação: precisa de pelo menos { $least }.
example-word-fits = A sua palavra atende às condições.
example-needs-evidence = Agora escreva a comprovação nas linhas abaixo da palavra.
example-untraceable = { $word } atende às condições, mas a execução é longa demais para escrever, ou tem vários ramos e nenhum aceita. Escolha outra palavra.

## Decisões
label-answer = resposta
decide-yes = sim
decide-no = não
decide-second = A segunda:
form-decide = Escreva sim ou não depois de `resposta:`. { $evidence }
form-decide-ambiguous = Se sim, dê duas árvores de uma mesma palavra, como { $sample }, ou duas derivações mais à esquerda com => entre as formas.
form-decide-equal = Se não, dê `palavra:` e uma palavra que só uma delas tem.
form-decide-equal-regular = Se não, dê `palavra:` e uma palavra que só uma delas tem. Se sim, dê o AFD mínimo comum às duas.
form-decide-subset = Se não, dê `palavra:` e uma palavra que a primeira tem e a segunda não.
form-decide-empty = Se não, dê `palavra:` e uma palavra da linguagem.
form-decide-has = Se sim, mostre. { $form }
decide-yes-or-no = A resposta começa com sim ou não, sozinho na linha.
decide-verdict-wrong = Esse não é o veredito certo.
decide-verdict-right = O seu veredito está certo.
decide-needs-evidence = Agora dê a comprovação nas linhas abaixo do veredito.
decide-other-way = { $word } está na segunda linguagem e não na primeira. É o contrário do que se precisa.
decide-needs-dfa = A comprovação deve ser um AFD.
decide-dfa-differs = O seu AFD e as duas linguagens diferem em { $word }.
decide-proved = O veredito está certo, e o fita o provou.
decide-tested = Não se achou palavra contra o seu veredito, e foram testadas todas até o comprimento { $length }. Isso não é uma prova.
decide-reason-unchecked = A sua justificativa não é conferida aqui: no papel, esse veredito pede um argumento.
decide-remark-unchecked = O que você escreveu depois da comprovação não foi conferido.

## Árvores
pane-preview = Sua árvore
preview-keys = as setas a movem
preview-empty = A árvore é desenhada aqui enquanto você a digita.
form-tree = { $count ->
        [1] Escreva a árvore
       *[other] Escreva { $count } árvores, uma após a outra,
    } com os filhos agrupados, como em { $sample }, ou com cada filho em uma linha, recuado. ε é eps.
tree-too-large = Uma resposta pode ter no máximo { $most } símbolos e delimitadores.
tree-no-parent = Este símbolo não é filho de nenhuma variável. Ponha-o entre os delimitadores do pai, ou recue-o abaixo do pai.
tree-mixed = Esta árvore começou com recuo, então não pode ter colchetes nem parênteses. Escreva cada árvore de um só jeito.
tree-bracket-of-nothing = Este delimitador não pertence a nenhum símbolo.
tree-stray-bracket = Este `{ $bracket }` não fecha nenhum delimitador do seu tipo.
tree-bracket-is-terminal = Nesta gramática `{ $bracket }` é um terminal, e por isso não agrupa filhos.
tree-unclosed = Ainda falta fechar com `{ $bracket }`.
tree-leaf-with-children = Linha { $line }: { $name } não é variável, e por isso não tem filhos.
tree-other-root = Linha { $line }: a raiz deve ser a variável inicial, { $start }.
tree-unfinished = Linha { $line }: a variável { $name } não tem filhos. Em uma produção vazia, o único filho é ε.
tree-epsilon-beside = Linha { $line }: abaixo de { $name }, ε só pode ser filho único.
tree-no-rule = Linha { $line }: a gramática não tem a produção { $rule }.
tree-other-word = Todo nó segue uma produção, mas as folhas formam { $leaves }, e não { $word }.
tree-same-twice = Duas das árvores são iguais.
tree-too-few = Certo até aqui. Árvores diferentes de uma mesma palavra: { $count } de { $wanted }.

## Definições e tabelas
form-define-tuple = Escreva M = { $tuple } com cada conjunto entre chaves, e depois δ, linha a linha: { $delta }. Pode digitar delta para δ, e eps para ε.
form-define-table = Escreva os cabeçalhos, como `{ $columns }`, e uma linha por estado, como `-> * p { $row }`. -> marca o inicial, * um final, e - a falta de transição.
form-define-outputs = { $form } Dê as saídas como `saída: p=x q=y`.
define-beyond-diagram = Além do diagrama: { $declarations }.
define-other-kind = A resposta deve ser { $kind }, como a máquina dada.
define-no-tuple = Falta a tupla.
define-not-a-row = A linha { $line } tem uma transição, mas não é linha de tabela.
define-wrong-part = Falta, ou difere da máquina dada: { $part }.
define-states = o conjunto de estados
define-start = o estado inicial
define-accepting = os estados finais
define-outputs = as saídas dos estados
define-alphabet = o alfabeto de entrada
define-symbols = o alfabeto Γ
define-bottom = o símbolo inicial da pilha
define-blank = o branco
define-wrong-move = Linha { $line }: a máquina não tem a transição { $found }.
define-missing-move = Falta uma transição que sai de { $state }.
define-extra-symbols = O alfabeto Γ da máquina dada não tem { $symbols }.
define-start-is-no-set = O estado inicial é um só estado, e não um conjunto: escreva-o sem chaves.
define-accepting-is-a-set = F é um conjunto, mesmo quando tem um só estado: escreva-o entre chaves.
define-value-is-no-set = Linha { $line }: esta máquina é determinística, então um valor de δ não é um conjunto. Escreva-o sem chaves.
define-value-is-a-set = Linha { $line }: neste tipo de máquina, cada valor de δ é um conjunto, mesmo com um só elemento. Escreva-o entre chaves.

## Etapas
form-stages = Abaixo de cada título, escreva a gramática inteira como fica depois daquela etapa, com a variável inicial primeiro. Variáveis novas podem ter qualquer nome.
label-new-start = nova inicial
label-no-epsilon-rules = sem produções vazias
label-no-unit-rules = sem produções unitárias
label-only-generating = só geradores
label-only-reachable = só alcançáveis
label-no-useless = sem símbolos inúteis
label-chomsky = forma de Chomsky
sheet-unknown-heading = `{ $found }` não é um dos títulos. Mantenha aqueles com que o exercício começa.
stage-no-grammar = O que está abaixo deste título não é uma gramática livre de contexto.
stage-first-bad = { $done ->
        [0] Em
        [1] A primeira etapa está certa. Em
       *[other] As { $done } primeiras etapas estão certas. Em
    } `{ $label }`:
stage-other-start = Linha { $line }: a variável inicial ainda deve ser { $start }. Escreva as produções dela primeiro.
stage-start-recurs = A variável inicial { $start } aparece em um corpo, e por isso é preciso uma nova.
stage-extra = Linha { $line }: esta etapa não dá { $rule }.
stage-extra-epsilon = Linha { $line }: { $rule } não sai de uma produção omitindo variáveis anuláveis.
stage-extra-unit = Linha { $line }: em { $rule }, o corpo não é de uma variável que o lado esquerdo alcance por produções unitárias.
stage-barren = Linha { $line }: { $rule } tem uma variável que não gera nenhuma palavra.
stage-unreached = Linha { $line }: a variável inicial não alcança { $rule }.
stage-useless = Linha { $line }: { $rule } não participa da derivação de nenhuma palavra. Tire primeiro o que não gera nada, e depois o que não é alcançável.
stage-dropped = { $rule } deveria ter ficado.
stage-missing-epsilon = Falta uma produção de { $head }. Cada corpo é escrito de todas as formas, omitindo algumas das suas variáveis anuláveis.
stage-missing-unit = Falta uma produção de { $head }. Ela recebe os outros corpos de toda variável que alcança por produções unitárias.
stage-new-variable = Linha { $line }: a variável nova { $head } deve ter uma só produção.
stage-extra-chomsky = Linha { $line }: { $rule } representa { $meaning }, que a etapa anterior não tem.
stage-missing-chomsky = Nenhuma produção representa { $rule }, da etapa anterior.
label-without-state = sem { $state }
label-expression = expressão
form-eliminate = Abaixo de cada título, escreva os arcos que mudam, como `p -> q: a+bc*`. O novo inicial é { $start } e o novo final é { $end }. Por último vem a expressão.
form-eliminate-any-order = { $form } Pode reordenar os títulos.
eliminate-no-edge = Esta linha não é um arco.
eliminate-no-such-edge = Linha { $line }: não há arco { $edge } nesta etapa.
eliminate-lacks = Linha { $line }: ao rótulo de { $edge } falta { $word }. Ele é o rótulo antigo + (entrada)(laço)*(saída).
eliminate-gains = Linha { $line }: o rótulo de { $edge } não deveria ter { $word }. Ele é o rótulo antigo + (entrada)(laço)*(saída).
eliminate-missing-edge = Sem { $state }, o arco { $edge } precisa de um novo rótulo.
eliminate-result-lacks = Todas as etapas estão certas, mas à expressão falta { $word }.
eliminate-result-gains = Todas as etapas estão certas, mas a expressão não deveria ter { $word }.
eliminate-by-language = Cada rótulo foi conferido pela linguagem, e não pela forma. No papel, mostre-o como o rótulo antigo + (entrada)(laço)*(saída) antes de simplificar.
