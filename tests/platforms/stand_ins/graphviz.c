/* Answers as a program of Graphviz does: it puts the nodes that it is given on a parabola. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
  if (argc != 2 || strcmp(argv[1], "-Tplain") != 0) return 1;
  for (char line[256], *rest; fgets(line, sizeof line, stdin);) {
    const long v = strtol(line, &rest, 10);
    if (rest != line && strncmp(rest, " [", 2) == 0) printf("node %ld %ld %ld 1 1\n", v, v, v * v);
  }
  return 0;
}
