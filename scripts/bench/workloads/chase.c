// Walks a shuffled linked list and searches a binary tree: each load depends on the one before.
#include "workload.h"

enum { COUNT = 1 << 14, ROUNDS = 2400 };
typedef struct Node {
  struct Node *next, *children[2];
  u32 key;
} Node;
static Node nodes[COUNT];

static Node **find(Node **link, u32 key) {
  while (*link && (*link)->key != key) link = &(*link)->children[key > (*link)->key];
  return link;
}

u32 workload(void) {
  u32 seed = 1, checksum = 0;
  Node *root = 0;
  nodes[0].next = nodes;
  for (int i = 1; i < COUNT; i++) {
    Node *before = nodes + ((nextRandom(&seed) >> 16) * i >> 16);
    nodes[i].key = nextRandom(&seed);
    nodes[i].next = before->next;
    before->next = nodes + i;
    *find(&root, nodes[i].key) = nodes + i;
  }
  for (int round = 0; round < ROUNDS; round++) {
    Node *node = nodes;
    for (int step = 0; step < 4 * COUNT; step++, node = node->next) checksum += node->key;
    for (int search = 0; search < COUNT / 2; search++, node = node->next) {
      checksum = mix(checksum, *find(&root, node->key + (round & search & 1)) != 0);
    }
  }
  return checksum;
}
