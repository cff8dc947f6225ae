# Textos que não estão na notação simples: como cada um foi entendido, e suas outras leituras.

written-kind-told = O tipo não foi indicado, então isto foi entendido como `{ $kind }`, escrito { $form }. `fita import` mostra como foi lido.
written-taken = Isto foi lido como um texto escrito { $form }. `fita import` mostra o resultado.
written-form-plain = à maneira dos livros
written-form-latex = em LaTeX
written-form-marked = com Markdown ou com sinais parecidos com os usuais
written-form-equations = em EBNF ou na forma do yacc
written-kind-unclear = Estas transições servem a vários tipos de máquina. Acrescente uma primeira linha com um destes: { $kinds }.
written-which-expression = Isto tem duas leituras. Se `+` é a união, acrescente uma primeira linha `er`, escreva `^+` para "um ou mais" e use só parênteses. Se `+` é "um ou mais" e `[…]` é uma classe, acrescente uma primeira linha `er unix`.
written-no-moves = Isto define uma máquina, mas não traz nenhuma transição. Acrescente-as, como em `δ(q0, a) = q1`, ou acrescente a tabela.
written-two-definitions = Aqui começa uma segunda definição, e um arquivo contém só uma. Fique com uma, e ponha a outra em outro arquivo.
written-passed-over = Isto foi entendido como uma observação, e ignorado. Comece com `//` para deixar isso claro.
written-caption = Isto foi lido como um título ou rótulo, e ignorado.
written-prose-inside = Isto foi ignorado, e o que está acima e abaixo foi lido como uma só definição. Se são duas, fique com uma; se não, comece isto com `//`.
written-assumed = O texto não diz, mas foi suposto `{ $declaration }`. Se estiver errado, acrescente uma linha `{ $key }:` com o valor certo.
written-no-row = `{ $state }` não tem linha, então foi lido como um só estado, sem transições. Se são vários estados, ponha vírgulas entre eles.
written-run-together = `{ $cell }` não tem linha, então foi entendido como os estados `{ $states }`. Se é um só estado, dê a ele uma linha.
written-empty-body = Um corpo vazio é lido como ε, a palavra vazia. Escreva ε para deixar isso claro, ou remova o `|` que sobra.
written-not-in-gamma = Esta transição usa `{ $symbols }`, que não está no Γ da linha { $line }. Corrija a transição, ou complete Γ.
written-bad-tuple = Isto não é uma transição como as outras do conjunto. Escreva `(estado, símbolo, próximo estado)`, ou `((estado, símbolo, desempilha), (próximo estado, empilha))`, ou as cinco partes de uma máquina de Turing.
written-tests-taken = `?` foi entendido como um teste: de que a entrada acabou, ou de que a pilha está vazia. O primeiro vira ε, pois nenhuma transição vem depois dele, e o segundo vira um marcador ⊥ no fundo da pilha. A linguagem é a mesma.
written-end-test = Aqui `?` testa se a entrada acabou, o que o fita só lê em uma transição para um estado sem transições, com aceitação por estado final. Acrescente uma primeira linha `ap` e uma linha `fim: $`, e escreva `$` no lugar deste `?`. Assim uma palavra só é aceita depois de lido o seu `$`.
written-empty-test = Aqui `?` testa se a pilha está vazia. Mantenha um marcador no fundo da pilha com `fundo:`, e aqui desempilhe esse marcador e empilhe-o de volta.
written-denial = Isto parece negar ou excluir algo, e o fita não sabe deduzir o resultado. Escreva só o que faz parte. Se isto é uma observação, comece-a com `//`.
written-split-name = O espaço faz de `{ $head }` dois símbolos. Se é uma só variável, escreva `{ $joined }` em todos os lugares; se não, ponha o dígito entre aspas.
written-regex-operation = Isto parece mudar a linguagem, mas uma expressão regular só tem união, concatenação e estrela. Use só essas operações, ou a notação de conjuntos. Se isto é uma observação, comece-a com `//`.
written-regex-sign = `{ $sign }` não é um operador aqui: uma expressão regular só tem união, concatenação e estrela. Use só essas operações, ou a notação de conjuntos. Se é um símbolo, ponha-o entre aspas.
written-accepting-in-words = O fita não deduz daqui os estados finais. Liste-os, como em `finais: p q`.
written-acceptance-read = Isto foi lido como `aceita-por: { $value }`.
written-acceptance-doubt = Isto fala de pilha vazia, mas a máquina foi lida como aceitando só por estado final. Para dizer como ela aceita, acrescente uma linha `aceita-por:` com `estado-final`, `pilha-vazia` ou `ambos`.
written-acceptance-unclear = Não fica claro aqui como a máquina aceita. Acrescente uma linha `aceita-por:` com `estado-final`, `pilha-vazia` ou `ambos`.
written-square-pda = Alguns livros que escrevem transições como `[q, X]` só aceitam em estado final com a pilha vazia. Para isso, acrescente uma linha `aceita-por: ambos`; senão, `aceita-por: estado-final`.
written-square-tm = Esta transição sai de um estado final. Alguns livros só aceitam quando a máquina para em um deles, mas o fita aceita assim que ela entra nele. Dê à máquina um estado final sem transições.
written-start-marker = `{ $marker }` foi entendido como o marcador de início da fita. Dois novos estados, `{ $first }` e `{ $second }`, o escrevem antes da entrada, então a execução tem dois passos a mais antes de chegar a `{ $start }`.
written-passes-marker = Esta transição vai para a esquerda de `{ $marker }`, que marca a primeira célula da fita. Faça-a ir para a direita, ou remova-a para que a máquina rejeite.
latex-unknown-command = O fita não conhece o comando LaTeX `\{ $name }`. Escreva o símbolo que ele imprime.
ebnf-not-opened = Este `{ $bracket }` não fecha nada. Remova-o, ou ponha-o entre aspas se for um terminal.
ebnf-unknown-sign = `{ $sign }` não é um dos operadores da EBNF que o fita lê: | ( ) [ ] {"{"} {"}"} * + ?. Liste as alternativas, ou ponha-o entre aspas se for um terminal.
ebnf-too-deep = Estes parênteses têm mais de { $limit } níveis. Dê a uma das partes sua própria produção.
import-read-as = Lido como `{ $kind }`.
print-no-tuple = Isto foi impresso da forma usual, pois não tem uma definição formal que seja relida como o mesmo objeto.

## Duas leituras. `kept` é a da notação simples, e `taken` é a outra.

doubt-remark =
    { $reading ->
        [taken] Isto foi entendido como uma observação, e ignorado. Se são símbolos, ponha-os entre aspas.
       *[kept] Isto foi lido como símbolos. Se é uma observação, comece-a com `//`.
    }
doubt-final-sign =
    { $reading ->
        [taken] O `{ $sign }` final foi entendido como pontuação, e ignorado. Se é um símbolo, ponha-o entre aspas.
       *[kept] Este `{ $sign }` final foi lido como símbolo, ou como parte de um nome. Se é pontuação, remova-o; se não, use aspas.
    }
doubt-slash =
    { $reading ->
        [taken] `/` foi entendido como a barra entre os corpos. Se é um terminal, escreva '/'.
       *[kept] `/` foi lido como terminal. Se ele separa os corpos, escreva `|`; se não, escreva '/'.
    }
doubt-empty-word =
    { $reading ->
        [taken] `{ $word }` foi entendido como ε, a palavra vazia. Se é um símbolo, ponha-o entre aspas.
       *[kept] `{ $word }` foi lido como está escrito, e não como a palavra vazia. Se você quer dizer a palavra vazia, escreva ε ou eps; se não, use aspas.
    }
doubt-dots =
    { $reading ->
        [taken] Estas reticências foram entendidas como os símbolos entre seus vizinhos. Se são terminais, ponha-as entre aspas.
       *[kept] Estas reticências foram lidas como terminais. Se você quer um intervalo, escreva cada corpo.
    }
doubt-ebnf =
    { $reading ->
        [taken] Como os terminais estão entre aspas, `{ $sign }` e os outros sinais soltos foram entendidos como operadores da EBNF. Ponha entre aspas os que forem terminais.
       *[kept] Depois de uma seta, `{ $sign }` é um terminal. Se é o operador da EBNF, escreva as produções com `=` no lugar da seta; se não, ponha-o entre aspas.
    }
doubt-start =
    { $reading ->
        [taken] `{ $other }` foi entendida como variável inicial, embora a primeira produção seja de `{ $first }`. Se a inicial é esta, acrescente `inicial: { $first }`.
       *[kept] A variável inicial é a da primeira produção, `{ $first }`, que nunca leva a `{ $other }`. Se a inicial é `{ $other }`, acrescente `inicial: { $other }`.
    }
doubt-words =
    { $reading ->
        [taken] Cada uma destas palavras foi entendida como um só terminal: { $words }. Para letras avulsas, ponha espaços entre elas.
       *[kept] Cada letra destas palavras foi lida como um símbolo: { $words }. Se cada palavra é um só terminal, liste-as depois de `terminais:`.
    }
doubt-head = `{ $head }` foi lido como vários símbolos, então esta gramática não é livre de contexto. Se é uma só variável, liste-a depois de `variáveis:`.
doubt-wrapper =
    { $reading ->
        [taken] O { $wrapper } em volta da expressão foi ignorado. Se são símbolos, ponha-os entre aspas.
       *[kept] O { $wrapper } em volta da expressão foi lido como parte dela. Se não é, remova-o.
    }
doubt-letter-union =
    { $reading ->
        [taken] A letra `U` foi entendida como ∪, a união. Se é um símbolo, escreva 'U'.
       *[kept] A letra `U` foi lida como símbolo. Para a união, escreva `+`; para o símbolo, escreva 'U'.
    }
doubt-plus =
    { $reading ->
        [taken] Ao lado de outro sinal de união, `+` foi entendido como "uma ou mais vezes". Se também é união, use um só sinal.
       *[kept] `+` foi lido como união, embora haja aqui outro sinal de união. Para "uma ou mais vezes", escreva `^+`.
    }
doubt-numbered-symbol = `{ $name }` é empilhado como dois símbolos, e nenhuma transição desempilha o segundo. Se é um só símbolo, acrescente `pilha: { $all }`.
doubt-dash =
    { $reading ->
        [taken] `{ $range }` foi entendido como um intervalo, com um corpo para cada símbolo. Se são três terminais, ponha o `-` entre aspas.
       *[kept] `{ $range }` foi lido como três símbolos. Se você quer um intervalo, escreva cada corpo.
    }
doubt-separator =
    { $reading ->
        [taken] `{ $sign }` foi entendido como a barra entre os corpos. Se é um terminal, escreva '{ $sign }'.
       *[kept] `{ $sign }` foi lido como parte de um só corpo. Se ele separa os corpos, escreva `|`; se não, escreva '{ $sign }'.
    }
doubt-spaced-state = O espaço faz disto dois estados, `{ $left }` e `{ $right }`. Se é um só, escreva o nome sem espaço, como em `{ $joined }`; se são dois, ponha uma vírgula entre eles.
doubt-tests = `?` foi lido como um símbolo, que nunca está na pilha, então esta transição nunca é usada. Se ele testa se a entrada acabou e a pilha está vazia, acrescente `alfabeto: { $alphabet }`.
doubt-union =
    { $reading ->
        [taken] `{ $sign }` foi entendido como união. Se é um símbolo, escreva '{ $sign }'.
       *[kept] `{ $sign }` foi lido como está escrito, e não como união. Para a união, escreva `+`; para um símbolo, escreva '{ $sign }'.
    }
doubt-power = `{ $digit }` foi lido como um símbolo. Se é uma potência, escreva `^{ $digit }`; se não, escreva '{ $digit }'.
doubt-concatenation = `{ $sign }` foi lido como terminal. Se ele só junta os símbolos, remova-o; se não, escreva '{ $sign }'.
