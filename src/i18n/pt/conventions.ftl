# Fitting in: the clipboard, and the conventions of the student's textbook.

command-copy-diagram = Copiar o diagrama como texto
command-copy-table = Copiar a tabela como texto
command-copy-trace = Copiar a execução como texto
copied-text = Copiado.
copied-diagram = Diagrama copiado.
copied-table = Tabela copiada.
copied-trace = Execução copiada.
clipboard-sent = { $done } O texto também foi enviado à área de transferência do sistema, se o seu terminal permitir.
clipboard-sent-to-tmux = { $done } O texto foi enviado ao tmux, que só o repassa à área de transferência do sistema após `tmux set -g set-clipboard on`.
clipboard-doubtful = { $done } Talvez este terminal não repasse o texto à área de transferência do sistema. Nesse caso, salve ou exporte um arquivo pelo menu.
clipboard-too-long = { $done } O texto é longo demais para a área de transferência do sistema e só pode ser colado no fita. O menu salva ou exporta um arquivo.
copy-nothing-yet = Ainda não há o que copiar. Escreva antes uma máquina, uma expressão ou uma gramática.
copy-no-diagram = Isto não tem estados, então não há diagrama para copiar.
copy-no-table = Isto não tem tabela para copiar.
copy-no-trace = Não há execução para copiar. Execute antes uma palavra do alfabeto.
copy-branches-cut = Só aparecem os primeiros { $limit } ramos de cada passo.

command-switch-conventions = Convenções do livro: Hopcroft ou Sipser
conventions-hopcroft = Diagramas, expressões e exportações agora seguem Hopcroft: 0+1, a,X/Y e 0/x R.
conventions-sipser = Diagramas, expressões e exportações agora seguem Sipser: 0∪1, a,X→Y e 0→x,R. O seu texto e os enunciados ficam como estão.
sipser-left-end = O cabeçote passa à esquerda da primeira célula. No livro de Sipser ele fica ali, o que pode mudar o resultado. Para a fita dele, acrescente a linha `fita: semi-infinita`.
sipser-chomsky-form = A forma normal de Chomsky de Sipser também proíbe a variável inicial em um corpo, e { $start } está em um. Para a forma dele, acrescente uma nova variável inicial, só com `S0 -> { $start }`, antes de converter.
usage-of-any-conventions = De que livro são os sinais dos diagramas e das expressões. Por padrão, o tutor e `export` seguem a escolha feita no tutor
