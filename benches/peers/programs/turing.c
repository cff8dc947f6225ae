/* Steps a two-symbol Turing machine on a blank tape, and prints how many steps it took to halt.
 * The argument is the machine as busy beavers are written, such as 1RB1LB_1LA1RZ. */
#include <stdio.h>
#include <string.h>

#define TAPE_LENGTH (1 << 20)

struct rule {
    int symbol;
    int shift;
    int state;
};

static struct rule rules[26][2];
static char tape[TAPE_LENGTH];

int main(int argc, char **argv) {
    if (argc != 2 || strlen(argv[1]) % 7 != 6 || strlen(argv[1]) > 7 * 25) {
        fputs("usage: turing MACHINE\n", stderr);
        return 2;
    }
    int states = (strlen(argv[1]) + 1) / 7;
    for (int state = 0; state < states; state++) {
        for (int symbol = 0; symbol < 2; symbol++) {
            const char *text = argv[1] + 7 * state + 3 * symbol;
            rules[state][symbol] = (struct rule){text[0] == '1', text[1] == 'R' ? 1 : -1, text[2] - 'A'};
        }
    }
    long long steps = 0;
    unsigned state = 0;
    unsigned long cell = TAPE_LENGTH / 2;
    while (state < (unsigned)states && cell < TAPE_LENGTH) {
        const struct rule *rule = &rules[state][(int)tape[cell]];
        tape[cell] = rule->symbol;
        cell += rule->shift;
        state = rule->state;
        steps++;
    }
    printf("%lld\n", steps);
    return cell >= TAPE_LENGTH;
}
