# Packs, hand-ins and grading a class.

file-unwritable = Cannot write { $path }: { $cause }

class-student = student
class-exercise = exercise
class-passed = passed
class-failed = failed
class-undecided = undecided
class-unreadable = unreadable
class-missing = missing
class-to-look-at = To look at by hand:
class-mistakes = The commonest mistakes in { $id }:
class-mistake = { $students ->
        [one] 1 student
       *[other] { $students } students, such as
    }: { $example }
class-nothing-handed-in = Nothing was handed in.
class-nothing-matched = No file was matched to this exercise. These were handed in, and were not graded: { $files }.
class-unplaced = { $student }: the missing answers may be in { $files }.
class-two-sentences = { $first } { $second }
class-several-files = There are several files for this exercise, so none was graded: { $files }.
class-with-late = { $files } (sent late: { $late })
class-rivals = { $graded } was graded, but a different answer is in { $others }.
class-foreign-symbols = It has symbols outside the exercise's alphabet, so it may not have been read as it was meant: { $symbols }
class-label-or-symbols = It begins with `{ $label }`, which may be a label and not part of the expression.
class-link = { $name } is a link that leads out of its folder, so it was not followed. Put the real one in its place.
class-no-students = No students were found in { $path }. Give the download as Moodle or Canvas makes it, or a folder for each student, as in `maria/dfa-contains-01.jff`.
class-no-hand-ins = No file in the folders of { $path } is named after an exercise. `fita list` shows the ids; for your own exercises, add --pack.
class-stray = { $path } was not graded, since its name is that of no exercise.
class-stray-slip = { $path } was not graded, since its name is that of no exercise. If `{ $meant }` was meant, rename it or name it in --overrides.
class-no-threads = Cannot start grading: { $cause }. Try --jobs 1.

hand-in-bad-name = `{ $name }` cannot be a folder's name. Use letters, digits, spaces and hyphens.
hand-in-nothing = There are no answers to hand in yet. If they are to a teacher's pack, add --pack.
hand-in-unanswered = { $done } Exercises with no answer yet: { $count } ({ $first }).
hand-in-replaced = { $done } The files that these replaced are kept in { $path }.
hand-in-done = { $count ->
        [one] 1 answer is
       *[other] { $count } answers are
    } in { $path }. Hand in that folder.

new-not-empty = { $path } already has files in it. Name a new or empty folder.
new-done = There is a pack of two exercises in { $path }. Change them, check them with `fita pack check`, and try them with `fita --pack`, each followed by that folder.
new-chapter = Week one
new-even-title = An even number of 1s
new-even-statement = Build a DFA over { "{" }0,1{ "}" }, with two states, for the words with an even number of 1s.
new-even-hint = A 0 changes nothing, and a 1 flips the answer.
new-twice-title = Twice as many
new-twice-statement = Write a grammar for aⁿb²ⁿ, with n ≥ 0.
new-twice-hint = One rule can add an a on the left and two b's on the right.

usage-of-class = Grade a class's hand-ins, and write marks and feedback
usage-of-class-dir = The zip or folder from Moodle or Canvas, or one with a folder for each student
usage-of-class-csv = Also write the results to this file, for a spreadsheet
usage-of-class-separator = Between the cells of the CSV; otherwise a comma in English and a semicolon in Portuguese
usage-of-class-exercises = The exercises that were set, with commas between; otherwise those of --pack and any that were handed in
usage-of-class-jobs = The most cores to use; otherwise all
usage-of-hand-in = Write your answers to a folder, as `fita class` reads them
usage-of-hand-in-student = Your name or number, which names the folder
usage-of-hand-in-dir = Where to make that folder; otherwise here
usage-of-new = Write a small working pack, in the current language
usage-of-new-dir = A new or empty folder

usage-of-class-marks = Write each student's points to this file; Moodle's worksheet or Canvas's gradebook is filled in. It may be repeated
usage-of-class-column = The assignment to fill in, if Canvas's gradebook has several
usage-of-class-feedback = Write a page for each student to this folder
usage-of-class-roster = The class list, which adds those who sent nothing: a name a line, or a CSV
usage-of-class-overrides = Your own marks and comments: a CSV with student, exercise, points, comment and file
usage-of-class-no-hold = Count what fita could not read or is in doubt about as fita graded it; otherwise it has no mark until you give one
usage-of-class-files = Grade nothing, and list each file with its student and exercise

class-file = file
class-passed-over = (a picture or document, passed over)
class-by-folder = (only by its folder's name)
class-matched-by-folder = Files taken as answers only by their folder's name: { $count } ({ $first }).
class-overwrites = { $flag } would write over { $path }, which is also used for { $other }. Nothing was written. Name another file.
class-would-destroy = { $flag } would write over { $path }, which is { $what }. Nothing was written. Name another file.
class-a-gradebook = a platform's gradebook (--marks fills one in)
class-a-pack-file = part of the pack
class-a-hand-in = among the hand-ins
class-matched = Students: { $students }. Files taken as answers: { $matched }. Not matched: { $unmatched }. Pictures, and answers to exercises that were not set: { $others }.
class-matched-nothing = WARNING: NO FILE WAS MATCHED TO AN EXERCISE, so these results say nothing about the class. See the names with --files, check --pack, and give each exercise the `names` that the students used.
class-matched-little = WARNING: ONLY { $matched } OF { $all } FILES WERE MATCHED, so many answers may wrongly count as missing. See the names with --files, and give each exercise the `names` that the students used.
class-no-marks = No marks or feedback were written, since every student would get 0.
class-more-strays = More files that were not graded: { $count }. --files lists them all.
class-late = Canvas marks these as late, and fita takes nothing off for it: { $students }.
class-of-student = { $student }: { $what }
class-stray-several = { $path } was not graded, since its name fits several exercises: { $ids }. Rename it or name it in --overrides.
class-stray-typed = { $path } was not graded, since it is a web page, such as text typed on the platform. It needs reading by hand.
class-outranked = { $path } was not graded, since { $other } was taken as the answer to { $id }.
class-ownerless = { $name } was not graded, since it is in no student's folder.
class-only-picture = There is only { $name }, a picture or document that fita cannot read. It needs marking by hand.
class-other-archive = { $name } is an archive, but not a zip, so it was not opened. Unpack it in the student's folder.
class-too-deep = { $name } lies in too many folders, so it was not opened. Move it up.
class-hand-in-too-large = This hand-in has over { $files } files or { $megabytes } MB of text, or unpacks to far too much, so part of it was not read. It needs looking at by hand.
class-too-many-files = it has over { $most } files. Take out what is not an answer.
class-too-many-students = it has over { $most } students. Grade it in parts.
class-too-large = it unpacks to over { $read } MB, or has over { $kept } MB of text. Grade it in parts.

zip-damaged = it is not a zip, or it is damaged or cut short. Download or pack it again.
zip-damaged-or-vast = it is not a whole zip, or it has over { $most } files. Download or pack it again, with only the answers.
zip-repeated-name = it has two files of the same name. Unpack it, and keep the right one.
zip-entry-damaged = it is damaged inside the zip. Download or pack it again.
zip-unsupported = it has a password, or an unusual kind of compression. Unpack it with another program.
zip-too-deep = it lies inside { $most } other zips. Pack the answers in just one.
zip-escapes = { $name } has a path that leads out of its folder in the zip, so it was not opened.
zip-link = { $name } is a link in the zip, so it was not followed. The real file must be sent.

roster-unfit = { $path } must list from 1 to { $most } students: a name a line, or a CSV with a column `name`.
roster-stranger = { $student } handed in work, but matches no one row of the roster or gradebook. Check their name there.

csv-at = { $path }, line { $line }: { $cause }
csv-open-quote = A quotation mark opens a cell and nothing closes it, so the rows below would be lost. Close it, or remove it.
overrides-headings = The first line must have the heading `student`, and any of `exercise`, `points`, `comment` and `file`.
overrides-extra-cell = There are more cells than headings. Put a comment or a number that has a comma in quotation marks.
overrides-split-number = `{ $whole },{ $decimals }` may be one number, or the points and then another cell. For one number, write { $whole }.{ $decimals }. For a comment, add a word to it.
overrides-student = No student is called `{ $found }`. For one who sent nothing, add --roster.
overrides-student-slip = No student is called `{ $found }`. Did you mean `{ $meant }`? For one who sent nothing, add --roster.
overrides-namesakes = Several students are called `{ $found }`. Write one of: { $names }.
overrides-exercise = `{ $found }` is not among the exercises that carry marks: { $ids }. For the total, leave it empty.
overrides-points = `{ $found }` cannot be the points. Write a number from 0 to { $most }, a penalty such as -2 or -20%, or nothing to keep fita's.
overrides-penalty-of-parts = This exercise has parts. Take the points off one part or off the total, or write a percentage such as -20%.
overrides-file = This student has no file `{ $found }`. Their files are: { $files }.
overrides-file-needs-exercise = This file has no heading such as `Question 1` that fits an exercise. Name the exercise that it answers.
overrides-repeated = An earlier line already gives this student's points, penalty or file for this exercise, or for its whole or one of its parts. Keep one.

marks-out-of = { $points } out of { $most }
marks-pending = not yet marked (out of { $most })
marks-written = The marks are in { $path }.
marks-left-empty = These have an undecided answer, so no total was written for them: { $students }. Raise --max-work, or give the points with --overrides.
marks-held = These sent work that fita could not read or is in doubt about, so no total was written for them: { $students }. See "To look at by hand", and give the points or name the file with --overrides. With --no-hold such work counts as fita graded it, which is often 0.
marks-only-pack = Only the pack's exercises carry marks. To count others, name them all with --exercises.
marks-unfit = Cannot write the marks in { $path }: { $cause }
marks-other-column = its column `{ $heading }` is none of these exercises, and would be lost. Name a new file.
gradebook-unknown = it is not Moodle's worksheet, Canvas's gradebook or a table of fita's marks, and would be lost. Name a new file.
gradebook-not-utf-8 = it is not UTF-8, as the platforms' files are. Download it again, or name a new file.
gradebook-no-grade = it has no column of grades. Give the assignment a grade in points, and download it again.
gradebook-no-maximum = it does not say how many points the assignment is out of. Give it a grade in points, not a scale, and download it again.
gradebook-ragged = line { $line } has more or fewer cells than there are headings. Download it again.
gradebook-which-column = use --column to name just one of its assignments: { $columns }.
gradebook-kept = { $student } sent nothing, but already has the grade { $grade }, which was kept.
gradebook-kept-empty = { $student } got no grade, because the work of `{ $other }`, which matches no row, may be theirs. If it is, check the name, and that both downloads are of one assignment. If not, give the total 0 in --overrides.
gradebook-kept-word = { $student } has the grade { $grade }, which is not a number, and was kept. Empty that cell to have it filled in.
gradebook-kept-unread = { $student } sent work that fita did not grade, and already has the higher grade { $grade }, which was kept. To replace it, give the total in --overrides.
gradebook-replaced = Earlier grades that were replaced by different ones: { $count } ({ $first }). To keep a mark of your own, give it in --overrides.
gradebook-filled = Grades written under "{ $column }" in { $path }: { $count }. A total of { $points } points is { $most } there.

feedback-written = There is a page for each student in { $path }.
feedback-file = File: { $name } ({ $status }).
feedback-comment = From your teacher: { $comment }
feedback-overridden = Your teacher set this mark.
feedback-penalty = Penalty, already counted: { $penalty }.
feedback-stray = { $name } was not graded, since its name does not tell which one exercise it answers.
feedback-not-graded = Files that were not graded

copies-heading = Alike enough to look at. This is evidence, not a verdict: a file that you gave out, an automatic layout or a shared slip could explain it.
copies-coordinates = { $id }: all { $states } states are on the same points in JFLAP: { $students }.
copies-wrong-answer = { $id }: the same wrong answer, which few or no others gave: { $students }.

pack-bad-points = `points` must be a number from 0 to { $most }.
pack-decimal-comma = In this file a number has a decimal point, as in `points: 1.5`.
pack-name-clash = A file called `{ $name }` would not be known as this exercise's alone. Choose another name.
pack-name-shared = A file called `{ $name }` would not be known from an answer to { $other }. If they are on different problem sheets, make a pack for each sheet. Otherwise choose another name.
pack-format-behind = This pack uses fields of format { $format }. Write `format: { $format }` in pack.ron, so that an older fita tells its user to update.

pack-backslash = In quotation marks, a backslash begins an escape, and this is none. Texts are not LaTeX: type the symbol itself, such as Σ or ε, or write \\ for a backslash.
pack-latex-command = `{ $command }` would be read as a tab or a line break and some letters. Texts are not LaTeX: type the symbol itself, such as → or ≠, or write \\ for a backslash.

publish-done = The students' copy is in { $path }. Give them that folder, and keep yours for grading.
publish-workable = These give a machine, grammar or expression, from which fita can work out the answer: { $ids }. A student can use its other commands, or delete `published: true` and ask `fita solution`. That cannot be prevented, so set them under supervision if the marks matter.
publish-arguments = These proofs and reductions are graded in full in the copy too, since an argument is checked against its question alone: { $ids }. A student can try until one passes. That cannot be prevented, so set them under supervision if the marks matter.
publish-directions = These ask which way a reduction goes, but their files still say it, and fita still refuses the wrong way: { $ids }.
publish-games = These pumping games keep their language, which the opponent needs, and show who wins: { $ids }.
published-no-help = This is the students' copy of the pack. It has no hints and no solution.
published-not-for-teachers = This is the students' copy of the pack, which has no solutions. Name the pack that it was published from.
published-that-is-all = That is all that this copy can check: the answer may still be wrong. Your teacher will grade it.
published-machine = No error was found in the form, the limits or the examples ({ $count }).
published-form = The answer can be read.
published-not-empty = The answer is not empty.
published-example-in = The example { $word } is in the language, but not in that of your answer.
published-example-out = The example { $word } is not in the language, but it is in that of your answer.
published-example-output = On the example { $word }, the output should be { $expected }, and yours is not.

paper-key = { $title }: key
paper-name = Name:
paper-total = Points in all: { $points }
paper-question = { $number }. { $title } (points: { $points })
paper-solution = Solution ({ $id }):
paper-file = Name your file { $id }, with any extension.
paper-pump-game = Play this in fita, where the opponent answers your first move. Hand in both of your moves:
paper-pump-attack = Give a word of the language in terms of the lemma's constant n. For every split that the lemma allows, give a k that pumps it out of the language.
paper-pump-defence = Give a constant n. Show how to split every word of the language of length n or more, so that it pumps.
paper-pump-title = The pumping lemma
paper-prove-claim = Claim: { $claim }. { $method }
paper-prove-pumping = Method: the pumping lemma.
paper-prove-distinguishing = Method: distinguishable words.
paper-prove-closure = Method: closure properties.
paper-prove-induction = Method: induction.
paper-reduce = Describe the reduction, and show that it is right in both directions.
paper-decide = Answer yes or no, and justify your answer.
paper-tree = Draw each tree in full.
paper-unprintable = Characters that pdfLaTeX cannot print, and that the .tex files show by their codes: { $count } ({ $first }). Spell them in Latin letters, or print the Markdown, which keeps them.
paper-no-seed = With no --seed, the generated problems are the same on every run, and anyone with fita and the students' names can print them and their key. Give --seed a secret text.
paper-left-over = Files of an earlier printing that are still in the folder, and are no part of this one: { $count } ({ $first }). Delete them before you hand the papers out.
paper-empty = The pack has no exercises to print. Add some, or use --exercises or --generate.
paper-bad-topic = `{ $found }` is not a topic, with or without a level from 1 to 3 and points, as in `dfa:2` or `dfa:2:1.5`. The topics are: { $topics }.
paper-done = The sheet and its key are in { $path }, as LaTeX and Markdown. Give students only the files that begin with `sheet`.

autograder-done = Upload { $path } as the autograder on Gradescope. It holds the solutions, so it is not for students.
autograder-not-linux = { $path } is not a program for Linux on x86-64, which Gradescope runs. Name such a build of fita with --binary.
autograder-cannot-run = This build of fita does not run on this image. Choose a newer base image, or make the zip again with --binary and a static build.
autograder-undecided = This 0 is not a mark: the teacher must look at this answer.

usage-of-class-gradescope = Grade DIR as one student's, and print Gradescope's results with this visibility: { $values }
usage-of-publish = Write the students' copy of a pack, with no solutions or hints
usage-of-publish-dir = Your pack
usage-of-publish-out = A new or empty folder, or an earlier copy
usage-of-pack-print = Write a problem sheet or an exam, and its key, as LaTeX and Markdown
usage-of-pack-print-dir = Your pack
usage-of-pack-print-out = The folder to write to
usage-of-pack-print-exam = Add a line for the name, and room for each answer
usage-of-pack-print-title = The title; otherwise those of the chapters
usage-of-pack-print-exercises = The exercises to print, with commas between; otherwise all of the pack's
usage-of-pack-print-generate = Add a generated problem on each of these topics, drawn afresh for each student
usage-of-pack-print-roster = The class list, for a paper for each student
usage-of-pack-print-seed = Any secret text; another gives other variants
usage-of-autograder = Write a zip for Gradescope, which needs no Rust there
usage-of-autograder-dir = Your pack
usage-of-autograder-out = The zip to write
usage-of-autograder-visibility = When students see their results: { $values }; otherwise after the due date
usage-of-autograder-binary = A build of fita for Linux on x86-64; otherwise this one
