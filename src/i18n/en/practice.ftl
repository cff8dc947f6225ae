# Generated problems, advice and the mock exam. A topic's second line is its method.
practice-title = { $topic }, level { $level }, no. { $seed }
topic-languages = Operations on languages
    A concatenation has each word of the first language followed by each word of the second. ε adds nothing, and a set lists a word once.
topic-dfa-trace = Running a DFA
    At each symbol, take the current state's row and that symbol's column.
topic-dfa = Building a DFA
    A state is what must be remembered: how much of a word has been matched, or a count. For two conditions, a state is a pair with a part for each.
topic-dfa-repair = Fixing a DFA
    Grade it, replay the counterexample, and say what each state should remember. One move goes to a state that remembers something else.
topic-eclose = ECLOSE and δ̂
    ECLOSE has the state itself and all that ε-moves reach from it. For δ̂, take ECLOSE at the start and again after each symbol.
topic-subsets = The subset construction
    A cell is the union of the moves of the row's states, closed under ε. Each new set gets a row, and accepts if one of its states does.
topic-regex-words = Reading an expression
    For a shortest word, take each star no times and the shorter side of each union. Then go round the stars to grow it.
topic-regex-to-nfa = Expression to NFA
    Build an automaton for each factor and join them with ε-moves. A star gets a way back and a way round.
topic-elimination = Automaton to expression
    Add a new start and a new end. To eliminate a state with the loop S, add Q S* P for each way Q into it and each way P out of it.
topic-table-filling = Table filling
    Mark each accepting state against each other one. Then mark a pair when some symbol takes it to a marked pair, until nothing changes.
topic-minimise = Minimising a DFA
    Find the pairs of states that no word tells apart. Each class of them is one state of the minimal DFA.
topic-pumping = The pumping game
    Pick a word that begins with at least n equal symbols, so that y lies among them, and that only just meets the condition.
topic-transducers = Moore and Mealy
    A Mealy move writes what the Moore state that it enters writes. The other way, a state needs a copy for each output with which it is entered.
topic-derivation = Derivations
    Sketch the word's parse tree first, and then read the derivation off it, always rewriting the variable at the one end.
topic-grammar = Building a grammar
    Blocks that grow together come from one rule, with a variable between them. Work from the outside in.
topic-symbols = Nullable and useless symbols
    Start from what is plain: bodies that are ε, bodies of terminals, the start. Then go over the rules until no set grows.
topic-chomsky-form = Chomsky normal form
    Remove ε-rules, then unit rules. Give each terminal in a long body a variable, and break long bodies into pairs.
topic-pda = Building a PDA
    Push what a later block must match, and use a state for each block. Or write a grammar, and let one state expand it on the stack.
topic-cyk = The CYK table
    Fill row 1 from the terminals. For a longer stretch, try each cut in two, and take each A with a rule A → BC that fits the two cells.
topic-tm-trace = Running a Turing machine
    Write over the scanned symbol, then put the new state one cell to the left or right. Past either end is a blank.
condition-contains = contains { $word }
condition-lacks = does not contain { $word }
condition-ends = ends with { $word }
condition-ends-otherwise = does not end with { $word }
condition-starts = starts with { $word }
condition-starts-otherwise = does not start with { $word }
condition-count = has a number of { $symbol }'s that leaves remainder { $rest } on division by { $modulus }
condition-at-least = has at least { $count } { $symbol }'s
condition-at-most = has the symbol { $symbol } at most { $count ->
        [1] once
       *[other] { $count } times
    }
condition-length = has a length that leaves remainder { $rest } on division by { $modulus }
condition-and = { $first } and { $second }
condition-or = { $first }, or { $second }, or both
practice-dfa = Build a DFA over { $alphabet } that accepts a word exactly when it { $condition }.
practice-dfa-repair = Fix this DFA over { $alphabet }. It should accept a word exactly when it { $condition }.
practice-dfa-trace = Run this DFA on { $word }, and write the states that it goes through.
practice-eclose = Work out these sets of states of the ε-NFA.
practice-subsets = Fill in the subset construction for this NFA, with a row for each set that can be reached. The row for ∅ may be left out.
practice-elimination = Write a regular expression for the language of this automaton.
practice-table-filling = Fill in the table of this DFA's pairs of states: which are distinguishable?
practice-minimise = Build the minimal DFA for the language of this one. A dead state is optional.
practice-to-mealy = Build a Mealy machine that writes what this Moore machine writes, but for its first output.
practice-to-moore = Build a Moore machine that, after its first output, writes what this Mealy machine writes.
practice-tm-trace = Run this Turing machine on { $word }, and write its configurations until it halts. B is the blank.
practice-languages = Let A = { $first } and B = { $second }. List the language L = { $formula }.
practice-languages-up-to = Let A = { $first } and B = { $second }. List the words of { $formula } that have length at most 4.
practice-regex-words = Give words in and out of the language of this expression.
practice-regex-to-nfa = Build an NFA, with ε-moves if you like, for the language of this expression.
practice-pumping = L = { $language } is not regular. Beat the opponent in the pumping game.
practice-leftmost = Give a leftmost derivation of { $word } in this grammar.
practice-rightmost = Give a rightmost derivation of { $word } in this grammar.
practice-symbols = Work out these sets for the grammar as it stands, with nothing removed. List the variables; terminals may be left out.
practice-chomsky-form = Give a grammar in Chomsky normal form for the language of this one.
practice-cyk = Fill in the CYK table of this grammar for { $word }.
practice-grammar = Write a context-free grammar for { $language }.
practice-pda = Build a PDA, with either way of accepting, for { $language }.
advice-again = Try again: { $title }
advice-like = Like one you looked up: { $title }
advice-next = Next: { $title }
advice-weakest = Weakest so far: { $title }
exam-bad-chapters = Chapters are numbers up to { $last }, or ranges, as in 1-5, 7.
exam-unanswered = Not answered.
exam-related-problem = Fresh problem on a related topic: { $title }
exam-partial-sheet = It is wrong, and has partial credit: up to 90%, by the share of it that is right. A teacher may give less.
exam-partial-machine = It is wrong, and has partial credit: up to 90%, by how many words it gets right, and more if one edit would fix it. A teacher may give less.
condition-length-parity = has { $rest ->
        [0] even
       *[other] odd
    } length
condition-count-parity = has an { $rest ->
        [0] even
       *[other] odd
    } number of { $symbol }'s
