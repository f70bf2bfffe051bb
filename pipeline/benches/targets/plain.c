/* The baseline for `run`: a plain loop over a two-symbol machine in standard text.
   It exits with 0 iff the machine halts after the given number of steps. */
#include <stdlib.h>
#include <string.h>

static unsigned char tape[1 << 20];

int main(int argc, char **argv) {
    struct { int write, move, next; } table[26][2];
    if (argc != 3) return 2;
    int states = (strlen(argv[1]) + 1) / 7;
    for (int q = 0; q < states; q++)
        for (int a = 0; a < 2; a++) {
            const char *cell = argv[1] + 7 * q + 3 * a;
            table[q][a].write = cell[0] - '0';
            table[q][a].move = cell[1] == 'R' ? 1 : -1;
            table[q][a].next = cell[2] - 'A';
        }
    long steps = 0, head = sizeof tape / 2;
    for (int q = 0; q < states; steps++) {
        int a = tape[head];
        tape[head] = table[q][a].write;
        head += table[q][a].move;
        q = table[q][a].next;
    }
    return steps != atol(argv[2]);
}
