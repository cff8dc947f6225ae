# Reductions that the student writes.

## The heading

reduction-no-ends = Diga o que se reduz a quê: o problema sabidamente difícil depois de `de:`, e o novo depois de `para:`.
reduction-bad-problem = O fita não conhece o problema `{ $found }`. Ele conhece { $problems }; e `aceita` ou `parada`, que se reduzem a uma propriedade como `L(M') é vazia`.
reduction-misspelt-problem = O fita não conhece o problema `{ $found }`. Você quis dizer `{ $meant }`?
reduction-bad-property = Escreva `L(M') é` ou `não é`, e então vazia, finita, infinita, regular, livre de contexto ou tudo. Ou escreva `L(M') contém` ou `não contém`, e uma palavra, como ε.
reduction-bad-claim = A afirmação de uma redução é um problema seguido de `é NP-difícil`, `é NP-completo` ou `é indecidível`. A linha pode ser omitida.
reduction-unlike-ends = Estes dois não combinam. Reduza um problema como `3sat` a outro, ou reduza `aceita` ou `parada` a uma propriedade como `L(M') é vazia`.
reduction-wrong-way = O sentido está errado. Uma redução de “{ $from }” para “{ $to }” só mostra que o primeiro não é mais difícil que o segundo. Para mostrar que “{ $from }” é difícil, reduza a ele o problema sabidamente difícil: ponha-o depois de `para:`.
reduction-other-ends = Este exercício pede uma redução de “{ $from }” para “{ $to }”. Escreva isso depois de `de:` e `para:`.
reduction-other-claim = A afirmação é sobre “{ $claimed }”, mas a redução vai para “{ $to }”, e só pode mostrar que este é difícil.
reduction-line-lost = Este exercício fixa a linha `{ $line }`. Ponha-a de volta como estava.
reduction-too-deep = Isto tem mais de { $limit } níveis de aninhamento. Escreva de modo mais simples.
reduction-out-of-work = Sem veredito: o fita atingiu o limite de trabalho antes de terminar a verificação. Conjuntos mais simples podem resolver.

## Reading a map

map-no-definition = Cada linha define uma parte da nova instância, como em `V' = V`, ou um nome seu, como em `n = |V|`.
map-too-long = Uma função tem no máximo { $limit } nomes e sinais. Dê nome a um conjunto que se repete, e use o nome.
map-bad-sign = `{ $found }` não significa nada aqui. Há conjuntos {"{"} {"}"}, tuplas ( ), números, tamanhos como |V|, e U para ∪ e x para ×.
map-no-powers = Não há potências nem conjunto das partes, pois a função deve ser polinomial. Escreva um quadrado como n * n, ou V x V.
map-no-functions = `{ $name }(…)` não é uma função conhecida. Só há min(S) e max(S); diga o resto com um conjunto como `{"{"} u | {"{"}u, v{"}"} em E {"}"}`.
map-overflow = Este número é grande demais. Use números próximos dos tamanhos dos conjuntos.
map-unfinished = Isto termina cedo demais. Complete com um nome, um número ou um conjunto.
map-no-term = Aqui cabe um nome, um número, uma tupla ou um conjunto, e não `{ $found }`.
map-left-over = A definição já estava completa antes de `{ $found }`. Ponha um operador antes, ou comece outra linha com um nome e `=`.
map-expected = Aqui cabe `{ $wanted }`, e não `{ $found }`. Separe elementos e condições com vírgulas.
map-unclosed = Falta `{ $wanted }` no fim. Acrescente.
map-no-relation = Uma condição precisa de `em`, `não em`, `=`, `!=`, `<` ou `<=` aqui, como em `u em V, u != v`.
map-bad-new = Depois de `novos:` liste nomes sem apóstrofo, como em `novos: s, t`.
map-given-part = `{ $name }` é parte da instância dada, e não pode mudar. As partes que você define têm apóstrofo: { $made }.
map-no-such-part = { $to } não tem a parte `{ $name }`. Defina { $made }, e não ponha apóstrofo nos seus próprios nomes.
map-backwards = Com `{ $name }` a função vai no sentido errado. Ela recebe uma instância de { $from } ({ $given }), e deve produzir uma de { $to } ({ $made }).
map-missing-part = { $name } ainda não tem definição. Escreva-a depois de `{ $name } =`.
map-unbound = `{ $name }` não tem valor aqui. A instância tem { $given }. Introduza o nome com `{ $name } em …` antes das condições que o usam, ou declare-o em uma linha `novos: { $name }`.
map-defined-later = `{ $name }` é definido na linha { $line }, e uma definição só pode usar as que estão acima dela.
map-range-by-number = Um intervalo não pode ser limitado por k: em binário, k pode ser exponencialmente maior que o seu comprimento. Limite-o por um tamanho, como em `i em 1..|V|, i <= k`.
map-edge-as-tuple = Este grafo não é dirigido, logo uma aresta é um conjunto. Escreva `{"{"}u, v{"}"}`, com chaves.
map-arc-as-set = Este grafo é dirigido, logo uma aresta é um par. Escreva `(u, v)`, com parênteses.
map-not-a-set = Aqui cabe um conjunto, e isto não é um conjunto. Para o conjunto que o tem como único elemento, ponha-o entre chaves.
map-not-a-number = Aqui cabe um número, e isto não é um número. O tamanho de um conjunto S é |S|.
map-incomparable = Isto não é um número, e não pode ser comparado com um. O tamanho de um conjunto S é |S|.
map-no-member = Na instância { $instance } este conjunto é vazio, e não tem menor nem maior elemento. A função deve estar definida em toda instância.
map-division-by-zero = Na instância { $instance } isto divide por zero. A função deve estar definida em toda instância.

## The verdict on a map

map-tested = A redução passou. Ela foi testada, e não provada.
map-coverage = Instância e imagem tiveram a mesma resposta em todas as { $tiny } instâncias minúsculas, e em outras maiores, com até { $points } vértices, variáveis ou elementos: { $yes } com resposta sim, e { $no } com não.
map-left-out = Instâncias maiores que ficaram de fora, por terem imagens grandes demais para resolver: { $count }.
map-shows = A função é polinomial pela sua forma. Para provar { $from } ≤ₚ { $to }, mostre também como um certificado de cada lado dá um do outro.
map-yes-to-no = A função transforma um sim em um não.
map-no-to-yes = A função transforma um não em um sim.
map-instance = Instância: { $instance }. { $answer }
map-image = Imagem: { $instance }. { $answer }
map-no-instance = A imagem de { $instance } não é uma instância de { $to }.
map-refused = Sem veredito: nenhuma falha apareceu antes da instância { $instance }, e nela o fita teve de parar.
map-too-large = A imagem fica grande demais para construir e resolver exatamente. Ela pode ter { $points } vértices, variáveis ou elementos, e um conjunto intermediário, { $members } elementos; uma difícil precisa ser bem menor. Tente uma construção menor.
image-k-no-number = k' deve ser um número. O tamanho de um conjunto S é |S|.
image-no-set = { $part } deve ser um conjunto.
image-negated-variable = { $value } é uma negação, e não pode ser uma variável.
image-loop = A aresta { $value } liga um vértice a si mesmo. Acrescente uma condição como `u != v`.
image-clause-length = Uma cláusula de 3SAT tem de um a três literais, o que não vale para { $value }.
image-no-edge = E' contém { $value }, mas uma aresta é um conjunto de dois vértices, como em `{"{"}u, v{"}"}`.
image-no-arc = E' contém { $value }, mas uma aresta dirigida é um par de vértices, como em `(u, v)`.
image-no-group = { $part } contém { $value }, mas cada elemento seu deve ser um conjunto.
image-stray = { $group } usa { $member }, que falta em { $part }.
instance-assignment = Sim: a atribuição { $found }.
instance-clique = Sim: a clique { $found }.
instance-independent-set = Sim: o conjunto independente { $found }.
instance-cover = Sim: a cobertura { $found }.
instance-colouring = Sim: as cores { $found }.
instance-path = Sim: o caminho { $found }.
instance-cycle = Sim: o ciclo { $found }.
instance-no-assignment = Não: nenhuma atribuição a satisfaz.
instance-no-clique = Não: não há clique de tamanho { $k }.
instance-no-independent-set = Não: não há conjunto independente de tamanho { $k }.
instance-no-cover = Não: não há cobertura de tamanho até { $k }.
instance-no-colouring = Não: o grafo não é { $k }-colorível.
instance-no-path = Não: não há caminho hamiltoniano.
instance-no-cycle = Não: não há ciclo hamiltoniano.

## Reading the program of M′

program-missing = M' ainda não tem programa. Escreva um passo por linha, como `execute M com w`, `se ela aceita: aceite` e `rejeite`.
program-bad-step = Um passo é `aceite`, `rejeite`, `entre em loop`, `execute M com w`, `se …: …` ou `senão: …`. Ponha cada um na sua linha.
program-bad-run = Escreva `execute M com w`, ou `execute M com w por |x| passos`. O que vem depois fica na linha seguinte.
program-bad-steps = Uma execução é interrompida após `|x| passos`, ou após um número fixo de passos, até { $limit }.
program-bad-test = Um teste é `ela aceita`, `ela rejeita`, `ela para`, `x = w`, `x em` um conjunto, ou uma condição só sobre x, como `|x| é par`.
program-denied-list = Depois de "não", isto tem duas leituras. Escreva cada parte por extenso, como em `se M não aceita e M não rejeita`, ou escreva `se M não para`.
program-tests-loop = Nenhuma máquina consegue testar se M entra em loop. Use `execute M com w por |x| passos`, e então pergunte `se ela para`.
program-no-colon = Depois do teste ponha dois-pontos e o que M' faz, como em `se ela aceita: aceite`.
program-empty-branch = Um `se` ou `senão` ainda não tem passo. Ponha um depois dos dois-pontos, ou recuado logo abaixo.
program-stray-else = Este `senão` não segue um `se`. Ponha-o logo abaixo de um, com o mesmo recuo.
program-too-long = Um programa tem no máximo { $limit } linhas.
program-too-many-sets = Um programa tem no máximo { $limit } condições diferentes sobre x. Junte algumas em um só conjunto.
program-no-run = Isto pergunta o que M fez, mas M não foi executada. M' só descobre com `execute M com w`, então ponha isso antes.
program-other-word = Isto executa M com palavras diferentes de w, mas a pergunta é só sobre w. Escreva `execute M com w`, ou comece com `se x != w: rejeite`.

## The cases of M on w

case-accepts = M aceita w
case-rejects = M rejeita w
case-halts = M para com w
case-loops = M entra em loop com w
case-does-not-accept = M não aceita w
case-does-not-reject = M não rejeita w
case-does-not-halt = M não para com w
case-steps = { $end } em t passos
case-steps-from = { $end } em t ≥ { $fewest } passos
case-steps-between = { $end } em t passos, { $fewest } ≤ t ≤ { $most }
case-example = { $case }, com { $values }
case-row = Se { $case }, L(M') = { $language }, logo { $finding }.
case-depends = saber se { $property } depende de t ou de w
case-unknown = o fita não sabe dizer se { $property }
case-goal = O objetivo: { $property } exatamente quando { $run }.
case-broken = A redução falha quando { $case }: nesse caso, { $found }.
case-swapped = Sim e não estão trocados: { $property } exatamente quando { $run }. Logo, isto é uma redução por mapeamento ao complemento do que se pediu.
case-swapped-suffices = Se o objetivo é a indecidibilidade, a sua M' está certa: basta inverter a resposta do decisor. Para conferi-la como redução por mapeamento, escreva `para: { $property }`.
case-consequence = Segue que é indecidível saber se { $property }, e que o conjunto das M' para as quais { $unrecognisable } não é recursivamente enumerável.
case-undecided = Sem veredito: o fita não achou falha, mas não resolveu todos os casos. Um conjunto mais simples, como {"{"} a^n b^n | n >= 0 {"}"}, pode bastar.
case-proved = A redução vale, e está provada: o fita decidiu cada caso de M com w, para qualquer número de passos.
case-tested-words = Só as { $count } palavras mais curtas fizeram o papel de w.
case-tested-class = Que uma das linguagens está fora da classe depende de um argumento de bombeamento que foi só testado.
case-page-claim = Dada uma máquina de Turing M', é indecidível saber se { $property }.
case-page-build = Dados M e w, construa a máquina M' que faz o seguinte com uma entrada x sobre Σ = { $alphabet }, e rejeita se chegar ao fim:
case-page-computable = M' pode ser escrita a partir de M e w sem executar nada. Os casos são estes:
case-page-conclusion = Logo, { $property } exatamente quando { $run }. Um decisor para a primeira pergunta decidiria a segunda, que é indecidível.

## The screen

preview-reduction = Redução
preview-image = A imagem: { $to }
preview-sample = ←→ instância { $number } de { $count }
preview-failure = ←→ a instância da falha
preview-agrees = ✓ a mesma resposta aqui
preview-differs = ✗ as respostas diferem
preview-no-instance = ✗ não é uma instância
preview-mend-first = Nada pode ser mostrado até que o erro no texto seja consertado.
preview-cases = L(M') em cada caso, sobre Σ = { $alphabet }
preview-case = { $sign } { $case }: L(M') = { $language }
preview-finding = { $row }, logo { $finding }
reduction-pane-keys = ^G verifica  Tab instâncias
reduction-failure-shown = Os painéis agora mostram esta instância.
reduction-check-key = ^G verifica
reduction-example-map =
    redução
    // Há também sat, 3sat, clique, coloração, caminho-hamiltoniano e outros.
    de: conjunto-independente
    para: cobertura-de-vértices
    V' = V
    E' = E
    k' = |V| - k
reduction-example-program =
    redução
    // F1 lista o que pode vir após `de:` e `para:`.
    de: aceita
    para: L(M') não é vazia
    M'(x):
      execute M com w
      se ela aceita: aceite
      rejeite
command-new-reduction = Nova redução: polinomial, entre problemas NP-completos
command-new-undecidability = Nova redução: de indecidibilidade, por uma máquina M'

## Commands, tasks and practice

usage-of-prove-thorough = Testa uma redução polinomial com muito mais instâncias, e maiores
reduce-form-map = Escreva conjuntos como `{"{"} {"{"}u, v{"}"} | u em V, v em V, u != v {"}"}`, com tuplas (v, 1), tamanhos |V|, `não em`, `ou`, `não l` para literais, U para ∪ e x para ×.
reduce-form-program = Um passo por linha: `execute M com w` (`por |x| passos`), `se ela aceita: aceite` (`rejeita`, `para`), `se x em {"{"} … {"}"}: rejeite`, `aceite`, `rejeite`.
help-reduction = Reduções
    Para indecidibilidade, escreva `de: aceita` ou `de: parada`, e uma propriedade depois de `para:`. { $property } { $program }
    Para uma função polinomial, dê dois problemas, como 3sat, clique ou cobertura-de-vértices, e defina as partes com apóstrofo da nova instância. { $map }
practice-reduction-k = Reduza { $from } a { $to }. O novo grafo está dado. Determine k'.
practice-reduction-edges = Reduza { $from } a { $to }. Os novos vértices e k' estão dados. Escreva as arestas E' que tornam a função correta.
topic-reductions = Reduções polinomiais
    Uma clique é um conjunto independente do grafo complementar, e os vértices fora de um conjunto independente são uma cobertura. Veja como o melhor tamanho muda com cada vértice ou cópia que se acrescenta.
practice-undecidability = Mostre que é indecidível saber se { $property }. Dados M e w, escreva uma M' para a qual { $property } exatamente quando { $run }.
practice-undecidability-begun = { $problem } A primeira linha dela está dada.
topic-undecidability = Reduções de indecidibilidade
    Ache duas linguagens, uma contida na outra, das quais só uma tem a propriedade. Antes da execução, aceite as palavras que estão nas duas e rejeite as que não estão em nenhuma. Se M' deve ficar com a maior quando M entra em loop, execute M por apenas |x| passos.
