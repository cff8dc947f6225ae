# Provas de que duas linguagens livres de contexto são iguais.
prover-equal = Iguais. Cada linguagem está contida na outra, e as duas inclusões estão provadas.
prover-equal-regular = Iguais. Nenhuma tem recursão com símbolos dos dois lados, então as duas são regulares, e os seus autômatos são equivalentes. Isto está provado.
prover-equal-in-step = Iguais. As suas pilhas crescem e diminuem nos mesmos símbolos, então todas as execuções podem ser seguidas lado a lado, e um aceita exatamente quando o outro aceita. Isto está provado.
tested-no-missing-word = Metade está provada: a sua resposta tem todas as palavras da linguagem.

prover-first = primeira descrição
prover-second = segunda descrição
prover-sentences = { $first } { $second }
prover-inclusion = Toda palavra da { $inner } está na { $outer }
prover-blocks = Toda palavra da { $inner } tem a forma { $blocks }, então fica determinada pelos expoentes desses blocos.
prover-exponents = Pelo teorema de Parikh, os expoentes que cada lado admite são dados por condições lineares. A aritmética mostra que as da { $inner } implicam as da { $outer }.
prover-counts = Toda palavra da { $inner } é sobre { $alphabet } e tem { $condition }, em que # conta um símbolo. Isso foi verificado em cada produção da sua gramática.
prover-all-counts = Basta, então, que a { $outer } tenha todas as palavras com essas contagens. Seja L a linguagem delas. A gramática de L vem de uma máquina com um contador.
prover-as-grammar = Converta a { $inner } em uma gramática, e seja L a sua linguagem.
prover-rules = Reescreva a { $outer } na forma normal de Greibach, com R0 como variável inicial. Estas são as produções de que a prova precisa. Toda palavra que R0 deriva está na { $outer }.
prover-induction = Indução na derivação de w
prover-claim = Afirmação: para cada palavra w de { $name }, vale tudo o que está escrito em uma das linhas de { $name }.
prover-step = Passo indutivo: se as afirmações valem para as partes do corpo de uma produção, valem para o corpo inteiro. Um verificador separado confirmou isso em todas as produções. Com as afirmações sobre as partes, que não são mostradas, são { $cases } linhas.
prover-conclusion = Cada linha da linguagem inteira tem R0 ⇒* w, a não ser que diga que w = ε e a { $outer } tenha ε. Logo, toda palavra w assim está na { $outer }.
