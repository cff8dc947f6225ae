# The workspace: runs, the list of words and the grade's panel.

## A move in words. Each is a clause whose subject is the machine.

step-and = { $first }, { $then }
step-reads = lê { $symbol }
step-reads-nothing = não lê nada
step-reads-anything = lê qualquer símbolo
step-all-read = cada ramo lê { $symbol }
step-choices = uma de { $count } transições
step-writes = escreve { $symbol }
step-pops = desempilha { $symbols }
step-pushes = empilha { $symbols }
step-goes-to = vai para { $state }
step-left = anda à esquerda
step-left-if-it-can = anda à esquerda se puder
step-right = anda à direita
step-stays = fica no lugar
step-up = sobe
step-down = desce
step-on-tape = { $what } (fita { $number })
step-on-stack = { $what } (pilha { $number })
step-adds = soma { $amount } ao contador { $number }
step-takes = tira { $amount } do contador { $number }
step-uses = usa { $rule }
step-lays = põe { $pair }

## The tape and the trace

word-accepted = é aceita
word-rejected = é rejeitada
word-loops = nunca para
word-unknown = fica sem veredito
word-gives = dá { $output }
tape-waits = Ctrl+R executa uma palavra aqui.
tape-next = A seguir: { $what }
tape-ends = A execução termina aqui.
tape-branch-ends = Este ramo termina aqui.
tape-goes-on = A execução continua daqui.
tape-stacks = { $count ->
        [1] pilha
       *[other] pilhas
    }
trace-accepting-branch = um ramo que aceita
trace-furthest-branch = o ramo que vai mais longe
trace-key-all-branches = a: todos os ramos
trace-key-one-branch = a: seguir um só
trace-key-tree = { $switch } · t: árvore
trace-grammar-keys = a: ordem · t: árvores · d: à mão

## The list of words

pane-words = Palavras
words-should = esperado
words-yours = obtido
words-more = mais { $count }
words-more-agree = { $count ->
        [1] mais 1 confere
       *[other] mais { $count } conferem
    }
words-more-wrong = { $count ->
        [1] mais 1 não confere
       *[other] mais { $count } não conferem
    }

## The editor, the table and the diagram

editor-placeholder = Digite uma máquina, gramática, expressão ou conjunto, como
    
    S -> aSb | eps
    
    F1 mostra a notação.
pane-both = Ambos
pane-set = Conjunto
table-rows-of-pda = linha: estado,topo · { $determinism }
set-read-as = Lido como: { $reading }.
set-first-members = primeiras dentro: { $words }
set-first-others = primeiras fora: { $words }
diagram-cut-zoom = cortado: { $key } amplia, setas movem
diagram-cut-go-and-zoom = cortado: Tab até aqui, e { $key } amplia
diagram-cut-pan = cortado: as setas movem
command-resize-panes = Redimensionar os painéis: largura e altura
resize-how = As setas movem as bordas entre os painéis, e o mouse pode arrastá-las a qualquer momento. Os tamanhos ficam guardados.
footer-move-borders = mover as bordas
footer-usual-sizes = tamanhos normais
command-mend = Aplicar o conserto que a observação sugere
mend-by-key = { $key } conserta.
mend-by-menu = O menu pode consertar.
mend-made = Consertado. Ctrl+Z desfaz.
mend-not-offered = Nenhum erro ou observação aqui sugere um conserto que o fita possa fazer.

## The grade's panel

grade-title = { $sign } { $verdict }
grade-title-passed = Aprovado
grade-title-failed = Ainda não
grade-title-undecided = Inconclusivo
grade-method-key = como foi testado
grade-method-title = Como foi testado

## Why a cell, a certificate or a code is wrong

cell-which-derive = Quais variáveis derivam { $word }?
cell-has-accepting = o conjunto tem o estado final { $state }, logo é final.
cell-has-no-accepting = nenhum estado do conjunto é final, logo ele não é.
cell-not-reached = não deveria conter { $state }: nenhum estado da linha chega a ele lendo { $symbol }.
cell-move-forgotten = falta { $state }, pela transição { $step }.
cell-closure-forgotten = falta { $state }, que as transições ε alcançam depois de { $step }.
cell-told-apart = { $word } os distingue: é aceita a partir de { $accepts }, e não de { $rejects }.
cell-not-told-apart = nenhuma palavra distingue { $first } de { $second }: as mesmas palavras são aceitas a partir dos dois.
cell-no-rule = não deveria conter { $variable }: não há produção { $variable } → { $word }.
cell-no-split = não deveria conter { $variable }: nenhuma produção de { $variable } serve a alguma divisão de { $word } em duas partes.
cell-rule-missed = falta { $variable }, pela produção { $rule }.
cell-split-missed = falta { $variable }, por { $rule }, em que { $first } deriva { $left } e { $second } deriva { $right }.
cell-word-in = { $word } pertence a esta linguagem.
cell-word-out = { $word } não pertence a esta linguagem.
cell-flips-in = { $word } pertence a { $language }, logo não pertence a D.
cell-flips-out = { $word } não pertence a { $language }, logo pertence a D.
certificate-bits = É preciso um bit para cada variável: { $wanted }, e não { $length }.
certificate-false-clause = { $word } torna falsa a cláusula ({ $clause }), com { $values }.
certificate-open = O ciclo deve começar em { $vertex } e voltar a ele.
certificate-no-edge = Não há aresta entre { $from } e { $to }.
certificate-repeats = O ciclo passa por { $vertex } mais de uma vez.
certificate-misses = O ciclo deixa { $vertex } de fora.
code-stray-one = Esta palavra não é um código: na transição { $number } falta um bloco de 0s. Um 1 separa os blocos, 11 separa as transições, e não há 1 nas pontas.
code-blocks = Esta palavra não é um código: uma transição tem cinco blocos de 0s, e a transição { $number } tem { $blocks }.
code-no-direction = Esta palavra não é um código: a transição { $number } termina em { $zeros } zeros, e a direção é 0 para a esquerda ou 00 para a direita.
code-other-move = A transição { $number } do seu código é { $step }, que a máquina dada não tem.
code-lacks-move = Falta no seu código a transição { $step }.
