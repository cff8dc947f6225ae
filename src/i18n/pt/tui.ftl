# A tela.

verbatim = { $text }
too-small = Esta janela tem { $width }×{ $height }, e o fita precisa de pelo menos { $least_width }×{ $least_height }. Aumente-a, ou tecle Ctrl+Q para sair.
internal-error = O fita teve um erro interno com este texto. O seu trabalho está a salvo; por favor, relate o caso.
working = Calculando… Esc cancela.

chapters-title = fita · Linguagens formais e autômatos
chapters = Capítulos
chapters-exercises = Exercícios
chapters-solution-seen = solução vista
workbench = Bancada
statement-goes-on = … Ctrl+E mostra o enunciado inteiro.

guide-type = Passo 1 de 3. Cada linha é uma transição, e a tabela acompanha o que você digita. Falta uma: digite  q1, 1 -> q1  na última linha do editor.
guide-run = Passo 2 de 3. A tabela está completa. Agora veja a máquina rodar: tecle Ctrl+R, digite uma palavra como 1011 e tecle Enter.
guide-grade = Passo 3 de 3. As setas percorrem a execução, e Tab volta ao editor. Quando quiser, tecle Ctrl+G para corrigir a resposta.
guide-done = É só isso. Ctrl+L lista os exercícios, Ctrl+T dá uma dica, F1 explica a notação e Esc abre um menu com todas as ações.

## Os painéis

pane-editor = Editor
pane-table = Tabela
pane-rules = Produções · tipo { $level }
pane-regex = Agrupamento, tabela
pane-tape = Fita
pane-trace = Execução
editor-errors =
    { $count ->
        [1] 1 erro
       *[other] { $count } erros
    }
editor-remarks =
    { $count ->
        [1] 1 observação
       *[other] { $count } observações
    }
table-waits = A tabela aparece assim que o texto do editor puder ser lido. F1 mostra a notação.
table-is-earlier = última versão legível
table-positions = qi: acabou de ler o i-ésimo símbolo
tape-word = Palavra:
tape-output = Saída:
trace-step = passo { $step }/{ $last }
trace-speed = { $speed }/s
trace-updating = executando…
trace-all-branches = todos os ramos
trace-waits = A execução aparece aqui, passo a passo.
trace-conclusion = { $verdict }: { $reason }
trace-with-output = { $conclusion } ({ $output })

## Avisos

enter-replays = Enter executa essa palavra, e Ctrl+T dá uma dica.
enter-replays-only = Enter executa essa palavra.
enter-next = Enter abre o próximo exercício.
enter-edits = Enter volta ao editor.
hint = Dica { $number } de { $all }: { $text }
hints-used-up = Não há mais dicas. O menu (Esc) pode mostrar a solução.
type-a-word = Digite uma palavra, como 0110 ou a^3b^3, e tecle Enter. Deixe em branco para ε.
typing-elsewhere = Este painel não recebe texto.
mend-first = Antes é preciso consertar isto.
nothing-to-replay = Ainda não há contraexemplo. Ctrl+G corrige a sua resposta.
nothing-selected = Nada está selecionado. Shift com as setas seleciona; Ctrl+Q sai.
branches-only-one = Esta execução tem um ramo só.
branches-none-accepts = Não se conhece ramo que aceite esta palavra, então não há ramo a seguir.
problems-none = O texto não tem erros nem observações.
rewrite-only-machines = Só uma máquina pode ser escrita como transições ou como tabela.
rewrite-too-large = Escrita assim, a máquina ficaria grande demais para o fita ler, então ela fica como está.
text-replaced = O texto do editor foi substituído. Ctrl+Z o traz de volta.
grade-page-passed = Aprovado. Peça outra correção para reler o porquê.
grade-page-failed = Ainda não. Peça outra correção para reler o porquê.
grade-page-undecided = Inconclusivo. Peça outra correção para reler o porquê.
text-changed-meanwhile = O texto mudou enquanto o fita trabalhava nele. Peça de novo.
grade-of-earlier-text = Esta correção é do texto de antes das suas últimas alterações.
verdict-before-edit = Antes da alteração:
theme-unknown = Não existe o tema `{ $name }`. Escolha um destes: { $names }.

## Arquivos

draft-saved = Salvo. Os rascunhos também se salvam sozinhos enquanto você digita.
draft-rescued =
    Este rascunho de { $name } não pôde ser salvo, então aqui está ele:
    { $text }
file-new = arquivo novo
file-unsaved = não salvo: Ctrl+S
file-saved = Salvo em { $path }.
file-not-saved = Não foi possível salvar em { $path }: { $cause } O menu permite salvar com outro nome.
file-draft-restored = Estas são as suas alterações da última vez, que o arquivo não tem. Ctrl+S as salva; o menu permite voltar ao arquivo.
file-changed-since-draft = Estas são as suas alterações não salvas da última vez, mas o arquivo foi alterado em outro lugar desde então. O menu permite voltar ao arquivo, e salvar pedirá confirmação.
file-left-unsaved = As suas alterações ainda não estão em { $path }. Elas ficam guardadas e voltam quando você o abrir de novo.
no-file-yet = Ainda não há um arquivo ao qual voltar.

## Janelas

menu-title = Menu · digite para achar qualquer ação
menu-section-study = Mais estudo: o curso, simulados, meus problemas
menu-section-work = Construções e análises, passo a passo
menu-section-proofs = Provas e reduções
menu-section-steps = Percorrer uma execução, e pontos de parada
menu-section-editing = Editar o texto
menu-section-files = Arquivos: salvar, abrir, exportar, entregar
menu-section-settings = Ajuda e ajustes: idioma (English), cores, painéis
menu-search = Buscar:
menu-no-match = Nada foi encontrado. Tente outra palavra.
prompt-open = Abrir na bancada
prompt-save-as = Salvar como
prompt-compare = Comparar com
ask-order = Os estados a eliminar primeiro, em ordem, ou nada para o fita escolher:
ask-operand = O nome do arquivo que tem a segunda linguagem:
ask-alphabet = Mais símbolos para o alfabeto, ou nada para mantê-lo como está:
ask-mapping = A imagem de cada símbolo, como em a=01, b=10. Em uma substituição, a imagem pode ser qualquer expressão regular, ou um arquivo, como em a=llc.fita.
ask-word = A palavra:
ask-law = Duas expressões com = entre elas. As letras maiúsculas valem por linguagens quaisquer.
prompt-work = Passo a passo
prompt-file-name = O nome do arquivo:
confirm-title = Tem certeza?
confirm-solution = Mostrar a solução? O seu progresso vai registrar que você a viu. Você ainda pode resolver o exercício depois.
worked-nothing-to-do = Já está nesta forma, então não há o que fazer.
worked-result = Este é o resultado. Enter o abre na bancada.
confirm-replace-scratch = A bancada já tem um texto. Substituí-lo? Ctrl+Z o traz de volta enquanto você não sair da bancada.
confirm-overwrite = { $path } tem um texto que não é o que foi aberto aqui. Substituí-lo pelo do editor?
solution-title = Uma solução
problems-title = Erros e observações ({ $count })
describe-title = Sobre esta linguagem
describe-first-words = As primeiras palavras: { $words }
compare-title = O editor e { $name }
compare-editor = seu texto
footer-select = escolher
footer-scroll = rolar
footer-step = passo
footer-stage = pular
footer-open-result = abrir resultado
footer-do = escolher
footer-close = fechar
footer-confirm = confirmar
footer-cancel = cancelar
key-space = Espaço

## Comandos. A segunda linha é a palavra do rodapé.

command-choose =
    Abrir o que está selecionado
    abrir
command-run =
    Executar uma palavra
    rodar
command-grade =
    Corrigir a minha resposta
    corrigir
command-replay = Rever o último contraexemplo
command-hint =
    Quero uma dica
    dica
command-statement =
    Ver o enunciado inteiro, com exemplos e dicas vistas
    enunciado
command-solution = Ver a solução
command-next-exercise = Ir para o próximo exercício ou questão
    próxima
command-questions = Listar as questões do simulado
    lista
command-previous-question = Ir para a questão anterior
    anterior
command-chapters =
    Listar os capítulos e os exercícios
    lista
command-help =
    Ajuda com a notação e as teclas
    ajuda
command-problems = Listar todos os erros e observações
command-describe = Descrever: determinismo, tamanho, primeiras palavras
command-compare = Comparar a linguagem com a de um arquivo
command-work-dfa = Passo a passo: para AFD (de AFN, por subconjuntos)
command-work-minimal = Passo a passo: minimização, até o AFD mínimo
command-work-nfa = Passo a passo: para AFN
command-work-no-epsilon = Passo a passo: ECLOSE e remoção de transições ε
command-work-eliminate = Passo a passo: para ER, por eliminação de estados
command-work-tables = Passo a passo: para ER, pelas tabelas R(i,j,k)
command-work-right-linear = Passo a passo: para gramática linear à direita
command-work-left-linear = Passo a passo: para gramática linear à esquerda
command-work-union = Passo a passo: união com um arquivo
command-work-intersection = Passo a passo: interseção com um arquivo
command-work-difference = Passo a passo: diferença com um arquivo
command-work-complement = Passo a passo: complemento
command-work-concat = Passo a passo: concatenação com um arquivo
command-work-star = Passo a passo: estrela (fecho de Kleene)
command-work-reverse = Passo a passo: reverso
command-work-substitute = Passo a passo: homomorfismo ou substituição
command-work-unmap = Passo a passo: homomorfismo inverso
command-work-equivalence = Passo a passo: equivalência com um arquivo
command-work-inclusion = Passo a passo: inclusão na linguagem de um arquivo
command-work-census = Passo a passo: vazia, finita ou infinita?
command-work-pump = Passo a passo: bombear uma palavra, xyz ou uvwxy
command-work-moore = Passo a passo: de Mealy para Moore
command-work-mealy = Passo a passo: de Moore para Mealy
command-law = Verificar uma lei algébrica, como (L+M)* = (L*M*)*
command-zoom =
    Ampliar ou reduzir este painel (zoom)
    zoom
command-next-pane =
    Ir para o próximo painel
    painel
command-previous-pane = Ir para o painel anterior
command-go-to-editor = Voltar ao editor
command-run-word =
    Rodar esta palavra e guardá-la na lista
    rodar
command-next-word =
    Ir para a próxima palavra da lista
    outra
command-previous-word = Ir para a palavra anterior da lista
command-forget-word =
    Tirar esta palavra da lista
    tirar
command-forward =
    Avançar um passo
    avançar
command-back =
    Voltar um passo
    voltar
command-play =
    Rodar ou pausar a execução
    rodar
command-to-start =
    Pular para o início da execução
    início
command-to-end =
    Pular para o fim da execução
    fim
command-faster =
    Rodar mais depressa
    acelerar
command-slower =
    Rodar mais devagar
    frear
command-switch-branches = Alternar: ramos; mais à esquerda, à direita, redução
command-next-branch = Ver o próximo ramo
command-previous-branch = Ver o ramo anterior
command-undo =
    Desfazer
    desfazer
command-redo = Refazer
command-select-all = Selecionar tudo
command-copy = Copiar
command-cut = Recortar
command-paste = Colar o que foi copiado aqui
command-as-table = Reescrever a máquina como tabela
command-as-moves = Reescrever a máquina como transições
command-restart = Recomeçar do texto inicial
command-save =
    Salvar
    salvar
command-save-as = Salvar como arquivo
command-revert = Voltar ao texto que está no arquivo
command-open-file =
    Abrir um arquivo na bancada
    arquivo
command-workbench = Abrir a bancada, para experimentar à vontade
command-guide = Abrir o exercício guiado
command-switch-language = Idioma: switch to English
command-menu =
    Menu de todas as ações
    menu
command-quit =
    Sair
    sair
command-work-lookahead = Passo a passo: FIRST, FOLLOW e conflitos LL(1)
command-work-inference = Passo a passo: inferência recursiva de uma palavra
command-work-cyk = Passo a passo: a tabela CYK de uma palavra
command-work-fresh-start = Passo a passo: variável inicial fora dos corpos
command-work-epsilon-rules = Passo a passo: anuláveis, remoção das produções vazias
command-work-unit-rules = Passo a passo: pares unitários, remoção das unitárias
command-work-useless = Passo a passo: remoção dos símbolos inúteis
command-work-cycles = Passo a passo: remoção dos ciclos
command-work-proper = Passo a passo: para uma gramática própria
command-work-factoring = Passo a passo: fatoração à esquerda
command-work-left-recursion = Passo a passo: remoção da recursão à esquerda
command-work-right-recursion = Passo a passo: remoção da recursão à direita
command-work-cnf = Passo a passo: forma normal de Chomsky (FNC)
command-work-gnf = Passo a passo: forma normal de Greibach (FNG)
command-work-pda = Passo a passo: para um autômato de pilha
command-work-triples = Passo a passo: para uma gramática, por triplas [pXq]
command-work-final-state = Passo a passo: para aceitação por estado final
command-work-empty-stack = Passo a passo: para aceitação por pilha vazia
command-trees = Desenhar as árvores desta palavra, ou a árvore de ramos
command-derive = Derivar uma palavra à mão
command-ambiguity = Procurar uma palavra ambígua
command-forms = Classificar a gramática: tipo e formas
ask-long-word = Uma palavra longa da linguagem. Para um autômato finito, basta o comprimento igual ao número de estados.
by-hand-needs-grammar = Para derivar à mão é preciso uma gramática livre de contexto no editor.
by-hand-rules = Produções
by-hand-tree = Árvore
footer-variable = variável
footer-rule = produção
footer-apply = aplicar
footer-undo = desfazer
tape-form = Forma:
trace-leftmost = à esquerda
trace-rightmost = à direita
trace-reduction = redução
table-deterministic = determinístico
table-nondeterministic = não determinístico
command-work-tm = Passo a passo: para uma máquina de Turing
command-work-one-tape = Passo a passo: várias fitas em uma só
command-work-one-way = Passo a passo: para fita semi-infinita
command-work-two-stacks = Passo a passo: para duas pilhas
command-work-code = Passo a passo: codificar a máquina em binário
command-work-solution = Resolver esta instância do problema de Post
command-work-space-time = Desenhar a fita ao longo do tempo (espaço-tempo)
command-work-costs = Medir e plotar o pior caso de passos e células
command-decode = Decodificar uma máquina, ou executar um par (M, w)
command-diagonal = Mostrar a tabela diagonal de máquinas e palavras
command-go-to-step = Ir ao passo N
command-run-to-halt = Executar até parar, ou até o limite de passos
command-step-over = Avançar sem entrar na sub-rotina
command-continue = Continuar até o próximo ponto de parada
command-breakpoint = Pôr ou tirar um ponto de parada nesta transição
command-break-at-state = Pôr ou tirar um ponto de parada em um estado
ask-code = Um código binário, ou #i para a i-ésima máquina. Para executá-la, acrescente 111 e uma palavra.
ask-index = O número inicial, ou nada para 1. As primeiras linhas só têm 0; experimente 1350.
ask-step = O número do passo:
ask-state = O nome do estado:
step-not-a-number = `{ $found }` não é o número de um passo.
breakpoints-none = Não há ponto de parada. F9 põe um em uma transição, e o menu, em um estado.
breakpoints-set = Pontos de parada: { $list }. No painel da execução, c continua até o próximo.
breakpoint-no-move = Não há transição aqui. Ponha o cursor sobre uma, no editor ou na tabela.
breakpoint-no-state = Nenhuma transição entra em um estado chamado `{ $state }`.
rewrite-has-subroutines = Reescrever poria cada sub-rotina por extenso, então esta máquina fica como está.
trace-debug-keys = h fim · g passo · b parada · o saltar
tape-counters = Contadores:
pane-pairs = Pares

# Diagram, editing and comfort
command-choose-theme = Escolher um tema de cores
command-switch-mouse = Ligar ou desligar o mouse
command-search = 
    Buscar exercícios
    buscar
command-switch-view = 
    Alternar entre tabela e diagrama de estados
    diagrama
command-complete = Completar o nome de um estado ou uma palavra-chave
command-rename = Renomear um estado em todo o texto
command-tidy = Arrumar o texto, mantendo os comentários
command-edit-cell = 
    Editar a célula da tabela
    editar célula
command-edit-outside = Abrir o texto no seu editor ($EDITOR)
pane-diagram = Diagrama
diagram-waits = O diagrama não está pronto, ou esta máquina é grande demais para desenhar.
diagram-no-states = Isto não tem estados, então não tem diagrama.
footer-diagram = diagrama
footer-table = tabela
menu-themes = Temas
theme-needs-colours = Este tema precisa de 256 cores, e este terminal não informa que as tem, então são usadas as 16 dele.
mouse-on = O mouse está ligado. Para selecionar texto no terminal, segure Shift.
mouse-off = O mouse está desligado, e fica por conta do terminal.
key-with-space = { $ctrl }Espaço
ask-rename = O nome do estado, e depois o novo nome, como em q1 par
ask-cell = O que esta célula deve conter, ou - para nenhuma transição:
text-unchanged = O texto não precisa de mudança.
completion-none = Nenhum nome ou palavra-chave começa assim.
completion-offer = ^Espaço: { $options }
completion-keywords = inicial: finais: alfabeto: estados: aceita-por: fundo: pilha: pilhas: branco: rejeita: fita: fitas: símbolos: saída: contadores: fim: chama: retorna: variáveis: terminais: afd afn gramática moore mealy contador all pcp
completion-values = estado-final pilha-vazia ambos parada semi-infinita grade qualquer mesmo eps
file-reloaded = O arquivo mudou no disco, e foi lido de novo. Ctrl+Z traz de volta o texto anterior.
file-changed-kept = O arquivo mudou no disco. As suas alterações não salvas ficam: o menu pode relê-lo, e salvar pedirá confirmação.
outside-no-editor = Nenhum editor foi indicado. Defina EDITOR antes de abrir o fita, como em `export EDITOR=nano`.
outside-failed = Não foi possível iniciar `{ $editor }`: { $cause }
outside-gave-up = `{ $editor }` terminou com erro, então o texto fica como estava.
keys-unknown-command = Não existe a ação `{ $name }`. Você quis dizer algo como `{ $meant }`?
keys-unknown-key = `{ $key }` não é uma tecla que um terminal consiga enviar. Escreva uma como Ctrl+K, F5 ou x.
keys-taken = `{ $key }` é fixa, ou foi dada a duas ações. Escolha outra.

## Sheets, lessons, practice and exams
command-lessons = Ler a lição, ou listar as lições
    lições
command-practice = Praticar: problemas novos, domínio, o que fazer
    praticar
command-glossary = Consultar um termo ou símbolo no glossário
    glossário
command-exam = Fazer um simulado, ou voltar a ele
command-finish-exam = Entregar o simulado e ver a nota
    entregar
command-open-given = Abrir na bancada o que o exercício dá
command-export = Exportar como SVG, DOT, TikZ, JFLAP ou Markdown
command-export-run = Exportar a árvore da palavra ou a sua execução
command-export-work = Exportar o último passo a passo
command-hand-in = Entregar: gravar todas as minhas respostas numa pasta
mend-more = { $hint } Ctrl+T diz mais.
pane-answer = Resposta
pane-given = Dado
given-goes-on = Ctrl+E mostra tudo
nothing-given = Este exercício não dá nenhuma máquina ou gramática.
answer-grid-keys = Setas movem; digite, ou Enter · Tab: texto
answer-picker-keys = ↑↓ e Enter escolhem
answer-picker-undo-keys = ↑↓ Enter escolhem, Backspace desfaz
answer-mend-keys = Enter vai para essa linha
menu-lessons = Lições
menu-glossary = Glossário
menu-practice = Prática · domínio por tópico
practice-topic = { $chapter } { $title }
practice-level = Nível { $level }
lesson-enter = Enter abre este exemplo nos painéis.
example-changed = Aqui estão as suas alterações anteriores. Ctrl+Z volta ao original.
footer-example = executar o exemplo
footer-lesson = a lição
footer-all-lessons = todas as lições
exam-new = Um simulado
exam-resume = Voltar ao simulado
exam-last-review = A revisão do último simulado
ask-chapters = Quais capítulos? Por exemplo 1-5, 7. Deixe vazio para todos.
ask-minutes = Quantos minutos? Isso define o número de questões: cerca de { $hour } em 60 minutos. Deixe vazio para não ter relógio, com cerca de { $untimed } questões.
exam-begun = Sem dicas nem correção até o fim. Ctrl+N e Ctrl+P mudam de questão, e Ctrl+L as lista. Pode sair: o relógio espera.
exam-question = Questão { $number }
exam-title = Simulado › { $question } de { $all }
exam-clock = faltam { $time }
confirm-finish-exam = Entregar o simulado inteiro e ver a nota? Para só mudar de questão, use Ctrl+N.
exam-lacks-pack = O seu simulado tem questões de um pacote do professor que não está carregado. Para continuar, saia e abra o fita com o mesmo --pack. Ou prefere entregá-lo agora, com a nota das outras questões?
exam-is-blank = em branco
exam-questions = As questões do simulado
exam-unreadable =
    { $count ->
        [1] O fita não consegue ler a resposta da questão { $numbers }, que vale 0.
       *[other] O fita não consegue ler as respostas das questões { $numbers }, que valem 0.
    } { $rest }
exam-blank =
    { $count ->
        [1] A questão { $numbers } está em branco.
       *[other] As questões { $numbers } estão em branco.
    } { $rest }
exam-review = Simulado: revisão
exam-mark = Sua nota é { $mark } de 10: conceito { $letter }.
exam-your-answer = A sua resposta
exam-given = Dado
exam-scale = É a média das { $count } questões, arredondada para baixo. O conceito é A a partir de 8,5, B a partir de 7, C a partir de 5, e D abaixo disso.
decimal = { $whole },{ $tenth }
prompt-export = Exportar
prompt-hand-in = Entregar
ask-export = O nome do arquivo, cuja extensão escolhe o formato: .svg .dot .tex .jff ou .md
ask-export-run = O nome do arquivo: .svg .dot ou .tex para uma árvore, ou .md para uma execução
ask-export-work = O nome de um arquivo Markdown, terminado em .md
export-bad-ending = O fita não grava isto como `{ $name }`. Termine o nome com uma das extensões que a caixa lista.
export-no-work = Mostre antes uma construção pelo menu; depois os passos dela podem ser exportados.
ask-student = O seu nome, para uma pasta nova dentro da atual
file-is-jflap = Um arquivo do JFLAP ou de outra ferramenta nunca é sobrescrito com a notação do fita. Salve com outro nome; o menu exporta para .jff.
example-opened = Altere à vontade. Ctrl+L volta aos exercícios.
help-answer = A sua resposta, como texto no editor
    { $form }
