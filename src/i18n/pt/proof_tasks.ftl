# The tasks `order` and `flaw`, and the game that a failed proof by pumping leads to.

## Putting a proof in order

order-form = Escreva as letras das linhas na ordem de uma prova, como `c a e`. Deixe de fora as linhas erradas.
order-line = A linha { $number } da sua prova, { $letter }),
order-false = { $line } não cabe em uma prova correta. { $why }
order-too-early = { $line } vem cedo demais: ela se apoia em { $ground }), que você pôs depois.
order-no-ground = { $line } está sem justificativa: ela se apoia em uma linha que a sua prova não tem.
order-unfinished = Até aqui toda linha tem justificativa, mas a prova ainda não chegou à conclusão.
order-right = Correto: cada linha se apoia nas anteriores. Esta é a sua prova.
order-empty = A prova está vazia. Enter, ou a letra de uma linha, põe a linha aqui.
order-spare = Linhas disponíveis; pode haver erradas
order-keys = ↑↓ Enter ou letra: põe, tira · ←→ sobe, desce
order-pack-size = Um `Order` tem pelo menos { $least } passos, e no máximo { $most } linhas, contando as erradas.
order-pack-repeated = Dois passos têm o id `{ $id }`. Renomeie um deles.
order-pack-needs = O passo { $number } precisa de `{ $id }`, que não é o id de um passo anterior.
order-pack-unused = Nenhum passo precisa do passo { $number } (`{ $id }`). Ponha o id dele no `needs` de um passo seguinte, ou retire-o.

## Finding the flaw

flaw-label-line = linha
flaw-label-word = contraexemplo
flaw-form = Escreva `linha:` com o número da primeira linha que é falsa ou não decorre das anteriores.
flaw-form-with-word = Escreva `linha:` com o número da primeira linha que é falsa ou não decorre das anteriores, e `contraexemplo:` com uma palavra que a refute.
flaw-mark = Marque a primeira linha que é falsa ou não decorre das anteriores.
flaw-mark-and-word = Marque a primeira linha errada e dê um contraexemplo.
flaw-pick-word = Contraexemplo: { $word }
flaw-ask-word = Uma palavra que mostre que a linha marcada é falsa. A palavra vazia é eps.
flaw-bad-number = Aqui vai o número de uma só linha, de 1 a { $count }.
flaw-no-line = Ainda não há linha marcada.
flaw-sound = A linha { $number } está certa. O erro vem depois.
flaw-later = A linha { $number } não é a primeira errada. A prova já falhou antes dela.
flaw-right-line = Você achou a primeira linha errada, a { $number }.
flaw-no-word = Falta o contraexemplo.
flaw-word-not-in = Mas { $word } não a refuta, pois não está em { $name }.
flaw-word-in = Mas { $word } não a refuta, pois está em { $name }.
flaw-wanted = Ache uma palavra que esteja em { $inside }, e não em { $outside }.
flaw-word-right = { $word } a refuta: está em { $inside }, e não em { $outside }.

## Playing a failed proof

round-offer = Enter joga esta divisão no jogo do bombeamento.
round-title = O jogo do bombeamento
round-constant = O adversário escolhe { $at }.
round-word = A sua prova responde com a palavra { $word }.
round-split = O adversário a divide em { $parts }.
round-unknown = k = { $k }: não se sabe, pois verificar essa palavra dá trabalho demais.
round-no-number = k é um número natural, como 0 ou 2, de no máximo { $digits } dígitos.
round-won = Uma rodada não é uma prova. Tecle Esc e dê um k assim para este caso, e o fita o verifica para toda constante e divisão.
round-doubt = Se nenhum k vence aqui, o defeito é da palavra: tecle Esc e escolha outra. Ou dê mais um k.
round-footer-pump = bombear
round-footer-back = voltar à prova

## The rest

pack-proof-unknown = `proof` deve ser o id do exercício seguinte, e ele deve ser um `Prove`. Aqui está `{ $id }`.
search-new-proof = provar demonstrar lema bombeamento fechamento distinguíveis Myhill Nerode
claim-not-regular = { $set } não é regular
command-work-nerode = Listar as classes de Myhill–Nerode
nerode-meaning = Duas palavras estão na mesma classe quando nenhum sufixo leva só uma delas para a linguagem L. [x] é a classe da palavra x.
nerode-needs-regular = O fita só lista as classes de uma linguagem cuja forma mostra que ela é regular. Uma linguagem não regular tem infinitas: "Nova prova", por palavras distinguíveis, mostra isso.
page-length-gap = O comprimento dela fica estritamente entre { $shorter } e { $longer }, e nenhuma palavra de L tem um comprimento assim.
page-length-product = O comprimento dela é { $factor }·({ $pumped } + 1). Nenhum dos fatores é 1, então esse comprimento não é primo, e a palavra não pertence a L.
