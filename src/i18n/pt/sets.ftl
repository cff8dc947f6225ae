# Linguagens em notação de conjuntos.

## Erros

set-absent = Falta um conjunto aqui. Escreva um, como `{"{"} a^n b^n | n ≥ 0 {"}"}`.
set-prose = Isto parece uma frase, e o fita não adivinha o que uma frase quer dizer. Escreva um conjunto, como `{"{"} a^n b^m | n < m {"}"}`, `{"{"} w ∈ {"{"}a,b{"}"}* | #a(w) é par {"}"}` ou `{"{"} w ∈ {"{"}0,1{"}"}* | w contém 01 e |w| ≥ 3 {"}"}`.
set-not-a-condition = O fita não conhece esta condição, e não adivinha o que uma frase quer dizer. Ele lê condições como `n < m`, `n é par`, `#a(w) = 2#b(w)`, `|w| mod 3 = 1`, `w contém 01`, `w termina com b`, `w tem exatamente dois 0s`, `o terceiro símbolo de w é 1`, `todo 0 é seguido de 1` e `w = w^R`, ligadas por `e`, `ou` e `não`.
set-not-a-set = Um conjunto não pode começar com `{ $found }`. Escreva `{"{"}…{"}"}`, `∅`, `L(a*b*)` ou o nome de um conjunto definido acima.
set-unexpected = O conjunto terminou antes de `{ $found }`. Ponha as condições dentro das chaves, e ligue dois conjuntos com `∪`, `∩` ou `−`.
set-expected = Aqui deveria vir `{ $wanted }`, e não `{ $found }`. Feche o parêntese ou a chave, ou ponha `e` ou uma vírgula entre duas condições.
set-unclosed = O texto termina antes do `{ $wanted }`. Acrescente-o.
set-unclosed-quote = Estas aspas não se fecham. Feche-as.
set-expected-word = Aqui deveria vir uma palavra ou um padrão, e não `{ $found }`. Escreva `ε` para a palavra vazia, e ponha entre aspas um sinal que seja símbolo, como em `'('`.
set-expected-number = Aqui deveria vir um número, e não `{ $found }`. Escreva dígitos, uma letra, `|w|` ou `#a(w)`.
set-unknown-command = O fita não conhece o comando `{ $name }` do LaTeX. Escreva o sinal ou a palavra no lugar dele.
set-unknown-name = Nenhum conjunto se chama `{ $name }`. Defina-o em uma linha acima, como em `A = {"{"} a^n | n ≥ 1 {"}"}`.
set-unbound-number = `{ $name }` não está em nenhum expoente do padrão nem em uma igualdade, e por isso nada diz sobre a palavra. Confira a letra, ou escreva `para algum { $name }`.
set-unbound-word = `{ $name }` não faz parte da palavra. Ponha-o no padrão, ou defina-o por uma igualdade como `w = x a y`.
set-word-and-number = `{ $name }` representa uma palavra e também um número. Dê outra letra a um deles, ou escreva `|{ $name }|` para o comprimento da palavra.
set-word-as-number = `{ $name }` é uma palavra, e aqui deveria vir um número. Escreva `|{ $name }|` para o seu comprimento.
set-words-ordered = Palavras só podem ser iguais ou diferentes. Para comparar comprimentos, escreva `|x| < |y|`.
set-no-range = `{ $name }` não tem domínio, e por isso vale como qualquer palavra sobre os símbolos que aparecem. Para dizer quais, escreva `{ $name } ∈ { $symbols }*`.
set-needs-alphabet = Isto precisa de um alfabeto. Acrescente uma linha como `alfabeto: a b`, ou escreva `w ∈ {"{"}a,b{"}"}*`.
set-not-in-alphabet = `{ $symbol }` não está no alfabeto, que tem { $alphabet }. Se representa uma palavra, dê-lhe um domínio, como em `{ $symbol } ∈ Σ*`.
set-symbol-nowhere-else = `{ $symbol }` não está em nenhum conjunto ou padrão daqui. Se é um símbolo, inclua-o em uma linha como `alfabeto: a b`; se representa uma palavra, dê-lhe um domínio com `∈`.
set-tuple = Isto é um conjunto de pares ou listas, e uma linguagem é um conjunto de palavras. Escreva um só padrão antes da barra, como em `{"{"} x#y | x, y ∈ {"{"}a,b{"}"}* {"}"}`.
set-of-machines = Isto é um conjunto de códigos de máquinas, que o fita não sabe listar. Para provar que ele é indecidível, escreva uma redução com uma linha como `para: L(M') é regular`. O menu do tutor tem “Nova redução”.
set-ellipsis = O fita não adivinha como uma lista continua. Escreva o padrão, como em `{"{"} a^n b^n | n ≥ 0 {"}"}`.
set-bad-power = Este expoente não foi entendido. Depois de `^` escreva dígitos, uma letra, ou qualquer coisa entre chaves, como em `a^{"{"}2n+1{"}"}`.
set-double-power = Dois expoentes seguidos têm duas leituras. Use chaves ou um espaço, como em `a^{"{"}n^2{"}"}` ou `0^2 1^n`.
set-power-of-set = Depois de um conjunto, `^` aceita dígitos, `*`, `+` ou `R`. Para um expoente que varia, use um padrão, como em `{"{"} a^n w | w ∈ {"{"}a,b{"}"}*, |w| = n {"}"}`.
set-sign-in-pattern = `{ $sign }` não tem significado em um padrão. Se faz parte de um expoente, use chaves, como em `b^{"{"}n+1{"}"}`; se é um símbolo, ponha-o entre aspas; para uma escolha entre símbolos, escreva `x ∈ {"{"}a,b{"}"}`.
set-star-in-pattern = Uma estrela não pode ficar aqui. Ponha-a depois de um conjunto inteiro, como em `{"{"} a^n b^n | n ≥ 1 {"}"}*`, ou escreva `w ∈ L(a*b*)`.
set-count-of-what = Diga o que é contado, e onde, como em `#a(w)` ou `|w|_a`.
set-number-range = Um número varia em ℕ, ℕ+ ou em uma lista como `{"{"}1, 2, 3{"}"}`. Para outro intervalo, escreva uma condição como `1 ≤ n ≤ 9`.
set-for-all = O fita não lê "para todo", nem "para algum" sob um `não`. Escreva o conjunto das palavras que violam a condição, e tome o seu `complemento(…)`.
set-denied-list = Depois de "não", uma lista tem duas leituras. Escreva cada parte por extenso, como em `w não contém 00 e w não contém 11`.
set-range-first = Para isto, todos os símbolos já devem ser conhecidos. Comece com `w ∈ {"{"}a,b{"}"}*`, ou acrescente uma linha como `alfabeto: a b`.
set-next-to = Foi entendido que não há nada entre os dois. Para deixar isso claro, escreva `imediatamente` antes.
set-position-denied = Isto tem duas leituras, pois uma palavra curta não tem esse símbolo. Diga qual símbolo ele é. Para incluir as palavras curtas, escreva `não (…)` em volta da frase.
set-comma-or = Esta lista tem duas leituras: as vírgulas podem valer `e`, ou `ou`. Escreva essa palavra no lugar de cada vírgula, com parênteses se usar as duas.
set-scope = Isto tem duas leituras. `A ou B mas C` foi entendido como `(A ou B) e C`, e `A e B ou C` como `(A e B) ou C`. Use parênteses para dizer qual você quer.
set-comma-before-or = A vírgula antes desta escolha foi entendida como `e`: `A, B ou C` é `A e (B ou C)`. Escreva `e` ou `ou` no lugar dela, com parênteses, para dizer qual você quer.
set-sigma-assumed = Σ foi entendido como apenas os símbolos que aparecem aqui. Para dizer quais são, acrescente uma linha como `alfabeto: 0 1`.
set-bar-on-word = O fita só calcula o complemento de um conjunto, e não troca os símbolos de uma palavra. Escreva o conjunto de outro modo, ou dê uma gramática ou uma máquina.
set-quoted-symbol = Entre aspas, `{ $text }` é um só símbolo. Para uma palavra de vários símbolos, tire as aspas.
set-split-bounds = Esta vírgula foi entendida como separando duas condições. Se os dois limites valem para cada letra, repita-os, como em `1 ≤ i ≤ k, 1 ≤ j ≤ k`. Se não, escreva `e`.
set-missing-comma = Parece faltar uma vírgula antes desta condição. Acrescente-a. Se for um produto, escreva-o sem espaço, como em `2n`.
set-mixed-list = Esta lista tem duas leituras, pois tem `e` e `ou`. Escreva cada parte por extenso, com parênteses.
set-article-or-symbol = `{ $article } { $word }` tem duas leituras: a palavra `{ $article }{ $word }`, ou um artigo e a palavra `{ $word }`. Escreva `{ $article }{ $word }` ou `{ $word }`.
set-remainder-or-congruence = O lado direito foi lido como um resto. Se os dois lados devem deixar o mesmo resto, escreva `i ≡ j (mod 3)` ou `i mod 3 = j mod 3`.
set-shared-bounds = Os dois limites foram aplicados a cada letra entre eles. Se esta vírgula separa duas condições, escreva `e` no lugar dela.
set-progression = Esta lista foi entendida como seguindo de { $step } em { $step }. Se não é assim, escreva uma condição no lugar dela.
set-number-dots = O fita só lê reticências depois de números em passos iguais, como em `n = 1, 3, 5, …` ou `n = 1, 2, …, 9`. Escreva uma condição, como `n é primo`, `n = 2^k` ou `1 ≤ i ≤ n`.
set-if-needs-then = Aqui deveria vir `então`, como em `se i = 1 então j = k`.
set-then-and = Isto tem duas leituras: o que vem depois pode fazer parte do `então`, ou não. Escreva `se A então (B e C)` ou `(se A então B) e C`.
set-number-too-large = Este número passa do limite de { $limit }. Use um menor.
set-too-deep = Esta descrição tem partes demais, ou mais de { $limit } níveis de aninhamento. Escreva uma mais simples.
set-too-long = Este conjunto tem mais de { $limit } partes. Escreva um mais curto, ou divida-o em conjuntos com nomes.

## Uma linguagem em palavras

said-no-words = nenhuma palavra
said-listed = as palavras de { $set }
said-expression = as palavras da linguagem regular { $set }
said-all-words = todas as palavras sobre { $symbols }
said-pattern = as palavras da forma { $pattern }
said-builder = as palavras da forma { $pattern } em que { $conditions }
said-ranged = as palavras { $pattern } de { $set } em que { $conditions }
said-numbers = { $words } (com { $names } em 0, 1, 2, …)
said-union = {"["}{ $left }] junto com [{ $right }]
said-intersection = o que há em comum entre [{ $left }] e [{ $right }]
said-difference = {"["}{ $left }] exceto [{ $right }]
said-concatenation = uma entre [{ $left }] seguida de uma entre [{ $right }]
said-star = zero ou mais entre [{ $inner }], uma após a outra
said-plus = uma ou mais entre [{ $inner }], uma após a outra
said-power = exatamente { $times } entre [{ $inner }], uma após a outra
said-reversal = {"["}{ $inner }], cada uma escrita ao contrário
said-and = { $left } e { $right }
said-or = { $left } ou { $right }
said-not = não vale que ({ $inner })
said-group = ({ $inner })
said-equals = { $word } { $denied ->
        [yes] não é
       *[no] é
    } { $part }
said-contains = { $word } { $denied ->
        [yes] não contém
       *[no] contém
    } { $part }
said-starts = { $word } { $denied ->
        [yes] não começa
       *[no] começa
    } com { $part }
said-ends = { $word } { $denied ->
        [yes] não termina
       *[no] termina
    } com { $part }
said-member = { $word } { $denied ->
        [yes] não está
       *[no] está
    } em { $set }
said-is = { $number } { $denied ->
        [yes] não é
       *[no] é
    } { $property }
said-equal = { $left } é igual a { $right }
said-unequal = { $left } é diferente de { $right }
said-less = { $left } é menor que { $right }
said-at-most = { $left } é no máximo { $right }
said-greater = { $left } é maior que { $right }
said-at-least = { $left } é pelo menos { $right }
said-divides = { $left } divide { $right }
said-length = o comprimento de { $word }
said-count = o número de ocorrências de { $part } em { $word }
said-binary = o valor de { $word } em binário
said-even = par
said-odd = ímpar
said-prime = primo
said-composite = composto
said-square = um quadrado
said-cube = um cubo
said-factorial = um fatorial
said-power-of-two = uma potência de 2

## Em outros lugares

noun-language = uma linguagem em notação de conjuntos
compare-equal-arithmetic = Iguais. As palavras das duas são feitas dos mesmos blocos, e a aritmética mostra que elas admitem os mesmos expoentes, então isto está provado.
set-has-word = a palavra cumpre todas as condições
set-has-word-with = a palavra cumpre todas as condições, com { $values }
set-lacks-word = a palavra não está no conjunto
starter-language = linguagem
    // como na sua lista, por exemplo {"{"} a^n b^m | n < m {"}"}
help-language =
    Linguagem em notação de conjuntos
    Escreva como na sua lista. Uma letra em um expoente é um número, a partir de 0. Uma letra com domínio é uma palavra.
    As condições se ligam por e, ou e não. Os conjuntos, por ∪ ∩ − ou união, inter, menos. LaTeX também serve.
help-language-example =
    linguagem
    {"{"} a^i b^j c^k | i = j ou j = k {"}"}
help-language-counts =
    linguagem
    {"{"} w em {"{"}a,b{"}"}* | #a(w) é par e w não contém bb {"}"}
help-language-operations =
    linguagem
    A = {"{"} w w^R | w em {"{"}a,b{"}"}*, |w| >= 1 {"}"}
    L = A* menos L(a*)
facts-set = Uma linguagem em notação de conjuntos, lida como: { $words }.
facts-set-members = Primeiras palavras nela: { $words }
facts-set-others = Primeiras palavras fora dela: { $words }
facts-set-regular = Ela é regular: o seu AFD mínimo tem { $states ->
        [1] 1 estado
       *[other] { $states } estados
    }.
facts-set-context-free = Ela é livre de contexto: o fita sabe escrever uma gramática para ela.
facts-set-bounded = As suas palavras são feitas de blocos com expoentes lineares, e por isso o fita decide se uma gramática, um autômato de pilha ou outro conjunto assim é igual a ela.
facts-set-tested = O fita decide quais palavras estão nela. Ele testa uma resposta comparando-a com ela, e pode não conseguir provar que está certa.
facts-set-size = Aqui não se decide se um conjunto desta forma é vazio ou finito.
command-work-set-grammar = Converter em gramática
work-set-dfa = O AFD do conjunto
work-set-is-regular = A forma do conjunto mostra que ele é regular, e este é o seu AFD mínimo.
work-set-grammar = A gramática do conjunto
work-set-is-context-free = Esta gramática gera exatamente as palavras do conjunto.
work-set-has-no-grammar = O fita não encontra nem um AFD nem uma gramática para este conjunto. Isso não mostra que não existam: se você tem um, compare-o com o conjunto.

## Correções

built-grammar = A sua gramática gera { $set }
built-expression = A sua expressão descreve { $set }
built-machine = A sua máquina aceita { $set }
built-instead-of = { $what }, e não { $asked }.
built-plainly = { $what }.
grade-should-hold = A palavra { $word } deveria estar na linguagem, mas o seu conjunto não a tem
grade-should-not-hold = A palavra { $word } não deveria estar na linguagem, mas o seu conjunto a tem
grade-only-restates = A linguagem é a certa, mas está apenas escrita como expressão. Diga o que as suas palavras têm em comum, como em `{"{"} w ∈ {"{"}a,b{"}"}* | w termina com b {"}"}` ou `{"{"} a^n b^m | n ≥ 2 {"}"}`.
practice-describe = Descreva a linguagem em notação de conjuntos.
topic-describe =
    Descrever a linguagem
    Liste as primeiras palavras, veja o que elas têm em comum, e depois confira os menores casos, sobretudo ε.
