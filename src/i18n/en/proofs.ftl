# Proofs that fita checks.

## Reading a proof

proof-no-claim = The claim is missing. Write one, such as `claim: {"{"} a^n b^n | n >= 0 {"}"} is not regular`.
proof-bad-claim = A claim is a set followed by `is not regular`, `is not context-free` or `needs 8 states`, or else `L(M) =` and a set.
proof-bad-method = After `by:` write pumping, distinguishing, closure or induction.
proof-unfit-regular = That a language is not regular is shown by pumping, distinguishing or closure.
proof-unfit-context-free = That a language is not context-free is shown by pumping or closure.
proof-unfit-states = A bound on states is shown `by: distinguishing`.
proof-unfit-machine = The language of a machine is shown `by: induction`.
proof-stray-pumping = A proof by pumping has the lines `word:` and `k:`, or `case 1:` and so on in place of `k:`.
proof-stray-distinguishing = A proof by distinguishing has the lines `words:` and `suffix:`.
proof-stray-induction = Write a state or variable, a colon and its meaning, as in `q: w ends with 0`.
proof-twice = Line { $line } gives this part already. Keep one of the two.
proof-too-long = A proof has at most { $limit } lines.
proof-unfinished = This ends too early. Finish it, and close its brackets.
proof-unexpected = fita cannot read `{ $found }` here. A power with more than one sign needs braces: a^{"{"}p+1{"}"}.
proof-set-in-word = The conditions of a word speak only of numbers, as in `where q is prime`.
proof-stray-number = `{ $name }` has no value here. The numbers that may be used are: { $allowed }.
proof-foreign-symbol = `{ $symbol }` is not one of the language's symbols: { $alphabet }.
proof-too-many-words = A list has at most { $limit } words.
proof-bad-homomorphism = Define a homomorphism once, with one image for each symbol: `h: a -> 0, b -> eps`.
proof-no-word = The word is missing. Give one that depends on the constant p, as in `word: a^p b^p`.
proof-no-family = The words are missing. Give one for each i, as in `words: a^i`.
proof-no-suffix = The suffix is missing. It may use i and j, as in `suffix: b^i`.
proof-suffix-conditions = A suffix has no conditions. Put those on i after the words: `words: a^i where i >= 2`.
proof-no-list = The words are missing. List them, as in `words: eps, 0, 01`.
proof-no-step = The steps are missing. Write one such as `L ∩ L(a*b*) = {"{"} a^n b^n | n >= 0 {"}"}`, with & for ∩ if you like.
proof-unknown-name = The machine has no state or variable `{ $name }`. It has { $names }.
proof-no-meaning = { $name } has no meaning yet. The induction needs one for every state or variable.
induction-no-machine = This claim is about a machine M. Give its file too: `fita prove PROOF MACHINE`. In the tutor, open the machine and choose the proof in the menu.
induction-unfit = fita checks an induction on a finite automaton or a context-free grammar, and this is { $kind }. Convert it to one first, if it has one.

## The verdict

proof-class-regular = regular
proof-class-context-free = context-free
proof-proved = The argument holds, and is proved: fita decided it for all cases, not for a sample.
proof-tested = The argument passed. It was tested, not proved.
proof-tested-constants = Every split was checked for each constant up to { $last }. The smallest constants may be exceptions, since any larger number is a constant too.
proof-tested-pairs = Every pair i < j was checked up to { $last }.
proof-tested-samples = Samples went up to { $last }.
proof-tested-words = The sets were compared on every word up to length { $length }, and on { $drawn } longer ones.
proof-unknown = Unknown: fita found no flaw, but could not finish checking. A simpler word, or simpler sets, may let it.
proof-claim-false = The claim is false: this language is { $class }, so no argument can show it.

## Flaws

pumping-no-number = With { $at }, no number meets the word's conditions. There must be a word for every large constant.
pumping-no-word = With { $at }, a power of your word is not a natural number.
pumping-outside = With { $at } your word is { $word }, which is not in the language. The lemma speaks only of words that are.
pumping-too-short = With { $at } your word is { $word }, which is too short. The lemma needs at least { $p } symbols.
pumping-does-not-grow = You do not choose the constant, so the word must grow with { $p }.
pumping-split = With { $at }, your word { $word } can be split as { $parts }.
pumping-stays = k = { $k } gives { $word }, which is still in the language.
pumping-undefined-k = There k = { $k } is not a natural number.
pumping-missed-case = That is a missed case: no k is given for it, and every split needs one.
pumping-open-case = Case { $number } has no k: { $case }.
pumping-no-small-k = No k from 0 to 4 breaks this split, so think about another word.
pumping-k-is-one = k = 1 always gives the word itself.
pumping-wrong-way-up = You pump the wrong way: this split survives gaining symbols, but not losing them.
pumping-wrong-way-down = You pump the wrong way: this split survives losing symbols, but not gaining them.
pumping-other-k = Another k would break this split.
pumping-in-case = It is in case { $number }: { $case }.
family-finite = Your conditions let i run out. The theorem needs infinitely many words.
family-no-word = With i = { $i } and j = { $j }, a power is not a natural number.
family-same-word = i = { $i } and j = { $j } both give the word { $word }. The words must change with i.
family-pair = With i = { $i } and j = { $j }, the suffix { $suffix } does not tell { $first } from { $second }.
family-both-in = Both { $first } and { $second } are in the language.
family-both-out = Neither { $first } nor { $second } is in the language.
bound-false = The claim is false: the minimal DFA has { $states } states, counting any dead one.
bound-too-few = Your words are distinguishable, but there are { $count } of them. The claim needs { $states }.
bound-equivalent = No suffix at all tells { $first } from { $second }: they are in one Myhill–Nerode class, and can share a state.
bound-no-suffix = None of your suffixes tells { $first } from { $second }.
nerode-classes = The number of its Myhill–Nerode classes, each a state of the minimal DFA, is { $count }.
nerode-class-in = Class { $class }: inside L.
nerode-class-out = Class { $class }: outside L.
closure-not-closed = This step needs closure under { $operation }, which the context-free languages lack.
closure-example-intersection = {"{"}aⁿbⁿcᵐ{"}"} and {"{"}aᵐbⁿcⁿ{"}"} are context-free, and their intersection {"{"}aⁿbⁿcⁿ{"}"} is not. Intersection with a regular language is safe.
closure-example-complement = The words over a, b and c that are not aⁿbⁿcⁿ are a context-free language, and taking them from Σ* leaves {"{"}aⁿbⁿcⁿ{"}"}, which is not. Taking away a regular language is safe.
closure-inside-builder = A set builder that names L is no closure property. Build from L with ∪, ∩, −, complement, concatenation, *, ^R and homomorphisms.
closure-operand = The operand { $set } must be { $class } for this step to keep the class, and its form does not show that it is.
closure-unequal = The equation is false: { $word } is in { $has }, and not in { $lacks }.
closure-no-conclusion = The last line must say that something built from L equals a language that is not { $class }.
closure-circular = The argument ends with L itself, so it goes in a circle. It must reach another language.
closure-seems-circular = fita found no word that tells the last set from L, so the argument may go in a circle. This was tested, not proved.
closure-in-class = The language that you reach is { $class }, so there is no contradiction.
closure-not-shown = Unknown: the steps hold, but fita could not show that the last language is not { $class }. Go on to a simpler one, such as one of the course's.
induction-base = The base fails: ε leads to the start state { $state }, but lacks its meaning, “{ $meaning }”.
induction-move = The move { $step } breaks the induction: { $word } has the meaning of { $from }, but { $longer } lacks that of { $to }, “{ $meaning }”. Fix the move, or one of the two meanings.
induction-converse = The converse fails: { $word } has the meaning of { $state }, “{ $meaning }”, but no move brings it there from a state whose meaning fits. That meaning is too wide, an earlier one is too narrow, or the machine is wrong.
induction-accepts = { $word } has the meaning of the accepting state { $state }, but is not in the claim's language.
induction-rejects = { $word } is in the claim's language, but has the meaning of no accepting state.
induction-rule = The rule { $rule } breaks the induction: with words of your sets for its variables it makes { $word }, which is not in the set of { $head }.
induction-underived = { $word } is in the set of { $variable }, but no rule derives it from shorter words of your sets. A rule is missing, or a set is wrong.
induction-start-has = The sets are right, but that of { $start } has { $word }, which the claim's language lacks.
induction-start-lacks = The sets are right, but that of { $start } lacks { $word }, which the claim's language has.

## fita's own arguments

found-pumping = the pumping lemma fails on the word { $word }, with k = { $k }
found-distinguishing = for i < j, the suffix { $suffix } tells the words { $words } apart
found-suggestion = fita's own search found that { $found }.
found-nothing = fita's search found no argument. That says nothing about the language.
found-not-sought = fita searches only for a word to pump, or for an infinite family of distinguishable words.

## The finished page

page-claim-heading = Claim
page-proof-heading = Proof
page-claim = Claim. { $claim }
page-item = { $number }. { $text }
page-then = { $first } { $second }
page-sentence = { $text }.
page-and = { $left } and { $right }
page-or = { $left } or { $right }
page-or-else = { $left }, or else { $right }
page-claim-outside = L = { $set } is not { $class }.
page-claim-states = Every complete DFA for L = { $set } has at least { $states } states.
page-claim-machine = L(M) = { $set }.
page-pumping-suppose = Suppose that L is { $class }, and let { $p } be a pumping constant for it.
page-pumping-large = Any larger number is one too, so take { $p } ≥ { $least }.
page-pumping-word = Take s = { $word }. Then s is in L, and |s| ≥ { $p }.
page-pumping-lemma-regular = By the pumping lemma, s = xyz with |xy| ≤ { $p } and y ≠ ε, and xyᵏz is in L for every k ≥ 0.
page-pumping-lemma-context-free = By the pumping lemma, s = uvwxy with |vwx| ≤ { $p } and vx ≠ ε, and uvᵏwxᵏy is in L for every k ≥ 0.
page-pumping-one-case = With those limits, { $case }
page-pumping-cases = With those limits, these are all the cases.
page-block-numbered = { $block } (block { $number })
page-case-y-inside = y lies inside { $blocks }
page-case-y-across = y has symbols of { $blocks }
page-case-vx-inside = vx has symbols only of { $blocks }
page-case-vx-across = vx has symbols of { $blocks }, and no others
page-pumping-amount = Say that it has { $j } of them, with 1 ≤ { $j } ≤ { $p }.
page-pumping-amounts = Say that it has { $all } of them, each at least 1, with { $sum } ≤ { $p }.
page-pumping-take-k = Take k = { $k }.
page-pumping-form = Then { $pumped } = { $form }.
page-pumping-form-apart = If v and x each lie inside a block, { $pumped } = { $form }.
page-pumping-only-if = That is in L only if { $condition }, which is not so.
page-pumping-not-in = That word is not in L.
page-pumping-crossing = If one of them crosses a border, pumping repeats that border, and the word is not in L either.
page-pumping-repeats-border = Take k = { $k }. A pumped part crosses a border between blocks, so { $pumped } repeats that border, and is not in L.
page-pumping-leaves = Take k = { $k }. Then { $pumped } is not in L.
page-pumping-some-k = For each such split, { $pumped } is outside L for some k among { $all }.
page-pumping-end = So no split can be pumped, which contradicts the lemma. Hence L is not { $class }.
page-family = For each i ≥ { $least }, take the word xᵢ = { $words }.
page-family-suffix = Given i < j, take the suffix z = { $suffix }.
page-family-one-in = Then { $inside } is in L, and { $outside } is not.
page-family-either = Then exactly one of { $first } and { $second } is in L.
page-family-end = So any two of these infinitely many words are distinguishable, and a DFA for L would lead each to a state of its own. No DFA has so many states. Hence L is not regular (Myhill–Nerode).
page-bound-words = Take these { $count } words: { $words }. Any two are told apart by one of the following suffixes.
page-bound-suffix = The suffix { $suffix } takes { $inside } into L, and leaves { $outside } out.
page-bound-end = Two words that led a DFA to one state would share their verdict on every suffix. So these words lead to different states, and there are at least { $states }.
page-closure-suppose = Suppose that L is { $class }.
page-closure-map = Take the homomorphism { $map }.
page-closure-step-regular = { $step }. This is regular, since the regular languages are closed under { $operations }.
page-closure-step-context-free = { $step }. This is context-free, since the context-free languages are closed under { $operations }.
page-closure-known = up to the names of its symbols it is { $set }, a known case
page-closure-known-primes = it is the words of prime length over one symbol, a known case
page-closure-known-squares = it is the words of square length over one symbol, a known case
page-closure-end = But the last language is not { $class }: { $why }. That is a contradiction. Hence L is not { $class }.
closed-union = union
closed-intersection = intersection
closed-intersection-regular = intersection with a regular language
closed-difference = difference
closed-difference-regular = taking away a regular language
closed-complement = complement
closed-concatenation = concatenation
closed-star = star
closed-reversal = reversal
closed-homomorphism = homomorphism
closed-inverse = inverse homomorphism
page-meaning = ⟨{ $name }⟩: { $meaning }
page-states-plan = Give each state the meaning that follows, written as its name in ⟨ ⟩. We show, by induction on |w|, that w leads to a state exactly when w meets its meaning.
page-states-base = Base. ε leads only to the start state { $start }, and it meets ⟨{ $start }⟩ and no other meaning.
page-states-base-closure = Base. ε leads to the states of ECLOSE({ $start }), and it meets just their meanings.
page-states-step = Step. Suppose that this holds for w. Each move keeps the meanings:
page-states-move = If w meets { $from }, then w{ $symbol } meets ⟨{ $to }⟩.
page-states-epsilon = If w meets { $from }, then w meets ⟨{ $to }⟩ too, as the ε-move needs.
page-states-converse = Conversely, w with one more symbol meets a meaning only in the ways listed. By the hypothesis w leads to the source of that move, so the longer word leads to its target.
page-states-end = The accepting states are { $accepting }, and a word is in the claim's language exactly when it meets the meaning of one of them. Hence that language is L(M).
page-rules-plan = Give each variable A the following set ⟨A⟩. We show, by double inclusion, that A derives exactly the words of ⟨A⟩.
page-rules-inside = (⊆) By induction on the length of a derivation. The variables of its first rule derive words of their sets in fewer steps, and each rule stays inside its head's set:
page-rules-rule = For { $rule }, every word of the form { $body } is in ⟨{ $head }⟩.
page-rules-derived = (⊇) By induction on the length of the word. Each variable whose set has ε derives it. Any other word fits a rule whose variables get shorter words, which they derive by the hypothesis. Before that rule may come finitely many that hand the whole word to one variable.
page-rules-forms = Each word of ⟨{ $head }⟩ has one of the forms { $bodies }.
page-rules-end = The set ⟨{ $start }⟩ of the start variable is the claim's language. Hence that language is L(M).

## The guided form

form-claim = Claim:
form-claim-help = Such as: {"{"} a^n b^n | n >= 0 {"}"} is not regular. Or end with `is not context-free`, or `needs 8 states`.
form-claim-machine-help = The language that the machine should have, such as: L(M) = {"{"} w | w ends with 01 {"}"}
form-method = By:
form-word = Take s =
form-word-help = A word of L that grows with p: the lemma's w. Write powers as 0^p, 0^{"{"}p+1{"}"} or (01)^{"{"}2p{"}"}, or 0^q where q is prime, q >= p.
form-word-is-long = Then s is in L, and |s| ≥ { $p }.
form-cases-later = The cases of a split will be drawn here, on the blocks of your word.
form-blocks = █ = { $pumped }  { $blocks }
form-case = Case { $number } { $drawing } k =
form-case-help = Here { $case }. Give a k that takes the word out of L: a number, two with `or`, or a formula in { $p } and the lengths of the parts.
form-other-cases = In each case left blank, k =
form-other-cases-help = This k serves every case that has none of its own.
help-proof-form = The proof's form
    Type in the blank that is marked ▸. The lines under the form say what belongs there. ↑ and ↓ go to another blank, and so does Enter, which on the last one checks the proof. Tab shows the same proof as text.
form-pumping-end = In each case that k pumps s out of L, which contradicts the lemma. Hence L is not { $class }.
form-family = For each i, take the word xᵢ =
form-family-help = A word that changes with i. Write powers as 0^i, 0^{"{"}2i{"}"} 1 or (01)^i.
form-suffix = Given i < j, take the suffix z =
form-suffix-help = It may use i and j. It must put just one of the two words in L.
form-family-verdicts = Then exactly one of xᵢz and xⱼz is in L.
form-list = Take these { $states } words:
form-list-help = Words parted by commas, with eps for the empty word.
form-suffixes = Any two are told apart by one of:
form-suffixes-help = Suffixes parted by commas. Leave it blank, and fita finds one for each pair.
form-closure-suppose = Suppose that L is { $class }. Then so is each of these, by closure properties:
form-step-help = Such as L & L(0*1*) = {"{"} … {"}"}. There are &, U, -, complement(L), L^R and names: A = …. After a line `h: a -> 0, b -> eps` come h(L) and h^-1(L).
form-closure-end = But the last language is not { $class }, which is a contradiction. Hence L is not { $class }.
form-states-plan = By induction on |w|, a word w leads to each state exactly when:
form-state-help = A condition such as `w ends with 0 and not (w contains 11)` or `#a(w) is even`, or a set such as L(a*b).
form-states-end = This holds for ε, each move keeps it, and the accepting states together mean just the claim's language.
form-rules-plan = By double inclusion, each variable derives exactly these words:
form-variable-help = A set such as {"{"} a^n b^m | n < m {"}"} or L(a*b), or a condition such as `w = w^R`.
form-rules-end = Each rule stays inside its head's set, each word of a set is derived from shorter ones, and the start's set is the claim's language.

## The command

usage-of-prove = Check a proof: pumping, distinguishable words, closure, induction or a reduction
usage-of-prove-file = The proof, whose first line is `proof` or `reduction`
usage-of-prove-machine = The automaton or grammar M, for a claim about L(M)
usage-of-prove-page = Write the finished proof as a document, if it holds
usage-of-prove-hint = If it does not hold, search for a word to pump or words to distinguish
prove-not-a-proof = The first line must say what this is. Begin with `proof`, then `claim:` and `by:`; or with `reduction`, then `from:` and `to:`.

## Exercises

prove-form-pumping = Give `word:`, which may use the constant p, and `k:`. For a k of its own, a case has a line such as `case 2: 0`.
prove-form-distinguishing = Give `words:` and `suffix:`. For infinitely many words, write them with i, and the suffix with i and j. For a bound, list them.
prove-form-closure = Give one step a line, such as `L & L(0*1*) = {"{"} … {"}"}`. A line `h: a -> 0, b -> eps` defines h(L) and h^-1(L).
prove-form-induction = Give each state or variable a line with its meaning, such as `q: w ends with 0` or `T: L(b*)`.
prove-claim-changed = This exercise sets the claim, its alphabet and the method. Put them back, or leave those lines out. The claim is: { $claim }
prove-by-pumping = Prove the claim with the pumping lemma, for every constant p.
prove-by-distinguishing = Prove the claim with infinitely many words, any two of which a suffix tells apart.
prove-by-induction = Prove the claim by induction: say exactly which words lead to each state of M.
pump-leads-on = Now prove it for every n, in the next exercise: { $id }.
topic-pumping-proof = A proof by pumping
    Begin the word with a block of length at least p, and make it only just meet the condition. Then ask which way of pumping breaks that.
topic-distinguishing = Distinguishable words
    Let the words be the first block, i times. Choose a suffix that only just meets the condition for one of i and j.
topic-cfl-pumping-proof = A proof by context-free pumping
    Meet both conditions with nothing to spare. Then vwx misses one end of the word, and in each case one way of pumping breaks a condition.
topic-induction = What each state means
    Each state keeps one remainder. The start state has that of ε, and the moves give the others.

## The screen

command-check-proof = Check the proof, or begin one
    prove
command-proof-hint = Hint for the proof: let fita search for a word
    hint
command-justify = Justify this machine by induction (open or close)
command-new-proof = New proof: not regular, not context-free, or needs n states
proof-pane-keys = ↑↓ blank  Enter next  ^G check
proof-pane-keys-in-exam = ↑↓ blank  Enter next
proof-page-title = ✓ The finished proof
proof-footer-export = export
ask-export-proof = Name a file for the proof. It ends in .md for Markdown, or .tex for LaTeX.
justify-needs-machine = An induction needs a finite automaton or a grammar in the editor, with no errors.
justify-opened = Give the language and each meaning. The proof is kept in the text, in comments. The menu closes it.
