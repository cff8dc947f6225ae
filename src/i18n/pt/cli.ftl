# A linha de comando.

severity-error = erro
severity-warning = aviso
severity-note = nota
file-unreadable = Não foi possível ler { $path }: { $cause }
output-failed = Não foi possível escrever a saída: { $cause }
output-of-tutor = --output serve para comandos que imprimem um resultado, e este abre o tutor. Retire a opção, ou use um comando como `fita show ID --output ARQUIVO`.
stdin-twice = A entrada padrão (-) só pode ser lida uma vez. Indique um arquivo para a outra.
open-stdin = A bancada precisa de um arquivo, e não da entrada padrão. Indique um, novo ou existente.
no-terminal =
    O tutor só funciona em um terminal. Fora dele, experimente:
      fita list                  os exercícios
      fita show ID               um enunciado e o seu texto inicial
      fita grade ID ARQUIVO      corrigir uma resposta
      fita run ARQUIVO PALAVRA   executar uma máquina
progress-work = Ainda calculando após { $seconds } s: cerca de { $work } unidades de trabalho até agora. Ctrl+C interrompe.
progress-steps = Ainda calculando após { $seconds } s: cerca de { $steps } passos até agora. Ctrl+C interrompe.
limit-work = Sem resposta dentro do limite de trabalho, de { $limit } unidades. Aumente-o com --max-work.
limit-result = O resultado é grande demais para o fita ler de volta, por isso não foi impresso. Para imprimi-lo mesmo assim, aumente --max-work para mais de { $limit }.
limit-steps = Sem resposta dentro do limite de { $limit } passos. Aumente-o com --max-steps.

run-needs-words = Dê ao menos uma palavra, ou uma lista com --words. Para a palavra vazia, escreva '' ou eps.
run-words-argument = <palavras>
run-steps =
    { $steps ->
        [1] 1 passo
       *[other] { $steps } passos
    }
run-output = saída { $output }
run-blank-tape = fita em branco
words-count = comprimento { $length }: { $count }  (até aqui: { $total })
words-first = Estas são as { $count } primeiras palavras. --max-length N lista todas até um comprimento.
words-up-to = Estas são as palavras até o comprimento { $length }. --max-length N escolhe outro comprimento.
words-undecided = A lista termina aqui: a máquina ainda está em execução com { $word }.
op-operands = complement, star, reverse e classes pedem um arquivo. union, intersection, difference e concat pedem dois. map, unmap e substitute pedem um arquivo e um mapeamento como 'a=01, b=10'.

## Uso

usage-heading = Uso:
usage-commands = Comandos
usage-arguments = Argumentos
usage-options = Opções
usage-global-options = Opções de todos os comandos
usage-unknown-command = `{ $found }` não é um comando. Para abrir um arquivo ou um exercício, use `fita open { $found }`.
usage-unknown-argument = `{ $found }` não era esperado aqui. Se é uma palavra, ponha `--` antes das palavras.
usage-missing = Falta informar: { $what }
usage-bad-value = `{ $value }` não é um valor válido para `{ $argument }`.
usage-needs-value = `{ $argument }` precisa de um valor.
usage-repeated = `{ $argument }` só pode aparecer uma vez.
usage-not-understood = Não foi possível ler estes argumentos.
usage-meant = Você quis dizer `{ $meant }`?
usage-values = Use um destes: { $values }.
usage-see-help = Acrescente --help para ver como se usa um comando.

usage-of-fita = Um tutor de linguagens formais e autômatos. Sem comando, abre onde você parou, ou na tela inicial.
usage-of-open = Abre o tutor em um exercício, ou a bancada em um arquivo
usage-of-run = Dá um veredito para cada palavra
usage-of-info = Diz o que um arquivo é, e o que se pode decidir sobre ele
usage-of-equiv = Compara duas linguagens
usage-of-words = Lista uma linguagem em ordem de comprimento
usage-of-print = Imprime um arquivo em forma padronizada: transições, tabela ou definição formal
usage-of-convert = Converte para outra forma com a mesma linguagem
usage-of-op = Aplica uma operação de fechamento a linguagens regulares ou livres de contexto, ou lista as classes de Myhill–Nerode
usage-of-subset = Decide se A está contida em B, quando B é regular ou uma delas é um conjunto limitado
usage-of-pump = Divide uma palavra aceita para o bombeamento, como xyz ou uvwxy
usage-of-law = Verifica uma lei algébrica de expressões regulares
usage-of-list = Lista os capítulos, os exercícios e o seu progresso
usage-of-show = Mostra o enunciado e o texto inicial de um exercício
usage-of-solution = Mostra uma solução
usage-of-grade = Corrige uma resposta, sem mexer no seu progresso
usage-of-pack = Trabalha com pacotes de exercícios
usage-of-check = Verifica se toda solução passa, todo texto inicial é reprovado e todo exemplo é verdadeiro
usage-of-any-json = Imprime um objeto JSON por linha
usage-of-any-pack = Carrega um pacote de exercícios ao lado do curso embutido
usage-of-any-lang = O idioma; por padrão, o escolhido no tutor, ou o do sistema
usage-of-any-theme = As cores do tutor: { $values } ou um tema seu
usage-of-any-output = Grava o resultado neste arquivo, em UTF-8, em vez de na saída padrão
usage-of-any-ascii = Desenha só com caracteres ASCII
usage-of-any-max-work = O limite de trabalho de cada cálculo, em unidades de trabalho
usage-of-any-help = Mostra esta ajuda
usage-of-any-version = Mostra a versão
usage-of-any-file = Uma máquina, expressão ou gramática; - é a entrada padrão
usage-of-any-id = Um exercício, com o nome que `fita list` mostra
usage-of-any-max-steps = O máximo de passos de uma máquina de Turing com uma palavra
usage-of-open-target = O id de um exercício, ou um arquivo, novo ou existente
usage-of-run-word = Palavras como 0110 ou a^3b^3; '' é a palavra vazia
usage-of-run-words = Um arquivo com uma palavra por linha; uma linha vazia é a palavra vazia
usage-of-run-trace = Mostra cada execução passo a passo
usage-of-equiv-max-length = Quando a igualdade não pode ser decidida, testa todas as palavras até este comprimento, e só elas
usage-of-words-max-length = Lista todas as palavras até este comprimento
usage-of-words-count = Conta as palavras de cada comprimento, em vez de listá-las
usage-of-print-layout = Como dispor uma máquina
usage-of-any-a = O primeiro arquivo
usage-of-any-b = O segundo arquivo
usage-of-any-steps = Mostra o passo a passo, em comentários
usage-of-convert-to = { $values }
usage-of-convert-trim = Remove os estados mortos e os inalcançáveis
usage-of-convert-method = Como chegar a uma expressão regular: eliminação de estados, ou as tabelas R(i,j,k)
usage-of-convert-order = Os estados a eliminar primeiro, em ordem
usage-of-op-name = { $values }
usage-of-op-operands = Os arquivos; o segundo operando de map, unmap e substitute é um mapeamento como 'a=01, b=10'
usage-of-op-alphabet = Mais símbolos para o alfabeto do complemento
usage-of-pump-word = Uma palavra aceita
usage-of-law-equation = Como '(L+M)* = (L*M*)*'
usage-of-check-dir = A pasta do pacote; por padrão, o curso embutido
parse-needs-grammar = Isto é { $kind }, e só uma gramática tem derivações. `fita convert ARQUIVO --to grammar` produz uma.
parse-too-long = Uma derivação de mais de { $limit } passos não é impressa. No tutor é possível percorrê-la.
usage-of-parse = Mostra a derivação e as árvores de uma palavra em uma gramática
usage-of-unambiguous = Prova que uma gramática não é ambígua, ou procura uma palavra com duas árvores
usage-of-branches = Desenha a árvore de todos os ramos de uma máquina com uma palavra
usage-of-any-word = Uma palavra como 0110 ou a^3b^3; '' é a palavra vazia
usage-of-parse-cyk = Preenche também a tabela CYK
usage-of-parse-rightmost = Usa a derivação mais à direita, e não a mais à esquerda
usage-of-parse-reduction = Lê a derivação de trás para a frente, como redução
usage-of-parse-inference = Mostra também a tabela de inferência recursiva
usage-of-parse-trees = Quantas árvores desenhar, a começar pela menor
usage-of-encode = Escreve uma máquina de Turing como palavra binária
usage-of-decode = Dá a máquina de um código binário, ou executa um par (M, w) codificado
usage-of-decode-code = Um código, um código seguido de 111 e de uma palavra, ou #i para a i-ésima máquina
usage-of-diagonal = Mostra um canto da tabela de máquinas por palavras
usage-of-diagonal-from = O número da primeira máquina e da primeira palavra
usage-of-diagonal-size = Quantas linhas e colunas
usage-of-solve = Procura uma solução para uma instância do problema de Post
usage-of-measure = Mede o pior caso de passos e de células de uma máquina de Turing por comprimento da entrada
usage-of-measure-max-length = O comprimento das maiores entradas testadas
usage-of-picture = Desenha a fita de uma máquina de Turing ao longo do tempo
usage-of-completions = Imprime o script com que um shell completa os comandos do fita
usage-of-completions-shell = bash, zsh, fish, powershell ou elvish
usage-of-man = Imprime a página de manual
man-exit-heading = CÓDIGO DE SAÍDA
man-exit = 0 para aceita, iguais, aprovada ou concluído; 1 para rejeitada, diferentes ou reprovada; 2 para entrada ou uso incorretos; 3 para sem resposta dentro de um limite.
man-environment-heading = AMBIENTE
man-environment = FITA_HOME é a pasta do progresso, dos rascunhos e das preferências. NO_COLOR desliga as cores.
usage-of-grade-hint = Após uma falha, procura uma alteração que conserte a resposta: 1 diz se há, 2 onde, 3 qual
usage-of-practice = Abre um problema novo sobre um tópico, ou lista os tópicos com o seu domínio de cada um
usage-of-practice-topic = Um tópico da lista
usage-of-practice-level = Por padrão, o primeiro que você ainda não domina, ou 1 com uma semente
usage-of-practice-seed = A mesma semente dá o mesmo problema em qualquer lugar
usage-of-practice-list = Lista os tópicos e o que fazer em seguida
usage-of-lesson = Mostra uma lição, ou lista todas
usage-of-lesson-id = Uma lição da lista
usage-of-glossary = Consulta termos e símbolos, nos dois idiomas
usage-of-glossary-search = Palavras a procurar
practice-unknown = Não existe o tópico `{ $topic }`. Tente `{ $meant }`, ou veja todos com `fita practice --list`.
glossary-nothing = Nenhum termo foi encontrado. `fita glossary` mostra todos.
