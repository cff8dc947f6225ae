# Languages in set notation.

## Faults

set-absent = There is no set here. Write one, such as `{"{"} a^n b^n | n ≥ 0 {"}"}`.
set-prose = This looks like a sentence, and fita does not guess what a sentence means. Write a set, such as `{"{"} a^n b^m | n < m {"}"}`, `{"{"} w ∈ {"{"}a,b{"}"}* | #a(w) is even {"}"}` or `{"{"} w ∈ {"{"}0,1{"}"}* | w contains 01 and |w| ≥ 3 {"}"}`.
set-not-a-condition = fita does not know this condition, and does not guess what a sentence means. It reads conditions such as `n < m`, `n is even`, `#a(w) = 2#b(w)`, `|w| mod 3 = 1`, `w contains 01`, `w ends with b`, `w has exactly two 0s`, `the third symbol of w is 1`, `every 0 is followed by 1` and `w = w^R`, joined by `and`, `or` and `not`.
set-not-a-set = A set cannot begin with `{ $found }`. Write `{"{"}…{"}"}`, `∅`, `L(a*b*)` or the name of a set defined above.
set-unexpected = The set has ended before `{ $found }`. Put conditions inside the braces, and join two sets with `∪`, `∩` or `−`.
set-expected = `{ $wanted }` should come here, and not `{ $found }`. Close the bracket, or put `and` or a comma between two conditions.
set-unclosed = The text ends before its `{ $wanted }`. Add it.
set-unclosed-quote = This quotation never ends. Close it.
set-expected-word = A word or a pattern should come here, and not `{ $found }`. Write `ε` for the empty word, and put quotes around a sign that is a symbol, as in `'('`.
set-expected-number = A number should come here, and not `{ $found }`. Write digits, a letter, `|w|` or `#a(w)`.
set-unknown-command = fita does not know the LaTeX command `{ $name }`. Write its sign or its word instead.
set-unknown-name = No set is named `{ $name }`. Define it on a line above, as in `A = {"{"} a^n | n ≥ 1 {"}"}`.
set-unbound-number = `{ $name }` is in no power of the pattern and in no equation, so it says nothing about the word. Check the letter, or write `for some { $name }`.
set-unbound-word = `{ $name }` is not a part of the word. Put it in the pattern, or give it by an equation such as `w = x a y`.
set-word-and-number = `{ $name }` stands both for a word and for a number. Give one of them another letter, or write `|{ $name }|` for the word's length.
set-word-as-number = `{ $name }` is a word, and a number should come here. Write `|{ $name }|` for its length.
set-words-ordered = Words can only be equal or unequal. To compare lengths, write `|x| < |y|`.
set-no-range = `{ $name }` has no range, so it is taken as any word over the symbols that occur. To say which, write `{ $name } ∈ { $symbols }*`.
set-needs-alphabet = This needs an alphabet. Add a line such as `alphabet: a b`, or write `w ∈ {"{"}a,b{"}"}*`.
set-not-in-alphabet = `{ $symbol }` is not in the alphabet, which has { $alphabet }. If it stands for a word, give it a range, as in `{ $symbol } ∈ Σ*`.
set-symbol-nowhere-else = `{ $symbol }` is in no set or pattern here. If it is a symbol, list it in a line such as `alphabet: a b`; if it stands for a word, give it a range with `∈`.
set-tuple = This is a set of pairs or lists, and a language is a set of words. Write one pattern before the bar, as in `{"{"} x#y | x, y ∈ {"{"}a,b{"}"}* {"}"}`.
set-of-machines = This is a set of codes of machines, which fita cannot list. To prove one undecidable, write a reduction with a line such as `to: L(M') is regular`. The tutor's menu has “New reduction”.
set-ellipsis = fita does not guess how a list goes on. Write the pattern, as in `{"{"} a^n b^n | n ≥ 0 {"}"}`.
set-bad-power = This power is not understood. After `^` write digits, one letter, or anything in braces, as in `a^{"{"}2n+1{"}"}`.
set-double-power = Two powers in a row have two readings. Use braces or a space, as in `a^{"{"}n^2{"}"}` or `0^2 1^n`.
set-power-of-set = After a set, `^` takes digits, `*`, `+` or `R`. For a power that varies, use a pattern, as in `{"{"} a^n w | w ∈ {"{"}a,b{"}"}*, |w| = n {"}"}`.
set-sign-in-pattern = `{ $sign }` has no meaning in a pattern. If it is part of a power, use braces, as in `b^{"{"}n+1{"}"}`; if it is a symbol, quote it; for a choice of symbols, write `x ∈ {"{"}a,b{"}"}`.
set-star-in-pattern = A star cannot stand here. Put it after a whole set, as in `{"{"} a^n b^n | n ≥ 1 {"}"}*`, or write `w ∈ L(a*b*)`.
set-count-of-what = Say what is counted, and where, as in `#a(w)` or `|w|_a`.
set-number-range = A number ranges over ℕ, ℕ+ or a list such as `{"{"}1, 2, 3{"}"}`. For any other range, write a condition such as `1 ≤ n ≤ 9`.
set-for-all = fita cannot read "for all", nor "for some" under a `not`. Write the set of the words that break the condition, and take its `complement(…)`.
set-denied-list = After "not", a list has two readings. Write each part in full, as in `w does not contain 00 and w does not contain 11`.
set-range-first = This needs all the symbols to be known by now. Begin with `w ∈ {"{"}a,b{"}"}*`, or add a line such as `alphabet: a b`.
set-next-to = This is taken to mean with nothing in between. Write `immediately` before it to say so.
set-position-denied = This has two readings, since a short word has no such symbol. Say which symbol it is. To take the short words too, write `not (…)` around the sentence.
set-comma-or = This list has two readings: its commas may mean `and`, or `or`. Write that word in place of each comma, with brackets if you use both.
set-scope = This has two readings. `A or B but C` is taken as `(A or B) and C`, and `A and B or C` as `(A and B) or C`. Use brackets to say which you mean.
set-comma-before-or = The comma before this choice is taken as `and`: `A, B or C` is `A and (B or C)`. Write `and` or `or` in its place, with brackets, to say which you mean.
set-sigma-assumed = Σ is taken to be just the symbols that occur here. To say which it has, add a line such as `alphabet: 0 1`.
set-bar-on-word = fita takes the complement only of a set, and cannot swap the symbols of a word. Write the set another way, or give a grammar or a machine.
set-quoted-symbol = In quotes, `{ $text }` is one symbol. For a word of several symbols, leave the quotes out.
set-split-bounds = This comma is taken to part two conditions. If both bounds hold for each letter, write them for each, as in `1 ≤ i ≤ k, 1 ≤ j ≤ k`. If not, write `and`.
set-missing-comma = A comma seems to be missing before this condition. Add it. If a product is meant, write it with no space, as in `2n`.
set-mixed-list = This list has two readings, since it has both `and` and `or`. Write each part in full, with brackets.
set-article-or-symbol = `{ $article } { $word }` has two readings: the word `{ $article }{ $word }`, or an article and the word `{ $word }`. Write `{ $article }{ $word }` or `{ $word }`.
set-remainder-or-congruence = The right side is read as a remainder. If both sides are to leave the same remainder, write `i ≡ j (mod 3)` or `i mod 3 = j mod 3`.
set-shared-bounds = Both bounds are taken to hold for each letter between them. If this comma parts two conditions, write `and` in its place.
set-progression = This list is taken to go on in steps of { $step }. If it does not, write a condition in its place.
set-number-dots = fita reads dots only after numbers in equal steps, as in `n = 1, 3, 5, …` or `n = 1, 2, …, 9`. Write a condition, such as `n is prime`, `n = 2^k` or `1 ≤ i ≤ n`.
set-if-needs-then = `then` should come here, as in `if i = 1 then j = k`.
set-then-and = This has two readings: what follows may be part of the `then`, or not. Write `if A then (B and C)` or `(if A then B) and C`.
set-number-too-large = This number is over the limit of { $limit }. Use a smaller one.
set-too-deep = This description has too many parts, or is nested more than { $limit } deep. Write a simpler one.
set-too-long = This set has more than { $limit } parts. Write a shorter one, or split it into named sets.

## A language in words

said-no-words = no words at all
said-listed = the words of { $set }
said-expression = the words of the regular language { $set }
said-all-words = all words over { $symbols }
said-pattern = the words of the form { $pattern }
said-builder = the words of the form { $pattern } in which { $conditions }
said-ranged = the words { $pattern } of { $set } in which { $conditions }
said-numbers = { $words } (with { $names } from 0, 1, 2, …)
said-union = {"["}{ $left }] together with [{ $right }]
said-intersection = what is common to [{ $left }] and [{ $right }]
said-difference = {"["}{ $left }] except [{ $right }]
said-concatenation = one of [{ $left }] followed by one of [{ $right }]
said-star = zero or more of [{ $inner }], one after another
said-plus = one or more of [{ $inner }], one after another
said-power = exactly { $times } of [{ $inner }], one after another
said-reversal = {"["}{ $inner }], each written backwards
said-and = { $left } and { $right }
said-or = { $left } or { $right }
said-not = it is not so that ({ $inner })
said-group = ({ $inner })
said-equals = { $word } { $denied ->
        [yes] is not
       *[no] is
    } { $part }
said-contains = { $word } { $denied ->
        [yes] does not contain
       *[no] contains
    } { $part }
said-starts = { $word } { $denied ->
        [yes] does not start
       *[no] starts
    } with { $part }
said-ends = { $word } { $denied ->
        [yes] does not end
       *[no] ends
    } with { $part }
said-member = { $word } { $denied ->
        [yes] is not
       *[no] is
    } in { $set }
said-is = { $number } { $denied ->
        [yes] is not
       *[no] is
    } { $property }
said-equal = { $left } equals { $right }
said-unequal = { $left } differs from { $right }
said-less = { $left } is less than { $right }
said-at-most = { $left } is at most { $right }
said-greater = { $left } is greater than { $right }
said-at-least = { $left } is at least { $right }
said-divides = { $left } divides { $right }
said-length = the length of { $word }
said-count = the number of times that { $part } occurs in { $word }
said-binary = the value of { $word } in binary
said-even = even
said-odd = odd
said-prime = prime
said-composite = composite
said-square = a square
said-cube = a cube
said-factorial = a factorial
said-power-of-two = a power of 2

## Elsewhere

noun-language = a language in set notation
compare-equal-arithmetic = Equal. The words of both are made of the same blocks, and arithmetic shows that they allow the same powers, so this is proved.
set-has-word = the word meets every condition
set-has-word-with = the word meets every condition, with { $values }
set-lacks-word = the word is not in the set
starter-language = language
    // as on your sheet, such as {"{"} a^n b^m | n < m {"}"}
help-language =
    Language in set notation
    Write it as your sheet does. A letter in a power is a number, from 0 up. A letter with a range is a word.
    Conditions are joined by and, or and not. Sets are joined by ∪ ∩ − or union, inter, minus. LaTeX works too.
help-language-example =
    language
    {"{"} a^i b^j c^k | i = j or j = k {"}"}
help-language-counts =
    language
    {"{"} w in {"{"}a,b{"}"}* | #a(w) is even and w does not contain bb {"}"}
help-language-operations =
    language
    A = {"{"} w w^R | w in {"{"}a,b{"}"}*, |w| >= 1 {"}"}
    L = A* minus L(a*)
facts-set = A language in set notation, read as: { $words }.
facts-set-members = First words in it: { $words }
facts-set-others = First words not in it: { $words }
facts-set-regular = It is regular: its minimal DFA has { $states ->
        [1] 1 state
       *[other] { $states } states
    }.
facts-set-context-free = It is context-free: fita can write a grammar for it.
facts-set-bounded = Its words are made of blocks with linear powers, so fita decides whether a grammar, a PDA or another such set equals it.
facts-set-tested = fita decides which words are in it. It tests an answer against it, and may not be able to prove one right.
facts-set-size = Whether a set of this form is empty or finite is not decided here.
command-work-set-grammar = Convert to a grammar
work-set-dfa = The set's DFA
work-set-is-regular = The set is regular in form, and this is its minimal DFA.
work-set-grammar = The set's grammar
work-set-is-context-free = This grammar generates just the words of the set.
work-set-has-no-grammar = fita finds neither a DFA nor a grammar for this set. That does not show that there is none: if you have one, check it against the set.

## Grades

built-grammar = Your grammar generates { $set }
built-expression = Your expression describes { $set }
built-machine = Your machine accepts { $set }
built-instead-of = { $what }, not { $asked }.
built-plainly = { $what }.
grade-should-hold = { $word } should be in the language, but your set lacks it
grade-should-not-hold = { $word } should not be in the language, but your set has it
grade-only-restates = This is the right language, but it is only written as an expression. Say what its words have in common, as in `{"{"} w ∈ {"{"}a,b{"}"}* | w ends with b {"}"}` or `{"{"} a^n b^m | n ≥ 2 {"}"}`.
practice-describe = State the language in set notation.
topic-describe =
    State the language
    List the first few words, find what they have in common, and then check the smallest cases, ε above all.
