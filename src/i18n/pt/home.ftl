# The home screen, and a student's own problems.

own-heading = Meus problemas
own-title = { $task }: { $subject }
own-read-set = Entendido assim: { $words }. O alfabeto é { $alphabet }.
own-read-machine =
    Entendido como { $kind } sobre { $alphabet }, com { $states ->
        [1] 1 estado
       *[other] { $states } estados
    }.
own-read-other = Entendido como { $kind } sobre { $alphabet }.
own-no-word-found = (nenhuma palavra curta encontrada)

## What can be asked

own-task-build = Construir { $kind }
own-task-minimise = Construir o AFD mínimo
own-task-not-regular = Provar que não é regular (bombeamento)
own-task-not-context-free = Provar que não é livre de contexto
own-task-distinguish = Provar que não é regular (Nerode)
own-task-describe = Descrever em notação de conjuntos
own-task-words = Dar palavras dentro e fora
own-task-list = Listar as palavras curtas
own-task-trace = Escrever uma execução
own-task-closures = Calcular cada ECLOSE
own-task-subsets = Preencher a tabela de subconjuntos
own-task-pairs = Preencher a tabela de pares
own-task-paths = Preencher a tabela R(i,j,k)
own-task-leftmost = Derivar mais à esquerda
own-task-rightmost = Derivar mais à direita
own-task-derivation = Derivar em qualquer ordem
own-task-two-trees = Mostrar que é ambígua
own-task-symbols = Achar símbolos anuláveis e inúteis
own-task-cyk = Preencher a tabela CYK
own-task-match = Achar uma solução
own-parameter-word = Palavra
own-parameter-length = Comprimento máximo
own-parameter-stage = O k de R(i,j,k)
own-limit-deterministic = determinístico
own-limit-minimal = mínimo
own-limit-no-epsilon = sem transições ε
own-limit-final-state = aceita por estado final
own-limit-empty-stack = aceita por pilha vazia
own-limit-unambiguous = não ambígua
own-limit-non-contracting = tipo 1: nenhuma produção encurta
own-limit-always-halts = sempre para
own-limit-one-tape = uma só fita
own-limit-one-way = fita semi-infinita
own-limit-states = Máximo de estados

## Statements

own-build = Construa { $kind } sobre { $alphabet } para { $language }.
own-convert = Dê { $kind } equivalente à descrição dada.
own-same-outputs = Construa { $kind } que escreva o mesmo que a máquina dada.
own-words = Dê palavras que pertençam e que não pertençam à linguagem dada.
own-list = Liste as palavras da linguagem dada de comprimento no máximo { $length }.
own-trace = Execute a máquina dada com { $word } e escreva cada passo. Se algum ramo aceita, siga um que aceite.
own-trace-steps = Execute a máquina dada com { $word } e escreva um ramo da execução até o fim, ou por { $steps } passos.
own-paths = Preencha R(i,j,{ $k }) para o autômato dado. Os estados são numerados na ordem das linhas.
own-derivation = Dê uma derivação de { $word } nesta gramática.
own-two-trees = Mostre que esta gramática é ambígua: dê duas derivações mais à esquerda de uma mesma palavra.
own-match = Encontre uma solução para esta instância do problema de Post.
own-prove = Prove que { $claim }.
own-claim-not-context-free = { $set } não é livre de contexto

## Hints and solutions

own-hint-nfa = Deixe o autômato adivinhar: fique no estado inicial até começar a parte que importa, e então confira só essa parte. Para "ou", junte dois autômatos com transições ε a partir de um novo estado inicial.
own-hint-regex = Divida uma palavra típica nas partes obrigatórias e nas que se repetem. Se for difícil, desenhe antes um autômato e elimine os estados dele.
own-hint-rewrite-grammar = Mude uma coisa de cada vez e peça a correção depois de cada uma: um contraexemplo mostra na hora quando um passo mudou a linguagem.
own-hint-grammar-of-automaton = Dê uma variável a cada estado. Uma transição de p para q com a é a produção P → aQ, e um estado final q tem Q → ε.
own-hint-tm = Planeje uma rodada: marque um símbolo, ande até os símbolos que correspondem a ele, marque-os e volte. Repita até não sobrar nenhum, e então confira se todos estão marcados.
own-hint-describe = Liste as palavras mais curtas e procure blocos que crescem juntos ou uma condição que todas cumprem. Escreva como {"{"} a^n b^m | n < m {"}"} ou {"{"} w em {"{"}a,b{"}"}* | w termina com ab {"}"}.
own-hint-paths = R(i,j,0) tem os rótulos das transições de i para j, e ε se i = j. Depois, R(i,j,k) = R(i,j,k−1) + R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1).
own-hint-state-count = O número de estados do AFD mínimo é { $states }, contando o estado morto, se houver.
own-hint-state-words = Cada uma destas palavras leva a um estado diferente do AFD mínimo: { $words }. Diga o que cada estado lembra.
own-model-built = O fita fez esta resposta com as construções do curso. Uma feita à mão costuma ser mais curta.
own-no-construction = O fita não tem solução para mostrar: as suas construções não fizeram { $kind } a partir desta descrição. Isso não diz se existe uma resposta. A sua é corrigida do mesmo jeito.
own-no-model-within-limits = O fita não tem solução para mostrar: não conseguiu construir uma que cumpra as suas restrições. Isso não diz se existe uma resposta. A sua é corrigida do mesmo jeito.
own-solution-too-long = O fita não tem solução para mostrar: a que as suas construções fazem tem mais de { $most } linhas. A sua resposta é corrigida do mesmo jeito.
own-no-proof = O fita não tem solução para mostrar: ele confere a sua prova, mas não escreve uma.
own-no-answer-found = O fita não tem solução para mostrar: a busca não encontrou nenhuma. Isso não diz se existe uma resposta. A sua é corrigida do mesmo jeito.

## Problems that cannot be asked

own-unreadable = Não foi possível ler a linha { $line } do problema: { $cause }
own-unsuited = "{ $task }" não serve para este problema, que é { $given }. Estas tarefas servem: { $tasks }.
own-needs-cnf = O CYK precisa de uma gramática na forma normal de Chomsky, e esta não está. Converta-a antes.
own-needs-complete-dfa = A tabela de pares precisa de um AFD com uma transição para cada estado e símbolo. Transforme-o antes, com um estado morto se preciso.
own-needs-word = Esta tarefa precisa de uma palavra. A palavra vazia é eps.
own-needs-number = Esta tarefa precisa de um número de 0 a { $most }.
own-not-generated = A gramática não gera { $word }, então não há derivação. Confira a palavra e as produções com a sua lista.
own-outside-class = Não existe resposta: o fita provou que esta linguagem não é { $class }. Confira o conjunto com a sua lista, ou escolha outra tarefa, como provar isso você mesmo.
own-outside-class-as-tested = Talvez não exista resposta: os testes do fita sugerem, sem provar, que esta linguagem não é { $class }.
own-inside-class = Essa prova não existe: o fita provou que esta linguagem é { $class }. Confira o conjunto com a sua lista, ou escolha outra tarefa.
own-unambiguous = Não existe resposta: o fita provou que esta gramática não é ambígua. Confira as produções com a sua lista, ou escolha outra tarefa.
own-unsolvable = Não existe resposta: o fita provou que esta instância não tem solução. Confira os pares com a sua lista.
own-unwritable = O fita não consegue propor esta tarefa: um símbolo ou o nome de um estado daqui é também um sinal com que a resposta é escrita, como `|` ou um parêntese. Troque esse nome, ou escolha outra tarefa.
own-no-examples = O fita não conseguiu decidir nenhuma palavra curta desta linguagem, então não pode pedir palavras. Escolha outra tarefa.
own-too-large = A resposta seria vazia, ou grande demais para escrever à mão. Tente outra palavra, outro número ou outra tarefa.
own-limit-unsuited = A restrição `{ $limit }` não se aplica à tarefa `{ $task }`. Retire-a.
own-limits-clash = Nenhuma resposta cumpre `{ $first }` e `{ $second }` ao mesmo tempo. Retire uma delas.

## The command line

own-limit-unknown = Não existe a restrição `{ $limit }`. Use uma destas: { $limits }.
own-needs-task = Diga o que se pede com --task. Para este arquivo, pode ser: { $tasks }.
own-needs-on = Esta tarefa também precisa de --on, com: { $what }.
own-needs-no-on = A tarefa `{ $task }` não leva palavra nem número. Retire --on.
own-flags-with-exercise = `{ $id }` já tem tarefa e restrições. --task e --limit são para um problema em um arquivo.
usage-of-any-problem = Um exercício, como em `fita list`, ou um arquivo com um problema seu: conjunto, máquina, expressão ou gramática
usage-of-any-task = O que fazer com um problema seu: { $values }
usage-of-any-on = A palavra ou o número de que a tarefa trata
usage-of-any-limit = Restrições à resposta de um problema seu: { $values }
usage-of-grade-file = A sua resposta; - é a entrada padrão
own-prose = O fita não adivinha o que uma frase quer dizer. Escreva um conjunto entre chaves, como {"{"} a^n b^n | n >= 0 {"}"} ou {"{"} w em {"{"}a,b{"}"}* | w termina com ab {"}"}, ou uma expressão, uma gramática, ou uma máquina com o tipo na primeira linha.

## The home screen. An entry's second line says what it is for.

home-title = Início
home-progress = Seu progresso
home-homework =
    Do seu professor
    { $title }
home-hand-in =
    Entregar
    Grave as respostas numa pasta, para enviar ao professor
home-start =
    Comece aqui
    Um primeiro exercício guiado, em três passos
home-continue =
    Continuar
    { $place }
home-new-problem =
    Meu próprio problema
    Digite uma linguagem da sua lista e confira a resposta
home-problems =
    Problemas guardados
    { $count ->
        [0] Nenhum ainda. Cada um que você começa fica aqui
       *[other] { $count } para abrir, renomear ou apagar
    }
home-course =
    O curso
    Lições e exercícios, capítulo por capítulo
home-lessons =
    Lições
    Uma ideia em cada, com um exemplo para executar
home-practice =
    Praticar
    Problemas novos de cada tópico, e o que fazer depois
home-exam =
    Simulado
    Questões sem dicas, corrigidas no fim
home-open-exam =
    Simulado
    Voltar ao simulado que você começou
home-workbench =
    Bancada
    Escreva e execute máquinas, expressões e gramáticas
home-open-file =
    Abrir um arquivo
    Um arquivo recente, outro qualquer, ou um do JFLAP
home-language =
    English
    Switch to English
home-resumed = Foi aqui que você parou. { $key } abre a tela inicial.

## The list of exercises

chapters-contents = Lições e exercícios
chapters-lesson = Lição: { $title }
chapters-kind =
    { $code ->
        [dfa] AFD
        [nfa] AFN
        [regex] ER
        [grammar] gramática
        [pda] AP
        [tm] MT
        [lba] ALL
        [counter] contador
        [language] linguagem
        [moore] Moore
        [mealy] Mealy
        [words] palavras
        [set] conjuntos
        [table] tabela
        [trace] execução
        [derive] derivação
        [pump] bombear
        [prove] provar
        [order] ordenar
        [flaw] ache o erro
        [example] exemplo
        [decide] decidir
        [tree] árvore
        [define] definição
        [stages] etapas
        [prose] texto
        [match] Post
        [choose] escolha
       *[other] { $code }
    }
chapters-easy = fácil
chapters-medium = médio
chapters-hard = difícil
chapters-passed = resolvido
chapters-tried = tentado, ainda não resolvido
chapters-untried = ainda não corrigido

## Commands. A second line is the word in the footer.

command-home =
    Ir para a tela inicial
    início
command-new-problem =
    Meu próprio problema: corrigir uma questão da lista
    novo
command-own-problems = Listar meus problemas guardados
command-pose-text = Transformar isto em um problema meu
command-start-problem = Começar este problema
command-set-form =
    Preencher um formulário em vez de digitar o conjunto
    formulário
command-problem-from-file =
    Ler de um arquivo os dados do problema
    arquivo
command-rename-problem =
    Renomear este problema
    nome
command-change-problem =
    Alterar este problema
    alterar
command-ask-again =
    Propor outra tarefa sobre o que este problema dá
    outra tarefa
command-delete-problem =
    Apagar este problema
    apagar

## The words by which the menu finds a command, besides those of its title

search-grade = conferir verificar enviar checar
search-hint = travado travei socorro
search-solution = gabarito modelo
search-run = testar simular rodar entrada
search-home = início principal
search-chapters = curso progresso
search-new-problem = novo próprio dever tarefa lista conferir verificar criar
search-own-problems = próprio dever meus salvos
search-workbench = bancada novo nova próprio rascunho livre criar
search-open-file = recente recentes carregar importar jflap
search-lessons = teoria aprender estudar aula
search-practice = revisar revisão treinar
search-exam = exame prova teste
search-restart = reiniciar limpar
search-export = imagem latex png
search-theme = cor escuro claro
search-convert = converter conversão transformar em
search-determinise = converter conversão transformar em determinizar determinização determinístico
search-minimise = converter minimizar menor
search-to-regex = converter conversão transformar em expressão regular
search-quit = fechar encerrar

## Writing a problem

writer-title = Meu próprio problema
writer-title-change = Meu próprio problema › Alterar
writer-given = 1 O que a sua lista dá: uma linguagem, máquina ou gramática
writer-placeholder = Digite ou cole aqui. A sua resposta vem na próxima tela.
writer-reading = Como o fita entendeu
writer-examples-title = O que você pode escrever
writer-examples =
    Um conjunto:    {"{"} a^i b^j c^k | i = j ou j = k {"}"}
    Ou por extenso: {"{"} w em {"{"}0,1{"}"}* | w contém 01 e |w| é par {"}"}
    Uma expressão:  (a+b)*abb          Uma gramática:  S -> aSb | eps
    Uma máquina:    o tipo (afd, afn, ap, mt) e as transições. Veja F1.
    Não sabe como escrever? F2 abre um formulário.
writer-prose = O fita não adivinha o sentido de uma frase. Um conjunto leva chaves.
writer-task = 2 O que se pede
writer-limits = 3 Restrições, se houver
writer-argument = 3 Sobre o quê
writer-no-limits = Esta tarefa não tem.
writer-empty = Primeiro digite ou cole o que a sua lista dá, na caixa do alto.
writer-bad-states = O máximo de estados deve ser um número a partir de 1. Deixe vazio para não limitar.
writer-key-task = escolher a tarefa
writer-key-start = começar
writer-key-next = outra caixa
writer-key-tick = marcar

## The list of problems

problems-new = Um novo problema
problems-about = Digite uma linguagem, máquina ou gramática da sua própria lista e escolha o que fazer com ela. O fita corrige a sua resposta como a de um exercício, com contraexemplos e dicas.
problems-ask-name = Um nome para este problema, como "Lista 3, questão 2":
problems-confirm-delete = Apagar "{ $title }" dos seus problemas?
problems-deleted = Apagado. Se você digitar o mesmo problema de novo, a sua resposta volta.

## The form that writes a set

setform-title = Descreva a linguagem, e o fita escreve o conjunto
setform-symbols = Símbolos
setform-shape = Ordem deles
setform-mixed = qualquer ordem
setform-blocks = um bloco de cada, em sequência, como aaabb
setform-condition = Condição { $number }
setform-connective = A palavra cumpre
setform-all = todas as condições
setform-any = pelo menos uma delas
setform-blank-word = este trecho
setform-blank-symbol = este símbolo
setform-blank-other = aquele símbolo
setform-blank-number = este número
setform-absent = nenhuma
setform-contains = contém este trecho
setform-lacks = não contém este trecho
setform-starts = começa com este trecho
setform-ends = termina com este trecho
setform-even = tem este símbolo um número par de vezes
setform-odd = tem este símbolo um número ímpar de vezes
setform-at-least = tem este símbolo no mínimo este nº de vezes
setform-at-most = tem este símbolo no máximo este nº de vezes
setform-exactly = tem este símbolo exatamente este nº de vezes
setform-as-many = tem tantos deste símbolo quantos daquele
setform-more = tem mais deste símbolo que daquele
setform-not-as-many = tem números diferentes deste símbolo e daquele
setform-twice = tem deste símbolo o dobro do que tem daquele
setform-length = tem comprimento múltiplo deste número
setform-palindrome = é um palíndromo
setform-and = e
setform-or = ou
setform-say-contains = { $w } contém { $part }
setform-say-lacks = { $w } não contém { $part }
setform-say-starts = { $w } começa com { $part }
setform-say-ends = { $w } termina com { $part }
setform-bad-symbols = Dê de 1 a { $most } símbolos, cada um uma letra minúscula ou um dígito. Para outros, digite o conjunto.
setform-bad-word = Um trecho tem um ou mais destes símbolos, sem espaços: { $symbols }
setform-bad-symbol = O símbolo de uma condição deve ser um destes: { $symbols }
setform-key-change = mudar
setform-key-use = usar este conjunto

## Picking a file

picker-problem = O arquivo com os dados do problema
picker-new = arquivo novo
picker-absent = não existe
picker-recent = recente, em { $folder }
picker-key-complete = completar
picker-key-open = abrir
