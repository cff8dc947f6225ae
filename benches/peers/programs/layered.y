/* The grammar of tests/examples/expressions-layered.fita. It gives a verdict on the first line of a file. */
%{
#include <stdio.h>

static FILE *input;

static int yylex(void) {
    int symbol = getc_unlocked(input);
    return symbol == EOF || symbol == '\n' ? 0 : symbol;
}

static void yyerror(const char *message) { (void)message; }
%}

%%
E: T | E '+' T;
T: F | T '*' F;
F: I | '(' E ')';
I: 'a' | 'b' | I 'a' | I 'b' | I '0' | I '1';
%%

int main(int argc, char **argv) {
    if (argc != 2 || !(input = fopen(argv[1], "r"))) {
        fputs("usage: layered FILE\n", stderr);
        return 2;
    }
    puts(yyparse() == 0 ? "accept" : "reject");
    return 0;
}
