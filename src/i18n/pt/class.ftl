# Pacotes, entregas e correção de uma turma.

file-unwritable = Não foi possível gravar { $path }: { $cause }

class-student = aluno
class-exercise = exercício
class-passed = certo
class-failed = errado
class-undecided = inconclusivo
class-unreadable = ilegível
class-missing = não entregue
class-to-look-at = Para conferir à mão:
class-mistakes = Os erros mais comuns em { $id }:
class-mistake = { $students ->
        [one] 1 aluno
       *[other] { $students } alunos, por exemplo
    }: { $example }
class-nothing-handed-in = Nada foi entregue.
class-nothing-matched = Nenhum arquivo foi associado a este exercício. Estes arquivos foram entregues, e não foram corrigidos: { $files }.
class-unplaced = { $student }: as respostas que faltam podem estar em { $files }.
class-two-sentences = { $first } { $second }
class-several-files = Há vários arquivos para este exercício, e por isso nenhum foi corrigido: { $files }.
class-with-late = { $files } (com atraso: { $late })
class-rivals = Foi corrigido { $graded }, mas há uma resposta diferente em { $others }.
class-foreign-symbols = Há símbolos fora do alfabeto do exercício, e por isso a resposta pode ter sido mal lida: { $symbols }
class-label-or-symbols = A resposta começa com `{ $label }`, que pode ser um rótulo, e não parte da expressão.
class-link = { $name } é um link que aponta para fora da sua pasta, e por isso não foi seguido. Ponha o original no lugar dele.
class-no-students = Nenhum aluno foi encontrado em { $path }. Indique o download tal como o Moodle ou o Canvas o gera, ou crie uma pasta para cada aluno, como em `maria/dfa-contains-01.jff`.
class-no-hand-ins = Nenhum arquivo nas pastas de { $path } tem o nome de um exercício. `fita list` mostra os ids; para os seus próprios exercícios, acrescente --pack.
class-stray = { $path } não foi corrigido, pois o nome não corresponde a nenhum exercício.
class-stray-slip = { $path } não foi corrigido, pois o nome não corresponde a nenhum exercício. Se a intenção era `{ $meant }`, renomeie-o ou indique-o em --overrides.
class-no-threads = Não foi possível começar a correção: { $cause }. Experimente --jobs 1.

hand-in-bad-name = `{ $name }` não pode ser o nome de uma pasta. Use letras, dígitos, espaços e hifens.
hand-in-nothing = Ainda não há respostas para entregar. Se elas são do pacote de um professor, acrescente --pack.
hand-in-unanswered = { $done } Exercícios ainda sem resposta: { $count } ({ $first }).
hand-in-replaced = { $done } Os arquivos substituídos ficaram em { $path }.
hand-in-done = { $count ->
        [one] 1 resposta está
       *[other] { $count } respostas estão
    } em { $path }. Entregue essa pasta.

new-not-empty = Já há arquivos em { $path }. Indique uma pasta nova ou vazia.
new-done = Há um pacote com dois exercícios em { $path }. Edite-os, verifique-os com `fita pack check` e experimente-os com `fita --pack`, indicando essa pasta.
new-chapter = Primeira semana
new-even-title = Número par de 1s
new-even-statement = Construa um AFD sobre { "{" }0,1{ "}" }, com dois estados, que aceite as palavras com um número par de 1s.
new-even-hint = Um 0 não muda nada, e um 1 inverte a resposta.
new-twice-title = O dobro
new-twice-statement = Escreva uma gramática que gere aⁿb²ⁿ, com n ≥ 0.
new-twice-hint = Uma só produção pode acrescentar um a à esquerda e dois b's à direita.

usage-of-class = Corrige as entregas de uma turma e grava notas e comentários
usage-of-class-dir = O zip ou a pasta do Moodle ou do Canvas, ou uma pasta com uma subpasta para cada aluno
usage-of-class-csv = Grava também os resultados neste arquivo, para uma planilha
usage-of-class-separator = O separador das células do CSV; por padrão, vírgula em inglês e ponto e vírgula em português
usage-of-class-exercises = Os exercícios pedidos, separados por vírgulas; por padrão, os de --pack e todos os que foram entregues
usage-of-class-jobs = O máximo de núcleos a usar; por padrão, todos
usage-of-hand-in = Grava as suas respostas em uma pasta, como `fita class` as lê
usage-of-hand-in-student = O seu nome ou matrícula, que dá nome à pasta
usage-of-hand-in-dir = Onde criar essa pasta; por padrão, aqui
usage-of-new = Cria um pequeno pacote pronto para usar, no idioma atual
usage-of-new-dir = Uma pasta nova ou vazia

usage-of-class-marks = Grava os pontos de cada aluno neste arquivo; a planilha de notas do Moodle ou do Canvas é preenchida. Pode ser repetido
usage-of-class-column = A tarefa a preencher, se a planilha do Canvas tiver várias
usage-of-class-feedback = Grava nesta pasta uma página para cada aluno
usage-of-class-roster = A lista da turma, que acrescenta quem nada entregou: um nome por linha, ou um CSV
usage-of-class-overrides = As suas próprias notas e comentários: um CSV com aluno, exercício, pontos, comentário e arquivo
usage-of-class-no-hold = Mantém a nota do fita no que ele não conseguiu ler, ou leu com dúvida; por padrão, isso fica sem nota até você dar uma
usage-of-class-files = Não corrige nada, e lista cada arquivo com o seu aluno e exercício

class-file = arquivo
class-passed-over = (imagem ou documento, ignorado)
class-by-folder = (só pelo nome da pasta)
class-matched-by-folder = Arquivos considerados respostas só pelo nome da pasta: { $count } ({ $first }).
class-overwrites = { $flag } gravaria por cima de { $path }, que também é usado em { $other }. Nada foi gravado. Indique outro arquivo.
class-would-destroy = { $flag } gravaria por cima de { $path }, que é { $what }. Nada foi gravado. Indique outro arquivo.
class-a-gradebook = a planilha de notas de uma plataforma (--marks a preenche)
class-a-pack-file = parte do pacote
class-a-hand-in = uma das entregas
class-matched = Alunos: { $students }. Arquivos considerados respostas: { $matched }. Não reconhecidos: { $unmatched }. Imagens e respostas a exercícios não pedidos: { $others }.
class-matched-nothing = ATENÇÃO: NENHUM ARQUIVO FOI ASSOCIADO A UM EXERCÍCIO, e por isso estes resultados nada dizem sobre a turma. Veja os nomes com --files, confira --pack e dê a cada exercício os `names` que os alunos usaram.
class-matched-little = ATENÇÃO: SÓ { $matched } DE { $all } ARQUIVOS FORAM RECONHECIDOS, e muitas respostas podem constar, por engano, como não entregues. Veja os nomes com --files e dê a cada exercício os `names` que os alunos usaram.
class-no-marks = Não foram gravadas notas nem comentários, pois todos os alunos ficariam com 0.
class-more-strays = Outros arquivos não corrigidos: { $count }. --files lista todos.
class-late = O Canvas marca estas entregas como atrasadas, e o fita nada desconta por isso: { $students }.
class-of-student = { $student }: { $what }
class-stray-several = { $path } não foi corrigido, pois o seu nome serve para vários exercícios: { $ids }. Renomeie-o ou indique-o em --overrides.
class-stray-typed = { $path } não foi corrigido, pois é uma página web, como o texto digitado na plataforma. É preciso lê-lo à mão.
class-outranked = { $path } não foi corrigido, pois { $other } foi considerado a resposta de { $id }.
class-ownerless = { $name } não foi corrigido, pois não está na pasta de nenhum aluno.
class-only-picture = Só há { $name }, uma imagem ou documento que o fita não lê. É preciso corrigi-lo à mão.
class-other-archive = { $name } é um arquivo compactado que não é zip, e por isso não foi aberto. Descompacte-o na pasta do aluno.
class-too-deep = { $name } está dentro de pastas demais, e por isso não foi aberto. Mova-o para cima.
class-hand-in-too-large = Esta entrega tem mais de { $files } arquivos ou { $megabytes } MB de texto, ou fica grande demais ao ser descompactada, e parte dela não foi lida. É preciso conferi-la à mão.
class-too-many-files = há mais de { $most } arquivos nele. Retire o que não for resposta.
class-too-many-students = há mais de { $most } alunos nele. Corrija-o por partes.
class-too-large = descompactado, ele passa de { $read } MB, ou tem mais de { $kept } MB de texto. Corrija-o por partes.

zip-damaged = não é um zip, ou está danificado ou incompleto. Baixe-o ou compacte-o de novo.
zip-damaged-or-vast = não é um zip completo, ou tem mais de { $most } arquivos. Baixe-o ou compacte-o de novo, só com as respostas.
zip-repeated-name = há nele dois arquivos com o mesmo nome. Descompacte-o e fique com o certo.
zip-entry-damaged = ele está danificado dentro do zip. Baixe-o ou compacte-o de novo.
zip-unsupported = ele tem senha, ou um tipo incomum de compressão. Descompacte-o com outro programa.
zip-too-deep = ele está dentro de outros { $most } zips. Compacte as respostas em um só.
zip-escapes = { $name } tem um caminho que sai da sua pasta no zip, e por isso não foi aberto.
zip-link = { $name } é um link dentro do zip, e por isso não foi seguido. É preciso enviar o próprio arquivo.

roster-unfit = { $path } deve listar de 1 a { $most } alunos: um nome por linha, ou um CSV com uma coluna `nome`.
roster-stranger = { $student } entregou respostas, mas não corresponde a uma única linha da lista ou da planilha. Confira o nome lá.

csv-at = { $path }, linha { $line }: { $cause }
csv-open-quote = As aspas que abrem uma célula não se fecham, e as linhas abaixo seriam perdidas. Feche-as ou retire-as.
overrides-headings = A primeira linha deve ter o título `aluno` e, se quiser, `exercício`, `pontos`, `comentário` e `arquivo`.
overrides-extra-cell = Há mais células do que títulos. Ponha entre aspas o comentário ou o número que tiver vírgula.
overrides-split-number = `{ $whole },{ $decimals }` pode ser um só número, ou os pontos e depois outra célula. Se for um número, escreva { $whole }.{ $decimals }. Se for um comentário, acrescente-lhe uma palavra.
overrides-student = Nenhum aluno se chama `{ $found }`. Para quem nada entregou, acrescente --roster.
overrides-student-slip = Nenhum aluno se chama `{ $found }`. Você quis dizer `{ $meant }`? Para quem nada entregou, acrescente --roster.
overrides-namesakes = Vários alunos se chamam `{ $found }`. Escreva um destes: { $names }.
overrides-exercise = `{ $found }` não está entre os exercícios que valem nota: { $ids }. Para o total, deixe em branco.
overrides-points = `{ $found }` não serve como pontos. Escreva um número de 0 a { $most }, um desconto como -2 ou -20%, ou nada para manter os do fita.
overrides-penalty-of-parts = Este exercício tem itens. Desconte os pontos de um item ou do total, ou escreva uma porcentagem, como -20%.
overrides-file = Este aluno não tem o arquivo `{ $found }`. Os seus arquivos são: { $files }.
overrides-file-needs-exercise = Este arquivo não tem nenhum título como `Questão 1` que corresponda a um exercício. Indique o exercício a que ele responde.
overrides-repeated = Uma linha anterior já dá os pontos, o desconto ou o arquivo deste aluno neste exercício, ou na questão inteira, ou em um item dela. Deixe só uma.

marks-out-of = { $points } de { $most }
marks-pending = ainda sem nota (vale { $most })
marks-written = As notas estão em { $path }.
marks-left-empty = Estes alunos têm uma resposta inconclusiva, e por isso ficaram sem total: { $students }. Aumente --max-work ou dê os pontos com --overrides.
marks-held = Estes alunos entregaram algo que o fita não conseguiu ler, ou leu com dúvida, e por isso ficaram sem total: { $students }. Veja "Para conferir à mão" e dê os pontos, ou indique o arquivo, com --overrides. Com --no-hold vale a nota do fita, que muitas vezes é 0.
marks-only-pack = Só os exercícios do pacote valem nota. Para contar outros, indique todos com --exercises.
marks-unfit = Não foi possível gravar as notas em { $path }: { $cause }
marks-other-column = a coluna `{ $heading }` não é nenhum destes exercícios, e seria perdida. Indique um arquivo novo.
gradebook-unknown = não é a planilha do Moodle, a do Canvas nem uma tabela de notas do fita, e seria perdido. Indique um arquivo novo.
gradebook-not-utf-8 = ele não está em UTF-8, como os arquivos das plataformas. Baixe-o de novo ou indique um arquivo novo.
gradebook-no-grade = não há coluna de notas. Configure a tarefa com nota em pontos e baixe a planilha de novo.
gradebook-no-maximum = a planilha não diz quantos pontos a tarefa vale. Configure-a com nota em pontos, e não em escala, e baixe a planilha de novo.
gradebook-ragged = a linha { $line } tem mais ou menos células do que os títulos. Baixe a planilha de novo.
gradebook-which-column = use --column para indicar uma só das suas tarefas: { $columns }.
gradebook-kept = { $student } nada entregou, mas já tem a nota { $grade }, que foi mantida.
gradebook-kept-empty = { $student } ficou sem nota, pois a entrega de `{ $other }`, que não corresponde a nenhuma linha, pode ser sua. Se for, confira o nome e se a planilha e as entregas são da mesma tarefa. Se não for, dê o total 0 em --overrides.
gradebook-kept-word = { $student } tem a nota { $grade }, que não é um número, e foi mantida. Esvazie essa célula para que seja preenchida.
gradebook-kept-unread = { $student } entregou algo que o fita não corrigiu, e já tem a nota { $grade }, mais alta, que foi mantida. Para substituí-la, dê o total em --overrides.
gradebook-replaced = Notas anteriores substituídas por outras diferentes: { $count } ({ $first }). Para manter uma nota sua, dê-a em --overrides.
gradebook-filled = Notas gravadas em "{ $column }", em { $path }: { $count }. Um total de { $points } pontos equivale a { $most } ali.

feedback-written = Há uma página para cada aluno em { $path }.
feedback-file = Arquivo: { $name } ({ $status }).
feedback-comment = Do professor: { $comment }
feedback-overridden = Esta nota foi dada pelo professor.
feedback-penalty = Desconto, já aplicado: { $penalty }.
feedback-stray = { $name } não foi corrigido, pois o seu nome não indica um único exercício.
feedback-not-graded = Arquivos não corrigidos

copies-heading = Parecidos o bastante para conferir. São indícios, não um veredito: um arquivo fornecido por você, um arranjo automático ou um mesmo deslize podem explicá-los.
copies-coordinates = { $id }: todos os { $states } estados estão nas mesmas posições no JFLAP: { $students }.
copies-wrong-answer = { $id }: a mesma resposta errada, rara no resto da turma: { $students }.

pack-bad-points = `points` deve ser um número de 0 a { $most }.
pack-decimal-comma = Neste arquivo os números levam ponto, e não vírgula: `points: 1.5`.
pack-name-clash = Um arquivo chamado `{ $name }` não seria reconhecido como só deste exercício. Escolha outro nome.
pack-name-shared = Um arquivo chamado `{ $name }` poderia ser também a resposta de { $other }. Se os exercícios são de listas diferentes, faça um pacote para cada lista. Se não, escolha outro nome.
pack-format-behind = Este pacote usa campos do formato { $format }. Escreva `format: { $format }` em pack.ron, para que um fita mais antigo peça a atualização.

pack-backslash = Entre aspas, uma barra invertida inicia uma sequência de escape, e esta não existe. Os textos não são LaTeX: digite o próprio símbolo, como Σ ou ε, ou escreva \\ para obter a barra.
pack-latex-command = `{ $command }` seria lido como uma tabulação ou quebra de linha e algumas letras. Os textos não são LaTeX: digite o próprio símbolo, como → ou ≠, ou escreva \\ para obter a barra.

publish-done = A cópia dos alunos está em { $path }. Entregue-lhes essa pasta e guarde a sua para a correção.
publish-workable = Estes exercícios fornecem uma máquina, gramática ou expressão, a partir da qual o fita chega à resposta: { $ids }. Um aluno pode usar os outros comandos, ou apagar `published: true` e pedir `fita solution`. Não há como impedir isso: se a nota importa, aplique-os sob supervisão.
publish-arguments = Estas demonstrações e reduções são corrigidas por inteiro também na cópia, pois um argumento é verificado só a partir do enunciado: { $ids }. Um aluno pode tentar até acertar. Não há como impedir isso: se a nota importa, aplique-as sob supervisão.
publish-directions = Estes exercícios perguntam o sentido de uma redução, mas os seus arquivos ainda o dizem, e o fita ainda recusa o sentido errado: { $ids }.
publish-games = Estes jogos do bombeamento mantêm a sua linguagem, de que o adversário precisa, e mostram quem vence: { $ids }.
published-no-help = Esta é a cópia do pacote para os alunos. Ela não tem dicas nem solução.
published-not-for-teachers = Esta é a cópia do pacote para os alunos, que não tem as soluções. Indique o pacote a partir do qual ela foi publicada.
published-that-is-all = É tudo o que esta cópia pode verificar: a resposta ainda pode estar errada. O professor é quem vai corrigi-la.
published-machine = Nenhum erro foi encontrado na forma, nos limites nem nos exemplos ({ $count }).
published-form = O formato da resposta está correto.
published-not-empty = A resposta não está em branco.
published-example-in = O exemplo { $word } pertence à linguagem, mas não à da sua resposta.
published-example-out = O exemplo { $word } não pertence à linguagem, mas pertence à da sua resposta.
published-example-output = No exemplo { $word }, a saída deveria ser { $expected }, e a sua não é.

paper-key = { $title }: gabarito
paper-name = Nome:
paper-total = Total de pontos: { $points }
paper-question = { $number }. { $title } (pontos: { $points })
paper-solution = Solução ({ $id }):
paper-file = Dê ao seu arquivo o nome { $id }, com qualquer extensão.
paper-pump-game = Jogue no fita, onde o adversário responde à sua primeira jogada. Entregue as suas duas jogadas:
paper-pump-attack = Dê uma palavra da linguagem em função da constante n do lema. Para toda divisão que o lema permite, dê um k que a bombeie para fora da linguagem.
paper-pump-defence = Dê uma constante n. Mostre como dividir toda palavra da linguagem de comprimento n ou mais, de modo que ela possa ser bombeada.
paper-pump-title = O lema do bombeamento
paper-prove-claim = Afirmação: { $claim }. { $method }
paper-prove-pumping = Método: lema do bombeamento.
paper-prove-distinguishing = Método: palavras distinguíveis.
paper-prove-closure = Método: propriedades de fechamento.
paper-prove-induction = Método: indução.
paper-reduce = Descreva a redução e mostre que ela está correta nos dois sentidos.
paper-decide = Responda sim ou não, e justifique.
paper-tree = Desenhe cada árvore por inteiro.
paper-unprintable = Caracteres que o pdfLaTeX não imprime, e que os arquivos .tex mostram pelos seus códigos: { $count } ({ $first }). Escreva-os em letras latinas, ou imprima o Markdown, que os mantém.
paper-no-seed = Sem --seed, os problemas gerados são sempre os mesmos, e qualquer pessoa com o fita e os nomes dos alunos pode imprimi-los, com o gabarito. Dê a --seed um texto secreto.
paper-left-over = Arquivos de uma impressão anterior que continuam na pasta, e não fazem parte desta: { $count } ({ $first }). Apague-os antes de distribuir as cópias.
paper-empty = O pacote não tem exercícios para imprimir. Acrescente alguns, ou use --exercises ou --generate.
paper-bad-topic = `{ $found }` não é um tópico, com ou sem um nível de 1 a 3 e os pontos, como em `dfa:2` ou `dfa:2:1.5`. Os tópicos são: { $topics }.
paper-done = As questões e o gabarito estão em { $path }, em LaTeX e Markdown. Entregue aos alunos só os arquivos que começam por `sheet`.

autograder-done = Envie { $path } ao Gradescope como autograder. Ele contém as soluções, e por isso não é para os alunos.
autograder-not-linux = { $path } não é um programa para Linux em x86-64, que é o que o Gradescope executa. Indique com --binary um fita compilado assim.
autograder-cannot-run = Este fita não funciona nesta imagem. Escolha uma imagem base mais nova, ou refaça o zip com --binary e um executável estático.
autograder-undecided = Este 0 não é uma nota: o professor precisa conferir esta resposta.

usage-of-class-gradescope = Corrige DIR como a entrega de um só aluno e imprime os resultados do Gradescope com esta visibilidade: { $values }
usage-of-publish = Grava a cópia de um pacote para os alunos, sem soluções nem dicas
usage-of-publish-dir = O seu pacote
usage-of-publish-out = Uma pasta nova ou vazia, ou uma cópia anterior
usage-of-pack-print = Grava uma lista de exercícios ou uma prova, e o gabarito, em LaTeX e Markdown
usage-of-pack-print-dir = O seu pacote
usage-of-pack-print-out = A pasta onde gravar
usage-of-pack-print-exam = Acrescenta uma linha para o nome e espaço para cada resposta
usage-of-pack-print-title = O título; por padrão, os dos capítulos
usage-of-pack-print-exercises = Os exercícios a imprimir, separados por vírgulas; por padrão, todos os do pacote
usage-of-pack-print-generate = Acrescenta um problema gerado de cada um destes tópicos, sorteado para cada aluno
usage-of-pack-print-roster = A lista da turma, para que cada aluno tenha a sua versão
usage-of-pack-print-seed = Um texto secreto qualquer; outro texto dá outras variantes
usage-of-autograder = Grava um zip para o Gradescope, que funciona sem Rust instalado
usage-of-autograder-dir = O seu pacote
usage-of-autograder-out = O zip a gravar
usage-of-autograder-visibility = Quando os alunos veem os resultados: { $values }; por padrão, depois do prazo
usage-of-autograder-binary = Um fita compilado para Linux em x86-64; por padrão, este
