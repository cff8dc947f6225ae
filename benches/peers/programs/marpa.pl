# usage: perl marpa.pl GRAMMAR WORD_FILE
#
# Gives a verdict on the file's first line. Each symbol of the grammar is one character, and no body is empty.
# It uses the thin interface to Marpa's C library, which is the fastest, and builds no tree.
use strict;
use warnings;
use Marpa::R2;

my ($grammar_path, $word_path) = @ARGV;
my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
$grammar->force_valued();
my %symbols;
sub symbol { return $symbols{ $_[0] } //= $grammar->symbol_new(); }

my $start;
my %is_start_rule;
open my $rules, '<', $grammar_path or die "$grammar_path: $!";
while (my $line = <$rules>) {
    my ($head, $bodies) = $line =~ /^(\w) -> (.*)/ or next;
    $start //= $head;
    for my $body (split / \| /, $bodies) {
        my $rule = $grammar->rule_new(symbol($head), [ map { symbol($_) } split //, $body ]);
        $is_start_rule{$rule} = $head eq $start;
    }
}
$grammar->start_symbol_set(symbol($start));
$grammar->precompute();

open my $words, '<', $word_path or die "$word_path: $!";
chomp(my $word = <$words>);
my $recogniser = Marpa::R2::Thin::R->new($grammar);
$recogniser->earley_item_warning_threshold_set(0);
$recogniser->start_input();
# A symbol that cannot come next is an exception.
my $is_read = eval {
    for my $character (split //, $word) {
        $recogniser->alternative($symbols{$character} // die, 1, 1);
        $recogniser->earleme_complete();
    }
    1;
};
my $is_accepted = 0;
if ($is_read) {
    $recogniser->progress_report_start($recogniser->latest_earley_set());
    while (my ($rule, $dot, $origin) = $recogniser->progress_item()) {
        last if !defined $rule;
        $is_accepted = 1 if $is_start_rule{$rule} && $dot == -1 && $origin == 0;
    }
}
print $is_accepted ? "accept\n" : "reject\n";
