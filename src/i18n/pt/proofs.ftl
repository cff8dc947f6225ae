# Proofs that fita checks.

## Reading a proof

proof-no-claim = Falta a afirmação. Escreva uma, como `afirmação: {"{"} a^n b^n | n >= 0 {"}"} não é regular`.
proof-bad-claim = Uma afirmação é um conjunto seguido de `não é regular`, `não é livre de contexto` ou `precisa de 8 estados`, ou então `L(M) =` e um conjunto.
proof-bad-method = Depois de `por:` escreva bombeamento, palavras distinguíveis, fechamento ou indução.
proof-unfit-regular = Mostra-se que uma linguagem não é regular por bombeamento, palavras distinguíveis ou fechamento.
proof-unfit-context-free = Mostra-se que uma linguagem não é livre de contexto por bombeamento ou fechamento.
proof-unfit-states = Um limite inferior para o número de estados se mostra `por: palavras distinguíveis`.
proof-unfit-machine = A linguagem de uma máquina se mostra `por: indução`.
proof-stray-pumping = Uma prova por bombeamento tem as linhas `palavra:` e `k:`, ou `caso 1:` e seguintes no lugar de `k:`.
proof-stray-distinguishing = Uma prova por palavras distinguíveis tem as linhas `palavras:` e `sufixo:`.
proof-stray-induction = Escreva um estado ou variável, dois-pontos e o seu significado, como em `q: w termina com 0`.
proof-twice = A linha { $line } já dá esta parte. Fique com uma das duas.
proof-too-long = Uma prova tem no máximo { $limit } linhas.
proof-unfinished = Isto termina cedo demais. Complete, e feche os parênteses e as chaves.
proof-unexpected = O fita não consegue ler `{ $found }` aqui. Um expoente com mais de um sinal precisa de chaves: a^{"{"}p+1{"}"}.
proof-set-in-word = As condições de uma palavra falam só de números, como em `onde q é primo`.
proof-stray-number = `{ $name }` não tem valor aqui. Os números que podem ser usados são: { $allowed }.
proof-foreign-symbol = `{ $symbol }` não é um dos símbolos da linguagem: { $alphabet }.
proof-too-many-words = Uma lista tem no máximo { $limit } palavras.
proof-bad-homomorphism = Defina um homomorfismo uma só vez, com uma imagem para cada símbolo: `h: a -> 0, b -> eps`.
proof-no-word = Falta a palavra. Dê uma que dependa da constante p, como em `palavra: a^p b^p`.
proof-no-family = Faltam as palavras. Dê uma para cada i, como em `palavras: a^i`.
proof-no-suffix = Falta o sufixo. Ele pode usar i e j, como em `sufixo: b^i`.
proof-suffix-conditions = Um sufixo não tem condições. Ponha as de i depois das palavras: `palavras: a^i onde i >= 2`.
proof-no-list = Faltam as palavras. Liste-as, como em `palavras: eps, 0, 01`.
proof-no-step = Faltam os passos. Escreva um como `L ∩ L(a*b*) = {"{"} a^n b^n | n >= 0 {"}"}`, com & no lugar de ∩ se preferir.
proof-unknown-name = A máquina não tem estado nem variável `{ $name }`. Ela tem { $names }.
proof-no-meaning = { $name } ainda não tem significado. A indução precisa de um para cada estado ou variável.
induction-no-machine = Esta afirmação é sobre uma máquina M. Dê também o arquivo dela: `fita prove PROVA MÁQUINA`. No tutor, abra a máquina e escolha a prova no menu.
induction-unfit = O fita verifica induções sobre autômatos finitos e gramáticas livres de contexto, e isto é { $kind }. Converta antes para um deles, se for possível.

## The verdict

proof-class-regular = regular
proof-class-context-free = livre de contexto
proof-proved = O argumento vale, e está provado: o fita o decidiu para todos os casos, e não para uma amostra.
proof-tested = O argumento passou. Ele foi testado, e não provado.
proof-tested-constants = Todas as divisões foram verificadas para cada constante até { $last }. As menores constantes podem ser exceções, pois todo número maior também é uma constante.
proof-tested-pairs = Todos os pares i < j foram verificados até { $last }.
proof-tested-samples = As amostras foram até { $last }.
proof-tested-words = Os conjuntos foram comparados em todas as palavras até o comprimento { $length }, e em { $drawn } mais longas.
proof-unknown = Sem veredito: o fita não achou falha, mas não conseguiu terminar a verificação. Uma palavra ou conjuntos mais simples podem resolver.
proof-claim-false = A afirmação é falsa: esta linguagem é { $class }, e nenhum argumento pode prová-la.

## Flaws

pumping-no-number = Com { $at }, nenhum número satisfaz as condições da palavra. É preciso haver uma palavra para toda constante grande.
pumping-no-word = Com { $at }, um expoente da sua palavra não é um número natural.
pumping-outside = Com { $at } a sua palavra é { $word }, que não pertence à linguagem. O lema só fala de palavras que pertencem.
pumping-too-short = Com { $at } a sua palavra é { $word }, que é curta demais. O lema pede pelo menos { $p } símbolos.
pumping-does-not-grow = Você não escolhe a constante, então a palavra precisa crescer com { $p }.
pumping-split = Com { $at }, a sua palavra { $word } pode ser dividida em { $parts }.
pumping-stays = k = { $k } dá { $word }, que continua na linguagem.
pumping-undefined-k = Aí k = { $k } não é um número natural.
pumping-missed-case = Esse caso ficou de fora: não há k para ele, e toda divisão precisa de um.
pumping-open-case = O caso { $number } está sem k: { $case }.
pumping-no-small-k = Com esta divisão, nenhum k de 0 a 4 dá uma palavra fora da linguagem, então pense em outra palavra.
pumping-k-is-one = k = 1 sempre dá a própria palavra.
pumping-wrong-way-up = Você bombeia no sentido errado: esta divisão resiste a ganhar símbolos, mas não a perdê-los.
pumping-wrong-way-down = Você bombeia no sentido errado: esta divisão resiste a perder símbolos, mas não a ganhá-los.
pumping-other-k = Com esta divisão, outro k daria uma palavra fora da linguagem.
pumping-in-case = Ela está no caso { $number }: { $case }.
family-finite = As suas condições fazem os valores de i acabarem. O teorema precisa de infinitas palavras.
family-no-word = Com i = { $i } e j = { $j }, um expoente não é um número natural.
family-same-word = i = { $i } e j = { $j } dão a mesma palavra, { $word }. As palavras precisam mudar com i.
family-pair = Com i = { $i } e j = { $j }, o sufixo { $suffix } não distingue { $first } de { $second }.
family-both-in = Tanto { $first } quanto { $second } pertencem à linguagem.
family-both-out = Nem { $first } nem { $second } pertence à linguagem.
bound-false = A afirmação é falsa: o número de estados do AFD mínimo é { $states }, contando o estado morto, se houver.
bound-too-few = As suas palavras são distinguíveis, mas o número delas é { $count }. A afirmação precisa de { $states }.
bound-equivalent = Nenhum sufixo distingue { $first } de { $second }: estão na mesma classe de Myhill–Nerode, e podem ir ao mesmo estado.
bound-no-suffix = Nenhum dos seus sufixos distingue { $first } de { $second }.
nerode-classes = O número de classes de Myhill–Nerode dela, cada uma um estado do AFD mínimo, é { $count }.
nerode-class-in = Classe { $class }: dentro de L.
nerode-class-out = Classe { $class }: fora de L.
closure-not-closed = Este passo precisa de fechamento sob { $operation }, que as linguagens livres de contexto não têm.
closure-example-intersection = {"{"}aⁿbⁿcᵐ{"}"} e {"{"}aᵐbⁿcⁿ{"}"} são livres de contexto, e a interseção delas, {"{"}aⁿbⁿcⁿ{"}"}, não é. A interseção com uma linguagem regular preserva a classe.
closure-example-complement = As palavras sobre a, b e c que não são aⁿbⁿcⁿ formam uma linguagem livre de contexto, e tirá-las de Σ* deixa {"{"}aⁿbⁿcⁿ{"}"}, que não é. Tirar uma linguagem regular preserva a classe.
closure-inside-builder = Um conjunto por compreensão que cita L não é uma propriedade de fechamento. Parta de L com ∪, ∩, −, complemento, concatenação, *, ^R e homomorfismos.
closure-operand = O operando { $set } precisa ser { $class } para este passo preservar a classe, e a forma dele não mostra que seja.
closure-unequal = A equação é falsa: { $word } pertence a { $has }, e não a { $lacks }.
closure-no-conclusion = A última linha deve dizer que algo construído a partir de L é igual a uma linguagem que não é { $class }.
closure-circular = O argumento termina na própria L, e por isso é circular. Ele precisa chegar a outra linguagem.
closure-seems-circular = O fita não achou palavra que distinga o último conjunto de L, e por isso o argumento pode ser circular. Isso foi testado, não provado.
closure-in-class = A linguagem a que você chega é { $class }, então não há contradição.
closure-not-shown = Sem veredito: os passos valem, mas o fita não conseguiu mostrar que a última linguagem não é { $class }. Siga até uma mais simples, como uma das do curso.
induction-base = A base falha: ε leva ao estado inicial { $state }, mas não tem o significado dele, “{ $meaning }”.
induction-move = A transição { $step } quebra a indução: { $word } tem o significado de { $from }, mas { $longer } não tem o de { $to }, “{ $meaning }”. Corrija a transição, ou um dos dois significados.
induction-converse = A recíproca falha: { $word } tem o significado de { $state }, “{ $meaning }”, mas nenhuma transição a leva até lá vindo de um estado de significado compatível. Esse significado é amplo demais, um anterior é estreito demais, ou a máquina está errada.
induction-accepts = { $word } tem o significado do estado final { $state }, mas não pertence à linguagem da afirmação.
induction-rejects = { $word } pertence à linguagem da afirmação, mas não tem o significado de nenhum estado final.
induction-rule = A produção { $rule } quebra a indução: com palavras dos seus conjuntos no lugar das variáveis ela forma { $word }, que não está no conjunto de { $head }.
induction-underived = { $word } está no conjunto de { $variable }, mas nenhuma produção a deriva de palavras mais curtas dos seus conjuntos. Falta uma produção, ou um conjunto está errado.
induction-start-has = Os conjuntos estão certos, mas o de { $start } tem { $word }, que a linguagem da afirmação não tem.
induction-start-lacks = Os conjuntos estão certos, mas o de { $start } não tem { $word }, que a linguagem da afirmação tem.

## fita's own arguments

found-pumping = o lema do bombeamento falha na palavra { $word }, com k = { $k }
found-distinguishing = para i < j, o sufixo { $suffix } distingue as palavras { $words }
found-suggestion = A busca do próprio fita descobriu que { $found }.
found-nothing = A busca do fita não achou argumento. Isso nada diz sobre a linguagem.
found-not-sought = O fita só procura uma palavra para bombear, ou uma família infinita de palavras distinguíveis.

## The finished page

page-claim-heading = Afirmação
page-proof-heading = Prova
page-claim = Afirmação. { $claim }
page-item = { $number }. { $text }
page-then = { $first } { $second }
page-sentence = { $text }.
page-and = { $left } e { $right }
page-or = { $left } ou { $right }
page-or-else = { $left }, ou então { $right }
page-claim-outside = L = { $set } não é { $class }.
page-claim-states = Todo AFD completo para L = { $set } tem pelo menos { $states } estados.
page-claim-machine = L(M) = { $set }.
page-pumping-suppose = Suponha que L seja { $class }, e seja { $p } uma constante de bombeamento para ela.
page-pumping-large = Qualquer número maior também serve, então tome { $p } ≥ { $least }.
page-pumping-word = Tome s = { $word }. Então s pertence a L, e |s| ≥ { $p }.
page-pumping-lemma-regular = Pelo lema do bombeamento, s = xyz com |xy| ≤ { $p } e y ≠ ε, e xyᵏz pertence a L para todo k ≥ 0.
page-pumping-lemma-context-free = Pelo lema do bombeamento, s = uvwxy com |vwx| ≤ { $p } e vx ≠ ε, e uvᵏwxᵏy pertence a L para todo k ≥ 0.
page-pumping-one-case = Com essas restrições, { $case }
page-pumping-cases = Com essas restrições, os casos possíveis são estes.
page-block-numbered = { $block } (bloco { $number })
page-case-y-inside = y fica dentro de { $blocks }
page-case-y-across = y tem símbolos de { $blocks }
page-case-vx-inside = vx só tem símbolos de { $blocks }
page-case-vx-across = vx tem símbolos de { $blocks }, e de nenhum outro bloco
page-pumping-amount = Digamos que tenha { $j } deles, com 1 ≤ { $j } ≤ { $p }.
page-pumping-amounts = Digamos que tenha { $all } deles, cada número pelo menos 1, com { $sum } ≤ { $p }.
page-pumping-take-k = Tome k = { $k }.
page-pumping-form = Então { $pumped } = { $form }.
page-pumping-form-apart = Se v e x ficam cada um dentro de um bloco, { $pumped } = { $form }.
page-pumping-only-if = Isso só pertence a L se { $condition }, o que não ocorre.
page-pumping-not-in = Essa palavra não pertence a L.
page-pumping-crossing = Se um deles cruza uma fronteira, bombear repete essa fronteira, e a palavra também não pertence a L.
page-pumping-repeats-border = Tome k = { $k }. Uma parte bombeada cruza a fronteira entre blocos, então { $pumped } repete essa fronteira, e não pertence a L.
page-pumping-leaves = Tome k = { $k }. Então { $pumped } não pertence a L.
page-pumping-some-k = Para cada divisão assim, { $pumped } fica fora de L para algum k entre { $all }.
page-pumping-end = Assim nenhuma divisão pode ser bombeada, o que contradiz o lema. Logo, L não é { $class }.
page-family = Para cada i ≥ { $least }, tome a palavra xᵢ = { $words }.
page-family-suffix = Dados i < j, tome o sufixo z = { $suffix }.
page-family-one-in = Então { $inside } pertence a L, e { $outside } não.
page-family-either = Então exatamente uma entre { $first } e { $second } pertence a L.
page-family-end = Assim, quaisquer duas dessas infinitas palavras são distinguíveis, e um AFD para L levaria cada uma a um estado diferente. Nenhum AFD tem tantos estados. Logo, L não é regular (Myhill–Nerode).
page-bound-words = Tome estas { $count } palavras: { $words }. Quaisquer duas são distinguidas por um dos sufixos a seguir.
page-bound-suffix = O sufixo { $suffix } leva { $inside } para dentro de L, e deixa { $outside } de fora.
page-bound-end = Duas palavras que levassem um AFD ao mesmo estado teriam o mesmo veredito com todo sufixo. Assim, estas palavras levam a estados diferentes, e há pelo menos { $states }.
page-closure-suppose = Suponha que L seja { $class }.
page-closure-map = Tome o homomorfismo { $map }.
page-closure-step-regular = { $step }. Esta é regular, pois as linguagens regulares são fechadas sob { $operations }.
page-closure-step-context-free = { $step }. Esta é livre de contexto, pois as linguagens livres de contexto são fechadas sob { $operations }.
page-closure-known = a menos dos nomes dos símbolos, ela é { $set }, um caso conhecido
page-closure-known-primes = ela é formada pelas palavras sobre um símbolo cujo comprimento é primo, um caso conhecido
page-closure-known-squares = ela é formada pelas palavras sobre um símbolo cujo comprimento é um quadrado perfeito, um caso conhecido
page-closure-end = Mas a última linguagem não é { $class }: { $why }. Isso é uma contradição. Logo, L não é { $class }.
closed-union = união
closed-intersection = interseção
closed-intersection-regular = interseção com linguagem regular
closed-difference = diferença
closed-difference-regular = diferença com linguagem regular
closed-complement = complemento
closed-concatenation = concatenação
closed-star = fecho de Kleene
closed-reversal = reversão
closed-homomorphism = homomorfismo
closed-inverse = homomorfismo inverso
page-meaning = ⟨{ $name }⟩: { $meaning }
page-states-plan = Dê a cada estado o significado a seguir, indicado pelo seu nome entre ⟨ ⟩. Mostramos, por indução em |w|, que w leva a um estado exatamente quando satisfaz o seu significado.
page-states-base = Base. ε leva só ao estado inicial { $start }, e satisfaz ⟨{ $start }⟩ e nenhum outro significado.
page-states-base-closure = Base. ε leva aos estados de ECLOSE({ $start }), e satisfaz só os significados deles.
page-states-step = Passo. Suponha que isso valha para w. Cada transição preserva os significados:
page-states-move = Se w satisfaz { $from }, então w{ $symbol } satisfaz ⟨{ $to }⟩.
page-states-epsilon = Se w satisfaz { $from }, então w também satisfaz ⟨{ $to }⟩, como pede a transição ε.
page-states-converse = Reciprocamente, w com mais um símbolo só satisfaz um significado das maneiras listadas. Pela hipótese, w leva à origem dessa transição, então a palavra mais longa leva ao destino dela.
page-states-end = Estados finais: { $accepting }. Uma palavra pertence à linguagem da afirmação exatamente quando satisfaz o significado de um deles. Logo, essa linguagem é L(M).
page-rules-plan = Dê a cada variável A o seguinte conjunto ⟨A⟩. Mostramos, por dupla inclusão, que A deriva exatamente as palavras de ⟨A⟩.
page-rules-inside = (⊆) Por indução no comprimento da derivação. As variáveis da primeira produção derivam palavras dos seus conjuntos em menos passos, e cada produção fica dentro do conjunto do seu lado esquerdo:
page-rules-rule = Para { $rule }, toda palavra da forma { $body } pertence a ⟨{ $head }⟩.
page-rules-derived = (⊇) Por indução no comprimento da palavra. Toda variável cujo conjunto tem ε a deriva. Qualquer outra palavra se encaixa numa produção cujas variáveis recebem palavras mais curtas, que elas derivam pela hipótese. Antes dela pode vir um número finito de produções que passam a palavra inteira a uma só variável.
page-rules-forms = Cada palavra de ⟨{ $head }⟩ tem uma das formas { $bodies }.
page-rules-end = O conjunto ⟨{ $start }⟩ da variável inicial é a linguagem da afirmação. Logo, essa linguagem é L(M).

## The guided form

form-claim = Afirmação:
form-claim-help = Por exemplo: {"{"} a^n b^n | n >= 0 {"}"} não é regular. Ou termine com `não é livre de contexto`, ou `precisa de 8 estados`.
form-claim-machine-help = A linguagem que a máquina deveria ter, por exemplo: L(M) = {"{"} w | w termina com 01 {"}"}
form-method = Por:
form-word = Tome s =
form-word-help = Uma palavra de L que cresça com p: o w do lema. Escreva potências como 0^p, 0^{"{"}p+1{"}"} ou (01)^{"{"}2p{"}"}, ou 0^q onde q é primo, q >= p.
form-word-is-long = Então s pertence a L, e |s| ≥ { $p }.
form-cases-later = Os casos da divisão serão desenhados aqui, sobre os blocos da sua palavra.
form-blocks = █ = { $pumped }  { $blocks }
form-case = Caso { $number } { $drawing } k =
form-case-help = Aqui { $case }. Dê um k que tire a palavra de L: um número, dois com `ou`, ou uma fórmula com { $p } e os comprimentos das partes.
form-other-cases = Em cada caso em branco, k =
form-other-cases-help = Este k serve a todo caso que não tenha o seu.
help-proof-form = O formulário da prova
    Digite no campo marcado com ▸. As linhas sob o formulário dizem o que cabe nele. ↑ e ↓ mudam de campo, assim como Enter, que no último verifica a prova. Tab mostra a mesma prova como texto.
form-pumping-end = Em cada caso esse k bombeia s para fora de L, o que contradiz o lema. Logo, L não é { $class }.
form-family = Para cada i, tome a palavra xᵢ =
form-family-help = Uma palavra que mude com i. Escreva potências como 0^i, 0^{"{"}2i{"}"} 1 ou (01)^i.
form-suffix = Dados i < j, tome o sufixo z =
form-suffix-help = Ele pode usar i e j. Deve pôr só uma das duas palavras em L.
form-family-verdicts = Então exatamente uma entre xᵢz e xⱼz pertence a L.
form-list = Tome estas { $states } palavras:
form-list-help = Palavras separadas por vírgulas, com eps para a palavra vazia.
form-suffixes = Quaisquer duas se distinguem por um de:
form-suffixes-help = Sufixos separados por vírgulas. Deixe em branco, e o fita acha um para cada par.
form-closure-suppose = Suponha que L seja { $class }. Então cada uma destas também é, pelas propriedades de fechamento:
form-step-help = Como L & L(0*1*) = {"{"} … {"}"}. Há &, U, -, complemento(L), L^R e nomes: A = …. Depois de uma linha `h: a -> 0, b -> eps` valem h(L) e h^-1(L).
form-closure-end = Mas a última linguagem não é { $class }, o que é uma contradição. Logo, L não é { $class }.
form-states-plan = Por indução em |w|, uma palavra w leva a cada estado exatamente quando:
form-state-help = Uma condição como `w termina com 0 e não (w contém 11)` ou `#a(w) é par`, ou um conjunto como L(a*b).
form-states-end = Isso vale para ε, cada transição o preserva, e os estados finais juntos significam justamente a linguagem da afirmação.
form-rules-plan = Por dupla inclusão, cada variável deriva exatamente estas palavras:
form-variable-help = Um conjunto como {"{"} a^n b^m | n < m {"}"} ou L(a*b), ou uma condição como `w = w^R`.
form-rules-end = Cada produção fica dentro do conjunto do seu lado esquerdo, cada palavra de um conjunto deriva de outras mais curtas, e o conjunto da variável inicial é a linguagem da afirmação.

## The command

usage-of-prove = Verifica uma prova: bombeamento, palavras distinguíveis, fechamento, indução ou uma redução
usage-of-prove-file = A prova, cuja primeira linha é `prova` ou `redução`
usage-of-prove-machine = O autômato ou a gramática M, para uma afirmação sobre L(M)
usage-of-prove-page = Escreve a prova pronta como documento, se ela valer
usage-of-prove-hint = Se ela não valer, procura uma palavra para bombear ou palavras a distinguir
prove-not-a-proof = A primeira linha deve dizer o que isto é. Comece com `prova`, e depois `afirmação:` e `por:`; ou com `redução`, e depois `de:` e `para:`.

## Exercises

prove-form-pumping = Dê `palavra:`, que pode usar a constante p, e `k:`. Para ter um k próprio, um caso ganha uma linha como `caso 2: 0`.
prove-form-distinguishing = Dê `palavras:` e `sufixo:`. Para infinitas palavras, escreva-as com i, e o sufixo com i e j. Para um mínimo de estados, liste-as.
prove-form-closure = Dê um passo por linha, como `L & L(0*1*) = {"{"} … {"}"}`. Uma linha `h: a -> 0, b -> eps` define h(L) e h^-1(L).
prove-form-induction = Dê a cada estado ou variável uma linha com o seu significado, como `q: w termina com 0` ou `T: L(b*)`.
prove-claim-changed = Este exercício fixa a afirmação, o alfabeto e o método. Restaure-os, ou omita essas linhas. A afirmação é: { $claim }
prove-by-pumping = Prove a afirmação com o lema do bombeamento, para toda constante p.
prove-by-distinguishing = Prove a afirmação com infinitas palavras, distinguíveis duas a duas por sufixos.
prove-by-induction = Prove a afirmação por indução: diga exatamente que palavras levam a cada estado de M.
pump-leads-on = Agora prove para todo n, no próximo exercício: { $id }.
topic-pumping-proof = Uma prova por bombeamento
    Comece a palavra com um bloco de comprimento pelo menos p, e faça-a cumprir a condição sem folga. Depois veja que sentido de bombeamento a quebra.
topic-distinguishing = Palavras distinguíveis
    Tome como palavras o primeiro bloco, i vezes. Escolha um sufixo que cumpra a condição sem folga para um entre i e j.
topic-cfl-pumping-proof = Uma prova por bombeamento livre de contexto
    Cumpra as duas condições sem folga. Então vwx não alcança uma das pontas, e em cada caso um sentido de bombeamento quebra uma condição.
topic-induction = O que cada estado significa
    Cada estado guarda um resto. O estado inicial tem o de ε, e as transições dão os outros.

## The screen

command-check-proof = Verificar a prova, ou começar uma
    provar
command-proof-hint = Dica para a prova: o fita procura uma palavra
    dica
command-justify = Justificar esta máquina por indução (abrir ou fechar)
command-new-proof = Nova prova: não regular, não livre de contexto, ou precisa de n estados
proof-pane-keys = ↑↓ campo  Enter segue  ^G verifica
proof-pane-keys-in-exam = ↑↓ campo  Enter segue
proof-page-title = ✓ A prova pronta
proof-footer-export = exportar
ask-export-proof = Dê o nome de um arquivo para a prova. Ele termina em .md para Markdown, ou .tex para LaTeX.
justify-needs-machine = Uma indução precisa de um autômato finito ou de uma gramática no editor, sem erros.
justify-opened = Dê a linguagem e cada significado. A prova fica guardada no texto, em comentários. O menu a fecha.
