# Pushdown automata with their work shown.
work-grammar-to-pda = Da gramática para um autômato de pilha
work-expands = Com { $variable } no topo, a máquina escolhe uma das suas produções e empilha o corpo no lugar.
work-matches = Um terminal no topo tem de ser o próximo símbolo da entrada. A máquina aceita por pilha vazia.
work-automaton-to-pda = Do autômato finito para um de pilha
work-ignores-stack = As transições ficam, e não mexem na pilha. Assim, um AFD dá um autômato de pilha determinístico.
work-side-by-side-run = Execução e derivação de { $word }
work-run-invariant = O que já foi lido, seguido da pilha, é sempre uma forma da derivação mais à esquerda.
work-run-expands = A máquina e a derivação usam ambas { $rule }.
work-run-matches = { $symbol } passa da pilha para o que já foi lido, então a forma continua a mesma.
work-to-empty-stack = Para aceitação por pilha vazia
work-to-final-state = Para aceitação por estado final
work-marker = Um novo estado inicial põe a pilha antiga sobre um novo fundo, { $marker }, e vai para o inicial antigo.
work-old-moves = As transições antigas ficam. Nenhuma desempilha { $marker }, então elas nunca esvaziam a pilha por acidente.
work-begins-to-drain = Cada antigo estado final pode supor que a entrada acabou, e começar a esvaziar a pilha.
work-drains = O novo estado desempilha tudo o que restar, inclusive { $marker }.
work-sees-marker = Com { $marker } no topo, a pilha antiga está vazia. Onde a máquina antiga aceitava assim, a nova o desempilha e aceita.
work-pop-one = Um desempilhamento por transição
work-pops-one = Uma transição que nada desempilhava agora tira cada símbolo e o repõe. As que tiram ou põem muitos passam por estados novos.
work-triples = Do autômato de pilha para uma gramática
work-triples-plan = [pXq] deriva as palavras que levam a máquina de p a q enquanto X, e tudo o que o substitui, sai da pilha.
work-triples-pruned = { $plan } São muitas, então as que nada derivam ficam de fora desde já.
work-triples-start = Uma palavra é aceita se tira o fundo da pilha a partir do estado inicial, qualquer que seja o estado em que termina.
work-triples-move = { $step } lê o seu símbolo, e depois cada símbolo empilhado tem de sair. Há uma produção para cada escolha dos estados intermediários.

## Closure
work-pda-pair = { $state } segue as transições do autômato de pilha, enquanto o AFD acompanha cada símbolo lido. Um par é final se os dois estados são.
work-buffer-row = { $state } guarda o que resta da imagem do último símbolo, e o entrega à máquina antiga. Só lê ou aceita quando isso é ε.
work-complement-row = As transições de { $state }. Um 1 diz que a máquina antiga aceitou desde o último símbolo, e um 0, que não. Se ainda é 0 antes de uma leitura, f aceita. Transições ausentes e laços ε sem fim vão para ∅.
not-closed-intersection = As linguagens livres de contexto não são fechadas sob interseção: aⁿbⁿcᵐ e aᵐbⁿcⁿ são livres de contexto, e a interseção é aⁿbⁿcⁿ, que não é. Uma das duas tem de ser regular.
not-closed-difference = As linguagens livres de contexto não são fechadas sob diferença: aⁿbⁿcᵐ menos as palavras aⁱbʲcᵏ com j ≠ k dá aⁿbⁿcⁿ, que não é livre de contexto. Uma das duas tem de ser regular.
not-closed-complement = As linguagens livres de contexto não são fechadas sob complemento: o complemento de aⁿbⁿcⁿ é livre de contexto, e aⁿbⁿcⁿ não é. Só um autômato de pilha determinístico pode sempre ser complementado.
work-inclusion-undecidable = A inclusão é decidida quando a primeira é regular ou livre de contexto e a segunda é regular, e quando uma é um conjunto de blocos com expoentes lineares. Em geral ela é indecidível, mas comparar as duas serve de teste.

## The tree of descriptions
work-no-branches = As árvores são desenhadas para gramáticas livres de contexto e para máquinas com pilha ou fita, e o que foi dado é { $kind }.
work-branches = Todos os ramos com { $word }
work-branch-start = A execução começa aqui.
work-branch-by = O movimento { $number } deste ramo é { $step }.
work-branch-goes-on = { $count ->
        [1] Há um movimento possível a seguir.
       *[other] O ramo se divide: há { $count } movimentos possíveis a seguir.
    }
work-branch-dies = O ramo morre: { $why }.
work-branch-accepts = O ramo aceita: { $why }.
work-branch-seen = Outro ramo chega à mesma configuração, e o que segue só é desenhado nele.
work-branch-endless = Os últimos movimentos podem se repetir para sempre sem leitura, então o que segue fica recolhido.
work-branch-cut = O ramo continua, mas o desenho para aqui.
work-some-branch-accepts = Um ramo aceita, e um basta: a palavra é aceita.
work-no-branch-accepts = Nenhum ramo aceita, desenhado ou não: a palavra é rejeitada.
