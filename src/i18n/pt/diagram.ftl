# Diagramas de estados e sua exportação.

diagram-neighbourhood = O diagrama é grande demais, então esta é só a vizinhança de { $state }. Ficam de fora { $states ->
        [0] 0 estados
        [one] 1 estado
       *[other] { $states } estados
    } e { $edges ->
        [0] 0 arcos
        [one] 1 arco
       *[other] { $edges } arcos
    }.
diagram-abridged = { $count ->
        [one] 1 nome ou rótulo não cabe
       *[other] { $count } nomes ou rótulos não cabem
    } por inteiro; … marca o corte.

export-no-states = Isto é { $kind }, que não tem estados para desenhar. Se a linguagem for regular, tente antes `fita convert ARQUIVO --to nfa`.
export-unknown-state = A máquina não tem o estado { $state }.
usage-of-export = Exporta um diagrama, uma tabela, uma árvore ou uma execução para um relatório, ou um arquivo para o JFLAP
usage-of-export-to = text, dot (Graphviz), svg, tikz (LaTeX), jff (JFLAP) ou markdown
usage-of-export-width = Em quantas colunas o diagrama em texto tenta caber
usage-of-export-around = Desenha só a parte perto deste estado: em svg e tikz, e em texto que não comporte todos
export-word-unfit = Com uma palavra, o fita desenha a árvore de derivação em uma gramática livre de contexto. Para outras execuções, use --to markdown.
export-text-word = Em texto, `fita parse` mostra a árvore de uma palavra e `fita run --trace`, a sua execução.
export-no-tree = A gramática não deriva { $word }, então não há árvore para desenhar. `fita parse` mostra onde a derivação falha.
export-tree-too-large = A árvore é grande demais para uma página. Experimente uma palavra mais curta.
export-too-large = Este diagrama de { $states } estados é grande demais para ser desenhado dentro do limite de trabalho. Exporte-o como DOT (`--to dot`), para o Graphviz desenhar, ou desenhe a parte perto de um estado com `--around ESTADO`.
export-part = Esta é a parte em torno de { $state }. Estados omitidos: { $states }. Arcos omitidos: { $edges }.
export-steps-cut = Só os primeiros { $limit } passos são mostrados.
export-step = passo
export-configuration = configuração
usage-of-export-word = Exporta a árvore de derivação desta palavra ou, em Markdown, a sua execução
usage-of-any-markdown = Imprime o passo a passo e o resultado em Markdown, para um relatório
