# Figuras, teoremas e perguntas de uma lição.

lesson-theorem = Teorema
lesson-proof = Prova. { $proof } ∎
lesson-question = { $count ->
        [1] Uma pergunta
       *[other] Pergunta { $number } de { $count }
    }
lesson-right = Certo. { $why }
lesson-wrong = Errado. { $why }
lesson-press-a-number = Para responder, tecle o número entre colchetes.
lesson-steps = Tecle → para ver passo a passo.
footer-pick-option = responder
footer-section = seção
footer-picture = figura
glossary-also = Outros nomes, no Brasil, em Portugal ou em inglês: { $names }.

## A linha de comando
usage-of-lesson-steps = Mostra cada passo das construções da lição
usage-of-lesson-answer = Responde às perguntas da lição, em ordem, como em 2,1, e diz o porquê
lesson-steps-flag = Passo a passo: `fita lesson { $id } --steps`
lesson-answer-flag = Para responder: `fita lesson { $id } --answer { $blanks }`
lesson-no-steps = Esta lição não tem construção para ver passo a passo. Retire --steps.
lesson-too-many-answers = { $count ->
        [0] Esta lição não tem perguntas. Retire --answer.
        [1] Esta lição tem uma só pergunta. Dê um só número.
       *[other] Esta lição tem { $count } perguntas. Dê no máximo um número para cada uma.
    }
lesson-no-option = A pergunta { $number } não tem essa opção. Dê um número de 1 a { $options }.

## Figuras
picture-words = comprimento { $length }: { $words }
picture-no-words = comprimento { $length }: (nenhuma)
picture-failed = Esta figura não pôde ser desenhada. { $cause }
picture-unfit = Não há figura desse tipo para { $kind }. Troque `show` ou `of`.
picture-too-large = Ela é grande demais para uma lição. Diminua a máquina, a palavra ou o comprimento.
picture-no-stage = { $stages ->
        [0] Aqui esta construção não tem passos. Troque `show` ou `of`.
       *[other] `stage` deve estar entre 1 e { $stages }.
    }
picture-unknown-work = Não existe a construção `{ $name }`. Use uma destas: { $names }.
pack-bad-picture = A figura { $number } não pôde ser desenhada. { $cause }
pack-bad-question = A pergunta { $number } precisa de 2 a { $most } opções, das quais exatamente uma com `right: true`.
